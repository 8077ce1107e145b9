"""The spans and supports of a beam, and the equations that join them."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Any

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import Array
from handbook.statics.beam._continuity import Continuity, UnitLoad, continuity, unit_load

ENDS = ("pinned", "fixed", "free")
_MOST_SPANS = 500


@dataclass(frozen=True)
class Spans:
    """What a `Beam` is, apart from what can be asked of it."""

    spans: Sequence[float]
    left: str = "pinned"
    right: str = "pinned"
    _: KW_ONLY
    stiffness: float | Sequence[float] | None = None

    def __post_init__(self) -> None:
        spans = _positive_list("spans", self.spans)
        _inputs.count("number of spans", len(spans), 1, _MOST_SPANS)
        _inputs.warn_if_unusual("span", spans.max(), _inputs.SPAN)
        visible = spans > 1e-7 * spans.sum()
        _inputs.require("spans", spans, visible, "at least a ten-millionth of the beam's length")
        _inputs.store(self, spans=tuple(spans.tolist()))
        ends = [_inputs.choice("left", self.left, ENDS), _inputs.choice("right", self.right, ENDS)]
        if len(self.supports) + ends.count("fixed") < 2:
            raise InputError(
                f"left = {self.left!r} and right = {self.right!r} leave "
                f"{'one support' if len(self.supports) else 'no support'}, so the beam is a "
                "mechanism: expected at least two supports, or a fixed end."
            )
        if self.stiffness is not None:
            stiffness = _positive_list("stiffness", self.stiffness)
            if len(stiffness) not in (1, len(spans)):
                raise InputError(
                    f"stiffness has {len(stiffness)} values: expected one, or one for each of the "
                    f"{len(spans)} spans."
                )
            _inputs.store(self, stiffness=tuple(np.broadcast_to(stiffness, len(spans)).tolist()))

    @property
    def nodes(self) -> Array:
        """The position of both ends and of every support between them."""
        return np.append(0.0, np.cumsum(self.spans))

    @property
    def length(self) -> float:
        """From end to end, overhangs included."""
        return float(self.nodes[-1])

    @property
    def supports(self) -> Array:
        """The position of each support, from left to right."""
        return self.nodes[self._supported]

    @property
    def _supported(self) -> slice:
        return slice(int(self.left == "free"), -1 if self.right == "free" else None)

    @cached_property
    def _continuity(self) -> Continuity:
        stiffness = np.ones(len(self.spans)) if self.stiffness is None else self.stiffness
        return continuity(np.array(self.spans), np.array(stiffness), self.left, self.right)

    @cached_property
    def _unit_load(self) -> UnitLoad:
        return unit_load(np.array(self.spans), self._continuity)


def _positive_list(name: str, given: Any) -> Array:
    values = np.atleast_1d(_inputs.array(name, given))
    if values.ndim > 1:
        raise InputError(f"{name} has the shape {values.shape}: expected a flat list of numbers.")
    _inputs.require(name, values, values > 0, "a number greater than zero")
    return values
