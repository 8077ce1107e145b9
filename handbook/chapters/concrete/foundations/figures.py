"""Footings and rafts, and the pressure under them."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle
from numpy.typing import ArrayLike

from handbook.concrete.design import Design
from handbook.plots import (
    BLUE,
    CONCRETE,
    INK,
    RED,
    SKY,
    arrow,
    dimension,
    drawing_axes,
    label,
    stamp,
)
from handbook.statics import Response
from handbook.statics.base_pressure import BasePressure
from handbook.structures.footings import CombinedFooting, Footing
from handbook.structures.rafts import RaftStrip
from handbook.units import cm, kgf, tf

_METRES_PER_PASCAL = 0.25 / (kgf / cm**2)


def draw_pad(ax: Axes, footing: Footing, column_side: float, reach: float = 3.2) -> None:
    """A cut through a pad or strip, with its bars and the ground's pressure."""
    half, top = footing.length / 2, footing.thickness
    _block(ax, -half, 0, footing.length, top)
    _block(ax, -column_side / 2, top, column_side, 0.5)
    arrow(ax, (0, top + 1), (0, top + 0.5))
    label(
        ax,
        (0, top + 0.85),
        f"{footing.net_pressure * footing.length * footing.width / tf:.0f} tf",
        (1, 0),
    )
    if not footing.checks["Shear"] or any(c.name == "Punching" and not c for c in footing.checks):
        for side in (-1, 1):
            edge = side * column_side / 2
            ax.plot([edge, side * min(abs(edge) + top, half)], [top, 0], color=RED, linewidth=2.5)
    if bars := footing.design.bottom:
        ax.plot([-half + 0.04, half - 0.04], [bars.offset] * 2, color=RED, linewidth=1.5)
    low = -footing.pressure * _METRES_PER_PASCAL
    ax.fill_between([-half, half], low, 0, color=SKY, alpha=0.5, linewidth=0)
    dimension(ax, (-half, low), (half, low), f"l = {footing.length:.2f} m", offset=-0.15)
    label(ax, (half, low / 2), f"{footing.pressure / (kgf / cm**2):.2f} kgf/cm²", (1, 0))
    label(ax, (half, top / 2), f"{top / cm:.0f} cm thick", (1, 0))
    label(ax, (-column_side / 2, top + 0.3), f"a = {column_side / cm:.0f} cm", (-1, 0))
    drawing_axes(ax, (-reach, reach + 1), (-1.6, 2.3), None)


def draw_base_pressure(ax: Axes, base: BasePressure) -> None:
    """A base with its resultant, its kern, and the pressure hanging below it."""
    half = base.length / 2
    _block(ax, -half, 0, base.length, 0.4)
    x = np.linspace(-half, half, 301)
    ax.fill_between(x, -base.at(x) * _METRES_PER_PASCAL, 0, color=SKY, alpha=0.5, linewidth=0)
    ax.plot([-base.kern, base.kern], [0.4, 0.4], color=BLUE, linewidth=4, solid_capstyle="butt")
    label(ax, (0, 0.38), "kern", (0, -1), BLUE)
    arrow(ax, (base.eccentricity, 1.1), (base.eccentricity, 0.42), "N")
    greatest = f"{base.greatest / (kgf / cm**2):.2f} kgf/cm²"
    side = -1 if base.eccentricity < 0 else 1
    label(ax, (side * half, -0.2), greatest, (side, 0))
    drawing_axes(ax, (-3, 3), (-2.2, 1.4), None)


def draw_overturned(ax: Axes, length: float, eccentricity: float, axial: float) -> None:
    """The base of `draw_base_pressure`, turning on its toe."""
    ax.add_artist(Rectangle((length / 2, 0), -length, 0.4, angle=-10, fc=CONCRETE, ec=INK))
    ax.plot([-3, 3], [0, 0], color=INK, linewidth=0.8)
    arrow(ax, (eccentricity, 1.1), (eccentricity, 0.42), f"N = {axial / tf:.0f} tf")
    stamp(ax, "It overturns")
    drawing_axes(ax, (-3, 3), (-2.2, 1.4), None)


def draw_combined(elevation: Axes, diagram: Axes, footing: CombinedFooting) -> None:
    """The footing with its bars, over its moments drawn on the stretched side."""
    top = footing.thickness
    _upturned_beam(elevation, diagram, footing.response, footing.design, footing.columns, "tf")
    elevation.plot([0, 0], [-0.5, top + 1], "-.", color=INK, linewidth=0.8)
    label(elevation, (0, top / 2), "boundary", (-1, 0))
    limits = (-0.15 * footing.length, 1.05 * footing.length)
    drawing_axes(elevation, limits, (-0.5, top + 1), None)
    diagram.set(xlim=limits, xlabel="From the boundary (m)", ylabel="Moment (tf·m)")


def draw_raft(elevation: Axes, diagram: Axes, raft: RaftStrip) -> None:
    """A metre of raft under its walls, over its moments drawn on the stretched side."""
    walls, top = np.append(0, np.cumsum(raft.response.beam.spans)), raft.design.section.height
    _upturned_beam(elevation, diagram, raft.response, raft.design, walls, "tf/m")
    label(elevation, (walls[-1] / 2, -0.3), "the ground pushes up", (0, -1), BLUE)
    label(elevation, (walls[-1], top / 2), f"{top / cm:.0f} cm", (1, 0))
    dimension(elevation, (0, top), (walls[1], top), f"{walls[1]:g} m", offset=0.2)
    limits = (-0.07 * walls[-1], 1.09 * walls[-1])
    drawing_axes(elevation, limits, (-0.7, top + 1), None)
    diagram.set(xlim=limits, xlabel="From the first wall (m)", ylabel="Moment (tf·m/m)")


def draw_cone(ax: Axes, radius: float, height: float) -> None:
    """Considère's footing in section: struts from the column, held in by hoops at the base."""
    outline = [(radius, 0), (radius, 0.15), (0.25, height), (0.25, height + 0.4)]
    mirrored = [(-x, y) for x, y in outline[::-1]]
    ax.fill(*np.transpose(outline + mirrored), facecolor=CONCRETE, edgecolor=INK)
    hoops = np.outer([-1, 1], np.linspace(0.3, 0.95, 5)).ravel() * radius
    for x in hoops:
        ax.plot([0, x], [height, 0.06], color=BLUE, linewidth=1)
        arrow(ax, (x, -0.25), (x, 0), color=SKY)
    ax.plot(hoops, np.full_like(hoops, 0.06), "o", color=RED, markersize=5)
    arrow(ax, (0, height + 0.7), (0, height + 0.4), "P")
    label(ax, (radius, 0.06), "hoops", (1, 0), RED)
    label(ax, (0.65 * radius, 0.6 * height), "struts", (1, 1), BLUE)
    dimension(ax, (0, -0.25), (radius, -0.25), f"R = {radius:g} m", -0.1)
    dimension(ax, (-radius, 0.06), (-radius, height), "h", 0.15)
    drawing_axes(ax, (-radius - 0.5, radius + 0.6), (-0.6, height + 0.95), None)


def _upturned_beam(
    elevation: Axes, diagram: Axes, response: Response, design: Design, places: ArrayLike, unit: str
) -> None:
    """A beam that the ground pushes up, and that is held down at `places`."""
    length, top = float(np.sum(response.beam.spans)), design.section.height
    _block(elevation, 0, 0, length, top)
    elevation.fill_between([0, length], -0.3, 0, color=SKY, alpha=0.5, linewidth=0)
    for place, force in zip(np.asarray(places), response.reactions, strict=True):
        arrow(elevation, (place, top + 0.6), (place, top), f"{-force / tf:.3g} {unit}")
    for bars, face, inward in ((design.bottom, 0, 1), (design.top, top, -1)):
        if bars:
            level = face + inward * bars.offset
            elevation.plot([0.05, length - 0.05], [level] * 2, color=RED, linewidth=1.5)
    x = np.union1d(np.linspace(0, length, 200), places)
    diagram.fill_between(x, response.moment(x) / tf, color=BLUE, alpha=0.4)
    diagram.invert_yaxis()


def _block(ax: Axes, x: float, y: float, width: float, height: float) -> None:
    ax.add_artist(Rectangle((x, y), width, height, facecolor=CONCRETE, edgecolor=INK))
