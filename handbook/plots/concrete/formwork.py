"""A timber deck on its props, drawn in metres."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection

from handbook.concrete.formwork import Deck
from handbook.plots import CONCRETE, GREY, INK, RED, STONE, dimension, drawing_axes, ground, label
from handbook.plots.pictures import draws

_JOIST = "#B08D57"
_SILL = 0.07
_WEDGES = 0.07
_FOOT = _SILL + _WEDGES
Box = tuple[float, float, float, float]


@draws(Deck, columns=(1, 1))
def _deck(across: Axes, along: Axes, deck: Deck) -> None:
    draw_across(across, deck)
    draw_along(along, deck)
    draw_failures(across, along, deck)
    top = head_of(deck) + deck.joist.depth + deck.board + deck.slab
    reach = max(deck.joist_spacing, deck.prop_spacing) + 0.9
    for ax in (across, along):
        drawing_axes(ax, (-reach, reach), (-0.6, 1.25 * top), None)


def draw_across(ax: Axes, deck: Deck, *, names: bool = False) -> None:
    """The deck cut across its joists, with the `names` of its parts if asked."""
    top = _draw_deck(ax, deck, deck.joist_spacing, along=False)
    if names:
        heights = {
            "wet slab": (top + deck.board + deck.slab / 2, 0.25),
            "boards": (top + deck.board / 2, -0.05),
            "joist": (top - deck.joist.depth / 2, -0.25),
            "prop": (0.8 * deck.prop_length, 0.0),
            "wedges": (_SILL + _WEDGES / 2, 0.4),
            "sill": (_SILL / 2, 0.1),
        }
        if deck.braced:
            heights["brace"] = (_FOOT + deck.prop_length / 2, 0.0)
        for name, (y, rise) in heights.items():
            x = deck.joist_spacing + (0.04 if name in ("joist", "prop", "wedges") else 0.2)
            ax.plot([x, deck.joist_spacing + 0.55], [y, y + rise], color=GREY, linewidth=0.6)
            label(ax, (deck.joist_spacing + 0.55, y + rise), name, (1, 0))


def draw_along(ax: Axes, deck: Deck) -> None:
    """The deck seen along one joist."""
    _draw_deck(ax, deck, deck.prop_spacing, along=True)
    x = deck.prop_spacing
    dimension(ax, (x, _FOOT), (x, _FOOT + deck.prop_length), f"{deck.prop_length:g} m", -0.4)


def head_of(deck: Deck) -> float:
    """The height in the drawings at which the joists sit on the props."""
    return _FOOT + deck.prop_length


def draw_failures(across: Axes, along: Axes, deck: Deck) -> None:
    """Bow each member that fails, and cross a joint that does, over the two views."""
    failed = {check.name for check in deck.checks if not check}
    head, share = head_of(deck), np.linspace(0, 1, 41)
    sag, bow = -0.2 * np.abs(np.sin(2 * np.pi * share)), np.sin((1 + deck.braced) * np.pi * share)
    if "Prop buckling" in failed:
        across.plot(0.3 * bow, _FOOT + deck.prop_length * share, "--", color=RED)
    if failed & {"Board strength", "Board sag", "Board shear"}:
        x = deck.joist_spacing * (2 * share - 1)
        across.plot(x, head + deck.joist.depth + sag, "--", color=RED)
    if failed & {"Joist strength", "Joist sag"}:
        along.plot(deck.prop_spacing * (2 * share - 1), head + sag, "--", color=RED)
    if failed & {"Joist shear", "Joist bearing"}:
        along.plot(0, head, "x", color=RED, markersize=11, markeredgewidth=2.5)


def _draw_deck(ax: Axes, deck: Deck, spacing: float, *, along: bool) -> float:
    """Draw two bays, and return the height of the underside of the boards."""
    head = head_of(deck)
    top, left, length = head + deck.joist.depth, -spacing - 0.2, 2 * spacing + 0.4
    side = deck.prop.depth if along else deck.prop.width
    boxes: list[Box] = [(left, top, length, deck.board), (left, 0, length, _SILL)]
    joists: list[Box] = []
    for x in (-spacing, 0, spacing):
        boxes += [(x - side / 2, _FOOT, side, deck.prop_length), (x - 0.12, _SILL, 0.24, _WEDGES)]
        ax.plot([x - 0.12, x + 0.12], [_SILL, _FOOT], color=INK, linewidth=0.5)
        if not along:
            joists.append((x - deck.joist.width / 2, head, deck.joist.width, deck.joist.depth))
    if along:
        joists += [(x, head, length / 2, deck.joist.depth) for x in (left, 0)]
    if deck.braced:
        boxes.append((left, _FOOT + deck.prop_length / 2 - 0.045, length, 0.09))
    draw_blocks(ax, boxes, STONE)
    draw_blocks(ax, joists, _JOIST)
    draw_blocks(ax, [(left, top + deck.board, length, deck.slab)], CONCRETE)
    ground(ax, (left, 0), (-left, 0), 0.1)
    dimension(ax, (-spacing, 0), (0, 0), f"{spacing:.2f} m", -0.25)
    reach = max(2.8, spacing + 0.8)
    drawing_axes(ax, (-reach, reach), (-0.6, max(4.5, top + deck.slab + 0.3)), None)
    return top


def draw_blocks(ax: Axes, boxes: Sequence[Sequence[float]], colours: str | Sequence[str]) -> None:
    """Outlined rectangles, each (x, y, width, height)."""
    corners = [np.array([(x, y), (x + w, y), (x + w, y + h), (x, y + h)]) for x, y, w, h in boxes]
    ax.add_collection(PolyCollection(corners, facecolors=colours, edgecolors=INK, linewidths=0.6))
