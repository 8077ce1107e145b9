"""Drawings for concrete chapter 6.3a."""

import numpy as np
from matplotlib.axes import Axes

from handbook._moved import moved_to
from handbook.plots import (
    BLUE,
    GREEN,
    ORANGE,
    arrow,
    dimension,
    drawing_axes,
    label,
)
from handbook.plots.statics.arch import draw_axis
from handbook.statics import ArchResponse, ElasticArch, Point
from handbook.units import tf

__getattr__ = moved_to("plots.statics.arch")


def draw_reactions(ax: Axes, arch: ElasticArch, position: float, name: str = "P") -> None:
    """One load, its two reactions, and the locus on which they meet."""
    span = arch.span
    draw_axis(ax, arch)
    x = np.linspace(0.005, 0.995, 99) * span
    ax.plot(x, arch.reaction_locus(x), "--", color=GREEN, linewidth=1.2, label="reaction locus")
    corners = [0, position, span]
    heights = arch.solve(Point(position, 1)).thrust_line(corners)
    ax.plot(corners, heights, ".-", color=BLUE, label="the two reactions")
    arrow(ax, (position, heights[1] + span / 12), (position, heights[1]), name)


def draw_funicular(left: Axes, right: Axes, response: ArchResponse) -> None:
    """The line of thrust under point loads, and the polygon of forces (tf) with parallel rays."""
    arch = response.arch
    loads = sorted((p for p in response.loads if isinstance(p, Point)), key=lambda p: p.x)
    draw_axis(left, arch)
    corners = [0, *(load.x for load in loads), arch.span]
    left.plot(corners, response.thrust_line(corners), ".-", color=BLUE)
    heaviest = max(load.force for load in loads)
    for load in loads:
        foot = max(arch.height(load.x), response.thrust_line(load.x)) + arch.span / 80
        top = foot + arch.span / 6 * load.force / heaviest
        arrow(left, (load.x, top), (load.x, foot), f"{load.force / tf:g}")
    levels = (response.reactions[0] - np.cumsum([0, *(load.force for load in loads)])) / tf
    thrust = response.thrust / tf
    for level in levels:
        right.plot([0, thrust], [0, level], color=BLUE, linewidth=1)
    right.plot(np.full_like(levels, thrust), levels, "_-", color=ORANGE, markersize=9)
    label(right, (0, 0), "pole", (-1, 0))
    dimension(right, (0, levels[-1]), (thrust, levels[-1]), f"Q = {thrust:.1f} tf", -thrust / 15)
    drawing_axes(
        right, (-0.2 * thrust, 1.1 * thrust), (levels[-1] - thrust / 4, levels[0] + 2), None
    )
