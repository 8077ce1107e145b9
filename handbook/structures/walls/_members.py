"""The forces in the stem and the base of a cantilever wall. See `walls`."""

import math
from dataclasses import replace
from typing import Annotated

import numpy as np

from handbook import _inputs, quantities as q
from handbook._inputs import Array
from handbook.reference import WATER
from handbook.structures.earth_pressure import Thrust
from handbook.structures.walls._stability import Stability
from handbook.structures.walls._wall import Backfill, Push, Wall, thrust_on


@q.calculation
def stem_moment(wall: Wall, fill: Backfill) -> Annotated[float, q.Quantity("N·m/m"), "the moment"]:
    """At the foot of a stem that has no counterforts."""
    _inputs.between("water_level", fill.water_level, 0, wall.height, "the wall's height")
    push, level = _on_stem(wall, fill)
    return (push.horizontal - push.water_force) * push.lever + push.water_force * level / 3


def stem_shear(wall: Wall, fill: Backfill) -> float:
    """The shear (N/m) that goes with `stem_moment`."""
    return _on_stem(wall, fill)[0].horizontal


def base_loads(state: Stability) -> tuple[Array, Array]:
    """The edges of narrow strips of the base slab, and the net upward force (N/m) on each.

    The weight of stem and counterforts is left out, and the thrust too if it is taken on the stem.
    """
    wall, fill, ground = state.wall, state.fill, state.ground
    back = wall.base - wall.heel
    edges = np.union1d(np.linspace(0, wall.base, 401), [wall.toe, back])
    x = (edges[1:] + edges[:-1]) / 2
    from_edge = x if ground.resultant <= wall.base / 2 else wall.base - x
    upward = np.interp(from_edge, [0, ground.contact], sorted(ground.pressures, reverse=True))
    upward += WATER * fill.water_level * x / wall.base
    even = sum(state.loads[name].force for name in ("soil", "surcharge"))
    if state.loads["thrust"].x > back:  # taken at the heel, it reaches the slab through the soil
        even += state.loads["thrust"].force
    bank = fill.unit_weight * (x - back) * math.tan(fill.slope)
    downward = (x > back) * (even / (wall.heel or 1.0) + bank)
    return edges, (upward - downward - wall.unit_weight * wall.base_thickness) * np.diff(edges)


def base_shear(state: Stability) -> float:
    """The greatest shear (N/m) in the toe or the heel, as cantilevers from the stem."""
    wall, (edges, net) = state.wall, base_loads(state)
    toe, heel = net[edges[1:] <= wall.toe], net[edges[:-1] >= wall.base - wall.heel]
    return float(abs(np.append(toe.cumsum(), heel[::-1].cumsum())).max(initial=0.0))


def base_moment(state: Stability) -> float:
    """The size of the greatest moment (N·m/m) in those two cantilevers."""
    wall, (edges, net) = state.wall, base_loads(state)
    x, back = (edges[1:] + edges[:-1]) / 2, wall.base - wall.heel
    greatest = 0.0
    for reach, forces in ((wall.toe - x, net), ((x - back)[::-1], net[::-1])):
        reach, forces = reach[reach > 0], forces[reach > 0]
        cuts = np.append(reach[1:], 0.0)[: reach.size]
        moments = (forces * reach).cumsum() - forces.cumsum() * cuts
        greatest = max(greatest, float(abs(moments).max(initial=0.0)))
    return greatest


def _on_stem(wall: Wall, fill: Backfill) -> tuple["Push | Thrust", float]:
    level = max(fill.water_level - wall.base_thickness, 0.0)
    soil = replace(fill, water_level=level)
    return thrust_on(wall.height - wall.base_thickness, soil, fill.slope), level
