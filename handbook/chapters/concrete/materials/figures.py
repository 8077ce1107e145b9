"""Drawings of binders, grains and steels. Strengths are drawn in kgf/cm², and grains in mm."""

from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PatchCollection
from matplotlib.patches import Circle

from handbook._moved import moved_to
from handbook.concrete import grading
from handbook.plots import BLUE, GREY, INK, ORANGE, RED, STONE, dimension, drawing_axes, label
from handbook.units import mm, percent

__getattr__ = moved_to("plots.concrete.materials")


def draw_packings(ax: Axes) -> None:
    """A schematic of 16 mm stones: alone, with sand in their gaps, and pushed apart by it."""
    radius, sand = 8.0, 0.8
    grid = np.array(
        [
            (2 * sand * (i + j % 2 / 2) + sand, 3**0.5 * sand * j + sand)
            for j in range(34)
            for i in range(30 - j % 2)
        ]
    )
    touching = [(x, y) for x in (8, 24, 40) for y in (8, 24, 40)]
    panels = {
        "Stones alone": (touching, grid[:0]),
        "Sand in the gaps": (touching, grid),
        "Stones afloat in sand": ([(11, 11), (35, 14), (14, 35), (37, 37)], grid),
    }
    for k, (title, (stones, grains)) in enumerate(panels.items()):
        x = 62 * k
        clear = (np.linalg.norm(grains[:, None] - stones, axis=2) > radius + 0.7 * sand).all(axis=1)
        for centres, size, colour in ((stones, radius, STONE), (grains[clear], sand, ORANGE)):
            circles = [Circle((x + cx, cy), size) for cx, cy in centres]
            ax.add_collection(PatchCollection(circles, fc=colour, ec=GREY, linewidth=size / 10))
        ax.plot(x + np.array([0, 0, 48, 48]), [50, 0, 0, 50], color=INK, linewidth=1.2)
        label(ax, (x + 24, 50), title)
    dimension(ax, (0, 0), (16, 0), "16 mm", offset=-3)
    label(ax, (86, -3), "sand of 1.6 mm", (0, -1))
    drawing_axes(ax, (-3, 175), (-10, 57), None)


def draw_blends(ax: Axes, blends: Mapping[str, tuple[Sequence[grading.Grains], float]]) -> None:
    """For each blend, the voids of its sizes alone, and its own as measured and as estimated."""
    alone = np.array([(k, g.voids) for k, (gs, _) in enumerate(blends.values()) for g in gs])
    ax.plot(alone[:, 0], alone[:, 1] / percent, "_", color=GREY, ms=14, label="each size alone")
    for name, mark, colour, voids in (
        ("blend, measured", "o", INK, [measured for _, measured in blends.values()]),
        ("estimated", "x", BLUE, [grading.blend_voids(gs) for gs, _ in blends.values()]),
        ("ideal", "v", RED, [grading.blend_voids(gs, ideal=True) for gs, _ in blends.values()]),
    ):
        ax.plot(np.array(voids) / percent, mark, color=colour, label=name)
    names = [
        f"{name}\n{min(g.size for g in gs) / mm:g}–{max(g.size for g in gs) / mm:g} mm"
        for name, (gs, _) in blends.items()
    ]
    ax.set_xticks(range(len(names)), names)
    ax.set(ylim=(0, 50), ylabel="Voids (%)")
    ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=4)
