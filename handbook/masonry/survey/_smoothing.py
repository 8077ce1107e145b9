"""Least-squares curves that are as simple as noisy points allow."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.polynomial.legendre import legvander

from handbook._inputs import Array


@dataclass(frozen=True)
class Curve:
    """A polynomial on [-1, 1], with a change of slope at `corner` if there is one."""

    coefficients: Array
    degree: int
    corner: float | None

    def __call__(self, at: Array) -> Array:
        return _terms(at, self.degree, self.corner) @ self.coefficients


def smooth(
    at: Array, values: Array, *, degree: int, noise: float, corners: Sequence[float] = ()
) -> Curve:
    """The best curve of at most that `degree` by the Bayesian information criterion.

    It prices each term, so that noise is not fitted. No fit counts as closer than `noise`.
    """
    count, distinct = len(at), len(np.unique(at))

    def fitted(order: int, corner: float | None) -> tuple[float, Curve]:
        terms = _terms(at, order, corner)
        coefficients = np.linalg.lstsq(terms, values)[0].astype(float)
        free = terms.shape[1] + (corner is not None)
        variance = np.square(terms @ coefficients - values).sum() / max(count - free, 1)
        price = count * math.log(variance + noise**2) + free * math.log(count + 1)
        return price, Curve(coefficients, order, corner)

    orders = range(min(degree, distinct // 2) + 1)
    trials = [fitted(order, None) for order in orders]
    if distinct >= 9:
        trials += [fitted(order, corner) for corner in corners for order in orders[:-2]]
    return min(trials, key=lambda trial: trial[0])[1]


def _terms(at: Array, degree: int, corner: float | None) -> Array:
    terms = legvander(at, degree).astype(float)
    return terms if corner is None else np.column_stack([terms, np.abs(at - corner)])
