"""How a chapter's `ledger.py` says which printed items a function recomputes."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from handbook.printed import Item

Values = Mapping[str, float | str]


@dataclass(frozen=True)
class Recomputation:
    source: str
    items: tuple[str, ...]
    function: Callable[[Item], Values]


def recomputes(source: str, *items: str) -> Callable[[Callable[[Item], Values]], Recomputation]:
    """Mark a function that returns, by cell name and in the book's units, the values of items."""
    return lambda function: Recomputation(source, items, function)
