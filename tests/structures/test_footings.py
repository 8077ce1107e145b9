import math
import re

import numpy as np
import pytest

from handbook import InputError
from handbook.concrete.rules import Limits
from handbook.structures import footings
from handbook.units import kgf_cm2, tf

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


def test_a_wide_combined_footing_bends_across():
    found = footings.combined(
        outer_load=60 * tf,
        inner_load=70 * tf,
        spacing=2,
        edge_distance=0.25,
        thickness=0.9,
        allowable_pressure=0.8 * kgf_cm2,
        limits=Limits(concrete=45 * kgf_cm2, steel=1200 * kgf_cm2),
    )
    assert found.cross_moment == pytest.approx(130 * tf / 8.55 * 4.025**2 / 2)
    assert not found.checks["Bending across"]
    assert "no bars will do" in str(found)


def test_an_edge_column_punches_on_three_sides():
    found = footings.combined(
        outer_load=6e5, inner_load=7e5, spacing=3, edge_distance=0.2, thickness=0.55, **SITE
    )
    half = (0.4 + found.design.depth) / 2
    pushed = 6e5 - found.net_pressure * (0.2 + half) * 2 * half
    stress = pushed / ((0.4 + 4 * half) * found.design.lever_arm)
    assert found.checks["Punching"].demand == pytest.approx(stress)
    assert not found.checks["Punching"]


def test_a_thin_column_or_wall_crushes_its_footing():
    site = {"thickness": 1.5, "allowable_pressure": 400e3, "limits": LIMITS}
    bearing = footings.pad(load=3e6, column_side=0.3, **site).checks["Bearing"]
    assert (bearing.demand, bearing.limit) == pytest.approx((3e6 / 0.09, 9e6))
    assert not footings.strip(line_load=1.2e6, wall_thickness=0.1, **site).checks["Bearing"]


@pytest.mark.parametrize(("load", "ground"), [(3e6, 1.5e5), (4e6, 2e5), (1e6, 1e5)])
def test_the_thickness_that_a_refusal_advises_works(load, ground):
    given = {"load": load, "column_side": 0.7, "allowable_pressure": ground, "limits": LIMITS}
    with pytest.raises(InputError, match="Enlarge the thickness") as refusal:
        footings.pad(thickness=0.25, **given)
    advised = int(re.search(r"to (\d+) cm", str(refusal.value))[1])
    assert footings.pad(thickness=advised / 100, **given).checks


def test_an_eccentric_pad_has_the_moment_of_its_trapezium():
    given = {"load": 1e6, "column_side": 0.7, "thickness": 0.8, **SITE}
    found = footings.pad(moment=-2e5, **given)
    side, own = found.length, found.pressure - found.net_pressure
    edge, face = (1e6 / side**2 + 12 * 2e5 * x / side**4 for x in (side / 2, 0.35))
    assert found.pressure == pytest.approx(edge + own)
    assert found.moment == pytest.approx((side / 2 - 0.35) ** 2 * (2 * edge + face) / 6)
    assert footings.pad(cross_moment=2e5, **given).moment == pytest.approx(found.moment)
    assert footings.pad(moment=2e5, cross_moment=2e5, **given).length > side


def test_a_pad_that_lifts_needs_top_bars():
    found = footings.pad(load=5e4, moment=1.5e5, column_side=0.6, thickness=0.6, **SITE)
    assert found.design.top
