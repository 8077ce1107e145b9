"""Polygons as one table of edges, and the skyline that loads stand on."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import Array
from handbook.masonry.arch.face import Face, cross
from handbook.masonry.arch.ring import Indices

MOST_BLOCKS, MOST_CORNERS = 5_000, 100_000


@dataclass(frozen=True, eq=False)
class Outlines:
    """Every edge, from `starts` to `ends` anticlockwise round its `block`."""

    starts: Array
    ends: Array
    block: Indices
    areas: Array
    centroids: Array

    @classmethod
    def of(cls, polygons: Sequence[Any]) -> "Outlines":
        corners = [_corners(k, polygon) for k, polygon in enumerate(polygons)]
        count, sizes = len(corners), np.array([len(each) for each in corners])
        if sizes.sum() > MOST_CORNERS:
            raise InputError(
                f"polygons have {sizes.sum():,} corners: expected at most {MOST_CORNERS:,}."
            )
        starts, block = np.concatenate(corners), np.repeat(np.arange(count), sizes)
        if not (finite := np.isfinite(starts).all(axis=1)).all():
            raise InputError(f"polygons[{block[finite.argmin()]}]: expected finite coordinates.")
        first = np.cumsum(sizes) - sizes
        origin, extent = starts[first], np.maximum.reduceat(starts, first)
        extent = (extent - np.minimum.reduceat(starts, first)).max(axis=1)
        distinct = np.hypot(*(starts[_following(block)] - starts).T) > 1e-8 * extent[block]
        starts, block = starts[distinct], block[distinct]

        # About a corner of its own, a block far from the origin loses no digits.
        a = starts - origin[block]
        b = a[_following(block)]
        areas = np.bincount(block, cross(a, b), count) / 2
        if (flat := np.abs(areas) <= 1e-9 * extent**2).any():
            raise InputError(
                f"polygons[{flat.argmax()}] encloses no area, or crosses itself: expected its "
                "corners in order round a block."
            )
        moments = [np.bincount(block, cross(a, b) * part, count) for part in (a + b).T]
        centroids = origin + np.column_stack(moments) / (6 * areas[:, None])
        starts = starts[np.lexsort((np.arange(len(block)) * np.sign(areas)[block], block))]
        return cls(starts, starts[_following(block)], block, np.abs(areas), centroids)

    @cached_property
    def lengths(self) -> Array:
        return np.hypot(*(self.ends - self.starts).T)

    @cached_property
    def girths(self) -> Array:
        """Twice each block's area over its perimeter: about its least dimension, or half of it."""
        return 2 * self.areas / np.bincount(self.block, self.lengths)

    def split(self, per_corner: Array) -> list[Array]:
        return np.split(per_corner, np.flatnonzero(np.diff(self.block)) + 1)


def _corners(k: int, polygon: Any) -> Array:
    plain = isinstance(polygon, np.ndarray) and polygon.dtype == float
    points = polygon if plain else _inputs.array(f"polygons[{k}]", polygon)
    if points.ndim != 2 or points.shape[1] != 2 or len(points) < 3:
        raise InputError(
            f"polygons[{k}] has shape {points.shape}: expected (n, 2), with n at least 3."
        )
    return points


def _following(block: Indices) -> Indices:
    """The next corner round each block."""
    following = np.arange(1, len(block) + 1)
    following[np.diff(block, append=-1) != 0] = np.flatnonzero(np.diff(block, prepend=-1))
    return following


class _Straight(Face):
    @cached_property
    def sweeps(self) -> Array:
        return np.zeros(len(self.ends) - 1)


@dataclass(frozen=True, eq=False)
class Skyline:
    """What loads need of an arch's `Ring`, for the top of an assembly.

    The slices are the pieces of `outer`, steps included, and after them the blocks themselves.
    """

    outer: Face
    exposed: Array
    block_of_slice: Indices
    size: float

    @classmethod
    def of(cls, outlines: Outlines, fixed: Any) -> "Skyline":
        free = outlines.starts[~fixed[outlines.block]]
        size = float(np.ptp(free, axis=0).max())
        up = np.flatnonzero(outlines.starts[:, 0] > outlines.ends[:, 0])
        left, right = outlines.ends[up], outlines.starts[up]
        x = np.unique(np.append(left[:, 0], right[:, 0]).clip(free[:, 0].min(), free[:, 0].max()))
        x = x[np.diff(x, prepend=-np.inf) > 1e-9 * size]
        middles = (x[:-1] + x[1:]) / 2

        # Each edge is a candidate over every interval that it spans, and the highest wins.
        first, last = np.searchsorted(middles, left[:, 0]), np.searchsorted(middles, right[:, 0])
        edge = np.repeat(np.arange(len(up)), last - first)
        interval = np.arange(len(edge)) - np.repeat(np.cumsum(last - first) - last, last - first)
        slope = ((right - left)[:, 1] / (right - left)[:, 0])[edge, None]
        run = np.column_stack([x[interval], x[interval + 1]]) - left[edge, :1]
        y = left[edge, 1:] + slope * run.clip(0, (right - left)[edge, :1])
        order = np.lexsort((y.sum(axis=1), interval))
        top = order[np.diff(interval[order], append=-1) != 0]
        heights = np.full((len(middles), 2), free[:, 1].min())
        owner = np.full(len(middles), fixed.argmax())  # over a gap, a load falls to the ground
        heights[interval[top]], owner[interval[top]] = y[top], outlines.block[up[edge[top]]]

        corners = np.column_stack([x.repeat(2)[1:-1], heights.ravel()])
        kept = np.ones(len(corners), bool)
        kept[2::2] = np.abs(heights[1:, 0] - heights[:-1, 1]) > 1e-9 * size
        blocks = np.append(owner.repeat(2)[1:][kept[1:]], np.arange(len(fixed)))
        return cls(_Straight.straight(corners[kept]), corners[kept, 0], blocks, size)
