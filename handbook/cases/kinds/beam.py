"""A reinforced beam on one span or several, by the rules of 1906."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from matplotlib.axes import Axes

from handbook import InputError, statics
from handbook.cases.keys import Count, Group, Many, Quantity, Word
from handbook.cases.kinds import _spans
from handbook.cases.kinds._rules import CONCRETE
from handbook.cases.kinds._spans import SIGNS, Worst
from handbook.cases.kinds.section import SECTION_KEYS, Sectioned
from handbook.checks import Check
from handbook.concrete import Section, Stresses, rules, shear
from handbook.display import Row, in_both, quantity
from handbook.formula import Worked, worked
from handbook.plots.beams import draw_envelope
from handbook.plots.members import stamp_failures


class _Bent(NamedTuple):
    """A span's greatest moment in one `sense`, on the section that works there."""

    sense: str
    moment: Worst
    section: Section
    stresses: Stresses


class _Sheared(NamedTuple):
    """A span's greatest shear where it bends in one `sense`."""

    sense: str
    force: Worst
    section: Section
    web: shear.Web


class BeamModel(Sectioned):
    keys = Group(
        {
            "spans": Many(Quantity("m", usual=(0, 50))),
            **dict.fromkeys(("left", "right"), Word(("pinned", "fixed", "free"), default="pinned")),
            "supports": Word(("resting", "tied"), default="resting"),
            "dead": Quantity("kN/m", 0.5, default=0.0, usual=(0.05, 1000)),
            "live": Quantity("kN/m", 0.5, usual=(0.1, 1000)),
            "unit_weight": CONCRETE,
            "stirrup_diameter": Quantity("mm", default=None, usual=(3, 25)),
            "stirrup_legs": Count(default=2, usual=(1, 16)),
            "stirrup_spacing": Quantity("cm", 1, default=None, usual=(3, 150)),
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
        self.bent: list[_Bent] = []
        self.sheared: list[_Sheared] = []
        for span, length in enumerate(given.spans):
            self._load_span(span, self._working_section(length))
        *_, self.working, self.stresses = max(
            self.bent,
            key=lambda each: each.stresses.utilisation(self.limits.concrete, self.limits.steel),
        )

    def _working_section(self, span: float) -> Section:
        """The circular lets no more flange work than a third of the span."""
        given = self.given
        if given.shape != "tee":
            return self.section
        flange = min(given.flange_width, max(span / 3, given.web_width))
        sizes = flange, given.flange_thickness, given.web_width, given.height
        return Section.tee(*sizes, self.section.bars, given.modular_ratio)

    def _load_span(self, span: int, section: Section) -> None:
        for sense, sign in SIGNS.items():
            moment = _spans.moment(self.envelope, span, sense)
            stresses = section.stresses(sign * max(moment.size, 0.0))
            self.bent.append(_Bent(sense, moment, section, stresses))
        # Rust lengthens the lever arm a little, for which the web is given no credit.
        laid = section.with_bars(self.laid)
        whole = laid.transformed()
        faces = {"sagging": laid.height - whole.centroid, "hogging": whole.centroid}
        cracking = {sense: self.limits.shear * whole.inertia / y for sense, y in faces.items()}
        for sense, force in _spans.shears(self.envelope, span, cracking).items():
            arm = min(shear.lever_arm(s, hogging=sense == "hogging") for s in (laid, section))
            width = self.given.web_width or self.given.width
            web = shear.Web(width=width, lever_arm=arm, height=laid.height, limits=self.limits)
            self.sheared.append(_Sheared(sense, force, section, web))

    def checks(self) -> list[Check]:
        return self._checks

    @cached_property
    def _checks(self) -> list[Check]:
        worst: dict[str, tuple[Check, Worst]] = {}
        for check, cause in (*self._bending(), *self._shearing(), *self._uplift()):
            if check.name not in worst or check.utilisation > worst[check.name][0].utilisation:
                worst[check.name] = check, cause
        found = [replace(c, case=cause.load_case(self.structure)) for c, cause in worst.values()]
        return [*found, *self._fit()]

    def _greatest(self, sense: str) -> float:
        greatest = max(each.moment.size for each in self.bent if each.sense == sense)
        return greatest if greatest > 1e-9 * max(each.moment.size for each in self.bent) else 0.0

    def _bending(self) -> Iterator[tuple[Check, Worst]]:
        for sense in filter(self._greatest, SIGNS):
            for each in (each for each in self.bent if each.sense == sense):
                for check in rules.check_stresses(each.stresses, self.limits):
                    yield replace(check, name=f"{check.name}, {sense}"), each.moment

    def _shearing(self) -> Iterator[tuple[Check, Worst]]:
        for checks in (self._web, self._flange, self._bonds):
            yield from ((check, each.force) for each in self.sheared for check in checks(each))

    def _web(self, at: _Sheared) -> list[Check]:
        given, web, force = self.given, at.web, at.force.size
        plain = rules.check_shear(
            shear=force, width=web.width, lever_arm=web.lever_arm, limits=self.limits
        )
        if given.stirrup_spacing is None:
            return [plain]
        stirrups = shear.Stirrups(
            diameter=given.stirrup_diameter * math.sqrt(self.left), legs=given.stirrup_legs
        )
        helped, spacing, crushing = shear.check_stirrups(
            web, stirrups, shear=force, spacing=given.stirrup_spacing
        )
        # Stirrups too far apart count for nothing, which matters only if the web needs them.
        matters = plain.utilisation > min(spacing.utilisation, 1)
        return [helped if spacing else plain, *[spacing] * matters, crushing]

    def _flange(self, at: _Sheared) -> Iterator[Check]:
        if self.given.shape == "tee" and at.sense == "sagging":
            yield shear.check_flange(
                at.web,
                shear=at.force.size,
                flange_width=max(at.section.width_at(0), at.web.width),
                flange_thickness=self.given.flange_thickness,
            )

    def _bonds(self, at: _Sheared) -> Iterator[Check]:
        """Article 6 on each stretched layer, under its share of the shear."""
        if self.given.bar_ends == "hooked":
            return
        unit = at.section.stresses(SIGNS[at.sense]).steel
        for layer, bars, stress in zip(self.given.bars, at.section.bars, unit, strict=True):
            if stress < 0 and layer.get("diameter"):
                yield rules.check_bond(
                    shear=at.force.size * -stress * bars.area * at.web.lever_arm,
                    perimeter=layer["count"] * math.pi * layer["diameter"] * math.sqrt(self.left),
                    lever_arm=at.web.lever_arm,
                    limits=self.limits,
                )

    def _uplift(self) -> Iterator[tuple[Check, Worst]]:
        """What lifts the beam off each support that it merely rests on, against what holds it."""
        given, beam, envelope = self.given, self.structure, self.envelope
        ends = {beam.nodes[0]: given.left, beam.nodes[-1]: given.right}
        reactions = zip(beam.supports, envelope.dead.reactions, envelope.min_reactions, strict=True)
        for x, dead, least in reactions:
            holding = max(dead, 0.0)
            if least < holding and given.supports == "resting" and ends.get(x) != "fixed":
                check = Check("Uplift", holding - least, holding, kind="force", article="statics")
                yield check, Worst(least, "reaction", -1, x)

    def doubts(self) -> list[str]:
        found = super().doubts()
        if max(self.given.spans) < self.given.height:
            found.append("No span is as long as the section is high: check their units.")
        return found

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
        if self.working.concrete_area < self.section.concrete_area:
            flange = quantity(self.working.width_at(0), "size")
            found.append(
                f"Only {flange} of the flange works: the circular allows a third of the span."
            )
        return found

    def results(self) -> list[Row]:
        return [
            ("Greatest sagging moment", self._greatest("sagging"), "moment"),
            ("Greatest hogging moment", 0.0 - self._greatest("hogging"), "moment"),
            ("Greatest shear", max(each.force.size for each in self.sheared), "force"),
            (
                "Least reaction (negative: it must be tied down)",
                min(self.envelope.min_reactions),
                "force",
            ),
        ]

    def steps(self) -> list[tuple[str, Worked]]:
        _, force, _, web = max(self.sheared, key=lambda at: at.force.size / at.web.lever_arm)
        stress = worked(
            "t = T / (b * z)",
            "MPa",
            T=(force.size, "kN"),
            b=(web.width, "cm"),
            z=(web.lever_arm, "cm"),
        )
        return [*self._stress_steps(self.stresses), ("The shear stress in the web.", stress)]

    def draw(self, axes: Sequence[Axes]) -> None:
        self._draw_section(axes[0], self.working, self.stresses)
        draw_envelope(axes[1], self.envelope)
        stamp_failures(axes[1], self.checks())
