"""What a rating must do at any size, and what it must own to leaving out."""

import math

import numpy as np
import pytest

from handbook import cases, masonry
from handbook.masonry import Arch, criteria, domains, historical, spreading, tilting
from handbook.masonry.dispersion import DispersedLoad, Dispersion
from handbook.masonry.passive import PassiveResistance, resisted_collapse
from handbook.masonry.service import check_service
from handbook.masonry.traffic import drive_across
from handbook.statics import Convoy
from handbook.units import MPa, deg, kN
from tests.masonry.random_arches import random_arch

STONE = {"unit_weight": 22 * kN, "strength": 5 * MPa}
FILL = masonry.Fill(0.5, 18 * kN)
DEAD = [masonry.SelfWeight(), FILL]
SOIL = PassiveResistance(FILL, coefficient=1)


def test_the_fill_helps_under_dead_load_too():
    axle = DispersedLoad(-2, kN, Dispersion(FILL, angle=30 * deg, contact=0.3, model="uniform"))
    rings = [Arch.circular(5, thickness, **STONE) for thickness in (0.45, 0.44, 0.43)]
    found = [resisted_collapse(ring, DEAD, axle, SOIL) for ring in rings]
    assert found[1].factor == pytest.approx(201, abs=1)
    assert found[2].factor == pytest.approx(2 * found[1].factor - found[0].factor, rel=0.01)
    assert found[2].line.admissible
    assert [each.needs_fill for each in found] == [False, False, True]
    assert ["only by the fill" in str(each) for each in found] == [False, False, True]
    crossing = drive_across(rings[2], DEAD, Convoy([kN]), resistance=SOIL, heads=[-2.2, -2.1, -2])
    each = [
        resisted_collapse(rings[2], DEAD, masonry.PointLoad(x, kN), SOIL) for x in crossing.heads
    ]
    assert crossing.factors == pytest.approx([one.factor for one in each], rel=1e-4)


def test_no_rating_is_more_hopeful_for_the_uniform_fan():
    arch, fill = Arch.circular(1.5, 0.33, **STONE), masonry.Fill(1, 18 * kN)

    def rating(contact, **model):
        fan = Dispersion(fill, angle=30 * deg, contact=contact, **model)
        return drive_across(arch, [DEAD[0], fill], Convoy([kN]), dispersion=fan).factor

    cautious = rating(0.3, model="boussinesq")
    assert rating(0.3) == cautious
    assert rating(0.3, model="uniform") <= cautious * 1.0001
    case = cases.Case(
        "arch",
        shape="circular",
        radius=1.5,
        half_angle=90 * deg,
        thickness=0.33,
        voussoirs=40,
        cover=1,
        fill_weight=18 * kN,
        axle=kN,
        dispersion=30 * deg,
        **STONE,
    )
    assert case.assess().to_dict()["checks"][0]["found"] == pytest.approx(rating(0), rel=0.005)


@pytest.mark.filterwarnings("ignore::handbook.errors.UnitWarning")
@pytest.mark.parametrize("seed", range(15))
def test_a_helped_rating_at_any_size(seed):
    scale = (0.2, 1, 5)[seed % 3]
    arch = random_arch(seed, scale=scale, voussoirs=17 + seed).with_strength(10 * MPa * scale)
    fill = masonry.Fill(0.05 * arch.span, 18 * kN)
    dead, fan = [DEAD[0], fill], Dispersion(fill, angle=30 * deg, contact=0.03 * arch.span)

    def rate(force=1.0, x=-0.2, coefficient=1.0):
        axle = DispersedLoad(x * arch.span, force * arch.weight, fan)
        soil = PassiveResistance(fill, coefficient=coefficient)
        return axle, resisted_collapse(arch, dead, axle, soil)

    axle, found = rate()
    assert rate(force=2)[1].factor == pytest.approx(found.factor / 2, rel=1e-4)
    assert rate(x=-0.2005)[1].factor == pytest.approx(found.factor, rel=0.02)
    assert rate(coefficient=0.5)[1].factor <= found.factor * 1.0001
    if found.line:
        weight = masonry.thrust_line(arch, dead, thrust=0).reactions[:, 1].sum()
        weight += found.factor * axle.force * axle.shares(arch)[1]
        expected = [-found.pushes.sum(), weight]
        assert found.line.reactions.sum(axis=0) == pytest.approx(expected, abs=1e-6 * weight)
        assert found.line.admissible


def test_every_verdict_names_what_it_leaves_out():
    arch, axle = Arch.circular(5, 1, 60 * deg, 12, **STONE), [masonry.PointLoad(-2, 50 * kN)]
    for result in [
        masonry.rupture_coefficient(arch, DEAD),
        masonry.collapse_load(arch, DEAD, axle),
        masonry.collapse_load(arch, DEAD, axle).line,
        masonry.thrust_range(arch, DEAD),
        masonry.height_range(arch, DEAD),
        masonry.minimum_thickness(arch, DEAD),
        masonry.search_internal_lines(arch, DEAD),
        check_service(arch, DEAD, axle),
        resisted_collapse(arch, DEAD, axle, SOIL),
        drive_across(arch, DEAD, Convoy([kN]), heads=[-2]),
        tilting.collapse_tilt(arch),
        historical.mery(arch, DEAD),
        historical.middle_third(arch, DEAD),
    ]:
        assert "sliding" in result.not_checked
        assert "crushing" not in result.not_checked
        assert "Not checked: " in str(result)
    for result in [
        domains.internal_lines(arch, DEAD),
        historical.coulomb(arch, DEAD),
        historical.scheffler(arch, DEAD),
        spreading.spread_supports(arch.with_strength(math.inf), DEAD),
    ]:
        assert "crushing" in result.not_checked
    assert "sliding" not in masonry.thrust_range(arch.with_friction(0.6), DEAD).not_checked


def test_cohesion_raises_the_wedge_of_friction_but_not_the_circle():
    joint = {"strength": 10 * MPa, "friction": 0.5, "cohesion": MPa}
    shear = criteria.interface_shear(np.array([0, 2, 9]) * MPa, **joint)
    assert shear / MPa == pytest.approx([0, 2, 3])
    stress = criteria.PlaneStress(2 * MPa, 4 * MPa, 1.9 * MPa)
    assert (stress.failures(10 * MPa, 0.5), stress.failures(**joint)) == (("sliding",), ())
