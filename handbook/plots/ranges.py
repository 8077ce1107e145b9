"""What happens along the range of one slider: where a verdict passes, or a number's curve."""

import itertools
import textwrap
from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.axes import Axes

from handbook.plots.style import CONCRETE, GREEN, INK, RED

Stretch = tuple[float, float, bool | None]  # from, to, and whether it passes; None if refused
_LOOKS = {True: ("passes", GREEN), False: ("fails", RED), None: ("no result", CONCRETE)}


def draw_passing(ax: Axes, caption: str, stretches: Sequence[Stretch], at: float) -> None:
    """A bar in the colours of the verdict, with a mark `at` the present value."""
    low, high = stretches[0][0], stretches[-1][1]
    edges = [low, *((a[1] + b[0]) / 2 for a, b in itertools.pairwise(stretches)), high]
    for (left, right), (*_, passes) in zip(itertools.pairwise(edges), stretches, strict=True):
        word, colour = _LOOKS[passes]
        ax.fill([left, right, right, left], [0, 0, 1, 1], color=colour, alpha=0.4, linewidth=0)
        if right - left > 0.12 * (high - low):
            ax.text(left + 0.01 * (high - low), 0.45, word, va="center", fontsize=9)
    ax.plot([at, at], [0, 1], color=INK)
    ax.set(xlim=(low, high), ylim=(0, 1), yticks=[], xlabel=caption)
    ax.spines["left"].set_visible(False)
    ax.grid(False)


def draw_curves(
    ax: Axes,
    caption: str,
    points: Mapping[float, Mapping[str, float]],
    unit: str,
    at: float,
    here: Mapping[str, float],
) -> None:
    """A curve for each name, with a dot for its value `here`. A refused point leaves a gap."""
    for name, value in here.items():
        curve = np.ma.masked_invalid([found.get(name, np.nan) for found in points.values()])
        (line,) = ax.plot(list(points), curve, label=name)
        ax.plot(at, np.ma.masked_invalid(value), "o", color=line.get_color(), clip_on=False)
    title = next(iter(here)) if len(here) == 1 else "Result"
    ax.set(xlim=(min(points), max(points)), xlabel=caption)
    ax.set_ylabel(textwrap.fill(f"{title} ({unit})" if unit else title, 45))
    if len(here) > 1:
        ax.legend(loc="upper left")
