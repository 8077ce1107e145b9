"""The bars of a water tower's tank, and the verdict on them. See `water_towers`."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, asdict, dataclass
from typing import Annotated

import numpy as np

from handbook import quantities as q
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import rules
from handbook.display import Row
from handbook.structures import buckling, domes, tanks
from handbook.structures.tanks import Hoops
from handbook.structures.water_towers._members import watertight, worst
from handbook.structures.water_towers._vessel import Vessel
from handbook.units import cm

_MESH = 16 * cm
_TANK_NOT_CHECKED = (
    "bending at the shells' joints",
    "cracking of the belt and of the roof's ring",
    "shrinkage, heat and ice",
    "laps and anchorage",
)


@dataclass(frozen=True, kw_only=True)
class TankBars(q.Given):
    """The steel in the shells of a `Vessel`."""

    roof_steel: Annotated[q.SteelArea, "in one metre, each face and way"]
    roof_ring_steel: Annotated[q.SteelArea, "in the roof's ring"]
    hoop_diameter: Annotated[q.BarDiameter, "of the wall's hoops"]
    hoop_spacings: Annotated[Sequence[q.Size], "from the foot up; the last goes on to the surface"]
    belt_steel: Annotated[q.SteelArea, "in the belt"]
    cone_steel: Annotated[q.SteelArea, "in each metre of the cone's slope"]
    floor_steel: Annotated[q.SteelArea, "in one metre, each face and way"]
    mesh_spacing: Annotated[q.Size, "of the bars in roof and floor"] = _MESH


@dataclass(frozen=True, eq=False)
class Shells(Verdict):
    """The tank's bars."""

    roof: domes.DomeDesign
    floor: domes.DomeDesign
    hoops: Hoops
    belt_steel: Annotated[q.SteelArea, "in the belt"]
    cone_steel: Annotated[q.SteelArea, "in each metre of the cone's slope"]
    checks: Checks
    _: KW_ONLY
    vessel: Annotated[Vessel | None, "the tank"] = None

    def _rows(self) -> Iterator[Row]:
        yield "Roof, each face and way", _described(self.roof), ""
        yield "Steel in the roof's ring", self.roof.ring_steel, "area"
        yield "Wall", self.hoops.description, ""
        yield "Steel in the belt", self.belt_steel, "area"
        yield "Hoops in a metre of cone", self.cone_steel, "area"
        yield "Floor, each face and way", _described(self.floor), ""


def choose(vessel: Vessel, limits: rules.Limits) -> TankBars:
    wet, wall = watertight(limits), tanks.design(vessel.wall, limits=limits).structure
    roof = domes.design(vessel.roof, thickness=vessel.roof_thickness, limits=wet, spacing=_MESH)
    floor = domes.design(vessel.floor, thickness=vessel.floor_thickness, limits=wet, spacing=_MESH)
    return TankBars(
        roof_steel=roof.mesh.area if roof.mesh else 0.0,
        roof_ring_steel=roof.ring_steel,
        hoop_diameter=wall.bar_diameter,
        hoop_spacings=wall.spacings,
        belt_steel=vessel.belt_tension / wet.steel,
        cone_steel=_cone_pull(vessel) / wet.steel,
        floor_steel=floor.mesh.area if floor.mesh else 0.0,
    )


def judge(vessel: Vessel, bars: TankBars, limits: rules.Limits, strength: float) -> Shells:
    wet = watertight(limits)

    def dome(
        loaded: domes.DomeForces, thickness: float, steel: float, ring: float
    ) -> domes.DomeDesign:
        sizes = asdict(loaded.dome) | {"thickness": thickness, "spacing": bars.mesh_spacing}
        return domes.check(
            domes.Shell(**sizes, steel=steel, ring_steel=ring),
            limits=wet,
            plan_load=loaded.plan_load,
            liquid_unit_weight=loaded.liquid_unit_weight,
            head=loaded.head,
        )

    roof = dome(vessel.roof, vessel.roof_thickness, bars.roof_steel, bars.roof_ring_steel)
    # The floor's edge ring is the ring beam, which is judged with the cone's squeeze.
    held = vessel.floor.edge_ring_tension / wet.steel
    floor = dome(vessel.floor, vessel.floor_thickness, bars.floor_steel, held)
    hooped = tanks.Tank(
        **asdict(vessel.wall), bar_diameter=bars.hoop_diameter, spacings=bars.hoop_spacings
    )
    wall = tanks.check(hooped, limits=limits, tensile_strength=strength)
    squeeze = vessel.cone_meridian(vessel.ring_radius) / vessel.cone_thickness
    pull, curved = _cone_pull(vessel), vessel.radius / math.sin(vessel.cone_angle)
    stretch = pull / (vessel.cone_thickness + 15 * bars.cone_steel)
    pulled = {
        "Belt: steel": vessel.belt_tension / bars.belt_steel,
        "Cone: hoops": pull / bars.cone_steel,
    }
    found = [
        *worst("Roof", roof.checks),
        *buckling.of_part("Wall", wall.checks),
        Check("Cone: concrete", squeeze, limits.concrete, kind="stress"),
        Check("Cone: cracking", stretch, strength, kind="stress"),
        buckling.check_shell(
            "Cone: buckling", stress=squeeze, thickness=vessel.cone_thickness, radius=curved
        ),
        *worst("Floor", [each for each in floor.checks if each.name != "Edge ring"]),
        *(Check(name, stress, wet.steel, kind="stress") for name, stress in pulled.items()),
    ]
    checks = Checks("Tank", found, [*_TANK_NOT_CHECKED, *roof.not_checked, *floor.not_checked])
    return Shells(roof, floor, wall.hoops, bars.belt_steel, bars.cone_steel, checks, vessel=vessel)


def _cone_pull(vessel: Vessel) -> float:
    return float(vessel.cone_tension(np.linspace(vessel.ring_radius, vessel.radius, 101)).max())


def _described(dome: domes.DomeDesign) -> str:
    return dome.mesh.description if dome.mesh else "no bars"
