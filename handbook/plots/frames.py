"""Plane frames and their bending moments."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection

from handbook import _inputs
from handbook.plots.style import BLUE, INK
from handbook.statics.frames import Frame, FrameResponse, MemberLoad
from handbook.statics.frames._parts import PINS

__all__ = ["draw_frame", "draw_moments"]

_SUPPORTS = {"fixed": ("s", INK), "pinned": ("^", INK), "roller": ("o", "0.7")}


def draw_frame(ax: Axes, frame: Frame, *, color: str = INK) -> None:
    """Members, pins and supports (square: fixed, triangle: pinned, disc: roller), in m."""
    lines, pins = [], []
    for member in frame.members:
        start, end = np.array(frame.nodes[member.start]), np.array(frame.nodes[member.end])
        lines += [start, end, np.full(2, np.nan)]
        shares = zip((0.06, 0.94), PINS[member.pinned], strict=True)
        pins += [start + share * (end - start) for share, pinned in shares if pinned]
    ax.plot(*np.transpose(lines), color=color, linewidth=1.8, zorder=4)
    if pins:
        ax.plot(*np.transpose(pins), "o", color=color, markerfacecolor="white", ms=4, zorder=5)
    for kind, (marker, fill) in _SUPPORTS.items():
        if places := [frame.nodes[n] for n, given in frame.supports.items() if given == kind]:
            ax.plot(*np.transpose(places), marker, color=INK, markerfacecolor=fill, ms=8, zorder=3)
    ax.set_aspect("equal")


def draw_moments(
    ax: Axes, response: FrameResponse, *, scale: float | None = None, color: str = BLUE
) -> None:
    """Moments on the stretched side of each member, `scale` N·m to a metre of the drawing.

    Give `scale` in an explorer, so that it holds still. The frame itself is not drawn.
    """
    frame = response.frame
    if scale is None:
        peak = max(forces.peak_moment for forces in response.forces)
        # Round-off in a truss must not be magnified into a diagram.
        floor = 1e-6 * max(abs(f.axial()) * f.length for f in response.forces)
        typical = float(np.median([forces.length for forces in response.forces]))
        scale = (max(peak, floor) or 1.0) / (0.25 * typical)
    scale = _inputs.positive("scale", scale)
    ends = np.array([(frame.nodes[m.start], frame.nodes[m.end]) for m in frame.members])
    runs = ends[:, 1:] - ends[:, :1]
    lengths = np.array([[forces.length] for forces in response.forces])
    curved = any(isinstance(load, MemberLoad) for load in response.loads)
    at = np.linspace(0, 1, 13 if curved else 2)
    moments = np.array([forces.moment(at) for forces in response.forces])
    stretched = runs[..., ::-1] * [1, -1] * (moments / lengths / scale)[..., None]
    tips = ends[:, :1] + runs * at[:, None] + stretched
    shapes = np.concatenate([ends[:, :1], tips, ends[:, 1:]], axis=1)
    ax.add_collection(
        PolyCollection(list(shapes), facecolor=(color, 0.3), edgecolor=color, linewidth=0.8)
    )
    ax.autoscale_view()
