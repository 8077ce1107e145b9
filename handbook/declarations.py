"""What an annotation says of an argument or a field, and the check that follows from it.

`Annotated[Force, "brought by the column", ZERO_OR_MORE]` is read from left to right: text gives
the words, and each `Quantity`, or alias that holds one, overrides what came before.
"""

import inspect
import math
import numbers
import sys
import types
import typing
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, Any, get_args, get_origin

import numpy as np
from numpy.typing import ArrayLike

from handbook import _inputs
from handbook.errors import InputError
from handbook.units import KINDS, base_unit

_LISTS = (Iterable, Collection, Sequence, list, tuple)
_UNIONS = (typing.Union, types.UnionType)
_ARRAY_LIKE = set(get_args(ArrayLike) or [ArrayLike])


class Quantity:
    """Part of an annotation. Its keywords are the fields of `Declaration`."""

    def __init__(self, kind: str | None = None, **said: Any) -> None:
        self.said = said if kind is None else {"kind": kind, **said}

    def __repr__(self) -> str:
        return self.said.get("kind") or "…"


@dataclass(frozen=True, eq=False)
class Declaration:
    """A value of a `form`: a class, or "array", "list", "tuple", "either" or "any".

    A list, a tuple and a union have `members`. A number has a `kind`, as in `display.quantity`, and
    lies from `low` to `high`, or strictly `above` and `below` them; `why` explains those bounds.
    """

    form: Any
    members: tuple["Declaration", ...] = ()
    optional: bool = False
    words: str = ""
    kind: str | None = None
    low: float = -math.inf
    high: float = math.inf
    above: bool = False
    below: bool = False
    why: str = ""
    infinite: bool = False
    usual: _inputs.Usual | None = None
    options: Collection[Any] = field(default=(), repr=False)

    @cached_property
    def _plainly_fine(self) -> tuple[float, float]:
        """A float strictly between these needs no further look, and most are."""
        if self.form is not float:
            return 0.0, 0.0
        usual = self.usual or _inputs.Usual("")
        return max(self.low, usual.low or -usual.high), min(self.high, usual.high)

    def check(self, name: str, value: Any) -> Any:
        """`value` as a calculation wants it, or a refusal by `name`."""
        if type(value) is float and self._plainly_fine[0] < value < self._plainly_fine[1]:
            return value
        if self.form == "any" or (value is None and self.optional):
            return value
        return getattr(self, _CHECKS.get(self.form, "_instance"))(name, value)

    def _instance(self, name: str, value: Any) -> Any:
        return _inputs.instance(name, value, self.form)

    def _text(self, name: str, value: Any) -> str:
        if self.options:
            return _inputs.choice(name, value, self.options)
        return _inputs.instance(name, value, str)

    def _flag(self, name: str, value: Any) -> bool:
        if not (isinstance(value, numbers.Integral | np.bool_) and value in (0, 1)):
            raise InputError(f"{name} = {_inputs.short(value)}: expected True or False.")
        return bool(value)

    def _count(self, name: str, value: Any) -> int:
        if self.options:
            typed = str(value).removesuffix(".0") if isinstance(value, numbers.Real) else value
            return int(_inputs.choice(name, typed, list(map(str, self.options))))
        low, high = max(self.low, -sys.maxsize), min(self.high, sys.maxsize)
        return _inputs.count(name, value, int(low), int(high), self.why)

    def _number(self, name: str, value: Any) -> float:
        number = _inputs.number(name, value, infinite=self.infinite)
        if self.kind == "angle" and math.isfinite(self.high):
            strict = self.above and self.below
            number = _inputs.angle(name, number, self.low, self.high, inclusive=not strict)
            number = min(max(number, self.low), self.high)
        if not self._admits(number):
            raise InputError(f"{name} = {number:g}: expected {self.expected}.")
        if self.usual and number and math.isfinite(number):
            _inputs.warn_if_unusual(name, abs(number), self.usual)
        return number

    def _array(self, name: str, value: Any) -> _inputs.Array:
        values = _inputs.array(name, value, infinite=self.infinite)
        if self.low > -math.inf or self.high < math.inf:
            _inputs.require(name, values, self._admits(values), self.expected)
        return values

    def _list(self, name: str, values: Any) -> tuple[Any, ...]:
        """Any number of its one member. One alone needs no list."""
        (each,) = self.members
        if each.suits(values) and each.form not in ("any", "tuple"):
            return (each.check(name, values),)
        if not _is_list(values):
            things = f"{each.form.__name__} objects" if inspect.isclass(each.form) else "values"
            things = "numbers" if each.form in (float, int) else things
            raise InputError(f"{name} = {_inputs.short(values)}: expected a list of {things}.")
        return tuple(each.check(f"{name}[{k}]", value) for k, value in enumerate(values))

    def _tuple(self, name: str, values: Any) -> tuple[Any, ...]:
        items, size = list(values) if _is_list(values) else [], len(self.members)
        if len(items) != size:
            raise InputError(f"{name} = {_inputs.short(values)}: expected {size} values.")
        return tuple(self.members[k].check(f"{name}[{k}]", item) for k, item in enumerate(items))

    def _either(self, name: str, value: Any) -> Any:
        for member in self.members:
            if member.suits(value):
                return member.check(name, value)
        if all(inspect.isclass(each.form) and each.form not in _CHECKS for each in self.members):
            classes = " or ".join(member.form.__name__ for member in self.members)
            raise InputError(
                f"{name} = {_inputs.short(value)}: expected an object of class {classes}."
            )
        return self.members[0].check(name, value)

    def suits(self, value: Any) -> bool:
        """Whether `value` is of this form, though perhaps out of range."""
        if self.form in (float, int):
            return isinstance(value, numbers.Real) or getattr(value, "shape", None) == ()
        if self.form in ("array", "list", "tuple"):
            return _is_list(value)
        if self.form == "either":
            return any(member.suits(value) for member in self.members)
        return self.form == "any" or isinstance(value, self.form)

    def _admits(self, values: Any) -> Any:
        high_enough = values > self.low if self.above else values >= self.low
        return high_enough & (values < self.high if self.below else values <= self.high)

    @property
    def expected(self) -> str:
        """The values that are admitted, in words. Empty if any will do."""
        if self.options:
            return " or ".join(map(repr, self.options)) if len(self.options) <= 12 else ""
        show = (lambda x: f"{math.degrees(x):.4g}°") if self.kind == "angle" else "{:g}".format
        low, high, why = show(self.low), show(self.high), f" ({self.why})" * bool(self.why)
        if self.high < math.inf:
            start = f"above {low} and" if self.above else f"from {low}"
            end = "below" if self.below else "up to" if self.above else "to"
            return f"a value {start} {end} {high}{why}"
        if self.low == -math.inf:
            return ""
        low = low if self.low else "zero"
        return (f"a number greater than {low}" if self.above else f"{low} or more") + why

    @property
    def ranges(self) -> list[str]:
        """For the help: what is admitted, and the size beyond which a unit has likely slipped."""
        found = [self.expected.removeprefix("a value ").removeprefix("a number ")]
        if self.usual and self.usual.meant_if_low:
            found.append(f"usually at least {self.usual.low:g}")
        if self.usual and self.usual.meant_if_high:
            found.append(f"usually at most {self.usual.high:g}")
        return found

    @property
    def unit(self) -> str:
        """That of the plain number: "N/m" for a line load."""
        return base_unit(KINDS[self.kind][0] if self.kind in KINDS else self.kind or "")

    @property
    def description(self) -> str:
        """Its words; for an object with none, the start of its class's docstring."""
        if self.words or self.form in _CHECKS or self.form == "any":
            return self.words or " ".join(member.description for member in self.members[:1])
        if not self.form.__module__.startswith("handbook"):
            return f"a `{self.form.__name__}`"
        opening = " ".join((inspect.getdoc(self.form) or "").partition("\n\n")[0].split())
        return f"a `{self.form.__name__}`. {opening.partition('. ')[0]}".rstrip(". ")


_CHECKS: dict[Any, str] = {
    float: "_number",
    int: "_count",
    str: "_text",
    bool: "_flag",
    "array": "_array",
    "list": "_list",
    "tuple": "_tuple",
    "either": "_either",
}


def _is_list(value: Any) -> bool:
    is_single = isinstance(value, str) or getattr(value, "shape", None) == ()
    return isinstance(value, Iterable) and not is_single


def read(hint: Any, outer: Mapping[str, Any] | None = None) -> Declaration:
    """What one annotation declares. What is said of a list or a union holds for its members."""
    hint, said = _stripped(hint)
    said |= outer or {}
    origin, inside = get_origin(hint), [a for a in get_args(hint) if a is not type(None)]
    shared = {key: value for key, value in said.items() if key != "optional"}
    if type(None) in get_args(hint) and origin in _UNIONS:
        said["optional"] = True
        if len(inside) == 1:
            return read(inside[0], said)
    if hint in (ArrayLike, _inputs.Array) or (origin in _UNIONS and _has_array_like(inside)):
        return Declaration("array", **said)
    if origin in _UNIONS:
        form = "either"
    elif origin in _LISTS:
        form = "tuple" if origin is tuple and ... not in inside else "list"
    else:
        form = origin or hint
        known = inspect.isclass(form) and form not in (Any, inspect.Parameter.empty)
        return Declaration(form if known else "any", **said)
    members = tuple(read(member, shared) for member in inside if member is not ...)
    first = next((member for member in members if member.kind is not None), members[0])
    inherited = {key: getattr(first, key) for key in _INHERITED}
    return Declaration(form, members, **inherited | said)


_INHERITED = ("words", "kind", "low", "high", "above", "below", "why", "usual")


def _has_array_like(members: list[Any]) -> bool:
    return len(members) > 1 and all(any(m is a or m == a for m in members) for a in _ARRAY_LIKE)


def _stripped(hint: Any) -> tuple[Any, dict[str, Any]]:
    if get_origin(hint) is not Annotated:
        return hint, {}
    bare, *notes = get_args(hint)
    said: dict[str, Any] = {}
    for note in notes:
        if isinstance(note, str):
            said["words"] = note
        else:
            said |= note.said if isinstance(note, Quantity) else _stripped(note)[1]
    return bare, said


def declared(thing: Callable[..., Any]) -> dict[str, Declaration]:
    """Of a function, each argument and its "return"; of a class, each of its fields.

    A class or a name that is still to be defined, and anything not annotated, is of any form.
    """
    owners = reversed(thing.__mro__) if inspect.isclass(thing) else [inspect.unwrap(thing)]
    found = {}
    for owner in owners:
        names = vars(sys.modules.get(getattr(owner, "__module__", ""), typing))
        for name, hint in inspect.get_annotations(owner).items():
            holder = types.SimpleNamespace(__annotations__={name: hint})
            with suppress(NameError, TypeError):
                hint = typing.get_type_hints(holder, names, include_extras=True)[name]
            found[name] = read(hint)
    return found
