"""Bad input, arches that cannot stand, and a solver that goes wrong."""

import dataclasses
import math

import numpy as np
import pint
import pytest

from handbook import InputError, SolverError, UnitWarning, masonry
from handbook.masonry import Arch
from handbook.masonry.analysis import cones as _cones
from handbook.units import MPa, deg, kN

WEIGHT = [masonry.SelfWeight()]


def arch(**changes):
    given = {"radius": 5, "thickness": 0.6, "half_angle": 70 * deg, "unit_weight": 22 * kN}
    return Arch.circular(**given | changes)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"radius": -5}, "radius = -5: expected a number greater than zero"),
        ({"thickness": math.nan}, "thickness = nan: expected a finite number"),
        ({"thickness": (0.5, 0)}, r"thickness\[1\] = 0"),
        ({"thickness": "60 cm"}, "thickness = '60 cm': expected a number"),
        ({"radius": pint.Quantity(500, "cm")}, "radius = .* carries its own units"),
        ({"half_angle": 35}, r"half_angle = 35 rad.*35 \* deg"),
        ({"voussoirs": 10**9}, "voussoirs = 1000000000: expected .*20,000 joints"),
        ({"voussoirs": 4.5}, "voussoirs = 4.5: expected a whole number"),
        ({"strength": [5 * MPa] * 3}, "strength has shape .* 41, one for each joint"),
        ({"strength": 0}, "strength = 0"),
        ({"friction": 35}, r"friction = 35: expected tan φ"),
    ],
)
def test_a_bad_arch(changes, message):
    with pytest.raises(InputError, match=message):
        arch(**changes)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"strength": 45}, r"strength = 45 is read as 45 Pa.*45 \* MPa"),
        ({"unit_weight": 22}, r"22 \* kN / m\*\*3"),
        ({"thickness": 60}, r"thickness = 60 .*60 \* cm"),
    ],
)
def test_a_unit_slip_is_pointed_out_on_the_callers_line(changes, message):
    with pytest.warns(UnitWarning, match=message) as caught:
        arch(**changes)
    assert caught[0].filename == __file__


def test_bad_joints():
    inner, outer = arch(voussoirs=6).intrados, arch(voussoirs=6).extrados
    order = [0, 1, 3, 2, 4, 5, 6]
    many = np.zeros((20_001, 2))
    for intrados, extrados, message in [
        (inner, outer[order], "crossed"),
        (inner[order], outer[order], "out of order"),
        (inner[[0, 1, 1, 2]], outer[[0, 1, 1, 2]], "repeated"),
        (outer, inner, "swapped"),
        (inner, inner, r"distance from intrados to extrados\[0\] = 0"),
        (inner, outer[1:], "extrados has 6 points: expected 7"),
        (inner.T, outer.T, r"intrados has shape \(2, 7\)"),
        (many, many, "20,001 points: expected at most 20,000"),
    ]:
        with pytest.raises(InputError, match=message):
            Arch.from_joints(intrados, extrados, unit_weight=22 * kN)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Arch.pointed(10, 4, 0.5, unit_weight=22 * kN), "rise = 4 .* at least 5 m"),
        (
            lambda: Arch.three_centred(10, 1, 0.5, unit_weight=22 * kN),
            "rise = 1: .* more than 1.34",
        ),
        (lambda: arch().on_piers(3, 0.2), "thickness = 0.2 for the piers"),
        (lambda: arch().thickened(40), "factor = 40"),
        (lambda: masonry.StripLoad(2, 1, kN), "end = 1: expected more than start = 2"),
        (lambda: masonry.thrust_range(arch(), [masonry.PointLoad(6, kN)]), "x = 6 .* off the arch"),
        (
            lambda: masonry.thrust_range(arch(), [masonry.StripLoad(-9, 0, kN)]),
            "start = -9 .* 5.2623",
        ),
        (lambda: masonry.collapse_load(arch(), WEIGHT, [100]), r"live\[0\] = 100"),
        (lambda: masonry.search_internal_lines(arch(), WEIGHT), "finite strength"),
    ],
)
def test_other_refusals(call, message):
    with pytest.raises(InputError, match=message):
        call()


@pytest.mark.parametrize("strength", [5 * MPa, math.inf])
def test_an_arch_that_cannot_stand_says_so(strength):
    thin = arch(thickness=0.2, half_angle=90 * deg, strength=strength)
    lines = masonry.thrust_range(thin, WEIGHT)
    assert (lines.exists, lines.minimum, lines.maximum) == (False, None, None)
    for result in (
        masonry.rupture_coefficient(thin, WEIGHT),
        masonry.collapse_load(thin, WEIGHT, [masonry.PointLoad(0, kN)]),
    ):
        assert (result.factor, result.line, result.verdict) == (0, None, "certainly unstable")
        assert "no thrust line" in str(result)
    assert masonry.minimum_thickness(thin, WEIGHT).geometric_factor < 1


def test_a_live_load_that_would_steady_the_arch_does_not_count():
    dead, relief = [*WEIGHT, masonry.PointLoad(-2, 300 * kN)], masonry.PointLoad(-2, -300 * kN)
    assert masonry.thrust_range(arch(), [*dead, relief]).exists
    assert masonry.collapse_load(arch(), dead, [relief]).factor == 0


def test_no_thickness_cures_too_little_friction():
    result = masonry.minimum_thickness(arch(half_angle=90 * deg, friction=0.1), WEIGHT)
    assert (result.thickness, result.geometric_factor, result.arch) == (math.inf, 0, None)
    assert result.sliding_governs


def test_results_never_say_safe_and_show_in_either_system():
    result = masonry.thrust_range(arch(), WEIGHT)
    assert result.verdict == "potentially stable"
    assert "safe" not in str(result)
    assert " kgf" in repr(result.show("1914"))


@pytest.mark.parametrize(
    "spoil",
    [
        lambda found: {"status": "MaxIterations"},
        lambda found: {"x": found.x * 1.05},
        lambda found: {"x": found.x * math.nan},
        lambda found: {"status": "PrimalInfeasible"},
    ],
)
@pytest.mark.parametrize(
    "question",
    [
        lambda bridge: masonry.rupture_coefficient(bridge, WEIGHT),
        lambda bridge: masonry.collapse_load(bridge, WEIGHT, [masonry.PointLoad(-2, kN)]),
        lambda bridge: masonry.thrust_range(bridge, WEIGHT),
        lambda bridge: masonry.minimum_thickness(bridge, WEIGHT),
    ],
)
def test_a_solver_failure_is_never_an_answer(monkeypatch, spoil, question):
    solve = _cones.solve_whole

    def faulty(*arguments):
        found = solve(*arguments)
        return dataclasses.replace(found, **spoil(found))

    monkeypatch.setattr(_cones, "solve_whole", faulty)
    with pytest.raises(SolverError):
        question(arch(strength=5 * MPa))


def with_defect(strength):
    defect = masonry.builders.Defect(-1, 1, strength=strength)
    return masonry.builders.viaduct([arch().with_strength(5e6)], defects=[defect])


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: arch().with_friction(6), "friction = 6 is read as tan φ"),
        (lambda: masonry.criteria.PlaneStress(1).failures(5e6, friction=6), "81°"),
        (lambda: masonry.Fill(0.5, 177), "unit_weight = 177 "),
        (lambda: masonry.Fill(0.5, 1800), "unit_weight = 1800 "),
        (lambda: masonry.Arch.circular(5, 1, unit_weight=2200), "unit_weight = 2200 "),
        (lambda: with_defect(2e9), "does no harm"),
    ],
)
def test_values_that_no_masonry_has_are_warned_of(call, words):
    with pytest.warns(UnitWarning, match=words) as caught:
        call()
    assert caught[0].filename == __file__
