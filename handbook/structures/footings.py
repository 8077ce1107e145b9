"""Rankine's bearing pressure, and strip, pad and combined footings (Magny 1914, part V, ch. I).

A footing is rigid and of even thickness, and the ground presses evenly on it. Its own weight
counts on the ground but bends nothing; earth on top of it is left out. Sizes are rounded up to
5 cm. Bond and settlement are not checked. For an eccentric load, see `statics.base_pressure`.
"""

import math
from dataclasses import dataclass

from handbook import InputError, _inputs, statics
from handbook._inputs import SECTION_SIZE, SPAN, STRENGTH, UNIT_WEIGHT
from handbook.checks import Check, Checks
from handbook.concrete import design, rules
from handbook.display import Result, Row, quantity
from handbook.reference import CONCRETE_WEIGHT
from handbook.structures.sizes import round_up
from handbook.units import cm, mm

__all__ = [
    "CombinedFooting",
    "Footing",
    "PadMoments",
    "combined",
    "pad",
    "pad_moments",
    "rankine_bearing",
    "strip",
]

_STEP = 5 * cm
_LARGEST_BAR = 25 * mm


@dataclass(frozen=True, eq=False)
class Footing(Result):
    """A footing that spans along its `length`; a strip is one metre of wall in `width`.

    The ground carries `pressure`, of which `net_pressure` bends the footing. `moment` is the
    greatest in size. It and the bars of `design` are per metre, except in a combined footing.
    `checks` holds "Ground", "Concrete", "Steel", "Cover", "Shear" and, for a pad, "Punching".
    """

    length: float
    width: float
    thickness: float
    pressure: float
    net_pressure: float
    moment: float
    design: design.Design
    checks: Checks

    def _headline(self) -> str:
        failed = ", ".join(check.name.lower() for check in self.checks if not check)
        return self.design.description + (f" Fails: {failed}." if failed else " The checks pass.")

    def _rows(self) -> list[Row]:
        return [
            ("Length", self.length, "length"),
            ("Width", self.width, "length"),
            ("Pressure on the ground", self.pressure, "stress"),
            ("Net pressure", self.net_pressure, "stress"),
            ("Moment", self.moment, "moment"),
        ]


@dataclass(frozen=True, eq=False)
class CombinedFooting(Footing):
    """Its `response` is that of a beam, with x from the boundary and the `columns` as supports."""

    columns: tuple[float, float]
    response: statics.Response


@dataclass(frozen=True)
class PadMoments(Result):
    """Three estimates of the moment in a square pad, as a mean per metre of its side."""

    slab_analogy: float
    trapezium: float
    whole_section: float

    def _headline(self) -> str:
        return "Mean moment on one metre of the pad."

    def _rows(self) -> list[Row]:
        return [
            ("As a slab on four sides", self.slab_analogy, "moment"),
            ("As four separate trapezia", self.trapezium, "moment"),
            ("By statics, on a cut along the column's face", self.whole_section, "moment"),
        ]


def rankine_bearing(*, unit_weight: float, angle_of_repose: float, depth: float) -> float:
    """d h tan⁴(45° + φ/2), in Pa: what a soil without cohesion bears at that `depth`."""
    weight = _inputs.positive("unit_weight", unit_weight, UNIT_WEIGHT)
    slope = _inputs.angle("angle_of_repose", angle_of_repose, 0, math.pi / 3)
    surcharge = weight * _inputs.non_negative("depth", depth, SPAN)
    return surcharge * math.tan(math.pi / 4 + slope / 2) ** 4


def strip(
    *,
    line_load: float,
    wall_thickness: float,
    thickness: float,
    allowable_pressure: float,
    limits: rules.Limits,
    cover: float = 40 * mm,
) -> Footing:
    """Two cantilevers from the faces of a wall that brings `line_load` (N/m)."""
    load = _inputs.positive("line_load", line_load)
    wall = _inputs.positive("wall_thickness", wall_thickness, SECTION_SIZE)
    length = round_up(max(load / _spare(allowable_pressure, thickness), wall), _STEP)
    net, overhang = load / length, (length - wall) / 2
    moment = net * overhang**2 / 2
    bars = design.slab(thickness=thickness, moment=moment, limits=limits, cover=cover)
    shear = rules.check_shear(
        shear=net * overhang, width=1.0, lever_arm=bars.lever_arm, limits=limits
    )
    ground = _ground(net, thickness, allowable_pressure)
    checks = Checks("Strip footing", [ground, *bars.checks, shear])
    return Footing(length, 1.0, thickness, ground.demand, net, moment, bars, checks)


def pad_moments(*, load: float, side: float, column_side: float) -> PadMoments:
    """Magny's two rules for a square pad, and the moment that equilibrium requires."""
    side = _inputs.positive("side", side, SPAN)
    column = _inputs.between("column_side", column_side, 0, side, "the side of the pad")
    net = _inputs.positive("load", load) / side**2
    return PadMoments(
        net * side**2 / 8 * rules.two_way_factor(span=side, other_span=side),
        net * (side - column) ** 2 * (2 * side + column) / (24 * side),
        net * (side - column) ** 2 / 8,
    )


def pad(
    *,
    load: float,
    column_side: float,
    thickness: float,
    allowable_pressure: float,
    limits: rules.Limits,
    cover: float = 40 * mm,
) -> Footing:
    """A square pad under a square column, with the same bars both ways.

    They are designed for the `whole_section` moment, as an inner layer lying on 25 mm bars.
    Magny asks for a punching check but gives no rule: we apply article 6 on a square half the
    effective depth outside the column.
    """
    load = _inputs.positive("load", load)
    column = _inputs.positive("column_side", column_side, SECTION_SIZE)
    side = round_up(max(math.sqrt(load / _spare(allowable_pressure, thickness)), column), _STEP)
    net = load / side**2
    moment = pad_moments(load=load, side=side, column_side=min(column, side)).whole_section
    covered = rules.check_cover(cover)
    bars = design.slab(
        thickness=thickness, moment=moment, limits=limits, cover=cover + _LARGEST_BAR
    )
    shear = rules.check_shear(
        shear=net * (side - column) / 2, width=1.0, lever_arm=bars.lever_arm, limits=limits
    )
    plug = min(column + bars.depth, side)
    stress = net * (side**2 - plug**2) / (4 * plug * bars.lever_arm)
    punching = Check("Punching", stress, limits.shear, kind="stress", article="article 6")
    ground = _ground(net, thickness, allowable_pressure)
    bending = [bars.checks["Concrete"], bars.checks["Steel"], covered]
    checks = Checks("Pad footing", [ground, *bending, shear, punching])
    return Footing(side, side, thickness, ground.demand, net, moment, bars, checks)


def combined(
    *,
    outer_load: float,
    inner_load: float,
    spacing: float,
    edge_distance: float,
    thickness: float,
    allowable_pressure: float,
    limits: rules.Limits,
    cover: float = 40 * mm,
) -> CombinedFooting:
    """A rectangle centred under two columns, the outer one `edge_distance` from a boundary.

    The columns are point loads `spacing` apart. Only the lengthwise bars are designed, and a
    failed "Shear" calls for stirrups.
    """
    outer = _inputs.positive("outer_load", outer_load)
    total = outer + _inputs.positive("inner_load", inner_load)
    first = _inputs.positive("edge_distance", edge_distance, SPAN)
    second = first + _inputs.positive("spacing", spacing, SPAN)
    length = 2 * (outer * first + inner_load * second) / total
    if length <= second * (1 + 1e-9):
        raise InputError(
            f"A rectangle centred on the resultant ends {quantity(length, 'length')} from the "
            f"boundary, short of the inner column at {quantity(second, 'length')}. The outer "
            "column is too heavy: it needs a footing that widens toward the boundary."
        )
    width = round_up(total / (_spare(allowable_pressure, thickness) * length), _STEP)
    beam = statics.Beam(spans=[first, spacing, length - second], left="free", right="free")
    response = beam.solve([statics.Uniform(-total / length)])
    moments = [response.least("moment").value, response.greatest("moment").value]
    bars = design.rectangle(
        width=width, height=thickness, moment=moments, limits=limits, cover=cover
    )
    force = max(response.greatest("shear").value, -response.least("shear").value)
    shear = rules.check_shear(shear=force, width=width, lever_arm=bars.lever_arm, limits=limits)
    net = total / (length * width)
    ground = _ground(net, thickness, allowable_pressure)
    checks = Checks("Combined footing", [ground, *bars.checks, shear])
    return CombinedFooting(
        length,
        width,
        thickness,
        ground.demand,
        net,
        max(moments, key=abs),
        bars,
        checks,
        (first, second),
        response,
    )


def _spare(allowable_pressure: float, thickness: float) -> float:
    """What the ground can still take once it carries the footing itself."""
    allowed = _inputs.positive("allowable_pressure", allowable_pressure, STRENGTH)
    own = CONCRETE_WEIGHT * _inputs.positive("thickness", thickness, SECTION_SIZE)
    if own >= allowed:
        raise InputError(
            f"allowable_pressure = {quantity(allowed, 'pressure')}: the footing's own weight, "
            f"{quantity(own, 'pressure')}, uses it all. Make it thinner, or use piles."
        )
    return allowed - own


def _ground(net: float, thickness: float, allowed: float) -> Check:
    return Check("Ground", net + CONCRETE_WEIGHT * thickness, allowed, kind="stress")
