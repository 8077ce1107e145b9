"""A box-shaped hull or caisson, upright in still water (Magny 1914, part VIII, ch. III)."""

import math
from dataclasses import dataclass
from typing import Annotated

from handbook import quantities as q
from handbook.checks import Check, Checks, Verdict
from handbook.display import Row
from handbook.reference import SEA_WATER

__all__ = ["Flotation", "box"]

_Side = Annotated[q.Length, "of the box, in plan"]
_Height = Annotated[q.Length, "of the box"]
_Centre = Annotated[q.Length, "above the bottom"]


@dataclass(frozen=True)
class Flotation(Verdict):
    """It passes if it floats upright.

    A box that has sunk has its height for `draught`, a negative `reserve`, and its `metacentre`
    at its centre of buoyancy.
    """

    width: _Side
    height: _Height
    draught: Annotated[q.Length, "of the bottom, below the water"]
    reserve: Annotated[q.Force, "the further weight that would sink it"]
    centre_of_gravity: _Centre
    metacentre: Annotated[q.Length, "above the bottom"]

    @property
    def floats(self) -> bool:
        return self.reserve > 0

    @property
    def metacentric_height(self) -> float:
        """Positive if the box rights itself after a small tilt."""
        return self.metacentre - self.centre_of_gravity

    @property
    def checks(self) -> Checks:
        draught = self.draught if self.floats else math.inf
        # With its metacentre exactly at its centre of gravity, nothing rights it.
        centre = self.centre_of_gravity if self.metacentric_height else math.inf
        found = [
            Check("Sinking", draught, self.height, kind="length"),
            Check("Heeling", centre, self.metacentre, kind="length"),
        ]
        left_out = ["large angles of heel", "waves and towing", "loose water or ballast"]
        return Checks("Flotation", found, [*left_out, "the hull's strength"])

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


@q.calculation
def box(
    *,
    length: _Side,
    width: _Side,
    height: _Height,
    weight: Annotated[q.Force, "with its ballast"],
    centre_of_gravity: _Centre,
    water_unit_weight: Annotated[q.UnitWeight, "of the water"] = SEA_WATER,
) -> Flotation:
    """It rolls across its shorter side. Ballast must be solid: loose water is less stable.

    >>> from handbook.structures import flotation
    >>> from handbook.units import MN
    >>> flotation.box(length=20, width=8, height=7, weight=4 * MN, centre_of_gravity=3).headline
    'It floats upright.'
    """
    beam, per_metre = min(length, width), water_unit_weight * length * width
    draught, reserve = min(weight / per_metre, height), per_metre * height - weight
    swing = beam**2 / (12 * draught) if reserve > 0 else 0.0
    return Flotation(beam, height, draught, reserve, centre_of_gravity, draught / 2 + swing)
