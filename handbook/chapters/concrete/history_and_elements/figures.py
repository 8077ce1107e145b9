"""A timeline, the members of a frame, and the tension in a beam. Lengths are in metres."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.patches import Rectangle

from handbook.plots import (
    BLUE,
    CONCRETE,
    GREY,
    INK,
    ORANGE,
    RED,
    arrow,
    dimension,
    drawing_axes,
    ground,
    label,
)
from handbook.plots.beams import draw_loads
from handbook.statics import Response, Uniform, tension

Box = tuple[float, float, float, float]  # left, right, bottom, top


def draw_timeline(ax: Axes, events: Sequence[tuple[int, str]]) -> None:
    """Years to scale down the page, each joined to its line of text."""
    years = np.array([year for year, _ in events])
    rows = np.linspace(years.min(), years.max(), len(events))
    for (year, text), row in zip(events, rows, strict=True):
        ax.plot([0, 0.1, 0.11], [year, row, row], color=GREY, linewidth=0.6)
        label(ax, (0.11, row), f"{year}   {text}", (1, 0))
    ax.plot(0 * years, years, "o", color=BLUE, markersize=5, clip_on=False, zorder=5)
    ax.set(xlim=(0, 1), ylim=(years.max() + 3, years.min() - 3), xticks=[], ylabel="Year")
    ax.spines["bottom"].set_visible(False)
    ax.grid(False)


def draw_balcony(ax: Axes, *, reach: float, thickness: float, bar_depth: float) -> None:
    """A slab standing out from a wall, with its bars `bar_depth` below the top."""
    _concrete(ax, [(-0.3, 0, -0.4, 0.3), (0, reach, -thickness, 0)])
    ax.plot([-0.26, reach - 0.03], [-bar_depth] * 2, color=RED, zorder=4)
    for x in np.linspace(0.1, reach - 0.05, 7):
        arrow(ax, (x, 0.2), (x, 0.01))
    dimension(ax, (0, -thickness), (reach, -thickness), f"{reach:.2f} m", -0.12)
    label(ax, (reach, -thickness / 2), f"{100 * thickness:g} cm", (1, 0))
    drawing_axes(ax, (-0.35, reach + 0.3), (-0.45, 0.35), None)


def draw_frame(ax: Axes) -> None:
    """A schematic bay with an overhang: main bars in red, links and ties in ink."""
    members: list[Box] = [(-0.2, 8, 3, 3.6), (-0.2, 8, 3.6, 3.75)]
    bars = [
        [(-0.1, 3.08), (6.1, 3.08)],
        [(-0.1, 3.1), (-0.1, 3.68), (1.2, 3.68)],
        [(4.4, 3.68), (7.9, 3.68)],
    ]
    ends = np.array([0.35, 0.55, 0.8, 1.1, 1.5, 2, 2.65])
    links = [[(x, 3.08), (x, 3.68)] for x in (*ends, *(6 - ends), *(6 + ends[:5]))]
    links += [[(1.2, 3.68), (4.4, 3.68)], [(6.1, 3.08), (7.9, 3.08)]]
    for x in (0, 6):
        members += [(x - 0.2, x + 0.2, 0.45, 3), (x - 0.9, x + 0.9, 0, 0.45)]
        bars += [[(x + side, 0.15), (x + side, 3.5)] for side in (-0.13, 0.13)]
        bars.append([(x - 0.82, 0.08), (x + 0.82, 0.08)])
        links += [[(x - 0.15, y), (x + 0.15, y)] for y in np.linspace(0.6, 2.85, 9)]
        ground(ax, (x - 1.1, 0), (x + 1.1, 0), 0.15)
    _concrete(ax, members)
    ax.add_collection(LineCollection(links, colors=INK, linewidths=0.7, zorder=3))
    ax.add_collection(LineCollection(bars, colors=RED, linewidths=1.8, zorder=4))
    for point, place, text, toward in (
        ((2.3, 3.73), (2.3, 4.1), "slab (hourdis)", (0, 1)),
        ((5.3, 3.68), (5.3, 4.1), "top bars over a support", (0, 1)),
        ((3, 3.08), (3, 2.6), "rib (nervure):\nbottom bars in the span", (0, -1)),
        ((7.3, 3.1), (7.5, 2.6), "overhang\n(encorbellement)", (0, -1)),
        ((0.8, 3.3), (1.1, 2.6), "stirrups\n(étriers)", (0, -1)),
        ((0.15, 1.44), (0.7, 1.44), "column (poteau) with ties (ligatures)", (1, 0)),
        ((0.8, 0.25), (1.3, 0.4), "footing (semelle)", (1, 0)),
    ):
        ax.plot(*np.transpose([point, place]), color=GREY, linewidth=0.6, zorder=5)
        label(ax, place, text, toward)
    drawing_axes(ax, (-1.3, 8.6), (-0.3, 4.5), None)


def draw_zones(ax: Axes, response: Response, *, intensity: float | None = None) -> None:
    """The beam, its depth exaggerated: red where stretched, with a bar, and blue where squeezed.

    `intensity` (N/m) is the spread load drawn at full height.
    """
    beam, deep = response.beam, 0.8
    _concrete(ax, [(0, beam.length, -deep, 0)])
    for zone in tension.zones(response):
        upper, lower = (RED, BLUE) if zone.face == "top" else (BLUE, RED)
        halves = [(zone.start, zone.end, top - deep / 2, top) for top in (0, -deep / 2)]
        ax.add_collection(PolyCollection(_corners(halves), facecolors=[upper, lower], alpha=0.3))
        level = -deep * (0.13 if zone.face == "top" else 0.87)
        ax.plot([zone.start, zone.end], [level] * 2, color=RED, lw=3, solid_capstyle="butt")
    upward = [load for load in response.loads if isinstance(load, Uniform) and load.intensity < 0]
    others = [load for load in response.loads if load not in upward]
    draw_loads(ax, beam, others, units="1914", intensity=intensity)
    for load in upward:  # beneath the beam, where it hides none of the zones
        end = beam.length if load.end is None else load.end
        foot = -deep + 0.55 * load.intensity / (intensity or -load.intensity)
        ax.fill_between([load.start, end], foot, -deep, color=ORANGE, alpha=0.22, zorder=0)
        heads = np.linspace(load.start, end, 41)[1::2]
        ax.plot(heads, 0 * heads - deep - 0.08, "^", color=ORANGE, markersize=3.5)
    _supports(ax, response, deep, 0.35)
    ax.set(xlim=(-0.06 * beam.length, 1.06 * beam.length), ylim=(-1.4, 1.1))
    ax.set_axis_off()


def draw_pulls(ax: Axes, response: Response, *, width: float, height: float) -> None:
    """Strokes along the greatest tension in an uncracked rectangle, longer where it is greater."""
    length = response.beam.length
    x, depth = np.meshgrid(np.linspace(0, length, 65)[1::2], np.linspace(0, height, 11)[1::2])
    stress = tension.stress_at(response, x=x, depth=depth, width=width, height=height)
    half = length / 70 * np.sqrt(stress.tension / (stress.tension.max() or 1))
    reach = np.stack([half * np.cos(stress.angle), half * np.sin(stress.angle)], -1).reshape(-1, 2)
    centres = np.stack([x, -depth], -1).reshape(-1, 2)
    _concrete(ax, [(0, length, -height, 0)])
    strokes = np.stack([centres - reach, centres + reach], 1)
    ax.add_collection(LineCollection(list(strokes), colors=RED, linewidths=1.3, zorder=3))
    _supports(ax, response, height, 0.3 * height)
    drawing_axes(ax, (-0.04 * length, 1.04 * length), (-1.7 * height, 0.5 * height), None)


def draw_point(ax: Axes, stress: tension.PointStress) -> None:
    """A magnified scrap of concrete, the way it is pulled, and the crack that would follow."""
    ax.add_artist(Rectangle((-1, -1), 2, 2, facecolor=CONCRETE, edgecolor=GREY))
    if stress.tension > 0:
        along = np.array([np.cos(stress.angle), np.sin(stress.angle)])
        across = np.array([-along[1], along[0]])
        crack = np.outer(np.linspace(-0.9, 0.9, 9), across) + np.outer(
            0.05 * (-1) ** np.arange(9), along
        )
        ax.plot(*crack.T, color=INK, linewidth=1.2)
        for side in (-1, 1):
            arrow(ax, 0.25 * side * along, 1.6 * side * along, color=RED)
    label(ax, (0, -1.6), "pull and crack", (0, -1))
    drawing_axes(ax, (-1.7, 1.7), (-2.1, 1.7), None)


def _supports(ax: Axes, response: Response, depth: float, size: float) -> None:
    beam = response.beam
    half = beam.length / 70
    wedges, walls = [], []
    for x in beam.supports:
        if x == 0 and beam.left == "fixed":
            walls.append((-2 * half, 0.0, -depth - size, size))
        elif x == beam.length and beam.right == "fixed":
            walls.append((x, x + 2 * half, -depth - size, size))
        else:
            wedges.append([(x, -depth), (x - half, -depth - size), (x + half, -depth - size)])
    ax.add_collection(PolyCollection(wedges, facecolors="white", edgecolors=INK))
    ax.add_collection(PolyCollection(_corners(walls), facecolors=GREY, edgecolors=INK))


def _corners(boxes: Sequence[Box]) -> list[list[tuple[float, float]]]:
    return [[(x0, y0), (x1, y0), (x1, y1), (x0, y1)] for x0, x1, y0, y1 in boxes]


def _concrete(ax: Axes, boxes: Sequence[Box]) -> None:
    ax.add_collection(
        PolyCollection(_corners(boxes), facecolors=CONCRETE, edgecolors=GREY, linewidths=0.8)
    )
