"""Iron and steel rollers under a bridge, by Kœchlin's rule (Magny 1914, part VI, table 65)."""

import math
from dataclasses import dataclass
from typing import Annotated

from handbook import _inputs, quantities as q
from handbook.checks import Check, Checks, Verdict
from handbook.structures.sizes import round_up
from handbook.units import cm, kgf

__all__ = [
    "CAST_IRON_MODULUS",
    "STEEL_MODULUS",
    "Roller",
    "RollerCheck",
    "check",
    "design",
    "roller_length",
]

CAST_IRON_MODULUS = 1e6 * kgf / cm**2
STEEL_MODULUS = 2e6 * kgf / cm**2
_Load = Annotated[q.Force, "on one roller"]
_Radius = Annotated[q.Size, "of the roller"]
_Stress = Annotated[q.Strength, "R, nominal: about half the elastic limit"]
_Modulus = Annotated[q.Strength, "E, Young's modulus"]


@dataclass(frozen=True, kw_only=True)
class Roller(q.Given):
    """A solid cylinder between two flat plates."""

    radius: _Radius
    length: Annotated[q.Length, "of the roller"]
    modulus: _Modulus = STEEL_MODULUS


@dataclass(frozen=True, eq=False)
class RollerCheck(Verdict):
    """`checks` holds the "Length" that the load needs, against the roller's."""

    structure: Roller
    needed: Annotated[q.Length, "Length needed"]
    checks: Checks


@q.calculation
def roller_length(
    *,
    load: _Load,
    radius: _Radius,
    stress: _Stress,
    modulus: _Modulus = STEEL_MODULUS,
) -> Annotated[q.Length, "of the roller"]:
    """The length l at which one roller carries `load` = (8/3) l r R √(R/E).

    The true pressure is far higher than R.
    """
    _inputs.between("stress", stress, 0, modulus / 100, "a hundredth of the modulus")
    return load / (8 / 3 * radius * stress * math.sqrt(stress / modulus))


@q.calculation
def check(roller: Roller, *, load: _Load, stress: _Stress) -> RollerCheck:
    """Judge one roller by `roller_length`.

    >>> from handbook.structures import rollers
    >>> from handbook.units import MPa, cm, kN
    >>> roller = rollers.Roller(radius=10 * cm, length=30 * cm)
    >>> rollers.check(roller, load=300 * kN, stress=100 * MPa).passes
    False
    """
    needed = roller_length(load=load, radius=roller.radius, stress=stress, modulus=roller.modulus)
    length = Check("Length", needed, roller.length, kind="length", article="Kœchlin")
    left_out = ["the plates and the masonry under them", "uneven sharing between rollers"]
    return RollerCheck(roller, needed, Checks("The roller", [length], left_out))


@q.calculation
def design(
    *, load: _Load, radius: _Radius, stress: _Stress, modulus: _Modulus = STEEL_MODULUS
) -> RollerCheck:
    """The shortest roller, in whole centimetres.

    >>> from handbook.structures import rollers
    >>> from handbook.units import MPa, cm, kN
    >>> rollers.design(load=300 * kN, radius=10 * cm, stress=100 * MPa).structure.length
    0.5
    """
    length = round_up(roller_length(load=load, radius=radius, stress=stress, modulus=modulus), cm)
    return check(Roller(radius=radius, length=length, modulus=modulus), load=load, stress=stress)
