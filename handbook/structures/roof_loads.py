"""Snow, wind and coverings on roofs (Magny 1914, part V, ch. III, after the circular of 1903)."""

import math

import numpy as np

from handbook import _inputs, printed
from handbook.reference import Range
from handbook.units import cm, deg, kgf

__all__ = ["covering", "exposed_wind", "snow_load", "wind_pressure"]

WIND = 150 * kgf  # Pa, on a surface square to the wind
SNOW = 60 * kgf  # Pa of plan, for a depth of 30 cm
DIP = 10 * deg  # of the wind, below the horizontal


def wind_pressure(pitch: float, *, wind: float = WIND) -> float:
    """wind × sin²(pitch + 10°), square to a surface, for each square metre of it (Pa).

    `pitch` is negative on the lee side, which the rule shelters entirely beyond 10°. The rule has
    no suction, so it is unsafe for a light roof.
    """
    pitch = _inputs.angle("pitch", pitch, -math.pi / 2, math.pi / 2)
    return _inputs.non_negative("wind", wind) * max(0.0, math.sin(pitch + DIP)) ** 2


def snow_load(pitch: float, *, depth: float = 30 * cm) -> float:
    """On a square metre of plan (Pa). Magny lets snow slide off a `pitch` steeper than 45°."""
    pitch = _inputs.angle("pitch", pitch, -math.pi / 2, math.pi / 2)
    depth = _inputs.non_negative("depth", depth, _inputs.Usual("m", high=10, meant_if_high="cm"))
    return SNOW * depth / (30 * cm) if abs(pitch) <= math.pi / 4 + 1e-9 else 0.0


def exposed_wind(*, height: float, length: float) -> float:
    """The mean pressure (Pa) of a hurricane on a whole structure, interpolated in table 60.

    Magny allows two thirds of it for design.
    """
    height = _inputs.between("height", height, 3, 50, "the range of table 60, in m")
    length = _inputs.between("length", length, 1.5, 60, "the range of table 60, in m")
    item = printed.load("magny", "table-60")
    rows: dict[float, dict[float, float]] = {}
    for cell, row, column in item.grid():
        rows.setdefault(float(row), {})[float(column)] = item.corrected(cell)
    heights = sorted(rows)
    along = [np.interp(length, list(rows[h]), list(rows[h].values())) for h in heights]
    return float(np.interp(height, heights, along)) * kgf


def covering(name: str) -> Range:
    """The weight (Pa of sloping surface) of a covering in table 61, named in English or French."""
    item = printed.load("magny", "table-61")
    cells: dict[str, str] = {}
    for cell, row, _ in item.grid():
        cells |= dict.fromkeys(row.removesuffix(")").split(" ("), cell)
    low, high = item.cells[cells[_inputs.choice("name", name, cells)]].text.split(" to ")
    return Range(float(low) * kgf, float(high) * kgf)
