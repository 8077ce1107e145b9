"""Elastic arches, their forces and their influence lines."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from handbook._inputs import Array
from handbook.plots import (
    BLUE,
    GREY,
    INK,
    ORANGE,
    RED,
    SKY,
    drawing_axes,
    ground,
)
from handbook.plots.measures import measure, unit_for
from handbook.plots.pictures import draws
from handbook.statics import ArchInfluenceLine, ArchResponse, ElasticArch, Point
from handbook.units import size_of


@draws(ElasticArch)
def _arch(ax: Axes, arch: ElasticArch, top: float = 0.0) -> None:
    draw_axis(ax, arch)
    room = arch.span / 15
    drawing_axes(ax, (-room, arch.span + room), (-room, max(arch.rise, top) + room))


@draws(ArchResponse, rows=(3, 2))
def _response(sketch: Axes, diagram: Axes, response: ArchResponse) -> None:
    arch, (x, moments) = response.arch, response.diagram()
    line = arch.height(x) + moments / response.thrust if response.thrust else 0 * x
    _arch(sketch, arch, min(line.max(), 2 * arch.rise))
    if response.thrust:
        sketch.plot(x, line, color=BLUE)
    sketch.set_title(f"Line of thrust, H = {measure(response.thrust, 'force')}")
    draw_signed(diagram, x, moments / size_of(unit_for("moment")))
    diagram.set(xlabel="x (m)", ylabel=f"Moment ({unit_for('moment')})")


def draw_axis(ax: Axes, arch: ElasticArch) -> None:
    """The axis with its hinges, supports and tie."""
    span = arch.span
    x = span * np.sin(np.linspace(0, np.pi / 2, 81)) ** 2
    ax.plot(x, arch.height(x), color=GREY, linewidth=4, solid_capstyle="butt")
    for end in (0, span):
        ground(ax, (end - span / 30, 0), (end + span / 30, 0), span / 60)
    if arch.tie_stiffness:
        ax.plot([0, span], [0, 0], color=RED)
    hinges = [0, span, span / 2][: arch.hinges]
    ax.plot(hinges, arch.height(hinges), "o", color=INK, markerfacecolor="white", zorder=6)


def draw_signed(ax: Axes, x: Array, values: Array) -> None:
    """A diagram shaded blue above zero and red below."""
    ax.fill_between(x, np.maximum(values, 0), color=SKY, alpha=0.35, linewidth=0)
    ax.fill_between(x, np.minimum(values, 0), color=RED, alpha=0.25, linewidth=0)
    ax.plot(x, values, color=INK, linewidth=1.2)


@draws(ArchInfluenceLine)
def draw_influence(ax: Axes, line: ArchInfluenceLine, axles: Sequence[Point] = ()) -> None:
    """An influence line, with a stem under each of the `axles`."""
    draw_signed(ax, *line.diagram())
    x = [axle.x for axle in axles]
    ax.vlines(x, 0, line(x), color=ORANGE, linewidth=2.5)
    ax.set(xlabel="Position of the load (m)")
