"""The shortcuts for a sagging tee, which neglect the compression in the web (Magny 1914, IV, II).

`depth` is the effective depth h and `flange_thickness` is d. In hogging the flange is cracked:
treat the web as a rectangle. `bending.exact_steel` and `Section.tee` neglect nothing.
"""

from dataclasses import dataclass
from typing import Annotated

from handbook import InputError, _inputs, quantities as q
from handbook.concrete.bending import SteelAreas, balanced
from handbook.concrete.rules import Limits
from handbook.concrete.section import Layers, Section
from handbook.concrete.section.stresses import Stresses
from handbook.concrete.terms import CompressedDepth, FlangeThickness, FlangeWidth, LeverArm
from handbook.display import Result, quantity

__all__ = [
    "FlangeBlock",
    "arm_by_five_twelfths",
    "arm_to_mid_flange",
    "flange_block",
    "steel_by_flange",
    "stresses_without_web",
]

Sagging = Annotated[q.Moment, q.ZERO_OR_MORE, "which sags"]


@q.calculation
def arm_to_mid_flange(*, depth: q.Depth, flange_thickness: FlangeThickness) -> q.Size:
    """The first method's lever arm, h − d/2."""
    return depth - _flange(depth, flange_thickness) / 2


@q.calculation
def arm_by_five_twelfths(*, depth: q.Depth, flange_thickness: FlangeThickness) -> q.Size:
    """The second method's lever arm, h − 5d/12: midway between h − d/2 and h − d/3."""
    return depth - 5 * _flange(depth, flange_thickness) / 12


@dataclass(frozen=True)
class FlangeBlock(Result):
    """The compression in a flange with both materials at their limits.

    `mean_stress` is Magny's R_m, averaged over the whole thickness of the flange.
    """

    neutral_axis: Annotated[q.Size, "Neutral axis x"]
    lever_arm: Annotated[q.Size, "Lever arm z"]
    mean_stress: Annotated[q.Stress, "Mean stress in the flange"]

    def _headline(self) -> str:
        return "The flange at its limit."


@q.calculation
def flange_block(
    *,
    depth: q.Depth,
    flange_thickness: FlangeThickness,
    limits: Limits,
    modular_ratio: q.ModularRatio = 15,
) -> FlangeBlock:
    """The third method (tables 53 and 54): a trapezium of stress, or a triangle if x < d.

    >>> from handbook.concrete import rules, tees
    >>> from handbook.units import MPa, cm
    >>> limits = rules.Limits(concrete=4.5 * MPa, steel=120 * MPa)
    >>> block = tees.flange_block(depth=50 * cm, flange_thickness=10 * cm, limits=limits)
    >>> round(block.lever_arm / cm, 1)
    45.6
    """
    thickness = _flange(depth, flange_thickness)
    axis = balanced(limits, modular_ratio=modular_ratio).axis_ratio * depth
    working = min(thickness, axis)
    centre = working / 3 * (3 * axis - 2 * working) / (2 * axis - working)
    mean = limits.concrete * (1 - working / (2 * axis)) * working / thickness
    return FlangeBlock(axis, depth - centre, mean)


@q.calculation
def steel_by_flange(
    *,
    moment: Sagging,
    flange_width: FlangeWidth,
    flange_thickness: FlangeThickness,
    depth: q.Depth,
    limits: Limits,
    lever_arm: LeverArm | None = None,
    compressed_depth: CompressedDepth | None = None,
    modular_ratio: q.ModularRatio = 15,
) -> SteelAreas:
    """C = T = M/z, with z from `flange_block` unless a `lever_arm` is given.

    Bars at `compressed_depth`, by default the middle of the flange, take what the flange cannot.
    """
    block = flange_block(
        depth=depth, flange_thickness=flange_thickness, limits=limits, modular_ratio=modular_ratio
    )
    arm = block.lever_arm if lever_arm is None else lever_arm
    _inputs.between("lever_arm", arm, 0, depth, "the effective depth")
    pull = moment / arm
    level = flange_thickness / 2 if compressed_depth is None else compressed_depth
    share = 1 - level / block.neutral_axis
    excess = pull - block.mean_stress * flange_width * flange_thickness
    if excess <= 0:
        return SteelAreas(pull / limits.steel, 0.0, arm)
    if share <= 0:
        raise InputError(
            f"compressed_depth = {level:g}: expected less than the neutral axis's "
            f"{quantity(block.neutral_axis, 'size')}. Raise those bars, or enlarge the depth."
        )
    stress = min(modular_ratio * limits.concrete * share, limits.steel)
    return SteelAreas(pull / limits.steel, excess / stress, arm)


@q.calculation
def stresses_without_web(
    *,
    moment: Sagging,
    flange_width: FlangeWidth,
    flange_thickness: FlangeThickness,
    height: q.Height,
    bars: Layers,
    modular_ratio: q.ModularRatio = 15,
) -> Stresses:
    """The book's quick check, with or without compressed bars: a tee whose web has no width."""
    sliver = 1e-9 * flange_width
    section = Section.tee(flange_width, flange_thickness, sliver, height, bars, modular_ratio)
    return section.stresses(moment)


def _flange(depth: float, thickness: float) -> float:
    return _inputs.between("flange_thickness", thickness, 0, depth, "the effective depth")
