"""The positions that a chapter's text asks for, each of which gets a button."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from handbook import InputError, _inputs
from handbook.explore.controls import Choice, Control, Slider

Named = Mapping[str, Mapping[str, Any]]


def completed(positions: Named, controls: Mapping[str, Control]) -> dict[str, dict[str, Any]]:
    """By label, where every control goes: those given come first, and the rest start again."""
    if not isinstance(positions, Mapping):
        raise InputError(f"positions = {_inputs.short(positions)}: expected a dict by label.")
    found = {}
    for label, given in positions.items():
        if not (isinstance(label, str) and label.strip() and isinstance(given, Mapping)):
            raise InputError(
                f"positions has {label!r}: {_inputs.short(given)}. Expected a button's words and "
                "a dict by control, as in {'Thin ring': {'thickness': 0.3}}."
            )
        try:
            moved = {
                name: _reachable(
                    name, position, controls[_inputs.choice("control", name, controls)]
                )
                for name, position in given.items()
            }
        except InputError as error:
            raise InputError(f"In positions[{label!r}], {error}") from None
        found[label] = moved | {name: c.start for name, c in controls.items() if name not in moved}
    return found


def _reachable(name: str, position: Any, control: Control) -> Any:
    if isinstance(control, Choice):
        return _inputs.choice(name, position, control.options)
    if not isinstance(control, Slider):
        return _inputs.instance(name, position, bool)
    number = _inputs.number(name, position)
    replace(control, value=number)  # a slider refuses a start that is off its steps
    is_count = all(isinstance(n, int) for n in (control.low, control.step, control.value))
    return int(number) if is_count and number.is_integer() else round(number, 10)
