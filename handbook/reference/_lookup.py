"""Find a row of a printed table by name, and read its cells with their errata applied."""

import difflib
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Annotated, ClassVar, NamedTuple

from handbook import InputError, _inputs, printed, quantities as q
from handbook.display import Result, Row

_TABLES = {
    "soil": (15,), "bearing": (16,), "goods": (17,), "material": (18,),
    "rolled_section": (4, 7, 8, 9),
}  # fmt: skip
_FRENCH = {
    "angle": "cornière", "tee": "fer à T", "I": "poutrelle", "channel": "fer à U", "iron": "fer",
    "steel": "acier",
}  # fmt: skip

Name = Annotated[str, "in English or French: see `names`"]


class Range(NamedTuple):
    """What a table allows, from `low` to `high`. They are equal where it gives one value."""

    low: float
    high: float

    @property
    def middle(self) -> float:
        """Halfway between the two."""
        if math.isinf(self.high):
            raise InputError(f"The range from {self.low:g} has no upper end: use its low value.")
        return (self.low + self.high) / 2


@dataclass(frozen=True)
class Entry(Result):
    """A row of a table. A value that the table lacks is refused when it is asked for."""

    name: Annotated[str, "in English"]
    french: Annotated[str, "its name in Magny"]
    _table: int = field(repr=False)
    _label: str = field(repr=False)
    _SHOWN: ClassVar[Mapping[str, str]] = {}

    def _range(self, column: str, unit: float = 1.0) -> Range:
        item, cell = _load(self._table), f"{self._label} / {column}"
        where = f"{column.split(' (')[0]} of {self.name} in Magny's table {self._table}"
        if cell not in item.cells:
            raise InputError(f"There is no {where}: supply a value of your own.")
        text, entry = item.cells[cell].text, self._erratum(column)
        if entry and entry.status != "assumed":
            if entry.value is None:
                raise InputError(f"The {where} is unreadable. {entry.note}")
            text = entry.value
        ends = text.replace(" or more", " to inf").split(" to ")
        return Range(float(ends[0]) * unit, float(ends[-1]) * unit)

    def _erratum(self, column: str) -> printed.Entry | None:
        return _load(self._table).errata.get(f"{self._label} / {column}")

    def _headline(self) -> str:
        return f"{self.name[0].upper()}{self.name[1:]} ({self.french}): table {self._table}."

    def _rows(self) -> Iterator[Row]:
        for attribute, kind in self._SHOWN.items():
            try:
                value = getattr(self, attribute)
            except InputError:
                value = "not available"
            yield attribute.replace("_", " ").capitalize(), value, kind


Found = tuple[str, str, int, str]


@q.calculation
def names(
    kind: Annotated[str, q.one_of(_TABLES), "the function that takes them"],
    *,
    french: Annotated[bool, "or else English"] = False,
) -> list[str]:
    """The names that a function of `reference` knows."""
    return [row[1] if french else row[0] for row in _rows(kind)]


def find(kind: str, name: str) -> Found:
    index, key = _index(kind), spelling_of(_inputs.instance("name", name, str))
    if key in index:
        return index[key][1]
    near = [known for known in index if key and set(key.split()) <= set(known.split())]
    near = near or difflib.get_close_matches(key, index, cutoff=0.65)
    shown = {index[known][1]: repr(index[known][0]) for known in reversed(near[:8])}
    hint = f" Did you mean {' or '.join(reversed(shown.values()))}?" if near else ""
    for other in _TABLES:
        if key in _index(other):
            hint += f" reference.{other} knows it."
    raise InputError(f"name = {name!r}: expected one of reference.names({kind!r}).{hint}")


@cache
def _load(table: int) -> printed.Item:
    return printed.load("magny", f"table-{table}")


def _rows(kind: str) -> Iterator[Found]:
    for table in _TABLES[kind]:
        for label in _load(table).rows:
            english, _, french = label.removesuffix(")").partition(" (")
            if not french:
                french = " ".join(_FRENCH.get(word, word) for word in english.split())
            if not french.isdigit():  # a number marks the same profile at another stress
                yield english, french, table, label


@cache
def _index(kind: str) -> Mapping[str, tuple[str, Found]]:
    index: dict[str, tuple[str, Found]] = {}
    for row in _rows(kind):
        for name in row[:2]:
            for spelling in (*re.split(" or | ou ", name), name):
                index.setdefault(spelling_of(spelling), (spelling, row))
    return index


@q.calculation
def spelling_of(name: Annotated[str, "in English"]) -> str:
    return " ".join(
        re.findall(r"\d+|[^\W\d_]+", re.sub(r"(?<=\d)\s*x\s*(?=\d)", " ", _inputs.folded(name)))
    )
