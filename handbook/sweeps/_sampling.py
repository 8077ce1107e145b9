"""How sure is a result, when its inputs are not?"""

import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any

import numpy as np
from matplotlib.axes import Axes

from handbook import InputError, _inputs, quantities as q
from handbook.contract import signature_of
from handbook.display import Result, Row
from handbook.plots import sweeps as drawings
from handbook.plots.pictures import draws
from handbook.sweeps._running import Calculation, followed, framed, run


@dataclass(frozen=True, eq=False)
class Sample(Result):
    """The spread of a result over random inputs, the share that fails, and what matters most.

    The share is that of the model and of the ranges given: it is no probability of collapse.
    """

    frame: Annotated[Any, "a row for each point: inputs, outputs, the `reason` for a gap"] = field(
        repr=False
    )
    inputs: Annotated[tuple[str, ...], "their names"]
    output: Annotated[str, "the column that is judged"]
    limit: Annotated[q.Number | None, "where it fails; None for a plain number with none given"]
    spread: Annotated[tuple[float, ...], "its 5th, 50th and 95th percentiles"]
    refused: Annotated[int, "the points that gave no result"]
    share_failing: Annotated[q.Share | None, "of all points; a refused one counts as failing"]
    interval: Annotated[tuple[float, float] | None, "of that share at 95 %, by Clopper and Pearson"]
    influence: Annotated[Mapping[str, float], "rank correlations with the output, greatest first"]

    def _headline(self) -> str:
        words = f"{len(self.frame):,} points."
        if self.interval and self.share_failing is not None:
            share, low, high = (f"{100 * x:.1f} %" for x in (self.share_failing, *self.interval))
            words = f"Of {words[:-1]}, {share} fail ({low} to {high}, with 95 % confidence)."
        if self.refused:
            first = next(filter(None, self.frame.reason))
            counted = ", and count as failing" * (self.limit is not None)
            words += f" {self.refused:,} gave no result{counted}. The first: {first}"
        return words

    def _rows(self) -> list[Row]:
        names = (
            f"{self.output.capitalize()}, {n}"
            for n in ("5th percentile", "median", "95th percentile")
        )
        return [
            *((name, value, "") for name, value in zip(names, self.spread, strict=True)),
            *((f"Rank correlation with {n}", f"{r:+.2f}", "") for n, r in self.influence.items()),
        ]

    def to_dict(self) -> dict[str, Any]:
        return {name: value for name, value in super().to_dict().items() if name != "frame"}


@draws(Sample, columns=(3, 2))
def _draw(spread: Axes, influence: Axes, found: Sample) -> None:
    values = found.frame[found.output].dropna().to_numpy(float)
    drawings.draw_spread(spread, values, found.output, found.limit)
    drawings.draw_influence(influence, found.influence)


def sample(
    calculation: Calculation,
    uncertain: Mapping[str, Any],
    *,
    points: int = 500,
    seed: int = 0,
    limit: float | None = None,
    follow: str = "all",
    progress: bool = True,
) -> Sample:
    """Call `calculation` by keyword at `points` of a Latin hypercube, the same for one `seed`.

    Each `uncertain` input, independent of the others, is a pair (low, high), spread evenly, or a
    scipy distribution such as `scipy.stats.norm(0.4, 0.03)`. A verdict fails where its utilisation
    is above 1 or its factor below 1; a plain number fails above `limit`, if you give one. A rank
    correlation misses an input that raises the result on both sides of its middle.

    >>> from handbook import sweeps
    >>> sweeps.sample(lambda a, b: a + b, {"a": (0, 1), "b": (0, 1)}, limit=2).share_failing
    0.0
    """
    import pandas
    from scipy import stats

    if not isinstance(uncertain, Mapping) or not uncertain or "reason" in uncertain:
        raise InputError(
            f"uncertain = {_inputs.short(uncertain)}: expected inputs by name, not 'reason'."
        )
    points = _inputs.count("points", points, 10, 1_000_000)
    seed = _inputs.count("seed", seed, 0, 2**32)
    said = signature_of(followed(calculation, "all"))[0]
    counts = {
        name: stats.randint(given[0], given[1] + 1)
        for name, given in uncertain.items()
        if name in said and said[name].form is int and np.shape(given) == (2,)
    }
    uncertain = {**uncertain, **counts}
    shares = stats.qmc.LatinHypercube(len(uncertain), seed=seed).random(points)
    drawn = {n: _drawn(n, uncertain[n], s) for n, s in zip(uncertain, shares.T, strict=True)}
    rows = zip(*(column.tolist() for column in drawn.values()), strict=True)
    outputs, reasons = run(followed(calculation, follow), list(drawn), rows, points, progress)
    if not outputs:
        raise InputError(f"No point was computed. The first: {reasons[0]}")

    output, values = next(iter(outputs.items()))
    known = ~np.isnan(values)
    if limit is not None:
        limit = _inputs.number("limit", limit)
    elif output in ("utilisation", "factor"):
        limit = 1.0
    share = interval = None
    if limit is not None:
        passing = values >= limit if output == "factor" else values <= limit + 1e-9 * abs(limit)
        test = stats.binomtest(points - int(passing.sum()), points)
        share, interval = float(test.statistic), tuple(map(float, test.proportion_ci()))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # a constant result has no correlation: we say 0
        ranks = {n: stats.spearmanr(c[known], values[known]).statistic for n, c in drawn.items()}
    influence = {name: float(np.nan_to_num(rank)) for name, rank in ranks.items()}
    return Sample(
        framed(pandas.DataFrame(drawn), outputs, reasons),
        tuple(drawn),
        output,
        limit,
        tuple(np.percentile(values[known], (5, 50, 95), method="nearest").tolist()),
        int((~known).sum()),
        share,
        interval,  # type: ignore[arg-type]
        dict(sorted(influence.items(), key=lambda item: -abs(item[1]))),
    )


def _drawn(name: str, given: Any, shares: _inputs.Array) -> _inputs.Array:
    """The values below which these `shares` of its distribution lie."""
    if quantile := getattr(given, "ppf", getattr(given, "icdf", None)):
        values = np.asarray(quantile(shares))
        if values.shape == shares.shape and np.isfinite(values).all():
            return values.astype(int) if hasattr(getattr(given, "dist", None), "pmf") else values
    elif isinstance(given, tuple | list) and len(given) == 2:
        low, high = (_inputs.number(name, end) for end in given)
        if low < high:
            return low + (high - low) * shares
    raise InputError(
        f"uncertain[{name!r}] = {_inputs.short(given)}: expected (low, high), in order, or a "
        "distribution such as scipy.stats.norm(0.4, 0.03), with valid parameters."
    )
