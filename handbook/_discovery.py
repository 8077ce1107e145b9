"""Collect what the chapters declare, so that adding a chapter edits no list."""

import importlib
import sys
from collections.abc import Callable, Collection
from pathlib import Path
from typing import Any, TypeVar

T = TypeVar("T")


def in_chapters(module: str, kind: type[T], mentioning: str = "") -> list[T]:
    """Every `kind` of thing that a chapter's `module`, such as "exercises", holds.

    Only files `mentioning` some text are imported, so that one chapter need not load them all.
    """
    found: dict[int, T] = {}
    for path in sorted(Path(__file__).parent.glob(f"chapters/*/*/{module}.py")):
        if mentioning not in path.read_text(encoding="utf-8"):
            continue
        held = vars(importlib.import_module(".".join(["handbook", *path.parts[-4:-1], module])))
        found |= {id(value): value for value in held.values() if isinstance(value, kind)}
    return list(found.values())


def on_demand(package: str, names: Collection[str], **homes: str) -> Callable[[str], Any]:
    """A package's `__getattr__`, which imports a public submodule when it is first named.

    `homes` gives the submodule of any name that is not itself one. Tab offers all the `names`.
    """
    own = vars(sys.modules[package])
    own["__dir__"] = lambda: sorted({*names, *(name for name in own if name.startswith("__"))})

    def load(name: str) -> Any:
        if name not in names:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        module = importlib.import_module(f"{package}.{homes.get(name, name)}")
        return getattr(module, name) if name in homes else module

    return load
