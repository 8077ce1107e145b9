"""Which of a chapter's cells wake it, and in what order, judged by the names that they share.

A cell that changes another's object in place would escape this, so the tests run every chapter
in this order.
"""

import ast
import dis
from collections.abc import Iterator, Sequence
from types import CodeType
from typing import NamedTuple

_STILL = ("plots.show", "ledger.table", "Table")


class Plan(NamedTuple):
    """Places among the code cells."""

    first: list[int]  # the first explorer, after the cells that it needs
    later: list[int]


def plan(sources: Sequence[str], stills: Sequence[int]) -> Plan:
    """`stills` are the folded cells whose output the page holds. Those that none needs are left."""
    reads, defines = zip(*map(_names, sources), strict=True)
    shared = set().union(*reads)
    spare = [k for k in stills if not defines[k] & shared and _ends_in_a_still(sources[k])]
    first = [k for k, source in enumerate(sources) if "explore(" in source][:1]

    def must_precede(early: int, late: int) -> bool:
        overwritten = (reads[early] | defines[early]) & defines[late] & shared
        return bool(defines[early] & reads[late] or overwritten)

    for k in reversed(range(max(first, default=0))):
        if k not in spare and any(must_precede(k, late) for late in first):
            first.insert(0, k)
    return Plan(first, [k for k in range(len(sources)) if k not in first + spare])


def _ends_in_a_still(source: str) -> bool:
    match ast.parse(source).body:
        case [*_, ast.Expr(ast.Call(function))]:
            return ast.unparse(function) in _STILL
    return False


def _names(source: str) -> tuple[set[str], set[str]]:
    """What a cell reads before it defines it, and what it defines."""
    read: set[str] = set()
    defined: set[str] = set()
    for step in _steps(compile(source, "cell", "exec")):
        if step.opname in ("STORE_NAME", "STORE_GLOBAL"):
            defined.add(step.argval)
        elif step.opname in ("LOAD_NAME", "LOAD_GLOBAL") and step.argval not in defined:
            read.add(step.argval)
    return read, defined


def _steps(code: CodeType) -> Iterator[dis.Instruction]:
    for step in dis.get_instructions(code):
        yield from _steps(step.argval) if isinstance(step.argval, CodeType) else [step]
