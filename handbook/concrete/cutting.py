"""Bent bars, their cutting list, and cutting them from stock (Magny 1914, part II, ch. IV).

Magny gives tools, not dimensions. The radii and tails here are our assumptions, and a bar keeps
the length of its centre line as it bends. `bend` is that line's radius, in bar diameters.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import BAR_DIAMETER, SECTION_SIZE, SPAN, Array
from handbook.display import Result, Row, Table
from handbook.reference import STEEL_DENSITY
from handbook.units import mm

__all__ = ["Bar", "CuttingList", "CuttingPlan", "cranked", "cut", "stirrup", "straight"]

_TAIL = 4  # diameters of straight bar beyond a hook
_ROUND_OFF = 1e-9


@dataclass(frozen=True, eq=False, kw_only=True)
class Bar(Result):
    """A round bar whose centre line joins the (x, y) `corners` (m), each rounded by an arc."""

    diameter: float
    corners: Array
    bend: float = 3.0

    def __post_init__(self) -> None:
        corners = _inputs.array("corners", self.corners)
        if corners.ndim != 2 or corners.shape[1] != 2 or len(corners) < 2:
            raise InputError(f"corners has shape {corners.shape}: expected two or more (x, y).")
        corners.flags.writeable = False
        _inputs.store(self, corners=corners, diameter=_diameter(self.diameter))
        _inputs.store(self, bend=_bend(self.bend))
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
    def length(self) -> float:
        """The length to cut: the legs, less what each arc saves on its corner."""
        return float(self.legs.sum() - (2 * self._setbacks - self.radius * abs(self.turns)).sum())

    @property
    def mass(self) -> float:
        """In kg."""
        return STEEL_DENSITY * math.pi * self.diameter**2 / 4 * self.length

    def centre_line(self, steps: int = 12) -> Array:
        """Points (x, y) along the bent bar, with `steps` chords to each arc."""
        shares = np.linspace(0, 1, _inputs.count("steps", steps, 1, 10_000) + 1)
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

    def _rows(self) -> list[Row]:
        return [("Length to cut", self.length, "length"), ("Mass", self.mass, "kg")]


def straight(*, diameter: float, length: float, hooks: bool = True, bend: float = 3.0) -> Bar:
    """A bar `length` long overall. `hooks` are half circles, each with a tail of 4 diameters."""
    end = _half_length(length, diameter, hooks)
    return _mirrored([(end, 0.0), *(_hook(end, 0.0, diameter, bend, 1) * hooks)], diameter, bend)


def cranked(
    *,
    diameter: float,
    length: float,
    bottom: float,
    rise: float,
    angle: float = math.pi / 4,
    hooks: bool = True,
    bend: float = 3.0,
) -> Bar:
    """A bar `length` long overall, level for `bottom` in the middle, then bent up at each end.

    Its centre line climbs by `rise` at an `angle`, and runs level again to the end.
    """
    end = _half_length(length, diameter, hooks)
    foot, rise = _inputs.positive("bottom", bottom) / 2, _inputs.positive("rise", rise)
    head = foot + rise / math.tan(_inputs.angle("angle", angle, math.pi / 18, math.pi / 2))
    if head >= end:
        raise InputError(
            f"The bottom and the two slopes take {2 * head:.3g} m of length = {length:g}: "
            "expected a shorter bottom, less rise or a steeper angle."
        )
    half = [(foot, 0.0), (head, rise), (end, rise)]
    return _mirrored(half + _hook(end, rise, diameter, bend, -1) * hooks, diameter, bend)


def stirrup(*, diameter: float, width: float, height: float, bend: float = 2.0) -> Bar:
    """An open U, `width` by `height` inside, with ends turned out square for 8 diameters."""
    diameter = _diameter(diameter)
    x = (_inputs.positive("width", width, SECTION_SIZE) + diameter) / 2
    y = _inputs.positive("height", height, SECTION_SIZE) + diameter
    return _mirrored([(x, 0.0), (x, y), (x + 8 * diameter, y)], diameter, bend)


@dataclass(frozen=True, eq=False)
class CuttingList(Result):
    """`marks` gives each shape's name its (number of bars, `Bar`)."""

    marks: Mapping[str, tuple[int, Bar]]

    def __post_init__(self) -> None:
        if not isinstance(self.marks, Mapping) or not self.marks:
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

    def lengths(self, diameter: float) -> list[float]:
        """Every piece of one `diameter`, ready for `cut`."""
        wanted = _diameter(diameter)
        alike = [(n, bar) for n, bar in self.marks.values() if math.isclose(bar.diameter, wanted)]
        if not alike:
            raise InputError(f"diameter = {wanted:g}: the list has no bar of {wanted / mm:g} mm.")
        return [length for count, bar in alike for length in [bar.length] * count]

    def show(self, units: str = "SI") -> Table:
        """A line for each mark. Its units are the same in "SI" and in "1914"."""
        _inputs.choice("units", units, ("SI", "1914"))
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

    stock: float
    bars: tuple[tuple[float, ...], ...]

    @property
    def waste(self) -> float:
        """The share of the steel bought that is left as offcuts."""
        return max(1 - sum(map(sum, self.bars)) / (len(self.bars) * self.stock), 0.0)

    def _headline(self) -> str:
        return f"Stock of {self.stock:g} m."

    def _rows(self) -> list[Row]:
        return [("Bars to buy", len(self.bars), ""), ("Offcuts", self.waste, "%")]


def cut(lengths: ArrayLike, *, stock: float) -> CuttingPlan:
    """Take each piece, longest first, from the first bar with room: good, but not always best."""
    stock = _inputs.positive("stock", stock, SPAN)
    pieces = _inputs.array("lengths", lengths).ravel()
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


def _diameter(diameter: float) -> float:
    return _inputs.positive("diameter", diameter, BAR_DIAMETER)


def _bend(bend: float) -> float:
    return _inputs.between("bend", bend, 1, 50, "a radius, in bar diameters")


def _half_length(length: float, diameter: float, hooks: bool) -> float:
    """From the middle to the end of the centre line, which a hook keeps half a bar inside."""
    thickness = _diameter(diameter) * _inputs.instance("hooks", hooks, bool)
    length = _inputs.positive("length", length, SPAN)
    return (_inputs.between("length", length, thickness, math.inf, "overall") - thickness) / 2


def _hook(x: float, y: float, diameter: float, bend: float, up: int) -> list[tuple[float, float]]:
    """Two right angles a diameter of the arc apart round into one half circle."""
    radius = _bend(bend) * diameter
    return [(x, y + 2 * up * radius), (x - radius - _TAIL * diameter, y + 2 * up * radius)]


def _mirrored(right: list[tuple[float, float]], diameter: float, bend: float) -> Bar:
    left = [(-x, y) for x, y in reversed(right)]
    return Bar(diameter=diameter, corners=np.array(left + right), bend=bend)
