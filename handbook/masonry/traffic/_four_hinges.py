"""A collapse factor from the hinges of a neighbouring load, without the cone solver.

Four hinges give four equations in the crown forces and the factor. If the line then fits every
joint and each hinge turns the right way, the static and kinematic bounds meet: the factor is exact.
"""

import numpy as np

from handbook._inputs import Array
from handbook.masonry.analysis.results import LimitState
from handbook.masonry.analysis.standing import Standing
from handbook.masonry.line import equilibrium as _equilibrium
from handbook.masonry.loads import Forces

_MOST_STEPS = 20
_TOLERANCE = 1e-9


class FourHinges:
    """`pushes` is the N, M, T on each joint from each patch of full passive pressure.

    Row 2k is the criterion of joint k at its extrados, and row 2k + 1 at its intrados.
    """

    def __init__(self, state: Standing, pushes: Array) -> None:
        self.arch = arch = state.arch
        self.scale = state.dead.total or 1.0
        self.per_unknown = _equilibrium.per_unknown(arch)
        self.dead = _equilibrium.from_loads(arch, state.dead) / self.scale
        self.pushes = pushes.reshape(len(pushes), self.dead.size) / self.scale
        self.crushing = (self.scale / (arch.strength * arch.thickness * arch.width)).repeat(2)
        self.lever = np.outer(2 / arch.thickness, (-1, 1)).ravel()
        self.rows: list[int] = []
        self.unknowns = np.zeros(4)

    def start_from(self, known: LimitState, live: Forces) -> None:
        self.rows = []
        if known.line and known.mechanism and len(hinges := known.mechanism.hinges) == 4:
            line, load = known.line, known.factor * live.total
            self.rows = [2 * hinge.joint + (hinge.face == "intrados") for hinge in hinges]
            self.unknowns = np.array([line.thrust, line.vertical, line.crown_moment, load])
            self.unknowns /= self.scale

    def factor(self, live: Forces) -> float | None:
        """The collapse factor, or None where these few steps cannot prove it."""
        if not self.rows or not live.total:
            return None
        moving = _equilibrium.from_loads(self.arch, live) / live.total
        try:
            found = self._exchange(np.dstack([self.per_unknown, moving]))
        except np.linalg.LinAlgError:
            return None
        return float(self.unknowns[3] * self.scale / live.total) if found else None

    def _exchange(self, columns: Array) -> bool:
        """Newton's steps on the four hinges, moving one whenever the line leaves the ring."""
        rows, x, used = self.rows, self.unknowns, np.zeros(len(self.pushes))
        normals = columns[:, 0].repeat(2, axis=0)
        bending = self.lever[:, None] * columns[:, 1].repeat(2, axis=0)
        for _ in range(_MOST_STEPS):
            forces = columns @ x + self.dead + (used @ self.pushes).reshape(-1, 3)
            normal, moment = forces[:, :2].repeat(2, axis=0).T
            spare = normal + self.lever * moment - self.crushing * normal**2
            softening = 1 - 2 * self.crushing * normal
            slopes = softening[:, None] * normals + bending
            inverse = np.linalg.inv(slopes[rows])
            turns = -inverse[3]
            if not turns.min() > 0 or np.abs(x).max() > 1e4:
                return False

            worst, error = int(spare.argmin()), np.abs(spare[rows]).max()
            watched = np.array([*rows, worst])
            effects = self.pushes[:, 3 * (watched // 2)] * softening[watched]
            effects += self.pushes[:, 3 * (watched // 2) + 1] * self.lever[watched]
            gains, sway = effects[:, :4], effects[:, :4] @ turns
            # Pressure on a block that stays still does no work, so it may take any value.
            still = np.abs(sway) <= _TOLERANCE * turns.max()
            pressed = np.where(still, used, sway > 0)
            unused = np.where(still & (effects[:, 4] > 0), 1 - used, 0.0)
            outside = spare[worst] < -max(10 * error, _TOLERANCE)
            if (pressed != used).any():
                x, used = x - inverse @ (spare[rows] + (pressed - used) @ gains), pressed
            elif outside and (reserve := unused @ effects[:, 4]) > -spare[worst]:
                used = used + unused * min(1.0, -1.2 * spare[worst] / reserve)
            elif outside:
                relief = slopes[worst] @ inverse / turns
                rows[int(relief.argmax())] = worst
                x = x - np.linalg.solve(slopes[rows], spare[rows])
            elif error > _TOLERANCE / 100:
                x = x - inverse @ spare[rows]
            else:
                self.unknowns = x
                holds = np.abs(forces[:, 2]) / self.arch.friction <= forces[:, 0]
                return bool(holds.all() and x[3] > 1e-6)
        return False
