"""How a tapered tube on a rigid base vibrates and buckles. See `chimneys`."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from handbook._inputs import Array
from handbook.reference import CONCRETE_WEIGHT
from handbook.units import kgf

_SLICES_IN_A_LIFT = 50
_ROUNDS = 15


@dataclass(frozen=True, eq=False)
class Slices:
    """Level slices `step` high from the top down, with their `weight` (N/m) and `inertia`.

    Both answers come by Stodola's method: load the tube by its last shape, until that repeats.
    """

    step: float
    weight: Array
    inertia: Array

    @classmethod
    def of_tube(cls, height: float, top: float, base: float, walls: Sequence[float]) -> "Slices":
        count = _SLICES_IN_A_LIFT * len(walls)
        outer = top + (base - top) * (np.arange(count) + 0.5) / count
        inner = outer - 2 * np.repeat(walls, _SLICES_IN_A_LIFT)
        weight = CONCRETE_WEIGHT * math.pi * (outer**2 - inner**2) / 4
        return cls(height / count, weight, math.pi * (outer**4 - inner**4) / 64)

    def frequency(self, modulus: float) -> float:
        sway = np.ones_like(self.weight)
        for _ in range(_ROUNDS):
            moment = self._down(self._down(self.weight / kgf * sway / sway[0]))
            sway = self._up(self._up(moment / (modulus * self.inertia)))
        return 1 / (2 * math.pi * math.sqrt(sway[0]))

    def buckling_factor(self, modulus: float) -> float:
        """How many times its own weight would buckle it."""
        slope, carried = np.ones_like(self.weight), self._down(self.weight)
        for _ in range(_ROUNDS):
            slope = self._up(self._down(carried * slope / slope[0]) / (modulus * self.inertia))
        return float(1 / slope[0])

    def _down(self, values: Array) -> Array:
        return (np.cumsum(values) - values / 2) * self.step

    def _up(self, values: Array) -> Array:
        return self._down(values[::-1])[::-1]
