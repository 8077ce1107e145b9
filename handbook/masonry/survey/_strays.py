"""Points that do not belong to an intrados, such as the instrument's own station.

A fitted curve will bend to meet one, above all at an end. So each point is held against its
neighbours alone.
"""

import math

import numpy as np

from handbook import InputError
from handbook._inputs import Array
from handbook.masonry.arch.face import cross, dot


class DoubtfulPointsError(InputError):
    """`point` is the one most in doubt."""

    def __init__(self, message: str, point: Array) -> None:
        super().__init__(message)
        self.point = point


def pole_of(points: Array) -> Array:
    """The centre of the circle that best fits `points`, which must arch over it."""
    mean = points.mean(axis=0)
    local = points - mean
    terms = np.column_stack([2 * local, np.ones(len(local))])
    solution, _, rank, _ = np.linalg.lstsq(terms, dot(local, local), rcond=1e-6)
    if rank < 3 or solution[1] >= -abs(solution[0]):
        raise InputError(
            "the intrados does not rise to a crown: expected an arch from one springing to the "
            "other, with y upward."
        )
    return mean + solution[:2]


def refuse_strays(points: Array, springings: Array | None = None) -> None:
    """`springings` are known to be on the arch, however far from the other points."""
    points = np.unique(points, axis=0)
    if len(points) < 6:
        return
    stray = _stray(points)
    if stray is None or (springings is not None and (springings == stray).all(axis=1).any()):
        return
    # One stray can make a sound neighbour look wrong: blame the point that the rest can spare.
    apart = np.hypot(*(points - stray).T), -np.hypot(*(points - np.median(points, axis=0)).T)
    suspects = [*np.argsort(apart[0])[:4], *np.argsort(apart[1])[:2], *np.argsort(points[:, 1])[:3]]
    spared = [k for k in dict.fromkeys(suspects) if _stray(np.delete(points, k, 0)) is None]
    if spared:
        stray = points[min(spared, key=lambda k: _off_a_circle(np.delete(points, k, 0)).mean())]
    raise DoubtfulPointsError(
        f"the point ({stray[0]:g}, {stray[1]:g}) does not follow the curve of the others: is it "
        "the instrument's station, a pier or another face? Remove it, or give each point a code: "
        "intrados, extrados or springing.",
        stray,
    )


def _stray(points: Array) -> Array | None:
    core = points
    for _ in range(3):
        off = _off_a_circle(core)
        core = core[off <= np.quantile(off, 0.95)] if len(core) > 6 else core
    try:
        pole = pole_of(core)
    except InputError:
        try:
            pole = pole_of(points)
        except InputError:
            return None  # no arch at all, as the fit will say
    line = points[np.argsort(np.arctan2(*(points - pole).T), kind="stable")]
    span = float(np.ptp(core[:, 0]))
    level = abs(line[0, 1] - line[-1, 1]) < 0.01 * span
    for side, mirror in ((line, -1), (line[::-1], 1)):
        for k in range(min(2, len(line) - 6), -1, -1):  # strays may come in twos and threes
            if level and side[k, 1] > side[0, 1] + 0.05 * span:
                continue  # well above a level pair of ends, it need not look like a springing
            if not _ends_an_arch(side[k:] * (mirror, 1), span):
                return side[k]
    for step in sorted({1, max(1, len(line) // 20), max(1, len(line) // 6)}):
        before, chords = line[step:-step] - line[: -2 * step], line[2 * step :] - line[: -2 * step]
        lengths = np.hypot(*chords.T)
        outside = cross(chords, before) / lengths
        excess = np.maximum(-outside - 0.03 * lengths, outside - 0.35 * lengths if step == 1 else 0)
        if excess.max() > 0.025 * span:
            return line[step + excess.argmax()]
    return None


def _ends_an_arch(line: Array, span: float) -> bool:
    """Whether the first point can be the right springing of those that follow it."""
    steps = np.hypot(*np.diff(line, axis=0).T)
    gap, end, last = steps[0], line[0], line[1]
    # Two more points, far enough back for their errors not to matter, give the curve's direction.
    back, reach = np.hypot(*(line[1:] - last).T), max(0.05 * span, 0.3 * gap)
    near = 1 + min(int(np.argmax(back > reach)) or 1, len(line) - 3)
    far = max(near + 1, 1 + int(np.argmax(back > back[near - 1] + reach)))
    if gap < 0.03 * span:
        return True
    first, second, leap = line[near] - line[far], last - line[near], end - last
    arms = [float(np.hypot(*step)) for step in (first, second)]
    curvature = max(2 * _turn(first, second) / sum(arms), 0)
    turn = _turn(second, leap)
    surprise = gap * abs(turn - curvature * (arms[1] + gap) / 2)
    usual = max(steps[1:3].max(), steps[-1], np.median(steps))
    drop, drop_without = abs(line[:2, 1] - line[-1, 1])
    if gap > 3 * usual and drop > 2 * drop_without:
        return False
    if surprise < 0.015 * span:
        return True
    if gap * math.sin(min(-turn, 1.5)) > 0.015 * span:  # it bends outward
        return False
    if leap[0] < -0.015 * span or turn > math.radians(60):  # it tucks under
        return False
    extra_turn = turn - curvature * (arms[1] + gap) / 2
    if extra_turn < 0 and drop_without < 0.01 * span:  # it hangs below a level pair of springings
        return False
    return not (drop > drop_without and (gap > 1.8 * usual or extra_turn > math.radians(30)))


def _turn(first: Array, second: Array) -> float:
    """Clockwise, as along an intrados from left to right."""
    return math.atan2(float(cross(second, first)), float(first @ second))


def _off_a_circle(points: Array) -> Array:
    local = points - points.mean(axis=0)
    terms = np.column_stack([2 * local, np.ones(len(local))])
    radii = np.hypot(*(local - np.linalg.lstsq(terms, dot(local, local))[0][:2]).T)
    return np.abs(radii - np.median(radii))


def layers_apart(offsets: Array) -> float:
    """The distance between two clear groups among `offsets`, or 0 if they make one."""
    ordered, count = np.sort(offsets), len(offsets)
    if count < 12:
        return 0.0
    low = np.arange(3, count - 2)
    sums = np.cumsum(ordered)
    apart = (sums[-1] - sums[low - 1]) / (count - low) - sums[low - 1] / low
    between = apart**2 * low * (count - low) / count**2
    k = between.argmax()
    within = math.sqrt(max(ordered.var() - between[k], 0))
    return float(apart[k]) if apart[k] > 5 * within else 0.0
