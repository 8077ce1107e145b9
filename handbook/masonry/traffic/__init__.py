"""An axle or a convoy driven across an arch or an assembly, to find its worst position."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import Array
from handbook.display import Result, Row
from handbook.masonry.analysis.results import LimitState
from handbook.masonry.assembly import Assembly, Structure
from handbook.masonry.dispersion import Dispersion
from handbook.masonry.loads import Load, resolve_on
from handbook.masonry.passive import PassiveResistance
from handbook.masonry.traffic._bridges import Blocks, Bridge
from handbook.masonry.traffic._search import TIE, Search
from handbook.statics import Convoy

__all__ = ["Crossing", "drive_across"]


@dataclass(frozen=True, eq=False)
class Crossing(Result):
    """The live-load `factors` with the first axle at each of `heads` (m), from left to right.

    The least is at `head`, where the axles are `loads` and the arch's `collapse` is kept. If the
    factor is the same everywhere, 0 or inf, `head` is merely the first position.
    """

    heads: Array = field(repr=False)
    factors: Array = field(repr=False)
    heading: str
    head: float
    loads: tuple[Load, ...] = field(repr=False)
    collapse: LimitState

    @property
    def factor(self) -> float:
        """The live-load factor at the worst position."""
        return self.collapse.factor

    def _headline(self) -> str:
        return self.collapse.message

    def _unchecked(self) -> list[str]:
        return [*self.collapse.not_checked, "impact and braking"]

    def _rows(self) -> list[Row]:
        place: list[Row] = [
            ("Worst position of the first axle", round(self.head, 3), "length"),
            ("Heading", self.heading, ""),
        ]
        return [*(place if 0 < self.factor < math.inf else []), *self.collapse.table_rows()]


def drive_across(
    arch: Structure,
    dead: Iterable[Load],
    convoy: Convoy,
    *,
    dispersion: Dispersion | None = None,
    resistance: PassiveResistance | None = None,
    heads: ArrayLike | None = None,
    heading: str | None = None,
) -> Crossing:
    """The collapse factor on `convoy` as it crosses. One axle is `Convoy([force])`.

    The first axle stands at each of `heads` (m). By default the search starts from the places where
    any axle meets a joint, however long the convoy. Point loads are worst just beside one of them.
    Places in between are tried too, and for dispersed loads closer ones about the worst.

    Both directions are tried and the worse returned, unless `heading` is "left" or "right".
    Without `dispersion`, an axle is a point load, and carries nothing to the arch once it is off
    the extrados. A uniform fan counts only where it is no more hopeful than Boussinesq's rule at
    the same angle.
    """
    dead_forces = resolve_on(arch, dead, "dead")
    _inputs.instance("convoy", convoy, Convoy)
    if dispersion is not None:
        _inputs.instance("dispersion", dispersion, Dispersion)
    if resistance is not None:
        _inputs.instance("resistance", resistance, PassiveResistance)
    given = None if heads is None else _checked(heads)

    bridge: Bridge | Blocks
    if isinstance(arch, Assembly):
        bridge = Blocks(arch, dead_forces, resistance)
    else:
        bridge = Bridge(arch, dead_forces, resistance)

    def cross(toward: str) -> Crossing:
        return Crossing(*Search(bridge, convoy, dispersion, toward).worst(given))

    first = cross("right" if heading is None else heading)
    reversible = all(list(part) == list(part)[::-1] for part in (convoy.axles, convoy.spacings))
    if heading is not None or (reversible and (given is None or len(convoy.axles) == 1)):
        return first
    second = cross("left")
    return second if second.factor * TIE < first.factor else first


def _checked(heads: ArrayLike) -> Array:
    places = np.atleast_1d(_inputs.array("heads", heads))
    if places.ndim > 1 or not places.size:
        raise InputError(f"heads has the shape {places.shape}: expected a flat list of positions.")
    return places
