"""Read the entries that explain why cells of an item do not simply agree."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path

from handbook import InputError
from handbook.printed import _toml

_KEYS = {
    "erratum": ("values", "cause", "evidence"),
    "assumed": ("values", "assumption"),
    "unreadable": ("cells", "cause"),
}


@dataclass(frozen=True)
class Entry:
    """Why a cell differs. `value` is the recomputed value on record; None if unreadable."""

    status: str
    note: str
    value: str | None


def read_entries(path: Path, cells: Collection[str]) -> Mapping[str, Entry]:
    if not path.exists():
        return {}
    file = _toml.read(path)
    _toml.check_keys(path, file, (), _KEYS)
    entries: dict[str, Entry] = {}
    for status, tables in file.items():
        for table in tables:
            _toml.check_keys(path, table, _KEYS[status])
            note = " ".join(" ".join(table[key] for key in _KEYS[status][1:]).split())
            values = table.get("values") or dict.fromkeys(matching(path, table["cells"], cells))
            for cell, value in values.items():
                if cell not in cells or cell in entries:
                    raise InputError(f"{path.name}: {cell!r} is not a cell, or is explained twice.")
                if not isinstance(value, str | None):
                    raise InputError(f"{path.name}: {cell!r} = {value}: expected it in quotes.")
                entries[cell] = Entry(status, note, value)
    return entries


def matching(path: Path, patterns: Collection[str], cells: Collection[str]) -> list[str]:
    """The cells named by `patterns`, in which * stands for any text."""
    found: list[str] = []
    for pattern in patterns:
        matches = [cell for cell in cells if cell == pattern or fnmatchcase(cell, pattern)]
        if not matches:
            raise InputError(f"{path.name}: {pattern!r} matches no cell.")
        found += matches
    return found
