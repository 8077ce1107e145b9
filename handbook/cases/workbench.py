"""An explorer of a case, which can save its state and load another case or a survey."""

import html
import math
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, Generic

import ipywidgets

from handbook import InputError, SolverError
from handbook.cases._toml import D, parse_as
from handbook.cases.assessment import Assessment
from handbook.cases.keys import Quantity
from handbook.display import caveat
from handbook.explore import Explorer, explore
from handbook.explore.controls import OpenSlider
from handbook.reading.surveys import parse_survey
from handbook.reading.surveys._drawing import is_drawing, layers_of
from handbook.reading.text import read_bytes
from handbook.units import size_of

_STEPS = 25


class Workbench(Generic[D]):
    """Made by `Case.explore`. `case` is the present state, and `status` the last word on a file."""

    def __init__(self, case: D) -> None:
        self.status = ""
        self._figure, self._controls = ipywidgets.VBox(), ipywidgets.VBox()
        self._open(case)
        self._name = ipywidgets.Text(f"my-{case.kind}.toml", description="File")
        self._status = ipywidgets.HTML()
        self._status.add_class("handbook-status")
        save, load = (
            ipywidgets.Button(description=word, layout={"width": "90px"})
            for word in ("Save", "Load")
        )
        save.on_click(lambda _: self._report(lambda: self.save(self._name.value)))
        load.on_click(lambda _: self._report(lambda: self.load(self._name.value)))
        self._upload = ipywidgets.FileUpload(accept=".toml,.csv,.txt,.tsv,.xlsx,.dxf")
        self._upload.observe(self._uploaded, "value")
        buttons = ipywidgets.Box(
            [self._name, save, load, self._upload], layout={"flex_flow": "row wrap"}
        )
        self._of_a_drawing = ipywidgets.Box(layout={"flex_flow": "row wrap"})
        self._files = ipywidgets.VBox([self._controls, buttons, self._of_a_drawing, self._status])

    @property
    def case(self) -> D:
        return _moved(self._opened, self.explorer.arguments())

    def save(self, path: str) -> None:
        target = Path(path if Path(path).suffix else f"{path}.toml")
        self.case.save(target)
        self.status = f"Saved {target.resolve()}."

    def load(self, path: str) -> None:
        """Open a case, or put a survey in place of the arch's shape."""
        self._receive(read_bytes(path), Path(path))

    def _receive(self, content: bytes, path: Path) -> None:
        self._of_a_drawing.children = []
        if path.suffix.lower() == ".toml":
            self._open(parse_as(type(self._opened), content, path.name, path.parent))
            self.status = f"Loaded {path.name}."
            return
        if is_drawing(content):
            self._offer_layers(content, path)
        self._take_survey(content, path)

    def _offer_layers(self, content: bytes, path: Path) -> None:
        def menu(title: str, blank: str, options: list[str]) -> Any:
            choices = [(blank, None), *((option, option) for option in options)]
            widget = ipywidgets.Dropdown(options=choices, description=title)
            widget.observe(lambda _: self._report(read_again), "value")
            return widget

        def read_again() -> None:
            layers = [menu.value for menu in (inner, outer) if inner.value and menu.value]
            self._take_survey(content, path, layer=layers, unit=unit.value)

        names = layers_of(content, path.name)
        inner, outer = menu("Intrados", "choose a layer", names), menu("Extrados", "–", names)
        unit = menu("Unit", "the drawing's own", ["m", "cm", "mm", "ft", "in"])
        self._of_a_drawing.children = [inner, outer, unit]

    def _take_survey(self, content: bytes, path: Path, **choices: Any) -> None:
        survey = parse_survey(content, path.name, **choices)
        # A place chosen on the last arch means nothing on this one.
        case = self.case.replace(axle_x=None) if self._opened.kind == "arch" else self._opened
        self._open(case.with_survey(survey))
        self.status = (
            f"Loaded {path.name}, with the materials and loads as they were. {survey.headline}"
        )

    def _open(self, case: D) -> None:
        def draw(axes: Any, **values: float) -> str:
            assessment = Assessment.of(_moved(case, values))
            assessment.drawing.on(axes, assessment)
            return f"{assessment.headline}\n{caveat(assessment.not_checked)}"

        # Built before anything is replaced, so that a bad file leaves the last case on show.
        self.explorer: Explorer = explore(
            draw,
            _sliders(case),
            columns=case.model.panels,
            size=(9, 3.4),
            alt=f"The {case.kind} as calculated.",
        )
        self._opened: D = case
        self._figure.children = [self.explorer.image]
        self._controls.children = [self.explorer.lower]

    def _uploaded(self, change: Any) -> None:
        for file in change.new:
            self._report(partial(self._receive, bytes(file.content), Path(Path(file.name).name)))

    def _report(self, action: Callable[[], None]) -> None:
        try:
            with warnings.catch_warnings(record=True) as remarks:  # else they go to Lab's log
                warnings.simplefilter("always", UserWarning)
                action()
        except (InputError, SolverError, OSError) as error:
            self.status = f"Not done. {error}"
        else:
            said = [str(each.message) for each in remarks if issubclass(each.category, UserWarning)]
            self.status = " ".join(dict.fromkeys([self.status, *said]))
        self._status.value = html.escape(self.status)

    def _ipython_display_(self) -> None:
        self.explorer.display_as(self._figure, self._files)


def _sliders(case: D) -> dict[str, OpenSlider]:
    """For each quantity that the case states, a slider with round steps about its value."""
    sliders = {}
    for name, key in case.model.keys.keys.items():
        value = case.model.values.get(name, 0.0 if key.default == 0 else None)
        if not (isinstance(key, Quantity) and key.step and value is not None):
            continue
        start = float(f"{value / size_of(key.unit):.12g}")
        step = key.step * max(1, math.ceil(abs(start) / key.step / (2 * _STEPS)))
        least, most = key.usual or (0, math.inf)
        top = min(abs(start) + _STEPS * step, max(most, start))
        above = math.ceil(round(top / step, 6))
        below = -above if key.signed else math.ceil(min(max(0.1 * start, least), start) / step)
        low, high = round(below * step, 9), round(above * step, 9)
        title = name.replace("_", " ").capitalize()
        sliders[name] = OpenSlider(title, low, high, value=start, step=step, unit=key.unit)
    return sliders


def _moved(case: D, values: dict[str, float]) -> D:
    """A slider that has not moved keeps the case's own value, and adds no key."""
    changes = {
        name: value
        for name, value in values.items()
        if not math.isclose(value, case.model.values.get(name, 0.0), rel_tol=1e-9, abs_tol=1e-12)
    }
    return case.replace(**changes) if changes else case
