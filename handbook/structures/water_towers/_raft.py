"""The round raft of a water tower. See `water_towers`."""

import math
from collections.abc import Iterator
from dataclasses import replace

from handbook import InputError
from handbook._inputs import Array
from handbook.checks import Check
from handbook.concrete.rules import Limits
from handbook.display import in_both
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import base_pressure, load_cases
from handbook.structures import buckling, discs
from handbook.structures.water_towers._frame import Frame


def size(frame: Frame, thickness: float, allowed: float) -> float:
    """The least diameter, in steps of 25 cm, that reaches beyond the columns and passes."""
    least = math.ceil((2 * frame.vessel.ring_radius + frame.diameter) / 0.25) + 2
    for diameter in (0.25 * k for k in range(least, least + 200)):
        if all(check_ground(frame, diameter, thickness, allowed)):
            return diameter
    raise InputError(
        f"allowable_pressure = {in_both(allowed, 'stress')}: no raft is wide enough; use piles."
    )


def check_ground(frame: Frame, diameter: float, thickness: float, allowed: float) -> list[Check]:
    """The pressure, which is infinite if the raft tips over, and whether an edge lifts."""
    tipping = frame.blown.overturning + frame.blown.shear * thickness
    own = CONCRETE_WEIGHT * thickness * math.pi * diameter**2 / 4

    def check(loads: list[Array]) -> Iterator[Check]:
        weight, wind = frame.effects(loads)
        axial, moment, pressure = weight + own, wind * tipping, math.inf
        if moment < 0.49 * axial * diameter:
            pressure = base_pressure.circle(diameter=diameter, axial=axial, moment=moment).greatest
        yield Check("Ground, full", pressure, allowed, kind="stress")
        yield Check("Eccentricity, empty", moment / axial, diameter / 8, kind="length")

    return load_cases.envelope(check, *frame.actions)


def check_thickness(
    frame: Frame, diameter: float, thickness: float, ground: Check, limits: Limits
) -> list[Check]:
    """Under the greatest `ground` pressure all over, and the greatest load on one column."""
    net, depth = ground.demand - CONCRETE_WEIGHT * thickness, discs.effective_depth(thickness)
    ring = frame.vessel.ring_radius
    slab = discs.check_slab(thickness, *discs.greatest(diameter, 2 * ring, net, net), limits)
    load = frame.full / frame.count + frame.blown.column_load * frame.raised
    stress = load / (_outline((frame.diameter + depth) / 2, ring, diameter / 2) * 7 / 8 * depth)
    found = [replace(each, case=ground.case) for each in slab]
    punching = Check("Punching", stress, limits.shear, kind="stress", article="article 6")
    return buckling.of_part("Raft", [*found, replace(punching, case=frame.windiest)])


def _outline(plug: float, ring: float, raft: float) -> float:
    """Of the plug under a column, from the three radii. The raft's edge carries no shear.

    It is the arc that lies on the raft or, if shorter, a half circle and two lines to the edge.
    """
    cosine = (ring**2 + plug**2 - raft**2) / (2 * ring * plug)
    arc = 2 * plug * math.acos(min(max(cosine, -1.0), 0.0))
    return min(arc, math.pi * plug + 2 * max(math.sqrt(max(raft**2 - plug**2, 0)) - ring, 0))
