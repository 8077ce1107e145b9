"""Bent bars, their cutting list, and cutting them from stock (Magny 1914, part II, ch. IV).

Magny gives tools, not dimensions. The radii and tails here are our assumptions, and a bar keeps
the length of its centre line as it bends.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.concrete.terms import Units
from handbook.display import Result, Row, Table
from handbook.reference import STEEL_DENSITY
from handbook.units import mm

__all__ = ["Bar", "CuttingList", "CuttingPlan", "cranked", "cut", "stirrup", "straight"]

_TAIL = 4  # diameters of straight bar beyond a hook
_ROUND_OFF = 1e-9

Bend = Annotated[q.Number, q.within(1, 50, "a radius, in bar diameters"), "of the centre line"]
Hooks = Annotated[bool, "half circles, each with a tail of 4 diameters"]
Overall = Annotated[q.Length, "overall"]


@dataclass(frozen=True, eq=False, kw_only=True)
class Bar(q.Given, Result):
    """A round bar whose centre line joins its `corners`, each rounded by an arc."""

    diameter: q.BarDiameter
    corners: Annotated[Array, q.Position, "(x, y) in order"]
    bend: Bend = 3.0

    def __post_init__(self) -> None:
        corners = self.corners
        if corners.ndim != 2 or corners.shape[1] != 2 or len(corners) < 2:
            raise InputError(f"corners has shape {corners.shape}: expected two or more (x, y).")
        corners.flags.writeable = False
        setbacks = np.pad(self._setbacks, 1)
        for k, (leg, arcs) in enumerate(zip(self.legs, setbacks[:-1] + setbacks[1:], strict=True)):
            if not leg or leg < arcs - _ROUND_OFF:
                raise InputError(
                    f"Leg {k + 1} is {leg:.3g} m long, too short for bends of radius "
                    f"{self.radius:.3g} m: lengthen it, or use a thinner bar or a tighter bend."
                )

    @property
    def radius(self) -> float:
        """Of the centre line at each bend."""
        return self.bend * self.diameter

    @property
    def legs(self) -> Array:
        """The distances from corner to corner."""
        return np.hypot(*np.diff(self.corners, axis=0).T)

    @property
    def turns(self) -> Array:
        """The angle turned at each bend, positive to the left."""
        return (np.diff(self._headings) + math.pi) % math.tau - math.pi

    @property
    def length(self) -> Annotated[q.Length, "Length to cut"]:
        """The length to cut: the legs, less what each arc saves on its corner."""
        return float(self.legs.sum() - (2 * self._setbacks - self.radius * abs(self.turns)).sum())

    @property
    def mass(self) -> Annotated[q.Mass, "Mass"]:
        """In kg."""
        return STEEL_DENSITY * math.pi * self.diameter**2 / 4 * self.length

    def centre_line(
        self, steps: Annotated[q.Count, "chords to each arc"] = 12
    ) -> Annotated[Array, q.Position]:
        """Points (x, y) along the bent bar, with `steps` chords to each arc."""
        shares = np.linspace(0, 1, steps + 1)
        points = self.corners @ [1, 1j]
        line = [points[:1]]
        for k, (turn, setback) in enumerate(zip(self.turns, self._setbacks, strict=True)):
            ahead = np.exp(1j * self._headings[k])
            inward = 1j * ahead * self.radius * np.sign(turn)
            line.append(points[k + 1] - setback * ahead + inward * (1 - np.exp(1j * turn * shares)))
        joined = np.concatenate([*line, points[-1:]])
        return np.column_stack([joined.real, joined.imag])

    @property
    def _headings(self) -> Array:
        dx, dy = np.diff(self.corners, axis=0).T
        return np.arctan2(dy, dx)

    @property
    def _setbacks(self) -> Array:
        return self.radius * np.tan(abs(self.turns) / 2)

    def _headline(self) -> str:
        return f"A bar of {self.diameter / mm:g} mm."


@q.calculation
def straight(
    *, diameter: q.BarDiameter, length: Overall, hooks: Hooks = True, bend: Bend = 3.0
) -> Bar:
    """A bar `length` long overall."""
    end = _half_length(length, diameter, hooks)
    return _mirrored([(end, 0.0), *(_hook(end, 0.0, diameter, bend, 1) * hooks)], diameter, bend)


@q.calculation
def cranked(
    *,
    diameter: q.BarDiameter,
    length: Overall,
    bottom: Annotated[q.Length, "of the level middle part"],
    rise: Annotated[q.Length, "of the centre line"],
    angle: Annotated[q.Angle, q.within(math.pi / 18, math.pi / 2), "of the slopes"] = math.pi / 4,
    hooks: Hooks = True,
    bend: Bend = 3.0,
) -> Bar:
    """A bar `length` long overall, level for `bottom` in the middle, then bent up at each end.

    Its centre line climbs by `rise` at an `angle`, and runs level again to the end.
    """
    end = _half_length(length, diameter, hooks)
    foot, rise = bottom / 2, rise
    head = foot + rise / math.tan(angle)
    if head >= end:
        raise InputError(
            f"The bottom and the two slopes take {2 * head:.3g} m of length = {length:g}: "
            "expected a shorter bottom, less rise or a steeper angle."
        )
    half = [(foot, 0.0), (head, rise), (end, rise)]
    return _mirrored(half + _hook(end, rise, diameter, bend, -1) * hooks, diameter, bend)


@q.calculation
def stirrup(
    *,
    diameter: q.BarDiameter,
    width: Annotated[q.Size, "inside"],
    height: Annotated[q.Size, "inside"],
    bend: Bend = 2.0,
) -> Bar:
    """An open U, `width` by `height` inside, with ends turned out square for 8 diameters."""
    x = (width + diameter) / 2
    y = height + diameter
    return _mirrored([(x, 0.0), (x, y), (x + 8 * diameter, y)], diameter, bend)


@dataclass(frozen=True, eq=False)
class CuttingList(q.Given, Result):
    """The shapes of a job, and how many there are of each.

    >>> from handbook.concrete import cutting
    >>> from handbook.units import mm
    >>> bar = cutting.straight(diameter=16 * mm, length=5.0)
    >>> cutting.CuttingList({"A": (4, bar)}).headline
    'Cutting list: 33 kg of steel.'
    """

    marks: Annotated[Mapping[str, tuple[int, Bar]], "for each name, (number of bars, `Bar`)"]

    def __post_init__(self) -> None:
        if not self.marks:
            raise InputError('marks: expected one or more, such as {"A": (4, bar)}.')
        for mark, entry in self.marks.items():
            if not isinstance(entry, tuple | list) or len(entry) != 2:
                raise InputError(f"marks[{mark!r}]: expected a pair (number of bars, Bar).")
            _inputs.count(f"number of {mark}", entry[0], 1, 1_000_000)
            _inputs.instance(f"bar {mark}", entry[1], Bar)
        _inputs.store(self, marks=MappingProxyType(dict(self.marks)))

    @property
    def masses(self) -> dict[str, float]:
        """The kg of each mark."""
        return {mark: count * bar.mass for mark, (count, bar) in self.marks.items()}

    @property
    def mass(self) -> float:
        """The kg of all the bars, without offcuts."""
        return sum(self.masses.values())

    def lengths(self, diameter: q.BarDiameter) -> list[float]:
        """Every piece of one `diameter`, ready for `cut`."""
        marks = self.marks.values()
        alike = [(n, bar) for n, bar in marks if math.isclose(bar.diameter, diameter)]
        if not alike:
            raise InputError(
                f"diameter = {diameter:g}: the list has no bar of {diameter / mm:g} mm."
            )
        return [length for count, bar in alike for length in [bar.length] * count]

    def show(self, units: Units = "SI") -> Table:
        """A line for each mark. Its units are the same in "SI" and in "1914"."""
        rows = [
            (mark, n, f"{bar.diameter / mm:g}", f"{bar.length:.2f}", f"{n * bar.mass:,.0f}")
            for mark, (n, bar) in self.marks.items()
        ]
        headings = ["Mark", "Number", "Diameter (mm)", "Cut to (m)", "Mass (kg)"]
        return Table(rows, headings, self._headline())

    def _headline(self) -> str:
        return f"Cutting list: {self.mass:,.0f} kg of steel."

    def _rows(self) -> list[Row]:
        return [(mark, mass, "kg") for mark, mass in self.masses.items()]


@dataclass(frozen=True)
class CuttingPlan(Result):
    """For each bar of length `stock`, the lengths cut from it."""

    stock: Annotated[q.Length, "of the bars that are bought"]
    bars: Annotated[tuple[tuple[q.Length, ...], ...], "the pieces cut from each"]

    @property
    def waste(self) -> float:
        """The share of the steel bought that is left as offcuts."""
        return max(1 - sum(map(sum, self.bars)) / (len(self.bars) * self.stock), 0.0)

    def _headline(self) -> str:
        return f"Stock of {self.stock:g} m."

    def _rows(self) -> list[Row]:
        return [("Bars to buy", len(self.bars), ""), ("Offcuts", self.waste, "%")]


@q.calculation
def cut(
    lengths: Annotated[ArrayLike, q.Position, "of the pieces"],
    *,
    stock: Annotated[q.Length, "of the bars that are bought"],
) -> CuttingPlan:
    """Take each piece, longest first, from the first bar with room: good, but not always best.

    >>> from handbook.concrete import cutting
    >>> cutting.cut([5.0, 5.0, 4.0, 3.0], stock=12.0).bars
    ((5.0, 5.0), (4.0, 3.0))
    """
    pieces = np.asarray(lengths).ravel()
    if not pieces.size:
        raise InputError("lengths is empty: expected one or more.")
    fits = (pieces > 0) & (pieces <= stock + _ROUND_OFF)
    _inputs.require("lengths", pieces, fits, f"above zero, and at most the stock of {stock:g} m")
    left = np.full(pieces.size, stock)
    bars: dict[int, list[float]] = {}
    for piece in sorted(pieces.tolist(), reverse=True):
        first = int(np.argmax(left + _ROUND_OFF >= piece))
        left[first] -= piece
        bars.setdefault(first, []).append(piece)
    return CuttingPlan(stock, tuple(map(tuple, bars.values())))


def _half_length(length: float, diameter: float, hooks: bool) -> float:
    """From the middle to the end of the centre line, which a hook keeps half a bar inside."""
    thickness = diameter * hooks
    return (_inputs.between("length", length, thickness, math.inf, "overall") - thickness) / 2


def _hook(x: float, y: float, diameter: float, bend: float, up: int) -> list[tuple[float, float]]:
    """Two right angles a diameter of the arc apart round into one half circle."""
    radius = bend * diameter
    return [(x, y + 2 * up * radius), (x - radius - _TAIL * diameter, y + 2 * up * radius)]


def _mirrored(right: list[tuple[float, float]], diameter: float, bend: float) -> Bar:
    left = [(-x, y) for x, y in reversed(right)]
    return Bar(diameter=diameter, corners=np.array(left + right), bend=bend)
