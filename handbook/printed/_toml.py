"""Read one of the data files strictly: a mistyped key must not silently switch off a check."""

import tomllib
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from handbook import InputError, _inputs


def read(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except (tomllib.TOMLDecodeError, UnicodeDecodeError) as error:
        raise InputError(f"{path.name}: expected TOML saved as UTF-8: {error}.") from error


def check_keys(
    path: Path, table: Mapping[str, Any], required: Collection[str], optional: Collection[str] = ()
) -> None:
    for key in table:
        _inputs.choice(f"{path.name}: key", key, [*required, *optional])
    for key in required:
        if not table.get(key):
            raise InputError(f"{path.name}: {key!r} is missing or empty.")
