"""Run a notebook in this process, in the order of waking, and keep what it shows."""

import json
from dataclasses import dataclass

from handbook import _paths
from handbook.book import contents, marks, running, waking
from handbook.explore import Explorer

NOTEBOOKS = contents.notebooks(_paths.NOTEBOOKS)


@dataclass
class Run:
    shown: list
    explorers: list
    namespace: dict
    first_pictures: list
    messages: dict  # each explorer's first, by its cell's place among the code cells


def cells(path, kind):
    every = json.loads(path.read_text(encoding="utf-8"))["cells"]
    return [cell for cell in every if cell["cell_type"] == kind]


def waking_plan(path):
    code = cells(path, "code")
    sources = ["".join(cell["source"]) for cell in code]
    return waking.plan(sources, marks.places(code, marks.STILL), marks.places(code, marks.FIGURE))


def run_notebook(path):
    every = json.loads(path.read_text(encoding="utf-8"))["cells"]
    places = [k for k, cell in enumerate(every) if cell["cell_type"] == "code"]
    namespace, (first, later) = {}, waking_plan(path)
    shown = running.run(path, namespace, [places[k] for k in first + later])
    live = {places.index(k): value for k, value in shown.items() if isinstance(value, Explorer)}
    explorers, messages = list(live.values()), {k: e.message for k, e in live.items()}
    pictures = [explorer.picture for explorer in explorers]
    return Run(list(shown.values()), explorers, namespace, pictures, messages)


def stops(widget):
    """Both ends of a slider or tick box; every option of a menu."""
    if hasattr(widget, "options"):
        return list(widget.options)
    return [widget.min, widget.max] if hasattr(widget, "min") else [False, True]
