"""A column under a centred load, by the rules of 1906."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from matplotlib.axes import Axes

from handbook.cases.declared_keys import built, group, keys_of
from handbook.cases.keys import Word
from handbook.cases.kinds._rules import (
    LIMITS,
    MAGNY,
    STEEL_LOST,
    limits_of,
    rust,
    steel_left,
)
from handbook.cases.model import Model
from handbook.checks import Check, worst_of
from handbook.concrete import columns
from handbook.display import Row, in_both
from handbook.formula import Worked, worked
from handbook.plots.members import draw_column, stamp_failures
from handbook.reference import CONCRETE_WEIGHT


class ColumnModel(Model):
    keys = group(
        keys_of(columns.Column),
        keys_of(columns.check, "length", "ends", "axial"),
        {"ties": Word(("links", "hoops", "spiral"), default="hoops"), **LIMITS},
        {"steel_lost": STEEL_LOST},
        steps={"width": 1, "bar_diameter": 1, "tie_spacing": 1, "length": 0.1, "axial": 20},
        likely={
            "width": (10, 300),
            "depth": (10, 500),
            "bar_diameter": (5, 60),
            "tie_diameter": (3, 25),
            "tie_spacing": (3, 150),
            "cover": (5, 100),
            "length": (0.5, 30),
        },
    )
    references = (f"{MAGNY}, part I (instructions of 1906) and part IV, ch. I.",)

    def __init__(self, values: Mapping[str, Any]) -> None:
        super().__init__(values)
        self._as_laid = laid = built(columns.Column, vars(self.given))
        thinned = math.sqrt(steel_left(self))
        self.structure = replace(
            laid,
            bar_diameter=thinned * laid.bar_diameter,
            tie_diameter=thinned * laid.tie_diameter,
            cover=laid.cover + (1 - thinned) * (laid.tie_diameter + laid.bar_diameter / 2),
        )
        self.rating = {
            "limits": limits_of(self),
            "length": self.given.length,
            "ends": self.given.ends,
        }
        # The circular gives finer bars a higher m, which rusted ones have not earned.
        self.rating["modular_ratio"] = columns.capacity(laid, **self.rating).modular_ratio
        self.capacity = columns.capacity(self.structure, **self.rating)

    def checks(self) -> list[Check]:
        """The rules of detailing apply to the cage as it was laid."""
        laid, rusted = (
            columns.check(cage, axial=self.given.axial, **self.rating)
            for cage in (self._as_laid, self.structure)
        )
        return worst_of([*laid, *(check for check in rusted if not check.detailing)])

    def doubts(self) -> list[str]:
        found = super().doubts()
        own = CONCRETE_WEIGHT * self.structure.concrete_area * self.given.length
        if self.given.axial < own:
            found.append(
                f"axial is less than the column's own weight, {in_both(own, 'force')}, which it "
                "must include."
            )
        return found

    def not_checked(self) -> list[str]:
        return list(self.structure.not_checked)

    def assumptions(self) -> list[str]:
        return [
            "The load is on the centre, and includes the column's own weight.",
            f"The ends are {self.given.ends}, and Rankine's rule applies however short the "
            "column is.",
            f"The ties are {self.given.ties}, and raise m and the working stress as the "
            "circular allows.",
            *rust(self),
        ]

    def results(self) -> list[Row]:
        return self.capacity.table_rows()

    def steps(self) -> list[tuple[str, Worked]]:
        rated = self.capacity
        stress = worked(
            "R_b = beta * N / Omega",
            "MPa",
            beta=rated.buckling_factor,
            N=(self.given.axial, "kN"),
            Omega=(rated.fictitious_area, "cm²"),
        )
        return [
            ("The stress on the fictitious section, times Rankine's factor for buckling.", stress)
        ]

    def draw(self, axes: Sequence[Axes]) -> None:
        draw_column(axes[0], self.structure)
        stamp_failures(axes[0], self.checks())
