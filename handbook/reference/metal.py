"""Rolled sections, round bars and flats (Magny 1914, tables 4 to 9)."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, ClassVar

from handbook import quantities as q
from handbook.display import Result, rounded
from handbook.reference._lookup import Entry, Name, find
from handbook.reference.materials import material
from handbook.units import cm, kgf, mm

_FLAT_IRON = 7788 * kgf  # not stated: the unit weight that the cells of table 6 imply


class RolledSection(Entry):
    """An angle, tee, I-beam or channel from the catalogue that Magny quotes."""

    _SHOWN: ClassVar[Mapping[str, str]] = {
        "thickness": "mm",
        "weight": "line load",
        "modulus": "section modulus",
    }

    @property
    def thickness(self) -> float:
        """Of the web, or of an angle's legs (m)."""
        return self._range("thickness (mm)", mm).low

    @property
    def weight(self) -> float:
        """Per metre (N/m)."""
        return self._range("weight (kg/m)", kgf).low

    @property
    def modulus(self) -> float:
        """The section modulus (m³): the catalogue's, unless its geometry gives over 5 % less."""
        listed = self._range("modulus (cm³)", cm**3).low
        entry = self._erratum("modulus (cm³)")
        if entry and entry.value and not entry.reproduced:
            return min(listed, float(entry.value) * cm**3)
        return listed

    def safe_load(
        self, *, span: q.Span, stress: Annotated[q.Strength, "allowed in the metal"]
    ) -> q.Force:
        """The total uniform load, own weight included, that bends a simple span to `stress`.

        As in the catalogue, deflection and sideways buckling are not checked.
        """
        moment = self.modulus * stress
        return 8 * moment / span


@dataclass(frozen=True)
class Bar(Result):
    """Round bars of one diameter, taken together."""

    diameter: Annotated[q.Clearance, "of a bar"]
    count: Annotated[q.Count, q.within(1, 1_000_000), "of bars"]
    area: Annotated[q.Area, "Area"]
    weight: Annotated[q.LineLoad, "Weight"]

    def _headline(self) -> str:
        return f"Round bars: {self.count} of {rounded(self.diameter / mm)} mm."


@q.calculation
def rolled_section(name: Name) -> RolledSection:
    """A profile such as "I 200 x 90 steel", "cornière 50 x 50 fer" or "channel 80 x 40".

    >>> from handbook import reference
    >>> reference.rolled_section("I 200 x 90 steel").french
    'poutrelle 200 × 90 acier'
    """
    return RolledSection(*find("rolled_section", name))


@q.calculation
def bar(
    diameter: Annotated[q.Clearance, "of a bar"],
    *,
    count: Annotated[q.Count, q.within(1, 1_000_000), "of bars"] = 1,
) -> Bar:
    """Round bars of any diameter, at the 7,800 kg/m³ of table 5.

    >>> from handbook import reference
    >>> from handbook.units import cm, mm
    >>> round(reference.bar(20 * mm, count=4).area / cm**2, 2)
    12.57
    """
    area = count * math.pi * diameter**2 / 4
    return Bar(diameter, count, area, area * material("iron").unit_weight.low)


@q.calculation
def flat_weight(
    *, width: Annotated[q.Clearance, "of a bar"], thickness: Annotated[q.Clearance, "of a bar"]
) -> q.LineLoad:
    """The weight of flat iron, as used for stirrups, at the 7,788 kg/m³ of table 6."""
    return width * thickness * _FLAT_IRON
