"""Silo cells, bunkers and hoppers. Lengths are in metres."""

import math

import numpy as np
from matplotlib.axes import Axes

from handbook._inputs import Array
from handbook._moved import moved_to
from handbook.plots import (
    BLUE,
    INK,
    ORANGE,
    RED,
    STONE,
    arrow,
    dimension,
    drawing_axes,
    label,
)
from handbook.plots.solids import View
from handbook.plots.structures.silos import fill_polygon
from handbook.structures.silos import CellDesign
from handbook.units import deg, mm

__getattr__ = moved_to("plots.structures.silos")


def draw_wedge(ax: Axes, width: float, depth: float, angle: float, tallest: float) -> None:
    """A cell with the grain above a plane that rises at `angle` from the foot of its left wall."""
    _bin(ax, width, depth)
    rise = min(depth, width * math.tan(angle))
    reach = rise / math.tan(angle)
    fill_polygon(
        ax, [(0, 0), (reach, rise), (reach, depth), (0, depth)], ORANGE, "none", alpha=0.55
    )
    ax.plot([0, reach], [0, rise], color=RED)
    drawing_axes(ax, (-0.6 * width, 1.6 * width), (-0.04 * tallest, 1.04 * tallest), None)


def draw_wedge_forces(ax: Axes, depth: float, angle: float) -> None:
    """The free body of a wedge, in a cell 3 m wide and up to 6 m deep."""
    draw_wedge(ax, 3, depth, angle, 6)
    along = np.array([math.cos(angle), math.sin(angle)])
    reach = min(3, depth / math.tan(angle))
    middle = along * 0.55 * reach / along[0]
    arrow(ax, middle + 0.9 * np.array([along[1], -along[0]]), middle, "R", BLUE)
    arrow(ax, middle, middle + 0.9 * along, color=BLUE)
    label(ax, middle + 0.8 * along, "μR", (1, -0.5), BLUE)
    arrow(ax, (-1.2, depth / 3), (0, depth / 3), "Q", BLUE)
    arrow(ax, (-0.3, depth / 3 + 0.15), (-0.3, depth / 3 + 1), color=BLUE)
    label(ax, (-0.3, depth / 3 + 0.7), "μ₁Q", (-1, 0), BLUE)
    arrow(ax, (reach / 3, 0.85 * depth), (reach / 3, 0.85 * depth - 0.9), "W", INK)
    label(ax, (0.25, 0.2), "θ", (1, 0))
    _sizes(ax, depth)


def draw_slice(ax: Axes) -> None:
    """The free body of a level slice."""
    _bin(ax, 3, 6)
    fill_polygon(ax, [(0, 2), (3, 2), (3, 2.6), (0, 2.6)], ORANGE, "none", alpha=0.55)
    arrow(ax, (1.5, 3.6), (1.5, 2.6), "p Ω", BLUE)
    arrow(ax, (1.5, 1), (1.5, 2), "(p + Δp) Ω", BLUE)
    label(ax, (1.5, 2.3), "d Ω Δh", (0, 0))
    arrow(ax, (-1.1, 2.3), (0, 2.3), "q", BLUE)
    arrow(ax, (-0.3, 2.45), (-0.3, 3.3), color=BLUE)
    label(ax, (-0.3, 3), "μ₁q", (-1, 0), BLUE)
    arrow(ax, (4.1, 2.3), (3, 2.3), "q", BLUE)
    dimension(ax, (3, 2.6), (3, 6), "h", offset=-0.6)
    drawing_axes(ax, (-1.8, 4.8), (-0.9, 6.3), None)


def draw_cutaway(ax: Axes, design: CellDesign, slope: float, depth: float) -> View:
    """The far half of a round cell and its hopper, with `depth` of grain above their joint.

    The bars go on round the near right quarter. The frame suits a cell 6 m wide and 13 m high.
    """
    r, t, high = design.cell.width / 2, design.thickness, design.height
    outlet = 0.3
    low = -(r - outlet) * math.tan(slope)
    view = View(ax, (-7, -3, -5.2), (7.5, 3, 13.2), turn=0, tilt=14 * deg)
    for x in (-r - t, r + t - 0.35):
        view.box((x, 0, -5.6), (x + 0.35, 0.35, 0))
    inside = [(outlet, low), (r, 0), (r, high)]
    shell = [*inside, (r + t, high), (r + t, -0.15), (outlet + t, low - 0.15)]
    view.revolve(shell, 0, math.pi)
    view.revolve([(0, low), *inside[:2], (r, depth + 0.01), (0, depth + 0.01)], 0, math.pi, STONE)
    view.revolve(shell, -math.pi / 2, 0, ghost=True)
    turn = np.linspace(-math.pi / 2, 0, 12)

    def hoop(radius: float, z: float) -> Array:
        return np.column_stack([radius * np.cos(turn), radius * np.sin(turn), np.full(12, z)])

    for lift in design.lifts:
        levels = high - np.arange(lift.top, lift.bottom, 2 / lift.bars.count)
        view.bars([hoop(r + t / 2, z) for z in levels], RED, lift.bars.diameter / (14 * mm))
    cone = np.linspace((outlet + t / 2, low), (r + t / 2, 0), 7)
    view.bars([hoop(radius, z) for radius, z in cone], RED, 0.6)
    hung = [hoop(*cone[0]), hoop(*cone[-1]), hoop(r + t / 2, 1.5)]
    view.bars(np.stack(hung, axis=1)[::2], BLUE, 0.9)
    view.label((r + t, 0, 0.8 * high), "hoops", (0.6, 0.3), RED)
    view.label((r + t, 0, 1.0), "hopper's\nbars", (0.6, 0.3), BLUE)
    return view


def _bin(ax: Axes, width: float, depth: float) -> None:
    corners = [(0, depth), (0, 0), (width, 0), (width, depth)]
    fill_polygon(ax, corners, STONE, "none")
    ax.plot(*np.array(corners).T, color=INK, linewidth=2.5)


def _sizes(ax: Axes, depth: float) -> None:
    dimension(ax, (0, 0), (3, 0), "b", offset=-0.35)
    dimension(ax, (3, 0), (3, depth), "h", offset=-0.6)
    ax.set_ylim(-0.9, 6.3)
