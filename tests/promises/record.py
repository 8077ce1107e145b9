"""List what a release promises. `python -m tests.promises.record` brings the record up to date.

`released.txt` is the last release, and changes only with `--release`. `since.txt` is what today's
code offers besides. A line names one thing: `module name(arguments): members`,
`command NAME: flags`, `json NAME: keys`, `case KIND: keys` or `default NAME: value`. An argument
that ends in = has a default.
"""

import argparse
import ast
import contextlib
import dataclasses
import functools
import importlib
import inspect
import io
import json
import pkgutil
import re
import sys
from pathlib import Path
from types import ModuleType

import handbook
from handbook import _paths, cases, cli, exercises
from handbook.cases.kinds import MODELS
from handbook.classroom import sheets

RELEASED = Path(__file__).with_name("released.txt")
SINCE = Path(__file__).with_name("since.txt")
JSON_COMMANDS = {
    "verify": [["verify", "magny", "table-45", "--json"]],
    "assess": [["assess", name, "--json"] for name in cases.samples()],
}


def resolve(module, name):
    """As `from module import name` does."""
    return getattr(__import__(module, fromlist=[name]), name)


def arguments(thing):
    if not (inspect.isfunction(thing) or inspect.ismethod(thing) or inspect.isclass(thing)):
        return ""
    try:
        signature = inspect.signature(thing)
    except ValueError:  # an exception class
        return ""
    bare = [
        p.replace(annotation=p.empty, default=p.empty if p.default is p.empty else 0)
        for p in signature.parameters.values()
    ]
    return re.sub(r" |(?<==)0", "", str(inspect.Signature(bare)))


def members(kind):
    """A class's public methods, properties and fields, and what it stores on `self`."""
    names = set()
    for base in kind.__mro__:
        if base.__module__.startswith("handbook"):
            names |= {*vars(base), *inspect.get_annotations(base)}
            if not dataclasses.is_dataclass(base) and "__init__" in vars(base):
                names |= set(re.findall(r"self\.(\w+)(?::[^=\n]+)? = ", inspect.getsource(base)))
    public = sorted(n for n in names if not n.startswith("_") or n == "__call__")
    return {name: arguments(getattr(kind, name, None)).replace("(self,", "(") for name in public}


def describe(module, name):
    thing = resolve(module, name)
    inside = members(thing) if inspect.isclass(thing) else {}
    listed = " ".join(member + call for member, call in inside.items())
    return f"{module} {name}{arguments(thing)}" + f": {listed}" * bool(listed)


def flags():
    (commands,) = (a for a in cli._parser()._actions if isinstance(a, argparse._SubParsersAction))
    return {
        name: [
            word + "".join(f"|{choice}" for choice in action.choices or ())
            for action in parser._actions
            for word in action.option_strings or [action.dest]
        ]
        for name, parser in commands.choices.items()
    }


def json_keys(command):
    def keys(value, path=""):
        if isinstance(value, dict):
            return {k for key in value for k in {path + key, *keys(value[key], f"{path}{key}.")}}
        return {k for item in value for k in keys(item, path)} if isinstance(value, list) else set()

    found = set()
    for words in JSON_COMMANDS[command]:
        with contextlib.redirect_stdout(io.StringIO()) as output:
            cli.main(words)
        found |= keys(json.loads(output.getvalue()))
    return sorted(found)


def _exported():
    walked = pkgutil.walk_packages(handbook.__path__, "handbook.")
    for name in ["handbook", *(found.name for found in walked if "__main__" not in found.name)]:
        yield from ((name, n) for n in getattr(importlib.import_module(name), "__all__", ()))


def _readers_code():
    """What a reader may have kept: each notebook, the top of a sheet, each worked solution."""
    for path in _paths.NOTEBOOKS.rglob("*.ipynb"):
        cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
        yield "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
    yield sheets._IMPORTS
    yield from (exercises.load(name).solution_code for name in exercises.names())


def _used(code):
    nodes, bound = list(ast.walk(ast.parse(code))), {}
    for node in nodes:
        if isinstance(node, ast.ImportFrom) and node.module.startswith("handbook"):
            for alias in node.names:
                bound[alias.asname or alias.name] = resolve(node.module, alias.name)
                yield node.module, alias.name
    for node in nodes:
        if isinstance(node, ast.Attribute):
            root, *path = ast.unparse(node).split(".")
            thing = bound.get(root)
            for name in path:
                if isinstance(thing, ModuleType) and hasattr(thing, name):
                    yield thing.__name__, name
                    thing = getattr(thing, name)


def _plain(value):
    if isinstance(value, float):
        return float(f"{value:.12g}")
    if isinstance(value, tuple | list):
        return [_plain(item) for item in value]
    if dataclasses.is_dataclass(value):
        shown = (field.name for field in dataclasses.fields(value) if field.repr)
        return {name: _plain(getattr(value, name)) for name in shown}
    return value if isinstance(value, int | str | None) else type(value).__name__


def defaults(module, name):
    """Of a function, or of a class and its methods, by the argument's full name."""
    thing, found = resolve(module, name), {}
    inside = members(thing) if inspect.isclass(thing) else {}
    calls = {f"{name}.{member}": getattr(thing, member) for member in inside if inside[member]}
    for path, call in (calls | ({name: thing} if arguments(thing) else {})).items():
        for p in inspect.signature(call).parameters.values():
            if p.default is not p.empty:
                found[f"{module}:{path}.{p.name}"] = _plain(p.default)
    return found


def case_keys(kind):
    """Each key of a kind of case, with its default."""
    return {name: _plain(key.default) for name, key in MODELS[kind].keys.keys.items()}


@functools.cache
def _public():
    return {*_exported(), *(pair for code in _readers_code() for pair in _used(code))}


def promises():
    values = {k: v for pair in _public() for k, v in defaults(*pair).items()}
    values |= {f"case:{kind}.{k}": v for kind in MODELS for k, v in case_keys(kind).items()}
    return {
        *(describe(*pair) for pair in _public()),
        *(f"command {name}: {' '.join(words)}" for name, words in flags().items()),
        *(f"json {name}: {' '.join(json_keys(name))}" for name in JSON_COMMANDS),
        *(f"case {kind}: {' '.join(case_keys(kind))}" for kind in MODELS),
        *(f"default {k}: {json.dumps(v)}" for k, v in values.items() if v != "object"),
    }


def recorded(file=RELEASED):
    return file.read_text(encoding="utf-8").splitlines()


def _write(file, lines):
    file.write_text("".join(f"{line}\n" for line in sorted(lines)), encoding="utf-8")


if __name__ == "__main__":
    today = promises()
    if sys.argv[1:] == ["--release"]:
        # Today's line replaces an older one about the same thing, which the tests show it honours.
        latest = {
            re.match(r"\S+ [^ (]+", line)[0].rstrip(":"): line for line in [*recorded(), *today]
        }
        _write(RELEASED, latest.values())
    _write(SINCE, today - set(recorded()))
