"""Bunkers and hoppers: grain on sloping walls (Magny 1914, part VII, ch. II).

The grain is at rest, and wall friction does not relieve its vertical pressure.
"""

import math
from dataclasses import KW_ONLY, dataclass
from typing import Annotated

from handbook import InputError, _inputs, quantities as q
from handbook.display import Result
from handbook.reference import CONCRETE_WEIGHT
from handbook.structures.grain_pressure import Cell, Grain

__all__ = ["Bunker", "HopperForces", "bunker", "hopper"]

_Slope = Annotated[q.Angle, "from the horizontal", q.within(0, math.pi / 2, strictly=True)]


@dataclass(frozen=True)
class Bunker(Result):
    """One metre of a bunker's side: an upright wall, then a slope down to the floor."""

    wall_height: Annotated[q.Length, "of the upright wall"]
    depth: Annotated[q.Length, "of the grain"]
    slope: _Slope
    thrust: Annotated[q.Force, "Thrust on the upright wall"]
    moment: Annotated[q.Moment, "Moment at its foot"]
    normal: Annotated[q.Force, "Force square to the slope"]
    along: Annotated[q.Force, "Force down the slope"]
    normal_pressures: Annotated[tuple[float, float], q.Pressure, "at the slope's top and foot"]
    floor_pressure: Annotated[q.Pressure, "Pressure on the floor"]

    def _headline(self) -> str:
        return "One metre of a bunker."


@dataclass(frozen=True)
class HopperForces(Result):
    """At a level cut, from which the whole load hangs. Pulls are sizes.

    `rim_thrust` would squeeze a rim at the cut. `moment` bends a level strip of a pyramid at its
    corners; a cone has none.
    """

    load: Annotated[q.Force, "Load hanging"]
    normal_pressure: Annotated[q.Pressure, "Pressure square to the wall"]
    slope_pull: Annotated[q.LineLoad, "Pull down the slope"]
    hoop_pull: Annotated[q.LineLoad, "Pull round the hopper"]
    rim_thrust: Annotated[q.Force, "Compression in the rim"]
    moment: Annotated[q.Moment, "Moment on one metre"]
    _: KW_ONLY
    width: Annotated[q.Length, "at the cut"] = 0.0
    slope: _Slope = 0.0

    def _headline(self) -> str:
        return "Forces in the wall of a hopper."


@q.calculation
def bunker(
    grain: Grain,
    *,
    wall_height: Annotated[q.Length, "of the upright wall", q.ZERO_OR_MORE],
    depth: Annotated[q.Length, "of the grain"],
    slope: _Slope,
) -> Bunker:
    """A wide bin filled level to `depth`, in Rankine's state of stress.

    >>> from handbook.structures import grain_pressure, hoppers
    >>> from handbook.units import deg
    >>> wheat = grain_pressure.Grain.named("wheat")
    >>> round(hoppers.bunker(wheat, wall_height=2, depth=4, slope=45 * deg).moment)
    4513
    """
    d, k = grain.unit_weight, grain.lateral_ratio
    upright = _inputs.between("wall_height", wall_height, 0, depth, "the whole depth")
    share, thrust = _normal_share(k, slope), k * d * upright**2 / 2
    summed = d * (depth**2 - upright**2) / (2 * math.sin(slope))
    along = summed * (1 - k) * math.sin(slope) * math.cos(slope)
    return Bunker(
        upright,
        depth,
        slope,
        thrust,
        thrust * upright / 3,
        summed * share,
        along,
        (share * d * upright, share * d * depth),
        d * depth,
    )


@q.calculation
def hopper(
    grain: Grain,
    cell: Cell,
    *,
    slope: _Slope,
    top_pressure: Annotated[q.Pressure, "vertical, at the foot of the cell", q.ZERO_OR_MORE],
    thickness: Annotated[q.Thickness, q.ZERO_OR_MORE],
    below: Annotated[q.Length, "from its top to the cut", q.ZERO_OR_MORE] = 0.0,
    fluid: Annotated[bool | None, "whether the grain presses equally every way"] = None,
) -> HopperForces:
    """A cone under a round cell, or a pyramid under a square one, cut `below` its top.

    It runs to a point, and weighs 2,500 kgf/m³. Sideways the grain presses with Rankine's share of
    it, or with all of it if `fluid`, as Magny assumes under a deep cell. Unless told, we take the
    cell as deep if it loads the hopper more than the hopper's own grain does. A pyramid's
    `slope_pull` is a face's mean.

    >>> from handbook.structures import grain_pressure, hoppers
    >>> from handbook.units import cm, deg, kPa
    >>> wheat = grain_pressure.Grain.named("wheat")
    >>> cone = dict(slope=50 * deg, top_pressure=40 * kPa, thickness=15 * cm)
    >>> round(hoppers.hopper(wheat, grain_pressure.Cell.circle(4), **cone).load, -3)
    658000.0
    """
    d = grain.unit_weight
    if cell.length != cell.width:
        raise InputError(f"cell is {cell.length:g} by {cell.width:g} m: expected square or round.")
    shell = CONCRETE_WEIGHT * thickness
    sin, cos, tan = math.sin(slope), math.cos(slope), math.tan(slope)
    height = cell.width / 2 * tan
    below = _inputs.between("below", below, 0, height, "the height of the hopper")
    vertical = top_pressure + d * below
    if fluid is None:
        fluid = top_pressure > d * height / 3
    radius = (height - below) / tan
    per_area = vertical + d * (height - below) / 3 + shell / cos
    slope_pull = per_area * radius / (2 * sin)
    normal = vertical * _normal_share(1.0 if fluid else grain.lateral_ratio, slope)
    outward = normal + shell * cos
    return HopperForces(
        load=per_area * cell.area * (2 * radius / cell.width) ** 2,
        normal_pressure=normal,
        slope_pull=slope_pull,
        hoop_pull=outward * radius / sin,
        rim_thrust=slope_pull * cos * radius,
        moment=0.0 if cell.is_round else outward * (2 * radius) ** 2 / 12,
        width=2 * radius,
        slope=slope,
    )


def _normal_share(lateral_ratio: float, slope: float) -> float:
    return math.cos(slope) ** 2 + lateral_ratio * math.sin(slope) ** 2
