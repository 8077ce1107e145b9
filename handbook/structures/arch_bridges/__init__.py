"""A symmetric concrete vault or rib, from its loads to its bars (Magny 1914, part VI, ch. III).

The forces come from the uncracked concrete section, and the stresses from the cracked one.
"""

from handbook.structures.arch_bridges._bridge import ArchBridge, hinge_pressure
from handbook.structures.arch_bridges._verdict import (
    NOT_CHECKED,
    SHRINKAGE,
    ArchDesign,
    Station,
    check,
    design,
)

__all__ = [
    "NOT_CHECKED",
    "SHRINKAGE",
    "ArchBridge",
    "ArchDesign",
    "Station",
    "check",
    "design",
    "hinge_pressure",
]
