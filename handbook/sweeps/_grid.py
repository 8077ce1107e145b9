"""Inputs varied in order: over a grid, to a threshold, or one at a time."""

import itertools
import math
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from handbook import _inputs
from handbook._files import csv_bytes, write_whole
from handbook.errors import InputError
from handbook.plots import sweeps as drawings
from handbook.plots.pictures import axes_or_new
from handbook.sweeps._running import Calculation, attempt, followed, framed, run, single

_MOST_POINTS = 5_000_000


@dataclass(frozen=True, eq=False)
class Sweep:
    """`frame` has a row for each point: its `inputs`, its `outputs`, and the `reason` for a gap."""

    frame: Any = field(repr=False)
    inputs: tuple[str, ...]
    outputs: tuple[str, ...]

    def plot(
        self,
        ax: Axes | None = None,
        output: str | None = None,
        *,
        units: Mapping[str, str] | None = None,
        limit: float | None = None,
    ) -> Axes:
        """A curve for one input, a map for two. `units` are by name; `limit` is drawn as a line."""
        if not self.outputs:
            raise InputError(
                f"No point of the sweep was computed. The first: {self.frame.reason[0]}"
            )
        output = _inputs.choice("output", output or self.outputs[0], self.outputs)
        drawings.draw_sweep(
            ax := axes_or_new(ax), self.frame, self.inputs, output, units or {}, limit
        )
        return ax

    def to_csv(self, path: str | os.PathLike[str], *, overwrite: bool = False) -> None:
        """Save for a spreadsheet, in N, m and Pa. Text is marked so that it cannot run."""
        filled = self.frame.astype(object).where(self.frame.notna(), "")
        rows = itertools.chain([filled.columns], filled.itertuples(index=False))
        write_whole(Path(path), csv_bytes(rows), overwrite=overwrite)

    def _repr_mimebundle_(self, **_: Any) -> dict[str, str]:
        gaps = int((self.frame.reason != "").sum())
        inputs = " and ".join(self.inputs)
        return {
            "text/plain": f"A sweep of {inputs}: {len(self.frame):,} points, {gaps:,} not computed."
        }


def sweep(
    calculation: Calculation,
    values: Mapping[str, Any],
    *,
    progress: bool = True,
    follow: str = "all",
) -> Sweep:
    """Call `calculation` by keyword at every combination of the `values` of one or two inputs.

    It returns a number, a dict of numbers, or a result with a `utilisation` or `factor`. A point
    that it refuses is kept, with the reason. A bar shows `progress` after three seconds.
    """
    if len(values) not in (1, 2) or "reason" in values:
        raise InputError(f"values names {list(values)}: expected one or two inputs, not 'reason'.")
    for name, axis in values.items():
        if np.ndim(axis) != 1 or not len(axis):
            raise InputError(f"values[{name!r}] = {axis!r}: expected a list of values to try.")
    total = math.prod(map(len, values.values()))
    _inputs.count("the number of points", total, 1, _MOST_POINTS)

    points = itertools.product(*values.values())
    outputs, reasons = run(followed(calculation, follow), list(values), points, total, progress)

    import pandas

    every = pandas.MultiIndex.from_product(list(values.values()), names=list(values))
    return Sweep(
        framed(every.to_frame(index=False), outputs, reasons), tuple(values), tuple(outputs)
    )


def threshold(
    calculation: Calculation,
    name: str,
    low: float,
    high: float,
    *,
    limit: float = 1.0,
    follow: str = "all",
) -> float:
    """The value of the input `name`, from `low` to `high`, at which the result reaches `limit`.

    The result must be on opposite sides of `limit` at the two ends. It may jump or be infinite;
    if it crosses several times, one crossing is found.
    """
    low, high, limit = (
        _inputs.number(*pair) for pair in (("low", low), ("high", high), ("limit", limit))
    )

    @cache
    def result(value: float) -> float:
        return single(followed(calculation, follow), {name: value})

    first, last = result(low), result(high)
    if limit in (first, last):
        return low if first == limit else high
    if (first > limit) == (last > limit):
        raise InputError(
            f"low = {low:g} and high = {high:g} of {name} give {first:.4g} and {last:.4g}: "
            "expected "
            f"one on each side of {limit:g}."
        )

    from scipy.optimize import brentq

    def excess(value: float) -> float:
        """Bounded, so that an infinite result can still be interpolated."""
        return math.atan((result(value) - limit) / (abs(limit) or 1.0))

    return float(brentq(excess, low, high, xtol=1e-9 * abs(high - low), maxiter=1000))


@dataclass(frozen=True, eq=False)
class Ranking:
    """The result with every input as expected (`base`), and with each in turn at its two ends.

    `frame` has the columns input, low, high, at_low, at_high, swing and reason. The greatest swing
    comes first, after any input that could not be computed at an end.
    """

    base: float
    frame: Any = field(repr=False)

    def plot(
        self,
        ax: Axes | None = None,
        name: str = "Result",
        *,
        units: Mapping[str, str] | None = None,
    ) -> Axes:
        """A bar for each input, between the results at its ends, which are labelled in `units`."""
        drawings.draw_ranking(ax := axes_or_new(ax), self.frame, self.base, name, units or {})
        return ax

    def _repr_mimebundle_(self, **_: Any) -> dict[str, str]:
        return {"text/plain": f"From most to least influential: {', '.join(self.frame.input)}."}


def rank(
    calculation: Calculation,
    ranges: Mapping[str, tuple[float, float, float]],
    *,
    follow: str = "all",
) -> Ranking:
    """Which input matters most, from (low, expected, high) for each. They move one at a time."""
    for name, given in ranges.items():
        if np.shape(given) != (3,) or not given[0] <= given[1] <= given[2]:
            raise InputError(
                f"ranges[{name!r}] = {given!r}: expected (low, expected, high), in order."
            )
    calculation = followed(calculation, follow)
    expected = {name: middle for name, (_, middle, _) in ranges.items()}
    base, rows = single(calculation, expected), []
    for name, (low, _, high) in ranges.items():
        ends = [attempt(calculation, expected | {name: end}) for end in (low, high)]
        at_low, at_high = (next(iter(found.values()), None) for found, _ in ends)
        swing = None
        if at_low is not None and at_high is not None:
            swing = (
                0.0
                if base == at_low == at_high
                else max(base, at_low, at_high) - min(base, at_low, at_high)
            )
        rows.append((name, low, high, at_low, at_high, swing, ends[0][1] or ends[1][1]))
    import pandas

    frame = pandas.DataFrame(
        rows, columns=["input", "low", "high", "at_low", "at_high", "swing", "reason"]
    )
    frame = frame.astype(dict.fromkeys(("at_low", "at_high", "swing"), "Float64"))
    return Ranking(
        base,
        frame.sort_values(
            "swing", ascending=False, na_position="first", kind="stable", ignore_index=True
        ),
    )
