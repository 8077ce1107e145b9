"""What a point and a joint can resist (Delbecq 1980, §1.12, §2.3 and annex 1).

Compression is positive. y runs across a joint from its middle, toward the extrados.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE, STRENGTH, Array
from handbook.display import Result, Row
from handbook.masonry.arch.material import Strength, checked_friction

__all__ = ["Joint", "Layer", "PlaneStress", "interface_shear"]


@dataclass(frozen=True)
class PlaneStress(Result):
    """The stress at a point (Pa): `across` a joint, `along` it, and the `shear` on it."""

    across: float
    along: float = 0.0
    shear: float = 0.0

    def __post_init__(self) -> None:
        for name in ("across", "along", "shear"):
            _inputs.store(self, **{name: _inputs.number(name, getattr(self, name))})

    @property
    def principal(self) -> tuple[float, float]:
        """The least and greatest normal stress on any plane: the ends of Mohr's circle."""
        centre = (self.across + self.along) / 2
        radius = math.hypot((self.across - self.along) / 2, self.shear)
        return centre - radius, centre + radius

    def failures(
        self, strength: Strength, friction: float | None = None, cohesion: float = 0.0
    ) -> tuple[str, ...]:
        """Which of "tension", "crushing" and "sliding" it causes.

        The joint slides beyond a shear of `cohesion` (Pa) + `friction` (tan φ) × its compression.
        """
        strength = _inputs.positive("strength", strength, STRENGTH, infinite=True)
        least, greatest = self.principal
        round_off = 1e-12 * max(abs(least), abs(greatest))
        grip = math.inf
        if friction is not None:
            grip = checked_friction(friction) * max(self.across, 0)
        grip += _inputs.non_negative("cohesion", cohesion)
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


def interface_shear(
    normal: ArrayLike, *, strength: float, friction: float, cohesion: float = 0.0
) -> Array:
    """The most shear stress that a joint can pass under a `normal` stress from 0 to `strength`."""
    strength = _inputs.positive("strength", strength, STRENGTH)
    stress = _inputs.array("normal", normal)
    inside = (stress >= 0) & (stress <= strength)
    _inputs.require("normal", stress, inside, f"a compression from 0 to {strength:g} Pa")
    grip = stress * checked_friction(friction)
    grip += _inputs.non_negative("cohesion", cohesion)
    return np.minimum(grip, np.sqrt(stress * (strength - stress)))


@dataclass(frozen=True, kw_only=True)
class Layer:
    """A band of a joint: its `depth` and `width` (m) and its `strength` (Pa)."""

    depth: float
    strength: float
    width: float = 1.0

    def __post_init__(self) -> None:
        for name, usual in (("depth", SECTION_SIZE), ("strength", STRENGTH), ("width", None)):
            _inputs.store(self, **{name: _inputs.positive(name, getattr(self, name), usual)})


@dataclass(frozen=True)
class Joint(Result):
    """A joint of any `layers`, from intrados to extrados. Moments are about its mid-depth.

    One layer is Delbecq's rectangle; different widths make a rib, different strengths a lining.
    """

    layers: Sequence[Layer]

    def __post_init__(self) -> None:
        _inputs.store(self, layers=_inputs.list_of("layers", self.layers, Layer))
        if not self.layers:
            raise InputError("layers = []: expected at least one Layer.")

    @property
    def levels(self) -> Array:
        """y of the intrados, of each boundary between layers, and of the extrados."""
        levels = np.cumsum([0.0, *(layer.depth for layer in self.layers)])
        return levels - levels[-1] / 2

    @property
    def capacity(self) -> float:
        """The force that crushes the whole joint."""
        return float(self.crushed_beyond(self.levels[0])[0])

    def crushed_beyond(self, pivot: ArrayLike) -> tuple[Array, Array]:
        """N and M when everything between y = `pivot` and the extrados is at its strength."""
        lower, upper = self.levels[:-1], self.levels[1:]
        start = np.clip(_inputs.array("pivot", pivot)[..., None], lower, upper)
        forces = (upper - start) * [layer.strength * layer.width for layer in self.layers]
        return forces.sum(axis=-1), (forces * (start + upper) / 2).sum(axis=-1)

    def dissipation(self, pivot: ArrayLike) -> Array:
        """The most work absorbed by a unit rotation about `pivot` that closes the extrados."""
        normal, moment = self.crushed_beyond(pivot)
        return moment - normal * np.asarray(pivot)

    def moment_range(self, normal: ArrayLike) -> tuple[Array, Array]:
        """The least and greatest M that can go with a compression `normal`, up to `capacity`."""
        force = _inputs.array("normal", normal)
        inside = (force >= 0) & (force <= self.capacity * (1 + 1e-12))
        _inputs.require("normal", force, inside, f"a compression from 0 to {self.capacity:g} N")
        at_levels, moments = self.crushed_beyond(self.levels[::-1])

        def greatest(of: Array) -> Array:
            return self.crushed_beyond(np.interp(of, at_levels, self.levels[::-1]))[1]

        # A strip crushed at the intrados is the whole joint less a strip at the extrados.
        return moments[-1] - greatest(self.capacity - force), greatest(force)

    def _headline(self) -> str:
        return "A joint that takes no tension."

    def _rows(self) -> list[Row]:
        return [
            ("Depth", np.ptp(self.levels), "length"),
            ("Crushing force", self.capacity, "force"),
        ]
