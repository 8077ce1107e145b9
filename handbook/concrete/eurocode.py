"""Resistances at failure by Eurocode 2 (EN 1992-1-1:2004), to set beside the rules of 1906.

`fck` is the characteristic cylinder strength, up to 50 MPa, and `fyk` the steel's yield stress.
The factors are the recommended ones: γc = 1.5, γs = 1.15, αcc = 1. The code is written for ribbed,
well-anchored bars; nothing here checks that old smooth ones can develop their strength.
"""

import math
from dataclasses import dataclass

import numpy as np

from handbook import InputError, _inputs
from handbook._bisection import bisect
from handbook._inputs import SECTION_SIZE, STRENGTH, Array
from handbook.concrete.section import Bars, Section
from handbook.display import Result, Row
from handbook.units import GPa, MPa, mm

__all__ = ["Bending", "bending_resistance", "shear_with_stirrups", "shear_without_stirrups"]

_GAMMA_C, _GAMMA_S = 1.5, 1.15
_PEAK_STRAIN, _CRUSHING_STRAIN = 0.002, 0.0035
_STEEL_MODULUS = 200 * GPa
_STRIPS = np.linspace(0, 1, 701)  # of the compressed depth


@dataclass(frozen=True)
class Bending(Result):
    """The design `moment` of resistance, with the depth of the `neutral_axis` at failure.

    `carries_axial` is false if the axial force would break the section with no moment at all.
    """

    moment: float
    neutral_axis: float
    steel_yields: bool
    carries_axial: bool = True

    def _unchecked(self) -> list[str]:
        return ["shear", "anchorage of the bars", "buckling", "deflection and cracking"]

    def _headline(self) -> str:
        if not self.carries_axial:
            return "The axial force alone, at mid-height, would break the section."
        return (
            "The steel yields first." if self.steel_yields else "The concrete crushes unannounced."
        )

    def _rows(self) -> list[Row]:
        return [
            ("Resistance MRd", self.moment, "moment"),
            ("Neutral axis", self.neutral_axis, "size"),
        ]


def bending_resistance(
    section: Section, *, fck: float, fyk: float, hogging: bool = False, axial: float = 0.0
) -> Bending:
    """§6.1, with the parabola-rectangle, and steel that does not harden.

    The moment is about mid-height, where the design compression `axial` acts. It is negative if
    `hogging`, and 0 if the axial force leaves none. The axis is measured from the top face.
    """
    concrete, steel = _fck(fck) / _GAMMA_C, _inputs.positive("fyk", fyk, STRENGTH) / _GAMMA_S
    if not _inputs.instance("section", section, Section).steel_area:
        raise InputError("section has no bars: expected some steel, to resist a moment.")
    axial, height = _inputs.number("axial", axial), section.height
    turned = [Bars(layer.area, height - layer.depth) for layer in section.bars]
    sides = [section, Section(section._shape.upside_down, tuple(turned), section.modular_ratio)]
    moment, axis, yields = _sagging(sides[bool(hogging)], concrete, steel, axial)
    carried = moment > 0 and (
        not axial or _sagging(sides[not hogging], concrete, steel, axial)[0] > 0
    )
    moment = max(moment, 0.0)
    if hogging:
        return Bending(0.0 - moment, height - axis, yields, carried)
    return Bending(moment, axis, yields, carried)


def _sagging(
    section: Section, concrete: float, steel: float, axial: float
) -> tuple[float, float, bool]:
    """The greatest moment, the depth of the axis, and whether the lowest bars yield."""
    areas, depths = np.array([(layer.area, layer.depth) for layer in section.bars if layer.area]).T
    height = section.height

    def strain(depth: Array, axis: float) -> Array:
        # Once the axis leaves the section, the strains turn about the level of the peak strain.
        pivot = height * (1 - _PEAK_STRAIN / _CRUSHING_STRAIN)
        slope = _CRUSHING_STRAIN / axis if axis <= height else _PEAK_STRAIN / (axis - pivot)
        return slope * (axis - depth)

    def forces(axis: float) -> tuple[float, float]:
        """The net compression, and its moment about the top face."""
        levels = min(axis, height) * _STRIPS
        area, first, _ = np.diff(section._shape.above(levels))
        share = np.minimum(strain((levels[:-1] + levels[1:]) / 2, axis) / _PEAK_STRAIN, 1)
        stress = concrete * (1 - (1 - share) ** 2)
        bars = areas * np.clip(_STEEL_MODULUS * strain(depths, axis), -steel, steel)
        return stress @ area + bars.sum(), stress @ first + bars @ depths

    low, high = 1e-12 * height, 1e6 * height
    if axial <= forces(low)[0]:
        return 0.0, 0.0, True
    if axial >= forces(high)[0]:
        return 0.0, math.inf, False
    axis = bisect(lambda depth: forces(depth)[0] - axial, low, high)
    yields = -strain(depths, axis).min() >= steel / _STEEL_MODULUS
    return float(axial * height / 2 - forces(axis)[1]), axis, bool(yields)


def shear_without_stirrups(
    *,
    width: float,
    depth: float,
    steel_area: float,
    fck: float,
    axial: float = 0.0,
    concrete_area: float | None = None,
) -> float:
    """VRd,c of §6.2.2, for a web of that `width` and effective `depth`. A pull can bring it to 0.

    `steel_area` is that of the stretched bars which are anchored beyond the section. The design
    compression `axial` acts on the whole `concrete_area`, which must then be given.
    """
    web = _inputs.positive("width", width, SECTION_SIZE)
    web *= _inputs.positive("depth", depth, SECTION_SIZE)
    strength, mean = _fck(fck) / MPa, _inputs.number("axial", axial)
    if mean:
        if concrete_area is None:
            raise InputError("concrete_area is missing: axial needs the area on which it acts.")
        mean /= _inputs.positive("concrete_area", concrete_area, _inputs.SECTION_AREA)
    size = min(1 + math.sqrt(200 * mm / depth), 2.0)
    ratio = min(_inputs.non_negative("steel_area", steel_area, _inputs.STEEL_AREA) / web, 0.02)
    least = 0.035 * size**1.5 * math.sqrt(strength)
    plain = max(0.18 / _GAMMA_C * size * (100 * ratio * strength) ** (1 / 3), least) * MPa
    return max(plain + 0.15 * min(mean, 0.2 * fck / _GAMMA_C), 0.0) * web


def shear_with_stirrups(
    *,
    width: float,
    lever_arm: float,
    area: float,
    spacing: float,
    fck: float,
    fyk: float,
    depth: float | None = None,
) -> float:
    """The lesser of VRd,s and VRd,max of §6.2.3, with the struts at their best angle.

    `area` is that of all the legs in one upright group. cot θ lies between 1 and 2.5. Groups more
    than 0.75 of the effective `depth` apart (§9.2.2) earn 0, since a crack can pass between them.
    If not given, `depth` is `lever_arm` / 0.9. The code's least area of stirrups is not checked.
    """
    pull = _inputs.positive("area", area, _inputs.STEEL_AREA) / _inputs.positive("spacing", spacing)
    pull *= _inputs.positive("fyk", fyk, STRENGTH) / _GAMMA_S
    crushing = 0.6 * (1 - _fck(fck) / (250 * MPa)) * fck / _GAMMA_C
    push = _inputs.positive("width", width, SECTION_SIZE) * crushing
    arm = _inputs.positive("lever_arm", lever_arm, SECTION_SIZE)
    depth = arm / 0.9 if depth is None else _inputs.positive("depth", depth, SECTION_SIZE)
    if spacing > 0.75 * depth * (1 + 1e-9):
        return 0.0
    cot = min(math.sqrt(max(push / pull - 1, 1.0)), 2.5)
    return arm * min(pull * cot, push / (cot + 1 / cot))


def _fck(fck: float) -> float:
    return _inputs.between("fck", _inputs.positive("fck", fck, STRENGTH), 0, 50 * MPa, "Pa")
