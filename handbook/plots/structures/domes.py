"""Domes, their membrane forces and their bars."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from handbook._inputs import Array
from handbook.plots import BLUE, CONCRETE, GREY, INK, RED, marks
from handbook.plots.measures import unit_for
from handbook.plots.pictures import draws
from handbook.structures.domes import Dome, DomeDesign, DomeForces, Shell
from handbook.units import cm, mm, size_of


@draws(Dome)
def _dome(ax: Axes, dome: Dome) -> None:
    a, (r, z) = dome.base_radius, dome.point(dome.angles())
    ax.plot(np.column_stack([-r, r]), z, color=INK, linewidth=3)
    marks.dimension(ax, (-a, 0), (a, 0), f"{2 * a:g} m", -0.1 * a)
    marks.dimension(ax, (a, 0), (a, dome.rise), f"{dome.rise:g} m", -0.1 * a)
    marks.drawing_axes(ax, (-1.1 * a, 1.4 * a), (-0.3 * a, dome.rise + 0.1 * a), None)


@draws(DomeForces, columns=(1, 1))
def _forces(section: Axes, diagram: Axes, forces: DomeForces) -> None:
    angles = forces.dome.angles()
    reach = np.abs([forces.meridian(angles), forces.hoop(angles)]).max()
    draw_meridian(section, forces)
    draw_forces(diagram, forces, reach=1.1 * reach or 1.0)


def draw_meridian(ax: Axes, forces: DomeForces, *, zones: int = 9) -> None:
    """Half the dome, red where the hoops are stretched, with `zones` of equal height."""
    dome = forces.dome
    angles, a = dome.angles(), dome.base_radius
    draw_by_hoops(ax, np.column_stack(dome.point(angles)), forces.hoop(angles), 3.5)
    r, z = dome.point(parallels(dome, zones))
    ax.hlines(z, 0, r, color=GREY, linewidth=0.6)
    ax.plot(r, z, "o", color=INK, markersize=3)
    if forces.lantern:
        marks.arrow(ax, (r[0], z[0] + 0.16 * a), (r[0], z[0]))
    marks.drawing_axes(ax, (0, 1.08 * a), (-0.05 * a, 1.2 * a))


def draw_forces(ax: Axes, forces: DomeForces, *, reach: float) -> None:
    """The meridian and hoop forces against the angle from the crown, within ± `reach` (N/m)."""
    angles = forces.dome.angles()
    unit = size_of(unit_for("line load"))
    degrees, hoops = np.degrees(angles), forces.hoop(angles)
    ax.axhline(0, color=GREY, linewidth=0.8)
    ax.plot(degrees, forces.meridian(angles) / unit, "--", color=INK, linewidth=1.2)
    draw_by_hoops(ax, np.column_stack([degrees, hoops / unit]), hoops, 2)
    ax.set(xlim=(0, 90), ylim=(-reach / unit, reach / unit), xticks=[0, 30, 60, 90])
    ax.set(xlabel="θ (°)", ylabel=f"Hoop; meridian dashed ({unit_for('line load')})")


@draws(DomeDesign, Shell)
def draw_bars(ax: Axes, design: DomeDesign | Shell) -> None:
    """The last metre of the shell in section, in cm, with its edge ring drawn schematically."""
    dome = design if isinstance(design, Shell) else design.dome
    mesh, t = design.mesh, design.thickness
    spacing = 1 / mesh.count if mesh else 0.2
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
    for side in (-1, 1) if mesh else ():
        assert mesh
        ax.plot(*line(along, side * (t / 2 - mesh.offset)), color=RED, linewidth=1.2)
        ax.plot(*line(hoops, side * (t / 2 - mesh.offset - mesh.diameter)), "o", color=RED, ms=2.5)
    rows, places = np.divmod(np.arange(design.ring_bars), columns)
    ax.plot(6 * (places - (columns - 1) / 2), 6 * (rows - (columns - 1) / 2), "o", color=RED, ms=4)
    ring = f"edge ring:\n{design.ring_bars} bars of {design.ring_diameter / mm:g} mm"
    marks.label(ax, (half, 0), ring, (1, 0))
    bars = mesh.description if mesh else "no bars"
    shell = f"shell of {t / cm:g} cm; each face, each way:\n{bars}"
    marks.label(ax, line(along, t / 2)[:, 20], shell, (1, 1))
    left, top = line(along, 0)[:, 0]
    marks.drawing_axes(ax, (left - 10, 75), (-half - 3, top + 12), None)


def parallels(dome: Dome, zones: int) -> Array:
    """The angles that part zones of equal height."""
    return np.arccos(np.linspace(np.cos(dome.opening_angle), np.cos(dome.edge_angle), zones + 1))


def draw_by_hoops(ax: Axes, points: Array, hoops: Array, width: float) -> None:
    """A line that is red where the hoops are stretched."""
    ax.plot(*points.T, color=BLUE, linewidth=width)
    ax.plot(*np.where(hoops < 0, points.T, np.nan), color=RED, linewidth=width)
