"""Articles 6, 11, 12 and 16 of the instructions of 1906, applied to a member. See `rules`."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from handbook import quantities as q
from handbook.checks import Check, Checks
from handbook.concrete.rules._limits import Limits
from handbook.concrete.section.stresses import Stresses
from handbook.concrete.terms import (
    END_COEFFICIENTS,
    Ends,
    FreeLength,
    LeastSide,
    LeverArm,
    OtherSpan,
    Thrust,
    WebWidth,
)
from handbook.display import Result

Gyration = Annotated[q.Size, "the least, of the fictitious section"]
RibSpacing = Annotated[q.Length, "from centre to centre"]


@q.calculation
def check_stresses(stresses: Stresses, limits: Limits) -> Checks:
    """Articles 4, 5, 7 and 11: a cracked section's "Concrete" and, if it has any, its "Steel".

    For an array of loads, each check takes its worst.

    >>> from handbook.concrete import Bars, Section, rules
    >>> from handbook.units import MPa, cm, kN
    >>> limits = rules.Limits(concrete=4.5 * MPa, steel=120 * MPa)
    >>> section = Section.rectangle(30 * cm, 50 * cm, Bars(12 * cm**2, 45 * cm))
    >>> rules.check_stresses(section.stresses(moment=60 * kN), limits).governing.name
    'Concrete'
    """
    article = "article 5" if limits.concrete > limits.unhooped else "article 4"
    concrete = float(np.max(stresses.concrete))
    found = [Check("Concrete", concrete, limits.concrete, kind="stress", article=article)]
    if present := [k for k, layer in enumerate(stresses.section.bars) if layer.area]:
        steel = float(np.abs(stresses.steel[present]).max())
        found.append(Check("Steel", steel, limits.steel, kind="stress", article="article 7"))
    left_out = ["shear", "bond and anchorage", "the fit of the bars", "deflection and cracking"]
    if np.any(np.asarray(stresses.axial) > 0):
        left_out.insert(0, "buckling")
    return Checks("Stresses in the section", found, left_out)


@q.calculation
def check_shear(*, shear: q.Shear, width: WebWidth, lever_arm: LeverArm, limits: Limits) -> Check:
    """Article 6: the stress T / (b z) in a web of that `width`, with no help from stirrups.

    >>> from handbook.concrete import rules
    >>> from handbook.units import MPa, cm, kN
    >>> limits = rules.Limits(concrete=4.5 * MPa, steel=120 * MPa)
    >>> rules.check_shear(shear=30 * kN, width=20 * cm, lever_arm=40 * cm, limits=limits).passes
    True
    """
    stress = abs(shear) / lever_arm / width
    return Check("Shear", stress, limits.shear, kind="stress", article="article 6")


@q.calculation
def check_bond(
    *,
    shear: q.Shear,
    perimeter: Annotated[q.Size, "of all the stretched bars"],
    lever_arm: LeverArm,
    limits: Limits,
    stirrups: Annotated[q.LineLoad, q.ZERO_OR_MORE, "the force that they take"] = 0.0,
) -> Check:
    """Article 6: the stress T / (χ z) round stretched bars of total `perimeter` χ.

    `stirrups` is the force per metre of beam taken by stirrups that are rigidly joined to the
    bars. The circular gives no credit to those that are merely wired on.

    >>> from handbook.concrete import rules
    >>> from handbook.units import MPa, kN
    >>> limits = rules.Limits(concrete=4.5 * MPa, steel=120 * MPa)
    >>> rules.check_bond(shear=30 * kN, perimeter=0.25, lever_arm=0.4, limits=limits).passes
    True
    """
    flow = max(abs(shear) / lever_arm - stirrups, 0.0)
    return Check("Bond", flow / perimeter, limits.bond, kind="stress", article="article 6")


@q.calculation
def check_cover(cover: Annotated[q.Cover, q.ZERO_OR_MORE]) -> Check:
    """Article 16 asks for at least "15 to 20 mm" of concrete over a bar; we check the 15.

    >>> from handbook.concrete import rules
    >>> from handbook.units import mm
    >>> rules.check_cover(10 * mm).passes
    False
    """
    return Check(
        "Cover", cover, 0.015, kind="size", article="article 16", at_least=True, detailing=True
    )


@q.calculation
def end_coefficient(ends: Ends) -> q.Number:
    """Rankine's k (circular, on article 12), the square of buckling length over length.

    `ends` is "fixed-free" (4), "pinned-pinned" (1), "fixed-pinned" (1/2) or "fixed-fixed" (1/4),
    or k itself for imperfect fixity.
    """
    return END_COEFFICIENTS[ends] if isinstance(ends, str) else ends


@q.calculation
def buckling_factor(
    *, length: FreeLength, radius_of_gyration: Gyration, ends: Ends = "pinned-pinned"
) -> q.Number:
    """1 + k l² / (10,000 r²), by which equation (29) multiplies the mean stress."""
    return 1 + end_coefficient(ends) * (length / radius_of_gyration) ** 2 / 10_000


@q.calculation
def needs_buckling_check(
    *,
    length: FreeLength,
    least_side: LeastSide,
    stress: Annotated[q.Strength, q.ZERO_OR_MORE, "in the concrete"],
    limits: Limits,
) -> bool:
    """Article 12 excuses a member under 20 sides long whose `stress` is within article 4."""
    slender = round(length / least_side, 9) >= 20
    return slender or not Check("", stress, limits.unhooped)


@q.calculation
def check_buckling(
    *,
    axial: Thrust,
    area: Annotated[q.Area, "of the fictitious section"],
    radius_of_gyration: Gyration,
    length: FreeLength,
    limits: Limits,
    ends: Ends = "pinned-pinned",
    bending_stress: Annotated[q.Strength, q.ZERO_OR_MORE, "M v / I at mid-length"] = 0.0,
) -> Check:
    """Article 12 by Rankine's rule, equations (29), (32) and (33), whether excused or not.

    The limit is `limits.concrete`. The circular cites only article 4 here: for that stricter
    reading, pass limits without hooping.

    >>> from handbook.concrete import rules
    >>> from handbook.units import MPa, cm, kN
    >>> limits = rules.Limits(concrete=4.5 * MPa, steel=120 * MPa)
    >>> strut = {"area": 0.1, "radius_of_gyration": 9 * cm, "length": 4.0}
    >>> rules.check_buckling(axial=300 * kN, **strut, limits=limits).passes
    True
    """
    factor = buckling_factor(length=length, radius_of_gyration=radius_of_gyration, ends=ends)
    stress = axial / area * factor + bending_stress
    return Check("Buckling", stress, limits.concrete, kind="stress", article="article 12")


@q.calculation
def flange_width(*, span: q.Span, rib_spacing: RibSpacing) -> q.Size:
    """The slab that works with a rib (circular, on article 11): span / 3 or 3/4 of the spacing."""
    return min(span / 3, 0.75 * rib_spacing)


@dataclass(frozen=True)
class WheelPatch(Result):
    """The rectangle that a point load covers. The strip that carries it is `along_ribs` wide."""

    across_ribs: Annotated[q.Size, "Across the ribs"]
    along_ribs: Annotated[q.Size, "Along the ribs"]

    def _headline(self) -> str:
        return "The load is spread evenly over a rectangle."


@q.calculation
def wheel_spread(
    *,
    slab_thickness: q.Thickness,
    rib_spacing: RibSpacing,
    fill: Annotated[q.Size, q.ZERO_OR_MORE, "with the roadway"] = 0.0,
) -> WheelPatch:
    """e by e + L/3, where e is the slab with its `fill` and roadway (circular, on article 11).

    The slab spreads a wheel so only if it has cross steel, half as much as its main steel.

    >>> from handbook.concrete import rules
    >>> from handbook.units import cm
    >>> round(rules.wheel_spread(slab_thickness=15 * cm, rib_spacing=1.5).along_ribs, 2)
    0.65
    """
    depth = slab_thickness + fill
    return WheelPatch(depth, depth + rib_spacing / 3)


@q.calculation
def two_way_factor(*, span: q.Span, other_span: OtherSpan) -> q.Number:
    """1 / (1 + 2 L⁴/L′⁴): the share of the one-way moment along `span`, in a slab on four sides.

    From the circular, on article 11, with the fourth power that Magny's table 45 follows.
    """
    ratio = span / other_span
    return 1 / (1 + 2 * ratio**4)
