"""The walls of a silo cell, from their pressures to their bars (Magny 1914, part VII, ch. II).

Each level strip is a closed frame or a ring, on the cell's inside dimensions. Only the level bars
are designed. The pressures are those of grain at rest, which do not make a silo safe while it
empties.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE, SPAN
from handbook.checks import Check, Checks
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

    corner_moment: float
    long_moment: float
    short_moment: float
    long_pull: float
    short_pull: float

    def _headline(self) -> str:
        return "One metre of height. A positive moment stretches the outer face."

    def _rows(self) -> list[Row]:
        return [
            ("Moment at the corners", self.corner_moment, "moment"),
            ("Moment in the middle of a long wall", self.long_moment, "moment"),
            ("Moment in the middle of a short wall", self.short_moment, "moment"),
            ("Pull in a long wall", self.long_pull, "force"),
            ("Pull in a short wall", self.short_pull, "force"),
        ]


@dataclass(frozen=True, eq=False)
class Lift:
    """The wall from depth `top` to `bottom`, with `bars` in each layer of its `section`."""

    top: float
    bottom: float
    pressure: float
    bars: BarGroup
    section: Section


@dataclass(frozen=True, eq=False)
class CellDesign(Result):
    """`lifts` run from the top down. `steel_weight` (N) is of the level bars, without laps.

    `checks`, at the foot, holds "Concrete", "Steel", "Vertical load", and "Shear" in a straight
    wall. A round cell has instead "Vertical load in the wind", "Upright tension", the "Buckling" of
    its wall and "Buckling as a column". Cases name the cells of a block from A1 to D4, the letter
    changing along their length.
    """

    cell: Cell
    height: float
    thickness: float
    lifts: tuple[Lift, ...]
    steel_weight: float
    checks: Checks

    def _headline(self) -> str:
        failed = ", ".join(check.name.lower() for check in self.checks if not check)
        layout = "One ring of bars." if self.cell.is_round else "The same bars at each face."
        return layout + (f" Fails: {failed}." if failed else " The checks pass.")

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


def wall_forces(cell: Cell, *, pressure: float) -> WallForces:
    """One full cell under an even `pressure`, with walls of one thickness."""
    a, b = _inputs.instance("cell", cell, Cell).length, cell.width
    q = _inputs.non_negative("pressure", pressure)
    if cell.is_round:
        return WallForces(0.0, 0.0, 0.0, q * b / 2, q * b / 2)
    corner = -q * (a**3 + b**3) / (12 * (a + b))
    return WallForces(corner, corner + q * a**2 / 8, corner + q * b**2 / 8, q * b / 2, q * a / 2)


def ovalling_moment(*, diameter: float, variation: float) -> float:
    """The greatest moment on a metre of free ring whose pressure varies by `variation` cos 2α."""
    radius = _inputs.positive("diameter", diameter, SPAN) / 2
    return _inputs.non_negative("variation", variation) * radius**2 / 3


def wall_bars(
    *, thickness: float, moment: ArrayLike, pull: ArrayLike, limits: rules.Limits
) -> tuple[BarGroup, Section]:
    """The lightest bars, 10 to 20 cm apart, for each pair of `moment` and `pull` on one metre.

    They lie at both faces under 20 mm of cover or, if nothing bends, in one central layer.
    """
    t = _inputs.positive("thickness", thickness, SECTION_SIZE)
    moments, pulls = abs(_inputs.array("moment", moment)), _inputs.array("pull", pull)
    if not pulls.size or moments.shape != pulls.shape:
        raise InputError("moment and pull: expected as many of one as of the other, at least one.")
    _inputs.require("pull", pulls, pulls >= 0, "a size, zero or more")
    _inputs.instance("limits", limits, rules.Limits)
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


def design_cell(
    grain: Grain,
    cell: Cell,
    *,
    height: float,
    thickness: float,
    limits: rules.Limits,
    overpressure: float = 1.0,
    wind: float = WIND_WITH_TRAIN,
) -> CellDesign:
    """Bars for `konen_simplified` times `overpressure`, chosen every 2 m down.

    A straight wall belongs to a block of up to four like cells each way, each full or empty. A
    round cell stands alone, in the `wind` (Pa on a flat face), and its concrete must not crack
    across. The vertical load is the wall's weight and the friction of grain at rest, without roof
    or hopper.
    """
    height = _inputs.between("height", _inputs.positive("height", height), 0, SPAN.high)
    factor = _inputs.between("overpressure", overpressure, 1, 10, "a factor on the pressure")
    depths = np.append(np.arange(_LIFT, height - 1e-9, _LIFT), height)
    at_rest = konen_simplified(grain, cell, depth=depths)
    thickness = _inputs.positive("thickness", thickness, SECTION_SIZE)
    wind = _inputs.non_negative("wind", wind)
    block = None if cell.is_round else silo_blocks.worst(cell, thickness)
    unit = np.array([block.moments, block.pulls] if block else [[0.0], [cell.width / 2]])
    lifts: list[Lift] = []
    for bottom, pressure in zip(depths.tolist(), (factor * at_rest.lateral).tolist(), strict=True):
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
    left_out = ["emptying" if factor == 1 else f"emptying, beyond a factor of {factor:g}"]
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
