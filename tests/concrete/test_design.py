import re

import pytest

from handbook import InputError
from handbook.concrete import Section, bending, design, detailing, rules
from handbook.units import cm, kgf, kN, mm

LIMITS = rules.Limits(concrete=45 * kgf / cm**2, steel=1200 * kgf / cm**2)
TEE = {"flange_width": 0.6, "flange_thickness": 0.1, "web_width": 0.2, "height": 0.5}


def test_bars_that_do_not_fit_one_row_take_two():
    assert detailing.bars_in_a_row(diameter=23 * mm, width=217 * mm) == 4
    group = detailing.arrange(count=4, diameter=23 * mm, width=216 * mm)
    assert group.description == "4 bars of 23 mm in 2 rows"
    assert group.offset == pytest.approx(60.5 * mm)
    with pytest.raises(InputError, match="enlarge"):
        detailing.arrange(count=1, diameter=23 * mm, width=6 * cm)


@pytest.mark.parametrize("moment", [30e3, 78e3, 110e3, -25e3, -60e3, (70e3, -40e3)])
def test_a_tee_passes_with_little_to_spare(moment):
    found = design.tee(**TEE, moment=moment, limits=LIMITS)
    assert 0.85 < bending.check(found.section, moment=moment, limits=LIMITS).utilisation <= 1
    assert 0.8 < found.lever_arm / found.depth < 1
    for bars in filter(None, (found.bottom, found.top)):
        n = bars.counts[0]
        assert n * bars.diameter + (n - 1) * max(25 * mm, bars.diameter) <= 0.15 + 1e-9


def test_no_lighter_choice_passes_the_section_solver():
    plain, sizes = Section.tee(**TEE), [12 * mm, 16 * mm, 20 * mm]
    groups = [detailing.arrange(count=n, diameter=d, width=0.2) for d in sizes for n in range(2, 7)]
    sections = [plain.with_bars(group.layers(height=0.5)) for group in groups]
    least = min(s.steel_area for s in sections if bending.check(s, moment=55e3, limits=LIMITS))
    found = design.tee(**TEE, moment=55e3, limits=LIMITS, diameters=sizes)
    assert found.section.steel_area == pytest.approx(least)


def test_hogging_mirrors_sagging_in_a_rectangle():
    up, down = (
        design.rectangle(width=0.3, height=0.5, moment=sign * 90 * kN, limits=LIMITS)
        for sign in (1, -1)
    )
    assert (up.bottom, up.top) == (down.top, down.bottom)


def test_no_moment_takes_the_lightest_bars():
    found = design.slab(thickness=0.1, moment=0, limits=LIMITS)
    assert found.description == "Bottom: bars of 6 mm every 25 cm."


@pytest.mark.parametrize(
    ("member", "size", "others"),
    [(design.slab, "thickness", {}), (design.rectangle, "height", {"width": 0.2})],
)
def test_a_design_that_cannot_be_met_names_a_size_that_can(member, size, others):
    given = {"moment": 60 * kN, "limits": LIMITS, **others}
    with pytest.raises(InputError, match=f"Enlarge the {size}") as refusal:
        member(**{size: 0.15}, **given)
    enough = int(re.search(r"to (\d+) cm", str(refusal.value))[1])
    assert member(**{size: enough * cm}, **given).checks
    with pytest.raises(InputError, match="Enlarge"):
        member(**{size: (enough - 1) * cm}, **given)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"web_width": 0.08}, "Enlarge the width"),
        ({"cover": 10 * mm}, "article 16"),
        ({"diameters": [20]}, "diameters"),
        ({"moment": []}, "empty"),
    ],
)
def test_refusals(change, cause):
    with pytest.raises(InputError, match=cause):
        design.tee(**{**TEE, "moment": kN, "limits": LIMITS, **change})


def test_a_trial_is_refused_without_the_search_for_a_size():
    given = {"thickness": 0.1, "moment": 1e5, "limits": LIMITS}
    with pytest.raises(InputError, match=r"Enlarge the thickness\.$"), design.without_advice():
        design.slab(**given)
    with pytest.raises(InputError, match="Enlarge the thickness from 10 to"):
        design.slab(**given)
