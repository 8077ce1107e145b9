"""What a returned notebook records, and what its student may have meant. It is never run."""

import html
import json
import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from handbook import InputError
from handbook.classroom.answers import RECORDED
from handbook.exercises import typed
from handbook.reading.text import decode

_CALL = re.compile(
    r"\banswer ?\(\s{0,80}(?:number ?= ?)?(?:(\d{1,4})(?![\d.])[\s,;]{0,80})?"
    r"(?:value ?= ?)?(.{0,200})"
)
_LITERAL = re.compile(r"""([-+]?[\d.]+(?:[eE][-+]?\d+)?)|["']([^"']*)["']""")


@dataclass(frozen=True)
class Doubt:
    """`other` is an answer that was not marked. It `may_be_latest` if it was recorded too."""

    number: int | None
    cause: str
    other: str = ""
    may_be_latest: bool = False


@dataclass(frozen=True)
class Returned:
    """`heading` is the name at the top of the sheet, as it now stands."""

    code: str
    heading: str
    answers: dict[int, str]
    doubts: tuple[Doubt, ...]


def read_notebook(content: bytes, origin: str) -> Returned:
    try:
        notebook = json.loads(decode(content, origin))
        cells = notebook["cells"]
        prose = "\n".join(_text(cell.get("source", "")) for cell in cells)
        # Some editors drop a notebook's metadata, and some students its first cell.
        shown = re.search(r"Sheet code: (\w+)", prose)
        code = shown[1] if shown else notebook.get("metadata", {}).get("handbook", {}).get("sheet")
        answers, doubts = _answers(cells)
        doubts += [doubt for cell in cells for doubt in _unrecorded(cell)]
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        raise InputError(f"{origin}: expected a Jupyter notebook, saved whole.") from error
    if not isinstance(code, str):
        raise InputError(f"{origin} has no sheet code: expected one of the sheets handed out.")
    heading = html.unescape(prose[: shown.start()].rpartition("\n")[2][:1000]) if shown else ""
    # A cell that was copied and not run again loses nothing.
    real = [d for d in doubts if not (d.other and _agree(d.other, answers.get(d.number or 0, "")))]
    return Returned(code, heading, answers, tuple(dict.fromkeys(real))[:100])


def _answers(cells: list[Any]) -> tuple[dict[int, str], list[Doubt]]:
    """A restarted kernel counts from 1 again, so the highest count may not be the latest."""
    found: dict[int, list[tuple[int, str]]] = defaultdict(list)
    for cell in cells:
        for number, value in _recorded(cell).items():
            found[number].append((cell.get("execution_count") or 0, value))
    answers, doubts = {}, []
    for number, values in found.items():
        answers[number] = sorted(values, key=lambda value: value[0])[-1][1]
        for _, other in values:
            if other != answers[number]:
                cause = f"both {answers[number][:40]} and {other[:40]} are recorded"
                doubts.append(Doubt(number, cause, other, may_be_latest=other == values[-1][1]))
    return answers, doubts


def _recorded(cell: Any) -> dict[int, str]:
    printed = "\n".join(_text(output.get("text", "")) for output in cell.get("outputs", []))
    return {int(number): value for number, value in RECORDED.findall(printed) if value != "none"}


def _unrecorded(cell: Any) -> Iterator[Doubt]:
    """Calls of `answer` whose value is not in the cell's output."""
    source = re.sub(r"#.*", "", _text(cell.get("source", "")))
    recorded = _recorded(cell)
    errors = [each for each in cell.get("outputs", []) if each.get("output_type") == "error"]
    calls = {int(k) if k else None: rest for k, rest in _CALL.findall(source)}
    for number, rest in calls.items():
        written = rest.strip().removesuffix(";").removesuffix(")").strip()
        literal = _LITERAL.fullmatch(written)
        value = (literal[1] or literal[2] or "") if literal else ""
        if number in recorded:
            if value and not _agree(value, recorded[number]):
                cause = f"{recorded[number][:40]} was changed to {value[:40]} and not run again"
                yield Doubt(number, cause, value)
        elif written in ("...", "…", "None", ""):
            continue
        elif errors:
            raised = f"{errors[0].get('ename')}: {errors[0].get('evalue')}"[:120].rstrip(".")
            yield Doubt(number, f"the cell with {written[:40]} raised {raised}", value)
        elif cell.get("cell_type") != "code":
            if number and value:
                yield Doubt(number, f"{written[:40]} is in a text cell, which cannot run", value)
        elif number or not recorded:
            yield Doubt(number, f"{written[:40]} was typed but not run", value)


def _agree(written: str, recorded: str) -> bool:
    try:
        (one, unit), (other, its_unit) = typed.split(written), typed.split(recorded)
    except InputError:
        return written == recorded
    return unit == its_unit and math.isclose(one, other, rel_tol=1e-9)


def _text(lines: Any) -> str:
    return "".join(lines).replace("\r\n", "\n")
