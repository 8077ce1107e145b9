"""The book's shortcuts for a column, its cost, and Considère's breaking load. See `columns`."""

import math
from typing import Annotated

from handbook import _inputs, quantities as q
from handbook.concrete import rules
from handbook.concrete.columns._column import Column
from handbook.concrete.terms import (
    ConcreteArea,
    ConcreteLimit,
    Crushing,
    ElasticLimit,
    Ends,
    FreeLength,
    LeastSide,
    Thrust,
    TieSpacing,
)
from handbook.units import cm


@q.calculation
def considere_load(column: Column, *, strength: Crushing, elastic_limit: ElasticLimit) -> q.Force:
    """The load that breaks a short hooped column: 1.5 R′b Ω′b + R′a (Ωa + 2.4 Ω′a).

    Ω′b is the core, and Ω′a the area of straight bars as heavy as the spiral. Considère's tests
    had a pitch of at most a seventh of the width, and a more open spiral is refused.
    """
    _inputs.choice("column.ties", column.ties, ("spiral",))
    widest = column.width / 7 * (1 + 1e-9)
    _inputs.between("tie_spacing", column.tie_spacing, 0, widest, "a seventh of the width")
    steel = column.steel_area + 2.4 * column.tie_ratio * column.concrete_area
    core = 1.5 * strength * column.core_area
    return core + elastic_limit * steel


@q.calculation
def cost(
    column: Column,
    *,
    concrete_price: Annotated[q.Price, "of a m³"],
    steel_price: Annotated[q.Price, "of a kg"],
) -> q.Price:
    """Materials for a metre of height."""
    return concrete_price * column.concrete_area + steel_price * column.steel_mass


@q.calculation
def quick_buckling_factor(
    *, length: FreeLength, least_side: LeastSide, ends: Ends = "pinned-pinned"
) -> q.Ratio:
    """Table 39: Rankine's factor with r² taken as a tenth of the side squared."""
    radius = least_side / math.sqrt(10)
    return rules.buckling_factor(length=length, radius_of_gyration=radius, ends=ends)


@q.calculation
def quick_tie_ratio(
    *, tie_diameter: Annotated[q.Size, "of the wire"], tie_spacing: TieSpacing
) -> q.Percentage:
    """Table 40: V′/V for two-strand links running both ways, 12.5 cm apart."""
    wire = math.pi * tie_diameter**2 / 4
    return 4 * wire / (12.5 * cm * tie_spacing)


@q.calculation
def quick_steel_area(
    *,
    axial: Annotated[Thrust, "N″: the load times the buckling factor, over that for ties"],
    concrete_area: ConcreteArea,
    stress: ConcreteLimit,
    modular_ratio: q.ModularRatio,
) -> q.Area:
    """Ωa = (N″/R - Ωb) / m, or 0 if the concrete is enough. No least steel is applied."""
    needed = axial / stress
    return max(needed - concrete_area, 0.0) / modular_ratio
