"""Magny 1914, part V, ch. III: roofs."""

import math

from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.structures import domes, roof_loads
from handbook.units import deg, kgf


@recomputes("magny", "table-59")
def wind_on_a_slope(item: Item) -> Values:
    values = {}
    for cell, row, column in item.grid():
        pitch = float(row) * deg
        share = {"F": 1, "V": math.cos(pitch), "H": math.sin(pitch)}[column]
        values[cell] = share * roof_loads.wind_pressure(pitch, wind=100 * kgf) / kgf
    return values


@recomputes("magny", "example-dome-construction")
def dome_construction(item: Item) -> Values:
    forces = domes.Dome(base_radius=1, rise=1).solve(surface_load=1)
    near_foot = 90 * deg - 1e-6
    drop = (forces.total_load - forces.weight_above(near_foot)) / (2 * math.pi)
    slope = math.atan2(drop, forces.ring_tension(near_foot))
    return {
        "elevation of the widest point B": 90 - forces.tension_zones[0][0] / deg,
        "slope of the curve at its foot D": slope / deg,
    }


@recomputes("magny", "table-60")
def stray_wind_pressure(item: Item) -> Values:
    """The rows are proportional, which gives an estimate of the one cell that is out of line."""
    others = ("1.5", "3", "15", "30", "60")
    ratios = [item.number(f"30 / {length}") / item.number(f"50 / {length}") for length in others]
    return {"30 / 6": item.number("50 / 6") * sum(ratios) / len(ratios)}
