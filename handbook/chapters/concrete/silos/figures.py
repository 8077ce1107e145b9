"""Silo cells, bunkers and hoppers. Lengths are in metres."""

import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import Polygon
from numpy.typing import ArrayLike

from handbook._inputs import Array
from handbook.plots import (
    BLUE,
    CONCRETE,
    GREY,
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
from handbook.structures.grain_pressure import Cell
from handbook.structures.hoppers import Bunker
from handbook.structures.silos import CellDesign
from handbook.units import cm, deg, kgf, mm


def draw_wedge(ax: Axes, width: float, depth: float, angle: float, tallest: float) -> None:
    """A cell with the grain above a plane that rises at `angle` from the foot of its left wall."""
    _bin(ax, width, depth)
    rise = min(depth, width * math.tan(angle))
    reach = rise / math.tan(angle)
    _fill(ax, [(0, 0), (reach, rise), (reach, depth), (0, depth)], ORANGE, "none", alpha=0.55)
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
    _fill(ax, [(0, 2), (3, 2), (3, 2.6), (0, 2.6)], ORANGE, "none", alpha=0.55)
    arrow(ax, (1.5, 3.6), (1.5, 2.6), "p Ω", BLUE)
    arrow(ax, (1.5, 1), (1.5, 2), "(p + Δp) Ω", BLUE)
    label(ax, (1.5, 2.3), "d Ω Δh", (0, 0))
    arrow(ax, (-1.1, 2.3), (0, 2.3), "q", BLUE)
    arrow(ax, (-0.3, 2.45), (-0.3, 3.3), color=BLUE)
    label(ax, (-0.3, 3), "μ₁q", (-1, 0), BLUE)
    arrow(ax, (4.1, 2.3), (3, 2.3), "q", BLUE)
    dimension(ax, (3, 2.6), (3, 6), "h", offset=-0.6)
    drawing_axes(ax, (-1.8, 4.8), (-0.9, 6.3), None)


def draw_elevation(ax: Axes, design: CellDesign, widest: float = 7.5) -> None:
    """A cut down the cell with every level bar, and the bars of each lift written beside it."""
    b, t, h = design.cell.length, design.thickness, design.height
    _fill(ax, [(-b - t, 0), (t, 0), (t, -h), (-b - t, -h)], CONCRETE)
    _fill(ax, [(-b, 0), (0, 0), (0, -h), (-b, -h)], STONE)
    lines, widths = [], []
    for lift in design.lifts:
        spacing = 1 / lift.bars.count
        levels = np.arange(lift.top + spacing / 2, lift.bottom, spacing)
        lines += [[(-b - t / 2, -z), (t / 2, -z)] for z in levels]
        widths += [lift.bars.diameter / (22 * mm)] * len(levels)
        text = f"Ø{lift.bars.diameter / mm:g} at {spacing / cm:.0f} cm"
        label(ax, (t, -(lift.top + lift.bottom) / 2), text, (1, 0))
    ax.add_collection(LineCollection(lines, colors=RED, linewidths=widths), autolim=False)
    joints = [[(t, -lift.bottom), (t + 3, -lift.bottom)] for lift in design.lifts]
    ax.add_collection(LineCollection(joints, colors=GREY, linewidths=0.6), autolim=False)
    dimension(ax, (-b - t - 0.4, -h), (-b - t - 0.4, 0), f"{h:g} m")
    drawing_axes(ax, (-widest - 2.5, 4.5), (-h - 0.3, 0.3), None)


def draw_plan(ax: Axes, design: CellDesign, widest: float = 7.5) -> None:
    """A cut across the foot of the cell, with its layers of bars."""
    cell, t = design.cell, design.thickness
    _fill(ax, _outline(cell, t), CONCRETE, width=0.6)
    _fill(ax, _outline(cell, 0), STONE, width=0.6)
    for layer in design.lifts[-1].section.bars:
        _fill(ax, _outline(cell, layer.depth), "none", RED, width=0.9)
    size = f"{cell.width:.2f}" if cell.is_round else f"{cell.length:.2f} by {cell.width:.2f}"
    label(ax, (0, -cell.width / 2 - t), f"{size} m inside, wall {t / cm:.0f} cm", (0, -1))
    half = widest / 2 + 0.4
    drawing_axes(ax, (-half, half), (-half, half), None)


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


def draw_bunker(ax: Axes, bunker: Bunker) -> None:
    """Half a bunker, with the pressure square to each wall drawn outside it."""
    h, upright, slope = bunker.depth, bunker.wall_height, bunker.slope
    run = (h - upright) / math.tan(slope)
    knee, foot, end = np.array([0, -upright]), np.array([run, -h]), run + 0.4 * h
    wall = np.array([(0, 0), knee, foot, (end, -h)])
    _fill(ax, [*wall, (end, 0)], STONE, "none")
    scale = 0.3 * h / bunker.floor_pressure
    side = 2 * bunker.thrust / upright if upright else 0.0
    out = -np.array([math.sin(slope), math.cos(slope)])
    faces = [
        (wall[0], knee, np.array([-1, 0]), (0.0, side)),
        (knee, foot, out, bunker.normal_pressures),
        (foot, wall[3], np.array([0, -1]), (bunker.floor_pressure,) * 2),
    ]
    for start, stop, way, (first, last) in faces:
        far = stop + way * last * scale
        _fill(ax, [start, stop, far, start + way * first * scale], ORANGE, "none", alpha=0.55)
        label(ax, far, f"{last / kgf:,.0f}", way)
    ax.plot(*wall.T, color=INK, linewidth=3)
    dimension(ax, (end, -h), (end, 0), f"{h:g} m", offset=-0.3)
    dimension(ax, (0.4, 0), (0.4, -upright), f"{upright:g} m")
    label(ax, (knee + foot) / 2, f"θ = {slope / deg:.0f}°", (1, 1))
    drawing_axes(ax, (-0.4 * h, end + 0.3 * h), (-1.42 * h, 0.05 * h), None)


def draw_hopper(ax: Axes, width: float, slope: float) -> None:
    """A hopper cut free of its cell."""
    r, height = width / 2, width / 2 * math.tan(slope)
    _fill(ax, [(-r, 0), (0, -height), (r, 0)], STONE, "none")
    ax.plot([-r, 0, r], [0, -height, 0], color=INK, linewidth=3)
    for x in np.linspace(-0.7 * r, 0.7 * r, 5):
        arrow(ax, (x, 0.35 * r), (x, 0), "" if abs(x) > 1e-9 else "p")
    for side in (-1, 1):
        tip = (side * r * (1 + 0.5 * math.cos(slope)), 0.5 * r * math.sin(slope))
        arrow(ax, (side * r, 0), tip, color=RED)
    label(ax, tip, "S", color=RED)
    label(ax, (-0.85 * r, -0.1 * r), f"θ = {slope / deg:.0f}°", (1, 0))
    dimension(ax, (0, -height), (r, -height), f"r = {r:.2f} m", offset=-0.12 * r)
    drawing_axes(ax, (-1.5 * r, 1.5 * r), (-height - 0.4 * r, 0.65 * r), None)


def _bin(ax: Axes, width: float, depth: float) -> None:
    corners = [(0, depth), (0, 0), (width, 0), (width, depth)]
    _fill(ax, corners, STONE, "none")
    ax.plot(*np.array(corners).T, color=INK, linewidth=2.5)


def _sizes(ax: Axes, depth: float) -> None:
    dimension(ax, (0, 0), (3, 0), "b", offset=-0.35)
    dimension(ax, (3, 0), (3, depth), "h", offset=-0.6)
    ax.set_ylim(-0.9, 6.3)


def _outline(cell: Cell, outward: float) -> Array:
    half = np.array([cell.length, cell.width]) / 2 + outward
    if cell.is_round:
        turn = np.linspace(0, 2 * math.pi, 90)
        return np.column_stack([np.cos(turn), np.sin(turn)]) * half
    return np.array([(-1.0, -1.0), (1, -1), (1, 1), (-1, 1)]) * half


def _fill(
    ax: Axes, points: ArrayLike, face: str, edge: str = INK, width: float = 1, alpha: float = 1
) -> None:
    patch = Polygon(points, facecolor=face, edgecolor=edge, linewidth=width, alpha=alpha)
    ax.add_artist(patch)
