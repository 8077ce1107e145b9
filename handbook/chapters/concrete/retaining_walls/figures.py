"""Drawings for concrete chapter 7.1b."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from handbook._moved import moved_to
from handbook.checks import Checks
from handbook.plots import (
    BLUE,
    EARTH,
    INK,
    ORANGE,
    RED,
    SKY,
    STONE,
    arrow,
    drawing_axes,
    label,
)
from handbook.plots.solids import View
from handbook.structures.counterforts import CounterfortWall
from handbook.structures.earth_pressure import Thrust
from handbook.units import deg, tf

__getattr__ = moved_to("plots.structures.walls")

_Line = Sequence[tuple[float, float]]


def draw_cutaway(ax: Axes, design: CounterfortWall) -> View:
    """Two bays from behind, without their fill; the nearer shows its bars. Up to 6 m high."""
    wall, bay, rib = design.stability.wall, design.spacing, design.thickness
    slab, low = design.base.section.height, design.base.section.height - design.beam.section.height
    toe, end, high = wall.heel - wall.base, wall.heel, wall.height
    inner = end - design.beam_width
    view = View(ax, (-2.5, -1.5, -0.4), (4, 8, 5.6), turn=52 * deg, tilt=20 * deg)
    levels = np.maximum(np.linspace(high, 0, len(design.stem) + 1), slab)
    crest, foot = (design.stem[k].slab.section.height for k in (0, -1))
    stem = [(0, slab), (0, high), (-crest, high), (-foot, slab)]
    base = [(toe, 0), (inner, 0), (inner, low), (end, low), (end, slab), (toe, slab)]
    counterfort = [(0, slab), (end, slab), (0, high)]

    def solid(outline: _Line, y: float, length: float, ghost: bool) -> None:
        view.prism([(x, y, z) for x, z in outline], (0, length, 0), ghost=ghost)

    for outline in (base, stem):
        solid(outline, bay, bay + rib, False)
    for y in (2 * bay, bay):
        solid(counterfort, y, rib, False)
    for outline, length in ((base, bay), (stem, bay), (counterfort, rib)):
        solid(outline, 0, length, True)
    slabs = []
    for band, top, bottom in zip(design.stem, levels, levels[1:], strict=False):
        if bars := band.slab.bottom:
            x = bars.offset - band.slab.section.height
            slabs += [[(x, 0, z), (x, bay, z)] for z in np.arange(bottom, top, 1 / bars.count)]
    if bars := design.base.bottom:
        places = np.arange(0.05, bay, 1 / bars.count)
        slabs += [[(toe + 0.04, y, 0.04), (end - 0.04, y, 0.04)] for y in places]
    view.bars(slabs, BLUE, 0.45)
    rows = np.arange(slab + 0.2, high - 0.2, design.hangers.spacing)
    reach = np.interp(rows, [slab, high], [end - 0.1, 0])
    view.bars([[(-0.06, 0, z), (x, 0, z)] for x, z in zip(reach, rows, strict=True)], RED, 0.6)
    hook = [
        (inner + 0.04, low + 0.04),
        (end - 0.05, low + 0.04),
        (end - 0.1, slab),
        (-0.05, high - 0.1),
    ]
    view.bars([[(x, y, z) for x, z in hook] for y in (0.04, rib - 0.04)], RED, 1.8)
    corners = [(x, z) for x in (inner + 0.04, end - 0.04) for z in (low + 0.05, slab - 0.05)]
    view.bars([[(x, 0, z), (x, bay, z)] for x, z in corners], INK, 1)
    view.label((0.7 * end, 0, slab + 0.3 * (high - slab)), "tie", (-2.8, 0), RED)
    view.label((0.1 * end, 0, 0.6 * high), "hangers", (-1.5, 0), RED)
    view.label((-0.1, bay / 2, 0.9 * high), "stem's bars", (-0.7, 1.0), BLUE)
    view.label((toe / 2, 0, 0.04), "base's bars", (-0.5, -0.7), BLUE)
    view.label((end, bay, low), "heel beam", (1.0, -0.5))
    view.label((end / 2, 2 * bay, high / 2), "counterfort", (0.8, 0.6))
    return view


def draw_utilisations(ax: Axes, checks: Checks) -> None:
    """A bar for each check, hatched if it fails."""
    for k, check in enumerate(checks):
        share = min(100 * check.utilisation, 200)
        colour, hatch = (SKY, "") if check else (RED, "//")
        ax.fill_between([k - 0.3, k + 0.3], 0, share, facecolor=colour, hatch=hatch, edgecolor=INK)
    ax.axhline(100, color=INK, linestyle="--", linewidth=1)
    ax.set_xticks(range(len(checks)), [check.name for check in checks])
    ax.set(xlim=(-0.5, len(checks) - 0.5), ylim=(0, 200), ylabel="Share of the limit (%)")


def draw_sheet_piles(ax: Axes, height: float, depth: float, active: float, passive: float) -> None:
    """Anchored piles, with the pressures at their tip (Pa) behind and in front."""
    scale = 0.14 / tf
    _quay_ground(ax, height)
    ax.fill([0, 0, active * scale], [height, -depth, -depth], color=ORANGE, alpha=0.6, linewidth=0)
    ax.fill([0, 0, -passive * scale], [0, -depth, -depth], color=BLUE, alpha=0.4, linewidth=0)
    ax.plot(
        [0, 0, np.nan, 6, 6], [-depth, height, np.nan, height - 1, height], color=INK, linewidth=3
    )
    ax.plot([0, 6], [height - 0.1] * 2, color=RED)
    label(ax, (3, height), "tie")
    label(
        ax,
        (active * scale, -depth),
        f"thrust {active * (height + depth) / 2 / tf:.1f} tf/m",
        (1, 1),
    )
    label(ax, (-0.2, -depth), f"resistance {passive * depth / 2 / tf:.1f} tf/m", (-1, -1))
    drawing_axes(ax, (-7, 7), (-7, height + 1))


def draw_platform(ax: Axes, width: float, above: float, depth: float, lower: Thrust) -> None:
    """Sheet piles `depth` into the bed, under a platform that carries `above` m of fill."""
    length = float(lower.surface[0, 1])
    level = length - depth
    _quay_ground(ax, level + above)
    ax.fill(*(lower.wedge - (0, depth)).T, fill=False, edgecolor=RED, linestyle="--")
    ax.fill_between([0, width], level, level + above, color=ORANGE, alpha=0.35, linewidth=0)
    x = [0, 0, np.nan, 0, width, width]
    ax.plot(x, [-depth, level + above, np.nan, level, level, -depth - 1], color=INK, linewidth=3)
    arrow(ax, (width / 2, level + 0.7 * above), (width / 2, level), "P", BLUE)
    arrow(ax, (width + 1.2, level + above / 3), (width, level + above / 3), "F₁", BLUE)
    arrow(ax, (0.9, length / 3 - depth), (0, length / 3 - depth), color=BLUE)
    label(ax, (0.5, length / 3 - depth + 0.1), "F₂", color=BLUE)
    arrow(ax, (-1.2, -depth / 3), (0, -depth / 3), "Q", BLUE)
    drawing_axes(ax, (-5, 7), (-depth - 1.5, level + above + 1))


def _quay_ground(ax: Axes, top: float) -> None:
    ax.fill([-7, 0, 0, 7, 7, -7], [0, 0, top, top, -7, -7], color=EARTH, linewidth=0)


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
