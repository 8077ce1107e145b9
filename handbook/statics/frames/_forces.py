"""The forces and movements of a solved frame."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from handbook import _inputs
from handbook._inputs import Array


class Reaction(NamedTuple):
    """What a support does to the frame. The couple is clockwise."""

    right: float
    up: float
    couple: float


class Displacement(NamedTuple):
    """How a node moves. The rotation is clockwise; where only pinned ends meet, it is that of the
    end that turns most. `MemberForces.rotations` has each end's own."""

    right: float
    down: float
    rotation: float


@dataclass(frozen=True)
class MemberForces:
    """N, T and M at `at`, a share of the member's length from 0 (its start) to 1 (its end).

    Turn the page until the member runs from left to right, and the signs are a beam's:
    compression, the upward forces to the left, and sagging are positive. `rotations` are those of
    its two ends, clockwise.
    """

    length: float
    _start: tuple[float, float, float]
    _along: float
    _across: float
    rotations: tuple[float, float] = (0.0, 0.0)

    def axial(self, at: ArrayLike = 0.5) -> Any:
        """The normal force, N."""
        return self._start[0] + self._along * self._distance(at)

    def shear(self, at: ArrayLike = 0.5) -> Any:
        """The shear force, N."""
        return self._start[1] + self._across * self._distance(at)

    def moment(self, at: ArrayLike) -> Any:
        """The bending moment, N·m."""
        s = self._distance(at)
        return self._start[2] + self._start[1] * s + self._across * s**2 / 2

    @property
    def peak_moment(self) -> float:
        """The size of the greatest moment, of either sign."""
        turning = -self._start[1] / (self._across * self.length) if self._across else 0.0
        return float(np.abs(self.moment([0, np.clip(turning, 0, 1), 1])).max())

    def _distance(self, at: ArrayLike) -> Array:
        share = _inputs.array("at", at)
        _inputs.require("at", share, (share >= 0) & (share <= 1), "a share of the length, 0 to 1")
        return share * self.length
