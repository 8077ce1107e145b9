import dataclasses
import math

import numpy as np
import pytest

from handbook import InputError, statics
from handbook.concrete import Bars, Section, bending, rules
from handbook.statics import base_pressure
from handbook.structures import chimneys, thin_rings
from handbook.structures.chimneys._sway import Slices
from handbook.units import cm, kgf

KGF_CM2 = kgf / cm**2
LIMITS = rules.Limits(concrete=40 * KGF_CM2, steel=1200 * KGF_CM2)
OUTLINE = {"height": 55, "top_diameter": 2.4, "base_diameter": 4.2}


@pytest.fixture(scope="module")
def tall():
    return chimneys.shaft(limits=LIMITS, **OUTLINE)


def cantilever_moment(wind, buried=0):
    push = statics.Linear(0.56 * wind * 2.4, 0.56 * wind * 4.2, end=55)
    beam = statics.Beam([55 + buried], left="free", right="fixed")
    return -beam.solve(push).least("moment").value


def test_wind_moment_is_that_of_a_cantilever():
    assert chimneys.wind_moment(wind=1000, **OUTLINE) == pytest.approx(cantilever_moment(1000))


def test_every_level_is_within_the_limits_under_its_summed_weight(tall):
    weight, step = 0.0, 55 / 80
    for k in range(1, 81):
        lift, diameter = tall.lifts[(k - 1) // 10], 2.4 + 1.8 * k / 80
        middle = Section.ring(diameter - 0.9 / 80, lift.thickness)
        weight += 2500 * kgf * middle.concrete_area * step
        moment = chimneys.wind_moment(
            height=k * step, top_diameter=2.4, base_diameter=diameter, wind=170 * kgf
        )
        area, radius = math.pi * lift.bar_diameter**2 / 4, (diameter - lift.thickness) / 2
        bars = Bars.on_circle(lift.bar_count, area, radius, diameter / 2)
        found = Section.ring(diameter, lift.thickness, bars).stresses(moment, weight)
        assert found.utilisation(LIMITS.concrete, LIMITS.steel) <= 1
    assert tall.base.axial == pytest.approx(weight)
    assert tall.needs_steel


@pytest.mark.parametrize("change", [{"height": 15}, {"wind": 0}, {"wind": 60 * kgf}])
def test_a_chimney_that_needs_no_steel(change):
    found = chimneys.shaft(limits=LIMITS, **OUTLINE | change)
    assert not found.needs_steel
    assert "no steel" in str(found)
    assert "nan" not in repr(found.schedule())
    for lift in found.lifts:
        assert lift.steel_needed == 0
        assert lift.bar_diameter == pytest.approx(0.01)
        assert math.pi * (lift.diameter - lift.thickness) / lift.bar_count <= 0.5
        plain = lift.section.with_bars([]).stresses(lift.moment, lift.axial)
        assert 0 < plain.concrete <= LIMITS.concrete


@pytest.mark.parametrize("allowed", [0.7 * KGF_CM2, 2 * KGF_CM2])
def test_the_footing_is_the_smallest_that_works(tall, allowed):
    found = chimneys.footing(tall, thickness=1.5, allowable_pressure=allowed)
    assert found.moment == pytest.approx(
        tall.sway_factor * cantilever_moment(270 * kgf, buried=1.5)
    )

    def works(diameter):
        axial = tall.base.axial + 2500 * kgf * 1.5 * math.pi * diameter**2 / 4
        ground = base_pressure.circle(diameter=diameter, axial=axial, moment=found.moment)
        return not ground.lifts_off and ground.greatest <= allowed

    assert works(found.diameter)
    assert not works(found.diameter - 0.1)


def test_the_overhang_is_a_widening_cantilever(tall):
    found = chimneys.footing(tall, thickness=1.5, allowable_pressure=2 * KGF_CM2)
    beam = statics.Beam([(found.diameter - 4.2) / 2], left="fixed", right="free")
    unit = -beam.solve(statics.Linear(1, found.diameter / 4.2)).least("moment").value
    net = np.array([found.pressure.greatest, found.pressure.least]) - 2500 * kgf * 1.5
    assert found.overhang_moments == pytest.approx(net * unit)


def test_a_plain_tube_sways_at_the_closed_form_frequency():
    tube = chimneys.shaft(height=30, top_diameter=3, base_diameter=3, limits=LIMITS)
    tube = dataclasses.replace(tube, lifts=(tube.base,) * 4)
    gyration = math.hypot(3, 3 - 2 * tube.base.thickness) / 4
    exact = 1.875104**2 / (2 * math.pi * 30**2) * gyration * math.sqrt(2e10 / 2500)
    found = chimneys.vortex_resonance(tube, modulus=2e10)
    assert found.frequency == pytest.approx(exact, rel=1e-4)
    assert found.wind_speed == pytest.approx(exact * 3 / 0.2, rel=1e-4)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"height": -1}, "height"),
        ({"top_diameter": 5}, "top_diameter"),
        ({"wind": -1}, "wind"),
        ({"lifts": 1}, "lifts"),
        ({"top_diameter": 0.3}, "too narrow"),
        ({"height": 120, "top_diameter": 1.5, "base_diameter": 1.5}, "too narrow"),
    ],
)
def test_refusals(change, words):
    with pytest.raises(InputError, match=words):
        chimneys.shaft(limits=LIMITS, **OUTLINE | change)


def test_the_footing_takes_at_least_the_wind_of_its_shaft():
    shaft = chimneys.shaft(limits=LIMITS, wind=400 * kgf, **OUTLINE)
    for wind in ({}, {"wind": 270 * kgf}):
        found = chimneys.footing(shaft, thickness=1.5, allowable_pressure=2 * KGF_CM2, **wind)
        assert found.moment == pytest.approx(
            shaft.sway_factor * cantilever_moment(400 * kgf, buried=1.5)
        )
        assert found.diameter == pytest.approx(12.3)
    assert "Fails: shear" in str(found)


def test_the_storm_yields_monnoyers_steel_unless_it_is_sized_for():
    outline = {"height": 100, "top_diameter": 4, "base_diameter": 8, "limits": LIMITS}
    steel = chimneys.shaft(**outline).checks["Steel in the storm"]
    assert steel.demand == pytest.approx(10_600 * KGF_CM2, rel=0.01)
    assert not steel
    assert chimneys.shaft(**outline, size_for_storm=True).checks


def test_a_plain_tube_buckles_at_greenhills_weight():
    tube = Slices.of_tube(30, 3, 3, [0.2] * 4)
    exact = 7.8373 * 1e10 * tube.inertia[0] / (tube.weight[0] * 30**3)
    assert tube.buckling_factor(1e10) == pytest.approx(exact, rel=1e-3)


@pytest.mark.parametrize(("steel", "printed"), [(850, 30_000), (1000, 21_500), (1150, 17_800)])
def test_table_77_keeps_the_steels_compression_at_600(steel, printed):
    row = thin_rings.factors(rules.Limits(concrete=45 * KGF_CM2, steel=steel * KGF_CM2), 600 / 45)
    assert row.wall_moment * cm / kgf == pytest.approx(printed, rel=0.015)


def test_ground_too_weak_for_any_footing(tall):
    with pytest.raises(InputError, match="piles"):
        chimneys.footing(tall, thickness=1.5, allowable_pressure=0.3 * KGF_CM2)


def test_the_slab_inside_a_wide_shaft_can_govern():
    wide = chimneys.shaft(height=30, top_diameter=10, base_diameter=12, limits=LIMITS)
    disc = chimneys.footing(wide, thickness=0.3, allowable_pressure=2e5)
    net = wide.base.axial / (math.pi * disc.diameter**2 / 4)
    # A simply supported plate has (3 + ν) p R² / 16 at its centre.
    needed = bending.least_depth(moment=3.2 * net * 6**2 / 16, width=1, limits=LIMITS)
    assert disc.checks["Depth for bending"].limit == pytest.approx(needed)
    assert not disc.checks
