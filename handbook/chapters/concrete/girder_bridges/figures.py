"""Ribbed decks and the trestles under them."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.markers import CARETLEFT, CARETRIGHT
from numpy.typing import ArrayLike

from handbook._moved import moved_to
from handbook.plots import BLUE, EARTH, ORANGE, RED, STONE, marks
from handbook.plots.cages import draw_cage
from handbook.plots.frames import draw_frame, draw_moments
from handbook.plots.solids import View
from handbook.structures.girder_bridges import Deck
from handbook.structures.trestles import Trestle, TrestleForces
from handbook.units import deg, tf

__getattr__ = moved_to("plots.structures.girder_bridges")


def draw_cut_away(ax: Axes, deck: Deck, longest: float) -> View:
    """Four ribs on their abutments, road and slab cut back, and the nearest rib opened."""
    span, half, wide = deck.span, deck.rib_width / 2, 3 * deck.rib_spacing
    height, slab = deck.rib.section.height, deck.slab.section.height
    view = View(ax, (-1, -0.6, -2.9), (longest + 0.6, 5.2, 0.3), turn=24 * deg, tilt=24 * deg)
    for x in (0, span):
        view.box((x - 0.6, -0.5, -height - 1), (x + 0.4, wide + 0.5, -height), STONE)
    for y in np.linspace(wide, 0, 4):
        view.box((0, y - half, -height), (span, y + half, -slab), ghost=not y)
    draw_cage(view, (0, 0, 0), (span, 0, 0), deck.rib_width, deck.rib, np.arange(0.1, span, 0.4))
    cut, step = 0.42 * span, 1 / deck.slab.bottom.count if deck.slab.bottom else span
    across = np.arange(cut, 0.58 * span, step)
    view.bars([[(x, -0.5, -0.03), (x, wide + 0.5, -0.03)] for x in across], width=0.5)
    view.box((0, -0.5, -slab), (cut, wide + 0.5, 0))
    view.box((0, -0.5, 0), (cut / 2, wide + 0.5, 0.25), EARTH)
    view.label((cut / 4, wide, 0.25), "road", (-1.6, 0.2))
    view.label((0.8 * cut, wide, 0), "slab", (0.2, 0.9))
    view.label((0.54 * span, wide, 0), "its top bars", (0.9, 0.9), RED)
    view.label((0.55 * span, -half, -height), f"rib, {height:.2f} m high", (-0.4, -0.9))
    return view


def draw_trestle(
    ax: Axes, trestle: Trestle, forces: ArrayLike, *, scale: float, reach: float, above: float = 0.0
) -> None:
    """The wind and the frame's moments (`scale` N·m to a metre), `reach` m to either side."""
    response = trestle.solve(forces, above=above)
    draw_frame(ax, response.frame)
    draw_moments(ax, response, scale=scale)
    pushes = np.atleast_1d(forces)
    tips = np.array([response.frame.nodes[f"L{k}"] for k in range(len(pushes))])
    if above:
        tips[0] = 0.0, tips[0, 1] + above
    tails = tips - np.outer(0.3 * reach * np.sign(pushes), (1, 0))
    # The arrows are two lines, since a patch for each would slow an explorer.
    ax.plot(*np.stack([tails, tips, tips * np.nan], 1).reshape(-1, 2).T, color=ORANGE)
    for way, head in ((1, CARETRIGHT), (-1, CARETLEFT)):
        if (blown := way * pushes > 0).any():
            ax.plot(*tips[blown].T, linestyle="", marker=head, color=ORANGE, markersize=8)
    for k in np.flatnonzero(np.diff(pushes, prepend=0)):
        each = "\neach" if k + 1 < len(pushes) and pushes[k + 1] == pushes[k] else ""
        marks.label(ax, tails[k], f"{abs(pushes[k]) / tf:.3g} tf{each}")
    top = round(trestle.levels[0] + above, 6)  # or round-off would move the axes
    marks.drawing_axes(ax, (-reach, reach), (-0.08 * top, top + max(0.22 * top, 1.5)))


def draw_leg_moments(
    ax: Axes, trestle: Trestle, *, shortcut: TrestleForces, frame: TrestleForces, limit: float
) -> None:
    """The moment up one leg by both methods, on an axis that reaches `limit` (N·m)."""
    y = np.repeat(trestle.levels, 2)[1:-1]
    for forces, style, color in ((frame, "-", BLUE), (shortcut, "--", RED)):
        moments = np.column_stack([forces.leg_heads, -forces.leg_feet]).ravel()
        ax.plot(moments / tf, y, style, color=color)
    ax.set(xlim=(-limit / tf, limit / tf), xlabel="Moment in a leg (tf·m)", ylabel="Height (m)")
    top = round(trestle.levels[0], 6)
    ax.set_ylim(-0.08 * top, top + max(0.22 * top, 1.5))
    ax.set_title("Frame (solid) and shortcut (dashed)")
