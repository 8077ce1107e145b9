"""A raft as a floor upside down, and a basement that might float (Magny 1914, part V, ch. I)."""

import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Annotated

from handbook import InputError, _inputs, quantities as q, statics
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import design as members, rules
from handbook.display import Row, in_both
from handbook.reference import WATER
from handbook.structures import anchorage, strips
from handbook.units import mm

__all__ = ["Raft", "RaftStrip", "check", "check_uplift", "design", "ledge_needed", "strip"]

_Net = Annotated[q.Pressure, "of the ground, less the raft's own weight"]
_Spans = Annotated[Sequence[float], q.Span, "between the walls"]
_Side = Annotated[q.Length, "of the basement, in plan"]
_Weight = Annotated[q.Force, "of the basement, with no live load"]
_Depth = Annotated[q.Length, "of the underside, below the ground"]
_Head = Annotated[q.Length, "of the water table over the underside", q.ZERO_OR_MORE]
_Soil = Annotated[q.UnitWeight, "of the soil, wet"]


@dataclass(frozen=True, kw_only=True)
class Raft(strips.Strip):
    """One metre of raft. Its `steel` works under the walls, and its `top_steel` between them."""

    spans: _Spans
    cover: strips.Cover = 40 * mm


@dataclass(frozen=True, eq=False)
class RaftStrip(Verdict):
    """One metre of raft. The reactions of its `response` are negative: the walls push down."""

    response: statics.Response
    design: members.Design
    checks: Checks
    bond: Annotated[Check | None, "that of straight bars: see `anchorage`"] = None
    structure: Annotated[Raft | None, "its sizes and bars"] = None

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
    net_pressure: _Net,
    spans: _Spans,
    thickness: q.Thickness,
    limits: rules.Limits,
    cover: q.Cover = 40 * mm,
) -> RaftStrip:
    """The bars of a slab continuous under parallel walls, and its `check`.

    >>> from handbook.concrete import rules
    >>> from handbook.structures import rafts
    >>> from handbook.units import MPa, kPa
    >>> limits = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> rafts.strip(net_pressure=50 * kPa, spans=[4, 4], thickness=0.5, limits=limits).passes
    True
    """
    moments = _solve(spans, net_pressure)[1]
    bars = members.slab(thickness=thickness, moment=moments, limits=limits, cover=cover)
    raft = Raft(spans=spans, **asdict(strips.describe(bars)))
    return check(raft, net_pressure=net_pressure, limits=limits)


design = strip


@q.calculation
def check(structure: Raft, *, net_pressure: _Net, limits: rules.Limits) -> RaftStrip:
    """A raft pushed up evenly by `net_pressure`.

    The walls stay level and give no fixity. Compare the reactions with their real loads: if the
    two differ much, the pressure cannot be even. A wall that would have to pull the raft up, as
    beside a very short span, fails "Pull on a wall".

    >>> from handbook.concrete import rules
    >>> from handbook.structures import rafts
    >>> from handbook.units import MPa, cm, kPa
    >>> limits = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> raft = rafts.Raft(spans=[4, 4], thickness=0.5, steel=25 * cm**2)
    >>> rafts.check(raft, net_pressure=50 * kPa, limits=limits).governing.name
    'Top bars'
    """
    response, moments = _solve(structure.spans, net_pressure)
    bars = strips.bend(structure, moments, limits)
    force = max(response.greatest("shear").value, -response.least("shear").value)
    shear = strips.check_shear(bars, force, limits)
    bond = anchorage.check_bond([(bars, force)], limits)
    pull = Check("Pull on a wall", max(0.0, *response.reactions), 0.0, kind="line load")
    left_out = [
        "the pressure on the ground, settlement and uplift",
        "an uneven pressure, if the walls' loads differ from the reactions",
        anchorage.left_out(bond),
        "punching under columns",
        "cracks",
    ]
    spaced = strips.check_spacing(structure, moments)
    checks = Checks("Raft", [*bars.checks, *spaced, shear, pull], left_out)
    return RaftStrip(response, bars, checks, bond, structure)


def _solve(spans: Sequence[float], pressure: float) -> tuple[statics.Response, list[float]]:
    """With the extreme moments, less any that is only round-off."""
    response = statics.Beam(spans=spans).solve([statics.Uniform(-pressure)])
    moments = [response.least("moment").value, response.greatest("moment").value]
    return response, [moment for moment in moments if abs(moment) > 1e-9 * abs(moments[0])]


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
