"""The stability of one metre of an L or T retaining wall (Magny 1914, part VII, ch. I).

x runs from the tip of the toe toward the fill, and heights from the underside of the base. Soil in
front of the wall is neglected, and a slip of the whole hillside is not checked.

With `method="heel"`, Rankine's thrust acts on the vertical plane through the end of the heel, up
to the ground there. With "1914" it acts on the stem and over the wall's own height, as in Magny's
example; under a slope that underrates sliding.
"""

import math
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE, UNIT_WEIGHT, Array
from handbook.checks import Check, Checks
from handbook.display import Result, Row, quantity
from handbook.reference import CONCRETE_WEIGHT, WATER
from handbook.statics import Point, load_cases
from handbook.structures import abutments, earth_pressure
from handbook.structures.earth_pressure import Surcharge, Thrust
from handbook.units import cm

__all__ = ["Backfill", "Stability", "Wall", "check", "proportion", "stability", "stem_moment"]

NOT_CHECKED = ("a slip of the whole hillside", "settlement", "compaction and frost", "earthquakes")
_BEHIND, _ON_HEEL, _WET = "surcharge behind the heel", "surcharge on the heel", "water"


@dataclass(frozen=True, kw_only=True)
class Wall:
    """`height` includes the base slab, and `base` is its whole width. An L wall has no `toe`."""

    height: float
    base: float
    stem_thickness: float
    base_thickness: float
    toe: float = 0.0
    unit_weight: float = CONCRETE_WEIGHT

    def __post_init__(self) -> None:
        _inputs.store(
            self,
            height=_inputs.positive("height", self.height, _inputs.STRUCTURE_SIZE),
            base=_inputs.positive("base", self.base, _inputs.STRUCTURE_SIZE),
            stem_thickness=_inputs.positive("stem_thickness", self.stem_thickness, SECTION_SIZE),
            base_thickness=_inputs.positive("base_thickness", self.base_thickness, SECTION_SIZE),
            toe=_inputs.non_negative("toe", self.toe),
            unit_weight=_inputs.positive("unit_weight", self.unit_weight, UNIT_WEIGHT),
        )
        if self.base_thickness >= self.height:
            raise InputError(
                f"base_thickness = {self.base_thickness:g}: expected less than the height, "
                f"{self.height:g}."
            )
        if (back := self.toe + self.stem_thickness) > self.base * (1 + 1e-9):
            raise InputError(
                f"base = {self.base:g}: expected at least the toe and the stem together, {back:g}."
            )

    @property
    def heel(self) -> float:
        """The width of base behind the stem."""
        return max(self.base - self.toe - self.stem_thickness, 0.0)


@dataclass(frozen=True, kw_only=True)
class Backfill:
    """Soil that rises from the crest at `slope`, under an even `surcharge` (Pa).

    Water stands `water_level` above the underside of the base, behind the wall only, and its
    uplift falls to nothing at the toe. Soil under water weighs `saturated_weight`, if given.
    """

    unit_weight: float
    friction_angle: float
    slope: float = 0.0
    surcharge: float = 0.0
    water_level: float = 0.0
    saturated_weight: float | None = None

    def __post_init__(self) -> None:
        earth_pressure.rankine(self.friction_angle, slope=self.slope)
        _inputs.store(
            self,
            unit_weight=_inputs.positive("unit_weight", self.unit_weight, UNIT_WEIGHT),
            slope=_inputs.non_negative("slope", self.slope),
            surcharge=_inputs.non_negative("surcharge", self.surcharge),
            water_level=_inputs.non_negative("water_level", self.water_level),
        )
        if self.saturated_weight is not None:
            _inputs.positive("saturated_weight", self.saturated_weight, UNIT_WEIGHT)


@dataclass(frozen=True, eq=False)
class Stability(Result):
    """The forces on a wall (N/m), and their moments about the toe (N·m/m).

    `loads` are the vertical ones by name. The soil's `thrust` acts at `thrust_height`, and
    `horizontal` includes water. The `overturning` moment includes uplift. `ground` holds the
    resultant, the pressures at toe and heel, and whether the wall overturns.
    """

    wall: Wall
    fill: Backfill
    loads: dict[str, Point]
    thrust: float
    thrust_height: float
    horizontal: float
    overturning: float
    restoring: float
    ground: abutments.Stability

    def _unchecked(self) -> list[str]:
        return [
            "sliding and bearing (see walls.check)",
            "the strength of stem and base",
            "a slip of the whole hillside",
        ]

    def _headline(self) -> str:
        return self.ground.headline.replace("block", "wall")

    def _rows(self) -> list[Row]:
        return [
            ("Thrust of the soil", self.thrust, "line load"),
            ("Its height", self.thrust_height, "length"),
            ("Horizontal load", self.horizontal, "line load"),
            ("Vertical load", self.ground.weight, "line load"),
            ("Resultant, from the toe", self.ground.resultant, "length"),
            ("Pressure at the toe", self.ground.pressures[0], "pressure"),
            ("Pressure at the heel", self.ground.pressures[1], "pressure"),
            ("Friction needed", self.ground.friction_needed, ""),
        ]


def stability(
    wall: Wall,
    fill: Backfill,
    *,
    method: str = "heel",
    surcharge_on_heel: bool = True,
    surcharge_behind: bool = True,
) -> Stability:
    """Where the resultant falls, and the pressure under the base. Overturning is a result.

    The surcharge on the heel weighs on the wall, and that behind the heel pushes it.
    """
    _inputs.instance("wall", wall, Wall)
    _inputs.instance("fill", fill, Backfill)
    level = _inputs.between("water_level", fill.water_level, 0, wall.height, "the wall's height")
    back, rise = wall.base - wall.heel, wall.heel * math.tan(fill.slope)
    pushing = fill if surcharge_behind else replace(fill, surcharge=0.0)
    if _inputs.choice("method", method, ("heel", "1914")) == "heel":
        push = _thrust(wall.height + rise, pushing, fill.slope)
        place, lever = wall.base, push.lever
    else:
        push, flat = (_thrust(wall.height, pushing, slope) for slope in (fill.slope, 0.0))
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
    _inputs.instance("fill", fill, Backfill)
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


def check(
    wall: Wall,
    fill: Backfill,
    *,
    allowable_pressure: float,
    friction: float,
    overturning_factor: float = 2.0,
    sliding_factor: float = 1.5,
    method: str = "heel",
) -> Checks:
    """Factors of safety on "Overturning" and "Sliding", and the "Bearing" pressure (Pa).

    `friction` is the coefficient under the base. Each check takes its worst case, with or without
    the surcharge on the heel, that behind it, and the water. Magny asks for a sliding factor of 1.
    """
    allowable_pressure = _inputs.positive("allowable_pressure", allowable_pressure, _inputs.BEARING)
    friction = _inputs.between("friction", friction, 0, 2, "a coefficient, not an angle")
    against_tipping = _inputs.between("overturning_factor", overturning_factor, 1, 10)
    against_sliding = _inputs.between("sliding_factor", sliding_factor, 1, 10)

    def check_case(acting: list[str]) -> Iterator[Check]:
        state = under(wall, fill, acting, method)
        tipping, ground = state.restoring / state.overturning, state.ground
        yield Check("Overturning", tipping, against_tipping, at_least=True)
        yield Check("Sliding", friction / ground.friction_needed, against_sliding, at_least=True)
        yield Check("Bearing", max(ground.pressures), allowable_pressure, kind="stress")

    found = load_cases.envelope(check_case, *actions(fill))
    return Checks("Retaining wall", found, ["the strength of stem and base", *NOT_CHECKED])


def proportion(
    height: float,
    fill: Backfill,
    *,
    allowable_pressure: float,
    friction: float,
    overturning_factor: float = 2.0,
    sliding_factor: float = 1.5,
    method: str = "heel",
) -> Wall:
    """The narrowest base, in steps of 10 cm, that passes `check` in the shape of Magny's example.

    The toe is 2/7 of the base. The thicknesses are his trial ones for a counterfort wall, scaled
    to the `height`; a stem without counterforts needs about three times as much.
    """
    height = _inputs.between("height", height, 1, 30, "metres")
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


def stem_moment(wall: Wall, fill: Backfill) -> float:
    """The moment (N·m/m) at the foot of a stem that has no counterforts."""
    _inputs.instance("wall", wall, Wall)
    _inputs.instance("fill", fill, Backfill)
    _inputs.between("water_level", fill.water_level, 0, wall.height, "the wall's height")
    push, level = _on_stem(wall, fill)
    return (push.horizontal - push.water_force) * push.lever + push.water_force * level / 3


def stem_shear(wall: Wall, fill: Backfill) -> float:
    """The shear (N/m) that goes with `stem_moment`."""
    return _on_stem(wall, fill)[0].horizontal


def base_loads(state: Stability) -> tuple[Array, Array]:
    """The edges of narrow strips of the base slab, and the net upward force (N/m) on each.

    The stem's weight is left out, and the thrust too if it is taken on the stem.
    """
    wall, fill, ground = state.wall, state.fill, state.ground
    back = wall.base - wall.heel
    edges = np.union1d(np.linspace(0, wall.base, 401), [wall.toe, back])
    x = (edges[1:] + edges[:-1]) / 2
    from_edge = x if ground.resultant <= wall.base / 2 else wall.base - x
    upward = np.interp(from_edge, [0, ground.contact], sorted(ground.pressures, reverse=True))
    upward += WATER * fill.water_level * x / wall.base
    even = sum(state.loads[name].force for name in ("soil", "surcharge"))
    if state.loads["thrust"].x > back:  # taken at the heel, it reaches the slab through the soil
        even += state.loads["thrust"].force
    bank = fill.unit_weight * (x - back) * math.tan(fill.slope)
    downward = (x > back) * (even / (wall.heel or 1.0) + bank)
    return edges, (upward - downward - wall.unit_weight * wall.base_thickness) * np.diff(edges)


def base_shear(state: Stability) -> float:
    """The greatest shear (N/m) in the toe or the heel, as cantilevers from the stem."""
    wall, (edges, net) = state.wall, base_loads(state)
    toe, heel = net[edges[1:] <= wall.toe], net[edges[:-1] >= wall.base - wall.heel]
    return float(abs(np.append(toe.cumsum(), heel[::-1].cumsum())).max(initial=0.0))


def base_moment(state: Stability) -> float:
    """The size of the greatest moment (N·m/m) in those two cantilevers."""
    wall, (edges, net) = state.wall, base_loads(state)
    x, back = (edges[1:] + edges[:-1]) / 2, wall.base - wall.heel
    greatest = 0.0
    for reach, forces in ((wall.toe - x, net), ((x - back)[::-1], net[::-1])):
        reach, forces = reach[reach > 0], forces[reach > 0]
        cuts = np.append(reach[1:], 0.0)[: reach.size]
        moments = (forces * reach).cumsum() - forces.cumsum() * cuts
        greatest = max(greatest, float(abs(moments).max(initial=0.0)))
    return greatest


def _on_stem(wall: Wall, fill: Backfill) -> tuple["_Push | Thrust", float]:
    level = max(fill.water_level - wall.base_thickness, 0.0)
    soil = replace(fill, water_level=level)
    return _thrust(wall.height - wall.base_thickness, soil, fill.slope), level


class _Push(NamedTuple):
    force: float
    lever: float
    water_force: float
    horizontal: float
    vertical: float


def _thrust(height: float, fill: Backfill, slope: float) -> _Push | Thrust:
    if not fill.water_level:
        soil, load = fill.unit_weight * height**2 / 2, fill.surcharge * height
        force = earth_pressure.rankine(fill.friction_angle, slope=slope) * (soil + load)
        lever = height * (soil / 3 + load / 2) / (soil + load)
        return _Push(force, lever, 0.0, force * math.cos(slope), force * math.sin(slope))
    # A wedge whose force is parallel to the ground gives Rankine's thrust, and admits water.
    return earth_pressure.trial_wedges(
        height=height,
        unit_weight=fill.unit_weight,
        friction_angle=fill.friction_angle,
        slope=slope,
        wall_friction=slope,
        surcharges=Surcharge(fill.surcharge),
        water_level=fill.water_level,
        saturated_weight=fill.saturated_weight,
    )
