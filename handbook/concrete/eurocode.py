"""Resistances at failure by Eurocode 2 (EN 1992-1-1:2004), to set beside the rules of 1906.

`fck` is the characteristic cylinder strength, up to 50 MPa, and `fyk` the steel's yield stress.
The factors are the recommended ones: γc = 1.5, γs = 1.15, αcc = 1. The code is written for ribbed,
well-anchored bars; nothing here checks that old smooth ones can develop their strength.
"""

import math
from dataclasses import dataclass

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE, STRENGTH
from handbook.concrete.section import Section
from handbook.display import Result, Row
from handbook.units import GPa, MPa, mm

__all__ = ["Bending", "bending_resistance", "shear_with_stirrups", "shear_without_stirrups"]

_GAMMA_C, _GAMMA_S = 1.5, 1.15
_PEAK_STRAIN, _CRUSHING_STRAIN = 0.002, 0.0035
_STEEL_MODULUS = 200 * GPa
_STRIPS = np.linspace(0, 1, 701)  # of the compressed depth


@dataclass(frozen=True)
class Bending(Result):
    """The design `moment` of resistance, with the depth of the `neutral_axis` at failure."""

    moment: float
    neutral_axis: float
    steel_yields: bool

    def _headline(self) -> str:
        return (
            "The steel yields first." if self.steel_yields else "The concrete crushes unannounced."
        )

    def _rows(self) -> list[Row]:
        return [
            ("Resistance MRd", self.moment, "moment"),
            ("Neutral axis", self.neutral_axis, "size"),
        ]


def bending_resistance(section: Section, *, fck: float, fyk: float) -> Bending:
    """Sagging alone (§6.1), with the parabola-rectangle, and steel that does not harden."""
    from scipy.optimize import brentq

    concrete, steel = _fck(fck) / _GAMMA_C, _inputs.positive("fyk", fyk, STRENGTH) / _GAMMA_S
    if not _inputs.instance("section", section, Section).steel_area:
        raise InputError("section has no bars: expected some steel, to resist a moment.")
    areas, depths = np.array([(layer.area, layer.depth) for layer in section.bars if layer.area]).T

    def forces(axis: float) -> tuple[float, float]:
        """The net compression, and its moment about the top face."""
        areas_above, moments_above, _ = section._shape.above(axis * _STRIPS)
        strain = np.minimum(_CRUSHING_STRAIN * (1 - (_STRIPS[:-1] + _STRIPS[1:]) / 2), _PEAK_STRAIN)
        stress = concrete * (1 - (1 - strain / _PEAK_STRAIN) ** 2)
        bars = areas * np.clip(
            _STEEL_MODULUS * _CRUSHING_STRAIN * (1 - depths / axis), -steel, steel
        )
        return stress @ np.diff(areas_above) + bars.sum(), stress @ np.diff(
            moments_above
        ) + bars @ depths

    axis = brentq(lambda depth: forces(depth)[0], 1e-12, section.height, xtol=1e-12)
    yields = _CRUSHING_STRAIN * (depths.max() / axis - 1) >= steel / _STEEL_MODULUS
    return Bending(float(-forces(axis)[1]), axis, bool(yields))


def shear_without_stirrups(*, width: float, depth: float, steel_area: float, fck: float) -> float:
    """VRd,c of §6.2.2, for a web of that `width` and effective `depth`, with no axial force.

    `steel_area` is that of the stretched bars which are anchored beyond the section.
    """
    web = _inputs.positive("width", width, SECTION_SIZE) * _inputs.positive(
        "depth", depth, SECTION_SIZE
    )
    strength = _fck(fck) / MPa
    size = min(1 + math.sqrt(200 * mm / depth), 2.0)
    ratio = min(_inputs.non_negative("steel_area", steel_area, _inputs.STEEL_AREA) / web, 0.02)
    least = 0.035 * size**1.5 * math.sqrt(strength)
    return max(0.18 / _GAMMA_C * size * (100 * ratio * strength) ** (1 / 3), least) * MPa * web


def shear_with_stirrups(
    *, width: float, lever_arm: float, area: float, spacing: float, fck: float, fyk: float
) -> float:
    """The lesser of VRd,s and VRd,max of §6.2.3, with the struts at their best angle.

    `area` is that of all the legs in one upright group. cot θ lies between 1 and 2.5.
    """
    pull = _inputs.positive("area", area, _inputs.STEEL_AREA) / _inputs.positive("spacing", spacing)
    pull *= _inputs.positive("fyk", fyk, STRENGTH) / _GAMMA_S
    crushing = 0.6 * (1 - _fck(fck) / (250 * MPa)) * fck / _GAMMA_C
    push = _inputs.positive("width", width, SECTION_SIZE) * crushing
    cot = min(math.sqrt(max(push / pull - 1, 1.0)), 2.5)
    return _inputs.positive("lever_arm", lever_arm, SECTION_SIZE) * min(
        pull * cot, push / (cot + 1 / cot)
    )


def _fck(fck: float) -> float:
    return _inputs.between("fck", _inputs.positive("fck", fck, STRENGTH), 0, 50 * MPa, "Pa")
