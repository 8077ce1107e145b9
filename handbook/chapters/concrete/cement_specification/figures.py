"""Drawings for the acceptance of cement."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle

from handbook._moved import moved_to
from handbook.plots import CONCRETE, GREY, INK, RED, dimension, drawing_axes, label

__getattr__ = moved_to("plots.concrete.materials")


def draw_split_mould(ax: Axes, swelling: float) -> None:
    """The mould of the boiling test in plan, to scale, once the paste has swollen by a strain."""
    radius, half_gap = 15 * (1 + swelling), np.pi * swelling / (1 + swelling)
    ax.add_artist(Circle((0, 0), radius, color=CONCRETE))
    around = np.linspace(half_gap, 2 * np.pi - half_gap, 100)
    ax.plot(radius * np.cos(around), radius * np.sin(around), color=INK)
    x, y = np.outer([np.cos(half_gap), np.sin(half_gap)], [radius, radius + 150])
    ax.plot(x, y, x, -y, color=RED, linewidth=1.2)
    ax.plot([15, 165], [0, 0], ":", color=GREY, linewidth=0.8)
    dimension(ax, (-15, 15), (15, 15), "2r = 30 mm", offset=5)
    dimension(ax, (15, -10), (165, -10), "L = 150 mm", offset=-5)
    label(ax, (0, -radius), "split brass tube", (0, -1))
    label(ax, (x[1], 0), f"s = {2 * y[1]:.1f} mm", (1, 0), RED)
    drawing_axes(ax, (-25, 195), (-26, 29), None)
