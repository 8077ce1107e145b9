"""The faces of a ring, among the lines and curves of one layer."""

import numpy as np

from handbook import InputError
from handbook._inputs import Array

_SHARPEST_APEX, _SHARPEST_DENT = np.radians(150), np.radians(60)
_THINNEST_RING = 0.003  # of the span


def faces(pieces: list[Array], name: str) -> tuple[Array, Array | None, int]:
    """Points on the intrados, any on the extrados, and how many pieces are on neither.

    Where the pieces join into one arch, or one over another, joints and stray lines are left out.
    Otherwise all are taken for the intrados.
    """
    sloping = _without_piers_and_chords(pieces)
    curves = [piece if piece[0, 0] <= piece[-1, 0] else piece[::-1] for piece in sloping]
    chains = _chains([curve for curve in curves if np.ptp(curve, axis=0).any()])
    width = np.ptp(np.vstack(sloping or pieces)[:, 0])
    arches = [chain for chain in chains if _is_arched(chain, width)]
    arches.sort(key=lambda chain: np.vstack(chain)[:, 1].max())
    lines = [np.vstack(chain) for chain in arches]
    for k in range(len(lines) - 1, 0, -1):
        if _covers(lines[k], lines[k - 1]) and coincide(lines[k], lines[k - 1]):
            copy = k if np.ptp(lines[k][:, 0]) < 1.01 * np.ptp(lines[k - 1][:, 0]) else k - 1
            chains = [chain for chain in chains if chain is not arches[copy]]
            del lines[copy], arches[copy]
    if len(lines) == 2 and _covers(lines[1], lines[0]):
        return lines[0], lines[1], len(pieces) - sum(map(len, arches))
    if len(lines) > 1:
        raise InputError(
            f"{name} holds {len(lines)} arched curves: expected one arch. Put its intrados on a "
            "layer of its own."
        )
    if len(lines) == 1 and not any(_continues(lines[0], c) for c in chains if c is not arches[0]):
        return lines[0], None, len(pieces) - len(arches[0])
    return points_of(pieces), None, len(pieces) - len(sloping)


def coincide(one: Array, other: Array) -> bool:
    """Whether two curves are one drawn twice. Their tops are compared, as their feet are steep."""
    if min(len(one), len(other)) < 5:
        return False
    tops = (curve[curve[:, 1] >= np.median(curve[:, 1])] for curve in (one, other))
    first, second = (top[top[:, 0].argsort()] for top in tops)
    gaps = first[:, 1] - np.interp(first[:, 0], second[:, 0], second[:, 1], np.nan, np.nan)
    gaps = np.abs(gaps[~np.isnan(gaps)])
    return bool(len(gaps) and gaps.max() < _THINNEST_RING * np.ptp(other[:, 0]))


def points_of(pieces: list[Array]) -> Array:
    return np.vstack([np.empty((0, 2)), *_without_piers_and_chords(pieces)])


def _without_piers_and_chords(pieces: list[Array]) -> list[Array]:
    width = np.ptp(np.vstack(pieces)[:, 0])

    def is_square(piece: Array) -> bool:
        run, rise = np.ptp(piece, axis=0)
        upright = run < 0.02 * rise and rise > 0.05 * width
        return len(piece) == 2 and (upright or (rise < 0.02 * run and run > 0.4 * width))

    return [piece for piece in pieces if not is_square(piece)]


def _chains(curves: list[Array]) -> list[list[Array]]:
    """Left to right. Where several meet, the two that turn least carry on from each other."""
    from scipy.spatial import KDTree

    if not curves:
        return []
    starts, ends = (np.array([curve[k] for curve in curves]) for k in (0, -1))
    leaving = np.array([np.arctan2(*(curve[1] - curve[0])[::-1]) for curve in curves])
    arriving = np.array([np.arctan2(*(curve[-1] - curve[-2])[::-1]) for curve in curves])
    gaps, nearest = KDTree(starts).query(ends, k=4)
    sizes = np.hypot(*(ends - starts).T)
    close = np.minimum(2e-3 * np.ptp(np.vstack([starts, ends])[:, 0]), 0.2 * sizes)
    first, rank = np.nonzero(gaps <= close[:, None])
    second = nearest[first, rank]
    turns = leaving[second] - arriving[first]
    following: dict[int, int] = {}
    followers = set()
    for k in np.argsort(abs(turns)):
        free = first[k] not in following and second[k] not in followers
        if free and -_SHARPEST_APEX < turns[k] < _SHARPEST_DENT:
            following[first[k]] = second[k]
            followers.add(second[k])
    chains = []
    for head in sorted(set(range(len(curves))) - followers):
        chains.append([curves[head]])
        while head in following:
            chains[-1].append(curves[head := following[head]])
    return chains


def _is_arched(chain: list[Array], width_of_all: float) -> bool:
    points = np.vstack(chain)
    width = np.ptp(points[:, 0])
    over_the_ends = points[:, 1].max() - points[[0, -1], 1].max()
    return bool(len(points) > 6 and width > 0.1 * width_of_all and over_the_ends > 0.02 * width)


def _covers(upper: Array, lower: Array) -> bool:
    shared = min(upper[-1, 0], lower[-1, 0]) - max(upper[0, 0], lower[0, 0])
    return bool(shared > 0.6 * max(np.ptp(upper[:, 0]), np.ptp(lower[:, 0])))


def _continues(arch: Array, chain: list[Array]) -> bool:
    """Whether `chain` may be more of the arch, past a gap in the drawing."""
    points = np.vstack(chain)
    left = points[:, 0].mean() < arch[:, 0].mean()
    end, (run, rise) = arch[0 if left else -1], points[-1] - points[0]
    below = points[:, 1].mean() < end[1] and (rise if left else -rise) > 0.05 * run
    return bool(below and np.hypot(*(points - end).T).min() < 0.3 * np.ptp(arch[:, 0]))
