"""Drawings for concrete chapter 6.3b."""

from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes

from handbook._inputs import Array
from handbook.plots import (
    BLUE,
    CONCRETE,
    EARTH,
    GREEN,
    INK,
    RED,
    SKY,
    STONE,
    arrow,
    drawing_axes,
    ground,
    label,
)
from handbook.structures.abutments import Stability
from handbook.structures.arch_bridges import ArchBridge, ArchDesign
from handbook.units import cm, kgf, mm, tf


def draw_moments(ax: Axes, design: ArchDesign) -> None:
    """Over half the span: dead load, then traffic, then temperature, in tf·m."""
    x = [station.x for station in design.stations]
    dead = np.array([station.dead_moment for station in design.stations]) / tf
    low, high = np.array([station.live_moments for station in design.stations]).T / tf + dead
    season = np.abs([station.warming_moment for station in design.stations]) / tf
    ax.fill_between(x, low - season, high + season, color=RED, alpha=0.25, label="and temperature")
    ax.fill_between(x, low, high, color=SKY, label="with traffic")
    ax.plot(x, dead, ".-", color=INK, label="dead load")
    ax.set(xlabel="From the springing (m)", ylabel="Moment (tf·m)", xlim=(0, x[-1]))
    handles, names = ax.get_legend_handles_labels()
    ax.legend(handles[::-1], names[::-1], ncols=3, loc="lower right")


def draw_reinforcement(ax: Axes, design: ArchDesign) -> None:
    """Half the arch to scale. Between stations runs the larger of their two bars."""
    bridge, stations = design.bridge, design.stations

    def across(x: Array, side: int, inset: float = 0.0) -> Array:
        slope, reach = bridge.arch.slope(x), side * (bridge.thickness(x) / 2 - inset)
        return np.array([x - reach * np.sin(slope), bridge.arch.height(x) + reach * np.cos(slope)])

    half = np.linspace(0, bridge.span / 2, 61)
    outline = np.hstack([across(half, 1), across(half[::-1], -1)])
    ax.fill(*outline, facecolor=CONCRETE, edgecolor=INK, linewidth=0.7)
    for first, second in pairwise(stations):
        bars = max(first.bars, second.bars, key=lambda group: group.diameter)
        x = np.linspace(first.x, second.x, 7)
        color = BLUE if first.checks and second.checks else RED
        for side in (-1, 1):
            ax.plot(*across(x, side, bars.offset), color=color, linewidth=bars.diameter / (12 * mm))
        label(ax, across(x[3], 1, -bridge.span / 300), f"Ø{bars.diameter / mm:.0f}", (-0.5, 1))
    ground(ax, across(half[0], 1, -0.3), across(half[0], -1, -0.3), bridge.span / 120)
    label(ax, (half[-1], bridge.rise), f"{bridge.crown / cm:.0f} cm", (1, 0))
    label(ax, across(half[0], -1, -0.3), f"{bridge.springing / cm:.0f} cm", (1, 0))
    margin = bridge.span / 25
    drawing_axes(ax, (-margin, half[-1] + 1.2 * margin), (-margin, bridge.rise + margin))


def draw_vault(ax: Axes, bridge: ArchBridge, *, buckles: bool) -> None:
    """The whole vault to scale with its hinges, and if it `buckles`, a sketch of how."""
    x = np.linspace(0, bridge.span, 61)
    y, reach = bridge.arch.height(x), bridge.thickness(x) / 2 / np.cos(bridge.arch.slope(x))
    ax.fill_between(x, y - reach, y + reach, facecolor=CONCRETE, edgecolor=INK, linewidth=0.7)
    hinges = [0, bridge.span, bridge.span / 2][: bridge.hinges]
    ax.plot(hinges, bridge.arch.height(hinges), "o", color=INK, markerfacecolor="white")
    if buckles:
        share = x / bridge.span
        snap = np.sin(2 * np.pi * share)
        if bridge.hinges == 3:
            snap = 0.8 * np.abs(snap) - 2 * np.minimum(share, 1 - share)
        ax.plot(x, y + snap, "--", color=RED)
    drawing_axes(ax, (-1, bridge.span + 1), (-1.5, 12), None)


def draw_hinges(granite: Axes, bars: Axes) -> None:
    """A hinge of two granite blocks, and a semi-hinge of crossed bars. Not to scale."""
    y = np.linspace(-1, 1, 21)
    for ax in (granite, bars):
        for side in (-1, 1):
            inner = 2 if ax is granite else 0.2
            ax.fill_betweenx([-1.2, 1.2], side * inner, side * 3, fc=CONCRETE, ec=INK)
        arrow(ax, (-4, 0), (-3, 0), "Q")
        arrow(ax, (4, 0), (3, 0), "Q")
        drawing_axes(ax, (-4.6, 4.6), (-2, 1.5), None)
    granite.fill_betweenx(y, -2, -0.3 * y**2, fc=STONE, ec=INK)
    granite.fill_betweenx(y, -0.12 * y**2, 2, fc=STONE, ec=INK)
    for slope in (-0.3, 0, 0.3):
        bars.plot([-2.7, 2.7], [-2.7 * slope, 2.7 * slope], color=RED)
    label(granite, (0, -1.2), "granite: a curved face rolls in a hollow one", (0, -1))
    label(bars, (0, -1.2), "semi-hinge: a fan of bars crosses the gap", (0, -1))


def draw_abutment(
    ax: Axes, found: Stability, *, front: float, back: float, springing: float
) -> None:
    """A block `front` and `back` high (m), with the ground's pressure hung beneath it."""
    base, scale = found.base, 0.35 / (kgf / cm**2)
    ax.fill([base, base + 1, base + 1, base], [0, 0, back, back], color=EARTH)
    ax.fill([0, base, base, 0], [0, 0, back, front], facecolor=CONCRETE, edgecolor=INK)
    ax.plot([base / 3, 2 * base / 3], [0, 0], color=GREEN, linewidth=4, solid_capstyle="butt")
    label(ax, (0, 0), "N", (-1, 1))
    label(ax, (base, 0), "S", (1, 1))
    arrow(ax, (-1.2, springing + 0.48), (0, springing), "arch")
    if found.back_force:
        arrow(ax, (base + 0.8, back / 2), (base, back / 2), f"{found.back_force / tf:.0f} tf", BLUE)
    color = RED if found.overturns else INK
    arrow(ax, (found.resultant, 0.7), (found.resultant, 0), f"{found.weight / tf:.0f} tf", color)
    if not found.overturns:
        start = 0 if found.resultant < base / 2 else base - found.contact
        edges, depths = [start, start + found.contact], -scale * np.array(found.pressures)
        ax.fill_between(edges, depths, color=SKY, alpha=0.6)
        for edge, pressure in zip(edges, found.pressures, strict=True):
            side = (-1 if edge == start else 1, -0.5)
            label(ax, (edge, max(-scale * pressure, -1.2)), f"{pressure / (kgf / cm**2):.2f}", side)
