"""A raft as a floor upside down, and a basement that might float (Magny 1914, part V, ch. I)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from handbook import InputError, _inputs, statics
from handbook._inputs import SPAN, UNIT_WEIGHT
from handbook.checks import Check, Checks
from handbook.concrete import design, rules
from handbook.display import Result, Row, in_both
from handbook.reference import WATER
from handbook.structures import anchorage
from handbook.units import mm

__all__ = ["RaftStrip", "check_uplift", "ledge_needed", "strip"]


@dataclass(frozen=True, eq=False)
class RaftStrip(Result):
    """One metre of raft. The reactions of its `response` are negative: the walls push down."""

    response: statics.Response
    design: design.Design
    checks: Checks
    bond: Check | None = None

    def _headline(self) -> str:
        verdict = f"The raft {self.checks.verdict}.{anchorage.hooks(self.bond)}"
        return f"{self.design.description} {verdict}"

    def _rows(self) -> list[Row]:
        return [
            ("Moment under the walls", self.response.greatest("moment").value, "moment"),
            ("Moment between them", self.response.least("moment").value, "moment"),
            ("Shear stress", self.checks["Shear"].demand, "stress"),
        ]


def strip(
    *,
    net_pressure: float,
    spans: Sequence[float],
    thickness: float,
    limits: rules.Limits,
    cover: float = 40 * mm,
) -> RaftStrip:
    """A slab continuous under parallel walls, pushed up evenly by `net_pressure`.

    The walls stay level and give no fixity. Compare the reactions with their real loads: if the
    two differ much, the pressure cannot be even. A wall that would have to pull the raft up, as
    beside a very short span, fails "Pull on a wall".
    """
    pressure = _inputs.positive("net_pressure", net_pressure)
    response = statics.Beam(spans=spans).solve([statics.Uniform(-pressure)])
    moments = [response.least("moment").value, response.greatest("moment").value]
    moments = [moment for moment in moments if abs(moment) > 1e-9 * abs(moments[0])]
    bars = design.slab(thickness=thickness, moment=moments, limits=limits, cover=cover)
    force = max(response.greatest("shear").value, -response.least("shear").value)
    shear = rules.check_shear(shear=force, width=1.0, lever_arm=bars.lever_arm, limits=limits)
    bond = anchorage.check_bond([(bars, force)], limits)
    pull = Check("Pull on a wall", max(0.0, *response.reactions), 0.0, kind="line load")
    left_out = [
        "the pressure on the ground, settlement and uplift",
        "an uneven pressure, if the walls' loads differ from the reactions",
        anchorage.left_out(bond),
        "punching under columns",
        "cracks",
    ]
    return RaftStrip(response, bars, Checks("Raft", [*bars.checks, shear, pull], left_out), bond)


def check_uplift(
    *,
    length: float,
    width: float,
    weight: float,
    depth: float,
    water_head: float,
    soil_unit_weight: float,
    ledge: float = 0.0,
) -> Check:
    """The water's lift against the dead `weight` and the earth on a `ledge` all round.

    The underside is `depth` below the ground and `water_head` below the water table. The ledge
    counts as soil, at its full wet weight. There is no friction and no factor of safety.
    """
    length, width = _inputs.positive("length", length, SPAN), _inputs.positive("width", width, SPAN)
    water, earth = _pressures(depth, water_head, soil_unit_weight)
    ledge = _inputs.non_negative("ledge", ledge, SPAN)
    rim = 2 * ledge * (length + width + 2 * ledge)
    held = _inputs.positive("weight", weight) + earth * rim
    return Check("Uplift", water * (length * width + rim), held, kind="force")


def ledge_needed(
    *,
    length: float,
    width: float,
    weight: float,
    depth: float,
    water_head: float,
    soil_unit_weight: float,
) -> float:
    """The ledge (m) with which `check_uplift` just passes; zero if none is needed."""
    bare = check_uplift(
        length=length,
        width=width,
        weight=weight,
        depth=depth,
        water_head=water_head,
        soil_unit_weight=soil_unit_weight,
    )
    if bare:
        return 0.0
    water, earth = _pressures(depth, water_head, soil_unit_weight)
    if earth <= water:
        raise InputError(
            f"soil_unit_weight = {in_both(soil_unit_weight, 'unit weight')}: the earth on a ledge "
            "weighs no more than the water lifts, so no ledge can hold the raft down."
        )
    rim = (bare.demand - bare.limit) / (earth - water)
    return (math.sqrt((length + width) ** 2 + 4 * rim) - length - width) / 4


def _pressures(depth: float, water_head: float, soil_unit_weight: float) -> tuple[float, float]:
    depth = _inputs.positive("depth", depth, SPAN)
    head = _inputs.between("water_head", water_head, 0, depth, "water up to ground level")
    soil = _inputs.positive("soil_unit_weight", soil_unit_weight, UNIT_WEIGHT)
    return WATER * head, soil * depth
