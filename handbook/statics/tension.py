"""Where a beam is stretched, and in which direction (Magny 1914, part III, ch. I)."""

from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE
from handbook.display import Result, Row
from handbook.statics.beam.response import Response
from handbook.statics.curves import plain

__all__ = ["PointStress", "Zone", "stress_at", "zones"]

# Where the moment only touches zero, round-off moves the root by about 1e-8 of the length.
_SLIVER = 1e-6


@dataclass(frozen=True)
class Zone(Result):
    """The "top" or "bottom" `face` is stretched from `start` to `end` (m)."""

    face: str
    start: float
    end: float

    def _headline(self) -> str:
        return f"The {self.face} face is stretched."

    def _rows(self) -> list[Row]:
        return [("From", self.start, "length"), ("To", self.end, "length")]


def zones(response: Response) -> tuple[Zone, ...]:
    """The stretched faces of a solved beam, from left to right. Unbent lengths have none."""
    curve = _inputs.instance("response", response, Response)._curve("moment")
    noise = 1e-12 * np.abs(curve.terms).max()
    cuts = list(curve.knots)
    for (start, end), terms in zip(pairwise(curve.knots), curve.terms, strict=True):
        roots = np.roots(np.where(np.abs(terms) > noise, terms, 0)[::-1])
        cuts += [start + (end - start) * t.real for t in roots if not t.imag and 0 < t.real < 1]
    pieces = [(a, b) for a, b in pairwise(sorted(cuts)) if b - a > _SLIVER * curve.knots[-1]]
    # A third of the way along, since the moment may touch zero at the middle of a piece.
    signs = np.sign(response.moment([(2 * a + b) / 3 for a, b in pieces]))
    found = []
    for sign, group in groupby(zip(signs, pieces, strict=True), key=lambda pair: pair[0]):
        ends = [float(x) for _, piece in group for x in piece]
        if sign:
            found.append(Zone("bottom" if sign > 0 else "top", ends[0], ends[-1]))
    return tuple(found)


@dataclass(frozen=True, eq=False)
class PointStress(Result):
    """The stresses (Pa) at a point, or at an array of points.

    `bending` acts along the beam, compression positive. `shear` has the sign of the shear force.
    `tension` is the size of the greatest pull on any plane, and `angle` its direction,
    anticlockwise from the beam's axis. A crack would run at right angles to it.
    """

    bending: Any
    shear: Any
    tension: Any
    angle: Any

    def _headline(self) -> str:
        return "Stresses in the uncracked beam."

    def _rows(self) -> list[Row]:
        return [
            ("Bending, compression positive", self.bending, "stress"),
            ("Shear", self.shear, "stress"),
            ("Greatest tension", self.tension, "stress"),
            ("Its angle to the axis", self.angle, "angle"),
        ]


def stress_at(
    response: Response, *, x: ArrayLike, depth: ArrayLike, width: float, height: float
) -> PointStress:
    """Beam theory for an uncracked rectangle, at `x` and at `depth` below the top face.

    The local squeeze under a load or over a support is left out.
    """
    _inputs.instance("response", response, Response)
    width = _inputs.positive("width", width, SECTION_SIZE)
    height = _inputs.positive("height", height, SECTION_SIZE)
    places, depths = _inputs.array("x", x), _inputs.array("depth", depth)
    inside = (depths >= 0) & (depths <= height * (1 + 1e-12))
    _inputs.require("depth", depths, inside, f"a depth from 0 to the height, {height:g} m")
    try:
        np.broadcast_shapes(places.shape, depths.shape)
    except ValueError:
        raise InputError(
            f"x and depth have the shapes {places.shape} and {depths.shape}: expected one depth, "
            "or one for each x."
        ) from None
    above_axis = np.maximum(1 - 2 * depths / height, -1)
    bending = 6 * response.moment(places) / (width * height**2) * above_axis
    shear = 1.5 * response.shear(places) / (width * height) * (1 - above_axis**2)
    tension = np.hypot(bending / 2, shear) - bending / 2
    angle = np.arctan2(-2 * shear, -bending) / 2
    return PointStress(plain(bending), plain(shear), plain(tension), plain(angle))
