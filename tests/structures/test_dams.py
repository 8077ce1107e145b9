import itertools
import math

import numpy as np
import pytest

from handbook import InputError
from handbook.structures.dams import Dam, check, design, least_base
from handbook.units import deg, tf

SOLID = Dam(height=10, back=least_base(height=10))
HOLLOW = Dam(height=10, back=2, slope=45 * deg, solid_share=0.13)


def test_the_resultant_crosses_the_middle_third_from_empty_to_full():
    empty, full = SOLID.under_water(0), SOLID.under_water(10)
    assert empty.ground.resultant == pytest.approx(SOLID.base / 3)
    assert empty.ground.pressures == pytest.approx((22 * tf, 0), abs=1e-6)
    assert (empty.thrust, empty.ground.friction_needed) == (0, 0)
    assert "empty" in empty.verdict
    assert full.ground.resultant == pytest.approx(2 * SOLID.base / 3)
    assert full.verdict == "The whole base bears."


def test_an_overtopped_face_carries_a_trapezium_of_pressure():
    state = SOLID.under_water(11)
    assert state.thrust == pytest.approx((1 + 11) / 2 * 10 * tf)
    assert state.thrust_height == pytest.approx(10 / 3 * (11 + 2) / (11 + 1))
    assert state.overtopped
    assert "Overtopped" in str(state)


@pytest.mark.parametrize("uplift", [0, 0.4, 1])
def test_the_least_base_just_closes_the_heel(uplift):
    base = least_base(height=10, uplift=uplift)
    assert Dam(height=10, back=base).under_water(10, uplift=uplift).crack == 0
    assert Dam(height=10, back=0.99 * base).under_water(10, uplift=uplift).crack > 0


def test_full_uplift_overthrows_the_profile_of_1914():
    state = SOLID.under_water(10, uplift=1)
    assert state.ground is None
    assert "no equilibrium" in state.verdict


def test_every_state_is_in_equilibrium_or_says_that_there_is_none():
    t = (np.arange(4000) + 0.5) / 4000
    dams = [SOLID, HOLLOW, Dam(height=10, back=0, slope=70 * deg, solid_share=0.01)]
    seen = set()
    for dam, level, share in itertools.product(dams, [0, 4, 9, 10, 10.5, 12, 30], [0, 0.3, 1]):
        state = dam.under_water(level, uplift=share)
        assert "nan" not in str(state)
        assert 0 <= state.crack <= dam.base
        seen.add(state.verdict.split(". ")[-1][:8])
        if not (ground := state.ground):
            continue
        y, x, lean = t * dam.height, t * dam.base, math.tan(dam.slope)
        face = tf * np.maximum(level - y, 0) * dam.height
        start = state.crack
        below = np.interp(x, [start, start + ground.contact], ground.pressures)
        below += np.interp(x, [start, dam.base], [share * level * tf, 0])
        assert ground.friction_force == pytest.approx(face.mean())
        assert below.mean() * dam.base == pytest.approx(dam.weight + face.mean() * lean, rel=1e-4)
        turning = dam.weight * (dam.crest + dam.base) / 3 + (face * y).mean() * (1 + lean**2)
        assert (below * x).mean() * dam.base == pytest.approx(turning, rel=1e-4)
    assert seen == {"The whol", "The heel", "The toe ", "There is"}


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: SOLID.under_water(-1), "level"),
        (lambda: SOLID.under_water(math.nan), "level"),
        (lambda: SOLID.under_water(5, uplift=50), "uplift"),
        (lambda: Dam(height=10, back=0), "no base"),
        (lambda: Dam(height=10, back=2, slope=45), "deg"),
        (lambda: Dam(height=10, back=2, solid_share=0), "solid_share"),
        (lambda: least_base(height=10, uplift=1, unit_weight=0.9 * tf), "too light"),
    ],
)
def test_refusals(call, words):
    with pytest.raises(InputError, match=words):
        call()


def test_shallow_water_lifts_a_light_dam_that_stands_when_full():
    dam = Dam(height=10, back=0, slope=65 * deg, solid_share=0.15)
    full = dam.under_water(10, uplift=0.7)
    assert full
    assert any("other levels" in way for way in full.not_checked)
    found = check(dam, uplift=0.7)
    level = found.worst.level
    on_face, under = tf * level**2 * math.tan(dam.slope) / 2, 0.7 * tf * level * dam.base
    assert not found
    assert 0 < level < 10
    assert dam.weight + on_face < under  # once the water has got under the whole base
    assert "uplift" in found.governing.case


@pytest.mark.parametrize("slope", [0, 45, 60])
@pytest.mark.parametrize("uplift", [0, 0.3])
def test_no_level_is_worse_than_the_one_that_is_found(slope, uplift):
    dam = Dam(height=10, back=8 - slope / 10, slope=slope * deg, solid_share=1 - slope / 80)
    found = check(dam, uplift=uplift, friction=0.7)
    states = [dam.under_water(level, uplift=uplift) for level in np.linspace(0, 10, 157)]
    worst = max(state.checks["Middle third"].utilisation for state in states)
    assert found.checks["Middle third"].utilisation >= worst * (1 - 1e-6)
    assert found.checks["Sliding"].demand >= states[-1].ground.friction_needed
    assert not check(dam, level=10.1).checks["Overtopping"]


def test_a_designed_dam_has_nothing_to_spare():
    found = design(height=12, uplift=0.4)
    assert found
    assert not check(Dam(height=12, back=found.structure.back - 0.01), uplift=0.4)
