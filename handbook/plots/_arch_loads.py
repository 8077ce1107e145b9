"""The mark that each kind of load makes on the drawing of an arch."""

import math
from functools import singledispatch

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection

from handbook import masonry
from handbook.display import quantity
from handbook.masonry import Load
from handbook.masonry.assembly import Structure
from handbook.masonry.dispersion import DispersedLoad, surface
from handbook.masonry.loads import resolve
from handbook.plots.marks import arrow, label
from handbook.plots.measures import measure
from handbook.plots.style import EARTH, GREY, ORANGE


@singledispatch
def draw_load(load: Load, ax: Axes, arch: Structure, road: float) -> None:
    """Draw one load, standing on the level `road`. Self-weight has no mark."""


@draw_load.register
def _(load: masonry.Fill, ax: Axes, arch: Structure, road: float) -> None:
    back = surface(arch)
    level = load.road_level(arch)
    ax.fill(
        *np.vstack([back, (back[-1, 0], level), (back[0, 0], level)]).T, color=EARTH, zorder=0.5
    )
    ax.plot(back[[0, -1], 0], [level, level], color=GREY, linewidth=1)


@draw_load.register
def _(load: masonry.PointLoad, ax: Axes, arch: Structure, road: float) -> None:
    if load.force:
        _axle(ax, load.x, load.force, road, arch.ring.size)
        ax.plot([load.x, load.x], [road, load.point(arch)[1]], ":", color=ORANGE, linewidth=1.2)


@draw_load.register
def _(load: masonry.HorizontalLoad, ax: Axes, arch: Structure, road: float) -> None:
    if load.force:
        tip = load.point(arch)
        tail = tip - (np.sign(load.force) * 0.09 * arch.ring.size, 0)
        arrow(ax, tail, tip, measure(abs(load.force), "force"))


@draw_load.register
def _(load: masonry.StripLoad, ax: Axes, arch: Structure, road: float) -> None:
    if load.intensity:
        top = road + 0.03 * arch.ring.size
        corners = [load.start, load.end, load.end, load.start], [road, road, top, top]
        ax.fill(*corners, facecolor="none", edgecolor=ORANGE, hatch="|||")
        middle = (load.start + load.end) / 2
        label(ax, (middle, top), measure(load.intensity, "line load"))


@draw_load.register
def _(load: masonry.HorizontalAcceleration, ax: Axes, arch: Structure, road: float) -> None:
    if load.ratio:
        middle = np.array([arch.ring.exposed[[0, -1]].mean(), road + 0.05 * arch.ring.size])
        reach = np.sign(load.ratio) * 0.06 * arch.ring.size, 0
        arrow(ax, middle - reach, middle + reach, quantity(abs(load.ratio), "g", digits=3))


@draw_load.register
def _(load: masonry.NormalLoad, ax: Axes, arch: Structure, road: float) -> None:
    forces, size = resolve(arch, [load]), arch.ring.size
    if not load.intensity:
        return
    lengths = np.hypot(*forces.vectors.T) / abs(load.intensity)
    arrows = max(1, round(lengths.sum() / (0.07 * size)))
    shown = np.searchsorted(np.cumsum(lengths), (np.arange(arrows) + 0.5) / arrows * lengths.sum())
    vectors = forces.vectors[shown] * (0.06 * size / abs(load.intensity) / lengths[shown, None])
    ax.quiver(
        *forces.points[shown].T,
        *vectors.T,
        color=ORANGE,
        angles="xy",
        scale_units="xy",
        scale=1,
        pivot="tip" if load.intensity > 0 else "tail",
        units="inches",
        width=0.018,
        zorder=3,
    )


@draw_load.register
def _(load: DispersedLoad, ax: Axes, arch: Structure, road: float) -> None:
    if not load.force:
        return
    spread, size, back = load.dispersion, arch.ring.size, surface(arch)
    level = spread.fill.road_level(arch)
    x = np.union1d(np.linspace(back[0, 0] - size / 4, back[-1, 0] + size / 4, 600), [load.x])
    floor = np.interp(x, *back.T)
    beyond = np.maximum(np.abs(x - load.x) - spread.contact / 2, 0)
    roof = level - beyond / max(math.tan(spread.angle), 1e-6)
    fan = np.column_stack([np.append(x, x[::-1]), np.append(np.maximum(roof, floor), floor[::-1])])
    ax.add_collection(
        PolyCollection([fan], facecolors=ORANGE, linewidths=0, alpha=0.35, zorder=0.6),
        autolim=False,
    )
    _axle(ax, load.x, load.force, level, size)


def _axle(ax: Axes, x: float, force: float, road: float, size: float) -> None:
    ends = [(x, road + 0.09 * size), (x, road)]
    tail, tip = ends if force > 0 else ends[::-1]
    arrow(ax, tail, tip)
    label(ax, ends[0], measure(abs(force), "force"))
