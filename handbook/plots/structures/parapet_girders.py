"""Bowstring and Vierendeel girders: their forces, Cremona diagrams and bars."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PatchCollection, PolyCollection
from matplotlib.patches import Circle, Rectangle

from handbook._inputs import Array
from handbook.concrete.detailing import BarGroup
from handbook.concrete.section._makeup import Makeup
from handbook.plots import BLUE, CONCRETE, GREY, INK, ORANGE, RED, marks
from handbook.plots.measures import measure, unit_for
from handbook.plots.pictures import draws
from handbook.structures.cremona import Cremona
from handbook.structures.parapet_design import GirderDesign, PartDesign, ReinforcedGirder
from handbook.structures.parapet_girders import Girder, GirderForces
from handbook.units import cm, size_of

_CROWDED = np.array([0.14, 0.05])  # the room for a label, as shares of the diagram


@draws(PartDesign)
def _part(ax: Axes, part: PartDesign) -> None:
    draw_cut(ax, part.section, part.bars)


def draw_cut(ax: Axes, section: Makeup, bars: BarGroup, *, per_metre: bool = False) -> None:
    """A rectangle with the same `bars` at both faces, each to scale."""
    width, depth = float(np.ptp(section.outlines[0][:, 0])), section.height
    half, across = width / 2, width if per_metre else 1
    ax.add_artist(Rectangle((-half, -depth / 2), width, depth, fc=CONCRETE, ec=INK))
    counts = [max(round(count * across), 1) for count in bars.counts]
    dots = [
        Circle((x * (half - bars.offsets[0]), face * (depth / 2 - offset)), bars.diameter / 2)
        for count, offset in zip(counts, bars.offsets, strict=True)
        for x in np.linspace(-1, 1, count) * (count > 1)
        for face in (-1, 1)
    ]
    ax.add_collection(PatchCollection(dots, facecolor=RED, zorder=3))
    marks.label(ax, (0, -depth / 2), f"{width / cm:.0f} × {depth / cm:.0f} cm", (0, -1))
    marks.drawing_axes(ax, (-width, width), (-0.65 * depth, 0.65 * depth), None)


@draws(GirderForces)
def _forces(ax: Axes, forces: GirderForces) -> None:
    peak, girder = max(map(forces.peak_moment, forces.moments)), forces.girder
    draw_girder_moments(ax, forces, scale=(peak or 1.0) / (0.3 * min(girder.panel, girder.height)))
    _draw_members(ax, forces)
    room = girder.panel / 2
    marks.drawing_axes(ax, (-room, girder.span + room), (-room, girder.height + room), None)
    ax.set_title(f"Blue is pressed, red pulled. Moments up to {measure(peak, 'moment')}")


@draws(Cremona, rows=(1, 2))
def _cremona(truss: Axes, ax: Axes, diagram: Cremona) -> None:
    if diagram.forces is not None:
        reach = np.abs(np.array(list(diagram.points.values())) * [1, 2]).max()
        draw_truss(truss, diagram.forces, diagram)
        draw_cremona(ax, diagram.forces, diagram, reach=reach or 1.0)


@draws(Girder)
def draw_elevation(ax: Axes, girder: Girder) -> None:
    """The concrete to scale, on its bearings, with its main dimensions."""
    strips = []
    for part in girder.parts:
        ends = girder.ends(part)
        half = _normals(ends)[:, None] * girder.depth(part) / 2
        if part in ("top", "bottom"):  # run on a little, to close the corners
            along = _normals(ends)[:, None, ::-1] * [1, -1]
            ends = ends + np.array([[-1], [1]]) * along * girder.post_depth / 2
        strips += list(np.concatenate([ends + half, (ends - half)[:, ::-1]], axis=1))
    ax.add_collection(PolyCollection(strips, facecolor=INK, edgecolor=INK, linewidth=1.6))
    ax.add_collection(PolyCollection(strips, facecolor=CONCRETE, edgecolor="none"))
    span, height, low = girder.span, girder.height, -girder.bottom_depth / 2
    _bearings(ax, girder, low)
    room = span / 25
    marks.dimension(ax, (0, low), (span, low), f"{girder.panels} × {girder.panel:.2f} m", -room)
    marks.dimension(ax, (span, 0), (span, height), f"{height:.2f} m", -room)
    marks.drawing_axes(
        ax, (-room, span + 3.3 * room), (low - 1.9 * room, height + 0.8 * room), None
    )


@draws(GirderDesign, ReinforcedGirder)
def draw_bars(ax: Axes, design: GirderDesign | ReinforcedGirder) -> None:
    """The elevation, with each row of main bars."""
    built = design.structure if isinstance(design, GirderDesign) else design
    girder, lines = built.girder, []
    draw_elevation(ax, girder)
    for part, bars in built.bars.items():
        ends, reaches = girder.ends(part), girder.depth(part) / 2 - np.array(bars.offsets)
        for reach in (*reaches, *-reaches):
            lines += list(ends + _normals(ends)[:, None] * reach)
    ax.add_collection(LineCollection(lines, color=RED, linewidth=0.6))


def draw_truss(ax: Axes, forces: GirderForces, diagram: Cremona) -> None:
    """Members in blue (pressed), red (pulled) or grey (idle), and the names of the spaces."""
    girder = forces.girder
    nodes = girder.nodes
    _draw_members(ax, forces)
    places = {n: np.mean([nodes[j] for j in joints], 0) for n, joints in diagram.corners.items()}
    for start, end in girder.parts["bottom"]:
        places[diagram.sides[start, end][0]] = np.add(nodes[start], nodes[end]) / 2 - [0, 0.5]
    places["o"] = np.array([girder.span / 2, girder.height + 0.5])
    for name, (x, y) in places.items():
        ax.text(x, y, name, ha="center", va="center", fontsize=8)
    _bearings(ax, girder, 0)
    marks.drawing_axes(ax, (-1, girder.span + 1), (-1.9, girder.height + 0.9), None)


def draw_cremona(ax: Axes, forces: GirderForces, diagram: Cremona, *, reach: float) -> None:
    """The diagram, out to `reach` (N). Points that nearly coincide share one label."""
    unit = unit_for("force")
    points, colors = {n: p / size_of(unit) for n, p in diagram.points.items()}, _colors(forces)
    lines = [[points[space] for space in diagram.sides[member]] for member in colors]
    ax.add_collection(LineCollection(lines, colors=list(colors.values()), linewidth=1.1))
    outer = [name for name in points if name not in diagram.corners]
    ax.plot(*np.transpose([points[n] for n in outer]), "_-", color=ORANGE, linewidth=2.5)
    size = reach / size_of(unit)
    for names, side in ((outer, 1), (list(diagram.corners), -1)):
        groups: dict[str, list[str]] = {}
        for name in names:
            near = (g for g in groups if np.all(abs(points[g] - points[name]) < size * _CROWDED))
            groups.setdefault(next(near, name), []).append(name)
        for first, group in groups.items():
            marks.label(ax, points[first], ", ".join(group), (side, 0))
    ax.set(xlim=(-1.3 * size, 0.12 * size), ylim=(-0.6 * size, 0.6 * size), aspect="equal")
    ax.set(xlabel=unit, ylabel=unit)
    ax.grid(False)


def draw_girder_moments(ax: Axes, forces: GirderForces, *, scale: float, color: str = BLUE) -> None:
    """Moments on the stretched side of each member, `scale` N·m to a metre of the drawing."""
    girder = forces.girder
    ends = np.concatenate([girder.ends(part) for part in forces.moments])
    moments = np.concatenate(list(forces.moments.values()))
    tips = ends - _normals(ends)[:, None] * moments[..., None] / scale
    shapes = list(np.concatenate([ends, tips[:, ::-1]], axis=1))
    ax.add_collection(PolyCollection(shapes, facecolor=(color, 0.3), edgecolor=color, lw=0.8))
    ax.add_collection(LineCollection(list(ends), color=INK, linewidth=1.4))
    _bearings(ax, girder, 0)
    marks.drawing_axes(ax, (-2, girder.span + 2), (-3, girder.height + 1.4), None)


def _draw_members(ax: Axes, forces: GirderForces) -> None:
    nodes, colors = forces.girder.nodes, _colors(forces)
    lines = [(nodes[a], nodes[b]) for a, b in colors]
    ax.add_collection(LineCollection(lines, colors=list(colors.values()), linewidth=2))


def _bearings(ax: Axes, girder: Girder, level: float) -> None:
    for x, marker in ((0, "^"), (girder.span, "o")):
        ax.plot(
            x, level - girder.span / 110, marker, color=INK, markerfacecolor="0.7", markersize=7
        )


def _normals(ends: Array) -> Array:
    run = ends[:, 1] - ends[:, 0]
    return np.asarray(run[:, ::-1] * [-1, 1] / np.hypot(*run.T)[:, None])


def _colors(forces: GirderForces) -> dict[tuple[str, str], str]:
    idle = 1e-9 * np.abs(forces.axial["top"]).max()
    return {
        member: BLUE if force > idle else RED if force < -idle else GREY
        for part, members in forces.girder.parts.items()
        for member, force in zip(members, forces.axial[part], strict=True)
    }
