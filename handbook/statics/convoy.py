"""Axles at fixed spacings, rolling over a beam in either direction.

Until an axle passes a support or the section, an effect is a polynomial in the convoy's position.
A few samples fix that polynomial, so its summit is found exactly, with no stepping.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, SolverError, _inputs
from handbook._inputs import Array
from handbook.display import Result, Row, rounded
from handbook.statics.beam import Beam
from handbook.statics.beam.influence import EFFECTS, InfluenceLine
from handbook.statics.beam.response import Response
from handbook.statics.curves import (
    SAME_PLACE,
    SIDES,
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


class _Summit(NamedTuple):
    value: float
    head: float
    inward: float  # the way to move the head so as to stay on the same polynomial


@dataclass(frozen=True, eq=False)
class WorstPosition(Result):
    """The extreme `value` of an `effect` at `x`, with the first axle at `head`, `heading` "left"
    or "right". `response` is the whole beam under the axles that are then on it."""

    effect: str
    value: float
    x: float
    head: float
    heading: str
    response: Response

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
class Convoy:
    """The loads of the `axles` (N) from front to back, and the `spacings` (m) between them.

    It may be longer than the beam: an axle that is off the beam carries nothing to it.
    """

    axles: Sequence[float]
    spacings: Sequence[float] = ()

    def __post_init__(self) -> None:
        for name in ("axles", "spacings"):
            values = np.atleast_1d(_inputs.array(name, getattr(self, name)))
            if values.ndim > 1:
                raise InputError(f"{name} has the shape {values.shape}: expected a flat list.")
            _inputs.require(name, values, values > 0, "a number greater than zero")
            _inputs.store(self, **{name: tuple(values.tolist())})
        if len(self.spacings) != len(self.axles) - 1:
            raise InputError(
                f"{len(self.axles)} axles and {len(self.spacings)} spacings: expected at least one "
                "axle, and one spacing between each two."
            )
        _inputs.warn_if_unusual("spacing", max(self.spacings, default=0), _inputs.SPAN)

    @property
    def length(self) -> float:
        """From the first axle to the last."""
        return float(sum(self.spacings))

    def loads(self, beam: Beam, head: float, *, heading: str = "right") -> list[Point]:
        """The axles that are on `beam` when the first is at `head` (m), ready for `beam.solve`."""
        length = _inputs.instance("beam", beam, Beam).length
        places = _inputs.number("head", head) + self.offsets_from_head(heading)
        return [
            Point(min(max(x, 0.0), length), force)
            for x, force in zip(places.tolist(), self.axles, strict=True)
            if _carried(x, length)
        ]

    def greatest(
        self,
        beam: Beam,
        effect: str = "moment",
        *,
        x: float | None = None,
        side: str = "right",
        heading: str | None = None,
    ) -> WorstPosition:
        """The position for the highest "moment", "shear" or "reaction", at `x` or anywhere.

        Both directions are tried, unless `heading` is "left" or "right".
        """
        return self._worst(beam, effect, x, side, heading, 1)

    def least(
        self,
        beam: Beam,
        effect: str = "moment",
        *,
        x: float | None = None,
        side: str = "right",
        heading: str | None = None,
    ) -> WorstPosition:
        """As `greatest`, for the lowest value: hogging, negative shear or uplift."""
        return self._worst(beam, effect, x, side, heading, -1)

    def envelope(
        self,
        beam: Beam,
        effect: str = "moment",
        *,
        x: ArrayLike,
        side: str = "right",
        heading: str | None = None,
    ) -> tuple[Any, Any]:
        """The lowest and the highest effect at each `x` as the convoy crosses."""
        places = on_beam("x", x, _inputs.instance("beam", beam, Beam).length)
        if not places.size:
            return places, places
        fits = [
            np.concatenate([self._crossing(line, side, way)[1] for way in _headings(heading)])
            for line in (beam.influence(effect, place, side=side) for place in places.flat)
        ]
        terms, firsts = np.concatenate(fits), np.cumsum([0, *map(len, fits[:-1])])
        low, high = (np.maximum.reduceat(summits(sign * terms)[0], firsts) for sign in (-1, 1))
        scale = 100 * sum(self.axles) * beam.length
        low, high = (without_round_off(np.maximum(bound, 0), scale) for bound in (low, high))
        return plain(-low.reshape(places.shape)), plain(high.reshape(places.shape))

    def offsets_from_head(self, heading: str) -> Array:
        behind = np.append(0.0, np.cumsum(self.spacings))
        return behind if _inputs.choice("heading", heading, SIDES) == "left" else -behind

    def _crossing(self, line: InfluenceLine, side: str, heading: str) -> tuple[Array, Array]:
        offsets, length = self.offsets_from_head(heading), line.beam.length
        slack = SAME_PLACE * length
        passed = line.x <= slack or (side == "right" and line.x < length - slack)
        on_section = line(line.x) - 1 if passed else line(line.x, side="left") + 1

        def effect(heads: Array) -> Array:
            places = heads[..., None] + offsets
            piece, t = locate(line._curve.knots, places, "right")
            ordinates = evaluate(line._curve.terms[piece], t)
            if line.effect == "shear":
                ordinates[np.abs(places - line.x) <= slack] = on_section
            return np.where(_carried(places, length), ordinates, 0) @ self.axles

        return _fit(effect, _stops(line._curve.knots, offsets))

    def _moment_under(self, beam: Beam, offsets: Array, axle: int, heads: Array) -> Array:
        places = heads[..., None] + offsets
        span, t = locate(beam.nodes, places, "right")
        own, share = span[..., axle, None], t[..., axle, None]
        cubics = beam._unit_load.moments
        ends = (1 - share) * evaluate(cubics[own, span], t)
        ends += share * evaluate(cubics[own + 1, span], t)
        simple = np.minimum(t, share) * (1 - np.maximum(t, share)) * np.array(beam.spans)[own]
        ordinates = ends + np.where(span == own, simple, 0)
        return np.where(_carried(places, beam.length), ordinates, 0) @ self.axles

    def _worst(
        self, beam: Beam, effect: str, x: float | None, side: str, heading: str | None, sign: int
    ) -> WorstPosition:
        _inputs.instance("beam", beam, Beam)
        _inputs.choice("effect", effect, EFFECTS)
        _inputs.choice("side", side, SIDES)
        # Under downward loads, only a sagging moment can peak away from the supports.
        sides = SIDES if x is None and effect == "shear" else (side,)
        sections = [(at, s) for at in (beam.supports if x is None else [x]) for s in sides]
        lines = [(beam.influence(effect, at, side=s), s) for at, s in sections]
        found: list[tuple[_Summit, float, str, str]] = []
        for way in _headings(heading):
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
                solved = response._curve(effect)(x, side)
            if abs(solved - value) <= 1e-6 * max(scale, abs(value)):
                return WorstPosition(effect, value, x, top.head, heading, response)
        raise SolverError(f"The worst {effect}, {value:g}, is {solved:g} when solved in place.")


def _headings(heading: str | None) -> tuple[str, ...]:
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
