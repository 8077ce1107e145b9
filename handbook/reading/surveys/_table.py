"""A survey from a table of points."""

import contextlib
import itertools
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from handbook import InputError
from handbook._inputs import Array, folded
from handbook.masonry.survey import MOST_POINTS, Survey
from handbook.masonry.survey._strays import DoubtfulPointsError, refuse_strays
from handbook.reading import quantities
from handbook.reading.surveys._aligned import aligned_sheet
from handbook.reading.surveys._codes import find_codes, meaning
from handbook.reading.surveys._columns import EXPECTED, Column, find_columns, is_header, with_units
from handbook.reading.surveys._piers import refuse_piers
from handbook.reading.surveys._plane import Plane, lies_flat, stands_upright
from handbook.reading.tables import Cell, Page, Sheet, body, no_header, pages, read_sheet
from handbook.reading.text import decode

Rows = NDArray[np.bool_]
_MOST_CODES_TRIED = 12
_THICKEST_ON_ANY_SPAN = 1.5  # m
_CHAINAGE = re.compile(r"(\d{1,6})\+(\d{2,3}(?:[.,]\d+)?)")  # 1+250.5 is 1250.5
_UNIT_IN_WORDS = re.compile(
    r"\b(?:in|en|unit[se]{0,2})\W+(feet|ft|inches|[cm]m|(?:centi|milli)met(?:re|er)s)\b"
)


def read_table(content: bytes, name: str, unit: str | None = None) -> Survey:
    book = pages(content, name)
    for page in book:
        sheet = page.sheet(is_header, MOST_POINTS, separators=";\t,|")
        if not sheet and not page.title:
            sheet = aligned_sheet(decode(content, name).rstrip("\x1a")) or _word_by_word(page)
        if sheet:
            sheet = _without_comment_mark(sheet)
            table = _Table.of(sheet, page.name, unit)
            table.refuse_a_unit_stated_elsewhere(page)
            return table.survey()
    # An instrument writes no header. Its layout is believed only if the points stand in one plane.
    if book and (sheet := _as_from_an_instrument(book[0])):
        table = _Table.of(sheet, book[0].name, unit)
        points = np.column_stack([table.lengths[role] for role in ("east", "north", "y")])
        if stands_upright(points[np.isfinite(points).all(axis=1)]):
            return table.survey()
    raise no_header(name, EXPECTED)


def read_stored(text: str, name: str) -> Survey:
    """The points inside a case. They always open, and any doubt goes into its assumptions."""
    sheet = read_sheet(text.encode(), name, is_header, EXPECTED, MOST_POINTS)
    return _Table.of(sheet, f"the case's {name}", None, strict=False).survey()


@dataclass(frozen=True)
class _Table:
    """`lengths` holds each of the `columns` in metres, with NaN for its empty cells."""

    sheet: Sheet
    name: str
    columns: dict[str, Column]
    lengths: dict[str, Array]
    strict: bool

    @classmethod
    def of(cls, sheet: Sheet, name: str, unit: str | None, strict: bool = True) -> "_Table":
        sheet, columns = with_units(sheet, find_columns(sheet, name), unit, name)
        height = columns.pop("perhaps the level", None)
        lengths = {role: _lengths(sheet, c, name) for role, c in columns.items() if role != "face"}
        if height:
            with contextlib.suppress(InputError):
                points = np.column_stack(
                    [lengths["x"], lengths["y"], _lengths(sheet, height, name)]
                )
                if stands_upright(points[np.isfinite(points).all(axis=1)]):
                    columns |= {"east": columns.pop("x"), "north": columns["y"], "y": height}
                    lengths |= dict(zip(("east", "north", "y"), points.T, strict=True))
        elif "east" in columns and folded(columns["north"].title).startswith("y"):
            points = np.column_stack([lengths[role] for role in ("east", "north", "y")])
            points = points[np.isfinite(points).all(axis=1)]
            if len(points) > 2 and lies_flat(points):
                columns |= {"north": columns["y"], "y": columns["north"]}
                lengths |= {"north": lengths["y"], "y": lengths["north"]}
        return cls(sheet, name, columns, lengths, strict)

    def survey(self) -> Survey:
        """From every point that its code allows. One with an unknown code must fit the others."""
        if self.strict and "x" in self.columns:
            self._refuse_a_hidden_bearing()
        title, codes, meanings = self._codes()
        kept, unknown = meanings != "other", meanings == ""
        try:
            return self._survey(kept, title, codes, meanings)
        except InputError:
            tried = sorted(set(codes[unknown]))
            if "intrados" not in meanings or not 0 < len(tried) <= _MOST_CODES_TRIED:
                raise
        kept &= ~unknown
        for code in tried:
            with contextlib.suppress(InputError):
                self._survey(kept | (codes == code), title, codes, meanings)
                kept |= codes == code
        return self._survey(kept, title, codes, meanings)

    def refuse_a_unit_stated_elsewhere(self, page: Page) -> None:
        """Bare numbers are not metres if a title, or a column of units, says otherwise."""
        header, rows = self.sheet.header, self.sheet.rows[:1]
        own = [str(cells[c.index]) for _, cells in rows for c in self.columns.values()]
        if any(c.unit for c in self.columns.values()) or any(map(all, map(quantities.split, own))):
            return
        above = itertools.takewhile(lambda row: row[0] < self.sheet.header_line, page.rows("\t"))
        said = [(line, " ".join(map(str, cells))) for line, cells in above]
        said += [(line, f"{t} {cells[k]}") for line, cells in rows for k, t in enumerate(header)]
        for line, text in said:
            if found := _UNIT_IN_WORDS.search(folded(text[:500])):
                raise InputError(
                    f"{self.name}, line {line} speaks of {found[1]}, but the columns state no "
                    f"unit: give each its own, as in x ({found[1]}), or set survey_unit."
                )

    def _refuse_a_hidden_bearing(self) -> None:
        """On a national grid, a column that keeps step with x is the other half of the plan."""
        x, placed = self.lengths["x"], ~np.isnan(self.lengths["x"])
        if placed.sum() < 5 or abs(np.median(x[placed])) < 500 or not np.ptp(x[placed]):
            return
        used = {column.index for role, column in self.columns.items() if role != "thickness"}
        for index, title in enumerate(self.sheet.header):
            try:
                other = _lengths(self.sheet, Column(index, title, ""), self.name)[placed]
            except InputError:
                continue
            on_a_grid = abs(np.median(other)) > 500 and np.ptp(other) > 0 and (other % 1).any()
            if index not in used and on_a_grid and abs(np.corrcoef(x[placed], other)[0, 1]) > 0.99:
                raise InputError(
                    f"{self.name}, line {self.sheet.header_line}: {self.columns['x'].title!r} and "
                    f"{title!r} look like two coordinates in plan: call them Easting and "
                    "Northing, or else remove the second."
                )

    def _codes(self) -> tuple[str, NDArray[np.str_], NDArray[np.str_]]:
        if not (face := self.columns.get("face")):
            title, codes, meanings = find_codes(
                self.sheet, [c.index for c in self.columns.values()]
            )
            return title, np.array(codes, str), np.array(meanings, str)
        codes = [folded(str(cells[face.index])[:80]) for _, cells in self.sheet.rows]
        meanings = [{"i": "intrados", "e": "extrados"}.get(code) or meaning(code) for code in codes]
        if "" in meanings:
            k = meanings.index("")
            raise self._at(k, f"face = {codes[k]!r}: expected intrados or extrados.")
        return face.title, np.array(codes, str), np.array(meanings, str)

    def _survey(
        self, kept: Rows, title: str, codes: NDArray[np.str_], meanings: NDArray[np.str_]
    ) -> Survey:
        back = kept & (meanings == "extrados")
        inner, told = kept & ~back, [self._columns_used()]
        lengths = dict(self.lengths)
        if "east" in self.columns:
            lengths["x"], projection = self._projected(inner, kept)
            told.append(projection)
        if back.any():
            told.append(f"by {title!r}, {back.sum()} points are on the extrados")
        if not kept.all():
            names = ", ".join(repr(str(code)) for code in sorted(set(codes[~kept]))[:12])
            told.append(f"left out, by {title!r}: {(~kept).sum()} coded {names}")

        def points(x: str, y: str, rows: Rows) -> Array:
            self._refuse_blanks(lengths, (x, y), rows)
            return np.column_stack([lengths[x], lengths[y]])[rows & ~np.isnan(lengths[x])]

        extrados = points("x", "y", back)
        if "y extrados" in lengths:
            own_x, measured = "x extrados" in lengths, ~np.isnan(lengths["y extrados"])
            outer = points("x extrados" if own_x else "x", "y extrados", kept & (measured | own_x))
            extrados = np.vstack([extrados, outer])
            if not own_x:  # the extrados reaches past the intrados, so a row may have it alone
                inner &= ~(measured & np.isnan(lengths["y"]))
        intrados, thickness = points("x", "y", inner), np.empty(0)
        if "thickness" in lengths:
            thickness = points("x", "thickness", inner & ~np.isnan(lengths["thickness"]))
            for k in np.flatnonzero(kept & (lengths["thickness"] <= 0))[:1]:
                raise self._at(k, "expected a thickness above zero.")
        source = f"Read from {self.name}: {'; '.join(told)}."
        try:
            if self.strict:
                springings = points("x", "y", meanings == "springing")
                refuse_strays(intrados, springings)
                refuse_piers(intrados, springings)
                self._refuse_a_ring_in_another_unit(intrados, thickness)
            survey = Survey(
                intrados,
                extrados if extrados.size else None,
                thickness if thickness.size else None,
                source=source,
            )
            if self.strict:
                survey.refuse_two_faces()
        except DoubtfulPointsError as error:
            k = int(np.nanargmin(np.hypot(*(np.c_[lengths["x"], lengths["y"]] - error.point).T)))
            raise self._at(k, f"{error} Read as: {told[0]}.") from error
        except InputError as error:
            raise InputError(f"{self.name}: {error} Read as: {told[0]}.") from error
        return survey

    def _refuse_a_ring_in_another_unit(self, intrados: Array, thickness: Array) -> None:
        if not (thickness.size and intrados.size):
            return
        span, ring = np.ptp(intrados[:, 0]), np.median(thickness[:, 1])
        if ring > max(span / 2, _THICKEST_ON_ANY_SPAN):
            title = self.columns["thickness"].title
            raise InputError(
                f"{title!r} makes the ring {ring:g} m thick on a span of {span:.3g} m: expected "
                "under half the span. Give that column its own unit, as in thickness (cm)."
            )

    def _projected(self, inner: Rows, kept: Rows) -> tuple[Array, str]:
        self._refuse_blanks(self.lengths, ("east", "north"), kept)
        plan = np.column_stack([self.lengths["east"], self.lengths["north"]])
        placed = ~np.isnan(plan[:, 0])
        if (count := (inner & placed).sum()) < 5:
            raise InputError(f"{self.name}: intrados has {count} points: expected at least 5.")
        plane = Plane.through(plan[inner & placed])
        # The extrados is often taken on the face, and the soffit some way in.
        if (astray := inner & placed & ~plane.holds(plan)).any():
            k = int(np.where(astray, plane.off(plan), 0).argmax())
            raise self._at(
                k,
                f"this point lies {plane.off(plan)[k]:.3g} m from the vertical plane of the "
                "others: expected one face or section of one arch. Remove the instrument's "
                f"station and any other face. Read as: {self._columns_used()}.",
            )
        titles = (repr(self.columns[role].title) for role in ("east", "north"))
        return plane.along(plan), f"the points are {plane.report(plan[kept & placed], *titles)}"

    def _columns_used(self) -> str:
        def used(role: str) -> str:
            column = self.columns[role]
            texts = {str(cells[column.index]) for _, cells in self.sheet.rows} - {""}
            units = {"" if _CHAINAGE.fullmatch(c) else quantities.split(c)[1] for c in texts}
            units = {unit or column.unit or "m" for unit in units or {""}}
            return f"{column.title!r} in {' or '.join(sorted(units))}"

        flat = "east" not in self.columns
        first = f"x is {used('x')}" if flat else f"the plan is {used('east')} and {used('north')}"
        roles = [r for r in ("y", "x extrados", "y extrados", "thickness") if r in self.columns]
        return ", ".join([first, *(f"{role} is {used(role)}" for role in roles)])

    def _refuse_blanks(self, lengths: dict[str, Array], pair: tuple[str, str], rows: Rows) -> None:
        first, second = (np.isnan(lengths[role]) for role in pair)
        for k in np.flatnonzero(rows & (first != second))[:1]:
            missing = self.columns.get(pair[0] if first[k] else pair[1]) or self.columns["east"]
            raise self._at(k, f"{missing.title!r} is empty: expected a length.")

    def _at(self, row: int | np.integer, problem: str) -> InputError:
        return InputError(f"{self.name}, line {self.sheet.rows[row][0]}: {problem}")


def _without_comment_mark(sheet: Sheet) -> Sheet:
    """The header "# x y z" has three titles."""
    marked = sheet.header[0] in ("#", "//") and all(row[-1] == "" for _, row in sheet.rows)
    return replace(sheet, header=sheet.header[1:]) if marked else sheet


def _word_by_word(page: Page) -> Sheet | None:
    """Cells parted by spaces and not lined up, where a title of two words would shift the rest."""
    if not (found := page.sheet(is_header, MOST_POINTS, separators=" ")):
        return None
    sheet = _without_comment_mark(found)
    ours = {column.index for column in find_columns(sheet, page.name).values()}
    short = all(cells[len(sheet.header) - 1] == "" for _, cells in sheet.rows)
    if short and set(range(1, max(ours))) - ours:
        raise InputError(
            f"{page.name}, line {sheet.header_line}: the header has more words than any row has "
            "cells. Write each title as one word, or separate the cells by ; or tabs."
        )
    return found


def _as_from_an_instrument(page: Page) -> Sheet | None:
    """Rows of perhaps a name, two coordinates in plan, a level, and any codes."""

    def numbers(cells: Sequence[Cell]) -> int:
        return sum(bool(re.fullmatch(r"-?\d+([.,]\d+)?([eE][-+]?\d+)?", str(c))) for c in cells)

    def starting(is_first: Callable[[list[str]], bool]) -> Sheet | None:
        return page.sheet(is_first, MOST_POINTS, ragged=True)

    if not (whole := starting(lambda row: 3 in (numbers(row[1:4]), numbers(row[:3])))):
        return None
    named = int(2 * sum(numbers(cells[1:4]) == 3 for _, cells in whole.rows) > len(whole.rows))
    # A first point with one bad cell must not pass for a title.
    like = starting(lambda row: len(row) == len(whole.header) and numbers(row[named:][:3]) > 1)
    sheet = like if like and like.header_line < whole.header_line else whole
    titles = (
        f"{t} (column {named + k})" for k, t in enumerate(("Easting", "Northing", "Level"), 1)
    )
    rows = [(sheet.header_line, sheet.header), *sheet.rows]
    width = max(len(cells) for _, cells in rows)
    codes = [f"code (column {k})" for k in range(named + 4, width + 1)]
    padded = body(iter(rows), width, page.name, MOST_POINTS, ragged=False)
    return replace(sheet, header=[*["name"] * named, *titles, *codes], rows=padded)


def _lengths(sheet: Sheet, column: Column, name: str) -> Array:
    values, separated = np.full(len(sheet.rows), np.nan), []
    for k, (line, cells) in enumerate(sheet.rows):
        cell: Cell = cells[column.index]
        if cell == "":
            continue
        if isinstance(cell, str) and (chainage := _CHAINAGE.fullmatch(cell)):
            cell = float(chainage[1] + chainage[2].replace(",", "."))
        digits, unit = ("", "") if isinstance(cell, float) else quantities.split(cell)
        try:
            size = quantities.unit_size(unit or column.unit or "m", "m")
            values[k] = size * (cell if isinstance(cell, float) else quantities.to_number(digits))
            if not abs(values[k]) < 1e12:
                raise ValueError(cell)
        except ValueError:
            raise InputError(
                f"{name}, line {line}: {column.title!r} reads {str(cell)[:40]!r}: expected "
                "a length."
            ) from None
        if size < 0.1 and re.search("[.,]", digits):
            separated.append((line, digits))
    if separated and all(quantities.THOUSANDS.fullmatch(digits) for _, digits in separated):
        raise InputError(
            f"{name}, line {separated[0][0]}: {separated[0][1]!r} in {column.title!r} could be a "
            "decimal or thousands: save the numbers with no thousands separator."
        )
    return values
