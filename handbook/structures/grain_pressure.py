"""The pressure of grain at rest in a cell, by Airy and by Könen (Magny 1914, part VII, ch. II).

The grain has no cohesion and a level surface, from which `depth` is measured. A depth may be an
array. Flowing grain presses harder and less evenly than anything calculated here.
"""

import math
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs, quantities as q, reference
from handbook.display import Result

__all__ = [
    "Cell",
    "Grain",
    "Pressures",
    "Wedge",
    "airy",
    "airy_floor",
    "konen",
    "konen_simplified",
    "trial_thrust",
]

# A float for one depth; for an array of depths, an array of the same shape.
PerDepth = Any
_Width = Annotated[q.Length, "from the wall to the opposite one"]
_Depth = Annotated[q.Length, "below the surface", q.ZERO_OR_MORE]
_Depths = Annotated[ArrayLike, _Depth]


@dataclass(frozen=True, kw_only=True)
class Grain(q.Given):
    """Any loose goods."""

    unit_weight: q.UnitWeight
    friction: Annotated[q.Ratio, "on itself", q.within(0.01, 3, "a coefficient, not an angle")]
    wall_friction: Annotated[q.Ratio, "the coefficient on the wall"]

    def __post_init__(self) -> None:
        why = "on a rougher wall the grain slides on itself"
        _inputs.between("wall_friction", self.wall_friction, 0.01, self.friction, why)

    @classmethod
    def named(cls, name: Annotated[str, "of the goods, such as wheat"]) -> "Grain":
        """A row of table 17 against concrete, with no more friction on the wall than on itself."""
        goods = reference.goods(name)
        wall = min(goods.friction_on_concrete, goods.friction)
        return cls(unit_weight=goods.unit_weight.high, friction=goods.friction, wall_friction=wall)

    @property
    def lateral_ratio(self) -> float:
        """Rankine's k = tan²(45° - φ/2), with tan φ the `friction`."""
        return math.tan(math.pi / 4 - math.atan(self.friction) / 2) ** 2


@dataclass(frozen=True)
class Cell(q.Given):
    """The inside of a cell in plan. Build one with `square`, `rectangle` or `circle`."""

    length: Annotated[q.Length, "the greater side"]
    width: Annotated[q.Length, "the lesser side"]
    is_round: Annotated[bool, "whether both are its diameter"] = False

    def __post_init__(self) -> None:
        sides = [self.length, self.width]
        if self.is_round and sides[0] != sides[1]:
            raise InputError(f"length and width = {sides}: a round cell has one diameter.")
        _inputs.store(self, length=max(sides), width=min(sides))

    @classmethod
    def square(cls, side: Annotated[q.Length, "inside"]) -> "Cell":
        return cls(side, side)

    @classmethod
    def rectangle(
        cls, length: Annotated[q.Length, "inside"], width: Annotated[q.Length, "inside"]
    ) -> "Cell":
        """The greater side becomes the `length`."""
        return cls(length, width)

    @classmethod
    def circle(cls, diameter: Annotated[q.Length, "inside"]) -> "Cell":
        return cls(diameter, diameter, True)

    @property
    def area(self) -> float:
        return self.length * self.width * (math.pi / 4 if self.is_round else 1)

    @property
    def perimeter(self) -> float:
        return math.pi * self.width if self.is_round else 2 * (self.length + self.width)


@dataclass(frozen=True, eq=False)
class Wedge(Result):
    """The worst wedge. Its thrust is square to the wall, and the pressure is that at its foot."""

    thrust: Annotated[PerDepth, q.LineLoad, "Thrust on the whole height"]
    angle: Annotated[PerDepth, q.Angle, "Slope of the plane"]
    lateral: Annotated[PerDepth, q.Pressure, "Pressure on the wall"]
    deep: Annotated[PerDepth, "whether the plane meets the opposite wall"]

    def _headline(self) -> str:
        return "Airy's worst wedge."


@dataclass(frozen=True, eq=False)
class Pressures(Result):
    """At a depth. `friction` is all that the grain above hangs on one metre of the perimeter."""

    lateral: Annotated[PerDepth, q.Pressure, "Pressure on the wall"]
    vertical: Annotated[PerDepth, q.Pressure, "Vertical pressure"]
    friction: Annotated[PerDepth, q.LineLoad, "Weight hung on the wall"]

    def _headline(self) -> str:
        return "Grain at rest."


@q.calculation
def trial_thrust(
    grain: Grain,
    *,
    width: _Width,
    depth: _Depth,
    angle: Annotated[ArrayLike, q.Angle, "at which the plane rises", q.within(0, math.pi / 2)],
) -> Annotated[PerDepth, q.LineLoad, "the thrust"]:
    """What holds the grain above a plane at `angle`; 0 if it holds itself."""
    d, mu, wall = _constants(grain)
    b, h = width, depth
    t = np.maximum(np.tan(angle), mu)
    reach = np.minimum(b, h / t)
    weight = d * reach * (h - reach * t / 2)
    return weight * (t - mu) / (1 - mu * wall + (mu + wall) * t)


@q.calculation
def airy(grain: Grain, *, width: _Width, depth: _Depths) -> Wedge:
    """The greatest `trial_thrust`.

    >>> from handbook.structures import grain_pressure
    >>> wheat = grain_pressure.Grain.named("wheat")
    >>> bool(grain_pressure.airy(wheat, width=3, depth=10).deep)
    True
    """
    d, mu, wall = _constants(grain)
    b, h = width, np.asarray(depth)
    both, secant = mu + wall, math.hypot(1, mu)
    shallow_slope = mu + secant * math.sqrt(mu / both)
    shallow_ratio = 1 / (math.sqrt(mu * both) + secant) ** 2
    deep = h > b * shallow_slope
    root = np.sqrt(2 * np.maximum(h / b, shallow_slope) * both + 1 - mu * wall)
    thrust = np.where(deep, (b * (root - secant) / both) ** 2, shallow_ratio * h**2) * d / 2
    lateral = d * np.where(deep, b * (1 - secant / root) / both, shallow_ratio * h)
    return Wedge(thrust[()], np.arctan(mu + secant * (root - secant) / both), lateral, deep)


@q.calculation
def airy_floor(grain: Grain, cell: Cell, *, depth: _Depth) -> Annotated[q.Pressure, "on the floor"]:
    """The grain's weight less Airy's wall friction, over the floor.

    The wedges of the different walls overlap, so this is too little in a deep cell. Where it
    would be negative it is refused.
    """
    h = depth
    on_long, on_short = (airy(grain, width=b, depth=h).thrust for b in (cell.width, cell.length))
    mean = (on_long * cell.length + on_short * cell.width) / (cell.length + cell.width)
    left = grain.unit_weight * h - grain.wall_friction * mean * cell.perimeter / cell.area
    if left < 0:
        raise InputError(
            f"depth = {h:g}: Airy's wall friction exceeds the weight of the grain, so his method "
            "gives no pressure on the floor of so deep a cell. Use konen."
        )
    return float(left)


@q.calculation
def konen(
    grain: Grain,
    cell: Cell,
    *,
    depth: _Depths,
    lateral_ratio: Annotated[q.Ratio | None, "k, if not Rankine's"] = None,
) -> Pressures:
    """The equilibrium of a slice. Give a measured `lateral_ratio` for Janssen's version.

    >>> from handbook.structures import grain_pressure
    >>> wheat = grain_pressure.Grain.named("wheat")
    >>> cell = grain_pressure.Cell.square(3)
    >>> round(grain_pressure.konen(wheat, cell, depth=10).lateral / 1000)
    13
    """
    d, _, wall = _constants(grain)
    h = np.asarray(depth)
    k = lateral_ratio or grain.lateral_ratio
    decay = k * wall * cell.perimeter / cell.area
    vertical = -d * np.expm1(-decay * h) / decay
    hung = np.maximum(d * h - vertical, 0) * cell.area / cell.perimeter
    return Pressures(k * vertical, vertical, hung)


@q.calculation
def konen_simplified(grain: Grain, cell: Cell, *, depth: _Depths) -> Pressures:
    """The design rule: pressures grow as in a heap until they reach the limits of `konen`.

    The `friction` is still that of `konen`.
    """
    curve, k = konen(grain, cell, depth=depth), grain.lateral_ratio
    knee = cell.area / (k * grain.wall_friction * cell.perimeter)
    vertical = grain.unit_weight * np.minimum(depth, knee)
    return Pressures(k * vertical, vertical, curve.friction)


def _constants(grain: Grain) -> tuple[float, float, float]:
    return grain.unit_weight, grain.friction, grain.wall_friction
