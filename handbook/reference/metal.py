"""Rolled sections, round bars and flats (Magny 1914, tables 4 to 9)."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import ClassVar

from handbook import _inputs
from handbook.display import Result, Row, rounded
from handbook.reference._lookup import Entry, find
from handbook.reference.materials import material
from handbook.units import cm, kgf, mm

_BAR_SIZE = _inputs.Usual("m", high=0.5, meant_if_high="mm")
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

    def safe_load(self, *, span: float, stress: float) -> float:
        """The total uniform load (N), own weight included, that bends a simple span to `stress`.

        As in the catalogue, deflection and sideways buckling are not checked.
        """
        moment = self.modulus * _inputs.positive("stress", stress, _inputs.STRENGTH)
        return 8 * moment / _inputs.positive("span", span, _inputs.SPAN)


@dataclass(frozen=True)
class Bar(Result):
    """`count` round bars of one `diameter` (m): their total `area` (m²) and `weight` (N/m)."""

    diameter: float
    count: int
    area: float
    weight: float

    def _headline(self) -> str:
        return f"Round bars: {self.count} of {rounded(self.diameter / mm)} mm."

    def _rows(self) -> Iterator[Row]:
        yield "Area", self.area, "area"
        yield "Weight", self.weight, "line load"


def rolled_section(name: str) -> RolledSection:
    """A profile such as "I 200 x 90 steel", "cornière 50 x 50 fer" or "channel 80 x 40"."""
    return RolledSection(*find("rolled_section", name))


def bar(diameter: float, *, count: int = 1) -> Bar:
    """Round bars of any diameter, at the 7,800 kg/m³ of table 5."""
    diameter = _inputs.positive("diameter", diameter, _BAR_SIZE)
    count = _inputs.count("count", count, 1, 1_000_000)
    area = count * math.pi * diameter**2 / 4
    return Bar(diameter, count, area, area * material("iron").unit_weight.low)


def flat_weight(*, width: float, thickness: float) -> float:
    """The weight (N/m) of flat iron, as used for stirrups, at the 7,788 kg/m³ of table 6."""
    width = _inputs.positive("width", width, _BAR_SIZE)
    return width * _inputs.positive("thickness", thickness, _BAR_SIZE) * _FLAT_IRON
