"""The marks of an engineer's drawing: labels, arrows, dimension lines, fixed ground."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import FancyArrowPatch
from matplotlib.transforms import offset_copy
from numpy.typing import ArrayLike

from handbook._inputs import Array
from handbook.plots.style import GREY, INK, ORANGE, RED


def drawing_axes(
    ax: Axes, x: tuple[float, float], y: tuple[float, float], unit: str | None = "m"
) -> None:
    """True proportions within fixed limits, with axes labelled in `unit`, or hidden if None."""
    ax.set_autoscale_on(False)
    if (ax.get_xlim(), ax.get_ylim()) != (tuple(x), tuple(y)):  # else the transforms are kept
        ax.set_xlim(x)
        ax.set_ylim(y)
    ax.set_aspect("equal")
    if unit is None:
        ax.set_axis_off()
    else:
        ax.grid(False)
        ax.set(xlabel=f"x ({unit})", ylabel=f"y ({unit})")


def label(
    ax: Axes, point: ArrayLike, text: str, toward: ArrayLike = (0, 1), color: str = INK
) -> None:
    """Write `text` just clear of `point`, on the side that `toward` points to on the page."""
    dx, dy = _direction(np.asarray(toward, dtype=float))
    x, y = np.asarray(point, dtype=float)
    ax.text(
        x,
        y,
        text,
        transform=offset_copy(ax.transData, ax.get_figure(root=True), 5 * dx, 4 * dy, "points"),
        ha="left" if dx > 0.4 else "right" if dx < -0.4 else "center",
        va="bottom" if dy > 0.4 else "top" if dy < -0.4 else "center",
        color=color,
        fontsize=9,
        zorder=8,
    )


def arrow(ax: Axes, tail: ArrayLike, tip: ArrayLike, text: str = "", color: str = ORANGE) -> None:
    """A force arrow from `tail` to `tip`, with `text` behind its tail."""
    start, end = np.asarray(tail, dtype=float), np.asarray(tip, dtype=float)
    _shaft(ax, start, end, "-|>", color, width=1.6, head=12)
    if text:
        label(ax, start, text, _on_page(ax, start - end))


def dimension(ax: Axes, start: ArrayLike, end: ArrayLike, text: str, offset: float = 0.0) -> None:
    """A dimension line, moved by `offset` to the left of the way from `start` to `end`."""
    first, last = np.asarray(start, dtype=float), np.asarray(end, dtype=float)
    left = _left_of(last - first)
    shift = offset * left
    if offset:
        _strokes(ax, np.array([first, last]), 1.1 * shift, width=0.5)
    _shaft(ax, first + shift, last + shift, "<|-|>", GREY, width=0.8, head=7)
    label(ax, (first + last) / 2 + shift, text, _on_page(ax, -left if offset < 0 else left))


def ground(ax: Axes, start: ArrayLike, end: ArrayLike, depth: float) -> None:
    """A fixed support, hatched `depth` deep on the right of the way from `start` to `end`."""
    first, last = np.asarray(start, dtype=float), np.asarray(end, dtype=float)
    strokes = int(np.clip(np.hypot(*(last - first)) / depth * 1.5, 4, 120))
    slant = -depth * (_left_of(last - first) + 0.6 * _direction(last - first))
    _strokes(ax, np.linspace(first, last, strokes), slant, width=0.7)
    ax.plot(*np.array([first, last]).T, color=INK, linewidth=1.2)


def stamp(ax: Axes, failure: str, place: tuple[float, float] = (0.02, 0.97)) -> None:
    """Say in the picture itself that it fails, and how. `place` is a share of the axes."""
    ax.text(
        *place,
        f"✗ {failure}",
        transform=ax.transAxes,
        ha="left" if place[0] < 0.5 else "right",
        va="top" if place[1] > 0.5 else "bottom",
        color=RED,
        fontweight="bold",
        zorder=20,
        in_layout=False,
        bbox={"facecolor": "white", "edgecolor": RED, "linewidth": 1.5, "pad": 4},
    )


def _shaft(
    ax: Axes, start: Array, end: Array, ends: str, color: str, width: float, head: float
) -> None:
    if np.array_equal(start, end):
        return
    patch = FancyArrowPatch(
        tuple(start),
        tuple(end),
        arrowstyle=ends,
        color=color,
        linewidth=width,
        mutation_scale=head,
        shrinkA=0,
        shrinkB=0,
        zorder=7,
    )
    ax.add_artist(patch)  # add_patch would spend milliseconds on the arrow's extent


def _strokes(ax: Axes, starts: Array, vector: Array, width: float) -> None:
    """Parallel strokes as one line, broken by gaps: far quicker than a line for each."""
    points = np.stack([starts, starts + vector, np.full_like(starts, np.nan)], axis=1)
    ax.plot(*points.reshape(-1, 2).T, color=GREY, linewidth=width)


def _direction(vector: Array) -> Array:
    return vector / (np.hypot(*vector) or 1.0)


def _left_of(vector: Array) -> Array:
    dx, dy = _direction(vector)
    return np.array([-dy, dx])


def _on_page(ax: Axes, vector: Array) -> Array:
    return vector * [-1 if ax.xaxis_inverted() else 1, -1 if ax.yaxis_inverted() else 1]
