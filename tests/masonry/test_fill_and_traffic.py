import math

import numpy as np
import pytest
from scipy.integrate import quad

from handbook import InputError, masonry
from handbook.masonry.dispersion import DispersedLoad, Dispersion
from handbook.masonry.passive import PassiveResistance, rankine_coefficient, resisted_collapse
from handbook.masonry.traffic import drive_across
from handbook.statics import Convoy
from handbook.units import MPa, deg, kN

STONE = {"unit_weight": 22 * kN, "strength": 5 * MPa}
FILL = masonry.Fill(0.5, 18 * kN)
DEAD = [masonry.SelfWeight(), FILL]
BRIDGE = masonry.Arch.circular(5, 0.6, 70 * deg, **STONE)
THIN = masonry.Arch.circular(5, 0.1, 90 * deg, **STONE)
X = np.linspace(-2, 2, 9)
LINTEL = masonry.Arch.from_joints(np.c_[X, 0 * X], np.c_[X, 0 * X + 0.5], unit_weight=22 * kN)
ARCHES = [
    BRIDGE,
    BRIDGE.with_friction(0.4),
    masonry.Arch.circular(5, 0.5, 70 * deg, 14, **STONE).with_lining(
        thickness=0.1, strength=25 * MPa
    ),
    BRIDGE.with_strength(math.inf).on_piers(2, 2.5),
    masonry.Arch.circular(5, 1.2, 100 * deg, 21, **STONE),
    masonry.Arch.pointed(8, 5, 0.8, 16, **STONE),
]
FAN = Dispersion(FILL, angle=30 * deg, contact=0.3)
SOIL = PassiveResistance(FILL, coefficient=1)
AXLE = Convoy([100 * kN])


def carried(arch, load):
    return masonry.thrust_line(arch, [load], thrust=0).reactions[:, 1].sum()


@pytest.mark.parametrize("arch", ARCHES)
@pytest.mark.parametrize("model", ["uniform", "boussinesq"])
def test_the_supports_and_the_ground_share_the_whole_axle(arch, model):
    for cover, angle, contact in [(0, 0, 0), (0, 30, 0), (0.5, 0, 0.3), (2, 80, 0.3)]:
        fan = Dispersion(masonry.Fill(cover, 0), angle=angle * deg, model=model, contact=contact)
        for x in (-40, arch.extrados[0, 0], -2, 0):
            left, on, right = DispersedLoad(x, 1.0, fan).shares(arch)
            assert min(left, on, right) >= 0
            assert left + carried(arch, DispersedLoad(x, 1.0, fan)) + right == pytest.approx(1)
            if x == 0:
                assert left == pytest.approx(right, abs=1e-6)


def test_a_uniform_fan_on_a_level_back_is_a_strip():
    fan = Dispersion(FILL, angle=45 * deg, contact=0.4, model="uniform")
    ours, strip = (
        masonry.thrust_line(LINTEL, [load], thrust=0).joints.moment
        for load in (DispersedLoad(1.6, 1.4, fan), masonry.StripLoad(0.9, 2, 1.0))
    )
    assert ours == pytest.approx(strip)
    assert DispersedLoad(1.6, 1.4, fan).shares(LINTEL) == pytest.approx((0, 1.1 / 1.4, 0.3 / 1.4))


@pytest.mark.parametrize(("angle", "contact"), [(90, 0), (90, 0.6), (50, 0), (50, 0.6)])
def test_boussinesq_is_the_integral_of_the_elastic_stress(angle, contact):
    reach = 0.5 * math.tan(angle * deg) if angle < 90 else math.inf

    def between(start, end):
        return quad(lambda d: 0.5**3 / (d**2 + 0.5**2) ** 2, start, end)[0]

    wheels = 1.8 + contact * (np.arange(100) - 49.5) / 100
    beyond = np.mean([between(2 - x, reach) for x in wheels]) / between(-reach, reach)
    fan = Dispersion(FILL, angle=angle * deg, model="boussinesq", contact=contact)
    assert DispersedLoad(1.8, 1, fan).shares(LINTEL)[2] == pytest.approx(beyond, rel=1e-4)


@pytest.mark.parametrize("model", ["uniform", "boussinesq"])
@pytest.mark.parametrize("angle", [0, 1e-9, 1e-4])
def test_a_closed_fan_is_a_point_load(model, angle):
    narrow = DispersedLoad(-2, 1, Dispersion(FILL, angle=angle, model=model))
    ours, point = (
        masonry.collapse_load(BRIDGE, DEAD, [load]).factor
        for load in (narrow, masonry.PointLoad(-2, 1))
    )
    assert ours == pytest.approx(point, rel=1e-5)


@pytest.mark.parametrize("arch", ARCHES)
def test_the_fill_never_weakens_an_arch(arch):
    live = [masonry.PointLoad(-2, 100 * kN)]
    factors = [
        resisted_collapse(arch, DEAD, live, PassiveResistance(FILL, coefficient=k)).factor
        for k in (0, 0.3, 1, 5, 20)
    ]
    assert factors[0] == pytest.approx(masonry.collapse_load(arch, DEAD, live).factor)
    assert (np.diff(factors) > -1e-6).all()
    assert factors[-1] > factors[0] > 0


@pytest.mark.parametrize("coefficient", [1, 3])
def test_pressure_is_full_against_the_sway_and_absent_behind_it(coefficient):
    live = [masonry.PointLoad(-2, 100 * kN)]
    found = resisted_collapse(BRIDGE, DEAD, live, PassiveResistance(FILL, coefficient=coefficient))
    motion, depth = found.mechanism, FILL.road_level(BRIDGE) - BRIDGE.extrados[:, 1]
    full = -coefficient * FILL.unit_weight * np.diff(depth**2) / 2
    sway = motion.displacement(np.arange(40), found.points)[:, 0]
    into = -sway * np.sign(full) / np.abs(sway).max()
    assert found.pushes[into > 1e-3] == pytest.approx(full[into > 1e-3], rel=1e-3)
    assert found.pushes[into < -1e-3] == pytest.approx(0, abs=1)
    assert np.abs(found.pushes[:5]).max() < 1e-3 * np.abs(full).max()
    absorbed = motion.dissipation - motion.work(DEAD) + np.abs(full * sway)[into > 0].sum()
    assert absorbed / motion.work(live) == pytest.approx(found.factor, rel=1e-4)


@pytest.mark.parametrize("arch", ARCHES)
@pytest.mark.parametrize("resistance", [None, SOIL])
def test_a_sweep_agrees_with_one_analysis_at_each_position(arch, resistance):
    heads = np.linspace(-3.5, 3.5, 11)
    crossing = drive_across(arch, DEAD, AXLE, dispersion=FAN, resistance=resistance, heads=heads)
    soil = resistance or PassiveResistance(FILL, coefficient=0)
    each = [resisted_collapse(arch, DEAD, DispersedLoad(x, 100 * kN, FAN), soil) for x in heads]
    assert crossing.factors == pytest.approx([found.factor for found in each], rel=1e-5)
    assert crossing.factor == pytest.approx(crossing.factors.min(), rel=1e-5)
    assert crossing.head <= 0


def test_the_worst_point_load_is_not_missed_between_positions():
    fine = drive_across(BRIDGE, DEAD, AXLE, heads=np.linspace(-3, 0, 500)).factor
    assert 0.995 * fine < drive_across(BRIDGE, DEAD, AXLE).factor <= fine


def test_a_convoy_is_tried_both_ways_on_a_lopsided_arch():
    arch = BRIDGE.with_strength(np.where(np.arange(41) < 20, 1.5 * MPa, 20 * MPa))
    lorry = Convoy([30 * kN, 100 * kN], [2])
    left, right, worse = (
        drive_across(arch, DEAD, lorry, heading=h) for h in ("left", "right", None)
    )
    assert left.factor != pytest.approx(right.factor, rel=1e-3)
    assert worse.factor == pytest.approx(min(left.factor, right.factor))
    assert [load.x for load in right.loads] == pytest.approx([right.head, right.head - 2])


@pytest.mark.parametrize(("arch", "factor"), [(THIN, 0), (LINTEL, math.inf)])
@pytest.mark.parametrize("resistance", [None, PassiveResistance(FILL, coefficient=0.1)])
def test_arches_that_cannot_stand_and_cannot_fall(arch, factor, resistance):
    crossing = drive_across(arch, DEAD, AXLE, resistance=resistance, heads=[-1, 0, 1])
    assert crossing.factors.tolist() == [factor] * 3
    assert "Worst position" not in str(crossing)


def test_a_thick_ring_stays_unbreakable_with_the_fill():
    thick = masonry.Arch.circular(5, 2, 30 * deg, unit_weight=22 * kN)
    assert resisted_collapse(thick, DEAD, masonry.PointLoad(-1, 1), SOIL).factor == math.inf


def test_rankine():
    assert rankine_coefficient(40 * deg) == pytest.approx(math.tan(65 * deg) ** 2)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: Dispersion(FILL, angle=30), "30 \\* deg"),
        (lambda: Dispersion(FILL, angle=90 * deg, model="uniform"), "80°"),
        (lambda: Dispersion(FILL, angle=0.5, model="Boussinesq"), "'boussinesq'"),
        (lambda: Dispersion(0.5, angle=0.5), "Fill"),
        (lambda: PassiveResistance(FILL, coefficient=-1), "coefficient"),
        (lambda: rankine_coefficient(30), "30 \\* deg"),
        (lambda: drive_across(BRIDGE, DEAD, 100 * kN), "Convoy"),
        (lambda: drive_across(BRIDGE, DEAD, AXLE, heads=[]), "heads"),
        (lambda: drive_across(BRIDGE, DEAD, AXLE, heading="up"), "heading"),
    ],
)
def test_refusals(call, words):
    with pytest.raises(InputError, match=words):
        call()
