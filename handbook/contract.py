"""What every calculation does because its quantities are declared: refuse, explain and serialise.

A function takes `@calculation`. A class that a reader builds derives from `Given`, and one that a
calculation returns from `display.Result`; their public methods need no decorator.
"""

import dataclasses
import functools
import importlib
import inspect
import math
import numbers
import textwrap
from collections.abc import Callable, Mapping
from typing import Any, TypeVar, cast

import numpy as np

from handbook.declarations import Declaration, declared, read

F = TypeVar("F", bound=Callable[..., Any])


def calculation(function: F) -> F:
    """Check the arguments of `function` by their annotations, and add them to its docstring."""
    places = function.__code__.co_varnames[: function.__code__.co_argcount]

    @functools.cache  # at the first call, when every class that it names exists
    def checks() -> dict[str, Callable[[str, Any], Any]]:
        return {name: said.check for name, said in declared(function).items()}

    @functools.wraps(function)
    def checked(*placed: Any, **named: Any) -> Any:
        check = checks()
        first = [check[n](n, v) if n in check else v for n, v in zip(places, placed, strict=False)]
        named = {n: check[n](n, v) if n in check else v for n, v in named.items()}
        return function(*first, *placed[len(places) :], **named)

    checked.__doc__ = _documented(function.__doc__, function.__annotations__, checked=True)
    return cast(F, checked)


def signature_of(function: Any) -> tuple[dict[str, Declaration], dict[str, Any]]:
    """What any callable declares, and each argument's default or `inspect.Parameter.empty`.

    The method of an object that has `declarations`, as a case does, takes those and its `values`.
    """
    parameters = inspect.signature(function).parameters.values()
    named = [p for p in parameters if p.kind in (p.POSITIONAL_OR_KEYWORD, p.KEYWORD_ONLY)]
    defaults = {p.name: p.default for p in named}
    owner = getattr(function, "__self__", None)
    if owner is not None and not defaults and hasattr(owner, "declarations"):
        return owner.declarations, {name: owner.values.get(name) for name in owner.declarations}
    while isinstance(function, functools.partial):
        function = function.func
    if inspect.isclass(function):
        return declared(function) | declared(
            vars(function).get("__init__", object.__init__)
        ), defaults
    return (declared(function) if inspect.isroutine(function) else {}), defaults


def _is_ours(kind: type) -> bool:
    """A reader's subclass promised nothing by its annotations."""
    return kind.__module__.startswith("handbook.")


class Declared:
    """An object whose fields are declared. It draws itself, and turns into plain data."""

    def __init_subclass__(cls) -> None:
        if not _is_ours(cls) or cls.__module__ == __name__:
            return
        fields = inspect.get_annotations(cls)
        for name, member in list(vars(cls).items()):
            method = getattr(member, "__func__", member)
            is_offered = not name.startswith("_") or name in ("__init__", "__call__")
            if (
                is_offered
                and inspect.isfunction(method)
                and set(method.__annotations__) - {"return"}
            ):
                checked = calculation(method)
                setattr(cls, name, checked if method is member else type(member)(checked))
                fields = method.__annotations__ if name == "__init__" else fields
        if cls.__doc__ or fields:
            is_built = hasattr(cls, "__post_init__") or "__init__" in vars(cls)
            cls.__doc__ = _documented(cls.__doc__, fields, checked=is_built)

    def plot(self, ax: Any = None, *, units: str = "SI") -> Any:
        """Draw it on matplotlib's `ax` or a new figure, in "SI" or "1914". Returns the axes."""
        return importlib.import_module("handbook.plots.pictures").plot(self, ax, units)

    def to_dict(self) -> dict[str, Any]:
        """Ready for JSON, in N, m, Pa and radians. An unlimited number is None."""
        return {name: plain(getattr(self, name)) for name in contents(type(self))}


class Given(Declared):
    """Base of the frozen dataclasses that a reader builds. Their fields are checked by name.

    A `__post_init__` of their own runs afterwards, for what ties two fields together.
    """

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        if own := vars(cls).get("__post_init__"):

            def both(self: Given, *more: Any) -> None:
                Given.__post_init__(self)
                own(self, *more)

            cls.__post_init__ = both  # type: ignore[method-assign]

    def __post_init__(self) -> None:
        for name, check in _field_checks(type(self)):
            object.__setattr__(self, name, check(name, getattr(self, name)))


def _for_each_class(function: F) -> F:
    return cast(F, functools.cache(function))


@_for_each_class
def _field_checks(kind: type) -> list[tuple[str, Callable[[str, Any], Any]]]:
    said = declared(next(base for base in kind.__mro__ if _is_ours(base)))
    given = (field.name for field in dataclasses.fields(kind) if field.init)
    return [(name, said[name].check) for name in given if name in said and name[0] != "_"]


@_for_each_class
def contents(kind: type) -> dict[str, Declaration]:
    """A class's public fields, then the properties whose annotations have words."""
    fields = getattr(kind, "__dataclass_fields__", None)
    said = declared(kind)
    found = {name: said[name] for name in (said if fields is None else fields)}
    for base in reversed(kind.__mro__):
        for name, member in vars(base).items():
            getter = getattr(member, "fget", getattr(member, "func", None))
            if getter and (returned := declared(getter).get("return")) and returned.words:
                found[name] = returned
    return {name: each for name, each in found.items() if not name.startswith("_")}


def plain(value: Any) -> Any:
    """`value` as strict JSON would hold it. An object that declares nothing gives its class."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, numbers.Real):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, Declared):
        return value.to_dict()
    if dataclasses.is_dataclass(value) or hasattr(value, "_fields"):
        return Declared.to_dict(cast(Declared, value))
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return type(value).__name__


def _documented(docstring: str | None, hints: Mapping[str, Any], *, checked: bool) -> str:
    """The docstring with a line for each of `hints`, which go before its example."""
    lines = []
    for name, hint in hints.items():
        said = read(hint)
        is_shown = said.words or said.unit if name == "return" else not name.startswith("_")
        if is_shown:
            bounded = checked and name != "return"
            title = "Returns" if name == "return" else f"`{name}`"
            unit = f" ({said.unit})" if said.unit else ""
            words = "; ".join(filter(None, [said.description, *(said.ranges if bounded else ())]))
            line = f"- {title}{unit}{': ' * bool(words)}{words}"
            lines.append(
                textwrap.fill(line, 96, subsequent_indent="  ") if len(line) > 96 else line
            )
    prose, prompt, example = inspect.cleandoc(docstring or "").partition(">>>")
    return "\n\n".join(filter(None, [prose.strip(), "\n".join(lines), prompt + example]))
