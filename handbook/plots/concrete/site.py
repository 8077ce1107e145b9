"""Bent bars, cutting plans, the pace of a pour, and where the money goes."""

from collections import Counter

import numpy as np
from matplotlib.axes import Axes

from handbook.concrete.cutting import Bar, CuttingPlan
from handbook.concrete.estimates import Estimate
from handbook.concrete.pours import Pour
from handbook.plots import BLUE, GREY, ORANGE, RED, SKY, drawing_axes, label
from handbook.plots.measures import measure
from handbook.plots.pictures import draws


@draws(Bar)
def _bar(ax: Axes, bar: Bar) -> None:
    draw_bar(ax, bar)
    low, high = bar.corners.min(axis=0), bar.corners.max(axis=0)
    room = 0.1 * (high - low).max()
    label(ax, ((low[0] + high[0]) / 2, high[1]), f"cut to {measure(bar.length, 'length')}")
    drawing_axes(ax, (low[0] - room, high[0] + room), (low[1] - room, high[1] + room))


@draws(CuttingPlan)
def _plan(ax: Axes, plan: CuttingPlan) -> None:
    draw_plan(ax, plan, longest=plan.stock)


@draws(Pour)
def _pour(ax: Axes, pour: Pour) -> None:
    ax.bar(range(1, len(pour.days) + 1), pour.days, color=SKY if pour else RED)
    ax.set(xlabel=f"Day, at the pace of {pour.bottleneck}", ylabel="Panels finished")
    ax.set(xlim=(0.4, len(pour.days) + 0.6), ylim=(0, 1.25 * max(pour.days)))
    ax.locator_params(integer=True, min_n_ticks=1)


@draws(Estimate)
def _estimate(ax: Axes, estimate: Estimate) -> None:
    draw_estimate(ax, estimate, most=estimate.price or 1.0)


def draw_bar(ax: Axes, bar: Bar, at: tuple[float, float] = (0, 0), color: str = RED) -> None:
    """The centre line of a `bar`, with its origin moved to `at`."""
    ax.plot(*(bar.centre_line() + at).T, color=color, linewidth=2)


def draw_plan(ax: Axes, plan: CuttingPlan, *, longest: float) -> None:
    """Each way of cutting a stock bar and how often it is used, on an axis up to `longest`."""
    patterns = Counter(plan.bars)
    for row, (pieces, count) in enumerate(patterns.items()):
        starts = np.cumsum([0, *pieces])
        spans = [*zip(starts[:-1], pieces, strict=True), (starts[-1], plan.stock - starts[-1])]
        colors = [SKY] * len(pieces) + [RED]
        ax.broken_barh(spans, (row - 0.3, 0.6), facecolors=colors, edgecolor="white")
        for start, piece in spans[:-1]:
            label(ax, (start + piece / 2, row), f"{piece:.2f}", (0, 0))
        label(ax, (plan.stock, row), f"× {count}", (1, 0))
    ax.set(xlim=(0, 1.08 * longest), ylim=(max(len(patterns), 3) - 0.5, -0.5), yticks=[])
    ax.set_xlabel("Along the stock bar (m); offcuts in red")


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
