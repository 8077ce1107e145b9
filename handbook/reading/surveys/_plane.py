"""The vertical plane in which an arch was measured."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from handbook._inputs import Array
from handbook.display import quantity

_FARTHEST = 0.1  # of the span: beyond it a point belongs to another section, or to none


@dataclass(frozen=True)
class Plane:
    """A line in plan, through `centre`. It runs to the east, or failing that to the north."""

    centre: Array
    direction: Array
    reach: float

    @classmethod
    def through(cls, plan: Array) -> "Plane":
        """Fitted first to the middle points, so that one far away cannot swing it round."""
        apart = np.hypot(*(plan - np.median(plan, axis=0)).T)
        rough = cls._fitted(plan[apart <= np.quantile(apart, 0.8)])
        near = rough.off(plan) <= max(_FARTHEST * rough.reach, np.median(rough.off(plan)))
        return cls._fitted(plan[near])

    @classmethod
    def _fitted(cls, plan: Array) -> "Plane":
        local = plan - plan.mean(axis=0)
        direction = np.linalg.eigh(local.T @ local)[1][:, 1]
        direction *= np.sign(direction[0] if abs(direction[0]) > 0.02 else direction[1])
        return cls(plan.mean(axis=0), direction, float(np.ptp(local @ direction)))

    def along(self, plan: Array) -> Array:
        return (plan - self.centre) @ self.direction

    def off(self, plan: Array) -> Array:
        return np.abs((plan - self.centre) @ (self.direction[::-1] * (1, -1)))

    def holds(self, plan: Array) -> NDArray[np.bool_]:
        return self.off(plan) <= _FARTHEST * self.reach

    def report(self, plan: Array, east: str, north: str) -> str:
        angle = round(float(np.degrees(np.arctan2(*self.direction[::-1]))), 1) + 0
        farthest = quantity(round(float(self.off(plan).max()), 3), "size", digits=2)
        return (
            f"projected on their own vertical plane, at {angle:g}° from {east} towards {north}; "
            f"the farthest lies {farthest} from it"
        )


def lies_flat(points: Array) -> bool:
    """Whether points in three dimensions are drawn in the plane of x and y, with y upward."""
    low, high = np.quantile(points, [0.1, 0.9], axis=0)
    if (high - low)[2] <= 1e-3 * (high - low)[:2].max():
        return True
    return _straighter(points[:, ::2], points[:, :2])


def stands_upright(points: Array) -> bool:
    """Whether they clearly have z upward, over a straight line in plan."""
    return len(points) > 4 and any(_straighter(points[:, :2], points[:, [k, 2]]) for k in (0, 1))


def _straighter(one: Array, other: Array) -> bool:
    first, second = (np.median(Plane.through(plan).off(plan)) for plan in (one, other))
    return bool(3 * first + 1e-3 < second)
