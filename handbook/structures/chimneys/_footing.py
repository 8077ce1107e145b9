"""The round footing of a chimney. See `chimneys`."""

import math
from dataclasses import dataclass

from handbook import InputError, _inputs
from handbook._inputs import STRENGTH
from handbook.checks import Check, Checks
from handbook.concrete import bending, rules
from handbook.display import Result, Row, in_both
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import base_pressure
from handbook.structures.chimneys._shaft import ROUND_SHARE, Shaft, outcome, wind_moment
from handbook.units import cm

_FOOTING_COVER = 7 * cm  # to the bars' centres


@dataclass(frozen=True)
class RoundFooting(Result):
    """A disc under `axial` (its own weight included) and `moment`, both at its underside.

    `overhang_moments` are per metre of the shaft's circumference, to leeward and to windward. Each
    takes a sector of the overhang as a cantilever, under the pressure at its edge. `checks` holds
    the "Bearing", and the "Shear" and the "Depth for bending" at the face of the shaft.
    """

    diameter: float
    thickness: float
    axial: float
    moment: float
    pressure: base_pressure.BasePressure
    overhang_moments: tuple[float, float]
    checks: Checks | None = None

    def _headline(self) -> str:
        found = "The smallest round footing that neither lifts nor overloads the ground."
        return found if self.checks is None else f"{found} {outcome(self.checks)}"

    def _rows(self) -> list[Row]:
        return [
            ("Diameter", self.diameter, "length"),
            ("Weight, with the shaft", self.axial, "force"),
            ("Moment at the underside", self.moment, "moment"),
            ("Pressure in calm weather", self.pressure.mean, "stress"),
            ("Greatest pressure", self.pressure.greatest, "stress"),
            ("Least pressure", self.pressure.least, "stress"),
        ]


def footing(
    shaft: Shaft, *, thickness: float, allowable_pressure: float, wind: float | None = None
) -> RoundFooting:
    """The smallest disc, in steps of 10 cm, that bears all over under the `wind` for stability.

    That is the shaft's `storm` unless given, and never less than the wind that sized the shaft.
    """
    shaft = _inputs.instance("shaft", shaft, Shaft)
    wind = shaft.storm if wind is None else max(_inputs.non_negative("wind", wind), shaft.wind)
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
            leeward, windward = ground.greatest - own, ground.least - own
            worst = max(abs(leeward), abs(windward))
            found = [Check("Bearing", ground.greatest, allowed, kind="stress")]
            if shaft.limits:
                shear = worst * (diameter**2 - base**2) / (4 * base)
                found += _check_overhang(thickness, worst * sector, shear, shaft.limits)
            left_out = ["the footing's bars", "the slab inside the shaft", "sliding", "settlement"]
            checks = Checks("Chimney footing", found, [*left_out, "groundwater"])
            moments = leeward * sector, windward * sector
            return RoundFooting(diameter, thickness, axial, moment, ground, moments, checks)
    raise InputError(
        f"No footing up to 60 m across suits allowable_pressure = {in_both(allowed, 'stress')} "
        f"when its own weight is {in_both(own, 'stress')}. Change its thickness, or use piles."
    )


def _check_overhang(
    thickness: float, moment: float, shear: float, limits: rules.Limits
) -> list[Check]:
    depth = max(thickness - _FOOTING_COVER, thickness / 2)
    needed = bending.least_depth(moment=moment, width=1.0, limits=limits) if moment else 0.0
    return [
        rules.check_shear(shear=shear, width=1.0, lever_arm=7 / 8 * depth, limits=limits),
        Check("Depth for bending", depth, needed, kind="size", at_least=True),
    ]
