"""An exercise in a live notebook: the question, a box for the answer, and the solution."""

import itertools
import random
from collections.abc import Callable
from pathlib import Path
from typing import Any

import anywidget
import ipywidgets
import traitlets

from handbook import InputError, SolverError
from handbook._files import joined
from handbook.exercises.markup import as_html

_HERE = Path(__file__).parent


class _Form(anywidget.AnyWidget):
    _esm = joined(_HERE / "form.js", _HERE / "box.js")
    _css = joined(_HERE / "form.css")

    unit = traitlets.Unicode().tag(sync=True)
    verdict = traitlets.Unicode().tag(sync=True)


class Box:
    """`variant` gives the same exercise for a seed."""

    def __init__(self, exercise: Any, variant: Callable[[int], Any]) -> None:
        self._variant = variant
        self._seeds = itertools.count(random.randrange(1, 10_000))
        self._question, self._solution = ipywidgets.HTMLMath(), ipywidgets.HTMLMath()
        self._form = _Form(unit=exercise.unit)
        self._form.on_msg(self._received)
        self.view = ipywidgets.VBox([self._question, self._form, self._solution])
        self.view.add_class("handbook-exercise")
        self._set(exercise)

    def _set(self, exercise: Any) -> None:
        self.exercise, self._wrong = exercise, set[str]()
        seed = "" if exercise.seed is None else f" *In Python, this is `seed={exercise.seed!r}`.*"
        self._question.value = as_html(exercise.question + seed)
        self._form.verdict = ""
        self._show_solution("")

    def _show_solution(self, state: str) -> None:
        inside = f"<summary>Worked solution</summary>{as_html(self.exercise.solution)}"
        self._solution.value = f"<details {state}>{inside}</details>"

    def _received(self, _widget: Any, message: dict[str, str], _buffers: Any) -> None:
        try:
            self._check(message["text"]) if "text" in message else self._renew()
        except (InputError, SolverError) as error:  # raised in a callback, it would reach no reader
            self._form.verdict = f"? {error}"

    def _renew(self) -> None:
        drawn = map(self._variant, itertools.islice(self._seeds, 50))
        self._set(next((new for new in drawn if new.data != self.exercise.data), self.exercise))

    def _check(self, text: str) -> None:
        tries = len(self._wrong | {text.strip()})
        feedback = self.exercise.check(text, tries=tries)
        self._form.verdict = str(feedback)
        if feedback.understood and not feedback.correct:
            self._wrong.add(text.strip())
            if tries >= len(self.exercise.further_help()):
                self._show_solution("open")
