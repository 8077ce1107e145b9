"""Drawings for concrete chapter 8.3."""

import numpy as np
from matplotlib.axes import Axes

from handbook._moved import moved_to
from handbook.plots import (
    BLUE,
    CONCRETE,
    INK,
    arrow,
    dimension,
    drawing_axes,
    label,
)

__getattr__ = moved_to("plots.structures.chimneys", "plots.structures.flotation")


def draw_outline(ax: Axes, height: float, top_diameter: float, base_diameter: float) -> None:
    """The shaft as a free body, under its weight and the wind."""
    top, base = top_diameter / 2, base_diameter / 2
    ax.fill([-base, base, top, -top], [0, 0, height, height], facecolor=CONCRETE, edgecolor=INK)
    ax.plot([-0.25 * height, 0.25 * height], [0, 0], color=INK, linewidth=1.2)
    for share in np.linspace(0.08, 0.98, 9):
        face = -base + (base - top) * share - 0.3
        arrow(ax, (face - 0.1 * height, share * height), (face, share * height))
    label(ax, (-base - 0.1 * height, 0.6 * height), "wind", (-1, 0))
    arrow(ax, (0, 0.45 * height), (0, 0.3 * height), "P", BLUE)
    dimension(ax, (base, 0), (base, height), f"h = {height:g} m", offset=-0.08 * height)
    label(ax, (0, height), f"{top_diameter:.2f} m")
    label(ax, (0, 0), f"{base_diameter:.2f} m", (0, -1))
    drawing_axes(ax, (-0.35 * height, 0.4 * height), (-0.07 * height, 1.07 * height), None)
