"""Drawings of a batch of concrete, and of the tests on it. Strengths are drawn in kgf/cm²."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection

from handbook._inputs import Array
from handbook.concrete.mix_trials import Trial
from handbook.concrete.mixes import Batch
from handbook.plots import (
    BLUE,
    CONCRETE,
    GREY,
    INK,
    ORANGE,
    RED,
    SKY,
    STONE,
    arrow,
    dimension,
    drawing_axes,
    label,
)
from handbook.units import kgf_cm2, litre

_LOOSE_CEMENT = 1400.0  # kg/m³, table 23
_COLOURS = {"gravel": STONE, "sand": ORANGE, "cement": GREY, "water": SKY}


def draw_boxes(ax: Axes, batch: Batch) -> None:
    """Each ingredient in a box 1 m square, solids below and voids above, then the concrete."""
    for k, (name, loose, solid) in enumerate(_ingredients(batch)):
        x = 1.3 * k
        _blocks(ax, [(x, 0, 1, loose), (x, 0, 1, solid)], ["white", _COLOURS[name]])
        label(ax, (x + 0.5, loose), f"{name}\n{loose / litre:.0f} litres")
        if loose - solid > 0.14:
            label(ax, (x + 0.5, (solid + loose) / 2), "voids", (0, 0), GREY)
    x, top = 5.7, batch.volume
    arrow(ax, (5.05, 0.5), (5.55, 0.5), color=INK)
    _blocks(ax, [(x, 0, 1, top)], [CONCRETE])
    label(ax, (x + 0.5, top), "concrete, rammed")
    dimension(ax, (x + 1, 0), (x + 1, top), f"{top:.3f} m", offset=-0.12)
    for start in (0, x):
        dimension(ax, (start, 0), (start + 1, 0), "1 m × 1 m", offset=-0.12)
    drawing_axes(ax, (-0.1, 7.5), (-0.4, 1.3), None)


def draw_volumes(ax: Axes, batch: Batch) -> None:
    """Two bars: the ingredients as measured, and their absolute volumes in the concrete."""
    boxes: list[tuple[float, ...]] = []
    colours, measured, placed = [], 0.0, 0.0
    for k, (name, loose, solid) in enumerate(_ingredients(batch)):
        boxes += [(measured, 1, loose, 0.6), (measured, 1, solid, 0.6), (placed, 0, solid, 0.6)]
        colours += ["white", _COLOURS[name], _COLOURS[name]]
        boxes.append((1.87, 1.45 - 0.3 * k, 0.06, 0.2))
        colours.append(_COLOURS[name])
        label(ax, (1.93, 1.55 - 0.3 * k), name, (1, 0))
        measured, placed = measured + loose, placed + solid
    boxes.append((placed, 0, batch.air_volume, 0.6))
    _blocks(ax, boxes, [*colours, RED if batch.honeycombed else "white"])
    label(ax, (batch.volume, 0.3), "honeycomb" if batch.honeycombed else "air", (1, 0))
    ax.set(xlim=(0, 2.2), ylim=(-0.2, 1.8), xlabel="Volume (m³); white is empty space")
    ax.grid(False)
    ax.set_yticks([0.3, 1.3], ["in place", "as measured"])


def draw_yields(ax: Axes, trials: Sequence[Trial]) -> None:
    """The yield that absolute volumes predict, against the one measured."""
    ax.plot([1.4, 3.1], [1.4, 3.1], color=GREY, linewidth=0.8)
    for name, marker, colour, group in _by_stone(trials):
        points = np.array([(trial.volume, trial.batch.volume) for trial in group])
        ax.plot(*points.T, marker, color=colour, markersize=5, label=name)
    ax.set(xlabel="Measured (m³)", ylabel="Predicted (m³)")
    ax.legend()


def draw_strengths(ax: Axes, trials: Sequence[Trial], age: str, constant: float) -> None:
    """Strengths at an `age` against c / (1 − s), under Féret's parabola for `constant` (Pa)."""
    share = np.linspace(0, 0.55, 50)
    law = f"Féret, K = {constant / kgf_cm2:,.0f}"
    ax.plot(share, constant * share**2 / kgf_cm2, color=INK, linewidth=1.2, label=law)
    for name, marker, colour, group in _by_stone([t for t in trials if age in t.strengths]):
        shares = np.sqrt([trial.batch.strength(constant) / constant for trial in group])
        strengths = [trial.strengths[age] / kgf_cm2 for trial in group]
        ax.plot(shares, strengths, marker, color=colour, markersize=5, label=name)
    ax.set(xlim=(0, 0.55), ylim=(0, 450), xlabel="c / (1 − s)")
    ax.set_ylabel(f"Strength at {age} (kgf/cm²)")
    ax.legend(loc="upper left")


def draw_moduli(curve: Axes, moduli: Axes, tests: Mapping[str, tuple[Array, Array]]) -> None:
    """Stress against strain on one axes, and the secant modulus against stress on the other."""
    for (name, (strain, stress)), marker in zip(tests.items(), "os^", strict=False):
        style: dict[str, Any] = {"marker": marker, "markersize": 3.5, "linewidth": 1.1}
        (line,) = curve.plot(strain * 1e6, stress / kgf_cm2, label=name, **style)
        for side in (stress < 0, stress > 0):
            secant = stress[side] / strain[side] / kgf_cm2 / 1000
            moduli.plot(stress[side] / kgf_cm2, secant, color=line.get_color(), **style)
    for ax in (curve, moduli):
        ax.axvline(0, color=GREY, linewidth=0.8)
    stress_label = "Stress (kgf/cm²), compression positive"
    curve.set(xlabel="Strain (millionths)", ylabel=stress_label)
    moduli.set(xlabel=stress_label, ylabel="E (thousands of kgf/cm²)", ylim=(150, 350))
    curve.legend(loc="lower right")


def _ingredients(batch: Batch) -> list[tuple[str, float, float]]:
    """(name, loose volume, absolute volume)."""
    return [
        ("gravel", batch.gravel, batch.gravel_volume),
        ("sand", batch.sand, batch.sand_volume),
        ("cement", batch.cement / _LOOSE_CEMENT, batch.cement_volume),
        ("water", batch.water, batch.water),
    ]


def _by_stone(trials: Sequence[Trial]) -> list[tuple[str, str, str, list[Trial]]]:
    groups: dict[str, list[Trial]] = {}
    for trial in trials:
        groups.setdefault(trial.name.split(", ")[0], []).append(trial)
    return [
        (name, "o^"[k % 2], (BLUE, RED)[k % 2], group)
        for k, (name, group) in enumerate(groups.items())
    ]


def _blocks(ax: Axes, boxes: Sequence[tuple[float, ...]], colours: Sequence[str]) -> None:
    outlines = [[(x, y), (x + w, y), (x + w, y + h), (x, y + h)] for x, y, w, h in boxes]
    ax.add_collection(PolyCollection(outlines, facecolors=colours, edgecolors=INK, linewidths=0.7))
