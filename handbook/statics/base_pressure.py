"""Pressure under a rigid base that the ground can push but not pull.

The pressure varies linearly and stops at zero, where the base lifts. `axial` (N) is the whole
downward force, own weight included. `moment` (N·m) is about the centre of the base, and positive
when it moves the resultant toward +x. Only `biaxial` takes a second. A resultant on or beyond the
edge has no equilibrium, and is an `InputError`.
"""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, SolverError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.display import Result, quantity

__all__ = ["BasePressure", "BiaxialPressure", "biaxial", "circle", "rectangle", "ring"]

_Axial = Annotated[
    q.Force, q.within(0, why="the ground cannot hold a base down", strictly=True), "downward"
]
_Moment = Annotated[q.Moment, "about the centre of the base"]
_Side = Annotated[q.Length, "of the base"]
_Offsets = Annotated[ArrayLike, q.Position, "from the centre"]
_Pressures = Annotated[Array, q.Stress, "on the ground"]


@dataclass(frozen=True)
class BasePressure(Result):
    """A base that bears from its more loaded edge, and lifts at an eccentricity M/N of `kern`."""

    greatest: Annotated[q.Stress, "Greatest pressure"]
    least: Annotated[q.Stress, "Least pressure"]
    mean: Annotated[q.Stress, "over the whole base"]
    eccentricity: Annotated[q.Length, "Eccentricity"]
    kern: Annotated[q.Length, "Edge of the kern"]
    length: Annotated[q.Length, "of the base, in the direction of the eccentricity"]
    contact_length: Annotated[q.Length, "Length in contact"]

    @property
    def lifts_off(self) -> bool:
        return self.contact_length < self.length * (1 - 1e-9)

    def at(self, x: _Offsets) -> _Pressures:
        """The pressure at `x` from the centre, positive toward where a positive moment presses."""
        from_edge = self.length / 2 - math.copysign(1, self.eccentricity) * _on_base(
            "x", x, self.length
        )
        return np.interp(from_edge, [0, self.contact_length], [self.greatest, self.least])

    def _headline(self) -> str:
        return "Part of the base lifts off." if self.lifts_off else "The whole base bears."


@dataclass(frozen=True, eq=False)
class BiaxialPressure(Result):
    """Under a rectangle, measured from its centre."""

    length: Annotated[q.Length, "along x"]
    width: Annotated[q.Length, "along y"]
    plane: Annotated[Array, q.Number, "the pressure is `plane` @ (1, x, y) where the base bears"]
    contact: Annotated[Array, q.Length, "the corners of the part that bears"]

    @property
    def greatest(self) -> Annotated[q.Stress, "Greatest pressure"]:
        return float(self.at(*self.contact.T).max())

    @property
    def least(self) -> Annotated[q.Stress, "Least pressure"]:
        return float(self.at(*_corners(self.length, self.width).T).min())

    @property
    def contact_share(self) -> Annotated[q.Percentage, "Area in contact"]:
        """The part of the area that bears."""
        return float(_area_moments(self.contact)[0, 0] / (self.length * self.width))

    @property
    def lifts_off(self) -> bool:
        return self.contact_share < 1 - 1e-9

    def at(self, x: _Offsets, y: _Offsets) -> _Pressures:
        along, across = _on_base("x", x, self.length), _on_base("y", y, self.width)
        return np.asarray(
            np.maximum(self.plane[0] + self.plane[1] * along + self.plane[2] * across, 0)
        )

    def beyond(
        self, cut: Annotated[Array, q.Number, "the three factors of a line"]
    ) -> tuple[float, float]:
        """The ground's force where `cut` @ (1, x, y) is positive, and its moment about the cut."""
        sums = _area_moments(_clipped(self.contact, cut)) @ self.plane
        return float(sums[0]), float(cut @ sums)

    def _headline(self) -> str:
        return "Part of the base lifts off." if self.lifts_off else "The whole base bears."


@q.calculation
def biaxial(
    *, length: _Side, width: _Side, axial: _Axial, moment: _Moment, cross_moment: _Moment
) -> BiaxialPressure:
    """A rectangle whose resultant `moment` moves along the `length`, and `cross_moment` across.

    >>> from handbook.statics.base_pressure import biaxial
    >>> round(biaxial(length=3, width=2, axial=6e5, moment=6e4, cross_moment=4e4).greatest)
    140000
    """
    along, across = _offset(axial, moment, length), _offset(axial, cross_moment, width)
    # Measured from the resultant, so that a sliver of contact in a corner keeps its digits.
    corners = _corners(length, width) - [along, across]
    contact, load = corners, np.array([axial, 0, 0])
    for _ in range(200):  # Newton's method: balance the load on the part that bore last
        plane = np.linalg.solve(_area_moments(contact), load)
        contact = _clipped(corners, plane)
        if np.allclose(_area_moments(contact) @ plane, load, rtol=0, atol=1e-10 * axial):
            plane[0] -= plane[1:] @ [along, across]
            return BiaxialPressure(length, width, plane, contact + np.array([along, across]))
    raise SolverError("No pressure was found that balances the load on this base.")


@q.calculation
def rectangle(
    *,
    side_along_eccentricity: _Side,
    side_across_eccentricity: _Side,
    axial: _Axial,
    moment: _Moment,
) -> BasePressure:
    """A rectangular base. The moment moves the resultant along `side_along_eccentricity`.

    For a wall, that side runs from heel to toe, and the other is the metre of wall considered.
    """
    length, breadth = side_along_eccentricity, side_across_eccentricity
    offset = _offset(axial, moment, length)
    mean, kern = axial / (length * breadth), length / 6
    if abs(offset) <= kern:
        return _whole(mean, offset, kern, length)
    contact = 3 * (length / 2 - abs(offset))
    return BasePressure(2 * axial / (contact * breadth), 0.0, mean, offset, kern, length, contact)


@q.calculation
def circle(*, diameter: _Side, axial: _Axial, moment: _Moment) -> BasePressure:
    """A full circular base.

    >>> from handbook.statics.base_pressure import circle
    >>> circle(diameter=4, axial=1e6, moment=6e5).lifts_off
    True
    """
    return ring(outer_diameter=diameter, inner_diameter=0.0, axial=axial, moment=moment)


@q.calculation
def ring(
    *,
    outer_diameter: _Side,
    inner_diameter: Annotated[q.Length, "of the hole", q.ZERO_OR_MORE],
    axial: _Axial,
    moment: _Moment,
) -> BasePressure:
    """An annular base. Its `contact_length` is measured across the hole."""
    from scipy.optimize import brentq

    outer, inner = outer_diameter, inner_diameter
    if inner >= outer:
        raise InputError(f"inner_diameter = {inner:g}: expected less than the outer, {outer:g}.")
    offset = _offset(axial, moment, outer)
    mean, kern = 4 * axial / (math.pi * (outer**2 - inner**2)), (outer**2 + inner**2) / (8 * outer)
    if abs(offset) <= kern * (1 + 1e-9):
        return _whole(mean, offset, kern, outer)
    rule = np.polynomial.legendre.leggauss(20)

    def wedge(contact: float) -> Array:
        axis = outer / 2 - contact
        return _wedge(outer / 2, axis, *rule) - _wedge(inner / 2, axis, *rule)

    def excess(contact: float) -> float:
        force, turning = wedge(contact)
        return float(turning / force - abs(offset))

    # The resultant lies within the part that bears, which bounds that part from below.
    contact = float(brentq(excess, outer / 2 - abs(offset), outer, xtol=1e-14 * outer))
    greatest = float(axial * contact / wedge(contact)[0])
    return BasePressure(greatest, 0.0, mean, offset, kern, outer, contact)


def _corners(length: float, width: float) -> Array:
    return np.asarray(np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * [length / 2, width / 2])


def _clipped(polygon: Array, plane: Array) -> Array:
    """The part of a convex polygon where `plane` @ (1, x, y) is positive."""
    heights, kept = plane[0] + polygon @ plane[1:], []
    for k, (point, here) in enumerate(zip(polygon, heights, strict=True)):
        if here * heights[k - 1] < 0:
            kept.append(point + (polygon[k - 1] - point) * here / (here - heights[k - 1]))
        if here >= 0:
            kept.append(point)
    return np.reshape(kept, (-1, 2))


def _area_moments(polygon: Array) -> Array:
    """The integral of v vᵀ over a convex polygon, where v = (1, x, y)."""
    points, total = np.insert(polygon, 0, 1.0, axis=1), np.zeros((3, 3))
    for k in range(2, len(points)):
        fan = points[[0, k - 1, k]]
        total += abs(np.linalg.det(fan)) / 24 * (fan.T @ fan + np.outer(fan.sum(0), fan.sum(0)))
    return total


def _wedge(radius: float, axis: float, nodes: Array, weights: Array) -> Array:
    """Force and moment of the pressure x - axis on the part of a disc where it is positive."""
    if radius == 0:
        return np.zeros(2)
    # Quadrature in the angle keeps its digits on a thin segment, where the closed form cancels.
    half = math.acos(min(max(axis / radius, -1.0), 1.0)) / 2
    angles = half * (nodes + 1)
    x = radius * np.cos(angles)
    forces = (x - axis) * 2 * (radius * np.sin(angles)) ** 2 * half * weights
    return np.array([forces.sum(), forces @ x])


def _whole(mean: float, offset: float, kern: float, length: float) -> BasePressure:
    swing = mean * min(abs(offset) / kern, 1.0)
    return BasePressure(mean + swing, mean - swing, mean, offset, kern, length, length)


def _on_base(name: str, offsets: ArrayLike, side: float) -> Array:
    places, half = np.asarray(offsets), side / 2
    inside = abs(places) <= half * (1 + 1e-9)
    _inputs.require(name, places, inside, f"a point of the base, from {-half:g} to {half:g}")
    return places


def _offset(axial: float, moment: float, length: float) -> float:
    offset = moment / axial
    if abs(offset) >= length / 2 * (1 - 1e-9):
        raise InputError(
            f"The resultant falls outside the base: it is {quantity(abs(offset), 'length')} from "
            f"the centre, and the edge is at {quantity(length / 2, 'length')}. The base overturns; "
            "widen it, add weight or reduce the moment."
        )
    return offset
