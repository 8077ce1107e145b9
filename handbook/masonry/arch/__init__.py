"""An arch: an ordered family of joints, the blocks between them and what they can resist."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import SPAN, Array
from handbook.display import Result, Row
from handbook.masonry.arch import _given_joints, _profiles
from handbook.masonry.arch._geometry import Geometry
from handbook.masonry.arch._profiles import Thickness
from handbook.masonry.arch.face import cross
from handbook.masonry.arch.lining import Layers, Lining, shell_under
from handbook.masonry.arch.material import (
    Frictions,
    Strengths,
    checked_material,
    checked_unit_weight,
)
from handbook.masonry.arch.ring import MOST_JOINTS, Ring
from handbook.masonry.wedging import wedged_blocks
from handbook.units import deg


@dataclass(frozen=True, eq=False)
class Arch(Geometry, Result):
    """Build one with `circular`, `pointed`, `three_centred`, `elliptical`, `parabolic` or
    `from_joints`. They share these arguments:

    - `thickness` (m), square to the intrados: one value, a pair (crown, springing) between which
      it varies linearly, or a function of the share of the way from crown (0) to springing (1).
    - `voussoirs`: blocks of equal length along the intrados. An even number gives a crown joint.
    - `unit_weight` (N/m³), and `width` (m) across the bridge.
    - `strength` (Pa), σ0 in compression: one value, or one for each joint.
    - `friction`, tan φ: one value, one for each joint, or None for joints that cannot slide.

    Spans, rises and radii are those of the intrados. The origin is under the crown, level with
    the springings. Arrays hold a row for each joint or block, from left to right.
    """

    unit_weight: float
    width: float
    strength: Array = field(repr=False)
    friction: Array = field(repr=False)
    lining: Lining | None = None

    @classmethod
    def circular(
        cls,
        radius: float,
        thickness: Thickness,
        half_angle: float = 90 * deg,
        voussoirs: int = 40,
        *,
        unit_weight: float,
        width: float = 1.0,
        strength: Strengths = math.inf,
        friction: Frictions = None,
    ) -> "Arch":
        """Exact sectors of a circle, reaching `half_angle` (rad) each side of the crown."""
        profile = _profiles.circular(
            _inputs.positive("radius", radius, SPAN),
            _inputs.angle("half_angle", half_angle, 0, math.pi, inclusive=False),
        )
        ring = _profiles.build(profile, thickness, voussoirs)
        return _of(ring, unit_weight, width, strength, friction)

    @classmethod
    def pointed(
        cls,
        span: float,
        rise: float,
        thickness: Thickness,
        voussoirs: int = 40,
        *,
        radius: float | None = None,
        unit_weight: float,
        width: float = 1.0,
        strength: Strengths = math.inf,
        friction: Frictions = None,
    ) -> "Arch":
        """Two arcs that meet at an angle. Without a `radius`, they spring vertically."""
        radius = None if radius is None else _inputs.positive("radius", radius, SPAN)
        ring = _profiles.build(
            _profiles.pointed(*_opening(span, rise), radius), thickness, voussoirs
        )
        return _of(ring, unit_weight, width, strength, friction)

    @classmethod
    def three_centred(
        cls,
        span: float,
        rise: float,
        thickness: Thickness,
        voussoirs: int = 40,
        *,
        crown_angle: float = 30 * deg,
        half_angle: float = 90 * deg,
        unit_weight: float,
        width: float = 1.0,
        strength: Strengths = math.inf,
        friction: Frictions = None,
    ) -> "Arch":
        """A basket handle, whose flat top arc reaches `crown_angle` each side of the crown.

        `span` and `rise` are those of the whole curve; a smaller `half_angle` cuts it short.
        """
        profile = _profiles.three_centred(
            *_opening(span, rise),
            _inputs.angle("crown_angle", crown_angle, 0, 90 * deg, inclusive=False),
            _inputs.angle("half_angle", half_angle, 1 * deg, 90 * deg),
        )
        ring = _profiles.build(profile, thickness, voussoirs)
        return _of(ring, unit_weight, width, strength, friction)

    @classmethod
    def elliptical(
        cls,
        span: float,
        rise: float,
        thickness: Thickness,
        voussoirs: int = 40,
        *,
        unit_weight: float,
        width: float = 1.0,
        strength: Strengths = math.inf,
        friction: Frictions = None,
    ) -> "Arch":
        """Half an ellipse."""
        ring = _profiles.build(_profiles.elliptical(*_opening(span, rise)), thickness, voussoirs)
        return _of(ring, unit_weight, width, strength, friction)

    @classmethod
    def parabolic(
        cls,
        span: float,
        rise: float,
        thickness: Thickness,
        voussoirs: int = 40,
        *,
        unit_weight: float,
        width: float = 1.0,
        strength: Strengths = math.inf,
        friction: Frictions = None,
    ) -> "Arch":
        """A parabolic intrados."""
        ring = _profiles.build(_profiles.parabolic(*_opening(span, rise)), thickness, voussoirs)
        return _of(ring, unit_weight, width, strength, friction)

    @classmethod
    def from_joints(
        cls,
        intrados: ArrayLike,
        extrados: ArrayLike,
        *,
        unit_weight: float,
        width: float = 1.0,
        strength: Strengths = math.inf,
        friction: Frictions = None,
    ) -> "Arch":
        """Straight-sided blocks between joints whose ends are given as two (n, 2) arrays of x, y.

        The coordinates are kept. Joints listed from right to left are renumbered from the left.
        """
        ring, order = _given_joints.build(intrados, extrados)
        arch = _of(ring, unit_weight, width, strength, friction)
        return replace(arch, strength=arch.strength[order], friction=arch.friction[order])

    def on_piers(self, height: float, thickness: float, courses: int = 4) -> "Arch":
        """The arch on two upright piers, `height` (m) below its springings and flush with them.

        Each pier adds `courses` level joints, with the strength and friction of its springing.
        Where that slopes and can slide, the highest is the bed just under it. A pier of one course
        gains that bed, if the friction is given first.
        """
        self._refuse_lining("adding piers")
        if self._ring.piers:
            raise InputError(f"height = {height}: expected an arch that is not yet on piers.")
        courses = _inputs.count("courses", courses, 1, (MOST_JOINTS - len(self.intrados)) // 2)
        if (np.isfinite(self.friction) & (self.directions[:, 1] > 1e-6))[[0, -1]].any():
            courses = max(courses, 2)
        ring = self._ring.on_piers(
            _inputs.positive("height", height, SPAN),
            _inputs.positive(
                "thickness", thickness, _inputs.Usual("m", high=30, meant_if_high="cm")
            ),
            courses,
        )
        strength, friction = (np.pad(v, courses, "edge") for v in (self.strength, self.friction))
        return _of(ring, self.unit_weight, self.width, strength, friction)._bedded()

    def _bedded(self, lining: float = 0.0) -> "Arch":
        if not self._ring.piers or np.isinf(self.friction).all():
            return self
        return replace(self, _ring=self._ring.with_head_beds(lining))

    def with_strength(self, strength: Strengths) -> "Arch":
        """The same arch with another strength (Pa): one value, or one for each joint."""
        arch = _of(self._ring, self.unit_weight, self.width, strength, self.friction)
        return arch._lined(self.lining)

    def with_friction(self, friction: Frictions) -> "Arch":
        """The same arch with another tan φ: one value, one for each joint, or None."""
        checked = _of(self._ring, self.unit_weight, self.width, self.strength, friction)
        if not (lining := self.lining):
            return checked._bedded()
        bare = replace(checked, _ring=replace(self._ring, inner=lining._ring.outer))
        return bare.with_lining(
            thickness=lining.thickness, strength=lining.strength, unit_weight=lining.unit_weight
        )

    def with_lining(
        self, *, thickness: float, strength: float, unit_weight: float | None = None
    ) -> "Arch":
        """The arch and any piers with a bonded layer inside, `thickness` (m) along each joint.

        The lining takes no tension and crushes at `strength` (Pa). It weighs as much as the
        masonry unless it has a `unit_weight` (N/m³). Its face becomes the intrados, so the joints
        grow longer; `Arch.strength` remains that of the masonry, and must be finite.
        """
        self._refuse_lining("adding a lining")
        thickness = _inputs.positive("thickness", thickness, _inputs.SECTION_SIZE)
        weight = self.unit_weight if unit_weight is None else unit_weight
        ring = self._bedded(thickness)._ring
        lining = Lining(
            thickness,
            _inputs.positive("strength", strength, _inputs.STRENGTH),
            checked_unit_weight(weight),
            shell_under(ring, thickness),
        )
        return replace(self, _ring=replace(ring, inner=lining._ring.inner))._lined(lining)

    def _lined(self, lining: Lining | None) -> "Arch":
        if lining:
            expected = "a finite strength for the masonry of a lined arch"
            _inputs.require("strength", self.strength, np.isfinite(self.strength), expected)
        return replace(self, lining=lining)

    def _uncrushable(self) -> "Arch":
        lining = replace(self.lining, strength=math.inf) if self.lining else None
        return replace(self, strength=np.broadcast_to(math.inf, len(self.strength)), lining=lining)

    def _refuse_lining(self, purpose: str) -> None:
        if self.lining:
            raise InputError(f"arch has a lining: expected an arch without one for {purpose}.")

    @property
    def _grip(self) -> Array:
        return self.friction

    @cached_property
    def _wedged(self) -> tuple[int, ...]:
        """Only a block whose joints do not close in below it can begin to slip out."""
        left, right = self.directions[:-1], self.directions[1:]
        loose = (cross(left, right) > -1e-9) & (left[:, 1] > 1e-9)
        if not loose.any():
            return ()
        blocks = np.arange(self.voussoirs + 1)  # the last is the ground, at both ends
        contacts = np.column_stack([np.roll(blocks, 1), blocks])
        return wedged_blocks(
            contacts, self.normals, self.friction, blocks == self.voussoirs, left[loose]
        )

    @cached_property
    def _layers(self) -> Layers | None:
        """The joints seen from the extrados, if they have two layers that can be crushed."""
        if self.lining is None or math.isinf(self.lining.strength):
            return None
        depth = np.full_like(self.thickness, self.lining.thickness)
        strength = np.full_like(depth, self.lining.strength * self.width)
        return Layers(self.thickness - depth, self.strength * self.width, depth, strength)

    @cached_property
    def _slice_weights(self) -> tuple[Array, Array]:
        """The weight and the centre of gravity of each slice of the ring."""
        areas, centroids = self._ring.slices
        weights = areas * self.width * self.unit_weight
        if self.lining is None:
            return weights, centroids
        areas, places = self.lining._ring.slices
        extra = areas * self.width * (self.lining.unit_weight - self.unit_weight)
        weights = weights + extra
        shift = extra / np.where(weights == 0, 1.0, weights)
        return weights, centroids + shift[:, None] * (places - centroids)

    def thickened(self, factor: float) -> "Arch":
        """The arch with its ring `factor` times as thick about the same centre line.

        On piers a thicker ring keeps its intrados instead, and so stays flush with them.
        """
        self._refuse_lining("changing the thickness")
        ring = self._ring.thickened(_inputs.positive("factor", factor))
        if (joint := ring.crossed_joint()) is not None:
            raise InputError(
                f"factor = {factor:g} makes joints {joint} and {joint + 1} cross: expected less."
            )
        return replace(self, _ring=ring)

    @property
    def block_weights(self) -> Array:
        return np.add.reduceat(self._slice_weights[0], self._ring.joints[:-1])

    @property
    def block_centroids(self) -> Array:
        weights, centroids = self._slice_weights
        moments = np.add.reduceat(weights[:, None] * centroids, self._ring.joints[:-1])
        return moments / self.block_weights[:, None]

    @property
    def weight(self) -> float:
        return float(self.block_weights.sum())

    def _headline(self) -> str:
        return f"An arch of {self.voussoirs} blocks{' on piers' if self._ring.piers else ''}."

    def _rows(self) -> list[Row]:
        rows: list[Row] = [
            ("Span", self.span, "length"),
            ("Rise", self.rise, "length"),
            ("Thickness", self.thickness, "length"),
            ("Width", self.width, "length"),
            ("Weight", self.weight, "force"),
            ("Strength σ0", self.strength, "stress"),
            ("Friction tan φ", self.friction, ""),
        ]
        if self.lining:
            rows.append(("Thickness of the lining", self.lining.thickness, "length"))
            rows.append(("Strength of the lining", self.lining.strength, "stress"))
        return rows


def _of(
    ring: Ring, unit_weight: float, width: float, strength: Strengths, friction: Frictions
) -> Arch:
    return Arch(ring, *checked_material(len(ring.joints), unit_weight, width, strength, friction))


def _opening(span: float, rise: float) -> tuple[float, float]:
    return _inputs.positive("span", span, SPAN), _inputs.positive("rise", rise, SPAN)
