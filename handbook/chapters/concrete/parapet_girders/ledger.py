"""Magny 1914, part VI, ch. II: girders that form parapets."""

from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.structures import rollers
from handbook.structures.parapet_girders import Bowstring, Vierendeel
from handbook.units import cm, kgf, tf


@recomputes("magny", "table-65")
def roller_sizes(item: Item) -> Values:
    moduli = {"cast iron": rollers.CAST_IRON_MODULUS, "steel": rollers.STEEL_MODULUS}
    return {
        name: rollers.roller_length(
            load=10 * tf, radius=1 * cm, stress=float(row) * kgf / cm**2, modulus=moduli[column]
        )
        / cm
        for name, row, column in item.grid()
    }


@recomputes("magny", "parapet-girder-formulas")
def girder_formulas(item: Item) -> Values:
    given = item.symbols
    load, panel = given["P"], given["l"]
    sizes = dict.fromkeys(("width", "top_depth", "bottom_depth", "post_depth"), 0.4)  # no effect
    bowstring = Bowstring(span=8 * panel, height=given["f"], panels=8, diagonals=True, **sizes)
    truss = bowstring.shortcut([0, 0, *[load] * 5]).axial
    ladder = Vierendeel(span=6 * panel, height=given["h"], panels=6, **sizes).shortcut(load)
    return {
        "bowstring: arch AB′": truss["top"][0],
        "bowstring: arch B′C′": truss["top"][1],
        "bowstring: tie AB": -truss["bottom"][0],
        "bowstring: tie BC": -truss["bottom"][1],
        "bowstring: diagonal C′D": -truss["diagonals"][1],
        "Vierendeel: chord moment, panel 1": ladder.moments["top"][0, 1],
        "Vierendeel: chord moment, panel 2": ladder.moments["top"][1, 1],
        "Vierendeel: post moment": ladder.moments["posts"][1, 0],
        "Vierendeel: chord force, panel 1": ladder.axial["top"][0],
        "Vierendeel: chord force, panel 2": ladder.axial["top"][1],
        "Vierendeel: post force": ladder.axial["posts"][1],
    }
