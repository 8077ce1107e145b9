"""Stirrups along a beam, and the graphical construction of a second moment."""

from matplotlib.axes import Axes

from handbook._moved import moved_to
from handbook.plots import BLUE, CONCRETE, GREEN, INK, RED, arrow, dimension, drawing_axes, label

__getattr__ = moved_to("plots.concrete.shear", "plots.concrete.section")


def draw_crack(ax: Axes) -> None:
    """The end of a beam, cut free along a crack at 45°, with the forces that hold it."""
    ax.fill([-12, 40, 85, 85, -12], [0, 0, 45, 50, 50], fc=CONCRETE, ec=INK, lw=0.8)
    ax.plot([-8, 45], [5, 5], color=RED, linewidth=2)
    for x in (15, 35, 55, 75):
        ax.plot([x, x], [max(4, x - 40), 47], color=GREEN)
    for x in (55, 75):
        arrow(ax, (x, x - 40), (x, x - 47), color=GREEN)
    label(ax, (76, 28), "$sR_a$ in each\ngroup cut", (1, -1), GREEN)
    arrow(ax, (0, -16), (0, 0), "T = 4,900 kgf")
    arrow(ax, (45, 5), (100, 5), color=RED)
    label(ax, (90, 5), "pull of the bars", (0, -1), RED)
    arrow(ax, (100, 45), (85, 45), color=BLUE)
    label(ax, (97, 47), "push of the slab", (0.5, 1), BLUE)
    dimension(ax, (108, 5), (108, 45), "z = 40 cm", offset=-3)
    dimension(ax, (15, 50), (35, 50), "a", offset=4)
    dimension(ax, (45, 0), (85, 0), "z", offset=-9)
    drawing_axes(ax, (-25, 138), (-24, 63), None)
