"""Drawings for masonry chapter 3."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection

from handbook.masonry import ThrustLine
from handbook.plots import (
    BLUE,
    GREEN,
    GREY,
    INK,
    ORANGE,
    STONE,
    arrow,
    dimension,
    drawing_axes,
    label,
)
from handbook.plots.arches import draw_arch, draw_line
from handbook.units import kN


def draw_block(ax: Axes, line: ThrustLine, block: int) -> None:
    """One voussoir under its own weight, with the forces from its two neighbours."""
    arch = line.arch
    outline, centroid = arch.block_outlines()[block], arch.block_centroids[block]
    size = float(np.ptp(outline, axis=0).max())
    scale = 0.7 * size / np.hypot(*line.resultants[block])
    ax.fill(*outline.T, facecolor=STONE, edgecolor=GREY)
    for joint, sign in ((block, 1), (block + 1, -1)):
        point, force = line.points[joint], sign * line.resultants[joint]
        arrow(ax, point - scale * force, point, f"$R_{{{joint}}}$", BLUE)
        ax.plot(*point, "o", color=BLUE, markersize=5)
    tip = centroid - (0, scale * arch.block_weights[block])
    arrow(ax, centroid, tip)
    label(ax, tip, "W", (0, -1))
    x, y = centroid
    drawing_axes(ax, (x - 1.2 * size, x + 1.2 * size), (y - 1.2 * size, y + 1.2 * size), None)


def draw_force_polygon(ax: Axes, line: ThrustLine, *, numbered: bool = False) -> None:
    """The loads end to end (orange), with a ray to the pole for the force on each joint, in kN."""
    forces = line.resultants / kN
    corners = forces - forces[0]
    pole = -forces[0]
    rays = LineCollection([[pole, corner] for corner in corners], colors=BLUE, linewidths=0.8)
    ax.add_collection(rays)
    ax.plot(*corners.T, "-_", color=ORANGE, linewidth=2.5)
    ax.plot(*pole, "o", color=BLUE)
    label(ax, pole, "pole", (-1, 0))
    for joint, corner in enumerate(corners if numbered else []):
        label(ax, corner, f" {joint}", (1, 0))
    ax.set(xlabel="kN", ylabel="kN", aspect="equal")


def draw_resultants(ax: Axes, line: ThrustLine, name: str | None = None) -> None:
    """The polygon of the lines of action, which turns where each block's load acts."""
    points, forces = line.points, line.resultants
    steps, before, after = np.diff(points, axis=0), forces[:-1], forces[1:]
    turn = before[:, 0] * after[:, 1] - before[:, 1] * after[:, 0]
    along = (steps[:, 0] * after[:, 1] - steps[:, 1] * after[:, 0]) / np.where(turn, turn, np.inf)
    corners = np.vstack([points[0], points[:-1] + along[:, None] * before, points[-1]])
    ax.plot(*corners.T, "--", color=GREEN, label=name, zorder=5)


def draw_normal_against_limit(ax: Axes, line: ThrustLine) -> None:
    """Each joint as a dot of N against eccentricity, in the triangle that criterion (3.1) allows.

    Both are shares: of σ0 S, and of half the joint.
    """
    arch = line.arch
    ax.fill([-1, 0, 1], [0, 1, 0], facecolor=(BLUE, 0.1), edgecolor=BLUE)
    share = line.joints.normal / (arch.strength * arch.thickness * arch.width)
    ax.plot(2 * line.eccentricity / arch.thickness, share, "o", color=INK, markersize=3)
    ax.set(xlim=(-1.3, 1.3), ylim=(0, 1.05), xlabel="e / h", ylabel="N / (σ0 S)")


def draw_line_and_block(axes: Sequence[Axes], line: ThrustLine) -> None:
    """The line among numbered joints, and beside it one block of the right half."""
    (left, right), arch = axes, line.arch
    foot, top = arch.intrados[0, 1], arch.extrados[:, 1].max()
    draw_arch(left, arch, y=(foot - 0.13 * arch.span, top + 0.08 * arch.span), unit=None)
    draw_line(left, line, style="-o")
    for joint, end in enumerate(arch.extrados):
        label(left, end, str(joint), arch.directions[joint])
    sizes = f"span {arch.span:.2f} m, ring {arch.thickness[0]:g} m"
    dimension(left, arch.intrados[0], arch.intrados[-1], sizes, -0.06 * arch.span)
    draw_block(right, line, block=2 * arch.voussoirs // 3)
