"""How binders and concrete gain strength (Magny 1914, part II). Ages are in days."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Annotated

import numpy as np

from handbook import _inputs, printed, quantities as q
from handbook.concrete.terms import Crushing
from handbook.display import Result, Row
from handbook.units import cm, kgf

__all__ = ["Record", "concrete", "mortar", "portland"]

_DAYS = {
    "7 days": 7, "28 days": 28, "3 months": 90, "6 months": 180, "1 year": 365, "2 years": 730,
    "4 years": 1460,
}  # fmt: skip
_SHARES = {  # of the strength at 90 days
    "commission": {7: 0.33, 28: 0.66, 90: 1.00, 365: 1.50},
    "german": {7: 0.66, 28: 0.82, 90: 1.00, 150: 1.08, 913: 1.65, 3287: 1.85},
}

Age = Annotated[q.Days, "since it was mixed"]
Test = Annotated[str, q.one_of(("crushing", "tension")), "how it was broken"]


@dataclass(frozen=True)
class Record(q.Given, Result):
    """Strengths measured at rising ages, joined straight on a log scale of age."""

    ages: Annotated[Sequence[Age], "rising"]
    strengths: Annotated[Sequence[q.Stress], q.ZERO_OR_MORE, "one at each age"]

    def __post_init__(self) -> None:
        ages, strengths = np.array(self.ages), self.strengths
        _inputs.count("number of ages", len(ages), 2, 1000)
        _inputs.count("number of strengths", len(strengths), len(ages), len(ages), "one an age")
        _inputs.require("ages", ages, np.diff(ages, prepend=0) > 0, "positive ages, rising")

    def strength(self, days: Age) -> q.Stress:
        """The strength at an age within the record. Nothing is extrapolated."""
        days = _inputs.between("days", days, self.ages[0], self.ages[-1], "the ages tested")
        return float(np.interp(np.log(days), np.log(self.ages), self.strengths))

    def share(self, days: Age) -> q.Number:
        """The strength at `days` over that at 90 days, on which the rules of 1906 rest."""
        _inputs.between("last age tested", self.ages[-1], 90, np.inf, "a share needs 90 days")
        return self.strength(days) / _inputs.positive("strength at 90 days", self.strength(90))

    def through(
        self, *, days: Age, strength: Annotated[q.Strength, "found at that age"]
    ) -> "Record":
        """A forecast: the same shape, scaled to pass through a test of `strength`."""
        own = _inputs.positive(f"the record's strength at {days:g} days", self.strength(days))
        times = strength / own
        return Record(self.ages, [times * value for value in self.strengths])

    def _headline(self) -> str:
        return "Strength with age."

    def _rows(self) -> list[Row]:
        pairs = zip(self.ages, self.strengths, strict=True)
        return [(f"{age:g} days", strength, "stress") for age, strength in pairs]


@q.calculation
def concrete(
    tests: Annotated[str, q.one_of(_SHARES), "whose gain to follow"] = "commission",
    *,
    strength: Crushing = 160 * kgf / cm**2,
) -> Record:
    """Concrete that crushes at `strength` at 90 days (Magny 1914, part II, ch. II).

    It gains as the French "commission" found, or as in the "german" `tests`. The first is the
    cautious one for a young structure, and the hopeful one for a forecast from an early cube.

    >>> from handbook.concrete import hardening
    >>> round(hardening.concrete().share(28), 2)
    0.66
    """
    shares = _SHARES[tests]
    return Record(list(shares), [share * strength for share in shares.values()])


@q.calculation
def portland(
    kept_in: Annotated[str, q.one_of(("water", "air")), "until it was tested"] = "water",
    test: Test = "crushing",
) -> Record:
    """Table 19: Portland cement.

    It hardens sooner than `concrete` does, so it overrates a young structure.
    """
    return _read("table-19", f"{kept_in}, {test}")


@q.calculation
def mortar(binder: Annotated[str, "its name"], test: Test = "crushing") -> Record:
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
