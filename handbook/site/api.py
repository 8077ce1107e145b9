"""The API reference: a page for each module that lists public names in `__all__`."""

import importlib
import inspect
import pkgutil
from collections.abc import Mapping
from functools import cached_property
from types import ModuleType
from typing import Any

import handbook
from handbook.contract import Declared, contents

_INDEX = """API reference
=============

Every number is a float or array in N, m, Pa and radians: see :doc:`../docs/conventions`. What a
calculation returns, and what you build for one, has these two methods.

.. autoclass:: handbook.contract.Declared()
   :members: plot, to_dict

.. toctree::
   :maxdepth: 2

"""
_MOST_WANTED = ("passes", "utilisation", "show", "plot", "to_dict")
Homes = Mapping[Any, str]  # the full name under which each function or class is described


def pages() -> dict[str, str]:
    public = [module for module in _modules() if hasattr(module, "__all__")]
    names = [module.__name__ for module in public]
    # What two modules offer is described under the first.
    homes = {
        thing: f"{module.__name__}.{name}"
        for module in reversed(public)
        for name in module.__all__
        if _is_described(thing := getattr(module, name))
    }
    homes.setdefault(Declared, "handbook.contract.Declared")
    found = {"index": _INDEX + _listed([name for name in names if name.count(".") < 2])}
    for name, module in zip(names, public, strict=True):
        found[name] = _page(module, homes)
        if module is not handbook and (below := [n for n in names if n.startswith(f"{name}.")]):
            found[name] += "\n.. toctree::\n   :maxdepth: 1\n\n" + _listed(below)
    return found


def _is_described(thing: Any) -> bool:
    return inspect.isclass(thing) or inspect.isroutine(thing)


def _page(module: ModuleType, homes: Homes) -> str:
    title = module.__name__
    parts = [f"{title}\n{'=' * len(title)}", f".. automodule:: {title}"]
    constants, elsewhere = [], []
    for name in module.__all__:
        thing = getattr(module, name)
        if isinstance(thing, ModuleType):
            continue
        if not _is_described(thing):
            constants.append(f"``{name}``")
        elif homes[thing] != f"{title}.{name}":
            elsewhere.append(f":obj:`{homes[thing]}`")
        elif inspect.isclass(thing):
            parts.append(_class(name, thing, homes))
        else:
            parts.append(f".. autofunction:: {name}")
    for heading, items in (("Constants", constants), ("Also here", elsewhere)):
        if items:
            parts.append(f"{heading}: {', '.join(items)}.")
    return "\n\n".join(parts) + "\n"


def _class(name: str, kind: type, homes: Homes) -> str:
    """Each member once. What it has from a class that is described elsewhere is only linked."""
    bases = [base for base in kind.__mro__[1:] if base in homes]
    inherited = {owner for base in bases for owner in base.__mro__}
    own = [c for c in kind.__mro__ if c not in inherited and c.__module__.startswith("handbook")]
    members = [
        member
        for member in dict.fromkeys(n for c in own for n in (*inspect.get_annotations(c), *vars(c)))
        if not member.startswith("_") and f"- `{member}`" not in (kind.__doc__ or "")
    ]
    lines = []
    for member, said in contents(kind).items():
        getter = inspect.getattr_static(kind, member, None)
        has_docstring = isinstance(getter, property | cached_property) and getter.__doc__
        if member in members and (said.words or said.unit) and not has_docstring:
            members.remove(member)
            unit = f" ({said.unit})" if said.unit else ""
            lines.append(f"- `{member}`{unit}: {said.words}".rstrip(": "))
    if bases:
        links = ", ".join(f":class:`~{homes[base]}`" for base in bases)
        wanted = [f"`{n}`" for n in _MOST_WANTED if hasattr(kind, n) and n not in members]
        lines += ["", f"Inherits {', '.join(wanted)}{' and the rest' * bool(wanted)} from {links}."]
    options = [f":members: {', '.join(members)}", ":undoc-members:"] if members else []
    return "\n   ".join([f".. autoclass:: {name}", *options, "", *lines])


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
