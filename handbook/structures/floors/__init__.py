"""A ribbed floor, from slab to joist to main beam to column (Magny 1914, part V, ch. II).

Loads pass down as through simple spans, centre to centre, and `fixity` then moves a share of each
moment to the supports, as in 1914. Two limits are ours, for live load on any of the spans: a span
is relieved by no more than its supports take while its neighbours are empty, and a support holds at
least 70 % of its greatest elastic moment. The members are those of an inner bay.
"""

from handbook.structures.floors._bay import Bay, Rib
from handbook.structures.floors._design import design
from handbook.structures.floors._floor import Floor, check, live_load_shares
from handbook.structures.floors._members import Member, Quantities, Storey

__all__ = [
    "Bay",
    "Floor",
    "Member",
    "Quantities",
    "Rib",
    "Storey",
    "check",
    "design",
    "live_load_shares",
]
