"""Pile-driving formulas for a freely falling hammer (Magny 1914, part V, ch. I).

Weights are in N. The set is how far the pile sinks at one blow, in m. A resistance is the
theoretical one, before any factor of safety; such formulas are a rough guide, and no load test.
"""

import math

from handbook import InputError, _inputs
from handbook._inputs import SPAN, Usual

__all__ = ["dutch_resistance", "dutch_set", "efficiency", "rankine_resistance"]

_SET = Usual("m", high=0.9, meant_if_high="mm")
_DROP = Usual("m", high=30, meant_if_high="cm")
_WEIGHT = Usual("N", low=100, meant_if_low="tf")
_AREA = Usual("m²", high=10, meant_if_high="cm²")


def efficiency(*, hammer_weight: float, pile_weight: float) -> float:
    """The share of the hammer's energy that is left after an impact with no rebound."""
    hammer = _inputs.positive("hammer_weight", hammer_weight, _WEIGHT)
    return hammer / (hammer + _inputs.non_negative("pile_weight", pile_weight, _WEIGHT))


def dutch_resistance(
    *, hammer_weight: float, pile_weight: float, drop: float, set_per_blow: float
) -> float:
    """p² h / (e (p + P)), for a rigid pile. Magny allows 1/6 (rapid blows) to 1/10 of it."""
    sinking = _inputs.non_negative("set_per_blow", set_per_blow, _SET)
    if sinking == 0:
        raise InputError(
            "set_per_blow = 0: the Dutch formula takes the pile as rigid, and has no finite answer "
            "for one that does not move. Use rankine_resistance, which lets the pile shorten."
        )
    return _useful_work(hammer_weight, pile_weight, drop) / sinking


def dutch_set(*, hammer_weight: float, pile_weight: float, drop: float, resistance: float) -> float:
    """The set at which the Dutch formula gives that theoretical `resistance`."""
    work = _useful_work(hammer_weight, pile_weight, drop)
    return work / _inputs.positive("resistance", resistance)


def rankine_resistance(
    *,
    hammer_weight: float,
    drop: float,
    set_per_blow: float,
    length: float,
    area: float,
    modulus: float,
) -> float:
    """The root R of p h = R e + R² l / (4 E ω). Magny allows 1/4 to 1/6 of it.

    The pile shortens, so zero set has a finite answer; nothing is lost in the impact.
    """
    work = _inputs.positive("hammer_weight", hammer_weight, _WEIGHT)
    work *= _inputs.positive("drop", drop, _DROP)
    sinking = _inputs.non_negative("set_per_blow", set_per_blow, _SET)
    rigidity = _inputs.positive("modulus", modulus, _inputs.MODULUS)
    rigidity *= _inputs.positive("area", area, _AREA)
    give = _inputs.positive("length", length, SPAN) / rigidity
    return 2 * work / (sinking + math.sqrt(sinking**2 + work * give))


def _useful_work(hammer_weight: float, pile_weight: float, drop: float) -> float:
    share = efficiency(hammer_weight=hammer_weight, pile_weight=pile_weight)
    return share * hammer_weight * _inputs.positive("drop", drop, _DROP)
