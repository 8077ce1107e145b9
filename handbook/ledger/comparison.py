"""Give each printed cell its status and its detail."""

import math
from collections import Counter
from dataclasses import dataclass

from handbook import InputError, SolverError, _inputs, printed
from handbook._discovery import in_chapters
from handbook.display import rounded
from handbook.ledger.recomputation import Recomputation, Values
from handbook.printed import Cell, Entry, Item
from handbook.printed.numbers import agrees, is_rounding

STATUSES = ("agrees", "erratum", "assumed", "data", "unreadable", "unexplained")
REMAINING = " Remaining difference: "
_MINOR = 0.02
# The details that totals count, in their words.
_COUNTED = {
    "rounding": "to within rounding",
    "minor": "under 2 %",
    "unsafe": "on the unsafe side",
    "copied": "copied",
    "fitted": "fitted",
    "not reproduced": "not reproduced",
    "inputs lost": "with their inputs lost",
    "regenerated": "regenerated",
}


@dataclass(frozen=True)
class Line:
    """One cell of the ledger, in the book's units. A cell that holds words stays text.

    `detail` refines the `status`: "exact", "rounding", "copied" or "fitted" if it agrees; "minor",
    "slip" or "unsafe" for an erratum; "reproduced", "fitted" or "not reproduced" if assumed;
    "given" or "inputs lost" for data; "regenerated", "doubtful" or "lost" if unreadable.
    """

    source: str
    item: str
    cell: str
    printed: float | str | None
    computed: float | str | None
    status: str
    note: str
    detail: str = ""


def verify(source: str | None = None, item: str | None = None) -> list[Line]:
    """Recompute everything, one `source` ("delbecq" or "magny"), or one `item` of it.

    A line is "unexplained" when it differs with no entry, or when its entry no longer holds.
    """
    if source is None and item is not None:
        raise InputError(f"item = {item!r} has no source: expected 'delbecq' or 'magny' with it.")
    return [
        line
        for work in (printed.SOURCES if source is None else [source])
        for name in (printed.names(work) if item is None else [item])
        for line in compare(printed.load(work, name))
    ]


def compare(item: Item) -> list[Line]:
    values: dict[str, float | str] = {}
    for candidate in in_chapters("ledger", Recomputation, f'"{item.name}"'):
        if candidate.source == item.source and item.name in candidate.items:
            values |= candidate.function(item)
    return judge(item, values)


def judge(item: Item, values: Values) -> list[Line]:
    for name in values:
        _inputs.choice(f"{item.name}: recomputed cell", name, item.cells)
    lines = []
    for cell in item.cells.values():
        computed = values.get(cell.name)
        if computed is not None and not isinstance(computed, str):
            computed = float(computed)
            if not math.isfinite(computed):
                raise SolverError(f"{item.name}: {cell.name!r} was recomputed as {computed}.")
        status, detail, note = _status(item, cell, computed)
        if status == "agrees" or detail == "reproduced":
            detail, remark = item.reading.remarks.get(cell.name, (detail, ""))
            note = f"{remark} {note}".strip()
        words = None if status == "unreadable" else cell.text
        shown = words if cell.number is None else cell.number
        lines.append(Line(item.source, item.name, cell.name, shown, computed, status, note, detail))
    return lines


def _status(item: Item, cell: Cell, computed: float | str | None) -> tuple[str, str, str]:
    """The status, the detail and the note."""
    entry = item.errata.get(cell.name)
    if entry and entry.value is None:
        left = "lost" if cell.number is None else "doubtful"
        return "unreadable", left if computed is None else "regenerated", entry.note
    if computed is None:
        detail, note = item.reading.remarks.get(cell.name, ("given", ""))
        if not entry and (cell.is_data or detail == "inputs lost"):
            return "data", detail, note
        return _unexplained("Nothing recomputes this cell.")

    matches = agrees(computed, cell.text, item.symbols, item.tolerance)
    if entry is None or entry.value is None:
        if not matches:
            return _unexplained("Differs, and no entry says why.")
        if agrees(computed, cell.text, item.symbols, 0):
            return "agrees", "exact", ""
        note = f"Within {rounded(100 * item.tolerance)} %. {item.tolerance_reason}"
        return "agrees", "rounding", note
    if entry.status == "erratum" and matches:
        return _unexplained("Listed as an erratum, but it agrees.")
    if not agrees(computed, entry.value, item.symbols, 0):
        return _unexplained(f"Its entry records {entry.value}, which is no longer the result.")
    if entry.status == "assumed":
        return _assumed(cell, entry, computed)
    if is_rounding(computed, cell.text, item.symbols):
        return "agrees", "rounding", entry.note
    return "erratum", _gravity(item, cell, computed), entry.note


def _gravity(item: Item, cell: Cell, computed: float | str) -> str:
    if cell.number is None or isinstance(computed, str) or cell.number * computed <= 0:
        return "slip"
    excess = cell.number / computed - 1
    if abs(excess) < _MINOR:
        return "minor"
    return "unsafe" if excess * item.reading.unsafe_sides.get(cell.name, 0) > 0 else "slip"


def _assumed(cell: Cell, entry: Entry, computed: float | str) -> tuple[str, str, str]:
    note = entry.note
    if entry.within:
        note += f" Expected within {rounded(100 * entry.within)} %."
    if cell.number is None or isinstance(computed, str):
        # Words may go on to a figure that we do not recompute: "no line, I = 3".
        near = computed in (cell.text, cell.text.partition(", ")[0])
    else:
        near = abs(computed - cell.number) <= entry.within * abs(cell.number) + 1e-9
        if entry.within and cell.number:
            note += f"{REMAINING}{100 * (computed / cell.number - 1):+.1f} %."
    if near and not entry.reproduced:
        return _unexplained("Listed as not reproduced, but it is.")
    if entry.reproduced and not near:
        return _unexplained("Further from the print than its entry expects.")
    return "assumed", "reproduced" if near else "not reproduced", note


def _unexplained(note: str) -> tuple[str, str, str]:
    return "unexplained", "unexplained", note


def totals(lines: list[Line]) -> str:
    """Such as "12 agree (3 to within rounding), 1 erratum"."""
    plurals = {"agrees": "agree", "erratum": "errata"}
    parts = []
    for status in STATUSES:
        details = Counter(line.detail for line in lines if line.status == status)
        if count := details.total():
            finer = ", ".join(
                f"{details[d]:,} {text}" for d, text in _COUNTED.items() if details[d]
            )
            name = plurals.get(status, status) if count > 1 else status
            parts.append(f"{count:,} {name}" + (f" ({finer})" if finer else ""))
    return ", ".join(parts)
