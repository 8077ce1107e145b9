from dataclasses import replace

import pytest

from handbook import InputError
from handbook.concrete import estimates
from handbook.concrete.estimates import Estimate, Line

LINES = [Line("Concrete", 10, "m³", materials=40, hours=10), Line("Forms", 50, "m²", hours=5)]
JOB = Estimate(LINES)


@pytest.mark.parametrize(
    ("task", "hours"),
    [("mixing by hand", 3.75), ("render 3 mm", 0.5), ("forms, beams both ways", 7.5)],
)
def test_hours_are_prices_over_the_wage(task, hours):
    assert estimates.hours(task) == pytest.approx(hours)


def test_every_task_has_hours():
    assert min(map(estimates.hours, estimates.tasks())) > 0


def test_the_price_pays_for_everything_and_leaves_the_profit():
    assert (JOB.materials, JOB.hours, JOB.direct_cost) == pytest.approx((400, 350, 680))
    assert JOB.price - 680 * 1.18 - 0.03 * JOB.price == pytest.approx(0.10 * JOB.price)
    assert JOB.outcome() == pytest.approx(0.10 * JOB.price)


def test_an_overrun_leaves_nothing_when_the_price_is_that_of_a_job_without_profit():
    times = 1 + 680 * (0.97 / 0.87 - 1) / 280
    assert replace(JOB, wage=0.8 * times, profit=0).price == pytest.approx(JOB.price)
    assert JOB.outcome(labour=times) == pytest.approx(0, abs=1e-9)
    assert JOB.outcome() - JOB.outcome(materials=1.1) == pytest.approx(40 * 1.18)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: estimates.hours("mixing by hands"), "mixing by hand"),
        (lambda: Line("Steel", -1, "kg"), "quantity = -1"),
        (lambda: Estimate([]), "empty"),
        (lambda: Estimate(LINES, overheads=18), "10 % is 0.1"),
        (lambda: Estimate(LINES, design=0.5, profit=0.5), "whole price"),
    ],
)
def test_refusals(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
