"""Plane frames, and the forces in one member."""

import numpy as np
from matplotlib.axes import Axes

from handbook.plots import BLUE, drawing_axes, stamp
from handbook.plots.frames import draw_frame, draw_moments
from handbook.plots.measures import measure, unit_for
from handbook.plots.pictures import draws
from handbook.statics.frames import Frame, FrameResponse, MemberForces
from handbook.units import size_of


@draws(Frame)
def draw_whole_frame(ax: Axes, frame: Frame) -> None:
    """The frame, with room round it for its moments."""
    draw_frame(ax, frame)
    x, y = np.transpose(list(frame.nodes.values()))
    runs = [np.subtract(frame.nodes[m.end], frame.nodes[m.start]) for m in frame.members]
    room = 0.3 * max(np.median(np.linalg.norm(runs, axis=1)), 0.2 * np.ptp(x))
    drawing_axes(ax, (x.min() - room, x.max() + room), (y.min() - room, y.max() + room))


@draws(FrameResponse)
def _response(ax: Axes, response: FrameResponse) -> None:
    draw_whole_frame(ax, response.frame)
    draw_moments(ax, response)
    peak = max(forces.peak_moment for forces in response.forces)
    ax.set_title(f"Moments on the stretched side, up to {measure(peak, 'moment')}")
    if response.buckling_factor < 1:
        stamp(ax, "It buckles")


@draws(MemberForces, rows=(1, 1, 1))
def _member(axial: Axes, shear: Axes, moment: Axes, forces: MemberForces) -> None:
    at = np.linspace(0, 1, 41)
    for ax, name, values, kind in (
        (axial, "N", forces.axial(at), "force"),
        (shear, "T", forces.shear(at), "force"),
        (moment, "M", forces.moment(at), "moment"),
    ):
        ax.fill_between(at * forces.length, values / size_of(unit_for(kind)), color=BLUE, alpha=0.4)
        ax.set_ylabel(f"{name} ({unit_for(kind)})")
    moment.yaxis.set_inverted(True)
    moment.set_xlabel("From its start (m)")
