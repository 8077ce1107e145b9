"""The pressure under a base, and Considère's footing."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from handbook._moved import moved_to
from handbook.plots import (
    BLUE,
    CONCRETE,
    INK,
    RED,
    SKY,
    arrow,
    dimension,
    drawing_axes,
    label,
    stamp,
)
from handbook.plots.structures.footings import METRES_PER_PASCAL, draw_block
from handbook.statics.base_pressure import BasePressure
from handbook.units import cm, kgf, tf

__getattr__ = moved_to("plots.structures.footings")


def draw_base_pressure(ax: Axes, base: BasePressure) -> None:
    """A base with its resultant, its kern, and the pressure hanging below it."""
    half = base.length / 2
    draw_block(ax, -half, 0, base.length, 0.4)
    x = np.linspace(-half, half, 301)
    ax.fill_between(x, -base.at(x) * METRES_PER_PASCAL, 0, color=SKY, alpha=0.5, linewidth=0)
    ax.plot([-base.kern, base.kern], [0.4, 0.4], color=BLUE, linewidth=4, solid_capstyle="butt")
    label(ax, (0, 0.38), "kern", (0, -1), BLUE)
    arrow(ax, (base.eccentricity, 1.1), (base.eccentricity, 0.42), "N")
    greatest = f"{base.greatest / (kgf / cm**2):.2f} kgf/cm²"
    side = -1 if base.eccentricity < 0 else 1
    label(ax, (side * half, -0.2), greatest, (side, 0))
    drawing_axes(ax, (-3, 3), (-2.2, 1.4), None)


def draw_overturned(ax: Axes, length: float, eccentricity: float, axial: float) -> None:
    """The base of `draw_base_pressure`, turning on its toe."""
    ax.add_artist(Rectangle((length / 2, 0), -length, 0.4, angle=-10, fc=CONCRETE, ec=INK))
    ax.plot([-3, 3], [0, 0], color=INK, linewidth=0.8)
    arrow(ax, (eccentricity, 1.1), (eccentricity, 0.42), f"N = {axial / tf:.0f} tf")
    stamp(ax, "It overturns")
    drawing_axes(ax, (-3, 3), (-2.2, 1.4), None)


def draw_cone(ax: Axes, radius: float, height: float) -> None:
    """Considère's footing in section: struts from the column, held in by hoops at the base."""
    outline = [(radius, 0), (radius, 0.15), (0.25, height), (0.25, height + 0.4)]
    mirrored = [(-x, y) for x, y in outline[::-1]]
    ax.fill(*np.transpose(outline + mirrored), facecolor=CONCRETE, edgecolor=INK)
    hoops = np.outer([-1, 1], np.linspace(0.3, 0.95, 5)).ravel() * radius
    for x in hoops:
        ax.plot([0, x], [height, 0.06], color=BLUE, linewidth=1)
        arrow(ax, (x, -0.25), (x, 0), color=SKY)
    ax.plot(hoops, np.full_like(hoops, 0.06), "o", color=RED, markersize=5)
    arrow(ax, (0, height + 0.7), (0, height + 0.4), "P")
    label(ax, (radius, 0.06), "hoops", (1, 0), RED)
    label(ax, (0.65 * radius, 0.6 * height), "struts", (1, 1), BLUE)
    dimension(ax, (0, -0.25), (radius, -0.25), f"R = {radius:g} m", -0.1)
    dimension(ax, (-radius, 0.06), (-radius, height), "h", 0.15)
    drawing_axes(ax, (-radius - 0.5, radius + 0.6), (-0.6, height + 0.95), None)
