"""A box-shaped hull or caisson, upright in still water (Magny 1914, part VIII, ch. III)."""

from dataclasses import dataclass

from handbook import _inputs
from handbook._inputs import SPAN, UNIT_WEIGHT
from handbook.display import Result, Row
from handbook.reference import SEA_WATER

__all__ = ["Flotation", "box"]


@dataclass(frozen=True)
class Flotation(Result):
    """Heights are from the bottom of the box. `reserve` is the further weight that would sink it.

    A box that has sunk has its height for `draught`, a negative `reserve`, and its `metacentre`
    at its centre of buoyancy.
    """

    width: float
    height: float
    draught: float
    reserve: float
    centre_of_gravity: float
    metacentre: float

    @property
    def floats(self) -> bool:
        return self.reserve > 0

    @property
    def metacentric_height(self) -> float:
        """Positive if the box rights itself after a small tilt."""
        return self.metacentre - self.centre_of_gravity

    def _unchecked(self) -> list[str]:
        return [
            "large angles of heel",
            "waves and towing",
            "loose water or ballast",
            "the hull's strength",
        ]

    def _headline(self) -> str:
        if not self.floats:
            return "It sinks."
        return "It floats upright." if self.metacentric_height > 0 else "It floats, but heels over."

    def _rows(self) -> list[Row]:
        if not self.floats:
            return [("Weight under water", -self.reserve, "force")]
        return [
            ("Draught", self.draught, "length"),
            ("Further load that sinks it", self.reserve, "force"),
            ("Metacentric height", self.metacentric_height, "length"),
        ]


def box(
    *,
    length: float,
    width: float,
    height: float,
    weight: float,
    centre_of_gravity: float,
    water_unit_weight: float = SEA_WATER,
) -> Flotation:
    """It rolls across its shorter side. Ballast must be solid: loose water is less stable."""
    sides = _inputs.positive("length", length, SPAN), _inputs.positive("width", width, SPAN)
    height, weight = _inputs.positive("height", height, SPAN), _inputs.positive("weight", weight)
    centre = _inputs.positive("centre_of_gravity", centre_of_gravity, SPAN)
    water = _inputs.positive("water_unit_weight", water_unit_weight, UNIT_WEIGHT)
    per_metre = water * sides[0] * sides[1]
    draught, reserve = min(weight / per_metre, height), per_metre * height - weight
    swing = min(sides) ** 2 / (12 * draught) if reserve > 0 else 0.0
    return Flotation(min(sides), height, draught, reserve, centre, draught / 2 + swing)
