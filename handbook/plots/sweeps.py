"""The curve, map, histogram and bars behind `handbook.sweeps`."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from handbook.display import quantity
from handbook.plots.marks import label
from handbook.plots.style import GREY, INK, RED, SKY
from handbook.units import size_of

__all__: list[str] = []


def draw_sweep(
    ax: Axes,
    frame: Any,
    inputs: Sequence[str],
    output: str,
    units: Mapping[str, str],
    limit: float | None,
) -> None:
    """Points that were not computed, or are unlimited, are left blank."""

    def title(name: str) -> str:
        return name.replace("_", " ").capitalize() + (
            f" ({units[name]})" if units.get(name) else ""
        )

    def scaled(name: str, values: Any) -> Any:
        return np.asarray(values) / size_of(units[name]) if units.get(name) else np.asarray(values)

    def numbers(values: Any) -> Any:
        return np.ma.masked_invalid(scaled(output, values.to_numpy(float, na_value=np.nan)))

    level = None if limit is None else float(scaled(output, limit))
    if len(inputs) == 1:
        ax.plot(
            scaled(inputs[0], frame[inputs[0]]),
            numbers(frame[output]),
            marker="." if len(frame) < 30 else "",
        )
        if level is not None:
            ax.axhline(level, color=RED, linestyle="--", linewidth=1)
        ax.set(xlabel=title(inputs[0]), ylabel=title(output))
        return
    grid = frame.drop_duplicates(list(inputs)).pivot(
        index=inputs[1], columns=inputs[0], values=output
    )
    x, y, z = scaled(inputs[0], grid.columns), scaled(inputs[1], grid.index), numbers(grid)
    ax.grid(False)
    ax.figure.colorbar(ax.pcolormesh(x, y, z, cmap="cividis"), ax=ax, label=title(output))
    numeric = x.dtype.kind in "fi" and y.dtype.kind in "fi"
    if (
        level is not None
        and numeric
        and min(z.shape) > 1
        and z.count()
        and z.min() < level < z.max()
    ):
        ax.clabel(ax.contour(x, y, z, [level], colors="white"), fmt="%g")
    ax.set(xlabel=title(inputs[0]), ylabel=title(inputs[1]))


def draw_ranking(ax: Axes, frame: Any, base: float, name: str, units: Mapping[str, str]) -> None:
    for place, row in enumerate(frame.itertuples()):
        if row.reason or not np.isfinite(row.swing):
            label(ax, (base, place), "no finite result at one end", (1, 0), RED)
            continue
        ends = sorted([(row.at_low, row.low), (row.at_high, row.high)])
        reach = min(base, ends[0][0]), max(base, ends[1][0])
        ax.barh(place, reach[1] - reach[0], 0.55, left=reach[0], color=SKY)
        for (_, value), x, side in zip(ends, reach, (-1, 1), strict=True):
            label(
                ax, (x, place), quantity(value, units.get(row.input, ""), digits=3), (side, 0), GREY
            )
    ax.axvline(base, color=INK, linewidth=1)
    ax.set_yticks(range(len(frame)), [text.replace("_", " ") for text in frame.input])
    ax.use_sticky_edges = False
    ax.margins(x=0.25)
    ax.set(xlabel=name, ylim=(len(frame) - 0.4, -0.6))


def draw_spread(ax: Axes, values: Any, output: str, limit: float | None) -> None:
    """A histogram. Unlimited values have no place in it, and are counted in words."""
    finite = values[np.isfinite(values)]
    ax.hist(finite, bins=30, color=SKY)
    if limit is not None:
        ax.axvline(limit, color=RED, linestyle="--", linewidth=1)
    unlimited = len(values) - len(finite)
    note = f" ({unlimited} more are unlimited)" * bool(unlimited)
    ax.set(xlabel=output.capitalize() + note, ylabel="Points")


def draw_influence(ax: Axes, influence: Mapping[str, float]) -> None:
    ax.barh(
        [name.replace("_", " ") for name in influence], list(influence.values()), 0.55, color=SKY
    )
    ax.axvline(0, color=INK, linewidth=1)
    ax.set(xlim=(-1, 1), ylim=(len(influence) - 0.4, -0.6), xlabel="Rank correlation")
