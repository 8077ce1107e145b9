"""Give each printed cell its status."""

import math
from collections import Counter
from dataclasses import dataclass

from handbook import InputError, SolverError, _inputs, printed
from handbook._discovery import in_chapters
from handbook.display import rounded
from handbook.ledger.recomputation import Recomputation, Values
from handbook.printed import Cell, Item
from handbook.printed.numbers import agrees

STATUSES = ("agrees", "erratum", "assumed", "data", "unreadable", "unexplained")


@dataclass(frozen=True)
class Line:
    """One cell of the ledger, in the book's units. A cell that holds words stays text."""

    source: str
    item: str
    cell: str
    printed: float | str | None
    computed: float | str | None
    status: str
    note: str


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
        status, note = _status(item, cell, computed)
        words = None if status == "unreadable" else cell.text
        shown = words if cell.number is None else cell.number
        lines.append(Line(item.source, item.name, cell.name, shown, computed, status, note))
    return lines


def _status(item: Item, cell: Cell, computed: float | str | None) -> tuple[str, str]:
    entry = item.errata.get(cell.name)
    if entry and entry.value is None:
        return entry.status, entry.note
    if computed is None:
        if cell.is_data and not entry:
            return "data", ""
        return "unexplained", "Nothing recomputes this cell."

    matches = agrees(computed, cell.text, item.symbols, item.tolerance)
    if entry is None or entry.value is None:
        if not matches:
            return "unexplained", "Differs, and no entry says why."
        to_the_digit = agrees(computed, cell.text, item.symbols, 0)
        return "agrees", "" if to_the_digit else _tolerance_note(item)
    if entry.status == "erratum" and matches:
        return "unexplained", "Listed as an erratum, but it agrees."
    if not agrees(computed, entry.value, item.symbols, 0):
        return "unexplained", f"Its entry records {entry.value}, which is no longer the result."
    if entry.status == "assumed" and cell.number and not isinstance(computed, str):
        difference = 100 * (computed / cell.number - 1)
        return "assumed", f"{entry.note} Remaining difference: {difference:+.1f} %."
    return entry.status, entry.note


def _tolerance_note(item: Item) -> str:
    return f"Within {rounded(100 * item.tolerance)} %. {item.tolerance_reason}"


def totals(lines: list[Line]) -> str:
    """Such as "12 agree, 1 erratum"."""
    counts = Counter(line.status for line in lines)
    plurals = {"agrees": "agree", "erratum": "errata"}
    return ", ".join(
        f"{counts[s]:,} {plurals.get(s, s) if counts[s] > 1 else s}" for s in STATUSES if counts[s]
    )
