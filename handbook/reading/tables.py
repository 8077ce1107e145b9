"""The rows of a CSV file or a spreadsheet, from its header down."""

import csv
import io
import itertools
import re
import zipfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from handbook import InputError
from handbook.reading.text import MOST_BYTES, TooLarge, decode, within_limit

Cell = str | float
Row = tuple[int, Sequence[Cell]]

LINES_ABOVE_THE_HEADER = 50
MOST_COLUMNS = 1000
_MOST_CELLS = 3_000_000
_MOST_SCANNED = 15_000_000
_MOST_WORKSHEETS = 100
# What such a cell reads. A program that writes a workbook seldom computes it.
UNSTORED = "a formula with no stored value"


class NoHeader(InputError):
    pass


class _OpenQuote(InputError):
    pass


@dataclass(frozen=True)
class Sheet:
    """`rows` hold their line number and one cell for each of `header`. None of them is blank."""

    header: list[str]
    header_line: int
    rows: list[Row]


@dataclass(frozen=True)
class Page:
    """A worksheet, or a text file with no `title`. `name` is for messages."""

    name: str
    title: str
    source: Callable[[str], Iterator[Row]]
    alone: bool = True

    def rows(self, separator: str) -> Iterator[Row]:
        """Those that are not blank, with no blank cell at their end."""
        scanned = 0
        for line, raw in self.source(separator):
            # A spreadsheet of a few kilobytes can claim millions of blank cells.
            scanned += max(len(raw), 10)
            if scanned > _MOST_SCANNED:
                raise TooLarge(f"{self.name} is too large: delete its blank rows and columns.")
            cells = [cell.strip() if isinstance(cell, str) else cell for cell in raw]
            while cells and cells[-1] == "":
                cells.pop()
            if len(cells) > MOST_COLUMNS:
                raise TooLarge(
                    f"{self.name}, line {line} has {len(cells):,} columns: expected at most "
                    f"{MOST_COLUMNS:,}."
                )
            if cells:
                yield line, cells

    def sheet(
        self,
        is_header: Callable[[list[str]], bool],
        most_rows: int,
        *,
        ragged: bool = False,
        separators: str = ";\t,| ",
    ) -> Sheet | None:
        """Find the header by `is_header`, whatever the separator or the title above it.

        If `ragged`, a row with more cells than the header is kept whole for the caller to refuse.
        """
        for separator in separators[:1] if self.title else separators:
            rows = self.rows(separator)
            top = itertools.islice(rows, LINES_ABOVE_THE_HEADER)
            try:
                line, cells = next(row for row in top if is_header(list(map(str, row[1]))))
            except (StopIteration, _OpenQuote):  # the wrong separator can split a pair of quotes
                continue
            header = [str(cell) for cell in cells]
            return Sheet(header, line, body(rows, len(header), self.name, most_rows, ragged))
        return None


def pages(content: bytes, name: str) -> list[Page]:
    """The visible worksheets of a workbook, or the one page of a text file."""
    within_limit(content, name)
    return _worksheets(content, name) if is_workbook(content) else [_delimited(content, name)]


def is_workbook(content: bytes) -> bool:
    return content.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0"))


def read_sheet(
    content: bytes,
    name: str,
    is_header: Callable[[list[str]], bool],
    expected: str,
    most_rows: int,
    *,
    ragged: bool = False,
) -> Sheet:
    """The first page that has a header."""
    for page in pages(content, name):
        if sheet := page.sheet(is_header, most_rows, ragged=ragged):
            return sheet
    raise no_header(name, expected)


def no_header(name: str, expected: str) -> NoHeader:
    return NoHeader(
        f"{name}: no header in the first {LINES_ABOVE_THE_HEADER} lines: expected {expected}."
    )


def body(rows: Iterator[Row], width: int, name: str, most_rows: int, ragged: bool) -> list[Row]:
    most_rows = min(most_rows, _MOST_CELLS // width)
    kept: list[Row] = []
    for line, cells in rows:
        # A comment has a space after its mark: "#REF!" is a lost number, and must be reported.
        if str(cells[0]).startswith("# "):
            continue
        if all(cell in ("", UNSTORED) for cell in cells[width:]):
            cells = cells[:width]
        if len(cells) > width and not ragged:
            raise InputError(
                f"{name}, line {line}: more cells than the {width} of the header. Is a comma used "
                "both between cells and for decimals, or in a name that has no quotes?"
            )
        kept.append((line, [*cells, *[""] * (width - len(cells))]))
        if len(kept) > most_rows:
            raise TooLarge(
                f"{name} is too long: expected at most {most_rows:,} rows of {width} columns."
            )
    return kept


def _delimited(content: bytes, name: str) -> Page:
    # Only a quote that is never closed runs on into a last, blank line.
    text = decode(content, name).rstrip("\x1a") + "\n\n"
    last = text.count("\n")

    def rows(separator: str) -> Iterator[Row]:
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        try:
            for cells in reader:
                if cells and reader.line_num == last and "\n" in cells[-1].rstrip():
                    line = last + 1 - cells[-1].count("\n")
                    raise _OpenQuote(
                        f'{name}, line {line}: a quote (") is never closed, and would hide the '
                        "lines below: close it or remove it."
                    )
                yield reader.line_num, cells
        except csv.Error as error:
            raise TooLarge(f"{name}, line {reader.line_num}: {error}.") from error

    return Page(name, "", rows)


def _worksheets(content: bytes, name: str) -> list[Page]:
    from openpyxl import load_workbook

    def rows(sheet: Any, _separator: str) -> Iterator[Row]:
        twins = sheet, formulas[sheet.title]
        for twin in twins:
            twin.reset_dimensions()
        try:
            both = zip(sheet.iter_rows(), twins[1].iter_rows(values_only=True), strict=True)
            for line, (cells, written) in enumerate(both, 1):
                pairs = zip(cells, written, strict=True)
                yield line, ["" if typed is None else _cell(cell) for cell, typed in pairs]
        except Exception as error:  # openpyxl has no error class of its own
            raise _unreadable(name) from error

    try:
        unpacked = sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(content)).infolist())
        if unpacked <= 5 * MOST_BYTES:
            book = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            formulas = load_workbook(io.BytesIO(content), read_only=True)
    except Exception as error:
        raise _unreadable(name) from error
    if unpacked > 5 * MOST_BYTES or len(book.worksheets) > _MOST_WORKSHEETS:
        raise TooLarge(
            f"{name} is too long: expected at most {_MOST_WORKSHEETS} worksheets, and "
            f"{5 * MOST_BYTES // 10**6} MB unpacked."
        )
    visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    return [
        Page(
            f"{name}, worksheet {sheet.title!r}" if visible[1:] else name,
            sheet.title,
            partial(rows, sheet),
            not visible[1:],
        )
        for sheet in visible
    ]


def _cell(cell: Any) -> Cell:
    """What a cell that is not empty shows."""
    if (value := cell.value) is None:
        return "" if cell.data_type == "str" else UNSTORED  # a formula may give empty text
    if not isinstance(value, int | float) or isinstance(value, bool):
        return str(value)
    # A % in quotes, or after a backslash, is only an ornament.
    is_percentage = "%" in re.sub(r'"[^"]*"|[\\_*].', "", cell.number_format)
    return f"{100 * value:.15g} %" if is_percentage else float(value)


def _unreadable(name: str) -> InputError:
    return InputError(f"{name} cannot be read as a spreadsheet: save it as .xlsx or as CSV.")
