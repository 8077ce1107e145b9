"""Drawings for the older methods of checking an arch. Forces are drawn in kN."""

from collections.abc import Iterable
from itertools import cycle

import numpy as np
from matplotlib.axes import Axes

from handbook import masonry
from handbook._inputs import Array
from handbook._moved import moved_to
from handbook.display import quantity
from handbook.masonry import Arch, Load
from handbook.masonry.historical import ResidualArea
from handbook.plots import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, SKY, arrow, dimension, label
from handbook.plots.arches import draw_arch
from handbook.units import kN

__getattr__ = moved_to("plots.masonry.lines")


def draw_free_body(ax: Axes, arch: Arch, loads: Iterable[Load], *, joint: int) -> None:
    """Coulomb's piece of a symmetric arch under vertical loads, from the crown to `joint`."""
    draw_arch(ax, arch, loads, unit=None)
    for outline in arch.block_outlines()[arch.voussoirs // 2 : joint]:
        ax.fill(*outline.T, facecolor=SKY, edgecolor=GREY, linewidth=0.6, zorder=2)
    (bottom, top), inner, outer = arch.crown, arch.intrados[joint], arch.extrados[joint]
    reach = 0.14 * arch.span
    cut = masonry.thrust_line(arch, loads, thrust=0)
    x = arch.centres[joint, 0] - cut.joints.moment[joint] / cut.resultants[joint, 1]
    arrow(ax, top - (reach, 0), top, "H", BLUE)
    arrow(ax, (x, top[1] + 0.8 * reach), (x, top[1]), "P")
    ax.plot([x, x], [top[1], inner[1]], ":", color=ORANGE, linewidth=1.2)
    dimension(ax, (x, inner[1]), inner, "a")
    dimension(ax, (top[0], inner[1]), top, "")
    label(ax, (top[0], (inner[1] + bottom[1]) / 2), "d", (-1, 0))
    ax.plot([top[0], x], [inner[1]] * 2, color=GREY, linewidth=0.5)
    dimension(ax, arch.intrados[0], arch.intrados[-1], f"span {quantity(arch.span, 'length')}")
    ax.plot(*np.array([top, bottom, inner, outer]).T, "o", color=INK, markersize=4, zorder=8)
    label(ax, top, "top", (0.5, 1))
    label(ax, bottom, "bottom", (-1, -1))
    label(ax, inner, "inner edge", (-1, -1))
    label(ax, outer, "outer edge", (1, 1))


def draw_bounds(ax: Axes, angles: Array, lower: Array, upper: Array) -> None:
    """Coulomb's two thrusts (N) against the angle of the joint, and the band between them."""
    degrees = np.degrees(angles)
    ax.plot(degrees, lower / kN, "o-", color=BLUE, ms=3, label="H₁: less, and it falls inward")
    ax.plot(degrees, upper / kN, "o-", color=GREEN, ms=3, label="H₂: more, and it tips outward")
    ax.axhspan(lower.max() / kN, upper.min() / kN, color=SKY, alpha=0.3, linewidth=0)
    ax.set(xlabel="Joint, from the crown (°)", ylabel="Thrust H (kN)")
    ax.set_ylim(0, 2.5 * lower.max() / kN)
    ax.legend(loc="lower right")


def draw_needs(ax: Axes, angles: Array, needs: dict[str, Array]) -> None:
    """The least thrust (N) that each joint needs, against each named way of failing."""
    for (name, thrusts), style in zip(needs.items(), cycle(("o-", "--", "-.", ":"))):
        ax.plot(np.degrees(angles), thrusts / kN, style, ms=3, label=name)
    top = 1.3 * max(thrusts.max() for thrusts in needs.values()) / kN
    ax.set(xlabel="Joint, from the crown (°)", ylabel="Least thrust (kN)", ylim=(0, top))
    ax.legend(ncols=2, loc="upper center")


def draw_laws(ax: Axes, offsets: Array, laws: dict[str, Array]) -> None:
    """Up to three limits on N / (σ0 S) against |e| / h."""
    styles = ((BLUE, "-"), (ORANGE, "-"), (PURPLE, "--"))
    for (name, limit), (color, style) in zip(laws.items(), styles, strict=False):
        ax.plot(offsets, limit, style, color=color, label=name)
    ax.axvspan(0, 1 / 3, color=GREY, alpha=0.12, linewidth=0)
    label(ax, (1 / 6, 0), "middle third")
    ax.set(xlim=(0, 1), ylim=(0, 1.02), xlabel="Eccentricity |e| / h", ylabel="Greatest N / σ₀S")
    ax.legend()


def draw_area(
    ax: Axes,
    area: ResidualArea,
    color: str,
    *,
    thrusts: tuple[float, float],
    reach: float,
    filled: bool = True,
) -> None:
    """An area between the limits `thrusts` (N), with z upward to ± `reach` (m)."""
    z, thrust = area.outline(ceiling=1.1 * thrusts[1]).T
    if len(z):
        ax.fill(thrust / kN, z, facecolor=color if filled else "none", edgecolor=color, lw=1.2)
    ax.set(xlim=np.divide(thrusts, kN), ylim=(-reach, reach))
    ax.set(xlabel="Thrust H (kN)", ylabel="Height at the crown, z (m)")
