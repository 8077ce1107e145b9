"""Two-layer joints, loads normal to a face, and the extreme heights at the crown."""

import math

import numpy as np
import pytest
from scipy.optimize import linprog

from handbook import InputError, masonry
from handbook.units import MPa, deg, kN

DEAD = [masonry.SelfWeight(), masonry.Fill(0.5, 18 * kN)]
AXLE = masonry.PointLoad(-1.0, 80 * kN)


def ring(radius=3.0, thickness=0.4, voussoirs=20, strength=3 * MPa, **more):
    return masonry.Arch.circular(
        radius, thickness, 70 * deg, voussoirs, unit_weight=22 * kN, strength=strength, **more
    )


def lined(strength=25 * MPa, **more):
    return ring(**more).with_lining(thickness=0.1, strength=strength, unit_weight=25 * kN)


def test_equal_strengths_make_one_layer():
    two, one = ring().with_lining(thickness=0.1, strength=3 * MPa), ring(2.9, 0.5)

    def answers(arch):
        best, lines = (
            masonry.rupture_coefficient(arch, [*DEAD, AXLE]),
            masonry.thrust_range(arch, DEAD),
        )
        live = masonry.collapse_load(arch, DEAD, [AXLE]).factor
        return [best.factor, live, lines.minimum.thrust, lines.maximum.thrust, *best.line.stress]

    assert answers(two) == pytest.approx(answers(one), rel=1e-5)


@pytest.mark.parametrize("seed", range(16))
def test_virtual_work_gives_the_same_factors(seed):
    draw = np.random.default_rng(seed).uniform
    arch = ring(
        thickness=draw(0.4, 0.7), voussoirs=int(draw(8, 120)), strength=draw(1, 20) * MPa,
        width=draw(0.5, 3), friction=0.45 if seed % 3 == 0 else None,
    )  # fmt: skip
    arch = arch.on_piers(0.8, 1.5) if seed % 2 else arch
    arch = arch.with_lining(thickness=draw(0.01, 0.25), strength=draw(0.5, 50) * MPa)
    live = [masonry.PointLoad(draw(-2, 2), 20 * kN)]
    best = masonry.rupture_coefficient(arch, DEAD + live)
    assert best.mechanism.dissipation / best.mechanism.work(DEAD + live) == pytest.approx(
        best.factor, rel=1e-4
    )
    assert best.line.utilisation.max() == pytest.approx(1 / best.factor, rel=1e-4)
    limit = masonry.collapse_load(arch, DEAD, live)
    moving = limit.mechanism
    assert (moving.dissipation - moving.work(DEAD)) / moving.work(live) == pytest.approx(
        limit.factor, rel=1e-4
    )


@pytest.mark.parametrize("strength", [0.5 * MPa, 25 * MPa])
def test_utilisation_matches_a_stress_block_of_fibres(strength):
    line = masonry.rupture_coefficient(lined(strength), [*DEAD, AXLE]).line
    y = (np.arange(500) + 0.5) / 1000 - 0.25
    bounds = [(0, (strength if at < -0.15 else 3 * MPa) / 1000) for at in y]
    for k in range(0, 21, 2):
        most = -linprog(-np.ones(500), A_eq=[y - line.eccentricity[k]], b_eq=[0], bounds=bounds).fun
        assert line.utilisation[k] == pytest.approx(line.joints.normal[k] / most, rel=2e-3)


def test_the_criterion_and_the_utilisation_agree():
    lines = [
        masonry.thrust_line(
            lined(strength=1 * MPa, thickness=0.2), [*DEAD, AXLE], z=z, thrust=h * kN
        )
        for z in (-0.1, 0, 0.1)
        for h in (-5, 60, 110, 400, 900)
    ]
    met = np.concatenate([line.meets_strength for line in lines])
    assert (met == np.concatenate([line.utilisation <= 1 for line in lines])).all()
    assert 0 < met.mean() < 1


def test_the_lining_has_its_own_weight_and_survives_other_changes():
    arch = lined().with_strength(5 * MPa).with_friction(0.7)
    shell = 25 * kN * 70 * deg * (3**2 - 2.9**2)
    assert arch.weight == pytest.approx(ring().weight + shell)
    assert arch.lining.strength == 25 * MPa


def test_a_lined_arch_that_cannot_stand_has_a_mechanism():
    loads = [masonry.SelfWeight(), masonry.PointLoad(-1.5, 500 * kN)]
    result = masonry.rupture_coefficient(lined(thickness=0.1), loads)
    assert result.factor == 0
    assert result.mechanism.work(loads) > 0


@pytest.mark.parametrize(
    "call",
    [
        lambda: masonry.minimum_thickness(lined(), DEAD),
        lambda: masonry.search_internal_lines(lined(), DEAD),
        lambda: lined().thickened(2),
        lambda: lined().on_piers(1, 1),
        lambda: lined().with_lining(thickness=0.1, strength=MPa),
        lambda: lined().with_strength(math.inf),
        lambda: ring(strength=math.inf).with_lining(thickness=0.1, strength=MPa),
        lambda: ring().with_lining(thickness=3.5, strength=MPa),
    ],
)
def test_what_cannot_handle_a_lining_refuses(call):
    with pytest.raises(InputError, match=r"lining|lined"):
        call()


@pytest.mark.parametrize(("face", "hoop"), [("extrados", 3.4), ("intrados", -3.0)])
def test_uniform_pressure_gives_the_hoop_force(face, hoop):
    load = masonry.NormalLoad(first_joint=0, last_joint=20, intensity=kN, face=face)
    line = masonry.thrust_line(ring(), [load], thrust=hoop * kN)
    assert line.joints.normal == pytest.approx(hoop * kN)
    assert line.joints.moment == pytest.approx(0, abs=1e-6)


def test_pressure_on_a_pier_is_level():
    arch = ring().on_piers(2, 1)
    load = masonry.NormalLoad(first_joint=0, last_joint=2, intensity=kN)
    line = masonry.thrust_line(arch, [load], thrust=0)
    assert line.reactions[0] == pytest.approx([-kN, 0])
    assert abs(line.joints.moment[0]) == pytest.approx(kN / 2)
    with pytest.raises(InputError, match="last_joint = 40"):
        masonry.thrust_range(arch, [masonry.NormalLoad(first_joint=0, last_joint=40, intensity=1)])


def test_extreme_heights_match_a_scan_of_lines():
    arch = ring(strength=0.5 * MPa)
    heights, thrusts = masonry.height_range(arch, DEAD), masonry.thrust_range(arch, DEAD)
    trials = np.linspace(thrusts.minimum.thrust, thrusts.maximum.thrust, 300)
    for line, outward in ((heights.lowest, -1), (heights.highest, 1)):
        assert line.admissible
        beyond = line.z + outward * 1e-3
        assert not any(
            masonry.thrust_line(arch, DEAD, z=beyond, thrust=h).admissible for h in trials
        )


def test_heights_of_uncrushable_and_fallen_arches():
    heights = masonry.height_range(ring(thickness=0.6, strength=math.inf), DEAD)
    assert (heights.lowest.z, heights.highest.z) == pytest.approx((-0.3, 0.3), abs=1e-6)
    assert not masonry.height_range(ring(thickness=0.02), DEAD).exists
    keyed = masonry.height_range(ring(thickness=0.6, strength=math.inf, voussoirs=21), DEAD)
    assert keyed.highest.z > 0.3
    assert keyed.highest.eccentricity[[10, 11]] == pytest.approx(0.3, abs=1e-6)
