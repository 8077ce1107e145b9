"""What must hold between `design` and `check`, for floors, roofs and bridges of any size."""

from dataclasses import replace
from functools import cache, partial

import numpy as np
import pytest

from handbook import InputError
from handbook.concrete import detailing, rules
from handbook.statics import Convoy, Point
from handbook.structures import (
    abutments,
    arch_bridges,
    domes,
    floors,
    girder_bridges,
    parapet_design,
    parapet_girders,
    rollers,
    roofs,
    trestles,
)

LIMITS = rules.Limits(concrete=5e6, steel=1.2e8)


def limits(weaker):
    return rules.Limits(concrete=5e6 / weaker, steel=1.2e8 / weaker)


def thin(bars):
    return replace(bars, diameter=bars.diameter / 3)


# Each gives a design, its check under `more` load and `weaker` material, and a way to starve it.
def floor(size):
    def check(bay, more=1, weaker=1):
        return floors.check(bay, live_load=4e3 * more, limits=limits(weaker))

    grid = {"joist_span": 5 * size**0.6, "beam_span": 4 * size**0.6, "storeys": 2}
    found = floors.design(**grid, live_load=4e3, limits=LIMITS)
    return found, check, lambda b: replace(b, joist=replace(b.joist, bottom=thin(b.joist.bottom)))


def arch(size):
    def check(bridge, more=1, weaker=1):
        return arch_bridges.check(bridge, crowd=6e3 * more, limits=limits(weaker))

    span = 15 * size**0.4
    bridge = arch_bridges.ArchBridge(span, span / 5, crown=span / 40, springing=span / 30, deck=5e3)
    found = arch_bridges.design(bridge, crowd=6e3, limits=LIMITS)
    return found, check, lambda b: replace(b, steel=[area / 20 for area in b.steel])


def roof(size):
    def check(frame, more=1, weaker=1):
        return roofs.check(frame, snow_depth=0.3 * more, limits=limits(weaker))

    span = 10 * size**0.4
    sizes = {"spacing": 4, "width": 0.2 + span / 80, "depth": 0.2 + span / 20, "covering": 1e3}
    found = roofs.design(roofs.portal(span=span, eaves=span / 3, pitch=0.4, **sizes), limits=LIMITS)
    return found, check, lambda r: replace(r, steel=[area / 9 for area in r.steel])


def dome(size):
    def check(shell, more=1, weaker=1):
        return domes.check(shell, plan_load=1e3 * more, limits=limits(weaker))

    forces = domes.Dome(base_radius=6 * size, rise=3 * size).solve(plan_load=1e3)
    found = domes.design(forces, thickness=0.07 + 0.03 * size, limits=LIMITS)
    return found, check, lambda s: replace(s, ring_steel=s.ring_steel / 30)


def deck(size):
    def check(built, more=1, weaker=1):
        paved = replace(built, road_weight=built.paving * more)
        return girder_bridges.check(paved, limits=limits(weaker))

    found = girder_bridges.design(span=8 * size**0.6, limits=LIMITS)
    return found, check, lambda d: replace(d, rib_bars=thin(d.rib_bars))


def girder(size):
    def check(built, more=1, weaker=1):
        traffic = {"deck_load": 2e4 * more, "convoys": Convoy([5e4 * more])}
        return parapet_design.check(built, **traffic, limits=limits(weaker))

    k = size**0.4
    sizes = {"width": 0.5 * k, "top_depth": 0.6 * k, "bottom_depth": 0.7 * k, "post_depth": 0.3 * k}
    bare = parapet_girders.Bowstring(span=20 * k, height=4 * k, panels=5, **sizes)
    found = parapet_design.design(bare, deck_load=2e4, convoys=Convoy([5e4]), limits=LIMITS)
    return found, check, lambda g: replace(g, bottom=thin(g.bottom))


def trestle(size):
    carried = {"span": 12, "deck_weight": 2e4, "deck_depth": 1.2, "train_weight": 1e4}

    def check(pier, more=1, weaker=1):
        return trestles.check(pier, pressure=1.7e3 * more, **carried)

    k = size**0.4
    pier = trestles.Trestle(heights=[5 * k] * 2, widths=2, leg_side=0.6 * k, beam_depth=0.6 * k)
    return trestles.design(pier, pressure=1.7e3, **carried), check, partial(replace, widths=1)


def abutment(size):
    block = abutments.Abutment(base=2 * size, front=3 * size, back=2 * size)
    held = {"loads": Point(0.5 * size, 1e5 * size**2), "thrust_height": 2 * size, "friction": 0.5}

    def check(built, more=1, weaker=1, verb=abutments.check):
        thrust, ground = 1.6e5 * more * size**2, 2e5 * size / weaker
        return verb(built, thrust=thrust, allowable_pressure=ground, **held)

    return check(block, verb=abutments.design), check, lambda a: replace(a, base=a.base - 0.05)


def roller(size):
    def check(built, more=1, weaker=1):
        return rollers.check(built, load=3e5 * size * more, stress=1e8 / weaker)

    found = rollers.design(load=3e5 * size, radius=0.1, stress=1e8)
    return found, check, lambda r: replace(r, length=r.length - 0.01)


KINDS = floor, arch, roof, dome, deck, girder, trestle, abutment, roller
SIZES = [0.2, 5 ** np.random.default_rng(1).uniform(-0.5, 0.5), 5]


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("kind", KINDS)
def test_design_and_check_agree(kind, size):
    found, check, starved = kind(size)
    again = check(found.structure)
    assert found.passes
    shown = [*found.checks, found.ring] if kind is dome else found.checks
    assert {c.name: c.utilisation for c in again.checks} == pytest.approx(
        {c.name: c.utilisation for c in shown}
    )
    assert not check(starved(found.structure))
    for worse in ({"more": 1.3}, {"weaker": 1.3}):
        used = check(found.structure, **worse).strength_utilisation
        assert used >= again.strength_utilisation * (1 - 1e-9)


@cache
def built(kind):
    found, check, _ = kind(1)
    return found.structure, check


def joist(bay, **changes):
    return replace(bay, joist=replace(bay.joist, **changes))


CROWDED = detailing.BarGroup(0.025, (12,), (0.04,))


@pytest.mark.parametrize(
    ("kind", "spoil", "failure", "detail"),
    [
        (floor, partial(joist, top=None), "Joist: top bars", False),
        (floor, partial(joist, top=None, bottom=None), "Joist: steel", False),
        (floor, partial(joist, stirrups=None, stirrup_spacing=()), "Joist: shear", False),
        (floor, partial(joist, stirrup_spacing=[0.1] * 5), "Joist: spacing", True),
        (floor, partial(joist, bottom=CROWDED), "Joist: row of bars", True),
        (floor, lambda b: replace(b, slab=replace(b.slab, cover=0)), "Slab: cover", True),
        (arch, partial(replace, cover=0.005), "Cover", True),
        (roof, partial(replace, cover=0.005), "Posts: cover", True),
        (roof, partial(replace, stirrup_spacing=1), "Posts: spacing", True),
        (roof, partial(replace, steel=0.01, bar_diameter=0.02), "Posts: row of bars", True),
        (dome, partial(replace, ring_steel=0), "Edge ring", False),
        (dome, partial(replace, thickness=0.04), "Meshes", True),
        (deck, partial(replace, cross_bars=None), "Slab: cross bars", False),
        (deck, partial(replace, rib_bars=None), "Rib: bottom bars", False),
        (girder, partial(replace, top=CROWDED), "Top: row of bars", True),
    ],
)
def test_a_poor_structure_fails_and_is_not_refused(kind, spoil, failure, detail):
    structure, check = built(kind)
    found = check(spoil(structure)).checks[failure]
    assert (found.passes, found.detailing) == (False, detail)


@pytest.mark.parametrize(
    ("kind", "change"),
    [(arch, {"steel": ()}), (roof, {"steel": ()}), (girder, {"diagonals": None})],
)
def test_bars_that_were_not_given_are_asked_for(kind, change):
    structure, check = built(kind)
    with pytest.raises(InputError, match=r"has no bars|expected bars"):
        check(replace(structure, **change))


def test_a_deck_counts_cross_bars_that_pass():
    structure, check = built(deck)
    used = check(structure).checks["Slab: cross bars"].utilisation
    barely = check(
        replace(
            structure,
            cross_bars=replace(
                structure.cross_bars, counts=(structure.cross_bars.count * used / 0.9999,)
            ),
        )
    )
    assert barely.passes
    assert barely.utilisation == pytest.approx(0.9999)


def test_the_least_thrust_may_govern_an_abutment():
    block = abutments.Abutment(base=4, front=3, back=3, unit_weight=2e4)
    arch = {"loads": Point(0, 1.2e5), "thrust": [2e4, 1.2e5], "thrust_height": 2}
    bearing = abutments.check(block, **arch, allowable_pressure=2e5, friction=0.5).checks["Bearing"]
    assert bearing.demand == pytest.approx(3.6e5 / 4 + 6 * (2.4e5 - 4e4) / 4**2)
    assert bearing.case == "thrust of 20 kN/m"
