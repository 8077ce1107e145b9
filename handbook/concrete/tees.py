"""The shortcuts for a sagging tee, which neglect the compression in the web (Magny 1914, IV, II).

`depth` is the effective depth h and `flange_thickness` is d. In hogging the flange is cracked:
treat the web as a rectangle. `bending.exact_steel` and `Section.tee` neglect nothing.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE
from handbook.concrete.bending import SteelAreas, balanced
from handbook.concrete.rules import Limits
from handbook.concrete.section import Bars, Section
from handbook.concrete.section.stresses import Stresses
from handbook.display import Result, Row, quantity

__all__ = [
    "FlangeBlock",
    "arm_by_five_twelfths",
    "arm_to_mid_flange",
    "flange_block",
    "steel_by_flange",
    "stresses_without_web",
]


def arm_to_mid_flange(*, depth: float, flange_thickness: float) -> float:
    """The first method's lever arm, h − d/2."""
    return depth - _flange(depth, flange_thickness) / 2


def arm_by_five_twelfths(*, depth: float, flange_thickness: float) -> float:
    """The second method's lever arm, h − 5d/12: midway between h − d/2 and h − d/3."""
    return depth - 5 * _flange(depth, flange_thickness) / 12


@dataclass(frozen=True)
class FlangeBlock(Result):
    """The compression in a flange with both materials at their limits.

    `mean_stress` is Magny's R_m, averaged over the whole thickness of the flange.
    """

    neutral_axis: float
    lever_arm: float
    mean_stress: float

    def _headline(self) -> str:
        return "The flange at its limit."

    def _rows(self) -> list[Row]:
        return [
            ("Neutral axis x", self.neutral_axis, "size"),
            ("Lever arm z", self.lever_arm, "size"),
            ("Mean stress in the flange", self.mean_stress, "stress"),
        ]


def flange_block(
    *, depth: float, flange_thickness: float, limits: Limits, modular_ratio: float = 15
) -> FlangeBlock:
    """The third method (tables 53 and 54): a trapezium of stress, or a triangle if x < d."""
    thickness = _flange(depth, flange_thickness)
    axis = balanced(limits, modular_ratio=modular_ratio).axis_ratio * depth
    working = min(thickness, axis)
    centre = working / 3 * (3 * axis - 2 * working) / (2 * axis - working)
    mean = limits.concrete * (1 - working / (2 * axis)) * working / thickness
    return FlangeBlock(axis, depth - centre, mean)


def steel_by_flange(
    *,
    moment: float,
    flange_width: float,
    flange_thickness: float,
    depth: float,
    limits: Limits,
    lever_arm: float | None = None,
    compressed_depth: float | None = None,
    modular_ratio: float = 15,
) -> SteelAreas:
    """C = T = M/z, with z from `flange_block` unless a `lever_arm` is given.

    Bars at `compressed_depth`, by default the middle of the flange, take what the flange cannot.
    """
    block = flange_block(
        depth=depth, flange_thickness=flange_thickness, limits=limits, modular_ratio=modular_ratio
    )
    arm = block.lever_arm if lever_arm is None else _inputs.positive("lever_arm", lever_arm)
    _inputs.between("lever_arm", arm, 0, depth, "the effective depth")
    pull = _inputs.non_negative("moment", moment) / arm
    width = _inputs.positive("flange_width", flange_width, SECTION_SIZE)
    level = flange_thickness / 2 if compressed_depth is None else compressed_depth
    share = 1 - _inputs.positive("compressed_depth", level) / block.neutral_axis
    excess = pull - block.mean_stress * width * flange_thickness
    if excess <= 0:
        return SteelAreas(pull / limits.steel, 0.0, arm)
    if share <= 0:
        raise InputError(
            f"compressed_depth = {level:g}: expected less than the neutral axis's "
            f"{quantity(block.neutral_axis, 'size')}. Raise those bars, or enlarge the depth."
        )
    stress = min(modular_ratio * limits.concrete * share, limits.steel)
    return SteelAreas(pull / limits.steel, excess / stress, arm)


def stresses_without_web(
    *,
    moment: float,
    flange_width: float,
    flange_thickness: float,
    height: float,
    bars: Iterable[Bars],
    modular_ratio: float = 15,
) -> Stresses:
    """The book's quick check, with or without compressed bars: a tee whose web has no width."""
    sliver = 1e-9 * _inputs.positive("flange_width", flange_width)
    section = Section.tee(flange_width, flange_thickness, sliver, height, bars, modular_ratio)
    return section.stresses(_inputs.non_negative("moment", moment))


def _flange(depth: float, thickness: float) -> float:
    depth = _inputs.positive("depth", depth, SECTION_SIZE)
    _inputs.positive("flange_thickness", thickness)
    return _inputs.between("flange_thickness", thickness, 0, depth, "the effective depth")
