"""Retaining walls in section, with or without counterforts."""

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection

from handbook.plots import (
    CONCRETE,
    EARTH,
    GREY,
    INK,
    RED,
    dimension,
    drawing_axes,
    label,
    stamp,
)
from handbook.plots.measures import measure
from handbook.plots.pictures import draws
from handbook.plots.sections import draw_section
from handbook.plots.stability import draw_stability, outline_of, shade_concrete, shade_fill
from handbook.structures import strips
from handbook.structures.counterforts import Band, CounterfortWall, RibbedWall, Sizes, Strip
from handbook.structures.walls import Stability, Wall


@draws(CounterfortWall)
def draw_counterfort(ax: Axes, design: CounterfortWall) -> None:
    """A dimensioned section beside a counterfort, with its main bars. It fills the frame."""
    wall = design.stability.wall
    shade_fill(ax, design.stability, 1.45 * max(wall.height, wall.base / 1.1))
    _members(
        ax, design, wall, [x.slab.section.height for x in design.stem], design.beam.section.height
    )


@draws(RibbedWall)
def _ribbed(ax: Axes, wall: RibbedWall) -> None:
    _members(ax, wall, wall.outline, [band.thickness for band in wall.stem], wall.beam_height)


@draws(Strip)
def _strip(ax: Axes, strip: Strip) -> None:
    draw_section(ax, strips.section(strip))


def _members(
    ax: Axes, design: CounterfortWall | RibbedWall, wall: Wall, stem: list[float], beam: float
) -> None:
    size, slab = max(wall.height, wall.base / 1.1), wall.base_thickness
    back, end, high = wall.base - wall.heel, wall.base, wall.height
    ax.fill([back, end, back], [slab, slab, high], facecolor="white", edgecolor=GREY)
    x, y = _section(wall, stem, slab, design.beam_width, beam)
    shade_concrete(ax, [back + each for each in x], y)
    tie = np.array(
        [[end - 0.08, slab - beam + 0.05], [end - 0.12, slab], [back - 0.04, high - 0.1]]
    )
    ax.plot(*tie.T, color=RED, linewidth=2)
    rows = np.arange(slab + 0.2, high - 0.2, design.hangers.spacing)
    ax.hlines(rows, back - 0.06, np.interp(rows, tie[:, 1], tie[:, 0]), color=RED, linewidth=0.4)
    ax.plot([0.04, end - 0.04], [0.04, 0.04], color=RED, linewidth=1.2)
    for k, thickness in enumerate(stem):
        level = high - (k + 0.5) * (high - slab) / len(stem)
        label(ax, (back - thickness, level), measure(thickness, "size"), (-1, 0))
    label(ax, ((back + end) / 2, (slab + high) / 2), design.tie.description, (1, 1), RED)
    label(
        ax, (end, 0), f"beam {measure(design.beam_width, 'size')} × {measure(beam, 'size')}", (1, 1)
    )
    words = f"{end:.1f} m, slab {measure(slab, 'size')}"
    dimension(ax, (0, 0), (end, 0), words, offset=slab - beam - 0.04 * size)
    dimension(ax, (0, 0), (0, high), f"{high:g} m", offset=0.08 * size)
    drawing_axes(ax, (-0.22 * size, 1.45 * size), (-0.22 * size, 1.08 * size), None)


def draw_sizes(ax: Axes, sizes: Sizes, reach: float = 12) -> None:
    """The same section in a fixed frame, in two artists. The stem's back is at x = 0."""
    wall, slab = sizes.stability.wall, sizes.base
    end, high, low = wall.heel, wall.height, slab - sizes.beam_height
    x, y = _section(wall, sizes.stem, slab, sizes.beam_width, sizes.beam_height)
    fill = [
        (0, 0),
        (reach, 0),
        (reach, high + reach * math.tan(sizes.stability.fill.slope)),
        (0, high),
    ]
    shapes = [
        np.array(fill),
        np.array([(0, slab), (end, slab), (0, high)]),
        np.column_stack([x, y]),
    ]
    colours, edges = [EARTH, "white", CONCRETE], ["none", GREY, INK]
    ax.add_collection(
        PolyCollection(shapes, facecolors=colours, edgecolors=edges, linewidths=0.8), autolim=False
    )
    thick = 1 + 150 * sizes.tie.area
    ax.plot([end - 0.1, end - 0.1, 0], [low + 0.05, slab, high - 0.1], color=RED, linewidth=thick)
    if not sizes:
        stamp(ax, sizes.governing.name)
    drawing_axes(ax, (-4, reach), (-1.5, 10.5))


def _section(
    wall: Wall, stem: Sequence[float], slab: float, beam_width: float, beam_height: float
) -> tuple[list[float], list[float]]:
    """The stepped stem, the base and the heel beam. The stem's back is at x = 0."""
    toe, end, high = wall.heel - wall.base, wall.heel, wall.height
    inner, low = end - beam_width, slab - beam_height
    levels = np.maximum(np.linspace(high, 0, len(stem) + 1), slab)
    x = [toe, inner, inner, end, end, 0, 0, *-np.repeat(stem, 2), toe]
    return x, [0, 0, low, low, slab, slab, high, *np.repeat(levels, 2)[1:-1], slab]


@draws(Sizes)
def _sizes(ax: Axes, sizes: Sizes) -> None:
    wall = sizes.stability.wall
    reach = wall.heel + 0.4 * wall.height
    draw_sizes(ax, sizes, reach)
    label(ax, (wall.heel / 2, wall.height / 2), sizes.tie.description, (1, 1), RED)
    left = wall.heel - wall.base - 0.1 * wall.height
    drawing_axes(ax, (left, reach), (-1.2 * sizes.beam_height, 1.2 * wall.height))


@draws(Wall)
def _wall(ax: Axes, wall: Wall) -> None:
    gap = 0.08 * max(wall.height, wall.base)
    shade_concrete(ax, *outline_of(wall))
    dimension(ax, (0, 0), (0, wall.height), f"{wall.height:g} m", offset=gap)
    dimension(ax, (0, 0), (wall.base, 0), f"{wall.base:g} m", offset=-gap)
    drawing_axes(ax, (-3 * gap, wall.base + gap), (-2 * gap, wall.height + gap), None)


@draws(Band)
def _band(ax: Axes, band: Band) -> None:
    draw_section(ax, band.slab.section)


draws(Stability)(draw_stability)
