"""Round tanks, their hoops, and ring beams."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from numpy.typing import ArrayLike

from handbook._inputs import Array
from handbook.plots import BLUE, CONCRETE, GREEN, GREY, INK, RED, SKY, marks
from handbook.plots.measures import measure, unit_for
from handbook.plots.pictures import draws
from handbook.structures.ring_beams import RingBeam
from handbook.structures.tanks import Hoops, TankVerdict, Wall
from handbook.units import cm, kgf, size_of, tf


def draw_hoops(ax: Axes, hoops: Hoops, title: str) -> None:
    """Each bar at its depth, on the triangle of pressure cut into the bands that they hold."""
    edges, depth = hoops.edges, float(hoops.edges[-1])
    bands = [[(0, a), (a / 2, a), (b / 2, b), (0, b)] for a, b in pairwise(edges)]
    ax.add_collection(PolyCollection(bands, facecolors=[SKY, "#D5ECF9"], linewidths=0))
    draw_solids(ax, [rectangle(-0.025 * depth, 0.05 * depth, 0, depth)])
    ax.plot(np.full(hoops.count, -0.025 * depth), hoops.depths, "o", color=RED, markersize=2.5)
    for k in (0, -1):
        text = measure(hoops.spacings[k], "size")
        marks.label(ax, (-0.05 * depth, hoops.depths[k]), text, (-1, 0))
    ax.set(xlim=(-0.3 * depth, 0.55 * depth), ylim=(1.03 * depth, -0.03 * depth), xticks=[])
    ax.set(ylabel="Depth (m)", title=f"{title}: {hoops.count} hoops")
    ax.grid(False)


def draw_tank(ax: Axes, wall: Wall, *, split: bool, hinged: bool) -> None:
    """Half a tank up to 24 m across: `split` by upright cracks, or `hinged` by a level one."""
    r, depth = wall.diameter / 2, wall.depth
    _half_tank(ax, wall, 5.3)
    if split:
        for x in r * np.array([0.3, 0.6, 0.85]):
            ax.plot(x + 0.1 * (-1) ** np.arange(9), np.linspace(0.1, 0.7, 9) * depth, color=RED)
        marks.stamp(ax, "Cracked through")
    if hinged:
        levels = np.linspace(0.15, depth, 40)
        level = levels[abs(wall.moment(depth - levels)).argmax()]
        ax.plot(np.linspace(0, r, 25), level + 0.07 * (-1) ** np.arange(25), color=RED)
        marks.stamp(ax, "Cracked by bending", (0.02, 0.02))
    marks.drawing_axes(ax, (0, 13), (-2.5, 8.5))


def draw_wall_forces(left: Axes, right: Axes, wall: Wall, tensile_strength: float) -> None:
    """Hoop tension, with the book's dashed, and the stress of vertical bending, to 5 m of water.

    Stresses within the `tensile_strength` lie on a grey band.
    """
    depths, kgf_cm2 = np.linspace(0, wall.depth, 121), kgf / cm**2
    levels, strength = wall.depth - depths, tensile_strength / kgf_cm2
    bending = 6 * wall.moment(depths) / wall.thickness**2 / kgf_cm2
    left.plot(replace(wall, base="sliding").tension(depths) / tf, levels, "--", color=GREY)
    right.axvspan(-strength, strength, color=GREY, alpha=0.15, linewidth=0)
    _down_the_wall(left, levels, wall.tension(depths) / tf, RED)
    _down_the_wall(right, levels, bending, BLUE)
    left.set(xlim=(-1, 61), ylim=(0, 5), xlabel="Hoop tension (tf/m)", ylabel="Height (m)")
    right.set(xlim=(-35, 100), ylim=(0, 5), xlabel="Bending, wet face (kgf/cm²)")


def draw_ring_plan(ax: Axes, ring: RingBeam) -> None:
    """The ring from above, with the free body between mid-span and a cut."""
    radius, half = ring.radius, ring.half_angle

    def at(angles: ArrayLike, share: float = 1.0) -> Array:
        return share * radius * np.array([np.sin(angles), np.cos(angles)]).T

    ax.plot(*at(np.linspace(0, 2 * math.pi, 181)).T, color=CONCRETE, linewidth=7)
    ax.plot(*at(np.linspace(0, 0.65 * half, 20)).T, color=BLUE, linewidth=7, solid_capstyle="butt")
    ax.plot(*at(half * (1 + 2 * np.arange(ring.columns))).T, "o", color=INK, markersize=9)
    for angle in (-half, 0.0, 0.65 * half):
        ax.plot(*np.array([[0, 0], at(angle)]).T, color=GREY, linewidth=0.7)
    marks.label(ax, at(0.0, 1.04), "mid-span", (-0.5, 1))
    marks.label(ax, at(0.65 * half, 1.04), "cut", (0.5, 1))
    marks.label(ax, at(0.32 * half, 0.5), "φ")
    marks.label(ax, at(-0.5 * half, 0.4), "θ")
    marks.dimension(ax, (0, 0), (radius, 0), "r")
    marks.drawing_axes(ax, (-1.2 * radius, 1.2 * radius), (-1.15 * radius, 1.3 * radius), None)


def draw_ring_forces(ax: Axes, ring: RingBeam, *, reach: float) -> None:
    """Moment and torque round half the ring, unrolled, from −`reach` (N·m) to 0.6 of it."""
    angles, unit = np.linspace(0, math.pi, 361), unit_for("moment")
    scale = size_of(unit)
    ax.plot(np.degrees(angles), ring.moment(angles) / scale, color=BLUE)
    ax.plot(np.degrees(angles), ring.torque(angles) / scale, color=GREEN)
    ax.set(xlim=(0, 180), ylim=(-reach / scale, 0.6 * reach / scale), xticks=range(0, 181, 45))
    ax.set(xlabel="Angle from a column (°)", ylabel=f"Moment, blue, and torque, green ({unit})")


def rectangle(middle: float, width: float, low: float, high: float) -> list[tuple[float, float]]:
    left, right = middle - width / 2, middle + width / 2
    return [(left, low), (right, low), (right, high), (left, high)]


def draw_solids(ax: Axes, outlines: list[list[tuple[float, float]]]) -> None:
    ax.add_collection(PolyCollection(outlines, facecolors=CONCRETE, edgecolors=INK, linewidths=0.7))


@draws(Wall, columns=(3, 2, 2))
def _wall(section: Axes, tension: Axes, moment: Axes, wall: Wall) -> None:
    r, depth = wall.diameter / 2, wall.depth
    _half_tank(section, wall, 1.06 * depth)
    marks.drawing_axes(section, (0, 1.1 * r + wall.thickness), (-0.1 * depth, 1.25 * depth))
    depths = np.linspace(0, depth, 121)
    pull, bend = unit_for("line load"), unit_for("moment")
    _down_the_wall(tension, depth - depths, wall.tension(depths) / size_of(pull), RED)
    _down_the_wall(moment, depth - depths, wall.moment(depths) / size_of(bend), BLUE)
    tension.set(ylim=(0, depth), xlabel=f"Hoop tension ({pull})")
    moment.set(ylim=(0, depth), xlabel=f"Moment ({bend}/m)")


@draws(Hoops)
def _hoops(ax: Axes, hoops: Hoops) -> None:
    draw_hoops(ax, hoops, f"Bars of {measure(hoops.bar_diameter, 'mm')}")
    over = hoops.depths[hoops.stresses > hoops.limit * (1 + 1e-9)]
    ax.plot(np.full(over.size, 0.02 * hoops.edges[-1]), over, "x", color=RED)


@draws(TankVerdict)
def _tank(ax: Axes, verdict: TankVerdict) -> None:
    _hoops(ax, verdict.hoops)


@draws(RingBeam, columns=(2, 3))
def _ring_beam(plan: Axes, graph: Axes, ring: RingBeam) -> None:
    draw_ring_plan(plan, ring)
    draw_ring_forces(graph, ring, reach=-1.1 * ring.support_moment or 1.0)


def _half_tank(ax: Axes, wall: Wall, top: float) -> None:
    r, t = wall.diameter / 2, wall.thickness
    ax.fill_between([0, r], 0, wall.depth, color=SKY, alpha=0.45, linewidth=0)
    floor = rectangle((r + t) / 2, r + t, -0.05 * top, 0)
    draw_solids(ax, [floor, rectangle(r + t / 2, t, 0, top)])
    marks.label(ax, (r / 2, wall.depth), f"{wall.depth:g} m of water", color=BLUE)


def _down_the_wall(ax: Axes, levels: Array, values: Array, color: str) -> None:
    ax.fill_betweenx(levels, values, color=color, alpha=0.15, linewidth=0)
    ax.plot(values, levels, color=color)
