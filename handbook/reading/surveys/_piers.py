"""Points taken down the face of a pier, which would pass for the springings."""

import numpy as np

from handbook._inputs import Array
from handbook.masonry.survey._strays import DoubtfulPointsError

_PLUMB, _KINK = 0.05, np.tan(np.radians(30))


def refuse_piers(points: Array, springings: Array) -> None:
    """A pier is plumb, and meets the arch at a corner. A stilted arch has no such corner."""
    if len(points) < 7:
        return
    span, middle = np.ptp(points[:, 0]), (points[:, 0].min() + points[:, 0].max()) / 2
    for side in (points[points[:, 0] < middle], points[points[:, 0] > middle]):
        if len(side) < 3 or (springings == (foot := side[side[:, 1].argmin()])).all(axis=1).any():
            continue
        run, rise = np.abs(side - foot).T
        top = side[np.where(run <= _PLUMB * rise, rise, -1).argmax()]
        above = np.abs(side - top)[side[:, 1] > top[1] + 0.02 * span]
        bulges = run[rise <= top[1] - foot[1]].max() > 0.005 * span + abs(top[0] - foot[0])
        if top[1] - foot[1] < 0.03 * span or bulges or not len(above):  # as a horseshoe does
            continue
        across, up = above[above[:, 1].argmin()]
        # A long chord leans even where there is no corner.
        if across > _KINK * up and np.hypot(across, up) < 0.15 * span:
            raise DoubtfulPointsError(
                f"the point ({foot[0]:g}, {foot[1]:g}) lies plumb below the end of the arch: is it "
                "on a pier or abutment? Remove such points, or code this one springing.",
                foot,
            )
