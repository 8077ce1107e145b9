"""Delbecq's table of the contacts of extreme lines (§4.31.2.3)."""

import itertools

from handbook import masonry
from handbook.ledger.recomputation import Values, recomputes
from handbook.masonry import domains
from handbook.printed import Item
from handbook.units import deg, kN, m


@recomputes("delbecq", "table-contact-types")
def contact_types(item: Item) -> Values:
    """Try every pair of ends of joints on one arch, and collect what each pair of types bounds."""
    arch = masonry.Arch.circular(5 * m, 1 * m, 60 * deg, 20, unit_weight=20 * kN / m**3)
    lines = domains.internal_lines(arch, [masonry.SelfWeight()]).through(0.0)
    left, right = range(10), range(11, 21)
    above = arch.extrados[:, 1] > arch.crown[:, 1].mean()
    ends = {
        "1.1": [(k, "extrados") for k in right if above[k]],
        "1.2": [(k, "extrados") for k in right if not above[k]],
        "1.3": [(k, "intrados") for k in left],
        "2.1": [(k, "intrados") for k in right],
        "2.2": [(k, "extrados") for k in left if above[k]],
        "2.3": [(k, "extrados") for k in left if not above[k]],
    }
    names = {"maximum": "Hmax", "minimum": "Hmin"}
    cells = {}
    for cell, row, column in item.grid():
        found = {lines.pair(*two).bounds for two in itertools.product(ends[row], ends[column])}
        cells[cell] = ", ".join(name for bound, name in names.items() if bound in found)
    return cells
