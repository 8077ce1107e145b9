"""Spherical domes by membrane theory (Magny 1914, part V, ch. III, and part VIII, ch. I).

An `angle` is measured at the sphere's centre from the crown, and equals the slope of the shell.
Forces in the shell are in N for each metre of cut, positive in compression. The loads are the same
all round. Bending near the rings and wind are not calculated.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import Annotated, Any

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import detailing
from handbook.concrete.rules import Limits
from handbook.display import Result, Row, quantity, rounded
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import load_cases
from handbook.statics.curves import plain
from handbook.structures import buckling, frame_envelopes
from handbook.units import cm, mm

__all__ = ["Dome", "DomeDesign", "DomeForces", "design"]

_MESH_BARS = (8, 10, 12, 14, 16, 18, 20)
_SAMPLES = 721
_NOT_CHECKED = (
    "bending near the rings",
    "wind and one-sided snow",
    "buckling of the lantern's ring",
)
_Angles = Annotated[ArrayLike, q.Quantity("angle"), "from the crown; one or an array"]
_SurfaceLoad = Annotated[q.Pressure, "on the curved surface, like self-weight", q.ZERO_OR_MORE]
_PlanLoad = Annotated[_SurfaceLoad, "on plan, like snow"]
_Lantern = Annotated[q.Force, "the whole weight on the rim of the opening", q.ZERO_OR_MORE]
_Liquid = Annotated[q.UnitWeight, "of a liquid on the shell", q.ZERO_OR_MORE]
_Head = Annotated[q.Length, "of the liquid over the crown", q.ZERO_OR_MORE]
_RingBar = Annotated[q.BarDiameter, "of the ring's bars", q.within(4 * mm, 0.1, "in m")]


@dataclass(frozen=True)
class Dome(q.Given):
    """A spherical cap, at most a hemisphere."""

    _: KW_ONLY
    base_radius: Annotated[q.Length, "of the cap"]
    rise: Annotated[q.Length, "of the whole cap, as if the hole were closed"]
    opening_radius: Annotated[q.Length, "of a hole at the crown", q.ZERO_OR_MORE] = 0.0

    def __post_init__(self) -> None:
        base, opening = self.base_radius, self.opening_radius
        _inputs.between("rise", self.rise, 0, base, "at most a hemisphere")
        if opening >= base:
            raise InputError(f"opening_radius = {opening:g}: expected less than {base:g} m.")

    @property
    def radius(self) -> float:
        """Of the sphere."""
        return (self.base_radius**2 + self.rise**2) / (2 * self.rise)

    @property
    def edge_angle(self) -> float:
        return 2 * math.atan2(self.rise, self.base_radius)

    @property
    def opening_angle(self) -> float:
        return math.asin(self.opening_radius / self.radius)

    @property
    def area(self) -> float:
        """Of the curved surface, without the hole."""
        height = self.radius * (math.cos(self.opening_angle) - math.cos(self.edge_angle))
        return 2 * math.pi * self.radius * height

    def angles(
        self, count: Annotated[q.Count, "of angles", q.within(2, 100_000)] = 91
    ) -> Annotated[Array, q.Angle, "from the crown"]:
        """Evenly spaced, from the opening or the crown to the edge."""
        return np.linspace(self.opening_angle, self.edge_angle, count)

    def point(self, angle: _Angles) -> tuple[Any, Any]:
        """The distance from the axis, and the height above the base."""
        angle = self._on_shell(angle)
        height = self.rise - self.radius * (1 - np.cos(angle))
        return plain(self.radius * np.sin(angle)), plain(height)

    def solve(
        self,
        *,
        surface_load: _SurfaceLoad = 0.0,
        plan_load: _PlanLoad = 0.0,
        lantern: _Lantern = 0.0,
        liquid_unit_weight: _Liquid = 0.0,
        head: _Head = 0.0,
    ) -> "DomeForces":
        """The forces under loads that all press down. No liquid stands over the opening."""
        if lantern and not self.opening_radius:
            raise InputError(
                "opening_radius = 0 with a lantern: a membrane cannot carry a load on one point. "
                "Give the radius of the ring on which the lantern stands."
            )
        if head and not liquid_unit_weight:
            raise InputError(f"head = {head:g} with no liquid: give its liquid_unit_weight too.")
        return DomeForces(self, surface_load, plan_load, lantern, liquid_unit_weight, head)

    def _on_shell(self, angle: ArrayLike) -> Array:
        values, low, high = np.asarray(angle), self.opening_angle, self.edge_angle
        expected = f"an angle on the shell, {quantity([low, high], '°')}, in radians"
        _inputs.require("angle", values, (values > low - 1e-9) & (values < high + 1e-9), expected)
        return np.clip(values, low, high)


@dataclass(frozen=True)
class DomeForces(Result):
    """What `Dome.solve` finds. `angle` is one angle or an array."""

    dome: Dome
    surface_load: _SurfaceLoad
    plan_load: _PlanLoad
    lantern: _Lantern
    liquid_unit_weight: _Liquid
    head: _Head

    def weight_above(self, angle: _Angles) -> Any:
        """The whole load (N) inside the parallel at `angle`."""
        angle = self.dome._on_shell(angle)
        top = self.dome.opening_angle
        drop = 2 * np.sin((angle + top) / 2) * np.sin((angle - top) / 2)
        area = 2 * math.pi * self.dome.radius**2 * drop
        return plain(self.lantern + area * self._mean_load(angle))

    def meridian(self, angle: _Angles) -> Any:
        """The force down the slope (N/m), whose vertical part carries the weight above."""
        angle, radius = self.dome._on_shell(angle), self.dome.radius
        if self.dome.opening_radius:
            return plain(self.weight_above(angle) / (2 * math.pi * radius * np.sin(angle) ** 2))
        return plain(radius * self._mean_load(angle) / (1 + np.cos(angle)))  # finite at the crown

    def hoop(self, angle: _Angles) -> Any:
        """The force round a parallel (N/m), negative where it stretches."""
        angle, radius = self.dome._on_shell(angle), self.dome.radius
        cos = np.cos(angle)
        inward = self.surface_load * cos + self.plan_load * cos**2
        inward += self.liquid_unit_weight * (self.head + radius * (1 - cos))
        return plain(inward * radius - self.meridian(angle))

    def ring_tension(self, angle: _Angles) -> Any:
        """The pull (N) in the ring that the dome would need if it ended at `angle`.

        It is also the outward thrust of a slice one radian wide: the book's construction.
        """
        angle = self.dome._on_shell(angle)
        cos = np.sin(math.pi / 2 - angle)  # exactly zero for a hemisphere
        return plain(self.meridian(angle) * cos * self.dome.radius * np.sin(angle))

    @property
    def total_load(self) -> Annotated[q.Force, "Whole load"]:
        return float(self.weight_above(self.dome.edge_angle))

    @property
    def edge_load(self) -> float:
        """Downward, on each metre of the support."""
        return self.total_load / (2 * math.pi * self.dome.base_radius)

    @property
    def edge_thrust(self) -> float:
        """Outward, on each metre of the edge ring."""
        return self.edge_ring_tension / self.dome.base_radius

    @property
    def edge_ring_tension(self) -> Annotated[q.Force, "Tension in the edge ring"]:
        """The size of the pull in the edge ring (N)."""
        return float(self.ring_tension(self.dome.edge_angle))

    @property
    def opening_ring_compression(self) -> float:
        """In the ring under the lantern (N). An unloaded rim needs no ring."""
        return float(self.ring_tension(self.dome.opening_angle))

    @cached_property
    def tension_zones(self) -> tuple[tuple[float, float], ...]:
        """The angles between which the hoops are stretched, from the top down."""
        from scipy.optimize import brentq

        angles = self.dome.angles(_SAMPLES)
        hoops = self.hoop(angles)
        noise = 1e-12 * np.abs(hoops).max()
        stretched = hoops < -noise
        ends = [
            brentq(lambda angle: self.hoop(angle) + noise, angles[k], angles[k + 1])
            for k in np.flatnonzero(np.diff(stretched))
        ]
        ends = [angles[0]] * int(stretched[0]) + ends + [angles[-1]] * int(stretched[-1])
        return tuple((float(a), float(b)) for a, b in zip(ends[::2], ends[1::2], strict=True))

    def _mean_load(self, angle: Array) -> Array:
        """The downward load on a square metre of shell, averaged from the rim to `angle`."""
        top, cos, radius = math.cos(self.dome.opening_angle), np.cos(angle), self.dome.radius
        mean_cos, mean_square = (top + cos) / 2, (top**2 + top * cos + cos**2) / 3
        depth = (self.head + radius) * mean_cos - radius * mean_square
        return self.surface_load + self.plan_load * mean_cos + self.liquid_unit_weight * depth

    def _headline(self) -> str:
        zones = [
            f"from {rounded(math.degrees(a), 3)}° to {quantity(b, '°', digits=3)}"
            for a, b in self.tension_zones
        ]
        return f"The hoops are stretched {' and '.join(zones) or 'nowhere'}."

    def _rows(self) -> Iterator[Row]:
        angles = self.dome.angles(_SAMPLES)
        yield "Meridian force", self.meridian(angles), "line load"
        yield "Hoop force", self.hoop(angles), "line load"
        if self.lantern:
            yield "Compression in the lantern's ring", self.opening_ring_compression, "force"


@dataclass(frozen=True, eq=False)
class DomeDesign(Verdict):
    """The bars of a shell and of its edge ring."""

    dome: Dome
    thickness: q.Thickness
    mesh: Annotated[detailing.BarGroup, "both ways at each face"]
    ring_steel: Annotated[q.Area, "Steel needed in the edge ring"]
    ring_bars: Annotated[q.Count, "in the edge ring"]
    ring_diameter: _RingBar
    opening_ring_area: Annotated[q.Area, "of concrete needed in the lantern's ring"]
    checks: Checks

    def _headline(self) -> str:
        failed = "" if self.passes else f" ({self.governing.name.lower()})"
        bars = f"Each face, each way: {self.mesh.description}."
        return f"The shell {self.verdict}{failed}. {bars}"

    def _rows(self) -> Iterator[Row]:
        yield "Stress in the concrete", self.checks["Concrete"].demand, "stress"
        yield "Stress in the stretched hoops", self.checks["Hoop steel"].demand, "stress"
        yield "Multiple of the loads that buckles it", self.checks["Buckling"].demand, ""
        yield f"Bars of {quantity(self.ring_diameter, 'mm')} in it", self.ring_bars, ""
        if self.opening_ring_area:
            yield "Concrete needed in the lantern's ring", self.opening_ring_area, "area"


@q.calculation
def design(
    cases: Annotated[Sequence[DomeForces] | DomeForces, "one or more, on one dome"],
    *,
    thickness: Annotated[q.Thickness, q.at_most(2, "m", "cm"), "of the shell"],
    limits: Limits,
    spacing: Annotated[q.Size, "of the bars in a mesh"] = 20 * cm,
    ring_diameter: _RingBar = 16 * mm,
    cover: Annotated[q.Cover, q.ZERO_OR_MORE, "over the bars"] = 15 * mm,
    modulus: q.Modulus = buckling.MODULUS,
) -> DomeDesign:
    """The bars for one or more load `cases` on one dome.

    A `surface_load` includes the shell's weight, and is raised to that if it is less. The load on
    plan and the liquid may each be absent.

    The concrete alone takes compression, and the steel alone tension. The mesh is the lightest
    from 8 to 20 mm that fits at `spacing`. If none is enough, the design fails its checks.
    "Buckling" asks the perfect sphere for 20 times the greatest compression.

    >>> from handbook.concrete.rules import Limits
    >>> from handbook.structures import domes
    >>> from handbook.units import MPa, cm, kPa
    >>> limits = Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> forces = domes.Dome(base_radius=8, rise=3).solve(surface_load=3 * kPa, plan_load=1 * kPa)
    >>> shell = domes.design(forces, thickness=8 * cm, limits=limits)
    >>> shell.passes, shell.ring_bars
    (True, 7)
    """
    solved = _inputs.list_of("cases", cases, DomeForces)
    if len({case.dome for case in solved}) != 1:
        raise InputError("cases: expected one or more load cases, all on the same dome.")
    meshes = [detailing.mesh(diameter=d * mm, spacing=spacing, cover=cover) for d in _MESH_BARS]
    meshes = [bars for bars in meshes if 2 * cover + 4 * bars.diameter <= thickness + 1e-12]
    if not meshes:
        least = quantity(2 * cover + 4 * _MESH_BARS[0] * mm, "size")
        raise InputError(f"thickness = {thickness:g}: two meshes and their cover need {least}.")
    dome, tried = solved[0].dome, _with_and_without(solved, CONCRETE_WEIGHT * thickness)
    names, solved = list(tried), tuple(tried.values())
    angles = dome.angles(_SAMPLES)
    forces = np.array([[case.meridian(angles), case.hoop(angles)] for case in solved])
    pull = max(0.0, -forces.min())
    mesh = next((bars for bars in meshes if 2 * bars.area * limits.steel >= pull), meshes[-1])
    critical = buckling.shell_stress(thickness=thickness, radius=dome.radius, modulus=modulus)
    factor = critical * thickness / forces.max() if forces.max() else math.inf
    pushed, pulled = (names[frame_envelopes.first_worst(sign * forces)] for sign in (1, -1))
    stable = replace(buckling.check_margin(factor), limit=buckling.SHELL_MARGIN)
    found = [
        Check("Concrete", forces.max() / thickness, limits.concrete, kind="stress", case=pushed),
        Check("Hoop steel", pull / (2 * mesh.area), limits.steel, kind="stress", case=pulled),
        replace(stable, article="our margin", case=pushed),
    ]
    checks = Checks("Shell", found, _NOT_CHECKED)
    steel = max(case.edge_ring_tension for case in solved) / limits.steel
    count = math.ceil(steel / (math.pi * ring_diameter**2 / 4) - 1e-9)
    collar = max(case.opening_ring_compression for case in solved) / limits.concrete
    return DomeDesign(dome, thickness, mesh, steel, count, ring_diameter, collar, checks)


def _with_and_without(cases: tuple[DomeForces, ...], shell: float) -> dict[str, DomeForces]:
    found = {}
    for k, case in enumerate(cases, 1):
        variable = {"load on plan": "plan_load", "liquid": "liquid_unit_weight"}
        actions = [{name: key} for name, key in variable.items() if getattr(case, key)]
        for name, acting in load_cases.combinations(*actions).items():
            absent: dict[str, Any] = {key: 0.0 for key in variable.values() if key not in acting}
            label = f"case {k}: {name}" if len(cases) > 1 else name
            found[label] = replace(case, surface_load=max(case.surface_load, shell), **absent)
    return found
