"""What the reader can move, and the widget for each."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from decimal import Decimal
from typing import Any

import ipywidgets

from handbook import InputError, _inputs
from handbook.display import quantity
from handbook.units import size_of


class Control(ABC):
    label: str

    @abstractmethod
    def _widget(self) -> Any:
        """A new widget, at the starting position."""

    def _argument(self, position: Any) -> Any:
        """What the drawing function receives when the widget is at `position`."""
        return position

    def _describe(self, position: Any) -> str:
        return f"{self.label}: {position}"


def _look(description: str) -> dict[str, Any]:
    return {
        "description": description,
        "tooltip": description,
        "style": {"description_width": "190px"},
        "layout": {"width": "auto", "height": "26px", "margin": "0"},
    }


@dataclass(frozen=True)
class Slider(Control):
    """A number from `low` to `high`, all in `unit`. The drawing function receives N, m, Pa, rad.

    With no unit and whole numbers throughout, it receives an int. `play` adds a button that runs
    it from end to end.
    """

    label: str
    low: float
    high: float
    _: KW_ONLY
    value: float
    step: float
    unit: str = ""
    play: bool = False

    def __post_init__(self) -> None:
        size_of(self.unit)
        low, high = _inputs.number("low", self.low), _inputs.number("high", self.high)
        _inputs.between("value", self.value, low, high, f"the ends of {self.label!r}")
        step = _inputs.positive("step", self.step)
        for name, position in (("value", self.value), ("high", high)):
            steps = (position - low) / step
            if abs(steps - round(steps)) > 1e-6:
                raise InputError(
                    f"{name} = {position:g} of {self.label!r} cannot be reached: expected "
                    f"{low:g} plus a whole number of steps of {step:g}."
                )

    def _widget(self) -> Any:
        numbers = {"min": self.low, "max": self.high, "step": self.step, "value": self.value}
        look = _look(f"{self.label} ({self.unit})" if self.unit else self.label)
        if all(isinstance(number, int) for number in numbers.values()):
            return ipywidgets.IntSlider(**numbers, **look)
        exponents = [Decimal(f"{n:g}").as_tuple().exponent for n in (self.step, self.low)]
        decimals = max(0, *(-int(exponent) for exponent in exponents))
        return ipywidgets.FloatSlider(**numbers, **look, readout_format=f".{decimals}f")

    def _argument(self, position: Any) -> Any:
        return position * size_of(self.unit) if self.unit else position

    def _describe(self, position: Any) -> str:
        return f"{self.label}: {quantity(self._argument(position), self.unit)}"


@dataclass(frozen=True)
class Choice(Control):
    """One of several `options`, starting at the one labelled `value` or else the first.

    The drawing function receives the label, or what a mapping gives for it.
    """

    label: str
    options: Sequence[str] | Mapping[str, Any]
    _: KW_ONLY
    value: str | None = None

    def __post_init__(self) -> None:
        if isinstance(self.options, str) or len(self.options) < 2:
            raise InputError(f"options = {self.options!r}: expected two or more.")
        if self.value is not None:
            _inputs.choice("value", self.value, self.options)

    def _widget(self) -> Any:
        labels = list(self.options)
        start = labels[0] if self.value is None else self.value
        return ipywidgets.Dropdown(options=labels, value=start, **_look(self.label))

    def _argument(self, position: Any) -> Any:
        return self.options[position] if isinstance(self.options, Mapping) else position


@dataclass(frozen=True)
class Toggle(Control):
    """A tick box. The drawing function receives True or False."""

    label: str
    _: KW_ONLY
    value: bool = False

    def _widget(self) -> Any:
        return ipywidgets.Checkbox(value=self.value, **_look(self.label))

    def _describe(self, position: Any) -> str:
        return f"{self.label}: {'yes' if position else 'no'}"
