import itertools

import pytest

from handbook import InputError
from handbook.reading import quantities
from handbook.reading.quantities import parse
from handbook.units import MPa, cm, deg, kgf, kN, tf


@pytest.mark.parametrize(
    ("written", "unit", "value"),
    [
        ("60 cm", "m", 0.6),
        ("4,5 m", "cm", 4.5),
        ("0,450m", "m", 0.45),
        ("−1 200,5 mm", "m", -1.2005),
        ("1,200.5 mm", "m", 1.2005),
        ("10 ft", "m", 3.048),
        ("45 kgf/cm2", "MPa", 45 * kgf / cm**2),
        ("45 kg/cm²", "MPa", 45 * kgf / cm**2),
        ("5 N/mm^2", "MPa", 5 * MPa),
        ("5e0 Mpa", "MPa", 5 * MPa),
        ("11 t", "kN", 11 * tf),
        ("11\u00a0T", "kN", 11 * tf),
        ("40 KN", "kN", 40 * kN),
        ("2 MN", "kN", 2000 * kN),
        ("15 t.m", "kN·m", 15 * tf),
        ("80 kNm", "kN·m", 80 * kN),
        ("2,2 t/m3", "kN/m³", 2.2 * tf),
        ("70°", "°", 70 * deg),
        ("70 degrés", "°", 70 * deg),
        ("20 %", "%", 0.2),
        (0.6, "", 0.6),
        ("0,6", "", 0.6),
        ("1.250 m", "m", 1.25),
        ("2.500 t/m3", "kN/m³", 2.5 * tf),
        ("4.500 N/mm2", "MPa", 4.5 * MPa),
        ("9.525 mm", "mm", 0.009525),
        ("1.225 kN", "kN", 1225),
        ("1.200.000 N", "kN", 1200 * kN),
        ("40 mt", "kN", 40 * tf),
        ("15 mt", "kN·m", 15 * tf),
        ("150 kN-m", "kN·m", 150 * kN),
        ("150 daNm", "kN·m", 1500),
        ("2 MNm", "kN·m", 2e6),
        ("2e6 Nmm", "kN·m", 2000),
        ("10 kip-ft", "kN·m", 13558.18),
        ("22 kN m-3", "kN/m³", 22 * kN),
        ("22 kNm-3", "kN/m³", 22 * kN),
        ("5 Nmm⁻²", "MPa", 5 * MPa),
        ("45 kgcm^-2", "MPa", 45 * kgf / cm**2),
        ("100 cmkg", "kN·m", kgf),
        ("20 cwt", "kN", 1016.0469 * kgf),
        ("78.539 816 m", "m", 78.539816),
        ("3 kilonewtons per metre", "kN/m", 3 * kN),
        ("650 PSI", "MPa", 4.481592 * MPa),
        ("45 Bar", "MPa", 4.5 * MPa),
        ("5'6\"", "m", 1.6764),
        ("-5′-6″", "m", -1.6764),
        ("5 ft 6 1/2 in", "m", 1.6891),
        ("1½ in", "mm", 0.0381),
        ('3/4"', "mm", 0.01905),
        ("5'600 mm", "m", 5.6),
        ("33°30'", "°", 33.5 * deg),
    ],
)
def test_as_people_write_them(written, unit, value):
    assert parse("size", written, unit) == pytest.approx(value)


@pytest.mark.parametrize(
    ("written", "unit"),
    [
        (60, "m"), ("60", "m"), (70, "°"), ("60 kN", "m"), ("60 cn", "m"), ("3 tons", "kN"),
        ("cm", "m"), ("nan m", "m"), ("1e999 m", "m"), ("1.2.3 m", "m"), ("4 5 m", "m"),
        ("2 m**9**9**9", "m"), ("1 m + 1 m", "m"), (True, ""), ([1], "m"), ("5 degC", "m"),
        ("9.10² kN", "kN"), ("10³ kN", "kN"), ("2 quarters", "kN"),
        ("2 mN", "kN"), ("40 ct", "kN"), ("40 ft", "kN"), ("5'14\"", "m"), ('11/2"', "m"),
    ],
)  # fmt: skip
def test_anything_else_is_refused_by_name(written, unit):
    with pytest.raises(InputError, match=r"size = .*expected a quantity"):
        parse("size", written, unit)


def test_a_comma_before_three_digits_is_not_guessed():
    with pytest.raises(InputError, match=r"write 1\.200 or 1200"):
        parse("steel_limit", "1,200 kgf/cm2", "MPa")


@pytest.mark.parametrize(
    ("written", "unit"),
    [("3.000 kg/m", "kN/m"), ("40.000 kg", "kN"), ("1.200 kg/cm2", "MPa"), ("5.500 mm", "m")],
)
def test_nor_is_a_point_where_the_unit_is_a_small_one(written, unit):
    with pytest.raises(InputError, match="decimal or thousands"):
        parse("size", written, unit)


def test_in_a_large_unit_it_is_a_decimal_and_says_so():
    with pytest.warns(UserWarning, match=r"read as 1\.2 kN.* or 1200"):
        assert parse("axial", "1.200 kN", "kN") == pytest.approx(1200)


@pytest.mark.parametrize("kind", quantities._EVERYDAY)
def test_everyday_units_are_read_as_pint_reads_them(kind):
    typed = [label.replace("f", "").replace("²", "2").replace("³", "3") for label in kind]
    for label, like in itertools.product([*kind, *typed], kind):
        expected = quantities._size_by_pint(label, like)
        assert quantities.unit_size(label, like) == pytest.approx(expected, rel=1e-12), label
