"""A roller between its plates."""

from matplotlib.axes import Axes

from handbook.plots import GREY, INK, marks
from handbook.plots.pictures import draws
from handbook.structures.rollers import Roller, RollerCheck
from handbook.units import cm


@draws(Roller, RollerCheck)
def _roller(ax: Axes, shown: Roller | RollerCheck) -> None:
    roller = shown if isinstance(shown, Roller) else shown.structure
    length, r = roller.length, roller.radius
    ax.fill_between([0, length], -r, r, facecolor=GREY, edgecolor=INK)
    ax.hlines([-r, r], -r / 2, length + r / 2, color=INK, linewidth=4)
    marks.dimension(ax, (0, -r), (length, -r), f"{length / cm:g} cm", -r / 2)
    marks.label(ax, (length, 0), f"Ø {2 * r / cm:g} cm", (1, 0))
    marks.drawing_axes(ax, (-r, 1.2 * length + r), (-2.2 * r, 1.5 * r), None)
