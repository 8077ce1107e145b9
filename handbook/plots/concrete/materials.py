"""A batch, its hardening, and the acceptance of its cement."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes

from handbook.checks import Checks
from handbook.concrete.cement._report import Report
from handbook.concrete.hardening import Record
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
from handbook.plots.concrete.formwork import draw_blocks
from handbook.plots.marks import stamp
from handbook.plots.measures import unit_for
from handbook.plots.pictures import draws
from handbook.units import litre, size_of

_LOOSE_CEMENT = 1400.0  # kg/m³, table 23
_COLOURS = {"gravel": STONE, "sand": ORANGE, "cement": GREY, "water": SKY}
_AGES = {7: "7 days", 28: "28 days", 90: "3 months", 365: "1 year", 1460: "4 years"}


@draws(Batch)
def _batch(ax: Axes, batch: Batch) -> None:
    draw_volumes(ax, batch.scaled_to(1.0))
    ax.set_xlabel("Volume (m³) for 1 m³ in place; white is empty space")


@draws(Record)
def _record(ax: Axes, record: Record) -> None:
    draw_records(ax, {"": record}, top=1.1 * max(record.strengths) or 1.0)
    ax.set_xlim(0.8 * record.ages[0], 1.25 * record.ages[-1])


@draws(Report)
def _report(ax: Axes, report: Report) -> None:
    draw_clauses(ax, report)
    ax.set(xlim=(-110, 150), ylim=(len(report) - 0.2, -2.5))
    if not report:
        stamp(ax, "Refused", (0.98, 0.99))


def draw_boxes(ax: Axes, batch: Batch) -> None:
    """Each ingredient in a box 1 m square, solids below and voids above, then the concrete."""
    for k, (name, loose, solid) in enumerate(_ingredients(batch)):
        x = 1.3 * k
        draw_blocks(ax, [(x, 0, 1, loose), (x, 0, 1, solid)], ["white", _COLOURS[name]])
        label(ax, (x + 0.5, loose), f"{name}\n{loose / litre:.0f} litres")
        if loose - solid > 0.14:
            label(ax, (x + 0.5, (solid + loose) / 2), "voids", (0, 0), GREY)
    x, top = 5.7, batch.volume
    arrow(ax, (5.05, 0.5), (5.55, 0.5), color=INK)
    draw_blocks(ax, [(x, 0, 1, top)], [CONCRETE])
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
    draw_blocks(ax, boxes, [*colours, RED if batch.honeycombed else "white"])
    label(ax, (batch.volume, 0.3), "honeycomb" if batch.honeycombed else "air", (1, 0))
    ax.set(xlim=(0, 2.2), ylim=(-0.2, 1.8), xlabel="Volume (m³); white is empty space")
    ax.grid(False)
    ax.set_yticks([0.3, 1.3], ["in place", "as measured"])


def _ingredients(batch: Batch) -> list[tuple[str, float, float]]:
    """(name, loose volume, absolute volume)."""
    return [
        ("gravel", batch.gravel, batch.gravel_volume),
        ("sand", batch.sand, batch.sand_volume),
        ("cement", batch.cement / _LOOSE_CEMENT, batch.cement_volume),
        ("water", batch.water, batch.water),
    ]


def draw_records(ax: Axes, records: Mapping[str, Record], *, top: float) -> None:
    """Strength against the logarithm of age, up to `top` (Pa), with each name at its line's end."""
    unit = unit_for("stress")
    for name, record in records.items():
        strengths = np.array(record.strengths) / size_of(unit)
        (line,) = ax.plot(record.ages, strengths, "o-", markersize=3.5, clip_on=False)
        label(ax, (record.ages[-1], strengths[-1]), name, (1, 0), str(line.get_color()))
    if ax.get_xscale() != "log":
        ax.set_xscale("log")
    ax.minorticks_off()
    ax.set_xticks(list(_AGES), list(_AGES.values()))
    ax.set(xlim=(5, 6000), ylim=(0, top / size_of(unit)), ylabel=f"Strength ({unit})")


def draw_clauses(ax: Axes, checks: Checks) -> None:
    """A bar for the utilisation of each clause, cut off at 150 %; grey if not reported."""
    colours = {"passes": BLUE, "fails": RED, "not reported": CONCRETE}
    rows = np.arange(len(checks))
    shares = [min(100 * check.utilisation, 150) for check in checks]
    ax.hlines(rows, 0, shares, colors=[colours[c.verdict] for c in checks], linewidth=9)
    for row, check in enumerate(checks):
        text = check.name if check else f"{check.name}: {check.verdict}"
        ax.text(-2, row, text, ha="right", va="center", fontsize=8, color=INK if check else RED)
    ax.axvline(100, color=INK, linewidth=1)
    ax.set(xlim=(-62, 150), ylim=(18.8, -0.8), xticks=[0, 50, 100, 150], yticks=[])
    ax.set_xlabel("Utilisation (%): beyond 100, the clause is broken")
    ax.spines["left"].set_visible(False)
