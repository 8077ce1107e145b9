"""Extreme lines, by yield design or by the older methods."""

import numpy as np
from matplotlib.axes import Axes

from handbook._inputs import Array
from handbook.masonry import Arch, HeightRange, ThrustRange
from handbook.masonry.domains import Domain, Slice
from handbook.masonry.historical import Epure, ThrustLimits
from handbook.plots import BLUE, GREEN, GREY, INK, RED
from handbook.plots.arches import draw_hinges, draw_line, draw_structure
from handbook.plots.line_sets import draw_contacts
from handbook.plots.masonry.limits import draw_scene, note
from handbook.plots.measures import measure
from handbook.plots.pictures import draws


@draws(ThrustRange, Domain, Slice, ThrustLimits)
def _extremes(ax: Axes, lines: ThrustRange | Domain | Slice | ThrustLimits) -> None:
    if isinstance(lines, Slice):
        draw_structure(ax, lines.arch)
    else:
        draw_scene(ax, lines)
    draw_extreme_lines(ax, lines)
    if lines.minimum and lines.maximum:
        least, greatest = (measure(end.thrust, "force") for end in (lines.minimum, lines.maximum))
        note(ax, f"Thrust from {least} (blue) to {greatest} (green)")


@draws(HeightRange)
def _heights(ax: Axes, heights: HeightRange) -> None:
    draw_scene(ax, heights)
    draw_line(ax, heights.lowest, GREEN)
    draw_line(ax, heights.highest, BLUE)


@draws(Epure)
def _epure(ax: Axes, epure: Epure) -> None:
    draw_scene(ax, epure)
    draw_finding(ax, epure)


def draw_extreme_lines(ax: Axes, lines: ThrustRange | Domain | Slice | ThrustLimits) -> None:
    """The line of least thrust in blue and of greatest in green, with K if they share one."""
    for end, color in ((lines.minimum, BLUE), (lines.maximum, GREEN)):
        draw_contacts(ax, end.line if end else None, color)
        draw_hinges(ax, getattr(end, "mechanism", None), color)
    if isinstance(lines, Slice):
        ax.plot(*crown_point(lines.arch, lines.z), "o", color=INK, markersize=4, zorder=7)


def draw_finding(ax: Axes, finding: ThrustLimits | Epure) -> None:
    """On a drawn arch, a method's extreme lines, or an épure with the joints that it fails in red.

    Where the épure fails and another line would pass, that line is dashed.
    """
    if isinstance(finding, ThrustLimits):
        draw_extreme_lines(ax, finding)
        return
    arch = finding.line.arch
    across = arch.extrados - arch.intrados
    band = np.vstack([arch.intrados + across / 3, (arch.extrados - across / 3)[::-1]])
    ax.fill(*band.T, facecolor="white", edgecolor=GREY, linewidth=0.4, zorder=2)
    for joint in finding.outside:
        ax.plot(*np.array([arch.intrados[joint], arch.extrados[joint]]).T, color=RED, linewidth=2)
    draw_line(ax, finding.line, mark_failures=False)
    if not finding.accepted:
        draw_line(ax, finding.fitting_line, GREEN, style="--")


def crown_point(arch: Arch, z: float) -> Array:
    return arch.crown.mean(axis=0) + np.array([0, z])
