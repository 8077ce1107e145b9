"""Masonry's results pass exactly when their own words say so, and draw what they judged."""

import math
from dataclasses import replace

import matplotlib.pyplot as plt
import pytest

from handbook import UnitWarning, masonry
from handbook.masonry import Arch, domains, historical, service, spreading, tilting, traffic
from handbook.masonry.survey import Survey
from handbook.statics import Convoy
from handbook.units import MPa, kN

WEIGHT = [masonry.SelfWeight()]


def semicircle(thickness):
    return Arch.circular(5, thickness, voussoirs=16, unit_weight=22 * kN, strength=20 * MPa)


@pytest.mark.parametrize(("thickness", "stands"), [(0.3, False), (0.8, True)])
@pytest.mark.parametrize(
    "question",
    [
        masonry.rupture_coefficient,
        masonry.thrust_range,
        masonry.height_range,
        masonry.minimum_thickness,
        masonry.search_internal_lines,
        domains.internal_lines,
        historical.scheffler,
        historical.durand_claye,
        lambda arch, dead: masonry.collapse_load(arch, dead, masonry.PointLoad(1, kN)),
        lambda arch, dead: traffic.drive_across(arch, dead, Convoy([kN])),
        lambda arch, dead: spreading.spread_supports(arch.with_strength(math.inf), dead),
        lambda arch, _: tilting.collapse_tilt(arch),
    ],
)
def test_a_result_is_true_if_the_arch_stands(question, thickness, stands):
    result = question(semicircle(thickness), WEIGHT)
    assert bool(result) is result.to_dict()["passes"] is stands
    assert (result.verdict in ("potentially stable", "passes")) is stands
    ax = result.plot()
    assert any(text.get_text().startswith("✗") for text in ax.texts) is not stands
    plt.close(ax.figure)


@pytest.mark.parametrize("factor", [0, 0.5, 1 - 1e-12, 1, 4, math.inf])
def test_a_factor_passes_at_one_and_not_before(factor):
    state = replace(masonry.rupture_coefficient(semicircle(0.8), WEIGHT), factor=factor)
    assert state.passes is (state.verdict == "potentially stable") is (factor >= 1)
    assert state.utilisation == pytest.approx(1 / factor if factor else math.inf)


def test_a_tilt_is_not_a_factor():
    tilt = tilting.collapse_tilt(semicircle(0.8))
    assert 0 < tilt.acceleration < 1
    assert tilt.passes


def test_a_ring_too_heavy_for_its_piers_fails_whatever_its_geometric_factor():
    least = masonry.minimum_thickness(semicircle(0.8), WEIGHT)
    assert least.geometric_factor > 1
    assert not replace(least, verdict="certainly unstable")


@pytest.mark.parametrize(
    ("factors", "met"),
    [((10, 2, 1), True), ((10, 1, 2), True), ((9.9, 3, 3), False), ((50, 1.9, 1.9), False)],
)
def test_the_service_rule_asks_for_either_reserve(factors, met):
    rule = service.ServiceCheck(*factors)
    assert rule.passes is rule.satisfied is met


def test_a_crossing_keeps_its_worst_position():
    worst = traffic.drive_across(semicircle(0.8), WEIGHT, Convoy([kN, 2 * kN], [1.5]))
    held = worst.to_dict()
    assert (held["head"], held["heading"]) == (worst.head, worst.heading)
    assert held["factor"] == pytest.approx(min(held["factors"], key=lambda f: f or math.inf))


@pytest.mark.parametrize("rise", [1, 2.5, 5])
def test_a_segment_has_the_span_and_rise_asked_for(rise):
    arch = Arch.segmental(10, rise, 0.5, unit_weight=22 * kN)
    assert (arch.span, arch.rise) == pytest.approx((10, rise))


@pytest.mark.parametrize("thickness", [8, 20])
def test_a_surveyed_ring_too_thick_for_its_span_is_queried(thickness):
    points = Arch.segmental(12, 3, 0.5, unit_weight=22 * kN).intrados
    with pytest.warns(UnitWarning) as caught:
        Survey(points).arch(thickness=thickness, unit_weight=22 * kN)
    assert "on a span of 12 m" in str(caught[-1].message)
