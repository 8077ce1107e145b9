"""The keys of a case file: how each is read, checked and written back."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from handbook import InputError, _inputs
from handbook._inputs import folded
from handbook.reading import quantities
from handbook.units import size_of

REQUIRED: Any = object()


@dataclass(frozen=True, kw_only=True)
class Key:
    """`default` is in N, m, Pa and radians. None means that the key may be left out."""

    default: Any = REQUIRED

    def read(self, name: str, written: Any) -> Any:
        """The value of what a file holds."""
        return self.check(name, written)

    def check(self, name: str, value: Any) -> Any:
        """A value that comes from Python."""
        raise NotImplementedError

    def write(self, value: Any) -> Any:
        return value


@dataclass(frozen=True)
class Quantity(Key):
    """Written back in `unit`. With a `step` in that unit, it gets a slider."""

    unit: str
    step: float = 0
    signed: bool = False

    def read(self, name: str, written: Any) -> float:
        return self.check(name, quantities.parse(name, written, self.unit))

    def check(self, name: str, value: Any) -> float:
        if isinstance(value, str):
            return self.read(name, value)
        return _inputs.number(name, value) if self.signed else _inputs.non_negative(name, value)

    def write(self, value: float) -> Any:
        return f"{value / size_of(self.unit):.12g} {self.unit}" if self.unit else value


@dataclass(frozen=True)
class Count(Key):
    def read(self, name: str, written: Any) -> int:
        whole = re.fullmatch(r"\s*(\d{1,9})(\.0*)?\s*", str(written))
        return self.check(name, int(whole[1]) if whole else written)

    def check(self, name: str, value: Any) -> int:
        return _inputs.count(name, value, 1, 100_000)


@dataclass(frozen=True)
class Word(Key):
    options: tuple[str, ...]

    def check(self, name: str, value: Any) -> str:
        word = re.sub(r"[\s_]+", "-", folded(value)) if isinstance(value, str) else value
        return _inputs.choice(name, word, self.options)


@dataclass(frozen=True)
class Many(Key):
    """A list of values of one key."""

    each: Key

    def read(self, name: str, written: Any) -> tuple[Any, ...]:
        return tuple(self.each.read(*item) for item in _items(name, written))

    def check(self, name: str, value: Any) -> tuple[Any, ...]:
        return tuple(self.each.check(*item) for item in _items(name, value))

    def write(self, value: tuple[Any, ...]) -> list[Any]:
        return [self.each.write(item) for item in value]


@dataclass(frozen=True)
class Group(Key):
    """A table of keys. A value holds only those that were given: see `with_defaults`."""

    keys: Mapping[str, Key]

    def read(self, name: str, written: Any) -> dict[str, Any]:
        return {key: self.keys[key].read(at, item) for key, at, item in self._given(name, written)}

    def check(self, name: str, value: Any) -> dict[str, Any]:
        return {key: self.keys[key].check(at, item) for key, at, item in self._given(name, value)}

    def write(self, value: Mapping[str, Any]) -> dict[str, Any]:
        return {name: key.write(value[name]) for name, key in self.keys.items() if name in value}

    def with_defaults(self, value: Mapping[str, Any]) -> dict[str, Any]:
        return {name: value.get(name, key.default) for name, key in self.keys.items()}

    def _given(self, name: str, table: Any) -> list[tuple[str, str, Any]]:
        if not isinstance(table, Mapping):
            raise InputError(f"{name} = {table!r}: expected a table with {', '.join(self.keys)}.")
        prefix = f"{name}." if name else ""
        given = {_inputs.choice(f"{prefix}key", k, self.keys): v for k, v in tidy(table).items()}
        for key, rule in self.keys.items():
            if rule.default is REQUIRED and given.get(key) is None:
                raise InputError(f"{prefix}{key} is missing: this case needs it.")
        return [(key, prefix + key, item) for key, item in given.items() if item is not None]


def tidy(table: Mapping[str, Any]) -> dict[str, Any]:
    """The table with its keys in lower case and joined by underscores."""
    tidied: dict[str, Any] = {}
    for key, value in table.items():
        name = re.sub(r"[\s-]+", "_", folded(str(key)))
        if name in tidied:
            raise InputError(f"key = {key!r} is given twice: expected it once.")
        tidied[name] = value
    return tidied


def _items(name: str, values: Any) -> list[tuple[str, Any]]:
    many = values if isinstance(values, list | tuple) else [values]
    return [(f"{name}[{k}]", item) for k, item in enumerate(many)]
