"""An explorer of any function or case, with nothing to draw and no slider to build."""

import functools
import inspect
import itertools
import math
import re
import warnings
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from handbook import InputError, UnitWarning, _inputs
from handbook.checks import Verdict
from handbook.contract import Declared, signature_of
from handbook.declarations import Declaration, read
from handbook.display import Result, caveat, quantity, unit_of
from handbook.explore.canvas import Canvas
from handbook.explore.controls import Control, Slider
from handbook.explore.explorer import Explorer
from handbook.explore.handles import handle
from handbook.explore.inferred import control_for
from handbook.explore.named import Named
from handbook.explore.snapshot import Snapshot
from handbook.plots import pictures, ranges
from handbook.units import size_of

_ALONG = "along which"  # no argument can have this name
_OPTIONS = ("units", "alt", "positions")
_TRIALS, _CURVE_POINTS, _MOST_CURVES = 9, 41, 6
_STRIP = 0.07  # of the picture's height


def what_if(function: Any, /, **inputs: Any) -> Explorer:
    """A live figure of any calculation, case or function of your own. End a cell with this call.

    Give its arguments by name: a pair is a range, a list is a choice, and anything else is fixed.
    A `Slider` or a `Choice` of your own sets a label and a start. An argument that is itself a
    list, such as the loads on an arch, is a choice only if you give a list of lists.

    A result shows its own picture and verdict, over a bar that says where it passes along the
    slider last moved; that is tried at nine places, so a narrow gap could be missed. A plain
    number, or a dict of them, shows as a curve along that slider. Unless the function has
    arguments of those names, `units="1914"` shows kgf and cm, `alt` describes the picture, and
    `positions` adds buttons, as it does for `explore`.

    >>> from handbook import what_if
    >>> what_if(lambda a, b: a * b, a=(1, 2), b=[1, 3]).message
    'Result: 1.5.'
    """
    function = getattr(function, "assess", function)
    if not callable(function):
        raise InputError(f"function = {_inputs.short(function)}: expected a function or a case.")
    said, usual = signature_of(function)
    options = {n: inputs.pop(n) for n in _OPTIONS if n in inputs and n not in usual}
    units, snapshot = options.get("units", "SI"), Snapshot(function)
    _refuse_strangers(function, inputs, usual)
    controls, fixed = {}, {}
    for name, given in snapshot(inputs).items():
        if control := control_for(name, given, said.get(name, read(Any)), usual.get(name), units):
            controls[name] = control
        else:
            fixed[name] = given
    if not controls:
        raise InputError(
            "Nothing varies: give some argument a pair of numbers, such as (20 * cm, 50 * cm), or "
            "a list. One that is itself a list varies only as a list of lists."
        )
    name = getattr(function, "__name__", "").strip("<>").replace("lambda", "").replace("_", " ")
    alt = options.get("alt") or f"The result of {name or 'a calculation'}, as its inputs change."
    call = functools.partial(snapshot(function), **fixed)
    question = _Question(call, controls, said.get("return", read(Any)), units)
    return _WhatIf(question, alt, options.get("positions"))


def _refuse_strangers(function: Any, inputs: Mapping[str, Any], usual: Mapping[str, Any]) -> None:
    parameters = inspect.signature(function).parameters.values()
    if not any(parameter.kind is parameter.VAR_KEYWORD for parameter in parameters):
        for name in inputs:
            _inputs.choice("argument", name, usual)
    for name, default in usual.items():
        if default is inspect.Parameter.empty and name not in inputs:
            raise InputError(f"{name} is missing: give a value, a pair or a list for it.")


class _Question:
    """A function of its controls' positions, which remembers what it found along a slider."""

    def __init__(
        self, call: Callable[..., Any], controls: dict[str, Control], said: Declaration, units: str
    ) -> None:
        self.call, self.controls, self.said, self.units = call, controls, said, units
        self.sliders = {name: c for name, c in controls.items() if isinstance(c, Slider)}
        self.passing = functools.lru_cache(64)(self._passing)
        self.curves = functools.lru_cache(64)(self._curves)

    def result(self, positions: Mapping[str, Any]) -> tuple[Any, list[str]]:
        """With any warnings, which in a slider's callback would reach no reader."""
        with warnings.catch_warnings(record=True) as remarks:
            warnings.simplefilter("always", UnitWarning)
            try:
                found = self.call(**{n: self.controls[n].argument(p) for n, p in positions.items()})
            except (ArithmeticError, ValueError) as error:
                raise InputError(str(error)) from error
            except TypeError as error:
                if "as an integer" not in str(error):
                    raise
                raise InputError(f"{error}. For a few whole numbers, give a list.") from error
        return found, [str(each.message) for each in remarks if each.category is UnitWarning]

    def draw(self, axes: Any, **positions: Any) -> str:
        along, axes = positions.pop(_ALONG), axes if isinstance(axes, list) else [axes]
        found, remarks = self.result(positions)
        others = tuple((name, p) for name, p in positions.items() if name != along)
        if not isinstance(found, Declared):
            words = self._draw_curves(axes[0], found, along, positions.get(along), others)
            return " ".join([words, *remarks])
        has_strip = isinstance(found, Verdict) and along
        pictures.drawing_of(found).on(axes[:-1] if has_strip else axes, found, self.units)
        words = self._sentence(found)
        if has_strip:
            slider, stretches = self.sliders[along], self.passing(along, others)
            ranges.draw_passing(axes[-1], slider.caption, stretches, positions[along])
            handle(axes[-1], _following(along, slider, 0.5))
            words += f" {_where_it_passes(slider, stretches)}"
        left_out = caveat(found.not_checked) if isinstance(found, Result) else ""
        return "\n".join(filter(None, [" ".join([words, *remarks]), left_out]))

    def _sentence(self, found: Declared) -> str:
        if not isinstance(found, Result):
            return f"The{re.sub('(?=[A-Z])', ' ', type(found).__name__).lower()}, as described."
        if summary := getattr(found, "summary", None):
            return summary(self.units)
        rows = [f"{a}: {quantity(b, kind, self.units)}." for a, b, kind in found.table_rows()]
        if not isinstance(found, Verdict):
            return " ".join([found.headline, *rows[:6]])
        worst = max(found.checks, key=lambda check: check.utilisation)
        if worst.utilisation in (0, math.inf):  # a yes or a no, with no margin to show
            return " ".join([found.headline, *rows[:2], f"{worst.name}: {worst.verdict}."])
        had, limit = worst.compared(self.units, digits=3)
        bound = "least" if worst.at_least else "most"
        return f"{found.headline} {worst.name}: {had} against at {bound} {limit}."

    def _tried(self, along: str, others: tuple[Any, ...], step: int) -> Any:
        try:
            found = self.result({**dict(others), along: self.sliders[along].stop(step)})[0]
            return found if isinstance(found, Declared) else self._numbers(found)
        except Exception:  # a gap: if the reader moves there, they are told why
            return None

    def _passing(self, along: str, others: tuple[Any, ...]) -> list[ranges.Stretch]:
        """Each change between the trials is narrowed to one step of the slider."""
        slider = self.sliders[along]

        def state(step: int) -> bool | None:
            found = self._tried(along, others, step)
            return None if found is None else bool(found)

        states = {step: state(step) for step in slider.spread(_TRIALS)}
        while gaps := [
            (a + b) // 2
            for a, b in itertools.pairwise(sorted(states))
            if states[a] != states[b] and b - a > 1
        ]:
            states |= {step: state(step) for step in gaps}
        runs = [list(steps) for _, steps in itertools.groupby(sorted(states), states.get)]
        return [(slider.stop(run[0]), slider.stop(run[-1]), states[run[0]]) for run in runs]

    def _curves(self, along: str, others: tuple[Any, ...]) -> dict[float, dict[str, float]]:
        slider = self.sliders[along]
        tried = {step: self._tried(along, others, step) for step in slider.spread(_CURVE_POINTS)}
        return {slider.stop(k): f or {} for k, f in tried.items()}

    def _numbers(self, found: Any) -> dict[str, float]:
        """By name, in the unit that is shown."""
        name = self.said.words[:1].upper() + self.said.words[1:]
        if hasattr(found, "_asdict"):
            found = found._asdict()
        elif (
            isinstance(found, np.ndarray | list)
            and len(found if np.ndim(found) else ()) > _MOST_CURVES
        ):
            found = {"Least": np.min(found), "Greatest": np.max(found)}
        elif isinstance(found, tuple | list) or np.ndim(found):
            found = {f"{name or 'Result'} {place}": item for place, item in enumerate(found, 1)}
        named = found if isinstance(found, Mapping) else {name or "Result": found}
        if not all(
            np.shape(n) == () and np.asarray(n).dtype.kind in "biuf" for n in named.values()
        ):
            raise InputError(
                f"The function returns {_inputs.short(found)}: expected a number, a dict of "
                "numbers, or one of the handbook's results."
            )
        return {str(key): float(value) / size_of(self._unit) for key, value in named.items()}

    @property
    def _unit(self) -> str:
        return unit_of(self.said.kind or "", self.units) if self.said.form != "tuple" else ""

    def _draw_curves(
        self, ax: Axes, found: Any, along: str, at: Any, others: tuple[Any, ...]
    ) -> str:
        here = self._numbers(found)
        if np.isnan(list(here.values())).any():
            raise InputError("The function gave no number.")
        if along:
            slider = self.sliders[along]
            ranges.draw_curves(ax, slider.caption, self.curves(along, others), self._unit, at, here)
            handle(ax, _following(along, slider, ax.get_ylim()[0]))
        else:
            ax.bar(list(here), np.nan_to_num(list(here.values()), posinf=0, neginf=0), 0.4)
            ax.set_ylabel(self._unit)
        size = size_of(self._unit)
        return " ".join(f"{name}: {quantity(n * size, self._unit)}." for name, n in here.items())


def _following(name: str, slider: Slider, height: float) -> Callable[..., tuple[float, float]]:
    """The place of a handle that moves the slider of this `name` along its own axis."""

    def place(**moved: float) -> tuple[float, float]:
        return moved[name] / size_of(slider.unit), height

    vars(place)["__signature__"] = inspect.Signature(
        [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY)]
    )
    return place


def _where_it_passes(slider: Slider, stretches: list[ranges.Stretch]) -> str:
    def text(low: float, high: float) -> str:
        return quantity(np.multiply([low, high], size_of(slider.unit)), slider.unit)

    passing = [text(low, high) for low, high, passes in stretches if passes]
    where = f"for {' and '.join(passing)}" if passing else "nowhere in this range"
    return f"Along {slider.label.lower()}, it passes {where}."


class _WhatIf(Explorer):
    """Its frames depend on which slider was last moved, as well as on where they all are."""

    def __init__(self, question: _Question, alt: str, positions: Named | None) -> None:
        self._first = self._along = next(iter(question.sliders), "")
        found = _workable_start(question)
        shape: dict[str, Any] = {"columns": (1,), "rows": (1,)}
        if isinstance(found, Declared):
            drawing = pictures.drawing_of(found)
            strip = _STRIP * sum(drawing.rows) if isinstance(found, Verdict) and self._along else 0
            shape = {"columns": drawing.columns, "rows": drawing.rows, "strip": strip}
        canvas = Canvas((9.0, 4.0), **shape)
        super().__init__(question.draw, question.controls, canvas, alt, positions)

    def _note_move(self, positions: Mapping[str, Any]) -> None:
        moved = [name for name in positions if isinstance(self.controls[name], Slider)]
        self._along = self._first if positions == self.start else next(iter(moved), self._along)

    def _key(self, /, **changes: Any) -> tuple[tuple[str, Any], ...]:
        moved = self._sliders_among(changes)
        return (*super()._key(**changes), (_ALONG, moved[0] if len(moved) == 1 else self._along))

    def _sliders_among(self, positions: Mapping[str, Any]) -> list[str]:
        sliders = (name for name in positions if isinstance(self.controls[name], Slider))
        return [name for name in sliders if positions[name] != self.widgets[name].value]

    def _arguments_at(self, key: tuple[tuple[str, Any], ...]) -> dict[str, Any]:
        return dict(key)


def _workable_start(question: _Question) -> Any:
    """The first result. If the middle of the ranges is refused, one slider starts at an end."""
    start = {name: control.start for name, control in question.controls.items()}
    ends = [{n: end} for n, slider in question.sliders.items() for end in (slider.low, slider.high)]
    refusals = []
    for change in [{}, *ends]:
        try:
            found = question.result(start | change)[0]
        except InputError as refusal:
            refusals.append(refusal)
            continue
        for name, end in change.items():
            question.controls[name] = replace(question.sliders[name], value=end)
        return found
    raise refusals[0]
