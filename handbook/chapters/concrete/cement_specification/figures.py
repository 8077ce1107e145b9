"""Drawings for the acceptance of cement."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle

from handbook.checks import Checks
from handbook.plots import BLUE, CONCRETE, GREY, INK, RED, dimension, drawing_axes, label


def draw_clauses(ax: Axes, checks: Checks) -> None:
    """A bar for the utilisation of each clause, cut off at 150 %; grey if not reported."""
    colours = {"passes": BLUE, "fails": RED, "not reported": CONCRETE}
    rows = np.arange(len(checks))
    shares = [min(100 * check.utilisation, 150) for check in checks]
    ax.hlines(rows, 0, shares, colors=[colours[c.verdict] for c in checks], linewidth=9)
    for row, check in enumerate(checks):
        text = check.name if check else f"{check.name}: {check.verdict}"
        ax.text(-2, row, text, ha="right", va="center", fontsize=8, color=INK if check else RED)
    ax.axvline(100, color=INK, linewidth=1)
    ax.set(xlim=(-62, 150), ylim=(18.8, -0.8), xticks=[0, 50, 100, 150], yticks=[])
    ax.set_xlabel("Utilisation (%): beyond 100, the clause is broken")
    ax.spines["left"].set_visible(False)


def draw_split_mould(ax: Axes, swelling: float) -> None:
    """The mould of the boiling test in plan, to scale, once the paste has swollen by a strain."""
    radius, half_gap = 15 * (1 + swelling), np.pi * swelling / (1 + swelling)
    ax.add_artist(Circle((0, 0), radius, color=CONCRETE))
    around = np.linspace(half_gap, 2 * np.pi - half_gap, 100)
    ax.plot(radius * np.cos(around), radius * np.sin(around), color=INK)
    x, y = np.outer([np.cos(half_gap), np.sin(half_gap)], [radius, radius + 150])
    ax.plot(x, y, x, -y, color=RED, linewidth=1.2)
    ax.plot([15, 165], [0, 0], ":", color=GREY, linewidth=0.8)
    dimension(ax, (-15, 15), (15, 15), "2r = 30 mm", offset=5)
    dimension(ax, (15, -10), (165, -10), "L = 150 mm", offset=-5)
    label(ax, (0, -radius), "split brass tube", (0, -1))
    label(ax, (x[1], 0), f"s = {2 * y[1]:.1f} mm", (1, 0), RED)
    drawing_axes(ax, (-25, 195), (-26, 29), None)
