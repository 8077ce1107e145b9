"""Drawings for masonry chapter 1."""

import numpy as np
from matplotlib.axes import Axes

from handbook._inputs import Array
from handbook.masonry import Arch, ThrustRange
from handbook.masonry.criteria import PlaneStress, interface_shear
from handbook.plots import BLUE, GREEN, GREY, INK, RED, STONE, arrow, drawing_axes, label, stamp
from handbook.plots.arches import draw_arch, draw_line
from handbook.units import MPa, kN

_TURN = np.linspace(0, 2 * np.pi, 121)


def draw_element(ax: Axes, stress: PlaneStress, scale: float) -> None:
    """A small block with a joint through it. A stress of `scale` (Pa) has an arrow of its size."""
    ax.fill([-1, 1, 1, -1], [-1, -1, 1, 1], facecolor=STONE, edgecolor=GREY)
    ax.plot([-1, 1], [0, 0], color=INK, linewidth=2)
    label(ax, (0, 0), "joint")
    for side in (-1, 1):
        for axis, value in (((0, side), stress.across), ((side, 0), stress.along)):
            near, far = 1.3 * np.array(axis), (1.3 + 2 * abs(value) / scale) * np.array(axis)
            tail, tip = (far, near) if value > 0 else (near, far)
            arrow(ax, tail, tip, color=BLUE if value > 0 else RED)
        half = side * stress.shear / scale
        arrow(ax, (-half, 1.15 * side), (half, 1.15 * side))
        arrow(ax, (1.15 * side, -half), (1.15 * side, half))
    drawing_axes(ax, (-3.4, 3.4), (-3.4, 3.4), None)


def draw_mohr(
    ax: Axes, stress: PlaneStress, *, strength: float, friction: float, cohesion: float = 0.0
) -> None:
    """Mohr's circle within the circle of the stone, and the joint's stress within its wedge."""
    radius = strength / MPa / 2
    ax.plot(radius * (1 + np.cos(_TURN)), radius * np.sin(_TURN), color=GREY, linewidth=1.2)
    normal = strength * (1 - np.cos(_TURN[:61])) / 2
    shear = interface_shear(normal, strength=strength, friction=friction, cohesion=cohesion) / MPa
    ax.fill_between(normal / MPa, -shear, shear, facecolor=(GREEN, 0.15), edgecolor=GREEN)
    failures = set(stress.failures(strength, friction, cohesion))
    least, greatest = np.divide(stress.principal, MPa)
    centre, radius = (least + greatest) / 2, (greatest - least) / 2
    color = RED if failures - {"sliding"} else BLUE
    ax.plot(centre + radius * np.cos(_TURN), radius * np.sin(_TURN), color=color)
    ax.plot(
        stress.across / MPa, stress.shear / MPa, "o", color=RED if "sliding" in failures else INK
    )
    ax.set(xlabel="Normal stress σ (MPa)", ylabel="Shear stress τ (MPa)", aspect="equal")


def draw_names(ax: Axes, arch: Arch) -> None:
    """Name the parts of an arch that is already drawn."""
    count, reach = arch.voussoirs, 0.09 * arch.span
    parts = {
        "intrados": (arch.intrados[round(0.25 * count)], (0.9, -0.7)),
        "extrados": (arch.extrados[round(0.3 * count)], (-0.7, 0.7)),
        "crown (clé)": (arch.crown[0], (0.1, -0.9)),
        "voussoir": (arch.block_centroids[round(0.68 * count)], (1, 1)),
        "joint": (arch.intrados[round(0.78 * count)], (-1, -0.5)),
        "springing (naissance)": (arch.intrados[0], (1, 0.2)),
    }
    for name, (point, toward) in parts.items():
        end = point + reach * np.array(toward)
        ax.plot(*np.array([point, end]).T, "-o", color=INK, lw=0.7, markersize=3, markevery=[0])
        label(ax, end, name, toward)


def draw_two_lines(ax: Axes, arch: Arch, lines: ThrustRange) -> None:
    """The lines of least and of greatest thrust, each with its push."""
    draw_arch(ax, arch, unit=None)
    if not lines.exists:
        stamp(ax, "No line fits")
        return
    for end, color in ((lines.minimum, BLUE), (lines.maximum, GREEN)):
        if end and end.line:
            draw_line(ax, end.line, color, f"pushes outward with {end.thrust / kN:.0f} kN")
    ax.legend(loc="lower center")


def draw_two_axles(ax: Axes, edge: Array) -> None:
    """The pairs of axle loads (kN) within `edge`, which runs from one axis to the other."""
    ax.fill(*np.vstack([(0, 0), edge]).T, facecolor=(BLUE, 0.12), edgecolor=BLUE)
    label(ax, 0.3 * edge[len(edge) // 2], "potentially\nstable", (0, 0))
    label(ax, (0.8 * edge.max(), 0.15 * edge.max()), "certainly\nunstable", (0, 0))
    ax.set(xlabel="Left axle (kN)", ylabel="Right axle (kN)", aspect="equal")
    ax.set(xlim=(0, None), ylim=(0, None))
