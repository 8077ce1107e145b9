"""What the section solver returns."""

from dataclasses import dataclass, field
from typing import Annotated, Any

import numpy as np
from numpy.typing import ArrayLike

from handbook import _inputs, quantities as q
from handbook._inputs import Array
from handbook.concrete.section._makeup import Makeup
from handbook.concrete.terms import ConcreteLimit, Level, SteelLimit
from handbook.display import Result, Row

# A float for one load; for an array of loads, an array of the same shape.
PerLoad = Any


@dataclass(frozen=True, eq=False)
class Stresses(Result):
    """The stresses under `axial` and `moment`, positive in compression.

    `top` and `bottom` are the plane of stress at the two faces. Where it is negative the concrete
    is cracked and carries nothing. A bar carries m times the plane at its depth.
    """

    section: Makeup = field(repr=False)
    axial: Annotated[PerLoad, q.Axial]
    moment: Annotated[PerLoad, q.Bending]
    top: Annotated[PerLoad, q.Stress, "the plane of stress at that face"]
    bottom: Annotated[PerLoad, q.Stress, "the plane of stress at that face"]

    @property
    def steel(self) -> Array:
        """`steel[k]` is the stress in layer k, in the order given; negative in tension."""
        plane = [self._plane(layer.depth) for layer in self.section.bars]
        return self.section.modular_ratio * np.reshape(plane, (len(plane), *np.shape(self.top)))

    @property
    def neutral_axis(self) -> Annotated[PerLoad, q.Size, "Neutral axis, below the top face"]:
        """The depth of zero stress below the top face, whichever face is compressed.

        It lies outside a section that is all compressed or all stretched; inf if uniformly so.
        """
        fall = np.subtract(self.top, self.bottom)
        uniform = abs(fall) <= 1e-12 * np.abs(self.top)
        depth = self.section.height * self.top / np.where(uniform, 1.0, fall)
        return _per_load(np.where(uniform, np.inf, depth))

    @property
    def concrete(self) -> Annotated[PerLoad, q.Stress, "Concrete, greatest compression"]:
        """The greatest compression in the concrete; 0 if there is none."""
        return _per_load(np.maximum(np.maximum(self.top, self.bottom), 0.0))

    @property
    def cracked(self) -> PerLoad:
        """Whether any of the concrete is stretched."""
        return _per_load(np.minimum(self.top, self.bottom) < -1e-12 * self.concrete)

    def utilisation(self, concrete_limit: ConcreteLimit, steel_limit: SteelLimit) -> PerLoad:
        """The greatest share of its working stress (Pa) that the concrete or any bar reaches."""
        present = np.array([layer.area > 0 for layer in self.section.bars], dtype=bool)
        steel = np.abs(self.steel[present]).max(axis=0, initial=0.0)
        return _per_load(np.maximum(self.concrete / concrete_limit, steel / steel_limit))

    def concrete_at(self, depth: Annotated[ArrayLike, Level, q.SIGNED]) -> PerLoad:
        """The stress in the concrete at `depth` (m), which broadcasts against the loads."""
        depths, height = np.asarray(depth), self.section.height
        inside = (depths >= 0) & (depths <= height * (1 + 1e-12))
        _inputs.require("depth", depths, inside, f"a depth from 0 to {height:g} m")
        return _per_load(np.maximum(self._plane(depths), 0.0))

    def _plane(self, depth: Array | float) -> Array:
        return self.top + (self.bottom - self.top) * depth / self.section.height

    @property
    def state(self) -> str:
        """Which part of the section works, as a sentence."""
        if np.ndim(self.top):
            return f"Stresses under {np.size(self.top):,} loads; compression is positive."
        if not self.cracked:
            return "The whole section is compressed." if self.concrete else "There is no load."
        if not self.concrete:
            return "The whole section is stretched: the steel works alone."
        return (
            f"The section is cracked, and compressed at the {'top' if self.top > 0 else 'bottom'}."
        )

    def _headline(self) -> str:
        return self.state

    def _rows(self) -> list[Row]:
        return [
            (f"Steel, layer {k + 1} (negative in tension)", stress, "stress")
            for k, stress in enumerate(self.steel)
        ]


def _per_load(values: Array | np.generic) -> PerLoad:
    return values if np.ndim(values) else values.item()
