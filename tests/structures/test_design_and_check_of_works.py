"""Foundations, walls and containers: `design` only chooses, and `check` judges what it is given."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pytest

from handbook import InputError
from handbook.concrete import Bars, Section
from handbook.concrete.rules import Limits
from handbook.structures import (
    chimneys,
    counterforts,
    culverts,
    dams,
    flotation,
    footings,
    piles,
    pipes,
    rafts,
    silos,
    tanks,
    thin_rings,
    walls,
    water_towers,
)
from handbook.structures.grain_pressure import Cell, Grain, konen_simplified
from handbook.units import deg

LIMITS = Limits(concrete=5e6, steel=120e6)
WHEAT = Grain.named("wheat")


class Work(NamedTuple):
    """`check(structure, factor on the load, limits)`, and how to leave it a share of its steel."""

    found: object
    check: Callable
    weakened: Callable


def less(*names):
    return lambda built, k: replace(built, **{name: k * getattr(built, name) for name in names})


def pad(s):
    def site(k, limits):
        return {"moment": k * 6e4 * s**3, "allowable_pressure": 3e5, "limits": limits}

    load, sizes = 4e5 * s**2, {"column_side": 0.5 * s, "thickness": 0.1 + 0.6 * s}
    found = footings.design(load=load, **sizes, **site(1, LIMITS))
    return Work(
        found, lambda x, k, y: footings.check(x, axial=k * load, **site(k, y)), less("steel")
    )


def wall_footing(s):
    sizes = {"wall_thickness": 0.4 * s, "thickness": 0.1 + 0.45 * s}
    found = footings.strip(line_load=3e5 * s, **sizes, allowable_pressure=2e5, limits=LIMITS)

    def check(built, k, limits):
        return footings.check(built, axial=k * 3e5 * s, allowable_pressure=2e5, limits=limits)

    return Work(found, check, less("steel"))


def raft(s):
    spans, thickness = [3 * s, 2 * s], 0.1 + 0.45 * s
    found = rafts.design(net_pressure=4e4, spans=spans, thickness=thickness, limits=LIMITS)
    return Work(
        found, lambda x, k, y: rafts.check(x, net_pressure=k * 4e4, limits=y), less("steel")
    )


def silo(s, cell=None, thickness=None):
    sizes = {"height": 10 * s, "thickness": thickness or 0.08 + 0.08 * s}
    found = silos.design(WHEAT, cell or Cell.circle(4 * s), **sizes, limits=LIMITS)

    def check(built, k, limits):
        return silos.check(built, grain=WHEAT, overpressure=k, limits=limits)

    return Work(found, check, less("hoop_steel"))


def oblong_silo(s):
    return silo(s, Cell.rectangle(2 * s, 1.5 * s), 0.05 + 0.15 * s**1.5)


def counterfort(s):
    fill = walls.Backfill(unit_weight=18e3, friction_angle=33 * deg, surcharge=5e3)
    wall = walls.design(1 + 2.5 * s, fill, allowable_pressure=6e5, friction=0.6)
    found = counterforts.design(wall, fill, spacing=3, thickness=0.4, limits=LIMITS)

    def check(built, k, limits):
        return counterforts.check(built, replace(fill, surcharge=k * 5e3), limits=limits)

    def weakened(built, k):
        return replace(built, stem=[less("top_steel")(band, k) for band in built.stem])

    return Work(found, check, weakened)


def chimney(s):
    sizes = {"height": 40 * s, "top_diameter": 2.5 * s**0.8, "base_diameter": 4 * s**0.8}
    found = chimneys.design(**sizes, wind=2500, limits=LIMITS, lifts=4, size_for_storm=True)

    def weakened(built, k):
        return replace(built, courses=[less("bar_diameter")(x, k**0.5) for x in built.courses])

    return Work(found, lambda x, k, y: chimneys.check(x, wind=k * 2500, limits=y), weakened)


def thin_ring(s):
    def loads(k):
        return {"axial": 1.8e6 * s**2, "moment": k * 4.5e6 * s**3}

    found = thin_rings.design(**loads(1), radius=2 * s, limits=LIMITS)
    return Work(
        found, lambda x, k, y: thin_rings.check(x, **loads(k), limits=y), less("steel_area")
    )


def tank(s):
    wall = tanks.Wall(diameter=6 * s, depth=3 * s**0.5, thickness=0.02 + 0.12 * s**1.5)

    def check(built, k, limits):
        return tanks.check(less("unit_weight")(built, k), limits=limits)

    found = tanks.design(wall, limits=LIMITS)
    return Work(found, check, lambda x, k: less("bar_diameter")(x, k**0.5))


def tower(s):
    shells = {"wall_thickness": 0.15 * s**0.7, "cone_thickness": 0.3 * s**0.7}
    vessel = water_towers.Vessel(volume=100 * s, floor_thickness=0.15, **shells).balanced()
    sizes = {"height": 12 * s**0.3, "columns": 6, "raft_thickness": 1.1 * s**0.5}
    found = water_towers.design(vessel, **sizes, wind=1700, limits=LIMITS)

    def check(built, k, limits):
        return water_towers.check(built, wind=k * 1700, limits=limits)

    def weakened(built, k):
        thinner = less("diameter")(built.brace.top, k**0.5)
        return replace(built, brace=replace(built.brace, top=thinner))

    return Work(found, check, weakened)


def pipe(s):
    def check(built, k, limits):
        return pipes.check(built, pressure=k * 2e5, steel_limit=limits.steel)

    found = pipes.design(diameter=s, pressure=2e5, steel_limit=LIMITS.steel)
    return Work(found, check, less("hoop_steel"))


def culvert(s):
    bank = {"cover": 2, "unit_weight": 18e3, "side_ratio": 0.3}
    sizes = {"span": 2 * s, "height": 1.5 * s, "thickness": 0.05 + 0.25 * s**1.2}
    found = culverts.design(**sizes, **bank, wheel=6e4, limits=LIMITS)

    def check(built, k, limits):
        return culverts.check(built, **bank, wheel=k * 6e4, limits=limits)

    return Work(found, check, lambda x, k: replace(x, slab=less("steel", "top_steel")(x.slab, k)))


def dam(s):
    found = dams.design(height=10 * s, uplift=0.3)
    return Work(found, lambda x, k, _: dams.check(x, uplift=k * 0.3), less("back"))


def pile(s):
    found = piles.design(axial=2e5 * s, hammer_weight=2e4 * s, pile_weight=1e4 * s, drop=1)
    return Work(found, lambda x, k, _: piles.check(x, axial=k * 2e5 * s), less("drop"))


def hull(s):
    found = flotation.design(
        length=20 * s, height=7 * s, weight=4e6 * s**3, centre_of_gravity=3.6 * s
    )
    return Work(
        found, lambda x, k, _: flotation.check(less("centre_of_gravity")(x, k)), less("width")
    )


WORKS = [pad, wall_footing, raft, silo, oblong_silo, counterfort, chimney, thin_ring, tank, pipe]
WORKS += [culvert, dam, pile, hull, tower]


@pytest.mark.parametrize("size", [0.2, 1, 5])
@pytest.mark.parametrize("work", WORKS)
def test_design_and_check_agree(work, size):
    scale = size ** np.random.default_rng(WORKS.index(work)).uniform(0.8, 1)
    found, check, weakened = work(scale)
    built = found.structure
    same = check(built, 1, LIMITS)
    assert found.passes
    assert [x.to_dict() for x in same.checks] == [x.to_dict() for x in found.checks]
    least = same.strength_utilisation * (1 - 1e-9)
    assert check(built, 1.3, LIMITS).strength_utilisation >= least
    assert check(built, 1, Limits(concrete=4e6, steel=90e6)).strength_utilisation >= least
    assert check(weakened(built, 0.8), 1, LIMITS).strength_utilisation >= least
    # The smallest works get the lightest bars, which are many times what they need.
    assert not check(weakened(built, 0.3 if size >= 1 else 0.01), 1, LIMITS)


def test_an_oblong_pad_by_plain_statics():
    built = footings.SpreadFooting(length=3, width=1.5, thickness=0.6, column_side=0.4, steel=2e-3)
    site = {"axial": 6e5, "allowable_pressure": 2e5, "limits": LIMITS}
    found, net = footings.check(built, **site), 6e5 / 4.5
    assert found.moment == pytest.approx(net * 1.3**2 / 2)
    plug = 0.4 + found.design.depth
    punching = (6e5 - net * plug**2) / (4 * plug * found.design.lever_arm)
    assert found.checks["Punching"].demand == pytest.approx(punching)
    tilted = footings.check(built, **site, moment=1e5)
    turned = footings.check(replace(built, length=1.5, width=3), **site, cross_moment=-1e5)
    assert tilted.pressure == pytest.approx(found.pressure + 6e5 / (1.5 * 3**2))
    assert [x.demand for x in turned.checks] == pytest.approx([x.demand for x in tilted.checks])
    assert footings.check(built, **site, moment=2e6).pressure == math.inf
    assert not footings.check(replace(built, steel=0), **site)


def test_a_silos_upper_hoops_are_judged_at_their_own_foot():
    upper = silos.Hooping(bottom=8, hoop_steel=2e-4)
    built = silos.Silo(diameter=5, height=12, thickness=0.15, hoop_steel=1e-3, upper=upper)
    found = silos.check(built, grain=WHEAT, limits=LIMITS)
    pull = konen_simplified(WHEAT, Cell.circle(5), depth=8).lateral * 5 / 2
    assert found.governing.name == "Steel higher up"
    assert found.governing.demand == pytest.approx(pull / 2e-4)
    with pytest.raises(InputError, match="upper"):
        replace(built, height=7)


def test_a_given_chimney_only_works_harder_as_the_wind_rises():
    found = chimneys.design(height=55, top_diameter=2.7, base_diameter=4.7, limits=LIMITS)
    assert "were chosen" in found.headline
    winds = np.linspace(0, 5000, 6)
    used = [chimneys.check(found.structure, wind=x, limits=LIMITS).utilisation for x in winds]
    assert used == sorted(used)
    assert used[-1] > 2 * used[0]


@pytest.mark.parametrize("moment", [1e6, 2.5e6, 6e6])
def test_a_thin_ring_against_the_section_solver(moment):
    ring = thin_rings.ThinRing(radius=2, thickness=0.01, steel_area=72e-5)
    found = thin_rings.check(ring, axial=1.8e6, moment=moment, limits=LIMITS).checks
    stresses = Section.ring(4.01, 0.01, Bars.on_circle(72, 1e-5, 2, 2.005)).stresses(moment, 1.8e6)
    assert found["Concrete"].demand == pytest.approx(stresses.concrete, rel=0.01)
    assert found["Steel"].demand == pytest.approx(max(-stresses.steel.min(), 0), rel=0.01)


@pytest.mark.parametrize("change", [{"cover": 0.005}, {"bar_diameter": 0.001}])
@pytest.mark.parametrize("work", [pad, raft, silo, oblong_silo])
def test_thin_cover_and_crowded_bars_fail_as_detailing(work, change):
    found, check, _ = work(2)
    assert check(replace(found.structure, **change), 1, LIMITS).detailing_utilisation > 1


@pytest.mark.parametrize(
    ("name", "failed"),
    [
        ("roof_ring_steel", "Roof: edge ring"),
        ("hoop_diameter", "Wall: hoops"),
        ("belt_steel", "Belt: steel"),
        ("cone_steel", "Cone: hoops"),
    ],
)
def test_every_ring_of_a_towers_tank_counts(name, failed):
    found, check, _ = tower(1)
    rusted = replace(found.structure, tank_bars=less(name)(found.structure.tank_bars, 0.75))
    assert check(rusted, 1, LIMITS).governing.name == failed


def test_a_tower_that_would_buckle_or_tip_over_is_judged():
    found, check, _ = tower(1)
    built = found.structure
    slender = replace(built, height=60, tiers=2, brace=replace(built.brace, top=None))
    assert not check(slender, 1, LIMITS).checks["Sway"]
    assert check(built, 30, LIMITS).checks["Ground, full"].demand == math.inf


def test_a_chimneys_footing_is_judged_at_the_diameter_given():
    shaft, ground = chimney(1).found, {"thickness": 1.5, "allowable_pressure": 4e5}
    found = chimneys.footing(shaft, **ground)
    same, narrower, tiny = (
        chimneys.footing(shaft, **ground, diameter=each)
        for each in (found.diameter, found.diameter - 0.1, 4)
    )
    assert same.checks == found.checks
    assert not narrower.checks["Eccentricity"]
    assert "smallest" not in narrower.headline
    assert tiny.checks["Bearing"].demand == math.inf


def test_a_tank_with_a_fixed_foot_cracks_by_bending():
    built = tanks.Tank(diameter=8, depth=4, thickness=0.18, bar_diameter=0.014, spacings=0.08)
    assert tanks.check(built, limits=LIMITS)
    found = tanks.check(replace(built, base="fixed"), limits=LIMITS).governing
    # The closed form for a long cylinder.
    root = math.sqrt(12 * (1 - 0.2**2))
    beta = math.sqrt(root / 2 / (4 * 0.18))
    moment = (1 - 1 / (4 * beta)) * built.unit_weight * 4 * 4 * 0.18 / root
    assert found.name == "Cracking by bending"
    assert not found
    assert found.demand == pytest.approx(6 * moment / 0.18**2, rel=1e-3)


def test_a_towers_thinly_covered_columns_fail_as_detailing():
    found, check, _ = tower(1)
    spalled = replace(found.structure, column=replace(found.column, cover=0.004))
    assert check(spalled, 1, LIMITS).checks["Columns: cover"].detailing
