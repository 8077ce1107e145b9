"""Concrete members with their bars: a designed beam or slab, and a column."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PatchCollection
from matplotlib.patches import Circle

from handbook._inputs import Array
from handbook.concrete.columns import Column
from handbook.concrete.design import Design
from handbook.plots.marks import dimension, drawing_axes
from handbook.plots.pictures import stamp_failures as stamp_failures
from handbook.plots.sections import draw_bars, draw_section
from handbook.plots.style import CONCRETE, GREEN, INK
from handbook.units import cm

__all__ = ["draw_column", "draw_design"]


def draw_design(
    ax: Axes, design: Design, *, width: float | None = None, height: float | None = None
) -> None:
    """A designed section with every bar to scale. `width` and `height` (m) fix the axes."""
    section = design.section
    draw_section(ax, section.with_bars([]), width=width, height=height)
    dots = []
    for group, on_top in ((design.bottom, False), (design.top, True)):
        if group is None:
            continue
        half = min(map(section.width_at, (group.offset, section.height - group.offset))) / 2
        for count, offset in zip(group.counts, group.offsets, strict=True):
            reach = half - group.offsets[0] if count > 1 else 0.0
            if group.spacing:
                reach = (round(count) - 1) * group.spacing / 2
            depth = offset if on_top else section.height - offset
            dots += [(x, depth, group.diameter) for x in np.linspace(-reach, reach, round(count))]
    draw_bars(ax, dots)


def draw_column(ax: Axes, column: Column, reach: float = 0.0) -> None:
    """The cross-section to scale, in a frame that extends `reach` (m) from its centre."""
    half = np.array([column.width, column.depth]) / 2 / cm
    cage = half - (column.cover + column.tie_diameter / 2) / cm
    bars = column.bar_positions / cm
    if column.shape == "rectangle":
        corners = np.array([(1, 1), (1, -1), (-1, -1), (-1, 1), (1, 1)])
        outline, ties = half * corners, [cage * corners]
        if column.ties == "links":
            ties = _links(bars, (column.bar_diameter + column.tie_diameter) / 2 / cm)
    else:
        outline, ties = _ring(half[0], 8 if column.shape == "octagon" else 72), [_ring(cage[0], 72)]
    ax.fill(*outline.T, facecolor=CONCRETE, edgecolor=INK)
    gap = np.full((1, 2), np.nan)
    ax.plot(*np.vstack([part for tie in ties for part in (tie, gap)]).T, color=GREEN, linewidth=1)
    circles = [Circle((x, y), column.bar_diameter / 2 / cm) for x, y in bars]
    ax.add_collection(PatchCollection(circles, color=INK, linewidth=0, zorder=4))
    dimension(ax, (-half[0], half[1]), half, f"{column.width / cm:g} cm", offset=3)
    limit = reach / cm or half.max()
    drawing_axes(ax, (-limit - 2, limit + 2), (-limit - 2, max(limit + 9, 1.2 * limit)), unit=None)


def _ring(apothem: float, sides: int) -> Array:
    turn = 2 * np.pi * (np.arange(sides + 1) + 0.5) / sides
    return np.asarray(apothem / np.cos(np.pi / sides) * np.c_[np.cos(turn), np.sin(turn)])


def _links(bars: Array, radius: float) -> list[Array]:
    """A loop from each bar of one face to the bar opposite."""
    arc = np.linspace(0, np.pi, 9)
    end = radius * np.c_[np.cos(arc), np.sin(arc)]
    loops = []
    for order in (slice(None), slice(None, None, -1)):
        points = bars[:, order]
        for x, y in points[np.isclose(points[:, 1], points[:, 1].max())]:
            top = np.add((x, y), end)
            loops.append(np.vstack([top, (x, -y) - end, top[:1]])[:, order])
    return loops
