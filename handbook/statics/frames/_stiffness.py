"""The matrices of a plane frame: its stiffness, and the stiffness that compression takes away.

Movements are rightward, upward and anticlockwise: three for each node, then a rotation of its own
for each pinned end. A member's six are along it, across it and turning, at its start and its end.
"""

import copy
import math

import numpy as np
from numpy.polynomial import Polynomial
from numpy.typing import NDArray

from handbook._inputs import Array

_ACROSS = [1, 2, 4, 5]
_INNER = 3  # shapes that bow a member between still ends, so that it can buckle by itself


def _integrals() -> tuple[Array, Array, Array]:
    """On a unit length: the shapes' bending, and their sway under a force at the start or end."""
    s = Polynomial([0, 1])
    shapes = [1 - 3 * s**2 + 2 * s**3, s * (1 - s) ** 2, 3 * s**2 - 2 * s**3, s**2 * (s - 1)]
    shapes += [(s * (1 - s)) ** 2 * (2 * s - 1) ** k for k in range(_INNER)]
    roots, weights = np.polynomial.legendre.leggauss(7)
    at, weights = (roots + 1) / 2, weights / 2
    slope, bend = (np.array([shape.deriv(n)(at) for shape in shapes]) for n in (1, 2))
    near, far = (slope * weights * share @ slope.T for share in (1 - at, at))
    return bend * weights @ bend.T, near, far


_BENDING, _NEAR, _FAR = _integrals()


class Matrices:
    """For members that `run` (dx, dy) and take their six movements from the `slots` of `free`."""

    def __init__(
        self, run: Array, bending: Array, axial: Array, slots: NDArray[np.intp], free: Array
    ) -> None:
        self.lengths, self.axial, self.free = np.hypot(*run.T), axial, free.astype(bool)
        count, size = len(run), len(free)
        cos, sin = run.T / self.lengths
        self._turn = np.tile(np.eye(6 + _INNER), (count, 1, 1))
        for k in (0, 3):
            self._turn[:, k : k + 2, k : k + 2] = np.transpose([[cos, -sin], [sin, cos]])
        self._slots = np.hstack([slots, size + np.arange(count * _INNER).reshape(count, -1)])
        self._members = self._flexural(_BENDING * (bending / self.lengths**3)[:, None, None])
        self._members[:, :4:3, :4:3] = np.multiply.outer(axial / self.lengths, [[1, -1], [-1, 1]])
        self._whole = self._assembled(self._members)

    def local(self, vectors: Array) -> Array:
        """Each member's (rightward, upward) as (along, across)."""
        return np.asarray(np.einsum("mij,mj->mi", self._turn[:, :2, :2], vectors))

    def solve(self, loads: Array, clamped: Array) -> tuple[Array, Array, Array]:
        """The movements, the forces on the members' ends, and what the supports must add.

        `clamped` holds the forces that those ends would take if none could move.
        """
        size, moves = len(self.free), np.zeros(len(self.free))
        matrix = self._whole[:size, :size][np.ix_(self.free, self.free)]
        moves[self.free] = np.linalg.solve(matrix, (loads - self._summed(clamped))[self.free])
        ends = clamped + np.einsum("mij,mj->mi", self._members[:, :6, :6], self.ends(moves))
        return moves, ends, self._summed(ends) - loads

    def ends(self, moves: Array) -> Array:
        """The six movements of each member."""
        return np.asarray(np.einsum("mij,mj->mi", self._turn[:, :6, :6], moves[self._slots[:, :6]]))

    def neglected(self, moves: Array) -> tuple[Array, float]:
        """The further movements due to the stretch ψ²/2 that a member gets from swinging by ψ,
        which linear theory leaves out; and the greatest ψ."""
        ends = self.ends(moves)
        swings = (ends[:, 4] - ends[:, 1]) / self.lengths
        clamped = np.outer(self.axial * swings**2 / 2, [-1, 0, 0, 1, 0, 0])
        return self.solve(np.zeros_like(moves), clamped)[0], float(np.abs(swings).max())

    def buckling_factor(self, compression: Array) -> float:
        """The least multiple of the `compression` at (start, end) that uses up the stiffness."""
        from scipy.linalg import eigh

        if compression.max() <= 1e-9 * np.abs(compression).max():
            return math.inf
        lost = self._assembled(self._lost(compression))
        free = np.append(self.free, np.ones(len(lost) - len(self.free), dtype=bool))
        pick, last = np.ix_(free, free), int(free.sum()) - 1
        share = eigh(lost[pick], self._whole[pick], eigvals_only=True, subset_by_index=[last] * 2)
        return float(1 / share[0]) if share[0] > 0 else math.inf

    def softened(self, compression: Array) -> "Matrices":
        """The same frame, less the stiffness that the `compression` takes away."""
        soft = copy.copy(self)
        soft._members = self._members - self._lost(compression)
        soft._whole = self._assembled(soft._members)
        return soft

    def _lost(self, compression: Array) -> Array:
        start, end = (compression / self.lengths[:, None]).T[..., None, None]
        return self._flexural(start * _NEAR + end * _FAR)

    def _flexural(self, unit: Array) -> Array:
        """Matrices for the shapes of a unit length, set among all the movements of each member."""
        scale = np.ones(unit.shape[:2])
        scale[:, [1, 3]] = self.lengths[:, None]
        rows = np.array([*_ACROSS, *range(6, 6 + _INNER)])
        full = np.zeros_like(self._turn)
        full[:, rows[:, None], rows] = unit * scale[:, :, None] * scale[:, None, :]
        return full

    def _assembled(self, members: Array) -> Array:
        whole = np.zeros((self._slots.max() + 1,) * 2)
        places = self._slots[:, :, None], self._slots[:, None, :]
        np.add.at(whole, places, self._turn.transpose(0, 2, 1) @ members @ self._turn)
        return whole

    def _summed(self, ends: Array) -> Array:
        turned = np.einsum("mji,mj->mi", self._turn[:, :6, :6], ends)
        return np.asarray(np.bincount(self._slots[:, :6].ravel(), turned.ravel(), len(self.free)))
