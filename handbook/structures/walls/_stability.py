"""Whether a wall stands, and the base on which it would. See `walls`."""

import math
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Annotated

from handbook import InputError, _inputs, quantities as q
from handbook.checks import Check, Checks, Verdict
from handbook.display import Row, quantity
from handbook.reference import WATER
from handbook.statics import Point, load_cases
from handbook.structures import abutments
from handbook.structures.walls._wall import Backfill, Method, Wall, thrust_on
from handbook.units import cm

NOT_CHECKED = ("a slip of the whole hillside", "settlement", "compaction and frost", "earthquakes")
_BEHIND, _ON_HEEL, _WET = "surcharge behind the heel", "surcharge on the heel", "water"
Friction = Annotated[q.Ratio, "under the base", q.within(0, 2, "a coefficient, not an angle")]
_Factor = Annotated[q.Ratio, "the factor of safety required", q.within(1, 10)]


@dataclass(frozen=True, eq=False)
class Stability(Verdict):
    """The forces on a wall, and their moments about the toe.

    It fails if it overturns. `check` asks for a margin, and tries sliding and bearing too.
    """

    wall: Wall
    fill: Backfill
    loads: Annotated[dict[str, Point], "the vertical ones, by name"]
    thrust: Annotated[q.LineLoad, "Thrust of the soil"]
    thrust_height: Annotated[q.Length, "Its height"]
    horizontal: Annotated[q.LineLoad, "Horizontal load"]
    overturning: Annotated[float, q.Quantity("N·m/m"), "with that of the uplift"]
    restoring: Annotated[float, q.Quantity("N·m/m"), "of the weights"]
    ground: abutments.Stability

    @property
    def checks(self) -> Checks:
        half = self.wall.base / 2
        offset = math.inf if self.ground.overturns else abs(self.ground.resultant - half)
        left_out = [
            "sliding, bearing and a margin against overturning (see walls.check)",
            "the strength of stem and base",
            "a slip of the whole hillside",
        ]
        return Checks("Wall", [Check("Overturning", offset, half, kind="length")], left_out)

    def _headline(self) -> str:
        return self.ground.headline.replace("block", "wall")

    def _rows(self) -> list[Row]:
        return [
            ("Vertical load", self.ground.weight, "line load"),
            ("Resultant, from the toe", self.ground.resultant, "length"),
            ("Pressure at the toe", self.ground.pressures[0], "pressure"),
            ("Pressure at the heel", self.ground.pressures[1], "pressure"),
            ("Friction needed", self.ground.friction_needed, ""),
        ]


@q.calculation
def stability(
    wall: Wall,
    fill: Backfill,
    *,
    method: Method = "heel",
    surcharge_on_heel: Annotated[bool, "whether it lies there, and weighs on the wall"] = True,
    surcharge_behind: Annotated[bool, "whether it lies behind the heel, and pushes"] = True,
) -> Stability:
    """Where the resultant falls, and the pressure under the base. Overturning is a result.

    >>> from handbook.structures import walls
    >>> from handbook.units import deg, kN
    >>> wall = walls.Wall(height=4, base=2.8, toe=0.8, stem_thickness=0.3, base_thickness=0.3)
    >>> fill = walls.Backfill(unit_weight=18 * kN, friction_angle=35 * deg)
    >>> walls.stability(wall, fill).headline
    'The whole base bears.'
    """
    level = _inputs.between("water_level", fill.water_level, 0, wall.height, "the wall's height")
    back, rise = wall.base - wall.heel, wall.heel * math.tan(fill.slope)
    pushing = fill if surcharge_behind else replace(fill, surcharge=0.0)
    if method == "heel":
        push = thrust_on(wall.height + rise, pushing, fill.slope)
        place, lever = wall.base, push.lever
    else:
        push, flat = (thrust_on(wall.height, pushing, slope) for slope in (fill.slope, 0.0))
        # What the slope adds to the thrust of level ground is put at mid-height.
        share = flat.force / push.force
        place, lever = back, share * flat.lever + (1 - share) * wall.height / 2

    stem = wall.height - wall.base_thickness
    wetter = (fill.saturated_weight or fill.unit_weight) - fill.unit_weight
    column = fill.unit_weight * stem + wetter * max(level - wall.base_thickness, 0)
    middle = back + wall.heel / 2
    forces = {
        "base": (wall.base / 2, wall.unit_weight * wall.base * wall.base_thickness),
        "stem": ((wall.toe + back) / 2, wall.unit_weight * stem * wall.stem_thickness),
        "soil": (middle, column * wall.heel),
        "bank": (back + 2 * wall.heel / 3, fill.unit_weight * wall.heel * rise / 2),
        "surcharge": (middle, fill.surcharge * wall.heel if surcharge_on_heel else 0.0),
        "thrust": (place, push.vertical),
        "uplift": (2 * wall.base / 3, -WATER * level * wall.base / 2),
    }
    if wall.rib_share:  # a counterfort takes the place of soil
        ribs = wall.rib_share * (wall.unit_weight - fill.unit_weight) * wall.heel * stem / 2
        forces["counterforts"] = (back + wall.heel / 3, ribs)
    loads = {name: Point(x=x, force=force) for name, (x, force) in forces.items()}
    if sum(load.force for load in loads.values()) <= 0:
        raise InputError(
            f"water_level = {level:g}: the uplift exceeds the weight, so the wall floats. "
            "Drain the fill or lengthen the heel."
        )
    tipping = (push.horizontal - push.water_force) * lever + push.water_force * level / 3
    ground = abutments.stability(
        base=wall.base,
        loads=loads.values(),
        thrust=-push.horizontal,
        thrust_height=tipping / push.horizontal,
    )
    moments = {name: x * force for name, (x, force) in forces.items()}
    overturning = tipping - moments.pop("uplift")
    return Stability(
        wall,
        fill,
        loads,
        push.force,
        lever,
        push.horizontal,
        overturning,
        sum(moments.values()),
        ground,
    )


def actions(fill: Backfill) -> list[dict[str, str]]:
    """What may come and go, for `statics.load_cases`. Each load is just its name."""
    sizes = {_BEHIND: fill.surcharge, _ON_HEEL: fill.surcharge, _WET: fill.water_level}
    return [{name: name} for name, size in sizes.items() if size]


def under(wall: Wall, fill: Backfill, acting: Iterable[str], method: str = "heel") -> Stability:
    """The `stability` with only those of the `actions`."""
    acting = set(acting)
    return stability(
        wall,
        fill if _WET in acting or not fill.water_level else replace(fill, water_level=0.0),
        method=method,
        surcharge_on_heel=_ON_HEEL in acting,
        surcharge_behind=_BEHIND in acting,
    )


@q.calculation
def check(
    wall: Wall,
    fill: Backfill,
    *,
    allowable_pressure: q.Bearing,
    friction: Friction,
    overturning_factor: _Factor = 2.0,
    sliding_factor: _Factor = 1.5,
    method: Method = "heel",
) -> Checks:
    """Factors of safety on "Overturning" and "Sliding", and the "Bearing" pressure.

    Each check takes its worst case, with or without the surcharge on the heel, that behind it, and
    the water. Magny asks for a sliding factor of 1.

    >>> from handbook.structures import walls
    >>> from handbook.units import deg, kN, kPa
    >>> wall = walls.Wall(height=4, base=2.8, toe=0.8, stem_thickness=0.3, base_thickness=0.3)
    >>> fill = walls.Backfill(unit_weight=18 * kN, friction_angle=35 * deg)
    >>> walls.check(wall, fill, allowable_pressure=150 * kPa, friction=0.5).passes
    True
    """

    def check_case(acting: list[str]) -> Iterator[Check]:
        state = under(wall, fill, acting, method)
        tipping, ground = state.restoring / state.overturning, state.ground
        yield Check("Overturning", tipping, overturning_factor, at_least=True)
        yield Check("Sliding", friction / ground.friction_needed, sliding_factor, at_least=True)
        yield Check("Bearing", max(ground.pressures), allowable_pressure, kind="stress")

    found = load_cases.envelope(check_case, *actions(fill))
    return Checks("Retaining wall", found, ["the strength of stem and base", *NOT_CHECKED])


@q.calculation
def proportion(
    height: Annotated[q.Length, "with the base slab", q.within(1, 30, "metres")],
    fill: Backfill,
    *,
    allowable_pressure: q.Bearing,
    friction: Friction,
    overturning_factor: _Factor = 2.0,
    sliding_factor: _Factor = 1.5,
    method: Method = "heel",
) -> Wall:
    """The narrowest base, in steps of 10 cm, that passes `check` in the shape of Magny's example.

    The toe is 2/7 of the base. The thicknesses are his trial ones for a counterfort wall, scaled
    to the `height`; a stem without counterforts needs about three times as much.

    >>> from handbook.structures import walls
    >>> from handbook.units import deg, kN, kPa
    >>> fill = walls.Backfill(unit_weight=18 * kN, friction_angle=35 * deg)
    >>> walls.proportion(4, fill, allowable_pressure=150 * kPa, friction=0.5).base
    2.2
    """
    stem, slab = max(0.026 * height, 10 * cm), max(0.04 * height, 15 * cm)
    wall = Wall(height=height, base=height, stem_thickness=stem, base_thickness=slab)
    widths = range(max(round(3 * height), 6), round(20 * height) + 1)

    def trial(steps: int) -> tuple[Wall, Checks]:
        shape = replace(wall, base=steps / 10, toe=steps / 35)
        return shape, check(
            shape,
            fill,
            allowable_pressure=allowable_pressure,
            friction=friction,
            overturning_factor=overturning_factor,
            sliding_factor=sliding_factor,
            method=method,
        )

    def stays_put(steps: int) -> bool:
        checks = trial(steps)[1]
        return checks["Overturning"].passes and checks["Sliding"].passes

    # Width always helps against those two, but a wide heel can overload the ground again.
    for steps in widths[bisect_left(widths, True, hi=len(widths) - 1, key=stays_put) :]:
        found, checks = trial(steps)
        if checks:
            return found
    failed = " and ".join(each.name.lower() for each in checks if not each)
    raise InputError(
        f"Even a base of {quantity(found.base, 'length')}, twice the height, fails in {failed}. "
        "Lower the wall, flatten or drain the fill, or use piles."
    )
