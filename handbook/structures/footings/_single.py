"""The design of footings under one wall or one column. See `footings`."""

import math
from dataclasses import dataclass, replace
from typing import Annotated

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import SPAN
from handbook.concrete import design, rules
from handbook.display import Result
from handbook.structures import strips
from handbook.structures.footings._check import LEAST_CONTACT, cantilevers, check, pressure_under
from handbook.structures.footings._footing import (
    STEP,
    ColumnSide,
    Footing,
    Ground,
    SpreadFooting,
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
    require_cover(cover)

    def build(height: float) -> Footing:
        length = round_up(max(line_load / spare(allowable_pressure, height), wall_thickness), STEP)
        bare = SpreadFooting(
            length=length,
            width=1.0,
            thickness=height,
            column_side=wall_thickness,
            steel=0.0,
            cover=cover,
            under_wall=True,
        )
        return _reinforced(bare, line_load, (0.0, 0.0), allowable_pressure, limits)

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

    They are designed for the `whole_section` moment, as an inner layer lying on 25 mm bars, and
    the result is that of `check`.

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
    couples = abs(moment), abs(cross_moment)

    def build(height: float) -> Footing:
        least = round_up(
            max(math.sqrt(load / spare(allowable_pressure, height)), column_side), STEP
        )
        for step in range(round(least / STEP), round(SPAN.high / STEP)):
            side = round(step * STEP, 6)
            base = pressure_under(side, side, height, load, couples)
            if base is None or base.contact_share < LEAST_CONTACT:
                continue
            if base.greatest <= allowable_pressure * (1 + 1e-9):
                bare = SpreadFooting(
                    length=side,
                    width=side,
                    thickness=height,
                    column_side=column_side,
                    steel=0.0,
                    cover=cover,
                    outer_layer=_LARGEST_BAR,
                )
                return _reinforced(bare, load, couples, allowable_pressure, limits)
        raise InputError(f"No pad under {SPAN.high:g} m across can spread this load.")

    return sized(build, thickness, allowable_pressure)


def _reinforced(
    bare: SpreadFooting,
    load: float,
    couples: tuple[float, float],
    allowed: float,
    limits: rules.Limits,
) -> Footing:
    base = pressure_under(bare.length, bare.width, bare.thickness, load, couples)
    assert base is not None  # the sizes were chosen for it
    moments, cover = cantilevers(bare, base)[1], bare.strip.cover
    bars = strips.describe(
        design.slab(thickness=bare.thickness, moment=moments, limits=limits, cover=cover)
    )
    built = replace(
        bare,
        steel=bars.steel,
        top_steel=bars.top_steel,
        bar_diameter=bars.bar_diameter,
        top_bar_diameter=bars.top_bar_diameter,
    )
    loads = {"axial": load, "moment": couples[0], "cross_moment": couples[1]}
    return check(built, **loads, allowable_pressure=allowed, limits=limits)
