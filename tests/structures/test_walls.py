import math
from dataclasses import replace

import pytest

from handbook import InputError
from handbook.concrete.rules import Limits
from handbook.reference import CONCRETE_WEIGHT, WATER
from handbook.statics import Beam, Uniform
from handbook.structures import counterforts, walls
from handbook.units import cm, deg, kgf, tf

WALL = walls.Wall(height=5, base=2.8, toe=0.8, stem_thickness=0.13, base_thickness=0.2)
BANK = walls.Backfill(unit_weight=1.8 * tf, friction_angle=35 * deg, slope=math.atan(0.5))
LEVEL = walls.Backfill(unit_weight=18e3, friction_angle=30 * deg)
GROUND = {"allowable_pressure": 15 * tf, "friction": 0.5}
LIMITS = Limits(concrete=45 * kgf / cm**2, steel=1200 * kgf / cm**2)


def test_an_l_wall_as_heavy_as_its_soil_is_a_block():
    wall = replace(WALL, toe=0, base=3, unit_weight=18e3)
    checks = walls.check(wall, replace(LEVEL, surcharge=0), **GROUND)
    weight, thrust = 18e3 * 15, 75e3
    assert checks["Overturning"].demand == pytest.approx(weight * 1.5 / (thrust * 5 / 3))
    assert checks["Sliding"].demand == pytest.approx(0.5 * weight / thrust)
    assert checks["Bearing"].demand == pytest.approx(weight / 3 + 6 * thrust * 5 / 3 / 9)
    loaded = walls.check(wall, replace(LEVEL, surcharge=9e3), **GROUND)
    assert loaded["Sliding"].demand == pytest.approx(0.5 * weight / (thrust + 15e3))


def test_water_pushes_and_lifts():
    dry, wet = (walls.stability(WALL, replace(LEVEL, water_level=z)) for z in (0, 2.5))
    assert wet.horizontal - dry.horizontal == pytest.approx(2 / 3 * WATER * 2.5**2 / 2)
    assert dry.ground.weight - wet.ground.weight == pytest.approx(WATER * 2.5 * 2.8 / 2)
    assert wet.ground.weight * wet.ground.resultant == pytest.approx(
        wet.restoring - wet.overturning
    )


@pytest.mark.parametrize("method", ["heel", "1914"])
def test_a_trace_of_water_changes_nothing(method):
    fills = (replace(BANK, surcharge=1e4, water_level=z) for z in (0, 1e-9))
    dry, damp = (walls.stability(WALL, fill, method=method) for fill in fills)
    assert damp.ground.pressures == pytest.approx(dry.ground.pressures)


def test_overturning_and_sliding_are_results():
    narrow = replace(WALL, base=1.1)
    checks = walls.check(narrow, LEVEL, **GROUND)
    assert checks["Overturning"].demand < 1
    assert checks["Bearing"].demand == math.inf
    assert "overturns" in str(walls.stability(narrow, LEVEL))
    assert [c.name for c in walls.check(WALL, BANK, **GROUND) if not c] == ["Sliding"]
    with pytest.raises(InputError, match="overturns"):
        counterforts.design(replace(narrow, toe=0.2), LEVEL, spacing=3, limits=LIMITS)


def test_proportion_finds_the_books_base():
    wall = walls.proportion(5, BANK, **GROUND, method="1914")
    assert (wall.base, wall.toe) == pytest.approx((2.8, 0.8), rel=0.04)
    assert not walls.check(replace(wall, base=wall.base - 0.1), BANK, **GROUND, method="1914")


def test_the_base_and_the_stem_balance_under_water():
    wet = replace(BANK, surcharge=1e4, water_level=2, saturated_weight=2e4)
    state = walls.stability(WALL, wet)
    assert walls.base_loads(state)[1].sum() == pytest.approx(state.loads["stem"].force, rel=1e-3)
    assert walls.stem_shear(WALL, LEVEL) == pytest.approx(18e3 * 4.8**2 / 6)


def test_a_tall_counterfort_crushes_unless_it_is_thickened():
    wall = walls.proportion(15, LEVEL, allowable_pressure=60 * tf, friction=0.6)
    thin, thick = (
        counterforts.size(wall, LEVEL, spacing=4, limits=LIMITS, thickness=t) for t in (0.2, 0.4)
    )
    assert [check.name for check in thin.checks if not check] == ["Counterfort: web crushing"]
    assert thick.checks


def test_refusals():
    with pytest.raises(InputError, match="cannot stand"):
        replace(BANK, slope=36 * deg)
    with pytest.raises(InputError, match="toe and the stem"):
        replace(WALL, toe=2.7)
    with pytest.raises(InputError, match="fails in bearing"):
        walls.proportion(5, LEVEL, allowable_pressure=2 * tf, friction=0.5)
    with pytest.raises(InputError, match="floats"):
        walls.stability(replace(WALL, toe=2.67), replace(LEVEL, water_level=5))
    with pytest.raises(InputError, match="drained"):
        counterforts.design(WALL, replace(BANK, water_level=1), spacing=3, limits=LIMITS)


@pytest.mark.parametrize("method", ["heel", "1914"])
@pytest.mark.parametrize("height", [2, 5, 9])
@pytest.mark.parametrize("fill", [BANK, replace(LEVEL, surcharge=1e4)])
def test_the_heel_beam_balances_the_moment_of_the_thrust(method, height, fill):
    wall = walls.proportion(height, fill, allowable_pressure=40 * tf, friction=0.6, method=method)
    found = counterforts.design(wall, fill, spacing=3, limits=LIMITS, method=method)
    wall = found.stability.wall
    arm = wall.heel + wall.stem_thickness / 2 - found.beam_width / 2
    moved = found.stability.loads["thrust"].force * wall.heel / 2 if method == "heel" else 0
    moved += found.stability.loads["counterforts"].force * (wall.heel / 3 + wall.stem_thickness / 2)
    assert found.beam_load * arm == pytest.approx(found.stability.overturning - moved, rel=1e-3)
    assert found.base_moments[[0, -1], 1] == pytest.approx([0, 0], abs=1e-3)
    assert found.checks.passes


def test_the_bars_over_the_counterforts_carry_a_continuous_beams_moment():
    fill = replace(LEVEL, surcharge=1e4)
    wall = walls.proportion(8, fill, allowable_pressure=2.5e5, friction=0.6)
    found = counterforts.design(wall, fill, spacing=3.5, limits=LIMITS)
    bays = Beam(spans=[3.3] * 3, left="fixed", right="fixed").solve([Uniform(1)])
    hogging = bays.least("moment").value
    feet = [*range(1, 8), 8 - found.base.section.height]
    for foot, band in zip(feet, found.stem, strict=True):
        stresses = band.slab.section.stresses(hogging * (18e3 * foot + 1e4) / 3)
        assert 0.8 < stresses.utilisation(LIMITS.concrete, LIMITS.steel) <= 1
    stresses = found.beam.section.stresses(hogging * found.beam_load)
    assert stresses.utilisation(LIMITS.concrete, LIMITS.steel) <= 1

    halved = [replace(band, top_steel=band.steel / 2) for band in found.structure.stem]
    as_in_the_book = counterforts.check(replace(found.structure, stem=halved), fill, limits=LIMITS)
    assert as_in_the_book.utilisation > 1.8


def test_a_counterfort_wall_weighs_what_its_final_sizes_weigh():
    fill, ground = replace(LEVEL, surcharge=1e4), {"allowable_pressure": 2e5, "friction": 0.6}
    wall = walls.proportion(10, fill, **ground)
    found = counterforts.design(wall, fill, spacing=5, limits=LIMITS, **ground)
    slab, heel = found.base.section.height, found.structure.heel
    stem = sum(band.slab.section.height for band in found.stem) / 10 * (10 - slab)
    ribs = 0.2 / 5 * heel * (10 - slab) / 2
    concrete, soil = wall.base * slab + stem + ribs, heel * (10 - slab) - ribs
    weight = CONCRETE_WEIGHT * concrete + 18e3 * soil + 1e4 * heel
    assert found.stability.ground.weight == pytest.approx(weight)
    assert [check.name for check in found.checks if not check] == ["Bearing"]


def test_a_counterfort_wall_that_overturns_or_lacks_bars_is_judged():
    built = counterforts.design(WALL, LEVEL, spacing=3, limits=LIMITS).structure
    narrow = counterforts.check(replace(built, base=1, heel=0.5), LEVEL, limits=LIMITS)
    assert not narrow.checks["Overturning"]
    bare = replace(built, beam_top=None, slab=replace(built.slab, steel=0, top_steel=0))
    assert counterforts.check(bare, LEVEL, limits=LIMITS).utilisation == math.inf
