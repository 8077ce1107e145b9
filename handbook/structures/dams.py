"""One metre of a solid or hollow dam as the water rises (Magny 1914, part VIII, ch. II).

The heel is the origin, the water lies to its left, and the toe is at x = base. The dam is rigid,
the water is still, and none stands downstream.
"""

import math
from dataclasses import KW_ONLY, dataclass

from handbook import InputError, _inputs
from handbook.display import Result, Row, in_both, quantity
from handbook.reference import WATER
from handbook.statics import Point
from handbook.structures.abutments import Stability, stability
from handbook.units import deg, kgf

__all__ = ["Dam", "DamResponse", "least_base"]

_PLAIN_CONCRETE = 2200 * kgf  # N/m³; Magny gives 2,100 to 2,300


@dataclass(frozen=True)
class Dam:
    """A triangle whose wet face leans downstream at `slope` from the vertical.

    The toe lies `back` (m) beyond the crest. Concrete fills a `solid_share` of the triangle,
    spread evenly: 1 for a gravity dam, far less for a slab on buttresses over a continuous floor.
    It is plain, at 2,200 kgf/m³, unless `unit_weight` says otherwise.
    """

    _: KW_ONLY
    height: float
    back: float
    slope: float = 0.0
    solid_share: float = 1.0
    unit_weight: float = _PLAIN_CONCRETE

    def __post_init__(self) -> None:
        share = _inputs.positive("solid_share", self.solid_share)
        _inputs.store(
            self,
            height=_inputs.positive("height", self.height, _inputs.STRUCTURE_SIZE),
            back=_inputs.non_negative("back", self.back),
            slope=max(_inputs.angle("slope", self.slope, 0, 75 * deg), 0.0),
            solid_share=_inputs.between("solid_share", share, 0, 1, "a share of the triangle"),
            unit_weight=_inputs.positive("unit_weight", self.unit_weight, _inputs.UNIT_WEIGHT),
        )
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

    def under_water(self, level: float, *, uplift: float = 0.0) -> "DamResponse":
        """With water `level` (m) above the base: 0 is empty, and above the crest is allowed.

        A share `uplift` of the reservoir's pressure gets under the heel, and falls evenly to
        nothing at the toe. If the heel opens, that pressure fills the crack. Magny counts none.
        """
        level = _inputs.non_negative("level", level, _inputs.STRUCTURE_SIZE)
        under = WATER * level * _inputs.between("uplift", uplift, 0, 1, "a share of the head")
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
        if ground and ground.overturns:
            ground = None
        return DamResponse(
            self, level, thrust, arm, (even + rising) * run, under, lift, crack, ground
        )


@dataclass(frozen=True)
class DamResponse(Result):
    """The water's `thrust` at `thrust_height`, its `water_weight` on the face, and its `uplift`.

    Forces are in N/m. The water under the heel is at `heel_pressure`, all along any `crack`.
    `ground` is the ground's reaction, with its `check`, or None if the dam is overthrown.
    """

    dam: Dam
    level: float
    thrust: float
    thrust_height: float
    water_weight: float
    heel_pressure: float
    uplift: float
    crack: float
    ground: Stability | None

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

    def _unchecked(self) -> list[str]:
        return [
            "sliding and bearing",
            *["uplift"] * (not self.heel_pressure),
            "the stresses in the dam",
            "seepage and scour",
            "ice, silt and earthquakes",
        ]

    def _headline(self) -> str:
        return self.verdict

    def _rows(self) -> list[Row]:
        rows: list[Row] = [
            ("Weight of the dam", self.dam.weight, "line load"),
            ("Water, horizontal", self.thrust, "line load"),
            ("Water, on the face", self.water_weight, "line load"),
            ("Uplift", self.uplift, "line load"),
        ]
        if self.ground:
            rows += [
                ("Resultant, from the heel", self.ground.resultant, "length"),
                ("Greatest pressure on the ground", max(self.ground.pressures), "stress"),
                ("Friction needed", self.ground.friction_needed, ""),
            ]
        return rows


def least_base(
    *, height: float, uplift: float = 0.0, unit_weight: float = _PLAIN_CONCRETE
) -> float:
    """The base that just keeps the heel of a full, solid dam with a vertical face closed."""
    height = _inputs.positive("height", height, _inputs.STRUCTURE_SIZE)
    uplift = _inputs.between("uplift", uplift, 0, 1, "a share of the head")
    density = _inputs.positive("unit_weight", unit_weight, _inputs.UNIT_WEIGHT) / WATER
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
