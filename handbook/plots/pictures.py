"""Behind `result.plot()`: each drawing registers itself for a class, with `@draws`.

The drawing of a class of `handbook.structures.footings` is sought in
`handbook.plots.structures.footings`, and then in the rest of that folder.
"""

import importlib
import itertools
import textwrap
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import matplotlib
import numpy as np
from matplotlib.axes import Axes

from handbook import InputError, _inputs
from handbook.checks import Check, Verdict
from handbook.display import Result
from handbook.plots.marks import label, stamp
from handbook.plots.measures import lettered_in, measure
from handbook.plots.style import INK, RED, SKY, STYLE

F = TypeVar("F", bound=Callable[..., Any])
_LONGEST_STAMP = 40


@dataclass(frozen=True)
class Drawing:
    """`draw(*axes, thing)`, on panels of these relative sizes, taken row by row."""

    draw: Callable[..., Any]
    columns: Sequence[float] = (1,)
    rows: Sequence[float] = (1,)

    def on(self, axes: Axes | Sequence[Axes], thing: Any, units: str = "SI") -> None:
        """Draw, and name what fails unless the drawing has done so."""
        axes = [axes] if isinstance(axes, Axes) else axes
        with lettered_in(units):
            self.draw(*axes, thing)
        stamped = any(text.get_text().startswith("✗") for ax in axes for text in ax.texts)
        if isinstance(thing, Verdict) and not stamped and self.draw is not draw_utilisations:
            stamp_failures(axes[0], thing.checks)


_DRAWINGS: dict[type, Drawing] = {}


def draws(
    *kinds: type, columns: Sequence[float] = (1,), rows: Sequence[float] = (1,)
) -> Callable[[F], F]:
    """Make a function the drawing of these classes, and of those derived from them."""

    def register(draw: F) -> F:
        _DRAWINGS.update(dict.fromkeys(kinds, Drawing(draw, columns, rows)))
        return draw

    return register


def drawing_of(thing: Any) -> Drawing:
    """Its own if it has one; else bars for its checks, or for the rows of its table."""
    if own := getattr(thing, "drawing", None):
        return own
    for kind in type(thing).__mro__:
        for module in _homes(kind):
            if kind in _DRAWINGS:
                break
            importlib.import_module(module)
        if kind in _DRAWINGS:
            return _DRAWINGS[kind]
    raise InputError(f"A {type(thing).__name__} has no picture: plot a result that uses it.")


def _homes(kind: type) -> list[str]:
    _, subject, own, *_ = [*kind.__module__.split("."), "", ""]
    folder = Path(__file__).with_name(subject or "_")
    names = sorted((path.stem for path in folder.glob("[a-z]*.py")), key=lambda name: name != own)
    return [f"handbook.plots.{subject}.{name}" for name in names]


def plot(thing: Any, ax: Axes | None, units: str) -> Axes:
    _inputs.choice("units", units, ("SI", "1914"))
    drawing = drawing_of(thing)
    shape = len(drawing.rows), len(drawing.columns)
    sizes: dict[str, Any] = {"height_ratios": drawing.rows, "width_ratios": drawing.columns}
    with matplotlib.rc_context(STYLE):
        if ax is None:
            import matplotlib.pyplot as plt

            axes = list(plt.subplots(*shape, **sizes, squeeze=False)[1].flat)
        elif isinstance(ax, Axes) and shape != (1, 1):
            ax.set_axis_off()
            axes = [ax.inset_axes(box) for box in _boxes(drawing)]
        else:
            axes = [_inputs.instance("ax", ax, Axes)]
        drawing.on(axes, thing, units)
    return ax or axes[0]


def axes_or_new(ax: Axes | None) -> Axes:
    import matplotlib.pyplot as plt

    with matplotlib.rc_context(STYLE):
        return plt.subplots()[1] if ax is None else ax


def _boxes(drawing: Drawing) -> list[tuple[float, float, float, float]]:
    """The panels as shares of one axes, with room between them for their labels."""
    x, y = (np.cumsum([0, *sizes]) / sum(sizes) for sizes in (drawing.columns, drawing.rows))
    gap_x, gap_y = (0.08 * (len(edges) > 2) for edges in (x, y))
    return [
        (left + gap_x, 1 - bottom + gap_y, right - left - gap_x, bottom - top - gap_y)
        for top, bottom in itertools.pairwise(y)
        for left, right in itertools.pairwise(x)
    ]


def stamp_failures(ax: Axes, checks: Iterable[Check]) -> None:
    """Name in the picture the checks that fail, if any do; of many, only the worst."""
    failed = [check for check in checks if not check]
    names = "; ".join(check.name.lower() for check in failed)
    if len(names) > _LONGEST_STAMP and failed[1:]:
        worst = max(failed, key=lambda check: check.utilisation)
        names = f"{worst.name.lower()}, and {len(failed) - 1} more"
    if failed:
        stamp(ax, textwrap.fill(f"Fails: {names}", _LONGEST_STAMP + 8))


@draws(Verdict)
def draw_utilisations(ax: Axes, verdict: Verdict) -> None:
    """A bar for each check, against the line where it fails."""
    checks = list(verdict.checks)
    lengths = [min(check.utilisation, 2.0) for check in checks]
    colours = [SKY if check else RED for check in checks]
    _bars(ax, [c.name for c in checks], lengths, [c.share for c in checks], colours)
    ax.axvline(1, color=INK, linewidth=1)
    ax.set(xlim=(0, 2.3), xlabel="Utilisation")


@draws(Result)
def draw_rows(ax: Axes, result: Result) -> None:
    """A bar for each number of the table, to one scale for those of one kind."""
    rows = [row for row in result.table_rows() if not isinstance(row[1], str)]
    sizes = [
        np.max(np.abs(np.nan_to_num(value, posinf=0, neginf=0)), initial=0) for _, value, _ in rows
    ]
    greatest = {
        kind: max(size for size, row in zip(sizes, rows, strict=True) if row[2] == kind) or 1
        for *_, kind in rows
    }
    lengths = [size / greatest[row[2]] for size, row in zip(sizes, rows, strict=True)]
    _bars(
        ax, [row[0] for row in rows], lengths, [measure(*row[1:], heavy=False) for row in rows], SKY
    )
    ax.set(xlim=(0, 1.35), xticks=[])


def _bars(ax: Axes, names: list[str], lengths: list[float], texts: list[str], colours: Any) -> None:
    ax.barh(range(len(names)), lengths, 0.6, color=colours)
    for place, (length, text) in enumerate(zip(lengths, texts, strict=True)):
        label(ax, (length, place), text, (1, 0))
    ax.set_yticks(range(len(names)), names)
    ax.set_ylim(len(names) - 0.4, -0.6)
    ax.grid(False)
