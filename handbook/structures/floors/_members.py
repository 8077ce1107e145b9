"""One slab, rib or column of a floor, from its load to its bars. See `floors`."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Annotated

import numpy as np

from handbook import InputError, quantities as q, statics
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import columns, design, detailing, rules, shear
from handbook.display import Result, Row, in_both
from handbook.reference import CONCRETE_WEIGHT, STEEL_DENSITY
from handbook.structures import anchorage
from handbook.structures.sizes import round_up
from handbook.units import cm, mm

_COVER = 25 * mm
_CROSS_BARS = detailing.mesh(diameter=6 * mm, spacing=25 * cm)
_STIRRUPS = ((6, 2), (8, 2), (8, 4), (10, 4), (12, 4), (12, 6), (14, 8))  # mm, legs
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


def _moments(simple: statics.Response, live: statics.Response, fixity: float) -> list[float]:
    """The sagging and the hogging of one among many like spans; `live` is part of `simple`.

    The supports relieve the span by `fixity`, but by no more than they take when its neighbours
    are empty. They hog most with the two nearest spans loaded, and every second one beyond.
    """
    free = simple.greatest("moment")[0]
    if not fixity:
        return [free, 0.0]
    # Under a symmetric load, a fixed end takes the mean of the free moment.
    x = (np.arange(600) + 0.5) / 600 * simple.beam.length
    fixed, moving = (float(np.mean(response.moment(x))) for response in (simple, live))
    relief = min(fixity * free, fixed - moving / 2)
    return [free - relief, -max(relief, _KEPT * (fixed + (_WORST_PATTERN - 1) * moving))]


def _areas(bars: design.Design) -> tuple[float, float]:
    return (bars.bottom.area if bars.bottom else 0.0, bars.top.area if bars.top else 0.0)


def _bond(bars: design.Design, force: float, limits: rules.Limits) -> Check:
    perimeter = bars.bottom.perimeter if bars.bottom else 0.0
    arm = shear.lever_arm(bars.section)
    return rules.check_bond(shear=force, perimeter=perimeter, lever_arm=arm, limits=limits)


@lru_cache(maxsize=128)
@design.without_advice()
def slab(
    *, span: float, load: float, live: float, least: float, limits: rules.Limits, fixity: float
) -> Member:
    """The thinnest slab from `least` up, by centimetres, for `load` (Pa) and its own weight."""
    moving = statics.Beam([span]).solve([statics.Uniform(live)])
    for step in range(40):
        height = round_up(least + step * cm, cm)
        simple = statics.Beam([span]).solve([statics.Uniform(load + CONCRETE_WEIGHT * height)])
        moments, force = _moments(simple, moving, fixity), float(simple.reactions[0])
        # Past about this moment the concrete governs, and more steel is nearly useless.
        if max(map(abs, moments)) > 0.19 * limits.concrete * (height - 25 * mm) ** 2:
            continue
        try:
            bars = design.slab(thickness=height, moment=moments, limits=limits)
        except InputError:
            continue
        sheared = rules.check_shear(shear=force, width=1.0, lever_arm=bars.lever_arm, limits=limits)
        if sheared:
            bottom, top = _areas(bars)
            steel = STEEL_DENSITY * span * (bottom + top / 2 + _CROSS_BARS.area)
            bond = _bond(bars, force, limits)
            left_out = [*NOT_CHECKED, anchorage.left_out(bond)]
            checks = Checks("The slab", [*bars.checks, sheared], left_out)
            bill = Quantities(span * height, steel, span)
            return Member(span, 1.0, height, simple, bars, None, checks, bond, bill)
    raise InputError(
        f"No slab up to {height / cm:g} cm thick spans {span:g} m: use more panels, or less load."
    )


@design.without_advice()
def rib(
    name: str,
    *,
    span: float,
    spacing: float,
    thickness: float,
    loads: Sequence[statics.Uniform | statics.Point],
    live: Sequence[statics.Uniform | statics.Point],
    least: float,
    limits: rules.Limits,
    fixity: float,
) -> Member:
    """The shallowest tee from `least` up, by 5 cm, for `loads` and the weight of its own rib.

    It may fail in "Flange crushing", which calls for a thicker slab.
    """
    beam = statics.Beam([span])
    moving = beam.solve(live)
    for step in range(40):
        height = round_up(max(least, thickness + 10 * cm) + step * 5 * cm, 5 * cm)
        width, drop = max(round_up(0.35 * height, 5 * cm), 15 * cm), height - thickness
        flange = max(rules.flange_width(span=span, rib_spacing=spacing), width)
        simple = beam.solve([*loads, statics.Uniform(CONCRETE_WEIGHT * width * drop)])
        sagging, hogging = moments = _moments(simple, moving, fixity)
        crowded = sagging / (limits.steel * 0.8 * height) > 0.025 * width * height
        if crowded or -hogging > 0.25 * limits.concrete * width * height**2:
            continue
        try:
            bars = design.tee(
                flange_width=flange,
                flange_thickness=thickness,
                web_width=width,
                height=height,
                moment=moments,
                limits=limits,
                cover=_COVER,
                compressed_bars=False,
            )
        except InputError:
            continue
        web = shear.Web(width=width, lever_arm=bars.lever_arm, height=height, limits=limits)
        force = float(simple.reactions[0])
        crushing = [
            shear.check_web(web, shear=force),
            shear.check_flange(web, shear=force, flange_width=flange, flange_thickness=thickness),
        ]
        if crushing[0] and (layout := _stirrups(web, simple)) is not None:
            group = layout.stirrups
            wire = len(layout.positions) * group.area * (height + width / group.legs - 2 * _COVER)
            steel = STEEL_DENSITY * (span * sum(_areas(bars)) + wire)
            bond = _bond(bars, force, limits)
            checks = Checks(
                f"The {name}",
                [*bars.checks, *_check_gaps(web, layout, simple), *crushing],
                [*NOT_CHECKED, anchorage.left_out(bond)],
            )
            bill = Quantities(span * width * drop, steel, 2 * span * drop)
            return Member(
                span,
                width,
                height,
                simple,
                bars,
                layout,
                checks,
                bond,
                bill,
                slab_thickness=thickness,
            )
    raise InputError(
        f"No {name} up to {height:g} m deep spans {span:g} m: shorten the spans, or use less load."
    )


def _stirrups(web: shear.Web, simple: statics.Response) -> shear.Layout | None:
    """The lightest group that may stand at least 10 cm from the next."""
    for diameter, legs in _STIRRUPS:
        group = shear.Stirrups(diameter=diameter * mm, legs=legs)
        if shear.resistance(web, group, spacing=0.1, rule="stirrups-alone") >= simple.reactions[0]:
            return shear.layout(web, group, simple, rule="stirrups-alone")
    return None


def _check_gaps(web: shear.Web, layout: shear.Layout, simple: statics.Response) -> list[Check]:
    """The gap over which the moment changes most, under its mean shear; and the widest gap."""
    gaps, changes = layout.spacings, abs(np.diff(simple.moment(layout.positions)))
    worst = int(np.argmax(changes >= changes.max() * (1 - 1e-3)))  # many tie: take the first

    def check(k: int) -> Checks:
        force = changes[k] / gaps[k]
        return shear.check_stirrups(
            web, layout.stirrups, shear=force, spacing=gaps[k], rule=layout.rule
        )

    return [check(worst)["Shear"], check(int(gaps.argmax()))["Spacing"]]


def storey(*, load: float, height: float, least: float, limits: rules.Limits) -> Storey:
    """A square column from `least` up, by 5 cm, with at most 2 % of steel."""
    for side in np.arange(least, 2.01, 5 * cm).round(6).tolist():
        axial = load + CONCRETE_WEIGHT * side**2 * height
        if axial > 1.45 * limits.concrete * side**2:  # it would lean too heavily on its ties
            continue
        try:
            column = columns.design(
                axial=axial, limits=limits, length=height, width=side, most_steel=0.02
            )
        except InputError:
            continue
        checks = columns.check(column, axial=axial, limits=limits, length=height)
        bill = Quantities(side**2 * height, column.steel_mass * height, 4 * side * height)
        return Storey(column, axial, checks, bill)
    raise InputError(
        f"No column up to 2 m wide carries {in_both(load, 'force')}: use a closer grid, fewer "
        "storeys or a richer concrete."
    )
