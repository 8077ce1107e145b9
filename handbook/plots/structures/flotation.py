"""A hull or a caisson in the water."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from handbook.plots import (
    BLUE,
    CONCRETE,
    GREEN,
    INK,
    RED,
    SKY,
    STONE,
    drawing_axes,
    label,
    stamp,
)
from handbook.plots.pictures import draws
from handbook.structures.flotation import Flotation, Hull, check


def draw_caisson(ax: Axes, caisson: Flotation, ballast_depth: float = 0.0) -> None:
    """Upright, with its centres of gravity G and buoyancy B and, if afloat, its metacentre M."""
    width, height = caisson.width, caisson.height
    bed = -1.15 * height
    keel = -caisson.draught if caisson.floats else bed
    ax.fill_between([-1.2 * width, 1.2 * width], bed, 0, color=SKY, alpha=0.35, linewidth=0)
    ax.add_artist(Rectangle((-width / 2, keel), width, height, fc=CONCRETE, ec=INK))
    ax.add_artist(Rectangle((-width / 2, keel), width, ballast_depth, fc=STONE, ec=INK))
    points = [("G", caisson.centre_of_gravity, RED, -1), ("B", caisson.draught / 2, BLUE, 1)]
    if caisson.floats:
        points.append(("M", caisson.metacentre, GREEN, 1))
    for name, level, colour, side in points:
        ax.plot(0, keel + level, "o", color=colour, markersize=4, zorder=6)
        label(ax, (0, keel + level), name, (side, 0), colour)
    if not caisson.floats:
        stamp(ax, "It sinks")
    elif caisson.metacentric_height <= 0:
        corners = np.array([-1, 1, 1, -1]) * width / 2 + 1j * (
            keel + np.array([0, 0, 1, 1]) * height
        )
        heeled = corners * np.exp(-0.3j)
        ax.fill(heeled.real, heeled.imag, fill=False, edgecolor=RED, linestyle="--", zorder=5)
        stamp(ax, "It heels over")
    drawing_axes(ax, (-1.2 * width, 1.2 * width), (bed, 0.8 * height))


@draws(Flotation)
def _afloat(ax: Axes, hull: Flotation) -> None:
    draw_caisson(ax, hull)
    highest = max(hull.height, hull.centre_of_gravity, min(hull.metacentre, hull.width))
    ax.set_ylim(top=1.3 * highest - hull.draught)


@draws(Hull)
def _hull(ax: Axes, hull: Hull) -> None:
    _afloat(ax, check(hull))
