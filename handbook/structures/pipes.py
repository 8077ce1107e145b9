"""Circular pipes under water inside and earth outside (Magny 1914, part VIII, ch. II).

Forces and steel areas are for one metre of pipe. A ring in bending is thin beside its diameter.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE, STRENGTH, UNIT_WEIGHT, Array
from handbook.checks import Check, Checks
from handbook.display import Result, Row, in_both, quantity
from handbook.structures.tanks import STEEL_STRESS
from handbook.units import cm, kgf, mm

__all__ = ["PressurePipe", "Ring", "buried_ring", "crushed_ring", "pressure_pipe", "roof_pressure"]


@dataclass(frozen=True)
class PressurePipe(Result):
    """The hoop `tension` (N/m), the hoops' `steel` (m²/m) and the wall's `thickness` (m).

    `checks` holds Lamé's "Tension at the bore" of that wall. `uncracked_thickness` is the least
    that passes it, and is infinite once the pressure reaches the concrete's tension.
    """

    tension: float
    steel: float
    thickness: float
    uncracked_thickness: float = math.inf
    checks: Checks | None = None

    def _headline(self) -> str:
        hoops = "The hoops can hold the water alone"
        if self.checks is None:
            return f"{hoops}."
        if self.checks:
            return f"{hoops}, and the wall passes at the bore."
        if math.isinf(self.uncracked_thickness):
            return f"{hoops}, but the wall fails at the bore. No thickness will do: line it."
        least = quantity(math.ceil(self.uncracked_thickness / mm) * mm, "cm", digits=6)
        return f"{hoops}, but the wall fails at the bore: it needs {least}."

    def _rows(self) -> list[Row]:
        return [
            ("Hoop tension", self.tension, "line load"),
            ("Hoops in one metre", self.steel, "area"),
            ("Thickness", self.thickness, "size"),
            *(
                (check.name, check.demand, check.kind)
                for check in (() if self.checks is None else self.checks)
            ),
        ]


def pressure_pipe(
    *,
    diameter: float,
    pressure: float,
    steel_limit: float = STEEL_STRESS,
    concrete_tension: float = 12 * kgf / cm**2,
    modular_ratio: float = 15,
    thickness: float | None = None,
) -> PressurePipe:
    """Hoops that alone work at `steel_limit`, in a wall that with them works at `concrete_tension`.

    `diameter` is the bore, and `pressure` (Pa) is inside it. Unless a `thickness` is given, it
    comes from the builders' rule, which holds only the mean tension to the limit. The bore always
    takes more. We check it by Lamé's thick tube, with the steel counted as added thickness.
    Those builders took a `steel_limit` of 1,500 kgf/cm²; the default is Magny's own, 1,000.
    """
    diameter = _inputs.positive("diameter", diameter, SECTION_SIZE)
    pressure = _inputs.positive("pressure", pressure, _inputs.Usual("Pa", 500, meant_if_low="kPa"))
    steel_limit = _inputs.positive("steel_limit", steel_limit, STRENGTH)
    concrete = _inputs.positive("concrete_tension", concrete_tension, STRENGTH)
    ratio = _inputs.positive("modular_ratio", modular_ratio)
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
    else:
        thickness = _inputs.positive("thickness", thickness, SECTION_SIZE)
    bore, least = diameter / 2, math.inf
    if pressure < concrete:
        least = bore * (math.sqrt((concrete + pressure) / (concrete - pressure)) - 1)
    outer = bore + thickness + ratio * steel
    stress = pressure * (outer**2 + bore**2) / (outer**2 - bore**2)
    checks = Checks(
        "Pipe",
        [Check("Tension at the bore", stress, concrete, kind="stress", article="Lamé")],
        ["earth and traffic", "water hammer", "shrinkage", "joints", "room for the hoops"],
    )
    return PressurePipe(tension, steel, thickness, least - ratio * steel, checks)


def roof_pressure(
    *, cover: float, unit_weight: float, wheel: float = 0.0, contact: float = 30 * cm
) -> float:
    """The vertical pressure (Pa) under a `cover` (m) of earth, with no arching.

    A `wheel` (N), on a square of side `contact`, spreads at 45°. Its share presses only on
    a square of side `contact` + 2 `cover`, which may be narrower than the pipe.
    """
    cover = _inputs.non_negative("cover", cover, _inputs.Usual("m", high=40, meant_if_high="cm"))
    earth = _inputs.positive("unit_weight", unit_weight, UNIT_WEIGHT) * cover
    side = _inputs.positive("contact", contact, SECTION_SIZE) + 2 * cover
    return earth + _inputs.non_negative("wheel", wheel) / side**2


@dataclass(frozen=True)
class Ring(Result):
    """An elastic ring of mean `diameter`, whose vertical `load` (N/m) is spread or `concentrated`.

    Angles run from the crown. A positive moment stretches the inner face.
    """

    diameter: float
    load: float
    side_ratio: float
    concentrated: bool

    def moment(self, angle: ArrayLike) -> Array:
        """N·m/m."""
        angles, size = _inputs.array("angle", angle), self.load * self.diameter
        if self.concentrated:
            return size * (1 / (2 * math.pi) - np.abs(np.sin(angles)) / 4)
        return size / 16 * (1 - self.side_ratio) * np.cos(2 * angles)

    def axial(self, angle: ArrayLike) -> Array:
        """The compression, N/m."""
        sine = np.abs(np.sin(_inputs.array("angle", angle)))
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


def buried_ring(*, diameter: float, load: float, side_ratio: float = 0.0) -> Ring:
    """`load` spread over the width, above and below, with `side_ratio` of its pressure sideways.

    A ratio of 0 is Talbot's case, which Magny adopts; 1 is an even pressure all round.
    """
    diameter = _inputs.positive("diameter", diameter, SECTION_SIZE)
    ratio = _inputs.non_negative("side_ratio", side_ratio)
    return Ring(diameter, _inputs.non_negative("load", load), ratio, concentrated=False)


def crushed_ring(*, diameter: float, load: float) -> Ring:
    """`load` along the crown of a pipe that lies on a flat bed, as in the test of table 75."""
    diameter = _inputs.positive("diameter", diameter, SECTION_SIZE)
    return Ring(diameter, _inputs.non_negative("load", load), 0.0, concentrated=True)
