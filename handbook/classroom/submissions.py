"""Read what students hand in. A notebook is read as data, and never run."""

import json
import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from handbook import InputError
from handbook._inputs import folded
from handbook.classroom.answers import RECORDED
from handbook.reading import class_lists, quantities
from handbook.reading.class_lists import Student
from handbook.reading.tables import Cell, read_sheet
from handbook.reading.text import decode, read_bytes

_EXPECTED = "a column Name, ID or Sheet code, with Q1, Q2… or with Question and Answer"
_NUMBERED = re.compile(r"(?:q|question|answer|reponse|ex|exercise|exercice)?[\s._#-]*(\d{1,4})")
_ROLES = {
    **dict.fromkeys(("sheet code", "sheet", "code", "feuille"), "code"),
    **dict.fromkeys(("question", "q", "exercise", "exercice"), "question"),
    **dict.fromkeys(("answer", "reponse", "result", "resultat", "value", "valeur"), "answer"),
    **dict.fromkeys(("unit", "unite"), "unit"),
}


@dataclass(frozen=True)
class Submission:
    """Answers by question, as written. `origin` is the file, and the line if there is one."""

    origin: str
    student: Student
    code: str
    answers: dict[int, str] = field(default_factory=dict)


def read_all(paths: Iterable[str | os.PathLike[str]]) -> Iterator[Submission | InputError]:
    """Each submission in these files and folders, or the reason why one cannot be read."""
    for path in (Path(each).expanduser() for each in paths):
        if not path.exists():
            raise InputError(f"{path} does not exist: expected a file or folder of answers.")
        inside = [
            p
            for p in sorted(path.rglob("*"))
            if p.is_file() and not _passed_over(p.relative_to(path))
        ]
        for file in inside if path.is_dir() else [path]:
            try:
                content = read_bytes(file)
                if file.suffix.lower() in (".csv", ".tsv", ".txt", ".xlsx"):
                    yield from _table(content, str(file))
                else:
                    yield _notebook(content, file)
            except InputError as error:
                yield error


def _passed_over(path: Path) -> bool:
    """A key among the answers must not earn marks for those who handed in nothing."""
    is_key = path.name in ("key.json", "key.csv")
    return is_key or any(part.startswith((".", "~$", "__MACOSX")) for part in path.parts)


def _notebook(content: bytes, file: Path) -> Submission:
    try:
        notebook = json.loads(decode(content, str(file)))
        cells = notebook["cells"]
        prose = "\n".join(_text(cell.get("source", "")) for cell in cells)
        # Some editors drop a notebook's metadata, and some students its first cell.
        shown = re.search(r"Sheet code: (\w+)", prose)
        code = shown[1] if shown else notebook.get("metadata", {}).get("handbook", {}).get("sheet")
        answers: dict[int, str] = {}
        for cell in sorted(cells, key=lambda cell: cell.get("execution_count") or 0):
            for output in cell.get("outputs", []):
                for number, value in RECORDED.findall(_text(output.get("text", ""))):
                    if value != "none":
                        answers[int(number)] = value
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        raise InputError(f"{file}: expected a Jupyter notebook, saved whole.") from error
    if not isinstance(code, str):
        raise InputError(f"{file} has no sheet code: expected one of the sheets handed out.")
    return Submission(str(file), Student(""), code, answers)


def _text(lines: Any) -> str:
    return "".join(lines).replace("\r\n", "\n")


def _column(title: str) -> tuple[str | int, str]:
    """A column's role or question number, and any unit in brackets."""
    found = re.fullmatch(r"(?s)(.*?)\s*(?:[(\[]\s*(?:en |in )?(.*?)\s*[)\]])?", title.strip())
    words, unit = (folded(found[1]).replace("_", " "), found[2] or "") if found else ("", "")
    numbered = _NUMBERED.fullmatch(words.removesuffix(".0"))
    return int(numbered[1]) if numbered else _ROLES.get(words, ""), unit


def _is_header(titles: list[str]) -> bool:
    roles = {_column(title)[0] for title in titles}
    named = "code" in roles or any(map(class_lists.role_of, titles))
    answered = {"question", "answer"} <= roles or any(isinstance(role, int) for role in roles)
    return named and answered


def _table(content: bytes, name: str) -> Iterator[Submission | InputError]:
    sheet = read_sheet(content, name, _is_header, _EXPECTED, 100_000, ragged=True)
    people = class_lists.name_columns(sheet, name)
    columns: dict[str | int, tuple[int, str]] = {}
    has_question = "question" in map(folded, sheet.header)
    for index, title in enumerate(sheet.header):
        role, unit = _column(title)
        if folded(title).startswith("exerci") and role == "question" and has_question:
            continue  # it names the exercise, as in key.csv
        if role in columns:
            raise InputError(f"{name}, line {sheet.header_line}: {title!r} is there twice.")
        if role != "":
            columns[role] = index, unit
    holding = [
        index for role, (index, _) in columns.items() if role == "answer" or isinstance(role, int)
    ]
    commas = any(_has_decimal_comma(cells[k]) for _, cells in sheet.rows for k in holding)

    for line, cells in sheet.rows:
        origin = f"{name}, line {line}"
        if len(cells) > len(sheet.header):
            yield InputError(
                f"{origin}: more cells than the header. Is a comma used both between cells and "
                "for decimals?"
            )
            continue
        row = {role: _written(cells[index]) for role, (index, _) in columns.items()}
        given = {k: (row[k], columns[k][1]) for k in columns if isinstance(k, int)}
        if "question" in row and "answer" in row:
            number = _column(row["question"])[0]
            if not isinstance(number, int):
                yield InputError(f"{origin}: question = {row['question']!r}: expected its number.")
                continue
            given[number] = row["answer"], row.get("unit") or columns["answer"][1]
        answers = {k: _with_unit(text, unit, commas) for k, (text, unit) in given.items() if text}
        if answers:
            student = class_lists.student_in(cells, people)
            yield Submission(origin, student, row.get("code", ""), answers)


def _written(cell: Cell) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else cell.removeprefix("'")


def _has_decimal_comma(cell: Cell) -> bool:
    digits = quantities.split(str(cell))[0]
    return bool(re.fullmatch(r"[^,]*,\d+", digits)) and not quantities.THOUSANDS.fullmatch(digits)


def _with_unit(text: str, unit: str, decimal_commas: bool) -> str:
    """ "1,250" is a decimal if other answers in the file show that its commas are."""
    digits, own = quantities.split(text)
    if not digits:
        return text
    if decimal_commas and quantities.THOUSANDS.fullmatch(digits):
        digits = digits.replace(",", ".")
    return f"{digits} {own or unit}".strip()
