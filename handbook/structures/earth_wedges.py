"""The search for the governing wedge, at many depths of wall at once. See `earth_pressure`."""

import math
from dataclasses import dataclass

import numpy as np

from handbook._inputs import Array


@dataclass(frozen=True, eq=False)
class Wedges:
    """`surface` runs from the crest to far away, and `carried` sums its load up to each point.

    Soil below `water_level` weighs `relief` less. `sign` is 1 if active and -1 if passive.
    """

    surface: Array
    carried: Array
    unit_weight: float
    relief: float
    water_level: float
    friction_angle: float
    wall_friction: float
    batter: float
    sign: int

    def forces(self, feet: Array, angles: Array) -> tuple[Array, Array, Array]:
        """Force on the wall, weight and outcrop of the planes at `angles` (a row for each foot).

        A plane that never reaches the ground gets a force that cannot govern.
        """
        foot = np.broadcast_to(feet[:, None, :], (*angles.shape, 2))
        rays = self.surface[None, None] - feet[:, None, None, :]
        above = np.cos(angles)[..., None] * rays[..., 1] - np.sin(angles)[..., None] * rays[..., 0]
        last = np.maximum((above <= 0).argmax(axis=-1), 1)
        before, after = (
            np.take_along_axis(above, k[..., None], -1)[..., 0] for k in (last - 1, last)
        )
        meets = (before > 0) & (after <= 0)
        share = np.where(meets, before / np.where(meets, before - after, 1), 0)
        start = self.surface[last - 1]
        outcrop = start + share[..., None] * (self.surface[last] - start)

        def area_below(level: float) -> Array:
            strips = _strip(self.surface[:-1], self.surface[1:], level)
            top = np.append(0, strips.cumsum())[last - 1] + _strip(start, outcrop, level)
            return top + _strip(outcrop, foot, level) + _strip(foot, self.surface[0], level)

        weight = self.unit_weight * area_below(math.inf)
        weight += self.carried[last - 1] + share * np.diff(self.carried)[last - 1]
        if self.water_level:
            weight -= self.relief * area_below(self.water_level)
        lean = angles - self.sign * self.friction_angle
        force = weight * np.sin(lean) / np.cos(lean - self.batter - self.sign * self.wall_friction)
        return np.where(meets, force, -self.sign * math.inf), weight, outcrop

    def bounds(self) -> tuple[float, float]:
        """The flattest and steepest planes on which the triangle of forces closes."""
        jammed = 0.0 if self.sign > 0 else self.friction_angle + self.wall_friction
        return self.sign * self.friction_angle + 1e-9, math.pi / 2 + self.batter - jammed - 1e-9

    def governing(self, feet: Array) -> tuple[Array, Array]:
        """The governing force and the angle of its plane, for each foot."""
        low, high = self.bounds()
        rays = self.surface[None, 1:] - feet[:, None]
        # A peak may be a sharp one, where the plane passes through a corner or the edge of a load.
        corners = np.arctan2(rays[..., 1], rays[..., 0]) + 1e-10
        angles = np.hstack([np.tile(np.linspace(low, high, 91), (len(feet), 1)), corners])
        step, rows = (high - low) / 90, np.arange(len(feet))
        for _ in range(5):
            angles = angles.clip(low, high)
            forces = self.forces(feet, angles)[0]
            best = (self.sign * forces).argmax(axis=1)
            force, angle = forces[rows, best], angles[rows, best]
            angles, step = angle[:, None] + step * np.linspace(-1, 1, 21), step / 10
        return force, angle


def _strip(start: Array, end: Array, level: float) -> Array:
    """The integral of min(y, level) dx along straight lines. Round a polygon, it is an area."""
    first, second = start[..., 1], end[..., 1]
    mean = (first + second) / 2
    if math.isfinite(level):
        low, high = np.minimum(first, second) - level, np.maximum(first, second) - level
        crossing = np.maximum(high, 0) ** 2 / (2 * np.where(high > low, high - low, 1))
        mean = np.where(low >= 0, level, mean - crossing)
    return np.asarray(mean * (end[..., 0] - start[..., 0]))
