"""A simply supported road deck of slab and ribs, for the vehicles of 1891 (Magny 1914, part VI).

An inner rib and the slab are designed for bending, and checked for what no stirrups could cure.
"""

import math
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE, SPAN
from handbook.checks import Check, Checks
from handbook.concrete import design, detailing, rules, shear
from handbook.display import Result, Row
from handbook.reference import CONCRETE_WEIGHT, WATER
from handbook.statics import load_cases
from handbook.statics.simple_span import greatest_moment, greatest_reaction
from handbook.structures import bridge_loads, buckling
from handbook.structures.bridge_loads import LANE_WIDTH, WHEEL_TRACK
from handbook.structures.sizes import round_up
from handbook.units import cm, kgf, mm, tf

__all__ = ["Deck", "road_deck", "wheel_lines"]

_MACADAM = 2000 * kgf  # N/m³: our assumption


@dataclass(frozen=True, eq=False)
class Deck(Result):
    """The `slab` and one `rib`, with that rib's load (N/m), moments and greatest `reaction`.

    `cross_bars` lie on the slab's bottom bars and run along the bridge, to spread a wheel.
    """

    span: float
    rib_spacing: float
    rib_width: float
    slab: design.Design
    rib: design.Design
    slab_moment: float
    dead_load: float
    live_moment: float
    reaction: float
    governing: str
    checks: Checks | None = None
    cross_bars: detailing.BarGroup | None = None

    @property
    def dead_moment(self) -> float:
        return self.dead_load * self.span**2 / 8

    def _headline(self) -> str:
        bars = f"Rib. {self.rib.description} Slab. {self.slab.description}"
        if self.cross_bars is not None:
            bars += f" Across them: {self.cross_bars.description}."
        if self.checks is None or self.checks:
            return bars
        return f"{bars} Fails: {', '.join(c.name.lower() for c in self.checks if not c)}."

    def _rows(self) -> Iterable[Row]:
        yield "Height of the rib", self.rib.section.height, "size"
        yield "Dead load on a rib", self.dead_load, "line load"
        yield "Its moment", self.dead_moment, "moment"
        yield f"Moment of the {self.governing}", self.live_moment, "moment"
        yield "Greatest reaction", self.reaction, "force"
        yield "Moment in a metre of slab", self.slab_moment, "moment"


def wheel_lines(rib_spacing: float) -> float:
    """How many lines of wheels one rib carries, with files abreast and the slab hinged on ribs."""
    spacing = _inputs.between("rib_spacing", rib_spacing, 0.5, 2.25, "metres, for a ribbed deck")
    wheels = np.add.outer(LANE_WIDTH * np.arange(-2, 3), [0, WHEEL_TRACK])
    return float(np.clip(1 - np.abs(wheels) / spacing, 0, None).sum())


def road_deck(
    *,
    span: float,
    limits: rules.Limits,
    rib_spacing: float = 1.5,
    rib_width: float = 40 * cm,
    height: float | None = None,
    slab_thickness: float = 22 * cm,
    road_thickness: float = 25 * cm,
    road_weight: float | None = None,
) -> Deck:
    """Bars for the worst of the crowd and the three convoys, taken alike in every file.

    `height` includes the slab, and defaults to 25 cm plus an eleventh of the span, rounded up to
    5 cm, which serves to about 24 m.

    The road is macadam of 2,000 kgf/m³, unless `road_weight` (Pa) is given; then no more of it
    spreads a wheel than that weight would make of wood paving. The greatest dead and live moments
    are added, wherever they fall.
    """
    span = _inputs.positive("span", span, SPAN)
    share = wheel_lines(rib_spacing) / 2
    if height is None:
        height = 5 * cm * math.ceil(round((25 * cm + span / 11) / (5 * cm), 9))
    height = _inputs.positive("height", height, SECTION_SIZE)
    thickness = _inputs.positive("slab_thickness", slab_thickness, SECTION_SIZE)
    _inputs.between("slab_thickness", thickness, 0, height, "the height of the rib")
    flange = rules.flange_width(span=span, rib_spacing=rib_spacing)
    width = _inputs.positive("rib_width", rib_width)
    _inputs.between("rib_width", width, 0, rib_spacing, "the spacing of the ribs")
    road = _inputs.non_negative("road_thickness", road_thickness, SECTION_SIZE)
    paving = _MACADAM * road if road_weight is None else road_weight
    surface = _inputs.non_negative("road_weight", paving) + thickness * CONCRETE_WEIGHT
    road, flange = min(road, paving / WATER), max(flange, width)

    moments, reactions = _traffic(span, share, bridge_loads.CROWD * rib_spacing)
    live, governing = load_cases.worst_case(0.0, moments)

    def build(depth: float) -> tuple[float, design.Design]:
        dead = surface * rib_spacing + width * (depth - thickness) * CONCRETE_WEIGHT
        return dead, design.tee(
            flange_width=flange,
            flange_thickness=thickness,
            web_width=width,
            height=depth,
            moment=dead * span**2 / 8 + live,
            limits=limits,
            most_rows=4,
            compressed_bars=False,
        )

    dead, rib = _sized(build, height, span)
    moment, force = _slab_forces(float(rib_spacing), thickness, road, surface)
    slab = design.slab(thickness=thickness, moment=[moment, -moment], limits=limits)
    reaction, heaviest = load_cases.worst_case(dead * span / 2, reactions)
    web = shear.Web(width=width, lever_arm=rib.lever_arm, height=height, limits=limits)
    sheared = rules.check_shear(shear=force, width=1.0, lever_arm=slab.lever_arm, limits=limits)
    wings = shear.check_flange(web, shear=reaction, flange_width=flange, flange_thickness=thickness)
    cross_bars = _cross_bars(slab.bottom) if slab.bottom else None
    crushing = [shear.check_web(web, shear=reaction), wings]
    found = buckling.of_part("Rib", [*_under(governing, rib.checks), *_under(heaviest, crushing)])
    passing = _under("11 tf cart beside a 6 tf cart", [*slab.checks, sheared])
    found += buckling.of_part("Slab", passing)
    left_out = ["stirrups, bond and bearings", "edge ribs", "impact, fatigue and deflection"]
    checks = Checks("The deck", found, left_out)
    forces = moment, dead, live, reaction
    return Deck(span, rib_spacing, width, slab, rib, *forces, governing, checks, cross_bars)


def _under(case: str, checks: Iterable[Check]) -> list[Check]:
    return [check if check.name == "Cover" else replace(check, case=case) for check in checks]


def _cross_bars(main: detailing.BarGroup) -> detailing.BarGroup:
    """The circular spreads a wheel only over a slab with half its main steel across it."""
    diameter = round_up(main.diameter / math.sqrt(2), 2 * mm)
    cover = main.offset + main.diameter / 2
    return detailing.mesh(diameter=diameter, spacing=1 / main.count, cover=cover)


@design.without_advice()
def _sized(
    build: Callable[[float], tuple[float, design.Design]], height: float, span: float
) -> tuple[float, design.Design]:
    """`build(height)`, or a refusal that names a height that carries its own added weight too."""
    try:
        return build(height)
    except InputError as error:
        refusal = str(error).partition(" Enlarge the height")
        if not refusal[1]:
            raise
    remedy, trial = "No height will do: widen the ribs, or shorten the span.", height
    while (trial := round_up(1.02 * trial, 5 * cm)) < min(span / 3 + 1, SECTION_SIZE.high):
        with suppress(InputError):
            build(trial)
            remedy = f"Enlarge the height from {height / cm:g} to {trial / cm:g} cm, or the width."
            break
    raise InputError(f"{refusal[0]} {remedy}")


def _traffic(span: float, share: float, crowd: float) -> tuple[dict[str, float], dict[str, float]]:
    """The moment and the reaction of each alternative."""
    convoys = {
        "6 tf carts": bridge_loads.carts(span),
        "11 tf cart": bridge_loads.heavy_cart(span),
        "16 tf wagons": bridge_loads.wagons(span),
    }
    moments = {name: share * greatest_moment(each, span) for name, each in convoys.items()}
    reactions = {name: share * greatest_reaction(each, span) for name, each in convoys.items()}
    return moments | {"crowd": crowd * span**2 / 8}, reactions | {"crowd": crowd * span / 2}


def _slab_forces(spacing: float, thickness: float, road: float, dead: float) -> tuple[float, float]:
    """4/5 of the simple moment, for continuity, and the shear, as an 11 tf cart passes a 6 tf."""
    patch = rules.wheel_spread(slab_thickness=thickness, rib_spacing=spacing, fill=road)
    half, gap = patch.across_ribs / 2, LANE_WIDTH - WHEEL_TRACK
    wheels, weights = np.array([-WHEEL_TRACK, 0, gap, LANE_WIDTH]), np.array([5.5, 5.5, 3, 3]) * tf
    # A reaction peaks as the edge of a wheel's patch meets a rib.
    edges = np.subtract.outer([half, spacing - half], wheels)
    centres = np.add.outer(np.append(np.linspace(0, spacing, 101), edges), wheels)
    x = np.linspace(0, spacing, 101)[:, None, None]
    starts, ends = (np.clip(centres + side, 0, spacing) for side in (-half, half))
    loads = weights / (2 * half * patch.along_ribs)
    behind = (np.maximum(x - starts, 0) ** 2 - np.maximum(x - ends, 0) ** 2) / 2 @ loads
    behind += dead * x[..., 0] ** 2 / 2  # the moment about each x of the loads to its left
    left = behind[-1] / spacing
    right = (ends - starts) @ loads + dead * spacing - left
    return 0.8 * float((left * x[..., 0] - behind).max()), float(np.max([left, right]))
