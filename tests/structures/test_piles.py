import math

import pytest

from handbook import InputError
from handbook.structures import piles

BLOW = {"hammer_weight": 20e3, "drop": 2.0}
PILE = {"length": 15, "area": 0.1225, "modulus": 14e9}


def test_the_dutch_formula_spends_the_energy_left_by_the_impact():
    hammer, pile = 20e3 / 9.81, 45e3 / 9.81
    speed = hammer * math.sqrt(2 * 9.81 * 2) / (hammer + pile)
    found = piles.dutch_resistance(pile_weight=45e3, set_per_blow=0.005, **BLOW)
    assert found * 0.005 == pytest.approx((hammer + pile) * speed**2 / 2)
    assert piles.dutch_set(pile_weight=45e3, resistance=found, **BLOW) == pytest.approx(0.005)


@pytest.mark.parametrize("sinking", [0, 0.002, 0.45])
def test_rankine_balances_the_work_even_at_zero_set(sinking):
    found = piles.rankine_resistance(set_per_blow=sinking, **BLOW, **PILE)
    assert found * sinking + found**2 * 15 / (4 * 14e9 * 0.1225) == pytest.approx(40e3)


def test_zero_or_negative_set_is_refused_by_the_dutch_formula():
    with pytest.raises(InputError, match="rankine_resistance"):
        piles.dutch_resistance(pile_weight=45e3, set_per_blow=0, **BLOW)
    with pytest.raises(InputError, match="zero or more"):
        piles.dutch_resistance(pile_weight=45e3, set_per_blow=-0.001, **BLOW)
