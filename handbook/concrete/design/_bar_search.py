"""Try every pair of bottom and top bars at once, by the closed form for a two-part section."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from handbook._inputs import Array
from handbook.concrete.detailing import BarGroup
from handbook.concrete.rules import Limits

Choices = Sequence[BarGroup | None]
Outline = tuple[float, float, float, float]  # upper width, its thickness, lower width, height

_SPARE = 1.03  # so much more steel is worth it, for fewer bars


def lightest(
    outline: Outline,
    bottoms: Choices,
    tops: Choices,
    moments: Array,
    limits: Limits,
    ratio: float,
) -> tuple[BarGroup | None, BarGroup | None] | None:
    """The bottom and top bars that carry all the `moments`; None if no pair does."""
    if not bottoms or not tops:
        return None
    upper, thickness, lower, height = outline
    bottom, top = _sums(bottoms)[:, :, None], _sums(tops)[:, None, :]
    passes = np.ones((len(bottoms), len(tops)), dtype=bool)
    if moments.max() > 0:
        passes &= moments.max() * _usage(outline, bottom, top, limits, ratio) <= 1
    if moments.min() < 0:
        flipped = lower, height - thickness, upper, height
        passes &= -moments.min() * _usage(flipped, top, bottom, limits, ratio) <= 1
    if not passes.any():
        return None
    area = np.where(passes, bottom[0] + top[0], np.inf)
    i, j = np.nonzero(area <= _SPARE * area.min())
    keys = (area, bottom[4] + top[4])  # rounded, so that no tie is settled by round-off
    best = np.lexsort([key[i, j].round(10) for key in keys])[0]
    return bottoms[i[best]], tops[j[best]]


def _sums(groups: Choices) -> Array:
    return np.array([_sums_of(group) for group in groups]).T


@lru_cache(maxsize=4096)
def _sums_of(group: BarGroup | None) -> tuple[float, ...]:
    """Area, its first and second moments about the group's own face, outer offset, and count."""
    if group is None:
        return (0.0,) * 5
    rows, one = list(zip(group.counts, group.offsets, strict=True)), group.area / group.count
    powers = [one * sum(n * at**k for n, at in rows) for k in range(3)]
    return (*powers, group.offsets[0], group.count)


def _usage(outline: Outline, far: Array, near: Array, limits: Limits, ratio: float) -> Array:
    """The utilisation under a unit moment that stretches the `far` bars."""
    upper, thickness, lower, height = outline
    area = ratio * (far[0] + near[0])
    first = ratio * (far[0] * height - far[1] + near[1])
    second = ratio * (far[0] * height**2 - 2 * height * far[1] + far[2] + near[2])

    def axis(width: float, wings: float) -> Array:
        linear = area + wings * thickness
        square = linear**2 + width * (2 * first + wings * thickness**2)
        return (np.sqrt(np.maximum(square, 0)) - linear) / width  # negative only where unused

    x = axis(upper, 0.0)
    x = np.where(x <= thickness, x, axis(lower, upper - lower))
    inertia = (upper * x**3 - (upper - lower) * np.maximum(x - thickness, 0) ** 3) / 3
    inertia += second - 2 * first * x + area * x**2
    reach = np.maximum(height - far[3] - x, np.where(near[0] > 0, abs(x - near[3]), 0))
    return np.maximum(x / limits.concrete, ratio * reach / limits.steel) / inertia
