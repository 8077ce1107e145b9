"""A bay of a ribbed floor, cut away."""

import numpy as np
from matplotlib.axes import Axes

from handbook._moved import moved_to
from handbook.plots import (
    GREEN,
    RED,
)
from handbook.plots.cages import draw_cage
from handbook.plots.solids import View
from handbook.structures.floors import Floor
from handbook.units import cm, deg

__getattr__ = moved_to("plots.structures.floors")


def draw_cut_away(ax: Axes, floor: Floor, reach: tuple[float, float]) -> View:
    """One bay, its slab cut back and its two nearest ribs opened. `reach` fixes the axes (m)."""
    joist, beam, slab = floor.joist, floor.beam, floor.slab
    a, b, half = joist.span, beam.span, floor.columns[0].column.width / 2
    view = View(ax, (-0.3, -0.3, -1.3), (reach[0] + 0.3, reach[1] + 0.3, 0), tilt=27 * deg)
    for x, y in ((0, b), (a, b), (0, 0), (a, 0)):
        view.box((x - half, y - half, -1.5), (x + half, y + half, -beam.height))
    view.box((-beam.width / 2, -half, -beam.height), (beam.width / 2, b + half, 0))
    for y in np.linspace(b, 0, floor.panels + 1):
        low = (beam.width / 2, y - joist.width / 2, -joist.height)
        view.box(low, (a - beam.width / 2, y + joist.width / 2, 0), ghost=not y)
    view.box(
        (a - beam.width / 2, -half, -beam.height), (a + beam.width / 2, b + half, 0), ghost=True
    )
    for rib, start, end in ((joist, (0, 0, 0), (a, 0, 0)), (beam, (a, 0, 0), (a, b, 0))):
        draw_cage(
            view,
            start,
            end,
            rib.width,
            rib.bars,
            rib.stirrups.positions if rib.stirrups is not None else [],
        )
    cut, level = 0.4 * a, 2.5 * cm - slab.height
    step = 1 / slab.bars.bottom.count if slab.bars.bottom else a
    view.bars([[(x, 0, level), (x, b, level)] for x in np.arange(cut, 0.62 * a, step)], width=0.6)
    view.box((-beam.width / 2, -half, -slab.height), (cut, b + half, 0))
    view.label((cut / 2, b / 2, 0), f"slab, {slab.height / cm:.0f} cm", (-1, 1.1))
    view.label((0.55 * a, 0.85 * b, level), "its bars", (1.0, 0.55), RED)
    view.label((0.4 * a, 0, -joist.height), f"joist,\n{joist.height / cm:.0f} cm deep", (0, -0.5))
    view.label(
        (a, 0.6 * b, -beam.height), f"main beam,\n{beam.height / cm:.0f} cm deep", (0.5, -0.9)
    )
    view.label((0.8 * a, 0, -joist.height), "stirrups", (-0.1, -0.9), GREEN)
    return view
