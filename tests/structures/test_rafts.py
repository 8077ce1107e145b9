import pytest

from handbook import InputError
from handbook.concrete.rules import Limits
from handbook.structures import rafts

LIMITS = Limits(concrete=4.5e6, steel=120e6)
BASEMENT = {"length": 20, "width": 10, "depth": 4, "water_head": 3, "soil_unit_weight": 19e3}


def test_a_raft_is_a_floor_upside_down():
    slab = {"net_pressure": 70e3, "thickness": 0.5, "limits": LIMITS}
    found = rafts.strip(spans=[4, 4], **slab)
    assert sum(found.response.reactions) == pytest.approx(-70e3 * 8)
    assert found.response.moment(4) == pytest.approx(70e3 * 16 / 8)
    single = rafts.strip(spans=[4], **slab).design
    assert single.bottom is None
    assert single.top is not None


def test_the_ledge_just_holds_the_basement_down():
    assert not rafts.check_uplift(weight=4e6, **BASEMENT)
    ledge = rafts.ledge_needed(weight=4e6, **BASEMENT)
    assert rafts.check_uplift(weight=4e6, ledge=ledge, **BASEMENT).utilisation == pytest.approx(1)
    assert rafts.ledge_needed(weight=6e6, **BASEMENT) == 0
    with pytest.raises(InputError, match="no ledge"):
        rafts.ledge_needed(weight=4e6, **{**BASEMENT, "soil_unit_weight": 7e3})
