"""A wall, its fill, and the thrust of that fill. See `walls`."""

import math
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from handbook import InputError, quantities as q
from handbook.reference import CONCRETE_WEIGHT
from handbook.structures import earth_pressure
from handbook.structures.earth_pressure import (
    FrictionAngle,
    Saturated,
    SoilWeight,
    Surcharge,
    Thrust,
)

Method = Annotated[str, "where the thrust is taken", q.one_of(("heel", "1914"))]


@dataclass(frozen=True, kw_only=True)
class Wall(q.Given):
    """The outline of a T wall or, with no `toe`, of an L wall."""

    height: Annotated[q.Extent, "with the base slab"]
    base: Annotated[q.Extent, "its whole width"]
    stem_thickness: Annotated[q.Size, "of the stem"]
    base_thickness: Annotated[q.Size, "of the base slab"]
    toe: Annotated[q.Length, "the width of base in front of the stem", q.ZERO_OR_MORE] = 0.0
    unit_weight: q.UnitWeight = CONCRETE_WEIGHT
    rib_share: Annotated[q.Ratio, "of its length that counterforts fill", q.within(0, 1)] = 0.0

    def __post_init__(self) -> None:
        if self.base_thickness >= self.height:
            raise InputError(
                f"base_thickness = {self.base_thickness:g}: expected less than the height, "
                f"{self.height:g}."
            )
        if (back := self.toe + self.stem_thickness) > self.base * (1 + 1e-9):
            raise InputError(
                f"base = {self.base:g}: expected at least the toe and the stem together, {back:g}."
            )

    @property
    def heel(self) -> float:
        """The width of base behind the stem."""
        return max(self.base - self.toe - self.stem_thickness, 0.0)


@dataclass(frozen=True, kw_only=True)
class Backfill(q.Given):
    """Soil behind a wall. Water stands on that side only, and its uplift falls to nothing at the
    toe.
    """

    unit_weight: SoilWeight
    friction_angle: FrictionAngle
    slope: Annotated[q.Angle, "of the ground, up from the crest", q.within(0, math.pi / 2)] = 0.0
    surcharge: Annotated[q.Pressure, "even, on the ground", q.ZERO_OR_MORE] = 0.0
    water_level: Annotated[q.Length, "above the underside of the base", q.ZERO_OR_MORE] = 0.0
    saturated_weight: Saturated = None

    def __post_init__(self) -> None:
        earth_pressure.rankine(self.friction_angle, slope=self.slope)


class Push(NamedTuple):
    force: float
    lever: float
    water_force: float
    horizontal: float
    vertical: float


def thrust_on(height: float, fill: Backfill, slope: float) -> Push | Thrust:
    if not fill.water_level:
        soil, load = fill.unit_weight * height**2 / 2, fill.surcharge * height
        force = earth_pressure.rankine(fill.friction_angle, slope=slope) * (soil + load)
        lever = height * (soil / 3 + load / 2) / (soil + load)
        return Push(force, lever, 0.0, force * math.cos(slope), force * math.sin(slope))
    # A wedge whose force is parallel to the ground gives Rankine's thrust, and admits water.
    return earth_pressure.trial_wedges(
        height=height,
        unit_weight=fill.unit_weight,
        friction_angle=fill.friction_angle,
        slope=slope,
        wall_friction=slope,
        surcharges=[Surcharge(fill.surcharge)],
        water_level=fill.water_level,
        saturated_weight=fill.saturated_weight,
    )
