"""One metre of a box culvert under a bank (Magny 1914, part VIII, ch. II).

The box is a closed elastic frame of one thickness, on ground that pushes back evenly.
A positive moment stretches the inner face.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE, Array
from handbook.display import Result, Row
from handbook.reference import CONCRETE_WEIGHT, WATER
from handbook.structures.pipes import roof_pressure
from handbook.units import cm

__all__ = ["Box", "Side", "box"]

_CONTACT = 30 * cm


@dataclass(frozen=True)
class Side:
    """A slab of the box, with the inward `pressures` (Pa), corner moments and compressions at its
    two `ends`. A wall runs from top to bottom.

    A `patch_load` (N/m) comes on top, spread over a `patch_length` at mid-span.
    """

    length: float
    pressures: tuple[float, float]
    ends: tuple[float, float]
    compressions: tuple[float, float]
    patch_load: float = 0.0
    patch_length: float = 0.0

    def moment(self, at: ArrayLike) -> Array:
        """N·m/m, `at` a share of the length."""
        t, (first, last) = _share(at), self.pressures
        free = self.length**2 * t * (1 - t) * (first * (2 - t) + last * (1 + t)) / 6
        if self.patch_load:
            x = self.length * np.minimum(t, 1 - t)
            under = np.maximum(x - (self.length - self.patch_length) / 2, 0)
            free = free + self.patch_load * (x - under**2 / self.patch_length) / 2
        return free + np.interp(t, [0, 1], self.ends)

    def axial(self, at: ArrayLike) -> Array:
        """The compression, N/m."""
        return np.interp(_share(at), [0, 1], self.compressions)


@dataclass(frozen=True)
class Box(Result):
    """The `roof`, either `wall` and the `floor` of a culvert."""

    thickness: float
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


def box(
    *,
    span: float,
    height: float,
    thickness: float,
    cover: float,
    unit_weight: float,
    side_ratio: float,
    wheel: float = 0.0,
    concrete_weight: float = CONCRETE_WEIGHT,
    full: bool = False,
) -> Box:
    """`span` and `height` are between centre lines, and `cover` is the earth over the roof.

    The `wheel` stands over mid-span on a square of 30 cm, and spreads at 45°. Our metre of roof
    takes the part that falls on it. The walls take `side_ratio` times the weight of the earth
    above each point, and nothing from the wheel. If it runs `full`, water to the roof pushes them
    back. That is one load case: `statics.load_cases.combinations` lists them all.
    """
    span = _inputs.positive("span", span, SECTION_SIZE)
    height = _inputs.positive("height", height, SECTION_SIZE)
    thickness = _inputs.positive("thickness", thickness)
    if thickness >= min(span, height):
        raise InputError(f"thickness = {thickness:g}: expected less than the span and the height.")
    own = thickness * _inputs.non_negative("concrete_weight", concrete_weight, _inputs.UNIT_WEIGHT)
    down = roof_pressure(cover=cover, unit_weight=unit_weight) + own
    spread = _CONTACT + 2 * cover
    patch = _inputs.non_negative("wheel", wheel) / max(spread, 1.0)
    if spread >= span:
        down, patch, spread = down + patch / spread, 0.0, 0.0
    up = down + (patch + 2 * own * height) / span  # the floor's own weight rests on its reaction
    fluid = _inputs.non_negative("side_ratio", side_ratio) * unit_weight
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


def _share(at: ArrayLike) -> Array:
    share = _inputs.array("at", at)
    _inputs.require("at", share, (share >= 0) & (share <= 1), "a share of the length, 0 to 1")
    return share
