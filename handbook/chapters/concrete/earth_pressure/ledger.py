"""The printed tables and examples of concrete chapter 7.1a."""

import math

from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.structures import earth_pressure
from handbook.structures.earth_pressure import Surcharge, trial_wedges
from handbook.units import deg, kgf


@recomputes("magny", "table-71")
def table_71(item: Item) -> Values:
    values = {}
    for name, row, column in item.grid():
        degrees, minutes = row.rstrip("′").split("°")
        angle = (int(degrees) + int(minutes or 0) / 60) * deg
        ratio = earth_pressure.rankine(angle, passive=column == "passive")
        values[name] = 45 - angle / deg / 2 if column.startswith("half") else ratio
    runs = (2.5, 2, 1.75, 1.5, 1.25, 1)
    return values | {f"slope of 1 in {run}": math.atan(1 / run) / deg for run in runs}


@recomputes("magny", "example-earth-pressure-formulas")
def thrust_formulas(_: Item) -> Values:
    def wedge(
        rough: float = 0, slope: float = 0, load: float = 0, water: float = 0, passive: bool = False
    ) -> earth_pressure.Thrust:
        return trial_wedges(
            height=6,
            unit_weight=1800 * kgf,
            friction_angle=30 * deg,
            wall_friction=rough * deg,
            slope=slope * deg,
            surcharges=[Surcharge(load * kgf)],
            water_level=water,
            passive=passive,
        )

    return {
        "level ground, with wall friction": wedge(rough=20).force / kgf,
        "slope of 15°, with wall friction": wedge(rough=20, slope=15).force / kgf,
        "height of the thrust under a surcharge": wedge(load=1000).lever,
        "flooded to the top": wedge(water=6).horizontal / kgf,
        "flooded for 2 m": wedge(water=2).horizontal / kgf,
        "passive resistance": wedge(passive=True).force / kgf,
    }
