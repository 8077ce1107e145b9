"""Every printed table and worked example, recomputed beside the original.

A chapter's `ledger.py` holds each `recomputation`. `comparison` gives every cell its status, and
`side_by_side` shows an item.
"""

from handbook.ledger.comparison import Line, verify
from handbook.ledger.side_by_side import SideBySide, table

__all__ = ["Line", "SideBySide", "table", "verify"]
