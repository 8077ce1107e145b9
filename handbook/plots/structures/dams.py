"""A dam, its water and the pressures under it."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection

from handbook.plots import (
    BLUE,
    CONCRETE,
    GREEN,
    INK,
    RED,
    SKY,
    arrow,
    dimension,
    drawing_axes,
    label,
    stamp,
)
from handbook.plots.measures import measure
from handbook.plots.pictures import draws
from handbook.structures.dams import Dam, DamResponse, DamVerdict
from handbook.units import cm, kgf

PALE_WATER = "#D6ECF8"
_DEPTH_PER_PASCAL = 0.12 / (kgf / cm**2)  # as a share of the dam's height


def draw_dam(ax: Axes, state: DamResponse, depth_per_pascal: float | None = None) -> None:
    """The dam over its middle third, with the uplift and the ground's pressure hung below."""
    dam, ground, height = state.dam, state.ground, state.dam.height
    _body(ax, state)
    scale, base = depth_per_pascal or _DEPTH_PER_PASCAL * height, dam.base
    x = np.linspace(0, base, 121)
    lift = np.full_like(x, state.heel_pressure)
    if state.crack < base:
        lift = np.interp(x, [state.crack, base], [state.heel_pressure, 0])
    if state.uplift:
        ax.fill_between(x, -lift * scale, 0, color=RED, alpha=0.5, linewidth=0)
        label(ax, (0, -0.08 * height), "uplift", (-1, 0), RED)
    ax.plot([base / 3, 2 * base / 3], [0, 0], color=GREEN, linewidth=5, solid_capstyle="butt")
    if ground is not None:
        start = base - ground.contact if state.crack else 0
        push = np.interp(x, [start, start + ground.contact], ground.pressures)
        ax.fill_between(x, -(lift + push) * scale, -lift * scale, color=SKY, linewidth=0)
        along = np.array([ground.friction_force, -ground.weight])
        tip = np.array([ground.resultant, 0])
        arrow(ax, tip - 0.35 * height * along / np.hypot(*along), tip, color=BLUE)
        greatest = f"{measure(max(ground.pressures), 'stress')}\nat most"
        label(ax, (base, -0.12 * height), greatest, (1, 0))
        if state.crack:
            ax.fill([0, state.crack, 0], [0, 0, 0.05 * height], color=RED, zorder=3)
            stamp(ax, "The heel opens", (0.98, 0.97))
    else:
        toppled = base + np.array([-base, dam.crest - base + 1j * height, 0]) * np.exp(-0.2j)
        ax.fill(toppled.real, toppled.imag, fill=False, edgecolor=RED, linestyle="--")
        stamp(ax, "Overthrown", (0.98, 0.97))
    if state.level:
        label(ax, (-0.5 * height, 0), f"Q = {measure(state.thrust, 'force')}", (1, 1), BLUE)
    drawing_axes(ax, (-0.5 * height, 2.6 * height), (-0.55 * height, 1.25 * height), None)


def sketch_dam(ax: Axes, state: DamResponse) -> None:
    """The names of a dam's parts, sizes and loads."""
    dam, height = state.dam, state.dam.height
    _body(ax, state)
    y, step = state.thrust_height, 0.25 * height
    x = y * np.tan(dam.slope)
    arrow(ax, (x - step, y), (x, y), "Q")
    if state.water_weight:
        arrow(ax, (x, y + step), (x, y), "V")
    middle = (dam.crest + dam.base) / 3
    arrow(ax, (middle, height / 3), (middle, height / 3 - step), "W")
    label(ax, (0, 0), "heel", (-1, -1))
    label(ax, (dam.base, 0), "toe", (1, -1))
    dimension(ax, (0, 0), (dam.base, 0), f"B = {dam.base:.2f} m", -0.12 * height)
    dimension(ax, (dam.base, 0), (dam.base, height), f"H = {height:g} m", -0.1 * height)
    dimension(ax, (-0.42 * height, 0), (-0.42 * height, state.level), "h")
    drawing_axes(ax, (-0.6 * height, dam.base + 0.55 * height), (-0.3 * height, 1.1 * height), None)


def _body(ax: Axes, state: DamResponse) -> None:
    dam, level, left = state.dam, state.level, -0.5 * state.dam.height
    wet = min(level, dam.height)
    edge = wet * np.tan(dam.slope)
    water = [(left, 0), (0, 0), (edge, wet), (edge, level), (left, level)]
    outline = [(0, 0), (dam.crest, dam.height), (dam.base, 0)]
    fill = CONCRETE if dam.solid_share == 1 else "#F6F6F6"
    shapes = PolyCollection(
        [water, outline], facecolors=[PALE_WATER, fill], edgecolors=["none", INK]
    )
    ax.add_collection(shapes, autolim=False)
    if dam.solid_share < 1:
        ax.plot([dam.base, 0, dam.crest], [0, 0, dam.height], color=INK, linewidth=3)
    ax.plot([left, dam.base - left], [0, 0], color=INK, linewidth=1)


@draws(Dam)
def _dam(ax: Axes, dam: Dam) -> None:
    sketch_dam(ax, dam.under_water(dam.height))


@draws(DamResponse)
def _response(ax: Axes, state: DamResponse) -> None:
    height = state.dam.height
    pressures = () if state.ground is None else state.ground.pressures
    greatest = max(pressures, default=0.0) + state.heel_pressure
    draw_dam(ax, state, depth_per_pascal=0.35 * height / (greatest or 1.0))
    limits = (-0.5 * height, max(1.15 * state.level, 1.25 * height))
    drawing_axes(ax, (-0.5 * height, state.dam.base + 0.7 * height), limits, None)


@draws(DamVerdict)
def _verdict(ax: Axes, verdict: DamVerdict) -> None:
    _response(ax, verdict.worst)
