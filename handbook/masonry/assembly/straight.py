"""Put back on one line the contacts that rounding has moved off it.

Contacts that cannot slide can open together only if they lie on one line. With the least kink
between two, equal and opposite shears add up to a tension, and the joint is as good as glued.
"""

import numpy as np

from handbook._inputs import Array
from handbook.masonry.arch.face import cross, dot
from handbook.masonry.arch.ring import Indices

_EXACT = 1e-5  # m: with a finer tolerance, the corners were computed and not rounded


def corrections(ends: Array, slack: Array) -> Array:
    """How far each end of each contact must move, which is about its `slack` at most."""
    if slack.max() < _EXACT:
        return np.zeros_like(ends)
    ends = ends - ends[0, 0]
    # Neighbours first, so that a chance alignment with something far off cannot part them.
    runs = _lines(ends, slack, reach=2)
    chords = np.array([_chord(ends[run]) for run in runs])
    moves = np.zeros_like(ends)
    for line in _lines(chords, np.array([slack[run].min() for run in runs]), reach=np.inf):
        members = np.concatenate([runs[k] for k in line])
        if len(members) > 1:
            centre, axis = _fit(ends[members])
            arms = ends[members] - centre
            moves[members] = dot(arms, axis)[..., None] * axis - arms
    return moves


def _lines(ends: Array, slack: Array, reach: float) -> list[Indices]:
    """Grow each line from its longest segment, by those `reach` half-lengths from its middle."""
    chords = ends[:, 1] - ends[:, 0]
    lengths, free, lines = np.hypot(*chords.T), np.ones(len(ends), bool), []
    for seed in np.argsort(-lengths).tolist():
        line, more = np.zeros(0, np.intp), np.flatnonzero(free[seed : seed + 1]) + seed
        while more.size:
            line, free[more] = np.append(line, more), False
            first, last = _chord(ends[line])
            half = np.hypot(*(last - first)) / 2
            axis = (last - first) / (2 * half)
            parallel = np.abs(cross(axis, chords)) <= slack * (2 + lengths / half)
            others = np.flatnonzero(free & parallel)
            arms = (ends[others] - (first + last) / 2) / half
            far, off = np.abs(dot(arms, axis)), np.abs(cross(axis, arms)) * half
            likely = (off <= slack[others, None] * (1 + far)).all(axis=1)
            likely &= far.min(axis=1) <= reach
            others = others[likely][np.argsort(far[likely].min(axis=1))]
            trials = [others, *others[:, None]] if others.size else []
            fitting = (k for k in trials if _straight(ends, slack, np.append(line, k)))
            more = next(fitting, others[:0])
        if line.size:
            lines.append(line)
    return lines


def _straight(ends: Array, slack: Array, line: Indices) -> bool:
    centre, axis = _fit(ends[line])
    return bool((np.abs(cross(axis, ends[line] - centre)) <= slack[line, None]).all())


def _fit(ends: Array) -> tuple[Array, Array]:
    """A point and the direction of the line of least squares."""
    points = ends.reshape(-1, 2)
    centre = points.mean(axis=0)
    turn = np.angle((((points - centre) @ (1, 1j)) ** 2).sum()) / 2
    return centre, np.array([np.cos(turn), np.sin(turn)])


def _chord(ends: Array) -> Array:
    if len(ends) == 1:
        return ends[0]
    centre, axis = _fit(ends)
    along = dot(ends - centre, axis)
    return centre + np.outer([along.min(), along.max()], axis)
