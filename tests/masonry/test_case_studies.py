"""The structures of Delbecq's §7, and his service rule."""

import math

import pytest

from handbook import InputError, masonry
from handbook.masonry import case_studies
from handbook.masonry.service import ServiceCheck, check_service
from handbook.units import deg, kN


@pytest.mark.parametrize("crown_angle", [10 * deg, 30 * deg, 60 * deg])
def test_gignac_has_the_stated_span_and_opening(crown_angle):
    arch = case_studies.bridge_at_gignac(crown_angle=crown_angle).arch
    assert arch.span == pytest.approx(45.5)
    assert math.atan2(*arch.directions[-1]) == pytest.approx(65 * deg)


def test_teston_reaches_heymans_springing():
    assert case_studies.bridge_at_teston(geometry=1).arch.intrados[-1, 0] == pytest.approx(
        3.6, abs=0.005
    )


def test_the_test_arch_is_symmetric():
    left, right = (case_studies.pippard_and_ashby(voussoir=k).collapse_load() for k in (-5, 5))
    assert left.factor == pytest.approx(right.factor, rel=1e-5)


def test_a_thicker_lining_carries_more():
    cases = [case_studies.illustrative_tunnel(lining_thickness=t) for t in (0, 0.05, 0.1)]
    plain, thin, thick = (case.collapse_load().factor for case in cases)
    assert 0 < plain < thin < thick


def test_the_live_load_factor_brings_the_rupture_coefficient_to_one():
    case = case_studies.bridge_at_teston()
    factor = check_service(case.arch, case.dead, case.live).live_load_factor
    limit = case_studies.bridge_at_teston(force=factor * case.live[0].force)
    assert limit.rupture_coefficient().factor == pytest.approx(1, abs=1e-3)


@pytest.mark.parametrize(
    ("factors", "met"),
    [((10, 2, 1), True), ((10, 1, 2), True), ((9, 5, 5), False), ((60, 1.9, 1.9), False)],
)
def test_the_service_rule(factors, met):
    assert ServiceCheck(*factors).satisfied is met


def test_unknown_variants_are_refused():
    with pytest.raises(InputError, match="geometry = 3"):
        case_studies.bridge_at_teston(geometry=3)
    with pytest.raises(InputError, match="voussoir = 12"):
        case_studies.pippard_and_ashby(voussoir=12)


def test_testons_joints_stand_where_delbecq_puts_his_hinges():
    """These four places played no part in identifying the number of voussoirs."""
    joints = case_studies.bridge_at_teston(geometry=2).arch.extrados[:, 0]
    for printed in (-3.37, -3.15, -1.20, 0.42):
        assert abs(joints - printed).min() < 0.03  # the joints are 0.22 m apart or more


def test_one_unit_weight_gives_gignacs_thrusts():
    bridge = case_studies.bridge_at_gignac()
    lines = masonry.thrust_range(bridge.arch, bridge.loads)
    thrusts = [lines.minimum.thrust / kN, lines.maximum.thrust / kN]
    assert thrusts == pytest.approx([3319, 3581], rel=0.002)
