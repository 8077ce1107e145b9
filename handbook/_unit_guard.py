"""Warn a notebook's reader who gives a unit's name to something else, as in `m = 15`."""

import re
import sys
from typing import Any

from handbook import units
from handbook._shell import running_shell

_UNITS = {name: value for name, value in vars(units).items() if isinstance(value, float)}
_imported: set[str] = set()
_overwritten: set[str] = set()


def install() -> None:
    shell = running_shell()
    if shell is not None:
        shell.events.register("post_run_cell", lambda run: _after_cell(shell.user_ns, run))


def true_units(namespace: dict[str, Any]) -> dict[str, float]:
    """The units that a reader has overwritten in `namespace`, with their real values."""
    return {n: _UNITS[n] for n in _overwritten if namespace.get("__name__") == "__main__"}


def _after_cell(namespace: dict[str, Any], run: Any) -> None:
    code = getattr(getattr(run, "info", None), "raw_cell", None) or ""
    lists = re.findall(r"from handbook\.units import (\([^)]*|[^#;\n]*)", code)
    _imported.update(set(re.findall(r"\b\w+\b(?! as )", " ".join(lists))) & set(_UNITS))
    _imported.update(name for name in _UNITS if namespace.get(name) is _UNITS[name])
    now = {name for name in _imported if namespace.get(name, _UNITS[name]) is not _UNITS[name]}
    for name in sorted(now - _overwritten):
        print(
            f"Careful: `{name}` was a unit, and you have just given it another value, so "
            f"`5 * {name}` no longer means 5 {name}. Call yours `my_{name}`, and get the unit back "
            f"by running:\n    from handbook.units import {name}",
            file=sys.stderr,
        )
    _overwritten.clear()
    _overwritten.update(now)
