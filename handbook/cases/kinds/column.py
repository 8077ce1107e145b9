"""A column under a centred load, by the rules of 1906."""

from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.axes import Axes

from handbook.cases.declared_keys import group, keys_of
from handbook.cases.keys import Word
from handbook.cases.kinds._rules import LIMITS, MAGNY, limits_of
from handbook.cases.model import Model
from handbook.checks import Check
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
        cage = {
            k: v
            for k, v in vars(self.given).items()
            if k not in ("length", "ends", "axial", *LIMITS)
        }
        self.structure = columns.Column(**cage)
        self.rating = {
            "limits": limits_of(self),
            "length": self.given.length,
            "ends": self.given.ends,
        }
        self.capacity = columns.capacity(self.structure, **self.rating)

    def checks(self) -> list[Check]:
        return list(columns.check(self.structure, axial=self.given.axial, **self.rating))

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
