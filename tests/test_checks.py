import math

import pytest

from handbook import InputError
from handbook.checks import Check, Checks


@pytest.mark.parametrize(
    ("demand", "limit", "at_least", "utilisation", "verdict"),
    [
        (3, 4, False, 0.75, "passes"),
        (5, 4, False, 1.25, "fails"),
        (5, 4, True, 0.8, "passes"),
        (2, 4, True, 2, "fails"),
        (0, 4, True, math.inf, "fails"),
        (1, 0, False, math.inf, "fails"),
        (0, 0, False, 0, "passes"),
        (0.1 + 0.2, 0.3, False, 1, "passes"),
    ],
)
def test_above_one_always_means_failure(demand, limit, at_least, utilisation, verdict):
    check = Check("Test", demand, limit, at_least=at_least)
    assert check.utilisation == pytest.approx(utilisation)
    assert check.verdict == verdict
    assert bool(check) == (verdict == "passes")
    assert verdict in str(check)


def test_a_narrow_failure_does_not_show_as_100_percent():
    assert "over 100 %" in str(Check("Test", 1.0001, 1))


def test_a_group_is_governed_by_its_worst_check():
    steel = Check("Steel", 98.0665e6, 120e6, kind="stress")
    cover = Check("Cover", 0.01, 0.015, kind="size", at_least=True)
    group = Checks("Beam", [steel, cover])
    assert (group.governing, group["Steel"], list(group)) == (cover, steel, [steel, cover])
    assert not group
    assert group.utilisation == pytest.approx(1.5)
    assert "1,000 kgf/cm²" in repr(group.show("1914"))
    assert "≥ 15 mm" in str(group)


@pytest.mark.parametrize(
    "build",
    [
        lambda: Check("Test", -1, 1),
        lambda: Check("Test", math.nan, 1),
        lambda: Check("Test", 1, 1, kind="stres"),
        lambda: Checks("Beam", []),
        lambda: Checks("Beam", [Check("Test", 1, 1)] * 2),
        lambda: Checks("Beam", [Check("Test", 1, 1)])["Other"],
    ],
)
def test_refusals(build):
    with pytest.raises(InputError):
        build()


def test_a_verdict_names_what_it_left_out():
    checks = Checks("Slab", [Check("Steel", 1, 2)], ["fire", "deflection"])
    assert checks.not_checked == ("fire", "deflection")
    assert str(checks).endswith("Not checked: fire; deflection.")
    assert "Not checked: fire; deflection." in checks._repr_mimebundle_()["text/html"]
    assert "Not checked" in str(checks["Steel"])


def test_a_comparison_shows_the_digits_that_decide():
    assert Check("Bond", 440_900, 441_300, kind="stress").compared(digits=3) == (
        "0.4409 MPa",
        "0.4413 MPa",
    )
    assert Check("Bond", 1.000001, 1).compared() == ("1.000001", "1")
    assert Check("Bond", 1 + 1e-12, 1).compared() == ("1", "1")
    assert Check("Bond", 0, 0).compared() == ("0", "0")


def test_a_whole_inherits_the_checks_and_the_omissions_of_its_parts():
    raft = Checks("Raft", [Check("Punching", 3, 2)], ["settlement"])
    tower = Checks("Tower", [Check("Sway", 1, 2)], ["frost"]).including({"Raft": raft})
    assert tower.governing.name == "Raft: punching"
    assert tower.not_checked == ("frost", "settlement")
