"""The units in which a drawing is lettered. A chapter's are those of 1914; `plot()` may choose."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from handbook.display import quantity, unit_of

_SYSTEM = ContextVar("system", default="1914")
_IN_TONNES = ("force", "line load", "moment")


@contextmanager
def lettered_in(units: str) -> Iterator[None]:
    token = _SYSTEM.set(units)
    try:
        yield
    finally:
        _SYSTEM.reset(token)


def units_in_use() -> str:
    return _SYSTEM.get()


def unit_for(kind: str, *, heavy: bool = True) -> str:
    """The label of a `kind`, as in `display.quantity`. In 1914 a `heavy` force is in tonnes."""
    label = unit_of(kind, _SYSTEM.get())
    return label.replace("kgf", "tf") if heavy and kind in _IN_TONNES else label


def measure(value: Any, kind: str, digits: int = 3, *, heavy: bool = True) -> str:
    """A number with its unit: "790 kN" or "80.6 tf"."""
    return quantity(value, unit_for(kind, heavy=heavy), digits=digits)
