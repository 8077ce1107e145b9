"""The walls of a silo cell, from their pressures to their bars (Magny 1914, part VII, ch. II).

Each level strip is a closed frame or a ring, on the cell's inside dimensions. Only the level bars
are designed. The pressures are those of grain at rest, which do not make a silo safe while it
empties.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, quantities as q
from handbook._inputs import SPAN
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import Section, detailing, rules
from handbook.concrete.detailing import BarGroup
from handbook.display import Result, Row, in_both
from handbook.reference import CONCRETE_WEIGHT, STEEL_DENSITY
from handbook.statics import load_cases
from handbook.structures import buckling, chimneys, silo_blocks, tanks
from handbook.structures.bridge_loads import WIND_WITH_TRAIN
from handbook.structures.grain_pressure import Cell, Grain, konen_simplified
from handbook.units import cm, kgf, mm

__all__ = [
    "CellDesign",
    "Lift",
    "WallForces",
    "design_cell",
    "ovalling_moment",
    "wall_bars",
    "wall_forces",
]

_COVER = 20 * mm
_LIFT = 2.0
_MESHES = sorted(
    (
        detailing.mesh(diameter=size * mm, spacing=spacing * cm, cover=_COVER)
        for size in (6, 8, 10, 12, 14, 16, 20, 25)
        for spacing in (10, 12, 15, 18, 20)
    ),
    key=lambda mesh: mesh.area,
)


@dataclass(frozen=True)
class WallForces(Result):
    """In a strip one metre high. A positive moment stretches the outside; pulls are sizes."""

    corner_moment: Annotated[q.Moment, "Moment at the corners"]
    long_moment: Annotated[q.Moment, "Moment in the middle of a long wall"]
    short_moment: Annotated[q.Moment, "Moment in the middle of a short wall"]
    long_pull: Annotated[q.Force, "Pull in a long wall"]
    short_pull: Annotated[q.Force, "Pull in a short wall"]

    def _headline(self) -> str:
        return "One metre of height. A positive moment stretches the outer face."


@dataclass(frozen=True, eq=False)
class Lift(q.Declared):
    """A length of wall, with `bars` in each layer of its `section`."""

    top: Annotated[q.Length, "the depth of its top"]
    bottom: Annotated[q.Length, "the depth of its foot"]
    pressure: Annotated[q.Pressure, "at its foot"]
    bars: BarGroup
    section: Section


@dataclass(frozen=True, eq=False)
class CellDesign(Verdict):
    """`lifts` run from the top down.

    `checks`, at the foot, holds "Concrete", "Steel", "Vertical load", and "Shear" in a straight
    wall. A round cell has instead "Vertical load in the wind", "Upright tension", the "Buckling" of
    its wall and "Buckling as a column". Cases name the cells of a block from A1 to D4, the letter
    changing along their length.
    """

    cell: Cell
    height: Annotated[q.Length, "of the wall"]
    thickness: q.Thickness
    lifts: tuple[Lift, ...]
    steel_weight: Annotated[q.Force, "of the level bars, without laps"]
    checks: Checks

    def _headline(self) -> str:
        layout = "One ring of bars." if self.cell.is_round else "The same bars at each face."
        return f"{layout} {super()._headline()}"

    def _rows(self) -> list[Row]:
        rows: list[Row] = [
            (
                f"{lift.top:g} to {lift.bottom:g} m: {lift.bars.description}, for",
                lift.pressure,
                "pressure",
            )
            for lift in self.lifts
        ]
        return [*rows, ("Weight of these bars", self.steel_weight, "force")]


@q.calculation
def wall_forces(
    cell: Cell, *, pressure: Annotated[q.Pressure, "of the grain", q.ZERO_OR_MORE]
) -> WallForces:
    """One full cell under an even `pressure`, with walls of one thickness.

    >>> from handbook.structures import grain_pressure, silos
    >>> from handbook.units import kPa
    >>> silos.wall_forces(grain_pressure.Cell.square(3), pressure=12 * kPa).corner_moment
    -9000.0
    """
    a, b = cell.length, cell.width
    long_pull, short_pull = pressure * b / 2, pressure * a / 2
    if cell.is_round:
        return WallForces(0.0, 0.0, 0.0, long_pull, short_pull)
    corner = -pressure * (a**3 + b**3) / (12 * (a + b))
    middles = corner + pressure * a**2 / 8, corner + pressure * b**2 / 8
    return WallForces(corner, *middles, long_pull, short_pull)


@q.calculation
def ovalling_moment(
    *,
    diameter: Annotated[q.Length, "of the ring"],
    variation: Annotated[q.Pressure, "either side of the mean", q.ZERO_OR_MORE],
) -> q.Moment:
    """The greatest moment on a metre of free ring whose pressure varies by `variation` cos 2α."""
    return variation * (diameter / 2) ** 2 / 3


@q.calculation
def wall_bars(
    *,
    thickness: q.Thickness,
    moment: Annotated[ArrayLike, q.Moment, "of either sign"],
    pull: Annotated[ArrayLike, q.Force, "with each moment", q.ZERO_OR_MORE],
    limits: rules.Limits,
) -> tuple[BarGroup, Section]:
    """The lightest bars, 10 to 20 cm apart, for each pair of `moment` and `pull` on one metre.

    They lie at both faces under 20 mm of cover or, if nothing bends, in one central layer.
    """
    t = thickness
    moments, pulls = np.abs(moment), np.asarray(pull)
    if not pulls.size or moments.shape != pulls.shape:
        raise InputError("moment and pull: expected as many of one as of the other, at least one.")
    bent = bool(moments.any())
    # Moments about a face give an area below which it is useless to run the solver.
    least = np.max(moments / t + pulls / 2 if bent else pulls) / limits.steel
    choices = (
        mesh if bent else replace(mesh, offsets=(t / 2,))
        for mesh in _MESHES
        if mesh.area >= least and t >= 2 * _COVER + mesh.diameter * (3 if bent else 1)
    )
    found = detailing.equal_faces(choices, 1.0, t, moment=moments, axial=-pulls, limits=limits)
    if found and found[2]:
        return found[:2]
    if not bent and least > _MESHES[-1].area:
        raise InputError(
            f"One ring of bars up to 25 mm cannot carry a pull of {in_both(pulls.max(), 'force')} "
            "on one metre, however thick the wall. Use smaller cells."
        )
    raise InputError(
        f"No bars up to 25 mm let a wall {t / cm:g} cm thick carry "
        f"{in_both(moments.max(), 'moment')} and a pull of {in_both(pulls.max(), 'force')} on "
        "one metre. Thicken it, or use smaller cells."
    )


@q.calculation
def design_cell(
    grain: Grain,
    cell: Cell,
    *,
    height: Annotated[q.Length, "of the wall", q.up_to(SPAN.high)],
    thickness: q.Thickness,
    limits: rules.Limits,
    overpressure: Annotated[q.Ratio, "for emptying", q.within(1, 10, "a factor")] = 1.0,
    wind: q.Wind = WIND_WITH_TRAIN,
) -> CellDesign:
    """Bars for `konen_simplified` times `overpressure`, chosen every 2 m down.

    A straight wall belongs to a block of up to four like cells each way, each full or empty. A
    round cell stands alone, in the `wind`, and its concrete must not crack across. The vertical
    load is the wall's weight and the friction of grain at rest, without roof or hopper.

    >>> from handbook.concrete import rules
    >>> from handbook.structures import grain_pressure, silos
    >>> from handbook.units import MPa, cm
    >>> limits = rules.Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> wheat, cell = grain_pressure.Grain.named("wheat"), grain_pressure.Cell.circle(5)
    >>> silos.design_cell(wheat, cell, height=12, thickness=15 * cm, limits=limits).passes
    True
    """
    depths = np.append(np.arange(_LIFT, height - 1e-9, _LIFT), height)
    at_rest = konen_simplified(grain, cell, depth=depths)
    block = None if cell.is_round else silo_blocks.worst(cell, thickness)
    unit = np.array([block.moments, block.pulls] if block else [[0.0], [cell.width / 2]])
    lifts: list[Lift] = []
    for bottom, pressure in zip(
        depths.tolist(), (overpressure * at_rest.lateral).tolist(), strict=True
    ):
        if not lifts or pressure > lifts[-1].pressure:
            moments, pulls = pressure * unit
            bars, section = wall_bars(
                thickness=thickness, moment=moments, pull=pulls, limits=limits
            )
        top = lifts[-1].bottom if lifts else 0.0
        if lifts and bars == lifts[-1].bars:
            top = lifts.pop().top
        lifts.append(Lift(top, bottom, pressure, bars, section))
    level = rules.check_stresses(section.stresses(moments, -pulls), limits)
    checks = [replace(check, case=block.bending_case if block else "full") for check in level]
    checks += _check_upright(grain, cell, height, thickness, wind, limits)
    left_out = [
        "emptying" if overpressure == 1 else f"emptying, beyond a factor of {overpressure:g}"
    ]
    if block:
        arm, shear = 7 / 8 * (thickness - bars.offset), pressure * block.shear
        sheared = rules.check_shear(shear=shear, width=1.0, lever_arm=arm, limits=limits)
        checks.append(replace(sheared, case=block.shear_case))
        left_out += ["a block of more than four cells each way", "wind"]
    else:
        left_out.append("uneven pressure of grain or wind, which bends the ring")
    girth = cell.perimeter + (math.pi if cell.is_round else 4) * thickness
    steel = (
        STEEL_DENSITY * kgf * girth * sum(x.section.steel_area * (x.bottom - x.top) for x in lifts)
    )
    left_out += ["roof, hopper and supports", "bond and laps", "crack widths"]
    verdict = Checks("Cell wall", checks, left_out)
    return CellDesign(cell, height, thickness, tuple(lifts), steel, verdict)


def _check_upright(
    grain: Grain, cell: Cell, height: float, thickness: float, wind: float, limits: rules.Limits
) -> list[Check]:
    """The foot of the wall as a column. Each action is a stress of weight and one of bending."""
    hung = konen_simplified(grain, cell, depth=height).friction / thickness
    inner, outer = cell.width, cell.width + 2 * thickness
    area, inertia = math.pi * (outer**2 - inner**2) / 4, math.pi * (outer**4 - inner**4) / 64
    bending = chimneys.ROUND_SHARE * wind * outer * height**2 / 2 * (outer / 2) / inertia
    other = {"wind": (0.0, bending)} if cell.is_round else {"its neighbour full": (hung, 0.0)}

    def check(loads: list[tuple[float, float]]) -> Iterator[Check]:
        mean, swing = np.sum([(CONCRETE_WEIGHT * height, 0.0), *loads], axis=0).tolist()
        most, name = mean + swing, "Vertical load in the wind" if swing else "Vertical load"
        yield Check(name, most, limits.unhooped, kind="stress", article="article 4")
        if cell.is_round:
            yield buckling.check_shell(
                "Buckling", stress=most, thickness=thickness, radius=inner / 2
            )
            held = grain.unit_weight * cell.area if (hung, 0.0) in loads else 0.0
            # Greenhill: a free-standing tube buckles when it weighs 7.837 E I / h².
            critical = 7.837 * buckling.MODULUS * inertia / height**2
            weight = (CONCRETE_WEIGHT * area + held) * height
            yield buckling.check_margin(critical / weight, "Buckling as a column")
            strength = tanks.cracking_stress(limits)
            yield Check("Upright tension", max(swing - mean, 0.0), strength, kind="stress")

    return load_cases.envelope(check, {"full": (hung, 0.0)}, other)
