"""Rectangles under N and M by the book's own methods (Magny 1914, part IV, ch. III).

Each function takes the `width` and `height` (m), a compression `axial` (N, negative for a pull)
and a `moment` about mid-height (N·m). `cover` runs from a face to the centre of its bars. The
designs return the area (m²) of each of two equal layers, one near each face.
"""

from dataclasses import dataclass

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE, STRENGTH
from handbook.concrete.section import Bars, Section
from handbook.display import Result, Row, quantity

__all__ = [
    "Cubic",
    "cubic",
    "exact_steel",
    "steel_by_superposition",
    "steel_by_tension_block",
    "symmetric_section",
]

_MOST_STEEL = 0.08  # of the concrete, in the two layers together


@dataclass(frozen=True)
class Cubic(Result):
    """y³ + p y + q = 0, for the distance y from the load down to the neutral axis.

    `load_depth` is Magny's c, negative above the section. `gradient` is his K, in Pa per metre.
    """

    load_depth: float
    p: float
    q: float
    y: float
    gradient: float

    @property
    def neutral_axis(self) -> float:
        return self.y + self.load_depth

    def _headline(self) -> str:
        return "Magny's cubic, y³ + p y + q = 0."

    def _rows(self) -> list[Row]:
        return [
            ("Depth of the load c", self.load_depth, "size"),
            ("p", self.p, "cm²"),
            ("q", self.q, "cm³"),
            ("Root y", self.y, "size"),
            ("Neutral axis y + c", self.neutral_axis, "size"),
            ("Concrete K (y + c)", self.gradient * self.neutral_axis, "stress"),
        ]


def cubic(
    width: float,
    height: float,
    bars: list[Bars],
    *,
    axial: float,
    moment: float,
    modular_ratio: float = 15,
) -> Cubic:
    """Solve a rectangle that is cracked from below, by moments about the load."""
    section = Section.rectangle(width, height, bars, modular_ratio)
    axial, moment = _inputs.number("axial", axial), _inputs.number("moment", moment)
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
        f"axial = {axial:g} with moment = {moment:g} does not crack this section from below: "
        "expected a neutral axis inside it, with the top compressed. "
        "Section.stresses takes any load."
    )


def symmetric_section(
    width: float, height: float, *, cover: float, area: float, modular_ratio: float = 15
) -> Section:
    """A rectangle with a layer of `area` near the top face, and another near the bottom."""
    _check_cover(cover, _inputs.positive("height", height))
    bars = [Bars(area, cover), Bars(area, height - cover)]
    return Section.rectangle(width, height, bars, modular_ratio)


def steel_by_tension_block(
    width: float, height: float, *, axial: float, moment: float, steel_limit: float
) -> float:
    """The first method: steel for all the tension that plain, uncracked concrete would carry.

    It never looks at the compression in the concrete.
    """
    mean = _mean_stress(width, height, axial)
    bending = 6 * abs(_inputs.number("moment", moment)) / (width * height**2)
    steel_limit = _inputs.positive("steel_limit", steel_limit, STRENGTH)
    if mean >= bending:
        return 0.0
    if -mean > bending:
        raise InputError(
            f"axial = {axial:g} stretches the whole section, which leaves no triangle of tension: "
            "expected a smaller pull. Use exact_steel."
        )
    stretched_depth = height * (bending - mean) / (2 * bending)
    return (bending - mean) * width * stretched_depth / 2 / steel_limit


def steel_by_superposition(
    width: float,
    height: float,
    *,
    cover: float,
    axial: float,
    moment: float,
    concrete_limit: float,
    steel_limit: float,
    modular_ratio: float = 15,
) -> float:
    """The second method: design for M alone, with both limits shifted by the mean stress N / b d.

    As in the book's example, the area is that of the compressed bars that make up what the
    concrete lacks when both limits are reached (table 48). Nothing checks the stretched bars, so
    with little axial force it gives too little steel, or none.
    """
    mean = _mean_stress(width, height, axial)
    _check_cover(cover, height)
    concrete = _inputs.positive("concrete_limit", concrete_limit, STRENGTH) - mean
    steel = _inputs.positive("steel_limit", steel_limit, STRENGTH) + mean
    if min(concrete, steel) <= 0:
        raise InputError(
            f"axial = {axial:g} alone gives {quantity(mean, 'stress')} on the plain section: "
            "expected less than the limits. Enlarge the section."
        )
    depth, ratio = height - cover, _inputs.positive("modular_ratio", modular_ratio)
    axis = depth * ratio * concrete / (ratio * concrete + steel)
    compression = abs(_inputs.number("moment", moment)) / (depth - axis / 3)
    # Table 48 puts the bars at the centre of compression, where the stress is 2/3 of the greatest.
    return max(0.0, (compression - concrete * width * axis / 2) / (2 / 3 * ratio * concrete))


def exact_steel(
    width: float,
    height: float,
    *,
    cover: float,
    axial: float,
    moment: float,
    concrete_limit: float,
    steel_limit: float,
    modular_ratio: float = 15,
) -> float:
    """The least steel that keeps both materials within their limits, by the section solver."""
    from scipy.optimize import brentq

    axial, moment = _inputs.number("axial", axial), _inputs.number("moment", moment)
    plain = symmetric_section(width, height, cover=cover, area=0, modular_ratio=modular_ratio)

    def excess(area: float) -> float:
        section = plain.with_bars([Bars(area, layer.depth) for layer in plain.bars])
        return section.stresses(moment, axial).utilisation(concrete_limit, steel_limit) - 1

    most = _MOST_STEEL / 2 * plain.concrete_area
    if excess(most) > 0:
        raise InputError(
            f"axial = {axial:g} with moment = {moment:g} would need more than {_MOST_STEEL:.0%} of "
            f"steel. Enlarge the height ({height:g} m) or the width ({width:g} m)."
        )
    least = 1e-9 * most
    stands_plain = abs(moment) < 0.499 * axial * height and excess(0) <= 0
    return 0.0 if stands_plain or excess(least) <= 0 else brentq(excess, least, most, rtol=1e-10)


def _mean_stress(width: float, height: float, axial: float) -> float:
    area = _inputs.positive("width", width, SECTION_SIZE) * _inputs.positive(
        "height", height, SECTION_SIZE
    )
    return _inputs.number("axial", axial) / area


def _check_cover(cover: float, height: float) -> None:
    if _inputs.positive("cover", cover) >= height / 2:
        raise InputError(
            f"cover = {cover:g}: expected less than half the height, {height / 2:g} m."
        )
