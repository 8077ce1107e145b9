"""The French instructions of 20 October 1906 and their circular (Magny 1914, part I).

Everything is in N, m and Pa. The functions named `check_…` return a `Check`, or several.
"""

import math
from dataclasses import dataclass

import numpy as np

from handbook import _inputs
from handbook._inputs import SECTION_SIZE, SPAN
from handbook.checks import Check, Checks
from handbook.concrete.rules._limits import (
    Limits,
    concrete_limit,
    crushing_strength,
    hooping_factor,
    limits,
    modular_ratio,
    restrained_stress,
    shear_limit,
    spiral_coefficient,
    steel_limit,
    tie_coefficient,
)
from handbook.concrete.section.stresses import Stresses
from handbook.display import Result, Row

__all__ = [
    "Limits",
    "WheelPatch",
    "buckling_factor",
    "check_bond",
    "check_buckling",
    "check_cover",
    "check_shear",
    "check_stresses",
    "concrete_limit",
    "crushing_strength",
    "end_coefficient",
    "flange_width",
    "hooping_factor",
    "limits",
    "modular_ratio",
    "needs_buckling_check",
    "restrained_stress",
    "shear_limit",
    "spiral_coefficient",
    "steel_limit",
    "tie_coefficient",
    "two_way_factor",
    "wheel_spread",
]

_ENDS = {"fixed-free": 4.0, "pinned-pinned": 1.0, "fixed-pinned": 0.5, "fixed-fixed": 0.25}


def check_stresses(stresses: Stresses, limits: Limits) -> Checks:
    """Articles 4, 5, 7 and 11: a cracked section's "Concrete" and, if it has any, its "Steel".

    For an array of loads, each check takes its worst.
    """
    section = _inputs.instance("stresses", stresses, Stresses).section
    found = [_compression("Concrete", float(np.max(stresses.concrete)), limits)]
    if present := [k for k, layer in enumerate(section.bars) if layer.area]:
        steel = float(np.abs(stresses.steel[present]).max())
        found.append(Check("Steel", steel, limits.steel, kind="stress", article="article 7"))
    left_out = ["shear", "bond and anchorage", "the fit of the bars", "deflection and cracking"]
    if np.any(np.asarray(stresses.axial) > 0):
        left_out.insert(0, "buckling")
    return Checks("Stresses in the section", found, left_out)


def check_shear(*, shear: float, width: float, lever_arm: float, limits: Limits) -> Check:
    """Article 6: the stress T / (b z) in a web of that `width`, with no help from stirrups."""
    stress = _flow(shear, lever_arm) / _inputs.positive("width", width, SECTION_SIZE)
    limit = _inputs.instance("limits", limits, Limits).shear
    return Check("Shear", stress, limit, kind="stress", article="article 6")


def check_bond(
    *, shear: float, perimeter: float, lever_arm: float, limits: Limits, stirrups: float = 0.0
) -> Check:
    """Article 6: the stress T / (χ z) round stretched bars of total `perimeter` χ.

    `stirrups` is the force per metre of beam taken by stirrups that are rigidly joined to the
    bars. The circular gives no credit to those that are merely wired on.
    """
    flow = max(_flow(shear, lever_arm) - _inputs.non_negative("stirrups", stirrups), 0.0)
    stress = flow / _inputs.positive("perimeter", perimeter, SECTION_SIZE)
    limit = _inputs.instance("limits", limits, Limits).bond
    return Check("Bond", stress, limit, kind="stress", article="article 6")


def check_cover(cover: float) -> Check:
    """Article 16 asks for at least "15 to 20 mm" of concrete over a bar; we check the 15."""
    cover = _inputs.non_negative("cover", cover, _inputs.CLEARANCE)
    return Check(
        "Cover", cover, 0.015, kind="size", article="article 16", at_least=True, detailing=True
    )


def end_coefficient(ends: str | float) -> float:
    """Rankine's k (circular, on article 12), the square of buckling length over length.

    `ends` is "fixed-free" (4), "pinned-pinned" (1), "fixed-pinned" (1/2) or "fixed-fixed" (1/4),
    or k itself for imperfect fixity.
    """
    if isinstance(ends, str):
        return _ENDS[_inputs.choice("ends", ends, _ENDS)]
    return _inputs.between("ends", ends, 0.25, math.inf, "k, which is 1/4 with both ends fixed")


def buckling_factor(
    *, length: float, radius_of_gyration: float, ends: str | float = "pinned-pinned"
) -> float:
    """1 + k l² / (10,000 r²), by which equation (29) multiplies the mean stress."""
    radius = _inputs.positive("radius_of_gyration", radius_of_gyration, SECTION_SIZE)
    slenderness = _inputs.positive("length", length, SPAN) / radius
    return 1 + end_coefficient(ends) * slenderness**2 / 10_000


def needs_buckling_check(
    *, length: float, least_side: float, stress: float, limits: Limits
) -> bool:
    """Article 12 excuses a member under 20 sides long whose `stress` is within article 4."""
    side = _inputs.positive("least_side", least_side, SECTION_SIZE)
    slender = round(_inputs.positive("length", length, SPAN) / side, 9) >= 20
    stress = _inputs.non_negative("stress", stress, _inputs.STRENGTH)
    return slender or not Check("", stress, _inputs.instance("limits", limits, Limits).unhooped)


def check_buckling(
    *,
    axial: float,
    area: float,
    radius_of_gyration: float,
    length: float,
    limits: Limits,
    ends: str | float = "pinned-pinned",
    bending_stress: float = 0.0,
) -> Check:
    """Article 12 by Rankine's rule, equations (29), (32) and (33), whether excused or not.

    `area` and the least `radius_of_gyration` are those of the fictitious section, and
    `bending_stress` is M v / I at mid-length. The limit is `limits.concrete`. The circular cites
    only article 4 here: for that stricter reading, pass limits without hooping.
    """
    area = _inputs.positive("area", area, _inputs.SECTION_AREA)
    stress = _inputs.non_negative("axial", axial) / area
    stress *= buckling_factor(length=length, radius_of_gyration=radius_of_gyration, ends=ends)
    stress += _inputs.non_negative("bending_stress", bending_stress, _inputs.STRENGTH)
    limit = _inputs.instance("limits", limits, Limits).concrete
    return Check("Buckling", stress, limit, kind="stress", article="article 12")


def flange_width(*, span: float, rib_spacing: float) -> float:
    """The slab that works with a rib (circular, on article 11): span / 3 or 3/4 of the spacing."""
    span = _inputs.positive("span", span, SPAN)
    return min(span / 3, 0.75 * _inputs.positive("rib_spacing", rib_spacing, SPAN))


@dataclass(frozen=True)
class WheelPatch(Result):
    """The rectangle that a point load covers. The strip that carries it is `along_ribs` wide."""

    across_ribs: float
    along_ribs: float

    def _headline(self) -> str:
        return "The load is spread evenly over a rectangle."

    def _rows(self) -> list[Row]:
        return [
            ("Across the ribs", self.across_ribs, "size"),
            ("Along the ribs", self.along_ribs, "size"),
        ]


def wheel_spread(*, slab_thickness: float, rib_spacing: float, fill: float = 0.0) -> WheelPatch:
    """e by e + L/3, where e is the slab with its `fill` and roadway (circular, on article 11).

    The slab spreads a wheel so only if it has cross steel, half as much as its main steel.
    """
    depth = _inputs.positive("slab_thickness", slab_thickness, SECTION_SIZE)
    depth += _inputs.non_negative("fill", fill, SECTION_SIZE)
    return WheelPatch(depth, depth + _inputs.positive("rib_spacing", rib_spacing, SPAN) / 3)


def two_way_factor(*, span: float, other_span: float) -> float:
    """1 / (1 + 2 L⁴/L′⁴): the share of the one-way moment along `span`, in a slab on four sides.

    From the circular, on article 11, with the fourth power that Magny's table 45 follows.
    """
    ratio = _inputs.positive("span", span, SPAN) / _inputs.positive("other_span", other_span, SPAN)
    return 1 / (1 + 2 * ratio**4)


def _compression(name: str, stress: float, limits: Limits) -> Check:
    hooped = _inputs.instance("limits", limits, Limits).concrete > limits.unhooped
    article = "article 5" if hooped else "article 4"
    return Check(name, stress, limits.concrete, kind="stress", article=article)


def _flow(shear: float, lever_arm: float) -> float:
    """The change in the bars' pull along each metre of beam."""
    arm = _inputs.positive("lever_arm", lever_arm, SECTION_SIZE)
    return abs(_inputs.number("shear", shear)) / arm
