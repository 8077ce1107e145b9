"""Pile-driving formulas for a freely falling hammer (Magny 1914, part V, ch. I).

A resistance is the theoretical one, before any factor of safety; such formulas are a rough guide,
and no load test.
"""

import math
from dataclasses import asdict, dataclass
from typing import Annotated

from handbook import InputError, quantities as q
from handbook.checks import Check, Checks, Verdict

__all__ = [
    "Pile",
    "PileVerdict",
    "check",
    "design",
    "dutch_resistance",
    "dutch_set",
    "efficiency",
    "rankine_resistance",
]

_Hammer = Annotated[q.Force, "of the hammer", q.at_least(100, "N", "tf")]
_Pile = Annotated[_Hammer, "of the pile", q.ZERO_OR_MORE]
_Drop = Annotated[q.Length, "of the hammer", q.at_most(30, "m", "cm")]
_Set = Annotated[q.Size, "the sinking at one blow", q.ZERO_OR_MORE, q.at_most(0.9, "m", "mm")]
_Resistance = Annotated[q.Force, "the theoretical resistance"]
_Load = Annotated[q.Force, "on the pile"]
_Safety = Annotated[q.Ratio, "Magny's is 10, or 6 for rapid blows", q.within(1, 100)]


@dataclass(frozen=True, kw_only=True)
class Pile(q.Given):
    """A pile, as the record of its driving gives it."""

    pile_weight: _Pile
    hammer_weight: _Hammer
    drop: _Drop
    set_per_blow: _Set


@dataclass(frozen=True)
class PileVerdict(Verdict):
    """`checks` holds the "Load" against the share of the resistance that is allowed."""

    structure: Pile
    axial: Annotated[q.Force, "Load"]
    resistance: Annotated[q.Force, "Theoretical resistance"]
    checks: Checks


@q.calculation
def efficiency(*, hammer_weight: _Hammer, pile_weight: _Pile) -> q.Share:
    """The share of the hammer's energy that is left after an impact with no rebound."""
    return hammer_weight / (hammer_weight + pile_weight)


@q.calculation
def dutch_resistance(
    *, hammer_weight: _Hammer, pile_weight: _Pile, drop: _Drop, set_per_blow: _Set
) -> _Resistance:
    """p² h / (e (p + P)), for a rigid pile. Magny allows 1/6 (rapid blows) to 1/10 of it."""
    if set_per_blow == 0:
        raise InputError(
            "set_per_blow = 0: the Dutch formula takes the pile as rigid, and has no finite answer "
            "for one that does not move. Use rankine_resistance, which lets the pile shorten."
        )
    return _useful_work(hammer_weight, pile_weight, drop) / set_per_blow


@q.calculation
def dutch_set(
    *, hammer_weight: _Hammer, pile_weight: _Pile, drop: _Drop, resistance: _Resistance
) -> _Set:
    """The set at which the Dutch formula gives that theoretical `resistance`."""
    return _useful_work(hammer_weight, pile_weight, drop) / resistance


@q.calculation
def rankine_resistance(
    *,
    hammer_weight: _Hammer,
    drop: _Drop,
    set_per_blow: _Set,
    length: Annotated[q.Length, "of the pile"],
    area: Annotated[q.Area, "of its section", q.at_most(10, "m²", "cm²")],
    modulus: q.Modulus,
) -> _Resistance:
    """The root R of p h = R e + R² l / (4 E ω). Magny allows 1/4 to 1/6 of it.

    The pile shortens, so zero set has a finite answer; nothing is lost in the impact.
    """
    work, give = hammer_weight * drop, length / (modulus * area)
    return 2 * work / (set_per_blow + math.sqrt(set_per_blow**2 + work * give))


@q.calculation
def check(structure: Pile, *, axial: _Load, safety_factor: _Safety = 10) -> PileVerdict:
    """The load against `dutch_resistance` over the `safety_factor`.

    >>> from handbook.structures import piles
    >>> from handbook.units import kN, mm
    >>> pile = piles.Pile(pile_weight=20 * kN, hammer_weight=20 * kN, drop=1, set_per_blow=5 * mm)
    >>> piles.check(pile, axial=250 * kN).utilisation
    1.25
    """
    resistance = dutch_resistance(**asdict(structure))
    carried = Check(
        "Load", axial, resistance / safety_factor, kind="force", article="Dutch formula"
    )
    left_out = ["the pile's own strength", "its shortening, if the set is small", "settlement"]
    checks = Checks("Pile", [carried], [*left_out, "the action of a group", "sideways loads"])
    return PileVerdict(structure, axial, resistance, checks)


@q.calculation
def design(
    *,
    axial: _Load,
    hammer_weight: _Hammer,
    pile_weight: _Pile,
    drop: _Drop,
    safety_factor: _Safety = 10,
) -> PileVerdict:
    """A pile driven to the greatest set that passes.

    >>> from handbook.structures import piles
    >>> from handbook.units import kN
    >>> driving = dict(hammer_weight=20 * kN, pile_weight=20 * kN, drop=1)
    >>> piles.design(axial=250 * kN, **driving).structure.set_per_blow
    0.004
    """
    driving = {"hammer_weight": hammer_weight, "pile_weight": pile_weight, "drop": drop}
    pile = Pile(**driving, set_per_blow=dutch_set(**driving, resistance=safety_factor * axial))
    return check(pile, axial=axial, safety_factor=safety_factor)


def _useful_work(hammer_weight: float, pile_weight: float, drop: float) -> float:
    share = efficiency(hammer_weight=hammer_weight, pile_weight=pile_weight)
    return share * hammer_weight * drop
