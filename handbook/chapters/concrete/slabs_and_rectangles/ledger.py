"""The printed tables and examples of concrete chapter 4.2a."""

import re

from handbook.concrete import Bars, Section, bending, detailing, moments
from handbook.concrete.rules import Limits
from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.units import cm, kgf, kgf_cm2, mm


def limits_of(concrete: float, steel: float = 1200) -> Limits:
    """From working stresses in kgf/cm²."""
    return Limits(concrete=concrete * kgf_cm2, steel=steel * kgf_cm2)


def numbers_in(heading: str) -> list[float]:
    return [float(text) for text in re.findall(r"[0-9][0-9.]*", heading)]


@recomputes("magny", "table-45")
def two_way(item: Item) -> Values:
    values: dict[str, float] = {}
    for cell, row, column in item.grid():
        rule, factor = column.lower().split()
        span, other = (1.0, float(row)) if factor == "r" else (float(row), 1.0)
        values[cell] = moments.two_way_share(span=span, other_span=other, rule=rule)
    return values


@recomputes("magny", "table-46", "table-47", "table-48")
def balanced(item: Item) -> Values:
    values: dict[str, float] = {}
    for cell, row, column in item.grid():
        if item.name == "table-48":
            ratio, concrete, steel = numbers_in(cell)
        else:
            concrete, (ratio, steel) = float(row), numbers_in(column)
        found = bending.balanced(limits_of(concrete, steel), modular_ratio=ratio)
        values[cell] = {
            "x/h": found.axis_ratio,
            "z/h": found.arm_ratio,
            "M/h²": 100 * found.moment_factor / kgf_cm2,
            "M/hω′": found.arm_ratio * steel,
            "h²": 100 * found.moment_factor / kgf_cm2,
            "hω": found.compressed_factor / kgf_cm2,
        }[column.split(",")[0]]
    return values


@recomputes("magny", "table-49")
def singly_reinforced(item: Item) -> Values:
    values: dict[str, float] = {}
    for cell, row, column in item.grid():
        found = bending.coefficients(float(row), modular_ratio=numbers_in(column)[-1])
        values[cell] = {
            "x/h": found.axis_ratio,
            "z/h": found.arm_ratio,
            "K_b": found.concrete_factor,
            "100 K_a": 100 * found.steel_factor,
        }[column.split(",")[0]]
    return values


@recomputes("magny", "table-50", "table-51", "table-52")
def doubly_reinforced(item: Item) -> Values:
    name = {"table-50": "axis_ratio", "table-51": "arm_ratio", "table-52": "concrete_factor"}
    values: dict[str, float] = {}
    for cell in item.cells:
        stretched, share = numbers_in(cell)
        found = bending.coefficients(stretched, compressed_ratio=share * stretched)
        values[cell] = getattr(found, name[item.name])
    return values


MOMENT = kgf * cm


@recomputes("magny", "example-partial-fixity")
def fixity(_: Item) -> Values:
    values: dict[str, float] = {}
    for n in (5, 3):
        span = moments.partly_fixed(load=1, span=1, fixity=1 / n)
        square = moments.two_way(load=1, span=1, other_span=1, fixity=1 / n)
        values[f"fixity 1/{n}: mid-span"] = span.mid_span
        values[f"fixity 1/{n}: support"] = span.support
        values[f"fixity 1/{n}: square slab"] = square.mid_span
    return values


@recomputes("magny", "example-slab-in-bending")
def slab(_: Item) -> Values:
    moment, depth, limits = 60_000 * MOMENT, 9.5 * cm, limits_of(45)
    needed = bending.steel_by_tables(moment=moment, width=1, depth=depth, limits=limits)
    bars = detailing.mesh(diameter=10 * mm, spacing=1 / 8)
    found = Section.rectangle(1, 12 * cm, bars.layers(height=12 * cm)).stresses(moment)
    return {
        "least depth": bending.least_depth(moment=moment, width=1, limits=limits) / cm,
        "steel": needed.stretched / cm**2,
        "eight bars of 10 mm": bars.area / cm**2,
        "neutral axis": found.neutral_axis / cm,
        "lever arm": (depth - found.neutral_axis / 3) / cm,
        "stress in the concrete": found.concrete / kgf_cm2,
        "stress in the steel": -found.steel[0] / kgf_cm2,
    }


@recomputes("magny", "example-singly-reinforced-beam")
def singly_reinforced_beam(_: Item) -> Values:
    moment, width, depth = 280_000 * MOMENT, 35 * cm, 32 * cm
    plain, size = Section.rectangle(width, 35 * cm), width * depth**2
    # The book sets no limit on the concrete here, and its richest mix does not govern.
    area = bending.exact_steel(plain, moment=moment, depth=depth, limits=limits_of(56)).stretched
    concrete = plain.with_bars([Bars(area, depth)]).stresses(moment).concrete / kgf_cm2
    share, given_share = area / (width * depth), 9.05 * cm**2 / (width * depth)
    needed, given = bending.coefficients(share), bending.coefficients(given_share)
    return {
        "first method: moment a metre": moment / width / MOMENT,
        "first method: M/h²": 100 * moment / size / kgf_cm2,
        "first method: concrete": concrete,
        "first method: M/hω′": moment / (depth * area) / kgf_cm2,
        "first method: steel": area / cm**2,
        "second method: 100 K_a": 100 * needed.steel_factor,
        "second method: p′": share,
        "second method: p′ as multiplied": share,
        "second method: steel": area / cm**2,
        "second method: K_b": needed.concrete_factor,
        "second method: concrete": concrete,
        "with 9.05 cm²: p′": given_share,
        "with 9.05 cm²: 100 K_a": 100 * given.steel_factor,
        "with 9.05 cm²: moment by the steel": given.steel_factor * 1200 * size / cm**3,
        "with 9.05 cm²: K_b": given.concrete_factor,
        "with 9.05 cm²: moment by the concrete": given.concrete_factor * 45 * size / cm**3,
    }


@recomputes("magny", "example-doubly-reinforced-beam")
def doubly_reinforced_beam(_: Item) -> Values:
    from scipy.optimize import brentq

    moment, width, depth, limits = 630_000 * MOMENT, 35 * cm, 31 * cm, limits_of(56)
    axis = bending.balanced(limits).axis_ratio * depth
    steel = bending.steel_by_tables(moment=moment, width=width, depth=depth, limits=limits)
    factor = moment / (width * depth**2 * limits.concrete)

    def shortfall(share: float, ratio: float) -> float:
        return factor - bending.coefficients(share, compressed_ratio=ratio * share).concrete_factor

    values: dict[str, float] = {}
    for ratio in (0.4, 0.6, 0.8, 1):
        share = brentq(shortfall, 0.001, 0.1, args=(ratio,))
        values[f"second method: p′ for p/p′ {ratio}"] = share
        values[f"second method: total for p/p′ {ratio}"] = share * (1 + ratio)
    area = 0.018 * width * depth  # the share that the book adopts
    arm = bending.coefficients(0.018, compressed_ratio=0.018).arm_ratio * depth
    return values | {
        "first method: neutral axis": axis / cm,
        "first method: lever arm": steel.lever_arm / cm,
        "first method: x/3": axis / 3 / cm,
        "first method: stretched steel": steel.stretched / cm**2,
        "first method: moment a metre": moment / width / MOMENT,
        "first method: compressed steel a metre": steel.compressed / width / cm**2,
        "first method: compressed steel": steel.compressed / cm**2,
        "first method: share of steel a face": 100 * steel.stretched / (width * 35 * cm),
        "second method: bh²": width * depth**2 / cm**3,
        "second method: K_b": factor,
        "second method: steel a face": area / cm**2,
        "second method: stress in the steel": moment / (area * arm) / kgf_cm2,
    }
