"""The round footing of a chimney. See `chimneys`."""

import math
from dataclasses import KW_ONLY, dataclass, replace
from typing import Annotated

from handbook import InputError, _inputs, quantities as q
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
    smallest: Annotated[bool, "whether its diameter was chosen, and not given"] = True

    def __bool__(self) -> bool:
        return self.checks is None or self.passes  # one that a reader built may have no checks

    def _headline(self) -> str:
        found = "The smallest round footing that neither lifts nor overloads the ground."
        if not self.smallest:
            return super()._headline()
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
    diameter: Annotated[q.Length | None, "of a footing that stands, to check it"] = None,
) -> RoundFooting:
    """The smallest disc, in steps of 10 cm, that bears all over under the `wind` for stability.

    That is the shaft's `storm` unless given, and never less than the wind that sized the shaft.
    Its moment is raised for the shaft's sway. A given `diameter` is judged and never changed; if
    its edge lifts, it fails "Eccentricity".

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

    def judge(across: float) -> RoundFooting:
        axial = shaft.base.axial + own * math.pi * across**2 / 4
        offset = Check("Eccentricity", moment / axial, across / 8, kind="length")
        left_out = ["the footing's bars", "sliding", "settlement", "groundwater"]
        # One that tips over fails, and is shown at the moment when it starts to.
        held = min(moment, 0.49 * across * axial)
        ground = base_pressure.circle(diameter=across, axial=axial, moment=held)
        leeward, windward = ground.greatest - own, ground.least - own
        peak = ground.greatest if held == moment else math.inf
        found = [Check("Bearing", peak, allowable_pressure, kind="stress")]
        if shaft.limits:
            shear, bending = discs.greatest(
                across, base, max(leeward, -windward), ground.mean - own
            )
            found += discs.check_slab(thickness, shear, bending, shaft.limits)
        checks = Checks("Chimney footing", found + [offset] * (not offset), left_out)
        sector = discs.overhang(across, base, 1.0)[1]
        moments = leeward * sector, windward * sector
        return RoundFooting(
            across, thickness, axial, moment, ground, moments, checks, lift=shaft.base
        )

    if diameter is not None:
        _inputs.between("diameter", diameter, base, math.inf, "that of the shaft, or more")
        return replace(judge(diameter), smallest=False)
    for across in (decimetres / 10 for decimetres in range(math.ceil(10 * base), 601)):
        if moment <= (shaft.base.axial + own * math.pi * across**2 / 4) * across / 8:
            disc = judge(across)
            if disc.pressure.greatest <= allowable_pressure:
                return disc
    raise InputError(
        f"No footing up to 60 m across suits allowable_pressure = "
        f"{in_both(allowable_pressure, 'stress')} "
        f"when its own weight is {in_both(own, 'stress')}. Change its thickness, or use piles."
    )
