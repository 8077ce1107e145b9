"""Foundations, floors, roofs and bridges from a fifth to five times the size of the chapters'."""

import math
from dataclasses import replace

import numpy as np
import pytest

from handbook import InputError
from handbook.concrete.rules import Limits
from handbook.statics import Convoy, Point
from handbook.structures import (
    abutments,
    arch_bridges,
    domes,
    floors,
    footings,
    girder_bridges,
    rafts,
    roofs,
)
from handbook.structures.parapet_design import design_girder
from handbook.structures.parapet_girders import Bowstring, Vierendeel
from handbook.structures.trestles import Trestle

approx = pytest.approx
LIMITS = Limits(concrete=4.5e6, steel=120e6)
SITE = {"allowable_pressure": 3e5, "limits": LIMITS}
WEIGHT = 2500 * 9.80665


def pad(size, load):
    found = footings.pad(
        load=load * 8e5 * size**2,
        moment=load * 5e4 * size**3,
        cross_moment=load * 2e4 * size**3,
        column_side=0.6 * size,
        thickness=0.1 + 0.7 * size,
        **SITE,
    )
    assert found.pressure <= 3e5
    assert (
        found.moment
        >= footings.pad_moments(
            load=load * 8e5 * size**2, side=found.length, column_side=0.6 * size
        ).whole_section
    )
    return found.checks, found.checks["Punching"].demand


def strip(size, load):
    found = footings.strip(
        line_load=load * 3e5 * size, wall_thickness=0.4 * size, thickness=0.1 + 0.4 * size, **SITE
    )
    assert found.net_pressure * found.length == approx(load * 3e5 * size)
    assert found.design.bottom.area * LIMITS.steel * found.design.depth > found.moment
    return found.checks, found.checks["Bearing"].demand


def combined(size, load):
    loads = load * np.array([4e5, 7e5]) * size**2
    found = footings.combined(
        outer_load=loads[0],
        inner_load=loads[1],
        spacing=3 * size,
        edge_distance=0.25 * size,
        thickness=0.1 + size,
        column_side=0.5 * size,
        **SITE,
    )
    assert -found.response.reactions == approx(loads)
    return found.checks, abs(found.moment)


def raft(size, load):
    spans = [3.5 * size] * 3
    found = rafts.strip(
        net_pressure=load * 3e4, spans=spans, thickness=0.1 + 0.6 * size, limits=LIMITS
    )
    assert -found.response.reactions.sum() == approx(load * 3e4 * sum(spans))
    return found.checks, found.response.greatest("moment").value


def floor(size, load):
    found = floors.design(
        joist_span=1 + 3 * size, beam_span=1 + 2 * size, live_load=load * 4e3, limits=LIMITS
    )
    for rib in (found.joist, found.beam):
        assert rib.simple_span.reactions[0] <= 0.3 * 4.5e6 * rib.width * rib.bars.lever_arm
    assert found.passes
    assert found.not_checked
    return found.beam.checks, found.live_load + found.dead_load


def roof(frame):
    found = roofs.design(frame, limits=LIMITS)
    snow = frame.solve("snow")
    assert sum(r.up for r in snow.reactions.values()) == approx(frame.loads("snow")[:, 1].sum())
    assert not found.checks or not snow.moves_too_far
    return found.checks, 1 / found.checks["Buckling"].demand


def portal(size, load):
    sizes = {"spacing": 4, "width": 0.3, "depth": 0.75, "covering": load * 1400}
    return roof(roofs.portal(span=10 * size, eaves=4 * size, pitch=0.5, **sizes))


def vault(size, load):
    sizes = {"spacing": 4, "width": 0.2, "depth": 0.4, "covering": load * 1700}
    return roof(roofs.tied_vault(span=18 * size, rise=3 * size, tie_diameter=0.06, **sizes))


def cranked(size, load):
    span, weight, depth = 8 * size, load * 6e3 * size, 0.1 + 0.6 * size
    found = roofs.cranked_beam(
        span=span, pitch=0.4, line_load=weight, width=0.1 + 0.2 * size, depth=depth, limits=LIMITS
    )
    assert found.design.bottom.area * LIMITS.steel * depth > weight * span**2 / 8
    assert found.stirrups * 1.01e-4 * LIMITS.steel >= 2 * found.tension * math.sin(0.4)
    return found.checks, found.moment


def dome(size, load):
    cap = domes.Dome(base_radius=8 * size, rise=3 * size)
    found = domes.design(cap.solve(surface_load=load * 2800), thickness=0.08, limits=LIMITS)
    if found.checks:  # a tenth of the classical pressure, 1.16 E (t/R)², would still be enough
        assert load * 2800 < 0.116 * 13.7e9 * (0.08 / cap.radius) ** 2
    return found.checks, found.ring_steel


def deck(size, load):
    span = 2 + 4 * size
    found = girder_bridges.road_deck(
        span=span, height=0.4 + span / 8, road_weight=load * 5e3, limits=LIMITS
    )
    assert found.reaction > found.dead_load * span / 2
    return found.checks, found.reaction


def trestle(size, load):
    pier = Trestle(heights=[4 * size] * 4, widths=6 * size, leg_side=0.6, beam_depth=0.6)
    found = pier.stability(pressure=0, span=12, deck_weight=load * 4e4, deck_depth=1.2)
    if found.checks:  # against Euler's strut, fixed below and pinned above
        assert load * 2.4e5 < 2.05 * math.pi**2 * 14e9 * 0.6**4 / 12 / (16 * size) ** 2 / 3
    return found.checks, 1 / found.buckling_factor


def bowstring(size, load):
    girder = Bowstring(
        span=24 * size,
        height=4 * size,
        panels=6,
        width=0.2 + 0.3 * size,
        top_depth=0.8 * size,
        bottom_depth=0.2 + 0.6 * size,
        post_depth=0.15 + 0.1 * size,
    )
    bar = min(0.02 * size + 0.008, 0.05)
    found = design_girder(girder, deck_load=load * 1e4, convoys=[], limits=LIMITS, diameter=bar)
    assert 2 * found.reaction == approx(girder.weight + load * 1e4 * girder.span)
    return found.checks, found.parts["top"].axial[1]


def arch(size, load):
    bridge = arch_bridges.ArchBridge(30 * size, 5 * size, crown=0.4, springing=0.7, hinges=2)
    found = arch_bridges.design(replace(bridge, deck=load * 1e4), limits=LIMITS, crowd=4e3)
    if found.passes:  # against a strut half as long as the span
        assert found.greatest_thrust < math.pi**2 * 2e10 * 0.7**3 / 12 / (15 * size) ** 2 / 3
    return found.checks, 1 / found.buckling_factor


def abutment(size, load):
    found = abutments.stability(
        base=4 * size,
        loads=Point(2 * size, 3e5 * size**2),
        thrust=load * 5e4 * size**2,
        thrust_height=2 * size,
    )
    assert sum(found.pressures) / 2 * found.contact == approx(3e5 * size**2)
    return found.check(allowable_pressure=3e5, friction=0.5), max(found.pressures)


DESIGNS = [
    pad,
    strip,
    combined,
    raft,
    floor,
    portal,
    vault,
    dome,
    deck,
    trestle,
    bowstring,
    arch,
    abutment,
    cranked,
]


def tried(design, size, load):
    """A refusal counts as a failure, and must say what to change."""
    try:
        return design(size, load)
    except InputError as error:
        refusal = str(error)
    assert "Enlarge" in refusal or "will do" in refusal
    return False, math.inf


@pytest.mark.parametrize("design", DESIGNS)
def test_a_little_more_load_is_a_little_worse(design):
    middle = np.random.default_rng(DESIGNS.index(design)).uniform(0.6, 1.5)
    for size in (0.2, middle, 5):
        (checks, effect), (more, greater) = (tried(design, size, load) for load in (1, 1.02))
        assert checks or not more
        if math.isfinite(greater):
            assert 0.97 * effect <= greater <= 1.1 * effect
            assert checks.not_checked
            assert "anything not listed" not in checks.not_checked
        assert checks or size != middle


@pytest.mark.parametrize("design", [portal, vault, dome, trestle, arch])
def test_five_times_longer_and_no_thicker_buckles(design):
    assert not design(5, 1)[0]["Buckling"]


def test_a_narrow_bowstring_buckles_sideways_and_a_ladder_crushes_its_posts():
    bow = Bowstring(
        span=30, height=6, panels=8, width=0.2, top_depth=1.2, bottom_depth=1.2, post_depth=0.25
    )
    found = design_girder(bow, deck_load=2e4, convoys=Convoy([5e4], []), limits=LIMITS)
    assert found.checks["Buckling"]
    assert "Fails: sideways buckling" in str(found)
    ladder = Vierendeel(
        span=12, height=1.2, panels=6, width=0.4, top_depth=0.8, bottom_depth=0.8, post_depth=0.6
    )
    found = design_girder(ladder, deck_load=3.2e4, convoys=[], limits=LIMITS)
    assert not found.checks["Posts: web crushing"]
