"""Tanks, ring beams and water towers. Lengths are in metres, and forces in tonnes."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from numpy.typing import ArrayLike

from handbook._inputs import Array
from handbook.plots import BLUE, CONCRETE, GREEN, GREY, INK, RED, SKY, marks
from handbook.structures.domes import Dome
from handbook.structures.ring_beams import RingBeam
from handbook.structures.tanks import Hoops, Wall
from handbook.structures.water_towers import Tower, Vessel
from handbook.units import cm, kgf, tf


def draw_sketch(ax: Axes, vessel: Vessel) -> None:
    """A section through the tank, with its parts named and its main sizes."""
    outer, inner, cone = vessel.radius, vessel.ring_radius, vessel.cone_height
    top = vessel.eaves + vessel.roof.dome.rise
    _vessel(ax, vessel, 0.0)
    _solids(ax, [_box(x, 0.1 * outer, -0.35 * outer, 0) for x in (-inner, inner)])
    marks.dimension(ax, (-outer, top), (outer, top), f"D = {2 * outer:.2f} m", 0.12 * outer)
    marks.dimension(
        ax,
        (-outer, cone),
        (-outer, vessel.water_level),
        f"H = {vessel.wall.depth:.2f} m",
        0.15 * outer,
    )
    foot = -0.35 * outer
    marks.dimension(ax, (-inner, foot), (inner, foot), f"2r = {2 * inner:.2f} m", -0.1 * outer)
    names = {
        "roof's ring": (outer, vessel.eaves),
        "wall": (outer, (cone + vessel.eaves) / 2),
        "belt": (outer, cone),
        "cone": ((outer + inner) / 2 + 0.03 * outer, 0.45 * cone),
        "ring beam": (1.08 * inner, -0.03 * outer),
        "column": (1.08 * inner, 0.7 * foot),
    }
    for name, point in names.items():
        marks.label(ax, point, name, (1, 0))
    marks.label(ax, (0, vessel.floor.dome.rise), "domed floor")
    marks.label(ax, (0, 0.8 * vessel.water_level), f"{vessel.volume:g} m³", color=BLUE)
    marks.drawing_axes(ax, (-1.8 * outer, 1.6 * outer), (-0.6 * outer, top + 0.3 * outer), None)


def draw_hoops(ax: Axes, hoops: Hoops, title: str) -> None:
    """Each bar at its depth, on the triangle of pressure cut into the bands that they hold."""
    edges, depth = hoops.edges, float(hoops.edges[-1])
    bands = [[(0, a), (a / 2, a), (b / 2, b), (0, b)] for a, b in pairwise(edges)]
    ax.add_collection(PolyCollection(bands, facecolors=[SKY, "#D5ECF9"], linewidths=0))
    _solids(ax, [_box(-0.025 * depth, 0.05 * depth, 0, depth)])
    ax.plot(np.full(hoops.count, -0.025 * depth), hoops.depths, "o", color=RED, markersize=2.5)
    for k in (0, -1):
        text = f"{hoops.spacings[k] / cm:.1f} cm"
        marks.label(ax, (-0.05 * depth, hoops.depths[k]), text, (-1, 0))
    ax.set(xlim=(-0.3 * depth, 0.55 * depth), ylim=(1.03 * depth, -0.03 * depth), xticks=[])
    ax.set(ylabel="Depth (m)", title=f"{title}: {hoops.count} hoops")
    ax.grid(False)


def draw_tank(ax: Axes, wall: Wall, *, split: bool, hinged: bool) -> None:
    """Half a tank up to 24 m across: `split` by upright cracks, or `hinged` by a level one."""
    r, depth, t = wall.diameter / 2, wall.depth, wall.thickness
    ax.fill_between([0, r], 0, depth, color=SKY, alpha=0.45, linewidth=0)
    _solids(ax, [_box((r + t) / 2, r + t, -0.25, 0), _box(r + t / 2, t, 0, 5.3)])
    marks.label(ax, (r / 2, depth), f"{depth:g} m of water", color=BLUE)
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
    for ax, values, color in ((left, wall.tension(depths) / tf, RED), (right, bending, BLUE)):
        ax.fill_betweenx(levels, values, color=color, alpha=0.15, linewidth=0)
        ax.plot(values, levels, color=color)
    left.set(xlim=(-1, 61), ylim=(0, 5), xlabel="Hoop tension (tf/m)", ylabel="Height (m)")
    right.set(xlim=(-35, 100), ylim=(0, 5), xlabel="Bending, wet face (kgf/cm²)")


def draw_balance(section: Axes, bars: Axes, vessel: Vessel) -> None:
    """A tank of up to 500 m³, and the forces that floor and cone put round its ring beam."""
    _vessel(section, vessel, 0.0)
    section.plot([-vessel.ring_radius, vessel.ring_radius], [-0.3, -0.3], "^", color=INK)
    marks.drawing_axes(section, (-8, 8), (-1, 13))
    forces = np.array([-vessel.floor.edge_ring_tension, vessel.cone_squeeze, vessel.ring_force])
    bars.add_collection(
        PolyCollection(
            [_box(k, 0.6, 0, force / tf) for k, force in enumerate(forces)],
            facecolors=[BLUE if force > 0 else RED for force in forces],
        )
    )
    bars.set_xticks(range(3), ["Floor", "Cone", "Together"])
    bars.set(xlim=(-0.5, 2.5), ylim=(-80, 130), ylabel="Compression in the ring (tf)")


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
    angles = np.linspace(0, math.pi, 361)
    ax.plot(np.degrees(angles), ring.moment(angles) / tf, color=BLUE)
    ax.plot(np.degrees(angles), ring.torque(angles) / tf, color=GREEN)
    ax.set(xlim=(0, 180), ylim=(-reach / tf, 0.6 * reach / tf), xticks=range(0, 181, 45))
    ax.set(xlabel="Angle from a column (°)", ylabel="Moment, blue, and torque, green (tf·m)")


def draw_tower(ax: Axes, tower: Tower, *, top: float | None = None) -> None:
    """The frame in elevation and the tank in section: dimensioned, or on axes up to `top`."""
    vessel, height, count = tower.vessel, tower.height, tower.ring.columns
    radius, raft = vessel.ring_radius, tower.raft_diameter
    places = radius * np.cos(2 * math.pi * np.arange(count // 2 + 1) / count)
    middle, span, depth = (places[0] + places[-1]) / 2, places[0] - places[-1], tower.brace.height
    levels = height * np.arange(1, tower.tiers) / tower.tiers
    beam, diameter = tower.ring_beam, tower.column.width
    _solids(
        ax,
        [
            *(_box(middle, span, y - depth / 2, y + depth / 2) for y in levels),
            *(_box(x, diameter, 0, height) for x in places),
            _box(0, 2 * radius + max(beam.width, diameter), height - beam.height, height),
            _box(0, raft, -tower.raft_thickness, 0),
        ],
    )
    _vessel(ax, vessel, height)
    if top is not None:
        marks.drawing_axes(ax, (-0.3 * top, 0.3 * top), (-2, top))
        return
    edge, crown = max(vessel.radius, raft / 2), height + vessel.eaves + vessel.roof.dome.rise
    foot = -tower.raft_thickness
    marks.dimension(ax, (-edge, 0), (-edge, height), f"{height:g} m", 0.6)
    marks.dimension(ax, (-raft / 2, foot), (raft / 2, foot), f"{raft:g} m", -0.6)
    notes = {
        crown - 0.4: f"roof, {vessel.roof_thickness / cm:g} cm",
        height
        + (vessel.cone_height + vessel.eaves)
        / 2: f"wall, {vessel.wall_thickness / cm:g} cm: {tower.shells.hoops.description}",
        height
        + vessel.cone_height
        / 2: f"cone, {vessel.cone_thickness / cm:g} cm; floor, {vessel.floor_thickness / cm:g} cm",
        height - beam.height: f"ring beam, {beam.width / cm:.0f} × {beam.height / cm:.0f} cm",
        levels[-1]: f"braces, {tower.brace.width / cm:.0f} × {depth / cm:.0f} cm",
        levels[0] / 2: f"{count} round columns, {diameter / cm:.0f} cm",
    }
    for level, note in notes.items():
        marks.label(ax, (vessel.radius + 0.2, level), note, (1, 0))
    marks.drawing_axes(ax, (-edge - 3, edge + 9), (foot - 1.5, crown + 0.5), None)


def _vessel(ax: Axes, vessel: Vessel, level: float) -> None:
    outer, inner, cone = vessel.radius, vessel.ring_radius, vessel.cone_height
    floor = _arc(vessel.floor.dome, 0.0)
    bowl = np.vstack([[(-outer, cone), (-inner, 0)], floor, [(inner, 0), (outer, cone)]])
    water = np.vstack([bowl, [(outer, vessel.water_level), (-outer, vessel.water_level)]])
    shell = np.vstack([bowl, _arc(vessel.roof.dome, vessel.eaves)[::-1], bowl[:1]])
    ax.fill(water[:, 0], water[:, 1] + level, color=SKY, alpha=0.45, linewidth=0)
    ax.plot(shell[:, 0], shell[:, 1] + level, color=INK, linewidth=2)


def _arc(dome: Dome, level: float) -> Array:
    x, y = dome.point(dome.angles(16))
    return np.column_stack([np.append(-x[::-1], x), np.append(y[::-1], y) + level])


def _box(middle: float, width: float, low: float, high: float) -> list[tuple[float, float]]:
    left, right = middle - width / 2, middle + width / 2
    return [(left, low), (right, low), (right, high), (left, high)]


def _solids(ax: Axes, outlines: list[list[tuple[float, float]]]) -> None:
    ax.add_collection(PolyCollection(outlines, facecolors=CONCRETE, edgecolors=INK, linewidths=0.7))
