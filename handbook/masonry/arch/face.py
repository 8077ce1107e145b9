"""One face of an arch: a chain of circular arcs, of which a straight line is the flat case."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from handbook._inputs import Array


def cross(a: Array, b: Array) -> Array:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def dot(a: Array, b: Array) -> Array:
    return a[..., 0] * b[..., 0] + a[..., 1] * b[..., 1]


def left_of(vector: Array) -> Array:
    """The vector turned a quarter turn anticlockwise."""
    return vector[..., ::-1] * (-1.0, 1.0)


@dataclass(frozen=True, eq=False)
class Face:
    """`points` are the ends of the arcs, left to right, with a point along each in between."""

    points: Array

    @classmethod
    def straight(cls, corners: Array) -> "Face":
        points = np.repeat(corners, 2, axis=0)[:-1]
        points[1::2] = (corners[:-1] + corners[1:]) / 2
        return cls(points)

    @property
    def ends(self) -> Array:
        return self.points[::2]

    @cached_property
    def sweeps(self) -> Array:
        """The angle through which each arc turns, clockwise."""
        steps = np.diff(self.points, axis=0)
        first, second = steps[::2], steps[1::2]
        return 2 * np.arctan2(cross(second, first), dot(first, second) + 0.0)

    @cached_property
    def segments(self) -> tuple[Array, Array]:
        """Area between each arc and its chord, positive if it bulges upward, and its centroid."""
        chords, sweep = np.diff(self.ends, axis=0), self.sweeps
        # The closed forms cancel for a nearly straight arc; their series do not.
        flat = np.abs(sweep) < 0.05
        angle = np.where(flat, 1.0, sweep)
        area = (angle - np.sin(angle)) / (8 * np.sin(angle / 2) ** 2)
        height = 1 / (12 * area) - 0.5 / np.tan(angle / 2)
        area = np.where(flat, sweep / 12 * (1 + sweep**2 / 30 + sweep**4 / 840), area)
        height = np.where(flat, sweep / 20 * (1 + sweep**2 * 11 / 420), height)
        centroids = self.ends[:-1] + chords / 2 + height[:, None] * left_of(chords)
        return area * dot(chords, chords), centroids

    def height_at(self, arc: int, x: float) -> float:
        """y where the vertical at `x` meets an arc that runs to the right."""
        start, chord = self.ends[arc], self.ends[arc + 1] - self.ends[arc]
        slope = np.arctan2(chord[1], chord[0]) + self.sweeps[arc] / 2
        curvature = 2 * np.sin(self.sweeps[arc] / 2) / np.hypot(*chord)
        slope_there = np.arcsin(np.clip(np.sin(slope) - curvature * (x - start[0]), -1, 1))
        return float(start[1] + (x - start[0]) * np.tan((slope + slope_there) / 2))

    def trace(self) -> Array:
        """(arcs, points, 2): each arc as a line smooth enough to draw."""
        share = np.linspace(0, 1, 2 + int(np.abs(self.sweeps).max() / 0.04))
        sweep, chords = self.sweeps[:, None], np.diff(self.ends, axis=0)[:, None]
        reach = share * np.sinc(share * sweep / (2 * np.pi)) / np.sinc(sweep / (2 * np.pi))
        turn = ((1 - share) * sweep / 2)[..., None]
        toward = np.cos(turn) * chords + np.sin(turn) * left_of(chords)
        return self.ends[:-1, None] + reach[..., None] * toward
