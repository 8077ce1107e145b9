"""How binders and concrete gain strength (Magny 1914, part II). Ages are in days."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from handbook import _inputs, printed
from handbook.display import Result, Row
from handbook.units import cm, kgf

__all__ = ["Record", "concrete", "mortar", "portland"]

_DAYS = {
    "7 days": 7, "28 days": 28, "3 months": 90, "6 months": 180, "1 year": 365, "2 years": 730,
    "4 years": 1460,
}  # fmt: skip
_TESTS = ("crushing", "tension")
_SHARES = {  # of the strength at 90 days
    "commission": {7: 0.33, 28: 0.66, 90: 1.00, 365: 1.50},
    "german": {7: 0.66, 28: 0.82, 90: 1.00, 150: 1.08, 913: 1.65, 3287: 1.85},
}


@dataclass(frozen=True)
class Record(Result):
    """`strengths` (Pa) measured at rising `ages` (days), joined straight on a log scale of age."""

    ages: Sequence[float]
    strengths: Sequence[float]

    def __post_init__(self) -> None:
        ages = _inputs.array("ages", self.ages).ravel()
        strengths = _inputs.array("strengths", self.strengths).ravel()
        _inputs.count("number of ages", len(ages), 2, 1000)
        _inputs.count("number of strengths", len(strengths), len(ages), len(ages), "one an age")
        _inputs.require("ages", ages, np.diff(ages, prepend=0) > 0, "positive ages, rising")
        _inputs.require("strengths", strengths, strengths >= 0, "zero or more")
        _inputs.store(self, ages=tuple(ages.tolist()), strengths=tuple(strengths.tolist()))

    def strength(self, days: float) -> float:
        """The strength (Pa) at an age within the record. Nothing is extrapolated."""
        days = _inputs.between("days", days, self.ages[0], self.ages[-1], "the ages tested")
        return float(np.interp(np.log(days), np.log(self.ages), self.strengths))

    def share(self, days: float) -> float:
        """The strength at `days` over that at 90 days, on which the rules of 1906 rest."""
        _inputs.between("last age tested", self.ages[-1], 90, np.inf, "a share needs 90 days")
        return self.strength(days) / _inputs.positive("strength at 90 days", self.strength(90))

    def through(self, *, days: float, strength: float) -> "Record":
        """A forecast: the same shape, scaled to pass through a test of `strength` (Pa)."""
        own = _inputs.positive(f"the record's strength at {days} days", self.strength(days))
        times = _inputs.positive("strength", strength, _inputs.STRENGTH) / own
        return Record(self.ages, [times * value for value in self.strengths])

    def _headline(self) -> str:
        return "Strength with age."

    def _rows(self) -> list[Row]:
        pairs = zip(self.ages, self.strengths, strict=True)
        return [(f"{age:g} days", strength, "stress") for age, strength in pairs]


def concrete(tests: str = "commission", *, strength: float = 160 * kgf / cm**2) -> Record:
    """Concrete that crushes at `strength` at 90 days (Magny 1914, part II, ch. II).

    It gains as the French "commission" found, or as in the "german" `tests`. The first is the
    cautious one for a young structure, and the hopeful one for a forecast from an early cube.
    """
    shares = _SHARES[_inputs.choice("tests", tests, _SHARES)]
    strength = _inputs.positive("strength", strength, _inputs.STRENGTH)
    return Record(list(shares), [share * strength for share in shares.values()])


def portland(kept_in: str = "water", test: str = "crushing") -> Record:
    """Table 19: Portland cement kept in "water" or "air", tested in "crushing" or "tension".

    It hardens sooner than `concrete` does, so it overrates a young structure.
    """
    kept_in = _inputs.choice("kept_in", kept_in, ("water", "air"))
    row = f"{kept_in}, {_inputs.choice('test', test, _TESTS)}"
    return _read("table-19", row)


def mortar(binder: str, test: str = "crushing") -> Record:
    """Table 20: "slag cement", "quick cement", "lime no. 1" or "lime no. 2", with 3 of sand."""
    item = printed.load("magny", "table-20")
    tested = [row.split(", ") for row in item.rows]
    _inputs.choice("binder", binder, dict.fromkeys(name for name, _ in tested))
    _inputs.choice("test", test, [kind for name, kind in tested if name == binder])
    return _read("table-20", f"{binder}, {test}")


@cache
def _read(table: str, row: str) -> Record:
    item = printed.load("magny", table)
    cells = {days: f"{row} / {age}" for age, days in _DAYS.items()}
    usable = {
        d: cell for d, cell in cells.items() if cell in item.cells and cell not in item.errata
    }
    return Record(list(usable), [item.number(cell) * kgf / cm**2 for cell in usable.values()])
