"""Convex polygons cut by half-planes, in homogeneous coordinates: a corner may be at infinity."""

import numpy as np

from handbook._inputs import Array

_ROUND_OFF = 1e-14


def clip(corners: Array, rows: Array) -> Array:
    """What is left of the polygon with (n, 3) `corners` where every `row · corner` ≥ 0."""
    while len(corners):
        worst = (rows @ corners.T).min(axis=1)
        # A row that every corner meets can never cut again, since the polygon only shrinks.
        broken = worst < -_ROUND_OFF
        if not broken.any():
            break
        deepest = int(worst.argmin())
        corners = _cut(corners, corners @ rows[deepest])
        broken[deepest] = False
        rows = rows[broken]
    return corners


def _cut(corners: Array, room: Array) -> Array:
    kept = []
    for this in range(len(corners)):
        following = (this + 1) % len(corners)
        if room[this] >= 0:
            kept.append(corners[this])
        if room[this] * room[following] < 0:
            share = room[this] / (room[this] - room[following])
            kept.append(corners[this] + share * (corners[following] - corners[this]))
    return np.reshape(kept, (-1, 3))
