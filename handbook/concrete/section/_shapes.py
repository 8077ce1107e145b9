"""Outlines symmetric about the vertical, and the moments of the part above any depth."""

import itertools
import math
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from handbook import InputError
from handbook._inputs import Array

Moments = tuple[Array, Array, Array]


class Shape(Protocol):
    @property
    def height(self) -> float: ...

    @property
    def outlines(self) -> tuple[Array, ...]:
        """Polygons of (x, depth): the boundary, then any hole."""

    @property
    def upside_down(self) -> "Shape": ...

    def above(self, depth: Array) -> Moments:
        """Area, first and second moment about the top face, of the part above `depth`."""

    def holds(self, x: Array, depth: Array) -> NDArray[np.bool_]:
        """Whether each point is in the concrete."""


@dataclass(frozen=True, eq=False)
class Trapezoids:
    """Slabs between `levels`, each as wide as `tops` at its top and `bottoms` at its bottom."""

    levels: Array
    tops: Array
    bottoms: Array
    outlines: tuple[Array, ...]

    @property
    def height(self) -> float:
        return float(self.levels[-1])

    @cached_property
    def upside_down(self) -> "Trapezoids":
        outlines = tuple(outline * (1, -1) + (0, self.height) for outline in self.outlines)
        levels = self.height - self.levels[::-1]
        return Trapezoids(levels, self.bottoms[::-1], self.tops[::-1], outlines)

    @cached_property
    def _slabs(self) -> Array:
        """For each slab: its top, width and taper, and the three moments of all above it."""
        start, depth = self.levels[:-1], np.diff(self.levels)
        taper = (self.bottoms - self.tops) / depth
        own = np.array(_slab(start, self.tops, taper, depth))
        return np.vstack([start, self.tops, taper, np.cumsum(own, axis=1) - own])

    def above(self, depth: Array) -> Moments:
        slab = self.levels[1:-1].searchsorted(depth) if len(self.tops) > 1 else 0
        start, width, taper, area, first, second = self._slabs[:, slab]
        more = _slab(start, width, taper, depth - start)
        return area + more[0], first + more[1], second + more[2]

    def holds(self, x: Array, depth: Array) -> NDArray[np.bool_]:
        import shapely

        return shapely.intersects_xy(shapely.Polygon(self.outlines[0]), x, depth)


def _slab(start: Array, width: Array, taper: Array, depth: Array) -> Moments:
    gain, square = taper * depth, depth * depth
    area = depth * (width + gain / 2)
    first = square * (width / 2 + gain / 3)
    second = square * depth * (width / 3 + gain / 4)
    return area, first + start * area, second + start * (2 * first + start * area)


def stacked(*parts: tuple[float, float]) -> Trapezoids:
    """Rectangles (width, depth of the underside), from the top down."""
    widths, depths = np.array(parts).T
    levels = np.append(0.0, depths)
    right = np.column_stack([widths.repeat(2) / 2, levels.repeat(2)[1:-1]])
    return Trapezoids(levels, widths, widths, (np.vstack([right, right[::-1] * (-1, 1)]),))


def polygon(vertices: Array) -> Trapezoids:
    """Slice a polygon at every vertex, checking on the way that it is simple and symmetric."""
    start, end = vertices, np.roll(vertices, -1, axis=0)
    near = 1e-9 * np.ptp(vertices, axis=0).max()
    levels = np.unique(vertices[:, 1])
    levels = levels[np.diff(levels, prepend=-math.inf) > near]
    axis = (vertices[:, 0].min() + vertices[:, 0].max()) / 2
    if len(levels) < 2 or abs(levels[0]) > near:
        raise InputError(
            f"vertices lie at depths from {levels[0]:g} to {levels[-1]:g}: expected 0 at the top "
            "face and positive depths below it."
        )
    widths, turns = [], set()
    for top, bottom in itertools.pairwise(levels):
        cut = (start[:, 1] < (top + bottom) / 2) != (end[:, 1] < (top + bottom) / 2)
        origin, along = start[cut], (end - start)[cut]
        x = origin[:, 0] - axis + along[:, 0] * ([[top], [bottom]] - origin[:, 1]) / along[:, 1]
        order = x.sum(axis=0).argsort()
        x = x[:, order]
        turns |= set(np.sign(along[order, 1]) * (-1) ** np.arange(len(order)))
        widths.append((x[:, 1::2] - x[:, ::2]).sum(axis=1))
        if len(turns) > 1 or (np.diff(x) < -near).any() or widths[-1].max() <= near:
            raise InputError(
                f"vertices cross or enclose nothing between depths {top:g} and {bottom:g}: "
                "expected them in order around the outline."
            )
        if np.abs(x + x[:, ::-1]).max() > 1e3 * near:
            raise InputError(
                f"vertices differ left and right between depths {top:g} and {bottom:g}: expected "
                f"an outline symmetric about x = {axis:g}."
            )
    tops, bottoms = np.array(widths).T
    return Trapezoids(levels - levels[0], tops, bottoms, (vertices - (axis, levels[0]),))


@dataclass(frozen=True)
class Annulus:
    """A circle of diameter `height`, with a concentric hole of diameter `bore`."""

    height: float
    bore: float

    @property
    def outlines(self) -> tuple[Array, ...]:
        turn = np.linspace(0, 2 * np.pi, 120, endpoint=False)
        circle = np.column_stack([np.sin(turn), -np.cos(turn)]) / 2
        return tuple(circle * d + (0, self.height / 2) for d in (self.height, self.bore) if d)

    @property
    def upside_down(self) -> "Annulus":
        return self

    def above(self, depth: Array) -> Moments:
        area, first, second = _segment(self.height, depth)
        if not self.bore:
            return area, first, second
        wall = (self.height - self.bore) / 2
        hole = _segment(self.bore, np.clip(depth - wall, 0, self.bore))
        return (
            area - hole[0],
            first - hole[1] - wall * hole[0],
            second - hole[2] - wall * (2 * hole[1] + wall * hole[0]),
        )

    def holds(self, x: Array, depth: Array) -> NDArray[np.bool_]:
        across = 2 * np.hypot(x, depth - self.height / 2)
        return (across >= self.bore) & (across <= self.height)


def _segment(diameter: float, depth: Array) -> Moments:
    """The beta integral of the chord 2 √(y (D - y)), which stays exact for a thin sliver."""
    from scipy.special import betainc

    share = np.minimum(depth / diameter, 1.0)
    area, first, second = (
        whole * np.pi * diameter ** (k + 2) * betainc(k + 1.5, 1.5, share)
        for k, whole in enumerate((1 / 4, 1 / 8, 5 / 64))
    )
    return area, first, second
