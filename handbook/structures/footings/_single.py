"""Footings under one wall or one column. See `footings`."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import SPAN
from handbook.checks import Checks
from handbook.concrete import design, rules
from handbook.display import Result
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import base_pressure
from handbook.structures import anchorage
from handbook.structures.footings._footing import (
    NOT_CHECKED,
    STEP,
    ColumnSide,
    Footing,
    Ground,
    check_bearing,
    check_ground,
    check_punching,
    require_cover,
    sized,
    spare,
)
from handbook.structures.sizes import round_up
from handbook.units import mm

_LARGEST_BAR = 25 * mm
_Load = Annotated[q.Force, "brought by the column"]


@dataclass(frozen=True)
class PadMoments(Result):
    """Three estimates of the moment in a square pad, as a mean per metre of its side."""

    slab_analogy: Annotated[q.Moment, "As a slab on four sides"]
    trapezium: Annotated[q.Moment, "As four separate trapezia"]
    whole_section: Annotated[q.Moment, "By statics, on a cut along the column's face"]

    def _headline(self) -> str:
        return "Mean moment on one metre of the pad."


@q.calculation
def rankine_bearing(
    *,
    unit_weight: Annotated[q.UnitWeight, "of the soil"],
    angle_of_repose: Annotated[q.Angle, "φ, of the soil", q.within(0, math.pi / 3)],
    depth: Annotated[q.Length, "of the base below the ground", q.ZERO_OR_MORE],
) -> Annotated[q.Stress, "what the soil bears"]:
    """d h tan⁴(45° + φ/2), for a soil without cohesion."""
    return unit_weight * depth * math.tan(math.pi / 4 + angle_of_repose / 2) ** 4


@q.calculation
def strip(
    *,
    line_load: Annotated[q.LineLoad, "brought by the wall"],
    wall_thickness: Annotated[q.Size, "at its foot"],
    thickness: q.Thickness,
    allowable_pressure: Ground,
    limits: rules.Limits,
    cover: q.Cover = 40 * mm,
) -> Footing:
    """Two cantilevers from the faces of a wall.

    >>> from handbook.concrete import rules
    >>> from handbook.structures import footings
    >>> limits = rules.Limits(concrete=5e6, steel=120e6)
    >>> wall = dict(line_load=300e3, wall_thickness=0.4)
    >>> footings.strip(**wall, thickness=0.4, allowable_pressure=200e3, limits=limits).length
    1.6
    """
    load, wall = line_load, wall_thickness
    require_cover(cover)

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
        return Footing(
            length,
            1.0,
            height,
            ground.demand,
            net,
            moment,
            bars,
            checks,
            bond=bond,
            column_side=wall,
        )

    return sized(build, thickness, allowable_pressure)


@q.calculation
def pad_moments(
    *,
    load: _Load,
    side: Annotated[q.Length, "of the pad"],
    column_side: Annotated[ColumnSide, q.ZERO_OR_MORE],
) -> PadMoments:
    """Magny's two rules for a square pad, and the moment that equilibrium requires.

    >>> from handbook.structures import footings
    >>> round(footings.pad_moments(load=400e3, side=2, column_side=0.4).whole_section)
    32000
    """
    column = _inputs.between("column_side", column_side, 0, side, "the side of the pad")
    net = load / side**2
    return PadMoments(
        net * side**2 / 8 * rules.two_way_factor(span=side, other_span=side),
        net * (side - column) ** 2 * (2 * side + column) / (24 * side),
        net * (side - column) ** 2 / 8,
    )


@q.calculation
def pad(
    *,
    load: _Load,
    column_side: ColumnSide,
    thickness: q.Thickness,
    allowable_pressure: Ground,
    limits: rules.Limits,
    cover: q.Cover = 40 * mm,
    moment: Annotated[q.Moment, "about one axis of the base"] = 0.0,
    cross_moment: Annotated[q.Moment, "about the other"] = 0.0,
) -> Footing:
    """A square pad under a square column, with the same bars both ways.

    They are designed for the `whole_section` moment, as an inner layer lying on 25 mm bars.
    Magny asks for a punching check but gives no rule: we apply article 6 on a square half the
    effective depth outside the column.

    Moments make the pressure uneven. The pad grows until the ground bears its peak and half the
    base or more is in contact.

    >>> from handbook.concrete import rules
    >>> from handbook.structures import footings
    >>> limits = rules.Limits(concrete=5e6, steel=120e6)
    >>> column = dict(load=400e3, column_side=0.4)
    >>> found = footings.pad(**column, thickness=0.5, allowable_pressure=200e3, limits=limits)
    >>> found.length, found.passes, found.governing.name
    (1.5, True, 'Steel')
    """
    column, couples = column_side, (abs(moment), abs(cross_moment))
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
        return Footing(
            side,
            side,
            height,
            ground.demand,
            net,
            worst,
            bars,
            checks,
            bond=bond,
            column_side=column,
        )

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
    ground = np.array([base.beyond(np.array([-column / 2, *cut])) for cut in cuts]) / side
    forces, moments = (ground - [own * overhang, own * overhang**2 / 2]).T.tolist()
    return forces, moments
