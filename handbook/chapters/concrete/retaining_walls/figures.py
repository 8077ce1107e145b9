"""Drawings for concrete chapter 7.1b."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from handbook.plots import EARTH, GREY, INK, RED, STONE, dimension, drawing_axes, label
from handbook.plots.stability import shade_concrete, shade_fill
from handbook.structures.counterforts import CounterfortWall
from handbook.units import cm

_Line = Sequence[tuple[float, float]]


def draw_counterfort(ax: Axes, design: CounterfortWall) -> None:
    """A dimensioned section beside a counterfort, with its main bars. It fills the frame."""
    wall = design.stability.wall
    size = max(wall.height, wall.base / 1.1)
    slab, beam = design.base.section.height, design.beam.section.height
    back, end, high = wall.base - wall.heel, wall.base, wall.height
    inner = end - design.beam_width
    shade_fill(ax, design.stability, 1.45 * size)
    ax.fill([back, end, back], [slab, slab, high], facecolor="white", edgecolor=GREY)
    levels = np.maximum(np.linspace(high, 0, len(design.stem) + 1), slab)
    fronts = np.repeat([back - band.slab.section.height for band in design.stem], 2)
    shade_concrete(
        ax,
        [0, inner, inner, end, end, back, back, *fronts, 0],
        [0, 0, slab - beam, slab - beam, slab, slab, high, *np.repeat(levels, 2)[1:-1], slab],
    )
    tie = np.array(
        [[end - 0.08, slab - beam + 0.05], [end - 0.12, slab], [back - 0.04, high - 0.1]]
    )
    ax.plot(*tie.T, color=RED, linewidth=2)
    rows = np.arange(slab + 0.2, high - 0.2, design.hangers.spacing)
    ax.hlines(rows, back - 0.06, np.interp(rows, tie[:, 1], tie[:, 0]), color=RED, linewidth=0.4)
    ax.plot([0.04, end - 0.04], [0.04, 0.04], color=RED, linewidth=1.2)
    for band, front in zip(design.stem, fronts[::2], strict=True):
        level = high - band.depth * (1 - slab / high)
        label(ax, (front, level), f"{(back - front) / cm:.0f} cm", (-1, 0))
    label(ax, ((back + end) / 2, (slab + high) / 2), design.tie.description, (1, 1), RED)
    label(ax, (end, 0), f"beam {design.beam_width / cm:.0f} × {beam / cm:.0f} cm", (1, 1))
    words = f"{end:.1f} m, slab {slab / cm:.0f} cm"
    dimension(ax, (0, 0), (end, 0), words, offset=slab - beam - 0.04 * size)
    dimension(ax, (0, 0), (0, high), f"{high:g} m", offset=0.08 * size)
    drawing_axes(ax, (-0.22 * size, 1.45 * size), (-0.22 * size, 1.08 * size), None)


def draw_types(ax: Axes) -> None:
    """Five kinds of wall in outline, to no scale."""
    stem: _Line = [(0, 0), (0, 4)]
    base, rib = [(-0.7, 0), (1.8, 0)], [(1.8, 0), (0, 4)]
    shelf: list[_Line] = [[(-0.7, 0), (0.9, 0)], [(0, 2), (1.7, 2)]]
    piles = [[(x, 0), (x, -1.8)] for x in (-0.5, 1.6)]
    kinds: dict[str, tuple[list[_Line], list[_Line]]] = {
        "Cantilever": ([[(0, 0), (0, 2.4)], [(-0.4, 0), (1.2, 0)]], []),
        "Counterfort": ([stem, base], [rib]),
        "With a shelf": ([stem, *shelf], [[(0.9, 0), (1.7, 2), (0, 4)]]),
        "On piles": ([stem, base, *piles], [rib]),
        "Anchored sheet piles": (
            [[(0, -1.8), (0, 4)], [(2.4, 3.2), (2.4, 3.9)]],
            [[(0, 3.6), (2.4, 3.6)]],
        ),
    }
    for k, (name, (thick, thin)) in enumerate(kinds.items()):
        left = 4.3 * k
        ax.fill_between([left, left + 2.7], 0, thick[0][1][1], color=EARTH)
        ax.fill_between([left - 1.1, left + 2.7], -2, 0, color=STONE, linewidth=0)
        for lines, width in ((thick, 3.0), (thin, 0.9)):
            for line in lines:
                ax.plot(*np.add(line, (left, 0)).T, color=INK, linewidth=width)
        label(ax, (left + 0.8, -2), name, (0, -1))
    drawing_axes(ax, (-1.3, 20.2), (-2.8, 4.2), None)
