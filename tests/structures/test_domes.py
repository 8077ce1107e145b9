import matplotlib.pyplot as plt
import numpy as np
import pytest
from scipy.integrate import quad

from handbook import InputError
from handbook.concrete.rules import Limits
from handbook.structures.domes import Dome, Shell, check, design
from handbook.units import MPa, cm, deg

LIMITS = Limits(concrete=4.5 * MPa, steel=120 * MPa)
HEMISPHERE = Dome(base_radius=10, rise=10)
LOADS = {"surface_load": 2e3, "plan_load": 600, "liquid_unit_weight": 1e4, "head": 1.5}
CASES = [
    HEMISPHERE.solve(**LOADS),
    Dome(base_radius=8, rise=2).solve(**LOADS),
    Dome(base_radius=8, rise=6, opening_radius=1.5).solve(lantern=5e4, **LOADS),
]


def pressure(forces, angle):
    return forces.liquid_unit_weight * (
        forces.head + forces.dome.rise - forces.dome.point(angle)[1]
    )


def integral(dome, function):
    return quad(function, dome.opening_angle, dome.edge_angle)[0]


@pytest.mark.parametrize("forces", CASES)
def test_the_support_carries_every_load(forces):
    dome = forces.dome

    def down(angle):
        load = forces.surface_load + (forces.plan_load + pressure(forces, angle)) * np.cos(angle)
        return load * 2 * np.pi * dome.point(angle)[0] * dome.radius

    total = forces.lantern + integral(dome, down)
    assert forces.total_load == pytest.approx(total)
    assert forces.meridian(dome.edge_angle) == pytest.approx(
        np.hypot(total / (2 * np.pi * dome.base_radius), forces.edge_thrust)
    )


@pytest.mark.parametrize("forces", CASES)
def test_half_a_dome_balances_across_the_cut(forces):
    dome = forces.dome
    hoops = integral(dome, lambda a: forces.hoop(a) * dome.radius)
    liquid = integral(dome, lambda a: pressure(forces, a) * (dome.radius * np.sin(a)) ** 2)
    assert hoops + forces.opening_ring_compression - forces.edge_ring_tension == pytest.approx(
        liquid
    )


def test_hoops_turn_to_tension_at_the_golden_angle():
    forces = HEMISPHERE.solve(surface_load=2e3)
    (zone,) = forces.tension_zones
    assert zone == pytest.approx((np.arccos((5**0.5 - 1) / 2), 90 * deg))
    assert forces.hoop([0, 90 * deg]) == pytest.approx([1e4, -2e4])
    assert forces.meridian([0, 90 * deg]) == pytest.approx([1e4, 2e4])
    assert forces.edge_ring_tension == 0
    assert "from 51.8° to 90°" in str(forces)


def test_load_on_plan_turns_them_at_45_degrees():
    forces = HEMISPHERE.solve(plan_load=600)
    assert forces.tension_zones[0][0] == pytest.approx(45 * deg)
    assert forces.meridian(HEMISPHERE.angles()) == pytest.approx(3000)
    assert Dome(base_radius=10, rise=4).solve(plan_load=600).tension_zones == ()
    assert HEMISPHERE.solve().tension_zones == ()


def test_a_heavy_lantern_stretches_the_hoops_just_below_it():
    dome = Dome(base_radius=10, rise=10, opening_radius=1)
    forces = dome.solve(surface_load=2e3, lantern=4e4)
    upper, lower = forces.tension_zones
    assert (upper[0], lower[1]) == (dome.opening_angle, dome.edge_angle)
    assert forces.opening_ring_compression == pytest.approx(4e4 * 99**0.5 / (2 * np.pi))


def test_a_pinhole_doubles_the_hoop_force_at_its_rim_only():
    dome = Dome(base_radius=10, rise=10, opening_radius=1e-3)
    forces = dome.solve(surface_load=2e3)
    assert forces.hoop(dome.opening_angle) == pytest.approx(2e4)
    assert forces.hoop(0.5) == pytest.approx(HEMISPHERE.solve(surface_load=2e3).hoop(0.5))
    assert dome.area == pytest.approx(200 * np.pi)


def test_design_covers_the_worst_case():
    cap = Dome(base_radius=8, rise=2)
    found = design([cap.solve(surface_load=p) for p in (3e3, 2e3)], thickness=8 * cm, limits=LIMITS)
    assert found.ring_steel == pytest.approx(3e3 * (8**4 - 2**4) / (4 * 8 * 2) / LIMITS.steel)
    assert found.ring_bars == 8
    heavy = design(HEMISPHERE.solve(surface_load=8e3), thickness=8 * cm, limits=LIMITS)
    assert heavy.mesh.diameter == pytest.approx(0.010)
    assert heavy.checks
    assert not design(HEMISPHERE.solve(surface_load=3e4), thickness=8 * cm, limits=LIMITS).checks


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Dome(base_radius=5, rise=6), "hemisphere"),
        (lambda: Dome(base_radius=5, rise=0), "rise"),
        (lambda: Dome(base_radius=5, rise=2, opening_radius=5), "opening_radius"),
        (lambda: HEMISPHERE.solve(lantern=1e3), "one point"),
        (lambda: HEMISPHERE.solve(head=2), "no liquid"),
        (lambda: HEMISPHERE.solve(plan_load=-1), "plan_load"),
        (lambda: CASES[0].hoop(45), "radians"),
        (lambda: CASES[2].meridian(0), "on the shell"),
        (lambda: design(CASES, thickness=0.1, limits=LIMITS), "same dome"),
        (lambda: design(CASES[0], thickness=0.04, limits=LIMITS), "two meshes"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_a_check_counts_rings_that_pass():
    sizes = {"base_radius": 10, "rise": 4, "thickness": 0.1, "steel": 3e-4}
    found = check(Shell(**sizes, ring_steel=17e-4), plan_load=1e3, limits=LIMITS)
    assert found.governing.name == "Edge ring"
    assert found.utilisation == pytest.approx(0.99, abs=0.01)
    lit = Shell(**sizes, ring_steel=30e-4, opening_radius=1, opening_ring_area=0.1)
    assert 0 < check(lit, lantern=2e4, limits=LIMITS).checks["Lantern's ring"].utilisation < 1


@pytest.mark.parametrize(("rise", "stands"), [(3, True), (10, False)])
def test_a_dome_without_a_mesh_fails_if_its_hoops_are_stretched(rise, stands):
    bare = Shell(base_radius=10, rise=rise, thickness=0.1, steel=0, ring_steel=30e-4)
    found = check(bare, limits=LIMITS)
    assert found.passes == found.checks["Hoop steel"].passes == stands
    assert "no bars" in str(found)
    plt.close(found.plot().figure)
