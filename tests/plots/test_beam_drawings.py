import pytest
from matplotlib.figure import Figure

from handbook.plots import beams
from handbook.statics import Beam, Couple, Point, Uniform
from handbook.units import kgf, kN

BEAM = Beam([2, 6], "free", "fixed", stiffness=2e7)


def texts(ax):
    return {text.get_text() for text in ax.texts}


def test_loads_are_labelled_in_either_system():
    ax = Figure().subplots()
    beams.draw_beam(ax, BEAM, spans=True)
    loads = [Point(0, -500 * kgf), Couple(4, 200 * kgf), Uniform(300 * kgf, 2)]
    beams.draw_loads(ax, BEAM, loads, units="1914")
    assert texts(ax) >= {"2 m", "6 m", "500 kgf", "200 kgf·m", "300 kgf/m"}


@pytest.mark.parametrize(("effect", "inverted"), [("moment", True), ("shear", False)])
def test_a_diagram_marks_its_peaks_and_sags_down_the_page(effect, inverted):
    ax = Figure().subplots()
    beams.draw_diagram(ax, BEAM.solve(Point(0, 10 * kN)), effect)
    assert texts(ax) == {"moment": {"-20", "10"}, "shear": {"-10", "5"}}[effect]
    assert ax.yaxis_inverted() == inverted


@pytest.mark.parametrize("x", [0.5, 1.2, 2, 7])
def test_the_label_of_a_spread_load_keeps_clear_of_an_arrow(x):
    ax = Figure().subplots()
    beams.draw_beam(ax, BEAM)
    beams.draw_loads(ax, BEAM, [Point(x, 10 * kN), Uniform(3 * kN)])
    (text,) = [text for text in ax.texts if text.get_text() == "3 kN/m"]
    assert abs(text.get_position()[0] - x) > 1
