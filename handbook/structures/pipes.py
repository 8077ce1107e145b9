"""Circular pipes under water inside and earth outside (Magny 1914, part VIII, ch. II).

Forces and steel areas are for one metre of pipe. A ring in bending is thin beside its diameter.
"""

import math
from dataclasses import KW_ONLY, dataclass, replace
from typing import Annotated, cast

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, quantities as q
from handbook._inputs import Array
from handbook.checks import Check, Checks, Verdict
from handbook.display import Result, Row, in_both, quantity
from handbook.structures.sizes import round_up
from handbook.structures.tanks import STEEL_STRESS
from handbook.units import cm, kgf, mm

__all__ = [
    "Pipe",
    "PressurePipe",
    "Ring",
    "buried_ring",
    "check",
    "crushed_ring",
    "design",
    "pressure_pipe",
    "roof_pressure",
]

_RICH_MORTAR = 12 * kgf / cm**2
_Bore = Annotated[q.Size, "of the bore"]
_Inside = Annotated[q.Pressure, "inside", q.at_least(500, "Pa", "kPa")]
_Steel = Annotated[q.Strength, "in the hoops"]
_Tension = Annotated[q.Strength, "that the wall may take"]
_Mean = Annotated[q.Size, "of the mean circle"]
_Load = Annotated[q.LineLoad, "vertical, on the pipe", q.ZERO_OR_MORE]
_Angles = Annotated[ArrayLike, q.Quantity("angle"), "from the crown"]
SideRatio = Annotated[q.Ratio, "the pressure sideways over that downward", q.ZERO_OR_MORE]
Earth = Annotated[q.UnitWeight, "of the earth"]
EarthCover = Annotated[q.Length, "of earth over the roof", q.ZERO_OR_MORE, q.at_most(40, "m", "cm")]
Wheel = Annotated[q.Force, "on the ground above", q.ZERO_OR_MORE]


@dataclass(frozen=True, kw_only=True)
class Pipe(q.Given):
    """A pipe's sizes and hoops."""

    diameter: _Bore
    thickness: Annotated[q.Size, "of the wall"]
    hoop_steel: Annotated[q.SteelArea, "in one metre", q.ZERO_OR_MORE]


@dataclass(frozen=True)
class PressurePipe(Verdict):
    """A wall and its hoops. `checks` holds Lamé's "Tension at the bore" and, from `check`, "Hoops".

    `uncracked_thickness` is infinite once the pressure reaches the concrete's tension.
    """

    tension: Annotated[q.LineLoad, "Hoop tension"]
    steel: Annotated[q.SteelArea, "Hoops in one metre"]
    thickness: Annotated[q.Size, "Thickness"]
    uncracked_thickness: Annotated[q.Size, "the least that passes"] = math.inf
    checks: Checks | None = None  # type: ignore[assignment]
    _: KW_ONLY
    diameter: _Bore = 0.0
    structure: Annotated[Pipe | None, "its sizes and hoops"] = None

    def __bool__(self) -> bool:
        return self.checks is None or self.passes  # one that a reader built may have no checks

    def _headline(self) -> str:
        hoops = "The hoops can hold the water alone"
        if self.checks is None:
            return f"{hoops}."
        if any(check.name == "Hoops" and not check for check in self.checks):
            return super()._headline()
        if self.checks:
            return f"{hoops}, and the wall passes at the bore."
        if math.isinf(self.uncracked_thickness):
            return f"{hoops}, but the wall fails at the bore. No thickness will do: line it."
        least = quantity(math.ceil(self.uncracked_thickness / mm) * mm, "cm", digits=6)
        return f"{hoops}, but the wall fails at the bore: it needs {least}."

    def _rows(self) -> list[Row]:
        checks = () if self.checks is None else self.checks
        return [(check.name, check.demand, check.kind) for check in checks]


@q.calculation
def pressure_pipe(
    *,
    diameter: _Bore,
    pressure: _Inside,
    steel_limit: _Steel = STEEL_STRESS,
    concrete_tension: _Tension = _RICH_MORTAR,
    modular_ratio: q.ModularRatio = 15,
    thickness: Annotated[q.Size | None, "of the wall"] = None,
) -> PressurePipe:
    """Hoops that alone work at `steel_limit`, in a wall that with them works at `concrete_tension`.

    Unless a `thickness` is given, it comes from the builders' rule, which holds only the mean
    tension to the limit. The bore always takes more. We check it by Lamé's thick tube, with the
    steel counted as added thickness. Those builders took a `steel_limit` of 1,500 kgf/cm²; the
    default is Magny's own, 1,000.

    Their tension of 12 kgf/cm² is the only one that he gives for pipes, which are cast with 500 to
    1,000 kg of cement to the cubic metre. By his rule for tanks it needs a crushing strength of
    240. For ordinary concrete give `concrete_tension=tanks.cracking_stress(limits)`, 8 at most.

    >>> from handbook.structures import pipes
    >>> from handbook.units import cm, kPa
    >>> pipes.pressure_pipe(diameter=1, pressure=200 * kPa, thickness=10 * cm).passes
    True
    """
    concrete, ratio = concrete_tension, modular_ratio
    if steel_limit <= ratio * concrete:
        raise InputError(
            f"steel_limit = {in_both(steel_limit, 'stress')}: expected more than modular_ratio * "
            f"concrete_tension, {in_both(ratio * concrete, 'stress')}. Below that the wall cannot "
            "crack, and sets no thickness."
        )
    tension = pressure * diameter / 2
    steel = tension / steel_limit
    if thickness is None:
        thickness = tension / concrete - ratio * steel
    found = check(
        Pipe(diameter=diameter, thickness=thickness, hoop_steel=steel),
        pressure=pressure,
        steel_limit=steel_limit,
        concrete_tension=concrete,
        modular_ratio=ratio,
    )
    # These hoops are at their limit by construction, and would hide the wall's margin.
    wall = [each for each in cast(Checks, found.checks) if each.name != "Hoops"]
    return replace(found, checks=Checks("Pipe", wall, found.not_checked))


@q.calculation
def check(
    structure: Pipe,
    *,
    pressure: _Inside,
    steel_limit: _Steel = STEEL_STRESS,
    concrete_tension: _Tension = _RICH_MORTAR,
    modular_ratio: q.ModularRatio = 15,
) -> PressurePipe:
    """The hoops alone, and the uncracked wall at its bore. See `pressure_pipe` for the limits.

    >>> from handbook.structures import pipes
    >>> from handbook.units import cm, kPa
    >>> pipe = pipes.Pipe(diameter=1, thickness=10 * cm, hoop_steel=8 * cm**2)
    >>> pipes.check(pipe, pressure=200 * kPa).headline
    'Fails: hoops.'
    """
    bore, steel, concrete = structure.diameter / 2, structure.hoop_steel, concrete_tension
    tension, added, least = pressure * bore, modular_ratio * steel, math.inf
    if pressure < concrete:
        least = bore * (math.sqrt((concrete + pressure) / (concrete - pressure)) - 1)
    outer = bore + structure.thickness + added
    stress = pressure * (outer**2 + bore**2) / (outer**2 - bore**2)
    found = [
        Check("Tension at the bore", stress, concrete, kind="stress", article="Lamé"),
        Check("Hoops", tension / steel if steel else math.inf, steel_limit, kind="stress"),
    ]
    mortar = f"that the wall is rich enough to take {in_both(concrete, 'stress')} of tension"
    left_out = ["earth and traffic", "water hammer", "shrinkage", "joints", "room for the hoops"]
    return PressurePipe(
        tension,
        steel,
        structure.thickness,
        max(least - added, 0.0),
        Checks("Pipe", found, [mortar, *left_out]),
        diameter=structure.diameter,
        structure=structure,
    )


@q.calculation
def design(
    *,
    diameter: _Bore,
    pressure: _Inside,
    steel_limit: _Steel = STEEL_STRESS,
    concrete_tension: _Tension = _RICH_MORTAR,
) -> PressurePipe:
    """The hoops of `pressure_pipe` in the thinnest wall, to a millimetre, that passes at the bore.

    >>> from handbook.structures import pipes
    >>> from handbook.units import kPa
    >>> pipes.design(diameter=1, pressure=200 * kPa).thickness
    0.079
    """
    water = {"pressure": pressure, "steel_limit": steel_limit, "concrete_tension": concrete_tension}
    rule = pressure_pipe(diameter=diameter, **water)
    wall = rule.thickness if pressure >= concrete_tension else rule.uncracked_thickness
    pipe = Pipe(diameter=diameter, thickness=round_up(wall, mm), hoop_steel=rule.steel)
    return check(pipe, **water)


@q.calculation
def roof_pressure(
    *,
    cover: EarthCover,
    unit_weight: Earth,
    wheel: Wheel = 0.0,
    contact: Annotated[q.Size, "the side of the wheel's square"] = 30 * cm,
) -> Annotated[q.Pressure, "vertical"]:
    """Under earth, with no arching.

    A `wheel` spreads at 45°. Its share presses only on a square of side `contact` + 2 `cover`,
    which may be narrower than the pipe.
    """
    return unit_weight * cover + wheel / (contact + 2 * cover) ** 2


@dataclass(frozen=True)
class Ring(Result):
    """An elastic ring. A positive moment stretches the inner face."""

    diameter: _Mean
    load: _Load
    side_ratio: SideRatio
    concentrated: Annotated[bool, "whether the load is on a line, or spread"]

    def moment(self, angle: _Angles) -> Annotated[Array, q.Quantity("N·m/m"), "the moment"]:
        angles, size = np.asarray(angle), self.load * self.diameter
        if self.concentrated:
            return size * (1 / (2 * math.pi) - np.abs(np.sin(angles)) / 4)
        return size / 16 * (1 - self.side_ratio) * np.cos(2 * angles)

    def axial(self, angle: _Angles) -> Annotated[Array, q.LineLoad, "the compression"]:
        sine = np.abs(np.sin(angle))
        if self.concentrated:
            return self.load / 2 * sine
        return self.load / 2 * (sine**2 + self.side_ratio * (1 - sine**2))

    def _unchecked(self) -> list[str]:
        return ["the pipe's own weight and its water", "an uneven bed", "the wall's strength"]

    def _headline(self) -> str:
        return f"A ring under a {'line' if self.concentrated else 'spread'} load, per metre."

    def _rows(self) -> list[Row]:
        return [
            ("Moment at the crown", self.moment(0), "moment"),
            ("Compression at the crown", self.axial(0), "force"),
            ("Moment at the sides", self.moment(math.pi / 2), "moment"),
            ("Compression at the sides", self.axial(math.pi / 2), "force"),
        ]


@q.calculation
def buried_ring(*, diameter: _Mean, load: _Load, side_ratio: SideRatio = 0.0) -> Ring:
    """`load` spread over the width, above and below, with `side_ratio` of its pressure sideways.

    A ratio of 0 is Talbot's case, which Magny adopts; 1 is an even pressure all round.

    >>> from handbook.structures import pipes
    >>> from handbook.units import kN
    >>> pipes.buried_ring(diameter=1, load=32 * kN).moment(0).item()
    2000.0
    """
    return Ring(diameter, load, side_ratio, concentrated=False)


@q.calculation
def crushed_ring(*, diameter: _Mean, load: _Load) -> Ring:
    """`load` along the crown of a pipe that lies on a flat bed, as in the test of table 75."""
    return Ring(diameter, load, 0.0, concentrated=True)
