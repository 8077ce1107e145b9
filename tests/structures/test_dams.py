import itertools
import math

import numpy as np
import pytest

from handbook import InputError
from handbook.structures.dams import Dam, least_base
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
