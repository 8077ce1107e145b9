"""Schematic sketches of the proprietary systems, and the chart of the key to them."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection

from handbook.plots import BLUE, CONCRETE, GREEN, GREY, INK, RED, drawing_axes, label
from handbook.plots.pictures import draws
from handbook.plots.reference.sketches import sketches
from handbook.reference import systems


@draws(systems.System)
def _system(ax: Axes, system: systems.System) -> None:
    draw_system(ax, system.name)


def draw_system(ax: Axes, name: str) -> None:
    """Drawn from the description, not to scale: main steel red, strip blue, wire black."""
    name = systems.system(name).name
    sketch = sketches()[name]
    for shapes, fill in ((sketch.concrete, CONCRETE), (sketch.voids, "white")):
        ax.add_collection(PolyCollection(shapes, facecolors=fill, edgecolors=GREY, linewidths=0.8))
    for lines, color, width in (
        (sketch.strips, BLUE, 2.0),
        (sketch.wires, INK, 0.8),
        (sketch.bars, RED, 1.8),
    ):
        ax.add_collection(LineCollection(lines, colors=color, linewidths=width, capstyle="round"))
    ax.text(0, 21.5, name, fontweight="bold", va="bottom")
    ax.text(0, -1.5, f"Schematic: {sketch.view}", color=GREY, fontsize=8, va="top")
    drawing_axes(ax, (-1, 120), (-7, 28), None)


@draws(systems.Identification)
def draw_key(ax: Axes, found: systems.Identification) -> None:
    """A column for each system and a row for each feature, with the verdict where they cross."""
    names, features = list(found.verdicts), list(systems.features())
    for verdict, marker, color, size in (
        ("agrees", "o", GREEN, 8),
        ("conflicts", "x", RED, 7),
        ("unknown", ".", GREY, 4),
    ):
        cells = [
            (column, features.index(feature))
            for column, name in enumerate(names)
            for feature, said in found.verdicts[name].items()
            if said == verdict
        ]
        ax.plot(*np.reshape(cells, (-1, 2)).T, marker, color=color, markersize=size, zorder=3)
    bottom = len(features) - 0.5
    for shaded, color in ((set(names) - set(found.candidates), GREY), (set(found.best), GREEN)):
        bands = [
            [(k - 0.5, -0.5), (k + 0.5, -0.5), (k + 0.5, bottom), (k - 0.5, bottom)]
            for k, name in enumerate(names)
            if name in shaded
        ]
        ax.add_collection(PolyCollection(bands, facecolors=color, alpha=0.22, linewidths=0))
    if not found.seen:
        label(ax, (len(names) / 2 - 0.5, bottom / 2), "Choose what you have seen.")
    ax.set_xticks(range(len(names)), names, rotation=45, ha="right", rotation_mode="anchor")
    ax.set_yticks(range(len(features)), [name.replace("_", " ") for name in features])
    ax.set(xlim=(-0.5, len(names) - 0.5), ylim=(bottom, -0.5))
