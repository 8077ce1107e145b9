"""The verdict on one slab, rib or column of a floor. See `floors`."""

import math
from dataclasses import dataclass, field
from typing import Annotated

import numpy as np

from handbook import quantities as q, statics
from handbook._inputs import Array
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import Section, columns, design, detailing, rules, shear
from handbook.display import Result, Row
from handbook.reference import CONCRETE_WEIGHT, STEEL_DENSITY
from handbook.structures import anchorage, strips
from handbook.structures.floors._bay import Rib
from handbook.structures.strips import Strip
from handbook.units import cm, mm

COVER = 25 * mm
RULE = "stirrups-alone"
_CROSS_BARS = detailing.mesh(diameter=6 * mm, spacing=25 * cm)
NOT_CHECKED = (
    "the cracks over the supports of a continuous floor",
    "the bars that tie the slab to each rib",
    "deflection and cracking",
)
_KEPT = 0.7  # of the elastic hogging: today's codes let 30 % of it move to the spans
_WORST_PATTERN = (1 + 3**0.5) / 2  # the hogging of an endless beam, over a fixed end's
ConcretePrice = Annotated[q.Price, "of a m³"]
SteelPrice = Annotated[q.Price, "of a kg"]
FormworkPrice = Annotated[q.Price, "of a m²"]


@dataclass(frozen=True)
class Quantities(Result):
    """A bill of materials. The steel has no hooks or laps."""

    concrete: Annotated[q.Volume, "Concrete"]
    steel: Annotated[q.Mass, "Steel"]
    formwork: Annotated[q.Surface, "Formwork"]

    def cost(
        self,
        *,
        concrete_price: ConcretePrice,
        steel_price: SteelPrice,
        formwork_price: FormworkPrice,
    ) -> Annotated[q.Price, "in all"]:
        """From the prices of a m³, a kg and a m²."""
        return (
            self.concrete * concrete_price
            + self.steel * steel_price
            + self.formwork * formwork_price
        )

    def _headline(self) -> str:
        return "Quantities."


@dataclass(frozen=True, eq=False)
class Member(Verdict):
    """One span of a rib, or of a strip of slab a metre wide."""

    span: q.Span
    width: q.Width
    height: Annotated[q.Height, "with the slab"]
    simple_span: Annotated[statics.Response, "its response with pinned ends"]
    bars: Annotated[design.Design, "for the moments after fixity"]
    stirrups: Annotated[shear.Layout | None, "none in a slab"]
    checks: Checks
    bond: Annotated[Check, "of straight bottom bars: see `anchorage`"]
    quantities: Quantities
    slab_thickness: Annotated[q.Size, "of the slab over a rib"] = field(default=0.0, kw_only=True)
    structure: Annotated[Strip | Rib | None, "what was judged"] = field(default=None, kw_only=True)

    def _headline(self) -> str:
        return f"{self.width / cm:g} × {self.height / cm:g} cm. {self.bars.description}"

    def _rows(self) -> list[Row]:
        rows: list[Row] = [
            ("Moment as a simple span", self.simple_span.greatest("moment")[0], "moment"),
            ("Reaction", self.simple_span.reactions[0], "force"),
        ]
        if (layout := self.stirrups) is not None:
            group = f"{layout.stirrups.legs} legs of {layout.stirrups.diameter / mm:g} mm"
            rows.append((f"Stirrups, {group}, every", layout.spacings.round(2), "size"))
        return [*rows, ("Bar ends", "straight" if self.bond else "hooked, for bond", "")]


@dataclass(frozen=True, eq=False)
class Storey(Verdict):
    """One storey's column."""

    column: columns.Column
    axial: Annotated[q.Force, "Load at the foot"]
    checks: Checks
    quantities: Quantities

    def _headline(self) -> str:
        return self.column.description


@dataclass(frozen=True)
class Duty:
    """What one among many like spans must carry, besides itself. `live` is part of `loads`."""

    span: float
    loads: tuple[statics.Uniform | statics.Point, ...]
    live: tuple[statics.Uniform | statics.Point, ...]
    fixity: float
    limits: rules.Limits
    spacing: float = 1.0  # of ribs
    thickness: float = 0.0  # of the slab over them

    def flange(self, width: float) -> float:
        return max(rules.flange_width(span=self.span, rib_spacing=self.spacing), width)

    def forces(self, width: float, height: float) -> tuple[statics.Response, list[float]]:
        """The response of a simple span of this size, then the sagging and the hogging.

        The supports relieve the span by `fixity`, but by no more than they take when its
        neighbours are empty. They hog most with the two nearest spans loaded, and every second
        one beyond.
        """
        beam, own = statics.Beam([self.span]), CONCRETE_WEIGHT * width * (height - self.thickness)
        simple = beam.solve([*self.loads, statics.Uniform(own)])
        free = simple.greatest("moment")[0]
        if not self.fixity:
            return simple, [free, 0.0]
        # Under a symmetric load, a fixed end takes the mean of the free moment.
        x = (np.arange(600) + 0.5) / 600 * self.span
        fixed, moving = (float(np.mean(r.moment(x))) for r in (simple, beam.solve(self.live)))
        relief = min(self.fixity * free, fixed - moving / 2)
        held = _KEPT * (fixed + (_WORST_PATTERN - 1) * moving)
        return simple, [free - relief, -max(relief, held)]


def slab(strip: Strip, duty: Duty) -> Member:
    span, height, limits = duty.span, strip.thickness, duty.limits
    simple, moments = duty.forces(1.0, height)
    bars, force = strips.bend(strip, moments, limits), float(simple.reactions[0])
    bond = _bond(bars, force, limits)
    found = [*bars.checks, strips.check_shear(bars, force, limits)]
    checks = Checks("The slab", found, [*NOT_CHECKED, anchorage.left_out(bond)])
    steel = STEEL_DENSITY * span * (strip.steel + strip.top_steel / 2 + _CROSS_BARS.area)
    bill = Quantities(span * height, steel, span)
    return Member(span, 1.0, height, simple, bars, None, checks, bond, bill, structure=strip)


def rib(name: str, given: Rib, duty: Duty) -> Member:
    span, thickness, limits = duty.span, duty.thickness, duty.limits
    width, height, flange = given.width, given.height, duty.flange(given.width)
    simple, moments = duty.forces(width, height)
    tee, force = Section.tee(flange, thickness, width, height), float(simple.reactions[0])
    bars = design.check(tee, bottom=given.bottom, top=given.top, moment=moments, limits=limits)
    web = shear.Web(width=width, lever_arm=strips.lever_arm(bars), height=height, limits=limits)
    sheared = rules.check_shear(shear=force, width=width, lever_arm=web.lever_arm, limits=limits)
    crushing = [
        shear.check_web(web, shear=force),
        shear.check_flange(web, shear=force, flange_width=flange, flange_thickness=thickness),
    ]
    layout, widest, wire = None, [], 0.0
    if (group := given.stirrups) is not None:
        places, sound = _stirrup_places(given, span), Checks("The web", crushing[:1], NOT_CHECKED)
        layout = shear.Layout(places, group, RULE, sound, web=web, supports=(0, span))
        stirruped, *widest = _check_gaps(web, layout, simple)
        sheared = min(stirruped, sheared, key=lambda check: check.utilisation)
        wire = len(layout.positions) * group.area * (height + width / group.legs - 2 * COVER)
    bond, drop = _bond(bars, force, limits), height - thickness
    found = [*bars.checks, sheared, *widest, *crushing]
    checks = Checks(f"The {name}", found, [*NOT_CHECKED, anchorage.left_out(bond)])
    steel = STEEL_DENSITY * (span * bars.section.steel_area + wire)
    bill = Quantities(span * width * drop, steel, 2 * span * drop)
    results = simple, bars, layout, checks, bond, bill
    return Member(span, width, height, *results, slab_thickness=thickness, structure=given)


def storey(column: columns.Column, load: float, height: float, limits: rules.Limits) -> Storey:
    """A column that carries `load` on its head."""
    volume = column.concrete_area * height
    axial = load + CONCRETE_WEIGHT * volume
    checks = columns.check(column, axial=axial, limits=limits, length=height)
    formwork = 2 * volume * (1 / column.width + 1 / column.depth)
    return Storey(column, axial, checks, Quantities(volume, column.steel_mass * height, formwork))


def _stirrup_places(given: Rib, span: float) -> Array:
    """From the left end, with equal margins at both."""
    gaps = list(given.stirrup_spacing)
    if len(gaps) == 1:
        gaps *= math.ceil(span / gaps[0] - 1e-9) - 1
    return np.cumsum([max(span - sum(gaps), 0.0) / 2, *gaps])


def _bond(bars: design.Design, force: float, limits: rules.Limits) -> Check:
    if bars.bottom is None:
        return anchorage.check_bond([], limits)
    perimeter, arm = bars.bottom.perimeter, shear.lever_arm(bars.section)
    return rules.check_bond(shear=force, perimeter=perimeter, lever_arm=arm, limits=limits)


def _check_gaps(web: shear.Web, layout: shear.Layout, simple: statics.Response) -> list[Check]:
    """The gap over which the moment changes most, under its mean shear; and the widest gap.

    The two margins count as one more gap.
    """
    span, places = layout.supports[-1], layout.positions
    peak, moments = simple.moment(span / 2), simple.moment(places)
    climbed = np.where(places < span / 2, moments, 2 * peak - moments)
    gaps = np.diff(places, append=places[0] + span)
    changes = np.diff(climbed, append=climbed[0] + 2 * peak)
    worst = int(np.argmax(changes >= changes.max() * (1 - 1e-3)))  # many tie: take the first

    def check(k: int) -> Checks:
        force = changes[k] / gaps[k]
        return shear.check_stirrups(web, layout.stirrups, shear=force, spacing=gaps[k], rule=RULE)

    return [check(worst)["Shear"], check(int(gaps.argmax()))["Spacing"]]
