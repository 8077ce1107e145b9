"""Second moments and deflections (Magny 1914, part IV, ch. II), in N, m and Pa.

Loads are of short duration: there is no creep or shrinkage, and no help from the concrete between
cracks. For any beam and load, give `stiffness` to `statics.Beam`.
"""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from handbook import InputError, quantities as q
from handbook._inputs import Array
from handbook.checks import Check
from handbook.concrete.section import Section
from handbook.concrete.terms import Hogging, Level
from handbook.display import Result
from handbook.units import cm, kgf

__all__ = [
    "STEEL_MODULUS",
    "Funicular",
    "check_deflection",
    "cracked_inertia",
    "from_steel_stress",
    "funicular",
    "magny_estimate",
    "stiffness",
]

STEEL_MODULUS = 2.2e6 * kgf / cm**2  # Magny's value

# The deflection over (greatest curvature × span²), and Magny's divisor in kgf/cm².
_CASES = {
    "simple-uniform": (5 / 48, 2e7),
    "fixed-uniform": (1 / 32, 1e8),
    "simple-point": (1 / 12, 12e6),
}

SteelModulus = Annotated[q.Modulus, q.at_least(1e9, "Pa", "GPa"), "Young's, of the steel"]
SteelStress = Annotated[q.Strength, q.SIGNED, "the greatest in the bars, of either sign"]
AxisToSteel = Annotated[q.Size, "h − x, from the neutral axis to the bars"]
Case = Annotated[str, q.one_of(_CASES), "the supports and the load"]
SpanRatio = Annotated[q.Number, q.within(1, 1e6, "1000 for a thousandth of the span"), "the least"]


@q.calculation
def cracked_inertia(section: Section, *, hogging: Hogging = False) -> q.Inertia:
    """The second moment of the compressed concrete and m times the steel, in pure bending."""
    stresses = _reinforced(section).stresses(-1.0 if hogging else 1.0)
    return float(section.height / abs(stresses.top - stresses.bottom))


@q.calculation
def stiffness(
    section: Section,
    *,
    cracked: Annotated[bool, "or else whole"] = True,
    hogging: Hogging = False,
    steel_modulus: SteelModulus = STEEL_MODULUS,
) -> Annotated[float, q.Quantity("N·m²")]:
    """EI, `cracked` or whole, where the concrete's E is `steel_modulus` / m."""
    modulus = steel_modulus / section.modular_ratio
    if cracked:
        return modulus * cracked_inertia(section, hogging=hogging)
    return modulus * section.transformed().inertia


@q.calculation
def from_steel_stress(
    *,
    steel_stress: SteelStress,
    span: q.Span,
    axis_to_steel: AxisToSteel,
    case: Case = "simple-uniform",
    steel_modulus: SteelModulus = STEEL_MODULUS,
) -> q.Size:
    """The deflection of a beam of constant section, from the greatest stress in its bars.

    "simple-point" is loaded at mid-span. The greatest stress of "fixed-uniform" is at its supports.
    """
    factor, _ = _CASES[case]
    return factor * (abs(steel_stress) * span**2 / axis_to_steel) / steel_modulus


@q.calculation
def magny_estimate(
    *,
    steel_stress: SteelStress,
    span: q.Span,
    axis_to_steel: AxisToSteel,
    case: Case = "simple-uniform",
) -> q.Size:
    """`from_steel_stress` with the book's divisors, for comparison.

    Those for "fixed-uniform" and "simple-point" hold only if `steel_stress` is what the same total
    load would cause when spread over a simple span.
    """
    _, divisor = _CASES[case]
    return abs(steel_stress) * span**2 / axis_to_steel / (divisor * kgf / cm**2)


@q.calculation
def check_deflection(
    *,
    deflection: Annotated[q.Size, q.SIGNED, q.ANY_SIZE, "under live load"],
    span: q.Span,
    span_ratio: SpanRatio = 1000,
) -> Check:
    """A deflection under live load against span / `span_ratio`.

    Magny reports 1/2,000 to 1/1,000 of the span in sound work. That is experience, not an article.

    >>> from handbook.concrete import deflection
    >>> from handbook.units import mm
    >>> deflection.check_deflection(deflection=4 * mm, span=5.0).passes
    True
    """
    rule = f"span / {span_ratio:,.10g}"
    return Check("Deflection", abs(deflection), span / span_ratio, kind="size", article=rule)


@dataclass(frozen=True, eq=False)
class Funicular(Result):
    """The graphical construction for a sagging section.

    The strips lie between `levels`, with their `areas` and `centroids`. At each of `depths`, the
    two polygons stand off by a first moment over `pole`: that of all that is `above`, and that of
    the bars `below`. They cross at the `neutral_axis`, and `inertia` is 2 × pole × `enclosed`.
    """

    section: Section
    levels: Annotated[Array, Level, "between the strips"]
    areas: Annotated[Array, q.Area, "of the strips"]
    centroids: Annotated[Array, Level]
    pole: Annotated[q.Area, "Pole distance H"]
    depths: Annotated[Array, Level]
    above: Annotated[Array, q.Size, "the offset of that polygon"]
    below: Annotated[Array, q.Size, "the offset of that polygon"]
    neutral_axis: Annotated[q.Size, "Neutral axis, below the top face"]
    enclosed: Annotated[q.Area, "Area between the polygons"]

    @property
    def inertia(self) -> Annotated[q.Inertia, "Second moment"]:
        return 2 * self.pole * self.enclosed

    def _headline(self) -> str:
        return f"The funicular construction with {len(self.areas)} strips."


@q.calculation
def funicular(
    section: Section,
    *,
    strips: Annotated[q.Count, q.within(2, 1000), "in the height"] = 10,
    pole: Annotated[q.Area | None, "H, which scales the drawing; half the concrete's"] = None,
) -> Funicular:
    """The neutral axis and second moment of any shape, with its height cut into equal `strips`.

    >>> from handbook.concrete import Bars, Section, deflection
    >>> from handbook.units import cm
    >>> section = Section.rectangle(30 * cm, 50 * cm, Bars(12 * cm**2, 45 * cm))
    >>> round(deflection.funicular(section).neutral_axis / cm, 1)
    18.1
    """
    plain = _reinforced(section).with_bars([])
    levels = np.linspace(0, section.height, strips + 1)
    pole = section.concrete_area / 2 if pole is None else pole
    parts = [plain.transformed(cracked_below=level) for level in levels[1:]]
    areas = np.diff([0, *(part.area for part in parts)])
    centroids = np.diff([0, *(part.area * part.centroid for part in parts)]) / areas
    steel = np.array([section.modular_ratio * layer.area for layer in section.bars])
    layers = np.array([layer.depth for layer in section.bars])

    def polygons(depths: Array) -> tuple[Array, Array]:
        above = np.maximum(depths[:, None] - np.append(centroids, layers), 0)
        below = np.maximum(layers - depths[:, None], 0)
        return above @ np.append(areas, steel) / pole, below @ steel / pole

    corners = np.unique([0, *centroids, *layers, section.height])
    axis = float(np.interp(0, np.subtract(*polygons(corners)), corners))
    depths = np.unique([*corners, axis])
    above, below = polygons(depths)
    inner = np.minimum(above, below)
    enclosed = float(np.diff(depths) @ (inner[:-1] + inner[1:]) / 2)
    return Funicular(section, levels, areas, centroids, pole, depths, above, below, axis, enclosed)


def _reinforced(section: Section) -> Section:
    if not section.steel_area:
        raise InputError("section has no steel, so once cracked it cannot bend: expected bars.")
    return section
