"""Drawings for masonry chapter 4."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from mpl_toolkits.mplot3d.art3d import Poly3DCollection  # type: ignore[import-untyped]

from handbook._inputs import Array
from handbook._moved import moved_to
from handbook.display import quantity
from handbook.masonry import Arch, Load
from handbook.masonry.domains import Domain, Slice
from handbook.plots import BLUE, GREEN, INK, ORANGE, PURPLE, SKY, arrow, dimension, label
from handbook.plots.arches import draw_arch
from handbook.plots.line_sets import FILL, region
from handbook.plots.masonry.lines import crown_point
from handbook.units import kN

__getattr__ = moved_to("plots.masonry.lines")


def draw_notation(ax: Axes, arch: Arch, loads: Iterable[Load], *, z: float, joint: int) -> None:
    """The arch with K, the forces there, and the point P at the intrados of `joint`."""
    draw_arch(ax, arch, loads, unit=None)
    left, right = arch.intrados[[0, -1]]
    crown, point, reach = crown_point(arch, z), arch.intrados[joint], 0.14 * arch.span
    ax.set_ylim(bottom=left[1] - 0.1 * arch.span)
    dimension(ax, left, right, f"span {quantity(arch.span, 'length', digits=3)}", -0.03 * arch.span)
    dimension(ax, arch.intrados[7], arch.extrados[7], "")
    label(ax, arch.extrados[7], f"ring {quantity(arch.thickness[7], 'length')}", (-1, 1))
    arrow(ax, crown, crown + np.array([reach, 0]), color=BLUE)
    arrow(ax, crown, crown + np.array([0, 0.7 * reach]), color=BLUE)
    label(ax, crown + np.array([reach, 0]), "H", (1, 0), BLUE)
    label(ax, crown + np.array([0, 0.7 * reach]), "V", (0, 1), BLUE)
    corner = (crown[0], point[1])
    dimension(ax, corner, point, "x")
    dimension(ax, corner, crown, "")
    label(ax, (crown[0], (point[1] + arch.crown[0, 1]) / 2), "−y", (-1, 0))
    ax.plot(*np.array([crown, point]).T, "o", color=INK, markersize=5, zorder=8)
    label(ax, crown, "K", (-1, 0))
    label(ax, point, "P", (-0.6, -1))


def draw_limits_on_vertical(ax: Axes, slopes: Array, starts: Array, caps: Any) -> None:
    """The straight lines V = slope H + start (N): orange where `caps` is true, else purple."""
    thrusts = np.array([*ax.get_xlim(), np.nan])
    verticals = slopes[:, None] * thrusts + starts[:, None] / kN
    for chosen, color, name in ((caps, ORANGE, "caps"), (~caps, PURPLE, "floors")):
        across = np.tile(thrusts, chosen.sum())
        ax.plot(across, verticals[chosen].ravel(), color=color, lw=0.6, label=name, zorder=1)
    ax.legend(loc="lower left", frameon=True, framealpha=1)


def draw_slice(
    ax: Axes, lines: Slice, *, thrusts: tuple[float, float], verticals: tuple[float, float]
) -> None:
    """L(K) in the plane (H, V), between the limits `thrusts` and `verticals` (N)."""
    region(ax, lines.outline(ceiling=1.1 * thrusts[1]) / kN, SKY)
    for end, color in ((lines.minimum, BLUE), (lines.maximum, GREEN)):
        if end and end.line:
            ax.plot(end.thrust / kN, end.line.vertical / kN, "o", color=color, markersize=5)
    ax.set(xlim=np.divide(thrusts, kN), ylim=np.divide(verticals, kN))
    ax.set(xlabel="Thrust H (kN)", ylabel="V (kN)")


def draw_first_contacts(ax: Axes, rows: Iterable[tuple[float, float, str]]) -> None:
    """Extreme lines as (z, H, face), marked by the face that each touches first from the crown."""
    rows = list(rows)
    for face, mark, color in (("intrados", "v", PURPLE), ("extrados", "^", ORANGE)):
        z, thrust = np.reshape([row[:2] for row in rows if row[2] == face], (-1, 2)).T
        ax.plot(thrust / kN, z, mark, color=color, ms=5, label=f"{face} first")
    ax.legend(loc="upper right")


def draw_solid(ax: Any, domain: Domain) -> None:
    """A bounded domain as a stack of slices L(K), on 3-D axes."""
    if domain.z_range is None:
        return
    low, high = domain.z_range
    ax.computed_zorder = False  # seen from above, each slice simply covers those below it
    for share in np.linspace(0.01, 0.99, 17).tolist():
        z = low + share * (high - low)
        corners = np.insert(domain.through(z).outline() / kN, 2, z, axis=1)
        ax.add_collection3d(Poly3DCollection([corners], facecolor=FILL, edgecolor=BLUE, lw=0.7))
    for end, color in ((domain.minimum, BLUE), (domain.maximum, GREEN)):
        if end and end.line and end.thrust:
            ax.plot(end.thrust / kN, end.line.vertical / kN, end.line.z, "D", color=color)
    ax.set(xlabel="H (kN)", ylabel="V (kN)", zlabel="z (m)")
    ax.locator_params(nbins=4)
    ax.yaxis.labelpad = 10
    ax.set_box_aspect((1.2, 1, 1.1), zoom=0.92)
    ax.view_init(elev=24, azim=-66)
