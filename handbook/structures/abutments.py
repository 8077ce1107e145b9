"""The stability of one metre of an arch's abutment or pier (Magny 1914, part VI, ch. III).

x runs along the base from its left edge, and the block is rigid.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import Annotated

from handbook import InputError, _inputs, quantities as q
from handbook.checks import Check, Checks, Verdict
from handbook.display import Result, Row, in_both, quantity
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import Point, base_pressure

__all__ = ["Abutment", "AbutmentCheck", "Stability", "check", "design", "stability"]

_STEP = 0.05
_NOT_CHECKED = (
    "any margin against overturning or sliding",
    "settlement, scour and deep slips",
    "the strength of the block itself",
)
_Level = Annotated[q.Length, "above the base", q.ZERO_OR_MORE]
_Friction = Annotated[q.Friction, q.ZERO_OR_MORE, "that the ground allows"]
_Loads = Annotated[Iterable[Point] | Point, "vertical, on one metre"]
_Soil = Annotated[q.Pressure, "the most that the soil behind gives", q.ZERO_OR_MORE]
_Thrusts = Annotated[
    Sequence[Annotated[q.LineLoad, q.SIGNED]], "to the right: one, or each in turn"
]


@dataclass(frozen=True)
class Stability(Result):
    """The ground's answer to one metre of block.

    If the block `overturns`, `contact` is 0 and the pressure at the edge that it turns on infinite.
    """

    base: Annotated[q.Length, "from edge to edge"]
    weight: Annotated[q.LineLoad, "Vertical load"]
    resultant: Annotated[q.Position, "Resultant, from the left edge"]
    back_force: Annotated[q.LineLoad, "Soil behind"]
    friction_force: Annotated[q.LineLoad, "under the base"]
    pressures: Annotated[tuple[q.Stress, q.Stress], "at the left and right edges"]
    contact: Annotated[q.Length, "the length still bearing"]
    _: KW_ONLY
    thrust_height: _Level = 0.0
    back_height: _Level = 0.0

    @property
    def overturns(self) -> bool:
        return not self.contact

    @property
    def friction_needed(self) -> Annotated[q.Ratio, "Friction needed"]:
        """The least coefficient of friction that stops the block sliding."""
        return abs(self.friction_force) / self.weight

    def check(
        self,
        *,
        allowable_pressure: q.Bearing,
        friction: _Friction,
    ) -> Checks:
        """Against the pressure (Pa) and the coefficient of friction that the ground allows."""
        offset = abs(self.resultant - self.base / 2)
        found = [
            Check("Resultant off centre", offset, self.base / 2, kind="length"),
            Check("Bearing", max(self.pressures), allowable_pressure, kind="stress"),
            Check("Sliding", self.friction_needed, friction),
        ]
        dug = ["the loss of the soil behind, on which it leans"] * bool(self.back_force)
        return Checks("Stability", found, [*_NOT_CHECKED, *dug])

    def _unchecked(self) -> list[str]:
        return ["bearing and sliding, which `check` adds", *_NOT_CHECKED[1:]]

    def _headline(self) -> str:
        if self.overturns:
            return "The resultant falls outside the base: the block overturns."
        if self.contact < self.base:
            return f"One edge lifts: {quantity(self.contact, 'm', digits=3)} of the base bears."
        return "The whole base bears."

    def _rows(self) -> list[Row]:
        return [
            ("Pressure at the left edge", self.pressures[0], "stress"),
            ("Pressure at the right edge", self.pressures[1], "stress"),
        ]


@q.calculation
def stability(
    *,
    base: Annotated[q.Extent, "from edge to edge"],
    loads: _Loads,
    thrust: Annotated[q.LineLoad, "to the right", q.SIGNED],
    thrust_height: _Level,
    back_height: _Level = 0.0,
    back_pressure: _Soil = 0.0,
) -> Stability:
    """A block under vertical `loads` and a `thrust` to the right (N/m), `thrust_height` above its
    `base` (m). For a pier, give the difference of the two thrusts.

    As in the book, soil on the right resists first, with an even pressure of up to `back_pressure`
    (Pa) over the lowest `back_height` (m), and friction takes the rest.

    >>> from handbook.statics import Point
    >>> from handbook.structures import abutments
    >>> from handbook.units import kN, kPa
    >>> weight = Point(1.5, 400 * kN)
    >>> block = abutments.stability(base=4, loads=weight, thrust=150 * kN, thrust_height=2)
    >>> block.check(allowable_pressure=200 * kPa, friction=0.5).passes
    True
    """
    loads = _inputs.list_of("loads", loads, Point)
    weight = sum(load.force for load in loads)
    if weight <= 0:
        raise InputError(
            f"loads add up to {in_both(weight, 'line load')}: expected a downward total."
        )
    back = min(max(thrust, 0), back_height * back_pressure)
    turning = thrust * thrust_height - back * back_height / 2
    resultant = (sum(load.force * load.x for load in loads) + turning) / weight

    offset = resultant - base / 2
    contact, pressures = 0.0, (math.inf, 0.0) if offset < 0 else (0.0, math.inf)
    if abs(offset) < base / 2 * (1 - 1e-6):
        ground = base_pressure.rectangle(
            side_along_eccentricity=base,
            side_across_eccentricity=1.0,
            axial=weight,
            moment=weight * offset,
        )
        left, right = ground.at([-base / 2, base / 2]).tolist()
        contact, pressures = ground.contact_length, (left, right)
    levels = {"thrust_height": thrust_height, "back_height": back_height}
    return Stability(base, weight, resultant, back, thrust - back, pressures, contact, **levels)


@dataclass(frozen=True, kw_only=True)
class Abutment(q.Given):
    """One metre of block, with upright faces. The arch bears on its front, which is on the left."""

    base: Annotated[q.Extent, "from edge to edge"]
    front: Annotated[q.Extent, "its height there"]
    back: Annotated[q.Extent, "its height there, all against the soil"]
    unit_weight: q.UnitWeight = CONCRETE_WEIGHT

    @property
    def weight(self) -> Point:
        heights = self.front + self.back
        centre = self.base * (heights + self.back) / (3 * heights)
        return Point(centre, self.unit_weight * self.base * heights / 2)


@dataclass(frozen=True, eq=False)
class AbutmentCheck(Verdict):
    """The worst of each check, and the `stability` under the thrust that governs."""

    structure: Abutment
    stability: Stability
    checks: Checks
    widened: Annotated[q.Length, "what `design` added to the base"] = 0.0

    def _headline(self) -> str:
        change = f" The base was widened by {self.widened:g} m." * bool(self.widened)
        return super()._headline() + change

    def _rows(self) -> list[Row]:
        return [("Base", self.structure.base, "length"), *self.stability.table_rows()]


@q.calculation
def check(
    abutment: Abutment,
    *,
    loads: _Loads,
    thrust: _Thrusts,
    thrust_height: _Level,
    allowable_pressure: q.Bearing,
    friction: _Friction,
    back_pressure: _Soil = 0.0,
) -> AbutmentCheck:
    """The `stability` of a block under its own weight too, for each `thrust`.

    Give the arch's least thrust as well as its greatest: the block may then lean on its front edge.

    >>> from handbook.statics import Point
    >>> from handbook.structures import abutments
    >>> from handbook.units import kN, kPa
    >>> block = abutments.Abutment(base=3, front=3, back=2)
    >>> arch = dict(loads=Point(0.5, 100 * kN), thrust=[120 * kN, 160 * kN], thrust_height=2)
    >>> ground = dict(allowable_pressure=200 * kPa, friction=0.5)
    >>> abutments.check(block, **arch, **ground).governing.name
    'Bearing'
    """
    if not thrust:
        raise InputError("thrust is empty: expected one or more.")
    weights = [*_inputs.list_of("loads", loads, Point), abutment.weight]
    place = {"base": abutment.base, "thrust_height": thrust_height, "back_height": abutment.back}
    states = [
        stability(**place, loads=weights, thrust=push, back_pressure=back_pressure)
        for push in thrust
    ]
    each = [s.check(allowable_pressure=allowable_pressure, friction=friction) for s in states]
    names = [f"thrust of {quantity(push, 'line load')}" for push in thrust]
    worst = [
        max((replace(c, case=n) for c, n in zip(alike, names, strict=True)), key=_used)
        for alike in zip(*each, strict=True)
    ]
    checks = Checks("The abutment", worst, [way for found in each for way in found.not_checked])
    return AbutmentCheck(abutment, states[each.index(max(each, key=_used))], checks)


@q.calculation
def design(
    abutment: Abutment,
    *,
    loads: _Loads,
    thrust: _Thrusts,
    thrust_height: _Level,
    allowable_pressure: q.Bearing,
    friction: _Friction,
    back_pressure: _Soil = 0.0,
) -> AbutmentCheck:
    """The least base that passes `check`, from the `abutment`'s own upward by 5 cm.

    It grows behind, to five times its size at most, and then fails.

    >>> from handbook.statics import Point
    >>> from handbook.structures import abutments
    >>> from handbook.units import kN, kPa
    >>> block = abutments.Abutment(base=3, front=3, back=2)
    >>> arch = dict(loads=Point(0.5, 100 * kN), thrust=[120 * kN, 160 * kN], thrust_height=2)
    >>> ground = dict(allowable_pressure=200 * kPa, friction=0.5)
    >>> abutments.design(block, **arch, **ground).structure.base
    3.6
    """
    given = {"thrust_height": thrust_height, "back_pressure": back_pressure}
    given |= {"allowable_pressure": allowable_pressure, "friction": friction}
    for step in range(math.ceil(4 * abutment.base / _STEP) + 1):
        wider = replace(abutment, base=round(abutment.base + step * _STEP, 9))
        if found := check(wider, loads=loads, thrust=thrust, **given):
            break
    return replace(found, widened=step * _STEP)


def _used(found: Verdict) -> float:
    return found.utilisation
