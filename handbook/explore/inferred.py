"""The controls of a what-if, from the values that a reader gives and from the declarations."""

import math
import numbers
from collections.abc import Sequence
from typing import Any

from handbook import InputError, _inputs
from handbook.declarations import Declaration
from handbook.display import Result, quantity, unit_of
from handbook.explore.controls import Choice, Control, OpenSlider, Slider, Toggle
from handbook.units import size_of

_STEPS = 40  # at least, where round steps allow


def control_for(name: str, given: Any, said: Declaration, usual: Any, units: str) -> Control | None:
    """A slider for a pair, a menu for a list, or None if `given` is fixed.

    It starts at the `usual` value, if it can. Where the argument is itself a list, such as the
    loads on an arch, only a list of lists is a menu: else all its entries but one would be lost.
    """
    label = name.replace("_", " ").capitalize()
    if isinstance(given, Control):
        return given
    given = list(given) if isinstance(given, range) else given
    if not isinstance(given, tuple | list):
        return None
    takes_many = any(each.form in ("list", "tuple") for each in (said, *said.members))
    # An array may stand for one number, as `moment` does, or be a list by nature, as `lengths` is.
    takes_many |= said.form == "array" and name.endswith("s") and not name.endswith(("ss", "us"))
    if takes_many and not (given and all(isinstance(item, tuple | list) for item in given)):
        return None
    if isinstance(given, list):
        return _menu(name, label, given, said, usual, units)
    if len(given) == 2 and all(isinstance(end, numbers.Real) for end in given):
        return _slider(name, label, given, said, usual, units)
    return None


def _slider(
    name: str, label: str, ends: Sequence[Any], said: Declaration, usual: Any, units: str
) -> Slider:
    in_cm = said.kind == "size" and said.usual and said.usual.meant_if_high == "cm"
    unit = "cm" if in_cm else unit_of(said.kind or "", units)
    low, high = sorted(float(f"{_inputs.number(name, end) / size_of(unit):.10g}") for end in ends)
    if low == high:
        raise InputError(
            f"{name} = {tuple(ends)}: expected two different ends, or one fixed value."
        )
    is_count = all(isinstance(end, numbers.Integral) for end in ends) and high - low >= 5
    step = _step(high - low)
    if said.form is int or (said.form == "any" and is_count):
        low, high, step = round(low), round(high), 1
    start = float(usual) / size_of(unit) if isinstance(usual, numbers.Real) else math.nan
    if low <= start <= high and abs(math.remainder(start - low, step)) > 1e-9 * step:
        # Rounded to a step, a structure that just fails might open as passing.
        return OpenSlider(label, low, high, value=float(f"{start:.12g}"), step=step, unit=unit)
    start = start if low <= start <= high else (low + high) / 2
    value = round(low + step * round((start - low) / step), 12)
    return Slider(label, low, high, value=min(value, high), step=step, unit=unit)


def _step(reach: float) -> float:
    """The greatest round step that divides `reach` finely enough; else a fiftieth of it."""
    power = math.floor(math.log10(reach / _STEPS))
    for step in (float(f"{digit}e{power - finer}") for finer in (0, 1) for digit in (5, 2, 1)):
        steps = reach / step
        if _STEPS - 1e-6 <= steps <= 10 * _STEPS and abs(steps - round(steps)) < 1e-7:
            return step
    return reach / 50


def _menu(
    name: str, label: str, values: list[Any], said: Declaration, usual: Any, units: str
) -> Control | None:
    if len(values) < 2:
        raise InputError(f"{name} = {values}: expected two or more choices, or one fixed value.")
    if len(values) == 2 and all(isinstance(value, bool) for value in values):
        return Toggle(label, value=values[0])
    texts = [_text(value, said, units) for value in values]
    if len(set(texts)) < len(texts):
        texts = [f"{place}. {text}" for place, text in enumerate(texts, 1)]
    is_plain = isinstance(usual, str | numbers.Real)
    start = texts[values.index(usual)] if is_plain and usual in values else None
    return Choice(label, dict(zip(texts, values, strict=True)), value=start)


def _text(value: Any, said: Declaration, units: str) -> str:
    if isinstance(value, str | numbers.Real) and not isinstance(value, bool):
        return quantity(value, said.kind or "", units)
    if isinstance(value, tuple | list):
        return ", ".join(_text(item, said, units) for item in value)
    named = getattr(value, "name", None) or getattr(value, "__name__", None)
    return named or (value.headline if isinstance(value, Result) else _inputs.short(value))
