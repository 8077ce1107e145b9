"""The lost sketches of Magny's tables 1 and 10, redrawn."""

from collections.abc import Iterable, Mapping

import numpy as np
from matplotlib.axes import Axes

from handbook.plots import BLUE, CONCRETE, INK, RED, drawing_axes
from handbook.plots.beams import draw_beam, draw_loads
from handbook.statics import Response, Shape
from handbook.units import cm


def draw_shape(ax: Axes, shape: Shape, reach: float) -> None:
    """A section in cm about its centroid, in a square that extends `reach` (m) each way."""
    for edge, color in ((shape.outline, CONCRETE), (shape.hole, "white")):
        if edge is not None:
            x, depth = edge.T
            ax.fill(x / cm, (shape.centroid - depth) / cm, facecolor=color, edgecolor=INK)
    ax.axhline(0, color=RED, linestyle="-.", linewidth=0.8)
    drawing_axes(ax, (-reach / cm, reach / cm), (-reach / cm, reach / cm), "cm")


def draw_shapes(axes: Iterable[Axes]) -> None:
    """Twelve kinds of section, each with the axis through its centroid."""
    b, h, t = 14 * cm, 20 * cm, 3 * cm
    flanged = {"flange_width": b, "flange_thickness": t, "web_width": t, "height": h}
    hole = {"inner_width": b - 2 * t, "inner_height": h - 2 * t}
    plates = [(b, 2 * cm), (9 * cm, 1.5 * cm), (4.5 * cm, 3 * cm), (1.5 * cm, 3.5 * cm)]
    shapes = {
        "rectangle": Shape.rectangle(b, h),
        "triangle": Shape.triangle(h, 0.9 * h),
        "circle": Shape.circle(diameter=h),
        "semicircle": Shape.semicircle(diameter=h),
        "ellipse": Shape.ellipse(b, h),
        "box": Shape.box(b, h, **hole),
        "i_beam": Shape.i_beam(**flanged),
        "cross": Shape.cross(b, h, web_width=t, arm_thickness=t),
        "stack": Shape.stack(plates + plates[::-1]),
        "ring": Shape.ring(diameter=h, thickness=t),
        "hollow_ellipse": Shape.hollow_ellipse(b, h, **hole),
        "tee": Shape.tee(**flanged),
    }
    for ax, (name, shape) in zip(axes, shapes.items(), strict=True):
        draw_shape(ax, shape, 14 * cm)
        ax.set_title(name, fontsize=9)
        ax.set_axis_off()


def draw_cases(axes: Iterable[Axes], cases: Mapping[int, Response]) -> None:
    """Each beam by the number of its figure, above the shape of its moment diagram."""
    remaining = iter(axes)
    for (number, response), ax in zip(cases.items(), remaining, strict=False):
        draw_beam(ax, response.beam)
        draw_loads(ax, response.beam, response.loads, units=None)
        x, moments = response.diagram()
        depths = np.concatenate([[0], moments / np.abs(moments).max(), [0]])
        ax.fill([0, *x, x[-1]], -1.7 - 0.9 * depths, facecolor=(BLUE, 0.25), edgecolor=BLUE)
        ax.set_ylim(-2.7, 1.1)
        ax.set_title(f"Fig. {number}", fontsize=9)
    for ax in remaining:
        ax.set_axis_off()
