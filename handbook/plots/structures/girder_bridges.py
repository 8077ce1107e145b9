"""Ribbed decks and the trestles under them."""

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from handbook._inputs import Array
from handbook.plots import CONCRETE, INK, ORANGE, RED, marks
from handbook.plots.measures import measure
from handbook.plots.pictures import draws
from handbook.plots.statics.frames import draw_whole_frame
from handbook.structures import strips
from handbook.structures.girder_bridges import Deck, RibbedDeck
from handbook.structures.trestles import TRAIN_CLEARANCE, TRAIN_HEIGHT, Stability, Trestle
from handbook.units import cm, deg


@draws(Deck, RibbedDeck)
def draw_deck(ax: Axes, deck: Deck | RibbedDeck, *, depth: float | None = None) -> None:
    """Three ribs in cross-section with their bars, in a view `depth` (m) deep."""
    step, half = deck.rib_spacing, deck.rib_width / 2
    if isinstance(deck, Deck):
        height, bars, strip = deck.rib.section.height, deck.rib.bottom, deck.slab.section
    else:
        height, bars, strip = deck.height, deck.rib_bars, strips.section(deck.slab)
    slab = strip.height
    outline = [(1.5 * step, -slab), (1.5 * step, 0), (-1.5 * step, 0), (-1.5 * step, -slab)]
    dots = []
    for x in (-step, 0, step):
        outline += [(x - half, -slab), (x - half, -height), (x + half, -height), (x + half, -slab)]
        if bars:
            for layer in bars.layers(height=height):
                count = round(layer.area / (np.pi * bars.diameter**2 / 4))
                across = np.linspace(-1, 1, count) * (half - 4.5 * cm) * (count > 1)
                dots += [(x + offset, -layer.depth) for offset in across]
    if cross := deck.cross_bars:
        places = np.arange(-1.45 * step, 1.5 * step, 1 / cross.count)
        dots += [(x, cross.offset - slab) for x in places]
    ax.fill(*np.transpose(outline), facecolor=CONCRETE, edgecolor=INK)
    ax.plot(*np.transpose(dots), "o", color=RED, markersize=2)
    depths = [-layer.depth for layer in strip.bars]
    lengthwise = np.tile([-1.5 * step, 1.5 * step, np.nan], len(depths))
    ax.plot(lengthwise, np.repeat(depths, 3), color=RED, linewidth=0.8)
    marks.label(ax, (0, 0), f"ribs {step:.2f} m apart, {height:.2f} m high")
    view = (-(depth or height) - 0.1, 0.45)
    marks.drawing_axes(ax, (-1.5 * step - 0.1, 1.5 * step + 0.1), view, None)


@draws(Trestle)
def _trestle(ax: Axes, trestle: Trestle) -> None:
    draw_whole_frame(ax, trestle.solve(np.zeros_like(trestle.heights)).frame)


@draws(Stability)
def _stability(ax: Axes, found: Stability) -> None:
    if found.trestle is not None:
        tips = not found.checks["Overturning"]
        draw_blown(
            ax, found.trestle, found.wind, tips=tips, deck=found.deck_depth, train=found.with_train
        )


def draw_blown(
    ax: Axes, trestle: Trestle, wind: float, *, tips: bool, deck: float = 1.2, train: bool = True
) -> None:
    """A pier with its deck and a train in a `wind` (N), on its leeward foot if it `tips`."""
    widths, levels = np.asarray(trestle.widths) / 2, trestle.levels
    top, turn = levels[0], 6 * deg * tips

    def placed(x: ArrayLike, y: ArrayLike) -> tuple[Array, Array]:
        point = (np.asarray(x) - widths[-1] + 1j * np.asarray(y)) * np.exp(-1j * turn)
        return point.real + widths[-1], point.imag

    ax.plot(*placed(np.outer(widths, [-1, 1]), levels[:, None]), color=INK, linewidth=3)
    ax.plot(*placed(np.outer([-1, 1], widths[:-1]), levels[:-1]), color=INK, linewidth=2)
    floor, half = deck + TRAIN_CLEARANCE, max(2, widths[0])
    blocks = [(0, deck, half, CONCRETE), (floor, floor + TRAIN_HEIGHT, 1.4, ORANGE)]
    for low, high, reach, color in blocks[: 1 + train]:
        corners = reach * np.array([-1, 1, 1, -1]), top + np.array([low, low, high, high])
        ax.fill(*placed(*corners), facecolor=color, edgecolor=INK)
    marks.arrow(ax, (-half - 5, top), (-half - 0.5, top))
    marks.label(ax, (-half - 3, top), measure(wind, "force"))
    side = max(6, widths.max() + 2, top / 4 + widths[0])
    marks.ground(ax, (-side, 0), (side, 0), 0.5)
    marks.drawing_axes(ax, (-max(side, half + 4) - 2, side + 1), (-1, top + deck + 6.8), None)
