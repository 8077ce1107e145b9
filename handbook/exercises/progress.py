"""What a reader has solved: one name a line, in a file beside their start page."""

import contextlib
from pathlib import Path

from handbook._shell import running_shell

_RECORD = ".handbook-progress.txt"


def in_notebook() -> bool:
    return hasattr(running_shell(), "kernel")


def solved() -> set[str]:
    """A lost or damaged record gives what can still be read, and never an error."""
    with contextlib.suppress(OSError):
        if path := _record():
            return set(path.read_text(encoding="utf-8", errors="replace").split())
    return set()


def note(name: str) -> None:
    # Appending lets several open chapters write at once.
    with contextlib.suppress(OSError):
        if in_notebook() and (path := _record()) and name not in solved():
            with path.open("a", encoding="utf-8") as file:
                file.write(f"\n{name}")


def _record() -> Path | None:
    for folder in (Path.cwd(), Path.cwd().parent):
        if (folder / "00-start-here.ipynb").exists() or (folder / ".handbook-copy.json").exists():
            return folder / _RECORD
    return None
