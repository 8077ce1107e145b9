"""The bars of a water tower's shells, ring beam, braces and columns. See `water_towers`."""

import math
from collections.abc import Iterator
from dataclasses import KW_ONLY, dataclass, replace
from typing import Annotated

import numpy as np

from handbook import InputError, quantities as q
from handbook._inputs import Array
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import columns, design, rules, shear
from handbook.display import Row, in_both, quantity
from handbook.statics import load_cases
from handbook.structures import anchorage, buckling, domes
from handbook.structures.tanks import STEEL_STRESS, Hoops
from handbook.structures.water_towers._vessel import Vessel
from handbook.structures.water_towers._wind import Loading
from handbook.units import cm, mm

_BARS = tuple(d * mm for d in (8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40))
_BEAM_BARS = tuple(d * mm for d in (12, 16, 20, 25, 32))
_CLOSEST_HOOPS = 7 * cm
_STIRRUP_INSET = 3 * cm
STORM_STRESS = 2  # times the working stress: for steel, its elastic limit (article 7)
_TANK_NOT_CHECKED = (
    "bending at the shells' joints",
    "cracking of the belt and of the roof's ring",
    "shrinkage, heat and ice",
    "laps and anchorage",
)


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
        yield "Roof, each face and way", self.roof.mesh.description, ""
        yield "Steel in the roof's ring", self.roof.ring_steel, "area"
        yield "Wall", self.hoops.description, ""
        yield "Steel in the belt", self.belt_steel, "area"
        yield "Hoops in a metre of cone", self.cone_steel, "area"
        yield "Floor, each face and way", self.floor.mesh.description, ""


@dataclass(frozen=True, eq=False)
class Girder(Verdict):
    """A ring beam or brace."""

    width: Annotated[q.Size, "Width"]
    height: Annotated[q.Size, "Height"]
    bars: design.Design
    tie_steel: Annotated[q.SteelArea, "on top of the bars, for a direct pull"]
    stirrups: shear.Stirrups
    stirrup_spacing: Annotated[q.Size, "Between stirrups"]
    checks: Checks
    bond: Annotated[Check | None, "that of straight bars: see `anchorage`"] = None

    def _headline(self) -> str:
        return f"{self.description}. {super()._headline()}{anchorage.hooks(self.bond)}"

    @property
    def description(self) -> str:
        top, bottom = (
            group.description if group else "none" for group in (self.bars.top, self.bars.bottom)
        )
        tie = f", and {self.tie_steel / cm**2:.1f} cm² as a tie" if self.tie_steel > 5e-6 else ""
        return (
            f"{self.width / cm:.0f} × {self.height / cm:.0f} cm; top {top}, bottom {bottom}{tie}; "
            f"{self.stirrups.legs} legs of {quantity(self.stirrups.diameter, 'mm')} every "
            f"{self.stirrup_spacing / cm:.0f} cm"
        )


def worst(name: str, checks: Checks) -> Check:
    """Of the stresses and forces; a spacing is chosen at its limit, and would always govern."""
    loaded = [each for each in checks if each.kind != "size" or not each]
    check = max(loaded, key=lambda each: each.utilisation)
    return replace(check, name=f"{name}: {check.name.lower()}")


def watertight(limits: rules.Limits) -> rules.Limits:
    return replace(limits, steel=min(limits.steel, STEEL_STRESS))


def shells(vessel: Vessel, limits: rules.Limits, tensile_strength: float) -> Shells:
    wet, wall = watertight(limits), vessel.wall
    roof = domes.design(vessel.roof, thickness=vessel.roof_thickness, limits=wet, spacing=16 * cm)
    floor = domes.design(
        vessel.floor, thickness=vessel.floor_thickness, limits=wet, spacing=16 * cm
    )
    needed = wall.tension(wall.depth) * _CLOSEST_HOOPS / wet.steel
    bar = next((d for d in _BARS if math.pi * d**2 / 4 >= needed), None)
    if bar is None:
        raise InputError(
            f"One layer of hoops cannot hold {in_both(wall.tension(wall.depth), 'line load')} at "
            "the foot of the wall: lower the volume or the slenderness."
        )
    hoops = wall.stepped_hoops(bar, steel_stress=wet.steel, group=5)
    squeeze = vessel.cone_meridian(vessel.ring_radius) / vessel.cone_thickness
    pull = vessel.cone_tension(np.linspace(vessel.ring_radius, vessel.radius, 101)).max()
    tight = wall.check_cracking(tensile_strength=tensile_strength, steel_stress=wet.steel)
    stretch = pull / (vessel.cone_thickness + 15 * pull / wet.steel)
    curved = vessel.radius / math.sin(vessel.cone_angle)
    checks = Checks(
        "Tank",
        [
            worst("Roof", roof.checks),
            Check("Wall: hoops", hoops.stresses.max(), wet.steel, kind="stress"),
            replace(tight, name="Wall: cracking"),
            Check("Cone: concrete", squeeze, limits.concrete, kind="stress"),
            Check("Cone: cracking", stretch, tensile_strength, kind="stress"),
            buckling.check_shell(
                "Cone: buckling", stress=squeeze, thickness=vessel.cone_thickness, radius=curved
            ),
            worst("Floor", floor.checks),
        ],
        [*_TANK_NOT_CHECKED, *roof.not_checked, *floor.not_checked],
    )
    return Shells(
        roof, floor, hoops, vessel.belt_tension / wet.steel, pull / wet.steel, checks, vessel=vessel
    )


@design.without_advice()
def girder(
    *,
    width: float,
    height: float,
    moments: list[float],
    force: float,
    limits: rules.Limits,
    torque: float = 0.0,
    axials: tuple[float, ...] = (0.0,),
) -> Girder | None:
    """Bars for the `moments` and closed stirrups for the shear `force`; None if it is too small."""
    push, pull = max(0.0, *axials), max(0.0, -min(axials))
    spare = limits.concrete - push / (width * height)
    if spare <= 0.1 * limits.concrete:
        return None
    try:
        bars = design.rectangle(
            width=width,
            height=height,
            moment=moments,
            diameters=_BEAM_BARS,
            limits=rules.Limits(concrete=spare, steel=limits.steel),
        )
    except InputError:
        return None
    stresses = bars.section.stresses(np.array(moments)[:, None], np.array([0.0, push]))
    bond = anchorage.check_bond([(bars, force)], limits)
    # A torque runs round the stirrups as round a tube, and loads each side as this shear would.
    force += torque / (width - 2 * _STIRRUP_INSET)
    web = shear.Web(width=width, lever_arm=bars.lever_arm, height=height, limits=limits)
    for diameter in _BARS[:5]:
        stirrups = shear.Stirrups(diameter=diameter, legs=2)
        needed = min(shear.required_spacing(web, stirrups, shear=force), web.widest_spacing, 0.3)
        if needed >= 10 * cm:
            spacing = math.floor(needed / cm + 1e-9) * cm
            held = shear.check_stirrups(web, stirrups, shear=force, spacing=spacing)
            bent = rules.check_stresses(stresses, limits)
            checks = Checks("Beam", [*bent, *held], [anchorage.left_out(bond), "crack widths"])
            tie = pull / limits.steel
            found = Girder(width, height, bars, tie, stirrups, spacing, checks, bond)
            return found if found.passes else None
    return None


def check_cracking(beam: Girder, pull: float, strength: float, case: str) -> Check:
    """The direct `pull` on the whole section, which would crack it right through."""
    area = beam.width * beam.height + 15 * (beam.tie_steel + beam.bars.section.steel_area)
    return Check("Ring beam: cracking", max(pull, 0.0) / area, strength, kind="stress", case=case)


def round_column(diameter: float) -> columns.Column:
    """About 1.5 % of steel. A round column is equally strong whichever way the wind blows."""
    count = max(8, 4 * math.ceil(diameter / 0.2 - 1e-9))
    bar = next((d for d in _BARS[2:] if count * d**2 >= 0.015 * diameter**2), _BARS[-1])
    return columns.Column(
        shape="round",
        width=diameter,
        bar_count=count,
        bar_diameter=bar,
        ties="hoops",
        tie_diameter=8 * mm,
        tie_spacing=15 * cm,
    )


def check_column(
    column: columns.Column, loading: Loading, *, count: int, length: float, limits: rules.Limits
) -> Checks:
    """The greatest moment, with the leeward load raised for buckling and with the windward one."""
    rated = columns.capacity(column, limits=limits, length=length, count_ties=False)
    section, wind = column.section(rated.modular_ratio), loading.wind

    def check(loads: list[Array]) -> Iterator[Check]:
        weight, blown = loading.effects(loads)
        if not blown:
            return  # wind only adds to a column's stresses
        most, least = (weight / count + k * blown * wind.column_load for k in (1, -1))
        moment = blown * wind.column_moment
        stresses = section.stresses(moment, [most * rated.buckling_factor, least])
        # We take a round section to shear as a rectangle as wide, with this lever arm.
        sheared = rules.check_shear(
            shear=2 * moment / length,
            width=column.width,
            lever_arm=0.6 * column.width,
            limits=limits,
        )
        stormy = any(load[1] > 1 for load in loads)
        for each in (*rules.check_stresses(stresses, limits), sheared):
            name, limit = f"{each.name} in the storm", STORM_STRESS * each.limit
            yield replace(each, name=name, limit=limit, article="") if stormy else each

    return Checks("Column", load_cases.envelope(check, *loading.actions), ["anchorage in the raft"])
