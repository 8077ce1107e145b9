"""The set of all internal lines: its contacts on the ring, and its domain in (z, H)."""

import numpy as np
from matplotlib.axes import Axes

from handbook._inputs import Array
from handbook.masonry import ThrustLine
from handbook.masonry.domains import Domain, contacts
from handbook.plots.arches import draw_line
from handbook.plots.style import BLUE, GREEN, GREY, SKY
from handbook.units import kN

__all__ = ["draw_contacts", "draw_domain"]


FILL = "#D5EAF7"


def draw_contacts(ax: Axes, line: ThrustLine | None, color: str = BLUE) -> None:
    """A line, with a ring wherever it touches a face. None draws nothing."""
    if line is not None:
        draw_line(ax, line, color, mark_failures=False)
        _rings(ax, np.reshape([contact.point for contact in contacts(line)], (-1, 2)), color)


def draw_domain(
    ax: Axes, domain: Domain, *, thrusts: tuple[float, float], reach: float, color: str = SKY
) -> None:
    """The (z, H) domain between the limits `thrusts` (N), with z upward to ± `reach` (m)."""
    region(ax, domain.outline(ceiling=1.1 * thrusts[1])[:, ::-1] / (kN, 1), color)
    for end, mark in ((domain.minimum, BLUE), (domain.maximum, GREEN)):
        if end and end.line and end.thrust:
            ax.plot(end.thrust / kN, end.line.z, "D", color=mark, markersize=4)
    ax.set(xlim=np.divide(thrusts, kN), ylim=(-reach, reach))
    ax.set(xlabel="Thrust H (kN)", ylabel="Height of K, z (m)")


def region(ax: Axes, points: Array, color: str) -> None:
    if len(points):
        fill = FILL if color == SKY else color
        ax.fill(*points.T, facecolor=fill, edgecolor=GREY, linewidth=1, zorder=1.5)


def _rings(ax: Axes, points: Array, color: str) -> None:
    ax.plot(*points.T, "o", mfc="white", mec=color, mew=1.5, markersize=6, zorder=6)
