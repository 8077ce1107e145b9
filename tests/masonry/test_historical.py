import math

import numpy as np
import pytest

from handbook import InputError, masonry
from handbook.masonry import Arch, domains, historical
from handbook.units import MPa, deg, kN
from tests.masonry.random_arches import random_arch, random_loads

WEIGHT = [masonry.SelfWeight()]
SYMMETRIC = [historical.coulomb, historical.mery, historical.durand_claye]


def ring(thickness=1.0, half_angle=60, voussoirs=40, **material):
    return Arch.circular(5, thickness, half_angle * deg, voussoirs, unit_weight=20 * kN, **material)


def case(seed):
    arch = random_arch(seed, voussoirs=24)
    return arch, random_loads(seed, arch)[0]


def ends(result):
    return [end.thrust for end in (result.minimum, result.maximum) if end]


@pytest.mark.parametrize("seed", range(30))
def test_against_the_cone_programme(seed):
    arch, loads = case(seed)
    amended = historical.durand_claye(arch, loads, law="uniform")
    assert ends(amended) == pytest.approx(ends(masonry.thrust_range(arch, loads)), rel=1e-4)
    weaker = masonry.thrust_range(arch.with_strength(0.75 * arch.strength), loads)
    assert ends(historical.mery(arch, loads)) == pytest.approx(ends(weaker), rel=1e-4)
    his = historical.durand_claye(arch, loads)
    assert weaker.exists <= his.accepted <= amended.accepted
    for end in (his.minimum, his.maximum):
        assert end is None or end.line is None or end.line.admissible
    assert historical.middle_third(arch, loads).accepted <= his.accepted


@pytest.mark.parametrize("seed", range(30))
def test_against_the_domains(seed):
    arch, loads = case(seed)
    arch = arch.with_friction(None)
    domain, half = domains.internal_lines(arch, loads), arch.crown_thickness / 2
    assert ends(historical.scheffler(arch, loads)) == pytest.approx(ends(domain), rel=1e-4)
    both = ends(domain.through(half)) + ends(domain.through(-half))
    expected = [min(both), max(both)] if both else []
    assert ends(historical.coulomb(arch, loads)) == pytest.approx(expected, rel=1e-5)


def test_coulomb_with_friction():
    arch = ring(half_angle=80, friction=0.3)
    expected = ends(masonry.thrust_range(arch, WEIGHT))
    assert expected != pytest.approx(ends(historical.coulomb(ring(half_angle=80), WEIGHT)))
    assert historical.coulomb(arch, WEIGHT).maximum.thrust == pytest.approx(expected[1], rel=1e-5)


def test_coefficient():
    arch = ring(strength=2 * MPa)
    factor = masonry.rupture_coefficient(arch, WEIGHT).factor
    amended = historical.durand_claye(arch, WEIGHT, law="uniform")
    assert amended.coefficient == pytest.approx(1 / factor, rel=1e-5)
    his = historical.durand_claye(arch, WEIGHT).coefficient
    assert 1 / factor < his <= 4 / 3 / factor
    # The report's §6.4 has this implication reversed.
    weak = arch.with_strength(arch.strength * his * 0.99)
    assert not historical.durand_claye(weak, WEIGHT).accepted
    assert masonry.thrust_range(weak, WEIGHT).exists


def test_outline_brings_some_joint_to_its_elastic_limit():
    arch = ring(strength=0.22 * MPa)
    points = historical.durand_claye(arch, WEIGHT).outline()[::20]
    assert len(points)
    for z, thrust in points:
        line = masonry.thrust_line(arch, WEIGHT, z=z, thrust=thrust)
        mean, e = line.joints.normal, abs(line.eccentricity)  # joints of 1 m by 1 m
        peak = np.where(e < 1 / 6, mean * (1 + 6 * e), 2 * mean / (3 * (0.5 - e)))
        assert peak.max() == pytest.approx(0.22 * MPa, rel=1e-6)


def test_the_crown_alone_takes_its_squash_load():
    area = historical.durand_claye(ring(strength=MPa), WEIGHT, joints=[])
    assert ends(area) == pytest.approx([0, 1e6])


def test_epure_passes_through_its_points():
    for joint in (None, 0, 36):
        epure = historical.middle_third(ring(), WEIGHT, rupture_joint=joint)
        assert epure.line.eccentricity[[20, epure.rupture_joint]] == pytest.approx([1 / 6, -1 / 6])
        assert epure.peak_stress[20] == pytest.approx(2 * epure.line.thrust)
    assert historical.middle_third(ring(), WEIGHT).accepted
    assert not historical.middle_third(ring(strength=0.1 * MPa), WEIGHT).accepted


def test_epure_rejects_arches_that_stand():
    semicircle = ring(half_angle=90)
    epure = historical.middle_third(semicircle, WEIGHT)
    assert 0 in epure.outside
    assert not epure.accepted
    assert epure.fitting_line is None
    assert masonry.thrust_range(semicircle, WEIGHT).exists
    epure = historical.middle_third(ring(), WEIGHT, rupture_joint=22)
    assert not epure.accepted
    assert abs(epure.fitting_line.eccentricity).max() <= 1 / 6


def test_arches_that_cannot_stand_or_cannot_fall():
    thin, flat = ring(0.2, 90), ring(half_angle=20)
    for method in (historical.coulomb, historical.mery, historical.scheffler):
        assert "no line" in str(method(thin, WEIGHT))
        assert method(flat, WEIGHT).maximum.thrust == math.inf
    empty, endless = (historical.durand_claye(arch, WEIGHT) for arch in (thin, flat))
    assert (empty.coefficient, endless.coefficient, len(empty.outline())) == (math.inf, 0, 0)
    assert endless.outline(ceiling=1e6)[:, 1].max() == 1e6
    with pytest.raises(InputError, match="no end"):
        endless.outline()


@pytest.mark.parametrize("method", SYMMETRIC)
def test_cases_outside_the_method(method):
    skew = Arch.from_joints([(-2, 0), (0, 1), (3, 0)], [(-3, 0), (0, 2), (4, 0)], unit_weight=2e4)
    for arch, loads, words in [
        (ring(), [*WEIGHT, masonry.PointLoad(-2, kN)], "loads are not symmetric"),
        (ring(), [masonry.HorizontalAcceleration(0.1)], "loads are not symmetric"),
        (ring(strength=np.linspace(1, 2, 41) * MPa), WEIGHT, "strength or friction"),
        (skew, WEIGHT, "shape"),
        (ring(), [], "some load"),
    ]:
        with pytest.raises(InputError, match=words):
            method(arch, loads)
    assert method(ring(), [*WEIGHT, masonry.PointLoad(0, kN)]).accepted


@pytest.mark.parametrize("method", [*SYMMETRIC, historical.middle_third, historical.scheffler])
def test_a_lining_is_refused(method):
    with pytest.raises(InputError, match="lining"):
        method(ring(strength=MPa).with_lining(thickness=0.1, strength=20 * MPa), WEIGHT)


def test_bad_options():
    for options in ({"law": "plastic"}, {"joints": 3}, {"joints": [41]}):
        with pytest.raises(InputError, match=next(iter(options))):
            historical.durand_claye(ring(), WEIGHT, **options)
    for joint in (20, 41, 2.5):
        with pytest.raises(InputError, match="rupture_joint"):
            historical.middle_third(ring(), WEIGHT, rupture_joint=joint)
