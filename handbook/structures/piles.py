"""Pile-driving formulas for a freely falling hammer (Magny 1914, part V, ch. I).

A resistance is the theoretical one, before any factor of safety; such formulas are a rough guide,
and no load test.
"""

import math
from typing import Annotated

from handbook import InputError, quantities as q

__all__ = ["dutch_resistance", "dutch_set", "efficiency", "rankine_resistance"]

_Hammer = Annotated[q.Force, "of the hammer", q.at_least(100, "N", "tf")]
_Pile = Annotated[_Hammer, "of the pile", q.ZERO_OR_MORE]
_Drop = Annotated[q.Length, "of the hammer", q.at_most(30, "m", "cm")]
_Set = Annotated[q.Size, "the sinking at one blow", q.ZERO_OR_MORE, q.at_most(0.9, "m", "mm")]
_Resistance = Annotated[q.Force, "the theoretical resistance"]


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


def _useful_work(hammer_weight: float, pile_weight: float, drop: float) -> float:
    share = efficiency(hammer_weight=hammer_weight, pile_weight=pile_weight)
    return share * hammer_weight * drop
