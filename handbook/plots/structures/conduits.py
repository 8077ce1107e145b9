"""Pipes, culverts and tunnels."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Annulus, Rectangle

from handbook.plots import (
    BLUE,
    CONCRETE,
    EARTH,
    GREY,
    INK,
    RED,
    arrow,
    dimension,
    drawing_axes,
    label,
)
from handbook.plots.measures import measure, unit_for
from handbook.plots.pictures import draws
from handbook.structures.culverts import Box, Culvert, CulvertVerdict, Side
from handbook.structures.pipes import Pipe, PressurePipe, Ring
from handbook.structures.tunnels import Profile
from handbook.units import size_of


def draw_ring(ax: Axes, ring: Ring, largest: float) -> None:
    """The moments round a ring, with `largest` (N·m/m) drawn half a radius long."""
    angles = np.linspace(0, 2 * np.pi, 121)
    circle = np.array([np.sin(angles), np.cos(angles)])
    curve = circle * (1 - 0.5 * ring.moment(angles) / largest)
    ax.fill(*np.hstack([circle, curve[:, ::-1]]), color=RED, alpha=0.4, linewidth=0)
    ax.plot(*circle, color=INK)
    label(ax, (0, 1.1), f"crown {measure(ring.moment(0), 'moment')}")
    drawing_axes(ax, (-1.7, 1.7), (-1.5, 1.6), None)


@draws(Box)
def draw_box(ax: Axes, box: Box) -> None:
    """The centre lines of a culvert, with its moments per metre."""
    span, height, t = box.roof.length, box.wall.length, np.linspace(0, 1, 41)
    sides = [
        (box.roof, (0, height), (span, height), (0, -1)),
        (box.floor, (0, 0), (span, 0), (0, 1)),
        (box.wall, (0, height), (0, 0), (1, 0)),
        (box.wall, (span, height), (span, 0), (-1, 0)),
    ]
    largest = max(np.abs(side.moment(t)).max() for side, *_ in sides) or 1.0
    reach = 0.22 * min(span, height)
    for side, start, end, inward in sides:
        line = np.linspace(start, end, len(t))
        curve = line + np.outer(side.moment(t) * reach / largest, inward)
        ax.fill(*np.vstack([line, curve[::-1]]).T, color=RED, alpha=0.4, linewidth=0)
        ax.plot(*line.T, color=INK)
        middle = float(side.moment(0.5))
        label(ax, curve[20], measure(middle, "moment"), np.sign(middle) * np.array(inward))
    for y, way, moment in ((height, 1, box.wall.ends[0]), (0, -1, box.wall.ends[1])):
        label(ax, (0, y), measure(moment, "moment"), (-1, way))
    dimension(ax, (0, 0), (span, 0), f"{span:g} m", -1.3 * reach)
    dimension(ax, (span, 0), (span, height), f"{height:g} m", -2.2 * reach)
    drawing_axes(ax, (-2.5 * reach, span + 3.5 * reach), (-2 * reach, height + 1.2 * reach), None)


def draw_tunnel(ax: Axes, profile: Profile, ellipse_ratio: float) -> None:
    """The arch under its cover, and dashed, the ellipse of the same rise for a deep tunnel."""
    rise, half = profile.rise, profile.half_span
    wide, surface = 2.6 * rise, rise + profile.cover
    ax.add_artist(Rectangle((-wide, 0), 2 * wide, surface, color=EARTH, zorder=0))
    ax.plot([-wide, wide], [surface] * 2, color=INK, linewidth=1)
    x, y = np.append(-profile.x[::-1], profile.x), np.append(profile.y[::-1], profile.y)
    ax.fill(x, y, color="white")
    ax.plot(x, y, color=BLUE, linewidth=2.5)
    turn = np.linspace(0, np.pi, 61)
    ax.plot(ellipse_ratio * rise * np.cos(turn), rise * np.sin(turn), "--", color=GREY, linewidth=1)
    dimension(ax, (-half, 0), (half, 0), f"span {2 * half:.2f} m", -0.1 * rise)
    dimension(ax, (half, 0), (half, rise), f"a = {rise:g} m", -0.1 * rise)
    top = 2.2 * rise
    label(ax, (0, surface if surface <= 2 * rise else 1.9 * rise), f"cover {profile.cover:g} m")
    drawing_axes(ax, (-wide, wide), (-0.35 * rise, top), None)


@draws(CulvertVerdict)
def _worst_case(ax: Axes, verdict: CulvertVerdict) -> None:
    draw_box(ax, verdict.worst)


@draws(Culvert)
def _culvert(ax: Axes, culvert: Culvert) -> None:
    span, height, t = culvert.span, culvert.height, culvert.slab.thickness
    bars = t / 2 - culvert.slab.cover
    outlines = [(t / 2, CONCRETE, INK), (-t / 2, "white", INK)]
    outlines += [(bars, "none", RED)] * bool(culvert.slab.top_steel)
    outlines += [(-bars, "none", RED)] * bool(culvert.slab.steel)
    for out, face, edge in outlines:
        ax.add_artist(Rectangle((-out, -out), span + 2 * out, height + 2 * out, fc=face, ec=edge))
    dimension(ax, (0, 0), (span, 0), f"{span:g} m", -1.5 * t)
    dimension(ax, (span, 0), (span, height), f"{height:g} m", -1.5 * t)
    drawing_axes(ax, (-t, span + 3 * t), (-3 * t, height + t), None)


@draws(Pipe, PressurePipe)
def _pipe(ax: Axes, pipe: Pipe | PressurePipe) -> None:
    bore = pipe.diameter / 2
    outer, hoops = bore + pipe.thickness, bore + pipe.thickness / 2
    ax.add_artist(Annulus((0, 0), outer, pipe.thickness, facecolor=CONCRETE, edgecolor=INK))
    turn = np.linspace(0, 2 * np.pi, 97)
    ways = np.column_stack([np.cos(turn), np.sin(turn)])
    ax.plot(*(hoops * ways).T, color=RED, linewidth=1)
    for way in ways[:-1:12]:
        arrow(ax, 0.65 * bore * way, bore * way, color=BLUE)
        if not pipe:
            ax.plot(*np.outer([bore, outer], way).T, color=RED, linewidth=2.5)
    label(ax, (0, 0), f"bore {pipe.diameter:g} m", (0, 0))
    label(ax, (0, -outer), f"wall {measure(pipe.thickness, 'size')}", (0, -1))
    drawing_axes(ax, (-1.6 * outer, 1.6 * outer), (-1.25 * outer, 1.35 * outer), None)


@draws(Ring)
def _ring(ax: Axes, ring: Ring) -> None:
    draw_ring(ax, ring, float(np.abs(ring.moment(0))) or 1.0)


@draws(Side)
def _side(ax: Axes, side: Side) -> None:
    along, unit = np.linspace(0, 1, 41), unit_for("moment")
    ax.fill_between(side.length * along, side.moment(along) / size_of(unit), color=RED, alpha=0.4)
    ax.set(xlabel="Along the slab (m)", ylabel=f"Moment ({unit}/m)")


@draws(Profile)
def _profile(ax: Axes, profile: Profile) -> None:
    draw_tunnel(ax, profile, profile.crown_thrust / profile.springing_thrust)
