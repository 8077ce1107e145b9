"""The ring between joints whose ends the user gives, and the ways in which they can be wrong."""

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import SPAN, Array
from handbook.masonry.arch.face import cross
from handbook.masonry.arch.ring import MOST_JOINTS, Ring, through_joints


def build(intrados: ArrayLike, extrados: ArrayLike) -> tuple[Ring, slice]:
    """The ring, and the slice that puts the joints in order from the left."""
    inner, outer = _points("intrados", intrados), _points("extrados", extrados)
    if len(inner) != len(outer):
        raise InputError(
            f"extrados has {len(outer)} points: expected {len(inner)}, as many as intrados."
        )
    lengths = np.hypot(*(outer - inner).T)
    _inputs.require("distance from intrados to extrados", lengths, lengths > 0, "more than zero")
    _inputs.warn_if_unusual("span of intrados", float(np.ptp(inner[:, 0])), SPAN)
    order = slice(None, None, 1 if (inner + outer)[0, 0] <= (inner + outer)[-1, 0] else -1)
    ring = through_joints(inner[order], outer[order])
    _check_outline(ring)
    return ring, order


def _points(name: str, value: ArrayLike) -> Array:
    points = np.asarray(value)
    if points.ndim and len(points) > MOST_JOINTS:
        raise InputError(
            f"{name} has {len(points):,} points: expected at most {MOST_JOINTS:,} joints."
        )
    if points.ndim != 2 or points.shape[1] != 2 or len(points) < 2:
        raise InputError(f"{name} has shape {points.shape}: expected (n, 2), with n at least 2.")
    return points


def _check_outline(ring: Ring) -> None:
    """Refuse joints, given by the user, that do not bound one simple ring."""
    inner, outer = ring.inner.ends[ring.joints], ring.outer.ends[ring.joints]
    if (ring.slices[0] < 0).all():
        raise InputError(
            f"intrados[0] = {inner[0].tolist()} and extrados[0] = {outer[0].tolist()} seem "
            "swapped: expected the intrados to be the under side, with y upward."
        )
    a, b, c = inner[1:] - inner[:-1], outer[1:] - inner[:-1], outer[:-1] - inner[:-1]
    margin = -1e-12 * ring.size**2
    # A simple quadrilateral has a diagonal that cuts it into two triangles turning the same way.
    simple = (np.minimum(cross(a, b), cross(b, c)) >= margin) | (
        np.minimum(cross(a, c), cross(b - a, c - a)) >= margin
    )
    k = ring.crossed_joint() if simple.all() else int(simple.argmin())
    if k is not None:
        raise InputError(
            f"intrados and extrados: the joint {inner[k].tolist()} to {outer[k].tolist()} and the "
            f"next, {inner[k + 1].tolist()} to {outer[k + 1].tolist()}, are crossed, repeated or "
            "out of order. Expected each joint to follow the last along the arch."
        )
    along = outer - inner
    turn = np.ptp(np.unwrap(np.arctan2(along[:, 1], along[:, 0])))
    if turn >= 2 * np.pi:
        raise InputError(
            f"intrados and extrados turn through {np.degrees(turn):.0f}°, so the arch runs into "
            "itself: expected less than 360°."
        )
