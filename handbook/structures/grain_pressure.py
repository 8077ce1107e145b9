"""The pressure of grain at rest in a cell, by Airy and by Könen (Magny 1914, part VII, ch. II).

The grain has no cohesion and a level surface, from which `depth` is measured. A depth may be an
array. Flowing grain presses harder and less evenly than anything calculated here.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs, reference
from handbook._inputs import SPAN, UNIT_WEIGHT, Array
from handbook.display import Result, Row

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


@dataclass(frozen=True, kw_only=True)
class Grain:
    """Any loose goods: N/m³, and the coefficients of `friction` on itself and on the wall."""

    unit_weight: float
    friction: float
    wall_friction: float

    def __post_init__(self) -> None:
        weight = _inputs.positive("unit_weight", self.unit_weight, UNIT_WEIGHT)
        own = _inputs.between("friction", self.friction, 0.01, 3, "a coefficient, not an angle")
        why = "on a rougher wall the grain slides on itself"
        wall = _inputs.between("wall_friction", self.wall_friction, 0.01, own, why)
        _inputs.store(self, unit_weight=weight, friction=own, wall_friction=wall)

    @classmethod
    def named(cls, name: str) -> "Grain":
        """A row of table 17 against concrete, with no more friction on the wall than on itself."""
        goods = reference.goods(name)
        wall = min(goods.friction_on_concrete, goods.friction)
        return cls(unit_weight=goods.unit_weight.high, friction=goods.friction, wall_friction=wall)

    @property
    def lateral_ratio(self) -> float:
        """Rankine's k = tan²(45° - φ/2), with tan φ the `friction`."""
        return math.tan(math.pi / 4 - math.atan(self.friction) / 2) ** 2


@dataclass(frozen=True)
class Cell:
    """The inside of a cell in plan. Build one with `square`, `rectangle` or `circle`."""

    length: float
    width: float
    is_round: bool = False

    def __post_init__(self) -> None:
        sides = [_inputs.positive(name, getattr(self, name), SPAN) for name in ("length", "width")]
        if self.is_round and sides[0] != sides[1]:
            raise InputError(f"length and width = {sides}: a round cell has one diameter.")
        _inputs.store(self, length=max(sides), width=min(sides))

    @classmethod
    def square(cls, side: float) -> "Cell":
        side = _inputs.positive("side", side)
        return cls(side, side)

    @classmethod
    def rectangle(cls, length: float, width: float) -> "Cell":
        """The greater side becomes the `length`."""
        return cls(length, width)

    @classmethod
    def circle(cls, diameter: float) -> "Cell":
        diameter = _inputs.positive("diameter", diameter)
        return cls(diameter, diameter, True)

    @property
    def area(self) -> float:
        return self.length * self.width * (math.pi / 4 if self.is_round else 1)

    @property
    def perimeter(self) -> float:
        return math.pi * self.width if self.is_round else 2 * (self.length + self.width)


@dataclass(frozen=True, eq=False)
class Wedge(Result):
    """The worst wedge: its `thrust` (N/m) square to the wall, and its plane's `angle` of rise.

    `lateral` is the pressure at the foot. The plane of a `deep` wedge meets the opposite wall.
    """

    thrust: PerDepth
    angle: PerDepth
    lateral: PerDepth
    deep: PerDepth

    def _headline(self) -> str:
        return "Airy's worst wedge."

    def _rows(self) -> list[Row]:
        return [
            ("Thrust on the whole height", self.thrust, "line load"),
            ("Slope of the plane", self.angle, "angle"),
            ("Pressure on the wall", self.lateral, "pressure"),
        ]


@dataclass(frozen=True, eq=False)
class Pressures(Result):
    """In Pa; `friction` is all that the grain above hangs on one metre of the perimeter (N/m)."""

    lateral: PerDepth
    vertical: PerDepth
    friction: PerDepth

    def _headline(self) -> str:
        return "Grain at rest."

    def _rows(self) -> list[Row]:
        return [
            ("Pressure on the wall", self.lateral, "pressure"),
            ("Vertical pressure", self.vertical, "pressure"),
            ("Weight hung on the wall", self.friction, "line load"),
        ]


def trial_thrust(grain: Grain, *, width: float, depth: float, angle: ArrayLike) -> PerDepth:
    """The thrust (N/m) that holds the grain above a plane at `angle`; 0 if it holds itself."""
    d, mu, wall = _constants(grain)
    b, h = _inputs.positive("width", width, SPAN), _inputs.non_negative("depth", depth, SPAN)
    angles = _inputs.array("angle", angle)
    _inputs.require("angle", angles, (angles >= 0) & (angles <= math.pi / 2), "0 to π/2 radians")
    t = np.maximum(np.tan(angles), mu)
    reach = np.minimum(b, h / t)
    weight = d * reach * (h - reach * t / 2)
    return weight * (t - mu) / (1 - mu * wall + (mu + wall) * t)


def airy(grain: Grain, *, width: float, depth: ArrayLike) -> Wedge:
    """The greatest `trial_thrust`, on a wall that is `width` from the opposite one."""
    d, mu, wall = _constants(grain)
    b, h = _inputs.positive("width", width, SPAN), _depths(depth)
    both, secant = mu + wall, math.hypot(1, mu)
    shallow_slope = mu + secant * math.sqrt(mu / both)
    shallow_ratio = 1 / (math.sqrt(mu * both) + secant) ** 2
    deep = h > b * shallow_slope
    root = np.sqrt(2 * np.maximum(h / b, shallow_slope) * both + 1 - mu * wall)
    thrust = np.where(deep, (b * (root - secant) / both) ** 2, shallow_ratio * h**2) * d / 2
    lateral = d * np.where(deep, b * (1 - secant / root) / both, shallow_ratio * h)
    return Wedge(thrust[()], np.arctan(mu + secant * (root - secant) / both), lateral, deep)


def airy_floor(grain: Grain, cell: Cell, *, depth: float) -> float:
    """The grain's weight less Airy's wall friction, over the floor (Pa).

    The wedges of the different walls overlap, so this is too little in a deep cell. Where it
    would be negative it is refused.
    """
    cell, h = _inputs.instance("cell", cell, Cell), _inputs.non_negative("depth", depth, SPAN)
    on_long, on_short = (airy(grain, width=b, depth=h).thrust for b in (cell.width, cell.length))
    mean = (on_long * cell.length + on_short * cell.width) / (cell.length + cell.width)
    left = grain.unit_weight * h - grain.wall_friction * mean * cell.perimeter / cell.area
    if left < 0:
        raise InputError(
            f"depth = {h:g}: Airy's wall friction exceeds the weight of the grain, so his method "
            "gives no pressure on the floor of so deep a cell. Use konen."
        )
    return float(left)


def konen(
    grain: Grain, cell: Cell, *, depth: ArrayLike, lateral_ratio: float | None = None
) -> Pressures:
    """The equilibrium of a slice. Give a measured `lateral_ratio` for Janssen's version."""
    d, _, wall = _constants(grain)
    cell, h = _inputs.instance("cell", cell, Cell), _depths(depth)
    k = grain.lateral_ratio
    if lateral_ratio is not None:
        k = _inputs.positive("lateral_ratio", lateral_ratio)
    decay = k * wall * cell.perimeter / cell.area
    vertical = -d * np.expm1(-decay * h) / decay
    hung = np.maximum(d * h - vertical, 0) * cell.area / cell.perimeter
    return Pressures(k * vertical, vertical, hung)


def konen_simplified(grain: Grain, cell: Cell, *, depth: ArrayLike) -> Pressures:
    """The design rule: pressures grow as in a heap until they reach the limits of `konen`.

    The `friction` is still that of `konen`.
    """
    curve, k = konen(grain, cell, depth=depth), grain.lateral_ratio
    knee = cell.area / (k * grain.wall_friction * cell.perimeter)
    vertical = grain.unit_weight * np.minimum(_depths(depth), knee)
    return Pressures(k * vertical, vertical, curve.friction)


def _constants(grain: Grain) -> tuple[float, float, float]:
    _inputs.instance("grain", grain, Grain)
    return grain.unit_weight, grain.friction, grain.wall_friction


def _depths(depth: ArrayLike) -> Array:
    depths = _inputs.array("depth", depth)
    _inputs.require("depth", depths, depths >= 0, "zero or more, down from the surface")
    return depths
