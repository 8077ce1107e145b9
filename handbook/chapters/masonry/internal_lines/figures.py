"""Drawings for masonry chapter 5."""

import numpy as np
from matplotlib.axes import Axes

from handbook.masonry import ThrustLine
from handbook.plots import BLUE, GREY, INK, RED, SKY, STONE, arrow, dimension, drawing_axes, label
from handbook.units import MPa


def draw_free_body(ax: Axes, line: ThrustLine, joint: int) -> None:
    """The blocks between the crown joint and `joint` on its right, with the forces on them."""
    arch, crown = line.arch, line.arch.voussoirs // 2
    for outline in arch.block_outlines()[crown:joint]:
        ax.fill(*outline.T, facecolor=STONE, edgecolor=GREY, linewidth=0.6)
    ax.plot(*line.points[crown : joint + 1].T, color=BLUE)
    start, end = line.points[crown], line.points[joint]
    reach = 0.24 * float(np.hypot(*(end - start)))
    arrow(ax, start - (reach, 0), start, "H", BLUE)
    arrow(ax, start + np.array([-0.04, -1]) * reach, start - (0.04 * reach, 0), "V", BLUE)
    arrow(ax, end + reach * arch.normals[joint], end, "N", BLUE)
    beside = end + 0.07 * reach * arch.normals[joint]
    arrow(ax, beside + reach * arch.directions[joint], beside, "T", BLUE)
    middle = arch.extrados[(crown + joint) // 2 + 1]
    arrow(ax, middle + np.array([0, reach]), middle, "loads on these blocks")
    ax.plot(*arch.centres[crown : joint + 1].T, "-.", color=GREY, linewidth=0.8)
    ax.plot(*np.array([start, end]).T, "o", color=BLUE, markersize=5)
    label(ax, arch.extrados[crown], "crown: z above\nthe centre line", (0, 1))
    label(ax, arch.intrados[joint], "any joint: e from\nthe centre line", (-1, -1))
    x = (start[0] - 1.5 * reach, end[0] + 1.3 * reach)
    drawing_axes(ax, x, (end[1] - 1.2 * reach, start[1] + 1.3 * reach), None)


def draw_stress_strip(ax: Axes) -> None:
    """A joint of unit length whose force is spread over the widest strip centred on it."""
    offset, block = 0.27, 0.2
    edge = 2 * offset - 0.5
    ax.fill([-0.5, 0.5, 0.5, -0.5], [0, 0, -0.16, -0.16], facecolor=STONE, edgecolor=GREY)
    ax.fill([edge, 0.5, 0.5, edge], [0, 0, block, block], facecolor=SKY, edgecolor=BLUE, alpha=0.6)
    arrow(ax, (offset, 0.62), (offset, block), "N", BLUE)
    ax.plot([0, 0], [-0.2, 0.55], "-.", color=GREY, linewidth=0.8)
    dimension(ax, (0, 0.42), (offset, 0.42), "e")
    dimension(ax, (-0.5, -0.16), (0.5, -0.16), "t = 2h", offset=-0.12)
    dimension(ax, (edge, 0.04), (0.5, 0.04), "t − 2e")
    dimension(ax, (0.56, block), (0.56, 0), "σ")
    label(ax, (-0.25, 0), "no stress")
    drawing_axes(ax, (-0.6, 0.7), (-0.42, 0.75), None)


def draw_stress_along(ax: Axes, line: ThrustLine, ceiling: float) -> None:
    """The stress on each joint against its strength. Stresses above `ceiling` (Pa) are cut off."""
    joints = np.arange(line.arch.voussoirs + 1)
    edges = np.append(joints, len(joints)) - 0.5
    stress, fails = np.minimum(line.stress, ceiling) / MPa, ~line.meets_strength
    ax.stairs(np.where(fails, 0, stress), edges, fill=True, color=SKY)
    ax.stairs(np.where(fails, stress, 0), edges, fill=True, color=RED)
    strength = np.minimum(line.arch.strength, 2 * ceiling) / MPa
    ax.plot(joints, strength, "--", drawstyle="steps-mid", color=INK, linewidth=1)
    ax.set(xlim=edges[[0, -1]], ylim=(0, ceiling / MPa), xlabel="Joint", ylabel="Stress σ (MPa)")
