"""Note in each cell what it showed when it ran, so that waking need not guess from its code."""

from typing import Any

from handbook.book.stills import WIDGET_VIEW

KEY = "handbook"  # in a cell's metadata; the Lab extension reads it too
STILL, FIGURE = "still", "figure"


def write(cell: Any) -> None:
    """Mark a cell that has just run, before its widgets are stripped."""
    outputs = cell.get("outputs", [])
    live = [output["data"] for output in outputs if WIDGET_VIEW in output.get("data", {})]
    cell.metadata.pop(KEY, None)
    if any("image/png" in data for data in live):
        cell.metadata[KEY] = {"shows": FIGURE}
    elif outputs and not live and "hide-input" in cell.metadata.get("tags", []):
        cell.metadata[KEY] = {"shows": STILL}


def places(cells: list[Any], mark: str) -> list[int]:
    return [k for k, cell in enumerate(cells) if cell["metadata"].get(KEY) == {"shows": mark}]
