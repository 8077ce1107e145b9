"""Magny 1914, part IV, ch. I: columns."""

import math

from handbook import printed
from handbook.concrete import columns, rules
from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.units import cm, kgf, kgf_cm2, mm

_LOAD = 80_000 * kgf
_ENDS = {
    "fixed, free": 4,
    "pinned": 1,
    "pinned, part fixed": 0.75,
    "part fixed": 0.5,
    "fixed": 0.25,
}
_CEMENT_AND_BARS = {"A": (300, 19), "B": (300, 31), "C": (300, 18), "D": (400, 16)}
_CONCRETE_PRICE, _STEEL_PRICE, _DENSITY = {300: 40, 400: 45}, 0.30, 7800


@recomputes("magny", "example-column-constants")
def constants(_: Item) -> Values:
    rise = rules.buckling_factor(length=1.0, radius_of_gyration=0.01) - 1
    values = {f"divisor, {cement} kg": _limit(cement) / kgf_cm2 for cement in (300, 350, 400)}
    return values | {"Rankine's constant": 100**2 / rise}


@recomputes("magny", "table-39")
def buckling(item: Item) -> Values:
    return {
        cell: columns.quick_buckling_factor(length=float(sides), least_side=1.0, ends=_ENDS[row])
        for cell, row, sides in item.grid()
    }


@recomputes("magny", "table-40")
def links(item: Item) -> Values:
    values: dict[str, float] = {}
    for row in item.rows:
        values[f"{row} / area (cm²)"] = math.pi * (float(row) * mm) ** 2 / 4 / cm**2
        # The book goes on from its rounded areas.
        wire = math.sqrt(4 * item.number(f"{row} / area (cm²)") / math.pi) * cm
        for spacing in (8, 12, 16):
            ratio = columns.quick_tie_ratio(tie_diameter=wire, tie_spacing=spacing * cm)
            values[f"{row} / % at {spacing}"] = 100 * ratio
            factor = rules.hooping_factor(coefficient=15, volume_ratio=ratio)
            values[f"{row} / factor at {spacing}"] = factor
    return values


@recomputes("magny", "table-41")
def reduced_loads(item: Item) -> Values:
    values: dict[str, float] = {}
    for row in item.rows:
        column, factor = _column(row), 1.0
        if f"{row} / m′" in item.cells:
            spacing = column.tie_spacing
            merit = rules.tie_coefficient(spacing=spacing, least_side=column.width)
            ratio = columns.quick_tie_ratio(tie_diameter=column.tie_diameter, tie_spacing=spacing)
            factor = rules.hooping_factor(coefficient=merit, volume_ratio=ratio)
            values[f"{row} / m′"] = merit
        values[f"{row} / Ωb (cm²)"] = column.concrete_area / cm**2
        values[f"{row} / factor"] = factor
        values[f"{row} / N″ (kgf)"] = _LOAD / factor / kgf
    return values


@recomputes("magny", "table-42")
def bars(item: Item) -> Values:
    values: dict[str, float] = {}
    for row in item.rows:
        column, limit = _column(row), _limit(_CEMENT_AND_BARS[row][0])
        load = printed.load("magny", "table-41").number(f"{row} / N″ (kgf)") * kgf
        ratio = rules.modular_ratio(
            bar_diameter=column.bar_diameter,
            tie_spacing=column.tie_spacing,
            least_side=column.width,
        )
        chosen = item.number(f"{row} / m")  # left to judgement, so the sums follow the book's
        steel = columns.quick_steel_area(
            axial=load, concrete_area=column.concrete_area, stress=limit, modular_ratio=chosen
        )
        values |= {
            f"{row} / Rb (kgf/cm²)": limit / kgf_cm2,
            f"{row} / Ω (cm²)": load / limit / cm**2,
            f"{row} / mΩa (cm²)": chosen * steel / cm**2,
            f"{row} / m": ratio,
            f"{row} / Ωa (cm²)": steel / cm**2,
            f"{row} / 8 bars (cm²)": column.steel_area / cm**2,
        }
    return values


@recomputes("magny", "table-43")
def costs(item: Item) -> Values:
    """The sums go on from the printed volumes and ties, so that one guess does not spoil them."""
    values: dict[str, float] = {}
    for row in item.rows:
        column = _column(row)
        ratio = columns.quick_tie_ratio(
            tie_diameter=column.tie_diameter, tie_spacing=column.tie_spacing
        )
        steel = _DENSITY * column.steel_area + item.number(f"{row} / ties (kg)")
        concrete = item.number(f"{row} / volume (m³)") * _CONCRETE_PRICE[_CEMENT_AND_BARS[row][0]]
        values |= {
            f"{row} / volume (m³)": column.concrete_area,
            f"{row} / bars (kg)": _DENSITY * column.steel_area,
            f"{row} / ties (kg)": _DENSITY * ratio * column.concrete_area,
            f"{row} / steel (kg)": steel,
            f"{row} / concrete (fr)": concrete,
            f"{row} / steel (fr)": _STEEL_PRICE * steel,
            f"{row} / total (fr)": concrete + _STEEL_PRICE * steel,
        }
    return values


def _limit(cement: int) -> float:
    return rules.concrete_limit(rules.crushing_strength(cement))


def _column(row: str) -> columns.Column:
    given = printed.load("magny", "table-41")
    return columns.Column(
        width=given.number(f"{row} / side (cm)") * cm,
        bar_count=8,
        bar_diameter=_CEMENT_AND_BARS[row][1] * mm,
        tie_diameter=given.number(f"{row} / wire (mm)") * mm,
        tie_spacing=given.number(f"{row} / spacing (cm)") * cm,
    )
