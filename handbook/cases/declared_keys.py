"""The keys of a kind of case, from the declarations of the calculation that it calls."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, TypeVar

from handbook.cases.keys import REQUIRED, Count, Friction, Group, Key, Many, Quantity, Word
from handbook.contract import signature_of
from handbook.declarations import Declaration
from handbook.display import unit_of

T = TypeVar("T")


def keys_of(thing: Callable[..., Any], *names: str, **renamed: str) -> dict[str, Key]:
    """A key for each of `names`, or for every argument. `renamed` maps a key to its argument."""
    said, defaults = signature_of(thing)
    keys = {argument: key for key, argument in renamed.items()}
    return {
        keys.get(name, name): replace(
            _key(name, said[name]),
            default=REQUIRED if default is inspect.Parameter.empty else default,
            words=said[name].words,
        )
        for name, default in defaults.items()
        if not names or name in (*names, *keys)
    }


def group(
    *parts: Mapping[str, Key],
    steps: Mapping[str, float],
    likely: Mapping[str, tuple[float, float]],
) -> Group:
    """These keys, with the `steps` of those that get a slider, and the ranges that are `likely`.

    Both are in the key's own unit. A declaration must admit a scale model, but a case is of a real
    structure, and can be doubted sooner.
    """
    keys: dict[str, Any] = {name: key for part in parts for name, key in part.items()}
    keys |= {name: replace(keys[name], step=step) for name, step in steps.items()}
    keys |= {name: replace(keys[name], usual=usual) for name, usual in likely.items()}
    return Group(keys)


def built(kind: type[T], values: Mapping[str, Any]) -> T:
    """An object from those `values` that it takes. A table among them becomes its own object."""
    said, defaults = signature_of(kind)

    def argument(value: Any, of: Declaration) -> Any:
        if of.form == "list":
            return [argument(item, of.members[0]) for item in value]
        return built(of.form, value) if isinstance(value, Mapping) else value

    return kind(**{name: argument(values[name], said[name]) for name in defaults if name in values})


def _key(name: str, said: Declaration) -> Key:
    if said.form == "either":
        return _key(name, said.members[0])
    if said.form == "list":
        return Many(_key(name, said.members[0]))
    if said.form is str:
        return Word(tuple(said.options))
    if said.form is int:
        return Count()
    if said.form is not float:
        return Group(keys_of(said.form))
    if name == "friction":
        return Friction()
    return Quantity(_unit(said) + "/m" * ("in one metre" in said.words), signed=said.low < 0)


def _unit(said: Declaration) -> str:
    """That in which an engineer would write it: the one that a bare number is taken to mean."""
    meant = said.usual and (said.usual.meant_if_low or said.usual.meant_if_high)
    return meant if meant and said.kind != "length" else unit_of(said.kind or "")
