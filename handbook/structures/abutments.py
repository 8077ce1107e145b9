"""The stability of one metre of an arch's abutment or pier (Magny 1914, part VI, ch. III).

x runs along the base from its left edge, and the block is rigid.
"""

import math
from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass
from typing import Annotated

from handbook import InputError, _inputs, quantities as q
from handbook.checks import Check, Checks
from handbook.display import Result, Row, in_both, quantity
from handbook.statics import Point, base_pressure

__all__ = ["Stability", "stability"]

_NOT_CHECKED = (
    "any margin against overturning or sliding",
    "settlement, scour and deep slips",
    "the strength of the block itself",
)
_Level = Annotated[q.Length, "above the base", q.ZERO_OR_MORE]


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
        friction: Annotated[q.Friction, q.ZERO_OR_MORE, "that the ground allows"],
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
    loads: Annotated[Iterable[Point] | Point, "vertical, on one metre"],
    thrust: Annotated[q.LineLoad, "to the right", q.SIGNED],
    thrust_height: _Level,
    back_height: _Level = 0.0,
    back_pressure: Annotated[
        q.Pressure, "the most that the soil behind gives", q.ZERO_OR_MORE
    ] = 0.0,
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
