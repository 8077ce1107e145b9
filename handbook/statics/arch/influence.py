"""Influence lines of an elastic arch, held as some 800 ordinates joined by straight lines."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Annotated, Any

import numpy as np

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.display import Result, Row
from handbook.statics.arch._axis import on_span
from handbook.statics.arch.response import NOISE
from handbook.statics.convoy import Convoy, EitherHeading, Head, Heading, headings
from handbook.statics.curves import Place, Places, SignedParts, plain
from handbook.statics.loads import Point

_EFFECTS = ("thrust", "moment", "axial", "shear", "reaction")
Effect = Annotated[str, q.one_of(_EFFECTS), "what is measured"]
_HAIR = 1e-9  # of the span: the width given to a jump


@dataclass(frozen=True, eq=False)
class ArchPosition(Result):
    """Where a convoy makes an effect on an arch extreme."""

    effect: Effect
    value: Annotated[q.Number, "the extreme moment or force"]
    head: Head
    heading: Heading
    loads: Annotated[tuple[Point, ...], "the axles then on the arch, ready for `solve`"]

    def _headline(self) -> str:
        return f"The worst {self.effect}, with the convoy heading {self.heading}."

    def _rows(self) -> Iterator[Row]:
        yield "Value", self.value, "moment" if self.effect == "moment" else "force"
        yield "First axle at", round(self.head, 6), "length"
        yield "Axles on the arch", len(self.loads), ""


@dataclass(frozen=True, eq=False)
class ArchInfluenceLine(SignedParts):
    """The `effect` at `x` of a unit downward load. Call it with the load's position."""

    arch: Annotated[Any, "the `ElasticArch` that the load crosses"]
    effect: Effect
    x: Place
    _places: Array = field(repr=False)
    _ordinates: Array = field(repr=False)
    _parts: Array = field(init=False, repr=False)

    def __post_init__(self) -> None:
        x, y = self._places, self._ordinates
        areas = np.diff(x) * (y[:-1] + y[1:]) / 2
        _inputs.store(self, _parts=np.column_stack([x[:-1], x[1:], areas]))

    def __call__(self, position: Places) -> Any:
        places = on_span("position", position, self.arch.span)
        return plain(np.interp(places, self._places, self._ordinates))

    def diagram(self) -> tuple[Array, Array]:
        """Positions and ordinates to plot."""
        return self._places.copy(), self._ordinates.copy()

    def greatest(self, convoy: Convoy, *, heading: EitherHeading = None) -> ArchPosition:
        """Where `convoy` gives the highest effect. It may be longer than the span, and crosses
        both ways unless `heading` is "left" or "right"."""
        return self._worst(convoy, heading, 1)

    def least(self, convoy: Convoy, *, heading: EitherHeading = None) -> ArchPosition:
        """As `greatest`, for the lowest effect."""
        return self._worst(convoy, heading, -1)

    def area(self, start: Place, end: Place) -> Annotated[q.Number, "for a load of 1 N/m"]:
        """The effect of an even load from `start` to `end`."""
        areas = np.append(0, np.cumsum(self._parts[:, 2]))
        return float(np.diff(np.interp([start, end], self._places, areas))[0])

    def plus(
        self, times: Annotated[q.Number, "a factor"], other: "ArchInfluenceLine"
    ) -> "ArchInfluenceLine":
        """This line with a multiple of another added, for a moment about some other point."""
        places, ordinates = _with_zeros(self._places, self._ordinates + times * other(self._places))
        return replace(self, _places=places, _ordinates=ordinates)

    def _worst(self, convoy: Convoy, heading: str | None, sign: int) -> ArchPosition:
        span, ways = self.arch.span, headings(heading)
        best = ArchPosition(self.effect, 0.0, -1.0 if ways[0] == "right" else span + 1, ways[0], ())
        for way in ways:
            offsets = convoy.offsets_from_head(way)
            # The sum of straight lines can peak only when some axle is on an ordinate.
            places = (offsets[:, None] - offsets)[..., None] + self._places
            places = places.reshape(len(offsets), -1)
            ordinates = np.interp(places, self._places, self._ordinates, 0, 0)
            values, places = sign * np.einsum("i,ij", convoy.axles, ordinates), places.T
            near = np.flatnonzero(values >= values.max() - 1e-12 * np.abs(values).max())
            k = near[places[near, 0].argmin()]
            if values[k] > sign * best.value * (1 + NOISE):
                axles = zip(places[k].tolist(), convoy.axles, strict=True)
                loads = tuple(Point(x, force) for x, force in axles if 0 <= x <= span)
                value, head = float(sign * values[k]), float(places[k, 0])
                best = ArchPosition(self.effect, value, head, way, loads)
        return best


def influence_line(
    arch: Any, nodes: Array, unit_load: Array, effect: str, x: float | None
) -> ArchInfluenceLine:
    span = arch.span
    if effect == "thrust" and x is None:
        x = 0.0
    x = float(on_span("x", _inputs.number("x", x), span))
    places = np.union1d(nodes, np.clip(x + _HAIR * span * np.array([-1, 0, 1]), 0, span))
    thrust, left, right = (np.interp(places, nodes, row) for row in unit_load)
    reaction = 1 - places / span + (right - left) / span
    if effect == "thrust":
        ordinates = thrust
    elif effect == "reaction":
        if min(x, span - x) > _HAIR * span:
            raise InputError(f"x = {x:g}: a reaction needs a springing (0 or {span:g} m).")
        ordinates = reaction if x < span / 2 else 1 - reaction
    elif effect == "moment":
        ordinates = (left + reaction * x - np.maximum(x - places, 0)) - thrust * arch.height(x)
    else:
        vertical = reaction - ((places <= x) & (places < span))
        cosine, sine = np.cos(arch.slope(x)), np.sin(arch.slope(x))
        along, across = thrust * cosine + vertical * sine, vertical * cosine - thrust * sine
        ordinates = along if effect == "axial" else across
    ordinates = np.where(np.abs(ordinates) <= 1e-12 * span, 0.0, ordinates)
    return ArchInfluenceLine(arch, effect, x, *_with_zeros(places, ordinates))


def _with_zeros(places: Array, ordinates: Array) -> tuple[Array, Array]:
    """Add a point wherever the line crosses zero, so that each piece keeps one sign."""
    k = np.flatnonzero(ordinates[:-1] * ordinates[1:] < 0)
    zeros = places[k] - ordinates[k] * np.diff(places)[k] / np.diff(ordinates)[k]
    return np.insert(places, k + 1, zeros), np.insert(ordinates, k + 1, 0.0)
