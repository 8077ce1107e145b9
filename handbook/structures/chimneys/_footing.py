"""The round footing of a chimney. See `chimneys`."""

import math
from dataclasses import dataclass

from handbook import InputError, _inputs
from handbook._inputs import STRENGTH
from handbook.checks import Check, Checks
from handbook.display import Result, Row, in_both
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import base_pressure
from handbook.structures import discs
from handbook.structures.chimneys._shaft import ROUND_SHARE, Shaft, outcome, wind_moment


@dataclass(frozen=True)
class RoundFooting(Result):
    """A disc under `axial` (its own weight included) and `moment`, both at its underside.

    `overhang_moments` are per metre of the shaft's circumference, to leeward and to windward. Each
    takes a sector of the overhang as a cantilever, under the pressure at its edge. `checks` holds
    the "Bearing", and the "Shear" and the "Depth for bending" outside the shaft or within it.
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
    Its moment is raised for the shaft's sway.
    """
    shaft = _inputs.instance("shaft", shaft, Shaft)
    wind = shaft.storm if wind is None else max(_inputs.non_negative("wind", wind), shaft.wind)
    own = CONCRETE_WEIGHT * _inputs.positive("thickness", thickness, _inputs.SECTION_SIZE)
    allowed = _inputs.positive("allowable_pressure", allowable_pressure, STRENGTH)
    top, base = shaft.top_diameter, shaft.base.diameter
    moment = wind_moment(height=shaft.height, top_diameter=top, base_diameter=base, wind=wind)
    moment += ROUND_SHARE * wind * shaft.height * (top + base) / 2 * thickness
    moment *= shaft.sway_factor
    for decimetres in range(math.ceil(10 * base), 601):
        diameter = decimetres / 10
        axial = shaft.base.axial + own * math.pi * diameter**2 / 4
        if moment > axial * diameter / 8:
            continue
        ground = base_pressure.circle(diameter=diameter, axial=axial, moment=moment)
        if ground.greatest <= allowed:
            leeward, windward = ground.greatest - own, ground.least - own
            found = [Check("Bearing", ground.greatest, allowed, kind="stress")]
            if shaft.limits:
                nets = max(leeward, -windward), ground.mean - own
                shear, bending = discs.greatest(diameter, base, *nets)
                found += discs.check_slab(thickness, shear, bending, shaft.limits)
            left_out = ["the footing's bars", "sliding", "settlement"]
            checks = Checks("Chimney footing", found, [*left_out, "groundwater"])
            sector = discs.overhang(diameter, base, 1.0)[1]
            moments = leeward * sector, windward * sector
            return RoundFooting(diameter, thickness, axial, moment, ground, moments, checks)
    raise InputError(
        f"No footing up to 60 m across suits allowable_pressure = {in_both(allowed, 'stress')} "
        f"when its own weight is {in_both(own, 'stress')}. Change its thickness, or use piles."
    )
