"""Keep the still pictures of a notebook and drop its widgets, which die with their kernel."""

from typing import Any

_WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"


def strip_widgets(notebook: Any) -> None:
    """Remove each widget view that has a still version, so that the still shows on reopening."""
    for cell in notebook.get("cells", []):
        for output in cell.get("outputs", []):
            data = output.get("data", {})
            if {"image/png", "text/html", "text/markdown"} & set(data):
                data.pop(_WIDGET_VIEW, None)


def before_save(model: dict[str, Any], **_: Any) -> None:
    """Jupyter's pre-save hook: a reader's saved copy reopens with its pictures too."""
    if model.get("type") == "notebook" and model.get("content"):
        strip_widgets(model["content"])
