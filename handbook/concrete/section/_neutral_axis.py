"""Find the plane of stress that balances N and M on a section whose concrete takes no tension.

Doubling the loads doubles the stresses, so only the direction of (N, M) matters. As the neutral
axis sweeps through every position, that direction turns once round the circle, always the same
way. A table of the turn brackets each load, and Newton's method finishes inside the bracket.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from handbook import SolverError
from handbook._inputs import Array
from handbook.concrete.section._shapes import Moments, Shape

# Depths of the axis as shares of the height, crowded near the face for lightly reinforced sections.
_SHARES = np.concatenate(
    [np.geomspace(1e-12, 1e-2, 40, endpoint=False), np.linspace(0.1, 1, 88) ** 2]
)
_MOST_STEPS = 80


@dataclass(frozen=True, eq=False)
class Side:
    """A section seen from its more compressed face. `steel` holds its moments, times m."""

    shape: Shape
    steel: tuple[float, float, float]

    def moments(self, axis: Array) -> Moments:
        """Area, first and second moment about the face, of what works with the axis at `axis`."""
        area, first, second = self.shape.above(axis)
        return area + self.steel[0], first + self.steel[1], second + self.steel[2]

    @cached_property
    def _table(self) -> tuple[Array, Array, Array]:
        """Depths of the axis, the angle of the load at each, and the uncracked moments."""
        axes = _SHARES * self.shape.height
        area, first, second = self.moments(axes)
        angles = self._angle(area * axes - first, first * axes - second)
        return axes, np.maximum.accumulate(angles), np.array([area[-1], first[-1], second[-1]])

    def _angle(self, force: Array, moment: Array) -> Array:
        """Rises from 0 (a pull above the face) through π (a push on it) to 2π, where it is cut."""
        return np.pi + np.arctan2(moment, force * self.shape.height)

    def uncracked(self, force: Array, moment: Array) -> tuple[Array, Array]:
        """Stress at the face and its fall with depth. `moment` is N times the depth of N."""
        return _plane(force, moment, *self._table[2])

    def share_of_the_turn(self, force: Array, moment: Array) -> Array:
        """How far a load lies within (+) or beyond (-) those that crack this side, as an angle."""
        angle, angles = self._angle(force, moment), self._table[1]
        return np.minimum(angle - angles[0], angles[-1] - angle)

    def cracked(self, force: Array, moment: Array) -> tuple[Array, Array]:
        """As `uncracked`, for loads that put the axis inside the section."""
        axes, angles, _ = self._table
        angle = self._angle(force, moment)
        above = angles[1:-1].searchsorted(angle)
        low, high, axis = axes[above], axes[above + 1], np.interp(angle, angles, axes)
        for _ in range(_MOST_STEPS):
            area, first, second = self.moments(axis)
            unit_force, unit_moment = area * axis - first, first * axis - second
            error = force * unit_moment - moment * unit_force
            low, high = np.where(error < 0, axis, low), np.where(error > 0, axis, high)
            with np.errstate(divide="ignore", invalid="ignore"):
                newton = axis - error / (force * first - moment * area)
            if (np.fmin(abs(newton - axis), high - low) <= 1e-12 * axis).all():
                break
            axis = np.where((low <= newton) & (newton <= high), newton, (low + high) / 2)

        square = self.shape.height**2
        fall = (force * unit_force * square + moment * unit_moment) / (
            unit_force**2 * square + unit_moment**2
        )
        residual = (fall * unit_force - force) ** 2 * square + (fall * unit_moment - moment) ** 2
        if not (residual <= 1e-14 * (force**2 * square + moment**2)).all():
            raise SolverError("The search for the neutral axis ended out of equilibrium.")
        return fall * axis, fall


def _plane(
    force: Array, moment: Array, area: float, first: float, second: float
) -> tuple[Array, Array]:
    """The stress at depth 0 and its fall with depth, on a section that all works."""
    centroid = first / area
    fall = (force * centroid - moment) / (second - first * centroid)
    return force / area + fall * centroid, fall


def solve(top: Side, bottom: Side, axial: Array, moment: Array) -> tuple[Array, Array]:
    """The stress plane at the top and bottom faces, for flat arrays of N and M at mid-height."""
    height = top.shape.height
    about_top, about_bottom = axial * height / 2 - moment, axial * height / 2 + moment
    upper, fall = top.uncracked(axial, about_top)
    lower = upper - fall * height
    cracked = np.minimum(upper, lower) < 0

    if top.steel[0] and (axial < 0).any():
        area, first, second = top.steel
        if second * area - first**2 > 1e-12 * (area * height) ** 2:
            pulled, fall = _plane(axial, about_top, *top.steel)
            stretched = np.maximum(pulled, pulled - fall * height) <= 0
        else:
            # One layer alone balances a pull only along its own line, and leaves the plane free.
            pulled, fall = axial / area, np.zeros_like(axial)
            stretched = abs(about_top - axial * first / area) <= -1e-12 * axial * height
        upper = np.where(stretched, pulled, upper)
        lower = np.where(stretched, pulled - fall * height, lower)
        cracked &= ~stretched

    from_top = top.share_of_the_turn(axial, about_top) >= bottom.share_of_the_turn(
        axial, about_bottom
    )
    for side, chosen, about_face, near, far in (
        (top, cracked & from_top, about_top, upper, lower),
        (bottom, cracked & ~from_top, about_bottom, lower, upper),
    ):
        if chosen.any():
            near[chosen], fall = side.cracked(axial[chosen], about_face[chosen])
            far[chosen] = near[chosen] - fall * height
    return upper, lower
