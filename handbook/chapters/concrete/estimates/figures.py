"""Where the money of an estimate goes."""

from matplotlib.axes import Axes

from handbook.concrete.estimates import Estimate
from handbook.plots import BLUE, GREY, ORANGE, label


def draw_estimate(ax: Axes, estimate: Estimate, *, most: float) -> None:
    """A bar for each line, materials then labour, and one for the rest, on an axis to `most`."""
    names = [line.name for line in estimate.lines] + ["Overheads, design, profit"]
    bought = [line.quantity * line.materials for line in estimate.lines]
    paid = [line.quantity * line.hours * estimate.wage for line in estimate.lines]
    rest = estimate.price - estimate.direct_cost
    ax.barh(range(len(bought)), bought, 0.6, color=BLUE)
    ax.barh(range(len(paid)), paid, 0.6, left=bought, color=ORANGE)
    ax.barh(len(paid), rest, 0.6, color=GREY)
    label(ax, (most, 0), "materials", (-1, 0), BLUE)
    label(ax, (most, 0.5), "labour", (-1, 0), ORANGE)
    ax.set_yticks(range(len(names)), names)
    ax.set(xlim=(0, most), ylim=(len(names) - 0.5, -0.5), xlabel="Francs")
