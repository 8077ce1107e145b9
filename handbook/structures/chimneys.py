"""A round chimney from its top to its footing (Magny 1914, part VIII, ch. III).

The wind is steady and the same at every height. Heat, linings, flue openings, hoops and the extra
moment from sway are left out. `vortex_resonance` finds when the shaft resonates, not how hard.
"""

import math
from dataclasses import dataclass

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import SPAN, STRENGTH, Array
from handbook.checks import Check, Checks
from handbook.concrete import Bars, Section, detailing, rules
from handbook.display import Result, Row, Table, quantity
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import base_pressure
from handbook.structures import thin_rings
from handbook.units import cm, kgf, mm

__all__ = [
    "Lift",
    "Resonance",
    "RoundFooting",
    "Shaft",
    "footing",
    "shaft",
    "vortex_resonance",
    "wind_moment",
]

ROUND_SHARE = 0.56  # of the wind on a flat face
_SHAPES = {"circle": ROUND_SHARE, "octagon": 0.66, "hexagon": 0.75, "flat": 1.0}
_THINNEST_AT_TOP, _THINNEST_AT_BASE = 10, 15  # cm
_CLOSEST_BARS, _WIDEST_BARS = 15 * cm, 50 * cm
_DIAMETER = _inputs.Usual("m", high=30, meant_if_high="cm")


@dataclass(frozen=True, eq=False)
class Lift:
    """A length of shaft of one `thickness`. The other values are those at its foot, at `level`.

    `steel_needed` is Monnoyer's area, or 0. The stresses come from the solver, on the real
    `section` and its bars; `steel_tension` is a size, and 0 if no bar is stretched.
    """

    level: float
    diameter: float
    thickness: float
    axial: float
    moment: float
    steel_needed: float
    bar_count: int
    bar_diameter: float
    section: Section
    concrete_stress: float
    steel_tension: float


@dataclass(frozen=True, eq=False)
class Shaft(Result):
    """Its `lifts` run from the top down. `checks` holds the worst "Concrete" and "Steel"."""

    height: float
    top_diameter: float
    lifts: tuple[Lift, ...]
    checks: Checks

    @property
    def base(self) -> Lift:
        return self.lifts[-1]

    @property
    def needs_steel(self) -> bool:
        """False if the weight holds every section down, so that the bars are only nominal."""
        return any(lift.steel_needed for lift in self.lifts)

    def schedule(self, units: str = "SI") -> Table:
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
        return Table(rows, [*headings, "Concrete", "Steel in tension"], self._headline())

    def _headline(self) -> str:
        if self.needs_steel:
            return "The shaft needs steel against this wind."
        return "The shaft needs no steel against this wind; its bars are nominal."

    def _rows(self) -> list[Row]:
        return [
            ("Weight", self.base.axial, "force"),
            ("Moment at the base", self.base.moment, "moment"),
            ("Wall at the base", self.base.thickness, "size"),
            ("Steel needed at the base", self.base.steel_needed, "area"),
        ]


@dataclass(frozen=True)
class RoundFooting(Result):
    """A disc under `axial` (its own weight included) and `moment`, both at its underside.

    `overhang_moments` are per metre of the shaft's circumference, to leeward and to windward. Each
    takes a sector of the overhang as a cantilever, under the pressure at its edge.
    """

    diameter: float
    thickness: float
    axial: float
    moment: float
    pressure: base_pressure.BasePressure
    overhang_moments: tuple[float, float]

    def _headline(self) -> str:
        return "The smallest round footing that neither lifts nor overloads the ground."

    def _rows(self) -> list[Row]:
        return [
            ("Diameter", self.diameter, "length"),
            ("Weight, with the shaft", self.axial, "force"),
            ("Moment at the underside", self.moment, "moment"),
            ("Pressure in calm weather", self.pressure.mean, "stress"),
            ("Greatest pressure", self.pressure.greatest, "stress"),
            ("Least pressure", self.pressure.least, "stress"),
        ]


@dataclass(frozen=True)
class Resonance(Result):
    """The first `frequency` of sway (Hz), and the `wind_speed` (m/s) whose eddies match it."""

    frequency: float
    wind_speed: float

    def _headline(self) -> str:
        return "Resonance with the eddies that the shaft sheds."

    def _rows(self) -> list[Row]:
        return [("Frequency (Hz)", self.frequency, ""), ("Wind speed (m/s)", self.wind_speed, "")]


def wind_moment(
    *, height: float, top_diameter: float, base_diameter: float, wind: float, shape: str = "circle"
) -> float:
    """At the foot of a tapered shaft, from the pressure `wind` (Pa) on a flat wall.

    A "circle" takes 0.56 of that pressure, an "octagon" 0.66, a "hexagon" 0.75 and "flat" all.
    """
    pressure = _SHAPES[_inputs.choice("shape", shape, _SHAPES)] * _inputs.non_negative("wind", wind)
    top = _inputs.positive("top_diameter", top_diameter, _DIAMETER)
    base = _inputs.positive("base_diameter", base_diameter, _DIAMETER)
    return pressure * _inputs.positive("height", height, SPAN) ** 2 * (2 * top + base) / 6


def shaft(
    *,
    height: float,
    top_diameter: float,
    base_diameter: float,
    limits: rules.Limits,
    wind: float = 170 * kgf,
    lifts: int = 8,
) -> Shaft:
    """Size equal `lifts` by Monnoyer's method, and check the foot of each with the solver.

    Diameters are outside ones, and m is 15. The wall grows by whole centimetres, from at least 10
    at the top to 15 at the base. Bars are at most 50 cm apart; their least size, 10 mm, is ours.
    """
    height = _inputs.positive("height", height, SPAN)
    top = _inputs.positive("top_diameter", top_diameter, _DIAMETER)
    base = _inputs.positive("base_diameter", base_diameter, _DIAMETER)
    _inputs.between("top_diameter", top, 0, base, "the base_diameter")
    lifts = _inputs.count("lifts", lifts, 2, 200)
    diameters = np.linspace(top, base, lifts + 1).tolist()
    walls = np.linspace(_THINNEST_AT_TOP, _THINNEST_AT_BASE, lifts)
    built: list[Lift] = []
    for k, wall in enumerate(walls, 1):
        moment = wind_moment(
            height=height * k / lifts, top_diameter=top, base_diameter=diameters[k], wind=wind
        )
        built.append(
            _lift(
                height * (lifts - k) / lifts,
                height / lifts,
                diameters[k - 1],
                diameters[k],
                round(wall),
                moment,
                built[-1] if built else None,
                limits,
            )
        )
    concrete = max(lift.concrete_stress for lift in built)
    steel = max(lift.steel_tension for lift in built)
    checks = [
        Check("Concrete", concrete, limits.concrete, kind="stress", article="article 4"),
        Check("Steel", steel, limits.steel, kind="stress", article="article 7"),
    ]
    return Shaft(height, top, tuple(built), Checks("Chimney shaft", checks))


def footing(
    shaft: Shaft, *, thickness: float, allowable_pressure: float, wind: float = 270 * kgf
) -> RoundFooting:
    """The smallest disc, in steps of 10 cm, that bears all over under the `wind` for stability."""
    shaft = _inputs.instance("shaft", shaft, Shaft)
    own = CONCRETE_WEIGHT * _inputs.positive("thickness", thickness, _inputs.SECTION_SIZE)
    allowed = _inputs.positive("allowable_pressure", allowable_pressure, STRENGTH)
    top, base = shaft.top_diameter, shaft.base.diameter
    moment = wind_moment(height=shaft.height, top_diameter=top, base_diameter=base, wind=wind)
    moment += ROUND_SHARE * wind * shaft.height * (top + base) / 2 * thickness
    for decimetres in range(math.ceil(10 * base), 601):
        diameter = decimetres / 10
        axial = shaft.base.axial + own * math.pi * diameter**2 / 4
        if moment > axial * diameter / 8:
            continue
        ground = base_pressure.circle(diameter=diameter, axial=axial, moment=moment)
        if ground.greatest <= allowed:
            sector = (diameter - base) ** 2 * (2 * diameter + base) / (24 * base)
            bending = (ground.greatest - own) * sector, (ground.least - own) * sector
            return RoundFooting(diameter, thickness, axial, moment, ground, bending)
    raise InputError(
        f"No footing up to 60 m across suits allowable_pressure = {quantity(allowed, 'pressure')} "
        f"when its own weight is {quantity(own, 'pressure')}. Change its thickness, or use piles."
    )


def vortex_resonance(
    shaft: Shaft, *, modulus: float = 140_000 * kgf / cm**2, strouhal: float = 0.2
) -> Resonance:
    """For the uncracked concrete on a rigid base, with the diameter at 5/6 of the height.

    A wind of speed V sheds `strouhal` × V / diameter pairs of eddies a second. Cracks, a lining
    and soft ground all lower the frequency, and the speed with it.
    """
    shaft = _inputs.instance("shaft", shaft, Shaft)
    slices = 50
    count = slices * len(shaft.lifts)
    step, taper = shaft.height / count, shaft.base.diameter - shaft.top_diameter
    outer = shaft.top_diameter + taper * (np.arange(count) + 0.5) / count
    inner = outer - 2 * np.repeat([lift.thickness for lift in shaft.lifts], slices)
    mass = CONCRETE_WEIGHT / kgf * math.pi * (outer**2 - inner**2) / 4
    stiffness = _inputs.positive("modulus", modulus, STRENGTH) * np.pi * (outer**4 - inner**4) / 64

    def twice_integrated(values: Array) -> Array:
        for _ in range(2):
            values = (np.cumsum(values) - values / 2) * step
        return values

    # Stodola: load the shaft with its mass times its last shape, until the shape repeats.
    sway = np.ones(count)
    for _ in range(15):
        curvature = twice_integrated(mass * sway / sway[0]) / stiffness
        sway = twice_integrated(curvature[::-1])[::-1]
    frequency = 1 / (2 * math.pi * math.sqrt(sway[0]))
    shedding = _inputs.positive("strouhal", strouhal) / (shaft.top_diameter + taper / 6)
    return Resonance(frequency, frequency / shedding)


def _lift(
    level: float,
    length: float,
    head: float,
    foot: float,
    thinnest: int,
    moment: float,
    above: Lift | None,
    limits: rules.Limits,
) -> Lift:
    """Thicken the wall until it carries its own weight too, with no less steel than above."""
    carried, continued = (above.axial, above.steel_needed) if above else (0.0, 0.0)
    start = max(thinnest, round(above.thickness / cm) if above else 0)
    for centimetres in range(start, math.floor(head / 4 / cm) + 1):
        wall = centimetres * cm
        radius = (foot - wall) / 2
        axial = carried + CONCRETE_WEIGHT * math.pi * wall * ((head + foot) / 2 - wall) * length
        ring = thin_rings.size(axial=axial, moment=moment, radius=radius, limits=limits)
        bars = _bars(max(ring.steel_area, continued), radius)
        if ring.thickness > wall or not bars:
            continue
        count, bar = bars
        layers = Bars.on_circle(count, math.pi * bar**2 / 4, radius, foot / 2)
        section = Section.ring(foot, wall, layers)
        found = section.stresses(moment, axial)
        if found.utilisation(limits.concrete, limits.steel) <= 1:
            return Lift(
                level,
                foot,
                wall,
                axial,
                moment,
                ring.steel_area,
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
