"""The limit on a web, which no stirrups raise."""

import pytest

from handbook.concrete import eurocode, rules, shear
from handbook.units import MPa, cm, kgf_cm2, mm, tf

LIMITS = rules.Limits(concrete=45 * kgf_cm2, steel=1200 * kgf_cm2)
WEB = shear.Web(width=16 * cm, lever_arm=40 * cm, height=50 * cm, limits=LIMITS)
HEAVY = shear.Stirrups(diameter=12 * mm, legs=4)


@pytest.mark.parametrize("rule", shear.RULES)
def test_close_stirrups_do_not_save_a_crushed_web(rule):
    checks = shear.check_stirrups(WEB, HEAVY, shear=-30 * tf, spacing=5 * cm, rule=rule)
    assert checks["Shear"]
    assert not checks
    assert checks.governing.name == "Web crushing"
    assert checks.governing.demand == pytest.approx(30_000 / (16 * 40) * kgf_cm2)


def test_the_limit_is_three_times_article_6_and_hoops_do_not_raise_it():
    hooped = rules.limits(strength=160 * kgf_cm2, elastic_limit=2400 * kgf_cm2, hooping=1.5)
    assert shear.web_limit(hooped) == pytest.approx(3 * hooped.shear)


def test_the_limit_is_near_that_of_eurocode_2_in_service():
    today = eurocode.shear_with_stirrups(
        width=0.16, lever_arm=0.4, area=HEAVY.area, spacing=0.05, fck=10 * MPa, fyk=235 * MPa
    )
    assert shear.web_limit(LIMITS) * 0.16 * 0.4 == pytest.approx(today / 1.4, rel=0.1)


@pytest.mark.parametrize(("force", "holds"), [(8 * tf, True), (9 * tf, False)])
def test_a_layout_and_bent_bars_say_when_the_web_is_crushed(force, holds):
    diagram = ([0, 4], [force, -force])
    bent = shear.bent_bars(WEB, HEAVY, diagram, spacing=0.3, start=0, end=2)
    for design in (shear.layout(WEB, HEAVY, diagram), bent):
        assert design.checks.passes == holds
        assert ("crushing" in str(design)) != holds
        assert "bending" in design.not_checked
