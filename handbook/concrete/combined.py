"""Rectangles under N and M by the book's own methods (Magny 1914, part IV, ch. III).

Moments are about mid-height. The designs return the area of each of two equal layers, one near
each face.
"""

import warnings
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from handbook import InputError, UnitWarning, quantities as q
from handbook.concrete import bending
from handbook.concrete.rules import Limits
from handbook.concrete.section import Bars, Layers, Section
from handbook.concrete.terms import ConcreteLimit, Level, SteelLimit
from handbook.display import Result, in_both

__all__ = [
    "Cubic",
    "cubic",
    "exact_steel",
    "steel_by_superposition",
    "steel_by_tension_block",
    "symmetric_section",
]

_MOST_STEEL = 0.08  # of the concrete, in the two layers together

Inset = Annotated[Level, "from a face to the centre of its bars"]
Gradient = Annotated[float, q.Quantity("Pa/m"), "his K, the stress gained in a metre of depth"]
Axis = Annotated[q.Size, "Neutral axis y + c"]
AtFace = Annotated[q.Stress, "Concrete K (y + c)"]
Root = Annotated[q.Size, "Root y"]
Constant = Annotated[float, q.Quantity("cm³"), "Constant q"]


@dataclass(frozen=True)
class Cubic(Result):
    """y³ + p y + q = 0, for the distance y from the load down to the neutral axis."""

    load_depth: Annotated[q.Size, "Depth of the load c"]
    p: Annotated[float, q.Quantity("cm²"), "Coefficient p"]
    q: Constant
    y: Root
    gradient: Gradient

    @property
    def neutral_axis(self) -> Axis:
        return self.y + self.load_depth

    @property
    def concrete(self) -> AtFace:
        return self.gradient * self.neutral_axis

    def _headline(self) -> str:
        return "Magny's cubic, y³ + p y + q = 0."


@q.calculation
def cubic(
    width: q.Width,
    height: q.Height,
    bars: Layers,
    *,
    axial: q.Axial,
    moment: q.Bending,
    modular_ratio: q.ModularRatio = 15,
) -> Cubic:
    """Solve a rectangle that is cracked from below, by moments about the load.

    >>> from handbook.concrete import Bars, combined
    >>> from handbook.units import MPa, cm, kN
    >>> bars = [Bars(12 * cm**2, 45 * cm)]
    >>> round(combined.cubic(0.3, 0.5, bars, axial=50 * kN, moment=40 * kN).concrete / MPa, 2)
    4.12
    """
    section = Section.rectangle(width, height, bars, modular_ratio)
    if not axial:
        raise InputError("axial = 0: expected a force, since y is measured from where it acts.")
    c = height / 2 - moment / axial
    weights = 6 * modular_ratio * np.array([layer.area for layer in section.bars]) / width
    arms = np.array([layer.depth for layer in section.bars]) - c
    p, q = float(-3 * c**2 + weights @ arms), float(-2 * c**3 - weights @ arms**2)

    # Cardano's formula needs one real root; a pull or a plain section gives three.
    for root in np.roots([1, 0, p, q]):
        y = float(root.real)
        static_moment = width * ((y + c) ** 2 / 2 + weights @ (y - arms) / 6)
        real = abs(root.imag) <= 1e-9 * height
        if real and 1e-6 * height < y + c <= height and static_moment * axial > 0:
            return Cubic(c, p, q, y, float(axial / static_moment))
    raise InputError(
        f"{_loads(axial, moment)} does not crack this section from below: "
        "expected a neutral axis inside it, with the top compressed. "
        "Section.stresses takes any load."
    )


@q.calculation
def symmetric_section(
    width: q.Width,
    height: q.Height,
    *,
    cover: Inset,
    area: Annotated[q.SteelArea, q.ZERO_OR_MORE, "of each layer"],
    modular_ratio: q.ModularRatio = 15,
) -> Section:
    """A rectangle with a layer of `area` near the top face, and another near the bottom."""
    _check_cover(cover, height)
    bars = [Bars(area, cover), Bars(area, height - cover)]
    return Section.rectangle(width, height, bars, modular_ratio)


@q.calculation
def steel_by_tension_block(
    width: q.Width, height: q.Height, *, axial: q.Axial, moment: q.Bending, steel_limit: SteelLimit
) -> q.Area:
    """The first method: steel for all the tension that plain, uncracked concrete would carry.

    It never looks at the compression in the concrete.
    """
    mean = axial / (width * height)
    flexure = 6 * abs(moment) / (width * height**2)
    if mean >= flexure:
        return 0.0
    if -mean > flexure:
        raise InputError(
            f"axial = {in_both(axial, 'force')} stretches the whole section, which leaves no "
            "triangle of tension: expected a smaller pull. Use exact_steel."
        )
    stretched_depth = height * (flexure - mean) / (2 * flexure)
    return (flexure - mean) * width * stretched_depth / 2 / steel_limit


@q.calculation
def steel_by_superposition(
    width: q.Width,
    height: q.Height,
    *,
    cover: Inset,
    axial: q.Axial,
    moment: q.Bending,
    concrete_limit: ConcreteLimit,
    steel_limit: SteelLimit,
    modular_ratio: q.ModularRatio = 15,
) -> q.Area:
    """The second method: design for M alone by table 48, and lay the larger layer at both faces.

    A thrust shifts both limits by the mean stress N / b d. A pull takes Magny's rule for tension:
    steel for the moment, and more for the pull. The lever arm is never taken longer than the
    distance between the layers. Under a thrust the stretched layer is at most twice that of
    `steel_by_tension_block`, so it vanishes as the load enters the middle third. It is a first
    trial, most often generous: see `exact_steel`.
    """
    mean = axial / (width * height)
    _check_cover(cover, height)
    concrete = concrete_limit - max(mean, 0)
    steel = steel_limit + max(mean, 0)
    if concrete <= 0:
        raise InputError(
            f"axial = {in_both(axial, 'force')} alone gives {in_both(mean, 'stress')} on the plain "
            "section: expected less than concrete_limit. Enlarge the section."
        )
    with warnings.catch_warnings(action="ignore", category=UnitWarning):  # little may be left
        left = Limits(concrete=concrete, steel=steel)
    bent = bending.steel_by_tables(
        moment=moment, width=width, depth=height - cover, limits=left, modular_ratio=modular_ratio
    )
    stretched = bent.stretched * max(bent.lever_arm / (height - 2 * cover), 1)
    if axial > 0:
        loads = {"axial": axial, "moment": moment, "steel_limit": steel_limit}
        stretched = min(stretched, 2 * steel_by_tension_block(width, height, **loads))
    return max(stretched + max(-axial, 0) / (2 * steel), bent.compressed)


@q.calculation
def exact_steel(
    width: q.Width,
    height: q.Height,
    *,
    cover: Inset,
    axial: q.Axial,
    moment: q.Bending,
    concrete_limit: ConcreteLimit,
    steel_limit: SteelLimit,
    modular_ratio: q.ModularRatio = 15,
) -> q.Area:
    """The least steel that keeps both materials within their limits, by the section solver."""
    from scipy.optimize import brentq

    plain = symmetric_section(width, height, cover=cover, area=0, modular_ratio=modular_ratio)

    def excess(area: float) -> float:
        section = plain.with_bars([Bars(area, layer.depth) for layer in plain.bars])
        return section.stresses(moment, axial).utilisation(concrete_limit, steel_limit) - 1

    most = _MOST_STEEL / 2 * plain.concrete_area
    if excess(most) > 0:
        raise InputError(
            f"{_loads(axial, moment)} would need more than {_MOST_STEEL:.0%} of "
            f"steel. Enlarge the height ({height:g} m) or the width ({width:g} m)."
        )
    least = 1e-9 * most
    stands_plain = abs(moment) < 0.499 * axial * height and excess(0) <= 0
    return 0.0 if stands_plain or excess(least) <= 0 else brentq(excess, least, most, rtol=1e-10)


def _loads(axial: float, moment: float) -> str:
    return f"axial = {in_both(axial, 'force')} with moment = {in_both(moment, 'moment')}"


def _check_cover(cover: float, height: float) -> None:
    if cover >= height / 2:
        raise InputError(
            f"cover = {cover:g}: expected less than half the height, {height / 2:g} m."
        )
