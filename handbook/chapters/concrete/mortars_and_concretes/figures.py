"""Drawings of a batch of concrete, and of the tests on it. Strengths are drawn in kgf/cm²."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from handbook._inputs import Array
from handbook._moved import moved_to
from handbook.concrete.mix_trials import Trial
from handbook.plots import BLUE, GREY, INK, RED
from handbook.units import kgf_cm2

__getattr__ = moved_to("plots.concrete.materials")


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


def _by_stone(trials: Sequence[Trial]) -> list[tuple[str, str, str, list[Trial]]]:
    groups: dict[str, list[Trial]] = {}
    for trial in trials:
        groups.setdefault(trial.name.split(", ")[0], []).append(trial)
    return [
        (name, "o^"[k % 2], (BLUE, RED)[k % 2], group)
        for k, (name, group) in enumerate(groups.items())
    ]
