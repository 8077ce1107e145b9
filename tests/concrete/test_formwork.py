from dataclasses import replace

import numpy as np
import pytest

from handbook import InputError, UnitWarning, printed
from handbook.concrete import formwork
from handbook.concrete.formwork import Deck, Timber, check_young_floor
from handbook.units import cm, kgf

DECK = Deck(slab=12 * cm, joist_spacing=1.5, prop_spacing=2, prop_length=3.5)
FLOOR = {"days": 28, "own_weight": 300 * kgf, "design_load": 500 * kgf}


def test_loads_follow_the_closed_form_for_two_spans():
    assert DECK.pressure == pytest.approx(624.5 * kgf)
    assert DECK.joist_load == pytest.approx((1.25 * 1.5 * 624.5 + 700 * 0.08 * 0.23) * kgf)
    assert DECK.prop_load == pytest.approx(2 * DECK.joist_load)
    assert sum(DECK.setting_boards.reactions) == pytest.approx(3 * 324.5 * kgf)


def test_table_2_agrees_with_the_stress_from_the_moment():
    hogging = -DECK.setting_boards.least("moment")[0] * 624.5 / 324.5
    in_board = hogging / (0.035**2 / 6)
    in_joist = DECK.joist_load * 2**2 / 8 / (0.08 * 0.23**2 / 6)
    assert DECK.checks["Board strength"].utilisation == pytest.approx(in_board / DECK.stress)
    assert DECK.checks["Joist strength"].utilisation == pytest.approx(in_joist / DECK.stress)


def test_sags_follow_the_closed_forms_without_the_site_load():
    board = 324.5 * kgf * 1.5**4 / (184.6 * DECK.modulus * 0.035**3 / 12)
    line = DECK.joist_load - 1.25 * 1.5 * 300 * kgf
    joist = 5 * line * 2**4 / (384 * DECK.modulus * 0.08 * 0.23**3 / 12)
    assert DECK.checks["Board sag"].demand == pytest.approx(board, rel=1e-3)
    assert DECK.checks["Joist sag"].demand == pytest.approx(joist)


@pytest.mark.parametrize("prop", [Timber(7 * cm, 20 * cm), Timber(20 * cm, 7 * cm)])
def test_a_prop_buckles_the_weak_way_at_the_stress_of_table_3(prop):
    stress = printed.load("magny", "table-3").number("20 / stress (kgf/cm²)")
    assert formwork.prop_capacity(prop, length=1.4) == pytest.approx(140 * stress * kgf, rel=0.01)


def test_a_brace_halves_the_length():
    braced, short = replace(DECK, braced=True), replace(DECK, prop_length=1.75)
    assert braced.checks["Prop buckling"] == short.checks["Prop buckling"]
    assert braced.checks["Prop buckling"].passes
    assert not DECK.checks.passes


def test_a_joist_crushes_on_a_small_prop_and_shears_on_a_short_span():
    braced = replace(DECK, braced=True)
    assert braced.checks.governing.name == "Joist bearing"
    assert braced.checks.governing.demand == pytest.approx(DECK.prop_load / 0.08**2)
    assert replace(braced, prop=Timber(6.5 * cm, 17 * cm)).checks.passes
    thick = replace(braced, slab=0.6, joist_spacing=0.8, prop_spacing=1.5).checks
    assert thick["Joist strength"].passes
    assert not thick["Joist shear"].passes
    assert "sway" in str(braced)


def test_decks_from_a_fifth_to_five_times_the_size():
    rng = np.random.default_rng(23)
    for k in np.geomspace(0.2, 5, 12):
        slab, a, span, length = k * rng.uniform(0.7, 1.3, 4) * [0.12, 1.5, 2, 3.5]
        modulus = DECK.modulus * rng.uniform(0.2, 1.2)
        sizes = {"slab": slab, "joist_spacing": a, "prop_spacing": span, "prop_length": length}
        deck = Deck(**sizes, modulus=modulus)
        assert deck.prop_load > deck.pressure * a * span
        assert (
            deck.checks["Prop buckling"].limit
            < np.pi**2 * modulus * 0.08**4 / 12 / length**2 / 1.99
        )
        for before, after in zip(deck.checks, replace(deck, slab=1.01 * slab).checks, strict=True):
            assert 1 < after.utilisation / before.utilisation < 1.011


def test_timber_is_that_of_one_bay():
    bay = 0.035 * 1.5 * 2 + 0.08 * 0.23 * 2 + 0.08**2 * 3.5
    assert DECK.timber_volume == pytest.approx(bay / 3)


def test_floors_share_the_pour_and_gain_nothing_after_90_days():
    young = check_young_floor(**FLOOR, floors_sharing=2)
    assert 2 * young.demand == pytest.approx((3 * 300 + 350) * kgf)
    assert young.limit == pytest.approx(800 * kgf * 0.66)
    assert check_young_floor(**FLOOR | {"days": 400}).limit == pytest.approx(800 * kgf)


def test_a_warehouse_floor_takes_the_next_pour_from_day_36():
    floor = {"own_weight": 300 * kgf, "design_load": 1000 * kgf}
    assert not check_young_floor(days=35, **floor)
    assert check_young_floor(days=36, **floor)


@pytest.mark.parametrize(("call", "message"), [
    (lambda: replace(DECK, slab=0), "slab"),
    (lambda: replace(DECK, joist=(0.08, 0.23)), "Timber"),
    (lambda: replace(DECK, braced="no"), "braced"),
    (lambda: Timber(-1, 0.1), "width"),
    (lambda: formwork.board_pressure(thickness=0.03, span=0), "span"),
    (lambda: check_young_floor(**FLOOR | {"days": 3}), "ages tested"),
    (lambda: check_young_floor(**FLOOR, floors_sharing=0), "floors_sharing"),
])  # fmt: skip
def test_refusals(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_a_board_in_centimetres_warns():
    with pytest.warns(UnitWarning, match="cm"):
        replace(DECK, board=3.5)
