"""Magny 1914, part VI, general information: the vehicles of 1891 and their effects."""

from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.statics import Beam, Point
from handbook.structures import bridge_loads
from handbook.units import kgf, tf


@recomputes("magny", "vehicles-1891")
def vehicles(item: Item) -> Values:
    """Read the dimensions back from the convoys that reproduce tables 63 and 64."""
    train = bridge_loads.train(12)
    gaps, loads = train.spacings, [axle / tf for axle in train.axles]
    engine_end, wagon_end = item.number("engine: overhang"), gaps[13] / 2
    tender_front, tender_rear = gaps[3] - engine_end, gaps[5] - engine_end
    wagon_axles = len(loads[12:]) // 2
    horse = item.number("horse: length")
    return {
        "cart: length": sum(bridge_loads.carts(8).spacings[:3]) - 2 * horse,
        "road wagon: length": sum(bridge_loads.wagons(16).spacings[:6]) - 4 * horse,
        "engine: weight": sum(loads[:4]),
        "engine: length": sum(gaps[:3]) + 2 * engine_end,
        "tender: front overhang": tender_front,
        "tender: rear overhang": tender_rear,
        "tender: weight": sum(loads[4:6]),
        "tender: length": tender_front + gaps[4] + tender_rear,
        "goods wagon: axles": wagon_axles,
        "goods wagon: weight": sum(loads[12 : 12 + wagon_axles]),
        "goods wagon: length": gaps[12] + 2 * wagon_end,
    }


@recomputes("magny", "table-63")
def road_girders(item: Item) -> Values:
    files = {
        "6 tf": bridge_loads.carts,
        "11 tf": bridge_loads.heavy_cart,
        "16 tf": bridge_loads.wagons,
    }
    values = {}
    for row in item.rows:
        beam = Beam(spans=[float(row)])
        for name, make in files.items():
            convoy = make(beam.length)
            # The span is symmetric, so one direction, or one support, covers every case.
            values[f"{row} / {name}: M (kgf·m)"] = convoy.greatest(beam, heading="left").value / kgf
            values[f"{row} / {name}: R (kgf)"] = convoy.greatest(beam, "reaction", x=0).value / kgf
    return values


@recomputes("magny", "table-64")
def railway_girders(item: Item) -> Values:
    values: dict[str, float] = {}
    for row in item.rows:
        span = float(row)
        beam, rail = Beam(spans=[span]), bridge_loads.train(span, share=0.5)
        worst = rail.greatest(beam, heading="left")
        reaction = rail.greatest(beam, "reaction", x=0).value / kgf
        wheels = [load.x for load in worst.response.loads if isinstance(load, Point)]
        outward = 1 if worst.x > span / 2 else -1
        values |= {
            f"{row} / uniform load (kgf/m)": 2 * reaction / span,
            f"{row} / wheels": len(wheels),
            f"{row} / wheel no.": sum(outward * (x - worst.x) > -1e-6 for x in wheels),
            f"{row} / offset (m)": abs(worst.x - span / 2),
            f"{row} / M (kgf·m)": worst.value / kgf,
            f"{row} / R (kgf)": reaction,
        }
    return values
