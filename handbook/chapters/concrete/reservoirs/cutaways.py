"""A water tower in three dimensions, for concrete chapter 8.1. Lengths are in metres."""

import math

import numpy as np
from matplotlib.axes import Axes

from handbook._inputs import Array
from handbook.plots import BLUE, INK, RED
from handbook.plots.solids import View
from handbook.structures.domes import Dome
from handbook.structures.water_towers import Tower
from handbook.units import deg

_WATER = "#D5ECF9"
_NEAR_QUARTER = np.linspace(-math.pi / 2, 0, 12)


def draw_frame(ax: Axes, tower: Tower) -> View:
    """Raft, columns, braces and tank, up to 33 m in all."""
    vessel, count, radius = tower.vessel, tower.ring.columns, tower.ring.radius
    view = View(ax, (-7, -4, -1.5), (7, 4, 33), turn=0, tilt=14 * deg)
    raft, low = tower.raft_diameter / 2, -tower.raft_thickness
    view.revolve([(0, low), (raft, low), (raft, 0), (0, 0)])
    feet = radius * np.exp(2j * math.pi * (np.arange(count) + 0.3) / count)
    posts = tower.column.width / 2 * np.exp(2j * math.pi * np.arange(6) / 6)
    parts = [(foot.imag, _raised(foot + posts, 0), (0.0, 0.0, tower.height)) for foot in feet]
    for start, end in zip(feet, np.roll(feet, -1), strict=True):
        along = (end - start) / abs(end - start)
        clear = np.array([start + along * posts[0], end - along * posts[0]])
        across = 0.5j * along * tower.brace.width
        plan = np.append(clear - across, clear[::-1] + across)
        for level in tower.height * np.arange(1, tower.tiers) / tower.tiers:
            depth = tower.brace.height
            parts.append((plan.imag.mean(), _raised(plan, level - depth / 2), (0.0, 0.0, depth)))
    for _, outline, rise in sorted(parts, key=lambda part: -part[0]):
        view.prism(outline, rise)
    up = np.array([0, tower.height])
    view.revolve(_ring_beam(tower) + up)
    outside = [(0, 0), (radius, 0), (vessel.radius, vessel.cone_height)]
    view.revolve(np.vstack([outside, _arc(vessel.roof.dome, vessel.eaves)[::-1]]) + up)
    return view


def draw_tank(ax: Axes, tower: Tower) -> None:
    """The far half of a tank of up to 400 m³, and the bars of its near right quarter."""
    vessel, beam = tower.vessel, _ring_beam(tower)
    outer, inner, cone = vessel.radius, vessel.ring_radius, vessel.cone_height
    view = View(ax, (-6.5, -4, -2.2), (9, 4, 8), turn=0, tilt=14 * deg)
    floor, roof = _arc(vessel.floor.dome, 0), _arc(vessel.roof.dome, vessel.eaves)
    wet = np.vstack([floor, [(outer, cone)]])
    wall = outer + vessel.wall_thickness
    lid = roof + np.array([0, vessel.roof_thickness])
    under = floor[::-1] - np.array([0, vessel.floor_thickness])
    bowl = [(outer, vessel.eaves), (wall, vessel.eaves), (wall, cone - vessel.cone_thickness)]
    view.revolve(beam, 0, math.pi)
    view.revolve(np.vstack([wet, bowl, under]), 0, math.pi)
    surface = [(outer, vessel.water_level), (0, vessel.water_level)]
    view.revolve(np.vstack([wet, surface]), 0, math.pi, _WATER)
    view.revolve(np.vstack([roof, lid[::-1]]), 0, math.pi)
    view.revolve(beam, -math.pi / 2, 0, ghost=True)
    view.bars([_hoop(wall, vessel.water_level - z) for z in tower.shells.hoops.depths], RED, 0.5)
    view.bars([_hoop(r, z) for r, z in np.linspace((inner, 0), (wall, cone), 5)], RED, 0.5)
    view.bars([_hoop(wall, cone), _hoop(wall, vessel.eaves)], RED, 2.2)
    ribs = [_hoop(inner, 0), _hoop(wall, cone), _hoop(wall, vessel.eaves)]
    view.bars(np.stack(ribs, axis=1), BLUE, 0.5)
    view.bars([_hoop(r, z) for r, z in 0.8 * beam + 0.2 * beam.mean(axis=0)], INK, 1)
    view.label((wall, 0, vessel.eaves), "roof's ring", (0.4, 0.5), RED)
    view.label((wall, 0, (cone + vessel.eaves) / 2), "hoops", (0.4, 0), RED)
    view.label((wall, 0, cone), "belt", (0.4, 0), RED)
    view.label((beam[1, 0], 0, beam[1, 1]), "ring beam", (0.6, -0.3))


def _ring_beam(tower: Tower) -> Array:
    half, low = tower.ring_beam.width / 2, -tower.ring_beam.height
    return np.array([(-half, low), (half, low), (half, 0), (-half, 0)]) + np.array(
        [tower.ring.radius, 0]
    )


def _arc(dome: Dome, level: float) -> Array:
    """From the crown to the edge, as (radius, z)."""
    x, y = dome.point(dome.angles(6))
    return np.column_stack([x, y + level])


def _raised(plan: np.ndarray, z: float) -> Array:
    """Points of the plan, given as complex numbers, at a level."""
    return np.column_stack([plan.real, plan.imag, np.full(len(plan), z)])


def _hoop(radius: float, z: float) -> Array:
    return _raised(radius * np.exp(1j * _NEAR_QUARTER), z)
