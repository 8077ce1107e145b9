"""Cut a drawing function loose from its notebook, whose names a reader will reuse."""

import builtins
import functools
from collections.abc import Iterator
from types import CellType, CodeType, FunctionType
from typing import Any

import numpy as np

from handbook._unit_guard import true_units

_CACHED: Any = type(functools.cache(abs))  # the class has no public name


class Snapshot:
    """Call it on a value for a copy that reads the notebook's names as they are now."""

    def __init__(self, function: Any) -> None:
        while isinstance(function, functools.partial):
            function = function.func
        home = getattr(function, "__globals__", {})
        # A module's names are no reader's to change.
        self._home = home if home.get("__spec__") is None else None
        self._now = home | true_units(home)
        self._names: dict[str, Any] = {"__builtins__": builtins, "__name__": "__main__"}
        self._copies: dict[int, tuple[Any, Any]] = {}

    def __call__(self, value: Any) -> Any:
        if id(value) not in self._copies:
            self._copies[id(value)] = value, value  # until copied, should it contain itself
            self._copies[id(value)] = value, self._copy(value)
        return self._copies[id(value)][1]

    def _copy(self, value: Any) -> Any:
        if type(value) in (list, tuple):
            return type(value)(map(self, value))
        if type(value) is dict:
            return {key: self(item) for key, item in value.items()}
        if type(value) is np.ndarray:
            return value.copy()
        if type(value) is functools.partial:
            return functools.partial(self(value.func), *self(value.args), **self(value.keywords))
        if isinstance(value, _CACHED) and self._is_ours(value.__wrapped__):
            return functools.lru_cache(value.cache_info().maxsize)(self(value.__wrapped__))
        return self._function(value) if self._is_ours(value) else value

    def _is_ours(self, value: Any) -> bool:
        return isinstance(value, FunctionType) and value.__globals__ is self._home

    def _function(self, old: FunctionType) -> FunctionType:
        cells = tuple(CellType(self(cell.cell_contents)) for cell in old.__closure__ or ())
        new = FunctionType(old.__code__, self._names, old.__name__, self(old.__defaults__), cells)
        new.__kwdefaults__ = self(old.__kwdefaults__)
        self._copies[id(old)] = old, new
        for name in set(_names_in(old.__code__)) & set(self._now):
            self._names[name] = self(self._now[name])
        return new


def _names_in(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names_in(constant)
