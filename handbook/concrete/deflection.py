"""Second moments and deflections (Magny 1914, part IV, ch. II), in N, m and Pa.

Loads are of short duration: there is no creep or shrinkage, and no help from the concrete between
cracks. For any beam and load, give `stiffness` to `statics.Beam`.
"""

from dataclasses import dataclass

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE, SPAN, STRENGTH, Array
from handbook.checks import Check
from handbook.concrete.section import Section
from handbook.display import Result, Row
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

_MODULUS = _inputs.Usual("Pa", low=1e9, meant_if_low="GPa")
# The deflection over (greatest curvature × span²), and Magny's divisor in kgf/cm².
_CASES = {
    "simple-uniform": (5 / 48, 2e7),
    "fixed-uniform": (1 / 32, 1e8),
    "simple-point": (1 / 12, 12e6),
}


def cracked_inertia(section: Section, *, hogging: bool = False) -> float:
    """The second moment (m⁴) of the compressed concrete and m times the steel, in pure bending."""
    stresses = _reinforced(section).stresses(-1.0 if hogging else 1.0)
    return float(section.height / abs(stresses.top - stresses.bottom))


def stiffness(
    section: Section,
    *,
    cracked: bool = True,
    hogging: bool = False,
    steel_modulus: float = STEEL_MODULUS,
) -> float:
    """EI (N·m²), `cracked` or whole, where the concrete's E is `steel_modulus` / m."""
    ratio = _inputs.instance("section", section, Section).modular_ratio
    modulus = _inputs.positive("steel_modulus", steel_modulus, _MODULUS) / ratio
    if cracked:
        return modulus * cracked_inertia(section, hogging=hogging)
    return modulus * section.transformed().inertia


def from_steel_stress(
    *,
    steel_stress: float,
    span: float,
    axis_to_steel: float,
    case: str = "simple-uniform",
    steel_modulus: float = STEEL_MODULUS,
) -> float:
    """The deflection of a beam of constant section, from the greatest stress in its bars.

    `axis_to_steel` is h − x. `case` is "simple-uniform", "simple-point" (at mid-span) or
    "fixed-uniform", whose greatest stress is at the supports. The stress may have either sign.
    """
    factor, _ = _CASES[_inputs.choice("case", case, _CASES)]
    modulus = _inputs.positive("steel_modulus", steel_modulus, _MODULUS)
    return factor * _stress_term(steel_stress, span, axis_to_steel) / modulus


def magny_estimate(
    *, steel_stress: float, span: float, axis_to_steel: float, case: str = "simple-uniform"
) -> float:
    """`from_steel_stress` with the book's divisors, for comparison.

    Those for "fixed-uniform" and "simple-point" hold only if `steel_stress` is what the same total
    load would cause when spread over a simple span.
    """
    _, divisor = _CASES[_inputs.choice("case", case, _CASES)]
    return _stress_term(steel_stress, span, axis_to_steel) / (divisor * kgf / cm**2)


def check_deflection(*, deflection: float, span: float, span_ratio: float = 1000) -> Check:
    """A deflection under live load against span / `span_ratio`.

    Magny reports 1/2,000 to 1/1,000 of the span in sound work. That is experience, not an article.
    """
    ratio = _inputs.between("span_ratio", span_ratio, 1, 1e6, "1000 for a thousandth of the span")
    limit = _inputs.positive("span", span, SPAN) / ratio
    size = abs(_inputs.number("deflection", deflection))
    return Check("Deflection", size, limit, kind="size", article=f"span / {ratio:,.10g}")


@dataclass(frozen=True, eq=False)
class Funicular(Result):
    """The graphical construction for a sagging section.

    The strips lie between `levels`, with their `areas` and `centroids`. At each of `depths`, the
    two polygons stand off by a first moment over `pole`: that of all that is `above`, and that of
    the bars `below`. They cross at the `neutral_axis`, and `inertia` is 2 × pole × `enclosed`.
    """

    section: Section
    levels: Array
    areas: Array
    centroids: Array
    pole: float
    depths: Array
    above: Array
    below: Array
    neutral_axis: float
    enclosed: float

    @property
    def inertia(self) -> float:
        return 2 * self.pole * self.enclosed

    def _headline(self) -> str:
        return f"The funicular construction with {len(self.areas)} strips."

    def _rows(self) -> list[Row]:
        return [
            ("Neutral axis, below the top face", self.neutral_axis, "size"),
            ("Pole distance H", self.pole, "area"),
            ("Area between the polygons", self.enclosed, "area"),
            ("Second moment", self.inertia, "inertia"),
        ]


def funicular(section: Section, *, strips: int = 10, pole: float | None = None) -> Funicular:
    """The neutral axis and second moment of any shape, with its height cut into equal `strips`.

    `pole` is the pole distance H, an area. It only scales the drawing; by default it is half the
    concrete's area.
    """
    plain = _reinforced(section).with_bars([])
    levels = np.linspace(0, section.height, _inputs.count("strips", strips, 2, 1000) + 1)
    pole = section.concrete_area / 2 if pole is None else _inputs.positive("pole", pole)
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
    if not _inputs.instance("section", section, Section).steel_area:
        raise InputError("section has no steel, so once cracked it cannot bend: expected bars.")
    return section


def _stress_term(steel_stress: float, span: float, axis_to_steel: float) -> float:
    size = abs(_inputs.number("steel_stress", steel_stress))
    stress = _inputs.non_negative("steel_stress", size, STRENGTH)
    arm = _inputs.positive("axis_to_steel", axis_to_steel, SECTION_SIZE)
    return stress * _inputs.positive("span", span, SPAN) ** 2 / arm
