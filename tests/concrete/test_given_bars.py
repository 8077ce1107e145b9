"""`design.check` judges the bars that it is given, and refuses none for being poor."""

import json

import pytest

from handbook import InputError
from handbook.concrete import Section, design, detailing, rules
from handbook.units import MPa, cm, kN, mm

LIMITS = rules.Limits(concrete=4.5 * MPa, steel=120 * MPa)
PLAIN = Section.rectangle(25 * cm, 50 * cm)


def bars(count=3, width=25 * cm, **more):
    return detailing.arrange(count=count, diameter=16 * mm, width=width, **more)


def failures(moment=25 * kN, **faces):
    found = design.check(PLAIN, moment=moment, limits=LIMITS, **faces)
    json.dumps(found.to_dict(), allow_nan=False)
    assert bool(found) is not ("Fails" in str(found))
    return {check.name: check.detailing for check in found.checks if not check}


@pytest.mark.parametrize("moment", [30 * kN, -30 * kN, [60 * kN, -20 * kN]])
def test_it_agrees_with_a_design(moment):
    chosen = design.rectangle(width=25 * cm, height=50 * cm, moment=moment, limits=LIMITS)
    again = design.check(PLAIN, bottom=chosen.bottom, top=chosen.top, moment=moment, limits=LIMITS)
    assert again
    assert again.to_dict() == chosen.to_dict()


def test_the_steel_works_at_the_moment_over_its_arm():
    found = design.check(PLAIN, bottom=bars(), moment=25 * kN, limits=LIMITS)
    assert found.lever_arm == pytest.approx(found.depth - found.stresses.neutral_axis / 3)
    assert found.checks["Steel"].demand == pytest.approx(25 * kN / found.lever_arm / bars().area)


def test_poor_bars_fail_and_detailing_is_told_apart():
    assert failures(bottom=bars()) == {}
    assert failures(bottom=bars(2)) == {"Steel": False}
    assert failures(bottom=bars(cover=5 * mm)) == {"Cover": True}
    assert failures(bottom=bars(8, width=1.0)) == {"Row of bars": True}


def test_a_stretched_face_needs_bars():
    assert failures([25 * kN, -1.0], bottom=bars()) == {"Top bars": False}
    assert "Bottom bars" in failures(top=bars())
    assert set(failures()) == {"Bottom bars", "Concrete", "Steel"}
    assert failures(0.0) == {}


def test_what_cannot_be_judged_is_refused():
    with pytest.raises(InputError, match="1 m wide"):
        failures(bottom=detailing.mesh(diameter=10 * mm, spacing=15 * cm))
    with pytest.raises(InputError, match="empty"):
        failures([], bottom=bars())
    barred = PLAIN.with_bars(bars().layers(height=50 * cm))
    with pytest.raises(InputError, match="already has bars"):
        design.check(barred, moment=1.0, limits=LIMITS)
