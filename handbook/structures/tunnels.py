"""Linings that Rankine's earth pressure does not bend (Magny 1914, part VIII, ch. II).

The ground is level, dry and without cohesion, and the lining's own weight is neglected.
"""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from handbook import _inputs, quantities as q
from handbook._inputs import Array
from handbook.display import Result
from handbook.units import deg

__all__ = ["Profile", "ellipse_ratio", "geostatic_arch"]

_STEPS = 200
_Friction = Annotated[q.Angle, "φ, of the ground", q.within(0, 55 * deg)]
_Cover = Annotated[q.Length, "of earth over the crown", q.ANY_SIZE]


@q.calculation
def ellipse_ratio(friction_angle: _Friction) -> q.Ratio:
    """Width over height of a deep tunnel: the square root of Rankine's K, and 1 in liquid mud."""
    return math.tan(math.pi / 4 - friction_angle / 2)


@dataclass(frozen=True, eq=False)
class Profile(Result):
    """Half an arch, from the crown (0, rise) to the springing, where it is vertical."""

    cover: _Cover
    x: Annotated[Array, q.Position, "of its points"]
    y: Annotated[Array, q.Position, "of its points"]
    crown_radius: Annotated[q.Length, "Radius at the crown"]
    springing_radius: Annotated[q.Length, "Radius at the springing"]
    crown_thrust: Annotated[q.LineLoad, "Thrust at the crown"]
    springing_thrust: Annotated[q.LineLoad, "Thrust at the springing"]

    @property
    def rise(self) -> Annotated[q.Length, "Rise"]:
        return float(self.y[0])

    @property
    def half_span(self) -> Annotated[q.Length, "Half-span"]:
        return float(self.x[-1])

    def _unchecked(self) -> list[str]:
        return [
            "the lining's thickness, weight and buckling",
            "any other side pressure",
            "groundwater",
        ]

    def _headline(self) -> str:
        return "This arch carries the earth with no bending."


@q.calculation
def geostatic_arch(
    *,
    rise: q.Rise,
    cover: _Cover,
    friction_angle: _Friction,
    unit_weight: Annotated[q.UnitWeight, "of the ground"],
) -> Profile:
    """The hydrostatic arch, narrowed by `ellipse_ratio`. An angle of 0 leaves it as it is.

    With no `cover` the crown has no load to curve it, and no such arch exists.

    >>> from handbook.structures import tunnels
    >>> from handbook.units import deg, kN
    >>> ground = dict(friction_angle=30 * deg, unit_weight=18 * kN)
    >>> round(tunnels.geostatic_arch(rise=4, cover=2, **ground).crown_thrust)
    96000
    """
    _inputs.between("cover", cover, rise / 1000, math.inf, "a thousandth of the rise, or more")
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
        crown_thrust=narrowing**2 * unit_weight * product,
        springing_thrust=narrowing * unit_weight * product,
    )
