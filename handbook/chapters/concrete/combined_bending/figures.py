"""Figures that explain compression with bending."""

import numpy as np
from matplotlib.axes import Axes

from handbook.concrete import Stresses
from handbook.plots import (
    BLUE,
    CONCRETE,
    GREY,
    INK,
    RED,
    SKY,
    arrow,
    dimension,
    drawing_axes,
    label,
)


def draw_free_body(ax: Axes, stresses: Stresses) -> None:
    """The side of a member cut at a section cracked from below, in Magny's notation."""
    section, axis = stresses.section, stresses.neutral_axis
    d = section.height
    load = d / 2 - stresses.moment / stresses.axial
    top_bars, bottom_bars = min(b.depth for b in section.bars), max(b.depth for b in section.bars)

    ax.fill([-0.9 * d, 0, 0, -0.9 * d], [0, 0, d, d], facecolor=CONCRETE, edgecolor=INK)
    for x in (-0.2, -0.45, -0.7):
        wander = np.array([0, 0.015, -0.01, 0.01, 0])
        ax.plot((x + wander) * d, np.linspace(d, axis + 0.08 * d, 5), color=GREY, linewidth=0.8)
    ax.fill([0, 0.45 * d, 0], [0, 0, axis], facecolor=SKY, edgecolor=BLUE, alpha=0.6)
    label(ax, (0.45 * d, 0), "concrete, $R_b$ at the face", (1, 1), BLUE)
    for depth in (top_bars, bottom_bars):
        ax.plot([-0.9 * d, 0], [depth, depth], color=INK, linewidth=2.5)
    arrow(ax, (0.62 * d, top_bars), (0, top_bars), "$\\omega R_a$", INK)
    arrow(ax, (0, bottom_bars), (0.62 * d, bottom_bars), color=RED)
    label(ax, (0.62 * d, bottom_bars), "$\\omega' R'_a$", (1, 0), RED)
    arrow(ax, (-1.05 * d, load), (-0.6 * d, load), "N")

    ax.plot([-0.6 * d, 1.5 * d], [load, load], ":", color=GREY, linewidth=0.8)
    ax.plot([-0.9 * d, 1.5 * d], [axis, axis], "-.", color=BLUE, linewidth=1)
    label(ax, (0.6 * d, axis), "neutral axis", (0, -1), BLUE)
    dimension(ax, (1.45 * d, load), (1.45 * d, axis), "y")
    dimension(ax, (-0.3 * d, load), (-0.3 * d, 0), "−c" if load < 0 else "c")
    dimension(ax, (-0.9 * d, 0), (-0.9 * d, bottom_bars), "h", offset=0.14 * d)
    dimension(ax, (-0.9 * d, 0), (-0.9 * d, d), "d", offset=0.34 * d)
    drawing_axes(ax, (-1.45 * d, 1.65 * d), (1.08 * d, min(load, 0) - 0.12 * d), None)
