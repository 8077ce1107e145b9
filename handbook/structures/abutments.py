"""The stability of one metre of an arch's abutment or pier (Magny 1914, part VI, ch. III).

x runs along the base from its left edge, and the block is rigid.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from handbook import InputError, _inputs
from handbook.checks import Check, Checks
from handbook.display import Result, Row, in_both, quantity
from handbook.statics import Point, base_pressure

__all__ = ["Stability", "stability"]

_NOT_CHECKED = (
    "any margin against overturning or sliding",
    "settlement, scour and deep slips",
    "the strength of the block itself",
)


@dataclass(frozen=True)
class Stability(Result):
    """The ground's answer: an upward `weight` at `resultant` from the left edge of the `base`,
    the `back_force` of the soil behind, and the `friction_force` under the base (N/m).

    `pressures` are at the left and right edges, and `contact` is the length still bearing. If the
    block `overturns`, that is 0 and the pressure at the edge on which it turns is infinite.
    """

    base: float
    weight: float
    resultant: float
    back_force: float
    friction_force: float
    pressures: tuple[float, float]
    contact: float

    @property
    def overturns(self) -> bool:
        return not self.contact

    @property
    def friction_needed(self) -> float:
        """The least coefficient of friction that stops the block sliding."""
        return abs(self.friction_force) / self.weight

    def check(self, *, allowable_pressure: float, friction: float) -> Checks:
        """Against the pressure (Pa) and the coefficient of friction that the ground allows."""
        allowable_pressure = _inputs.positive(
            "allowable_pressure", allowable_pressure, _inputs.BEARING
        )
        offset = abs(self.resultant - self.base / 2)
        found = [
            Check("Resultant off centre", offset, self.base / 2, kind="length"),
            Check("Bearing", max(self.pressures), allowable_pressure, kind="stress"),
            Check("Sliding", self.friction_needed, _inputs.non_negative("friction", friction)),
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
            ("Vertical load", self.weight, "line load"),
            ("Resultant, from the left edge", self.resultant, "length"),
            ("Soil behind", self.back_force, "line load"),
            ("Friction needed", self.friction_needed, ""),
            ("Pressure at the left edge", self.pressures[0], "stress"),
            ("Pressure at the right edge", self.pressures[1], "stress"),
        ]


def stability(
    *,
    base: float,
    loads: Point | Iterable[Point],
    thrust: float,
    thrust_height: float,
    back_height: float = 0.0,
    back_pressure: float = 0.0,
) -> Stability:
    """A block under vertical `loads` and a `thrust` to the right (N/m), `thrust_height` above its
    `base` (m). For a pier, give the difference of the two thrusts.

    As in the book, soil on the right resists first, with an even pressure of up to `back_pressure`
    (Pa) over the lowest `back_height` (m), and friction takes the rest.
    """
    base = _inputs.positive("base", base, _inputs.STRUCTURE_SIZE)
    loads = _inputs.list_of("loads", loads, Point)
    weight = sum(load.force for load in loads)
    if weight <= 0:
        raise InputError(
            f"loads add up to {in_both(weight, 'line load')}: expected a downward total."
        )
    thrust = _inputs.number("thrust", thrust)
    back_height = _inputs.non_negative("back_height", back_height)
    back = min(max(thrust, 0), back_height * _inputs.non_negative("back_pressure", back_pressure))
    turning = thrust * _inputs.non_negative("thrust_height", thrust_height) - back * back_height / 2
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
    return Stability(base, weight, resultant, back, thrust - back, pressures, contact)
