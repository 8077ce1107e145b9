import math

import numpy as np
import pytest

from handbook import InputError, statics
from handbook.concrete import Bars, Section, rules, shear
from handbook.units import MPa, deg, kN, mm

LIMITS = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
WEB = shear.Web(width=0.16, lever_arm=0.4, height=0.5, limits=LIMITS)
GROUP = shear.Stirrups(diameter=9 * mm, legs=4)
SIMPLE = statics.Beam([6]).solve([statics.Uniform(20 * kN)])


@pytest.mark.parametrize("rule", shear.RULES)
def test_a_design_just_passes_its_check(rule):
    spacing = shear.required_spacing(WEB, GROUP, shear=-90 * kN, rule=rule)
    found = shear.check_stirrups(WEB, GROUP, shear=90 * kN, spacing=spacing, rule=rule)
    assert found["Shear"].utilisation == pytest.approx(1)
    assert not shear.check_stirrups(WEB, GROUP, shear=-91 * kN, spacing=spacing, rule=rule)


def test_a_light_shear_leaves_only_the_widest_spacing():
    assert shear.required_spacing(WEB, GROUP, shear=31 * kN) == math.inf
    found = shear.check_stirrups(WEB, GROUP, shear=31 * kN, spacing=0.41)
    assert [check.passes for check in found] == [True, False, True]


@pytest.mark.parametrize("rule", ["talbot", "truss"])
def test_sloping_at_45_degrees_gains_root_two(rule):
    sloped = shear.Stirrups(diameter=9 * mm, legs=4, angle=45 * deg)
    upright, leaning = (shear.resistance(WEB, s, spacing=0.2, rule=rule) for s in (GROUP, sloped))
    assert leaning / upright == pytest.approx(math.sqrt(2))


def test_lever_arm_of_a_rectangle_either_way_up():
    for depth, hogging in ((0.45, False), (0.05, True)):
        section = Section.rectangle(0.3, 0.5, [Bars(15e-4, depth)])
        assert shear.lever_arm(section, hogging=hogging) == pytest.approx(0.45 - 0.195416 / 3)


@pytest.mark.parametrize(
    "diagram",
    [
        SIMPLE,
        statics.Beam([3], "free", "fixed").solve([statics.Point(x=1, force=70 * kN)]),
        statics.Beam([5, 6, 4]).envelope(dead=[statics.Uniform(10 * kN)], live=15 * kN),
    ],
)
def test_no_gap_is_too_wide_or_overloaded(diagram):
    found = shear.layout(WEB, GROUP, diagram, rule="truss")
    assert found.spacings.max() <= 0.4 + 1e-9
    for start, gap in zip(found.positions, found.spacings, strict=False):
        x = start + gap * (np.arange(200) + 0.5) / 200
        if isinstance(diagram, statics.Envelope):
            worst = np.maximum(diagram.max_shear(x), -diagram.min_shear(x))
        else:
            worst = abs(diagram.shear(x))
        assert worst.mean() <= shear.resistance(WEB, GROUP, spacing=gap, rule="truss")


def test_constant_shear_gives_even_spacing():
    force = shear.resistance(WEB, GROUP, spacing=0.25)
    found = shear.layout(WEB, GROUP, ([0, 1], [force, force]))
    assert found.positions == pytest.approx([0.125, 0.375, 0.625, 0.875])


def test_table_55_takes_equal_steps_of_moment():
    positions = shear.positions_by_table(span=6, first_spacing=0.2)
    assert positions[0] <= 0.2 < 3 * shear.layout_coefficients(len(positions) - 1)[0]
    assert np.diff(SIMPLE.moment(positions), prepend=0) == pytest.approx(90 * kN / len(positions))


def test_one_bent_bar_stands_at_the_centroid_of_the_triangle():
    excess = 60 * kN - shear.resistance(WEB, GROUP, spacing=0.4, rule="truss")
    base = excess / (20 * kN)
    bent = shear.bent_bars(WEB, GROUP, SIMPLE, spacing=0.4, start=3, end=6, count=1)
    assert bent.area * 120 * MPa * math.sqrt(2) == pytest.approx(excess * base / 0.8, rel=1e-5)
    assert bent.positions == pytest.approx([6 - base / 3], rel=1e-5)
    assert shear.bent_bars(WEB, GROUP, SIMPLE, spacing=0.1, start=0, end=3).area == 0


def test_bond_flange_and_haunch():
    bars = {"shear": 40 * kN, "count": 2, "diameter": 0.02}
    assert shear.check_bond(WEB, **bars).demand == pytest.approx(1e5 / (0.04 * math.pi))
    assert not shear.check_bond(WEB, **bars)
    assert shear.check_bond(WEB, **bars, with_bent_bars=True)
    wing = shear.flange_stress(WEB, shear=40 * kN, flange_width=0.48, flange_thickness=0.1)
    assert wing * 0.1 == pytest.approx(1e5 / 3)
    # A cantilever whose depth grows from nothing at its load leaves no shear to its web.
    wedge = {"shear": 1e4, "moment": -2e4, "lever_arm": 7 / 8 * 0.5}
    assert shear.haunch_shear(**wedge, angle=math.atan(0.25)) == pytest.approx(0, abs=1e-6)
    assert shear.haunch_shear(**wedge, angle=-math.atan(0.25)) == pytest.approx(2e4)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: shear.layout(WEB, shear.Stirrups(diameter=2 * mm), SIMPLE), "Enlarge each group"),
        (lambda: shear.layout(WEB, GROUP, SIMPLE, rule="Talbot"), "Did you mean 'talbot'"),
        (lambda: shear.layout(WEB, GROUP, 5e4), "solve or envelope"),
        (lambda: shear.layout(WEB, GROUP, ([1, 0], [1, 1])), "left to right"),
        (lambda: shear.bent_bars(WEB, GROUP, SIMPLE, spacing=0.3, start=0, end=7), "end = 7"),
        (lambda: shear.Stirrups(diameter=0.008, angle=45), "deg"),
        (lambda: shear.Web(width=0.2, lever_arm=0.6, height=0.5, limits=LIMITS), "the height"),
        (lambda: shear.lever_arm(Section.rectangle(0.3, 0.5)), "no steel"),
    ],
)
def test_refusals(call, words):
    with pytest.raises(InputError, match=words):
        call()
