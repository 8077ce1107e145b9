import math

import numpy as np
import pytest
from scipy.integrate import quad

from handbook import InputError
from handbook.reference import WATER
from handbook.structures.tanks import STEEL_STRESS, Wall, liquid_thrust


def test_thrust_is_the_integral_of_the_pressure():
    found = liquid_thrust(top=1, bottom=4, width=2, slope=0.7)
    force = quad(lambda h: WATER * h * 2 / math.sin(0.7), 1, 4)[0]
    moment = quad(lambda h: WATER * h**2 * 2 / math.sin(0.7), 1, 4)[0]
    assert (found.force, found.depth) == pytest.approx((force, moment / force))


def test_a_tall_fixed_wall_has_the_closed_form_moment():
    wall = Wall(diameter=8, depth=10, thickness=0.15, base="fixed")
    beta = (2.88 / (4 * 0.15) ** 2) ** 0.25
    assert wall.moment(10) == pytest.approx(WATER * (10 - 1 / beta) / (2 * beta**2))
    assert wall.tension(10) == pytest.approx(0, abs=1e-6)


def test_a_very_wide_wall_is_a_cantilever():
    wall = Wall(diameter=390, depth=1, thickness=0.5, base="fixed")
    assert wall.moment(1) == pytest.approx(WATER / 6, rel=1e-3)


@pytest.mark.parametrize("base", ["sliding", "pinned", "fixed"])
def test_a_strip_balances_about_its_foot(base):
    wall = Wall(diameter=16, depth=3, thickness=0.2, base=base)
    unheld = quad(lambda h: (WATER * h - wall.tension(h) / 8) * (3 - h), 0, 3)[0]
    assert wall.moment(3) == pytest.approx(unheld, abs=1e-5)


def test_hoops_hold_half_the_thrust_on_a_diameter():
    wall = Wall(diameter=8, depth=4, thickness=0.12)
    thrust, bar = liquid_thrust(top=0, bottom=4, width=8), math.pi * 0.012**2 / 4
    equal = wall.equal_hoops(0.012)
    for hoops in (equal, wall.stepped_hoops(0.012), wall.stepped_hoops(0.012, group=5)):
        assert 2 * bar * hoops.stresses.sum() == pytest.approx(thrust.force)
        assert np.average(hoops.depths, weights=hoops.stresses) == pytest.approx(thrust.depth)
        assert 0 < hoops.stresses.min() <= hoops.stresses.max() <= STEEL_STRESS
    assert equal.stresses == pytest.approx(equal.stresses[0])
    assert equal.count == math.ceil(wall.steel_area() / bar)
    assert wall.stepped_hoops(0.012).spacings.max() == pytest.approx(0.16)


def test_cracking_by_hand():
    check = Wall(diameter=20, depth=5, thickness=0.12).check_cracking(tensile_strength=1.5e6)
    assert check.demand == pytest.approx(50 * WATER / (0.12 + 15 * 50e-4))
    assert not check


def test_refusals():
    wall = Wall(diameter=20, depth=6, thickness=0.2)
    for call, words in [
        (lambda: wall.stepped_hoops(0.006), "no room"),
        (lambda: wall.equal_hoops(12), "bar_diameter"),
        (lambda: wall.tension(7), "depth"),
        (lambda: Wall(diameter=1, depth=1, thickness=0.5), "thin wall"),
        (lambda: Wall(diameter=5, depth=0, thickness=0.1), "depth"),
        (lambda: liquid_thrust(top=2, bottom=1), "bottom"),
    ]:
        with pytest.raises(InputError, match=words):
            call()


def test_a_refusal_asks_for_thicker_hoops_only_if_they_would_fit():
    with pytest.raises(InputError, match="no single layer"):
        Wall(diameter=45, depth=20, thickness=0.5).equal_hoops(0.05)
