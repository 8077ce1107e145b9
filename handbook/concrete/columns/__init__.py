"""Columns under a centred load: plain, tied and hooped (Magny 1914, part IV, ch. I).

`capacity`, `check` and `design` work from the real cage. The functions named `quick_…` are the
book's shortcuts for a first estimate. For a load off the centre, use `Column.section`.
"""

import math

from handbook import _inputs
from handbook._inputs import SECTION_SIZE, STRENGTH
from handbook.concrete import rules
from handbook.concrete.columns._column import Column
from handbook.concrete.columns._design import design
from handbook.concrete.columns._rating import Capacity, capacity, check, check_detailing, euler_load
from handbook.units import cm

__all__ = [
    "Capacity",
    "Column",
    "capacity",
    "check",
    "check_detailing",
    "considere_load",
    "cost",
    "design",
    "euler_load",
    "quick_buckling_factor",
    "quick_steel_area",
    "quick_tie_ratio",
]


def considere_load(column: Column, *, strength: float, elastic_limit: float) -> float:
    """The load that breaks a short hooped column: 1.5 R′b Ω′b + R′a (Ωa + 2.4 Ω′a).

    Ω′b is the core, and Ω′a the area of straight bars as heavy as the spiral. Considère's tests
    had a pitch of at most a seventh of the width, and a more open spiral is refused.
    """
    _inputs.choice("column.ties", _inputs.instance("column", column, Column).ties, ("spiral",))
    widest = column.width / 7 * (1 + 1e-9)
    _inputs.between("tie_spacing", column.tie_spacing, 0, widest, "a seventh of the width")
    steel = column.steel_area + 2.4 * column.tie_ratio * column.concrete_area
    core = 1.5 * _inputs.positive("strength", strength, STRENGTH) * column.core_area
    return core + _inputs.positive("elastic_limit", elastic_limit, STRENGTH) * steel


def cost(column: Column, *, concrete_price: float, steel_price: float) -> float:
    """Materials for a metre of height, from the prices of a m³ of concrete and a kg of steel."""
    volume = _inputs.instance("column", column, Column).concrete_area
    concrete = _inputs.non_negative("concrete_price", concrete_price) * volume
    return concrete + _inputs.non_negative("steel_price", steel_price) * column.steel_mass


def quick_buckling_factor(
    *, length: float, least_side: float, ends: str | float = "pinned-pinned"
) -> float:
    """Table 39: Rankine's factor with r² taken as a tenth of the side squared."""
    radius = _inputs.positive("least_side", least_side, SECTION_SIZE) / math.sqrt(10)
    return rules.buckling_factor(length=length, radius_of_gyration=radius, ends=ends)


def quick_tie_ratio(*, tie_diameter: float, tie_spacing: float) -> float:
    """Table 40: V′/V for two-strand links running both ways, 12.5 cm apart."""
    wire = math.pi * _inputs.positive("tie_diameter", tie_diameter, SECTION_SIZE) ** 2 / 4
    return 4 * wire / (12.5 * cm * _inputs.positive("tie_spacing", tie_spacing, SECTION_SIZE))


def quick_steel_area(
    *, axial: float, concrete_area: float, stress: float, modular_ratio: float
) -> float:
    """Ωa = (N″/R - Ωb) / m, or 0 if the concrete is enough. No least steel is applied.

    `axial` is N″: the load times the buckling factor, over the factor for ties.
    """
    needed = _inputs.non_negative("axial", axial) / _inputs.positive("stress", stress, STRENGTH)
    lacking = max(
        needed - _inputs.positive("concrete_area", concrete_area, _inputs.SECTION_AREA), 0.0
    )
    return lacking / _inputs.positive("modular_ratio", modular_ratio)
