"""A level strip through a block of like cells, any of which may be full. See `silos`.

The joints turn but do not move, since the walls brace one another in their own planes. Four cells
by four bend more than any smaller block, and only a few per cent less than a much larger one.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from handbook._inputs import Array
from handbook.statics import load_cases
from handbook.structures.grain_pressure import Cell

_SIDE = 4
_CELLS = [f"{row}{k + 1}" for row in "ABCD" for k in range(_SIDE)]


class Worst(NamedTuple):
    """Under a pressure of 1 Pa: pairs of `moments` and `pulls`, the `shear`, and their cases."""

    moments: Array
    pulls: Array
    shear: float
    bending_case: str
    shear_case: str


@lru_cache(maxsize=16)
def worst(cell: Cell, thickness: float) -> Worst:
    """The greatest moment, with the pulls worst for steel and for concrete; the greatest pull.

    A round cell stands alone, and is only pulled.
    """
    if cell.is_round:
        return Worst(np.zeros(1), np.array([cell.width / 2]), 0.0, "full", "")

    def over_cells(effects: Array) -> tuple[float, str]:
        actions = zip(_CELLS, np.round(effects, 12).T, strict=True)
        effect, case = load_cases.worst_case(0.0, *({name: each} for name, each in actions))
        return abs(effect), f"{case} full"

    moments, pulls, shears = _influences(cell)
    moment, case = over_cells(moments)
    # A pull adds this much to the moment about one face, and takes it from that about the other.
    about, either_face = pulls * thickness / 2, np.vstack([moments, -moments])
    on_steel, on_concrete = (
        load_cases.extremes(0.0, *({"full": each} for each in (either_face + added).T))[1].max()
        for added in (np.tile(about, (6, 1)), -np.tile(about, (6, 1)))
    )
    with_moment = np.maximum([on_steel - moment, moment - on_concrete], 0) / (thickness / 2)
    shear, shear_case = over_cells(shears)
    all_pulls = np.append(with_moment, over_cells(pulls)[0])
    return Worst(np.array([moment, moment, 0.0]), all_pulls, shear, case, shear_case)


def _influences(cell: Cell) -> tuple[Array, Array, Array]:
    """Moments at the ends and middles of the walls, pulls, and shears; a column for each cell."""
    joints = np.arange((_SIDE + 1) ** 2).reshape(_SIDE + 1, -1)
    near = np.eye(joints.size)[np.append(joints[:-1], joints[:, :-1])]
    far = np.eye(joints.size)[np.append(joints[1:], joints[:, 1:])]
    each_way, cells = len(near) // 2, _SIDE**2  # the long walls come first
    span = np.repeat([cell.length, cell.width], each_way)[:, None]
    full = np.pad(np.eye(cells).reshape(_SIDE, _SIDE, cells), [(1, 1), (1, 1), (0, 0)])
    pushes = np.diff(full, axis=1)[1:-1], -np.diff(full, axis=0)[:, 1:-1]
    push = np.vstack([each.reshape(-1, cells) for each in pushes])

    # Slope-deflection: the joints turn until the moments at each balance.
    at_near, at_far = (4 * near + 2 * far) / span, (2 * near + 4 * far) / span
    fixed = push * span**2 / 12
    turns = np.linalg.solve(near.T @ at_near + far.T @ at_far, (near - far).T @ fixed)
    first, last = at_near @ turns - fixed, -(at_far @ turns + fixed)
    shears = [push * span / 2 + sign * (last - first) / span for sign in (1, -1)]

    on_joints = near[:, :, None] * shears[0][:, None] + far[:, :, None] * shears[1][:, None]
    from_long, from_short = on_joints.reshape(2, each_way, *joints.shape, cells).sum(axis=1)
    in_long = -np.cumsum(from_short - from_short.mean(axis=0), axis=0)[:-1]
    in_short = np.cumsum(from_long - from_long.mean(axis=1, keepdims=True), axis=1)[:, :-1]
    pulls = np.vstack([each.reshape(-1, cells) for each in (in_long, in_short)])
    middle = (first + last) / 2 + push * span**2 / 8
    return np.vstack([first, middle, last]), pulls, np.vstack(shears)
