"""Timber beams and posts, by the formulas behind Magny's tables 2 and 3 (1914)."""

from typing import Annotated

from handbook import quantities as q
from handbook.units import cm, kgf

_TABLE_STRESS = 100 * kgf / cm**2
_END_FACTORS = {"pinned": 1.0, "fixed": 0.25}


@q.calculation
def timber_beam_load(
    *,
    width: q.Width,
    height: q.Height,
    span: q.Span,
    stress: Annotated[q.Strength, "allowed in the most loaded fibre"] = _TABLE_STRESS,
) -> q.Force:
    """The central load that bends a simple span to `stress`. Spread evenly, it may double."""
    moment = stress * width * height**2 / 6
    return 4 * moment / span


@q.calculation
def timber_post_stress(
    *,
    length: Annotated[q.Length, "of the post"],
    side: Annotated[q.Size, "the lesser one"],
    ends: Annotated[str, q.one_of(_END_FACTORS), "both alike"] = "pinned",
    stress: Annotated[q.Strength, "allowed in the most loaded fibre"] = _TABLE_STRESS,
) -> q.Stress:
    """The mean stress allowed in a rectangular post."""
    gyration_squared = side**2 / 12
    factor = _END_FACTORS[ends]
    buckling = 1 + factor * length**2 / (5000 * gyration_squared)
    return stress / buckling
