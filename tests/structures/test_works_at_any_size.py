"""Walls, silos, towers, pipes and chimneys, from a fifth to five times the book's size."""

import math
from dataclasses import replace

import numpy as np
import pytest

from handbook.concrete import Section
from handbook.concrete.rules import Limits
from handbook.reference import CONCRETE_WEIGHT, WATER
from handbook.structures import chimneys, counterforts, culverts, dams, pipes, silos, tanks, walls
from handbook.structures.grain_pressure import Cell, Grain
from handbook.structures.water_towers import Vessel, design
from handbook.units import cm, deg, kgf, tf

KGF_CM2 = kgf / cm**2
LIMITS = Limits(concrete=45 * KGF_CM2, steel=1200 * KGF_CM2)
NUDGE = 1.001

pytestmark = pytest.mark.parametrize("seed", range(5))


@pytest.fixture
def draw(seed):
    return np.random.default_rng(seed).uniform


@pytest.fixture
def scale(seed):
    return 0.2 * 25 ** (seed / 4)


def names_its_gaps(result):
    return result.not_checked and "anything" not in str(result) and "Not checked" in str(result)


def test_walls(draw, scale):
    fill = walls.Backfill(
        unit_weight=draw(16e3, 21e3), friction_angle=draw(28, 40) * deg, slope=draw(0, 15) * deg
    )
    site = {"allowable_pressure": 25 * tf * max(scale, 1), "friction": 0.55}
    wall = walls.proportion(5 * scale, fill, **site)
    checks, state = walls.check(wall, fill, **site), walls.stability(wall, fill)
    assert checks
    assert names_its_gaps(checks)
    assert sum(state.ground.pressures) / 2 * state.ground.contact == pytest.approx(
        sum(load.force for load in state.loads.values())
    )
    for more in ({"surcharge": 1e4}, {"water_level": wall.height / 3}):
        assert walls.check(wall, replace(fill, **more), **site).utilisation > checks.utilisation
    taller = walls.check(replace(wall, height=wall.height * NUDGE), fill, **site)
    assert taller.utilisation == pytest.approx(checks.utilisation, rel=0.01)


def test_the_moment_in_a_toe(draw, scale):
    fill = walls.Backfill(unit_weight=18e3, friction_angle=draw(20, 25) * deg)
    toe, slab = 5 * scale, 0.3 * scale
    wall = walls.Wall(
        height=2 * scale, base=toe + slab, toe=toe, stem_thickness=slab, base_thickness=slab
    )
    state = walls.stability(wall, fill)
    assert state.ground.contact == pytest.approx(wall.base)
    tip, heel = state.ground.pressures
    at_stem = tip + (heel - tip) * toe / wall.base
    expected = ((2 * tip + at_stem) / 3 - CONCRETE_WEIGHT * slab) * toe**2 / 2
    assert walls.base_moment(state) == pytest.approx(expected, rel=1e-3)


def test_counterforts(draw, seed):
    fill = walls.Backfill(unit_weight=18e3, friction_angle=draw(28, 40) * deg, surcharge=5e3)
    wall = walls.proportion(1.5 + 3 * seed, fill, allowable_pressure=50 * tf, friction=0.55)
    spacing = draw(2, 4)
    found = counterforts.design(wall, fill, spacing=spacing, limits=LIMITS)
    wider = counterforts.check(replace(found.structure, spacing=2 * spacing), fill, limits=LIMITS)
    assert names_its_gaps(found)
    # Not quite, since the counterforts then weigh half as much on each metre.
    assert wider.tie_force == pytest.approx(2 * found.tie_force, rel=0.02)
    on_stem = np.mean([band.pressure for band in found.stem]) * wall.height
    assert on_stem == pytest.approx(found.stability.horizontal)
    lever = wall.heel * math.cos(math.atan2(wall.heel, wall.height))
    assert found.tie.area * LIMITS.steel * lever > 0.95 * walls.stem_moment(wall, fill) * spacing


def test_silos(draw, scale):
    wheat, cell = Grain.named("wheat"), Cell.circle(2.4 * scale)
    size = {"height": draw(10, 13) * scale, "thickness": 0.1 + 0.05 * scale, "limits": LIMITS}
    found, flowing = (silos.design_cell(wheat, cell, **size, overpressure=k) for k in (1, 1.3))
    assert names_its_gaps(found)
    assert flowing.steel_weight >= found.steel_weight
    for lift in found.lifts:
        assert 2 * lift.section.steel_area * LIMITS.steel >= lift.pressure * cell.width
    hung = found.checks["Vertical load"].demand - CONCRETE_WEIGHT * size["height"]
    grain = wheat.unit_weight * cell.area * size["height"]
    assert 0 < hung * size["thickness"] * cell.perimeter < grain


def test_hoops(draw, scale):
    wall = tanks.Wall(diameter=draw(6, 9) * scale, depth=4 * scale**0.5, thickness=0.1 * scale)
    bar = 0.008 + 0.009 * scale
    for hoops in (wall.stepped_hoops(bar), wall.equal_hoops(bar)):
        held = hoops.stresses.sum() * math.pi * bar**2 / 4
        assert held == pytest.approx(WATER * wall.depth**2 * wall.diameter / 4)
        assert hoops.stresses.max() <= tanks.STEEL_STRESS * NUDGE
        assert names_its_gaps(hoops)


def test_towers(draw, scale):
    vessel, height = Vessel(volume=200 * scale).balanced(), draw(6, 24)
    tower, windier = (
        design(vessel, height=height, columns=8, limits=LIMITS, storm=storm * kgf)
        for storm in (270, 500)
    )
    assert names_its_gaps(tower)
    assert windier.raft_diameter >= tower.raft_diameter
    assert 4 * sum(tower.column_loads) == pytest.approx(
        (tower.empty_weight + tower.full_weight) / 2
    )
    tight = vessel.wall.check_cracking(tensile_strength=15 * KGF_CM2)
    assert tight or not tower.checks
    gale = 500 / 170
    least = windier.empty_weight / 8 - gale * windier.wind.column_load
    stresses = windier.column.section(15).stresses(gale * windier.wind.column_moment, least)
    assert -stresses.steel.min() <= 2 * LIMITS.steel


def test_chimneys(draw, scale):
    top = draw(2.4, 3) * scale**0.8
    outline = {"height": 55 * scale, "top_diameter": top, "base_diameter": 1.75 * top}
    wind = draw(100, 350) * kgf
    shaft = chimneys.shaft(**outline, wind=wind, limits=LIMITS, lifts=4, size_for_storm=True)
    assert shaft.checks
    assert names_its_gaps(shaft)
    base = shaft.base
    storm = chimneys.wind_moment(**outline, wind=max(wind, 270 * kgf))
    assert -base.section.stresses(storm, base.axial).steel.min() <= 2 * LIMITS.steel
    assert (
        base.axial
        < CONCRETE_WEIGHT * Section.ring(base.diameter, base.thickness).concrete_area * shaft.height
    )
    disc = chimneys.footing(shaft, thickness=1.5 * scale, allowable_pressure=6 * KGF_CM2)
    assert disc.moment > storm >= base.moment
    assert disc.pressure.mean * math.pi * disc.diameter**2 / 4 == pytest.approx(disc.axial)
    assert names_its_gaps(disc)


def test_pipes(draw, scale):
    pipe = {"diameter": 0.6 * scale, "thickness": draw(0.05, 0.1) * scale}
    pressure = draw(0.5, 5) * KGF_CM2
    found, more = (pipes.pressure_pipe(**pipe, pressure=pressure * k) for k in (1, NUDGE))
    assert 1 < more.checks.utilisation / found.checks.utilisation < 1.01
    assert found.checks.governing.demand > found.tension / (found.thickness + 15 * found.steel)
    assert found.checks.passes == (found.thickness >= found.uncracked_thickness)
    assert names_its_gaps(found)


def test_culverts(draw, scale):
    span, wheel = 2.4 * scale, draw(2, 8) * tf
    box = {"span": span, "height": 2 * scale, "thickness": 0.25 * scale, "unit_weight": 18e3}
    edge = (span - 0.3) / 2  # the cover at which the wheel's patch just fills the span
    for cover in (0.0, edge * draw(0, 1), edge - 1e-6):
        bare, found, deeper = (
            culverts.box(**box, side_ratio=0.4, wheel=load, cover=cover + more)
            for load, more in ((0, 0), (wheel, 0), (wheel, 2e-6))
        )
        assert 0 < (found.floor.pressures[0] - bare.floor.pressures[0]) * span <= wheel * NUDGE
        assert found.roof.moment(0.5) > bare.roof.moment(0.5)
        assert deeper.roof.moment(0.5) == pytest.approx(found.roof.moment(0.5), rel=1e-3)


def test_dams(draw, scale):
    dam = dams.Dam(height=10 * scale, back=draw(7, 9) * scale, slope=draw(0, 20) * deg)
    dry, wet = (dam.under_water(dam.height, uplift=k) for k in (0, 0.4))
    assert wet.ground.weight == pytest.approx(dam.weight + wet.water_weight - wet.uplift)
    assert wet.thrust == pytest.approx(WATER * dam.height**2 / 2)
    assert wet.ground.friction_needed > dry.ground.friction_needed
    assert names_its_gaps(wet)
