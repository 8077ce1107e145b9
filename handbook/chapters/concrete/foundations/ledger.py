"""Magny 1914, part V, ch. I: foundations."""

import math

from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.structures import piles
from handbook.units import cm, kgf, tf


@recomputes("magny", "example-newcastle-raft")
def newcastle(item: Item) -> Values:
    pressure = item.number("column load") * tf / item.number("column spacing") ** 2
    return {"pressure on the ground": pressure / (kgf / cm**2)}


@recomputes("magny", "example-pile-formulas")
def pile_formulas(item: Item) -> Values:
    given = item.symbols
    weights = {"hammer_weight": given["p"] * kgf, "pile_weight": given["P"] * kgf}
    blow = {"drop": given["h"] * cm, "set_per_blow": given["e"] * cm}
    elastic = piles.rankine_resistance(
        hammer_weight=given["p"] * kgf,
        length=given["l"] * cm,
        area=given["w"] * cm**2,
        modulus=given["E"] * kgf / cm**2,
        **blow,
    )
    acceleration = given["g"] * (1 + given["F"] / given["p"])
    return {
        "efficiency": piles.efficiency(**weights),
        "Dutch resistance": piles.dutch_resistance(**weights, **blow) / kgf,
        "Rankine's resistance": elastic / kgf,
        "speed with a steam thrust F": math.sqrt(2 * acceleration * given["h"]),
    }
