"""Designs from a fifth to five times the book's size, each checked by another route."""

import math

import numpy as np
import pytest

from handbook import InputError
from handbook.concrete import (
    Bars,
    Section,
    bending,
    columns,
    combined,
    design,
    detailing,
    formwork,
    rules,
    shear,
)
from handbook.units import cm, kgf_cm2, mm, tf

LIMITS = rules.Limits(concrete=45 * kgf_cm2, steel=1200 * kgf_cm2)
PAIR = {"concrete_limit": LIMITS.concrete, "steel_limit": LIMITS.steel}


def scales(count):
    rng = np.random.default_rng(count)
    return [(float(k), rng) for k in np.geomspace(0.2, 5, count)]


def test_bars_that_are_chosen_fit_and_carry_and_grow_with_the_moment():
    for k, rng in scales(8):
        width, height = max(0.3 * k, 0.14), max(0.5 * k, 0.2)
        moment = rng.choice([-1, 1]) * rng.uniform(1, 3) * kgf_cm2 * width * height**2
        light, heavy = (
            design.rectangle(width=width, height=height, moment=f * moment, limits=LIMITS)
            for f in (1, 1.3)
        )
        assert heavy.section.steel_area >= light.section.steel_area / 1.03
        bars = heavy.bottom or heavy.top
        assert all(detailing.check_fit(heavy.section, [bars.diameter] * len(heavy.section.bars)))
        assert 1.3 * abs(moment) <= heavy.section.steel_area * LIMITS.steel * 0.97 * heavy.depth
        assert "shear" in heavy.not_checked


def test_exact_areas_work_at_their_limit():
    for k, rng in scales(9):
        plain = Section.tee(0.6 * k, 0.1 * k, 0.16 * k, 0.5 * k)
        moment = rng.uniform(2, 7) * tf * k**3
        area = bending.exact_steel(plain, moment=moment, depth=0.45 * k, limits=LIMITS).stretched
        checks = bending.check(
            plain.with_bars([Bars(area, 0.45 * k)]), moment=moment, limits=LIMITS
        )
        assert checks.utilisation == pytest.approx(1)


def test_a_layout_carries_the_whole_diagram():
    for k, rng in scales(10):
        web = shear.Web(width=0.16 * k, lever_arm=0.4 * k, height=0.5 * k, limits=LIMITS)
        group, force = (
            shear.Stirrups(diameter=9 * mm * k**0.5, legs=4),
            rng.uniform(2, 5) * tf * k**2,
        )
        found = shear.layout(web, group, ([0, 6 * k], [force, -force]), rule="truss", closest=0.01)
        needed = force * 3 * k / web.lever_arm / (group.area * LIMITS.steel)
        assert len(found.positions) >= needed
        assert found.spacings.max() <= web.widest_spacing * (1 + 1e-9)


def test_formwork_carries_the_pour_and_a_thicker_slab_is_no_better():
    for k, rng in scales(5):
        bay = {"joist_spacing": rng.uniform(0.4, 1), "prop_spacing": 1.5, "prop_length": 3 * k**0.5}
        deck, more = (formwork.Deck(slab=0.15 * k * f, **bay) for f in (1, 1.01))
        assert deck.prop_load > 24e3 * deck.slab * deck.joist_spacing * deck.prop_spacing
        assert 1 < more.checks.utilisation / deck.checks.utilisation < 1.011


def test_a_column_that_is_designed_is_far_from_buckling():
    for k, _ in scales(4):
        found = columns.design(axial=80 * tf, limits=LIMITS, length=4 * k)
        assert columns.check(found, axial=80 * tf, limits=LIMITS, length=4 * k)
        inertia = found.section(15).transformed().inertia
        assert math.pi**2 * 2e5 * kgf_cm2 * inertia / (4 * k) ** 2 >= 4 * 80 * tf


def test_article_12_does_not_excuse_a_free_standing_post_from_euler():
    post = columns.Column(
        width=0.2, bar_count=4, bar_diameter=10 * mm, tie_diameter=5 * mm, tie_spacing=0.16
    )
    given = {"limits": LIMITS, "length": 3.9, "ends": "fixed-free", "exemption": True}
    rated = columns.capacity(post, **given)
    inertia = post.section(15).transformed().inertia
    assert rated.euler_load == pytest.approx(math.pi**2 * 2e5 * kgf_cm2 * inertia / 7.8**2)
    assert rated.governed_by == "stiffness"
    assert [c.name for c in columns.check(post, axial=18 * tf, **given) if not c] == [
        "Euler buckling"
    ]


def test_the_second_method_is_never_far_short():
    for k, rng in scales(40):
        loads = {
            "axial": rng.uniform(-30, 80) * tf * k**2,
            "moment": rng.uniform(0, 15) * tf * k**3,
        }
        area = combined.steel_by_superposition(k, 0.5 * k, cover=0.05 * k, **loads, **PAIR)
        section = combined.symmetric_section(k, 0.5 * k, cover=0.05 * k, area=area)
        assert section.stresses(**loads).utilisation(**PAIR) < 1.03


@pytest.mark.parametrize(
    ("height", "cover", "axial", "moment", "needed"),
    [(0.5, 0.05, 0, 15, 31.9), (0.2, 0.03, -12, 0.5, 7.98)],
)
def test_the_second_method_in_bending_and_under_a_pull(height, cover, axial, moment, needed):
    given = {"cover": cover, "axial": axial * tf, "moment": moment * tf, **PAIR}
    given["concrete_limit"] = 50 * kgf_cm2
    area = combined.steel_by_superposition(1, height, **given)
    assert area == pytest.approx(needed * cm**2, rel=0.002)
    assert area >= combined.exact_steel(1, height, **given) * (1 - 1e-6)


def test_bars_must_lie_in_the_concrete():
    Section.ring(1.2, 0.16, Bars.on_circle(8, 5 * cm**2, 0.52, 0.6))
    for plain in (Section.ring(1.2, 0.16), Section.rectangle(0.5, 1.2)):
        with pytest.raises(InputError, match="no concrete"):
            plain.with_bars(Bars.on_circle(8, 5 * cm**2, 0.3, 0.6))


def test_a_refusal_speaks_in_both_units():
    with pytest.raises(InputError, match=r"981 kN·m \(100,000 kgf·m\)"):
        design.slab(thickness=0.1, moment=100 * tf, limits=LIMITS)
