"""The bars of a rib, in a cut-away view."""

import numpy as np
from numpy.typing import ArrayLike

from handbook.concrete.design import Design
from handbook.plots.solids import View
from handbook.plots.style import GREEN


def draw_cage(
    view: View, start: ArrayLike, end: ArrayLike, width: float, bars: Design, stirrups: ArrayLike
) -> None:
    """A level rib whose top runs from `start` to `end`, with `stirrups` at those distances."""
    first, run = np.asarray(start, dtype=float), np.subtract(end, start)
    along = run / np.linalg.norm(run)
    across, down = np.cross(along, (0, 0, 1)) * (width / 2 - 0.03), np.array([0, 0, -1.0])
    height = bars.section.height
    corners = [(-1, 0.03), (-1, height - 0.03), (1, height - 0.03), (1, 0.03), (-1, 0.03)]
    hoop = np.array([first + side * across + depth * down for side, depth in corners])
    view.bars([hoop + at * along for at in np.ravel(stirrups)], GREEN, 0.6)
    ends = [
        first + side * across + (offset if on_top else height - offset) * down
        for group, on_top in ((bars.bottom, False), (bars.top, True))
        if group
        for count, offset in zip(group.counts, group.offsets, strict=True)
        for side in np.linspace(-0.9, 0.9, round(count))
    ]
    view.bars([(point, point + run) for point in ends], width=0.9)
