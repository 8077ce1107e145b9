"""Monnoyer's sizing of a thin round wall under weight and wind (Magny 1914, VIII, ch. III).

Concrete and steel both lie on the mean circle, and the concrete takes no tension. The outer face
of a real wall works a little harder: check it with `concrete.Section.ring`.
"""

import math
from dataclasses import KW_ONLY, dataclass
from typing import Annotated

from handbook import InputError, quantities as q
from handbook._bisection import bisect
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import rules
from handbook.display import Result, in_both

__all__ = ["RingFactors", "RingSize", "ThinRing", "check", "design", "factors", "size"]

_Weight = Annotated[q.Force, "the weight above"]
_Moment = Annotated[q.Moment, "of either sign"]
_Radius = Annotated[q.Length, "of the mean circle", q.at_most(30, "m", "cm")]


@dataclass(frozen=True)
class RingFactors(Result):
    """A ring of radius r whose two materials both reach their limits, in N, m and Pa.

    The compressed arc spans `half_angle` each way. It pushes with `compression` × r × (wall +
    m × steel sheet), at `compression_arm` × r from the centre. The rest pulls with `tension` × r ×
    steel sheet, at `tension_arm` × r. Under a weight P and a moment M, as in table 77,

        wall = M / (`wall_moment` r²) + P / (`wall_weight` r)
        steel area = M / (`steel_moment` r) − P / `steel_weight`.
    """

    half_angle: Annotated[q.Angle, "Half of the compressed arc"]
    compression: Annotated[q.Stress, "the factor on the push"]
    tension: Annotated[q.Stress, "the factor on the pull"]
    compression_arm: Annotated[q.Ratio, "Centre of compression, in radii"]
    tension_arm: Annotated[q.Ratio, "Centre of tension, in radii"]
    wall_moment: Annotated[q.Stress, "a divisor of table 77"]
    wall_weight: Annotated[q.Stress, "a divisor of table 77"]
    steel_moment: Annotated[q.Stress, "a divisor of table 77"]
    steel_weight: Annotated[q.Stress, "a divisor of table 77"]

    def _headline(self) -> str:
        return "A thin ring with both materials at their limits."


@dataclass(frozen=True, kw_only=True)
class ThinRing(q.Given):
    """A round wall and its upright bars."""

    radius: _Radius
    thickness: q.Thickness
    steel_area: Annotated[q.SteelArea, "of all the bars", q.ZERO_OR_MORE]


@dataclass(frozen=True)
class RingSize(Verdict):
    """A wall and all its steel. `checks` holds the "Concrete" and the "Steel" in tension."""

    radius: _Radius
    thickness: Annotated[q.Size, "Wall"]
    steel_area: Annotated[q.SteelArea, "Vertical steel"]
    half_angle: Annotated[q.Angle, "half of the compressed arc: π if nothing cracks"]
    _: KW_ONLY
    checks: Checks | None = None  # type: ignore[assignment]
    structure: Annotated[ThinRing | None, "its sizes and bars"] = None

    def __bool__(self) -> bool:
        return self.checks is None or self.passes  # one that a reader built may have no checks

    def _headline(self) -> str:
        if not self:
            return super()._headline()
        if self.steel_area:
            return "The windward side needs steel."
        if self.half_angle < math.pi:
            return "No steel is needed, but the windward side opens."
        return "No steel is needed: the whole ring is compressed."


@q.calculation
def factors(limits: rules.Limits, modular_ratio: q.ModularRatio = 15) -> RingFactors:
    """One row of table 77, for any working stresses."""
    m = modular_ratio
    angle = math.acos((limits.steel - m * limits.concrete) / (limits.steel + m * limits.concrete))
    push, push_arm = _arc(angle)
    pull, pull_arm = _arc(math.pi - angle)
    push, pull, lever = push * limits.concrete, pull * limits.steel, push_arm + pull_arm
    per_moment = 1 / push - m / pull  # zero when the axis passes through the centre
    steel_moment = lever * pull / (2 * math.pi)
    return RingFactors(
        angle,
        push,
        pull,
        push_arm,
        pull_arm,
        wall_moment=lever / per_moment if per_moment else math.inf,
        wall_weight=lever / (pull_arm / push + m * push_arm / pull),
        steel_moment=steel_moment,
        steel_weight=steel_moment / push_arm,
    )


@q.calculation
def size(
    *,
    axial: _Weight,
    moment: _Moment,
    radius: _Radius,
    limits: rules.Limits,
    modular_ratio: q.ModularRatio = 15,
) -> RingSize:
    """The ring that brings both materials to their limits.

    Where table 77 would give a negative area, this is the plain ring at the concrete's limit.

    >>> from handbook.concrete import rules
    >>> from handbook.structures import thin_rings
    >>> from handbook.units import MPa, kN
    >>> limits = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> thin_rings.size(axial=1800 * kN, moment=4500 * kN, radius=2, limits=limits).headline
    'The windward side needs steel.'
    """
    couple = abs(moment) / radius
    row = factors(limits, modular_ratio)
    steel = steel_needed(axial, couple, row)
    if steel > 0:
        wall = (couple / row.wall_moment + axial / row.wall_weight) / radius
    elif couple <= axial / 2 * (1 + 1e-12):
        wall = (axial + 2 * couple) / (2 * math.pi * radius * limits.concrete)
    else:
        angle = bisect(lambda a: couple / axial - _arc(a)[1], row.half_angle / 2, math.pi)
        wall = axial / (_arc(angle)[0] * radius * limits.concrete)
    if wall <= 0:
        raise InputError(
            f"limits.steel = {in_both(limits.steel, 'stress')} is so low that the bars alone "
            "would carry the compression: expected at least m × limits.concrete = "
            f"{in_both(modular_ratio * limits.concrete, 'stress')}."
        )
    if wall >= 2 * radius:
        raise InputError(
            f"radius = {radius:g} is too small for these loads: the wall would be {wall:.3g} m "
            "thick, which leaves no hole."
        )
    ring = ThinRing(radius=radius, thickness=wall, steel_area=steel)
    return check(ring, axial=axial, moment=moment, limits=limits, modular_ratio=modular_ratio)


design = size


@q.calculation
def check(
    structure: ThinRing,
    *,
    axial: _Weight,
    moment: _Moment,
    limits: rules.Limits,
    modular_ratio: q.ModularRatio = 15,
) -> RingSize:
    """The stresses on the mean circle of a given ring.

    >>> from handbook.concrete import rules
    >>> from handbook.structures import thin_rings
    >>> from handbook.units import MPa, cm, kN
    >>> limits = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> ring = thin_rings.ThinRing(radius=2, thickness=20 * cm, steel_area=20 * cm**2)
    >>> thin_rings.check(ring, axial=1800 * kN, moment=4500 * kN, limits=limits).headline
    'Fails: concrete, steel.'
    """
    radius, area = structure.radius, structure.steel_area
    couple, wall, bars = abs(moment) / radius, structure.thickness * radius, modular_ratio * area

    def resisted(angle: float) -> tuple[float, float]:
        """The weight and couple for a stress of 1 Pa at the leeward face."""
        (push, arm), cos = _arc(angle), math.cos(angle)
        return wall * push - bars * cos / (1 - cos), wall * push * arm + bars / 2 / (1 - cos)

    angle, concrete, steel = math.pi, (axial + 2 * couple) / (2 * math.pi * wall + bars), 0.0
    if couple > axial / 2 * (1 + 1e-12):
        angle = bisect(lambda a: couple * resisted(a)[0] - axial * resisted(a)[1], 1e-3, math.pi)
        concrete = couple / resisted(angle)[1] if area or couple < axial else math.inf
        steel = modular_ratio * concrete / math.tan(angle / 2) ** 2 if area else 0.0
    found = [
        Check("Concrete", concrete, limits.concrete, kind="stress"),
        Check("Steel", steel, limits.steel, kind="stress"),
    ]
    left_out = ["the stress at the outer face", "a stronger wind", "buckling", "room for the bars"]
    checks = Checks("Ring", found, left_out)
    return RingSize(radius, structure.thickness, area, angle, checks=checks, structure=structure)


def steel_needed(axial: float, couple: float, row: RingFactors) -> float:
    """By table 77, or 0. The `couple` is the moment over the radius."""
    return max(couple / row.steel_moment - axial / row.steel_weight, 0.0)


def _arc(angle: float) -> tuple[float, float]:
    """Force and arm on a unit ring, of a plane stress that is 1 at the crown and 0 at ±`angle`."""
    sin, cos = math.sin(angle), math.cos(angle)
    area = sin - angle * cos
    return 2 * area / (1 - cos), (angle - sin * cos) / (2 * area)
