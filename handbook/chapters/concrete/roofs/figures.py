"""Drawings for concrete chapter 5.3."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection

from handbook._inputs import Array
from handbook.plots import BLUE, CONCRETE, GREY, INK, ORANGE, RED, frames, marks
from handbook.statics.frames import FrameResponse
from handbook.structures import roof_loads
from handbook.structures.domes import Dome, DomeDesign, DomeForces
from handbook.structures.roofs import CrankedBeam, Roof, RoofDesign
from handbook.units import cm, kgf, mm, tf


def draw_wind(ax: Axes, roof: Roof) -> None:
    """A dimensioned portal, with the pressure (kgf/m²) of a wind from the left."""
    frames.draw_frame(ax, roof.frame)
    _, eaves, ridge, far_eaves, far_foot = roof.points
    for start, end in zip(roof.points[:2], roof.points[1:3], strict=True):
        along = (end - start) / np.hypot(*(end - start))
        pressure = roof_loads.wind_pressure(np.arctan2(along[1], along[0])) / kgf
        out = np.array([-along[1], along[0]]) * pressure / 90
        for k, tip in enumerate(np.linspace(start, end, 7)[1:-1]):
            marks.arrow(ax, tip + out, tip, f"{pressure:.0f} kgf/m²" if k == 2 else "")
    tail = np.array([-4.5, ridge[1]])
    marks.arrow(ax, tail, tail + 2.5 * np.array([1, -np.tan(roof_loads.DIP)]))
    marks.label(ax, np.add(tail, (1.3, 0)), "wind, 10° downward")
    ax.plot([eaves[0], eaves[0] + 2.6], [eaves[1]] * 2, color=GREY, linewidth=0.8)
    pitch = np.degrees(np.arctan2(*(ridge - eaves)[::-1]))
    marks.label(ax, np.add(eaves, (1.1, 0.3)), f"α = {pitch:.0f}°", (1, 0))
    marks.dimension(ax, (0, 0), far_foot, f"{roof.span:g} m", -0.7)
    marks.dimension(ax, far_foot, far_eaves, f"{eaves[1]:g} m", -0.8)
    marks.drawing_axes(ax, (-5, roof.span + 2.2), (-1.5, ridge[1] + 0.8), None)


def draw_response(ax: Axes, response: FrameResponse, *, scale: float, top: float) -> None:
    """A frame up to `top` high, with `scale` N·m to the metre drawn on the stretched side."""
    span = max(x for x, _ in response.frame.nodes.values())
    frames.draw_frame(ax, response.frame)
    frames.draw_moments(ax, response, scale=scale)
    marks.drawing_axes(ax, (-3, span + 3), (-1, top))


def draw_reinforcement(ax: Axes, design: RoofDesign) -> None:
    """The frame to scale, with its main bars, its stirrups and any tie."""
    roof = design.roof
    by_chord = design.parts if roof.tie_diameter else design.parts + design.parts[::-1]
    ax.fill(*_outline(roof.points, roof.depth).T, facecolor=CONCRETE, edgecolor=INK, linewidth=0.8)
    reach = roof.depth / 2 - design.parts[0].bars.offset
    for side in (-reach, reach):
        ax.plot(*_offset(roof.points, side).T, color=RED, linewidth=1.3)
    for k, (start, end) in enumerate(zip(roof.points, roof.points[1:], strict=False)):
        _stirrups(ax, start, end, by_chord[k % len(by_chord)].stirrup_spacing, reach)
    middle, crown = roof.span / 2, roof.points[:, 1].max()
    notes = [
        f"{part.name}: {part.bars.description} at each face,\n"
        f"stirrups every {part.stirrup_spacing / cm:.0f} cm"
        for part in design.parts[::-1]
    ]
    notes.insert(0, f"{roof.width / cm:g} × {roof.depth / cm:g} cm")
    marks.label(ax, (middle, 0.5 * crown), "\n".join(notes), (0, 0))
    if roof.tie_diameter:
        ax.plot([0, roof.span], [0, 0], color=RED, linewidth=2)
        marks.label(ax, (middle, 0), f"tie of {roof.tie_diameter * 1e3:g} mm")
    marks.dimension(ax, (0, 0), (roof.span, 0), f"{roof.span:g} m", -0.6)
    marks.drawing_axes(ax, (-0.6, roof.span + 0.6), (-1.3, crown + 0.6), None)


def draw_crank(ax: Axes, beam: CrankedBeam) -> None:
    """A cranked beam, the pull of its bars at the ridge, and the stirrups that hold them up."""
    depth, half = beam.design.section.height, beam.span / 2
    points = np.array([(0, 0), (half, half * np.tan(beam.pitch)), (beam.span, 0)])
    ax.fill(*_outline(points, depth).T, facecolor=CONCRETE, edgecolor=INK, linewidth=0.8)
    reach = beam.design.depth - depth / 2
    bottom, top = _offset(points, -reach), _offset(points, reach)
    ax.plot(*bottom.T, color=RED)
    if beam.design.top:
        ax.plot(*top.T, color=RED, linewidth=1)
    for x in half + 4 * cm * (np.arange(beam.stirrups) - (beam.stirrups - 1) / 2):
        ax.plot([x, x], [np.interp(x, *bottom.T), np.interp(x, *top.T)], color=INK, linewidth=0.7)
    knee = np.add(bottom[1], (0, -0.18))
    for way in (-1, 1):
        pull = np.array([way * np.cos(beam.pitch), -np.sin(beam.pitch)])
        marks.arrow(ax, knee, knee + pull, color=RED)
        marks.label(ax, knee + pull, "T", (0, -1))
    tip = np.add(knee, (0, -2 * np.sin(beam.pitch)))
    marks.arrow(ax, knee, tip, color=ORANGE)
    marks.label(ax, tip, "K", (1, 0))
    marks.label(ax, np.add(points[1], (0, 0.6 * depth)), f"{beam.stirrups} extra stirrups")
    marks.dimension(ax, points[0], points[2], f"{beam.span:g} m", -0.5)
    marks.drawing_axes(ax, (-0.3, beam.span + 0.3), (-0.85, points[1, 1] + depth + 0.1), None)


def _offset(points: Array, distance: float) -> Array:
    """The parallel line, to the left of the way along, with mitred corners."""
    runs = np.diff(points, axis=0)
    normals = runs[:, ::-1] * [-1, 1] / np.hypot(*runs.T)[:, None]
    before, after = np.vstack([normals[:1], normals]), np.vstack([normals, normals[-1:]])
    return points + distance * (before + after) / (1 + (before * after).sum(axis=1))[:, None]


def _outline(points: Array, depth: float) -> Array:
    return np.vstack([_offset(points, depth / 2), _offset(points, -depth / 2)[::-1]])


def _stirrups(ax: Axes, start: Array, end: Array, spacing: float, reach: float) -> None:
    length = float(np.hypot(*(end - start)))
    along, count = (end - start) / length, int(np.ceil(length / spacing))
    centres = start + np.outer((np.arange(count) + 0.5) * length / count, along)
    across = reach * np.array([-along[1], along[0]])
    strokes = np.stack([centres - across, centres + across, centres * np.nan], axis=1)
    ax.plot(*strokes.reshape(-1, 2).T, color=GREY, linewidth=0.6)


def draw_sketch(ax: Axes, dome: Dome) -> None:
    """A section, with the cap above one parallel as a free body."""
    a, radius, cut = dome.base_radius, dome.radius, 0.6 * dome.edge_angle
    centre, (x, y) = (0, dome.rise - radius), dome.point(cut)
    for angles, color in ((dome.angles(), "0.75"), (np.linspace(dome.opening_angle, cut), INK)):
        r, z = dome.point(angles)
        ax.plot(np.column_stack([-r, r]), z, color=color, linewidth=3)
    ax.plot([0, 0, x], [dome.rise, centre[1], y], "-.", color=GREY, linewidth=0.8)
    ax.plot([-x, x], [y, y], ":", color=GREY, linewidth=0.8)
    marks.label(ax, (0.07 * radius, centre[1] + 0.18 * radius), "θ")
    marks.label(ax, (x / 2, (y + centre[1]) / 2), "R", (1, -1))
    marks.arrow(ax, (0, dome.rise + 0.3 * a), (0, dome.rise), "W")
    for way in (-1, 1):
        tip = np.array([way * x, y])
        tail = tip + 0.35 * a * np.array([way * np.cos(cut), -np.sin(cut)])
        marks.arrow(ax, tail, tip, "$N_m$", BLUE)
    marks.dimension(ax, (-a, 0), (0, 0), f"a = {a:g} m", -0.08 * a)
    marks.dimension(ax, (a, 0), (a, dome.rise), f"f = {dome.rise:g} m", -0.25 * a)
    marks.drawing_axes(ax, (-1.3 * a, 1.7 * a), (centre[1] - 0.25 * a, dome.rise + 0.45 * a), None)


def draw_meridian(ax: Axes, forces: DomeForces, *, zones: int = 9) -> None:
    """Half the dome, red where the hoops are stretched, with `zones` of equal height."""
    dome = forces.dome
    angles, a = dome.angles(), dome.base_radius
    _two_colours(ax, np.column_stack(dome.point(angles)), forces.hoop(angles), 3.5)
    r, z = dome.point(_parallels(dome, zones))
    ax.hlines(z, 0, r, color=GREY, linewidth=0.6)
    ax.plot(r, z, "o", color=INK, markersize=3)
    if forces.lantern:
        marks.arrow(ax, (r[0], z[0] + 0.16 * a), (r[0], z[0]))
    marks.drawing_axes(ax, (0, 1.08 * a), (-0.05 * a, 1.2 * a))


def draw_construction(ax: Axes, forces: DomeForces, *, reach: float, zones: int = 9) -> None:
    """The polygon of forces on a slice one radian wide, on axes that hold `reach` (N).

    Weights run down from the pole. Each ray is parallel to the shell at one of the parallels.
    """

    def curve(angles: Array) -> Array:
        weights = forces.weight_above(angles) / (2 * np.pi)
        return np.column_stack([forces.ring_tension(angles), weights]) / tf

    angles, points = forces.dome.angles(), curve(_parallels(forces.dome, zones))
    ax.add_collection(LineCollection([[(0, 0), b] for b in points], color=GREY, linewidth=0.6))
    ax.hlines(points[:, 1], 0, points[:, 0], color=ORANGE, linewidth=0.9)
    _two_colours(ax, curve(angles), forces.hoop(angles), 2)
    ax.plot(*points.T, "o", color=INK, markersize=3)
    ax.set(xlim=(0, 0.8 * reach / tf), ylim=(reach / tf, 0), aspect="equal")
    ax.set(xlabel="Thrust Q (tf)", ylabel="Weight above (tf)")
    ax.grid(False)


def draw_forces(ax: Axes, forces: DomeForces, *, reach: float) -> None:
    """The meridian and hoop forces against the angle from the crown, within ± `reach` (N/m)."""
    angles = forces.dome.angles()
    degrees, hoops = np.degrees(angles), forces.hoop(angles)
    ax.axhline(0, color=GREY, linewidth=0.8)
    ax.plot(degrees, forces.meridian(angles) / tf, "--", color=INK, linewidth=1.2)
    _two_colours(ax, np.column_stack([degrees, hoops / tf]), hoops, 2)
    ax.set(xlim=(0, 90), ylim=(-reach / tf, reach / tf), xticks=[0, 30, 60, 90])
    ax.set(xlabel="θ (°)", ylabel="Hoop; meridian dashed (tf/m)")


def draw_bars(ax: Axes, design: DomeDesign) -> None:
    """The last metre of the shell in section, in cm, with its edge ring drawn schematically."""
    dome, mesh, t = design.dome, design.mesh, design.thickness
    spacing = 1 / mesh.count
    first = max(dome.opening_angle, dome.edge_angle - 1 / dome.radius)

    def line(angles: Array, out: float) -> Array:
        r, z = dome.point(angles)
        return (
            np.array([r - dome.base_radius + out * np.sin(angles), z + out * np.cos(angles)]) / cm
        )

    along = np.linspace(first, dome.edge_angle)
    hoops = np.arange(first + spacing / 2 / dome.radius, dome.edge_angle, spacing / dome.radius)
    columns = max(1, int(np.ceil(np.sqrt(design.ring_bars))))
    half = max(t / cm, 3 * columns + 1)
    look: dict[str, Any] = {"facecolor": CONCRETE, "edgecolor": INK, "linewidth": 0.8}
    ax.fill(*np.hstack([line(along, t / 2), line(along, -t / 2)[:, ::-1]]), **look)
    ax.fill([-half, half, half, -half], [-half, -half, half, half], **look)
    for side in (-1, 1):
        ax.plot(*line(along, side * (t / 2 - mesh.offset)), color=RED, linewidth=1.2)
        ax.plot(*line(hoops, side * (t / 2 - mesh.offset - mesh.diameter)), "o", color=RED, ms=2.5)
    rows, places = np.divmod(np.arange(design.ring_bars), columns)
    ax.plot(6 * (places - (columns - 1) / 2), 6 * (rows - (columns - 1) / 2), "o", color=RED, ms=4)
    ring = f"edge ring:\n{design.ring_bars} bars of {design.ring_diameter / mm:g} mm"
    marks.label(ax, (half, 0), ring, (1, 0))
    shell = f"shell of {t / cm:g} cm; each face, each way:\n{mesh.description}"
    marks.label(ax, line(along, t / 2)[:, 20], shell, (1, 1))
    left, top = line(along, 0)[:, 0]
    marks.drawing_axes(ax, (left - 10, 75), (-half - 3, top + 12), None)


def _parallels(dome: Dome, zones: int) -> Array:
    return np.arccos(np.linspace(np.cos(dome.opening_angle), np.cos(dome.edge_angle), zones + 1))


def _two_colours(ax: Axes, points: Array, hoops: Array, width: float) -> None:
    ax.plot(*points.T, color=BLUE, linewidth=width)
    ax.plot(*np.where(hoops < 0, points.T, np.nan), color=RED, linewidth=width)
