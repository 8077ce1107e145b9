"""The N–M diagram of a section at its working stresses."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from handbook import quantities as q
from handbook._inputs import Array
from handbook.concrete.section._neutral_axis import Side
from handbook.display import Result


@dataclass(frozen=True, eq=False)
class Interaction(Result):
    """A closed curve of the loads that just bring the concrete or the steel to its limit."""

    axial: Annotated[Array, q.Force, "Axial force N"]
    moment: Annotated[Array, q.Moment, "Moment M"]
    steel_governs: Annotated[NDArray[np.bool_], "at each point"]

    def _headline(self) -> str:
        return "The loads that keep both materials within their limits."


def interaction_diagram(
    sides: tuple[Side, Side], depths: Sequence[float], at_faces: float, at_steel: float
) -> Interaction:
    """Walk round the planes of stress that reach a limit at a face or at one of the `depths`."""
    height = sides[0].shape.height
    shares = np.array([min(depths), max(depths)] if depths else []) / height
    steel = np.column_stack([1 - shares, shares]) / at_steel
    limits = np.vstack([np.eye(2) / at_faces, steel, -steel])
    # The diagram has a corner wherever two limits are reached together.
    gaps = (limits[:, None] - limits).reshape(-1, 2)
    turn = np.union1d(np.linspace(-np.pi, np.pi, 721), np.arctan2(gaps[:, 0], -gaps[:, 1]))
    planes = np.array([np.cos(turn), np.sin(turn)])
    usage = limits @ planes
    greatest = usage.max(axis=0)
    top, bottom = planes / np.where(greatest > 1e-9 * greatest.max(), greatest, np.inf)

    axial, moment = np.zeros((2, len(turn)))
    for side, sign, chosen in ((sides[0], 1, top >= bottom), (sides[1], -1, top < bottom)):
        stress, fall = np.maximum(top, bottom)[chosen], abs(top - bottom)[chosen] / height
        area, first, second = side.moments(np.clip(stress / np.maximum(fall, 1e-30), 0, height))
        axial[chosen] = stress * area - fall * first
        moment[chosen] = sign * (axial[chosen] * height / 2 - stress * first + fall * second)
    return Interaction(axial, moment, usage.argmax(axis=0) >= 2)
