import math
from dataclasses import replace
from itertools import product
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.integrate import quad

from handbook import InputError
from handbook.concrete import columns
from handbook.concrete.rules import Limits
from handbook.reference import WATER
from handbook.structures.water_towers import Vessel, column_loads, design, wind_effects
from handbook.structures.water_towers._frame import Frame
from handbook.units import cm, deg, kgf

LIMITS = Limits(concrete=45 * kgf / cm**2, steel=1200 * kgf / cm**2)
VESSELS = [
    Vessel(volume=200),
    Vessel(volume=40, slenderness=0.2, ring_ratio=0.95, cone_angle=15 * deg),
    Vessel(volume=900, slenderness=1.2, ring_ratio=0.4, cone_angle=60 * deg),
]


def depth_on_cone(vessel, radius):
    return vessel.water_level - (radius - vessel.ring_radius) * math.tan(vessel.cone_angle)


@pytest.mark.parametrize("vessel", VESSELS)
def test_the_volume_and_the_weight_add_up(vessel):
    inner, outer, dome = vessel.ring_radius, vessel.radius, vessel.floor.dome

    def depth_on_floor(x):
        return vessel.water_level - dome.point(math.asin(x / dome.radius))[1]

    volume = quad(lambda x: 2 * math.pi * x * depth_on_floor(x), 0, inner)[0]
    volume += quad(lambda x: 2 * math.pi * x * depth_on_cone(vessel, x), inner, outer)[0]
    assert volume == pytest.approx(vessel.volume)
    cone = math.pi * (inner + outer) * math.hypot(outer - inner, vessel.cone_height)
    wall = 2 * math.pi * outer * (vessel.wall.depth + 0.3)
    concrete = 0.08 * vessel.roof.dome.area + 0.12 * (wall + dome.area) + 0.18 * cone
    assert vessel.own_weight == pytest.approx(2500 * kgf * concrete)


@pytest.mark.parametrize("vessel", VESSELS)
def test_half_the_cone_balances_the_water_sideways(vessel):
    ends, angle = (vessel.ring_radius, vessel.radius), vessel.cone_angle
    water = quad(lambda x: WATER * depth_on_cone(vessel, x) * x * math.tan(angle), *ends)[0]
    hoops = quad(vessel.cone_tension, *ends)[0] / math.cos(angle)
    assert hoops + vessel.belt_tension - vessel.cone_squeeze == pytest.approx(water)
    push = vessel.cone_meridian(ends[0]) * math.cos(angle)
    assert push * ends[0] == pytest.approx(vessel.cone_squeeze)


def test_a_balanced_floor_meets_its_cone_with_equal_thrust():
    vessel = Vessel(volume=200).balanced()
    push = vessel.cone_meridian(vessel.ring_radius) * math.cos(vessel.cone_angle)
    assert push == pytest.approx(vessel.floor.edge_thrust)
    assert vessel.empty_ring_force > 0


@pytest.mark.parametrize("count", [3, 4, 5, 8])
def test_column_loads_balance_the_wind(count):
    loads = column_loads(moment=1e6, radius=2, columns=count, turn=0.3)
    arms = 2 * np.exp(1j * (0.3 + 2 * math.pi * np.arange(count) / count))
    assert (loads.sum(), loads @ arms) == pytest.approx((0, 1e6), abs=1e-6)


def space_frame(count, turn):
    from Pynite import FEModel3D

    model, tiers = FEModel3D(), 7
    model.add_material("concrete", 14e9, 6e9, 0.2, 0)
    model.add_section("bar", 10, 2e-3, 2e-3, 1e-7)
    for level, k in product(range(tiers + 1), range(count)):
        angle = turn * deg + 2 * math.pi * k / count
        model.add_node(f"{level},{k}", 3 * math.cos(angle), 4 * level, 3 * math.sin(angle))
    for level, k in product(range(1, tiers + 1), range(count)):
        node = f"{level},{k}"
        model.add_member(f"leg {node}", f"{level - 1},{k}", node, "concrete", "bar")
        model.add_member(f"brace {node}", node, f"{level},{(k + 1) % count}", "concrete", "bar")
    for k in range(count):
        model.def_support(f"0,{k}", *[True] * 6)
        model.add_node_load(f"{tiers},{k}", "FX", 1e5 / count)
    model.analyze_linear(check_stability=False)
    return model.members


@pytest.mark.parametrize("count", [4, 6, 8])
def test_the_bending_against_a_space_frame(count):
    """Away from the ends of the tower, the hinges are near mid-height and the shortcut holds."""
    found = wind_effects(radius=3, columns=count, heights=[4] * 7, forces=[1e5] + [0] * 6)
    brace = space_frame(count, 90 - 180 / count)["brace 4,0"]  # it lies along the wind
    moment = abs(brace.shear("Fy", 0)) * 3 * math.sin(math.pi / count)
    assert moment == pytest.approx(found.brace_moment, rel=0.1)
    leg = space_frame(count, 90)["leg 4,0"]  # it stands on the flank
    moment = math.hypot(leg.shear("Fy", 0), leg.shear("Fz", 0)) * 4 / 2
    assert moment == pytest.approx(found.column_moment, rel=0.1)


@pytest.mark.parametrize(("volume", "count", "height"), [(50, 4, 8), (200, 6, 16), (500, 12, 28)])
def test_a_design_carries_its_own_members(volume, count, height):
    tower = design(Vessel(volume=volume), height=height, columns=count, limits=LIMITS)
    radius, ring, brace = tower.ring.radius, tower.ring_beam, tower.brace
    braces = (tower.tiers - 1) * 2 * radius * math.sin(math.pi / count) * brace.width * brace.height
    concrete = count * (braces + math.pi * tower.column.width**2 / 4 * height)
    concrete += 2 * math.pi * radius * ring.width * ring.height
    assert tower.full_weight == pytest.approx(tower.vessel.load + 2500 * kgf * concrete)
    assert all(
        check
        for check in tower.checks
        if volume < 100 or check.name[:4] not in ("Wall", "Cone", "Raft")
    )
    assert columns.check_detailing(tower.column)
    assert min(ring.tie_steel, tower.shells.belt_steel, tower.shells.cone_steel) >= 0


def test_a_thin_cone_fails_and_a_wide_ring_gets_a_tie():
    thin = Vessel(volume=800, cone_thickness=0.04, ring_ratio=0.6)
    assert not design(thin, height=8, columns=8, limits=LIMITS).checks["Cone: concrete"]
    wide = Vessel(volume=200, ring_ratio=0.9)
    tie = design(wide, height=8, columns=8, limits=LIMITS).ring_beam.tie_steel
    assert tie * 1000 * kgf / cm**2 == pytest.approx(-replace(wide, roof_load=0).ring_force)


def test_a_large_tank_fails_as_its_own_wall_does():
    vessel = Vessel(volume=1000).balanced()
    tower = design(vessel, height=20, columns=12, limits=LIMITS)
    own = vessel.wall.check_cracking(tensile_strength=15 * kgf / cm**2)
    assert tower.checks["Wall: cracking"].demand == pytest.approx(own.demand)
    assert own.demand > 23 * kgf / cm**2
    assert "Fails: wall: cracking" in str(tower)


def test_a_thin_raft_is_punched():
    thin, thick = (
        design(Vessel(volume=300), height=16, columns=4, limits=LIMITS, raft_thickness=t)
        for t in (0.5, 1.3)
    )
    assert not thin.checks["Raft: punching"]
    assert not thin.checks["Raft: depth for bending"]
    assert all(check for check in thick.checks if check.name.startswith("Raft"))


def test_between_rigid_braces_the_legs_sway_at_eulers_load():
    wide, rigid = SimpleNamespace(ring_radius=1e4), (12, 1e4)
    legs = {"height": 4, "count": 6, "tiers": 1, "diameter": 0.4}
    found = Frame(wide, **legs, ring_beam=rigid, brace=rigid, wind=1, storm=1).critical
    euler = math.pi**2 * 70_000 * kgf / cm**2 * (math.pi * 0.4**4 / 64) / 4**2
    assert found == pytest.approx(6 * euler, rel=1e-6)


def test_in_a_light_wind_sway_sizes_the_frame():
    calm = {"wind": 1, "storm": 1, "limits": Limits(concrete=2e7, steel=2e8)}
    tower = design(Vessel(volume=200), height=24, columns=6, **calm)
    assert 4 <= tower.checks["Sway"].demand < 7
    assert tower.sway_factor == pytest.approx(1 / (1 - 1 / tower.checks["Sway"].demand))


def test_refusals():
    small = Vessel(volume=20, ring_ratio=0.3)
    for call, words in [
        (lambda: Vessel(volume=0), "volume"),
        (lambda: Vessel(volume=100, cone_angle=45), "deg"),
        (lambda: Vessel(volume=100, wall_thickness=12), "wall_thickness"),
        (lambda: small.cone_tension(0), "on the cone"),
        (lambda: design(small, height=50, columns=12, limits=LIMITS), "widen the ring"),
        (lambda: design(small, height=10, columns=3, limits=LIMITS), "columns"),
        (lambda: design(VESSELS[0], height=8, columns=6, limits=LIMITS, allowable_pressure=1e4),
         "piles"),
    ]:  # fmt: skip
        with pytest.raises(InputError, match=words):
            call()
