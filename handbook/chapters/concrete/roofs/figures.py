"""Drawings for concrete chapter 5.3."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection

from handbook._inputs import Array
from handbook._moved import moved_to
from handbook.plots import BLUE, GREY, INK, ORANGE, frames, marks
from handbook.plots.structures.domes import draw_by_hoops, parallels
from handbook.statics.frames import FrameResponse
from handbook.structures import roof_loads
from handbook.structures.domes import Dome, DomeForces
from handbook.structures.roofs import Roof
from handbook.units import kgf, tf

__getattr__ = moved_to("plots.structures.roofs", "plots.structures.domes")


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


def draw_construction(ax: Axes, forces: DomeForces, *, reach: float, zones: int = 9) -> None:
    """The polygon of forces on a slice one radian wide, on axes that hold `reach` (N).

    Weights run down from the pole. Each ray is parallel to the shell at one of the parallels.
    """

    def curve(angles: Array) -> Array:
        weights = forces.weight_above(angles) / (2 * np.pi)
        return np.column_stack([forces.ring_tension(angles), weights]) / tf

    angles, points = forces.dome.angles(), curve(parallels(forces.dome, zones))
    ax.add_collection(LineCollection([[(0, 0), b] for b in points], color=GREY, linewidth=0.6))
    ax.hlines(points[:, 1], 0, points[:, 0], color=ORANGE, linewidth=0.9)
    draw_by_hoops(ax, curve(angles), forces.hoop(angles), 2)
    ax.plot(*points.T, "o", color=INK, markersize=3)
    ax.set(xlim=(0, 0.8 * reach / tf), ylim=(reach / tf, 0), aspect="equal")
    ax.set(xlabel="Thrust Q (tf)", ylabel="Weight above (tf)")
    ax.grid(False)
