"""One metre of a solid or hollow dam as the water rises (Magny 1914, part VIII, ch. II).

The heel is the origin, the water lies to its left, and the toe is at x = base. The dam is rigid,
the water is still, and none stands downstream.
"""

import math
from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass, replace
from functools import cache
from typing import Annotated

import numpy as np

from handbook import InputError, quantities as q
from handbook.checks import Check, Checks, Verdict
from handbook.display import Row, in_both, quantity
from handbook.reference import WATER
from handbook.statics import Point
from handbook.structures.abutments import Stability, stability
from handbook.structures.sizes import round_up
from handbook.units import cm, deg, kgf

__all__ = ["Dam", "DamResponse", "DamVerdict", "check", "design", "least_base"]

_PLAIN_CONCRETE = 2200 * kgf  # N/m³; Magny gives 2,100 to 2,300
_NOT_CHECKED = ("the stresses in the dam", "seepage and scour", "ice, silt and earthquakes")
_LEVELS = 41  # in each round of the search for the worst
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
        left_out = ["other levels of the water (see dams.check)", "sliding and bearing"]
        left_out += ["uplift"] * (not self.heel_pressure)
        return Checks("Dam", found, [*left_out, *_NOT_CHECKED])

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


@dataclass(frozen=True)
class DamVerdict(Verdict):
    """The worst of each check as the reservoir fills, and the forces at the `worst` level."""

    structure: Dam
    worst: DamResponse
    checks: Checks

    def _headline(self) -> str:
        return f"{super()._headline()} {self.worst.verdict}"

    def _rows(self) -> list[Row]:
        return [("Worst case", self.governing.case, ""), *self.worst.table_rows()]


@q.calculation
def check(
    structure: Dam,
    *,
    level: Annotated[_Level | None, "the highest of the water; by default the crest"] = None,
    uplift: _Uplift = 0.0,
    allowable_pressure: Annotated[q.Bearing | None, "to check the bearing"] = None,
    friction: Annotated[
        q.Friction | None, "under the base, to check sliding with no margin"
    ] = None,
) -> DamVerdict:
    """`Dam.under_water` at every level from empty, with the `uplift` and without.

    Full is not always worst: shallow water can lift a light dam before it weighs on the face.

    >>> from handbook.structures import dams
    >>> from handbook.units import deg
    >>> hollow = dams.Dam(height=10, back=0, slope=65 * deg, solid_share=0.15)
    >>> hollow.under_water(10, uplift=0.7).passes, dams.check(hollow, uplift=0.7).passes
    (True, False)
    """

    @cache
    def judge(depth: float, share: float) -> dict[str, Check]:
        state = structure.under_water(depth, uplift=share)
        found, ground = list(state.checks), state.ground
        if allowable_pressure is not None:
            pressure = math.inf if ground is None else max(ground.pressures)
            found.append(Check("Bearing", pressure, allowable_pressure, kind="stress"))
        if friction is not None:
            needed = math.inf if ground is None else ground.friction_needed
            found.append(Check("Sliding", needed, friction))
        return {each.name: each for each in found}

    def worst(name: str) -> tuple[Check, float, float]:
        def search(share: float) -> tuple[float, float]:
            return _greatest(lambda depth: judge(depth, share)[name].utilisation, highest), share

        depth, share = max(map(search, (uplift, 0.0)), key=lambda at: judge(*at)[name].utilisation)
        case = f"water at {quantity(depth, 'm', digits=3)}" + " + uplift" * bool(share)
        return replace(judge(depth, share)[name], case=case if depth else "empty"), depth, share

    highest = structure.height if level is None else level
    # Water that only reaches the crest is no overtopping, and should not hide the capacity.
    names = [
        name for name in judge(0.0, 0.0) if name != "Overtopping" or highest > structure.height
    ]
    found = [worst(name) for name in names]
    _, depth, share = max(found, key=lambda each: each[0].utilisation)
    given = {"sliding": friction, "bearing": allowable_pressure, "uplift": uplift or None}
    left_out = [*(way for way, value in given.items() if value is None), *_NOT_CHECKED]
    checks = Checks("Dam", [each[0] for each in found], left_out)
    return DamVerdict(structure, structure.under_water(depth, uplift=share), checks)


@q.calculation
def design(
    *, height: _Height, uplift: _Uplift = 0.0, unit_weight: q.UnitWeight = _PLAIN_CONCRETE
) -> DamVerdict:
    """The solid dam with a vertical face on the `least_base`, rounded up to a centimetre.

    >>> from handbook.structures import dams
    >>> dams.design(height=10, uplift=0.5).structure.base
    7.67
    """
    base = round_up(least_base(height=height, uplift=uplift, unit_weight=unit_weight), cm)
    return check(Dam(height=height, back=base, unit_weight=unit_weight), uplift=uplift)


def _greatest(effect: Callable[[float], float], highest: float) -> float:
    """The level of the greatest effect: a scan, and then a finer one about its peak."""
    low, high = 0.0, highest
    for _ in range(2):
        peak = max(np.linspace(high, low, _LEVELS).tolist(), key=effect)
        step = (high - low) / (_LEVELS - 1)
        low, high = max(peak - step, 0.0), min(peak + step, highest)
    return peak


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
