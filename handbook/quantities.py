"""The vocabulary of annotations: `load: Annotated[q.Force, "brought by the column"]`.

To mypy each alias is a plain float. An argument must be greater than zero unless its alias or a
modifier says otherwise, and one far from its usual size is warned of as a slip of units. The
fields of a result are never checked; one whose words start with a capital is a row of its table.
"""

import math
from collections.abc import Collection
from typing import Annotated, Any

from handbook._inputs import Usual
from handbook.contract import Declared, Given, calculation
from handbook.declarations import Quantity

__all__ = ["Declared", "Given", "Quantity", "calculation"]

POSITIVE = Quantity(low=0, above=True)
ZERO_OR_MORE = Quantity(low=0, above=False)
SIGNED = Quantity(low=-math.inf, above=False)
OR_INFINITE = Quantity(infinite=True)
ANY_SIZE = Quantity(usual=None)


def within(
    low: float, high: float = math.inf, why: str = "", *, strictly: bool = False
) -> Quantity:
    """From `low` to `high`. A refusal gives `why`."""
    return Quantity(low=low, high=high, why=why, above=strictly, below=strictly)


def up_to(high: float, why: str = "") -> Quantity:
    """At most `high`, with the lower bound as it was."""
    return Quantity(high=high, why=why, below=False)


def one_of(options: Collection[Any]) -> Quantity:
    """For text, or a whole number."""
    return Quantity(options=options)


def at_most(high: float, unit: str, meant: str = "") -> Quantity:
    """Warn above `high`, in `unit`, that the number was probably in the unit `meant`."""
    return Quantity(usual=Usual(unit, high=high, meant_if_high=meant))


def at_least(low: float, unit: str, meant: str) -> Quantity:
    """Warn below `low`, in `unit`, that the number was probably in the unit `meant`."""
    return Quantity(usual=Usual(unit, low=low, meant_if_low=meant))


# Kinds. Each needs words where it is used.
Number = Annotated[float, Quantity("")]
Ratio = Annotated[Number, POSITIVE]
Share = Annotated[Number, within(0, 1, "a share")]
Percentage = Annotated[Share, Quantity("%")]
Count = Annotated[int, Quantity(""), within(1, 10_000)]
Angle = Annotated[float, Quantity("angle"), within(-2 * math.pi, 2 * math.pi)]
Length = Annotated[float, Quantity("length"), POSITIVE, at_most(400, "m", "mm")]
Position = Annotated[Length, SIGNED, at_most(10_000, "m", "mm")]
Extent = Annotated[Length, at_most(60, "m", "cm")]
Size = Annotated[float, Quantity("size"), POSITIVE, at_most(12, "m", "cm")]
Clearance = Annotated[Size, at_most(0.5, "m", "mm")]
Area = Annotated[float, Quantity("area"), POSITIVE, at_most(100, "m²", "cm²")]
SteelArea = Annotated[Area, at_most(0.5, "m²", "cm²")]
Surface = Annotated[float, Quantity("m²"), POSITIVE, at_most(1e6, "m²", "cm²")]
Volume = Annotated[float, Quantity("m³"), POSITIVE, at_most(1e6, "m³", "litre")]
SectionModulus = Annotated[float, Quantity("section modulus"), POSITIVE, at_most(100, "m³", "cm³")]
Inertia = Annotated[float, Quantity("inertia"), POSITIVE, at_most(1e4, "m⁴", "cm⁴")]
Force = Annotated[float, Quantity("force"), POSITIVE, at_most(1e11, "N")]
LineLoad = Annotated[float, Quantity("line load"), POSITIVE, at_most(1e10, "N/m")]
Pressure = Annotated[float, Quantity("pressure"), POSITIVE, at_most(1e9, "Pa")]
Moment = Annotated[float, Quantity("moment"), SIGNED, at_most(1e12, "N·m")]
Stress = Annotated[float, Quantity("stress"), SIGNED, at_most(1e11, "Pa")]
Strength = Annotated[Stress, POSITIVE, at_least(1e4, "Pa", "MPa")]
Days = Annotated[Ratio, Quantity("days")]
Mass = Annotated[Ratio, Quantity("kg")]
Price = Annotated[float, Quantity("francs"), ZERO_OR_MORE]

# Quantities that recur, with their words.
Span = Annotated[Length, "between the supports"]
Rise = Annotated[Length, "of the crown above the springings"]
Width = Annotated[Size, "of the section"]
Height = Annotated[Size, "of the section, overall"]
Depth = Annotated[Size, "from the compressed face to the bars"]
Thickness = Annotated[Size, "of the concrete"]
Cover = Annotated[Clearance, "of concrete over the bars"]
BarDiameter = Annotated[Size, at_most(0.1, "m", "mm"), "of a bar"]
Bending = Annotated[Moment, "positive if it sags"]
Axial = Annotated[Force, SIGNED, "along the member, positive in compression"]
Shear = Annotated[Force, SIGNED, "the force across the section"]
ModularRatio = Annotated[Ratio, "m, the modulus of steel over that of concrete"]
Modulus = Annotated[Stress, POSITIVE, at_least(1e8, "Pa", "MPa"), "Young's modulus"]
UnitWeight = Annotated[
    float, Quantity("unit weight"), POSITIVE, at_least(100, "N/m³", "kN/m³"), "of the material"
]
Bearing = Annotated[
    Stress, POSITIVE, at_least(1e3, "Pa", "kPa"), "the most that the ground may bear"
]
Friction = Annotated[Ratio, "the coefficient tan φ"]
Wind = Annotated[Pressure, ZERO_OR_MORE, "on a flat face square to it"]
