"""Rankine's bearing pressure, and strip, pad and combined footings (Magny 1914, part V, ch. I).

A footing is rigid and of even thickness, and the ground's pressure is linear. Its own weight
counts on the ground but bends nothing; earth on top of it is left out. Sizes are rounded up to
5 cm.
"""

import math
from dataclasses import dataclass

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE, SPAN, UNIT_WEIGHT
from handbook.checks import Checks
from handbook.concrete import design, rules
from handbook.display import Result, Row
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import base_pressure
from handbook.structures import anchorage
from handbook.structures.footings._combined import CombinedFooting, combined
from handbook.structures.footings._footing import (
    NOT_CHECKED,
    STEP,
    Footing,
    check_bearing,
    check_ground,
    check_punching,
    require_rules,
    sized,
    spare,
)
from handbook.structures.sizes import round_up
from handbook.units import mm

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

_LARGEST_BAR = 25 * mm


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
    require_rules(limits, cover)

    def build(height: float) -> Footing:
        length = round_up(max(load / spare(allowable_pressure, height), wall), STEP)
        net, overhang = load / length, max(length - wall, 0.0) / 2
        moment = net * overhang**2 / 2
        bars = design.slab(thickness=height, moment=moment, limits=limits, cover=cover)
        force = net * overhang
        shear = rules.check_shear(shear=force, width=1.0, lever_arm=bars.lever_arm, limits=limits)
        ground = check_ground(net, height, allowable_pressure)
        bearing = check_bearing(load / wall, min(length, wall + height) / wall, limits)
        bond = anchorage.check_bond([(bars, force)], limits)
        left_out = [*NOT_CHECKED, "a load off centre", "bending along the wall"]
        left_out.append(anchorage.left_out(bond))
        checks = Checks("Strip footing", [ground, *bars.checks, shear, bearing], left_out)
        return Footing(length, 1.0, height, ground.demand, net, moment, bars, checks, bond=bond)

    return sized(build, thickness, allowable_pressure)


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
    moment: float = 0.0,
    cross_moment: float = 0.0,
) -> Footing:
    """A square pad under a square column, with the same bars both ways.

    They are designed for the `whole_section` moment, as an inner layer lying on 25 mm bars.
    Magny asks for a punching check but gives no rule: we apply article 6 on a square half the
    effective depth outside the column.

    `moment` and `cross_moment` (N·m, about the two axes of the base) make the pressure uneven. The
    pad grows until the ground bears its peak and half the base or more is in contact.
    """
    load = _inputs.positive("load", load)
    column = _inputs.positive("column_side", column_side, SECTION_SIZE)
    couples = (
        abs(_inputs.number("moment", moment)),
        abs(_inputs.number("cross_moment", cross_moment)),
    )
    _inputs.instance("limits", limits, rules.Limits)
    covered = rules.check_cover(cover)
    left_out = [*NOT_CHECKED, "sliding" if any(couples) else "a load off centre"]

    def build(height: float) -> Footing:
        base = _base(load, couples, column, height, allowable_pressure)
        side, own = base.length, CONCRETE_WEIGHT * height
        forces, moments = _cantilevers(base, column, own)
        worst = max(moments)
        bars = design.slab(
            thickness=height,
            moment=[worst, min(moments)],
            limits=limits,
            cover=cover + _LARGEST_BAR,
        )
        force = max(map(abs, forces))
        shear = rules.check_shear(shear=force, width=1.0, lever_arm=bars.lever_arm, limits=limits)
        plug = min(column + bars.depth, side)
        # Shear round the plug, whose plastic modulus is 1.5 plug², passes 0.6 of a moment.
        pushed = load - (float(base.at(0, 0)) - own) * plug**2 + 1.6 * sum(couples) / plug
        found = [
            ground := check_ground(base.greatest - own, height, allowable_pressure),
            bars.checks["Concrete"],
            bars.checks["Steel"],
            covered,
            shear,
            check_punching(max(pushed, 0.0) / (4 * plug * bars.lever_arm), limits),
            check_bearing(
                (load + 6 * sum(couples) / column) / column**2,
                (min(side, column + height) / column) ** 2,
                limits,
            ),
        ]
        bond = anchorage.check_bond([(bars, force)], limits)
        checks = Checks("Pad footing", found, [*left_out, anchorage.left_out(bond)])
        net = base.greatest - own
        return Footing(side, side, height, ground.demand, net, worst, bars, checks, bond=bond)

    return sized(build, thickness, allowable_pressure)


def _base(
    load: float, couples: tuple[float, float], column: float, thickness: float, allowed: float
) -> base_pressure.BiaxialPressure:
    """The pressure under the smallest square that will do."""
    least = round_up(max(math.sqrt(load / spare(allowed, thickness)), column), STEP)
    for step in range(round(least / STEP), round(SPAN.high / STEP)):
        side = round(step * STEP, 6)
        axial = load + CONCRETE_WEIGHT * thickness * side**2
        if max(couples) < 0.4 * side * axial:
            base = base_pressure.biaxial(
                length=side, width=side, axial=axial, moment=couples[0], cross_moment=couples[1]
            )
            if base.contact_share >= 0.5 and base.greatest <= allowed * (1 + 1e-9):
                return base
    raise InputError(f"No pad under {SPAN.high:g} m across can spread this load.")


def _cantilevers(
    base: base_pressure.BiaxialPressure, column: float, own: float
) -> tuple[list[float], list[float]]:
    """The mean shear and moment on a metre of the cut along each of the column's four faces."""
    side, overhang = base.length, (base.length - column) / 2
    if overhang < 1e-6:
        return [0.0], [0.0]
    cuts = [(1, 0), (-1, 0), (0, 1), (0, -1)]
    ground = np.array([base._beyond(np.array([-column / 2, *cut])) for cut in cuts]) / side
    forces, moments = (ground - [own * overhang, own * overhang**2 / 2]).T.tolist()
    return forces, moments
