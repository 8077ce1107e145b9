"""Drawings for the rules of 1906. Sizes arrive in metres and are drawn in centimetres."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle, Rectangle

from handbook.checks import Checks
from handbook.concrete.rules import WheelPatch
from handbook.plots import (
    BLUE,
    CONCRETE,
    INK,
    ORANGE,
    SKY,
    arrow,
    dimension,
    drawing_axes,
    ground,
    label,
    pictures,
)
from handbook.units import cm


def draw_fictitious_section(ax: Axes, side: float, bar: float, modular_ratio: float) -> None:
    """A square with four bars, beside the same with each bar swollen to m times its area."""
    b, diameter = side / cm, bar / cm
    for x, swelling, color, text in (
        (0, 1, INK, f"Four bars of {10 * diameter:g} mm"),
        (1.8 * b, modular_ratio**0.5, SKY, f"Each counts as {modular_ratio:g} times its area"),
    ):
        ax.add_patch(Rectangle((x, 0), b, b, facecolor=CONCRETE, edgecolor=INK))
        for across in (0.14 * b, 0.86 * b):
            for up in (0.14 * b, 0.86 * b):
                ax.add_patch(Circle((x + across, up), swelling * diameter / 2, color=color))
        label(ax, (x + b / 2, b), text)
    dimension(ax, (0, 0), (b, 0), f"{b:g} cm", offset=-0.12 * b)
    dimension(ax, (0, 0), (0, b), f"{b:g} cm", offset=0.12 * b)
    arrow(ax, (1.2 * b, b / 2), (1.6 * b, b / 2))
    drawing_axes(ax, (-0.5 * b, 3.1 * b), (-0.3 * b, 1.2 * b), None)


def draw_cage(ax: Axes, side: float, bar: float, spacing: float, *, spiral: bool) -> None:
    """The steel in 60 cm of a column, seen from the side."""
    half = side / cm / 2
    core = 0.72 * half
    ax.fill_between([-half, half], 0, 60, facecolor=CONCRETE, edgecolor=INK)
    for x in (-core, core):
        ax.fill_between([x - bar / cm / 2, x + bar / cm / 2], 0, 60, color=INK, linewidth=0)
    reach = core + bar / cm / 2
    if spiral:
        up = np.linspace(0, 60, 600)
        ax.plot(reach * np.cos(2 * np.pi * up * cm / spacing), up, color=ORANGE, linewidth=1.2)
    else:
        ax.hlines(np.arange(2, 60, spacing / cm), -reach, reach, color=ORANGE)
    drawing_axes(ax, (-half - 2, half + 2), (-1, 61), None)


def draw_utilisations(ax: Axes, checks: Checks) -> None:
    """A bar for each check, red beyond its limit."""
    pictures.draw_utilisations(ax, checks)


def draw_floor(ax: Axes, span: float, spacing: float, flange: float, patch: WheelPatch) -> None:
    """Three ribs in plan, with the flange of one and the strip under a wheel, in metres."""
    ax.add_patch(Rectangle((0, -0.3), span, 2 * spacing + 0.6, color=CONCRETE))
    ax.add_patch(Rectangle((0, spacing - flange / 2), span, flange, color=SKY, alpha=0.45))
    ax.hlines([0, spacing, 2 * spacing], 0, span, color=INK, linewidth=4)
    ground(ax, (0, 2 * spacing + 0.3), (0, -0.3), 0.12)
    ground(ax, (span, -0.3), (span, 2 * spacing + 0.3), 0.12)
    wide, deep = patch.along_ribs, patch.across_ribs
    left = 0.7 * span - wide / 2
    ax.add_patch(Rectangle((left, 0), wide, spacing, fill=False, edgecolor=BLUE, linestyle="--"))
    ax.add_patch(Rectangle((left, (spacing - deep) / 2), wide, deep, color=ORANGE))
    label(ax, (left, 0.35 * spacing), f"wheel: {deep:.2f} × {wide:.2f} m", (-1, 0))
    x = 0.12 * span
    dimension(ax, (x, spacing - flange / 2), (x, spacing + flange / 2), "")
    label(ax, (x, spacing + flange / 4), f"flange b = {flange:.2f} m", (1, 0))
    dimension(ax, (span, 0), (span, spacing), f"L = {spacing:g} m", offset=-0.35)
    dimension(ax, (0, -0.3), (span, -0.3), f"l = {span:g} m", offset=-0.25)
    drawing_axes(ax, (-0.4, span + 1.4), (-0.95, 2 * spacing + 0.4), None)
