"""The API reference: a page for each module that lists public names in `__all__`."""

import importlib
import pkgutil
from types import ModuleType

import handbook

_INDEX = """API reference
=============

Every number is a float or array in N, m, Pa and radians: see :doc:`../docs/conventions`.

.. toctree::
   :maxdepth: 2

"""
# A class lists what it inherits, except from these.
_UNLISTED_BASES = "Result, tuple, BaseException, Sequence, Mapping, object"


def pages() -> dict[str, str]:
    public = [module for module in _modules() if hasattr(module, "__all__")]
    names = [module.__name__ for module in public]
    found = {"index": _INDEX + _listed([name for name in names if name.count(".") < 2])}
    described: dict[int, str] = {}
    for module in public:
        name = module.__name__
        members = [n for n in module.__all__ if not isinstance(getattr(module, n), ModuleType)]
        # What two modules offer is described under the first.
        homes = {
            n: described.setdefault(id(getattr(module, n)), name)
            for n in members
            if callable(getattr(module, n))
        }
        elsewhere = [f":obj:`{home}.{n}`" for n, home in homes.items() if home != name]
        members = [n for n in members if homes.get(n, name) == name]
        text = f"{name}\n{'=' * len(name)}\n\n.. automodule:: {name}\n"
        if members:
            text += f"   :members: {', '.join(members)}\n   :undoc-members:\n"
            text += f"   :inherited-members: {_UNLISTED_BASES}\n"
        if constants := [n for n in members if not callable(getattr(module, n))]:
            text += f"   :exclude-members: {', '.join(constants)}\n"
            text += f"\nConstants: {', '.join(f'``{n}``' for n in constants)}.\n"
        if elsewhere:
            text += f"\nAlso here: {', '.join(elsewhere)}.\n"
        if module is not handbook and (below := [n for n in names if n.startswith(f"{name}.")]):
            text += "\n.. toctree::\n   :maxdepth: 1\n\n" + _listed(below)
        found[name] = text
    return found


def _modules() -> list[ModuleType]:
    names = [found.name for found in pkgutil.walk_packages(handbook.__path__, "handbook.")]
    return [
        handbook,
        *(
            importlib.import_module(name)
            for name in names
            if "._" not in name and ".chapters" not in name
        ),
    ]


def _listed(names: list[str]) -> str:
    return "".join(f"   {name}\n" for name in names)
