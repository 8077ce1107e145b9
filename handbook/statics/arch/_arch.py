"""An arch, and what can be asked of it."""

from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Annotated, Any

import numpy as np

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.statics.arch._axis import Profile, on_span, sampled
from handbook.statics.arch._energy import Rib
from handbook.statics.arch.influence import ArchInfluenceLine, Effect, influence_line
from handbook.statics.arch.response import ArchResponse
from handbook.statics.beam._beam import EI, Beam, Loads
from handbook.statics.convoy import Convoy
from handbook.statics.curves import Place, Places, plain, without_round_off

Hinges = Annotated[q.Count, q.within(0, 3), "0 if fixed, 2 at the springings, 3 with the crown"]
Shrinkage = Annotated[q.Number, "of the rib alone", q.within(-0.01, 0.01, "a strain")]
AXES = ("parabola", "circle")
_EA = Annotated[q.Force, q.ANY_SIZE]


@dataclass(frozen=True)
class ElasticArch(q.Given):
    """An arch measured on its axis. Without EA the rib does not shorten.

    Only a hinged arch can have a tie. Functions are called with an array of x (m).

    >>> from handbook.statics import Convoy, ElasticArch, Point
    >>> from handbook.units import kN
    >>> arch = ElasticArch(20, 4, hinges=3)
    >>> round(arch.solve(Point(5, 80 * kN)).thrust / kN)
    50
    >>> round(arch.influence("moment", 5).greatest(Convoy([80 * kN])).value / kN)
    150
    """

    span: q.Span
    rise: q.Rise
    _: KW_ONLY
    hinges: Hinges = 0
    axis: Annotated[str | Profile, "its shape, or a function y(x)", q.one_of(AXES)] = "parabola"
    stiffness: Annotated[EI | Profile | None, "EI, or a function of x"] = None
    axial_stiffness: Annotated[_EA | Profile | None, "EA, or a function of x"] = None
    secant: Annotated[bool, "whether both grow as the secant of the slope"] = False
    tie_stiffness: Annotated[_EA | None, "EA of a tie, which takes all the thrust"] = None
    expansion: Annotated[q.Number, "of rib and tie", q.within(0, 1e-3, "a strain for 1 °C")] = (
        1.2e-5
    )

    def __post_init__(self) -> None:
        if self.hinges == 1:
            raise InputError("hinges = 1: expected 0, 2 or 3.")
        self._check_axis()
        for name in ("stiffness", "axial_stiffness", "tie_stiffness"):
            if getattr(self, name) is not None:
                self._need_stiffness(name)
        if self.tie_stiffness is not None and not self.hinges:
            raise InputError("hinges = 0 with a tie: expected 2 or 3, since one end must slide.")
        _ = self._rib  # so that a bad function is refused now

    def height(self, x: Places) -> Any:
        """The height y of the axis above the springings (m)."""
        x, span, rise = on_span("x", x, self.span), self.span, self.rise
        if callable(self.axis):
            return plain(sampled("axis", self.axis, x))
        if self.axis == "parabola":
            return plain(4 * rise * x * (span - x) / span**2)
        drop = self._radius - rise
        return plain(np.sqrt(drop**2 + x * (span - x)) - drop)

    def slope(self, x: Places) -> Any:
        """The angle of the axis to the horizontal (rad), positive where it climbs."""
        x, span = on_span("x", x, self.span), self.span
        if callable(self.axis):
            before, after = (np.clip(x + step * span, 0, span) for step in (-1e-7, 1e-7))
            return plain(np.arctan2(self.height(after) - self.height(before), after - before))
        if self.axis == "parabola":
            return plain(np.arctan(4 * self.rise * (span - 2 * x) / span**2))
        return plain(np.arctan2(span / 2 - x, self.height(x) + self._radius - self.rise))

    @property
    def _radius(self) -> float:
        return (self.span**2 / 4 + self.rise**2) / (2 * self.rise)

    def _need_stiffness(self, what: str) -> None:
        if self.stiffness is None:
            raise InputError(f"stiffness = None: {what} needs the rib's EI as well.")

    def _check_axis(self) -> None:
        if callable(self.axis):
            found = self.height([0, self.span / 2, self.span])
            if not np.allclose(found, [0, self.rise, 0], rtol=0, atol=1e-6 * self.span):
                raise InputError(
                    f"axis gives y = {found.round(6).tolist()} at x = 0, mid-span and the far end: "
                    f"expected 0, the rise ({self.rise:g} m) and 0."
                )
        elif self.axis == "circle":
            _inputs.between("rise", self.rise, 0, self.span / 2, "at most a semicircle")

    def solve(
        self,
        loads: Loads = (),
        *,
        warming: Annotated[
            q.Number, "negative for cooling", q.within(-200, 200, "a change in °C")
        ] = 0.0,
        shrinkage: Shrinkage = 0.0,
        spread: Annotated[q.Position, "of the abutments, apart"] = 0.0,
    ) -> ArchResponse:
        """The forces under vertical `loads`, given for each metre of span as on a beam.

        `warming` acts on rib and tie alike, and a tied arch does not feel a `spread`.
        """
        simple = Beam([self.span]).solve(loads)
        gap = -shrinkage * self.span
        _inputs.between("spread", spread, -self.span / 50, self.span / 50, "small, in m")
        if self.tie_stiffness is None:
            gap += self.expansion * warming * self.span - spread
        if gap and self.hinges < 3:
            self._need_stiffness("warming, shrinkage or spread")
        rib = Rib(self, simple.curve("moment").knots)
        return ArchResponse(self, simple, rib.redundants(simple, gap))

    def influence(
        self,
        effect: Effect,
        x: Annotated[Place | None, "from the left springing; not needed for the thrust"] = None,
    ) -> ArchInfluenceLine:
        """The "thrust", or the "moment", "axial", "shear" or vertical "reaction" at `x`, as a
        unit load crosses the arch."""
        return influence_line(self, self._rib.nodes, self._unit_load, effect, x)

    def envelope(
        self,
        live: Annotated[q.LineLoad | Convoy, "a load on any parts, or a convoy", q.ZERO_OR_MORE],
        effect: Effect = "moment",
        *,
        x: Places,
    ) -> tuple[Any, Any]:
        """The lowest and highest effect at each `x` under `live` alone: a `Convoy` crossing both
        ways, or a load (N/m) that may cover any parts of the span."""
        places = on_span("x", x, self.span)
        lines = [self.influence(effect, place) for place in places.flat]
        if isinstance(live, Convoy):
            bounds = [(line.least(live).value, line.greatest(live).value) for line in lines]
        else:
            bounds = [(live * line.negative_area, live * line.positive_area) for line in lines]
        low, high = np.reshape(bounds, (-1, 2)).T
        return plain(low.reshape(places.shape)), plain(high.reshape(places.shape))

    def reaction_locus(self, position: Places) -> Any:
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
