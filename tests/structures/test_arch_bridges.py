import math

import numpy as np
import pytest

from handbook import InputError
from handbook.concrete import combined, rules
from handbook.statics import Convoy, Point, Uniform
from handbook.structures import abutments, arch_bridges

approx = pytest.approx
LIMITS = rules.Limits(concrete=5e6, steel=1.2e8)


def vault(**changes):
    return arch_bridges.ArchBridge(30, 5, **{"crown": 0.4, "springing": 0.7, "deck": 1e4} | changes)


def test_the_reactions_carry_the_deck_and_the_ring():
    bridge = arch_bridges.ArchBridge(
        20, 10, crown=0.5, springing=0.5, deck=1e4, axis="circle", unit_weight=25e3, width=2
    )
    reactions = bridge.arch.solve(bridge.dead_loads()).reactions
    assert reactions == approx([1e5 + 25e3 * 5 * math.pi] * 2, rel=1e-3)


def test_the_bars_are_the_smallest_that_cover_the_exact_design():
    traffic = {"crowd": 4e3, "convoy": Convoy([6e4, 6e4], [3])}
    found = arch_bridges.design(vault(), limits=LIMITS, shrinkage=0, **traffic)
    assert found.passes
    springing = found.stations[0]
    needed = max(
        combined.exact_steel(
            1, 0.7, cover=springing.bars.offset, axial=axial, moment=moment,
            concrete_limit=5e6, steel_limit=1.2e8,
        )
        for axial, moment in zip(springing.stresses.axial, springing.stresses.moment, strict=True)
    )  # fmt: skip
    assert needed <= springing.bars.area < 1.35 * needed


def test_each_moment_keeps_its_own_axial_force():
    bridge, train = vault(), Convoy([6e4] * 5, [9] * 4)  # longer than the span
    found = arch_bridges.design(bridge, limits=LIMITS, convoy=train)
    axles = bridge.arch.influence("moment", 0).least(train).loads
    direct = bridge.arch.solve([*bridge.dead_loads(), *axles], warming=-20, shrinkage=2e-4)
    cases = found.stations[0].stresses
    worst = np.argmin(cases.moment)
    assert cases.moment[worst] == approx(direct.moment(0), rel=1e-4)
    assert cases.axial[worst] == approx(direct.axial(0), rel=1e-4)


def test_three_hinges_ignore_temperature_and_a_thin_arch_fails():
    bridge = vault(crown=0.12, springing=0.12, hinges=3)
    found = arch_bridges.design(bridge, limits=LIMITS, crowd=4e3)
    assert not any(station.warming_moment for station in found.stations)
    assert found.greatest_thrust - found.least_thrust == approx(
        bridge.arch.solve(Uniform(4e3)).thrust
    )
    assert not found.passes
    assert "fails at" in str(found)


def test_shrinkage_counts_unless_it_is_ruled_out():
    bridge = arch_bridges.ArchBridge(30, 3, crown=0.5, springing=0.8, deck=1e4)
    assert not arch_bridges.design(bridge, limits=LIMITS, crowd=4e3)
    assert arch_bridges.design(bridge, limits=LIMITS, crowd=4e3, shrinkage=0)


def on_the_deformed_shape(bridge, crowd, strain):
    """M and N at the far quarter point of a three-hinged chain of 20 links, half crowded."""
    x, depth = np.linspace(0, bridge.span, 21), bridge.crown
    nodes = x + 1j * bridge.arch.height(x)
    links = np.diff(nodes)
    along = bridge.deck + crowd * (np.arange(20) < 10)
    loads = np.convolve(bridge.unit_weight * depth * abs(links) + along * np.diff(x), [0.5, 0.5])
    for _ in range(100):
        x, y = nodes.real, nodes.imag
        shears = loads @ (1 - x / bridge.span) - np.cumsum(loads)[:-1]
        free = np.append(0, np.cumsum(shears * np.diff(x)))
        thrust, slopes = free[10] / y[10], np.angle(np.diff(nodes))
        moments, forces = free - thrust * y, thrust * np.cos(slopes) + shears * np.sin(slopes)
        turns = np.cumsum(moments[:-1] * abs(links)) / (bridge.modulus * depth**3 / 12)
        bent = links * (1 - forces / (bridge.modulus * depth) - strain) * np.exp(1j * turns)
        left, right = bent[:10].sum(), bent[10:].sum()
        across = (abs(left) ** 2 - abs(right) ** 2 + bridge.span**2) / (2 * bridge.span)
        crown = across + 1j * math.sqrt(abs(left) ** 2 - across**2)
        halves = np.append(bent[:10] * crown / left, bent[10:] * (bridge.span - crown) / right)
        nodes = np.append(0, np.cumsum(halves))
    return moments[15], forces[14:16].mean()


@pytest.mark.parametrize(("rise", "depth", "deck"), [(1.5, 0.9, 28e3), (2.5, 0.6, 30e3)])
def test_a_flat_arch_bends_as_its_crown_drops(rise, depth, deck):
    bridge = arch_bridges.ArchBridge(30, rise, crown=depth, springing=depth, deck=deck, hinges=3)
    quarter = arch_bridges.design(bridge, limits=LIMITS, crowd=4e3).stations[5]
    exact = quarter.stresses.section.stresses(*on_the_deformed_shape(bridge, 4e3, 4.4e-4)).concrete
    assert exact > 1.1 * quarter.checks["Concrete"].demand
    assert exact <= quarter.checks["Concrete, deflected"].demand <= 1.08 * exact


def test_a_hollow_seat_eases_the_hinge():
    rocker = {"force": 1e6, "length": 1, "radius": 0.2, "modulus": 2e11, "poisson": 0.3}
    flat = arch_bridges.hinge_pressure(seat_radius=math.inf, **rocker)
    assert flat == approx(0.418 * math.sqrt(1e6 * 2e11 / 0.2), rel=1e-3)
    assert arch_bridges.hinge_pressure(seat_radius=-0.4, **rocker) == approx(flat / math.sqrt(2))
    with pytest.raises(InputError, match="room"):
        arch_bridges.hinge_pressure(seat_radius=-0.1, **rocker)


@pytest.mark.parametrize("thrust", [-8e4, 0, 2e4, 9e4, 2e5])
def test_the_ground_balances_the_block(thrust):
    found = abutments.stability(
        base=4, loads=[Point(1, 1e5), Point(2.5, 2e5)], thrust=thrust, thrust_height=2.5,
        back_height=1, back_pressure=5e4,
    )  # fmt: skip
    left, right = found.pressures
    start = 0 if left > right else 4 - found.contact
    centre = start + found.contact * (left + 2 * right) / (3 * (left + right))
    assert (left + right) / 2 * found.contact == approx(3e5)
    assert found.back_force + found.friction_force == approx(thrust)
    assert 3e5 * centre + 0.5 * found.back_force == approx(6e5 + 2.5 * thrust)
    assert 0 <= found.back_force <= 5e4


def test_a_resultant_outside_the_base_overturns_it():
    found = abutments.stability(base=2, loads=Point(1, 1e5), thrust=4e4, thrust_height=3)
    assert "outside the base" in str(found)
    checks = found.check(allowable_pressure=2e5, friction=0.5)
    assert [check.passes for check in checks] == [False, False, True]
    assert "fails" in str(checks)
    with pytest.raises(InputError, match="downward"):
        abutments.stability(base=2, loads=[], thrust=1, thrust_height=1)


def test_a_slender_arch_buckles_under_its_own_weight():
    bridge = arch_bridges.ArchBridge(60, 6, crown=0.35, springing=0.35, hinges=3)
    found = arch_bridges.design(bridge, limits=LIMITS)
    assert found.buckling_factor * found.greatest_thrust == approx(550e3, rel=0.03)
    assert not found.passes
    assert "by buckling" in str(found)


@pytest.mark.parametrize(("hinges", "coefficient"), [(2, 4), (0, 8.183)])
def test_a_flat_arch_buckles_as_a_strut_of_half_its_span(hinges, coefficient):
    bridge = arch_bridges.ArchBridge(40, 0.8, crown=0.05, springing=0.05, hinges=hinges)
    thrust = bridge.buckling_factor() * bridge.arch.solve(bridge.dead_loads()).thrust
    euler = math.pi**2 * bridge.modulus * 0.05**3 / 12 / 40**2
    assert thrust == approx(coefficient * euler, rel=0.01)
