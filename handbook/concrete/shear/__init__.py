"""Shear, stirrups, bent bars and bond (Magny 1914, part IV, ch. II), in N, m and Pa.

With s the steel in a group and a the spacing, each `rule` allows a shear T of:

    "circular"        s r_a z / a + r_b b′ z   stirrups sheared, with the concrete's help
    "stirrups-alone"  s r_a z / a              the same without it
    "bent-bars"       2 s r_a z / a            where some main bars are bent up as well
    "talbot"          1.5 s R_a z / (a sin β)  stirrups stretched; the concrete takes a third
    "truss"           s R_a z (sin β + cos β) / a   equilibrium across a crack at 45°

The first three give no credit for slope. The sign of a shear is ignored. No rule limits the
crushing of the web: `web_limit` does, and `check_stirrups` and `layout` check it.
"""

import math

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE
from handbook.checks import Check, Checks
from handbook.concrete import rules
from handbook.concrete.section import Section
from handbook.concrete.shear._layout import (
    BentBars,
    Layout,
    bent_bars,
    layout,
    layout_coefficients,
    positions_by_table,
)
from handbook.concrete.shear._web import (
    NOT_CHECKED,
    RULES,
    Stirrups,
    Web,
    check_web,
    shares,
    web_limit,
)

__all__ = [
    "RULES",
    "BentBars",
    "Layout",
    "Stirrups",
    "Web",
    "bent_bars",
    "check_bond",
    "check_flange",
    "check_stirrups",
    "check_web",
    "diagonal_tension",
    "flange_stress",
    "haunch_shear",
    "layout",
    "layout_coefficients",
    "lever_arm",
    "positions_by_table",
    "required_spacing",
    "resistance",
    "web_limit",
]

_AUTHORITIES = {
    "circular": "circular of 1906",
    "stirrups-alone": "builders' rule",
    "bent-bars": "builders' rule, with bent bars",
    "talbot": "Talbot",
    "truss": "truss at 45°",
}


def lever_arm(section: Section, *, hogging: bool = False) -> float:
    """The exact distance z between the pull and the push in a cracked section under a moment."""
    if not _inputs.instance("section", section, Section).steel_area:
        raise InputError("section has no steel, so it has no lever arm: expected some bars.")
    stresses = section.stresses(-1.0 if hogging else 1.0)
    pairs = zip(section.bars, stresses.steel, strict=True)
    return 1 / math.fsum(-layer.area * stress for layer, stress in pairs if stress < 0)


def resistance(web: Web, stirrups: Stirrups, *, spacing: float, rule: str = "circular") -> float:
    """The shear that `rule` allows with stirrups every `spacing`, `web_limit` apart."""
    concrete, group = shares(web, stirrups, rule)
    return concrete + group / _inputs.positive("spacing", spacing, SECTION_SIZE)


def required_spacing(
    web: Web, stirrups: Stirrups, *, shear: float, rule: str = "circular"
) -> float:
    """The spacing at which `rule` is just met; inf if it asks for no stirrups.

    It is not cut down to `web.widest_spacing`, which `layout` and `check_stirrups` apply.
    """
    concrete, group = shares(web, stirrups, rule)
    left = abs(_inputs.number("shear", shear)) - concrete
    return group / left if left > 0 else math.inf


def check_stirrups(
    web: Web, stirrups: Stirrups, *, shear: float, spacing: float, rule: str = "circular"
) -> Checks:
    """The "Shear" by `rule`, the "Spacing" against 4/5 of the height, and "Web crushing"."""
    allowed = resistance(web, stirrups, spacing=spacing, rule=rule)
    force = abs(_inputs.number("shear", shear))
    found = [
        Check("Shear", force, allowed, kind="force", article=_AUTHORITIES[rule]),
        Check("Spacing", spacing, web.widest_spacing, kind="size", article="Talbot"),
        check_web(web, shear=shear),
    ]
    return Checks("Stirrups", found, NOT_CHECKED)


def check_bond(
    web: Web, *, shear: float, count: int, diameter: float, with_bent_bars: bool = False
) -> Check:
    """T / (n o z) on the `count` straight bars that reach the support, against article 6.

    Mörsch halves it `with_bent_bars`. If it fails, hook the bars or use more and thinner ones.
    """
    count = _inputs.count("count", count, 1, 10_000)
    perimeter = count * math.pi * _inputs.positive("diameter", diameter, _inputs.BAR_DIAMETER)
    return rules.check_bond(
        shear=_inputs.number("shear", shear) / (2 if with_bent_bars else 1),
        perimeter=perimeter,
        lever_arm=_inputs.instance("web", web, Web).lever_arm,
        limits=web.limits,
    )


def diagonal_tension(*, tension: float, shear_stress: float) -> float:
    """The principal tension where a lengthwise `tension` R meets a `shear_stress` t."""
    half = _inputs.number("tension", tension) / 2
    return half + math.hypot(half, _inputs.number("shear_stress", shear_stress))


def flange_stress(web: Web, *, shear: float, flange_width: float, flange_thickness: float) -> float:
    """Mörsch's mean shear stress on each of the two cuts that part the slab from the rib."""
    rib = _inputs.instance("web", web, Web).width
    width = _inputs.positive("flange_width", flange_width, SECTION_SIZE)
    _inputs.between("flange_width", width, rib, math.inf, "at least the width of the web")
    thickness = _inputs.positive("flange_thickness", flange_thickness, SECTION_SIZE)
    flow = abs(_inputs.number("shear", shear)) / web.lever_arm
    return flow * (width - rib) / (2 * width * thickness)


def check_flange(web: Web, *, shear: float, flange_width: float, flange_thickness: float) -> Check:
    """The "Flange crushing" check: `flange_stress` against `web_limit`.

    The slab's bars serve those cuts as stirrups serve a web, and within the same limit.
    """
    stress = flange_stress(
        web, shear=shear, flange_width=flange_width, flange_thickness=flange_thickness
    )
    limit = web_limit(web.limits)
    return Check("Flange crushing", stress, limit, kind="stress", article="after Talbot")


def haunch_shear(*, shear: float, moment: float, lever_arm: float, angle: float) -> float:
    """Mörsch's T − (7/8) (M/z) tan α: the size of the shear left to a web whose depth varies.

    `angle` is positive if the beam deepens as the moment grows in size. If it thins instead, give
    a negative one, and the web carries more.
    """
    chord = abs(_inputs.number("moment", moment))
    chord /= _inputs.positive("lever_arm", lever_arm, SECTION_SIZE)
    slope = math.tan(_inputs.angle("angle", angle, -math.pi / 4, math.pi / 4))
    return abs(abs(_inputs.number("shear", shear)) - 7 / 8 * chord * slope)
