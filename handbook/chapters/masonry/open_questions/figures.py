"""Fill, traffic and spreading supports."""

import numpy as np
from matplotlib.axes import Axes

from handbook._moved import moved_to
from handbook.masonry import Arch
from handbook.masonry.dispersion import DispersedLoad
from handbook.masonry.loads import resolve
from handbook.masonry.spreading import Spreading
from handbook.plots import (
    BLUE,
    CONCRETE,
    GREY,
    INK,
    ORANGE,
    RED,
    STONE,
    arrow,
    dimension,
    drawing_axes,
    label,
)
from handbook.units import kN, mm

__getattr__ = moved_to("plots.masonry.movements")


def draw_pressure(ax: Axes, arch: Arch, load: DispersedLoad, ceiling: float) -> None:
    """The load on each block for each metre of span, on a scale up to `ceiling` (N/m)."""
    ring, forces = arch.ring, resolve(arch, [load])
    edges = ring.exposed[ring.joints]
    carried = np.bincount(ring.block_of_slice[forces.slices], -forces.vectors[:, 1], arch.voussoirs)
    intensity = carried / np.where(np.diff(edges) > 0, np.diff(edges), np.inf)
    ax.fill(edges.repeat(2), np.pad(intensity.repeat(2), 1) / kN, color=ORANGE)
    ax.set(xlim=edges[[0, -1]], ylim=(0, ceiling / kN))
    ax.set(xlabel="x (m)", ylabel="Load on the blocks (kN/m)")


def draw_thrust_growth(ax: Axes, spreading: Spreading, spread: float, widest: float) -> None:
    """The thrust over its first value, for spreads up to `widest` (m), with a dot at `spread`."""
    ax.set(xlim=(0, widest / mm), ylim=(0, 4), xlabel="Spread (mm)", ylabel="Thrust / first thrust")
    if not spreading.states:
        return
    spreads, thrusts = np.array([(state.spread, state.thrust) for state in spreading.states]).T
    ax.plot(spreads / mm, thrusts / thrusts[0], color=BLUE)
    ax.plot(spreads[-1] / mm, thrusts[-1] / thrusts[0], "x", color=RED, markersize=8, mew=2)
    if state := spreading.at(spread):
        ax.plot(spread / mm, state.thrust / thrusts[0], "o", color=INK)


def draw_squeezed_joint(ax: Axes) -> None:
    """A stone and its bed of mortar, with the sideways stresses that each puts on the other."""
    for bottom, top, color in ((0, 0.6, STONE), (0.6, 0.76, CONCRETE), (0.76, 1.36, STONE)):
        ax.fill([-0.6, 0.6, 0.6, -0.6], [bottom, bottom, top, top], facecolor=color, edgecolor=GREY)
    arrow(ax, (0, 1.7), (0, 1.36), "σ")
    arrow(ax, (0, -0.34), (0, 0), "σ")
    for side in (-1, 1):
        arrow(ax, (0.56 * side, 0.68), (0.26 * side, 0.68), color=BLUE)
        arrow(ax, (0.26 * side, 0.3), (0.56 * side, 0.3), color=RED)
    ax.text(0, 0.68, "p", color=BLUE, ha="center", va="center")
    ax.text(0, 0.3, "s", color=RED, ha="center", va="center")
    ax.text(0, 1.06, "stone", ha="center", va="center", fontsize=9)
    label(ax, (-0.6, 0.68), "mortar", (-1, 0))
    dimension(ax, (0.6, 0.6), (0.6, 0), "c", offset=0.14)
    dimension(ax, (0.6, 0.76), (0.6, 0.6), "j", offset=0.14)
    drawing_axes(ax, (-1.1, 1.0), (-0.55, 1.9), None)
