"""The forces in a water tower's frame, from its sizes. See `water_towers`."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import load_cases
from handbook.structures.chimneys import ROUND_SHARE
from handbook.structures.ring_beams import RingBeam
from handbook.structures.water_towers._members import STORM_STRESS, BeamLoads
from handbook.structures.water_towers._vessel import Vessel
from handbook.structures.water_towers._wind import Loading, sway_load, wind_effects


@dataclass(frozen=True)
class Frame:
    """`count` round columns of that `diameter`. Each beam is a width and a depth."""

    vessel: Vessel
    height: float
    count: int
    tiers: int
    diameter: float
    ring_beam: tuple[float, float]
    brace: tuple[float, float]
    wind: float
    storm: float

    @property
    def tier(self) -> float:
        return self.height / self.tiers

    @property
    def bay(self) -> float:
        return 2 * self.vessel.ring_radius * math.sin(math.pi / self.count)

    @property
    def brace_weight(self) -> float:
        return self.bay * math.prod(self.brace) * CONCRETE_WEIGHT

    @cached_property
    def ring(self) -> RingBeam:
        radius = self.vessel.ring_radius
        own = 2 * math.pi * radius * math.prod(self.ring_beam) * CONCRETE_WEIGHT
        return RingBeam(radius=radius, load=self.vessel.load + own, columns=self.count)

    @cached_property
    def loading(self) -> Loading:
        vessel, count, tier, tiers = self.vessel, self.count, self.tier, self.tiers
        radius, (width, depth) = vessel.ring_radius, self.brace
        column = math.pi * self.diameter**2 / 4 * self.height * CONCRETE_WEIGHT
        full = self.ring.load + count * (column + (tiers - 1) * self.brace_weight)
        legs = ROUND_SHARE * count * self.diameter * tier
        tank, lever = _silhouette(vessel)
        areas = np.full(tiers, legs + 4 * radius * depth)
        areas[0] = ROUND_SHARE * (tank + 2 * radius * self.ring_beam[1]) + legs / 2
        blown = wind_effects(
            radius=radius,
            columns=count,
            heights=[tier] * tiers,
            forces=self.wind * areas,
            above=ROUND_SHARE * tank * lever / areas[0],
        )
        critical = sway_load(
            radius=radius,
            columns=count,
            tier=tier,
            tiers=tiers,
            diameter=self.diameter,
            brace_inertia=width * depth**3 / 12,
        )
        empty = full - vessel.load + vessel.own_weight
        return Loading(empty, full, blown, max(self.storm / self.wind, 1), critical)

    @property
    def raised(self) -> float:
        """The multiple of the wind that beams take at their working stresses."""
        return self.loading.sway * max(1, self.loading.gale / STORM_STRESS)

    def on_brace(self) -> BeamLoads:
        blown = self.raised * self.loading.wind.brace_moment
        swing = blown + self.brace_weight * self.bay / 12
        return BeamLoads([-swing, swing], 2 * blown / self.bay + self.brace_weight / 2)

    def on_ring(self) -> tuple[BeamLoads, str]:
        """With the case of its greatest pull. The wind adds to both hogging and sagging."""
        ring, swing = self.ring, self.raised * self.loading.wind.ring_moment
        (least, most), case = _ring_forces(self.vessel)
        moments = [ring.support_moment - swing, ring.span_moment + swing]
        force = ring.greatest_shear + 2 * swing / self.bay
        return BeamLoads(moments, force, ring.greatest_torque, max(most, 0), max(-least, 0)), case


def _silhouette(vessel: Vessel) -> tuple[float, float]:
    """The area that the tank shows the wind, and the height of its centre above the ring."""
    outer, inner, cone, rise = (
        vessel.radius,
        vessel.ring_radius,
        vessel.cone_height,
        vessel.roof.dome.rise,
    )
    parts = [
        ((outer + inner) * cone, cone * (inner + 2 * outer) / (3 * (inner + outer))),
        (2 * outer * (vessel.eaves - cone), (vessel.eaves + cone) / 2),
        (4 / 3 * outer * rise, vessel.eaves + 0.4 * rise),  # the shallow roof, as a parabola
    ]
    area = sum(part for part, _ in parts)
    return area, sum(part * level for part, level in parts) / area


def _ring_forces(vessel: Vessel) -> tuple[tuple[float, ...], str]:
    """The least and greatest compression round the ring beam, and the case of the least."""
    bare = replace(vessel, roof_load=0.0)
    dry = bare.empty_ring_force
    actions = {"full": bare.ring_force - dry}, {"roof load": vessel.empty_ring_force - dry}
    forces = {case: dry + sum(each) for case, each in load_cases.combinations(*actions).items()}
    return (min(forces.values()), max(forces.values())), min(forces, key=forces.__getitem__)
