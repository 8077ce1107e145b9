"""Bent bars, cutting plans and the order of a pour. Lengths are in metres."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.patches import Rectangle

from handbook._moved import moved_to
from handbook.concrete.pours import Pour
from handbook.plots import BLUE, CONCRETE, GREY, INK, RED, SKY, STONE, drawing_axes, label

__getattr__ = moved_to("plots.concrete.site")


def draw_rib(ax: Axes, *, length: float, height: float, bearing: float) -> None:
    """The side of a rib on two walls, with its soffit at y = 0 and its middle at x = 0."""
    ax.add_patch(Rectangle((-length / 2, 0), length, height, facecolor=CONCRETE, edgecolor=GREY))
    for x in (-length / 2, length / 2 - bearing):
        ax.add_patch(Rectangle((x, -0.25), bearing, 0.25, facecolor=STONE, edgecolor=GREY))


def draw_outputs(ax: Axes, outputs: Mapping[str, float], *, most: float) -> None:
    """What each stage can do in a day, with the slowest in red. Bars stop at `most`."""
    rates = list(outputs.values())
    colors = [RED if rate == min(rates) else BLUE for rate in rates]
    ax.barh(range(len(rates)), np.minimum(rates, most), 0.6, color=colors)
    for row, rate in enumerate(rates):
        label(ax, (min(rate, most), row), f"{rate:.3g}" + (" →" if rate > most else ""), (1, 0))
    ax.set_yticks(range(len(rates)), list(outputs))
    ax.set(xlim=(0, 1.15 * most), ylim=(len(rates) - 0.5, -0.5), xlabel="m³ a day")


def draw_pour(
    ax: Axes, pour: Pour, *, spacing: float, width: float, done: int | None = None
) -> None:
    """A floor in plan, poured in two strips across its ribs: out along one, back along the other.

    Each panel is half of a rib's length, `width` / 2, with the `spacing` of slab that it carries.
    Only the first `done` are coloured, if that is given.
    """
    ribs = (sum(pour.days) + 1) // 2
    days = np.repeat(np.arange(len(pour.days)), pour.days)
    order = np.arange(len(days))
    origins = np.column_stack([np.minimum(order, 2 * ribs - 1 - order), order // ribs])
    panels = (origins[:, None] + [(0, 0), (1, 0), (1, 1), (0, 1)]) * [spacing, width / 2]
    shades = [(SKY, STONE, "#BFE6D9", "#F0D0E2", "#F8DFA8")[day % 5] for day in days]
    if done is not None:
        shades[done:] = ["#F4F4F4"] * len(shades[done:])
    ax.add_collection(PolyCollection(list(panels), facecolors=shades, edgecolors="white"))
    ax.vlines((np.arange(ribs) + 0.5) * spacing, 0, width, color=GREY, linewidth=0.8, ls="--")
    for day, first in enumerate(np.cumsum([0, *pour.days[:-1]]), 1):
        label(ax, panels[first].mean(axis=0), str(day), (1, 0), INK)
    drawing_axes(ax, (0, ribs * spacing), (0, width))
