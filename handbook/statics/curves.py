"""Polynomials joined end to end. The last axis of `terms` holds the factors of 1, t, t², ..."""

from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from handbook import _inputs, quantities as q
from handbook._inputs import Array

# Positions this close, as a share of the length, are one place: 0.1 + 0.2 must find 0.3.
SAME_PLACE = 1e-11
SIDES = ("left", "right")

Side = Annotated[str, q.one_of(SIDES), "of a jump in the diagram"]
Place = Annotated[q.Position, "from the left end"]
Places = Annotated[ArrayLike, q.Position, "from the left end; one or an array"]


class Peak(NamedTuple):
    """An extreme value and where it occurs; of several equal ones, the leftmost."""

    value: float
    x: float


def evaluate(terms: Array, t: Any) -> Array:
    value = terms[..., -1] + 0.0 * t
    for power in range(terms.shape[-1] - 2, -1, -1):
        value = value * t + terms[..., power]
    return value


def derivative(terms: Array) -> Array:
    if terms.shape[-1] == 1:
        return np.zeros_like(terms)
    return terms[..., 1:] * np.arange(1, terms.shape[-1])


def integral(terms: Array) -> Array:
    raised = terms / np.arange(1, terms.shape[-1] + 1)
    return np.concatenate([np.zeros_like(terms[..., :1]), raised], axis=-1)


def summits(terms: Array) -> tuple[Array, Array]:
    """The greatest value of each polynomial for t from 0 to 1, and the t that gives it."""
    terms = terms[:, None, :]
    slope = derivative(terms)
    bend = derivative(slope)
    t = np.tile(np.linspace(0, 1, 9), (len(terms), 1))
    for _ in range(10):  # Newton's method from several starts, so that no summit is missed
        rise, turn = evaluate(slope, t), evaluate(bend, t)
        near = np.abs(rise) < np.abs(turn)
        last, t = t, (t - np.divide(rise, turn, out=np.zeros_like(t), where=near)).clip(0, 1)
        if np.abs(t - last).max(initial=0) < 1e-12:
            break
    t = np.column_stack([np.zeros(len(t)), np.ones(len(t)), t])
    values = evaluate(terms, t)
    # The ends win a tie, or round-off would choose the place on a flat piece.
    bonus = np.zeros(t.shape[1])
    bonus[:2] = 2e-13, 1e-13
    best = np.argmax(values + bonus * np.abs(values).max(), axis=1)
    rows = np.arange(len(t))
    return values[rows, best], t[rows, best]


def first_greatest(values: Array) -> int:
    """The index of the greatest value; of several that differ only by round-off, the first."""
    return int(np.argmax(values >= values.max() - 1e-11 * np.abs(values).max()))


def on_beam(name: str, x: Any, length: float, beam: str = "beam") -> Array:
    """Positions of any shape, refused if they are off the beam."""
    places = np.asarray(x)
    slack = SAME_PLACE * length
    inside = (places >= -slack) & (places <= length + slack)
    _inputs.require(name, places, inside, f"a position on the {beam}, from 0 to {length:g} m")
    return np.clip(places, 0, length)


def locate(knots: Array, x: Array, side: str) -> tuple[NDArray[np.intp], Array]:
    """The piece that holds each x, and the share of it that lies before x."""
    slack = SAME_PLACE * knots[-1] * (1 if side == "right" else -1)
    piece = np.clip(np.searchsorted(knots, x + slack) - 1, 0, len(knots) - 2)
    return piece, np.clip((x - knots[piece]) / (knots[piece + 1] - knots[piece]), 0, 1)


def plain(values: Array) -> Any:
    """A float for one position, an array for several."""
    return float(values) + 0.0 if np.ndim(values) == 0 else values + 0.0


def without_round_off(values: Array, scale: float) -> Array:
    return np.where(np.abs(values) <= 1e-13 * scale, 0.0, values)


@dataclass(frozen=True, eq=False)
class Curve:
    """One polynomial between each pair of `knots`, in t from 0 to 1. It may jump at a knot."""

    knots: Array
    terms: Array

    def __call__(self, x: Any, side: str = "right") -> Any:
        piece, t = locate(self.knots, on_beam("x", x, self.knots[-1]), side)
        return plain(without_round_off(evaluate(self.terms[piece], t), np.abs(self.terms).max()))

    def peak(self, sign: int) -> Peak:
        values, t = summits(sign * self.terms)
        k = first_greatest(values)
        value = without_round_off(sign * values[k], np.abs(self.terms).max())
        return Peak(plain(value), float(self.knots[k] + t[k] * np.diff(self.knots)[k]))

    def points(self) -> tuple[Array, Array]:
        """Enough points to draw it, with both sides of each jump."""
        t = np.linspace(0, 1, 33)
        x = self.knots[:-1, None] + np.diff(self.knots)[:, None] * t
        values = evaluate(self.terms[:, None, :], t)
        return x.ravel(), without_round_off(values, np.abs(self.terms).max()).ravel()


class SignedParts(q.Declared):
    """What the influence lines of beams and arches share: where to put a load that may be cut."""

    _parts: Array  # start, end and area of each stretch of one sign

    @property
    def positive_area(self) -> float:
        """The greatest effect of a unit load per metre that may cover any parts."""
        return float(np.maximum(self._parts[:, 2], 0).sum())

    @property
    def negative_area(self) -> float:
        """The least such effect, zero or negative."""
        return float(np.minimum(self._parts[:, 2], 0).sum())

    @property
    def positive_stretches(self) -> list[tuple[float, float]]:
        """(start, end) of each stretch to load for the greatest effect."""
        return self._stretches(1)

    @property
    def negative_stretches(self) -> list[tuple[float, float]]:
        """(start, end) of each stretch to load for the least effect."""
        return self._stretches(-1)

    def _stretches(self, sign: int) -> list[tuple[float, float]]:
        found: list[tuple[float, float]] = []
        length = self._parts[-1, 1]
        for start, end, area in self._parts.tolist():
            if sign * area > 0:
                joins = found and start - found[-1][1] < 1e-4 * length
                found.append((found.pop()[0] if joins else start, end))
        return [(start, end) for start, end in found if end - start > 1e-8 * length]
