"""Drawings of a ribbed floor and its columns."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from handbook.plots import (
    BLUE,
    CONCRETE,
    GREEN,
    GREY,
    INK,
    RED,
    drawing_axes,
    label,
)
from handbook.plots.cages import draw_cage
from handbook.plots.solids import View
from handbook.structures.floors import Floor, Member
from handbook.units import cm, deg, tf

Box = tuple[float, float, float, float]  # left, bottom, width, height


def _boxes(ax: Axes, boxes: list[Box], color: str = CONCRETE, edge: str = GREY) -> None:
    corners = [[(x, y), (x + w, y), (x + w, y + h), (x, y + h)] for x, y, w, h in boxes]
    ax.add_collection(PolyCollection(corners, facecolors=color, edgecolors=edge, linewidths=0.6))


def _layers(ax: Axes, by_colour: dict[str, list[Box]]) -> None:
    """One path for each colour, which is the quickest to draw."""
    for color, boxes in by_colour.items():
        rings = [[(x, y), (x + w, y), (x + w, y + h), (x, y + h), (x, y)] for x, y, w, h in boxes]
        path = Path.make_compound_path_from_polys(np.array(rings))
        ax.add_artist(PathPatch(path, facecolor=color, linewidth=0))


def draw_plan(ax: Axes, floor: Floor, reach: float | None = None) -> None:
    """Four bays round a column, with the area that it carries. `reach` fixes the axes (m)."""
    a, b = floor.joist.span, floor.beam.span
    joist, beam, side = floor.joist.width, floor.beam.width, floor.columns[-1].column.width
    lines = np.linspace(-b, b, 2 * floor.panels + 1)
    joists = [(-a, y - joist / 2, 2 * a, joist) for y in lines]
    beams = [(x - beam / 2, -b, beam, 2 * b) for x in (-a, 0, a)]
    posts = [(x - side / 2, y - side / 2, side, side) for x in (-a, 0, a) for y in (-b, 0, b)]
    _layers(ax, {"#DCEEF9": [(-a / 2, -b / 2, a, b)], "0.65": joists, BLUE: beams, INK: posts})
    label(ax, (0, -b - side), f"joists {a:g} m", (0, -1))
    label(ax, (a + side, 0), f"beams {b:g} m", (1, 0), BLUE)
    x, y = (reach, reach) if reach else (a, b)
    drawing_axes(ax, (-x - 0.6, x + 5), (-y - 2, y + 0.6), None)


def draw_rib(ax: Axes, rib: Member, slab_thickness: float) -> None:
    """A joist or main beam from the side, with its bars and stirrups."""
    span, height = rib.span, rib.height
    _boxes(ax, [(0, 0, span, height), (0, height - slab_thickness, span, slab_thickness)])
    if rib.stirrups:
        ax.vlines(rib.stirrups.positions, 2 * cm, height - 2 * cm, color=INK, linewidth=0.6)
    levels = [height - layer.depth for layer in rib.bars.section.bars]
    ax.hlines(levels, 0, span, color=RED, linewidth=1.6)
    ax.plot([0, span], [-0.05, -0.05], "^", color=INK)
    if rib.bars.top:
        label(ax, (span / 2, height), rib.bars.top.description, color=RED)
    if rib.bars.bottom:
        label(ax, (span / 2, 0), rib.bars.bottom.description, (0, -1), color=RED)
    label(ax, (span, height / 2), f"{rib.width / cm:g} × {height / cm:g} cm", (1, 0))
    drawing_axes(ax, (-0.2, span + 0.9), (-0.25, height + 0.25), None)


def draw_stack(ax: Axes, floor: Floor, top: float | None = None) -> None:
    """An inner column through every storey, with its lowest side and load. `top` fixes the axes."""
    rise, half, depth = floor.storey_height, floor.beam.span / 2, floor.beam.height
    sides = [storey.column.width for storey in reversed(floor.columns)]
    beams = [(-half, (k + 1) * rise - depth, 2 * half, depth) for k in range(len(sides))]
    posts = [(-side / 2, k * rise, side, rise) for k, side in enumerate(sides)]
    _layers(ax, {BLUE: beams, INK: posts, GREY: [(-half, -0.3, 2 * half, 0.3)]})
    text = f"{sides[0] / cm:.0f} cm, {floor.columns[-1].axial / tf:.0f} tf"
    label(ax, (sides[0] / 2, 0.4 * rise), text, (1, 0))
    drawing_axes(ax, (-5, 10), (-1, (top or rise * len(sides)) + 1), None)


def draw_cut_away(ax: Axes, floor: Floor, reach: tuple[float, float]) -> View:
    """One bay, its slab cut back and its two nearest ribs opened. `reach` fixes the axes (m)."""
    joist, beam, slab = floor.joist, floor.beam, floor.slab
    a, b, half = joist.span, beam.span, floor.columns[0].column.width / 2
    view = View(ax, (-0.3, -0.3, -1.3), (reach[0] + 0.3, reach[1] + 0.3, 0), tilt=27 * deg)
    for x, y in ((0, b), (a, b), (0, 0), (a, 0)):
        view.box((x - half, y - half, -1.5), (x + half, y + half, -beam.height))
    view.box((-beam.width / 2, -half, -beam.height), (beam.width / 2, b + half, 0))
    for y in np.linspace(b, 0, floor.panels + 1):
        low = (beam.width / 2, y - joist.width / 2, -joist.height)
        view.box(low, (a - beam.width / 2, y + joist.width / 2, 0), ghost=not y)
    view.box(
        (a - beam.width / 2, -half, -beam.height), (a + beam.width / 2, b + half, 0), ghost=True
    )
    for rib, start, end in ((joist, (0, 0, 0), (a, 0, 0)), (beam, (a, 0, 0), (a, b, 0))):
        draw_cage(
            view, start, end, rib.width, rib.bars, rib.stirrups.positions if rib.stirrups else []
        )
    cut, level = 0.4 * a, 2.5 * cm - slab.height
    step = 1 / slab.bars.bottom.count if slab.bars.bottom else a
    view.bars([[(x, 0, level), (x, b, level)] for x in np.arange(cut, 0.62 * a, step)], width=0.6)
    view.box((-beam.width / 2, -half, -slab.height), (cut, b + half, 0))
    view.label((cut / 2, b / 2, 0), f"slab, {slab.height / cm:.0f} cm", (-1, 1.1))
    view.label((0.55 * a, 0.85 * b, level), "its bars", (0.3, 0.9), RED)
    view.label((a / 2, 0, -joist.height), f"joist, {joist.height / cm:.0f} cm deep", (-0.3, -0.7))
    view.label(
        (a, 0.6 * b, -beam.height), f"main beam, {beam.height / cm:.0f} cm deep", (0.6, -0.9)
    )
    view.label((0.85 * a, 0, -joist.height), "stirrups", (-0.3, -0.6), GREEN)
    return view
