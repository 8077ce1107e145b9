"""Trace an arch on a photograph, and see its thrust line on the stones."""

import contextlib
import html
import math
from pathlib import Path
from typing import Any

import anywidget
import ipywidgets
import numpy as np
import traitlets
from IPython.display import display

from handbook import InputError, SolverError
from handbook._files import joined
from handbook._inputs import Array
from handbook.cases import Case
from handbook.cases.desk import Desk
from handbook.chapters.studies.bridge_from_a_survey.tracing import KINDS, Tracing, mapped
from handbook.display import caveat, quantity
from handbook.explore.explorer import INVITATION
from handbook.units import MPa, cm, kN

_HERE = Path(__file__).parent
_SLIP, _HANDS = 1 / 500, 12  # a click's error as a share of the picture's width; how many trials
_ROUGH = (
    "This is rough: it takes the face for one plane, the lens for true, and the ring for as deep "
    "inside as its face stones."
)


class Canvas(anywidget.AnyWidget):
    """A reader's picture never leaves the browser: only its name, its width and the marks do."""

    _esm = joined(_HERE / "photograph.js")
    _css = joined(_HERE / "photograph.css")

    example = traitlets.Bytes().tag(sync=True)
    picture = traitlets.Dict().tag(sync=True)
    marks = traitlets.Dict().tag(sync=True)
    overlay = traitlets.Dict().tag(sync=True)


class Photograph:
    """Starts on an `example` picture with its `tracing`. `case` is None until there is an arch."""

    def __init__(self, materials: Case, example: bytes, width: int, tracing: Tracing) -> None:
        self._materials = materials.replace(axle_x=None, voussoirs=30)
        self.canvas = Canvas(
            example=example,
            picture={"name": "the example", "width": width},
            marks={kind: points.tolist() for kind, points in tracing.marks.items()},
        )
        given = materials.values
        self.numbers = {
            "distance": _number("Distance (m)", tracing.distance),
            "width": _number("Rectangle width (m)", tracing.sides[0]),
            "height": _number("Rectangle height (m)", tracing.sides[1]),
            "thickness": _number("Or ring depth (cm)", 0),
            "cover": _number("Cover (cm)", given["cover"] / cm),
            "axle": _number("Axle on 1 m (kN)", round(given["axle"] / kN)),
            "strength": _number("Strength (MPa)", given["strength"] / MPa),
        }
        self._words = ipywidgets.HTML()
        self._words.add_class("handbook-readout")
        self._desk = desk = Desk(lambda: self._case_of(self._tracing()), "my-photograph.toml")
        buttons = [*desk.widgets, desk.button("How rough?", self.roughness)]
        controls = ipywidgets.Box(
            [*self.numbers.values(), *buttons], layout={"flex_flow": "row wrap"}
        )
        self._box = ipywidgets.VBox(
            [self.canvas, controls, self._words, desk.line], layout={"max_width": "900px"}
        )
        self._update()
        self.canvas.observe(self._forget_the_lengths, "picture")
        self.canvas.observe(self._update, "marks")
        for number in self.numbers.values():
            number.observe(self._update, "value")

    def save(self) -> str:
        return self._desk.save(self._desk.name.value)

    def roughness(self) -> str:
        tracing, slip = self._tracing(), _SLIP * self.canvas.picture["width"]
        self._case_of(tracing)
        found = []
        for seed in range(_HANDS):
            with contextlib.suppress(InputError):
                case = self._case_of(tracing.shaken(slip, seed))
                found.append((case.structure.span, next(iter(case.assess().checks)).demand))
        if len(found) < _HANDS / 2:
            return "Too rough to use: most slips of the hand leave no arch. Take longer lengths."
        low, high = np.min(found, axis=0), np.max(found, axis=0)
        return (
            f"With every click out by about {slip:.0f} pixels, {len(found)} trials give spans of "
            f"{low[0]:.2f} to {high[0]:.2f} m, and factors of {low[1]:.3g} to {high[1]:.3g}."
        )

    def _tracing(self) -> Tracing:
        marks = {k: np.array(self.canvas.marks.get(k, []), float).reshape(-1, 2) for k in KINDS}
        distance, width, height = (self.numbers[k].value for k in ("distance", "width", "height"))
        return Tracing(marks, distance, (width, height))

    def _case_of(self, tracing: Tracing) -> Case:
        survey = tracing.survey(self.canvas.picture["name"])
        given = {name: number.value for name, number in self.numbers.items()}
        if not (survey.has_thickness or given["thickness"] > 0):
            raise InputError("Choose Extrados and click the back of the ring, or type its depth.")
        typed = survey.has_thickness and given["thickness"]
        depth = " The typed depth replaces the traced extrados, until it is 0." if typed else ""
        return self._materials.replace(
            title="An arch from a photograph",
            notes=f"{survey.source}{depth} {_ROUGH}",
            survey=survey,
            thickness=given["thickness"] * cm or None,
            cover=given["cover"] * cm,
            axle=given["axle"] * kN or None,
            strength=given["strength"] * MPa,
        )

    def _update(self, _: Any = None) -> None:
        self._desk.line.value = ""
        self.case: Case | None = None
        try:
            case = self._case_of(tracing := self._tracing())
            assessment, overlay = case.assess(), _overlay(case, tracing.to_metres())
        except (InputError, SolverError) as error:
            self.message, overlay = str(error), {}
        else:
            self.case, arch = case, case.structure
            self.message = (
                f"Span {quantity(arch.span, 'length', digits=3)}, rise "
                f"{quantity(arch.rise, 'length', digits=2)}, ring at the crown "
                f"{quantity(arch.crown_thickness, 'length', digits=2)}. {assessment.headline} "
                f"{case.notes} {caveat(assessment.not_checked)}"
            )
        self.canvas.overlay, self._words.value = overlay, html.escape(self.message)

    def _forget_the_lengths(self, _: Any) -> None:
        for name in ("distance", "width", "height", "thickness"):
            self.numbers[name].value = 0

    def _ipython_display_(self) -> None:
        words = {"text/html": f"<em>{INVITATION}</em>", "text/plain": self.message}
        display({**self._box._repr_mimebundle_(), **words}, raw=True)


def _number(title: str, value: float) -> Any:
    return ipywidgets.FloatText(
        round(value, 6),
        description=title,
        style={"description_width": "140px"},
        layout={"width": "216px"},
    )


def _overlay(case: Case, to_metres: Array) -> dict[str, Any]:
    """The ring, and the line, hinges and axle at collapse, in the picture's pixels."""
    model: Any = case.model
    arch, state, live, collapse = case.structure, model.limit_state, model.live, model.collapse

    def pixels(points: Any) -> list[list[float]]:
        placed = np.reshape(points, (-1, 2)) + case.values["survey"].origin
        return mapped(np.linalg.inv(to_metres).astype(float), placed).round(1).tolist()

    overlay: dict[str, Any] = {
        "ring": pixels([*arch.intrados, *arch.extrados[::-1], arch.intrados[0]]),
        "line": pixels(state.line.points if state.line else []),
        "hinges": pixels([h.point for h in state.mechanism.hinges] if state.mechanism else []),
        "falls": case.assess().verdict == "certainly unstable",
    }
    if collapse is not None and math.isfinite(force := collapse.factor * live[0].force):
        road = arch.crown[1][1] + case.values["cover"]
        overlay["axle"] = pixels([(live[0].x, road + 0.08 * arch.span), (live[0].x, road)])
        overlay["label"] = f"{quantity(force, 'force', digits=3)} at collapse"
    return overlay
