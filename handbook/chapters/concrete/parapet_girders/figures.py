"""A cut through one part of a girder, and a load on its deck."""

from matplotlib.axes import Axes

from handbook._moved import moved_to
from handbook.plots import marks
from handbook.plots.structures.parapet_girders import draw_cut
from handbook.structures.parapet_design import GirderDesign

__getattr__ = moved_to("plots.structures.parapet_girders")


def draw_part(ax: Axes, design: GirderDesign, name: str) -> None:
    """A cut through one part with every bar to scale, framed for the girder's deepest part."""
    girder, part = design.girder, design.parts[name]
    draw_cut(ax, part.section, part.bars)
    half = girder.width / 2
    reach = max(map(girder.depth, design.parts)) / 2
    marks.drawing_axes(ax, (-1.1 * half, 1.1 * half), (-1.25 * reach, 1.05 * reach), None)


def draw_load(ax: Axes, x: float, text: str = "") -> None:
    """A force hanging from the deck at `x`."""
    marks.arrow(ax, (x, 0), (x, -1.7))
    if text:
        marks.label(ax, (x, -1.4), text, (1, 0))
