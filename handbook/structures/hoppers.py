"""Bunkers and hoppers: grain on sloping walls (Magny 1914, part VII, ch. II).

The grain is at rest, and wall friction does not relieve its vertical pressure. A `slope` is
measured from the horizontal.
"""

import math
from dataclasses import dataclass

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE, SPAN
from handbook.display import Result, Row
from handbook.reference import CONCRETE_WEIGHT
from handbook.structures.grain_pressure import Cell, Grain

__all__ = ["Bunker", "HopperForces", "bunker", "hopper"]


@dataclass(frozen=True)
class Bunker(Result):
    """One metre of a bunker's side: an upright wall, then a slope down to the floor.

    `thrust` and `moment` belong to the upright wall. `normal` and `along` are the whole forces on
    the slope, and `normal_pressures` those at its top and its foot.
    """

    wall_height: float
    depth: float
    slope: float
    thrust: float
    moment: float
    normal: float
    along: float
    normal_pressures: tuple[float, float]
    floor_pressure: float

    def _headline(self) -> str:
        return "One metre of a bunker."

    def _rows(self) -> list[Row]:
        return [
            ("Thrust on the upright wall", self.thrust, "force"),
            ("Moment at its foot", self.moment, "moment"),
            ("Force square to the slope", self.normal, "force"),
            ("Force down the slope", self.along, "force"),
            ("Pressure on the floor", self.floor_pressure, "pressure"),
        ]


@dataclass(frozen=True)
class HopperForces(Result):
    """At a level cut, from which the whole `load` hangs. Pulls are sizes, in N per metre of wall.

    `slope_pull` runs down the wall and `hoop_pull` round it. `rim_thrust` (N) would squeeze a rim
    at the cut. `moment` bends a level strip of a pyramid at its corners; a cone has none.
    """

    load: float
    normal_pressure: float
    slope_pull: float
    hoop_pull: float
    rim_thrust: float
    moment: float

    def _headline(self) -> str:
        return "Forces in the wall of a hopper."

    def _rows(self) -> list[Row]:
        return [
            ("Load hanging", self.load, "force"),
            ("Pressure square to the wall", self.normal_pressure, "pressure"),
            ("Pull down the slope", self.slope_pull, "line load"),
            ("Pull round the hopper", self.hoop_pull, "line load"),
            ("Compression in the rim", self.rim_thrust, "force"),
            ("Moment on one metre", self.moment, "moment"),
        ]


def bunker(grain: Grain, *, wall_height: float, depth: float, slope: float) -> Bunker:
    """A wide bin filled level to `depth`, in Rankine's state of stress."""
    d, k = _inputs.instance("grain", grain, Grain).unit_weight, grain.lateral_ratio
    depth = _inputs.positive("depth", depth, SPAN)
    upright = _inputs.between("wall_height", wall_height, 0, depth, "the whole depth")
    slope = _inputs.angle("slope", slope, 0, math.pi / 2, inclusive=False)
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


def hopper(
    grain: Grain,
    cell: Cell,
    *,
    slope: float,
    top_pressure: float,
    thickness: float,
    below: float = 0.0,
    fluid: bool | None = None,
) -> HopperForces:
    """A cone under a round cell, or a pyramid under a square one, cut `below` its top.

    It runs to a point, and weighs 2,500 kgf/m³. `top_pressure` is the vertical pressure at the
    foot of the cell. Sideways the grain presses with Rankine's share of it, or with all of it if
    `fluid`, as Magny assumes under a deep cell. Unless told, we take the cell as deep if it loads
    the hopper more than the hopper's own grain does. A pyramid's `slope_pull` is a face's mean.
    """
    d = _inputs.instance("grain", grain, Grain).unit_weight
    if _inputs.instance("cell", cell, Cell).length != cell.width:
        raise InputError(f"cell is {cell.length:g} by {cell.width:g} m: expected square or round.")
    slope = _inputs.angle("slope", slope, 0, math.pi / 2, inclusive=False)
    shell = CONCRETE_WEIGHT * _inputs.non_negative("thickness", thickness, SECTION_SIZE)
    sin, cos, tan = math.sin(slope), math.cos(slope), math.tan(slope)
    height = cell.width / 2 * tan
    below = _inputs.between("below", below, 0, height, "the height of the hopper")
    vertical = _inputs.non_negative("top_pressure", top_pressure) + d * below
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
    )


def _normal_share(lateral_ratio: float, slope: float) -> float:
    return math.cos(slope) ** 2 + lateral_ratio * math.sin(slope) ** 2
