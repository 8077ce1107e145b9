"""Figures for the tests and bridges of Delbecq's §7."""

from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.axes import Axes

from handbook.masonry import Arch, ThrustLine
from handbook.plots import BLUE, GREY, INK, RED, SKY, label
from handbook.units import kN


def draw_joint_domain(ax: Axes, arch: Arch, joint: int, line: ThrustLine | None = None) -> None:
    """The N and M that a joint of finite strength can resist, and those that `line` puts on it.

    For a lined joint, the masonry alone is dashed, with M about the same point.
    """
    lining = arch.lining.thickness if arch.lining else 0.0
    depth = arch.thickness[joint] - lining
    capacity = arch.strength[joint] * arch.width * depth
    normal = np.linspace(0, capacity, 60)
    reach = normal * depth / 2 * (1 - normal / capacity)
    outline = np.r_[normal, normal[::-1]], np.r_[reach, -reach[::-1]]
    outline = outline[0], outline[1] + outline[0] * lining / 2
    if layers := arch.layers:
        ax.plot(outline[0] / kN, outline[1] / kN, "--", color=INK, linewidth=1)
        normal = np.linspace(0, capacity + layers.far_strength[joint] * lining, 120)
        upper, lower = (
            side.greatest_moment(normal[:, None])[:, joint] for side in (layers, layers.reversed())
        )
        outline = np.r_[normal, normal[::-1]], np.r_[upper, -lower[::-1]]
    ax.fill(outline[0] / kN, outline[1] / kN, facecolor=(SKY, 0.3), edgecolor=BLUE)
    if line:
        ax.plot(line.joints.normal[joint] / kN, line.joints.moment[joint] / kN, "o", color=RED)
    ax.set(xlabel="N (kN)", ylabel="M (kN·m)")


def number_voussoirs(ax: Axes, arch: Arch, numbers: Sequence[int]) -> None:
    """Write `numbers` under their voussoirs, counting from 0 at the keystone."""
    for number in numbers:
        joints = slice(arch.voussoirs // 2 + number, arch.voussoirs // 2 + number + 2)
        inward = -arch.directions[joints].mean(axis=0)
        label(ax, arch.intrados[joints].mean(axis=0), str(number), inward, GREY)


def draw_sensitivity(
    ax: Axes, answers: Mapping[str, Sequence[float]], ours: float, theirs: float
) -> None:
    """A bar over the `answers` found for each unknown, with our value and Delbecq's marked."""
    low, high = (np.array([end(values) for values in answers.values()]) for end in (min, max))
    ax.barh(list(answers), high - low, left=low, height=0.5, color=SKY)
    ax.axvline(ours, color=BLUE, linewidth=1.2, label="ours")
    ax.axvline(theirs, color=RED, linewidth=1.2, linestyle="--", label="Delbecq")
    ax.use_sticky_edges = False
    ax.margins(x=0.08, y=0.12)
    ax.invert_yaxis()
    ax.grid(False, axis="y")
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1))
