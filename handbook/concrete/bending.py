"""Simple bending: checks, exact steel areas, and the rectangle's tables (Magny 1914, IV, ch. II).

Only the size of a `moment` matters where no section is given. `tees` has the shortcuts for
flanged beams, and `design` goes on to real bars.
"""

import math
from dataclasses import dataclass
from typing import Annotated

from handbook import InputError, _inputs, quantities as q
from handbook.checks import Checks
from handbook.concrete.rules import Limits, check_stresses
from handbook.concrete.section import Section
from handbook.concrete.terms import CompressedDepth, Hogging, Moments
from handbook.display import Result, in_both, quantity

__all__ = [
    "Balanced",
    "Coefficients",
    "SteelAreas",
    "balanced",
    "check",
    "coefficients",
    "exact_steel",
    "least_depth",
    "resisting_moment",
    "steel_by_tables",
]

SteelShare = Annotated[q.Percentage, q.within(0, 0.15, "a share of b h: 1 % is 0.01")]


@q.calculation
def check(section: Section, *, moment: Moments, limits: Limits) -> Checks:
    """The "Concrete" and the "Steel" under a sagging or hogging `moment`, or the worst of many.

    >>> from handbook.concrete import Bars, Section, bending, rules
    >>> from handbook.units import MPa, cm, kN
    >>> limits = rules.Limits(concrete=4.5 * MPa, steel=120 * MPa)
    >>> section = Section.rectangle(30 * cm, 50 * cm, Bars(12 * cm**2, 45 * cm))
    >>> bending.check(section, moment=40 * kN, limits=limits).passes
    True
    """
    return check_stresses(section.stresses(moment), limits)


@q.calculation
def resisting_moment(section: Section, *, limits: Limits, hogging: Hogging = False) -> q.Moment:
    """The moment at which the first material reaches its limit; negative if `hogging`."""
    unit = -1.0 if hogging else 1.0
    return unit / check(section, moment=unit, limits=limits).utilisation


@dataclass(frozen=True)
class Balanced(Result):
    """A rectangle with both materials at their limits (tables 46 to 48).

    It carries M = moment_factor b h² + compressed_factor h ω, where ω is any compressed steel,
    placed at x/3. `steel_ratio` holds when there is none.
    """

    axis_ratio: Annotated[q.Number, "Neutral axis x/h"]
    arm_ratio: Annotated[q.Number, "Lever arm z/h"]
    steel_ratio: Annotated[q.Percentage, "Steel ω′/bh"]
    moment_factor: Annotated[q.Stress, "Moment M/bh²"]
    compressed_factor: Annotated[q.Stress, "Added by compressed steel, M/hω"]

    def _headline(self) -> str:
        return "Concrete and steel reach their limits together."


@q.calculation
def balanced(limits: Limits, *, modular_ratio: q.ModularRatio = 15) -> Balanced:
    """The proportions that follow from x/h = m R_b / (R′_a + m R_b)."""
    beside = modular_ratio * limits.concrete
    axis = beside / (limits.steel + beside)
    arm, push = 1 - axis / 3, limits.concrete * axis / 2
    return Balanced(axis, arm, push / limits.steel, push * arm, 2 / 3 * beside * arm)


@q.calculation
def least_depth(
    *, moment: q.Bending, width: q.Width, limits: Limits, modular_ratio: q.ModularRatio = 15
) -> q.Size:
    """The effective depth of the balanced rectangle (table 47)."""
    factor = balanced(limits, modular_ratio=modular_ratio).moment_factor
    return math.sqrt(abs(moment) / (factor * width))


@dataclass(frozen=True)
class Coefficients(Result):
    """Magny's second method: M = concrete_factor R_b b h² = steel_factor R′_a b h²."""

    axis_ratio: Annotated[q.Number, "Neutral axis x/h"]
    arm_ratio: Annotated[q.Number, "Lever arm z/h"]
    concrete_factor: Annotated[q.Number, "K_b"]
    steel_factor: Annotated[q.Number, "K_a"]

    def _headline(self) -> str:
        return "The proportions of a rectangle with a given share of steel."


@q.calculation
def coefficients(
    steel_ratio: Annotated[SteelShare, q.POSITIVE, "p′ = ω′/bh"],
    *,
    compressed_ratio: Annotated[SteelShare, "p = ω/bh"] = 0.0,
    modular_ratio: q.ModularRatio = 15,
) -> Coefficients:
    """Tables 49 to 52, with the compressed bars at x/3.

    >>> from handbook.concrete import bending
    >>> from handbook.units import percent
    >>> round(bending.coefficients(1 * percent).axis_ratio, 3)
    0.418
    """
    pulled, pushed = modular_ratio * steel_ratio, 2 / 3 * modular_ratio * compressed_ratio
    axis = math.sqrt((pulled + pushed) ** 2 + 2 * pulled) - (pulled + pushed)
    arm = 1 - axis / 3
    return Coefficients(axis, arm, (axis / 2 + pushed) * arm, steel_ratio * arm)


@dataclass(frozen=True)
class SteelAreas(Result):
    """The steel that a moment needs."""

    stretched: Annotated[q.Area, "Stretched steel ω′"]
    compressed: Annotated[q.Area, "Compressed steel ω"]
    lever_arm: Annotated[q.Size, "Lever arm z"]

    def _unchecked(self) -> list[str]:
        return ["the fit of the bars", "shear", "bond and anchorage", "deflection and cracking"]

    def _headline(self) -> str:
        return "Steel is needed at both faces." if self.compressed else "One layer is enough."


@q.calculation
def steel_by_tables(
    *,
    moment: q.Bending,
    width: q.Width,
    depth: q.Depth,
    limits: Limits,
    modular_ratio: q.ModularRatio = 15,
) -> SteelAreas:
    """Tables 47 and 48: the balanced lever arm at any depth, and compressed bars at x/3.

    >>> from handbook.concrete import bending, rules
    >>> from handbook.units import MPa, cm, kN
    >>> limits = rules.Limits(concrete=4.5 * MPa, steel=120 * MPa)
    >>> steel = bending.steel_by_tables(moment=40 * kN, width=0.3, depth=0.45, limits=limits)
    >>> round(steel.stretched / cm**2, 1)
    8.4
    """
    table = balanced(limits, modular_ratio=modular_ratio)
    moment = abs(moment)
    by_concrete = table.moment_factor * width * depth**2
    arm = table.arm_ratio * depth
    compressed = max(moment - by_concrete, 0.0) / (table.compressed_factor * depth)
    return SteelAreas(moment / (arm * limits.steel), compressed, arm)


@q.calculation
def exact_steel(
    section: Section,
    *,
    moment: q.Bending,
    depth: Annotated[q.Depth, q.ANY_SIZE],
    limits: Limits,
    compressed_depth: CompressedDepth | None = None,
) -> SteelAreas:
    """The areas that work the stretched steel at its limit, in a plain `section` of any shape.

    If the concrete would then be overstressed, bars at `compressed_depth` bring it to its own.
    Both depths run from the compressed face, which in hogging is the bottom.
    """
    from scipy.optimize import brentq

    if section.steel_area:
        raise InputError("section already has bars: expected section.with_bars([]).")
    ratio = section.modular_ratio
    _inputs.between("depth", depth, 0, section.height, "inside the section")
    axis = balanced(limits, modular_ratio=ratio).axis_ratio * depth
    if not moment:
        return SteelAreas(0.0, 0.0, depth)
    upright = section if moment > 0 else section.upside_down

    def concrete(x: float) -> tuple[float, float]:
        """Its push, and the moment of that about the bars, when they are at their limit."""
        if not x:
            return 0.0, 0.0
        zone, gradient = upright.transformed(x), limits.steel / (ratio * (depth - x))
        push = gradient * zone.area * (x - zone.centroid)
        return push, push * (depth - zone.centroid) + gradient * zone.inertia

    push, carried = concrete(axis)
    if abs(moment) <= carried * (1 + 1e-12):
        wanted = min(abs(moment), carried)
        pull = concrete(brentq(lambda x: concrete(x)[1] - wanted, 0, axis, xtol=1e-14))[0]
        return SteelAreas(pull / limits.steel, 0.0, abs(moment) / pull)
    if compressed_depth is None or compressed_depth >= axis:
        raise InputError(
            f"moment = {in_both(moment, 'moment')}: the concrete balances only "
            f"{in_both(carried, 'moment')}. Enlarge the depth or the compressed width, or give a "
            f"compressed_depth less than the neutral axis's {quantity(axis, 'size')}."
        )
    stress = ratio * limits.concrete * (1 - compressed_depth / axis)
    if stress > limits.steel:
        raise InputError(
            f"compressed_depth = {compressed_depth:g}: bars there would pass limits.steel before "
            "the concrete reached its own. Lower limits.concrete, or enlarge the depth."
        )
    extra = (abs(moment) - carried) / (depth - compressed_depth)
    return SteelAreas((push + extra) / limits.steel, extra / stress, abs(moment) / (push + extra))
