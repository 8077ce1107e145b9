"""One metre of a box culvert under a bank (Magny 1914, part VIII, ch. II).

The box is a closed elastic frame of one thickness, on ground that pushes back evenly.
A positive moment stretches the inner face.
"""

from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, quantities as q
from handbook._inputs import Array
from handbook.display import Result, Row
from handbook.reference import CONCRETE_WEIGHT, WATER
from handbook.structures.pipes import EarthCover, Wheel, roof_pressure
from handbook.units import cm

__all__ = ["Box", "Side", "box"]

_CONTACT = 30 * cm
_Along = Annotated[ArrayLike, q.Share, "of the length"]


@dataclass(frozen=True)
class Side(q.Declared):
    """A slab of the box. A wall runs from top to bottom."""

    length: Annotated[q.Length, "between centre lines"]
    pressures: Annotated[tuple[float, float], q.Pressure, "inward, at its two ends"]
    ends: Annotated[tuple[float, float], q.Moment, "at its corners"]
    compressions: Annotated[tuple[float, float], q.LineLoad, "at its two ends"]
    patch_load: Annotated[q.LineLoad, "on top of the pressures, at mid-span"] = 0.0
    patch_length: Annotated[q.Length, "over which that is spread"] = 0.0

    def moment(self, at: _Along) -> Annotated[Array, q.Quantity("N·m/m"), "the moment"]:
        t, (first, last) = np.asarray(at), self.pressures
        free = self.length**2 * t * (1 - t) * (first * (2 - t) + last * (1 + t)) / 6
        if self.patch_load:
            x = self.length * np.minimum(t, 1 - t)
            under = np.maximum(x - (self.length - self.patch_length) / 2, 0)
            free = free + self.patch_load * (x - under**2 / self.patch_length) / 2
        return free + np.interp(t, [0, 1], self.ends)

    def axial(self, at: _Along) -> Annotated[Array, q.LineLoad, "the compression"]:
        return np.interp(np.asarray(at), [0, 1], self.compressions)


@dataclass(frozen=True)
class Box(Result):
    """The `roof`, either `wall` and the `floor` of a culvert."""

    thickness: q.Thickness
    roof: Side
    wall: Side
    floor: Side

    def _unchecked(self) -> list[str]:
        return ["other places of wheels", "punching", "arching of the fill", "groundwater"]

    def _headline(self) -> str:
        return "One metre of a box culvert. A positive moment stretches the inner face."

    def _rows(self) -> list[Row]:
        return [
            ("Middle of the roof", self.roof.moment(0.5), "moment"),
            ("Upper corners", self.wall.ends[0], "moment"),
            ("Middle of the walls", self.wall.moment(0.5), "moment"),
            ("Lower corners", self.wall.ends[1], "moment"),
            ("Middle of the floor", self.floor.moment(0.5), "moment"),
        ]


@q.calculation
def box(
    *,
    span: Annotated[q.Size, "between centre lines"],
    height: Annotated[q.Size, "between centre lines"],
    thickness: Annotated[q.Thickness, q.ANY_SIZE],
    cover: EarthCover,
    unit_weight: Annotated[q.UnitWeight, "of the earth"],
    side_ratio: Annotated[q.Ratio, "the pressure sideways over that downward", q.ZERO_OR_MORE],
    wheel: Wheel = 0.0,
    concrete_weight: Annotated[q.UnitWeight, "of the concrete", q.ZERO_OR_MORE] = CONCRETE_WEIGHT,
    full: Annotated[bool, "whether water fills it"] = False,
) -> Box:
    """The moments and compressions round the box, in one load case.

    The `wheel` stands over mid-span on a square of 30 cm, and spreads at 45°. Our metre of roof
    takes the part that falls on it. The walls take `side_ratio` times the weight of the earth above
    each point, and nothing from the wheel. If it runs `full`, water to the roof pushes them back.
    `statics.load_cases.combinations` lists all the cases.

    >>> from handbook.structures import culverts
    >>> from handbook.units import kN
    >>> bank = dict(cover=2, unit_weight=18 * kN, side_ratio=0.3)
    >>> round(culverts.box(span=3, height=2, thickness=0.25, **bank).roof.moment(0.5), -2).item()
    26900.0
    """
    if thickness >= min(span, height):
        raise InputError(f"thickness = {thickness:g}: expected less than the span and the height.")
    own = thickness * concrete_weight
    down = roof_pressure(cover=cover, unit_weight=unit_weight) + own
    spread = _CONTACT + 2 * cover
    patch = wheel / max(spread, 1.0)
    if spread >= span:
        down, patch, spread = down + patch / spread, 0.0, 0.0
    up = down + (patch + 2 * own * height) / span  # the floor's own weight rests on its reaction
    fluid = side_ratio * unit_weight
    high, low = fluid * (cover + thickness / 2), fluid * (cover + thickness / 2 + height)
    if full:
        low -= WATER * height

    # The three-moment equation at an upper and a lower corner.
    near, far = span / 2 + height / 3, height / 6
    turns = [
        down * span**3 / 24
        + patch * (3 * span**2 - spread**2) / 48
        + (8 * high + 7 * low) * height**3 / 360,
        up * span**3 / 24 + (7 * high + 8 * low) * height**3 / 360,
    ]
    upper, lower = (-np.linalg.solve([[near, far], [far, near]], turns)).tolist()
    on_roof = (2 * high + low) * height / 6 + (lower - upper) / height
    on_floor = (high + low) * height / 2 - on_roof
    return Box(
        thickness,
        roof=Side(span, (down, down), (upper, upper), (on_roof, on_roof), patch, spread),
        wall=Side(height, (high, low), (upper, lower), ((down * span + patch) / 2, up * span / 2)),
        floor=Side(span, (up, up), (lower, lower), (on_floor, on_floor)),
    )
