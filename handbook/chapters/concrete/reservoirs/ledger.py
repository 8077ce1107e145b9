"""Magny 1914, part VIII, ch. I: reservoirs."""

import math

from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.structures import domes, ring_beams, tanks, water_towers
from handbook.units import cm, kgf


@recomputes("magny", "table-74")
def ring_beam(item: Item) -> Values:
    values = {}
    for name, row, column in item.grid():
        ring = ring_beams.RingBeam(radius=1, load=1, columns=int(row))
        values[name] = {
            "column load": ring.column_load,
            "shear": ring.greatest_shear,
            "moment at a column": ring.support_moment,
            "moment at mid-span": ring.span_moment,
            "angle in minutes": 60 * math.degrees(ring.torque_angle),
            "torque": ring.greatest_torque,
        }[column]
    return values


@recomputes("magny", "example-tank-formulas")
def tank_formulas(item: Item) -> Values:
    given = item.symbols
    depth, stress = given["H"], given["Ra"] * kgf / cm**2
    thrust = tanks.liquid_thrust(top=0, bottom=depth)
    wall = tanks.Wall(diameter=given["D"], depth=depth, thickness=12 * cm)  # any thickness will do
    bar = math.sqrt(4 * given["w"] / math.pi) * cm
    singly, by_fives = (
        wall.stepped_hoops(bar, steel_stress=stress, group=group).spacings[::-1] for group in (1, 5)
    )
    cap = domes.Dome(base_radius=given["a"], rise=given["f"]).solve(surface_load=given["p"] * kgf)
    values = {
        "thrust on a metre of wall": thrust.force / kgf,
        "height of the thrust": depth - thrust.depth,
        "steel in the whole wall": wall.steel_area(stress) / cm**2,
        "steel in a metre at the foot": wall.tension(depth) / stress / cm**2,
        "first spacing": singly[0],
        "second spacing": singly[1],
        "third spacing": singly[2],
        "spacing of the second five": by_fives[5],
        "cap: whole load": cap.total_load / kgf,
        "cap: edge load": cap.edge_load / kgf,
        "cap: edge thrust": cap.edge_thrust / kgf,
        "cap: ring tension": cap.edge_ring_tension / kgf,
    }
    for count in (4, 6, 8):
        loads = water_towers.column_loads(moment=given["M"] * kgf, radius=given["r"], columns=count)
        values[f"wind on one of {count} columns"] = loads.max() / kgf
    return values


@recomputes("magny", "example-chicago-tank")
def chicago(item: Item) -> Values:
    volume = math.pi * item.number("diameter") ** 2 / 4 * item.number("height")
    return {"cost of a cubic metre": item.number("cost") / volume}
