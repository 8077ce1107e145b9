"""Masonry arches after Delbecq (1980) and reinforced concrete after Magny (1914).

Every number is a plain float in newtons, metres, pascals and radians: see `handbook.units`.
"""

import sys

from handbook import _unit_guard
from handbook._moved import OldPaths
from handbook.errors import InputError, SolverError, UnitWarning

__all__ = ["InputError", "SolverError", "UnitWarning"]

sys.meta_path.append(OldPaths())
_unit_guard.install()
