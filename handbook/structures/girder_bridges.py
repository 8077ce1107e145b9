"""A simply supported road deck of slab and ribs, for the vehicles of 1891 (Magny 1914, part VI).

An inner rib and the slab are designed for bending, and checked for what no stirrups could cure.
"""

import math
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE, SPAN
from handbook.checks import Checks
from handbook.concrete import design, rules, shear
from handbook.display import Result, Row
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import Beam, Response, Uniform
from handbook.statics.simple_span import greatest_moment, greatest_reaction
from handbook.structures import bridge_loads, buckling
from handbook.structures.bridge_loads import LANE_WIDTH, WHEEL_TRACK
from handbook.structures.sizes import round_up
from handbook.units import cm, kgf, tf

__all__ = ["Deck", "road_deck", "wheel_lines"]


@dataclass(frozen=True, eq=False)
class Deck(Result):
    """The `slab` and one `rib`, with that rib's load (N/m), moments and greatest `reaction`."""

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

    @property
    def dead_moment(self) -> float:
        return self.dead_load * self.span**2 / 8

    def _headline(self) -> str:
        bars = f"Rib. {self.rib.description} Slab. {self.slab.description}"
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
    road_weight: float = 500 * kgf,
) -> Deck:
    """Bars for the worst of the crowd and the three convoys, taken alike in every file.

    `height` includes the slab, and defaults to 25 cm plus an eleventh of the span, rounded up to
    5 cm, which serves to about 24 m.
    `road_weight` is in Pa. The greatest dead and live moments are added, wherever they fall.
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
    surface = _inputs.non_negative("road_weight", road_weight) + thickness * CONCRETE_WEIGHT

    crowd = bridge_loads.CROWD * rib_spacing
    effects = {name: (share * m, share * r) for name, m, r in _convoy_effects(span)}
    effects["crowd"] = (crowd * span**2 / 8, crowd * span / 2)
    governing = max(effects, key=lambda name: round(effects[name][0], 3))
    live, flange = effects[governing][0], max(flange, width)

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
    road = _inputs.non_negative("road_thickness", road_thickness, SECTION_SIZE)
    moment, force = _slab_forces(float(rib_spacing), thickness, road, surface)
    slab = design.slab(thickness=thickness, moment=[moment, -moment], limits=limits)
    reaction = dead * span / 2 + max(r for _, r in effects.values())
    web = shear.Web(width=width, lever_arm=rib.lever_arm, height=height, limits=limits)
    sheared = rules.check_shear(shear=force, width=1.0, lever_arm=slab.lever_arm, limits=limits)
    wings = shear.check_flange(web, shear=reaction, flange_width=flange, flange_thickness=thickness)
    found = buckling.of_part("Rib", [*rib.checks, shear.check_web(web, shear=reaction), wings])
    found += buckling.of_part("Slab", [*slab.checks, sheared])
    left_out = ["stirrups, bond and bearings", "edge ribs", "impact, fatigue and deflection"]
    checks = Checks("The deck", found, left_out)
    return Deck(
        span, rib_spacing, width, slab, rib, moment, dead, live, reaction, governing, checks
    )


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


def _convoy_effects(span: float) -> tuple[tuple[str, float, float], ...]:
    convoys = {
        "6 tf carts": bridge_loads.carts(span),
        "11 tf cart": bridge_loads.heavy_cart(span),
        "16 tf wagons": bridge_loads.wagons(span),
    }
    return tuple(
        (name, greatest_moment(convoy, span), greatest_reaction(convoy, span))
        for name, convoy in convoys.items()
    )


@lru_cache(maxsize=128)
def _slab_forces(spacing: float, thickness: float, road: float, dead: float) -> tuple[float, float]:
    """4/5 of the simple moment, for continuity, and the shear, as an 11 tf cart passes a 6 tf."""
    patch = rules.wheel_spread(slab_thickness=thickness, rib_spacing=spacing, fill=road)
    half, gap = patch.across_ribs / 2, LANE_WIDTH - WHEEL_TRACK

    def solved(place: float) -> Response:
        loads = [Uniform(dead)]
        for x, wheel in ((place, 5.5 * tf), (place + gap, 3 * tf)):
            start, end = max(x - half, 0), min(x + half, spacing)
            if start < end:
                loads.append(Uniform(wheel / (2 * half * patch.along_ribs), start=start, end=end))
        return Beam(spans=[spacing]).solve(loads)

    places = np.linspace(spacing / 2 - gap / 2, spacing / 2, 9)
    moment = max(solved(place).greatest("moment")[0] for place in places)
    return 0.8 * moment, float(solved(half).reactions[0])
