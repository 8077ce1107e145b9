import re

import numpy as np
import pytest

from handbook import InputError
from handbook.concrete import rules
from handbook.structures import girder_bridges
from handbook.structures.trestles import Trestle, moment_free_widths
from handbook.units import cm, kgf, tf

LIMITS = rules.Limits(concrete=50 * kgf / cm**2, steel=1200 * kgf / cm**2)
FORCES = [8e4, 1e4, 2e4]


def pier(**changes):
    return Trestle(
        **{"heights": [3, 4, 5], "widths": 4, "leg_side": 0.5, "beam_depth": 0.6} | changes
    )


@pytest.mark.parametrize("feet", ["fixed", "pinned"])
@pytest.mark.parametrize("method", ["shortcut", "analyse"])
def test_a_raked_pier_balances_at_every_cut_and_joint(method, feet):
    widths = np.array([3, 3.5, 5, 6])
    found = getattr(pier(widths=widths, feet=feet), method)(FORCES, above=2)
    overturning = [8e4 * 5, 8e4 * 9 + 1e4 * 4, 8e4 * 14 + 1e4 * 9 + 2e4 * 5]
    assert found.leg_loads * widths[1:] + 2 * found.leg_feet == pytest.approx(overturning)
    assert found.beams == pytest.approx(found.leg_heads + np.append(0, found.leg_feet[:-1]))


def test_the_shortcut_is_the_limit_of_stiff_beams_on_slender_legs():
    stiff = pier(leg_side=0.02, beam_depth=1)
    short, frame = stiff.shortcut(FORCES), stiff.analyse(FORCES)
    for name in ("leg_heads", "leg_feet", "beams", "beam_thrusts", "leg_loads"):
        assert getattr(frame, name) == pytest.approx(getattr(short, name), rel=2e-3)


def test_moment_free_widths_leave_only_the_bending_due_to_shortening():
    widths = moment_free_widths(heights=[3, 4, 5], forces=FORCES, above=4, top_width=2)
    shaped = pier(widths=widths, leg_side=0.05, beam_depth=0.05)
    assert shaped.shortcut(FORCES, above=4).leg_moment < 1e-6
    assert shaped.analyse(FORCES, above=4).leg_moment < 1e-3 * pier().analyse(FORCES).leg_moment


def test_stability():
    given = {"span": 10, "deck_weight": 3e4, "deck_depth": 1}
    found = pier().stability(pressure=1000, train_weight=1e4, **given)
    rigid = 1000 * (12 * 6 + 10 * 12.5 + 30 * 15)
    assert rigid < found.overturning < 1.02 * rigid  # the rest is sway
    assert found.restoring == pytest.approx(2 * (4e5 + (6 + 3.6) * 2500 * kgf))
    assert pier().stability(pressure=0, **given).factor == np.inf
    assert "overturns" in str(pier().stability(pressure=1e4, **given))


def test_a_short_deck_carries_the_heavy_cart_and_its_own_weight():
    deck = girder_bridges.road_deck(span=4, limits=LIMITS)
    assert deck.live_moment == pytest.approx((2 - 0.55 / 1.5) * 5.5 * tf * 4 / 4)
    assert deck.dead_load == pytest.approx((1.5 * 1050 + 0.4 * 0.43 * 2500) * kgf)
    pull = sum(
        -s * b.area for s, b in zip(deck.rib.stresses.steel, deck.rib.section.bars, strict=True)
    )
    assert pull * deck.rib.lever_arm == pytest.approx(deck.dead_moment + deck.live_moment)


def test_refusals():
    with pytest.raises(InputError, match="one a tier"):
        pier().shortcut([1, 2])
    with pytest.raises(InputError, match="widths has 2"):
        pier(widths=[3, 4])
    with pytest.raises(InputError, match="Enlarge the height"):
        girder_bridges.road_deck(span=20, height=0.6, limits=LIMITS)


@pytest.mark.parametrize("span", [24, 30])
def test_the_height_that_a_refusal_names_carries_its_own_weight(span):
    with pytest.raises(InputError, match="Enlarge the height") as refusal:
        girder_bridges.road_deck(span=span, height=2, limits=LIMITS)
    height = float(re.search(r"to (\d+) cm", str(refusal.value))[1]) / 100
    assert girder_bridges.road_deck(span=span, height=height, limits=LIMITS).checks
