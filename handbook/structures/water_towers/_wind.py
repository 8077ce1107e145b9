"""Wind on a ring of upright columns, braced round the outside. See `water_towers`."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from handbook import quantities as q
from handbook._inputs import Array
from handbook.checks import Check
from handbook.display import Result
from handbook.structures.buckling import CRACKED_MODULUS
from handbook.structures.trestles import Trestle

SWAY_MARGIN = 4
_Radius = Annotated[q.Length, "of the ring of columns"]


@dataclass(frozen=True, eq=False)
class TowerWind(Result):
    """The worst effects of a wind from any side. `shear` and `overturning` are at the ground."""

    shear: Annotated[q.Force, "Whole push"]
    overturning: Annotated[q.Moment, "Overturning moment"]
    column_load: Annotated[q.Force, "Load added to a column, or taken off"]
    column_moment: Annotated[q.Moment, "Moment in a column"]
    brace_moment: Annotated[q.Moment, "Moment in a brace"]
    ring_moment: Annotated[q.Moment, "in the ring beam"]
    face_forces: Annotated[Array, q.Force, "on the face along the wind, from the top down"]

    def _headline(self) -> str:
        return "The effects of the wind alone."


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

    @property
    def steadiness(self) -> Check:
        return Check("Sway", self.critical / self.full, SWAY_MARGIN, at_least=True, case="full")

    @property
    def sway(self) -> float:
        """The factor on the wind when the tank is full."""
        return self.effects([np.array([self.full - self.empty, 1.0])])[1]

    def effects(self, loads: list[Array]) -> tuple[float, float]:
        """The weight in one case, and its multiple of the wind, raised for that weight's sway.

        A frame that fails its margin is softened only as far as one that just meets it.
        """
        weight, wind = sum(loads, np.array([self.empty, 0.0])).tolist()
        return weight, wind / (1 - min(weight / self.critical, 1 / SWAY_MARGIN))


@q.calculation
def column_loads(
    *,
    moment: Annotated[q.Moment, "that would overturn the tower"],
    radius: _Radius,
    columns: Annotated[q.Count, "evenly spaced", q.within(3, 200)],
    turn: Annotated[float, q.Quantity("angle"), "of the first column, from downwind"] = 0.0,
) -> Annotated[Array, q.Force, "downward"]:
    """Magny's rule: a load in proportion to each column's distance from the axis."""
    angles = turn + 2 * math.pi * np.arange(columns) / columns
    arms = radius * np.cos(angles)
    return np.asarray(moment * arms / (arms @ arms))


@q.calculation
def wind_effects(
    *,
    radius: _Radius,
    columns: Annotated[q.Count, "evenly spaced", q.within(4, 200)],
    heights: Annotated[ArrayLike, q.Length, "of the tiers, from the top down"],
    forces: Annotated[ArrayLike, q.Force, "at the head of each", q.ZERO_OR_MORE],
    above: Annotated[q.Position, "the height of the first force over the top tier"] = 0.0,
) -> TowerWind:
    """The forces in the columns and braces of each tier, and the worst of them.

    A face at an angle ψ to the wind takes (2/n) cos ψ of the shear, and bends as a trestle with
    hinges half-way up its legs. Flexible braces put more than this into the feet of the columns.
    """
    pushes = np.atleast_1d(forces)
    half = math.pi / columns
    # The shortcut is pure statics, so the members' sizes play no part.
    face = Trestle(heights=heights, widths=2 * radius * math.sin(half), leg_side=1, beam_depth=1)
    share = 2 * pushes / columns
    bent = face.shortcut(share, above=above)
    moment = float(pushes @ face.levels[:-1] + pushes[0] * above)
    return TowerWind(
        shear=float(pushes.sum()),
        overturning=moment,
        column_load=float(column_loads(moment=moment, radius=radius, columns=columns)[0]),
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
