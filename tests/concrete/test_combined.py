import pytest

from handbook import InputError
from handbook.concrete import Bars, Section, combined
from handbook.units import MPa, cm, kgf, tf

STRESS = kgf / cm**2
LIMITS = {"concrete_limit": 50 * STRESS, "steel_limit": 1200 * STRESS}
BARS = [Bars(25 * cm**2, 45 * cm), Bars(9 * cm**2, 6 * cm)]


@pytest.mark.parametrize(
    ("bars", "axial", "moment"), [(BARS, 50, 15), (BARS, 80, 10), (BARS, -10, 8), ([], 50, 8)]
)
def test_the_cubic_matches_the_section_solver(bars, axial, moment):
    loads = {"axial": axial * tf, "moment": moment * tf}
    root, exact = (
        combined.cubic(1, 0.5, bars, **loads),
        Section.rectangle(1, 0.5, bars).stresses(**loads),
    )
    assert root.neutral_axis == pytest.approx(exact.neutral_axis)
    assert root.gradient * root.neutral_axis == pytest.approx(exact.concrete)


@pytest.mark.parametrize(("axial", "moment"), [(0, 15), (50, 1), (50, -15)])
def test_the_cubic_refuses_what_it_does_not_describe(axial, moment):
    with pytest.raises(InputError, match="axial"):
        combined.cubic(1, 0.5, BARS, axial=axial * tf, moment=moment * tf)


@pytest.mark.parametrize(("axial", "moment"), [(0, 15), (50, -15), (300, 0), (-30, 1)])
def test_exact_steel_brings_one_material_to_its_limit(axial, moment):
    loads = {"axial": axial * tf, "moment": moment * tf}
    area = combined.exact_steel(1, 0.5, cover=0.05, **loads, **LIMITS)
    section = combined.symmetric_section(1, 0.5, cover=0.05, area=area)
    assert section.stresses(**loads).utilisation(**LIMITS) == pytest.approx(1)


def test_a_light_load_needs_no_steel_and_a_huge_one_a_bigger_section():
    light = {"axial": 50 * tf, "moment": 2 * tf}
    assert combined.exact_steel(1, 0.5, cover=0.05, **light, **LIMITS) == 0
    assert combined.steel_by_tension_block(1, 0.5, steel_limit=120 * MPa, **light) == 0
    assert combined.steel_by_superposition(1, 0.5, cover=0.05, **light, **LIMITS) == 0
    just_cracked = {"axial": 50 * tf, "moment": 1.02 * 50 * tf * 0.5 / 6}
    assert 0 < combined.steel_by_superposition(1, 0.5, cover=0.05, **just_cracked, **LIMITS) < 1e-5
    for design in (combined.exact_steel, combined.steel_by_superposition):
        with pytest.raises(InputError, match="Enlarge"):
            design(1, 0.5, cover=0.05, axial=900 * tf, moment=0, **LIMITS)


def test_the_tension_block_in_pure_bending_has_a_lever_of_two_thirds():
    area = combined.steel_by_tension_block(1, 0.6, axial=0, moment=48e3, steel_limit=120 * MPa)
    assert area == pytest.approx(48e3 / 0.4 / (120 * MPa))
