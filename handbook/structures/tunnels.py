"""Linings that Rankine's earth pressure does not bend (Magny 1914, part VIII, ch. II).

The ground is level, dry and without cohesion, and the lining's own weight is neglected.
"""

import math
from dataclasses import dataclass

import numpy as np

from handbook import _inputs
from handbook._inputs import SPAN, UNIT_WEIGHT, Array
from handbook.display import Result, Row
from handbook.units import deg

__all__ = ["Profile", "ellipse_ratio", "geostatic_arch"]

_STEPS = 200


def ellipse_ratio(friction_angle: float) -> float:
    """Width over height of a deep tunnel: the square root of Rankine's K, and 1 in liquid mud."""
    return math.tan(math.pi / 4 - _inputs.angle("friction_angle", friction_angle, 0, 55 * deg) / 2)


@dataclass(frozen=True, eq=False)
class Profile(Result):
    """Half an arch, from the crown (0, rise) to the springing, where it is vertical.

    `x` and `y` are its points, under a `cover` of earth. Thrusts are in N/m.
    """

    cover: float
    x: Array
    y: Array
    crown_radius: float
    springing_radius: float
    crown_thrust: float
    springing_thrust: float

    @property
    def rise(self) -> float:
        return float(self.y[0])

    @property
    def half_span(self) -> float:
        return float(self.x[-1])

    def _unchecked(self) -> list[str]:
        return [
            "the lining's thickness, weight and buckling",
            "any other side pressure",
            "groundwater",
        ]

    def _headline(self) -> str:
        return "This arch carries the earth with no bending."

    def _rows(self) -> list[Row]:
        return [
            ("Rise", self.rise, "length"),
            ("Half-span", self.half_span, "length"),
            ("Radius at the crown", self.crown_radius, "length"),
            ("Radius at the springing", self.springing_radius, "length"),
            ("Thrust at the crown", self.crown_thrust, "line load"),
            ("Thrust at the springing", self.springing_thrust, "line load"),
        ]


def geostatic_arch(
    *, rise: float, cover: float, friction_angle: float, unit_weight: float
) -> Profile:
    """The hydrostatic arch, narrowed by `ellipse_ratio`. An angle of 0 leaves it as it is.

    With no `cover` the crown has no load to curve it, and no such arch exists.
    """
    rise = _inputs.positive("rise", rise, SPAN)
    cover = _inputs.positive("cover", cover)
    _inputs.between("cover", cover, rise / 1000, math.inf, "a thousandth of the rise, or more")
    weight = _inputs.positive("unit_weight", unit_weight, UNIT_WEIGHT)
    narrowing = ellipse_ratio(friction_angle)
    product = rise * (cover + rise / 2)  # depth times radius, the same all round in a liquid

    def depth(slope: Array) -> Array:
        return np.sqrt(cover**2 + 4 * product * np.sin(slope / 2) ** 2)

    # Steps crowd toward the crown, where a shallow arch is nearly flat.
    slopes = math.pi / 2 * np.linspace(0, 1, _STEPS + 1) ** 2
    nodes, shares = np.polynomial.legendre.leggauss(4)
    halves = np.diff(slopes) / 2
    inside = slopes[:-1, None] + halves[:, None] * (nodes + 1)
    runs = halves * ((product / depth(inside) * np.cos(inside)) @ shares)
    drops = 4 * product * np.sin(slopes / 2) ** 2 / (depth(slopes) + cover)
    return Profile(
        cover,
        x=narrowing * np.append(0, np.cumsum(runs)),
        y=rise - drops,
        crown_radius=narrowing**2 * product / cover,
        springing_radius=product / (cover + rise) / narrowing,
        crown_thrust=narrowing**2 * weight * product,
        springing_thrust=narrowing * weight * product,
    )
