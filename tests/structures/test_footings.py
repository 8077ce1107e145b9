import math

import numpy as np
import pytest

from handbook import InputError
from handbook.concrete.rules import Limits
from handbook.structures import footings

LIMITS = Limits(concrete=4.5e6, steel=120e6)
SITE = {"allowable_pressure": 200e3, "limits": LIMITS}


def test_rankine_bearing_is_nine_times_the_surcharge_at_thirty_degrees_and_once_in_a_liquid():
    for angle, ratio in ((math.pi / 6, 9), (0, 1)):
        found = footings.rankine_bearing(unit_weight=16e3, angle_of_repose=angle, depth=2)
        assert found == pytest.approx(ratio * 32e3)
    with pytest.raises(InputError, match="deg"):
        footings.rankine_bearing(unit_weight=16e3, angle_of_repose=30, depth=2)


def test_a_strip_balances_its_wall():
    found = footings.strip(line_load=300e3, wall_thickness=0.4, thickness=0.4, **SITE)
    assert found.length == pytest.approx(1.6)
    assert found.net_pressure * found.length == pytest.approx(300e3)
    assert found.moment == pytest.approx(187.5e3 * 0.6 * 0.3)
    assert found.checks


def test_pad_moments_match_a_sum_over_the_base():
    x, y = np.meshgrid(*[(np.arange(1000) + 0.5) / 500 - 1] * 2)
    turning = 1e6 / x.size * np.maximum(x - 0.2, 0) / 2
    found = footings.pad_moments(load=1e6, side=2, column_side=0.4)
    assert found.whole_section == pytest.approx(turning.sum(), rel=1e-4)
    assert found.trapezium == pytest.approx(turning[abs(y) < x].sum(), rel=3e-3)
    assert found.slab_analogy == pytest.approx(1e6 / 24)


def test_a_pad_balances_its_column_and_a_thin_one_punches():
    thick, thin = (footings.pad(load=1e6, column_side=0.5, thickness=t, **SITE) for t in (0.7, 0.4))
    assert thick.net_pressure * thick.length * thick.width == pytest.approx(1e6)
    assert thick.checks
    assert not thin.checks["Punching"]
    assert "punching" in str(thin)


def test_ground_too_weak_for_the_footing_itself():
    with pytest.raises(InputError, match="own weight"):
        footings.pad(load=1e6, column_side=0.5, thickness=1, allowable_pressure=2e4, limits=LIMITS)


def test_a_combined_footing_returns_its_column_loads():
    layout = {"spacing": 4, "edge_distance": 0.25, "thickness": 0.9, **SITE}
    found = footings.combined(outer_load=600e3, inner_load=1e6, **layout)
    assert found.response.reactions == pytest.approx([-600e3, -1e6])
    assert found.moment == pytest.approx(600e3 * 0.25 - 600e3**2 / (2 * 1.6e6 / 5.5))
    assert found.design.top.area > found.design.bottom.area
    with pytest.raises(InputError, match="short of the inner column"):
        footings.combined(outer_load=1e6, inner_load=600e3, **layout)
