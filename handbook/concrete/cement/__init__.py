"""Acceptance of cement and hydraulic lime under the specifications of 2 June 1902.

Magny 1914, part I. The limits are those of the ledger item "table-cement-limits".
"""

from handbook.concrete.cement._acceptance import (
    SPECIFICATIONS,
    Certificate,
    acceptance,
    briquette_strength,
)

__all__ = ["SPECIFICATIONS", "Certificate", "acceptance", "briquette_strength"]
