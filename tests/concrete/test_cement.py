from dataclasses import asdict, replace

import pytest

from handbook import InputError, UnitWarning, printed
from handbook.checks import Checks
from handbook.concrete.cement import SPECIFICATIONS, Certificate, acceptance, briquette_strength
from handbook.units import cm, kgf, mm

K = kgf / cm**2
GOOD = Certificate(
    silica=0.23, alumina=0.07, lime=0.63, magnesia=0.015, sulphuric_acid=0.012, sulphides=False,
    residue_4900=0.28, residue_324=0.005, bulk_density=1240, initial_set_hours=1.5,
    final_set_hours=6, neat_7_days=28 * K, neat_28_days=38 * K, mortar_7_days=10 * K,
    mortar_28_days=16 * K, pats_swollen=False, needle_spread=3 * mm,
)  # fmt: skip


def broken(**changes):
    return [c.name for c in acceptance(replace(GOOD, **changes), "portland-sea") if not c]


def test_a_good_cement_passes():
    checks = acceptance(GOOD, "portland-sea")
    assert isinstance(checks, Checks)
    assert checks.passes


@pytest.mark.parametrize("field", [k for k, v in asdict(GOOD).items() if v is not None])
def test_any_missing_result_fails_and_is_named(field):
    checks = acceptance(replace(GOOD, **{field: None}), "portland-sea")
    assert not checks
    assert {c.verdict for c in checks if not c} == {"not reported"}
    assert "Not reported" in str(checks)


@pytest.mark.parametrize("specification", SPECIFICATIONS)
def test_every_printed_limit_is_a_clause_that_a_blank_certificate_fails(specification):
    grid = printed.load("magny", "table-cement-limits").grid()
    count = sum(column == specification for _, _, column in grid)
    assert [c.verdict for c in acceptance(Certificate(), specification)] == ["not reported"] * count


@pytest.mark.parametrize(
    ("field", "on_limit", "beyond", "name"),
    [
        ("sulphuric_acid", 0.015, 0.016, "Sulphuric acid"),
        ("lime", 0.30 / 0.45 - 0.015, 0.655, "Hydraulic index"),
        ("sulphides", False, True, "Sulphides"),
        ("bulk_density", 1200, 1199, "Bulk density"),
        ("initial_set_hours", 20 / 60, 19 / 60, "Initial set, earliest"),
        ("final_set_hours", 3, 2.9, "Final set, earliest"),
        ("final_set_hours", 12, 12.1, "Final set, latest"),
        ("neat_7_days", 36 * K, 37 * K, "Neat gain"),
        ("mortar_7_days", 14 * K, 20 * K, "Mortar gain"),
        ("needle_spread", 5 * mm, 5.1 * mm, "Needle spread"),
    ],
)
def test_each_limit_bites_just_beyond_its_value(field, on_limit, beyond, name):
    assert broken(**{field: on_limit}) == []
    assert broken(**{field: beyond}) == [name]


def test_strict_limits_refuse_a_tie():
    lime = acceptance(Certificate(alumina=0.02, silica=0.2, bulk_density=700), "lime-sea")
    assert [lime[n].verdict for n in ("Alumina", "Combined silica", "Bulk density")] == [
        "fails"
    ] * 3
    assert not acceptance(replace(GOOD, mortar_7_days=16 * K), "grappier")["Mortar gain"]
    assert acceptance(replace(GOOD, mortar_7_days=15.9 * K), "grappier")["Mortar gain"]


def test_articles_follow_each_type():
    articles = [acceptance(GOOD, s)["Needle spread"].article for s in SPECIFICATIONS[:4]]
    assert articles == ["type 1, art. 10", "type 2, art. 9", "type 3, art. 10", "type 4, art. 8"]


def test_the_doubtful_density_is_flagged_and_can_be_replaced():
    density = acceptance(GOOD, "portland")["Bulk density"]
    assert not density
    assert "doubtful" in density.article
    assert acceptance(GOOD, "portland", limits={"Bulk density": 1100})["Bulk density"]
    with pytest.raises(InputError, match="Did you mean 'Bulk density'"):
        acceptance(GOOD, "portland", limits={"bulk density": 1100})


def test_only_lime_and_grappier_are_excused_the_analysis():
    assert not any(
        "art. 4" in c.article for c in acceptance(GOOD, "grappier", analysis_waived=True)
    )
    with pytest.raises(InputError, match="only lime"):
        acceptance(GOOD, "portland", analysis_waived=True)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"magnesia": 1.5}, "percent"),
        ({"magnesia": 0.8}, "adds up"),
        ({"bulk_density": 1.2}, "grams a litre"),
        ({"sulphides": "no"}, "True or False"),
        ({"neat_7_days": float("nan")}, "finite"),
        ({"initial_set_hours": 45}, "final_set_hours"),
        ({"residue_324": 0.5}, "residue_4900"),
    ],
)
def test_impossible_results_are_refused(changes, message):
    with pytest.raises(InputError, match=message):
        replace(GOOD, **changes)


def test_briquettes():
    assert briquette_strength([n * K for n in (9, 1, 12, 10, 2, 13)]) == pytest.approx(11 * K)
    with pytest.raises(InputError, match="six"):
        briquette_strength([K] * 5)
    with pytest.warns(UnitWarning):
        briquette_strength([10] * 6)


def test_an_acceptance_names_what_it_leaves_out():
    report = acceptance(Certificate(), "lime-sea", analysis_waived=True)
    assert "Not checked: the chemical analysis" in str(report.show())
    assert "the chemical analysis" not in acceptance(Certificate(), "lime-sea").not_checked
