"""Loads on a beam. Positions run from its left end, and forces are positive downward."""

from dataclasses import KW_ONLY, dataclass
from typing import Annotated

from handbook import InputError, quantities as q
from handbook.statics.curves import Place

_Intensity = Annotated[q.LineLoad, q.SIGNED, "positive downward"]
_End = Annotated[Place | None, "from the left end; by default, the right end"]


class Load(q.Given):
    """Base of `Point`, `Couple`, `Uniform` and `Linear`."""


@dataclass(frozen=True)
class Point(Load):
    """A force at one place."""

    x: Place
    force: Annotated[q.Force, "positive downward", q.SIGNED]


@dataclass(frozen=True)
class Couple(Load):
    """A moment applied at one place: the diagram jumps up by it."""

    x: Place
    moment: Annotated[q.Moment, "positive clockwise"]


@dataclass(frozen=True)
class Uniform(Load):
    """An even load; by default, over the whole beam."""

    intensity: _Intensity
    start: Place = 0.0
    end: _End = None

    def __post_init__(self) -> None:
        _check_extent(self)


@dataclass(frozen=True)
class Linear(Load):
    """A triangle or trapezium of load; by default, over the whole beam."""

    start_intensity: _Intensity
    end_intensity: _Intensity
    _: KW_ONLY
    start: Place = 0.0
    end: _End = None

    def __post_init__(self) -> None:
        _check_extent(self)


def _check_extent(load: Uniform | Linear) -> None:
    if load.end is not None and load.end < load.start:
        raise InputError(
            f"end = {load.end:g}: expected a position at or beyond start = {load.start:g}."
        )
