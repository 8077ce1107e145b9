"""All that the calculations offer, and the objects that their examples build."""

import contextlib
import doctest
import functools
import importlib
import inspect
import pkgutil
from unittest import mock

from handbook.contract import Declared

SUBJECTS = ("reference", "statics", "masonry", "concrete", "structures")


def _names_in(package):
    below = pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
    return [package.__name__, *(found.name for found in below)]


MODULES = [
    importlib.import_module(name)
    for subject in SUBJECTS
    for name in _names_in(importlib.import_module(f"handbook.{subject}"))
]


def name_of(thing):
    return f"{thing.__module__}.{thing.__qualname__}".removeprefix("handbook.")


_OFFERED = [getattr(module, name) for module in MODULES for name in getattr(module, "__all__", ())]
CLASSES = sorted({thing for thing in _OFFERED if inspect.isclass(thing)}, key=name_of)
_METHODS = [
    getattr(member, "__func__", member)
    for kind in CLASSES
    for base in kind.__mro__
    if base.__module__.partition(".")[2].startswith(SUBJECTS)
    for name, member in vars(base).items()
    if not name.startswith("_") or name == "__call__"
]
FUNCTIONS = sorted({f for f in [*_OFFERED, *_METHODS] if inspect.isfunction(f)}, key=name_of)


def run_examples(module):
    """What went wrong, as text. An example starts with no names, as a reader's cell does."""
    said = []
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    for examples in doctest.DocTestFinder().find(module, globs={}):
        runner.run(examples, out=said.append)
    return "".join(said)


def _derived(kind):
    return {kind}.union(*map(_derived, kind.__subclasses__()))


@functools.cache
def _built_by(module):
    built = {}

    def noting(build):
        @functools.wraps(build)
        def build_and_note(self, *placed, **named):
            build(self, *placed, **named)
            built[type(self)] = self

        return build_and_note

    for member in vars(module).values():  # else an earlier test may have built its objects
        getattr(member, "cache_clear", lambda: None)()
    with contextlib.ExitStack() as patches:
        for kind in _derived(Declared):
            if "__init__" in vars(kind):
                patches.enter_context(mock.patch.object(kind, "__init__", noting(kind.__init__)))
        run_examples(module)
    return built


def example_of(kind):
    """An object that some example builds; those of the nearest modules are tried first."""

    def distance(module):
        pairs = zip(module.__name__.split("."), kind.__module__.split("."), strict=False)
        return -sum(a == b for a, b in pairs)

    for module in sorted(MODULES, key=distance):
        for found in [*_built_by(module).values(), *vars(module).values()]:
            if isinstance(found, kind):
                return found
    raise AssertionError(f"no docstring's example builds a {name_of(kind)}")
