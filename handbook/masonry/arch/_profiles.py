"""The classical curves of an intrados, and the symmetric ring that is built on one."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.masonry.arch.face import Face
from handbook.masonry.arch.ring import Ring

Thickness = Annotated[
    float | tuple[float, float] | Callable[[float], float],
    q.Size,
    q.ANY_SIZE,  # `build` weighs it against the span
    "square to the intrados: one value, a pair (crown, springing) between which it varies "
    "linearly, or a function of the share of the way from crown (0) to springing (1)",
]

_SLICES_OF_A_CURVE = 48
_TABLE = np.linspace(0, 1, 2001)


@dataclass(frozen=True)
class Profile:
    """The right half of an intrados.

    `at(u)` gives x, y and the slope at the share u of its length from the crown. `stations` are
    the values of u between which it is, or is close to, a circular arc.
    """

    at: Callable[[Array], tuple[Array, Array, Array]]
    stations: Array
    span: float


def circular(radius: float, half_angle: float) -> Profile:
    def at(u: Array) -> tuple[Array, Array, Array]:
        slope = u * half_angle
        return radius * np.sin(slope), radius * (np.cos(slope) - math.cos(half_angle)), slope

    # Past the vertical, the extrados carries no more fill.
    widest = min(half_angle, math.pi / 2)
    return Profile(at, np.array([widest / half_angle]), 2 * radius * math.sin(widest))


def pointed(span: float, rise: float, radius: float | None) -> Profile:
    chord, chord_slope = math.hypot(span / 2, rise), math.atan2(rise, span / 2)
    # Any tighter and the arcs would dip at the crown or overhang at the springings.
    tightest = chord / (2 * math.sin(min(chord_slope, math.pi / 2 - chord_slope)))
    if radius is None and rise < span / 2 * (1 - 1e-12):
        raise InputError(
            f"rise = {rise:g} is less than half the span: expected at least {span / 2:g} m, or "
            f"a radius of {tightest:.4g} m or more for the two arcs."
        )
    arc_radius = tightest if radius is None else radius
    if arc_radius < tightest * (1 - 1e-9):
        raise InputError(
            f"radius = {arc_radius:g}: expected at least {tightest:.6g} m for this span and rise."
        )
    half_turn = math.asin(chord / (2 * arc_radius))
    first, last = max(chord_slope - half_turn, 0.0), chord_slope + half_turn

    def at(u: Array) -> tuple[Array, Array, Array]:
        slope = first + u * (last - first)
        x, y = np.sin(slope) - math.sin(first), np.cos(slope) - math.cos(last)
        return arc_radius * x, arc_radius * y, slope

    return Profile(at, np.array([]), span)


def three_centred(span: float, rise: float, crown_angle: float, half_angle: float) -> Profile:
    sine, cosine = math.sin(crown_angle), math.cos(crown_angle)
    gap = (span / 2 - rise) / (sine + cosine - 1)
    side = span / 2 - gap * sine
    if gap < 0 or side <= 0:
        lowest = span / 2 * math.tan(crown_angle / 2)
        raise InputError(
            f"rise = {rise:g}: with this span and crown_angle, expected more than {lowest:.4g} m "
            f"and at most {span / 2:g} m."
        )
    top, turn = side + gap, min(crown_angle, half_angle)
    top_length, side_length = top * turn, side * (half_angle - turn)

    def at(u: Array) -> tuple[Array, Array, Array]:
        length = u * (top_length + side_length)
        upper = np.minimum(length, top_length) / top
        slope = upper + np.maximum(length - top_length, 0) / side
        x, y = (
            gap * np.sin(upper) + side * np.sin(slope),
            gap * np.cos(upper) + side * np.cos(slope),
        )
        return x, y - gap * math.cos(turn) - side * math.cos(half_angle), slope

    return Profile(at, np.array([top_length / (top_length + side_length)]), span)


def elliptical(span: float, rise: float) -> Profile:
    def at(share: Array) -> tuple[Array, Array, Array]:
        sine, cosine = np.sin(share * np.pi / 2), np.cos(share * np.pi / 2)
        return span / 2 * sine, rise * cosine, np.arctan2(rise * sine, span / 2 * cosine)

    return _by_length(at, span)


def parabolic(span: float, rise: float) -> Profile:
    def at(share: Array) -> tuple[Array, Array, Array]:
        return span / 2 * share, rise * (1 - share**2), np.arctan(4 * rise / span * share)

    return _by_length(at, span)


def _by_length(at: Callable[[Array], tuple[Array, Array, Array]], span: float) -> Profile:
    x, y, _ = at(_TABLE)
    lengths = np.concatenate([[0], np.cumsum(np.hypot(np.diff(x), np.diff(y)))])
    lengths /= lengths[-1]
    stations = np.interp(np.linspace(0, 1, _SLICES_OF_A_CURVE + 1), _TABLE, lengths)
    return Profile(lambda u: at(np.interp(u, lengths, _TABLE)), stations, span)


def build(profile: Profile, thickness: Thickness, voussoirs: int) -> Ring:
    """Equal voussoirs along the intrados, with joints square to it."""
    joints = np.arange(voussoirs % 2, voussoirs + 1, 2) / voussoirs
    extra = np.append(profile.stations, 0.0)
    if callable(thickness) or isinstance(thickness, tuple):
        extra = np.append(extra, np.linspace(0, 1, _SLICES_OF_A_CURVE + 1))
    position = (extra * voussoirs - voussoirs % 2) / 2
    stations = np.union1d(joints, extra[np.abs(position - position.round()) > 1e-6 * voussoirs / 2])
    stations = stations[np.diff(stations, prepend=-1) > 1e-7]

    u = np.interp(np.arange(2 * len(stations) - 1) / 2, np.arange(len(stations)), stations)
    x, y, slope = profile.at(u)
    depth = _thicknesses(thickness, u, profile.span)
    inner = np.column_stack([x, y])
    outer = inner + depth[:, None] * np.column_stack([np.sin(slope), np.cos(slope)])
    if slope[0] > 0:
        outer[0] = _apex(profile, depth[0])

    right = np.searchsorted(stations, joints)
    crown = len(stations) - 1
    faces = (Face(np.concatenate([half[:0:-1] * (-1, 1), half])) for half in (inner, outer))
    return Ring(next(faces), next(faces), np.union1d(crown - right, crown + right), crown)


def _apex(profile: Profile, thickness: float) -> tuple[float, float]:
    """Where the two outer arcs of a pointed arch meet."""
    x, y, slope = profile.at(np.array([0.0, 1.0]))
    radius = (x[1] - x[0]) / (math.sin(slope[1]) - math.sin(slope[0]))
    centre_x, centre_y = -radius * math.sin(slope[0]), y[0] - radius * math.cos(slope[0])
    return 0.0, centre_y + math.sqrt((radius + thickness) ** 2 - centre_x**2)


def _thicknesses(thickness: Thickness, u: Array, span: float) -> Array:
    usual = _inputs.Usual("m", high=min(12.0, 5 * span), meant_if_high="cm")
    if callable(thickness):
        depth = np.array(
            [_inputs.positive(f"thickness({at:g})", thickness(at)) for at in u.tolist()]
        )
    else:
        crown, springing = np.broadcast_to(thickness, 2)
        depth = crown + (springing - crown) * u
    _inputs.warn_if_unusual("thickness", float(depth.max()), usual)
    return depth
