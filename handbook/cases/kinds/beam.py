"""A reinforced beam on one span or several, by the rules of 1906."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from matplotlib.axes import Axes

from handbook import InputError, statics
from handbook.cases.keys import Count, Group, Many, Quantity, Word
from handbook.cases.kinds.section import SECTION_KEYS, Sectioned
from handbook.checks import Check
from handbook.concrete import rules, shear
from handbook.display import Row, quantity
from handbook.formula import Worked, worked
from handbook.plots.beams import draw_envelope
from handbook.plots.sections import draw_section
from handbook.reference import CONCRETE_WEIGHT


class BeamModel(Sectioned):
    keys = Group(
        {
            "spans": Many(Quantity("m")),
            **dict.fromkeys(("left", "right"), Word(("pinned", "fixed", "free"), default="pinned")),
            "dead": Quantity("kN/m", 0.5, default=0.0),
            "live": Quantity("kN/m", 0.5),
            "unit_weight": Quantity("kN/m³", default=CONCRETE_WEIGHT),
            "stirrup_diameter": Quantity("mm", default=None),
            "stirrup_legs": Count(default=2),
            "stirrup_spacing": Quantity("cm", 1, default=None),
            **SECTION_KEYS,
            "shape": Word(("rectangle", "tee"), default="rectangle"),
        }
    )
    panels = (2, 3)

    def __init__(self, values: Mapping[str, Any]) -> None:
        super().__init__(values)
        given = self.given
        if not self.section.steel_area:
            raise InputError("bars is missing: a beam needs at least one layer.")
        if any(key.startswith("stirrup") for key in self.stated):
            self.only("a stirrup", (), ("stirrup_diameter", "stirrup_spacing"))
        self.structure = statics.Beam(spans=given.spans, left=given.left, right=given.right)
        self.own_weight = self.section.concrete_area * given.unit_weight
        self.envelope = self.structure.envelope(
            [statics.Uniform(given.dead + self.own_weight)], given.live
        )
        self.sagging = max(self.envelope.greatest("moment")[0], 0.0)
        self.hogging = min(self.envelope.least("moment")[0], 0.0)
        if -self.hogging < 1e-9 * self.sagging:
            self.hogging = 0.0
        self.shear = max(self.envelope.greatest("shear")[0], -self.envelope.least("shear")[0])
        self.stresses = max(
            map(self.section.stresses, (self.sagging, self.hogging)),
            key=lambda found: found.utilisation(self.limits.concrete, self.limits.steel),
        )
        self.web = shear.Web(
            width=given.web_width or given.width,
            # Over an inner support the greatest shear meets the hogging section.
            lever_arm=shear.lever_arm(self.section, hogging=bool(self.hogging)),
            height=given.height,
            limits=self.limits,
        )

    def checks(self) -> list[Check]:
        given, web = self.given, self.web
        checks = [
            replace(check, name=f"{check.name}, {name}")
            for name, moment in (("sagging", self.sagging), ("hogging", self.hogging))
            if moment
            for check in rules.check_stresses(self.section.stresses(moment), self.limits)
        ]
        plain = rules.check_shear(
            shear=self.shear, width=web.width, lever_arm=web.lever_arm, limits=self.limits
        )
        if given.stirrup_spacing is None:
            return [*checks, plain]
        stirrups = shear.Stirrups(
            diameter=given.stirrup_diameter * math.sqrt(self.left), legs=given.stirrup_legs
        )
        helped = shear.check_stirrups(
            web, stirrups, shear=self.shear, spacing=given.stirrup_spacing
        )
        return [*checks, min(plain, helped.governing, key=lambda check: check.utilisation)]

    def assumptions(self) -> list[str]:
        return [
            *super().assumptions(),
            f"The section's own weight, {quantity(self.own_weight, 'line load')}, is added "
            "to the dead load.",
            "The live load stands on the worst parts of the spans, and the supports are rigid.",
            "The section and its bars are the same all along. Bond and deflection are not checked.",
        ]

    def results(self) -> list[Row]:
        return [
            ("Greatest sagging moment", self.sagging, "moment"),
            ("Greatest hogging moment", self.hogging, "moment"),
            ("Greatest shear", self.shear, "force"),
            (
                "Least reaction (negative: it must be tied down)",
                min(self.envelope.min_reactions),
                "force",
            ),
        ]

    def steps(self) -> list[tuple[str, Worked]]:
        web = self.web
        stress = worked(
            "t = T / (b * z)",
            "MPa",
            T=(self.shear, "kN"),
            b=(web.width, "cm"),
            z=(web.lever_arm, "cm"),
        )
        return [*self._stress_steps(self.stresses), ("The shear stress in the web.", stress)]

    def draw(self, axes: Sequence[Axes]) -> None:
        draw_section(axes[0], self.section, self.stresses)
        draw_envelope(axes[1], self.envelope)
