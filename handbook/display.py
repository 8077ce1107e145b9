"""Numbers and results as a reader sees them, in SI or in the units of 1914."""

import html
import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import Annotated, Any

import numpy as np

from handbook import _inputs
from handbook.contract import Declared, contents, plain
from handbook.declarations import Quantity
from handbook.errors import InputError
from handbook.units import KINDS, base_unit, size_of

__all__ = ["Result", "Table", "quantity", "rounded", "unit_of"]

Row = tuple[str, Any, str]

_SYSTEMS = ("SI", "1914")
Units = Annotated[str, "kN, m and MPa, or kgf and cm", Quantity(options=_SYSTEMS)]


def rounded(value: float, digits: int = 4) -> str:
    """`value` to so many significant digits, without an exponent for everyday sizes."""
    if math.isnan(value):
        raise InputError("value = nan: expected a number to display.")
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if value == 0:
        return "0"
    if not 1e-6 <= abs(value) < 1e12:
        return f"{value:.{digits}g}"
    decimals = digits - 1 - math.floor(math.log10(abs(value)))
    text = f"{round(value, decimals):,.{max(decimals, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def unit_of(kind: str, units: str = "SI") -> str:
    """The label of the unit in which `quantity` shows a `kind` of value."""
    system = _SYSTEMS.index(_inputs.choice("units", units, _SYSTEMS))
    return KINDS[kind][system] if kind in KINDS else kind


def quantity(value: Any, kind: str = "", units: str = "SI", digits: int = 4) -> str:
    """A value in N, m, Pa or radians as text with its unit: "138.6 MPa".

    `kind` is a unit label such as "kN·m", or a kind whose unit follows `units` ("SI" or "1914"):
    length, size (across a section), area, section modulus, inertia, force, line load, pressure,
    unit weight, moment, stress or angle. An array shows as its range.
    """
    label = unit_of(kind, units)
    if isinstance(value, str):
        return value
    values = np.asarray(value, dtype=float) / size_of(label)
    if values.size == 0:
        return "none"
    ends = dict.fromkeys(rounded(float(end), digits) for end in (values.min(), values.max()))
    if list(ends) in (["∞"], ["-∞"]):
        return next(iter(ends))
    if label == "litre" and list(ends) != ["1"]:
        label = "litres"
    return " to ".join(ends) + ("" if label in ("", "°") else " ") + label


def in_both(value: Any, kind: str, digits: int = 3) -> str:
    """For a refusal, which cannot know its reader's units: "2.06 MPa (21 kgf/cm²)"."""
    si, old = (quantity(value, kind, units, digits) for units in _SYSTEMS)
    return si if si == old else f"{si} ({old})"


def caveat(not_checked: Sequence[str]) -> str:
    """The sentence that goes with a verdict."""
    return f"Not checked: {'; '.join(not_checked)}." if not_checked else ""


def serialised(rows: Iterable[Row]) -> list[dict[str, Any]]:
    """Rows as JSON would hold them, in N, m, Pa and radians."""
    return [
        {"label": label, "value": plain(value), "unit": base_unit(unit_of(kind))}
        for label, value, kind in rows
    ]


class Table:
    """Rows of text under optional headings, shown as HTML in a notebook and as text elsewhere.

    Floats are rounded to four digits; use `quantity` for a cell with a unit.
    """

    def __init__(
        self,
        rows: Iterable[Sequence[Any]],
        headings: Sequence[str] = (),
        caption: str = "",
        note: str = "",
    ) -> None:
        self.rows = [[rounded(c) if isinstance(c, float) else str(c) for c in row] for row in rows]
        self.headings = list(headings)
        self.caption = caption
        self.note = note
        widths = sorted({len(row) for row in self._lines()})
        if len(widths) > 1:
            raise InputError(f"rows and headings have {widths} cells: expected the same in each.")

    def _lines(self) -> list[list[str]]:
        return [self.headings, *self.rows] if self.headings else self.rows

    def __repr__(self) -> str:
        widths = [max(map(len, column)) for column in zip(*self._lines(), strict=True)]
        lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in self._lines()]
        return "\n".join([self.caption, *lines, self.note]).strip("\n")

    def _repr_html_(self) -> str:
        def line(cells: list[str], tag: str) -> str:
            opening = f'<{tag} style="text-align:left">'
            return f"<tr>{''.join(f'{opening}{html.escape(c)}</{tag}>' for c in cells)}</tr>"

        caption = f"<p>{html.escape(self.caption)}</p>" if self.caption else ""
        head = f"<thead>{line(self.headings, 'th')}</thead>" if self.headings else ""
        body = "".join(line(row, "td") for row in self.rows)
        note = f"<p><em>{html.escape(self.note)}</em></p>" if self.note else ""
        return f"{caption}<table>{head}<tbody>{body}</tbody></table>{note}"


class Result(Declared, ABC):
    """Base of the frozen dataclasses that calculations return: they show as a short table.

    A field or a property has a row there if the words of its annotation start with a capital.
    """

    @abstractmethod
    def _headline(self) -> str:
        """What was found, in a sentence."""

    def _rows(self) -> Iterable[Row]:
        """Rows that no annotation can give, such as one for each hinge. They come last."""
        return ()

    def _unchecked(self) -> Iterable[str]:
        """What a verdict or a design leaves out. A result that holds `checks` takes theirs."""
        return getattr(getattr(self, "checks", None), "not_checked", ())

    @property
    def headline(self) -> str:
        """What was found, in a sentence."""
        return self._headline()

    @property
    def not_checked(self) -> tuple[str, ...]:
        """The ways of failing that this result does not answer for."""
        return tuple(self._unchecked())

    def table_rows(self) -> list[Row]:
        """(label, value, kind) for each line of the table, with `kind` as in `quantity`."""
        listed = [
            (said.words, getattr(self, name), said.kind or "")
            for name, said in contents(type(self)).items()
            if said.words and not said.words[0].islower()
        ]
        return [row for row in (*listed, *self._rows()) if row[1] is not None]

    def show(self, units: Units = "SI") -> Table:
        """The result in "SI" (kN, m, MPa) or in the units of "1914" (kgf, cm)."""
        rows = [(label, quantity(value, kind, units)) for label, value, kind in self.table_rows()]
        return Table(rows, caption=self._headline(), note=caveat(self.not_checked))

    def to_dict(self) -> dict[str, Any]:
        """Its fields and its table, ready for JSON, in N, m and Pa. An unlimited number is None."""
        words = {
            "headline": self._headline(),
            "table": serialised(self.table_rows()),
            "not_checked": list(self.not_checked),
        }
        return super().to_dict() | words

    def __str__(self) -> str:
        return repr(self.show())

    def _repr_mimebundle_(self, **_: Any) -> dict[str, str]:
        table = self.show()
        return {"text/plain": repr(table), "text/html": table._repr_html_()}
