"""Run a notebook in this process, keeping the explorers, exercises and ledger tables it shows."""

import json
from dataclasses import dataclass

from handbook import _paths
from handbook.book import contents, running
from handbook.explore import Explorer

NOTEBOOKS = contents.notebooks(_paths.NOTEBOOKS)


@dataclass
class Run:
    shown: list
    explorers: list
    namespace: dict
    first_pictures: list


def cells(path, kind):
    every = json.loads(path.read_text(encoding="utf-8"))["cells"]
    return [cell for cell in every if cell["cell_type"] == kind]


def run_notebook(path):
    namespace = {}
    shown = list(running.run(path, namespace).values())
    explorers = [value for value in shown if isinstance(value, Explorer)]
    return Run(shown, explorers, namespace, [explorer.picture for explorer in explorers])


def stops(widget):
    """Both ends of a slider or tick box; every option of a menu."""
    if hasattr(widget, "options"):
        return list(widget.options)
    return [widget.min, widget.max] if hasattr(widget, "min") else [False, True]
