"""Checks on arguments. Every refusal names the argument, its value and what is expected."""

import difflib
import math
import numbers
import os
import sys
import unicodedata
import warnings
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from handbook.errors import InputError, UnitWarning
from handbook.units import as_code, size_of

Array = NDArray[np.float64]
T = TypeVar("T")


@dataclass(frozen=True)
class Usual:
    """The sizes that a kind of value takes in `unit`, and the unit likely meant outside them."""

    unit: str
    low: float = 0.0
    high: float = math.inf
    meant_if_low: str = ""
    meant_if_high: str = ""


SPAN = Usual("m", high=400, meant_if_high="mm")
SECTION_SIZE = Usual("m", high=12, meant_if_high="cm")
STRUCTURE_SIZE = Usual("m", high=60, meant_if_high="cm")
STRENGTH = Usual("Pa", low=1e4, meant_if_low="MPa")
MODULUS = Usual("Pa", low=1e8, meant_if_low="MPa")
UNIT_WEIGHT = Usual("N/m³", low=100, meant_if_low="kN/m³")


def array(name: str, value: Any, *, infinite: bool = False) -> Array:
    """A float array of any shape, copied from `value`, with no NaN."""
    if _has_units(value):
        raise InputError(
            f"{name} = {short(value)} carries its own units: expected plain numbers in N, m, Pa "
            "and radians, such as 30 * cm with cm from handbook.units."
        )
    try:
        given = np.asarray(value)
    except ValueError:
        given = np.asarray(None)
    if given.dtype.kind not in "iuf":
        raise InputError(f"{name} = {short(value)}: expected a number, or a regular array of them.")
    values = given.astype(float)
    usable = ~np.isnan(values) if infinite else np.isfinite(values)
    require(name, values, usable, "a number" if infinite else "a finite number")
    return values


def require(name: str, values: Array, holds: Any, expected: str) -> None:
    """Refuse the first of `values` for which `holds` is false."""
    if not np.all(holds):
        index = tuple(np.argwhere(~np.asarray(holds))[0].tolist())
        where = str(list(index)) if index else ""
        raise InputError(f"{name}{where} = {values[index]:g}: expected {expected}.")


def number(name: str, value: Any, *, infinite: bool = False) -> float:
    """One real number."""
    if (isinstance(value, float) and math.isfinite(value)) or _is_small_int(value):
        return float(value)
    values = array(name, value, infinite=infinite)
    if values.ndim:
        raise InputError(f"{name} = {short(value)}: expected a single number.")
    return float(values)


def _is_small_int(value: Any) -> bool:
    return type(value) is int and abs(value) < 2**53


def positive(name: str, value: Any, usual: Usual | None = None, *, infinite: bool = False) -> float:
    """A number above zero, with a warning if it is far from its `usual` size."""
    checked = number(name, value, infinite=infinite)
    if checked <= 0:
        raise InputError(f"{name} = {checked:g}: expected a number greater than zero.")
    if usual:
        warn_if_unusual(name, checked, usual)
    return checked


def non_negative(name: str, value: Any, usual: Usual | None = None) -> float:
    """Zero or more, with a warning if it is far from its `usual` size."""
    checked = number(name, value)
    if checked < 0:
        raise InputError(f"{name} = {checked:g}: expected zero or more.")
    if usual and checked:
        warn_if_unusual(name, checked, usual)
    return checked


def between(name: str, value: Any, low: float, high: float, meaning: str = "") -> float:
    """A number from `low` to `high` inclusive. `meaning` says what those bounds are."""
    checked = number(name, value)
    if not low <= checked <= high:
        why = f" ({meaning})" if meaning else ""
        raise InputError(f"{name} = {checked:g}: expected a value from {low:g} to {high:g}{why}.")
    return checked


def angle(name: str, value: Any, low: float, high: float, *, inclusive: bool = True) -> float:
    """An angle in radians from `low` to `high`, or strictly between them."""
    checked = number(name, value)
    inside = low - 1e-12 <= checked <= high + 1e-12 if inclusive else low < checked < high
    if not inside:
        in_degrees = abs(checked) > math.pi and low <= math.radians(checked) <= high
        hint = f" Did you mean {checked:g} * deg?" if in_degrees else ""
        raise InputError(
            f"{name} = {checked:g} rad ({math.degrees(checked):.4g}°): expected an angle "
            f"{'' if inclusive else 'strictly '}between {math.degrees(low):.4g}° and "
            f"{math.degrees(high):.4g}°, in radians.{hint}"
        )
    return checked


def count(name: str, value: Any, low: int, high: int, meaning: str = "") -> int:
    """A whole number from `low` to `high`. `meaning` says what those bounds are."""
    whole = isinstance(value, numbers.Integral) and not isinstance(value, bool)
    if not whole or not low <= value <= high:
        why = f" ({meaning})" if meaning else ""
        raise InputError(
            f"{name} = {short(value)}: expected a whole number from {low} to {high:,}{why}."
        )
    return int(value)


def choice(name: str, value: Any, options: Collection[str]) -> str:
    """One of `options`. A near miss is answered with the closest ones."""
    if isinstance(value, str) and value in options:
        return value
    near = difflib.get_close_matches(str(value), options)
    expected = ", ".join(map(repr, options)) if len(options) <= 12 else ""
    hint = f" Did you mean {' or '.join(map(repr, near))}?" if near else ""
    if not expected:
        raise InputError(f"{name} = {short(value)} is unknown.{hint or _some_of(options)}")
    raise InputError(f"{name} = {short(value)}: expected one of {expected}.{hint}")


def _some_of(options: Collection[str]) -> str:
    names = list(options)
    return f" Expected one of {', '.join(names[:30])}{'…' if names[30:] else '.'}"


def instance(name: str, value: Any, kind: type[T]) -> T:
    """An object of class `kind`."""
    if not isinstance(value, kind):
        raise InputError(f"{name} = {short(value)}: expected an object of class {kind.__name__}.")
    return value


def list_of(name: str, values: Any, kind: type[T]) -> tuple[T, ...]:
    """Any number of objects of class `kind`. One alone needs no list."""
    if isinstance(values, kind):
        return (values,)
    if not isinstance(values, Iterable) or isinstance(values, str):
        raise InputError(f"{name} = {short(values)}: expected a list of {kind.__name__} objects.")
    return tuple(instance(f"{name}[{k}]", value, kind) for k, value in enumerate(values))


def store(frozen: object, **checked: Any) -> None:
    """Put checked values back on a frozen dataclass, from its `__post_init__`."""
    for name, value in checked.items():
        object.__setattr__(frozen, name, value)


def warn_if_unusual(name: str, value: float, usual: Usual) -> None:
    if usual.low <= value <= usual.high:
        return
    small = value < usual.low
    bound = f"at least {usual.low:g}" if small else f"at most {usual.high:g}"
    meant = [usual.meant_if_low if small else usual.meant_if_high]
    if meant[0] in ("cm", "cm²") and not small:  # many engineers think in millimetres
        finer = meant[0].replace("cm", "mm")
        share = value * size_of(meant[0]) / usual.high
        meant = [finer] if share > 1 else [finer, *meant] if share >= 1 / 8 else [*meant, finer]
    hint = " or ".join(f"{value:g}{as_code(unit)}" for unit in meant if unit)
    warnings.warn(
        f"{name} = {value:g} is read as {value:g} {usual.unit}; expected {bound} {usual.unit}."
        + f" Did you mean {hint}?" * bool(hint),
        UnitWarning,
        stacklevel=caller_level(),
    )


def caller_level() -> int:
    """The `stacklevel` of the reader's own line, however deep in the package the check is."""
    package = os.path.dirname(__file__) + os.sep
    frame, level = sys._getframe(1), 1
    while frame.f_back and frame.f_code.co_filename.startswith((package, "<string>")):
        frame, level = frame.f_back, level + 1
    return level


def _has_units(value: Any) -> bool:
    if isinstance(value, list | tuple):
        return any(_has_units(item) for item in value if not isinstance(item, float))
    return hasattr(value, "magnitude") and hasattr(value, "units")


def short(value: Any) -> str:
    text = " ".join(repr(value).split())
    return text if len(text) <= 60 else text[:57] + "..."


def folded(words: str) -> str:
    """Lower case with no accents, for matching what was typed."""
    letters = unicodedata.normalize("NFKD", words.casefold())
    return "".join(c for c in letters if unicodedata.category(c) not in ("Mn", "Cf")).strip()
