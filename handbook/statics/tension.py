"""Where a beam is stretched, and in which direction (Magny 1914, part III, ch. I)."""

from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Annotated, Any

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs, quantities as q
from handbook.display import Result
from handbook.statics.beam.response import Response
from handbook.statics.curves import Places, plain

__all__ = ["PointStress", "Zone", "stress_at", "zones"]

# Where the moment only touches zero, round-off moves the root by about 1e-8 of the length.
_SLIVER = 1e-6


@dataclass(frozen=True)
class Zone(Result):
    """A length over which one face is stretched."""

    face: Annotated[str, "which is stretched: top or bottom"]
    start: Annotated[q.Position, "From"]
    end: Annotated[q.Position, "To"]

    def _headline(self) -> str:
        return f"The {self.face} face is stretched."


@q.calculation
def zones(response: Response) -> tuple[Zone, ...]:
    """The stretched faces of a solved beam, from left to right. Unbent lengths have none.

    >>> from handbook.statics import Beam, Uniform, tension
    >>> [zone.face for zone in tension.zones(Beam([4, 4]).solve(Uniform(1e4)))]
    ['bottom', 'top', 'bottom']
    """
    curve = response.curve("moment")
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

    bending: Annotated[Any, q.Stress, "Bending, compression positive"]
    shear: Annotated[Any, q.Stress, "Shear"]
    tension: Annotated[Any, q.Stress, "Greatest tension"]
    angle: Annotated[Any, q.Angle, "Its angle to the axis"]

    def _headline(self) -> str:
        return "Stresses in the uncracked beam."


@q.calculation
def stress_at(
    response: Response,
    *,
    x: Places,
    depth: Annotated[ArrayLike, q.Size, q.SIGNED, "below the top face"],
    width: q.Width,
    height: q.Height,
) -> PointStress:
    """Beam theory for an uncracked rectangle, at `x` and at `depth` below the top face.

    The local squeeze under a load or over a support is left out.

    >>> from handbook.statics import Beam, Uniform, tension
    >>> response = Beam([4]).solve(Uniform(1e4))
    >>> round(tension.stress_at(response, x=2, depth=0.5, width=0.2, height=0.5).tension)
    2400000
    """
    places, depths = np.asarray(x), np.asarray(depth)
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
