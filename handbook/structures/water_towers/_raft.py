"""The round raft of a water tower. See `water_towers`."""

import math
from dataclasses import replace

from handbook import InputError
from handbook.checks import Check
from handbook.concrete.rules import Limits
from handbook.display import in_both
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import base_pressure
from handbook.structures import discs


def size(
    covered: float, thickness: float, weights: tuple[float, float], moment: float, allowed: float
) -> tuple[float, list[Check]]:
    """The least diameter, in steps of 25 cm, that reaches beyond the columns and passes."""
    first = math.ceil(covered / 0.25) + 2
    for diameter in (0.25 * k for k in range(first, first + 200)):
        own = CONCRETE_WEIGHT * thickness * math.pi * diameter**2 / 4
        offset = moment / (weights[0] + own)
        if offset <= diameter / 8:
            full = base_pressure.circle(diameter=diameter, axial=weights[1] + own, moment=moment)
            ground = Check("Ground, full", full.greatest, allowed, kind="stress")
            if ground:
                kern = Check("Eccentricity, empty", offset, full.kern, kind="length")
                return diameter, [ground, kern]
    raise InputError(
        f"allowable_pressure = {in_both(allowed, 'stress')}: no raft is wide enough; use piles."
    )


def check_thickness(
    *,
    diameter: float,
    thickness: float,
    ring: float,
    pressure: float,
    column: float,
    load: float,
    limits: Limits,
) -> list[Check]:
    """Under the greatest ground `pressure` all over, and the greatest `load` on one `column`.

    `ring` is the diameter of the circle of columns.
    """
    net, depth = pressure - CONCRETE_WEIGHT * thickness, discs.effective_depth(thickness)
    shear, moment = discs.greatest(diameter, ring, net, net)
    punching = load / (math.pi * (column + depth) * 7 / 8 * depth)
    found = discs.check_slab(thickness, shear, moment, limits)
    found.append(Check("Punching", punching, limits.shear, kind="stress", article="article 6"))
    return [replace(check, name=f"Raft: {check.name.lower()}") for check in found]
