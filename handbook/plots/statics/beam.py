"""Beams, their cross-sections and the ground under a base."""

import numpy as np
from matplotlib.axes import Axes

from handbook.plots import (
    CONCRETE,
    GREY,
    INK,
    RED,
    SKY,
    arrow,
    beams,
    dimension,
    drawing_axes,
    label,
)
from handbook.plots.measures import measure, unit_for
from handbook.plots.pictures import draws
from handbook.statics import Beam, Envelope, InfluenceLine, Response, Shape, WorstPosition
from handbook.statics.base_pressure import BasePressure, BiaxialPressure


def _units() -> str:
    return "SI" if unit_for("force") == "kN" else "1914"


@draws(Beam)
def _beam(ax: Axes, beam: Beam) -> None:
    beams.draw_beam(ax, beam, spans=True)


draws(InfluenceLine)(beams.draw_influence)


@draws(Response, rows=(1, 1, 1))
def _response(sketch: Axes, shear: Axes, moment: Axes, response: Response) -> None:
    beams.draw_beam(sketch, response.beam)
    beams.draw_loads(
        sketch, response.beam, response.loads, units=_units() if len(response.loads) < 7 else None
    )
    beams.draw_reactions(sketch, response, units=_units())
    beams.draw_diagram(shear, response, "shear", units=_units())
    beams.draw_diagram(moment, response, units=_units())


@draws(WorstPosition, rows=(1, 1, 1))
def _worst(sketch: Axes, shear: Axes, moment: Axes, worst: WorstPosition) -> None:
    _response(sketch, shear, moment, worst.response)
    (moment if worst.effect == "moment" else shear).axvline(worst.x, color=RED, linestyle=":")


@draws(Envelope, rows=(1, 1))
def _envelope(shear: Axes, moment: Axes, envelope: Envelope) -> None:
    beams.draw_envelope(shear, envelope, "shear", units=_units())
    beams.draw_envelope(moment, envelope, units=_units())


@draws(Shape)
def _shape(ax: Axes, shape: Shape) -> None:
    for points, color in ((shape.outline, CONCRETE), (shape.hole, "white")):
        if points is not None:
            ax.fill(points[:, 0], -points[:, 1], facecolor=color, edgecolor=INK)
    half, height = float(shape.outline[:, 0].max()), shape.height
    room = 0.2 * max(height, half)
    ax.plot([-half - room, half + room], [-shape.centroid] * 2, "-.", color=GREY, linewidth=0.8)
    label(ax, (-half - room, -shape.centroid), "centroid", (-1, 0))
    dimension(ax, (half, -height), (half, 0), measure(height, "size"), -1.3 * room)
    drawing_axes(ax, (-half - 3 * room, half + 3 * room), (-height - room, room), None)


@draws(BasePressure)
def _base(ax: Axes, base: BasePressure) -> None:
    half, thick = base.length / 2, base.length / 12
    ax.fill_between([-half, half], 0, thick, facecolor=CONCRETE, edgecolor=INK)
    x = np.linspace(-half, half, 201)
    ax.fill_between(x, -3 * thick * base.at(x) / base.greatest, color=SKY, alpha=0.6, linewidth=0)
    offset, way = base.eccentricity, np.copysign(1, base.eccentricity)
    arrow(ax, (offset, 3 * thick), (offset, thick), f"{measure(abs(offset), 'length')} off centre")
    label(ax, (way * half, -3 * thick), measure(base.greatest, "stress"), (0, -1))
    least = "lifts" if base.lifts_off else measure(base.least, "stress")
    label(ax, (-way * half, -3 * thick * base.least / base.greatest), least, (0, -1))
    drawing_axes(ax, (-1.3 * half, 1.3 * half), (-4 * thick, 4 * thick), None)


@draws(BiaxialPressure)
def _plan(ax: Axes, base: BiaxialPressure) -> None:
    """The base from above, blue where it bears."""
    x, y = np.array([[-1, 1, 1, -1], [-1, -1, 1, 1]]) * [[base.length / 2], [base.width / 2]]
    ax.fill(x, y, facecolor="white", edgecolor=INK)
    ax.fill(*base.contact.T, color=SKY, alpha=0.6, linewidth=0)
    for corner in zip(x, y, strict=True):
        label(ax, corner, measure(base.at(*corner), "stress"), (0, corner[1]))
    drawing_axes(ax, (1.4 * x[0], 1.4 * x[1]), (1.4 * y[0], 1.4 * y[2]))
