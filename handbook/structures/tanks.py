"""Liquid pressure, and the wall of a round tank (Magny 1914, part VIII, ch. I).

Depths run down from the liquid's surface. A hoop's tension is given as a size, positive in a pull.
"""

import math
from collections.abc import Iterator
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE, SPAN, STRENGTH, UNIT_WEIGHT, Array
from handbook.checks import Check
from handbook.concrete.rules import Limits
from handbook.display import Result, Row, quantity
from handbook.reference import WATER
from handbook.statics.curves import plain
from handbook.units import cm, kgf, mm

__all__ = ["STEEL_STRESS", "Hoops", "LiquidThrust", "Wall", "cracking_stress", "liquid_thrust"]

STEEL_STRESS = 1000 * kgf / cm**2  # Magny's limit for steel that holds water

_POISSON = 0.2
_CLEAR_GAP, _LARGEST_BAR = 25 * mm, 60 * mm
_BASES = {"sliding": (2, 3), "pinned": (0, 2), "fixed": (0, 1)}  # the derivatives that vanish


def cracking_stress(limits: Limits) -> float:
    """Magny's twentieth of the crushing strength, of which article 4 allows 28 %.

    We count on no more than 8 kgf/cm², that of his usual concrete.
    """
    return min(_inputs.instance("limits", limits, Limits).unhooped / 0.28 / 20, 8 * kgf / cm**2)


@dataclass(frozen=True)
class LiquidThrust(Result):
    """A `force` square to a surface, whose line meets it at `depth`."""

    force: float
    depth: float

    def _headline(self) -> str:
        return "The liquid's push."

    def _rows(self) -> list[Row]:
        return [("Force", self.force, "force"), ("Depth of its line", self.depth, "length")]


def liquid_thrust(
    *,
    top: float,
    bottom: float,
    width: float = 1.0,
    slope: float = math.pi / 2,
    unit_weight: float = WATER,
) -> LiquidThrust:
    """On a flat rectangle between two depths, at a `slope` to the horizontal."""
    top, bottom = _inputs.non_negative("top", top), _inputs.positive("bottom", bottom, SPAN)
    if bottom <= top:
        raise InputError(f"bottom = {bottom:g}: expected a depth greater than top = {top:g}.")
    slope = _inputs.angle("slope", slope, 0, math.pi, inclusive=False)
    area = _inputs.positive("width", width, SPAN) * (bottom - top) / math.sin(slope)
    middle = (top + bottom) / 2
    force = _inputs.positive("unit_weight", unit_weight, UNIT_WEIGHT) * area * middle
    return LiquidThrust(force, middle + (bottom - top) ** 2 / (12 * middle))


@dataclass(frozen=True, eq=False)
class Hoops(Result):
    """Bars from the top down. Each holds the band between two `edges`, at one of the `stresses`.

    They are laid out to work at `limit` on a sliding base. Any other base moves load up the wall,
    where it may overstress them.
    """

    bar_diameter: float
    edges: Array
    stresses: Array
    limit: float = STEEL_STRESS

    @property
    def count(self) -> int:
        return self.stresses.size

    @property
    def depths(self) -> Array:
        """Of the bars, each at the centre of pressure of its band."""
        top, bottom = self.edges[:-1], self.edges[1:]
        return 2 / 3 * (top**2 + top * bottom + bottom**2) / (top + bottom)

    @property
    def spacings(self) -> Array:
        """The height of each band."""
        return np.diff(self.edges)

    @property
    def description(self) -> str:
        return f"{self.count} hoops of {quantity(self.bar_diameter, 'mm')}"

    def _unchecked(self) -> list[str]:
        return ["cracking and leaks", "bending at the foot", "laps", "cover"]

    def _headline(self) -> str:
        if Check("Hoops", self.stresses.max(), self.limit):
            return f"{self.description}."
        return f"{self.description}. They are overstressed on this base: lay them closer."

    def _rows(self) -> Iterator[Row]:
        yield "Spacing at the foot", self.spacings[-1], "size"
        yield "Widest spacing", self.spacings.max(), "size"
        yield "Greatest stress", self.stresses.max(), "stress"


@dataclass(frozen=True)
class Wall:
    """A thin cylinder, free at the top and full to a `depth`, on a sliding, pinned or fixed `base`.

    The book's wall slides. The others are uncracked elastic shells, with a Poisson's ratio of 0.2.
    """

    _: KW_ONLY
    diameter: float
    depth: float
    thickness: float
    base: str = "sliding"
    unit_weight: float = WATER

    def __post_init__(self) -> None:
        diameter = _inputs.positive("diameter", self.diameter, SPAN)
        thickness = _inputs.positive("thickness", self.thickness, SECTION_SIZE)
        _inputs.store(
            self,
            diameter=diameter,
            thickness=_inputs.between("thickness", thickness, 0, diameter / 10, "a thin wall"),
            depth=_inputs.positive("depth", self.depth, SPAN),
            base=_inputs.choice("base", self.base, _BASES),
            unit_weight=_inputs.positive("unit_weight", self.unit_weight, UNIT_WEIGHT),
        )

    def tension(self, depth: ArrayLike) -> Any:
        """The pull round the wall, in N for each metre of height."""
        depth = self._on_wall(depth)
        return plain(self._gradient * depth + self._waves(depth, 0) @ self._constants)

    def moment(self, depth: ArrayLike) -> Any:
        """In a vertical strip (N·m/m), positive where it stretches the wet face."""
        curvature = self._waves(self._on_wall(depth), 2) @ self._constants
        return plain(curvature / (2 * self._decay**2 * self.diameter))

    def steel_area(self, steel_stress: float = STEEL_STRESS) -> float:
        """The least section of all the hoops together (m²), with no help from the base."""
        stress = _inputs.positive("steel_stress", steel_stress, STRENGTH)
        return self._gradient * self.depth**2 / 2 / stress

    def stepped_hoops(
        self,
        bar_diameter: float,
        *,
        steel_stress: float = STEEL_STRESS,
        group: int = 1,
        widest: float = 16 * cm,
    ) -> Hoops:
        """Magny's rule: work upward, spacing each `group` of bars for the pressure at its foot."""
        reach = self._reach(bar_diameter, steel_stress)
        group = _inputs.count("group", group, 1, 100)
        widest = _inputs.between("widest", widest, bar_diameter + _CLEAR_GAP, 2, "in m")
        edges = [self.depth]
        while edges[-1] > 1e-9:
            if (len(edges) - 1) % group == 0:
                spacing = min(reach / edges[-1], widest)
            edges.append(edges[-1] - spacing)
        return self._hoops(bar_diameter, np.array([0.0, *edges[-2::-1]]), steel_stress)

    def equal_hoops(self, bar_diameter: float, *, steel_stress: float = STEEL_STRESS) -> Hoops:
        """Coignet and de Tédesco's parabola: the fewest bars, equally stressed if it slides."""
        reach = self._reach(bar_diameter, steel_stress)
        count = max(1, math.ceil(self.depth**2 / (2 * reach) - 1e-9))
        edges = self.depth * np.sqrt(np.arange(count + 1) / count)
        return self._hoops(bar_diameter, edges, steel_stress)

    def check_cracking(
        self,
        *,
        tensile_strength: float,
        steel_stress: float = STEEL_STRESS,
        modular_ratio: float = 15,
    ) -> Check:
        """The greatest hoop stress in the whole concrete, with the book's steel at each depth.

        It is no rule of 1914, and leaves out bending, shrinkage and temperature.
        """
        depths = np.linspace(0, self.depth, 401)
        steel = self._gradient * depths / _inputs.positive("steel_stress", steel_stress, STRENGTH)
        area = self.thickness + _inputs.positive("modular_ratio", modular_ratio) * steel
        strength = _inputs.positive("tensile_strength", tensile_strength, STRENGTH)
        return Check("Cracking", (self.tension(depths) / area).max(), strength, kind="stress")

    @property
    def _gradient(self) -> float:
        return self.unit_weight * self.diameter / 2

    @property
    def _decay(self) -> float:
        """β (1/m): the disturbance from an edge dies away as exp(−βx)."""
        return math.sqrt(math.sqrt(3 * (1 - _POISSON**2)) / (self.diameter / 2 * self.thickness))

    def _waves(self, depth: ArrayLike, order: int) -> Array:
        """That derivative, in β × depth, of the four waves that die away from the top and foot."""
        root, down = -1 + 1j, self._decay * np.asarray(depth)
        top = root**order * np.exp(root * down)
        foot = (-root) ** order * np.exp(root * (self._decay * self.depth - down))
        return np.stack([top.real, top.imag, foot.real, foot.imag], axis=-1)

    @cached_property
    def _constants(self) -> Array:
        if self.base == "sliding":
            return np.zeros(4)
        membrane = [self._gradient * self.depth, self._gradient / self._decay, 0.0]
        held = _BASES[self.base]
        rows = [self._waves(0.0, 2), self._waves(0.0, 3)]
        rows += [self._waves(self.depth, order) for order in held]
        return np.asarray(np.linalg.solve(rows, [0, 0, *(-membrane[k] for k in held)]), float)

    def _on_wall(self, depth: ArrayLike) -> Array:
        values = _inputs.array("depth", depth)
        inside = (values >= 0) & (values <= self.depth + 1e-9)
        _inputs.require("depth", values, inside, f"a depth from 0 to {self.depth:g} m")
        return values

    def _reach(self, bar_diameter: float, steel_stress: float) -> float:
        """Spacing times depth, for a bar at its limit."""
        bar = _inputs.between("bar_diameter", bar_diameter, 4 * mm, _LARGEST_BAR, "in m")
        pull = math.pi * bar**2 / 4 * _inputs.positive("steel_stress", steel_stress, STRENGTH)
        reach = pull / self._gradient
        if reach / self.depth < bar + _CLEAR_GAP:
            curable = reach / self.depth * (_LARGEST_BAR / bar) ** 2 >= _LARGEST_BAR + _CLEAR_GAP
            remedy = "use a greater bar_diameter" if curable else "no single layer will do"
            raise InputError(
                f"Hoops of {quantity(bar, 'mm')} would be {quantity(reach / self.depth, 'mm')} "
                f"apart at the foot, with no room for concrete: {remedy}."
            )
        return reach

    def _hoops(self, bar: float, edges: Array, limit: float) -> Hoops:
        summed = self._waves(edges, -1) @ self._constants / self._decay
        pulls = np.maximum(np.diff(self._gradient * edges**2 / 2 + summed), 0)
        return Hoops(bar, edges, pulls / (math.pi * bar**2 / 4), limit)
