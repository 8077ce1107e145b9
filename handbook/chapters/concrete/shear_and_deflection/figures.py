"""Stirrups along a beam, and the graphical construction of a second moment."""

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from handbook.concrete.deflection import Funicular
from handbook.plots import (
    BLUE,
    CONCRETE,
    GREEN,
    GREY,
    INK,
    RED,
    SKY,
    arrow,
    dimension,
    drawing_axes,
    label,
)
from handbook.units import cm


def draw_elevation(ax: Axes, positions: ArrayLike, *, supports: ArrayLike, height: float) -> None:
    """A beam from the side, in metres, with a group of stirrups at each of `positions`."""
    ends = np.asarray(supports, dtype=float)
    left, right = ends[0] - 0.12, ends[-1] + 0.12
    ax.fill([left, right, right, left], [0, 0, height, height], fc=CONCRETE, ec=INK, lw=0.8)
    ax.plot([left + 0.04, right - 0.04], [0.05, 0.05], color=RED, linewidth=2)
    ax.vlines(np.asarray(positions, dtype=float), 0.04, height - 0.04, color=GREEN, linewidth=1.3)
    ax.plot(ends, np.full_like(ends, -0.08), "^", color=INK, markersize=8)
    drawing_axes(ax, (left - 0.1, right + 0.1), (-0.25, 0.85), None)


def draw_crack(ax: Axes) -> None:
    """The end of a beam, cut free along a crack at 45°, with the forces that hold it."""
    ax.fill([-12, 40, 85, 85, -12], [0, 0, 45, 50, 50], fc=CONCRETE, ec=INK, lw=0.8)
    ax.plot([-8, 45], [5, 5], color=RED, linewidth=2)
    for x in (15, 35, 55, 75):
        ax.plot([x, x], [max(4, x - 40), 47], color=GREEN)
    for x in (55, 75):
        arrow(ax, (x, x - 40), (x, x - 47), color=GREEN)
    label(ax, (76, 28), "$sR_a$ in each\ngroup cut", (1, -1), GREEN)
    arrow(ax, (0, -16), (0, 0), "T = 4,900 kgf")
    arrow(ax, (45, 5), (100, 5), color=RED)
    label(ax, (90, 5), "pull of the bars", (0, -1), RED)
    arrow(ax, (100, 45), (85, 45), color=BLUE)
    label(ax, (97, 47), "push of the slab", (0.5, 1), BLUE)
    dimension(ax, (108, 5), (108, 45), "z = 40 cm", offset=-3)
    dimension(ax, (15, 50), (35, 50), "a", offset=4)
    dimension(ax, (45, 0), (85, 0), "z", offset=-9)
    drawing_axes(ax, (-25, 138), (-24, 63), None)


def draw_forces(ax: Axes, construction: Funicular) -> None:
    """The polygon of forces, in cm², with compression to the right and tension to the left."""
    axis, section = construction.neutral_axis, construction.section
    bars = sorted((layer.depth, section.modular_ratio * layer.area) for layer in section.bars)
    parts = sorted([*zip(construction.centroids, construction.areas, strict=True), *bars])
    pushed = np.cumsum([area for depth, area in parts if depth <= axis]) / cm**2
    pulled = -np.cumsum([area for depth, area in bars[::-1] if depth > axis]) / cm**2
    pole = construction.pole / cm**2
    for ends, color in ((pushed, BLUE), (pulled, RED)):
        rays = np.column_stack([ends, 0 * ends]).ravel()
        ax.plot(np.append(0, rays), np.append(pole, np.tile([0, pole], len(ends))), c=color, lw=0.7)
        ax.plot(np.append(0, ends), np.zeros(len(ends) + 1), "|-", color=color)
    ax.plot([0, 0], [0, pole], color=GREY, linewidth=0.8)
    label(ax, (0, pole), f"pole, H = {pole:,.0f} cm²")
    ax.set(aspect="equal", yticks=[], xlabel="Areas as forces (cm²)")
    ax.grid(False)


def draw_funicular(ax: Axes, construction: Funicular, *, start: float) -> None:
    """Strips and polygons over `sections.draw_section`, based `start` (m) right of its centre."""
    depths, base = construction.depths / cm, start / cm
    above, below = base + construction.above / cm, base + construction.below / cm
    axis = construction.neutral_axis / cm
    working = construction.centroids[construction.centroids <= construction.neutral_axis] / cm
    ax.hlines(working, 0, np.interp(working, depths, above), color=GREY, linewidth=0.4)
    ax.plot(0 * working, working, ".", color=BLUE, markersize=4, zorder=6)
    ax.fill_betweenx(depths, base, np.minimum(above, below), color=SKY, alpha=0.5, linewidth=0)
    ax.plot([base, base], depths[[0, -1]], color=INK, linewidth=0.8)
    ax.plot(above[depths <= axis], depths[depths <= axis], color=BLUE)
    ax.plot(below[depths >= axis], depths[depths >= axis], color=RED)
    crossing = float(np.interp(axis, depths, above))
    ax.plot([0, crossing], [axis, axis], "-.", color=INK, linewidth=0.8)
    label(ax, (crossing, axis), "A", (1, 0))
