"""Liquid pressure, and the wall of a round tank (Magny 1914, part VIII, ch. I).

Depths run down from the liquid's surface. A hoop's tension is given as a size, positive in a pull.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, asdict, dataclass, replace
from functools import cached_property
from typing import Annotated, Any

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import detailing
from handbook.concrete.rules import Limits
from handbook.display import Result, Row, in_both, quantity
from handbook.reference import WATER
from handbook.statics.curves import plain
from handbook.units import cm, kgf, mm

__all__ = [
    "STEEL_STRESS",
    "Hoops",
    "LiquidThrust",
    "Tank",
    "TankVerdict",
    "Wall",
    "check",
    "cracking_stress",
    "design",
    "liquid_thrust",
]

STEEL_STRESS = 1000 * kgf / cm**2  # Magny's limit for steel that holds water

_POISSON = 0.2
_CLEAR_GAP, _LARGEST_BAR = 25 * mm, 60 * mm
_CLOSEST_HOOPS = 7 * cm
BARS = tuple(d * mm for d in (8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40))
_BASES = {"sliding": (2, 3), "pinned": (0, 2), "fixed": (0, 1)}  # the derivatives that vanish
_Liquid = Annotated[q.UnitWeight, "of the liquid"]
_Steel = Annotated[q.Strength, "at which the hoops work"]
Tensile = Annotated[q.Strength | None, "of the concrete; by default `cracking_stress`"]
_Depths = Annotated[ArrayLike, q.Position, "below the surface"]
_Slope = Annotated[q.Angle, "to the horizontal", q.within(0, math.pi, strictly=True)]
_Bar = Annotated[q.BarDiameter, q.within(4 * mm, _LARGEST_BAR, "in m")]


@q.calculation
def cracking_stress(limits: Limits) -> q.Stress:
    """Magny's twentieth of the crushing strength, of which article 4 allows 28 %.

    We count on no more than 8 kgf/cm², that of his usual concrete.
    """
    return min(limits.unhooped / 0.28 / 20, 8 * kgf / cm**2)


@dataclass(frozen=True)
class LiquidThrust(Result):
    """A force square to a surface."""

    force: Annotated[q.Force, "Force"]
    depth: Annotated[q.Length, "Depth of its line"]

    def _headline(self) -> str:
        return "The liquid's push."


@q.calculation
def liquid_thrust(
    *,
    top: Annotated[q.Length, "the depth of its upper edge", q.ZERO_OR_MORE],
    bottom: Annotated[q.Length, "the depth of its lower edge"],
    width: Annotated[q.Length, "of the rectangle"] = 1.0,
    slope: _Slope = math.pi / 2,
    unit_weight: _Liquid = WATER,
) -> LiquidThrust:
    """On a flat rectangle between two depths.

    >>> from handbook.structures import tanks
    >>> tanks.liquid_thrust(top=0, bottom=3).depth
    2.0
    """
    if bottom <= top:
        raise InputError(f"bottom = {bottom:g}: expected a depth greater than top = {top:g}.")
    area = width * (bottom - top) / math.sin(slope)
    middle = (top + bottom) / 2
    force = unit_weight * area * middle
    return LiquidThrust(force, middle + (bottom - top) ** 2 / (12 * middle))


@dataclass(frozen=True, eq=False)
class Hoops(Verdict):
    """Bars from the top down. Each holds the band between two `edges`, at one of the `stresses`.

    They are laid out to work at `limit` on a sliding base. Any other base moves load up the wall,
    where it may overstress them.
    """

    bar_diameter: q.BarDiameter
    edges: Annotated[Array, q.Length, "the depths between the bands"]
    stresses: Annotated[Array, q.Stress, "in each bar"]
    limit: _Steel = STEEL_STRESS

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

    @property
    def checks(self) -> Checks:
        steel = Check("Steel", self.stresses.max(), self.limit, kind="stress")
        return Checks(
            "Hoops", [steel], ["cracking and leaks", "bending at the foot", "laps", "cover"]
        )

    def _headline(self) -> str:
        if self.passes:
            return f"{self.description}."
        return f"{self.description}. They are overstressed on this base: lay them closer."

    def _rows(self) -> Iterator[Row]:
        yield "Spacing at the foot", self.spacings[-1], "size"
        yield "Widest spacing", self.spacings.max(), "size"
        yield "Greatest stress", self.stresses.max(), "stress"


@dataclass(frozen=True)
class Wall(q.Given):
    """A thin cylinder, free at the top and full.

    The book's wall slides. The others are uncracked elastic shells, with a Poisson's ratio of 0.2.

    >>> from handbook.structures import tanks
    >>> from handbook.units import cm, mm
    >>> hoops = tanks.Wall(diameter=8, depth=4, thickness=15 * cm).equal_hoops(12 * mm)
    >>> hoops.description, hoops.passes
    ('29 hoops of 12 mm', True)
    """

    _: KW_ONLY
    diameter: Annotated[q.Length, "of the tank"]
    depth: Annotated[q.Length, "of the liquid"]
    thickness: q.Thickness
    base: Annotated[str, "how the foot is held", q.one_of(_BASES)] = "sliding"
    unit_weight: _Liquid = WATER

    def __post_init__(self) -> None:
        _inputs.between("thickness", self.thickness, 0, self.diameter / 10, "a thin wall")

    def tension(self, depth: _Depths) -> Annotated[Any, q.LineLoad, "for each metre of height"]:
        """The pull round the wall."""
        depth = self._on_wall(depth)
        return plain(self._gradient * depth + self._waves(depth, 0) @ self._constants)

    def moment(
        self, depth: _Depths
    ) -> Annotated[Any, q.Quantity("N·m/m"), "positive where it stretches the wet face"]:
        """In a vertical strip."""
        curvature = self._waves(self._on_wall(depth), 2) @ self._constants
        return plain(curvature / (2 * self._decay**2 * self.diameter))

    def steel_area(self, steel_stress: _Steel = STEEL_STRESS) -> q.SteelArea:
        """The least section of all the hoops together, with no help from the base."""
        return self._gradient * self.depth**2 / 2 / steel_stress

    def stepped_hoops(
        self,
        bar_diameter: _Bar,
        *,
        steel_stress: _Steel = STEEL_STRESS,
        group: Annotated[q.Count, "bars at one spacing", q.within(1, 100)] = 1,
        widest: Annotated[q.Size, "the greatest spacing"] = 16 * cm,
    ) -> Hoops:
        """Magny's rule: work upward, spacing each `group` of bars for the pressure at its foot."""
        reach = self._reach(bar_diameter, steel_stress)
        widest = _inputs.between("widest", widest, bar_diameter + _CLEAR_GAP, 2, "in m")
        edges = [self.depth]
        while edges[-1] > 1e-9:
            if (len(edges) - 1) % group == 0:
                spacing = min(reach / edges[-1], widest)
            edges.append(edges[-1] - spacing)
        return self._hoops(bar_diameter, np.array([0.0, *edges[-2::-1]]), steel_stress)

    def equal_hoops(self, bar_diameter: _Bar, *, steel_stress: _Steel = STEEL_STRESS) -> Hoops:
        """Coignet and de Tédesco's parabola: the fewest bars, equally stressed if it slides."""
        reach = self._reach(bar_diameter, steel_stress)
        count = max(1, math.ceil(self.depth**2 / (2 * reach) - 1e-9))
        edges = self.depth * np.sqrt(np.arange(count + 1) / count)
        return self._hoops(bar_diameter, edges, steel_stress)

    def check_cracking(
        self,
        *,
        tensile_strength: Annotated[q.Strength, "of the concrete"],
        steel_stress: _Steel = STEEL_STRESS,
        modular_ratio: q.ModularRatio = 15,
    ) -> Check:
        """The greatest hoop stress in the whole concrete, with the book's steel at each depth.

        It is no rule of 1914, and leaves out bending, shrinkage and temperature.
        """
        depths = np.linspace(0, self.depth, 401)
        steel = self._gradient * depths / steel_stress
        return self._cracking(depths, modular_ratio * steel, tensile_strength)

    def _cracking(self, depths: Array, added: Array, strength: float) -> Check:
        stress = (self.tension(depths) / (self.thickness + added)).max()
        return Check("Cracking", stress, strength, kind="stress")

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
        values = np.asarray(depth)
        inside = (values >= 0) & (values <= self.depth + 1e-9)
        _inputs.require("depth", values, inside, f"a depth from 0 to {self.depth:g} m")
        return values

    def _reach(self, bar: float, steel_stress: float) -> float:
        """Spacing times depth, for a bar at its limit."""
        pull = math.pi * bar**2 / 4 * steel_stress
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


@dataclass(frozen=True, kw_only=True)
class Tank(Wall):
    """A wall with its hoops."""

    bar_diameter: q.BarDiameter
    spacings: Annotated[Sequence[q.Size], "from the foot up; the last goes on to the surface"]

    def __post_init__(self) -> None:
        super().__post_init__()
        if not self.spacings or min(self.spacings) < mm:
            raise InputError("spacings: expected one or more, each of a millimetre or more.")

    @property
    def edges(self) -> Array:
        """The depths between the bands that the hoops hold."""
        more = math.ceil(self.depth / self.spacings[-1])
        edges = self.depth - np.cumsum([0.0, *self.spacings, *[self.spacings[-1]] * more])
        return np.append(0.0, edges[edges > 1e-9][::-1])


@dataclass(frozen=True, eq=False)
class TankVerdict(Verdict):
    """`checks` holds the "Hoops" and the "Cracking" of the wall by their pull.

    A foot that cannot slide adds "Cracking by bending".
    """

    structure: Tank
    hoops: Hoops
    checks: Checks

    def _headline(self) -> str:
        return f"{self.hoops.description}. {super()._headline()}"

    def _rows(self) -> list[Row]:
        return self.hoops.table_rows()


@q.calculation
def check(structure: Tank, *, limits: Limits, tensile_strength: Tensile = None) -> TankVerdict:
    """The full tank on its own `base`. Its steel may not work above `STEEL_STRESS`.

    >>> from handbook.concrete import rules
    >>> from handbook.structures import tanks
    >>> from handbook.units import MPa, cm, mm
    >>> limits = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> hoops = dict(bar_diameter=12 * mm, spacings=10 * cm)
    >>> tanks.check(tanks.Tank(diameter=8, depth=4, thickness=0.2, **hoops), limits=limits).headline
    '40 hoops of 12 mm. Fails: hoops.'
    """
    bar = structure.bar_diameter
    hoops = structure._hoops(bar, structure.edges, min(limits.steel, STEEL_STRESS))
    depths = np.union1d(hoops.edges, np.linspace(0, structure.depth, 401))[1:]
    steel = math.pi * bar**2 / 4 / hoops.spacings[np.searchsorted(hoops.edges, depths) - 1]
    strength = tensile_strength or cracking_stress(limits)
    found = [
        replace(hoops.governing, name="Hoops"),
        structure._cracking(depths, 15 * steel, strength),
    ]
    if structure.base != "sliding":
        moment = np.abs(structure.moment(np.linspace(0, structure.depth, 401))).max()
        stress = 6 * moment / structure.thickness**2
        found.append(Check("Cracking by bending", stress, strength, kind="stress"))
    if (closest := min(structure.spacings)) < 2 * bar:
        found.append(Check("Row of bars", 2 * bar, closest, kind="size", detailing=True))
    found += detailing.check_spacing(hoops.spacings.max(), structure.thickness)
    left_out = ["upright bars", "shrinkage, heat and ice", "the floor", "laps", "cover"]
    return TankVerdict(structure, hoops, Checks("Tank", found, left_out))


@q.calculation
def design(wall: Wall, *, limits: Limits, tensile_strength: Tensile = None) -> TankVerdict:
    """The smallest `stepped_hoops`, in fives, that lie 7 cm or more apart. The wall may crack.

    >>> from handbook.concrete import rules
    >>> from handbook.structures import tanks
    >>> from handbook.units import MPa
    >>> limits = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> tanks.design(tanks.Wall(diameter=8, depth=4, thickness=0.2), limits=limits).passes
    True
    """
    stress, pull = min(limits.steel, STEEL_STRESS), wall._gradient * wall.depth
    bar = next((d for d in BARS if math.pi * d**2 / 4 * stress >= pull * _CLOSEST_HOOPS), None)
    if bar is None:
        raise InputError(
            f"One layer of hoops cannot hold {in_both(pull, 'line load')} at the foot of the wall: "
            "make the tank narrower or shallower."
        )
    spacings = wall.stepped_hoops(bar, steel_stress=stress, group=5).spacings[::-1].tolist()
    # The top band takes what is left, and is no spacing.
    hoops = {"bar_diameter": bar, "spacings": [*spacings[:-1], max(spacings)]}
    described: dict[str, Any] = asdict(wall) | hoops
    return check(Tank(**described), limits=limits, tensile_strength=tensile_strength)
