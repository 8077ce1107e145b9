"""The contract, proved for each public function and class, so that the next cannot forget it."""

import dataclasses
import inspect
import json
import math
import re

import matplotlib.pyplot as plt
import numpy as np
import pytest

from handbook import InputError, structures
from handbook.checks import Check, Verdict
from handbook.contract import Declared, Given, contents, signature_of
from handbook.declarations import declared
from handbook.display import Result
from handbook.explore.canvas import Canvas
from handbook.plots import pictures
from tests.contract.surface import CLASSES, FUNCTIONS, MODULES, example_of, name_of, run_examples

# Materials, loads and rules have no picture of their own.
NO_STRUCTURES = (
    "reference.",
    "concrete.cement._acceptance.Certificate",
    "concrete.estimates.Line",
    "concrete.formwork.Timber",
    "concrete.grading.",
    "concrete.mix_trials.",
    "concrete.mixes.Aggregate",
    "concrete.section._makeup.Bars",
    "concrete.shear._web.",
    "masonry.analysis.mechanism.Hinge",
    "masonry.arch.lining.",
    "masonry.builders.Defect",
    "masonry.criteria.Layer",
    "masonry.dispersion.",
    "masonry.domains._lines.Contact",
    "masonry.line._line.JointForces",
    "masonry.loads.",
    "masonry.passive.PassiveResistance",
    "statics.frames._parts.",
    "statics.loads.",
    "structures.chimneys._shaft.Course",
    "structures.earth_pressure.",
    "structures.grain_pressure.Grain",
    "structures.silos.Hooping",
    "structures.walls._wall.Backfill",
    "structures.water_towers._shells.TankBars",
)
# These hold a part of the theory, and no structure of their own to design or check.
THEORY = {
    "bridge_loads",
    "cremona",
    "earth_pressure",
    "grain_pressure",
    "hoppers",
    "ring_beams",
    "parapet_girders",
    "roof_loads",
    "tunnels",
}
OBJECTS = [kind for kind in CLASSES if not issubclass(kind, tuple | BaseException)]


def is_numeric(said):
    return said.form in (float, int, "array") or any(map(is_numeric, said.members))


def arguments_of(thing):
    said, defaults = signature_of(thing)
    return {
        name: said.get(name) for name in defaults if name not in ("self", "cls") and name[0] != "_"
    }


def assert_declared(name, said, docstring):
    assert said, f"{name} has no annotation"
    assert said.description, f"{name} has no words"
    assert said.kind is not None or not is_numeric(said), f"{name} has no kind"
    assert f"`{name}`" in docstring


def bad_values(said):
    if said.form == "list":
        return [[value] for value in bad_values(said.members[0])]
    if said.form in (float, int, "array"):
        beyond = [said.low - 1 - abs(said.low), said.high + 1 + abs(said.high)]
        beyond = [int(x) if said.form is int else x for x in beyond if math.isfinite(x)]
        return [math.nan, "12", *beyond]
    return [math.nan] if said.form not in ("any", object) else []


def assert_refuses(call, arguments):
    for name, said in arguments.items():
        for value in bad_values(said):
            with pytest.raises(InputError, match=f"^{re.escape(name)}"):
                call(**{name: value})


@pytest.mark.parametrize("function", FUNCTIONS, ids=name_of)
def test_a_function_declares_explains_and_refuses(function):
    arguments, returned = arguments_of(function), declared(function)["return"]
    for name, said in arguments.items():
        assert_declared(name, said, function.__doc__ or "")
    assert returned.kind is not None or returned.form not in (float, "array"), "returns what?"
    assert_refuses(function, arguments)
    judges = inspect.isclass(returned.form) and issubclass(returned.form, Verdict)
    if "." not in function.__qualname__ and (judges or function.__name__.startswith("design")):
        assert ">>>" in function.__doc__


@pytest.mark.parametrize("kind", OBJECTS, ids=name_of)
def test_a_class_declares_explains_and_refuses(kind):
    assert issubclass(kind, Declared)
    for name in getattr(kind, "__dataclass_fields__", ()):
        if name[0] != "_":
            said = contents(kind)[name]
            assert said.description, f"{name} has no words"
            assert said.kind is not None or not is_numeric(said), f"{name} has no kind"
    if hasattr(kind.__init__, "__wrapped__"):
        for name, said in arguments_of(kind).items():
            assert_declared(name, said, kind.__doc__)
        assert_refuses(kind, arguments_of(kind))
    elif issubclass(kind, Given) and arguments_of(kind):
        assert_refuses(
            lambda **bad: dataclasses.replace(example_of(kind), **bad), arguments_of(kind)
        )


@pytest.mark.slow
@pytest.mark.parametrize("kind", OBJECTS, ids=name_of)
def test_an_object_shows_and_serialises(kind):
    thing = example_of(kind)
    held = json.loads(json.dumps(thing.to_dict(), allow_nan=False))
    if isinstance(thing, Result):
        assert thing.headline in str(thing)
        assert not re.search(r"\bnan\b", repr(thing.show("1914")))
        assert [row["label"] for row in held["table"]] == [row[0] for row in thing.table_rows()]
    judges = any(hasattr(thing, name) for name in ("checks", "passes", "verdict"))
    if judges and not name_of(kind).startswith("reference."):
        assert isinstance(thing, Verdict)
        assert all(isinstance(check, Check) for check in thing.checks)
        assert bool(thing) is thing.passes is held["passes"] is (thing.utilisation <= 1 + 1e-9)
        assert thing.governing is not None
        assert thing.not_checked


@pytest.mark.slow
@pytest.mark.parametrize("kind", OBJECTS, ids=name_of)
def test_a_structure_or_a_result_draws_itself(kind):
    thing = example_of(kind)
    if not isinstance(thing, Result) and name_of(kind).startswith(NO_STRUCTURES):
        return
    drawing = pictures.drawing_of(thing)
    if isinstance(thing, Verdict):
        assert drawing.draw is not pictures.draw_utilisations
    ax = thing.plot()
    assert ax.has_data() or ax.artists
    plt.close(ax.figure)
    # A what-if draws again and again on the same axes.
    canvas, seen = Canvas((6, 3), drawing.columns, drawing.rows), []
    for _ in range(2):
        canvas.draw(lambda axes: drawing.on(axes if isinstance(axes, list) else [axes], thing))
        seen.append(canvas.pixels.copy())
    assert np.array_equal(*seen)


@pytest.mark.parametrize("module", MODULES, ids=lambda module: module.__name__)
def test_the_examples_are_true(module):
    assert run_examples(module) == ""


@pytest.mark.parametrize("name", sorted(set(structures.__all__) - THEORY))
def test_a_structure_answers_to_design_and_check(name):
    assert {"design", "check"} <= set(getattr(structures, name).__all__)
