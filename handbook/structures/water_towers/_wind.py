"""Wind on a ring of upright columns, braced round the outside. See `water_towers`."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from handbook import _inputs
from handbook._inputs import Array
from handbook.display import Result, Row
from handbook.structures.buckling import CRACKED_MODULUS
from handbook.structures.trestles import Trestle


@dataclass(frozen=True, eq=False)
class TowerWind(Result):
    """The worst effects of a wind from any side. `shear` and `overturning` are at the ground.

    `face_forces` are the share of the face that lies along the wind, from the top down.
    """

    shear: float
    overturning: float
    column_load: float
    column_moment: float
    brace_moment: float
    ring_moment: float
    face_forces: Array

    def _headline(self) -> str:
        return "The effects of the wind alone."

    def _rows(self) -> Iterator[Row]:
        yield "Whole push", self.shear, "force"
        yield "Overturning moment", self.overturning, "moment"
        yield "Load added to a column, or taken off", self.column_load, "force"
        yield "Moment in a column", self.column_moment, "moment"
        yield "Moment in a brace", self.brace_moment, "moment"


@dataclass(frozen=True, eq=False)
class Loading:
    """The frame's load cases. A storm is `gale` times the `wind`; `critical` is the `sway_load`."""

    empty: float
    full: float
    wind: TowerWind
    gale: float
    critical: float

    @property
    def actions(self) -> list[dict[str, Array]]:
        """Each load is a weight and a multiple of the wind."""
        winds = {"wind": np.array([0.0, 1.0]), "storm": np.array([0.0, self.gale])}
        return [{"full": np.array([self.full - self.empty, 0.0])}, winds]

    def effects(self, loads: list[Array]) -> tuple[float, float]:
        """The weight in one case, and its multiple of the wind, raised for that weight's sway."""
        weight, wind = sum(loads, np.array([self.empty, 0.0])).tolist()
        return weight, wind / (1 - weight / self.critical)


def column_loads(*, moment: float, radius: float, columns: int, turn: float = 0.0) -> Array:
    """Magny's rule: a load (N, down) in proportion to each column's distance from the axis.

    The first column stands at the angle `turn` from straight downwind.
    """
    count = _inputs.count("columns", columns, 3, 200)
    angles = _inputs.number("turn", turn) + 2 * math.pi * np.arange(count) / count
    arms = _inputs.positive("radius", radius, _inputs.SPAN) * np.cos(angles)
    return np.asarray(_inputs.number("moment", moment) * arms / (arms @ arms))


def wind_effects(
    *, radius: float, columns: int, heights: ArrayLike, forces: ArrayLike, above: float = 0.0
) -> TowerWind:
    """Tiers of `heights`, with `forces` at their heads, the first acting `above` the top one.

    A face at an angle ψ to the wind takes (2/n) cos ψ of the shear, and bends as a trestle with
    hinges half-way up its legs. Flexible braces put more than this into the feet of the columns.
    """
    count = _inputs.count("columns", columns, 4, 200)
    radius = _inputs.positive("radius", radius, _inputs.SPAN)
    pushes = np.atleast_1d(_inputs.array("forces", forces))
    _inputs.require("forces", pushes, pushes >= 0, "zero or more")
    half = math.pi / count
    # The shortcut is pure statics, so the members' sizes play no part.
    face = Trestle(heights=heights, widths=2 * radius * math.sin(half), leg_side=1, beam_depth=1)
    share = 2 * pushes / count
    bent = face.shortcut(share, above=above)
    moment = float(pushes @ face.levels[:-1] + pushes[0] * above)
    return TowerWind(
        shear=float(pushes.sum()),
        overturning=moment,
        column_load=float(column_loads(moment=moment, radius=radius, columns=count)[0]),
        column_moment=2 * math.cos(half) ** 2 * bent.leg_moment,  # two faces meet in each
        brace_moment=float(bent.beams[1:].max(initial=0.0)),
        ring_moment=float(bent.beams[0]),
        face_forces=share,
    )


def sway_load(
    *, radius: float, columns: int, tier: float, tiers: int, diameter: float, brace_inertia: float
) -> float:
    """The weight on top (N) that would buckle the frame sideways.

    Legs and braces bend between the same hinges as under wind, and the legs also stretch like the
    fibres of one tall column. The three flexibilities add.
    """
    bay, area = 2 * radius * math.sin(math.pi / columns), math.pi * diameter**2 / 4
    legs = tier**2 / (math.pi**2 * columns * area * diameter**2 / 16)
    braces = tier * bay / (6 * columns * brace_inertia)
    whole = (2 * tier * tiers / math.pi) ** 2 / (columns * area * radius**2 / 2)
    return CRACKED_MODULUS / (legs + braces + whole)
