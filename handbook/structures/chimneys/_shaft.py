"""The shaft of a chimney, lift by lift. See `chimneys`."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from handbook import InputError, _inputs, quantities as q
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import Bars, Section, detailing, rules
from handbook.display import Row, Table, Units, caveat, quantity
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import load_cases
from handbook.structures import buckling, thin_rings
from handbook.structures.bridge_loads import WIND, WIND_WITH_TRAIN
from handbook.structures.chimneys import _sway
from handbook.units import cm, mm

ROUND_SHARE = 0.56  # of the wind on a flat face
_SHAPES = {"circle": ROUND_SHARE, "octagon": 0.66, "hexagon": 0.75, "flat": 1.0}
_THINNEST_AT_TOP, _THINNEST_AT_BASE = 10, 15  # cm
_CLOSEST_BARS, _WIDEST_BARS = 15 * cm, 50 * cm
_STORM_STRESS = 2  # times the working stress: for steel, its elastic limit (article 7)
_LEAST_BUCKLING_FACTOR = 10  # so that sway adds about a tenth to the moments at most
_Diameter = Annotated[q.Length, "outside", q.at_most(30, "m", "cm")]
_Height = Annotated[q.Length, "of the shaft"]


@dataclass(frozen=True, eq=False)
class Lift(q.Declared):
    """A length of shaft of one thickness, with the values at its foot. The stresses come from the
    solver, on the real `section` and its bars.
    """

    level: Annotated[q.Length, "of its foot"]
    diameter: _Diameter
    thickness: q.Thickness
    axial: Annotated[q.Force, "the weight above"]
    moment: Annotated[q.Moment, "of the wind"]
    steel_needed: Annotated[q.SteelArea, "by Monnoyer's method, or 0"]
    bar_count: Annotated[q.Count, "in one ring"]
    bar_diameter: q.BarDiameter
    section: Section
    concrete_stress: Annotated[q.Stress, "the greatest"]
    steel_tension: Annotated[q.Stress, "a size; 0 if no bar is stretched"]


@dataclass(frozen=True, eq=False)
class Shaft(Verdict):
    """Its `lifts` run from the top down.

    `checks` holds the worst "Concrete" and "Steel" in the `wind`, the same "in the storm", the
    factor on "Buckling" under its own weight, and the "Buckling of the wall". The storm's moments
    are raised by the `sway_factor`, for the weight leans on a shaft that has moved.
    """

    height: _Height
    top_diameter: _Diameter
    lifts: tuple[Lift, ...]
    checks: Checks
    wind: q.Wind = 0.0
    storm: q.Wind = WIND
    limits: Annotated[rules.Limits | None, "the working stresses"] = None
    sway_factor: Annotated[q.Ratio, "on the storm's moments"] = 1.0

    @property
    def base(self) -> Lift:
        return self.lifts[-1]

    @property
    def needs_steel(self) -> bool:
        """False if the weight holds every section down, so that the bars are only nominal."""
        return any(lift.steel_needed for lift in self.lifts)

    def schedule(self, units: Units = "SI") -> Table:
        """A line for the foot of each lift, in "SI" or in the units of "1914"."""
        force = "tf" if units == "1914" else "kN"
        rows = [
            [
                quantity(value, kind, units, 3)
                for value, kind in (
                    (lift.level, "length"),
                    (lift.axial, force),
                    (lift.moment, f"{force}·m"),
                    (lift.thickness, "size"),
                    (lift.steel_needed, "area"),
                    (f"{lift.bar_count} of {lift.bar_diameter / mm:g} mm", ""),
                    (lift.concrete_stress, "stress"),
                    (lift.steel_tension, "stress"),
                )
            ]
            for lift in self.lifts
        ]
        headings = ["Level", "Weight", "Moment", "Wall", "Steel needed", "Bars"]
        headings += ["Concrete", "Steel in tension"]
        return Table(rows, headings, self._headline(), caveat(self.not_checked))

    def _headline(self) -> str:
        steel = "steel" if self.needs_steel else "no steel"
        return f"The shaft needs {steel} against this wind. {super()._headline()}"

    def _rows(self) -> list[Row]:
        return [
            ("Weight", self.base.axial, "force"),
            ("Moment at the base", self.base.moment, "moment"),
            ("Wall at the base", self.base.thickness, "size"),
            ("Steel needed at the base", self.base.steel_needed, "area"),
        ]


@q.calculation
def wind_moment(
    *,
    height: _Height,
    top_diameter: _Diameter,
    base_diameter: _Diameter,
    wind: q.Wind,
    shape: Annotated[str, "in plan", q.one_of(_SHAPES)] = "circle",
) -> q.Moment:
    """At the foot of a tapered shaft.

    A "circle" takes 0.56 of the `wind`, an "octagon" 0.66, a "hexagon" 0.75 and "flat" all.
    """
    return _SHAPES[shape] * wind * height**2 * (2 * top_diameter + base_diameter) / 6


@q.calculation
def shaft(
    *,
    height: _Height,
    top_diameter: _Diameter,
    base_diameter: _Diameter,
    limits: rules.Limits,
    wind: q.Wind = WIND_WITH_TRAIN,
    lifts: Annotated[q.Count, "of equal height", q.within(2, 200)] = 8,
    storm: q.Wind = WIND,
    size_for_storm: Annotated[bool, "whether to add the steel that the storm needs"] = False,
) -> Shaft:
    """Size equal `lifts` by Monnoyer's method, and check the foot of each with the solver.

    We take m as 15. The wall grows by whole centimetres, from at least 10 at the top to 15 at the
    base. Bars are at most 50 cm apart; their least size, 10 mm, is ours.

    The `storm`, never less than the `wind`, may bring each material to twice its limit. Monnoyer's
    steel often fails that check, since a storm adds no weight: `size_for_storm` adds what it needs.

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
    storm = max(storm, wind)
    units: list[float] = []
    diameters = np.linspace(top, base, lifts + 1).tolist()
    walls = np.linspace(_THINNEST_AT_TOP, _THINNEST_AT_BASE, lifts)
    # The walls are not known yet, so allow for the sway of the thinnest.
    thinnest = _sway.Slices.of_tube(height, top, base, (np.round(walls) * cm).tolist())
    gale = storm * buckling.growth(thinnest.buckling_factor(buckling.CRACKED_MODULUS))
    built: list[Lift] = []
    for k, wall in enumerate(walls, 1):
        unit = wind_moment(
            height=height * k / lifts, top_diameter=top, base_diameter=diameters[k], wind=1.0
        )
        units.append(unit)
        built.append(
            _lift(
                height * (lifts - k) / lifts,
                height / lifts,
                diameters[k - 1],
                diameters[k],
                round(wall),
                unit * wind,
                built[-1] if built else None,
                limits,
                unit * gale if size_for_storm else None,
            )
        )
    factor = slices_of(height, top, built).buckling_factor(buckling.CRACKED_MODULUS)
    sway = buckling.growth(factor)

    def check(loads: list[tuple[float, int]]) -> Iterator[Check]:
        for pressure, raised in loads:  # none in calm weather, which cannot govern
            for lift, unit in zip(built, units, strict=True):
                yield from _check_lift(lift, unit * pressure, raised, limits)

    found = load_cases.envelope(check, {"wind": (wind, 1), "storm": (storm * sway, _STORM_STRESS)})
    found.append(Check("Buckling", factor, _LEAST_BUCKLING_FACTOR, at_least=True, article="Euler"))
    left_out = ["vortex shedding and gusts", "sway, except in the storm", "heat", "flue openings"]
    checks = Checks("Chimney shaft", found, [*left_out, "hoops and laps", "earthquakes"])
    return Shaft(height, top, tuple(built), checks, wind, storm, limits, sway)


def slices_of(height: float, top: float, lifts: Sequence[Lift]) -> _sway.Slices:
    return _sway.Slices.of_tube(height, top, lifts[-1].diameter, [x.thickness for x in lifts])


def _check_lift(lift: Lift, moment: float, raised: int, limits: rules.Limits) -> Iterator[Check]:
    """Against `raised` times the limits."""
    found = lift.section.stresses(moment, lift.axial)
    concrete, steel = float(found.concrete), max(0.0, -float(found.steel.min()))
    for name, stress, limit, article in (
        ("Concrete", concrete, limits.concrete, "article 4"),
        ("Steel", steel, limits.steel, "article 7"),
    ):
        if raised > 1:
            name, article = f"{name} in the storm", "twice the working stress"
        yield Check(name, stress, raised * limit, kind="stress", article=article)
    wall = buckling.check_shell(
        "Buckling of the wall", stress=concrete, thickness=lift.thickness, radius=lift.diameter / 2
    )
    yield replace(wall, limit=raised * wall.limit)


def _lift(
    level: float,
    length: float,
    head: float,
    foot: float,
    thinnest: int,
    moment: float,
    above: Lift | None,
    limits: rules.Limits,
    gale: float | None,
) -> Lift:
    """Thicken the wall until it carries its own weight too, with no less steel than above.

    `gale` is the storm's moment, if the lift is to be sized for it as well.
    """
    raised = rules.Limits(
        concrete=_STORM_STRESS * limits.concrete, steel=_STORM_STRESS * limits.steel
    )
    carried, continued = (above.axial, above.steel_needed) if above else (0.0, 0.0)
    start = max(thinnest, round(above.thickness / cm) if above else 0)
    for centimetres in range(start, math.floor(head / 4 / cm) + 1):
        wall = centimetres * cm
        radius = (foot - wall) / 2
        axial = carried + CONCRETE_WEIGHT * math.pi * wall * ((head + foot) / 2 - wall) * length
        ring = thin_rings.size(axial=axial, moment=moment, radius=radius, limits=limits)
        needed = ring.steel_area
        if gale is not None:
            stormy = thin_rings.size(axial=axial, moment=gale, radius=radius, limits=raised)
            needed = max(needed, stormy.steel_area)
        bars = _bars(max(needed, continued), radius)
        if ring.thickness > wall or not bars:
            continue
        count, bar = bars
        layers = Bars.on_circle(count, math.pi * bar**2 / 4, radius, foot / 2)
        section = Section.ring(foot, wall, layers)
        found = section.stresses(moment, axial)
        if gale and section.stresses(gale, axial).utilisation(raised.concrete, raised.steel) > 1:
            continue
        if found.utilisation(limits.concrete, limits.steel) <= 1:
            return Lift(
                level,
                foot,
                wall,
                axial,
                moment,
                needed,
                count,
                bar,
                section,
                found.concrete,
                max(0.0, -float(found.steel.min())),
            )
    raise InputError(
        f"The shaft is too narrow {quantity(level, 'length')} above its base: no wall from "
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
