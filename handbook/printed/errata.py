"""Read the entries that explain why cells of an item do not simply agree."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from handbook import InputError, _inputs
from handbook.printed import _toml

_KEYS = {
    "erratum": ("values", "cause", "evidence"),
    "assumed": ("values", "assumption"),
    "unreadable": ("cells", "cause"),
}
_REMARKS = ("copied", "fitted", "inputs_lost")
_SIDES = {"unsafe_if_high": 1, "unsafe_if_low": -1}
_LOOSEST = 0.1  # a result further off than this has not been reproduced, whatever was assumed


@dataclass(frozen=True)
class Entry:
    """Why a cell differs. `value` is the recomputed value on record; None if unreadable.

    An assumed cell should come `within` that share of the print, and is `reproduced` if it does.
    """

    status: str
    note: str
    value: str | None
    within: float = 0.0
    reproduced: bool = True


@dataclass(frozen=True)
class Reading:
    """By cell: what its agreement is worth, as (detail, note), and the sign of an unsafe error."""

    remarks: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    unsafe_sides: Mapping[str, int] = field(default_factory=dict)


def read_errata(path: Path, cells: Collection[str]) -> tuple[Mapping[str, Entry], Reading]:
    file = _toml.read(path) if path.exists() else {}
    _toml.check_keys(path, file, (), [*_KEYS, *_REMARKS, *_SIDES])
    entries: dict[str, Entry] = {}
    for status in _KEYS:
        for table in file.get(status, ()):
            for cell, entry in _entries(path, status, table, cells).items():
                if cell not in cells or cell in entries:
                    raise InputError(f"{path.name}: {cell!r} is not a cell, or is explained twice.")
                entries[cell] = entry
    remarks: dict[str, tuple[str, str]] = {}
    for kind in _REMARKS:
        for table in file.get(kind, ()):
            _toml.check_keys(path, table, ("cells", "cause"))
            remark = kind.replace("_", " "), " ".join(table["cause"].split())
            remarks |= dict.fromkeys(matching(path, table["cells"], cells), remark)
    sides = {
        cell: sign
        for key, sign in _SIDES.items()
        for cell in matching(path, file.get(key, ()), cells)
    }
    return entries, Reading(remarks, sides)


def _entries(
    path: Path, status: str, table: Mapping[str, Any], cells: Collection[str]
) -> dict[str, Entry]:
    is_assumed = status == "assumed"
    _toml.check_keys(path, table, _KEYS[status], ("within", "not_reproduced") * is_assumed)
    if is_assumed and "within" not in table:
        raise InputError(f"{path.name}: 'within' is missing: say how near the print to expect.")
    within = _inputs.between(f"{path.name}: within", table.get("within", 0), 0, _LOOSEST, "a share")
    note = " ".join(" ".join(table[key] for key in _KEYS[status][1:]).split())
    values = table.get("values") or dict.fromkeys(matching(path, table["cells"], cells))
    outside = matching(path, table.get("not_reproduced", ()), values)
    for cell, value in values.items():
        if not isinstance(value, str | None):
            raise InputError(f"{path.name}: {cell!r} = {value}: expected it in quotes.")
    return {
        cell: Entry(status, note, value, within, cell not in outside)
        for cell, value in values.items()
    }


def matching(path: Path, patterns: Collection[str], cells: Collection[str]) -> list[str]:
    """The cells named by `patterns`, in which * stands for any text."""
    found: list[str] = []
    for pattern in patterns:
        matches = [cell for cell in cells if cell == pattern or fnmatchcase(cell, pattern)]
        if not matches:
            raise InputError(f"{path.name}: {pattern!r} matches no cell.")
        found += matches
    return found
