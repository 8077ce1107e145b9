"""The bars of a water tower's ring beam, braces and columns. See `water_towers`."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from handbook import InputError, quantities as q
from handbook._inputs import Array
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import Section, columns, design, rules, shear
from handbook.concrete.detailing import BarGroup
from handbook.display import quantity
from handbook.statics import load_cases
from handbook.structures import anchorage, buckling, strips
from handbook.structures.chimneys import STORM_STRESS
from handbook.structures.tanks import BARS, STEEL_STRESS
from handbook.structures.water_towers._frame import BeamLoads, Frame
from handbook.units import cm, mm

_BEAM_BARS = tuple(d * mm for d in (12, 16, 20, 25, 32))


@dataclass(frozen=True, kw_only=True)
class TowerBeam(q.Given):
    """The sizes and bars of a ring beam or brace."""

    width: q.Width
    height: q.Height
    bottom: Annotated[BarGroup | None, "at its bottom"]
    top: Annotated[BarGroup | None, "at its top"]
    tie_steel: Annotated[q.SteelArea, "more, for a direct pull", q.ZERO_OR_MORE] = 0.0
    stirrups: shear.Stirrups
    stirrup_spacing: Annotated[q.Size, "of the closed stirrups"]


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


def worst(name: str, checks: Checks | list[Check]) -> list[Check]:
    """The worst of the stresses and forces, and any size or rule of detailing that fails.

    A spacing is chosen at its limit, and would otherwise always govern.
    """
    sizes = [each for each in checks if each.kind == "size" or each.detailing]
    loaded = max((each for each in checks if each not in sizes), key=lambda x: x.utilisation)
    return buckling.of_part(name, [loaded, *(each for each in sizes if not each)])


def watertight(limits: rules.Limits) -> rules.Limits:
    return replace(limits, steel=min(limits.steel, STEEL_STRESS))


@design.without_advice()
def choose_beam(
    width: float, height: float, loads: BeamLoads, limits: rules.Limits
) -> TowerBeam | None:
    """Bars and closed stirrups that pass; None if it is too small."""
    spare = limits.concrete - loads.push / (width * height)
    if spare <= 0.1 * limits.concrete:
        return None
    try:
        bars = design.rectangle(
            width=width,
            height=height,
            moment=loads.moments,
            diameters=_BEAM_BARS,
            limits=rules.Limits(concrete=spare, steel=limits.steel),
        )
    except InputError:
        return None
    web = shear.Web(width=width, lever_arm=bars.lever_arm, height=height, limits=limits)
    for diameter in BARS[:5]:
        stirrups = shear.Stirrups(diameter=diameter, legs=2)
        needed = shear.required_spacing(web, stirrups, shear=loads.on_web(width))
        if (spacing := min(needed, web.widest_spacing, 0.3)) >= 10 * cm:
            beam = TowerBeam(
                width=width,
                height=height,
                bottom=bars.bottom,
                top=bars.top,
                tie_steel=loads.pull / limits.steel,
                stirrups=stirrups,
                stirrup_spacing=math.floor(spacing / cm + 1e-9) * cm,
            )
            return beam if check_beam(beam, loads, limits) else None
    return None


def check_beam(beam: TowerBeam, loads: BeamLoads, limits: rules.Limits) -> Girder:
    """The bars take whatever part of a direct pull the tie cannot."""
    width, height, spacing = beam.width, beam.height, beam.stirrup_spacing
    plain = Section.rectangle(width, height)
    bars = design.check(
        plain, bottom=beam.bottom, top=beam.top, moment=loads.moments, limits=limits
    )
    axials = [min(beam.tie_steel * limits.steel - loads.pull, 0.0), loads.push]
    found = strips.check_stresses(bars.section, np.array(loads.moments)[:, None], axials, limits)
    found += [each for each in bars.checks if not each and each.name not in ("Concrete", "Steel")]
    web = shear.Web(width=width, lever_arm=strips.lever_arm(bars), height=height, limits=limits)
    found += shear.check_stirrups(web, beam.stirrups, shear=loads.on_web(width), spacing=spacing)
    bond = anchorage.check_bond([(bars, loads.force)], limits)
    checks = Checks("Beam", found, [anchorage.left_out(bond), "crack widths"])
    return Girder(width, height, bars, beam.tie_steel, beam.stirrups, spacing, checks, bond)


def check_cracking(beam: Girder, pull: float, strength: float, case: str) -> Check:
    """The direct `pull` on the whole section, which would crack it right through."""
    area = beam.width * beam.height + 15 * (beam.tie_steel + beam.bars.section.steel_area)
    return Check("Ring beam: cracking", pull / area, strength, kind="stress", case=case)


def round_column(diameter: float) -> columns.Column:
    """About 1.5 % of steel. A round column is equally strong whichever way the wind blows."""
    count = max(8, 4 * math.ceil(diameter / 0.2 - 1e-9))
    bar = next((d for d in BARS[2:] if count * d**2 >= 0.015 * diameter**2), BARS[-1])
    return columns.Column(
        shape="round",
        width=diameter,
        bar_count=count,
        bar_diameter=bar,
        ties="hoops",
        tie_diameter=8 * mm,
        tie_spacing=15 * cm,
    )


def check_column(column: columns.Column, frame: Frame, limits: rules.Limits) -> Checks:
    """The greatest moment, with the leeward load raised for buckling and with the windward one."""
    rated = columns.capacity(column, limits=limits, length=frame.tier, count_ties=False)
    section, wind = column.section(rated.modular_ratio), frame.blown

    def check(loads: list[Array]) -> Iterator[Check]:
        weight, blown = frame.effects(loads)
        if not blown:
            return  # wind only adds to a column's stresses
        most, least = (weight / frame.count + k * blown * wind.column_load for k in (1, -1))
        moment = blown * wind.column_moment
        stresses = section.stresses(moment, [most * rated.buckling_factor, least])
        # We take a round section to shear as a rectangle as wide, with this lever arm.
        sheared = rules.check_shear(
            shear=2 * moment / frame.tier,
            width=column.width,
            lever_arm=0.6 * column.width,
            limits=limits,
        )
        stormy = any(load[1] > 1 for load in loads)
        for each in (*rules.check_stresses(stresses, limits), sheared):
            name, limit = f"{each.name} in the storm", STORM_STRESS * each.limit
            yield replace(each, name=name, limit=limit, article="") if stormy else each

    found = [*load_cases.envelope(check, *frame.actions), rules.check_cover(column.cover)]
    found += [rule for rule in columns.check_detailing(column) if not rule and rule.name != "Cover"]
    return Checks("Column", found, ["anchorage in the raft"])
