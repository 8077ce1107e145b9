"""A box-shaped hull or caisson, upright in still water (Magny 1914, part VIII, ch. III)."""

import math
from dataclasses import dataclass, field
from typing import Annotated

from handbook import InputError, quantities as q
from handbook.checks import Check, Checks, Verdict
from handbook.display import Row
from handbook.reference import SEA_WATER

__all__ = ["Flotation", "Hull", "box", "check", "design"]

_Side = Annotated[q.Length, "of the box, in plan"]
_Height = Annotated[q.Length, "of the box"]
_Centre = Annotated[q.Length, "above the bottom"]
_Weight = Annotated[q.Force, "with its ballast"]
_Water = Annotated[q.UnitWeight, "of the water"]


@dataclass(frozen=True, kw_only=True)
class Hull(q.Given):
    """A box with solid ballast: loose water is less stable."""

    length: _Side
    width: _Side
    height: _Height
    weight: _Weight
    centre_of_gravity: _Centre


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
    structure: Annotated[Hull | None, "its sizes and weight"] = field(default=None, compare=False)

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
    weight: _Weight,
    centre_of_gravity: _Centre,
    water_unit_weight: _Water = SEA_WATER,
) -> Flotation:
    """The `check` of a `Hull`, in one call.

    >>> from handbook.structures import flotation
    >>> from handbook.units import MN
    >>> flotation.box(length=20, width=8, height=7, weight=4 * MN, centre_of_gravity=3).headline
    'It floats upright.'
    """
    hull = Hull(
        length=length,
        width=width,
        height=height,
        weight=weight,
        centre_of_gravity=centre_of_gravity,
    )
    return check(hull, water_unit_weight=water_unit_weight)


@q.calculation
def check(structure: Hull, *, water_unit_weight: _Water = SEA_WATER) -> Flotation:
    """Whether it floats upright. It rolls across its shorter side.

    >>> from handbook.structures import flotation
    >>> hull = flotation.Hull(length=20, width=6, height=7, weight=4e6, centre_of_gravity=3)
    >>> flotation.check(hull).headline
    'It floats, but heels over.'
    """
    length, width, height = structure.length, structure.width, structure.height
    beam, per_metre = min(length, width), water_unit_weight * length * width
    draught = min(structure.weight / per_metre, height)
    reserve = per_metre * height - structure.weight
    metacentre = draught / 2 + (beam**2 / (12 * draught) if reserve > 0 else 0.0)
    centre = structure.centre_of_gravity
    return Flotation(beam, height, draught, reserve, centre, metacentre, structure)


@q.calculation
def design(
    *,
    length: _Side,
    height: _Height,
    weight: _Weight,
    centre_of_gravity: _Centre,
    water_unit_weight: _Water = SEA_WATER,
) -> Flotation:
    """The narrowest hull, in steps of 10 cm, that floats upright. It has nothing to spare.

    >>> from handbook.structures import flotation
    >>> flotation.design(length=20, height=7, weight=4e6, centre_of_gravity=3.6).structure.width
    8.4
    """
    rest = {"height": height, "weight": weight, "centre_of_gravity": centre_of_gravity}
    for decimetres in range(1, math.floor(10 * length) + 1):
        hull = Hull(length=length, width=decimetres / 10, **rest)
        if found := check(hull, water_unit_weight=water_unit_weight):
            return found
    raise InputError(f"length = {length:g}: no narrower hull floats upright. Make it longer.")
