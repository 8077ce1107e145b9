"""The forces and movements of a solved frame."""

from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from handbook import quantities as q

_At = Annotated[ArrayLike, q.Number, q.within(0, 1, "a share of the length"), "from its start"]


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
class MemberForces(q.Declared):
    """N, T and M at `at`, a share of the member's length from 0 (its start) to 1 (its end).

    Turn the page until the member runs from left to right, and the signs are a beam's:
    compression, the upward forces to the left, and sagging are positive.
    """

    length: Annotated[q.Length, "of the member"]
    _start: tuple[float, float, float]
    _along: float
    _across: float
    rotations: Annotated[tuple[q.Angle, q.Angle], "of its two ends, clockwise"] = (0.0, 0.0)

    def axial(self, at: _At = 0.5) -> Any:
        """The normal force, N."""
        return self._start[0] + self._along * (np.asarray(at) * self.length)

    def shear(self, at: _At = 0.5) -> Any:
        """The shear force, N."""
        return self._start[1] + self._across * (np.asarray(at) * self.length)

    def moment(self, at: _At) -> Any:
        """The bending moment, N·m."""
        s = np.asarray(at) * self.length
        return self._start[2] + self._start[1] * s + self._across * s**2 / 2

    @property
    def peak_moment(self) -> float:
        """The size of the greatest moment, of either sign."""
        turning = -self._start[1] / (self._across * self.length) if self._across else 0.0
        return float(np.abs(self.moment([0, np.clip(turning, 0, 1), 1])).max())
