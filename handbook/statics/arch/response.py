"""The forces in an elastic arch under fixed loads."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Annotated, Any

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, quantities as q
from handbook._inputs import Array
from handbook.display import Result, Row, rounded
from handbook.statics.arch._axis import on_span
from handbook.statics.beam.response import Response
from handbook.statics.curves import Peak, Places, Side, plain
from handbook.statics.loads import Load

NOISE = 1e-9  # of the terms that cancel: what the integration leaves of a true zero
_Effect = Annotated[str, q.one_of(("moment", "axial", "shear")), "which diagram"]


@dataclass(frozen=True, eq=False)
class ArchResponse(Result):
    """What `ElasticArch.solve` finds. `x` is one position or an array, from the left springing.

    Under a point load or a couple, `side` chooses the value just to the "left" or "right".
    """

    arch: Annotated[Any, "the `ElasticArch` that carries the loads"]
    _simple: Response = field(repr=False)
    _redundants: Array = field(repr=False)

    @property
    def loads(self) -> tuple[Load, ...]:
        return self._simple.loads

    @property
    def thrust(self) -> Annotated[q.Force, "Thrust"]:
        """H (N), positive when the arch pushes its abutments apart or stretches its tie."""
        return float(self._redundants[0]) + 0.0

    @property
    def reactions(self) -> Array:
        """The upward reactions (N), left then right."""
        return self._clean(self._simple.reactions + self._added_shear * np.array([1, -1]))

    @property
    def support_moments(self) -> Array:
        """The bending moment at the left and right springings."""
        return self.moment([0, self.arch.span])

    def moment(self, x: Places, *, side: Side = "right") -> Any:
        """The bending moment (N·m), positive when it stretches the underside."""
        x = on_span("x", x, self.arch.span)
        moment = self._simple.moment(x, side=side) - self.thrust * self.arch.height(x)
        moment = moment + self._redundants[1] + self._added_shear * x
        return self._clean(moment, self.arch.rise)

    def axial(self, x: Places, *, side: Side = "right") -> Any:
        """The compression along the axis (N)."""
        slope = self.arch.slope(x)
        return self._clean(self.thrust * np.cos(slope) + self._vertical(x, side) * np.sin(slope))

    def shear(self, x: Places, *, side: Side = "right") -> Any:
        """The force across the axis (N): the rate at which the moment grows along it."""
        slope = self.arch.slope(x)
        return self._clean(self._vertical(x, side) * np.cos(slope) - self.thrust * np.sin(slope))

    def thrust_line(self, x: Places, *, side: Side = "right") -> Any:
        """The height (m) of the line of thrust, which lies M / H above the axis."""
        if abs(self.thrust) <= NOISE * np.abs(self._simple.diagram("shear")[1]).max():
            raise InputError("thrust = 0: these loads have no line of thrust.")
        return self.arch.height(x) + self.moment(x, side=side) / self.thrust

    def diagram(self, effect: _Effect = "moment") -> tuple[Array, Array]:
        """Positions and values of "moment", "axial" or "shear", with both sides of each jump."""
        read = getattr(self, effect)
        x = np.union1d(np.linspace(0, self.arch.span, 2001), self._simple.curve("moment").knots)
        return np.repeat(x, 2), np.column_stack([read(x, side="left"), read(x)]).ravel()

    def greatest(self, effect: _Effect = "moment") -> Peak:
        """The highest "moment", "axial" or "shear" as (value, x), to 1/2000 of the span."""
        return self._peak(effect, 1)

    def least(self, effect: _Effect = "moment") -> Peak:
        """The lowest value, with its sign."""
        return self._peak(effect, -1)

    @property
    def _added_shear(self) -> float:
        return float(self._redundants[2] - self._redundants[1]) / self.arch.span

    def _vertical(self, x: ArrayLike, side: str) -> Any:
        return self._simple.shear(x, side=side) + self._added_shear

    def _clean(self, values: Array, arm: float = 1.0) -> Any:
        return plain(np.where(np.abs(values) <= NOISE * abs(self.thrust) * arm, 0.0, values))

    def _peak(self, effect: str, sign: int) -> Peak:
        x, values = self.diagram(effect)
        k = np.argmax(sign * values >= (sign * values).max() - NOISE * np.abs(values).max())
        return Peak(float(values[k]), float(x[k]))

    def _headline(self) -> str:
        kind = {0: "fixed", 2: "two-hinged", 3: "three-hinged"}[self.arch.hinges]
        tie = "" if self.arch.tie_stiffness is None else ", with a tie"
        return f"A {kind} arch of {rounded(self.arch.span)} m by {rounded(self.arch.rise)} m{tie}."

    def _rows(self) -> Iterator[Row]:
        for k, end in enumerate(("left", "right")):
            yield f"Vertical reaction, {end}", self.reactions[k], "force"
            if not self.arch.hinges:
                yield f"Moment at the {end} springing", self.support_moments[k], "moment"
        for word, peak in (("Greatest", self.greatest()), ("Least", self.least())):
            yield f"{word} moment, at {rounded(peak.x)} m", peak.value, "moment"
