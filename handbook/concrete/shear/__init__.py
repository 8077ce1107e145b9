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

from handbook.concrete.shear._checks import (
    check_bond,
    check_flange,
    check_stirrups,
    diagonal_tension,
    flange_stress,
    haunch_shear,
    lever_arm,
    required_spacing,
    resistance,
)
from handbook.concrete.shear._layout import (
    BentBars,
    Layout,
    bent_bars,
    layout,
    layout_coefficients,
    positions_by_table,
)
from handbook.concrete.shear._web import RULES, Stirrups, Web, check_web, web_limit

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
