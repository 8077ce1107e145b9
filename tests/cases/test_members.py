"""Beam, section and column cases away from their samples."""

import json
import math

import numpy as np
import pytest

from handbook import cases
from handbook.cli import main
from handbook.units import MPa, cm, kN

RIB = cases.sample("floor-beam")
PLAIN = cases.Case(
    "beam",
    spans=[3],
    live=13.5 * kN,
    width=0.2,
    height=0.35,
    concrete_limit=4.5 * MPa,
    steel_limit=120 * MPa,
    bars=[{"depth": 0.03, "area": 2.3 * cm**2}, {"depth": 0.29, "area": 12 * cm**2}],
)


def row(count, diameter, depth):
    return {"count": count, "diameter": f"{diameter} mm", "depth": f"{depth} cm"}


def test_rust_takes_girth_from_the_bond():
    bond = RIB.assess(steel_lost="5 %").checks["Bond"]
    assert (round(bond.demand / MPa, 3), bond.passes) == (0.447, False)


def test_a_beam_may_not_lift_off_a_support_unless_tied():
    bars = [row(4, 22, 41), row(4, 22, 4)]
    seesaw = RIB.replace(spans=[2, 1.8], right="free", bars=bars, bar_ends="hooked")
    found = seesaw.assess()
    assert [check.name for check in found.checks if not check] == ["Uplift"]
    assert found.governing.case == "live load on span 2, for x = 0.00 m"
    tied = seesaw.assess(supports="tied")
    assert tied.passes
    assert "the tie that must hold a support down" in tied.not_checked


def test_shear_keeps_its_name_under_any_load_and_wide_stirrups_count_for_nothing():
    assert all(RIB.assess(live=live * kN).checks["Shear"] for live in (0, 2, 5, 9))
    wide = RIB.assess(stirrup_spacing="40 cm", stirrup_diameter="16 mm").checks
    assert not wide["Shear"]
    assert not wide["Spacing"]


def test_two_thick_bars_slip():
    assert RIB.assess().passes
    found = RIB.assess(bars=[row(2, 32, 41)])
    assert (found.governing.name, round(found.utilisation, 2)) == ("Bond", 1.36)


def test_bond_over_a_support_is_that_of_the_top_bars():
    found = RIB.assess(spans=[3], left="fixed", right="free", bars=[row(3, 25, 4)])
    case = found.case.model
    by_hand = 3 * (1200 * 9.80665 + case.own_weight) / (3 * math.pi * 0.025 * 0.85 * 0.41)
    assert found.checks["Bond"].demand == pytest.approx(by_hand, rel=0.03)


@pytest.mark.parametrize(
    ("bars", "failing"),
    [
        ([row(12, 32, 44.5)], {"Cover", "Row of bars"}),
        ([row(3, 22, 41), row(3, 20, 40)], {"Row of bars"}),
        ([row(3, 22, 41), row(3, 20, 36)], set()),
        ([row(4, 22, 41), row(12, 12, 3)], set()),
        ([{"area": "96 cm2", "depth": "43 cm"}], {"Cover"}),
    ],
)
def test_bars_must_fit_a_beam_and_a_section(bars, failing):
    kept = {k: v for k, v in RIB.values.items() if k.endswith(("width", "ness", "height", "limit"))}
    section = cases.Case("section", shape="tee", moment=50 * kN, bars=bars, **kept)
    for found in (RIB.assess(bars=bars), section.assess()):
        assert {check.name for check in found.checks if not check} == failing


def test_close_stirrups_do_not_save_the_web():
    found = RIB.assess(spans=[1.2], live="20 t/m", stirrup_diameter="12 mm", stirrup_spacing="5 cm")
    assert found.checks["Shear"]
    assert not found.checks["Web crushing"]


@pytest.mark.parametrize("case", [PLAIN, RIB], ids=["with top bars", "without"])
@pytest.mark.parametrize("tip", [0.005, 0.04, 0.06, 0.1])
def test_a_short_overhang_hardly_changes_the_shear(case, tip):
    simple = case.assess().checks["Shear"]
    span = case.values["spans"][0]
    for ends in ({"spans": [span, tip], "right": "free"}, {"spans": [tip, span], "left": "free"}):
        overhung = case.assess(**ends).checks["Shear"]
        assert (overhung.demand, overhung.limit) == pytest.approx(
            (simple.demand, simple.limit), rel=0.005
        )


def test_a_hogging_too_small_to_crack_hides_no_shear():
    found = RIB.assess(spans=[5.5, 0.8], right="free", bars=[row(4, 22, 41), row(2, 12, 4)])
    envelope = found.case.model.envelope
    assert found.checks["Shear"].demand == pytest.approx(-envelope.least("shear").value)


def test_a_short_span_works_with_less_flange():
    short, narrow = (
        RIB.assess(spans=[1.5], unit_weight=0),
        RIB.assess(spans=[1.5], unit_weight=0, flange_width=0.5),
    )
    assert short.checks["Concrete, sagging"].demand == pytest.approx(
        narrow.checks["Concrete, sagging"].demand
    )
    assert "500 mm of the flange" in short.assumptions[-1]


@pytest.mark.parametrize("seed", range(3))
def test_more_load_never_helps_and_a_little_more_changes_little(seed):
    rng = np.random.default_rng(seed)
    spans = list(5.5 * 5 ** rng.uniform(-1, 1) * rng.uniform(0.5, 1, 1 + seed % 3))
    case = RIB.replace(spans=spans, bars=[row(4, 22, 41), row(3, 16, 4)])
    live = 10 * kN * 5 ** rng.uniform(-1, 1)
    low, near, high = (case.assess(live=k * live).checks for k in (1, 1.01, 2))
    assert low.utilisation <= near.utilisation <= min(1.02 * low.utilisation, high.utilisation)


@pytest.mark.parametrize(
    ("name", "named"),
    [("floor-beam", "deflection"), ("vault-section", "buckling"), ("warehouse-column", "sway")],
)
def test_assess_names_what_it_left_out(name, named, tmp_path, capsys):
    main(["assess", name, "--report", str(tmp_path / "note.html")])
    for text in (capsys.readouterr().out, (tmp_path / "note.html").read_text(encoding="utf-8")):
        assert named in text.partition("Not checked: ")[2].partition(".")[0]
    main(["assess", name, "--json"])
    assert named in " ".join(json.loads(capsys.readouterr().out)["not_checked"])


def test_hooks_waive_the_check_on_bond():
    beam = cases.sample("floor-beam").replace(bars=[{"count": 2, "diameter": 0.032, "depth": 0.41}])
    assert beam.assess().governing.name == "Bond"
    hooked = beam.assess(bar_ends="hooked")
    assert hooked.passes
    assert "hooks" in hooked.not_checked[0]


def test_a_thin_flange_is_crushed_beside_the_web():
    found = cases.sample("floor-beam").assess(flange_thickness=0.03, flange_width=1.8)
    assert [check.name for check in found.checks if not check] == ["Flange crushing"]
    flow = found.checks["Web crushing"].demand * 0.2
    assert found.governing.demand == pytest.approx(flow * 0.8 / 1.8 / 0.03)
