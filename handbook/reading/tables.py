"""The rows of a CSV file or a spreadsheet, from its header down."""

import csv
import io
import itertools
import zipfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from handbook import InputError
from handbook.reading.text import MOST_BYTES, decode, within_limit

Cell = str | float
Row = tuple[int, Sequence[Cell]]

_LINES_ABOVE_THE_HEADER = 50
_MOST_COLUMNS = 200


class NoHeader(InputError):
    pass


@dataclass(frozen=True)
class Sheet:
    """`rows` hold their line number and one cell for each of `header`. None of them is blank."""

    header: list[str]
    header_line: int
    rows: list[Row]


def read_sheet(
    content: bytes,
    name: str,
    is_header: Callable[[list[str]], bool],
    expected: str,
    most_rows: int,
    *,
    ragged: bool = False,
) -> Sheet:
    """Find the header by `is_header`, whatever the separator, sheet or title above it.

    If `ragged`, a row with more cells than the header is kept whole for the caller to refuse.
    """
    within_limit(content, name)
    readings = _worksheets if content.startswith(b"PK\3\4") else _delimited
    for rows in readings(content, name, most_rows):
        for line, cells in itertools.islice(rows, _LINES_ABOVE_THE_HEADER):
            header = [str(cell).strip() for cell in cells]
            if is_header(header):
                while not header[-1]:
                    header.pop()
                return Sheet(header, line, _body(rows, len(header), name, most_rows, ragged))
    raise NoHeader(
        f"{name}: no header in the first {_LINES_ABOVE_THE_HEADER} lines: expected {expected}."
    )


def _body(rows: Iterator[Row], width: int, name: str, most_rows: int, ragged: bool) -> list[Row]:
    body: list[Row] = []
    for line, raw in rows:
        cells = [cell.strip() if isinstance(cell, str) else cell for cell in raw]
        # A comment has a space after its mark: "#REF!" is a lost number, and must be reported.
        if all(cell == "" for cell in cells) or str(cells[0]).startswith("# "):
            continue
        too_wide = any(cell != "" for cell in cells[width:])
        if too_wide and not ragged:
            raise InputError(
                f"{name}, line {line}: more cells than the {width} of the header. Is a comma used "
                "both between cells and for decimals?"
            )
        body.append((line, cells if too_wide else (cells + [""] * width)[:width]))
        if len(body) > most_rows:
            raise _too_many(name, most_rows)
    return body


def _delimited(content: bytes, name: str, most_rows: int) -> Iterator[Iterator[Row]]:
    text = decode(content, name).rstrip("\x1a")

    def rows(separator: str) -> Iterator[Row]:
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        try:
            for cells in reader:
                yield reader.line_num, cells
        except csv.Error as error:
            raise InputError(f"{name}, line {reader.line_num}: {error}.") from error

    return map(rows, ";\t,| ")


def _worksheets(content: bytes, name: str, most_rows: int) -> Iterator[Iterator[Row]]:
    from openpyxl import load_workbook

    def rows(sheet: Any) -> Iterator[Row]:
        sheet.reset_dimensions()
        try:
            values = sheet.iter_rows(values_only=True)
            for line, cells in enumerate(values, 1):
                yield line, [_cell(value) for value in cells[:_MOST_COLUMNS]]
        except Exception as error:  # openpyxl has no error class of its own
            raise _unreadable(name) from error

    try:
        unpacked = sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(content)).infolist())
        if unpacked <= 5 * MOST_BYTES:
            book = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    except Exception as error:
        raise _unreadable(name) from error
    if unpacked > 5 * MOST_BYTES:
        raise _too_many(name, most_rows)
    return map(rows, [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"])


def _cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return "" if value is None else str(value)


def _too_many(name: str, most_rows: int) -> InputError:
    return InputError(f"{name} is too long: expected at most {most_rows:,} rows.")


def _unreadable(name: str) -> InputError:
    return InputError(f"{name} cannot be read as a spreadsheet: save it as .xlsx or as CSV.")
