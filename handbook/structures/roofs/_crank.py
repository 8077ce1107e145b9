"""A beam that follows two slopes of a roof. See `roofs`."""

import math
from dataclasses import dataclass
from typing import Annotated

from handbook import quantities as q
from handbook.checks import Checks, Verdict
from handbook.concrete import rules, shear
from handbook.concrete.design import Design, rectangle
from handbook.display import quantity
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import Beam, Uniform
from handbook.structures.roofs._design import STIRRUPS

_Pitch = Annotated[q.Angle, "of each slope", q.within(0, math.radians(60))]


@q.calculation
def crank_force(
    *,
    tension: Annotated[q.Force, "T, in the bars", q.ZERO_OR_MORE],
    turn: Annotated[q.Angle, "their change of direction", q.within(0, math.pi)],
) -> Annotated[q.Force, "K"]:
    """K = 2 T sin(turn / 2): the sideways pull (N) of bars that change direction by `turn`."""
    return 2 * tension * math.sin(turn / 2)


@dataclass(frozen=True, eq=False)
class CrankedBeam(Verdict):
    """At the ridge, two-legged stirrups hold the bars up, besides those for shear."""

    span: q.Span
    pitch: _Pitch
    moment: Annotated[q.Moment, "Moment at the ridge"]
    design: Design
    tension: Annotated[q.Force, "Tension in the bars, T"]
    force: Annotated[q.Force, "Pull on the cover, K"]
    stirrups: Annotated[q.Count, "Extra stirrups of 8 mm"]
    checks: Checks | None = None  # type: ignore[assignment]

    def _headline(self) -> str:
        crushed = "" if self.checks is None or self.checks else " But the web fails by crushing."
        turn = quantity(2 * self.pitch, "°")
        return f"A beam cranked by {turn}. {self.design.description}{crushed}"


@q.calculation
def cranked_beam(
    *,
    span: q.Span,
    pitch: _Pitch,
    line_load: Annotated[q.LineLoad, "for each metre of span"],
    width: q.Width,
    depth: q.Height,
    limits: rules.Limits,
) -> CrankedBeam:
    """Two equal slopes on supports that give no thrust, so the moments are a straight beam's.

    `line_load` includes the beam's own weight, and is raised to that if it is less.

    >>> from handbook.concrete.rules import Limits
    >>> from handbook.structures import roofs
    >>> from handbook.units import MPa, cm, deg, kN
    >>> limits = Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> beam = dict(span=6, pitch=20 * deg, width=25 * cm, depth=50 * cm)
    >>> roofs.cranked_beam(**beam, line_load=10 * kN, limits=limits).stirrups
    7
    """
    line_load = max(line_load, CONCRETE_WEIGHT * width * depth / math.cos(pitch))
    moment = float(Beam([span]).solve(Uniform(line_load)).moment(span / 2))
    bars = rectangle(width=width, height=depth, moment=moment, limits=limits)
    tension = moment / bars.lever_arm
    force = crank_force(tension=tension, turn=2 * pitch)
    count = math.ceil(force / (STIRRUPS.area * limits.steel))
    web = shear.Web(width=width, lever_arm=bars.lever_arm, height=depth, limits=limits)
    crushing = shear.check_web(web, shear=line_load * span / 2 * math.cos(pitch))
    left_out = ["the stirrups for shear", "the force along the slopes", "bond", "deflection"]
    checks = Checks("Cranked beam", [*bars.checks, crushing], left_out)
    return CrankedBeam(span, pitch, moment, bars, tension, force, count, checks)
