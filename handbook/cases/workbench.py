"""An explorer of a case, which can save its state and load another case or a survey."""

import math
import os
import tomllib
from pathlib import Path
from typing import Any, Generic

import ipywidgets

from handbook import InputError, _paths
from handbook.cases._toml import D, parse_as
from handbook.cases.assessment import Assessment
from handbook.cases.desk import Desk, case_file, saved_cases
from handbook.cases.keys import Quantity
from handbook.cases.upload import Upload
from handbook.display import caveat, quantity
from handbook.explore import Explorer, explore
from handbook.explore.controls import OpenSlider
from handbook.reading.surveys import parse_survey
from handbook.reading.surveys._drawing import is_drawing, layers_of
from handbook.reading.text import MOST_BYTES, read_bytes
from handbook.units import size_of

_STEPS = 25
_SURVEYS = (".csv", ".txt", ".tsv", ".xlsx", ".dxf")
_CHOOSE = "Saved cases…"


class Workbench(Generic[D]):
    """Made by `Case.explore`. `case` is the present state, and `status` the last word on a file."""

    def __init__(self, case: D) -> None:
        self._figure, self._controls = ipywidgets.VBox(), ipywidgets.VBox()
        self._open(case)
        self._desk = desk = Desk(lambda: self.case, f"my-{case.kind}.toml")
        self._saved = ipywidgets.Dropdown(layout={"width": "170px"})
        self._list_saved()
        self._saved.observe(self._picked, "value")
        desk.line.observe(self._list_saved, "value")
        upload = Upload(accept=",".join([".toml", *_SURVEYS]))
        upload.on_msg(lambda _, file, content: desk.attempt(lambda: self._uploaded(file, content)))
        load = desk.button("Load", lambda: self.load(desk.name.value))
        row = {"flex_flow": "row wrap"}
        buttons = ipywidgets.Box([*desk.widgets, load, self._saved, upload], layout=row)
        self._of_a_drawing = ipywidgets.Box(layout=row)
        self._files = ipywidgets.VBox([self._controls, buttons, self._of_a_drawing, desk.line])

    @property
    def case(self) -> D:
        return _moved(self._opened, self.explorer.arguments())

    @property
    def status(self) -> str:
        return self._desk.status

    def save(self, path: str, *, overwrite: bool = False) -> str:
        """Write the case. Its name gets ".toml" if it lacks that."""
        return self._desk.save(os.fspath(path), overwrite=overwrite)

    def load(self, path: str) -> str:
        """Open a case, or put a survey in place of the arch's shape."""
        file = Path(path).expanduser()
        if file.suffix.lower() not in _SURVEYS and not file.is_file():
            file = case_file(os.fspath(path))
        self._desk.status = self._receive(read_bytes(file), file)
        return self.status

    def _list_saved(self, _: Any = None) -> None:
        if (names := (_CHOOSE, *saved_cases())) != self._saved.options:
            self._saved.options = names
        self._saved.value = _CHOOSE

    def _picked(self, change: Any) -> None:
        if change.new not in (_CHOOSE, None):
            self._desk.name.value = change.new
            self._desk.attempt(lambda: self.load(change.new))

    def _uploaded(self, file: dict[str, str], content: list[memoryview]) -> str:
        path = Path(Path(file["name"]).name)
        if not content:
            raise InputError(f"{path} is too large: expected at most {MOST_BYTES // 10**6} MB.")
        return self._receive(bytes(content[0]), path)

    def _receive(self, content: bytes, path: Path) -> str:
        self._of_a_drawing.children = []
        if path.suffix.lower() == ".toml":
            self._open(parse_as(type(self._opened), content, path.name, path.parent))
            return f"Loaded {path.name}."
        if is_drawing(content):
            self._offer_layers(content, path)
        return self._take_survey(content, path)

    def _offer_layers(self, content: bytes, path: Path) -> None:
        def menu(title: str, blank: str, options: list[str]) -> Any:
            choices = [(blank, ""), *((option, option) for option in options)]
            widget = ipywidgets.Dropdown(options=choices, description=title)
            widget.observe(lambda _: self._desk.attempt(read_again), "value")
            return widget

        def read_again() -> str:
            layers = [menu.value for menu in (inner, outer) if inner.value and menu.value]
            return self._take_survey(content, path, layer=layers, unit=unit.value or None)

        names = layers_of(content, path.name)
        inner, outer = menu("Intrados", "as found", names), menu("Extrados", "as found", names)
        unit = menu("Unit", "the drawing's own", ["m", "cm", "mm", "ft", "in"])
        self._of_a_drawing.children = [inner, outer, unit]

    def _take_survey(self, content: bytes, path: Path, **choices: Any) -> str:
        survey = parse_survey(content, path.name, **choices)
        # A place chosen on the last arch means nothing on this one.
        case = self.case.replace(axle_x=None) if self._opened.kind == "arch" else self._opened
        case = case.with_survey(survey)
        kept = "The materials and loads are as they were."
        if not survey.has_thickness:
            thickness = quantity(case.values["thickness"], "cm")
            kept += f" It gives no thickness, so the last arch's {thickness} is kept: set your own."
        if _is_a_samples(case.notes):
            case = case.replace(title=f"The arch of {path.name}", notes="")
        self._open(case)
        return f"Loaded {path.name}. {survey.headline} {kept}"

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

    def _ipython_display_(self) -> None:
        self.explorer.display_as(self._figure, self._files)


def _is_a_samples(notes: str) -> bool:
    """Those describe another bridge. A reader's own notes are kept."""
    files = (_paths.DATA / "cases").glob("*.toml")
    return any(tomllib.loads(file.read_text("utf-8")).get("notes") == notes for file in files)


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
