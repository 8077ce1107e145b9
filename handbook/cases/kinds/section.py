"""A reinforced section under N and M, by the rules of 1906."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from handbook import InputError
from handbook.cases.keys import Count, Group, Key, Many, Quantity, Word
from handbook.cases.kinds._rules import (
    LIMITS,
    MAGNY,
    MODULAR_RATIO,
    STEEL_LOST,
    limits_of,
    steel_left,
)
from handbook.cases.model import Model
from handbook.checks import Check
from handbook.concrete import Bars, Section, Stresses, detailing, rules
from handbook.display import Row, quantity
from handbook.formula import Worked, worked
from handbook.plots.measures import units_in_use
from handbook.plots.sections import draw_section, draw_stresses, draw_verdict
from handbook.units import cm

_OUTLINES = {
    "rectangle": ("width", "height"),
    "tee": ("flange_width", "flange_thickness", "web_width", "height"),
    "circle": ("diameter",),
    "ring": ("diameter", "thickness"),
}
_SIZES = tuple(dict.fromkeys(name for names in _OUTLINES.values() for name in names))
_MOST_STEEL = 0.1
_LAYER = Group(
    {
        "depth": Quantity("cm"),
        "area": Quantity("cm²", default=None, usual=(0.1, 1000)),
        "count": Count(default=None),
        "diameter": Quantity("mm", default=None, usual=(3, 60)),
    }
)
SECTION_KEYS: dict[str, Key] = {
    "shape": Word(tuple(_OUTLINES), default="rectangle"),
    **dict.fromkeys(_SIZES, Quantity("cm", default=None, usual=(2, 2000))),
    "modular_ratio": MODULAR_RATIO,
    **LIMITS,
    "steel_lost": STEEL_LOST,
    "bars": Many(_LAYER, default=()),
}


class Sectioned(Model):
    references = (f"{MAGNY}, part I (instructions of 1906) and part IV, ch. II and III.",)

    def __init__(self, values: Mapping[str, Any]) -> None:
        super().__init__(values)
        given, names = self.given, _OUTLINES[self.given.shape]
        self.only(f"a {given.shape}", _SIZES, names)
        self.left = steel_left(self)
        self.laid = [Bars(_area(k, layer), layer["depth"]) for k, layer in enumerate(given.bars)]
        bars = [Bars(self.left * layer.area, layer.depth) for layer in self.laid]
        sizes = {name: getattr(given, name) for name in names}
        self.section: Section = getattr(Section, given.shape)(
            **sizes, bars=bars, modular_ratio=given.modular_ratio
        )
        self.limits = limits_of(self)

    def assumptions(self) -> list[str]:
        found = [
            f"Both materials are elastic, with m = {self.given.modular_ratio:g}, and the "
            "concrete takes no tension.",
            "Loads are those in service, with no factors: the margin lies in the limits.",
        ]
        if self.left < 1:
            found.append(
                f"Every bar has lost {quantity(1 - self.left, '%')} of its area, evenly all "
                "round. The concrete grips what is left as well as before."
            )
        return found

    def doubts(self) -> list[str]:
        found = super().doubts()
        if self.given.steel_lost and not self.laid:
            found.append("steel_lost has no effect, since there are no bars.")
        if sum(layer.area for layer in self.laid) > _MOST_STEEL * self.section.concrete_area:
            found.append("The bars fill over a tenth of the section: check their sizes and units.")
        return found

    def not_checked(self) -> list[str]:
        return ["laps and anchorage of the bars", "deflection and cracking", "fatigue", "fire"]

    def _unsized(self, what: str) -> list[str]:
        by_area = any("area" in layer for layer in self.given.bars)
        return [f"{what} of bars given by their area alone"] if by_area else []

    def _fit(self) -> list[Check]:
        """Of the bars as they were laid, before any rust."""
        sizes = [layer.get("diameter") for layer in self.given.bars]
        return detailing.check_fit(self.section.with_bars(self.laid), sizes)

    def _draw_section(self, ax: Axes, section: Section, stresses: Stresses) -> None:
        draw_section(ax, section, stresses)
        draw_verdict(ax, stresses, self.limits, units_in_use())
        margin = 0.16 * float(np.ptp(section.outlines[0], axis=0).max())  # for the words
        ax.set_ylim((self.section.height + margin) / cm, -margin / cm)

    def _stress_steps(self, stresses: Stresses) -> list[tuple[str, Worked]]:
        height = self.section.height
        plane = {
            "n_top": (stresses.top, "MPa"),
            "n_bottom": (stresses.bottom, "MPa"),
            "d": (height, "cm"),
        }
        steps = []
        if 0 < stresses.neutral_axis < height:
            axis = worked("x = d * n_top / (n_top - n_bottom)", "cm", **plane)
            steps.append(
                ("The plane of stress that balances the loads puts the neutral axis at", axis)
            )
        if self.section.bars:
            worst = self.section.bars[int(np.abs(stresses.steel).argmax())]
            steel = worked(
                "R_a = m * (n_top + (n_bottom - n_top) * h / d)",
                "MPa",
                m=self.section.modular_ratio,
                h=(worst.depth, "cm"),
                **plane,
            )
            steps.append(
                ("The most stressed bars carry m times that plane; tension is negative.", steel)
            )
        return steps


class SectionModel(Sectioned):
    keys = Group(
        {
            "moment": Quantity("kN·m", 2, signed=True, per="width"),
            "axial": Quantity("kN", 20, signed=True, per="width", default=0.0),
            **SECTION_KEYS,
        }
    )
    panels = (1, 1)

    def __init__(self, values: Mapping[str, Any]) -> None:
        super().__init__(values)
        self.structure = self.section
        self.stresses = self.section.stresses(self.given.moment, self.given.axial)

    def checks(self) -> list[Check]:
        return [*rules.check_stresses(self.stresses, self.limits), *self._fit()]

    def not_checked(self) -> list[str]:
        compressed = ["buckling", "this moment with less compression, which strains the bars more"]
        return [
            *(compressed if self.given.axial > 0 else []),
            "shear and bond, which need a shear force",
            *self._unsized("the fit"),
            *super().not_checked(),
        ]

    def assumptions(self) -> list[str]:
        return [
            *super().assumptions(),
            "The moment is about mid-height.",
        ]

    def results(self) -> list[Row]:
        return self.stresses.table_rows()

    def steps(self) -> list[tuple[str, Worked]]:
        return self._stress_steps(self.stresses)

    def draw(self, axes: Sequence[Axes]) -> None:
        reach = 2 * max(self.limits.concrete, self.limits.steel / self.section.modular_ratio)
        self._draw_section(axes[0], self.section, self.stresses)
        draw_stresses(axes[1], self.stresses, units_in_use(), limits=(-reach, reach))


def _area(index: int, layer: Mapping[str, Any]) -> float:
    if set(layer) == {"depth", "area"}:
        return layer["area"]
    if set(layer) == {"depth", "count", "diameter"}:
        return layer["count"] * math.pi * layer["diameter"] ** 2 / 4
    raise InputError(
        f"bars[{index}] has {', '.join(layer)}: expected depth with area, or with count "
        "and diameter."
    )
