"""A whole tower, whose members grow until they pass. See `water_towers`."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from handbook import InputError, quantities as q
from handbook.checks import Check, Checks, Verdict
from handbook.concrete.columns import Column
from handbook.concrete.rules import Limits
from handbook.display import Row
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import load_cases
from handbook.structures import anchorage, tanks
from handbook.structures.bridge_loads import WIND, WIND_WITH_TRAIN
from handbook.structures.chimneys import ROUND_SHARE
from handbook.structures.footings import Ground
from handbook.structures.ring_beams import RingBeam
from handbook.structures.sizes import round_up
from handbook.structures.water_towers import _members as members, _raft
from handbook.structures.water_towers._members import Girder, Shells
from handbook.structures.water_towers._vessel import Vessel
from handbook.structures.water_towers._wind import Loading, TowerWind, sway_load, wind_effects
from handbook.units import cm, kgf

_TALLEST_TIER = 4.0
_LEAST_BUCKLING_FACTOR = 4
_NOT_CHECKED = (
    "extra bending at the columns' feet",
    "the raft's bars",
    "sliding and settlement",
    "earthquakes",
)


@dataclass(frozen=True, eq=False)
class Tower(Verdict):
    """What `design` finds."""

    vessel: Vessel
    shells: Shells
    height: Annotated[q.Length, "of the columns"]
    tiers: Annotated[q.Count, "between braces"]
    ring: RingBeam
    ring_beam: Girder
    brace: Girder
    column: Column
    column_loads: Annotated[tuple[float, float], q.Force, "empty and full, in the wind"]
    wind: Annotated[TowerWind, "its effects, to the first order"]
    empty_weight: Annotated[q.Force, "on the raft"]
    full_weight: Annotated[q.Force, "likewise"]
    raft_diameter: Annotated[q.Length, "of the round raft"]
    raft_thickness: q.Thickness
    checks: Checks
    sway_factor: Annotated[q.Ratio, "on the wind, as the members take it"] = 1.0

    def _headline(self) -> str:
        hooks = anchorage.hooks(self.ring_beam.bond) or anchorage.hooks(self.brace.bond)
        return super()._headline() + hooks

    def _rows(self) -> Iterator[Row]:
        yield "Ring beam", self.ring_beam.description, ""
        yield "Braces", self.brace.description, ""
        yield f"{self.ring.columns} columns", self.column.description, ""
        yield "Load on a column, empty to full", self.column_loads, "force"
        yield "Diameter of the raft", self.raft_diameter, "length"


@q.calculation
def design(
    vessel: Vessel,
    *,
    height: Annotated[q.Length, "of the ring beam above the raft", q.within(5, 60, "in m")],
    columns: Annotated[q.Count, "under the ring beam", q.within(4, 24)],
    limits: Limits,
    wind: Annotated[q.Wind, q.POSITIVE] = WIND_WITH_TRAIN,
    storm: Annotated[q.Wind, q.POSITIVE] = WIND,
    allowable_pressure: Ground = 2 * kgf / cm**2,
    raft_thickness: q.Thickness = 80 * cm,
    tensile_strength: Annotated[q.Strength | None, "of the concrete"] = None,
) -> Tower:
    """Round `columns` under the ring beam, `height` above the raft, in tiers of at most 4 m.

    Members grow until they pass under the `wind`, and the round raft until it does not lift in the
    `storm`, full or empty. Both meet every column and the front and back braces. The shells keep
    the thicknesses of the `vessel`, and fail if too thin: wall, cone and ring beam must not crack
    through at the concrete's `tensile_strength`, by default `tanks.cracking_stress`. So may the
    raft fail, at its `raft_thickness`. In the storm the frame may work at twice its `limits`.

    >>> from handbook.concrete import rules
    >>> from handbook.structures import water_towers
    >>> from handbook.units import MPa, cm
    >>> limits = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> vessel = water_towers.Vessel(volume=100, cone_thickness=25 * cm).balanced()
    >>> water_towers.design(vessel, height=12, columns=6, limits=limits).raft_diameter
    6.5
    """
    count = columns
    strength = tensile_strength or tanks.cracking_stress(limits)
    shells, gale = members.shells(vessel, limits, strength), max(storm / wind, 1)
    radius, tiers = vessel.ring_radius, math.ceil(height / _TALLEST_TIER - 1e-9)
    bay, tier = 2 * radius * math.sin(math.pi / count), height / tiers
    bare = RingBeam(radius=radius, load=vessel.load, columns=count)
    squeezes, pulling_case = _ring_forces(vessel)
    diameter, brace_depth = 25 * cm, 30 * cm
    ring_depth = _first_depth(bare.support_moment, limits, least=40 * cm)

    # Each member's size adds weight and wind to the others, so enlarge one and start again.
    while diameter < min(0.7 * bay, 1.5) and max(ring_depth, brace_depth) < 0.7 * tier:
        ring_weight = 2 * math.pi * radius * _breadth(ring_depth) * ring_depth * CONCRETE_WEIGHT
        brace_weight = bay * _breadth(brace_depth) * brace_depth * CONCRETE_WEIGHT
        column = members.round_column(diameter)
        frame = count * (
            column.concrete_area * height * CONCRETE_WEIGHT + (tiers - 1) * brace_weight
        )
        empty, full = (load + ring_weight + frame for load in (vessel.own_weight, vessel.load))
        legs = ROUND_SHARE * count * diameter * tier
        tank, lever = _silhouette(vessel)
        areas = np.full(tiers, legs + 4 * radius * brace_depth)
        areas[0] = ROUND_SHARE * (tank + 2 * radius * ring_depth) + legs / 2
        blown = wind_effects(
            radius=radius,
            columns=count,
            heights=[tier] * tiers,
            forces=wind * areas,
            above=ROUND_SHARE * tank * lever / areas[0],
        )
        critical = sway_load(
            radius=radius,
            columns=count,
            tier=tier,
            tiers=tiers,
            diameter=diameter,
            brace_inertia=_breadth(brace_depth) * brace_depth**3 / 12,
        )
        steady = Check("Sway", critical / full, _LEAST_BUCKLING_FACTOR, at_least=True, case="full")
        if not steady:
            # Stiffen whichever is the more flexible. They are about equal at this depth.
            if brace_depth < diameter * (bay / tier) ** 0.25:
                brace_depth += 10 * cm
            else:
                diameter = round(diameter + 5 * cm, 2)
            continue
        sway = 1 / (1 - full / critical)
        loading = Loading(empty, full, blown, gale, critical)
        standing = members.check_column(column, loading, count=count, length=tier, limits=limits)
        if not standing:
            diameter = round(diameter + (10 if standing.utilisation > 2 else 5) * cm, 2)
            continue
        raised = sway * max(1, gale / members.STORM_STRESS)
        swing = raised * blown.brace_moment + brace_weight * bay / 12
        if (least := _first_depth(swing, limits, least=brace_depth)) > brace_depth:
            brace_depth = least
            continue
        brace = members.girder(
            width=_breadth(brace_depth),
            height=brace_depth,
            moments=[-swing, swing],
            force=2 * raised * blown.brace_moment / bay + brace_weight / 2,
            limits=limits,
        )
        if brace is None:
            brace_depth += 10 * cm
            continue
        ring = RingBeam(radius=radius, load=vessel.load + ring_weight, columns=count)
        ring_beam = _ring_beam(squeezes, ring, ring_depth, raised * blown.ring_moment, bay, limits)
        if ring_beam is None:
            ring_depth += 10 * cm
            continue
        raft, ground = _raft.size(
            2 * radius + diameter, raft_thickness, loading, allowable_pressure
        )
        shift = sway * blown.column_load
        loads = empty / count - shift, full / count + shift
        slab = _raft.check_thickness(
            diameter=raft,
            thickness=raft_thickness,
            ring=2 * radius,
            pressure=ground[0].demand,
            column=diameter,
            load=full / count + blown.column_load * raised,
            limits=limits,
        )
        windy = "full + " + ("storm" if raised > sway else "wind")
        beams = {"Ring beam": ring_beam.checks, "Braces": brace.checks}
        found = [
            *shells.checks,
            *(replace(members.worst(name, each), case=windy) for name, each in beams.items()),
            members.check_cracking(ring_beam, -squeezes[0], strength, pulling_case),
            members.worst("Columns", standing),
            steady,
            *(replace(each, case=ground[0].case) for each in slab[:-1]),
            replace(slab[-1], case=windy),
            *ground,
        ]
        parts = shells.checks, *beams.values(), standing
        left_out = [way for part in parts for way in part.not_checked]
        return Tower(
            vessel,
            shells,
            height,
            tiers,
            ring,
            ring_beam,
            brace,
            column,
            loads,
            blown,
            empty,
            full,
            raft,
            raft_thickness,
            Checks("Tower", found, [*left_out, *_NOT_CHECKED]),
            sway,
        )
    if max(ring_depth, brace_depth) >= 0.7 * tier:
        raise InputError("The beams would fill the tiers: use more columns, or a lower tower.")
    raise InputError(
        f"No {count} columns that fit a ring {2 * radius:.1f} m across can carry this tower: "
        "lower it, widen the ring or change the number of columns."
    )


def _breadth(depth: float) -> float:
    return max(20 * cm, round_up(0.6 * depth, 5 * cm))


def _first_depth(moment: float, limits: Limits, *, least: float) -> float:
    """A depth to try first: M over the plain section's modulus is then the concrete's limit."""
    depth = math.cbrt(10 * abs(moment) / limits.concrete)
    return max(least, math.ceil(depth / (10 * cm)) * 10 * cm)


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


def _ring_beam(
    squeezes: tuple[float, ...],
    ring: RingBeam,
    depth: float,
    swing: float,
    bay: float,
    limits: Limits,
) -> Girder | None:
    """The wind's moment `swing` is added to both the hogging and the sagging."""
    return members.girder(
        width=_breadth(depth),
        height=depth,
        limits=members.watertight(limits),
        moments=[ring.support_moment - swing, ring.span_moment + swing],
        force=ring.greatest_shear + 2 * swing / bay,
        torque=ring.greatest_torque,
        axials=squeezes,
    )
