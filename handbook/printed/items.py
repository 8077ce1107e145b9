"""Read one table or worked example from `data/printed`."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from handbook import InputError, _inputs, _paths
from handbook.printed import _toml
from handbook.printed.errata import Entry, Reading, matching, read_errata
from handbook.printed.numbers import SLIDE_RULE, read_number

SOURCES = {"delbecq": "Delbecq 1980", "magny": "Magny 1914"}


@dataclass(frozen=True)
class Cell:
    """One printed value. `number` is None for words; `is_data` means nothing to recompute."""

    name: str
    text: str
    number: float | None
    unit: str
    is_data: bool


@dataclass(frozen=True)
class Item:
    """A table or worked example, in the book's own units. Grid cells are named "row / column"."""

    source: str
    name: str
    title: str
    place: str
    cells: Mapping[str, Cell]
    corner: str
    rows: tuple[str, ...]
    columns: tuple[str, ...]
    symbols: Mapping[str, float]
    tolerance: float
    tolerance_reason: str
    errata: Mapping[str, Entry]
    _reading: Reading = field(default_factory=Reading, repr=False)

    @property
    def reading(self) -> Reading:
        """Our remarks on its cells, and which side of each is unsafe."""
        return self._reading

    def number(self, cell: str) -> float:
        """The number in a cell, as transcribed."""
        found = self.cells[_inputs.choice("cell", cell, self.cells)]
        if found.number is None:
            raise InputError(f"cell = {cell!r} of {self.name} reads {found.text!r}, not a number.")
        return found.number

    def corrected(self, cell: str) -> float:
        """The number in a cell, or its erratum's. An unreadable cell is refused."""
        entry = self.errata.get(cell)
        if entry is None or entry.status == "assumed":
            return self.number(cell)
        value = read_number(entry.value or "", self.symbols)[0]
        if value is None:
            raise InputError(f"cell = {cell!r} of {self.name} has no usable number. {entry.note}")
        return value

    def grid(self) -> Iterator[tuple[str, str, str]]:
        """(cell name, row, column) for each cell of the grid that is not blank."""
        for row in self.rows:
            for column in self.columns:
                if (name := f"{row} / {column}") in self.cells:
                    yield name, row, column


def names(source: str) -> list[str]:
    """The items of "delbecq" or "magny", with table-9 before table-10."""
    folder = _paths.DATA / "printed" / _inputs.choice("source", source, SOURCES)
    stems = [path.stem for path in folder.glob("*.toml")]
    return sorted(stems, key=lambda stem: re.sub(r"\d+", lambda n: n[0].zfill(4), stem))


def load(source: str, item: str) -> Item:
    """An item such as `load("magny", "table-46")`."""
    file_name = _inputs.choice("item", item, names(source)) + ".toml"
    path = _paths.DATA / "printed" / source / file_name
    file = _toml.read(path)
    optional = ("grid", "values", "unit", "data", "symbols", "tolerance", "tolerance_reason")
    _toml.check_keys(path, file, ("title", "place"), optional)
    if ("tolerance" in file) != ("tolerance_reason" in file):
        raise InputError(f"{path.name}: tolerance and tolerance_reason are expected together.")

    (corner, *columns), *lines = _grid_lines(path, file.get("grid", "")) or [[""]]
    texts = _texts(path, file, columns, lines)
    data = set(matching(path, file.get("data", ()), texts))
    symbols = file.get("symbols", {})
    cells = {
        name: Cell(name, text, read_number(text, symbols)[0], unit, name in data)
        for name, (text, unit) in texts.items()
    }
    errata, reading = read_errata(_paths.DATA / "errata" / source / file_name, cells)
    tolerance = file.get("tolerance", 0)
    return Item(
        source=source,
        name=item,
        title=file["title"],
        place=file["place"],
        cells=cells,
        corner=corner,
        rows=tuple(line[0] for line in lines),
        columns=tuple(columns),
        symbols=symbols,
        tolerance=_inputs.between(f"{path.name}: tolerance", tolerance, 0, SLIDE_RULE, "rounding"),
        tolerance_reason=" ".join(file.get("tolerance_reason", "").split()),
        errata=errata,
        _reading=reading,
    )


def _grid_lines(path: Path, grid: str) -> list[list[str]]:
    lines = [[c.strip() for c in line.split("|")] for line in grid.splitlines() if line.strip()]
    for line in lines:
        if len(line) != len(lines[0]):
            raise InputError(
                f"{path.name}: row {line[0]!r} has {len(line)} cells: expected {len(lines[0])}."
            )
    return lines


def _texts(
    path: Path, file: Mapping[str, Any], columns: list[str], lines: list[list[str]]
) -> dict[str, tuple[str, str]]:
    """(text, unit) for each cell of the grid, then for each of the loose values."""
    unit = file.get("unit", "")
    found: list[tuple[str, Any]] = [
        (f"{row} / {column}", text)
        for row, *texts in lines
        for column, text in zip(columns, texts, strict=True)
        if text
    ]
    cells: dict[str, tuple[str, str]] = {}
    for name, value in [*found, *file.get("values", {}).items()]:
        if name in cells:
            raise InputError(f"{path.name}: two cells are named {name!r}.")
        match value:
            case str():
                cells[name] = (value, unit)
            case [str(text), str(own_unit)]:
                cells[name] = (text, own_unit)
            case _:
                raise InputError(
                    f'{path.name}: {name!r} = {value}: expected "digits" or ["digits", "unit"].'
                )
    if not cells:
        raise InputError(f"{path.name}: expected a grid or values.")
    return cells
