"""Wind on a ring of upright columns, braced round the outside. See `water_towers`."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from handbook import quantities as q
from handbook._inputs import Array
from handbook.display import Result
from handbook.structures.trestles import Trestle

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
