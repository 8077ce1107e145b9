"""Drawings for masonry chapter 2."""

import math

import numpy as np
from matplotlib.axes import Axes

from handbook._moved import moved_to
from handbook.masonry.criteria import Joint
from handbook.plots import (
    GREEN,
    GREY,
    INK,
    ORANGE,
    RED,
    SKY,
    STONE,
    arrow,
    dimension,
    drawing_axes,
    label,
)

__getattr__ = moved_to("plots.masonry.joints")


def draw_rotation(ax: Axes) -> None:
    """One block turning on another about a pivot inside the joint, and the wedge that crushes."""
    pivot, turn = 0.25, -0.2
    ax.fill([-1, 1, 1, -1], [0, 0, -0.6, -0.6], facecolor=STONE, edgecolor=GREY)
    corners = np.array([(-1, 0), (1, 0), (1, 0.7), (-1, 0.7)]) - (pivot, 0)
    rotation = np.array([(math.cos(turn), math.sin(turn)), (-math.sin(turn), math.cos(turn))])
    moved = corners @ rotation + (pivot, 0)
    ax.fill(*moved.T, facecolor=STONE, edgecolor=GREY)
    ax.fill([pivot, 1, moved[1, 0]], [0, 0, moved[1, 1]], color=RED)
    ax.plot(pivot, 0, "o", mfc="white", mec=INK, zorder=6)
    ax.plot([0, 0], [-0.6, 0], "-.", color=GREY, linewidth=0.8)
    label(ax, (1, -0.08), "crushes", (1, 0), RED)
    label(ax, (-1, 0.12), "opens", (-1, 0))
    label(ax, (0.1, 0.4), "turns by ω", (0, 0))
    dimension(ax, (0, -0.35), (pivot, -0.35), "p")
    dimension(ax, (-1, -0.6), (1, -0.6), "2h", offset=-0.2)
    drawing_axes(ax, (-1.6, 1.7), (-1.1, 1.05), None)


def draw_loaded_joint(
    ax: Axes, joint: Joint, *, normal: float, moment: float, shear: float, friction: float
) -> None:
    """A joint of one layer from the side, with its force, friction wedge and stress block."""
    (layer,) = joint.layers
    half, offset = layer.depth / 2, moment / normal
    ax.fill(
        [-half, half, half, -half], [0, 0, -half / 2, -half / 2], facecolor=STONE, edgecolor=GREY
    )
    label(ax, (-half, -half / 2), "intrados", (0, -1))
    label(ax, (half, -half / 2), "extrados", (0, -1))
    if (reach := half - abs(offset)) > 0:
        share = normal / (2 * reach * layer.width * layer.strength)
        x, y = (
            offset + reach * np.array([-1, 1, 1, -1]),
            half * min(share, 2) * np.array([0, 0, 1, 1]),
        )
        ax.fill(x, y, color=SKY if share <= 1 + 1e-9 else RED, alpha=0.6)
    ax.plot([-half, half], [half, half], "--", color=INK, linewidth=1)
    label(ax, (-half, half), "σ0", (-1, 0))
    spread = np.array([friction, 1]) * 1.9 * half / math.hypot(friction, 1)
    ax.plot(
        offset + spread[0] * np.array([-1, 0, 1]),
        spread[1] * np.array([1, 0, 1]),
        color=GREEN,
        lw=1,
    )
    force = np.array([shear, -normal]) * 2 * half / math.hypot(shear, normal)
    slides = abs(shear) > friction * normal
    arrow(ax, (offset - force[0], -force[1]), (offset, 0), color=RED if slides else ORANGE)
    drawing_axes(ax, (-2.4 * half, 2.4 * half), (-half, 2.2 * half), None)
