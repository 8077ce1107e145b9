"""Drawings for concrete chapter 8.2."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.patches import Annulus, Rectangle

from handbook.plots import (
    BLUE,
    CONCRETE,
    EARTH,
    GREEN,
    GREY,
    INK,
    ORANGE,
    RED,
    SKY,
    STONE,
    arrow,
    dimension,
    drawing_axes,
    label,
    stamp,
)
from handbook.structures.abutments import Stability
from handbook.structures.culverts import Box
from handbook.structures.dams import DamResponse
from handbook.structures.pipes import Ring
from handbook.structures.tunnels import Profile
from handbook.units import cm, kgf, tf

_WATER = "#D6ECF8"
_DEPTH_PER_PASCAL = 0.12 / (kgf / cm**2)  # as a share of the dam's height


def draw_dam(ax: Axes, state: DamResponse) -> None:
    """The dam over its middle third, with the uplift and the ground's pressure hung below."""
    dam, ground, height = state.dam, state.ground, state.dam.height
    _body(ax, state)
    scale, base = _DEPTH_PER_PASCAL * height, dam.base
    x = np.linspace(0, base, 121)
    lift = np.full_like(x, state.heel_pressure)
    if state.crack < base:
        lift = np.interp(x, [state.crack, base], [state.heel_pressure, 0])
    if state.uplift:
        ax.fill_between(x, -lift * scale, 0, color=RED, alpha=0.5, linewidth=0)
        label(ax, (0, -0.08 * height), "uplift", (-1, 0), RED)
    ax.plot([base / 3, 2 * base / 3], [0, 0], color=GREEN, linewidth=5, solid_capstyle="butt")
    if ground:
        start = base - ground.contact if state.crack else 0
        push = np.interp(x, [start, start + ground.contact], ground.pressures)
        ax.fill_between(x, -(lift + push) * scale, -lift * scale, color=SKY, linewidth=0)
        along = np.array([ground.friction_force, -ground.weight])
        tip = np.array([ground.resultant, 0])
        arrow(ax, tip - 0.35 * height * along / np.hypot(*along), tip, color=BLUE)
        greatest = f"{max(ground.pressures) / (kgf / cm**2):.2f} kgf/cm²\nat most"
        label(ax, (base, -0.12 * height), greatest, (1, 0))
        if state.crack:
            ax.fill([0, state.crack, 0], [0, 0, 0.05 * height], color=RED, zorder=3)
            stamp(ax, "The heel opens", (0.98, 0.97))
    else:
        toppled = base + np.array([-base, dam.crest - base + 1j * height, 0]) * np.exp(-0.2j)
        ax.fill(toppled.real, toppled.imag, fill=False, edgecolor=RED, linestyle="--")
        stamp(ax, "Overthrown", (0.98, 0.97))
    if state.level:
        label(ax, (-0.5 * height, 0), f"Q = {state.thrust / tf:.0f} tf", (1, 1), BLUE)
    drawing_axes(ax, (-0.5 * height, 2.6 * height), (-0.55 * height, 1.25 * height), None)


def draw_ballasted(ax: Axes, ground: Stability, apron: float, ballast: float, level: float) -> None:
    """A stem 6 m high, `apron` from the heel, with water to its left and ballast to its right."""
    base = ground.base
    ax.fill_between([-4, apron], 0, level, color=_WATER, linewidth=0)
    ax.fill_between([apron, base], 0, ballast, color=STONE, linewidth=0)
    ax.plot([0, base, np.nan, apron, apron], [0, 0, np.nan, 0, 6], color=INK, linewidth=4)
    arrow(ax, (apron - 1.3, level / 3), (apron, level / 3), f"{ground.friction_force / tf:.1f} tf")
    if ground.overturns:
        stamp(ax, "Overthrown", (0.98, 0.97))
    else:
        start = 0 if ground.resultant <= base / 2 else base - ground.contact
        hung = -np.array(ground.pressures) / (kgf / cm**2)
        ax.fill_between([start, start + ground.contact], hung, 0, color=SKY, linewidth=0)
        arrow(
            ax,
            (ground.resultant, -1.6),
            (ground.resultant, 0),
            f"{ground.weight / tf:.0f} tf",
            BLUE,
        )
        if start > 1e-9:
            stamp(ax, "The heel opens", (0.98, 0.97))
    drawing_axes(ax, (-4, base + 4), (-2.5, 7.2), None)


def draw_conduit(ax: Axes, side: float, span: float) -> None:
    """Two lengths of a square conduit on trestles, and beside them its section."""
    for start in (0, span):
        ax.add_artist(Rectangle((start + 0.03, 0), span - 0.06, side, fc=CONCRETE, ec=INK))
        x = start + span * np.array([0.03, 1 / 3, 2 / 3, 0.97])
        ax.plot(x, [side - 0.1, 0.1, 0.1, side - 0.1], color=RED, linewidth=1.2)
        ax.plot(x[[0, -1]], [0.05, 0.05], color=RED, linewidth=1.2)
    for joint in (0, span, 2 * span):
        ax.plot([joint - 0.4, joint, joint + 0.4], [-1.3, 0, -1.3], color=INK, linewidth=2)
    dimension(ax, (0, side), (span, side), f"{span:g} m", 0.3)
    label(ax, (span, side), "joint", (1, 1))
    left = 2 * span + 1.5
    ax.add_artist(Rectangle((left, 0), side, side, fc=_WATER, ec=INK, linewidth=4))
    label(ax, (left + side / 2, side + 0.05), "roof: the flange")
    label(ax, (left + side, side / 2), "walls:\nthe webs", (1, 0))
    drawing_axes(ax, (-0.8, left + side + 1.6), (-1.5, side + 0.9), None)


def sketch_dam(ax: Axes, state: DamResponse) -> None:
    """The names of a dam's parts, sizes and loads."""
    dam, height = state.dam, state.dam.height
    _body(ax, state)
    y, step = state.thrust_height, 0.25 * height
    x = y * np.tan(dam.slope)
    arrow(ax, (x - step, y), (x, y), "Q")
    if state.water_weight:
        arrow(ax, (x, y + step), (x, y), "V")
    middle = (dam.crest + dam.base) / 3
    arrow(ax, (middle, height / 3), (middle, height / 3 - step), "W")
    label(ax, (0, 0), "heel", (-1, -1))
    label(ax, (dam.base, 0), "toe", (1, -1))
    dimension(ax, (0, 0), (dam.base, 0), f"B = {dam.base:.2f} m", -0.12 * height)
    dimension(ax, (dam.base, 0), (dam.base, height), f"H = {height:g} m", -0.1 * height)
    dimension(ax, (-0.42 * height, 0), (-0.42 * height, state.level), "h")
    drawing_axes(ax, (-0.6 * height, dam.base + 0.55 * height), (-0.3 * height, 1.1 * height), None)


def _body(ax: Axes, state: DamResponse) -> None:
    dam, level, left = state.dam, state.level, -0.5 * state.dam.height
    wet = min(level, dam.height)
    edge = wet * np.tan(dam.slope)
    water = [(left, 0), (0, 0), (edge, wet), (edge, level), (left, level)]
    outline = [(0, 0), (dam.crest, dam.height), (dam.base, 0)]
    fill = CONCRETE if dam.solid_share == 1 else "#F6F6F6"
    shapes = PolyCollection([water, outline], facecolors=[_WATER, fill], edgecolors=["none", INK])
    ax.add_collection(shapes, autolim=False)
    if dam.solid_share < 1:
        ax.plot([dam.base, 0, dam.crest], [0, 0, dam.height], color=INK, linewidth=3)
    ax.plot([left, dam.base - left], [0, 0], color=INK, linewidth=1)


def draw_trench(
    ax: Axes, *, bore: float, thickness: float, cover: float, wheel: float, contact: float = 30 * cm
) -> None:
    """A pipe under up to 4 m of `cover`, and the spread of a `wheel` down to its crown."""
    outer, half = bore / 2 + thickness, contact / 2
    ax.add_artist(Rectangle((-3, -6), 6, 6, color=EARTH))
    ax.plot([-3, 3], [0, 0], color=INK, linewidth=1)
    centre = (0, -cover - outer)
    ax.add_artist(Annulus(centre, outer, thickness, facecolor=CONCRETE, edgecolor=INK))
    if wheel:
        spread = [-half - cover, -half, half, half + cover]
        ax.fill(spread, [-cover, 0, 0, -cover], color=ORANGE, alpha=0.25, linewidth=0)
        arrow(ax, (0, 0.7), (0, 0), f"{wheel / tf:g} tf")
    dimension(ax, (-2, -cover), (-2, 0), f"{cover:.1f} m")
    drawing_axes(ax, (-3, 3), (-5.6, 1.2), None)


def draw_ring(ax: Axes, ring: Ring, largest: float) -> None:
    """The moments round a ring, with `largest` (N·m/m) drawn half a radius long."""
    angles = np.linspace(0, 2 * np.pi, 121)
    circle = np.array([np.sin(angles), np.cos(angles)])
    curve = circle * (1 - 0.5 * ring.moment(angles) / largest)
    ax.fill(*np.hstack([circle, curve[:, ::-1]]), color=RED, alpha=0.4, linewidth=0)
    ax.plot(*circle, color=INK)
    label(ax, (0, 1.1), f"crown {ring.moment(0) / tf:.2f} tf·m")
    drawing_axes(ax, (-1.7, 1.7), (-1.5, 1.6), None)


def draw_box(ax: Axes, box: Box) -> None:
    """The centre lines of a culvert, with its moments in tf·m per metre."""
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
        label(ax, curve[20], f"{middle / tf:.2f}", np.sign(middle) * np.array(inward))
    for y, way, moment in ((height, 1, box.wall.ends[0]), (0, -1, box.wall.ends[1])):
        label(ax, (0, y), f"{moment / tf:.2f}", (-1, way))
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
