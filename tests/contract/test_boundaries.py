"""What a folder offers, what a module keeps to itself, and what the calculations need."""

import ast
import subprocess
import sys

import pytest

from handbook._paths import ROOT

SOURCES = sorted((ROOT / "handbook").rglob("*.py"))
# The methods of a named tuple.
OTHERS = {"_asdict", "_replace", "_fields"}


def place(path):
    return path.relative_to(ROOT / "handbook").as_posix()


@pytest.mark.parametrize("path", [p for p in SOURCES if p.name == "__init__.py"], ids=place)
def test_a_folder_only_says_what_it_offers(path):
    nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
    assert [n.name for n in nodes if isinstance(n, ast.FunctionDef | ast.ClassDef)] == []


def private_names(nodes):
    """Those that a module defines."""
    return {
        getattr(node, "name", None) or getattr(node, "id", None) or node.attr
        for node in nodes
        if isinstance(node, ast.FunctionDef | ast.ClassDef)
        or (isinstance(node, ast.Name | ast.Attribute) and isinstance(node.ctx, ast.Store))
    }


@pytest.mark.slow
def test_no_module_reaches_into_another():
    trees = {path: list(ast.walk(ast.parse(path.read_text(encoding="utf-8")))) for path in SOURCES}
    defined = {path: private_names(nodes) | OTHERS for path, nodes in trees.items()}
    ours = set().union(*defined.values())
    reached = [
        f"{place(path)}: {ast.unparse(node)}"
        for path, nodes in trees.items()
        for node in nodes
        if isinstance(node, ast.Attribute)
        and node.attr.startswith("_")
        and not node.attr.endswith("_")
        and node.attr in ours
        and node.attr not in defined[path]
        and ast.unparse(node.value) not in ("self", "cls", "super()")
    ]
    assert reached == []


@pytest.mark.slow
def test_the_calculations_run_with_four_libraries_alone():
    code = """
import sys

class Only:
    def find_spec(self, name, *_):
        allowed = {"numpy", "scipy", "clarabel", "shapely", "handbook", "tests"}
        root = name.partition(".")[0]
        if root not in allowed | sys.stdlib_module_names and not root.startswith("_"):
            raise ModuleNotFoundError(name)

sys.meta_path.insert(0, Only())
from tests.contract import surface
print("".join(map(surface.run_examples, surface.MODULES)), end="")
"""
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True) == ""


def test_tab_finds_the_subjects_and_importing_loads_none():
    code = "import sys, handbook; print(*dir(handbook), 'numpy' in sys.modules)"
    *offered, loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert {"masonry", "concrete", "structures", "cases", "sweeps", "what_if"} <= set(offered)
    assert loaded == "False"
