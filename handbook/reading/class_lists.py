"""Read a list of students from CSV, xlsx or plain text."""

import os
import re
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from handbook import InputError
from handbook._inputs import folded
from handbook.reading import code_pages, tables
from handbook.reading.people import Columns, find_columns, role_of, tidy, words
from handbook.reading.tables import Cell, Page, Sheet
from handbook.reading.text import TooLarge, read_bytes
from handbook.reading.titles import is_title, signs

__all__ = ["Student", "read_class_list"]

MOST_STUDENTS = 5000
_LONGEST_NAME = 500
_EXPECTED = "a column Name (or First name and Last name, Nom and Prénom), and perhaps ID or Email"
_SUMMARY = re.compile(
    r"points possibles?|((overall|class|group) )?"
    r"(total|average|mean|mediane?|moyenne( generale)?|effectif)"
    r"([\s:=\d]+(students|eleves|etudiants)?)?|\d+ (students|eleves|etudiants)"
)
_HEADING = re.compile(
    r"(groupe?|section|team|td|tp) ?(\d{1,4}[a-z]?|\b[a-z]\d*):?|"
    r".*\b(class list|roster|liste des)\b.*"
)
_STAFF = re.compile(
    r"(non-editing )?teacher|instructor|ta|teaching assistant|enseignante?( non editeur)?"
)
_BULLET = re.compile(r"^(\d{1,4}[.)]|[-•*])\s+")
_TEST_STUDENTS = (words("Test Student"), words("Étudiant test"))


@dataclass(frozen=True)
class Student:
    """`id` is the student's number or address, if the list has one."""

    name: str
    id: str = ""


@dataclass
class ClassList:
    """`notes` say how the file was read. `assumed` is a code page that it did not state."""

    students: list[Student] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    assumed: str = ""


def read_class_list(path: str | os.PathLike[str], *, encoding: str | None = None) -> list[Student]:
    """The students in a file, in its order. One name a line needs no header.

    `encoding`, such as "cp1250", is for text that is not Unicode. Without it, names that look
    Western are read as Windows-1252 with a warning, and others are refused.
    """
    found = read_with_notes(path, encoding)
    if found.assumed:
        warnings.warn(found.assumed, UnicodeWarning, stacklevel=2)
    return found.students


def read_with_notes(path: str | os.PathLike[str], encoding: str | None = None) -> ClassList:
    content, name = read_bytes(path), Path(path).name
    is_text = not tables.is_workbook(content)
    if is_text and encoding:
        content = code_pages.decode_as(encoding, content, name).encode(errors="replace")
    unmarked = is_text and code_pages.is_unmarked(content)
    if unmarked and (unused := re.search(b"[\x81\x8d\x8f\x90\x9d]", content)):
        raise code_pages.unknown(content, name, len(content[: unused.end()].splitlines()))

    found, places = ClassList(), dict[object, tuple[Page, int, Student]]()
    for page, sheet in _sheets(tables.pages(content, name), name, found.notes):
        if unmarked:
            found.assumed = _assumption(sheet, content, name)
        for line, student in _students(sheet, page, found.notes):
            if not _is_repeated(student, page, line, places, found.notes):
                found.students.append(student)
        if len(found.students) > MOST_STUDENTS:
            raise TooLarge(f"{name} is too long: expected at most {MOST_STUDENTS:,} students.")
    if not found.students:
        raise InputError(f"{name} lists no students: expected a name under the header.")
    return found


def _sheets(pages: list[Page], name: str, notes: list[str]) -> Iterator[tuple[Page, Sheet]]:
    headed = [_headed(page) for page in pages]
    # Beside a worksheet with a header, a bare column is more likely a note than a list.
    sheets = headed if any(headed) else [_bare(page, notes) for page in pages]
    if not any(sheets):
        raise tables.no_header(name, _EXPECTED)
    for page, sheet in zip(pages, sheets, strict=True):
        if sheet:
            yield page, sheet
        elif any(page.rows(",")):
            notes.append(f"{page.name} was not read: it has no column Name.")


def _headed(page: Page) -> Sheet | None:
    def has(titles: list[str], *roles: str) -> bool:
        # A whole header, split at the wrong separator, is one cell.
        joined = r"[;\t|]|,\S" if len(titles) == 1 else r"[;\t|]"
        return any(role_of(title) in roles and not re.search(joined, title) for title in titles)

    def is_spaced(titles: list[str]) -> bool:
        """As in "Name ID", and not in "List of names" or someone called "Paul Last"."""
        if sum(map(bool, map(role_of, titles))) < 2 and is_title(" ".join(titles)[:_LONGEST_NAME]):
            return False
        return has(titles, "name", "last") and bool(role_of(titles[0]) or len(titles) > 2)

    marks = ";\t,|"
    return (
        page.sheet(lambda titles: has(titles, "name", "last"), MOST_STUDENTS, separators=marks)
        or page.sheet(is_spaced, MOST_STUDENTS, separators=" ")
        # "Students" may be a title above the header, so it is a header only if nothing else is.
        or page.sheet(
            lambda titles: has(titles, "student", "first"), MOST_STUDENTS, separators=marks
        )
    )


def _bare(page: Page, notes: list[str]) -> Sheet | None:
    """One name a line, perhaps numbered, or written "Last, First"."""
    rows: list[tuple[int, list[str]]] = []
    said, listed = [], []
    for line, cells in tables.body(page.rows(";"), 1, page.name, MOST_STUDENTS, ragged=True):
        parts = [f"{c:.15g}" if isinstance(c, float) else c for c in cells if c != ""]
        whole = " ".join(parts)[: _LONGEST_NAME + 1].rstrip(",")
        text = _BULLET.sub("", whole)
        if is_title(whole):
            said.append(_left_out(page, line, text))
        elif parts[1:] or not re.fullmatch(r"[^,\t|]*|[^,\t|\d@]+, [^,\t|\d@]+", text):
            return None
        elif rows or not role_of(text):  # "ID" or "Email" may stand above
            rows.append((line, [text]))
            listed.append(text != whole)
    if rows[1:]:
        _refuse_a_doubtful_title(rows, listed, page)
    notes += said
    return Sheet(["name"], 0, list(rows))


def _refuse_a_doubtful_title(
    rows: list[tuple[int, list[str]]], listed: list[bool], page: Page
) -> None:
    """A first line unlike the others. `listed` says which had a number or a bullet."""
    lines, (first, *others) = [line for line, _ in rows], [text for _, (text,) in rows]
    if listed[0] or not words(first) or _HEADING.fullmatch(folded(first)):
        return
    unbroken = len(others) > 2 and lines[-1] - lines[1] < len(others)
    reasons = {
        "is worded unlike the others": signs(first) and not any(map(signs, others[:3])),
        "is not numbered like the others": all(listed[1:]),
        "is underlined": not words(others[0]),
        "stands apart from the others": unbroken and lines[1] > lines[0] + 1,
    }
    for reason in filter(reasons.get, reasons):
        raise InputError(
            f"{page.name}, line {lines[0]}: {first[:40]!r} {reason}: is it a title or a student? "
            "Put a line that says Name just above the first student."
        )


def _left_out(page: Page, line: int, text: str) -> str:
    return f"{page.name}, line {line}: {text[:40]!r} is not a student: left out."


def _students(sheet: Sheet, page: Page, notes: list[str]) -> Iterator[tuple[int, Student]]:
    columns = find_columns(sheet, page.name)
    if sheet.header_line:
        names = " and ".join(repr(sheet.header[k]) for k in columns.names.values())
        ids = " or else ".join(repr(sheet.header[k]) for k in columns.ids) or "no column"
        notes.append(f"{page.name}: names are from {names}, and IDs from {ids}.")
    elif sheet.rows:
        first = tidy(sheet.rows[0][1][0])[:40]
        notes.append(f"{page.name} has no header: each line is read as a name, from {first!r} on.")
    # Row numbers start again with each group or worksheet, and then tell no one apart.
    numbers = [number for _, cells in sheet.rows if (number := columns.name_and_id(cells)[1])]
    restarts = columns.counted and (len(set(numbers)) < len(numbers) or not page.alone)
    for line, cells in sheet.rows:
        name, number = columns.name_and_id(cells)
        student = Student(_BULLET.sub("", name), number)
        if addressed := re.fullmatch(r"(.+) <([^\s<>]+@[^\s<>]+)>", student.name[:_LONGEST_NAME]):
            student = Student(addressed[1], student.id or addressed[2])
        if tables.UNSTORED in f"{name} {number}":
            raise InputError(
                f"{page.name}, line {line} has {tables.UNSTORED}: open the file in a spreadsheet, "
                "and save it."
            )
        if _is_no_student(student, cells, sheet, columns):
            said = student.name or next(filter(None, map(tidy, cells)), "")
            notes.append(_left_out(page, line, said))
        elif not student.name:
            raise InputError(
                f"{page.name}, line {line}: the name is empty: expected one on every row."
            )
        elif len(student.name) > _LONGEST_NAME or re.match(r"#[A-Z/0]+[!?]|#N/A", student.name):
            raise InputError(f"{page.name}, line {line}: {student.name[:40]!r}: expected a name.")
        else:
            yield line, Student(student.name) if restarts else student


def _is_no_student(student: Student, cells: Sequence[Cell], sheet: Sheet, columns: Columns) -> bool:
    """A gradebook's own rows, staff, a total, a group's heading, a rule, or the header again."""
    name = folded(student.name[:_LONGEST_NAME])
    if all(cells[k] == sheet.header[k] for k in columns.names.values()) or _SUMMARY.fullmatch(name):
        return True
    roles = [
        str(cell)
        for title, cell in zip(sheet.header, cells, strict=False)
        if folded(title) in ("role", "roles")
    ]
    if any(_STAFF.fullmatch(folded(role)) for role in roles):
        return True
    is_canvas = any("SIS" in title.split() for title in sheet.header)
    if is_canvas and (not (student.id or name) or words(name) in _TEST_STUDENTS):
        return True
    if not name:  # a line that was numbered in advance
        return columns.counted and bool(student.id) and sum(cell != "" for cell in cells) == 1
    return not student.id and bool(_HEADING.fullmatch(name) or not words(name))


def _is_repeated(
    student: Student,
    page: Page,
    line: int,
    places: dict[object, tuple[Page, int, Student]],
    notes: list[str],
) -> bool:
    """A second worksheet may list the same people. Within one, equal names are namesakes."""
    for key in (folded(student.id), words(student.name)):
        earlier, its_line, other = places.setdefault(key, (page, line, student))
        if not key or other is student:
            continue
        same_name = words(other.name) == words(student.name)
        if isinstance(key, str) and (earlier is page or not same_name):
            where = "" if earlier is page else f" of {earlier.title!r}"
            raise InputError(
                f"{page.name}, line {line}: {student.id!r} is on line {its_line}{where} too: "
                "expected it once."
            )
        if earlier is not page and (isinstance(key, str) or not (student.id and other.id)):
            notes.append(
                f"{page.name}, line {line}: {student.name!r} is in {earlier.title!r} too, and "
                "gets one sheet. Namesakes need an ID each."
            )
            return True
    return False


def _assumption(sheet: Sheet, content: bytes, name: str) -> str:
    """What to say of names read as Windows-1252. Any that it seems to garble are refused."""
    for title in sheet.header:
        others = code_pages.readings(title.encode("cp1252")).values()
        if not role_of(title) and any(map(role_of, others)):  # such as "Pr‚nom"
            raise code_pages.unknown(content, name, sheet.header_line)
    columns = find_columns(sheet, name).names.values()
    written = [(line, str(cells[k])) for line, cells in sheet.rows for k in columns]
    accented = [(line, text) for line, text in written if not text.isascii()]
    for line, text in accented:
        if not code_pages.looks_western(text):
            raise code_pages.unknown(content, name, line)
    if not accented:
        return ""
    return (
        f"{name} is not UTF-8, and was read as Windows-1252. If names such as {accented[0][1]!r} "
        "are misspelt, give its code page, as in --encoding cp1250."
    )
