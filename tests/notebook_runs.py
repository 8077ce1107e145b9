"""Run a notebook in this process, keeping the explorers, exercises and ledger tables it shows."""

import ast
import contextlib
import io
import json
from dataclasses import dataclass, field

import matplotlib
import matplotlib.pyplot as plt

from handbook import _paths
from handbook.book import contents
from handbook.explore import Explorer

NOTEBOOKS = contents.notebooks(_paths.NOTEBOOKS)


@dataclass
class Run:
    shown: list = field(default_factory=list)
    explorers: list = field(default_factory=list)
    namespace: dict = field(default_factory=dict)
    first_pictures: list = field(default_factory=list)


def cells(path, kind):
    every = json.loads(path.read_text(encoding="utf-8"))["cells"]
    return [cell for cell in every if cell["cell_type"] == kind]


def run_notebook(path):
    run, namespace, make = (
        Run(),
        {"display": lambda *shown: run.shown.extend(shown)},
        Explorer.__init__,
    )

    def make_and_keep(explorer, *arguments):
        make(explorer, *arguments)
        run.explorers.append(explorer)
        run.first_pictures.append(explorer.picture)

    run.namespace = namespace
    plt.switch_backend("agg")
    show, plt.show, Explorer.__init__ = plt.show, lambda: None, make_and_keep
    try:
        with matplotlib.rc_context(), contextlib.redirect_stdout(io.StringIO()):
            for cell in cells(path, "code"):
                module = ast.parse("".join(cell["source"]))
                last = module.body.pop() if isinstance(module.body[-1], ast.Expr) else None
                exec(compile(module, path.name, "exec"), namespace)
                if last:
                    value = eval(compile(ast.Expression(last.value), path.name, "eval"), namespace)
                    run.shown.append(value)
                plt.close("all")
    finally:
        plt.show, Explorer.__init__ = show, make
    return run


def stops(widget):
    """Both ends of a slider or tick box; every option of a menu."""
    if hasattr(widget, "options"):
        return list(widget.options)
    return [widget.min, widget.max] if hasattr(widget, "min") else [False, True]
