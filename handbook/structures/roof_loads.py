"""Snow, wind and coverings on roofs (Magny 1914, part V, ch. III, after the circular of 1903)."""

import math
from typing import Annotated

import numpy as np

from handbook import _inputs, printed, quantities as q
from handbook.reference import Range
from handbook.units import cm, deg, kgf

__all__ = ["covering", "exposed_wind", "snow_load", "wind_pressure"]

WIND = 150 * kgf  # Pa, on a surface square to the wind
SNOW = 60 * kgf  # Pa of plan, for a depth of 30 cm
DIP = 10 * deg  # of the wind, below the horizontal

SnowDepth = Annotated[q.Length, "of the snow", q.ZERO_OR_MORE, q.at_most(10, "m", "cm")]
_Pitch = Annotated[q.Angle, "negative on the lee side", q.within(-math.pi / 2, math.pi / 2)]
_TABLE = "the range of table 60, in m"


@q.calculation
def wind_pressure(
    pitch: _Pitch, *, wind: q.Wind = WIND
) -> Annotated[q.Pressure, "square to the surface"]:
    """wind × sin²(pitch + 10°), square to a surface, for each square metre of it (Pa).

    `pitch` is negative on the lee side, which the rule shelters entirely beyond 10°. The rule has
    no suction, so it is unsafe for a light roof.
    """
    return wind * max(0.0, math.sin(pitch + DIP)) ** 2


@q.calculation
def snow_load(pitch: _Pitch, *, depth: SnowDepth = 30 * cm) -> Annotated[q.Pressure, "on plan"]:
    """On a square metre of plan (Pa). Magny lets snow slide off a `pitch` steeper than 45°."""
    return SNOW * depth / (30 * cm) if abs(pitch) <= math.pi / 4 + 1e-9 else 0.0


@q.calculation
def exposed_wind(
    *,
    height: Annotated[q.Length, "of the structure", q.within(3, 50, _TABLE)],
    length: Annotated[q.Length, "of the structure", q.within(1.5, 60, _TABLE)],
) -> Annotated[q.Pressure, "the mean"]:
    """The mean pressure (Pa) of a hurricane on a whole structure, interpolated in table 60.

    Magny allows two thirds of it for design.
    """
    item = printed.load("magny", "table-60")
    rows: dict[float, dict[float, float]] = {}
    for cell, row, column in item.grid():
        rows.setdefault(float(row), {})[float(column)] = item.corrected(cell)
    heights = sorted(rows)
    along = [np.interp(length, list(rows[h]), list(rows[h].values())) for h in heights]
    return float(np.interp(height, heights, along)) * kgf


@q.calculation
def covering(name: Annotated[str, "in English or French"]) -> Range:
    """The weight (Pa of sloping surface) of a covering in table 61."""
    item = printed.load("magny", "table-61")
    cells: dict[str, str] = {}
    for cell, row, _ in item.grid():
        cells |= dict.fromkeys(row.removesuffix(")").split(" ("), cell)
    low, high = item.cells[cells[_inputs.choice("name", name, cells)]].text.split(" to ")
    return Range(float(low) * kgf, float(high) * kgf)
