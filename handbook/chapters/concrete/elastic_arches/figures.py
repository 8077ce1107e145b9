"""Drawings for concrete chapter 6.3a."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from handbook._inputs import Array
from handbook.plots import (
    BLUE,
    GREEN,
    GREY,
    INK,
    ORANGE,
    RED,
    SKY,
    arrow,
    dimension,
    drawing_axes,
    ground,
    label,
)
from handbook.statics import ArchInfluenceLine, ArchResponse, ElasticArch, Point
from handbook.statics.arch._axis import Axis
from handbook.units import tf


def draw_axis(ax: Axes, arch: Axis) -> None:
    """The axis with its hinges, supports and tie."""
    span = arch.span
    x = span * np.sin(np.linspace(0, np.pi / 2, 81)) ** 2
    ax.plot(x, arch.height(x), color=GREY, linewidth=4, solid_capstyle="butt")
    for end in (0, span):
        ground(ax, (end - span / 30, 0), (end + span / 30, 0), span / 60)
    if arch.tie_stiffness:
        ax.plot([0, span], [0, 0], color=RED)
    hinges = [0, span, span / 2][: arch.hinges]
    ax.plot(hinges, arch.height(hinges), "o", color=INK, markerfacecolor="white", zorder=6)


def draw_signed(ax: Axes, x: Array, values: Array) -> None:
    """A diagram shaded blue above zero and red below."""
    ax.fill_between(x, np.maximum(values, 0), color=SKY, alpha=0.35, linewidth=0)
    ax.fill_between(x, np.minimum(values, 0), color=RED, alpha=0.25, linewidth=0)
    ax.plot(x, values, color=INK, linewidth=1.2)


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


def draw_influence(ax: Axes, line: ArchInfluenceLine, axles: Sequence[Point] = ()) -> None:
    """An influence line, with a stem under each of the `axles`."""
    draw_signed(ax, *line.diagram())
    x = [axle.x for axle in axles]
    ax.vlines(x, 0, line(x), color=ORANGE, linewidth=2.5)
    ax.set(xlabel="Position of the load (m)")
