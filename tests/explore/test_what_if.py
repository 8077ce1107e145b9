import math
from typing import Annotated

import pytest
from numpy.typing import ArrayLike

import handbook
from handbook import InputError, cases, masonry, quantities as q, sweeps, what_if
from handbook.concrete import rules
from handbook.explore import Slider
from handbook.structures import footings
from handbook.units import deg, kN

PAD = {
    "column_side": 0.3,
    "allowable_pressure": 200e3,
    "limits": rules.Limits(concrete=5e6, steel=120e6),
}


def test_a_pair_is_a_range_a_list_a_choice_and_the_rest_is_fixed():
    live = handbook.what_if(lambda a, b, c: a * b + sum(c), a=(1, 2), b=[1, 3], c=(1, 2, 3))
    assert (live.widgets["a"].min, live.widgets["a"].max) == (1, 2)
    assert list(live.widgets) == ["a", "b"]
    live.move(a=2, b="3")
    assert live.message == "Result: 12."


def test_labels_and_units_come_from_the_declarations():
    live = what_if(
        footings.rankine_bearing, unit_weight=18e3, angle_of_repose=(0, 40 * deg), depth=(0, 2)
    )
    assert [w.description for w in live.widgets.values()] == ["Angle of repose (°)", "Depth (m)"]
    live.move(angle_of_repose=30, depth=1)
    assert live.message == "What the soil bears: 0.162 MPa."
    old = what_if(footings.pad, load=(2e5, 9e5), thickness=0.6, units="1914", **PAD)
    assert old.widgets["load"].description == "Load (kgf)"


def test_a_reader_may_declare_too():
    def moment(load: q.LineLoad, span: q.Span) -> Annotated[q.Moment, "at mid-span"]:
        return load * span**2 / 8

    assert what_if(moment, load=(5e3, 15e3), span=4).message == "At mid-span: 20 kN·m."


def test_it_says_where_passing_ends_along_the_slider_last_moved():
    live = what_if(footings.pad, load=(200 * kN, 900 * kN), thickness=(0.5, 1.5), **PAD)
    first = live.picture
    live.move(load=600)
    end = float(live.message.split("it passes for 200 to ")[1].split()[0])
    step = live.widgets["load"].step
    assert footings.pad(load=end * kN, thickness=1, **PAD)
    assert not footings.pad(load=(end + step) * kN, thickness=1, **PAD)
    live.move(load=900)
    live.widgets["thickness"].value = 0.5
    assert "Along thickness" in live.message
    assert "Fails" in live.message
    assert "Not checked" in live.message
    live.reset()
    assert live.picture == first


def test_a_list_of_loads_is_never_taken_for_a_choice_between_them():
    arch = masonry.Arch.circular(5, 0.6, 70 * deg, unit_weight=22e3)
    dead, axles = [masonry.SelfWeight(), masonry.Fill(0.5, 18e3)], [masonry.PointLoad(-2, 5e4)]
    live = what_if(masonry.collapse_load, arch=arch, dead=dead, live=[axles, 2 * axles])
    assert list(live.widgets) == ["live"]
    assert f"{masonry.collapse_load(arch, dead, axles).factor:.3g}" in live.message


def test_an_array_is_a_choice_unless_it_is_a_list_by_nature():
    def total(lengths: Annotated[ArrayLike, q.Length], stress: Annotated[ArrayLike, q.Stress]):
        return sum(lengths) * stress

    live = what_if(total, lengths=[1, 2], stress=[1, 2])
    assert (list(live.widgets), live.message) == (["stress"], "Result: 3.")


def test_a_refused_or_unlimited_point_is_a_gap_and_the_start_avoids_it():
    live = what_if(lambda x: 1 / x, x=(-1, 1))
    assert live.message == "Result: -1."
    live.move(x=0)
    assert "division by zero" in live.message
    assert what_if(lambda x: math.inf, x=(0, 1)).message == "Result: ∞."


def test_a_slip_of_units_reaches_the_reader():
    live = what_if(footings.rankine_bearing, unit_weight=18, angle_of_repose=0.5, depth=(1, 2))
    assert "Did you mean 18 * kN / m**3?" in live.message


def test_a_slider_of_ones_own_and_several_numbers():
    own = Slider("Span", 2, 10, value=4, step=1, unit="m")
    assert what_if(lambda x: {"a": x, "b": 2 * x}, x=own).message == "a: 4. b: 8."


@pytest.mark.parametrize(
    ("function", "inputs", "words"),
    [
        (lambda a: a, {"a": 1}, "Nothing varies"),
        (lambda a: a, {"a": (1, 1)}, "two different ends"),
        (lambda a: a, {"a": (1, math.nan)}, "a = nan"),
        (lambda span: span, {"spam": (1, 2)}, "Did you mean 'span'"),
        (lambda a, b: a, {"a": (1, 2)}, "b is missing"),
        (lambda a: "text", {"a": (1, 2)}, "expected a number"),
        (3, {"a": (1, 2)}, "expected a function or a case"),
    ],
)
def test_a_question_that_cannot_be_asked_is_refused(function, inputs, words):
    with pytest.raises(InputError, match=words):
        what_if(function, **inputs)


def test_a_sweep_can_follow_strength_behind_a_thin_cover():
    def pad(load):
        return footings.pad(load=load, thickness=0.7, cover=0.005, **PAD)

    loads = {"load": [2e5, 12e5]}
    assert list(sweeps.sweep(pad, loads).frame.utilisation) == pytest.approx([3, 3])
    assert list(sweeps.sweep(pad, loads, follow="detailing").frame.utilisation) == [3, 3]
    light, heavy = sweeps.sweep(pad, loads, follow="strength").frame.utilisation
    assert light <= 1 < heavy < 3


def test_a_case_opens_at_its_own_value_and_in_the_units_asked_for():
    case = cases.sample("teston").replace(axle=94.5 * kN)
    live = what_if(case, axle=(0, 400 * kN))
    assert live.message.startswith(case.assess().headline)
    live.move(axle=50)
    assert "potentially stable" in live.message
    live.reset()
    assert "certainly unstable" in live.message
    section = cases.sample("vault-section")
    assert "MPa" not in what_if(section, moment=(0, 9e4), units="1914").message


def test_a_point_where_a_readers_function_breaks_is_only_a_gap():
    assert what_if(lambda a: a**0.5, a=(-1, 3)).message == "Result: 1."
    assert what_if(lambda a: {1: 2, 2: 3}[round(a)], a=(1, 3)).message == "Result: 3."
    assert (
        what_if(lambda a: [a * k for k in range(50)], a=(1, 3)).message == "Least: 0. Greatest: 98."
    )
    with pytest.raises(InputError, match="give a list"):
        what_if(lambda n: sum(range(n)), n=(1, 4))
