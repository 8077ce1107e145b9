"""Magny 1914, part VII, ch. II: silos."""

import math

from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.structures import hoppers, silos
from handbook.structures.grain_pressure import (
    Cell,
    Grain,
    airy,
    airy_floor,
    konen,
    konen_simplified,
)
from handbook.units import kgf


@recomputes("magny", "table-72")
def airy_thrusts(item: Item) -> Values:
    wheat = Grain.named("wheat")
    return {
        name: float(airy(wheat, width=1, depth=float(row)).thrust) / kgf
        for name, row, _ in item.grid()
    }


@recomputes("magny", "example-jamieson-silo")
def jamieson(item: Item) -> Values:
    weight, wall = item.number("unit weight") * kgf, item.number("greatest friction on timber")
    grain = Grain(unit_weight=weight, friction=Grain.named("wheat").friction, wall_friction=wall)
    cell, depth = Cell.square(item.number("side")), item.number("depth")
    limit = konen_simplified(grain, cell, depth=depth)
    return {
        "Airy, lateral": float(airy(grain, width=cell.width, depth=depth).lateral) / kgf,
        "Airy, vertical": airy_floor(grain, cell, depth=depth) / kgf,
        "Könen, greatest lateral": float(limit.lateral) / kgf,
        "Könen, greatest vertical": float(limit.vertical) / kgf,
    }


@recomputes("magny", "example-silo-formulas")
def formulas(item: Item) -> Values:
    given = item.symbols
    grain = Grain(unit_weight=given["d"] * kgf, friction=given["u"], wall_friction=given["u1"])
    shallow, deep = (airy(grain, width=given["b"], depth=given[h]) for h in ("h", "H"))
    cell = Cell.rectangle(given["l"], given["b"])
    walls = silos.wall_forces(cell, pressure=given["p"] * kgf)
    # At the depth 1/m, Könen's pressure falls short of its limit by the share 1/e.
    limit = konen_simplified(grain, cell, depth=100).vertical
    reached = konen(grain, cell, depth=limit / grain.unit_weight).vertical
    cone = hoppers.hopper(
        grain,
        Cell.circle(2 * given["r"]),
        slope=math.atan(given["t"]),
        top_pressure=given["p"] * kgf,
        thickness=0,
        fluid=False,
    )
    return {
        "Airy, shallow thrust": float(shallow.thrust) / kgf,
        "Airy, tan θ": math.tan(shallow.angle),
        "Airy, deep thrust": float(deep.thrust) / kgf,
        "Könen's e": float(limit / (limit - reached)),
        "corner moment": -walls.corner_moment / kgf,
        "long wall's moment": walls.long_moment / kgf,
        "short wall's moment": walls.short_moment / kgf,
        "cone, pull down the slope": cone.slope_pull / kgf,
        "cone, pull in the hoops": cone.hoop_pull / kgf,
    }
