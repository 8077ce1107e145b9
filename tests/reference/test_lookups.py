import pytest

from handbook import InputError, UnitWarning, reference
from handbook.units import cm, deg, kgf, m, mm

KINDS = ["soil", "bearing", "goods", "material", "rolled_section"]


@pytest.mark.parametrize("kind", KINDS)
def test_every_row_answers_to_both_its_names(kind):
    look_up = getattr(reference, kind)
    for english, french in zip(
        reference.names(kind), reference.names(kind, french=True), strict=True
    ):
        assert look_up(english.upper()) == look_up(french)
        assert look_up(french).name == english
        assert french in str(look_up(english))


@pytest.mark.parametrize(
    "name", ["Béton armé", "BETON ARME", " beton-arme ", "Reinforced concrete"]
)
def test_case_accents_and_spacing_do_not_matter(name):
    assert reference.material(name).unit_weight == pytest.approx((2500 * kgf, 2500 * kgf))


def test_values_are_in_si():
    assert reference.soil("sable mouillé").angle_of_repose == pytest.approx((16 * deg, 24 * deg))
    assert reference.soil("damp sand").unit_weight.middle == pytest.approx(1500 * kgf)
    assert reference.bearing("coarse sand").pressure.low == pytest.approx(2 * kgf / cm**2)
    assert reference.goods("ble").friction_on_concrete == 0.444
    beam = reference.rolled_section("I200x90 steel")
    assert (beam.weight, beam.thickness) == pytest.approx((26.3 * kgf / m, 7.5 * mm))
    assert reference.bar(20 * mm, count=4).area == pytest.approx(1256.64 * mm**2, rel=1e-5)


def test_errata_are_applied():
    assert reference.rolled_section("I 100 x 42 iron").modulus == pytest.approx(31.38 * cm**3)
    assert reference.goods("charbon gras").angle_of_repose == pytest.approx(35 * deg)


@pytest.mark.parametrize(
    ("name", "modulus"),
    [
        ("I 200 x 90 steel", 213.8),  # with tapered flanges and fillets
        ("tee 50 x 55", 5.14),
        ("I 180 x 54 iron", 109.5),  # the catalogue has 122
        ("I 120 x 44 steel", 41.086),  # the catalogue's is the lower
        ("tee 100 x 60", 9.56),
    ],
)
def test_a_modulus_that_its_geometry_denies_is_not_handed_out(name, modulus):
    assert reference.rolled_section(name).modulus == pytest.approx(modulus * cm**3, rel=0.01)


def test_a_safe_load_is_the_catalogue_s():
    load = reference.rolled_section("I 80 x 40 iron").safe_load(span=2, stress=6 * kgf / mm**2)
    assert load == pytest.approx(511 * kgf, rel=0.001)


def test_an_unreadable_value_is_refused_and_the_rest_of_its_row_is_not():
    tee = reference.rolled_section("fer à T 25 x 25")
    assert tee.modulus == pytest.approx(0.54 * cm**3)
    with pytest.raises(InputError, match=r"weight of tee 25 × 25.*unreadable"):
        _ = tee.weight


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: reference.goods("weat"), "Did you mean 'wheat'"),
        (lambda: reference.soil("sand"), "'damp sand' or 'wet sand'"),
        (lambda: reference.soil("blé"), "reference.goods knows it"),
        (lambda: reference.rolled_section("I 100 x 42"), "iron' or 'I 100 × 42 steel"),
        (lambda: reference.material(""), "reference.names"),
        (lambda: reference.material(3), "class str"),
        (lambda: reference.goods("flour").friction_on_concrete, "no friction on concrete of flour"),
        (lambda: reference.bearing("roc").pressure.middle, "no upper end"),
        (lambda: reference.timber_post_stress(length=3, side=0.1, ends="free"), "ends"),
        (lambda: reference.bar(0), "greater than zero"),
    ],
)
def test_refusals(call, reason):
    with pytest.raises(InputError, match=reason):
        call()


def test_a_diameter_in_millimetres_is_queried():
    with pytest.warns(UnitWarning, match="mm"):
        reference.bar(12)
