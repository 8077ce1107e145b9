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
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.display import Result, in_both, quantity
from handbook.reference import WATER
from handbook.structures.earth_wedges import Wedges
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

FrictionAngle = Annotated[q.Angle, "φ, the natural slope of the soil", q.within(1 * deg, 55 * deg)]
_Slope = Annotated[q.Angle, "of the ground", q.within(-math.pi / 2, math.pi / 2)]
_WallFriction = Annotated[q.Angle, "between the force and the wall's normal"]
_Batter = Annotated[q.Angle, "of the back, from the vertical", q.within(-30 * deg, 30 * deg)]
_Passive = Annotated[bool, "whether the wall pushes the soil"]
SoilWeight = Annotated[q.UnitWeight, "of the soil"]
Saturated = Annotated[q.UnitWeight | None, "of the soil under water, if it differs"]


@dataclass(frozen=True)
class Surcharge(q.Given):
    """A load on a strip of the ground."""

    pressure: Annotated[q.Pressure, "on plan", q.ZERO_OR_MORE]
    _: KW_ONLY
    start: Annotated[q.Position, "behind the wall's crest", q.ZERO_OR_MORE] = 0.0
    end: Annotated[q.Position, "likewise", q.OR_INFINITE] = math.inf

    def __post_init__(self) -> None:
        if self.end <= self.start:
            raise InputError(f"end = {self.end:g}: expected more than start, {self.start:g}.")


@dataclass(frozen=True, eq=False)
class Thrust(Result):
    """The soil's force on one metre of wall.

    The water's comes on top, square to the wall, at a third of its level. The totals include both.
    """

    force: Annotated[q.LineLoad, "Force of the soil"]
    inclination: Annotated[q.Angle, "of that force, below the horizontal"]
    lever: Annotated[q.Length, "Its height above the foot"]
    water_force: Annotated[q.LineLoad, "Force of the water"]
    water_level: Annotated[q.Length, "above the foot"]
    horizontal: Annotated[q.LineLoad, "Horizontal, in all"]
    vertical: Annotated[q.LineLoad, "Downward, in all"]
    plane_angle: Annotated[q.Angle, "of the governing plane"]
    weight: Annotated[q.LineLoad, "of the wedge and its surcharges, less buoyancy"]
    wedge: Annotated[Array, q.Position, "the governing one, as a polygon from the foot"]
    trials: Annotated[Array, q.Number, "a row (angle, force) for each plane tried"]
    surface: Annotated[Array, q.Position, "the ground line"]
    surcharges: tuple[Surcharge, ...]
    passive: _Passive
    overstated: Annotated[bool, "whether the wall is too rough for a passive plane wedge"] = False

    def _headline(self) -> str:
        kind = "Passive resistance" if self.passive else "Active thrust"
        found = f"{kind}, on a plane at {quantity(self.plane_angle, 'angle', digits=3)}."
        return f"{found} {_OVERSTATED}" if self.overstated else found


@q.calculation
def rankine(
    friction_angle: FrictionAngle, *, slope: _Slope = 0.0, passive: _Passive = False
) -> Annotated[q.Ratio, "K"]:
    """K on a vertical plane, for a force parallel to the ground. Level ground gives table 71."""
    _must_stand("The ground", slope, friction_angle)
    cosine = math.cos(slope)
    root = math.sqrt(max(cosine**2 - math.cos(friction_angle) ** 2, 0)) * (-1 if passive else 1)
    return cosine * (cosine - root) / (cosine + root)


@q.calculation
def coulomb(
    friction_angle: FrictionAngle,
    *,
    wall_friction: _WallFriction = 0.0,
    slope: _Slope = 0.0,
    batter: _Batter = 0.0,
    passive: _Passive = False,
) -> Annotated[q.Ratio, "K"]:
    """K under plane ground, for a force at the angle `wall_friction` to the wall's normal.

    It warns if a `passive` K is for a wall too rough for a plane wedge to be trusted.
    """
    soil, wall = _angles(friction_angle, slope, wall_friction)
    if passive and soil + wall + slope - batter >= math.pi / 2 - 1e-6:
        raise InputError(_JAMMED)
    if passive and _too_rough(wall, soil):
        warnings.warn(_OVERSTATED, stacklevel=2)
    sign = -1 if passive else 1
    tilt = math.cos(batter + sign * wall)
    n = math.sin(soil + wall) * math.sin(soil - sign * slope) / (tilt * math.cos(batter - slope))
    root = 1 + sign * math.sqrt(max(n, 0))
    return (math.cos(soil - sign * batter) / (math.cos(batter) * root)) ** 2 / tilt


@q.calculation
def trial_wedges(
    *,
    height: Annotated[q.Extent, "of the wall"],
    unit_weight: SoilWeight,
    friction_angle: FrictionAngle,
    wall_friction: _WallFriction = 0.0,
    batter: _Batter = 0.0,
    ground: Annotated[ArrayLike, q.Position, "points (distance, rise), from the crest"] = (),
    slope: _Slope = 0.0,
    surcharges: Iterable[Surcharge] = (),
    water_level: Annotated[q.Length, "of still water, above the foot", q.ZERO_OR_MORE] = 0.0,
    saturated_weight: Saturated = None,
    passive: _Passive = False,
) -> Thrust:
    """The greatest push of any wedge, or if `passive` the least resistance.

    The ground runs from the crest through the points of `ground`, and goes on for ever at `slope`.
    Under water the soil keeps its angle, and is buoyed up. The `lever` comes from repeating the
    search down the wall.

    >>> from handbook.structures import earth_pressure
    >>> from handbook.units import deg, kN, kPa
    >>> soil = dict(unit_weight=18 * kN, friction_angle=30 * deg)
    >>> road = earth_pressure.Surcharge(10 * kPa)
    >>> round(earth_pressure.trial_wedges(height=3, **soil, surcharges=road).force)
    37000
    """
    soil, wall = _angles(friction_angle, slope, wall_friction)
    level = _inputs.between("water_level", water_level, 0, height, "the wall's height")
    wet = unit_weight if saturated_weight is None else saturated_weight
    if level and wet <= WATER:
        raise InputError(
            f"saturated_weight = {in_both(wet, 'unit weight')}: expected more than water, "
            f"{in_both(WATER, 'unit weight')}."
        )
    loads = tuple(surcharges)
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
        passive,
        passive and _too_rough(wall, soil),
    )


def _too_rough(wall_friction: float, friction_angle: float) -> bool:
    return wall_friction > friction_angle / 3 + 1e-9


def _angles(soil: float, slope: float, wall: float) -> tuple[float, float]:
    _must_stand("The ground", slope, soil)
    return soil, _inputs.angle("wall_friction", wall, 0, soil)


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
    points = np.asarray(ground)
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
