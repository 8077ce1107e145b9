"""A circular beam on evenly spaced columns (Magny 1914, part VIII, ch. I, table 74).

The load is even, and it and the reactions act on the beam's centre line. Symmetry then leaves no
shear or torque at mid-span and no torque at a column, so statics alone gives every force.
"""

import math
from collections.abc import Iterator
from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from handbook import _inputs
from handbook._inputs import Array
from handbook.display import Result, Row
from handbook.statics.curves import plain

__all__ = ["RingBeam"]


@dataclass(frozen=True)
class RingBeam(Result):
    """A ring of `radius` under a whole `load` (N). An `angle` runs round it from any column."""

    _: KW_ONLY
    radius: float
    load: float
    columns: int

    def __post_init__(self) -> None:
        _inputs.store(
            self,
            radius=_inputs.positive("radius", self.radius, _inputs.SPAN),
            load=_inputs.non_negative("load", self.load),
            columns=_inputs.count("columns", self.columns, 3, 200, "fewer would tip over"),
        )

    @property
    def half_angle(self) -> float:
        """From a column to mid-span."""
        return math.pi / self.columns

    def shear(self, angle: ArrayLike) -> Any:
        """In N. At a column, the value just beyond it."""
        return plain(self.load / (2 * math.pi) * self._to_mid_span(angle))

    def moment(self, angle: ArrayLike) -> Any:
        """In N·m, positive when it sags."""
        return self._scaled(self._arc_over_chord * np.cos(self._to_mid_span(angle)) - 1)

    def torque(self, angle: ArrayLike) -> Any:
        """In N·m, positive in the first half of a span, where it stops the span rolling outward."""
        left = self._to_mid_span(angle)
        return self._scaled(self._arc_over_chord * np.sin(left) - left)

    @property
    def column_load(self) -> float:
        return self.load / self.columns

    @property
    def greatest_shear(self) -> float:
        return float(self.shear(0.0))

    @property
    def support_moment(self) -> float:
        return float(self.moment(0.0))

    @property
    def span_moment(self) -> float:
        return float(self.moment(self.half_angle))

    @property
    def torque_angle(self) -> float:
        """From a column to the greatest torque, which is where the moment vanishes."""
        return self.half_angle - math.acos(1 / self._arc_over_chord)

    @property
    def greatest_torque(self) -> float:
        return float(self.torque(self.torque_angle))

    @property
    def _arc_over_chord(self) -> float:
        return self.half_angle / math.sin(self.half_angle)

    def _to_mid_span(self, angle: ArrayLike) -> Array:
        return self.half_angle - _inputs.array("angle", angle) % (2 * self.half_angle)

    def _scaled(self, shape: Array) -> Any:
        return plain(self.load * self.radius / (2 * math.pi) * shape)

    def _headline(self) -> str:
        return f"A ring on {self.columns} columns."

    def _rows(self) -> Iterator[Row]:
        yield "Load on each column", self.column_load, "force"
        yield "Greatest shear", self.greatest_shear, "force"
        yield "Moment at a column", self.support_moment, "moment"
        yield "Moment at mid-span", self.span_moment, "moment"
        yield "Greatest torque", self.greatest_torque, "moment"
        yield "Its angle from a column", self.torque_angle, "angle"
