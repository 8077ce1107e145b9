"""Which of a chapter's cells wake it, and in what order, judged by the names that they share.

A cell that changes another's object in place would escape this, so the tests run every chapter
in this order.
"""

import dis
from collections.abc import Iterator, Sequence
from types import CodeType
from typing import NamedTuple


class Plan(NamedTuple):
    """Places among the code cells."""

    first: list[int]  # the first live figure, after the cells that it needs
    later: list[int]


def plan(sources: Sequence[str], stills: Sequence[int], figures: Sequence[int] = ()) -> Plan:
    """`stills` and `figures` are the cells with those `marks`. A still that none needs is left."""
    reads, defines = zip(*map(_names, sources), strict=True)
    shared = set().union(*reads)
    spare = [k for k in stills if not defines[k] & shared]
    first = sorted(figures)[:1]

    def must_precede(early: int, late: int) -> bool:
        overwritten = (reads[early] | defines[early]) & defines[late] & shared
        return bool(defines[early] & reads[late] or overwritten)

    for k in reversed(range(max(first, default=0))):
        if k not in spare and any(must_precede(k, late) for late in first):
            first.insert(0, k)
    return Plan(first, [k for k in range(len(sources)) if k not in first + spare])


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
