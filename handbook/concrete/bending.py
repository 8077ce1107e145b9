"""Simple bending: checks, exact steel areas, and the rectangle's tables (Magny 1914, IV, ch. II).

`depth` is the effective depth h, from the compressed face to the centre of the stretched bars.
Only the size of a `moment` matters where no section is given. `tees` has the shortcuts for
flanged beams, and `design` goes on to real bars.
"""

import math
from dataclasses import dataclass

from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE
from handbook.checks import Checks
from handbook.concrete.rules import Limits, check_stresses
from handbook.concrete.section import Section
from handbook.display import Result, Row, in_both, quantity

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


def check(section: Section, *, moment: ArrayLike, limits: Limits) -> Checks:
    """The "Concrete" and the "Steel" under a sagging or hogging `moment`, or the worst of many."""
    return check_stresses(_inputs.instance("section", section, Section).stresses(moment), limits)


def resisting_moment(section: Section, *, limits: Limits, hogging: bool = False) -> float:
    """The moment at which the first material reaches its limit; negative if `hogging`."""
    unit = -1.0 if hogging else 1.0
    return unit / check(section, moment=unit, limits=limits).utilisation


@dataclass(frozen=True)
class Balanced(Result):
    """A rectangle with both materials at their limits (tables 46 to 48).

    It carries M = moment_factor b h² + compressed_factor h ω, where ω is any compressed steel,
    placed at x/3. `steel_ratio` is ω′/bh when there is none. The factors are in Pa.
    """

    axis_ratio: float
    arm_ratio: float
    steel_ratio: float
    moment_factor: float
    compressed_factor: float

    def _headline(self) -> str:
        return "Concrete and steel reach their limits together."

    def _rows(self) -> list[Row]:
        return [
            ("Neutral axis x/h", self.axis_ratio, ""),
            ("Lever arm z/h", self.arm_ratio, ""),
            ("Steel ω′/bh", self.steel_ratio, "%"),
            ("Moment M/bh²", self.moment_factor, "stress"),
            ("Added by compressed steel, M/hω", self.compressed_factor, "stress"),
        ]


def balanced(limits: Limits, *, modular_ratio: float = 15) -> Balanced:
    """The proportions that follow from x/h = m R_b / (R′_a + m R_b)."""
    concrete = _inputs.instance("limits", limits, Limits).concrete
    beside = _inputs.positive("modular_ratio", modular_ratio) * concrete
    axis = beside / (limits.steel + beside)
    arm, push = 1 - axis / 3, concrete * axis / 2
    return Balanced(axis, arm, push / limits.steel, push * arm, 2 / 3 * beside * arm)


def least_depth(*, moment: float, width: float, limits: Limits, modular_ratio: float = 15) -> float:
    """The effective depth of the balanced rectangle (table 47)."""
    factor = balanced(limits, modular_ratio=modular_ratio).moment_factor
    width = _inputs.positive("width", width, SECTION_SIZE)
    return math.sqrt(abs(_inputs.number("moment", moment)) / (factor * width))


@dataclass(frozen=True)
class Coefficients(Result):
    """Magny's second method: M = concrete_factor R_b b h² = steel_factor R′_a b h²."""

    axis_ratio: float
    arm_ratio: float
    concrete_factor: float
    steel_factor: float

    def _headline(self) -> str:
        return "The proportions of a rectangle with a given share of steel."

    def _rows(self) -> list[Row]:
        return [
            ("Neutral axis x/h", self.axis_ratio, ""),
            ("Lever arm z/h", self.arm_ratio, ""),
            ("K_b", self.concrete_factor, ""),
            ("K_a", self.steel_factor, ""),
        ]


def coefficients(
    steel_ratio: float, *, compressed_ratio: float = 0.0, modular_ratio: float = 15
) -> Coefficients:
    """Tables 49 to 52, from p′ = ω′/bh and p = ω/bh, with the compressed bars at x/3."""
    share = "a share of b h: 1 % is 0.01"
    _inputs.positive("steel_ratio", steel_ratio)
    ratio = _inputs.positive("modular_ratio", modular_ratio)
    pulled = ratio * _inputs.between("steel_ratio", steel_ratio, 0, 0.15, share)
    pushed = 2 / 3 * ratio * _inputs.between("compressed_ratio", compressed_ratio, 0, 0.15, share)
    axis = math.sqrt((pulled + pushed) ** 2 + 2 * pulled) - (pulled + pushed)
    arm = 1 - axis / 3
    return Coefficients(axis, arm, (axis / 2 + pushed) * arm, steel_ratio * arm)


@dataclass(frozen=True)
class SteelAreas(Result):
    """The `stretched` steel ω′ and the `compressed` steel ω, in m², and the `lever_arm` z."""

    stretched: float
    compressed: float
    lever_arm: float

    def _unchecked(self) -> list[str]:
        return ["the fit of the bars", "shear", "bond and anchorage", "deflection and cracking"]

    def _headline(self) -> str:
        return "Steel is needed at both faces." if self.compressed else "One layer is enough."

    def _rows(self) -> list[Row]:
        return [
            ("Stretched steel ω′", self.stretched, "area"),
            ("Compressed steel ω", self.compressed, "area"),
            ("Lever arm z", self.lever_arm, "size"),
        ]


def steel_by_tables(
    *, moment: float, width: float, depth: float, limits: Limits, modular_ratio: float = 15
) -> SteelAreas:
    """Tables 47 and 48: the balanced lever arm at any depth, and compressed bars at x/3."""
    table = balanced(limits, modular_ratio=modular_ratio)
    moment = abs(_inputs.number("moment", moment))
    depth = _inputs.positive("depth", depth, SECTION_SIZE)
    by_concrete = table.moment_factor * _inputs.positive("width", width, SECTION_SIZE) * depth**2
    arm = table.arm_ratio * depth
    compressed = max(moment - by_concrete, 0.0) / (table.compressed_factor * depth)
    return SteelAreas(moment / (arm * limits.steel), compressed, arm)


def exact_steel(
    section: Section,
    *,
    moment: float,
    depth: float,
    limits: Limits,
    compressed_depth: float | None = None,
) -> SteelAreas:
    """The areas that work the stretched steel at its limit, in a plain `section` of any shape.

    If the concrete would then be overstressed, bars at `compressed_depth` bring it to its own.
    Both depths run from the compressed face, which in hogging is the bottom.
    """
    from scipy.optimize import brentq

    if _inputs.instance("section", section, Section).steel_area:
        raise InputError("section already has bars: expected section.with_bars([]).")
    moment, ratio = _inputs.number("moment", moment), section.modular_ratio
    depth = _inputs.positive("depth", depth)
    _inputs.between("depth", depth, 0, section.height, "inside the section")
    axis = balanced(limits, modular_ratio=ratio).axis_ratio * depth
    if compressed_depth is not None:
        compressed_depth = _inputs.positive("compressed_depth", compressed_depth)
    if not moment:
        return SteelAreas(0.0, 0.0, depth)
    upright = section if moment > 0 else Section(section._shape.upside_down, (), ratio)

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
