"""A joint of any layers, and what it can resist."""

import numpy as np
from matplotlib.axes import Axes

from handbook.masonry.criteria import Joint
from handbook.plots import BLUE, CONCRETE, GREY, STONE, drawing_axes, label
from handbook.plots.measures import lettered_in, measure, unit_for
from handbook.plots.pictures import draws
from handbook.units import size_of


@draws(Joint, columns=(1, 2))
def _joint(face: Axes, domain: Axes, joint: Joint) -> None:
    _layers(face, joint)
    face.set_xlim(right=2.8 * face.get_xlim()[1])  # room for the strengths
    _domain(domain, joint)


def _domain(ax: Axes, joint: Joint, color: str = BLUE, name: str | None = None) -> None:
    """The N and M that a joint can resist."""
    normal = np.linspace(0, joint.capacity, 121)
    least, greatest = joint.moment_range(normal)
    force, moment = unit_for("force"), unit_for("moment")
    outline = (
        np.r_[normal, normal[::-1]] / size_of(force),
        np.r_[greatest, least[::-1]] / size_of(moment),
    )
    ax.fill(*outline, facecolor=(color, 0.1), edgecolor=color, linewidth=1.8, label=name)
    ax.set(xlabel=f"N ({force})", ylabel=f"M ({moment})")


def _layers(ax: Axes, joint: Joint) -> None:
    """The face of a joint, extrados upward, with the strength of each layer."""
    weakest = min(layer.strength for layer in joint.layers)
    for layer, low, high in zip(joint.layers, joint.levels, joint.levels[1:], strict=False):
        x = np.array([-1, 1, 1, -1]) * layer.width / 2
        fill = STONE if layer.strength == weakest else CONCRETE
        ax.fill(x, [low, low, high, high], facecolor=fill, edgecolor=GREY)
        label(ax, (x[1], (low + high) / 2), measure(layer.strength, "stress"), (1, 0))
    reach = 0.55 * max(layer.width for layer in joint.layers)
    drawing_axes(ax, (-reach, reach), (1.2 * joint.levels[0], 1.2 * joint.levels[-1]), None)


# Outside `plot()`, which chooses its own units, masonry is lettered in kN.
draw_domain = lettered_in("SI")(_domain)
draw_layers = lettered_in("SI")(_layers)
