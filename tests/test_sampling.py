import json
import math

import matplotlib.pyplot as plt
import pytest
from scipy import stats

from handbook import InputError, cases, sweeps
from handbook.checks import Check


def bar(load, strength, colour=0):
    return Check("Stress", load, strength)


def test_the_share_that_fails_is_that_of_the_closed_form():
    found = sweeps.sample(
        bar,
        {"load": stats.norm(10, 1), "strength": stats.norm(13, 2), "colour": (0, 1)},
        points=2000,
    )
    exact = stats.norm.cdf(-3 / math.sqrt(5))
    assert found.interval[0] < exact < found.interval[1] < exact + 0.03
    assert found.share_failing == (found.frame.utilisation > 1).mean()
    assert list(found.influence) == ["strength", "load", "colour"]
    assert found.influence["strength"] < -0.8
    assert found.spread[1] == pytest.approx(10 / 13, abs=0.01)
    json.dumps(found.to_dict(), allow_nan=False)
    plt.close(found.plot().figure)


def test_a_seed_gives_the_same_points():
    first, again, other = (
        sweeps.sample(bar, {"load": (1, 2), "strength": (1, 2)}, points=20, seed=seed).frame
        for seed in (1, 1, 2)
    )
    assert first.equals(again)
    assert not first.equals(other)


def test_no_failure_is_not_certainty_and_a_refusal_is_no_pass():
    safe = sweeps.sample(bar, {"load": (1, 2), "strength": (3, 4)}, points=100)
    assert safe.interval == pytest.approx((0, 1 - 0.025 ** (1 / 100)))
    doubtful = sweeps.sample(bar, {"load": (-1, 1), "strength": (3, 4)}, points=100)
    assert (doubtful.refused, doubtful.share_failing) == (50, 0.5)
    assert "50 gave no result, and count as failing" in str(doubtful)


def test_a_factor_fails_below_one_and_a_plain_number_only_at_a_limit():
    assert sweeps.sample(lambda x: {"factor": x}, {"x": (0, 4)}).share_failing == 0.25
    assert sweeps.sample(lambda x: x, {"x": (0, 4)}).share_failing is None
    assert sweeps.sample(lambda x: x, {"x": (0, 4)}, limit=1).share_failing == 0.75


@pytest.mark.parametrize("given", [3, (2, 1), (1, 2, 3), "wide", stats.norm(1, -1)])
def test_what_is_no_range_is_refused_by_name(given):
    with pytest.raises(InputError, match="load"):
        sweeps.sample(lambda load: load, {"load": given})


def test_a_case_is_sampled_and_its_counts_stay_whole():
    found = sweeps.sample(cases.sample("floor-beam"), {"stirrup_legs": (2, 4)}, points=12)
    assert found.frame.stirrup_legs.value_counts().to_dict() == {2: 4, 3: 4, 4: 4}
