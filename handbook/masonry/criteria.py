"""What a point and a joint can resist (Delbecq 1980, §1.12, §2.3 and annex 1).

Compression is positive. y runs across a joint from its middle, toward the extrados.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.display import Result, Row
from handbook.masonry.arch.material import Friction, Strength, warn_if_rough

__all__ = ["Joint", "Layer", "PlaneStress", "interface_shear"]

_Stress = Annotated[q.Stress, q.ANY_SIZE]
_Cohesion = Annotated[_Stress, q.ZERO_OR_MORE, "the shear that the joint bears with no compression"]
_Pivot = Annotated[ArrayLike, q.Position, "its y"]


@dataclass(frozen=True)
class PlaneStress(q.Given, Result):
    """The stress at a point.

    >>> from handbook.masonry.criteria import PlaneStress
    >>> PlaneStress(across=1e6, shear=0.8e6).failures(strength=5e6, friction=0.6)
    ('tension', 'sliding')
    """

    across: Annotated[_Stress, "a joint"]
    along: Annotated[_Stress, "the joint"] = 0.0
    shear: Annotated[_Stress, "on the joint"] = 0.0

    @property
    def principal(self) -> tuple[float, float]:
        """The least and greatest normal stress on any plane: the ends of Mohr's circle."""
        centre = (self.across + self.along) / 2
        radius = math.hypot((self.across - self.along) / 2, self.shear)
        return centre - radius, centre + radius

    def failures(
        self, strength: Strength, friction: Friction | None = None, cohesion: _Cohesion = 0.0
    ) -> tuple[str, ...]:
        """Which of "tension", "crushing" and "sliding" it causes.

        The joint slides beyond a shear of `cohesion` + `friction` × its compression.
        """
        least, greatest = self.principal
        round_off = 1e-12 * max(abs(least), abs(greatest))
        grip = math.inf
        if friction is not None:
            warn_if_rough(friction)
            grip = cohesion + friction * max(self.across, 0)
        excess = {
            "tension": -least,
            "crushing": greatest - strength,
            "sliding": abs(self.shear) - grip,
        }
        return tuple(name for name, amount in excess.items() if amount > round_off)

    def _headline(self) -> str:
        return "The principal stresses; compression is positive."

    def _rows(self) -> list[Row]:
        return [("Least", self.principal[0], "stress"), ("Greatest", self.principal[1], "stress")]


@q.calculation
def interface_shear(
    normal: Annotated[ArrayLike, _Stress, "across the joint"],
    *,
    strength: Annotated[q.Strength, "σ0, in compression"],
    friction: Friction,
    cohesion: _Cohesion = 0.0,
) -> Annotated[Array, q.Stress]:
    """The most shear stress that a joint can pass under a `normal` stress from 0 to `strength`."""
    stress = np.asarray(normal)
    inside = (stress >= 0) & (stress <= strength)
    _inputs.require("normal", stress, inside, f"a compression from 0 to {strength:g} Pa")
    warn_if_rough(friction)
    return np.minimum(stress * friction + cohesion, np.sqrt(stress * (strength - stress)))


@dataclass(frozen=True, kw_only=True)
class Layer(q.Given):
    """A band of a joint."""

    depth: Annotated[q.Size, "along the joint"]
    strength: Annotated[q.Strength, "in compression"]
    width: Annotated[q.Length, q.ANY_SIZE, "across the bridge"] = 1.0


@dataclass(frozen=True)
class Joint(q.Given, Result):
    """A joint of any `layers`, from intrados to extrados. Moments are about its mid-depth.

    One layer is Delbecq's rectangle; different widths make a rib, different strengths a lining.

    >>> from handbook.masonry.criteria import Joint, Layer
    >>> Joint([Layer(depth=0.5, strength=4e6)]).capacity
    2000000.0
    """

    layers: Sequence[Layer]

    def __post_init__(self) -> None:
        if not self.layers:
            raise InputError("layers = []: expected at least one Layer.")

    @property
    def levels(self) -> Array:
        """y of the intrados, of each boundary between layers, and of the extrados."""
        levels = np.cumsum([0.0, *(layer.depth for layer in self.layers)])
        return levels - levels[-1] / 2

    @property
    def depth(self) -> Annotated[q.Length, "Depth"]:
        return float(np.ptp(self.levels))

    @property
    def capacity(self) -> Annotated[q.Force, "Crushing force"]:
        """The force that crushes the whole joint."""
        return float(self.crushed_beyond(self.levels[0])[0])

    def crushed_beyond(self, pivot: _Pivot) -> tuple[Array, Array]:
        """N and M when everything between y = `pivot` and the extrados is at its strength."""
        lower, upper = self.levels[:-1], self.levels[1:]
        start = np.clip(np.asarray(pivot)[..., None], lower, upper)
        forces = (upper - start) * [layer.strength * layer.width for layer in self.layers]
        return forces.sum(axis=-1), (forces * (start + upper) / 2).sum(axis=-1)

    def dissipation(self, pivot: _Pivot) -> Annotated[Array, q.Moment]:
        """The most work absorbed by a unit rotation about `pivot` that closes the extrados."""
        normal, moment = self.crushed_beyond(pivot)
        return moment - normal * np.asarray(pivot)

    def moment_range(
        self, normal: Annotated[ArrayLike, q.Axial, "the force N"]
    ) -> tuple[Array, Array]:
        """The least and greatest M that can go with a compression `normal`, up to `capacity`."""
        force = np.asarray(normal)
        inside = (force >= 0) & (force <= self.capacity * (1 + 1e-12))
        _inputs.require("normal", force, inside, f"a compression from 0 to {self.capacity:g} N")
        at_levels, moments = self.crushed_beyond(self.levels[::-1])

        def greatest(of: Array) -> Array:
            return self.crushed_beyond(np.interp(of, at_levels, self.levels[::-1]))[1]

        # A strip crushed at the intrados is the whole joint less a strip at the extrados.
        return moments[-1] - greatest(self.capacity - force), greatest(force)

    def _headline(self) -> str:
        return "A joint that takes no tension."
