"""Convoys, on the road and on a span."""

import numpy as np
from matplotlib.axes import Axes

from handbook._inputs import Array
from handbook.plots import GREY, INK, ORANGE, label
from handbook.plots.beams import draw_beam
from handbook.plots.measures import unit_for
from handbook.plots.pictures import draws
from handbook.statics import Beam, Convoy
from handbook.units import size_of, tf

_FULL_HEIGHT = 14 * tf


@draws(Convoy)
def _convoy(ax: Axes, convoy: Convoy) -> None:
    shown = min(convoy.length, 33.0)
    draw_convoy(ax, convoy, length=shown)
    ax.set_ylim(-0.9, max(1.9, 0.6 + float(_height(np.max(convoy.axles)))))
    rest = f"; the first {shown:g} m of {convoy.length:.0f}" * (shown < convoy.length)
    ax.set_title(f"Axles in {unit_for('force')}, gaps in m{rest}")


def draw_convoy(ax: Axes, convoy: Convoy, *, length: float) -> None:
    """The first `length` (m) of a convoy heading left: loads above, gaps in m below."""
    places = convoy.offsets_from_head("left")
    shown = places <= length
    places, loads = places[shown], np.array(convoy.axles)[shown]
    _draw_axles(ax, places, loads, ORANGE)
    for x, load in zip(places, loads, strict=True):
        label(ax, (x, _height(load)), f"{load / size_of(unit_for('force')):.3g}")
    for x, gap in zip(places, np.diff(places), strict=False):
        label(ax, (x + gap / 2, -0.3), f"{gap:g}", (0, -1), GREY)
    ax.plot([-1, length + 1], [0, 0], color=INK, linewidth=1.2)
    ax.plot(places, 0 * places - 0.25, "|-", color=GREY, linewidth=0.7)
    ax.set(xlim=(-1, length + 1), ylim=(-0.9, 1.9))
    ax.set_axis_off()


def draw_crossing(
    ax: Axes,
    beam: Beam,
    convoy: Convoy,
    head: float,
    *,
    heading: str = "right",
    length: float | None = None,
) -> None:
    """A beam under a convoy whose first axle is at `head` (m). Axles off the beam are grey."""
    draw_beam(ax, beam, length=length)
    places, loads = head + convoy.offsets_from_head(heading), np.array(convoy.axles)
    on = np.abs(places / beam.length - 0.5) <= 0.5 + 1e-9
    ax.axhline(0, color=GREY, linewidth=0.7)
    _draw_axles(ax, places[on], loads[on], ORANGE)
    _draw_axles(ax, places[~on], loads[~on], GREY)
    ax.set_ylim(-0.6, 1.6)


def _height(load: Array) -> Array:
    return 0.3 + load / _FULL_HEIGHT


def _draw_axles(ax: Axes, places: Array, loads: Array, color: str) -> None:
    """All the arrows as two lines, since a patch for each would slow an explorer."""
    shafts = np.column_stack([0 * loads + 0.12, _height(loads), np.nan * loads])
    ax.plot(np.repeat(places, 3), shafts.ravel(), color=color, linewidth=1.6)
    ax.plot(places, 0 * places + 0.13, "v", color=color, markersize=5)
