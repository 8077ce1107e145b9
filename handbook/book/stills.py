"""Keep the still pictures of a notebook and drop its widgets, which die with their kernel."""

import re
from typing import Any

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
_USES_HANDBOOK = re.compile(r"^\s*(from|import) handbook\b", re.M)


def strip_widgets(notebook: Any) -> None:
    """Remove each widget view that has a still version, so that the still shows on reopening."""
    for cell in notebook.get("cells", []):
        for output in cell.get("outputs", []):
            data = output.get("data", {})
            if {"image/png", "text/html", "text/markdown"} & set(data):
                data.pop(WIDGET_VIEW, None)


def before_save(model: dict[str, Any], **_: Any) -> None:
    """Jupyter's pre-save hook: a reader's saved copy reopens with its pictures too.

    A notebook that does not use the handbook is someone else's, and is left alone.
    """
    notebook = model.get("content") if model.get("type") == "notebook" else None
    code = [c for c in (notebook or {}).get("cells", []) if c.get("cell_type") == "code"]
    if any(_USES_HANDBOOK.search("".join(cell.get("source", ""))) for cell in code):
        strip_widgets(notebook)
