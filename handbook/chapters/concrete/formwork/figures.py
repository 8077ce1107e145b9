"""Timber forms and their props. Decks are drawn in metres, and single sections in centimetres."""

from collections.abc import Mapping

from matplotlib.axes import Axes

from handbook._moved import moved_to
from handbook.checks import Checks
from handbook.concrete.formwork import Timber
from handbook.plots import GREY, STONE, drawing_axes, label
from handbook.plots.concrete.formwork import draw_blocks
from handbook.plots.pictures import draw_utilisations
from handbook.units import cm

__getattr__ = moved_to("plots.concrete.formwork")


def draw_checks(ax: Axes, checks: Checks) -> None:
    """A bar for each utilisation, red where it fails."""
    draw_utilisations(ax, checks)


def draw_sections(ax: Axes, sections: Mapping[str, Timber]) -> None:
    """Sawn sections side by side, to one scale."""
    boxes = []
    for k, (name, timber) in enumerate(sections.items()):
        width, depth = timber.width / cm, timber.depth / cm
        boxes.append((17 * k - width / 2, 0.0, width, depth))
        label(ax, (17 * k, 0), f"{name}\n{width:g} × {depth:g}", (0, -1))
    draw_blocks(ax, boxes, STONE)
    tallest = max(box[3] for box in boxes)
    drawing_axes(ax, (-9, 17 * len(sections) - 8), (-8, tallest + 2), None)


def draw_waits(ax: Axes, waits: Mapping[str, tuple[int, int]]) -> None:
    """The range of days before striking, for each kind of form."""
    for k, (first, last) in enumerate(waits.values()):
        draw_blocks(
            ax, [(0, k - 0.3, first, 0.6), (first, k - 0.3, last - first, 0.6)], [GREY, STONE]
        )
        label(ax, (last, k), f"{first} to {last}", (1, 0))
    ax.set_yticks(range(len(waits)), list(waits))
    longest = max(last for _, last in waits.values())
    ax.set(xlim=(0, 1.2 * longest), ylim=(len(waits) - 0.4, -0.6), xlabel="Days after the pour")
