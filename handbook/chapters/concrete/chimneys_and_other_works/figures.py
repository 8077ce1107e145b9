"""Drawings for concrete chapter 8.3."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.patches import Circle, Rectangle, Wedge

from handbook.plots import (
    BLUE,
    CONCRETE,
    GREEN,
    GREY,
    INK,
    RED,
    SKY,
    STONE,
    arrow,
    dimension,
    drawing_axes,
    label,
    stamp,
)
from handbook.structures.chimneys import Lift, RoundFooting, Shaft
from handbook.structures.flotation import Flotation
from handbook.structures.thin_rings import RingSize
from handbook.units import cm, kgf_cm2, mm


def draw_outline(ax: Axes, height: float, top_diameter: float, base_diameter: float) -> None:
    """The shaft as a free body, under its weight and the wind."""
    top, base = top_diameter / 2, base_diameter / 2
    ax.fill([-base, base, top, -top], [0, 0, height, height], facecolor=CONCRETE, edgecolor=INK)
    ax.plot([-0.25 * height, 0.25 * height], [0, 0], color=INK, linewidth=1.2)
    for share in np.linspace(0.08, 0.98, 9):
        face = -base + (base - top) * share - 0.3
        arrow(ax, (face - 0.1 * height, share * height), (face, share * height))
    label(ax, (-base - 0.1 * height, 0.6 * height), "wind", (-1, 0))
    arrow(ax, (0, 0.45 * height), (0, 0.3 * height), "P", BLUE)
    dimension(ax, (base, 0), (base, height), f"h = {height:g} m", offset=-0.08 * height)
    label(ax, (0, height), f"{top_diameter:.2f} m")
    label(ax, (0, 0), f"{base_diameter:.2f} m", (0, -1))
    drawing_axes(ax, (-0.35 * height, 0.4 * height), (-0.07 * height, 1.07 * height), None)


def draw_ring(ax: Axes, ring: RingSize, *, symbols: bool = False) -> None:
    """The ring in plan with the wind from the left, and its compressed arc in blue."""
    r, wall, angle = ring.radius, ring.thickness, np.degrees(ring.half_angle)
    ax.add_artist(Wedge((0, 0), r + wall / 2, 0, 360, width=wall, color=CONCRETE))
    ax.add_artist(Wedge((0, 0), r + wall / 2, -angle, angle, width=wall, color=BLUE))
    if ring.steel_area:
        ax.add_artist(Circle((0, 0), r, fill=False, color=RED, linestyle=":", linewidth=1.8))
    x, y = r * np.cos(ring.half_angle), r * np.sin(ring.half_angle)
    if angle < 180:
        ax.plot([x, x], [-1.2 * r, 1.2 * r], "-.", color=INK, linewidth=0.8)
        label(ax, (x, 1.2 * r), "neutral axis")
    arrow(ax, (-1.55 * r, 0), (-1.15 * r, 0))
    if symbols:
        ax.plot([x, 0, r], [y, 0, 0], color=GREY, linewidth=0.8)
        turn = np.linspace(0, ring.half_angle, 20)
        ax.plot(0.15 * r * np.cos(turn), 0.15 * r * np.sin(turn), color=GREY, linewidth=0.8)
        label(ax, (0.12 * r, 0.1 * r), "φ", (1, 1))
        dimension(ax, (0, 0), (-0.6 * r, -0.8 * r), "r")
        label(ax, (0.85 * r, -0.7 * r), "compressed", (1, -1), BLUE)
        label(ax, (-0.7 * r, 0.85 * r), "bars in tension", (-1, 1), RED)
    drawing_axes(ax, (-1.7 * r, 1.6 * r), (-1.3 * r, 1.45 * r), None)


def draw_shaft(ax: Axes, shaft: Shaft, footing: RoundFooting, *, notes: bool = False) -> None:
    """A vertical cut to scale, with the wall and bars of each lift if `notes`. Sets no limits."""
    level, head, walls = shaft.height, shaft.top_diameter / 2, []
    for lift in shaft.lifts:
        foot, t = lift.diameter / 2, lift.thickness
        wall = [(head, level), (foot, lift.level), (foot - t, lift.level), (head - t, level)]
        walls += [np.array(wall), np.array(wall) * [-1, 1]]
        if notes:
            ax.plot([-foot, foot + 1], [lift.level] * 2, color=GREY, linewidth=0.5)
            text = f"{t / cm:.0f} cm, {lift.bar_count} bars of {lift.bar_diameter / mm:g} mm"
            label(ax, (foot, (level + lift.level) / 2), text, (1, 0))
        level, head = lift.level, foot
    colours = [RED if lift.steel_needed else INK for lift in shaft.lifts for _ in range(2)]
    ax.add_collection(PolyCollection(walls, color=colours, linewidth=0.8), autolim=False)
    _slab(ax, footing)


def draw_cut(ax: Axes, lift: Lift) -> None:
    """The foot of a lift in plan, with every bar."""
    outer = lift.diameter / 2
    ax.add_artist(Circle((0, 0), outer, facecolor=CONCRETE, edgecolor=INK, linewidth=0.6))
    ax.add_artist(Circle((0, 0), outer - lift.thickness, fc="white", ec=INK, linewidth=0.6))
    turn, r = np.linspace(0, 2 * np.pi, lift.bar_count, endpoint=False), outer - lift.thickness / 2
    ax.plot(r * np.cos(turn), r * np.sin(turn), ".", color=RED, markersize=3)
    dimension(ax, (-outer, 0), (outer, 0), f"{lift.diameter:.2f} m")
    drawing_axes(ax, (-1.1 * outer, 1.1 * outer), (-1.1 * outer, 1.1 * outer), None)


def draw_footing(ax: Axes, shaft: Shaft, footing: RoundFooting) -> None:
    """The footing with its two layers of bars, and the ground's pressure in the storm."""
    half, depth, base = footing.diameter / 2, footing.thickness, shaft.base
    _slab(ax, footing)
    for left in (-base.diameter / 2, base.diameter / 2 - base.thickness):
        ax.add_artist(Rectangle((left, 0), base.thickness, 1.5, fc=CONCRETE, ec=INK))
    for level in (-0.12, 0.12 - depth):
        ax.plot([0.15 - half, half - 0.15], [level] * 2, color=RED, linewidth=1)
    ground = footing.pressure
    below = -depth - 1.5 * np.array([ground.least / ground.greatest, 1])
    ax.fill_between([-half, half], below, -depth, color=SKY, alpha=0.5, linewidth=0)
    label(ax, (half - 1.5, below[1]), f"{ground.greatest / kgf_cm2:.2f} kgf/cm²", (0, -1))
    dimension(ax, (-half, 0), (half, 0), f"{footing.diameter:.2f} m", offset=2)
    label(ax, (-half, -depth / 2), f"{depth:.2f} m", (-1, 0))
    drawing_axes(ax, (-1.45 * half, 1.1 * half), (-depth - 2.4, 2.9), None)


def _slab(ax: Axes, footing: RoundFooting) -> None:
    corner = (-footing.diameter / 2, -footing.thickness)
    ax.add_artist(Rectangle(corner, footing.diameter, footing.thickness, fc=CONCRETE, ec=INK))


def draw_caisson(ax: Axes, caisson: Flotation, ballast_depth: float = 0.0) -> None:
    """Upright, with its centres of gravity G and buoyancy B and, if afloat, its metacentre M."""
    width, height = caisson.width, caisson.height
    bed = -1.15 * height
    keel = -caisson.draught if caisson.floats else bed
    ax.fill_between([-1.2 * width, 1.2 * width], bed, 0, color=SKY, alpha=0.35, linewidth=0)
    ax.add_artist(Rectangle((-width / 2, keel), width, height, fc=CONCRETE, ec=INK))
    ax.add_artist(Rectangle((-width / 2, keel), width, ballast_depth, fc=STONE, ec=INK))
    points = [("G", caisson.centre_of_gravity, RED, -1), ("B", caisson.draught / 2, BLUE, 1)]
    if caisson.floats:
        points.append(("M", caisson.metacentre, GREEN, 1))
    for name, level, colour, side in points:
        ax.plot(0, keel + level, "o", color=colour, markersize=4, zorder=6)
        label(ax, (0, keel + level), name, (side, 0), colour)
    if not caisson.floats:
        stamp(ax, "It sinks")
    elif caisson.metacentric_height <= 0:
        corners = np.array([-1, 1, 1, -1]) * width / 2 + 1j * (
            keel + np.array([0, 0, 1, 1]) * height
        )
        heeled = corners * np.exp(-0.3j)
        ax.fill(heeled.real, heeled.imag, fill=False, edgecolor=RED, linestyle="--", zorder=5)
        stamp(ax, "It heels over")
    drawing_axes(ax, (-1.2 * width, 1.2 * width), (bed, 0.8 * height))
