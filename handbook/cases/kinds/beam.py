"""A reinforced beam on one span or several, by the rules of 1906."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from handbook import InputError, statics
from handbook.cases.keys import Count, Group, Many, Quantity, Word
from handbook.cases.kinds.section import SECTION_KEYS, Sectioned
from handbook.checks import Check
from handbook.concrete import Section, rules, shear
from handbook.display import Row, in_both, quantity
from handbook.formula import Worked, worked
from handbook.plots.beams import draw_envelope
from handbook.plots.members import stamp_failures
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
            "bar_ends": Word(("straight", "hooked"), default="straight"),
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
        greatest, place = self.envelope.greatest("moment")
        self.sagging = max(greatest, 0.0)
        self.hogging = min(self.envelope.least("moment")[0], 0.0)
        if -self.hogging < 1e-9 * self.sagging:
            self.hogging = 0.0
        self.whole = self.section
        if given.shape == "tee":
            self.section = self._working_section(place)
        self.stresses = max(
            map(self.section.stresses, (self.sagging, self.hogging)),
            key=lambda found: found.utilisation(self.limits.concrete, self.limits.steel),
        )
        self.shears = self._shears()
        self.webs = {
            sense: shear.Web(
                width=given.web_width or given.width,
                lever_arm=shear.lever_arm(self.section, hogging=sense == "hogging"),
                height=given.height,
                limits=self.limits,
            )
            for sense in self.shears
        }

    def _working_section(self, place: float) -> Section:
        """The circular lets no more flange work than a third of the span at `place`."""
        given = self.given
        span = given.spans[int(np.searchsorted(self.structure.nodes[1:-1], place))]
        flange = min(given.flange_width, max(span / 3, given.web_width))
        sizes = flange, given.flange_thickness, given.web_width, given.height
        return Section.tee(*sizes, self.section.bars, given.modular_ratio)

    def _shears(self) -> dict[str, float]:
        """The greatest shear where the beam can sag, and where it can hog: each has its lever arm.

        A span's lesser moment is passed over if it is too small to crack the concrete.
        """
        whole, envelope = self.section.transformed(), self.envelope
        faces = {"sagging": self.section.height - whole.centroid, "hogging": whole.centroid}
        found: dict[str, float] = {}
        for start, end in pairwise(self.structure.nodes):
            x = start + (end - start) * np.linspace(1e-9, 1 - 1e-9, 401)
            forces = np.maximum(envelope.max_shear(x), -envelope.min_shear(x))
            moments = {"sagging": envelope.max_moment(x), "hogging": -envelope.min_moment(x)}
            greater = max(moments, key=lambda sense: moments[sense].max())
            counted = [
                sense
                for sense, moment in moments.items()
                if sense == greater
                or moment.max() * faces[sense] / whole.inertia > self.limits.shear
            ]
            for sense in counted:
                reached = forces if len(counted) == 1 else forces[moments[sense] >= 0]
                found[sense] = reached.max(initial=found.get(sense, 0.0))
        return found

    def checks(self) -> list[Check]:
        bending = [
            replace(check, name=f"{check.name}, {name}")
            for name, moment in (("sagging", self.sagging), ("hogging", self.hogging))
            if moment
            for check in rules.check_stresses(self.section.stresses(moment), self.limits)
        ]
        in_web = [_worst(pair) for pair in zip(*map(self._web_checks, self.shears), strict=True)]
        bonds = [check for sense in self.shears for check in self._bonds(sense)]
        bond = [_worst(bonds)] if bonds and self.given.bar_ends == "straight" else []
        return [*bending, *in_web, *self._flange_checks(), *bond, *self._fit()]

    def _flange_checks(self) -> list[Check]:
        if self.given.shape != "tee" or "sagging" not in self.shears:
            return []
        web = self.webs["sagging"]
        found = shear.check_flange(
            web,
            shear=self.shears["sagging"],
            flange_width=max(self.section.width_at(0), web.width),
            flange_thickness=self.given.flange_thickness,
        )
        return [found]

    def _web_checks(self, sense: str) -> list[Check]:
        given, web, force = self.given, self.webs[sense], self.shears[sense]
        plain = rules.check_shear(
            shear=force, width=web.width, lever_arm=web.lever_arm, limits=self.limits
        )
        if given.stirrup_spacing is None:
            return [plain]
        stirrups = shear.Stirrups(
            diameter=given.stirrup_diameter * math.sqrt(self.left), legs=given.stirrup_legs
        )
        *helped, crushing = shear.check_stirrups(
            web, stirrups, shear=force, spacing=given.stirrup_spacing
        )
        return [min(plain, _worst(helped), key=lambda check: check.utilisation), crushing]

    def _bonds(self, sense: str) -> list[Check]:
        """Article 6 on each stretched layer, under its share of the shear."""
        unit = self.section.stresses(-1.0 if sense == "hogging" else 1.0).steel
        return [
            rules.check_bond(
                shear=self.shears[sense] * -stress * bars.area * self.webs[sense].lever_arm,
                perimeter=layer["count"] * math.pi * layer["diameter"],
                lever_arm=self.webs[sense].lever_arm,
                limits=self.limits,
            )
            for layer, bars, stress in zip(self.given.bars, self.section.bars, unit, strict=True)
            if stress < 0 and layer.get("diameter")
        ]

    def not_checked(self) -> list[str]:
        found = [*self._unsized("bond and fit"), "the bearings", "sideways buckling"]
        if self.given.bar_ends == "hooked":
            found.insert(0, "the hooks, for which Magny waives the check on bond")
        if self.given.stirrup_spacing is not None:
            found.append("the fit and anchorage of the stirrups")
        if self.given.shape == "tee":
            found.append("the bars that tie the flange to the web")
        if min(self.envelope.min_reactions) < 0:
            found.insert(0, "the tie that must hold a support down")
        if max(self.given.spans) < 3 * self.given.height:
            found.insert(0, "arching in so deep a beam")
        return [*found, *super().not_checked()]

    def assumptions(self) -> list[str]:
        found = [
            *super().assumptions(),
            f"The section's own weight, {in_both(self.own_weight, 'line load')}, is added "
            "to the dead load.",
            "The live load stands on the worst parts of the spans, and the supports are rigid.",
            f"The section and its bars are the same all along, with {self.given.bar_ends} ends.",
        ]
        if self.section.concrete_area < self.whole.concrete_area:
            flange = quantity(self.section.width_at(0), "size")
            found.append(
                f"Only {flange} of the flange works: the circular allows a third of the span."
            )
        return found

    def results(self) -> list[Row]:
        return [
            ("Greatest sagging moment", self.sagging, "moment"),
            ("Greatest hogging moment", self.hogging, "moment"),
            ("Greatest shear", max(self.shears.values()), "force"),
            (
                "Least reaction (negative: it must be tied down)",
                min(self.envelope.min_reactions),
                "force",
            ),
        ]

    def steps(self) -> list[tuple[str, Worked]]:
        sense = max(self.shears, key=lambda sense: self.shears[sense] / self.webs[sense].lever_arm)
        web = self.webs[sense]
        stress = worked(
            "t = T / (b * z)",
            "MPa",
            T=(self.shears[sense], "kN"),
            b=(web.width, "cm"),
            z=(web.lever_arm, "cm"),
        )
        return [*self._stress_steps(self.stresses), ("The shear stress in the web.", stress)]

    def draw(self, axes: Sequence[Axes]) -> None:
        self._draw_section(axes[0], self.stresses)
        draw_envelope(axes[1], self.envelope)
        stamp_failures(axes[1], self.checks())


def _worst(checks: Iterable[Check]) -> Check:
    return max(checks, key=lambda check: check.utilisation)
