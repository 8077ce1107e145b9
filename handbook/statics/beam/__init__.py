"""A straight beam on rigid, level supports."""

from collections.abc import Iterable
from dataclasses import dataclass

from handbook import _inputs
from handbook.statics.beam._spans import Spans
from handbook.statics.beam.envelope import Envelope
from handbook.statics.beam.influence import InfluenceLine, influence_line
from handbook.statics.beam.response import Response, solve
from handbook.statics.loads import Load


@dataclass(frozen=True)
class Beam(Spans):
    """A beam that runs unbroken over a support between each two `spans` (m).

    Each end is "pinned", "fixed" or "free"; a free end makes its span an overhang. `stiffness` is
    EI (N·m²), one value or one a span. Only its ratios affect forces, and only slopes and
    deflections need it.
    """

    def solve(self, loads: Load | Iterable[Load]) -> Response:
        """The exact reactions, shear, moment, slope and deflection under `loads`."""
        return solve(self, _inputs.list_of("loads", loads, Load))

    def influence(self, effect: str, x: float, *, side: str = "right") -> InfluenceLine:
        """The "moment", "shear" or "reaction" at `x` as a unit load crosses the beam.

        `side` says on which side of a support at `x` the shear is taken.
        """
        return influence_line(self, effect, x, side)

    def envelope(self, dead: Load | Iterable[Load] = (), live: float = 0.0) -> Envelope:
        """The bounds under `dead` loads and a `live` load (N/m) that may cover any parts."""
        response = solve(self, _inputs.list_of("dead", dead, Load), "dead")
        return Envelope(self, response, _inputs.non_negative("live", live))
