"""Soils, stored goods and building materials (Magny 1914, tables 15 to 18)."""

from collections.abc import Mapping
from typing import ClassVar

from handbook import quantities as q
from handbook.reference._lookup import Entry, Name, Range, find
from handbook.units import cm, deg, kgf


class Material(Entry):
    """A row of table 18."""

    _SHOWN: ClassVar[Mapping[str, str]] = {"unit_weight": "unit weight"}

    @property
    def unit_weight(self) -> Range:
        """In N/m³."""
        return self._range("weight (kg/m³)", kgf)


class Soil(Material):
    """A row of table 15."""

    _SHOWN: ClassVar[Mapping[str, str]] = {**Material._SHOWN, "angle_of_repose": "angle"}

    @property
    def angle_of_repose(self) -> Range:
        """The slope at which it stands unsupported (rad)."""
        return self._range("angle (°)", deg)


class Bearing(Entry):
    """A row of table 16."""

    _SHOWN: ClassVar[Mapping[str, str]] = {"pressure": "stress", "friction_on_concrete": ""}

    @property
    def pressure(self) -> Range:
        """The safe pressure under a foundation (Pa). For rock it has no upper end."""
        return self._range("pressure (kgf/cm²)", kgf / cm**2)

    @property
    def friction_on_concrete(self) -> Range:
        """The coefficient against sliding."""
        return self._range("friction")


class Goods(Material):
    """A row of table 17. Goods that are stacked have only a unit weight."""

    _SHOWN: ClassVar[Mapping[str, str]] = {
        **Soil._SHOWN,
        "friction": "",
        "friction_on_concrete": "",
    }

    @property
    def angle_of_repose(self) -> float:
        """The slope of a heap (rad)."""
        return self._range("angle (°)", deg).low

    @property
    def friction(self) -> float:
        """The coefficient of the goods on themselves."""
        return self._range("friction").low

    @property
    def friction_on_concrete(self) -> float:
        """The coefficient on a concrete wall."""
        return self._range("friction on concrete").low


@q.calculation
def soil(name: Name) -> Soil:
    """The weight and natural slope of a soil, such as "damp sand" or "sable humide".

    >>> from handbook import reference
    >>> reference.soil("sable humide").name
    'damp sand'
    """
    return Soil(*find("soil", name))


@q.calculation
def bearing(name: Name) -> Bearing:
    """The safe pressure on a ground, such as "wet clay" or "roc", and its friction.

    >>> from handbook import reference
    >>> reference.bearing("wet clay").french
    'argile mouillée'
    """
    return Bearing(*find("bearing", name))


@q.calculation
def goods(name: Name) -> Goods:
    """The weight and friction of grain, coal or other stored goods, such as "wheat" or "blé".

    >>> from handbook import reference
    >>> reference.goods("blé").name
    'wheat'
    """
    return Goods(*find("goods", name))


@q.calculation
def material(name: Name) -> Material:
    """The weight of a building material, such as "oak" or "béton armé".

    >>> from handbook import reference
    >>> reference.material("oak").french
    'chêne'
    """
    return Material(*find("material", name))
