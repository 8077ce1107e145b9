"""The moments for which slabs and beams were designed in 1914 (Magny 1914, part IV, ch. II).

`fixity` is 0 for p l²/8, 1/5 for the usual p l²/10, 1/3 for p l²/12, and 2/3 for ends that cannot
turn at all.
"""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from handbook import quantities as q
from handbook.concrete.rules import two_way_factor
from handbook.concrete.terms import OtherSpan
from handbook.display import Result

__all__ = ["SpanMoments", "partly_fixed", "two_way", "two_way_share", "wall_restraint"]


Fixity = Annotated[
    q.Share,
    q.within(0, 2 / 3, "from pinned to fully fixed"),
    "the share of the simple span's moment that moves to the supports",
]
Rule = Annotated[str, q.one_of(("circular", "grashof", "plate")), "see `two_way_share`"]


@dataclass(frozen=True)
class SpanMoments(Result):
    """The moments at `mid_span` and at each `support`, sagging positive."""

    mid_span: Annotated[q.Moment, "Mid-span"]
    support: Annotated[q.Moment, "Support"]

    def _headline(self) -> str:
        return "Design moments."


@q.calculation
def partly_fixed(
    *, load: Annotated[q.LineLoad, q.SIGNED, "downward"], span: q.Span, fixity: Fixity = 0.2
) -> SpanMoments:
    """A span under a uniform `load`, with both ends alike.

    >>> from handbook.concrete import moments
    >>> from handbook.units import kN
    >>> moments.partly_fixed(load=10 * kN, span=4.0).mid_span / kN
    16.0
    """
    free = load * span**2 / 8
    return SpanMoments((1 - fixity) * free, 0.0 - fixity * free)


@q.calculation
def wall_restraint(
    *,
    weight: Annotated[q.Force, q.ZERO_OR_MORE, "of the masonry on the end"],
    embedment: Annotated[q.Size, "in the wall"],
) -> q.Moment:
    """T l / 3: the size of the end moment that masonry can hold down."""
    return weight * embedment / 3


@q.calculation
def two_way_share(*, span: q.Span, other_span: OtherSpan, rule: Rule = "circular") -> q.Share:
    """The share of the one-way moment along `span` that remains in a slab on four sides.

    `rule` is the "circular" of 1906, "grashof" (and Rankine), or "plate": the centre of an
    uncracked, simply supported plate with its corners held down and Poisson's ratio 0.
    """
    ratio = span / other_span
    if rule == "circular":
        return two_way_factor(span=span, other_span=other_span)
    if rule == "grashof":
        return 1 / (1 + ratio**4)
    # Lévy's series, always taken across the shorter span, where it converges at once.
    n = np.arange(1, 40, 2)
    a = np.minimum(n * np.pi / 2 * max(ratio, 1 / ratio), 300)
    terms = 16 / np.pi**3 * (-1.0) ** (n // 2) / (n**3 * np.cosh(a))
    if ratio <= 1:
        return float(1 - terms @ (2 + a * np.tanh(a)))
    return float(terms @ (a * np.tanh(a))) / ratio**2


@q.calculation
def two_way(
    *,
    load: Annotated[q.Pressure, q.SIGNED, "downward"],
    span: q.Span,
    other_span: OtherSpan,
    fixity: Fixity = 0.2,
    rule: Rule = "circular",
) -> SpanMoments:
    """The moments along `span` in a strip one metre wide.

    Swap the spans for the other direction.
    """
    share = two_way_share(span=span, other_span=other_span, rule=rule)
    return partly_fixed(load=share * load, span=span, fixity=fixity)
