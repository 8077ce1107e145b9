"""Drawings for concrete chapter 6.3b."""

import numpy as np
from matplotlib.axes import Axes

from handbook._moved import moved_to
from handbook.plots import (
    CONCRETE,
    INK,
    RED,
    SKY,
    STONE,
    arrow,
    drawing_axes,
    label,
)
from handbook.structures.arch_bridges import ArchDesign
from handbook.units import tf

__getattr__ = moved_to("plots.structures.arch_bridges")


def draw_moments(ax: Axes, design: ArchDesign) -> None:
    """Over half the span: dead load, then traffic, then temperature, in tf·m."""
    x = [station.x for station in design.stations]
    dead = np.array([station.dead_moment for station in design.stations]) / tf
    low, high = np.array([station.live_moments for station in design.stations]).T / tf + dead
    season = np.abs([station.warming_moment for station in design.stations]) / tf
    ax.fill_between(x, low - season, high + season, color=RED, alpha=0.25, label="and temperature")
    ax.fill_between(x, low, high, color=SKY, label="with traffic")
    ax.plot(x, dead, ".-", color=INK, label="dead load and shrinkage")
    ax.set(xlabel="From the springing (m)", ylabel="Moment (tf·m)", xlim=(0, x[-1]))
    handles, names = ax.get_legend_handles_labels()
    ax.legend(handles[::-1], names[::-1], ncols=3, loc="lower right")


def draw_hinges(granite: Axes, bars: Axes) -> None:
    """A hinge of two granite blocks, and a semi-hinge of crossed bars. Not to scale."""
    y = np.linspace(-1, 1, 21)
    for ax in (granite, bars):
        for side in (-1, 1):
            inner = 2 if ax is granite else 0.2
            ax.fill_betweenx([-1.2, 1.2], side * inner, side * 3, fc=CONCRETE, ec=INK)
        arrow(ax, (-4, 0), (-3, 0), "Q")
        arrow(ax, (4, 0), (3, 0), "Q")
        drawing_axes(ax, (-4.6, 4.6), (-2, 1.5), None)
    granite.fill_betweenx(y, -2, -0.3 * y**2, fc=STONE, ec=INK)
    granite.fill_betweenx(y, -0.12 * y**2, 2, fc=STONE, ec=INK)
    for slope in (-0.3, 0, 0.3):
        bars.plot([-2.7, 2.7], [-2.7 * slope, 2.7 * slope], color=RED)
    label(granite, (0, -1.2), "granite: a curved face rolls in a hollow one", (0, -1))
    label(bars, (0, -1.2), "semi-hinge: a fan of bars crosses the gap", (0, -1))
