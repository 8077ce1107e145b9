import pytest
from structuralcodes.codes import ec2_2004

from handbook import InputError
from handbook.concrete import hardening
from handbook.units import MPa, cm, kgf

KGF_CM2 = kgf / cm**2


def test_the_geometric_mean_of_two_ages_has_the_mean_strength():
    assert hardening.portland().strength(14) == pytest.approx(335 * KGF_CM2)


def test_the_unreadable_cell_is_bridged():
    assert 550 < hardening.portland("air").strength(365) / KGF_CM2 < 620


def test_mortars_leave_out_the_neat_binder():
    slag = hardening.mortar("slag cement")
    assert slag.ages == (7, 28)
    assert slag.strengths == pytest.approx([150 * KGF_CM2, 200 * KGF_CM2])


def test_a_forecast_passes_through_its_test_and_keeps_its_shape():
    forecast = hardening.portland().through(days=10, strength=9 * MPa)
    assert forecast.strength(10) == pytest.approx(9 * MPa)
    assert forecast.share(7) == pytest.approx(0.5)


def test_the_first_month_is_like_a_slow_modern_cement():
    record = hardening.portland()
    slow = ec2_2004.beta_cc(7, ec2_2004.s_time_development("S"))
    assert record.strength(7) / record.strength(28) == pytest.approx(slow, abs=0.02)


def test_concrete_gains_as_the_commission_found_and_later_than_neat_cement():
    record = hardening.concrete()
    assert [record.share(day) for day in (7, 28, 90, 365)] == pytest.approx([0.33, 0.66, 1, 1.5])
    assert record.strength(28) == pytest.approx(107 * KGF_CM2, rel=0.02)  # table 31
    assert all(record.share(day) < hardening.portland("air").share(day) for day in range(7, 90))


@pytest.mark.parametrize(("call", "message"), [
    (lambda: hardening.portland().strength(3), "ages tested"),
    (lambda: hardening.portland("oil"), "kept_in"),
    (lambda: hardening.mortar("quick cement"), "tension"),
    (lambda: hardening.mortar("plaster"), "binder"),
    (lambda: hardening.mortar("slag cement").share(7), "needs 90 days"),
    (lambda: hardening.mortar("lime no. 1").through(days=7, strength=MPa), "at 7 days"),
    (lambda: hardening.Record([28, 7], [MPa, MPa]), "rising"),
    (lambda: hardening.Record([7, 28], [MPa]), "one an age"),
])  # fmt: skip
def test_refusals(call, message):
    with pytest.raises(InputError, match=message):
        call()
