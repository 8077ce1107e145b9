"""The condition that each end of a joint sets on a thrust line, and what two say together.

A row (a, b, c, d) stands for a H + b zH + c + d V ≥ 0. Forces are in units of the total load and
lengths in units of the arch's size. Rows run through the intrados, then the extrados.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from handbook import InputError
from handbook._inputs import Array
from handbook.masonry.arch import Arch
from handbook.masonry.domains import _polygons
from handbook.masonry.line import ThrustLine, equilibrium as _equilibrium, line_from_crown
from handbook.masonry.loads import Forces

FACES = ("intrados", "extrados")
ZERO = 1e-12
_MOST_JOINTS = 501  # the number of pairs grows as the square
_FAR = 100  # times the size of the arch
_SLACK = 1e-9  # so that round-off cannot empty a domain that is a single point


@dataclass(frozen=True, eq=False)
class Conditions:
    arch: Arch
    forces: Forces

    def __post_init__(self) -> None:
        arch = self.arch
        if arch.voussoirs >= _MOST_JOINTS:
            raise InputError(
                f"arch has {arch.voussoirs + 1:,} joints: expected at most {_MOST_JOINTS} for the "
                "method of pairs. masonry.thrust_range takes more."
            )
        if abs(arch.crown[1, 0] - arch.crown[0, 0]) > ZERO * self.length:
            raise InputError(
                "arch has no vertical joint or keystone at its crown: expected one, for the point "
                "K. masonry.thrust_range takes any arch."
            )

    @property
    def reach(self) -> float:
        """How far K may be from the middle of the crown. A keystone has no joint to confine it."""
        ring = self.arch.ring
        return self.arch.crown_thickness / 2 if ring.crown in ring.joints else _FAR * self.length

    @property
    def force(self) -> float:
        return self.forces.total or 1.0

    @cached_property
    def length(self) -> float:
        return float(self.arch.ring.size)

    @cached_property
    def rows(self) -> Array:
        """N h + M ≥ 0 and N h - M ≥ 0 on each joint. Together they make N ≥ 0."""
        unit = _equilibrium.per_unknown(self.arch)
        loads = _equilibrium.from_loads(self.arch, self.forces) / self.force
        terms = np.stack([unit[..., 0], unit[..., 2] * self.length, loads, unit[..., 1]], axis=-1)
        half = self.arch.thickness[:, None] / 2
        room = terms[:, 0] * half + np.array([0, 0, _SLACK, 0]) * half
        return np.concatenate([room + terms[:, 1], room - terms[:, 1]]) / self.length

    @cached_property
    def caps(self) -> Array:
        """The rows that limit V from above: the right extrados and the left intrados."""
        return self.rows[self.rows[:, 3] < -ZERO]

    @cached_property
    def floors(self) -> Array:
        """The rows that limit V from below: the right intrados and the left extrados."""
        return self.rows[self.rows[:, 3] > ZERO]

    @cached_property
    def pairs(self) -> Array:
        """(a, b, c) for each cap with each floor, and for the ends of joints that ignore V."""
        both = without_vertical(self.caps[:, None], self.floors[None]).reshape(-1, 3)
        return np.concatenate([both, self.rows[np.abs(self.rows[:, 3]) <= ZERO, :3]])

    @cached_property
    def corners(self) -> Array:
        """The domain in (H, zH, 1), each corner to its own scale: (·, ·, 0) is unlimited thrust."""
        half = self.reach / self.length
        crown_alone = np.array([[0, 0, 1], [1, -half, 0], [1, half, 0]])
        corners = _polygons.clip(crown_alone, self.pairs)
        return corners if (corners[:, 2] > ZERO).any() else corners[:0]

    def thrusts(self, z: float) -> tuple[float, float] | None:
        """Delbecq's §4.34: the greatest of the lower bounds and the least of the upper (N)."""
        gain, rest = self.pairs[:, 0] + self.pairs[:, 1] * z / self.length, self.pairs[:, 2]
        lower, upper = gain > ZERO, gain < -ZERO
        least = (-rest[lower] / gain[lower]).max(initial=0.0)
        greatest = (-rest[upper] / gain[upper]).min(initial=np.inf)
        if least > greatest or (rest[~lower & ~upper] < 0).any():
            return None
        return float(least * self.force), float(greatest * self.force)

    def verticals(self, z: float, thrust: float) -> tuple[float, float]:
        """The highest floor and the lowest cap on V (N). They cross where there is no line."""
        known = np.array([thrust, thrust * z / self.length, self.force])
        floor, cap = (-(rows[:, :3] @ known) / rows[:, 3] for rows in (self.floors, self.caps))
        return float(floor.max()), float(cap.min())

    def line(self, z: float, thrust: float, vertical: float) -> ThrustLine:
        return line_from_crown(self.arch, self.forces, np.array([thrust, vertical, z * thrust]))


def without_vertical(first: Array, second: Array) -> Array:
    """The sum of a cap and a floor, weighted so that V drops out."""
    one, other = np.abs(first[..., 3:]), np.abs(second[..., 3:])
    return (first[..., :3] * other + second[..., :3] * one) / (one + other)
