"""Masonry arches after Delbecq (1980) and reinforced concrete after Magny (1914).

Every number is a plain float in newtons, metres, pascals and radians: see `handbook.units`.

- The calculations: `masonry`, `concrete`, `structures`, `statics`, and `reference` for tables.
- Your own structure: `cases`, `what_if`, `sweeps`.
- The book's own: `exercises`, `ledger`, `printed`, `plots`, `explore`.
"""

import sys

from handbook import _unit_guard
from handbook._discovery import on_demand
from handbook._moved import OldPaths
from handbook.errors import InputError, SolverError, UnitWarning

__all__ = [
    "InputError",
    "SolverError",
    "UnitWarning",
    "cases",
    "checks",
    "concrete",
    "exercises",
    "explore",
    "ledger",
    "masonry",
    "plots",
    "printed",
    "quantities",
    "reference",
    "statics",
    "structures",
    "sweeps",
    "units",
    "what_if",
]
__getattr__ = on_demand(__name__, __all__, what_if="explore.any_function")

sys.meta_path.append(OldPaths())
_unit_guard.install()
