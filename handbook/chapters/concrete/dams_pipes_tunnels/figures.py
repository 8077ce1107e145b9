"""Drawings for concrete chapter 8.2."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Annulus, Rectangle

from handbook._moved import moved_to
from handbook.plots import (
    BLUE,
    CONCRETE,
    EARTH,
    INK,
    ORANGE,
    RED,
    SKY,
    STONE,
    arrow,
    dimension,
    drawing_axes,
    label,
    stamp,
)
from handbook.plots.structures.dams import PALE_WATER
from handbook.structures.abutments import Stability
from handbook.units import cm, kgf, tf

__getattr__ = moved_to("plots.structures.dams", "plots.structures.conduits")


def draw_ballasted(ax: Axes, ground: Stability, apron: float, ballast: float, level: float) -> None:
    """A stem 6 m high, `apron` from the heel, with water to its left and ballast to its right."""
    base = ground.base
    ax.fill_between([-4, apron], 0, level, color=PALE_WATER, linewidth=0)
    ax.fill_between([apron, base], 0, ballast, color=STONE, linewidth=0)
    ax.plot([0, base, np.nan, apron, apron], [0, 0, np.nan, 0, 6], color=INK, linewidth=4)
    arrow(ax, (apron - 1.3, level / 3), (apron, level / 3), f"{ground.friction_force / tf:.1f} tf")
    if ground.overturns:
        stamp(ax, "Overthrown", (0.98, 0.97))
    else:
        start = 0 if ground.resultant <= base / 2 else base - ground.contact
        hung = -np.array(ground.pressures) / (kgf / cm**2)
        ax.fill_between([start, start + ground.contact], hung, 0, color=SKY, linewidth=0)
        arrow(
            ax,
            (ground.resultant, -1.6),
            (ground.resultant, 0),
            f"{ground.weight / tf:.0f} tf",
            BLUE,
        )
        if start > 1e-9:
            stamp(ax, "The heel opens", (0.98, 0.97))
    drawing_axes(ax, (-4, base + 4), (-2.5, 7.2), None)


def draw_conduit(ax: Axes, side: float, span: float) -> None:
    """Two lengths of a square conduit on trestles, and beside them its section."""
    for start in (0, span):
        ax.add_artist(Rectangle((start + 0.03, 0), span - 0.06, side, fc=CONCRETE, ec=INK))
        x = start + span * np.array([0.03, 1 / 3, 2 / 3, 0.97])
        ax.plot(x, [side - 0.1, 0.1, 0.1, side - 0.1], color=RED, linewidth=1.2)
        ax.plot(x[[0, -1]], [0.05, 0.05], color=RED, linewidth=1.2)
    for joint in (0, span, 2 * span):
        ax.plot([joint - 0.4, joint, joint + 0.4], [-1.3, 0, -1.3], color=INK, linewidth=2)
    dimension(ax, (0, side), (span, side), f"{span:g} m", 0.3)
    label(ax, (span, side), "joint", (1, 1))
    left = 2 * span + 1.5
    ax.add_artist(Rectangle((left, 0), side, side, fc=PALE_WATER, ec=INK, linewidth=4))
    label(ax, (left + side / 2, side + 0.05), "roof: the flange")
    label(ax, (left + side, side / 2), "walls:\nthe webs", (1, 0))
    drawing_axes(ax, (-0.8, left + side + 1.6), (-1.5, side + 0.9), None)


def draw_trench(
    ax: Axes, *, bore: float, thickness: float, cover: float, wheel: float, contact: float = 30 * cm
) -> None:
    """A pipe under up to 4 m of `cover`, and the spread of a `wheel` down to its crown."""
    outer, half = bore / 2 + thickness, contact / 2
    ax.add_artist(Rectangle((-3, -6), 6, 6, color=EARTH))
    ax.plot([-3, 3], [0, 0], color=INK, linewidth=1)
    centre = (0, -cover - outer)
    ax.add_artist(Annulus(centre, outer, thickness, facecolor=CONCRETE, edgecolor=INK))
    if wheel:
        spread = [-half - cover, -half, half, half + cover]
        ax.fill(spread, [-cover, 0, 0, -cover], color=ORANGE, alpha=0.25, linewidth=0)
        arrow(ax, (0, 0.7), (0, 0), f"{wheel / tf:g} tf")
    dimension(ax, (-2, -cover), (-2, 0), f"{cover:.1f} m")
    drawing_axes(ax, (-3, 3), (-5.6, 1.2), None)
