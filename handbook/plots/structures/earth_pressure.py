"""The governing wedge of soil, and the force of each that was tried."""

import math

import numpy as np
from matplotlib.axes import Axes

from handbook.plots import BLUE, EARTH, INK, ORANGE, RED, SKY, STONE, arrow, drawing_axes, label
from handbook.plots.measures import unit_for
from handbook.plots.pictures import draws
from handbook.plots.stability import earth_load, shade_concrete
from handbook.structures.earth_pressure import Thrust
from handbook.units import deg, size_of, tf


def draw_wedge(ax: Axes, thrust: Thrust, reach: float = 11.0, top: float = 9.0) -> None:
    """The ground, its loads and water, and the governing wedge, out to `reach` and up to `top`."""
    crest = thrust.surface[0]
    thick = 0.06 * crest[1]
    x = np.append(thrust.surface[thrust.surface[:, 0] < reach, 0], reach)
    y = np.interp(x, *thrust.surface.T)
    ax.fill([0, *x, reach], [0, *y, min(y[-1], 0)], color=EARTH)
    ax.fill(*thrust.wedge.T, facecolor=STONE, edgecolor=RED, linewidth=1.2)
    ax.plot(x, y, color=INK, linewidth=1.2)
    shade_concrete(ax, [0, crest[0], crest[0] - thick, -thick], [0, crest[1], crest[1], 0])
    if level := thrust.water_level:
        face = crest[0] * level / crest[1]
        ax.fill([0, face, reach, reach], [0, level, level, 0], color=SKY, alpha=0.3, linewidth=0)
    for load in thrust.surcharges:
        under = (x >= crest[0] + load.start - 1e-9) & (x <= crest[0] + load.end + 1e-9)
        ax.fill_between(x, y, y + load.pressure / (4 * tf), under.tolist(), color=ORANGE, lw=0)
        if load.pressure and under.any():
            above = x[under].mean(), y[under].max() + load.pressure / (4 * tf)
            label(ax, above, earth_load(load.pressure))
    point = crest * thrust.lever / crest[1]
    along = np.array([math.cos(thrust.inclination), math.sin(thrust.inclination)])
    arrow(ax, point + 0.32 * crest[1] * along, point, "Q", BLUE)
    drawing_axes(ax, (min(-0.5 * crest[1], crest[0] - thick), reach), (-thick, top))


def draw_trials(ax: Axes, thrust: Thrust, most: float) -> None:
    """The force of each trial wedge against its plane's angle, up to `most` (N/m)."""
    angles, forces = thrust.trials.T
    unit = unit_for("line load")
    scale = size_of(unit)
    ax.plot(angles / deg, np.minimum(forces, 2 * most) / scale, color=BLUE)
    ax.plot(thrust.plane_angle / deg, thrust.force / scale, "o", color=RED)
    ax.set(xlim=(0, 110), ylim=(0, most / scale))
    ax.set(xlabel="Angle of the plane (°)", ylabel=f"Q ({unit})")


@draws(Thrust, columns=(3, 2))
def _thrust(section: Axes, graph: Axes, thrust: Thrust) -> None:
    far, top = thrust.wedge.max(axis=0)
    draw_wedge(section, thrust, reach=max(1.3 * far, top), top=1.3 * top)
    draw_trials(graph, thrust, most=(3 if thrust.passive else 1.3) * thrust.force)
