"""One metre of a solid or hollow dam as the water rises (Magny 1914, part VIII, ch. II).

The heel is the origin, the water lies to its left, and the toe is at x = base. The dam is rigid,
the water is still, and none stands downstream.
"""

import math
from dataclasses import KW_ONLY, dataclass
from typing import Annotated

from handbook import InputError, quantities as q
from handbook.checks import Check, Checks, Verdict
from handbook.display import Row, in_both, quantity
from handbook.reference import WATER
from handbook.statics import Point
from handbook.structures.abutments import Stability, stability
from handbook.units import deg, kgf

__all__ = ["Dam", "DamResponse", "least_base"]

_PLAIN_CONCRETE = 2200 * kgf  # N/m³; Magny gives 2,100 to 2,300
_Height = Annotated[q.Extent, "of the crest above the base"]
_Uplift = Annotated[q.Ratio, "under the heel", q.within(0, 1, "a share of the head")]
_Level = Annotated[q.Extent, "of the water above the base", q.ZERO_OR_MORE]


@dataclass(frozen=True)
class Dam(q.Given):
    """A triangle whose wet face may lean downstream.

    Its concrete is spread evenly: a `solid_share` of 1 for a gravity dam, far less for a slab on
    buttresses over a continuous floor. It is plain, at 2,200 kgf/m³, unless `unit_weight` says
    otherwise.

    >>> from handbook.structures import dams
    >>> dam = dams.Dam(height=10, back=7)
    >>> dam.under_water(10).passes, dam.under_water(10, uplift=0.3).verdict
    (True, 'The heel opens over 0.616 m.')
    """

    _: KW_ONLY
    height: _Height
    back: Annotated[q.Length, "from the crest to the toe, in plan", q.ZERO_OR_MORE]
    slope: Annotated[q.Angle, "of the wet face, from the vertical", q.within(0, 75 * deg)] = 0.0
    solid_share: Annotated[q.Ratio, "of concrete", q.up_to(1, "a share of the triangle")] = 1.0
    unit_weight: q.UnitWeight = _PLAIN_CONCRETE

    def __post_init__(self) -> None:
        if not self.base:
            raise InputError("back = 0 and slope = 0: the dam has no base. Increase either.")

    @property
    def crest(self) -> float:
        """The x of the crest."""
        return self.height * math.tan(self.slope)

    @property
    def base(self) -> float:
        return self.crest + self.back

    @property
    def weight(self) -> float:
        """N/m."""
        return self.solid_share * self.unit_weight * self.base * self.height / 2

    def under_water(self, level: _Level, *, uplift: _Uplift = 0.0) -> "DamResponse":
        """With water at `level`: 0 is empty, and above the crest is allowed.

        A share `uplift` of the reservoir's pressure gets under the heel, and falls evenly to
        nothing at the toe. If the heel opens, that pressure fills the crack. Magny counts none.
        """
        under = WATER * level * uplift
        wet, base = min(level, self.height), self.base
        run, even, rising = wet * math.tan(self.slope), WATER * (level - wet), WATER * wet / 2
        # The pressure on the face is an even part, from any water over the crest, and a triangle.
        thrust = (even + rising) * wet
        turning = (even / 2 + rising / 3) * wet**2
        loads = [
            Point(x=(self.crest + base) / 3, force=self.weight),
            Point(x=run / 2, force=even * run),
            Point(x=run / 3, force=rising * run),
        ]
        down = sum(load.force for load in loads)
        holding = sum(load.force * (base - load.x) for load in loads) - turning
        crack = _crack(base, down, holding, under)
        closed = base - crack
        loads.append(Point(x=crack / 2, force=-under * crack))
        loads.append(Point(x=crack + closed / 3, force=-under * closed / 2))
        lift, arm = under * (crack + closed / 2), turning / thrust if thrust else 0.0
        ground = None
        if closed and lift < down:
            ground = stability(base=base, loads=loads, thrust=thrust, thrust_height=arm)
        if ground is not None and ground.overturns:
            ground = None
        return DamResponse(
            self, level, thrust, arm, (even + rising) * run, under, lift, crack, ground
        )


@dataclass(frozen=True)
class DamResponse(Verdict):
    """The forces on a dam. It passes if the whole base bears and no water goes over the crest."""

    dam: Dam
    level: _Level
    thrust: Annotated[q.LineLoad, "of the water, horizontal"]
    thrust_height: Annotated[q.Length, "above the base"]
    water_weight: Annotated[q.LineLoad, "on the face"]
    heel_pressure: Annotated[q.Pressure, "of the water under the heel, and along any crack"]
    uplift: Annotated[q.LineLoad, "of the water under the base"]
    crack: Annotated[q.Length, "open at the heel"]
    ground: Annotated[Stability | None, "its reaction, with its `check`; None if overthrown"]

    @property
    def overtopped(self) -> bool:
        return self.level > self.dam.height

    @property
    def verdict(self) -> str:
        """What happens, in words. Sliding and bearing depend on the ground: see `ground.check`."""
        if self.ground is None:
            state = "There is no equilibrium: the water overturns or lifts the dam."
        elif self.crack:
            state = f"The heel opens over {quantity(self.crack, 'm', digits=3)}."
        elif self.ground.contact < self.dam.base * (1 - 1e-9):
            state = "The toe lifts."
        else:
            state = "The whole base bears."
        if self.overtopped:
            return f"Overtopped: only the still head is counted, not scour or suction. {state}"
        return state if self.level else f"The reservoir is empty. {state}"

    @property
    def checks(self) -> Checks:
        base = self.dam.base
        offset = math.inf if self.ground is None else abs(self.ground.resultant - base / 2)
        found = [
            Check("Middle third", offset, base / 6, kind="length"),
            Check("Overtopping", self.level, self.dam.height, kind="length"),
        ]
        left_out = ["sliding and bearing", *["uplift"] * (not self.heel_pressure)]
        left_out += ["the stresses in the dam", "seepage and scour", "ice, silt and earthquakes"]
        return Checks("Dam", found, left_out)

    def _headline(self) -> str:
        return self.verdict

    def _rows(self) -> list[Row]:
        rows: list[Row] = [
            ("Weight of the dam", self.dam.weight, "line load"),
            ("Water, horizontal", self.thrust, "line load"),
            ("Water, on the face", self.water_weight, "line load"),
            ("Uplift", self.uplift, "line load"),
        ]
        if self.ground is not None:
            rows += [
                ("Resultant, from the heel", self.ground.resultant, "length"),
                ("Greatest pressure on the ground", max(self.ground.pressures), "stress"),
                ("Friction needed", self.ground.friction_needed, ""),
            ]
        return rows


@q.calculation
def least_base(
    *, height: _Height, uplift: _Uplift = 0.0, unit_weight: q.UnitWeight = _PLAIN_CONCRETE
) -> q.Length:
    """The base that just keeps the heel of a full, solid dam with a vertical face closed."""
    density = unit_weight / WATER
    if density <= uplift:
        raise InputError(
            f"unit_weight = {in_both(unit_weight, 'unit weight')}: too light for this uplift."
        )
    return height / math.sqrt(density - uplift)


def _crack(base: float, down: float, holding: float, under: float) -> float:
    """The open length at the heel, from the load and its moment about the toe without uplift.

    Ground and water together press with `under` everywhere, plus a triangle on the closed part.
    """
    force, moment = down - under * base, holding - under * base**2 / 2
    if 3 * moment >= force * base - 1e-9 * down * base:
        return 0.0
    return base - 3 * moment / force if moment > 0 else base
