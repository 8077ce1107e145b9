"""Handles, keywords, and the wall between an explorer and a reader's variables."""

import io

import numpy as np
import pytest
from IPython.core.interactiveshell import InteractiveShell
from PIL import Image

from handbook import InputError, _unit_guard
from handbook.explore import Slider, explore, handle
from handbook.plots.stills import compact_png

SPAN = Slider("Span", 100, 900, value=500, step=50, unit="cm")
NOTEBOOK = """
from functools import cache
from handbook.explore import Choice, Slider, explore
from handbook.units import m
h, loads = 2 * m, [1, 2]
@cache
def area(x): return x * h * m
def draw(ax, x, rule): return f"{max(area(x), 0)} {rule(x)} {sum(loads)}"
def make():
    rule = Choice("r", {"a": lambda x: x * m, "b": abs})
    return explore(draw, x=Slider("x", 0, 3, value=1, step=1), rule=rule)
figure = make()
"""


def beam(ax, span):
    ax.set(xlim=(0, 10), ylim=(0, 1))
    handle(ax, lambda span: (span, 0.5))
    return f"{span:g} m"


def test_a_handle_lies_on_its_point_and_travels_with_its_slider():
    explorer = explore(beam, span=SPAN)
    box = explorer.canvas._panels[0].get_position()
    (first,) = explorer.image.frame["handles"]
    assert first["at"] == pytest.approx(
        [box.x0 + box.width / 2, 1 - box.y0 - box.height / 2], abs=1e-4
    )
    assert first["moves"]["span"] == pytest.approx([500, box.width / 20, 0], abs=1e-5)
    explorer.image.wanted = {"positions": {"span": 900}}
    assert (explorer.widgets["span"].value, explorer.message) == (900, "9 m")
    assert explorer.image.frame["handles"][0]["moves"]["span"][1] == first["moves"]["span"][1]


def test_a_handle_must_name_a_slider():
    with pytest.raises(InputError, match="'width'"):
        explore(lambda ax, span: handle(ax, lambda width: (width, 0)), span=SPAN)


def test_a_control_may_be_named_as_an_option_is():
    assert explore(lambda ax, rows: f"{rows:g}", rows=SPAN).message == "5"


@pytest.fixture
def shell(monkeypatch):
    monkeypatch.setattr(_unit_guard, "_imported", set())
    monkeypatch.setattr(_unit_guard, "_overwritten", set())
    yield InteractiveShell.instance()
    InteractiveShell.clear_instance()


def test_a_readers_variables_change_no_explorer_and_a_lost_unit_is_told(shell, capsys):
    _unit_guard.install()
    assert shell.run_cell(NOTEBOOK).success
    shell.run_cell("N = 5")  # never imported as a unit
    assert capsys.readouterr().err == ""
    shell.run_cell("m = 15; h = 4; max = 0; loads.append(9)")
    assert "from handbook.units import m" in capsys.readouterr().err
    shell.user_ns["figure"].move(x=3)
    assert shell.user_ns["figure"].message == "6.0 3.0 3"

    shell.run_cell("del max; again = make()")  # takes the reader's h, but the true metre
    assert (shell.user_ns["again"].message, capsys.readouterr().err) == ("4.0 1.0 12", "")
    shell.run_cell("from handbook.units import cm, m\ncm = 3")
    assert "`cm` was a unit" in capsys.readouterr().err


def test_a_compact_still_keeps_its_paper_white():
    pixels = np.full((80, 80, 4), 255, np.uint8)
    pixels[:20, :, :3] = np.arange(240, 256).repeat(5)[None, :, None]
    assert (
        Image.open(io.BytesIO(compact_png(pixels))).convert("RGB").getpixel((40, 60)) == (255,) * 3
    )
