"""Drawings for concrete chapter 4.2a."""

import numpy as np
from matplotlib.axes import Axes

from handbook import InputError
from handbook.concrete import Stresses
from handbook.concrete.detailing import BarGroup
from handbook.plots import (
    BLUE,
    CONCRETE,
    GREY,
    INK,
    RED,
    SKY,
    arrow,
    dimension,
    drawing_axes,
    label,
)
from handbook.units import cm


def draw_couple(ax: Axes, stresses: Stresses) -> None:
    """A sagging beam with one layer of bars, cut and seen from the side: C, T and their arm."""
    section = stresses.section
    if len(section.bars) != 1 or np.ndim(stresses.top) or stresses.axial or stresses.moment <= 0:
        raise InputError("stresses: expected one sagging moment on one layer of bars.")
    (layer,) = section.bars
    size, h, x = section.height / cm, layer.depth / cm, stresses.neutral_axis / cm
    push = h + stresses.moment / (stresses.steel[0] * layer.area) / cm
    u = size / 10
    ax.fill([-9 * u, 0, 0, -9 * u], [0, 0, size, size], facecolor=CONCRETE, edgecolor=INK)
    for at in (-6.5 * u, -3 * u):
        ax.plot(at + u * np.array([0, 0.2, -0.15, 0.1, 0]), np.linspace(size, x, 5), c=GREY, lw=1)
    ax.plot([-9 * u, 0], [h, h], color=INK, linewidth=3)
    ax.plot([-9 * u, 4 * u], [x, x], "-.", color=BLUE, linewidth=1)
    ax.fill([0, 3 * u, 0], [0, 0, x], facecolor=SKY, edgecolor=BLUE, alpha=0.6)
    label(ax, (1.5 * u, 0), "$R_b$", color=BLUE)
    label(ax, (-4.5 * u, x), "neutral axis", color=BLUE)
    arrow(ax, (6 * u, push), (2.1 * u, push), "C", BLUE)
    arrow(ax, (0, h), (6 * u, h), color=RED)
    label(ax, (6 * u, h), "T", (1, 0), RED)
    label(ax, (3 * u, h), "$R'_a\\,\\omega'$", color=RED)
    dimension(ax, (8 * u, push), (8 * u, h), "z")
    dimension(ax, (-10 * u, x), (-10 * u, 0), "x")
    dimension(ax, (-12 * u, h), (-12 * u, 0), "h")
    drawing_axes(ax, (-14 * u, 10 * u), (11 * u, -1.5 * u), None)


def draw_panel(ax: Axes, span: float, other_span: float, across: BarGroup, along: BarGroup) -> None:
    """A slab in plan, in metres. The bars `across` it cover the `span`, up the page."""
    if not across.spacing or not along.spacing:
        raise InputError("across and along: expected the bars of a slab, with a spacing.")
    ax.fill([0, other_span, other_span, 0], [0, 0, span, span], fc="white", ec=GREY, linewidth=5)
    xs = np.arange(across.spacing / 2, other_span, across.spacing)
    ys = np.arange(along.spacing / 2, span, along.spacing)
    ax.vlines(xs, 0, span, color=RED, linewidth=across.diameter / cm)
    ax.hlines(ys, 0, other_span, color=BLUE, linewidth=along.diameter / cm)
