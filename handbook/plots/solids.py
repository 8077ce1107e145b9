"""Cut-away views: solids and bars in parallel projection, on ordinary axes.

x runs to the right, y away from the reader and z upward. What is added later is painted over
what came before, so add the far and low parts first.
"""

import math
from collections.abc import Iterable
from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgb
from numpy.typing import ArrayLike

from handbook._inputs import Array
from handbook.plots import marks
from handbook.plots.style import CONCRETE, GREY, INK, RED
from handbook.units import deg

__all__ = ["View"]

_LIGHT = np.array([-0.25, -0.5, 0.83])


class View:
    """Seen from the front, `turn` round to the right and `tilt` from above.

    The axes are fitted to the box from `low` to `high`: keep it fixed, and they hold still.
    A `ghost` solid is faint, so that the bars inside it show.
    """

    def __init__(
        self,
        ax: Axes,
        low: ArrayLike,
        high: ArrayLike,
        *,
        turn: float = 30 * deg,
        tilt: float = 22 * deg,
    ) -> None:
        self.ax = ax
        right = np.array([math.cos(turn), math.sin(turn), 0])
        self._toward = np.array(
            [right[1] * math.cos(tilt), -right[0] * math.cos(tilt), math.sin(tilt)]
        )
        self._page = np.column_stack([right, np.cross(self._toward, right)])
        corners = self.project(np.stack(np.meshgrid(*np.transpose([low, high])), -1).reshape(-1, 3))
        (left, bottom), (far, top) = corners.min(axis=0), corners.max(axis=0)
        marks.drawing_axes(ax, (left, far), (bottom, top), None)

    def project(self, points: ArrayLike) -> Array:
        """Where points fall on the axes, as a `handle` or a dimension line needs."""
        return np.asarray(points, dtype=float) @ self._page

    def box(
        self, low: ArrayLike, high: ArrayLike, color: str = CONCRETE, *, ghost: bool = False
    ) -> None:
        (x0, y0, z0), (x1, y1, z1) = np.asarray([low, high], dtype=float)
        base = [(x0, y0, z0), (x1, y0, z0), (x1, y1, z0), (x0, y1, z0)]
        self.prism(base, (0, 0, z1 - z0), color, ghost=ghost)

    def prism(
        self, outline: ArrayLike, along: ArrayLike, color: str = CONCRETE, *, ghost: bool = False
    ) -> None:
        """A plane `outline` of (x, y, z), drawn out by the vector `along`."""
        first = np.asarray(outline, dtype=float)
        self._loft([first, first + np.asarray(along)], color, ghost, GREY)

    def revolve(
        self,
        outline: ArrayLike,
        start: float = 0.0,
        end: float = 2 * math.pi,
        color: str = CONCRETE,
        *,
        ghost: bool = False,
    ) -> None:
        """A closed `outline` of (radius, z), swept round the z axis. Leave out a sector to cut it.

        Angles run from +x toward +y, so the side that faces the reader is near -90°.
        """
        radius, z = np.asarray(outline, dtype=float).T
        angles = np.linspace(start, end, 2 + round(abs(end - start) / (12 * deg)))
        rings = [np.column_stack([radius * math.cos(a), radius * math.sin(a), z]) for a in angles]
        self._loft(rings, color, ghost, None)

    def bars(self, paths: Iterable[ArrayLike], color: str = RED, width: float = 1.0) -> None:
        """Each path is a row of (x, y, z)."""
        parts = [part for path in paths for part in (self.project(path), [(np.nan, np.nan)])]
        if parts:
            self.ax.plot(*np.vstack(parts).T, color=color, linewidth=width, zorder=1)

    def label(
        self, point: ArrayLike, text: str, offset: tuple[float, float], color: str = INK
    ) -> None:
        """A name at the end of a leader, `offset` from `point` on the page, in the axes' units."""
        tip = self.project(point)
        self.ax.plot(
            *np.array([tip, tip + offset]).T, color=INK, linewidth=0.6, zorder=7, clip_on=False
        )
        marks.label(self.ax, tip + offset, text, offset, color)

    def _loft(self, rings: list[Array], color: str, ghost: bool, side_edges: str | None) -> None:
        """A skin over successive outlines, closed at both ends."""
        if _normal(rings[0]) @ (rings[1] - rings[0]).mean(axis=0) < 0:
            rings = [ring[::-1] for ring in rings]
        sides = np.concatenate(
            [np.stack([a, np.roll(a, -1, 0), np.roll(b, -1, 0), b], 1) for a, b in pairwise(rings)]
        )
        ends = [] if np.allclose(rings[0], rings[-1]) else [rings[0][::-1], rings[-1]]
        faces = [*sides, *ends]
        normals = np.vstack([_normal(sides), *map(_normal, ends)])
        depths = np.append(sides.mean(axis=1) @ self._toward, [math.inf] * len(ends))
        # An end that faces the reader is a cut, and lies in front of the skin.
        seen = [k for k in depths.argsort(kind="stable") if normals[k] @ self._toward > 1e-9]
        shades = np.outer(0.84 + 0.16 * normals @ _LIGHT, to_rgb(color))
        edges = [
            to_rgb(side_edges or GREY) if side_edges or k >= len(sides) else shades[k] for k in seen
        ]
        skin = PolyCollection(
            [self.project(faces[k]) for k in seen],
            facecolors=np.column_stack([shades[seen], np.full(len(seen), 0.25 if ghost else 1)]),
            edgecolors=edges if side_edges or not ghost else "none",
            linewidths=0.6,
            zorder=1,
        )
        self.ax.add_collection(skin, autolim=False)


def _normal(faces: Array) -> Array:
    """Newell's normal of each polygon, on the side from which it runs anticlockwise."""
    twice = np.cross(faces, np.roll(faces, -1, axis=-2)).sum(axis=-2)
    return twice / np.maximum(np.linalg.norm(twice, axis=-1, keepdims=True), 1e-30)
