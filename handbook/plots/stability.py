"""A retaining wall with its loads and the pressure under its base."""

import math

import numpy as np
from matplotlib.axes import Axes

from handbook.display import quantity
from handbook.plots.marks import arrow, dimension, drawing_axes, label, stamp
from handbook.plots.measures import measure, unit_for
from handbook.plots.style import BLUE, CONCRETE, EARTH, GREY, INK, ORANGE, RED, SKY
from handbook.reference import WATER
from handbook.structures.walls import Stability, Wall
from handbook.units import tf

__all__ = ["draw_stability"]


def draw_stability(
    ax: Axes, state: Stability, size: float | None = None, friction: float | None = None
) -> None:
    """A wall with its thrust and ground pressure, in a frame fit for a wall `size` high.

    If it overturns, or slides on the `friction` under its base, a dashed outline shows it going.
    """
    wall, ground = state.wall, state.ground
    size = size or max(wall.height, wall.base)
    back = wall.base - wall.heel
    shade_fill(ax, state, 1.35 * size)
    x, y = outline_of(wall)
    shade_concrete(ax, x, y)
    if ground.overturns or (friction is not None and ground.friction_needed > friction):
        outline = np.array(x) + 1j * np.array(y)
        moved = outline * np.exp(0.2j) if ground.overturns else outline - 0.12 * size
        ax.fill(moved.real, moved.imag, fill=False, edgecolor=RED, linestyle="--", zorder=3)
        stamp(ax, "It overturns" if ground.overturns else "It slides")
    if level := state.fill.water_level:
        ax.fill_between([back, 1.35 * size], 0, level, color=SKY, alpha=0.3, linewidth=0)
        water = f"water {measure(WATER * level**2 / 2, 'line load')}"
        label(ax, (1.35 * size, 0), water, (-1, -1), BLUE)
    place, slope = state.loads["thrust"].x, state.fill.slope
    summit = wall.height + (place - back) * math.tan(slope)
    ax.plot([place, place], [0, summit], "--", color=GREY, linewidth=1)
    point = np.array([place, state.thrust_height])
    tail = point + 0.2 * size * np.array([math.cos(slope), math.sin(slope)])
    arrow(ax, tail, point, measure(state.thrust, "line load"))
    dimension(ax, (0, 0), (0, wall.height), f"{wall.height:g} m", offset=0.08 * size)
    if not ground.overturns:
        start = 0 if ground.resultant <= wall.base / 2 else wall.base - ground.contact
        # Pressure is drawn as a tenth of the depth of fill that would cause it.
        left, right = (-p / (10 * state.fill.unit_weight) for p in ground.pressures)
        ax.fill_between([start, start + ground.contact], 0, [left, right], color=BLUE, alpha=0.25)
        arrow(ax, (ground.resultant, -0.25 * size), (ground.resultant, 0), color=BLUE)
        words = (
            f"{measure(ground.weight, 'line load')}; at most {earth_load(max(ground.pressures))}"
        )
        label(ax, (ground.resultant, -0.25 * size), words, (1, -1), BLUE)
    drawing_axes(ax, (-0.35 * size, 1.35 * size), (-0.4 * size, 1.5 * size))


def shade_fill(ax: Axes, state: Stability, reach: float) -> None:
    wall = state.wall
    x = np.array([wall.base - wall.heel, reach])
    y = wall.height + (x - x[0]) * math.tan(state.fill.slope)
    ax.fill_between(x, 0, y, color=EARTH)
    ax.plot(x, y, color=INK, linewidth=1)
    if state.fill.surcharge:
        ax.fill_between(x, y, y + state.fill.surcharge / (4 * tf), color=ORANGE, linewidth=0)


def shade_concrete(ax: Axes, x: list[float], y: list[float]) -> None:
    ax.fill(x, y, facecolor=CONCRETE, edgecolor=INK, linewidth=1, zorder=1.9)


def outline_of(wall: Wall) -> tuple[list[float], list[float]]:
    back, slab = wall.base - wall.heel, wall.base_thickness
    x = [0, wall.base, wall.base, back, back, wall.toe, wall.toe, 0]
    return x, [0, 0, slab, slab, wall.height, wall.height, slab, slab]


def earth_load(pressure: float) -> str:
    """In kPa or, as the ground's pressures were given in 1914, in tf/m²."""
    return quantity(pressure, unit_for("pressure").replace("kgf", "tf"), digits=3)
