"""A simply supported road deck of slab and ribs, for the vehicles of 1891 (Magny 1914, part VI).

An inner rib and the slab are designed for bending, and checked for what no stirrups could cure.
"""

import math
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Annotated

import numpy as np

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import SECTION_SIZE
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import Section, design as bending, detailing, rules, shear
from handbook.display import Row
from handbook.reference import CONCRETE_WEIGHT, WATER
from handbook.statics import load_cases
from handbook.statics.simple_span import greatest_moment, greatest_reaction
from handbook.structures import bridge_loads, buckling, strips
from handbook.structures.bridge_loads import LANE_WIDTH, WHEEL_TRACK
from handbook.structures.sizes import round_up
from handbook.units import cm, kgf, mm, tf

__all__ = ["Deck", "RibbedDeck", "check", "design", "road_deck", "wheel_lines"]

_MACADAM = 2000 * kgf  # N/m³: our assumption
_Spacing = Annotated[q.Length, "of the ribs", q.within(0.5, 2.25, "metres, for a ribbed deck")]
_Road = Annotated[q.Size, "over the slab", q.ZERO_OR_MORE]
_RoadWeight = Annotated[q.Pressure | None, "if not of macadam", q.ZERO_OR_MORE]


@dataclass(frozen=True, kw_only=True)
class RibbedDeck(q.Given):
    """A deck as it is built. The `cross_bars` lie on the slab's bottom bars, along the bridge.

    The road is macadam of 2,000 kgf/m³, unless `road_weight` (Pa) is given; then no more of it
    spreads a wheel than that weight would make of wood paving.
    """

    span: q.Span
    rib_spacing: _Spacing
    rib_width: q.Width
    height: Annotated[q.Height, "of a rib, with the slab"]
    rib_bars: detailing.BarGroup | None
    slab: strips.Strip
    cross_bars: detailing.BarGroup | None = None
    road_thickness: _Road = 25 * cm
    road_weight: _RoadWeight = None

    def __post_init__(self) -> None:
        thickness = self.slab.thickness
        _inputs.between("slab_thickness", thickness, 0, self.height, "the height of the rib")
        _inputs.between("rib_width", self.rib_width, 0, self.rib_spacing, "the spacing of the ribs")

    @property
    def flange_width(self) -> float:
        return max(rules.flange_width(span=self.span, rib_spacing=self.rib_spacing), self.rib_width)

    @property
    def paving(self) -> float:
        """The weight of a m² of road."""
        return _MACADAM * self.road_thickness if self.road_weight is None else self.road_weight

    @property
    def dead_load(self) -> float:
        """On a metre of one rib."""
        slab, spacing = self.slab.thickness, self.rib_spacing
        concrete = spacing * slab + self.rib_width * (self.height - slab)
        return self.paving * spacing + CONCRETE_WEIGHT * concrete


@dataclass(frozen=True, eq=False)
class Deck(Verdict):
    """The `slab` and one `rib`. The `cross_bars` lie on the slab's bottom bars."""

    span: q.Span
    rib_spacing: _Spacing
    rib_width: q.Width
    slab: bending.Design
    rib: bending.Design
    slab_moment: Annotated[q.Moment, "Moment in a metre of slab"]
    dead_load: Annotated[q.LineLoad, "Dead load on a rib"]
    live_moment: Annotated[q.Moment, "in a rib, from the traffic"]
    reaction: Annotated[q.Force, "Greatest reaction"]
    governing: Annotated[str, "the traffic that bends a rib most"] = field()  # type: ignore[assignment]
    checks: Checks | None = None  # type: ignore[assignment]
    cross_bars: Annotated[detailing.BarGroup | None, "along the bridge, to spread a wheel"] = None
    structure: Annotated[RibbedDeck | None, "what was judged"] = field(default=None, kw_only=True)

    @property
    def dead_moment(self) -> Annotated[q.Moment, "Moment of the dead load"]:
        return self.dead_load * self.span**2 / 8

    def _headline(self) -> str:
        bars = f"Rib. {self.rib.description} Slab. {self.slab.description}"
        if self.cross_bars is not None:
            bars += f" Across them: {self.cross_bars.description}."
        return bars if self.checks is None or self.passes else f"{bars} {super()._headline()}"

    def _rows(self) -> Iterable[Row]:
        yield "Height of the rib", self.rib.section.height, "size"
        yield f"Moment of the {self.governing}", self.live_moment, "moment"


@q.calculation
def wheel_lines(rib_spacing: _Spacing) -> Annotated[q.Ratio, "on one rib"]:
    """How many lines of wheels one rib carries, with files abreast and the slab hinged on ribs."""
    wheels = np.add.outer(LANE_WIDTH * np.arange(-2, 3), [0, WHEEL_TRACK])
    return float(np.clip(1 - np.abs(wheels) / rib_spacing, 0, None).sum())


@q.calculation
def check(deck: RibbedDeck, *, limits: rules.Limits) -> Deck:
    """Judge a deck under the worst of the crowd and the three convoys, taken alike in every file.

    The greatest dead and live moments are added, wherever they fall.

    >>> from dataclasses import replace
    >>> from handbook.concrete.rules import Limits
    >>> from handbook.structures import girder_bridges
    >>> from handbook.units import MPa
    >>> limits = Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> deck = girder_bridges.design(span=10, limits=limits).structure
    >>> girder_bridges.check(replace(deck, road_thickness=0.6), limits=limits).passes
    False
    """
    span, width, height = deck.span, deck.rib_width, deck.height
    flange, thickness, dead = deck.flange_width, deck.slab.thickness, deck.dead_load
    moments, reactions = _traffic(span, deck.rib_spacing)
    live, governing = load_cases.worst_case(0.0, moments)
    reaction, heaviest = load_cases.worst_case(dead * span / 2, reactions)
    tee = Section.tee(flange, thickness, width, height)
    rib = bending.check(tee, bottom=deck.rib_bars, moment=_rib_moment(deck), limits=limits)
    web = shear.Web(width=width, lever_arm=strips.lever_arm(rib), height=height, limits=limits)
    wings = shear.check_flange(web, shear=reaction, flange_width=flange, flange_thickness=thickness)
    crushing = [shear.check_web(web, shear=reaction), wings]
    found = buckling.of_part("Rib", [*_under(governing, rib.checks), *_under(heaviest, crushing)])

    moment, force = _slab_forces(deck)
    slab = strips.bend(deck.slab, [moment, -moment], limits)
    needed = moment / (strips.lever_arm(slab) * limits.steel)
    across = deck.cross_bars.area if deck.cross_bars else 0.0
    spreads = Check("Cross bars", needed / 2, across, kind="area", article="circular of 1906")
    wheeled = [*slab.checks, strips.check_shear(slab, force, limits), spreads]
    found += buckling.of_part("Slab", _under("11 tf cart beside a 6 tf cart", wheeled))
    left_out = ["stirrups, bond and bearings", "edge ribs", "impact, fatigue and deflection"]
    checks = Checks("The deck", found, left_out)
    results = slab, rib, moment, dead, live, reaction, governing, checks, deck.cross_bars
    return Deck(span, deck.rib_spacing, width, *results, structure=deck)


@q.calculation
def road_deck(
    *,
    span: q.Span,
    limits: rules.Limits,
    rib_spacing: _Spacing = 1.5,
    rib_width: q.Width = 40 * cm,
    height: Annotated[q.Height | None, "of a rib, with the slab"] = None,
    slab_thickness: q.Thickness = 22 * cm,
    road_thickness: _Road = 25 * cm,
    road_weight: _RoadWeight = None,
) -> Deck:
    """The lightest bars for a `RibbedDeck`, judged by `check`.

    `height` includes the slab, and defaults to 25 cm plus an eleventh of the span, rounded up to
    5 cm, which serves to about 24 m.

    >>> from handbook.concrete.rules import Limits
    >>> from handbook.structures import girder_bridges
    >>> from handbook.units import MPa
    >>> limits = Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> deck = girder_bridges.road_deck(span=10, limits=limits)
    >>> deck.passes, deck.governing
    (True, '16 tf wagons')
    """
    bare = RibbedDeck(
        span=span,
        rib_spacing=rib_spacing,
        rib_width=rib_width,
        height=height or round_up(25 * cm + span / 11, 5 * cm),
        rib_bars=None,
        slab=strips.Strip(thickness=slab_thickness, steel=0),
        road_thickness=road_thickness,
        road_weight=road_weight,
    )
    rib_bars, moment = _rib_bars(bare, limits), _slab_forces(bare)[0]
    slab = bending.slab(thickness=slab_thickness, moment=[moment, -moment], limits=limits)
    cross_bars = _cross_bars(slab.bottom) if slab.bottom else None
    built = replace(bare, rib_bars=rib_bars, slab=strips.describe(slab), cross_bars=cross_bars)
    return check(built, limits=limits)


design = road_deck


def _under(case: str, checks: Iterable[Check]) -> list[Check]:
    return [check if check.detailing else replace(check, case=case) for check in checks]


def _cross_bars(main: detailing.BarGroup) -> detailing.BarGroup:
    """The circular spreads a wheel only over a slab with half its main steel across it."""
    diameter = round_up(main.diameter / math.sqrt(2), 2 * mm)
    cover = main.offset + main.diameter / 2
    return detailing.mesh(diameter=diameter, spacing=1 / main.count, cover=cover)


@bending.without_advice()
def _rib_bars(deck: RibbedDeck, limits: rules.Limits) -> detailing.BarGroup | None:
    """The lightest, or a refusal that names a height that carries its own added weight too."""
    height, span = deck.height, deck.span

    def build(depth: float) -> detailing.BarGroup | None:
        return bending.tee(
            flange_width=deck.flange_width,
            flange_thickness=deck.slab.thickness,
            web_width=deck.rib_width,
            height=depth,
            moment=_rib_moment(replace(deck, height=depth)),
            limits=limits,
            most_rows=4,
            compressed_bars=False,
        ).bottom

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


def _rib_moment(deck: RibbedDeck) -> float:
    live = _traffic(deck.span, deck.rib_spacing)[0]
    return deck.dead_load * deck.span**2 / 8 + max(live.values())


@lru_cache(maxsize=16)
def _traffic(span: float, spacing: float) -> tuple[dict[str, float], dict[str, float]]:
    """The moment and the reaction of each alternative, in one rib."""
    share, crowd = wheel_lines(spacing) / 2, bridge_loads.CROWD * spacing
    convoys = {
        "6 tf carts": bridge_loads.carts(span),
        "11 tf cart": bridge_loads.heavy_cart(span),
        "16 tf wagons": bridge_loads.wagons(span),
    }
    moments = {name: share * greatest_moment(each, span) for name, each in convoys.items()}
    reactions = {name: share * greatest_reaction(each, span) for name, each in convoys.items()}
    return moments | {"crowd": crowd * span**2 / 8}, reactions | {"crowd": crowd * span / 2}


def _slab_forces(deck: RibbedDeck) -> tuple[float, float]:
    """4/5 of the simple moment, for continuity, and the shear, as an 11 tf cart passes a 6 tf."""
    spacing, thickness = deck.rib_spacing, deck.slab.thickness
    road, dead = min(deck.road_thickness, deck.paving / WATER), deck.paving
    dead += thickness * CONCRETE_WEIGHT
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
