import math

import numpy as np
import pytest

from handbook import InputError, masonry
from handbook.masonry import Arch, domains, historical
from handbook.masonry.dispersion import DispersedLoad, Dispersion
from handbook.units import MPa, deg, kN
from tests.masonry.random_arches import random_arch, random_loads

WEIGHT = [masonry.SelfWeight()]
STONE = {"unit_weight": 20 * kN}


def ends(found):
    return [end.thrust for end in (found.minimum, found.maximum) if end]


@pytest.mark.parametrize("seed", range(10))
def test_every_method_takes_a_keystone(seed):
    arch = random_arch(seed, voussoirs=(5, 23, 41)[seed % 3]).with_strength(8 * MPa)
    dead, live = random_loads(seed, arch)
    loads, rigid = dead + live, arch.with_strength(math.inf).with_friction(None)
    for ours, solved in [
        (domains.internal_lines(arch, loads), masonry.thrust_range(rigid, loads)),
        (historical.durand_claye(arch, dead, law="uniform"), masonry.thrust_range(arch, dead)),
        (historical.mery(arch, dead), masonry.thrust_range(arch.with_strength(6 * MPa), dead)),
    ]:
        assert ends(ours) == pytest.approx(ends(solved), rel=1e-4)
    assert masonry.search_internal_lines(arch, loads).factor == pytest.approx(
        masonry.rupture_coefficient(arch, loads).factor, rel=2e-3
    )


def test_the_joints_beside_a_keystone_stand_in_for_the_crown():
    arch = Arch.circular(5, 1, 60 * deg, 23, **STONE)
    least = historical.coulomb(arch, WEIGHT).minimum
    assert least.line.eccentricity[[11, 12]] == pytest.approx(0.5)
    assert least.thrust == pytest.approx(masonry.thrust_range(arch, WEIGHT).minimum.thrust)
    epure = historical.middle_third(arch, WEIGHT)
    assert epure.line.eccentricity[[11, epure.rupture_joint]] == pytest.approx([1 / 6, -1 / 6])


@pytest.mark.parametrize("voussoirs", [30, 31])
@pytest.mark.parametrize(("far_point", "offset"), [("bottom", -1), ("middle", 0), ("top", 1)])
def test_the_unsymmetric_epure_passes_through_its_three_points(voussoirs, far_point, offset):
    arch = Arch.circular(5, 1.2, 90 * deg, voussoirs, **STONE)
    for x, near, far in ((-2, 5, voussoirs - 5), (2, voussoirs - 5, 5)):
        loads = [*WEIGHT, masonry.PointLoad(x, 20 * kN)]
        epure = historical.middle_third(arch, loads, far_point=far_point)
        assert (epure.rupture_joint, epure.line.z) == (near, 0)
        assert epure.line.eccentricity[[near, far]] == pytest.approx([-0.2, 0.2 * offset])
        best = historical.middle_third(arch, loads).line
        assert abs(best.eccentricity).max() <= abs(epure.line.eccentricity).max()


def test_a_line_fits_the_middle_third_if_a_third_of_the_ring_would_stand():
    arch = Arch.circular(5, 1, 50 * deg, **STONE)
    found = []
    for force in (5 * kN, 15 * kN, 40 * kN, 120 * kN):
        loads = [*WEIGHT, masonry.PointLoad(-2, force)]
        # Three times as heavy and a third as thick, it has nearly the same loads.
        third = Arch.circular(5 + 1 / 3, 1 / 3, 50 * deg, unit_weight=60 * kN)
        found.append(historical.middle_third(arch, loads).fitting_line is not None)
        assert found[-1] == masonry.thrust_range(third, loads).exists
    assert set(found) == {True, False}


@pytest.mark.parametrize("thickness", [0.3, 0.5, 0.8])
@pytest.mark.parametrize("half_angle", [70 * deg, 90 * deg])
def test_the_least_ring_never_overhangs_its_piers(thickness, half_angle):
    arch = Arch.circular(5, thickness, half_angle, **STONE).on_piers(0.3, 0.8)
    least = masonry.minimum_thickness(arch, [*WEIGHT, masonry.PointLoad(-2, 10 * kN)])
    if least.arch is None:
        assert "fits on the piers" in least.message
    elif least.geometric_factor < 1:
        assert least.arch.intrados == pytest.approx(arch.intrados)
        assert least.arch.extrados[:, 0].max() <= arch.extrados[-1, 0] + 1e-9
        assert least.line.admissible


def test_a_horseshoe_stands_on_piers():
    ring = Arch.circular(3, 0.9, 105 * deg, 30, **STONE)
    arch, drop = ring.on_piers(2, 2), 0.9 * math.sin(15 * deg)
    pier = 2 * (2 - drop) + drop * 0.9 * math.cos(15 * deg) / 2
    assert arch.weight == pytest.approx(ring.weight + 2 * pier * 20 * kN)
    line = masonry.thrust_range(arch, WEIGHT).minimum.line
    assert line.thrust == pytest.approx(masonry.thrust_range(ring, WEIGHT).minimum.thrust)
    assert line.reactions[:, 1].sum() == pytest.approx(arch.weight)
    fan = Dispersion(masonry.Fill(0.5, 18 * kN), angle=30 * deg)
    left, right = (DispersedLoad(x, 1.0, fan).shares(arch) for x in (-4, 4))
    assert np.allclose(left, right[::-1])
    with pytest.raises(InputError, match=r"more than 0\.2329 m"):
        ring.on_piers(0.2, 2)


def test_a_pier_of_one_course_can_slide_whenever_its_friction_is_given():
    arch, dead = masonry.Arch.segmental(10, 1.5, 0.6, unit_weight=20e3), [masonry.SelfWeight()]
    for friction in (0.6, 1.0):
        first = arch.with_friction(friction).on_piers(6, 2.5, courses=1)
        last = arch.on_piers(6, 2.5, courses=1).with_friction(friction)
        assert last.intrados == pytest.approx(first.intrados)
        assert last.extrados == pytest.approx(first.extrados)
        assert masonry.rupture_coefficient(last, dead).passes == (friction == 1)


def test_the_backing_at_an_abutment_is_not_fixed_to_the_ground():
    arch = masonry.Arch.circular(5, 0.6, voussoirs=16, unit_weight=2e4, friction=0.6)
    dead, load = [masonry.SelfWeight(), masonry.Fill(0.4, 18e3)], [masonry.PointLoad(1, 1e3)]
    bare, backed = (
        masonry.collapse_load(masonry.builders.viaduct([arch], backing=height), dead, load).factor
        for height in (0, 4)
    )
    assert bare < backed < math.inf
    bridge = masonry.builders.viaduct([arch], backing=4)
    on_the_ground = bridge.fixed[bridge.contacts].any(axis=1)
    assert bridge.contact_ends[on_the_ground, :, 1].max() < 1e-9
