"""The tests on concrete that Magny reports (1914, tables 27, 32 and 33), in SI units.

Errata are applied, and what is unreadable is left out.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from handbook import printed, quantities as q
from handbook._inputs import Array
from handbook.concrete import mixes
from handbook.units import kgf_cm2, litre, percent

__all__ = ["Trial", "candlot", "kirkaldy", "stuttgart"]


@dataclass(frozen=True)
class Trial(q.Declared):
    """A batch that was tested."""

    name: Annotated[str, "its row in the table"]
    batch: mixes.Batch
    strengths: Annotated[Mapping[str, float], "in crushing (Pa), by age"]
    volume: Annotated[q.Volume | None, "if it was measured"] = None


def kirkaldy() -> list[Trial]:
    """Table 27: one concrete with four doses of water, each read as a tenth of the figure given.

    >>> from handbook.concrete import mix_trials
    >>> len(mix_trials.kirkaldy())
    4
    """
    item = printed.load("magny", "table-27")
    sand, gravel = (_quartz(item.number(f"voids in the {x}") * percent) for x in ("sand", "gravel"))
    trials = []
    for row in item.rows:
        batch = mixes.Batch(
            cement=item.number("cement"),
            sand=item.number("sand"),
            gravel=item.number("gravel"),
            water=item.number(f"{row} / water (m³)") / 10,
            sand_kind=sand,
            gravel_kind=gravel,
        )
        trials.append(Trial(row, batch, _strengths(item, row, item.columns[1:])))
    return trials


def candlot() -> list[Trial]:
    """Table 32: the concretes whose water and volume survive.

    The stone is the stated multiple of the mortar, which also supplies the one volume that is lost.
    """
    item = printed.load("magny", "table-32")
    sand = _quartz(1 - item.number("weight of the sand") / mixes.SAND_DENSITY)
    kinds = {"pebbles": mixes.GRAVEL, "crushed": mixes.CRUSHED_STONE}
    trials = []
    for row in item.rows:
        if item.cells[f"{row} / concrete (m³)"].number is None:
            continue
        stone, ratio, cement = row.split(", ")
        mortar = item.corrected(f"pebbles, {ratio}, {cement} / mortar (m³)")
        batch = mixes.Batch(
            cement=float(cement),
            sand=1,
            gravel=float(ratio) * mortar,
            sand_kind=sand,
            water=item.number(f"{row} / water (litres)") * litre,
            gravel_kind=kinds[stone],
        )
        strengths = _strengths(item, row, item.columns[-4:])
        trials.append(Trial(row, batch, strengths, item.number(f"{row} / concrete (m³)")))
    return trials


def stuttgart() -> dict[str, tuple[Array, Array]]:
    """Table 33: (strain, stress in Pa) for each concrete, rising from tension to compression."""
    item = printed.load("magny", "table-33")
    points: dict[str, list[tuple[float, float]]] = {}
    for cell, row, column in item.grid():
        if column.startswith("strain, "):
            sign = -1 if row.startswith("tension") else 1
            strain, stress = item.number(cell) * 1e-6, item.corrected(f"{row} / stress")
            series = points.setdefault(column.removeprefix("strain, "), [])
            series.append((sign * strain, sign * stress * kgf_cm2))
    curves = {name: np.array(sorted(points[name])) for name in sorted(points)}
    return {name: (curve[:, 0], curve[:, 1]) for name, curve in curves.items()}


def _quartz(voids: float) -> mixes.Aggregate:
    return mixes.Aggregate(voids=voids, bulk_density=(1 - voids) * mixes.SAND_DENSITY)


def _strengths(item: printed.Item, row: str, ages: tuple[str, ...]) -> dict[str, float]:
    numbers = {age: item.cells[f"{row} / {age}"].number for age in ages}
    return {age: number * kgf_cm2 for age, number in numbers.items() if number is not None}
