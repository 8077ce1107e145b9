"""Magny 1914, part II, ch. I: materials."""

from handbook.concrete import bending, grading, rules
from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.units import cm, kgf, mm, percent


@recomputes("magny", "table-22")
def table_22(_: Item) -> Values:
    return {
        f"{name} / voids": grading.blend_voids(grains) / percent
        for name, (grains, _measured) in grading.kirkaldy_blends().items()
    }


@recomputes("magny", "example-mild-and-hard-steel")
def steels(item: Item) -> Values:
    modulus = item.number("modulus") * kgf / mm**2

    def working(material: str) -> float:
        return item.number(f"{material}: working stress") * kgf / cm**2

    def elastic_strain(steel: str) -> float:
        ends = [item.number(f"{steel}: elastic limit, {end}") for end in ("least", "most")]
        return sum(ends) / 2 * kgf / mm**2 / modulus

    def balanced(steel: str) -> float:
        limits = rules.Limits(concrete=working("concrete"), steel=working(steel))
        return bending.balanced(limits, modular_ratio=item.number("m")).steel_ratio

    return {
        "mild: strain at that limit": elastic_strain("mild") / mm,
        "hard: strain at that limit": elastic_strain("hard"),
        "hard: working strain": working("hard") / modulus / mm,
        "hard: extra price worth paying": (working("hard") / working("mild") - 1) / percent,
        "mild: balanced steel ratio": balanced("mild"),
        "hard: balanced steel ratio": balanced("hard"),
    }
