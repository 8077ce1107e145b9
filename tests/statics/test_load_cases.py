import numpy as np
import pytest

from handbook import InputError
from handbook.checks import Check, Checks
from handbook.statics import load_cases

WIND = {"wind from the left": 3.0, "wind from the right": -4.0}
SNOW = {"snow": 2.0}


def test_alternatives_exclude_one_another_and_any_action_may_be_absent():
    assert load_cases.combinations(WIND, SNOW) == {
        "permanent loads alone": [],
        "snow": [2],
        "wind from the left": [3],
        "wind from the left + snow": [3, 2],
        "wind from the right": [-4],
        "wind from the right + snow": [-4, 2],
    }


def test_each_check_names_the_case_that_governs_it():
    def check(loads):
        push = 1 + sum(loads)
        return [Check("Push", max(push, 0), 5), Check("Pull", max(-push, 0), 5)]

    push, pull = load_cases.envelope(check, WIND, SNOW)
    assert (push.demand, push.case) == (6, "wind from the left + snow")
    assert (pull.demand, pull.case) == (3, "wind from the right")
    assert "wind from the left + snow" in str(Checks("Post", [push, pull]))


@pytest.mark.parametrize("seed", range(20))
def test_superposition_agrees_with_trying_every_case(seed):
    random = np.random.default_rng(seed)
    permanent = random.normal(size=5)
    actions = [{f"{a}{b}": random.normal(size=5) for b in range(a)} for a in range(4)]
    totals = {
        name: permanent + sum(loads) for name, loads in load_cases.combinations(*actions).items()
    }
    least, greatest = load_cases.extremes(permanent, *actions)
    assert least == pytest.approx(np.min(list(totals.values()), axis=0))
    assert greatest == pytest.approx(np.max(list(totals.values()), axis=0))
    effect, case = load_cases.worst_case(permanent, *actions)
    assert case == max(totals, key=lambda name: abs(totals[name]).max())
    assert effect == pytest.approx(max(totals[case], key=abs))


def test_the_extreme_cases_reach_the_bounds_of_every_effect():
    random = np.random.default_rng(0)
    influence = random.normal(size=(4, 6))
    actions = [{f"{a}{b}": random.normal(size=4) for b in range(a)} for a in range(5)]
    every = load_cases.combinations(*actions)
    found = load_cases.extreme_cases(influence, *actions)
    assert len(found) <= 13 < len(every)
    for name, loads in found.items():
        assert loads == pytest.approx(sum(every[name], np.zeros(4)))
    effects = np.array([sum(loads, np.zeros(4)) for loads in every.values()]) @ influence
    reached = np.array(list(found.values())) @ influence
    assert reached.min(axis=0) == pytest.approx(effects.min(axis=0))
    assert reached.max(axis=0) == pytest.approx(effects.max(axis=0))


def test_one_effect_needs_no_array():
    assert load_cases.worst_case(-1.0, WIND, SNOW) == (-5, "wind from the right")


def test_names_that_clash_and_too_many_cases_are_refused():
    with pytest.raises(InputError, match="a different name"):
        load_cases.combinations(SNOW, SNOW)
    with pytest.raises(InputError, match="1,048,576 load cases"):
        load_cases.combinations(*({f"span {k}": 1} for k in range(20)))
