"""A dome's shape and membrane forces. See `domes`."""

import math
from collections.abc import Iterator
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Annotated, Any

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.display import Result, Row, quantity, rounded
from handbook.statics.curves import plain

SAMPLES = 721
_Angles = Annotated[ArrayLike, q.Quantity("angle"), "from the crown; one or an array"]
SurfaceLoad = Annotated[q.Pressure, "on the curved surface, like self-weight", q.ZERO_OR_MORE]
PlanLoad = Annotated[SurfaceLoad, "on plan, like snow"]
Lantern = Annotated[q.Force, "the whole weight on the rim of the opening", q.ZERO_OR_MORE]
Liquid = Annotated[q.UnitWeight, "of a liquid on the shell", q.ZERO_OR_MORE]
Head = Annotated[q.Length, "of the liquid over the crown", q.ZERO_OR_MORE]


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
        surface_load: SurfaceLoad = 0.0,
        plan_load: PlanLoad = 0.0,
        lantern: Lantern = 0.0,
        liquid_unit_weight: Liquid = 0.0,
        head: Head = 0.0,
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
    surface_load: SurfaceLoad
    plan_load: PlanLoad
    lantern: Lantern
    liquid_unit_weight: Liquid
    head: Head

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

        angles = self.dome.angles(SAMPLES)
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
        angles = self.dome.angles(SAMPLES)
        yield "Meridian force", self.meridian(angles), "line load"
        yield "Hoop force", self.hoop(angles), "line load"
        if self.lantern:
            yield "Compression in the lantern's ring", self.opening_ring_compression, "force"
