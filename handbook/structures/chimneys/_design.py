"""The choice of a chimney's walls and bars. See `chimneys`."""

import math
from dataclasses import replace
from typing import Annotated

import numpy as np

from handbook import InputError, _inputs, quantities as q
from handbook.concrete import detailing, rules
from handbook.display import quantity
from handbook.structures import buckling, thin_rings
from handbook.structures.bridge_loads import WIND, WIND_WITH_TRAIN
from handbook.structures.chimneys import _sway
from handbook.structures.chimneys._shaft import (
    STORM_STRESS,
    Chimney,
    Course,
    Diameter,
    Height,
    Lift,
    Place,
    Shaft,
    check,
    lift_of,
    places_of,
)
from handbook.units import cm

_THINNEST_AT_TOP, _THINNEST_AT_BASE = 10, 15  # cm
_CLOSEST_BARS, _WIDEST_BARS = 15 * cm, 50 * cm


@q.calculation
def shaft(
    *,
    height: Height,
    top_diameter: Diameter,
    base_diameter: Diameter,
    limits: rules.Limits,
    wind: q.Wind = WIND_WITH_TRAIN,
    lifts: Annotated[q.Count, "of equal height", q.within(2, 200)] = 8,
    storm: q.Wind = WIND,
    size_for_storm: Annotated[bool, "whether to add the steel that the storm needs"] = False,
) -> Shaft:
    """Size equal `lifts` by Monnoyer's method, and `check` them.

    We take m as 15. The wall grows by whole centimetres, from at least 10 at the top to 15 at the
    base. Bars are at most 50 cm apart; their least size, 10 mm, is ours.

    Monnoyer's steel often fails in the `storm`, which adds no weight: `size_for_storm` adds what it
    needs. A stronger `wind` brings a stronger shaft, so ask `check` what it does to a given one.

    >>> from handbook.concrete import rules
    >>> from handbook.structures import chimneys
    >>> from handbook.units import MPa
    >>> limits = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> shaft = chimneys.shaft(height=30, top_diameter=2, base_diameter=3, limits=limits)
    >>> shaft.base.thickness, shaft.needs_steel
    (0.15, True)
    """
    top, base = top_diameter, base_diameter
    _inputs.between("top_diameter", top, 0, base, "the base_diameter")
    walls = np.round(np.linspace(_THINNEST_AT_TOP, _THINNEST_AT_BASE, lifts))
    # The walls are not known yet, so allow for the sway of the thinnest.
    thinnest = _sway.Slices.of_tube(height, top, base, (walls * cm).tolist())
    sway = buckling.growth(thinnest.buckling_factor(buckling.CRACKED_MODULUS))
    gale = max(storm, wind) * sway if size_for_storm else None
    places = places_of(height, np.linspace(top, base, lifts + 1).tolist())
    built: list[Lift] = []
    for place, wall in zip(places, walls, strict=True):
        built.append(_lift(place, round(wall), built[-1] if built else None, limits, wind, gale))
    courses = [
        Course(thickness=x.thickness, bar_count=x.bar_count, bar_diameter=x.bar_diameter)
        for x in built
    ]
    chimney = Chimney(height=height, top_diameter=top, base_diameter=base, courses=courses)
    foot = courses[-1]
    changes = (
        f" Walls and bars were chosen for it: {foot.thickness / cm:.0f} cm and "
        f"{foot.bar_count} bars of {quantity(foot.bar_diameter, 'mm')} at the base."
    )
    verdict = check(chimney, limits=limits, wind=wind, storm=storm)
    return replace(verdict, lifts=tuple(built), changes=changes)  # with the steel for the storm


def _lift(
    place: Place,
    thinnest: int,
    above: Lift | None,
    limits: rules.Limits,
    wind: float,
    gale: float | None,
) -> Lift:
    """Thicken the wall until it carries its own weight too, with no less steel than above.

    `gale` is the storm's pressure, if the lift is to be sized for it as well.
    """
    raised = rules.Limits(
        concrete=STORM_STRESS * limits.concrete, steel=STORM_STRESS * limits.steel
    )
    moment, stormy = place.unit_moment * wind, place.unit_moment * (gale or 0.0)
    carried, continued = (above.axial, above.steel_needed) if above else (0.0, 0.0)
    start = max(thinnest, round(above.thickness / cm) if above else 0)
    for centimetres in range(start, math.floor(place.head / 4 / cm) + 1):
        wall = centimetres * cm
        radius, axial = (place.foot - wall) / 2, carried + place.weight(wall)
        ring = thin_rings.size(axial=axial, moment=moment, radius=radius, limits=limits)
        in_storm = thin_rings.steel_needed(axial, stormy / radius, thin_rings.factors(raised))
        needed = max(ring.steel_area, in_storm)
        bars = _bars(max(needed, continued), radius)
        if ring.thickness > wall or not bars:
            continue
        course = Course(thickness=wall, bar_count=bars[0], bar_diameter=bars[1])
        lift = lift_of(course, place, axial, wind, limits)
        cases = [(moment, limits), *[(stormy, raised)] * bool(gale)]
        if all(rules.check_stresses(lift.section.stresses(m, axial), most) for m, most in cases):
            return replace(lift, steel_needed=needed)
    raise InputError(
        f"The shaft is too narrow {quantity(place.level, 'length')} above its base: no wall from "
        f"{start} cm to a quarter of the diameter works with one ring of bars. Make it wider."
    )


def _bars(area: float, radius: float) -> tuple[int, float] | None:
    """An even number of the smallest bars that are not crowded."""
    around = 2 * math.pi * radius
    for bar in detailing.BEAM_BARS:
        count = 2 * math.ceil(max(area / (math.pi * bar**2 / 4), around / _WIDEST_BARS, 4) / 2)
        if around / count >= _CLOSEST_BARS:
            return count, bar
    return None
