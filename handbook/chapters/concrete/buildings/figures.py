"""Drawings of a ribbed floor and its columns."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection

from handbook.plots import (
    BLUE,
    CONCRETE,
    GREY,
    INK,
    RED,
    SKY,
    dimension,
    drawing_axes,
    ground,
    label,
)
from handbook.structures.floors import Floor, Member
from handbook.units import cm, tf

Box = tuple[float, float, float, float]  # left, bottom, width, height


def _boxes(ax: Axes, boxes: list[Box], color: str = CONCRETE, edge: str = GREY) -> None:
    corners = [[(x, y), (x + w, y), (x + w, y + h), (x, y + h)] for x, y, w, h in boxes]
    ax.add_collection(PolyCollection(corners, facecolors=color, edgecolors=edge, linewidths=0.6))


def draw_plan(ax: Axes, floor: Floor, reach: float | None = None) -> None:
    """Four bays round a column, with the area that it carries. `reach` fixes the axes (m)."""
    a, b = floor.joist.span, floor.beam.span
    joist, beam, side = floor.joist.width, floor.beam.width, floor.columns[-1].column.width
    _boxes(ax, [(-a / 2, -b / 2, a, b)], "#DCEEF9", SKY)
    lines = np.linspace(-b, b, 2 * floor.panels + 1)
    _boxes(ax, [(-a, y - joist / 2, 2 * a, joist) for y in lines])
    _boxes(ax, [(x - beam / 2, -b, beam, 2 * b) for x in (-a, 0, a)], BLUE, BLUE)
    posts = [(x - side / 2, y - side / 2, side, side) for x in (-a, 0, a) for y in (-b, 0, b)]
    _boxes(ax, posts, INK, INK)
    dimension(ax, (0, -b), (a, -b), f"joists, {a:g} m", offset=-0.8)
    dimension(ax, (a, -b), (a, 0), f"beams,\n{b:g} m", offset=-0.8)
    x, y = (reach, reach) if reach else (a, b)
    drawing_axes(ax, (-x - 0.6, x + 4), (-y - 2, y + 0.6), None)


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
    """An inner column through every storey, with its side and load. `top` fixes the axes (m)."""
    rise, half, depth = floor.storey_height, floor.beam.span / 2, floor.beam.height
    for level, storey in enumerate(reversed(floor.columns)):
        side = storey.column.width
        _boxes(ax, [(-half, (level + 1) * rise - depth, 2 * half, depth)], BLUE, BLUE)
        _boxes(ax, [(-side / 2, level * rise, side, rise)], INK, INK)
        text = f"{side / cm:.0f} cm, {storey.axial / tf:.0f} tf"
        label(ax, (side / 2, (level + 0.4) * rise), text, (1, 0))
    ground(ax, (-half, 0), (half, 0), 0.4)
    drawing_axes(ax, (-5, 10), (-1, (top or rise * len(floor.columns)) + 0.5), None)
