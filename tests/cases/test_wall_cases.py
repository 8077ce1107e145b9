"""Wall cases away from their sample."""

import pytest

from handbook import cases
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
    assert [check.name for check in thin.checks if not check] == ["Shear in the base"]
    stem = thick.checks["Shear in the stem"].demand
    assert stem == pytest.approx(18e3 * 3.6**2 / 6 / (7 / 8 * 0.36))


def test_a_wall_without_steel_says_that_its_strength_is_not_checked():
    found = cases.Case("wall", **WALL, base_thickness=0.4).assess()
    assert "the strength of stem and base" in found.checks.not_checked
