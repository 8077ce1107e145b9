"""The set of all the internal lines of an arch, by pairs of contacts (Delbecq 1980, §4).

As in that section, joints take no tension but neither crush nor slide: the arch's `strength` and
`friction` are ignored. K is the point of the crown joint, `z` (m) above its middle. In a
keystone it is on the vertical through the middle, and may lie beyond the faces.
"""

from handbook.masonry.domains._lines import (
    Ceiling as Ceiling,
    Contact,
    ContactPair,
    Domain,
    ExtremeLine,
    Outline as Outline,
    Slice,
    compressive_range,
    contacts,
    internal_lines,
)

__all__ = [
    "Contact",
    "ContactPair",
    "Domain",
    "ExtremeLine",
    "Slice",
    "compressive_range",
    "contacts",
    "internal_lines",
]
