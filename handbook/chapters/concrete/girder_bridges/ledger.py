"""Magny 1914, part VI, ch. I: piers."""

from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.structures.trestles import Trestle


@recomputes("magny", "trestle-formulas")
def four_tiers(item: Item) -> Values:
    heights, forces = ([item.symbols[f"{letter}{k}"] for k in range(1, 5)] for letter in "lp")
    pier = Trestle(heights=heights, widths=item.symbols["a"], leg_side=0.5, beam_depth=0.5)
    found = pier.shortcut(forces)
    # Beam 5 is a sill held at one end: it fixes the feet, and brings one leg's shear across.
    values = {
        "beam moment 5": found.leg_feet[-1],
        "beam force 5": (found.leg_heads[-1] + found.leg_feet[-1]) / heights[-1],
    }
    for k in range(4):
        values[f"leg above joint {k + 2}"] = found.leg_feet[k]
        values[f"leg below joint {k + 1}"] = -found.leg_heads[k]
        values[f"beam moment {k + 1}"] = found.beams[k]
        values[f"leg load {k + 1}"] = found.leg_loads[k]
        values[f"beam force {k + 1}"] = found.beam_thrusts[k]
    return values
