"""Put back on one line the contacts that rounding has moved off it.

Contacts that cannot slide can open together only if they lie on one line. With the least kink
between two, equal and opposite shears add up to a tension, and the joint is as good as glued.
"""

from typing import Any

import numpy as np

from handbook._inputs import Array
from handbook.masonry.arch.face import cross, dot
from handbook.masonry.arch.ring import Indices

_EXACT = 1e-5  # m: with a finer tolerance, the corners were computed and not rounded
_BATCH = 32  # most contacts are alone on their line, and are seen to be so this many at a time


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
        if len(line) > 1 or len(runs[line[0]]) > 1:
            members = np.concatenate([runs[k] for k in line])
            centre, axis = _fit(ends[members])
            arms = ends[members] - centre
            moves[members] = dot(arms, axis)[..., None] * axis - arms
    return moves


def _lines(ends: Array, slack: Array, reach: float) -> list[Indices]:
    """Grow each line from its longest segment, by those `reach` half-lengths from its middle."""
    free, lines = np.ones(len(ends), bool), []
    order = np.argsort(-np.hypot(*(ends[:, 1] - ends[:, 0]).T))
    for seeds in np.split(order, range(_BATCH, len(order), _BATCH)):
        seeds = seeds[free[seeds]]
        alone = (_distances(ends[seeds], ends[free], slack[free]) < reach).sum(axis=1) == 1
        for seed, single in zip(seeds.tolist(), alone.tolist(), strict=True):
            if free[seed]:
                line, free[seed] = np.array([seed]), False
                while not single and (more := _extension(ends, slack, line, free, reach)).size:
                    line, free[more] = np.append(line, more), False
                lines.append(line)
    return lines


def _extension(ends: Array, slack: Array, line: Indices, free: Any, reach: float) -> Indices:
    """All the `free` segments that continue `line`, or else the nearest that does."""
    others = np.flatnonzero(free)
    (far,) = _distances(_chord(ends[line])[None], ends[others], slack[others])
    others = others[far < reach][np.argsort(far[far < reach])]
    trials = [others, *others[:, None]] if others.size else []
    return next((k for k in trials if _straight(ends, slack, np.append(line, k))), others[:0])


def _distances(chords: Array, ends: Array, slack: Array) -> Array:
    """From the middle of each chord to each segment, in half-chords; inf if out of line."""
    (first, last), points = (each.transpose(1, 0, 2) @ (1, 1j) for each in (chords, ends))
    half = (last - first)[:, None] / 2
    one, other = (points[:, None] - (first + last)[:, None] / 2) / half
    room = slack / np.abs(half)
    likely = np.abs((other - one).imag) <= room * (2 + np.abs((other - one).real))
    likely &= np.abs(one.imag) <= room * (1 + np.abs(one.real))
    return np.where(likely, np.minimum(np.abs(one.real), np.abs(other.real)), np.inf)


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
