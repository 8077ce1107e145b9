"""Ribbed decks and the trestles under them."""

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from handbook.plots import BLUE, CONCRETE, INK, RED, marks
from handbook.plots.frames import draw_frame, draw_moments
from handbook.structures.girder_bridges import Deck
from handbook.structures.trestles import Trestle, TrestleForces
from handbook.units import cm, tf


def draw_deck(ax: Axes, deck: Deck, *, depth: float | None = None) -> None:
    """Three ribs in cross-section with their main bars, in a view `depth` (m) deep."""
    step, half = deck.rib_spacing, deck.rib_width / 2
    height, slab = deck.rib.section.height, deck.slab.section.height
    outline, dots = (
        [(1.5 * step, -slab), (1.5 * step, 0), (-1.5 * step, 0), (-1.5 * step, -slab)],
        [],
    )
    for x in (-step, 0, step):
        outline += [(x - half, -slab), (x - half, -height), (x + half, -height), (x + half, -slab)]
        if bars := deck.rib.bottom:
            for layer in bars.layers(height=height):
                count = round(layer.area / (np.pi * bars.diameter**2 / 4))
                across = np.linspace(-1, 1, count) * (half - 4.5 * cm) * (count > 1)
                dots += [(x + offset, -layer.depth) for offset in across]
    ax.fill(*np.transpose(outline), facecolor=CONCRETE, edgecolor=INK)
    ax.plot(*np.transpose(dots), "o", color=RED, markersize=2)
    depths = [-layer.depth for layer in deck.slab.section.bars]
    ax.hlines(depths, -1.5 * step, 1.5 * step, color=RED, linewidth=0.8)
    marks.dimension(ax, (0, 0), (step, 0), f"{step:.2f} m", 0.15)
    marks.dimension(ax, (-1.5 * step, -height), (-1.5 * step, 0), f"{height:.2f} m", 0.12)
    view = (-(depth or height) - 0.1, 0.45)
    marks.drawing_axes(ax, (-1.5 * step - 0.8, 1.5 * step + 0.1), view, None)


def draw_trestle(
    ax: Axes, trestle: Trestle, forces: ArrayLike, *, scale: float, reach: float, above: float = 0.0
) -> None:
    """The wind and the frame's moments (`scale` N·m to a metre), `reach` m to either side."""
    response = trestle.solve(forces, above=above)
    draw_frame(ax, response.frame)
    draw_moments(ax, response, scale=scale)
    for k, force in enumerate(np.atleast_1d(forces)):
        x, y = response.frame.nodes[f"L{k}"]
        if k == 0 and above:
            x, y = 0.0, y + above
        if force:
            tail = (x - 0.3 * reach * np.sign(force), y)
            marks.arrow(ax, tail, (x, y))
            marks.label(ax, tail, f"{abs(force) / tf:.3g} tf")
    top = trestle.levels[0] + above
    marks.drawing_axes(ax, (-reach, reach), (-0.08 * top, top + max(0.22 * top, 1.5)))


def draw_leg_moments(
    ax: Axes, trestle: Trestle, *, shortcut: TrestleForces, frame: TrestleForces, limit: float
) -> None:
    """The moment up one leg by both methods, on an axis that reaches `limit` (N·m)."""
    y = np.repeat(trestle.levels, 2)[1:-1]
    for forces, style, color, name in (
        (frame, "-", BLUE, "Frame"),
        (shortcut, "--", RED, "Shortcut"),
    ):
        moments = np.column_stack([forces.leg_heads, -forces.leg_feet]).ravel()
        ax.plot(moments / tf, y, style, color=color, label=name)
    ax.axvline(0, color=INK, linewidth=0.8)
    ax.set(xlim=(-limit / tf, limit / tf), xlabel="Moment in a leg (tf·m)", ylabel="Height (m)")
    top = trestle.levels[0]
    ax.set_ylim(-0.08 * top, top + max(0.22 * top, 1.5))
    ax.legend(loc="upper left")
