"""Sections, their stresses, and the members that are known by their section."""

import numpy as np
from matplotlib.axes import Axes

from handbook.concrete import Interaction, Section, Stresses
from handbook.concrete.circular import Tee
from handbook.concrete.columns import Column
from handbook.concrete.deflection import Funicular
from handbook.concrete.design import Design
from handbook.plots import BLUE, GREY, INK, RED, SKY, label
from handbook.plots.measures import unit_for
from handbook.plots.members import draw_column, draw_design
from handbook.plots.pictures import draws
from handbook.plots.sections import draw_interaction, draw_section, draw_stresses
from handbook.units import cm

draws(Section)(draw_section)
draws(Column)(draw_column)


@draws(Tee)
def _tee(ax: Axes, tee: Tee) -> None:
    draw_section(ax, tee.section)


@draws(Stresses, columns=(1, 1))
def _stresses(cut: Axes, diagram: Axes, stresses: Stresses) -> None:
    worst = _worst(stresses)
    draw_section(cut, worst.section, worst)
    draw_stresses(diagram, worst, _units())


@draws(Design, columns=(1, 1))
def _design(cut: Axes, diagram: Axes, design: Design) -> None:
    draw_design(cut, design)
    draw_stresses(diagram, _worst(design.stresses), _units())


@draws(Interaction)
def _interaction(ax: Axes, diagram: Interaction) -> None:
    draw_interaction(ax, diagram, _units())


@draws(Funicular, columns=(3, 2))
def _funicular(cut: Axes, forces: Axes, construction: Funicular) -> None:
    half = float(construction.section.outlines[0][:, 0].max())
    draw_section(cut, construction.section)
    draw_funicular(cut, construction, start=1.2 * half)
    crossing = np.minimum(construction.above, construction.below).max()
    cut.set_xlim(-1.1 * half / cm, (1.6 * half + 1.2 * crossing) / cm)
    draw_forces(forces, construction)


def _units() -> str:
    return "SI" if unit_for("stress") == "MPa" else "1914"


def _worst(stresses: Stresses) -> Stresses:
    """Of several loads, the one that strains a face most."""
    k = np.argmax(np.maximum(np.abs(stresses.top), np.abs(stresses.bottom)))
    each = stresses.axial, stresses.moment, stresses.top, stresses.bottom
    return Stresses(stresses.section, *(float(np.ravel(values)[k]) for values in each))


def draw_forces(ax: Axes, construction: Funicular) -> None:
    """The polygon of forces, in cm², with compression to the right and tension to the left."""
    axis, section = construction.neutral_axis, construction.section
    bars = sorted((layer.depth, section.modular_ratio * layer.area) for layer in section.bars)
    parts = sorted([*zip(construction.centroids, construction.areas, strict=True), *bars])
    pushed = np.cumsum([area for depth, area in parts if depth <= axis]) / cm**2
    pulled = -np.cumsum([area for depth, area in bars[::-1] if depth > axis]) / cm**2
    pole = construction.pole / cm**2
    for ends, color in ((pushed, BLUE), (pulled, RED)):
        rays = np.column_stack([ends, 0 * ends]).ravel()
        ax.plot(np.append(0, rays), np.append(pole, np.tile([0, pole], len(ends))), c=color, lw=0.7)
        ax.plot(np.append(0, ends), np.zeros(len(ends) + 1), "|-", color=color)
    ax.plot([0, 0], [0, pole], color=GREY, linewidth=0.8)
    label(ax, (0, pole), f"pole, H = {pole:,.0f} cm²")
    ax.set(aspect="equal", yticks=[], xlabel="Areas as forces (cm²)")
    ax.grid(False)


def draw_funicular(ax: Axes, construction: Funicular, *, start: float) -> None:
    """Strips and polygons over `sections.draw_section`, based `start` (m) right of its centre."""
    depths, base = construction.depths / cm, start / cm
    above, below = base + construction.above / cm, base + construction.below / cm
    axis = construction.neutral_axis / cm
    working = construction.centroids[construction.centroids <= construction.neutral_axis] / cm
    ax.hlines(working, 0, np.interp(working, depths, above), color=GREY, linewidth=0.4)
    ax.plot(0 * working, working, ".", color=BLUE, markersize=4, zorder=6)
    ax.fill_betweenx(depths, base, np.minimum(above, below), color=SKY, alpha=0.5, linewidth=0)
    ax.plot([base, base], depths[[0, -1]], color=INK, linewidth=0.8)
    ax.plot(above[depths <= axis], depths[depths <= axis], color=BLUE)
    ax.plot(below[depths >= axis], depths[depths >= axis], color=RED)
    crossing = float(np.interp(axis, depths, above))
    ax.plot([0, crossing], [axis, axis], "-.", color=INK, linewidth=0.8)
    label(ax, (crossing, axis), "A", (1, 0))
