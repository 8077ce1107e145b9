"""Magny 1914, part II, ch. II: mortars and concretes."""

from statistics import mean

from handbook.concrete import mixes
from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.units import MPa

_STEEL_MODULUS = 22_000  # kgf/mm², part II, ch. I


@recomputes("magny", "table-23")
def cement_by_weight(item: Item) -> Values:
    return {f"{row} / cement (kg)": item.number("cement, loose") / float(row) for row in item.rows}


@recomputes("magny", "table-24")
def feret_mortars(item: Item) -> Values:
    cement, sand = 1 / mixes.CEMENT_DENSITY, 3 / mixes.SAND_DENSITY

    def strength(row: str) -> float:
        scale = item.number(f"{row} / solids") / (cement + sand)
        return mixes.feret_strength(cement=cement * scale, aggregate=sand * scale, constant=MPa)

    voids = {f"{row} / voids": 1 - item.number(f"{row} / solids") for row in item.rows}
    return voids | {
        cell: strength(row) / strength("best blend")
        for cell, row, column in item.grid()
        if column.startswith("strength") and row != "best blend"
    }


@recomputes("magny", "table-31")
def strength_at_28_days(item: Item) -> Values:
    # The commission's ratios for 7, 28 and 90 days, printed 0.33, 0.66 and 1, are thirds.
    return {f"{row} / 28 days": 2 / 3 * item.number(f"{row} / 90 days") for row in item.rows}


@recomputes("magny", "table-32")
def candlot_concretes(item: Item) -> Values:
    values = {}
    for cell, row, column in item.grid():
        if item.cells[cell].number is None:
            continue
        ratio, cement = map(float, row.split(", ")[1:])
        mortar_is_misread = f"{row} / mortar (m³)" in item.errata
        if column == "cement (kg/m³)":
            values[cell] = cement / item.number(f"{row} / concrete (m³)")
        elif column == "mortar (m³)" and mortar_is_misread:
            values[cell] = item.number(f"{row} / stone (m³)") / ratio
        elif column == "stone (m³)":
            values[cell] = ratio * item.corrected(f"{row} / mortar (m³)")
    return values


@recomputes("magny", "table-33")
def secant_moduli(item: Item) -> Values:
    values = {}
    implied: dict[str, list[float]] = {}
    for cell, row, column in item.grid():
        if column.startswith("E, "):
            strain = item.number(f"{row} / strain{column[1:]}") * 1e-6
            values[cell] = item.corrected(f"{row} / stress") / strain
            implied.setdefault(f"{row} / stress", []).append(item.number(cell) * strain)
    return values | {cell: mean(found) for cell, found in implied.items() if cell in item.errata}


@recomputes("magny", "example-usual-batch")
def usual_batch(item: Item) -> Values:
    cement, sand, gravel, water = map(item.number, ("cement", "sand", "gravel", "water"))
    batch = mixes.Batch(cement=cement, sand=sand, gravel=gravel, water=water)
    return {"concrete in place": batch.volume}


@recomputes("magny", "example-shrinkage")
def shrinkage(item: Item) -> Values:
    strains = {row: item.number(f"{row} / shortening (mm/m)") / 1000 for row in item.rows}
    return {f"{row} / stress (kgf/mm²)": _STEEL_MODULUS * x for row, x in strains.items()}
