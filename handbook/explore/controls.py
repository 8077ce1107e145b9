"""What the reader can move, and the widget for each."""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from decimal import Decimal
from typing import Any

import ipywidgets
import traitlets

from handbook import InputError, _inputs
from handbook.display import quantity
from handbook.units import size_of


class Control(ABC):
    label: str

    @abstractmethod
    def widget(self) -> Any:
        """A new widget, at the starting position."""

    @property
    def start(self) -> Any:
        """The widget's first position."""
        return vars(self)["value"]

    def argument(self, position: Any) -> Any:
        """What the drawing function receives when the widget is at `position`."""
        return position

    def describe(self, position: Any) -> str:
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

    @property
    def caption(self) -> str:
        return f"{self.label} ({self.unit})" if self.unit else self.label

    def stop(self, steps: int) -> float:
        """The position so many `steps` from the low end."""
        return round(self.low + steps * self.step, 10)

    def spread(self, most: int) -> list[int]:
        """At `most` so many numbers of steps, evenly from one end to the other."""
        last = round((self.high - self.low) / self.step)
        return sorted({round(last * k / (most - 1)) for k in range(most)})

    def widget(self) -> Any:
        numbers = {"min": self.low, "max": self.high, "step": self.step, "value": self.value}
        look = _look(self.caption)
        if all(isinstance(number, int) for number in numbers.values()):
            return ipywidgets.IntSlider(**numbers, **look)
        exponents = [Decimal(f"{n:g}").as_tuple().exponent for n in (self.step, self.low)]
        decimals = max(0, *(-int(exponent) for exponent in exponents))
        return ipywidgets.FloatSlider(**numbers, **look, readout_format=f".{decimals}f")

    def argument(self, position: Any) -> Any:
        return position * size_of(self.unit) if self.unit else position

    def describe(self, position: Any) -> str:
        return f"{self.label}: {quantity(self.argument(position), self.unit)}"


@dataclass(frozen=True)
class OpenSlider(Slider):
    """A slider with a box. Any `value` is kept exactly, and one beyond an end widens the slider."""

    def __post_init__(self) -> None:
        _inputs.number("value", self.value)
        _inputs.positive("step", self.step)

    def widget(self) -> Any:
        return _SliderAndBox(self)

    def describe(self, position: Any) -> str:
        return f"{self.label}: {quantity(self.argument(position), self.unit, digits=6)}"


class _SliderAndBox(ipywidgets.HBox):
    """A browser's slider rounds its own readout to a step, so it only follows `value` here."""

    value = traitlets.Float()
    min = property(lambda self: self.slider.min)
    max = property(lambda self: self.slider.max)

    def __init__(self, control: Slider) -> None:
        look = _look(control.caption)
        self.slider = ipywidgets.FloatSlider(
            min=control.low, max=control.high, step=control.step, readout=False, **look
        )
        self.slider.layout.flex = "1"
        self.box = ipywidgets.FloatText(
            tooltip=look["tooltip"],
            layout={"width": "96px", "height": "26px", "margin": "0 8px 0 0"},
        )
        super().__init__([self.slider, self.box], layout={"overflow": "visible"})
        self.value = control.value
        self._follow()
        traitlets.link((self, "value"), (self.box, "value"))
        self.observe(self._follow, "value")
        self.slider.observe(self._slid, "value")

    def _is_nearest(self, position: float) -> bool:
        return abs(position - self.value) < 0.51 * self.slider.step

    def _follow(self, _: Any = None) -> None:
        slider = self.slider
        steps = (self.value - slider.min) / slider.step
        below, nearest, above = (
            round(slider.min + slider.step * whole(round(steps, 6)), 10)
            for whole in (math.floor, round, math.ceil)
        )
        # In messages of their own: given all at once, a browser may clip the value to the old ends.
        slider.min, slider.max = min(slider.min, below), max(slider.max, above)
        if not self._is_nearest(slider.value):
            slider.value = nearest

    def _slid(self, change: Any) -> None:
        if not self._is_nearest(change.new):
            self.value = round(change.new, 10)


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

    @property
    def start(self) -> str:
        return next(iter(self.options)) if self.value is None else self.value

    def widget(self) -> Any:
        return ipywidgets.Dropdown(
            options=list(self.options), value=self.start, **_look(self.label)
        )

    def argument(self, position: Any) -> Any:
        return self.options[position] if isinstance(self.options, Mapping) else position


@dataclass(frozen=True)
class Toggle(Control):
    """A tick box. The drawing function receives True or False."""

    label: str
    _: KW_ONLY
    value: bool = False

    def widget(self) -> Any:
        return ipywidgets.Checkbox(value=self.value, **_look(self.label))

    def describe(self, position: Any) -> str:
        return f"{self.label}: {'yes' if position else 'no'}"
