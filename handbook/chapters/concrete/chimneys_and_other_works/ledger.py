"""Magny 1914, part VIII, ch. III: chimneys and other works."""

import math

from handbook.concrete import rules
from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.reference import SEA_WATER
from handbook.statics import base_pressure
from handbook.structures import flotation, thin_rings
from handbook.units import cm, kgf, mm, tf


def _factors(concrete: float, steel: float) -> thin_rings.RingFactors:
    limits = rules.Limits(concrete=concrete * kgf / cm**2, steel=steel * kgf / mm**2)
    return thin_rings.factors(limits)


@recomputes("magny", "table-77")
def table_77(item: Item) -> Values:
    values: dict[str, float | str] = {}
    for row in item.rows:
        found = _factors(*map(float, row.split(" and ")))
        values |= {
            f"{row} / a": found.wall_moment * cm / kgf,
            f"{row} / b": found.wall_weight * cm / kgf,
            f"{row} / c": found.steel_moment * mm**2 / kgf,
            f"{row} / d": found.steel_weight * mm**2 / kgf,
        }
    return values


@recomputes("magny", "example-monnoyer-ring")
def monnoyer(item: Item) -> Values:
    found = _factors(40, 12)
    return {
        "cos φ": math.cos(found.half_angle),
        "sin φ": math.sin(found.half_angle),
        "upper limit of the integral": found.half_angle,
        "factor of C": found.compression / kgf,
        "factor of T": found.tension / kgf,
        "z1": found.compression_arm,
        "z2": found.tension_arm,
        "z1 + z2": found.compression_arm + found.tension_arm,
        "steel for M/r": kgf / mm**2 / found.steel_moment,
        "steel saved by P": kgf / mm**2 / found.steel_weight,
    }


@recomputes("magny", "example-chimney-bases")
def bases(item: Item) -> Values:
    given = item.symbols
    loads = {"axial": given["P"], "moment": given["M"]}
    square = base_pressure.rectangle(
        side_along_eccentricity=given["l"], side_across_eccentricity=given["l"], **loads
    )
    disc = base_pressure.circle(diameter=given["D"], **loads)
    ring = base_pressure.ring(outer_diameter=given["D"], inner_diameter=given["d"], **loads)
    return {
        "kern of a ring": ring.kern,
        "square, calm": square.mean,
        "square, in the wind": square.greatest,
        "circle, calm": disc.mean,
        "circle, in the wind": disc.greatest,
    }


@recomputes("magny", "example-caissons")
def caissons(item: Item) -> Values:
    length, width, height = (item.number(f"Alexandria, {s}") for s in ("length", "width", "height"))
    afloat = flotation.box(
        length=length,
        width=width,
        height=height,
        centre_of_gravity=height / 2,
        weight=item.number("Alexandria, weight") * tf,
    )
    immersed = math.prod(item.number(f"Maures, {s}") for s in ("length", "width", "draught"))
    return {
        "Alexandria, volume": length * width * height,
        "Alexandria, draught": afloat.draught,
        "Maures, displacement": immersed * SEA_WATER / tf,
    }


@recomputes("magny", "example-block-wall")
def block_wall(item: Item) -> Values:
    return {"total": sum(item.number(name) for name in item.cells if name != "total")}
