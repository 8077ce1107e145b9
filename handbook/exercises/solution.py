"""Turn the function that solves an exercise into a script that the reader can paste and run."""

import ast
import textwrap
from collections import defaultdict
from collections.abc import Mapping
from types import ModuleType

from handbook import units
from handbook.exercises.problem import Problem
from handbook.exercises.working import parsed


def script(problem: Problem, data: Mapping[str, float]) -> str:
    """Imports, data and working, ending with `answer` in the unit that the question asks for."""
    lines, (docstring, *_, final), returned = parsed(problem.solve)
    working = textwrap.dedent("\n".join(lines[docstring.end_lineno : final.lineno - 1]))
    result = ast.unparse(returned)
    if scale := units.as_code(problem.unit).removeprefix(" * "):
        result = ast.unparse(ast.parse(f"({result}) / ({'1' * scale.startswith(' /')}{scale})"))
    given = [f"{k} = {v!r}{units.as_code(problem.given[k].unit)}" for k, v in data.items()]
    body = "\n".join(given) + "\n\n" + f"{working}\nanswer = {result}".lstrip("\n")
    return f"{_imports(body, problem)}\n\n{body}".lstrip("\n")


def _imports(body: str, problem: Problem) -> str:
    names = [node for node in ast.walk(ast.parse(body)) if isinstance(node, ast.Name)]
    assigned = {node.id for node in names if isinstance(node.ctx, ast.Store)}
    plain, by_module = [], defaultdict(list)
    for name in sorted({node.id for node in names} - assigned):
        value = problem.solve.__globals__.get(name)
        if isinstance(value, ModuleType):
            parent, _, own = value.__name__.rpartition(".")
            alias = own if own == name else f"{own} as {name}"
            if parent:
                by_module[parent].append(alias)
            else:
                plain.append(f"import {alias}")
        elif name in units.__all__:
            by_module["handbook.units"].append(name)
        elif callable(value) and value.__module__ != problem.solve.__module__:
            by_module[value.__module__.partition("._")[0]].append(name)
    named = [
        f"from {module} import {', '.join(found)}" for module, found in sorted(by_module.items())
    ]
    return "\n".join(plain + named)
