"""The voids in a blend of sands and gravels (Magny 1914, tables 21 and 22).

Magny gives measurements only. The estimate is a linear packing model, and is not his.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Annotated

from handbook import _inputs, printed, quantities as q
from handbook.concrete.terms import Voids
from handbook.units import mm, percent

__all__ = ["Grains", "blend_voids", "kirkaldy_blends", "single_sizes"]


@dataclass(frozen=True, kw_only=True)
class Grains(q.Given):
    """So many parts of one size of sand or gravel."""

    size: Annotated[q.Size, q.at_most(0.2, "m", "mm"), "of a grain"]
    voids: Voids
    parts: Annotated[q.Number, q.ZERO_OR_MORE, "by loose volume"] = 1.0

    def times(self, factor: Annotated[q.Number, q.ZERO_OR_MORE, "on the parts"]) -> "Grains":
        """The same grains, with `factor` times the parts."""
        return replace(self, parts=self.parts * factor)


@q.calculation
def blend_voids(
    grains: Iterable[Grains],
    *,
    ideal: Annotated[bool, "whether unlike sizes leave each other undisturbed"] = False,
) -> q.Share:
    """The share of voids in a blend. It is from 1 point over to 4 under those of table 22.

    Each size in turn is taken as the skeleton, and the bulkiest result governs. With r the ratio
    of two sizes, finer grains add √r of their loose volume, and coarser ones their solids and
    1 − (1 − r)^1.5 of their voids. If `ideal`, r is 0 for unlike sizes, which gives a lower bound.

    >>> from handbook.concrete import grading
    >>> from handbook.units import cm, mm
    >>> sand = grading.Grains(size=1 * mm, voids=0.38)
    >>> round(grading.blend_voids([sand, grading.Grains(size=2 * cm, voids=0.4, parts=2)]), 2)
    0.19
    """
    blend = [each for each in grains if each.parts]
    _inputs.positive("sum of the parts", sum(each.parts for each in blend))
    volume = max(sum(_room(each, skeleton.size, ideal) for each in blend) for skeleton in blend)
    return 1 - sum(each.parts * (1 - each.voids) for each in blend) / volume


def _room(grains: Grains, skeleton: float, ideal: bool) -> float:
    """The volume that `grains` add to a heap whose skeleton has another size, or their own."""
    if math.isclose(grains.size, skeleton):
        return grains.parts
    ratio = 0.0 if ideal else min(grains.size / skeleton, skeleton / grains.size)
    if grains.size < skeleton:
        return grains.parts * math.sqrt(ratio)
    return grains.parts * (1 - grains.voids * math.pow(1 - ratio, 1.5))


@q.calculation
def single_sizes(
    source: Annotated[str, q.one_of(("river", "sea")), "of the sand and gravel"] = "river",
) -> dict[float, Grains]:
    """Table 21: one part of each "river" or "sea" sand and gravel, by its sieve hole in mm."""
    item = printed.load("magny", "table-21")
    return {
        float(hole): Grains(size=float(hole) * mm, voids=item.number(cell) * percent)
        for cell, row, hole in item.grid()
        if row.startswith(source)
    }


def kirkaldy_blends() -> dict[str, tuple[list[Grains], float]]:
    """Table 22: the grains of each blend, and its measured share of voids."""
    item = printed.load("magny", "table-22")
    blends = {}
    for row in item.rows:
        sizes = single_sizes(row.split()[0])
        cells = {hole: f"{row} / {hole:g}" for hole in sizes}
        grains = [sizes[h].times(item.number(c)) for h, c in cells.items() if c in item.cells]
        blends[row] = grains, item.number(f"{row} / voids") * percent
    return blends
