"""The push and the resistance of a soil without cohesion (Magny 1914, part VII, ch. I).

Forces are for one metre of wall. The foot of the wall's back is the origin, and the soil lies
toward +x. `slope` is positive if the ground rises away from the wall, and `batter` if the back
leans away from the soil, which then rests on it. A coefficient K gives the force K γ h² / 2.

Slip surfaces are planes. That overrates the `passive` resistance, by a lot once the wall friction
passes about a third of the soil's angle.
"""

import math
import warnings
from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import UNIT_WEIGHT, Array
from handbook.display import Result, Row, in_both, quantity
from handbook.reference import WATER
from handbook.structures.earth_pressure._wedges import Wedges
from handbook.units import deg

__all__ = ["Surcharge", "Thrust", "coulomb", "rankine", "trial_wedges"]

_JAMMED = (
    "No plane wedge can be pushed out, so the method gives no passive resistance: friction_angle "
    "+ wall_friction + slope - batter must stay below 90°. Neglect the wall friction."
)
_OVERSTATED = (
    "With wall_friction above a third of the soil's angle the true slip surface curves, and a "
    "plane wedge overstates the passive resistance, up to several times. Neglect the wall friction."
)


@dataclass(frozen=True)
class Surcharge:
    """A `pressure` (Pa, on plan) from `start` to `end`, in metres behind the wall's crest."""

    pressure: float
    _: KW_ONLY
    start: float = 0.0
    end: float = math.inf

    def __post_init__(self) -> None:
        start = _inputs.non_negative("start", self.start)
        end = _inputs.number("end", self.end, infinite=True)
        if end <= start:
            raise InputError(f"end = {end:g}: expected more than start, {start:g}.")
        pressure = _inputs.non_negative("pressure", self.pressure)
        _inputs.store(self, pressure=pressure, start=start, end=end)


@dataclass(frozen=True, eq=False)
class Thrust(Result):
    """The soil's `force` (N/m), at `inclination` below the horizontal and `lever` above the foot.

    The `water_force` comes on top, square to the wall, at a third of the `water_level`.
    `horizontal` and `vertical` (downward) include both. The governing `wedge` is a polygon from
    the foot, on a plane at `plane_angle`; its `weight` includes surcharges, less buoyancy.
    `trials` has a row (angle, force) for each plane tried, and `surface` is the ground line.
    A passive force is `overstated` if the wall is too rough for a plane wedge to be trusted.
    """

    force: float
    inclination: float
    lever: float
    water_force: float
    water_level: float
    horizontal: float
    vertical: float
    plane_angle: float
    weight: float
    wedge: Array
    trials: Array
    surface: Array
    surcharges: tuple[Surcharge, ...]
    passive: bool
    overstated: bool = False

    def _headline(self) -> str:
        kind = "Passive resistance" if self.passive else "Active thrust"
        found = f"{kind}, on a plane at {quantity(self.plane_angle, 'angle', digits=3)}."
        return f"{found} {_OVERSTATED}" if self.overstated else found

    def _rows(self) -> list[Row]:
        return [
            ("Force of the soil", self.force, "line load"),
            ("Its height above the foot", self.lever, "length"),
            ("Force of the water", self.water_force, "line load"),
            ("Horizontal, in all", self.horizontal, "line load"),
            ("Downward, in all", self.vertical, "line load"),
        ]


def rankine(friction_angle: float, *, slope: float = 0.0, passive: bool = False) -> float:
    """K on a vertical plane, for a force parallel to the ground. Level ground gives table 71."""
    friction_angle, slope, *_ = _angles(friction_angle, slope, 0.0, 0.0)
    cosine = math.cos(slope)
    root = math.sqrt(max(cosine**2 - math.cos(friction_angle) ** 2, 0)) * (-1 if passive else 1)
    return cosine * (cosine - root) / (cosine + root)


def coulomb(
    friction_angle: float,
    *,
    wall_friction: float = 0.0,
    slope: float = 0.0,
    batter: float = 0.0,
    passive: bool = False,
) -> float:
    """K under plane ground, for a force at the angle `wall_friction` to the wall's normal.

    It warns if a `passive` K is for a wall too rough for a plane wedge to be trusted.
    """
    soil, slope, wall, batter = _angles(friction_angle, slope, wall_friction, batter)
    if passive and soil + wall + slope - batter >= math.pi / 2 - 1e-6:
        raise InputError(_JAMMED)
    if passive and _too_rough(wall, soil):
        warnings.warn(_OVERSTATED, stacklevel=2)
    sign = -1 if passive else 1
    tilt = math.cos(batter + sign * wall)
    n = math.sin(soil + wall) * math.sin(soil - sign * slope) / (tilt * math.cos(batter - slope))
    root = 1 + sign * math.sqrt(max(n, 0))
    return (math.cos(soil - sign * batter) / (math.cos(batter) * root)) ** 2 / tilt


def trial_wedges(
    *,
    height: float,
    unit_weight: float,
    friction_angle: float,
    wall_friction: float = 0.0,
    batter: float = 0.0,
    ground: ArrayLike = (),
    slope: float = 0.0,
    surcharges: Surcharge | Iterable[Surcharge] = (),
    water_level: float = 0.0,
    saturated_weight: float | None = None,
    passive: bool = False,
) -> Thrust:
    """The greatest push of any wedge, or if `passive` the least resistance.

    The ground runs from the crest through the points of `ground`, each (distance behind the crest,
    rise above it), and goes on for ever at `slope`. Still water stands `water_level` above the
    foot; below it the soil keeps its angle, and weighs `saturated_weight` (by default
    `unit_weight`) less the water. The `lever` comes from repeating the search down the wall.
    """
    height = _inputs.positive("height", height, _inputs.STRUCTURE_SIZE)
    unit_weight = _inputs.positive("unit_weight", unit_weight, UNIT_WEIGHT)
    soil, slope, wall, batter = _angles(friction_angle, slope, wall_friction, batter)
    level = _inputs.between("water_level", water_level, 0, height, "the wall's height")
    wet = unit_weight if saturated_weight is None else saturated_weight
    wet = _inputs.positive("saturated_weight", wet, UNIT_WEIGHT)
    if level and wet <= WATER:
        raise InputError(
            f"saturated_weight = {in_both(wet, 'unit weight')}: expected more than water, "
            f"{in_both(WATER, 'unit weight')}."
        )
    loads = _inputs.list_of("surcharges", surcharges, Surcharge)
    surface, carried = _surface(ground, slope, soil, loads, reach=1e7 * height)
    crest, sign = np.array([-height * math.tan(batter), height]), -1 if passive else 1
    relief = unit_weight - wet + WATER
    wedges = Wedges(surface + crest, carried, unit_weight, relief, level, soil, wall, batter, sign)

    low, high = wedges.bounds()
    feet = np.linspace(0, 1, 32, endpoint=False)[:, None] * crest
    forces, angles = wedges.governing(feet)
    if high <= low or not np.isfinite(forces).all():
        raise InputError(_JAMMED)
    force, inclination = float(forces[0]), batter + sign * wall
    # The moment about the foot is the integral of the force over the depth: Simpson's rule.
    lever = height / 96 * (force + 4 * forces[1::2].sum() + 2 * forces[2::2].sum()) / force
    tried = np.sort(np.append(np.linspace(low, high, 181), angles[0]))
    pushes, weights, outcrops = (each[0] for each in wedges.forces(feet[:1], tried[None]))
    best = int(np.searchsorted(tried, angles[0]))
    top = wedges.surface[wedges.surface[:, 0] < outcrops[best, 0]]
    water = WATER * level**2 / 2
    return Thrust(
        force,
        inclination,
        float(lever),
        water / math.cos(batter),
        level,
        force * math.cos(inclination) + water,
        force * math.sin(inclination) + water * math.tan(batter),
        float(angles[0]),
        float(weights[best]),
        np.vstack([feet[0], top, outcrops[best]]),
        np.column_stack([tried, pushes])[np.isfinite(pushes)],
        wedges.surface,
        loads,
        bool(passive),
        bool(passive) and _too_rough(wall, soil),
    )


def _too_rough(wall_friction: float, friction_angle: float) -> bool:
    return wall_friction > friction_angle / 3 + 1e-9


def _angles(soil: float, slope: float, wall: float, batter: float) -> tuple[float, ...]:
    soil = _inputs.angle("friction_angle", soil, 1 * deg, 55 * deg)
    slope = _inputs.angle("slope", slope, -math.pi / 2, math.pi / 2)
    _must_stand("The ground", slope, soil)
    wall = _inputs.angle("wall_friction", wall, 0, soil)
    return soil, slope, wall, _inputs.angle("batter", batter, -30 * deg, 30 * deg)


def _must_stand(what: str, slope: float, friction_angle: float) -> None:
    if abs(slope) > friction_angle + 1e-9:
        raise InputError(
            f"{what} slopes at {quantity(abs(slope), 'angle')}, steeper than the soil's "
            f"friction_angle of {quantity(friction_angle, 'angle')}, so it cannot stand. Flatten "
            "the slope, or use a coarser fill."
        )


def _surface(
    ground: ArrayLike, slope: float, soil: float, loads: tuple[Surcharge, ...], reach: float
) -> tuple[Array, Array]:
    """Points from the crest, with one at each edge of a load, and the load up to each."""
    points = _inputs.array("ground", ground)
    if points.size and (points.ndim != 2 or points.shape[1] != 2):
        raise InputError(f"ground has shape {points.shape}: expected (distance, rise) pairs.")
    points = points.reshape(-1, 2)
    if not len(points) or points[0].any():
        points = np.vstack([[0, 0], points])
    for (run, rise), (x, _) in zip(np.diff(points, axis=0), points[1:], strict=True):
        if run <= 0:
            raise InputError(f"ground has a point at {x:g} m: expected distances rising from 0.")
        _must_stand(f"The ground before {x:g} m", math.atan2(rise, run), soil)
    points = np.vstack([points, points[-1] + [reach, reach * math.tan(slope)]])
    edges = [edge for load in loads for edge in (load.start, load.end) if edge < reach]
    x = np.union1d(points[:, 0], edges)
    carried = np.zeros_like(x)
    for load in loads:
        carried += load.pressure * (x.clip(load.start, load.end) - load.start)
    return np.column_stack([x, np.interp(x, *points.T)]), carried
