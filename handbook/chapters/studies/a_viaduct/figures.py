"""The spans and the sketches of study D."""

import numpy as np
from matplotlib.axes import Axes

from handbook import masonry, plots
from handbook.masonry import Arch, Assembly
from handbook.plots.arches import draw_arch
from handbook.units import kN, m


def segment(span: float, thickness: float, voussoirs: int, friction: float | None = None) -> Arch:
    """A circular arch of 20 kN/m³ that rises a quarter of its span."""
    stone = 20 * kN / m**3
    return Arch.segmental(
        span, span / 4, thickness, voussoirs, unit_weight=stone, friction=friction
    )


def without(bridge: Assembly, blocks: range) -> Assembly:
    """What is left when `blocks` are taken away."""
    kept = np.delete(np.arange(len(bridge.fixed)), blocks)
    outlines = bridge.block_outlines()
    return Assembly.from_polygons(
        [outlines[k] for k in kept],
        np.flatnonzero(bridge.fixed[kept]),
        unit_weight=bridge.unit_weight,
    )


def draw_bridge(ax: Axes, bridge: Assembly, axle: masonry.Load) -> None:
    """Two spans of 10 m on a pier 5 m by 1 m, dimensioned."""
    draw_arch(ax, bridge, [axle], x=(-7, 18), y=(-6.3, 6), unit=None)
    plots.dimension(ax, (-5, 0), (5, 0), "span 10 m", offset=-0.8)
    plots.dimension(ax, (11, 2.5), (11, 0), "rise 2.5 m")
    ax.plot([6, 16], [0, 0], ":", color=plots.GREY, linewidth=0.8)
    plots.dimension(ax, (6, 0), (6, -5), "pier 5 m by 1 m", offset=0.8)
    plots.label(ax, (14, 2.3), "ring 0.5 m", (1, 1))
    ax.plot([5.5, 5.5], [0.15, 2.4], color=plots.GREY, linewidth=0.8)
    plots.label(ax, (5.5, 2.4), "skewback")


def draw_pier(ax: Axes) -> None:
    """The free body of a pier that has an arch on one side only."""
    plots.drawing_axes(ax, (-3.5, 5), (-1, 7), None)
    ax.fill([0, 1.6, 1.6, 0], [0, 0, 5, 5], facecolor=plots.STONE, edgecolor=plots.GREY)
    plots.ground(ax, (-0.8, 0), (2.4, 0), 0.2)
    plots.arrow(ax, (-1.5, 5), (0, 5), "H")
    plots.arrow(ax, (0, 6.4), (0, 5), "V")
    plots.arrow(ax, (0.8, 2.8), (0.8, 1.4), "γ b h")
    plots.dimension(ax, (1.6, 5), (1.6, 0), "h", offset=1.2)
    plots.dimension(ax, (0, 5), (1.6, 5), "b", offset=0.4)
    ax.plot(1.6, 0, "o", mfc="white", mec=plots.INK, zorder=6)
    plots.label(ax, (1.6, 0), "toe", (1, 1))
