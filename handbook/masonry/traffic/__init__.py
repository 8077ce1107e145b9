"""An axle or a convoy driven across an arch or an assembly, to find its worst position."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import Array
from handbook.display import Result, Row
from handbook.masonry.analysis.limits import collapse_of
from handbook.masonry.analysis.programme import NO_FORCES
from handbook.masonry.analysis.results import LimitState
from handbook.masonry.analysis.standing import Standing, stand_or_fall
from handbook.masonry.arch import Arch
from handbook.masonry.assembly import Assembly, Structure
from handbook.masonry.assembly.programme import Loaded
from handbook.masonry.dispersion import DispersedLoad, Dispersion
from handbook.masonry.loads import Forces, Load, PointLoad, resolve_on
from handbook.masonry.passive import Backing, PassiveResistance
from handbook.masonry.traffic._four_hinges import FourHinges
from handbook.statics import Convoy

__all__ = ["Crossing", "drive_across"]

_POSITIONS = 100
# Factors closer than this are a tie, which goes to the first position on every machine.
_TIE = 1 + 1e-6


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
        return [*(place if 0 < self.factor < math.inf else []), *self.collapse._rows()]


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

    The first axle stands at each of `heads` (m). By default these are 100 even positions (more
    for a long convoy or a long assembly) from its arrival until the last axle leaves, and
    then closer ones about the worst.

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

    bridge: _Bridge | _Blocks
    if isinstance(arch, Assembly):
        bridge = _Blocks(arch, dead_forces, resistance)
    else:
        bridge = _Bridge(arch, dead_forces, resistance)
    cross = partial(_cross, bridge, convoy, dispersion, given)
    first = cross("right" if heading is None else heading)
    reversible = all(list(part) == list(part)[::-1] for part in (convoy.axles, convoy.spacings))
    if heading is not None or (reversible and (given is None or len(convoy.axles) == 1)):
        return first
    second = cross("left")
    return second if second.factor * _TIE < first.factor else first


def _checked(heads: ArrayLike) -> Array:
    places = np.atleast_1d(_inputs.array("heads", heads))
    if places.ndim > 1 or not places.size:
        raise InputError(f"heads has the shape {places.shape}: expected a flat list of positions.")
    return places


class _Bridge:
    """An arch whose dead loads have been checked once, for one live load after another."""

    def __init__(self, arch: Arch, dead: Forces, resistance: PassiveResistance | None) -> None:
        self.arch, self.joints, self.positions = arch, arch.extrados[:, 0], _POSITIONS
        self.backing = Backing(arch, dead, resistance) if resistance else None
        self.state = state = self.backing.state if self.backing else stand_or_fall(arch, dead)
        self.shortcut = None
        if isinstance(state, Standing) and not arch.lining:
            pushes = self.backing.effects if self.backing else np.zeros(0)
            self.shortcut = FourHinges(state, pushes)

    def collapse(self, live: Forces) -> LimitState:
        return self.backing.collapse(live) if self.backing else collapse_of(self.state, live)

    def factor(self, live: Forces) -> float:
        if self.shortcut and (factor := self.shortcut.factor(live)):
            return factor
        found = self.collapse(live)
        if self.shortcut:
            self.shortcut.start_from(found, live)
        return found.factor


class _Blocks:
    """The same for an assembly, which may be long enough to need more positions."""

    def __init__(self, arch: Assembly, dead: Forces, resistance: PassiveResistance | None) -> None:
        top = arch._ring
        owners = top.block_of_slice[: len(top.exposed) - 1]
        self.arch, self.joints = arch, top.exposed[np.diff(owners, prepend=-1, append=-1) != 0]
        self.positions = max(_POSITIONS, len(self.joints))
        self.collapse = Loaded(
            arch, dead, resistance._limits(arch) if resistance else NO_FORCES
        ).collapse

    def factor(self, live: Forces) -> float:
        return self.collapse(live).factor


def _cross(
    bridge: _Bridge | _Blocks,
    convoy: Convoy,
    dispersion: Dispersion | None,
    heads: Array | None,
    heading: str,
) -> Crossing:
    arch = bridge.arch
    offsets, (first, last) = convoy._offsets(heading), arch._ring.exposed[[0, -1]]
    found: dict[float, float] = {}
    placed_at: dict[float, tuple[Load, ...]] = {}
    rules = [dispersion]
    if dispersion and dispersion.model == "uniform":
        rules.append(replace(dispersion, model="boussinesq"))

    def axles(head: float, rule: Dispersion | None) -> tuple[Load, ...]:
        placed = zip((head + offsets).tolist(), convoy.axles, strict=True)
        if rule:
            return tuple(DispersedLoad(x, force, rule) for x, force in placed)
        return tuple(PointLoad(x, force) for x, force in placed if first <= x <= last)

    def worst_after(places: Array) -> float:
        for head in sorted(set(places.tolist()) - set(found)):
            choices = [axles(head, rule) for rule in rules]
            each = [bridge.factor(resolve_on(arch, loads)) for loads in choices]
            found[head], placed_at[head] = min(each), choices[int(np.argmin(each))]
        least = min(found.values())
        return min(head for head, factor in found.items() if factor <= least * _TIE)

    if heads is not None and len(heads) == len(rules) == 1:  # nothing to search
        head = float(heads[0])
        collapse = bridge.collapse(resolve_on(arch, loads := axles(head, dispersion)))
        return Crossing(heads, np.array([collapse.factor]), heading, head, loads, collapse)
    if heads is None:
        count = bridge.positions * int(np.clip(convoy.length / (last - first or 1.0), 1, 3))
        even = np.linspace(first - offsets.max(), last - offsets.min(), count)
        near = worst_after(even) + (even[1] - even[0]) * np.array([-3, -2, -1, 1, 2, 3]) / 4
        # A point load does most harm just beside a joint, and even steps would straddle it.
        over_joints = np.subtract.outer(bridge.joints, offsets).ravel()
        nearest = over_joints[np.argsort(np.abs(over_joints - near.mean()))[: 4 * len(offsets)]]
        beside = np.add.outer(nearest, 1e-6 * arch._ring.size * np.array([-1, 1]))
        heads = near if dispersion else np.append(near, beside)
    head = worst_after(heads)
    places = sorted(found)
    factors = np.array([found[place] for place in places])
    collapse = bridge.collapse(resolve_on(arch, placed_at[head]))
    return Crossing(np.array(places), factors, heading, head, placed_at[head], collapse)
