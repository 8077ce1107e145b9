"""Wall cases away from their sample."""

import pytest

from handbook import InputError, cases
from handbook.units import MPa, cm, deg

WALL = {
    "height": 4,
    "base": 3,
    "toe": 0.7,
    "stem_thickness": 0.4,
    "fill_weight": 18e3,
    "friction_angle": 30 * deg,
    "allowable_pressure": 2e5,
    "friction": 0.6,
}
STEEL = {"stem_steel": 20 * cm**2, "concrete_limit": 4.5 * MPa, "steel_limit": 120 * MPa}


def test_a_thin_base_fails_in_shear():
    thick, thin = (
        cases.Case("wall", **WALL, **STEEL, base_thickness=t).assess() for t in (0.4, 0.1)
    )
    assert thick.checks
    assert not thin.checks["Shear in the base"]
    stem = thick.checks["Shear in the stem"].demand
    assert stem == pytest.approx(18e3 * 3.6**2 / 6 / (7 / 8 * 0.36))


def test_a_wall_without_steel_says_that_its_strength_is_not_checked():
    found = cases.Case("wall", **WALL, base_thickness=0.4).assess()
    assert "the strength of stem and base" in found.checks.not_checked


def test_the_base_of_an_l_wall_must_carry_the_moment_of_its_stem():
    ell = cases.Case("wall", **WALL | {"toe": 0}, **STEEL, base_thickness=0.2)
    assert [check.name for check in ell.assess().checks if not check] == ["Concrete of the base"]
    assert ell.assess(base_thickness=0.4).passes
    assert "the bars of the base (give base_steel)" in ell.assess().not_checked
    light, heavy = (ell.assess(base_thickness=0.4, base_steel=a * cm**2) for a in (4, 20))
    assert not light.checks["Steel of the base"]
    assert heavy.passes
    assert not any("base_steel" in gap for gap in heavy.not_checked)


@pytest.mark.filterwarnings("ignore:.* is unlikely")
def test_the_bars_of_the_stem_lie_within_it():
    wall = cases.Case("wall", **WALL, **STEEL, base_thickness=0.4)
    assert not wall.assess(stem_cover=0.005).checks["Cover"]
    with pytest.raises(InputError, match="stem_cover"):
        wall.assess(stem_cover=0.5)
