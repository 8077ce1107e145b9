"""A raft as a floor upside down, and a basement that might float (Magny 1914, part V, ch. I)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from handbook import InputError, _inputs, quantities as q, statics
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import design, rules
from handbook.display import Row, in_both
from handbook.reference import WATER
from handbook.structures import anchorage
from handbook.units import mm

__all__ = ["RaftStrip", "check_uplift", "ledge_needed", "strip"]

_Side = Annotated[q.Length, "of the basement, in plan"]
_Weight = Annotated[q.Force, "of the basement, with no live load"]
_Depth = Annotated[q.Length, "of the underside, below the ground"]
_Head = Annotated[q.Length, "of the water table over the underside", q.ZERO_OR_MORE]
_Soil = Annotated[q.UnitWeight, "of the soil, wet"]


@dataclass(frozen=True, eq=False)
class RaftStrip(Verdict):
    """One metre of raft. The reactions of its `response` are negative: the walls push down."""

    response: statics.Response
    design: design.Design
    checks: Checks
    bond: Annotated[Check | None, "that of straight bars: see `anchorage`"] = None

    def _headline(self) -> str:
        verdict = f"The raft {self.verdict}.{anchorage.hooks(self.bond)}"
        return f"{self.design.description} {verdict}"

    def _rows(self) -> list[Row]:
        return [
            ("Moment under the walls", self.response.greatest("moment").value, "moment"),
            ("Moment between them", self.response.least("moment").value, "moment"),
            ("Shear stress", self.checks["Shear"].demand, "stress"),
        ]


@q.calculation
def strip(
    *,
    net_pressure: Annotated[q.Pressure, "of the ground, less the raft's own weight"],
    spans: Annotated[Sequence[float], q.Span, "between the walls"],
    thickness: q.Thickness,
    limits: rules.Limits,
    cover: q.Cover = 40 * mm,
) -> RaftStrip:
    """A slab continuous under parallel walls, pushed up evenly by `net_pressure`.

    The walls stay level and give no fixity. Compare the reactions with their real loads: if the
    two differ much, the pressure cannot be even. A wall that would have to pull the raft up, as
    beside a very short span, fails "Pull on a wall".

    >>> from handbook.concrete import rules
    >>> from handbook.structures import rafts
    >>> from handbook.units import MPa, kPa
    >>> limits = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> rafts.strip(net_pressure=50 * kPa, spans=[4, 4], thickness=0.5, limits=limits).passes
    True
    """
    response = statics.Beam(spans=spans).solve([statics.Uniform(-net_pressure)])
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


@q.calculation
def check_uplift(
    *,
    length: _Side,
    width: _Side,
    weight: _Weight,
    depth: _Depth,
    water_head: _Head,
    soil_unit_weight: _Soil,
    ledge: Annotated[q.Length, "its width beyond the walls", q.ZERO_OR_MORE] = 0.0,
) -> Check:
    """The water's lift against the dead `weight` and the earth on a `ledge` all round.

    The ledge counts as soil, at its full wet weight. There is no friction and no factor of safety.

    >>> from handbook.structures import rafts
    >>> from handbook.units import kN
    >>> site = dict(depth=3, water_head=2, soil_unit_weight=18 * kN)
    >>> rafts.check_uplift(length=10, width=8, weight=1200 * kN, **site).passes
    False
    """
    head = _inputs.between("water_head", water_head, 0, depth, "water up to ground level")
    water, earth = WATER * head, soil_unit_weight * depth
    rim = 2 * ledge * (length + width + 2 * ledge)
    held = weight + earth * rim
    return Check("Uplift", water * (length * width + rim), held, kind="force")


@q.calculation
def ledge_needed(
    *,
    length: _Side,
    width: _Side,
    weight: _Weight,
    depth: _Depth,
    water_head: _Head,
    soil_unit_weight: _Soil,
) -> Annotated[q.Length, "its width"]:
    """The ledge with which `check_uplift` just passes; zero if none is needed."""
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
    water, earth = WATER * water_head, soil_unit_weight * depth
    if earth <= water:
        raise InputError(
            f"soil_unit_weight = {in_both(soil_unit_weight, 'unit weight')}: the earth on a ledge "
            "weighs no more than the water lifts, so no ledge can hold the raft down."
        )
    rim = (bare.demand - bare.limit) / (earth - water)
    return (math.sqrt((length + width) ** 2 + 4 * rim) - length - width) / 4
