"""Axles at fixed spacings, rolling over a beam in either direction.

Until an axle passes a support or the section, an effect is a polynomial in the convoy's position.
A few samples fix that polynomial, so its summit is found exactly, with no stepping.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Annotated, Any, NamedTuple

import numpy as np

from handbook import InputError, SolverError, quantities as q
from handbook._inputs import Array
from handbook.display import Result, Row, rounded
from handbook.statics.beam import Beam
from handbook.statics.beam.influence import Effect, InfluenceLine
from handbook.statics.beam.response import Response
from handbook.statics.curves import (
    SAME_PLACE,
    SIDES,
    Place,
    Places,
    Side,
    evaluate,
    first_greatest,
    locate,
    on_beam,
    plain,
    summits,
    without_round_off,
)
from handbook.statics.loads import Point

_SAMPLES = np.array([0.05, 0.25, 0.5, 0.75, 0.95])
_FIT = np.linalg.inv(np.vander(_SAMPLES, increasing=True)).T
_HAIR = 1e-9  # of the beam's length: how far an axle stands from a jump that it must not cross

Heading = Annotated[str, q.one_of(SIDES), "the way that the convoy travels"]
EitherHeading = Annotated[Heading | None, "the way that it travels; by default, both"]
Head = Annotated[q.Position, "of the first axle"]
_Section = Annotated[Place | None, "from the left end; by default, anywhere"]


class _Summit(NamedTuple):
    value: float
    head: float
    inward: float  # the way to move the head so as to stay on the same polynomial


@dataclass(frozen=True, eq=False)
class WorstPosition(Result):
    """Where a convoy makes an effect extreme."""

    effect: Effect
    value: Annotated[q.Number, "the extreme moment or force"]
    x: Place
    head: Head
    heading: Heading
    response: Annotated[Response, "the whole beam under the axles that are then on it"]

    @property
    def moment(self) -> float:
        """The moment at `x` in this position."""
        return self.response.moment(self.x)

    @property
    def shear_left(self) -> float:
        """The shear just left of `x` in this position."""
        return self.response.shear(self.x, side="left")

    @property
    def shear_right(self) -> float:
        """The shear just right of `x` in this position."""
        return self.response.shear(self.x)

    def _headline(self) -> str:
        place = rounded(round(self.x, 6))
        return f"The worst {self.effect} at {place} m, with the convoy heading {self.heading}."

    def _rows(self) -> Iterator[Row]:
        yield "First axle at", round(self.head, 6), "length"
        yield "Axles on the beam", len(self.response.loads), ""
        if self.effect == "reaction":
            yield "Reaction", self.value, "force"
        yield "Moment", self.moment if self.effect == "moment" else round(self.moment, 2), "moment"
        yield "Shear just left", self.shear_left, "force"
        yield "Shear just right", self.shear_right, "force"


@dataclass(frozen=True)
class Convoy(q.Given):
    """A row of axles. It may be longer than the beam: an axle off the beam carries nothing to it.

    >>> from handbook.statics import Beam, Convoy
    >>> from handbook.units import kN
    >>> round(Convoy([80 * kN, 80 * kN], [2]).greatest(Beam([10])).value / kN)
    324
    """

    axles: Annotated[Sequence[q.Force], "their loads, from front to back"]
    spacings: Annotated[Sequence[q.Length], "between each two axles"] = ()

    def __post_init__(self) -> None:
        if len(self.spacings) != len(self.axles) - 1:
            raise InputError(
                f"{len(self.axles)} axles and {len(self.spacings)} spacings: expected at least one "
                "axle, and one spacing between each two."
            )

    @property
    def length(self) -> float:
        """From the first axle to the last."""
        return float(sum(self.spacings))

    def loads(self, beam: Beam, head: Head, *, heading: Heading = "right") -> list[Point]:
        """The axles that are on `beam` when the first is at `head` (m), ready for `beam.solve`."""
        places = head + self.offsets_from_head(heading)
        return [
            Point(min(max(x, 0.0), beam.length), force)
            for x, force in zip(places.tolist(), self.axles, strict=True)
            if _carried(x, beam.length)
        ]

    def greatest(
        self,
        beam: Beam,
        effect: Effect = "moment",
        *,
        x: _Section = None,
        side: Side = "right",
        heading: EitherHeading = None,
    ) -> WorstPosition:
        """The position for the highest effect."""
        return self._worst(beam, effect, x, side, heading, 1)

    def least(
        self,
        beam: Beam,
        effect: Effect = "moment",
        *,
        x: _Section = None,
        side: Side = "right",
        heading: EitherHeading = None,
    ) -> WorstPosition:
        """As `greatest`, for the lowest value: hogging, negative shear or uplift."""
        return self._worst(beam, effect, x, side, heading, -1)

    def envelope(
        self,
        beam: Beam,
        effect: Effect = "moment",
        *,
        x: Places,
        side: Side = "right",
        heading: EitherHeading = None,
    ) -> tuple[Any, Any]:
        """The lowest and the highest effect at each `x` as the convoy crosses."""
        places = on_beam("x", x, beam.length)
        if not places.size:
            return places, places
        fits = [
            np.concatenate([self._crossing(line, side, way)[1] for way in headings(heading)])
            for line in (beam.influence(effect, place, side=side) for place in places.flat)
        ]
        terms, firsts = np.concatenate(fits), np.cumsum([0, *map(len, fits[:-1])])
        low, high = (np.maximum.reduceat(summits(sign * terms)[0], firsts) for sign in (-1, 1))
        scale = 100 * sum(self.axles) * beam.length
        low, high = (without_round_off(np.maximum(bound, 0), scale) for bound in (low, high))
        return plain(-low.reshape(places.shape)), plain(high.reshape(places.shape))

    def offsets_from_head(self, heading: Heading) -> Annotated[Array, q.Position, "of each axle"]:
        behind = np.append(0.0, np.cumsum(self.spacings))
        return behind if heading == "left" else -behind

    def _crossing(self, line: InfluenceLine, side: str, heading: str) -> tuple[Array, Array]:
        offsets, length = self.offsets_from_head(heading), line.beam.length
        slack = SAME_PLACE * length
        passed = line.x <= slack or (side == "right" and line.x < length - slack)
        on_section = line(line.x) - 1 if passed else line(line.x, side="left") + 1

        def effect(heads: Array) -> Array:
            places = heads[..., None] + offsets
            piece, t = locate(line.curve.knots, places, "right")
            ordinates = evaluate(line.curve.terms[piece], t)
            if line.effect == "shear":
                ordinates[np.abs(places - line.x) <= slack] = on_section
            return np.where(_carried(places, length), ordinates, 0) @ self.axles

        return _fit(effect, _stops(line.curve.knots, offsets))

    def _moment_under(self, beam: Beam, offsets: Array, axle: int, heads: Array) -> Array:
        places = heads[..., None] + offsets
        span, t = locate(beam.nodes, places, "right")
        own, share = span[..., axle, None], t[..., axle, None]
        cubics = beam.unit_load.moments
        ends = (1 - share) * evaluate(cubics[own, span], t)
        ends += share * evaluate(cubics[own + 1, span], t)
        simple = np.minimum(t, share) * (1 - np.maximum(t, share)) * np.array(beam.spans)[own]
        ordinates = ends + np.where(span == own, simple, 0)
        return np.where(_carried(places, beam.length), ordinates, 0) @ self.axles

    def _worst(
        self, beam: Beam, effect: str, x: float | None, side: str, heading: str | None, sign: int
    ) -> WorstPosition:
        # Under downward loads, only a sagging moment can peak away from the supports.
        sides = SIDES if x is None and effect == "shear" else (side,)
        sections = [(at, s) for at in (beam.supports if x is None else [x]) for s in sides]
        lines = [(beam.influence(effect, at, side=s), s) for at, s in sections]
        found: list[tuple[_Summit, float, str, str]] = []
        for way in headings(heading):
            found += [(_summit(*self._crossing(ln, s, way), sign), ln.x, s, way) for ln, s in lines]
            if x is None and effect == "moment" and sign > 0:
                offsets = self.offsets_from_head(way)
                stops = _stops(beam.nodes, offsets)
                for axle, offset in enumerate(offsets):
                    heads = stops[np.abs((stops + offset) / beam.length - 0.5) <= 0.5 + _HAIR]
                    top = _summit(*_fit(partial(self._moment_under, beam, offsets, axle), heads), 1)
                    found.append((top, min(max(top.head + offset, 0), beam.length), side, way))
        found.sort(key=lambda candidate: round(candidate[1] / beam.length, 6))
        top, at, side, way = found[first_greatest(np.array([each[0].value for each in found]))]
        if top.value < 0:  # every axle helps, so the worst is an empty beam
            top = _Summit(0.0, -1.0 if way == "right" else beam.length + 1, 0.0)
        return self._placed(beam, effect, float(at), side, way, top, sign)

    def _placed(
        self, beam: Beam, effect: str, x: float, side: str, heading: str, top: _Summit, sign: int
    ) -> WorstPosition:
        """Solve the beam in the position found, which also checks the search."""
        scale = sum(self.axles) * (beam.length if effect == "moment" else 1)
        value = plain(without_round_off(np.array(sign * top.value), 100 * scale))
        for shift in (0.0, top.inward * _HAIR * beam.length):
            response = beam.solve(self.loads(beam, top.head + shift, heading=heading))
            if effect == "reaction":
                solved = response.reactions[np.abs(beam.supports - x).argmin()]
            else:
                solved = response.curve(effect)(x, side)
            if abs(solved - value) <= 1e-6 * max(scale, abs(value)):
                return WorstPosition(effect, value, x, top.head, heading, response)
        raise SolverError(f"The worst {effect}, {value:g}, is {solved:g} when solved in place.")


def headings(heading: str | None) -> tuple[str, ...]:
    return ("right", "left") if heading is None else (heading,)


def _stops(knots: Array, offsets: Array) -> Array:
    """The positions of the first axle that bring some axle onto a knot."""
    heads = np.unique(knots[:, None] - offsets)
    return heads[np.append(True, np.diff(heads) > _HAIR * knots[-1])]


def _carried(places: Any, length: float) -> Any:
    return np.abs(places / length - 0.5) <= 0.5 + SAME_PLACE


def _fit(effect: Callable[[Array], Array], stops: Array) -> tuple[Array, Array]:
    """The effect between stops, and at each stop: two axles may both be on only at that instant."""
    terms = np.zeros((2 * len(stops) - 1, len(_SAMPLES)))
    terms[::2, 0] = effect(stops)
    terms[1::2] = effect(stops[:-1, None] + np.diff(stops)[:, None] * _SAMPLES) @ _FIT
    return np.repeat(stops, 2), terms


def _summit(heads: Array, terms: Array, sign: int) -> _Summit:
    values, t = summits(sign * terms)
    k = first_greatest(values)
    head = heads[k] + t[k] * (heads[k + 1] - heads[k])
    return _Summit(float(values[k]), float(head), 1.0 if t[k] < 0.5 else -1.0)
