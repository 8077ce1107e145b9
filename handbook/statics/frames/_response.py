"""The forces and movements of a solved frame."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from handbook import _inputs
from handbook._inputs import Array
from handbook.display import Result, Row
from handbook.statics.frames._parts import MemberLoad, NodeLoad

if TYPE_CHECKING:
    from handbook.statics.frames import Frame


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


@dataclass(frozen=True, eq=False)
class FrameResponse(Result):
    """A solved frame: `reactions` and `displacements` by node, `forces` in the members' order.

    If it `moves_too_far` for linear theory, the forces are those of a frame that is stiffer all
    over, and the displacements mean nothing.
    """

    frame: "Frame"
    loads: tuple[NodeLoad | MemberLoad, ...]
    reactions: Mapping[str, Reaction]
    displacements: Mapping[str, Displacement]
    forces: tuple[MemberForces, ...]
    moves_too_far: bool = False

    @cached_property
    def buckling_factor(self) -> float:
        """The multiple of the loads at which the perfect, elastic frame buckles in its plane."""
        compression = np.array([forces.axial([0, 1]) for forces in self.forces])
        return self.frame._matrices.buckling_factor(compression)

    def member(self, start: str, end: str) -> MemberForces:
        """The forces in the member that runs from node `start` to node `end`."""
        return self.forces[self.frame._index(start, end)]

    def _headline(self) -> str:
        name = f"A plane frame of {len(self.forces)} members."
        if self.moves_too_far:
            return f"{name} It moves too far for linear theory."
        return f"{name} It buckles before these loads." if self.buckling_factor < 1 else name

    def _unchecked(self) -> list[str]:
        return ["the strength of members and joints", "buckling out of the plane"]

    def _rows(self) -> Iterable[Row]:
        yield "Greatest moment, of either sign", max(f.peak_moment for f in self.forces), "moment"
        yield "Normal forces", [f.axial([0, 1]) for f in self.forces], "force"
        moves = [np.hypot(d.right, d.down) for d in self.displacements.values()]
        yield "Greatest movement of a node", max(moves), "size"
        yield "Multiple of the loads that buckles it", self.buckling_factor, ""
