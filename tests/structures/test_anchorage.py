"""A design whose straight bars would slip says so beside its verdict."""

import pytest

from handbook.concrete.rules import Limits
from handbook.structures import counterforts, floors, footings, rafts, walls, water_towers
from handbook.units import deg

LIMITS = Limits(concrete=4.5e6, steel=120e6)
HOOKS = "must end in hooks"


def wall():
    fill = walls.Backfill(unit_weight=18e3, friction_angle=33 * deg)
    outline = walls.proportion(5, fill, allowable_pressure=3e5, friction=0.6)
    return counterforts.design(outline, fill, spacing=3, limits=LIMITS)


def strip(load=3e5, thickness=0.5):
    return footings.strip(
        line_load=load,
        wall_thickness=0.4,
        thickness=thickness,
        allowable_pressure=2e5,
        limits=LIMITS,
    )


@pytest.mark.parametrize(
    "design",
    [
        wall,
        strip,
        lambda: floors.design(joist_span=4, beam_span=5, live_load=5e3, limits=LIMITS),
        lambda: rafts.strip(net_pressure=3e4, spans=[4], thickness=0.4, limits=LIMITS),
    ],
)
def test_a_design_that_needs_hooks_prescribes_them(design):
    found = design()
    assert not found.bond
    assert all(HOOKS in shown for shown in found._repr_mimebundle_().values())
    assert any("hooks" in gap for gap in found.not_checked)


def test_a_tower_prescribes_them_for_its_beams():
    vessel = water_towers.Vessel(volume=100).balanced()
    tower = water_towers.design(vessel, height=8, columns=6, limits=LIMITS)
    assert not tower.ring_beam.bond
    assert HOOKS in str(tower)


def test_bond_is_the_shear_over_the_perimeter_and_the_lever_arm():
    found = strip()
    shear, bars = found.net_pressure * (found.length - 0.4) / 2, found.design
    assert found.bond.demand == pytest.approx(shear / bars.bottom.perimeter / bars.lever_arm)
    light = strip(load=8e4, thickness=0.6)
    assert light.bond
    assert "hooks" not in str(light)
