"""The cracked tee of the circular of 1906, equations (16) to (28) (Magny 1914, part I).

These are the hand formulas, kept to be read. `Section.stresses` solves any shape under any load.
"""

from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from handbook import InputError, _inputs, quantities as q
from handbook.concrete.section import Bars, Section
from handbook.concrete.section.stresses import Stresses
from handbook.concrete.terms import FlangeThickness, FlangeWidth, Level, WebWidth
from handbook.display import in_both

__all__ = ["Tee"]


@dataclass(frozen=True, kw_only=True)
class Tee(q.Given):
    """A tee cracked from below, in metres. With equal widths it is a rectangle.

    In the circular the widths are b and b′, the flange's thickness ε, and the layers ω and ω′.

    >>> from handbook.concrete import Bars, circular
    >>> from handbook.units import MPa, cm, kN
    >>> sizes = {"flange_width": 1.2, "flange_thickness": 0.1, "web_width": 0.25, "height": 0.5}
    >>> tee = circular.Tee(**sizes, bars=[Bars(12 * cm**2, 45 * cm)])
    >>> round(tee.stresses(moment=50 * kN).concrete / MPa, 2)
    1.96
    """

    flange_width: FlangeWidth
    flange_thickness: FlangeThickness
    web_width: WebWidth
    height: q.Height
    bars: Annotated[tuple[Bars, ...], "the layers of steel"]
    modular_ratio: q.ModularRatio = 15

    def __post_init__(self) -> None:
        _ = self.section  # refuses sizes and bars that do not agree

    @property
    def section(self) -> Section:
        """The same tee, for the general solver."""
        sizes = self.flange_width, self.flange_thickness, self.web_width, self.height
        return Section.tee(*sizes, self.bars, self.modular_ratio)

    def force_sum(self, axis: Annotated[Level, q.ZERO_OR_MORE]) -> q.SectionModulus:
        """N / K for a neutral axis at depth `axis`: equations (16), (18) and (25)."""
        y, e, overhang = self._compressed(axis)
        steel = sum(layer.area * (y - layer.depth) for layer in self.bars)
        return self.web_width * y**2 / 2 + overhang * e * (y - e / 2) + self.modular_ratio * steel

    def moment_sum(self, axis: Annotated[Level, q.ZERO_OR_MORE]) -> q.Inertia:
        """The sagging moment about the top face, over K: equations (17) and (19)."""
        y, e, overhang = self._compressed(axis)
        steel = sum(layer.area * (layer.depth - y) * layer.depth for layer in self.bars)
        concrete = self.web_width * y**3 / 6 + overhang * e**2 * (y / 2 - e / 3)
        return self.modular_ratio * steel - concrete

    def cubic(self, load_depth: Annotated[Level, q.SIGNED]) -> tuple[float, float]:
        """p and q of y³ + p y + q = 0, for an axis in the web: equations (22) to (24).

        y runs down to the axis from the load. For a rectangle these are equations (26) and (27).
        """
        c, e = load_depth, self.flange_thickness
        ratio, scale = self.flange_width / self.web_width, 6 * self.modular_ratio / self.web_width
        first, second = (sum(bar.area * (bar.depth - c) ** k for bar in self.bars) for k in (1, 2))
        p = -3 * ratio * c**2 + 3 * (ratio - 1) * (c - e) ** 2 + scale * first
        q = -2 * ratio * c**3 + 2 * (ratio - 1) * (c - e) ** 3 - scale * second
        return p, q

    def stresses(
        self, *, moment: Annotated[q.Moment, q.POSITIVE, "which sags"], axial: q.Axial = 0.0
    ) -> Stresses:
        """Equations (20), (21) and (28), for a sagging `moment` about mid-height."""
        in_flange, e = replace(self, web_width=self.flange_width), self.flange_thickness
        for shape, low, high in ((self, e, self.height), (in_flange, 0, e)):
            for axis in shape._roots(moment, axial):
                if not max(low - 1e-9, 0) < axis < min(high + 1e-9, self.height):
                    continue
                about_middle = self.moment_sum(axis) + self.force_sum(axis) * self.height / 2
                if about_middle > 0:
                    slope = moment / about_middle
                    top, bottom = slope * axis, slope * (axis - self.height)
                    return Stresses(self.section, axial, moment, top, bottom)
        raise InputError(
            f"moment = {in_both(moment, 'moment')} with axial = {in_both(axial, 'force')}: "
            "expected a load that the section carries with its neutral axis inside it. "
            "Section.stresses treats the other cases."
        )

    def _roots(self, moment: float, axial: float) -> list[float]:
        if axial:
            origin = self.height / 2 - moment / axial
            roots = np.roots([1, 0, *self.cubic(origin)]) + origin
        else:
            e, m = self.flange_thickness, self.modular_ratio
            overhang = (self.flange_width - self.web_width) * e
            area, first = (m * sum(bar.area * bar.depth**k for bar in self.bars) for k in (0, 1))
            roots = np.roots([self.web_width / 2, overhang + area, -overhang * e / 2 - first])
        return [float(root.real) for root in roots if not root.imag]

    def _compressed(self, axis: float) -> tuple[float, float, float]:
        y = _inputs.between("axis", axis, 0, self.height, "the two faces")
        return y, min(self.flange_thickness, y), self.flange_width - self.web_width
