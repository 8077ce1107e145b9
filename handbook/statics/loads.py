"""Loads on a beam. Positions run from its left end, and forces are positive downward."""

from dataclasses import KW_ONLY, dataclass

from handbook import InputError, _inputs


class Load:
    """Base of `Point`, `Couple`, `Uniform` and `Linear`."""


@dataclass(frozen=True)
class Point(Load):
    """A `force` (N) at `x` (m)."""

    x: float
    force: float

    def __post_init__(self) -> None:
        _numbers(self, "x", "force")


@dataclass(frozen=True)
class Couple(Load):
    """A `moment` (N·m) applied at `x` (m), positive clockwise: the diagram jumps up by it."""

    x: float
    moment: float

    def __post_init__(self) -> None:
        _numbers(self, "x", "moment")


@dataclass(frozen=True)
class Uniform(Load):
    """An `intensity` (N/m) from `start` to `end` (m); by default, over the whole beam."""

    intensity: float
    start: float = 0.0
    end: float | None = None

    def __post_init__(self) -> None:
        _numbers(self, "intensity")
        _check_extent(self)


@dataclass(frozen=True)
class Linear(Load):
    """A triangle or trapezium of load (N/m) from `start` to `end` (m), or over the whole beam."""

    start_intensity: float
    end_intensity: float
    _: KW_ONLY
    start: float = 0.0
    end: float | None = None

    def __post_init__(self) -> None:
        _numbers(self, "start_intensity", "end_intensity")
        _check_extent(self)


def _numbers(load: Load, *names: str) -> None:
    _inputs.store(load, **{name: _inputs.number(name, getattr(load, name)) for name in names})


def _check_extent(load: Uniform | Linear) -> None:
    _numbers(load, "start")
    if load.end is not None:
        _numbers(load, "end")
        if load.end < load.start:
            raise InputError(
                f"end = {load.end:g}: expected a position at or beyond start = {load.start:g}."
            )
