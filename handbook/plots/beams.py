"""Beams, their supports and loads, and the diagrams beneath them.

A sketch has x in metres and a vertical scale of its own: the beam lies at 0, and loads reach 1.
Moments are drawn on the stretched side, so sagging goes down the page, as deflection does.
"""

from collections.abc import Iterable
from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.path import Path

from handbook._inputs import Array
from handbook.display import quantity, rounded, unit_of
from handbook.plots.marks import arrow, dimension, label
from handbook.plots.style import BLUE, GREEN, GREY, INK, ORANGE, RED
from handbook.statics import (
    Beam,
    Couple,
    Envelope,
    InfluenceLine,
    Linear,
    Load,
    Point,
    Response,
    Uniform,
)
from handbook.units import size_of

__all__ = [
    "draw_beam",
    "draw_diagram",
    "draw_envelope",
    "draw_influence",
    "draw_loads",
    "draw_reactions",
]

Limits = tuple[float, float] | None

_KINDS = {"moment": "moment", "shear": "force", "deflection": "size", "slope": "rad"}
# Supports are markers, so that they keep their shape whatever the scales of the axes.
_PIN = Path([(0, 0), (-0.6, -1), (0.6, -1), (0, 0)], closed=True)
_WALL = Path(
    [(0, -1), (0, 1), *(p for y in (1, 0.5, 0, -0.5) for p in ((0, y), (-0.5, y - 0.5)))],
    [Path.MOVETO, Path.LINETO] * 5,
)


def draw_beam(ax: Axes, beam: Beam, *, length: float | None = None, spans: bool = False) -> None:
    """The beam on its supports, in a frame `length` wide, with its `spans` dimensioned if asked."""
    _draw_supports(ax, beam, 2.5)
    if spans:
        for start, end in pairwise(beam.nodes):
            middle = (start + end) / 2
            dimension(ax, (start, -0.6), (end, -0.6), "")
            label(ax, (middle, -0.6), quantity(end - start, "length"), (0, -1))
    ax.set(xlim=_frame(beam, length), ylim=(-1.2, 1.6))
    ax.set_axis_off()


def draw_loads(
    ax: Axes,
    beam: Beam,
    loads: Iterable[Load],
    *,
    units: str | None = "SI",
    intensity: float | None = None,
) -> None:
    """Loads over `draw_beam`, labelled in `units` ("SI", "1914", or None for no labels).

    Distributed loads are piled up, with `intensity` (N/m) drawn at full height.
    """
    spread, loads = [], list(loads)
    for load in loads:
        if isinstance(load, Point) and load.force:
            tail, tip = (1.0, 0.04) if load.force > 0 else (0.04, 1.0)
            arrow(ax, (load.x, tail), (load.x, tip))
            if units:
                label(ax, (load.x, 1), quantity(abs(load.force), "force", units))
        elif isinstance(load, Couple) and load.moment:
            turn = r"$\circlearrowright$" if load.moment > 0 else r"$\circlearrowleft$"
            ax.plot(
                load.x, 0, marker=turn, markersize=22, color=ORANGE, markeredgewidth=0, zorder=7
            )
            if units:
                label(ax, (load.x, 0.6), quantity(abs(load.moment), "moment", units))
        elif isinstance(load, Uniform | Linear):
            x = [load.start, beam.length if load.end is None else load.end]
            if isinstance(load, Uniform):
                spread.append((x, [load.intensity] * 2))
            else:
                spread.append((x, [load.start_intensity, load.end_intensity]))
    if spread:
        taken = [load.x for load in loads if isinstance(load, Point | Couple)]
        _draw_spread(ax, beam, spread, units, intensity, taken)


def draw_reactions(ax: Axes, response: Response, *, units: str = "SI") -> None:
    """Each reaction, written under its support on `draw_beam`."""
    for x, force in zip(response.beam.supports, response.reactions, strict=True):
        text = ("↑ " if force >= 0 else "↓ ") + quantity(abs(force), "force", units, digits=3)
        label(ax, (x, -0.5), text, (0, -1), GREEN if force >= 0 else RED)


def draw_diagram(
    ax: Axes,
    response: Response,
    effect: str = "moment",
    *,
    units: str = "SI",
    limits: Limits = None,
    length: float | None = None,
    peaks: bool = True,
) -> None:
    """The "moment", "shear", "slope" or "deflection", with its `peaks` marked.

    `limits` (low, high, in N and m) and `length` hold the axes still.
    """
    x, values = response.diagram(effect)
    unit = size_of(unit_of(_KINDS[effect], units))
    _shade(ax, x, values / unit, BLUE)
    for peak, sign in ((response.greatest, 1), (response.least, -1)) if peaks else ():
        value, at = peak(effect)
        if sign * value > 1e-6 * np.abs(values).max():
            down = sign if effect in ("moment", "deflection") else -sign
            label(ax, (at, value / unit), rounded(value / unit, 3), (0, -down))
    _finish(ax, response.beam, effect, units, limits or _room(values), length)


def draw_envelope(
    ax: Axes,
    envelope: Envelope,
    effect: str = "moment",
    *,
    units: str = "SI",
    limits: Limits = None,
    length: float | None = None,
) -> None:
    """The band of "moment" or "shear", with the dead load's diagram dashed inside it."""
    x, low, high = envelope.diagram(effect)
    unit = size_of(unit_of(_KINDS[effect], units))
    ax.fill(np.append(x, x[::-1]), np.append(low, high[::-1]) / unit, color=GREY, alpha=0.15, lw=0)
    ax.plot(x, high / unit, color=BLUE, label="Highest")
    ax.plot(x, low / unit, color=RED, label="Lowest")
    x, dead = envelope.dead.diagram(effect)
    ax.plot(x, dead / unit, "--", color=GREY, linewidth=1, label="Dead load alone")
    _finish(ax, envelope.beam, effect, units, limits or _room(np.append(low, high)), length)


def draw_influence(
    ax: Axes, line: InfluenceLine, *, limits: Limits = None, length: float | None = None
) -> None:
    """An influence line, positive downward: blue where a load raises the effect, red elsewhere."""
    x, values = line.diagram()
    _shade(ax, x, np.maximum(values, 0), BLUE, width=0)
    _shade(ax, x, np.minimum(values, 0), RED, width=0)
    ax.plot(x, values, color=INK, linewidth=1)
    ax.axvline(line.x, color=GREY, linestyle=":", linewidth=1)
    _draw_supports(ax, line.beam, 1)
    name = "Influence (m)" if line.effect == "moment" else "Influence"
    ax.set(xlim=_frame(line.beam, length), ylim=(limits or _room(values))[::-1], ylabel=name)


def _draw_supports(ax: Axes, beam: Beam, width: float) -> None:
    ax.plot([0, beam.length], [0, 0], color=INK, linewidth=width, solid_capstyle="butt", zorder=5)
    look = {"markeredgecolor": INK, "markerfacecolor": "white", "markersize": 12 + 2 * width}
    pins = beam.supports[int(beam.left == "fixed") : -1 if beam.right == "fixed" else None]
    marks = [(pins, _PIN)]
    for end, x, outward in ((beam.left, 0, 1), (beam.right, beam.length, -1)):
        if end == "fixed":
            marks.append((np.array([x]), Path(np.multiply(_WALL.vertices, outward), _WALL.codes)))
    for places, marker in marks:
        ax.plot(places, 0 * places, linestyle="", marker=marker, zorder=4)[0].set(**look)


def _draw_spread(
    ax: Axes,
    beam: Beam,
    spread: list[tuple[list[float], list[float]]],
    units: str | None,
    intensity: float | None,
    taken: list[float],
) -> None:
    ends = np.array([x for x, _ in spread]).ravel()
    hair = 1e-9 * beam.length
    x = np.unique([*(ends - hair), *(ends + hair)])
    layers = np.array([np.interp(x, *load, left=0, right=0) for load in spread])
    total = layers.sum(axis=0)
    if not total.any():
        return
    heights = 0.55 * total / (intensity or np.abs(total).max())
    _shade(ax, x, heights, ORANGE, width=1)
    ticks = np.linspace(0, beam.length, 41)[1::2]
    tops = np.interp(ticks, x, heights)
    shown = ticks[tops > 0.12]
    ax.plot(shown, 0 * shown + 0.11, "v", color=ORANGE, markersize=3.5)
    for (start, end), sizes in spread if units else ():
        if any(sizes) and end > start:
            shares = np.linspace(0.15, 0.85, 15)[:: -1 if abs(sizes[1]) > abs(sizes[0]) else 1]
            at = _clear_of(ax, start + (end - start) * shares, taken)
            taken = [*taken, at]
            text = quantity(sizes, "line load", str(units))
            label(ax, (at, max(float(np.interp(at, x, heights)), 0)), text)


def _clear_of(ax: Axes, places: Array, taken: list[float]) -> float:
    """The first of `places` with room for a label, or else the one with most."""
    room = np.abs(places[:, None] - taken).min(axis=1, initial=np.inf)
    return float(places[np.minimum(room, 0.12 * np.ptp(ax.get_xlim())).argmax()])


def _shade(ax: Axes, x: Array, y: Array, color: str, width: float = 1.6) -> None:
    x, y = np.concatenate([x[:1], x, x[-1:]]), np.concatenate([[0], y, [0]])
    ax.fill(x, y, color=color, alpha=0.22, linewidth=0)
    if width:
        ax.plot(x, y, color=color, linewidth=width)


def _finish(
    ax: Axes,
    beam: Beam,
    effect: str,
    units: str,
    limits: tuple[float, float],
    length: float | None,
) -> None:
    unit = unit_of(_KINDS[effect], units)
    low, high = np.divide(limits, size_of(unit))
    _draw_supports(ax, beam, 1)
    ax.set(
        xlim=_frame(beam, length),
        ylim=(high, low) if effect in ("moment", "deflection") else (low, high),
        ylabel=f"{effect.capitalize()} ({unit})",
    )


def _frame(beam: Beam, length: float | None) -> tuple[float, float]:
    return -0.06 * (length or beam.length), 1.06 * (length or beam.length)


def _room(values: Array) -> tuple[float, float]:
    low, high = min(values.min(), 0), max(values.max(), 0)
    margin = 0.25 * (high - low) or 1.0
    return low - margin, high + margin
