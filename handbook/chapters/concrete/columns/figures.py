"""Drawings for concrete chapter 4.1."""

import numpy as np
from matplotlib.axes import Axes

from handbook._inputs import Array
from handbook.concrete.columns import Capacity, Column
from handbook.plots import BLUE, GREY, ORANGE, SKY, label
from handbook.units import cm, tf


def draw_steps(ax: Axes, column: Column, rated: Capacity, plain: float, load: float) -> None:
    """How the load allowed builds up from the `plain` working stress, against the `load`."""
    loads = [
        plain * column.concrete_area,
        plain * rated.fictitious_area,
        rated.stress * rated.fictitious_area,
        rated.load,
    ]
    names = ["Concrete", "With bars", "With ties", "At this height"]
    ax.bar(names, np.array(loads) / tf, 0.6, color=[SKY, SKY, SKY, BLUE])
    ax.axhline(load / tf, color=ORANGE)
    label(ax, (3.3, load / tf), f"{load / tf:.0f} tf", (1, 1), ORANGE)
    ax.set(xlim=(-0.5, 3.8), ylim=(0, 220), ylabel="Load allowed (tf)")


def draw_costs(ax: Axes, sides: Array, costs: Array, side: float, cost: float) -> None:
    """Francs a metre against the side, with one column marked."""
    ax.plot(sides / cm, costs, ".-", color=GREY)
    ax.plot(side / cm, cost, "o", color=BLUE, markersize=9)
    ax.set(xlim=(30, 52), ylim=(0, 30), xlabel="Side (cm)", ylabel="Cost (francs a metre)")
    ax.set_xticks(range(32, 52, 2))
