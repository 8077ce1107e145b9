"""An elastic arch on level springings, solved as a simple beam plus three redundants.

They are the thrust H and the moments at the two springings, so that anywhere
M = M' - H y + M_A (1 - x/l) + M_B x/l, where M' is the moment in the simple beam.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from handbook import _inputs
from handbook._inputs import Array
from handbook.statics.arch._axis import Axis, on_span
from handbook.statics.arch._energy import Rib
from handbook.statics.arch.influence import ArchInfluenceLine, influence_line
from handbook.statics.arch.response import ArchResponse
from handbook.statics.beam import Beam
from handbook.statics.convoy import Convoy
from handbook.statics.curves import plain, without_round_off
from handbook.statics.loads import Load


@dataclass(frozen=True)
class ElasticArch(Axis):
    """An arch of `span` and mid-span `rise` (m), measured on its axis.

    `hinges` is 0 (fixed), 2 (at the springings) or 3 (and at mid-span). `axis` is "parabola",
    "circle" or a function y(x). `stiffness` is EI (N·m²) and `axial_stiffness` EA (N), each a
    number or a function of x; `secant` multiplies both by the secant of the slope. Without EA the
    rib does not shorten. `tie_stiffness` is the EA of a tie, which takes all the thrust of a hinged
    arch. `expansion` is the strain for 1 °C. Functions are called with an array of x (m).
    """

    def __post_init__(self) -> None:
        super().__post_init__()
        _ = self._rib  # so that a bad function is refused now

    def solve(
        self,
        loads: Load | Iterable[Load] = (),
        *,
        warming: float = 0.0,
        shrinkage: float = 0.0,
        spread: float = 0.0,
    ) -> ArchResponse:
        """The forces under vertical `loads`, given for each metre of span as on a beam.

        `warming` (°C, negative for cooling) acts on rib and tie alike, `shrinkage` (a strain) on
        the rib alone. `spread` (m) moves the abutments apart, which a tied arch does not feel.
        """
        simple = Beam([self.span]).solve(loads)
        warming = _inputs.between("warming", warming, -200, 200, "a change in °C")
        gap = -_inputs.between("shrinkage", shrinkage, -0.01, 0.01, "a strain") * self.span
        spread = _inputs.between("spread", spread, -self.span / 50, self.span / 50, "small, in m")
        if self.tie_stiffness is None:
            gap += self.expansion * warming * self.span - spread
        if gap and self.hinges < 3:
            self._need_stiffness("warming, shrinkage or spread")
        rib = Rib(self, simple._curve("moment").knots)
        return ArchResponse(self, simple, rib.redundants(simple, gap))

    def influence(self, effect: str, x: float | None = None) -> ArchInfluenceLine:
        """The "thrust", or the "moment", "axial", "shear" or vertical "reaction" at `x`, as a
        unit load crosses the arch."""
        return influence_line(self, self._rib.nodes, self._unit_load, effect, x)

    def envelope(
        self, live: float | Convoy, effect: str = "moment", *, x: ArrayLike
    ) -> tuple[Any, Any]:
        """The lowest and highest effect at each `x` under `live` alone: a `Convoy` crossing both
        ways, or a load (N/m) that may cover any parts of the span."""
        places = on_span("x", x, self.span)
        lines = [self.influence(effect, place) for place in places.flat]
        if isinstance(live, Convoy):
            bounds = [(line.least(live).value, line.greatest(live).value) for line in lines]
        else:
            load = _inputs.non_negative("live", live)
            bounds = [(load * line.negative_area, load * line.positive_area) for line in lines]
        low, high = np.reshape(bounds, (-1, 2)).T
        return plain(low.reshape(places.shape)), plain(high.reshape(places.shape))

    def reaction_locus(self, position: ArrayLike) -> Any:
        """The height (m) at which both reactions meet a single load standing at `position`."""
        places = on_span("position", position, self.span)
        thrust, left, right = Rib(self, places.ravel()).unit_load(places.ravel())
        pushes = thrust.reshape(places.shape) > 0
        _inputs.require("position", places, pushes, "a load clear of the springings, with a thrust")
        share = places.ravel() / self.span
        moment = self.span * share * (1 - share) + left * (1 - share) + right * share
        return plain((moment / thrust).reshape(places.shape))

    @cached_property
    def _rib(self) -> Rib:
        return Rib(self, np.linspace(0, self.span, 401))

    @cached_property
    def _unit_load(self) -> Array:
        return without_round_off(self._rib.unit_load(self._rib.nodes), self.span)
