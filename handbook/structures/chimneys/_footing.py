"""The round footing of a chimney. See `chimneys`."""

import math
from dataclasses import KW_ONLY, dataclass
from typing import Annotated

from handbook import InputError, quantities as q
from handbook.checks import Check, Checks, Verdict
from handbook.display import Row, in_both
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import base_pressure
from handbook.structures import discs
from handbook.structures.chimneys._shaft import ROUND_SHARE, Lift, Shaft, wind_moment
from handbook.structures.footings import Ground


@dataclass(frozen=True)
class RoundFooting(Verdict):
    """A disc under `axial` (its own weight included) and `moment`, both at its underside.

    `overhang_moments` are per metre of the shaft's circumference, to leeward and to windward. Each
    takes a sector of the overhang as a cantilever, under the pressure at its edge. `checks` holds
    the "Bearing", and the "Shear" and the "Depth for bending" outside the shaft or within it.
    """

    diameter: Annotated[q.Length, "Diameter"]
    thickness: q.Thickness
    axial: Annotated[q.Force, "Weight, with the shaft"]
    moment: Annotated[q.Moment, "Moment at the underside"]
    pressure: base_pressure.BasePressure
    overhang_moments: Annotated[tuple[float, float], q.Moment, "to leeward and to windward"]
    checks: Checks | None = None  # type: ignore[assignment]
    _: KW_ONLY
    lift: Annotated[Lift | None, "the shaft's lowest"] = None

    def __bool__(self) -> bool:
        return self.checks is None or self.passes  # one that a reader built may have no checks

    def _headline(self) -> str:
        found = "The smallest round footing that neither lifts nor overloads the ground."
        return found if self.checks is None else f"{found} {super()._headline()}"

    def _rows(self) -> list[Row]:
        return [
            ("Pressure in calm weather", self.pressure.mean, "stress"),
            ("Greatest pressure", self.pressure.greatest, "stress"),
            ("Least pressure", self.pressure.least, "stress"),
        ]


@q.calculation
def footing(
    shaft: Shaft,
    *,
    thickness: q.Thickness,
    allowable_pressure: Ground,
    wind: Annotated[q.Wind | None, "on a flat face"] = None,
) -> RoundFooting:
    """The smallest disc, in steps of 10 cm, that bears all over under the `wind` for stability.

    That is the shaft's `storm` unless given, and never less than the wind that sized the shaft.
    Its moment is raised for the shaft's sway.

    >>> from handbook.concrete import rules
    >>> from handbook.structures import chimneys
    >>> from handbook.units import MPa, kPa
    >>> limits = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> shaft = chimneys.shaft(height=30, top_diameter=2, base_diameter=3, limits=limits)
    >>> chimneys.footing(shaft, thickness=1, allowable_pressure=200 * kPa).diameter
    7.6
    """
    wind = shaft.storm if wind is None else max(wind, shaft.wind)
    own = CONCRETE_WEIGHT * thickness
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
        if ground.greatest <= allowable_pressure:
            leeward, windward = ground.greatest - own, ground.least - own
            found = [Check("Bearing", ground.greatest, allowable_pressure, kind="stress")]
            if shaft.limits:
                nets = max(leeward, -windward), ground.mean - own
                shear, bending = discs.greatest(diameter, base, *nets)
                found += discs.check_slab(thickness, shear, bending, shaft.limits)
            left_out = ["the footing's bars", "sliding", "settlement"]
            checks = Checks("Chimney footing", found, [*left_out, "groundwater"])
            sector = discs.overhang(diameter, base, 1.0)[1]
            moments = leeward * sector, windward * sector
            return RoundFooting(
                diameter, thickness, axial, moment, ground, moments, checks, lift=shaft.base
            )
    raise InputError(
        f"No footing up to 60 m across suits allowable_pressure = "
        f"{in_both(allowable_pressure, 'stress')} "
        f"when its own weight is {in_both(own, 'stress')}. Change its thickness, or use piles."
    )
