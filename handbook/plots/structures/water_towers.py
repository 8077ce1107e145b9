"""Water towers and their tanks."""

import math

import numpy as np
from matplotlib.axes import Axes

from handbook._inputs import Array
from handbook.concrete import Section
from handbook.plots import BLUE, INK, SKY, marks
from handbook.plots.measures import measure
from handbook.plots.pictures import draws
from handbook.plots.sections import draw_section
from handbook.plots.structures.tanks import draw_hoops, draw_solids, rectangle
from handbook.structures import strips
from handbook.structures.domes import Dome
from handbook.structures.water_towers import Girder, Shells, Tower, TowerBeam, Vessel, WaterTower


@draws(Vessel)
def draw_sketch(ax: Axes, vessel: Vessel) -> None:
    """A section through the tank, with its parts named and its main sizes."""
    outer, inner, cone = vessel.radius, vessel.ring_radius, vessel.cone_height
    top = vessel.eaves + vessel.roof.dome.rise
    draw_vessel(ax, vessel, 0.0)
    draw_solids(ax, [rectangle(x, 0.1 * outer, -0.35 * outer, 0) for x in (-inner, inner)])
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


@draws(Tower, WaterTower)
def draw_tower(ax: Axes, tower: Tower | WaterTower, *, top: float | None = None) -> None:
    """The frame in elevation and the tank in section: dimensioned, or on axes up to `top`."""
    vessel, height = tower.vessel, tower.height
    count = tower.ring.columns if isinstance(tower, Tower) else tower.columns
    hoops = f": {tower.shells.hoops.description}" if isinstance(tower, Tower) else ""
    radius, raft = vessel.ring_radius, tower.raft_diameter
    places = radius * np.cos(2 * math.pi * np.arange(count // 2 + 1) / count)
    middle, span, depth = (places[0] + places[-1]) / 2, places[0] - places[-1], tower.brace.height
    levels = height * np.arange(1, tower.tiers) / tower.tiers
    beam, diameter = tower.ring_beam, tower.column.width
    draw_solids(
        ax,
        [
            *(rectangle(middle, span, y - depth / 2, y + depth / 2) for y in levels),
            *(rectangle(x, diameter, 0, height) for x in places),
            rectangle(0, 2 * radius + max(beam.width, diameter), height - beam.height, height),
            rectangle(0, raft, -tower.raft_thickness, 0),
        ],
    )
    draw_vessel(ax, vessel, height)
    if top is not None:
        marks.drawing_axes(ax, (-0.3 * top, 0.3 * top), (-2, top))
        return
    edge, crown = max(vessel.radius, raft / 2), height + vessel.eaves + vessel.roof.dome.rise
    foot = -tower.raft_thickness
    marks.dimension(ax, (-edge, 0), (-edge, height), f"{height:g} m", 0.6)
    marks.dimension(ax, (-raft / 2, foot), (raft / 2, foot), f"{raft:g} m", -0.6)
    wall, cone, floor, roof = (
        measure(getattr(vessel, f"{shell}_thickness"), "size")
        for shell in ("wall", "cone", "floor", "roof")
    )
    belt = height + vessel.cone_height
    notes = {
        crown - 0.4: f"roof, {roof}",
        (belt + height + vessel.eaves) / 2: f"wall, {wall}{hoops}",
        (height + belt) / 2: f"cone, {cone}; floor, {floor}",
        height - max(beam.height, 0.03 * crown): f"ring beam, {_sizes(beam)}",
        levels[len(levels) // 2]: f"braces, {_sizes(tower.brace)}",
        levels[0] / 2: f"{count} round columns, {measure(diameter, 'size')}",
    }
    sky = (1.02 if tower else 1.3) * crown  # with room for the stamp
    for level, note in notes.items():
        marks.label(ax, (vessel.radius + 0.2, level), note, (1, 0))
    marks.drawing_axes(
        ax, (-edge - 0.15 * crown, edge + 0.45 * crown), (foot - 0.08 * crown, sky), None
    )


def draw_vessel(ax: Axes, vessel: Vessel, level: float) -> None:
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


@draws(Shells, columns=(2, 1))
def _shells(section: Axes, wall: Axes, shells: Shells) -> None:
    if shells.vessel is not None:
        draw_sketch(section, shells.vessel)
    draw_hoops(wall, shells.hoops, "Wall")


@draws(Girder)
def _girder(ax: Axes, girder: Girder) -> None:
    draw_section(ax, girder.bars.section)


@draws(TowerBeam)
def _beam(ax: Axes, beam: TowerBeam) -> None:
    plain = Section.rectangle(beam.width, beam.height)
    draw_section(ax, strips.with_bars(plain, beam.bottom, beam.top))


def _sizes(beam: Girder | TowerBeam) -> str:
    return f"{measure(beam.width, 'size')} × {measure(beam.height, 'size')}"
