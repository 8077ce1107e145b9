"""Write a file whole or not at all."""

import csv
import io
import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from handbook.errors import InputError


def write_whole(path: Path, content: bytes, *, overwrite: bool = True) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        partial.write_bytes(content)
        if overwrite:
            partial.replace(path)
        else:
            _move_if_absent(partial, path)
    finally:
        partial.unlink(missing_ok=True)


def _move_if_absent(partial: Path, path: Path) -> None:
    try:
        os.link(partial, path)  # unlike a rename, this fails if someone else got there first
    except OSError:
        if os.path.lexists(path):
            raise InputError(
                f"{path} already exists: choose another name, or overwrite it."
            ) from None
        partial.replace(path)  # some file systems have no links


def csv_bytes(rows: Iterable[Iterable[Any]]) -> bytes:
    """A table that a spreadsheet opens with its accents, and with no text run as a formula."""
    file = io.StringIO()
    csv.writer(file).writerows([_inert(cell) for cell in row] for row in rows)
    return file.getvalue().encode("utf-8-sig")


def _inert(cell: Any) -> Any:
    """A spreadsheet set for another country starts a new cell at a semicolon, a tab or a line."""
    if isinstance(cell, str):
        return re.sub(r"""(^|[;\t\r\n])(?=[\s"]*[-=+@])""", r"\1'", cell)
    return cell


def joined(*paths: Path) -> str:
    """Scripts or style sheets as one text, which a browser can load with no bundler."""
    return "\n".join(path.read_text(encoding="utf-8") for path in paths)
