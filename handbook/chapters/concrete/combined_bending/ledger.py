"""Magny 1914, part IV, ch. III: compression with bending."""

from handbook.concrete import combined, rules
from handbook.concrete.bending import steel_by_tables
from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.units import cm, kgf


@recomputes("magny", "example-vault-combined-bending")
def vault(_: Item) -> Values:
    stress = kgf / cm**2
    width, height, cover = 100 * cm, 50 * cm, 5 * cm
    loads = {"axial": 50_000 * kgf, "moment": 1_500_000 * kgf * cm}

    section = combined.symmetric_section(width, height, cover=cover, area=18 * cm**2)
    plain = section.with_bars([]).transformed()
    mean, bending = loads["axial"] / plain.area, loads["moment"] * plain.centroid / plain.inertia
    first = combined.steel_by_tension_block(width, height, steel_limit=1200 * stress, **loads)
    # The book raises the steel's limit to 1210, then reads table 48 in the column for 1200.
    # It lays the compressed layer at both faces, and does not size the stretched one.
    left = rules.Limits(concrete=50 * stress - mean, steel=1200 * stress)
    second = steel_by_tables(
        moment=loads["moment"], width=width, depth=height - cover, limits=left
    ).compressed
    cubic = combined.cubic(width, height, list(section.bars), **loads)
    exact = section.stresses(**loads)
    gradient = exact.concrete / exact.neutral_axis
    return {
        "first method: greatest compression": (mean + bending) / stress,
        "first method: greatest tension": (mean - bending) / stress,
        "first method: total tension T": first * 1200 * stress / kgf,
        "first method: steel a face": first / cm**2,
        "second method: mean stress": mean / stress,
        "second method: steel a face": second / cm**2,
        "check: moment": exact.moment / (kgf * cm),
        "check: eccentricity": exact.moment / exact.axial / cm,
        "check: c": cubic.load_depth / cm,
        "check: p": cubic.p / cm**2,
        "check: q": cubic.q / cm**3,
        "check: y": cubic.y / cm,
        "check: N/K": exact.axial / gradient / cm**3,
        "check: K": gradient / (stress / cm),
        "check: neutral axis": exact.neutral_axis / cm,
        "check: concrete": exact.concrete / stress,
        "check: compressed steel": exact.steel[0] / stress,
        "check: stretched steel": -exact.steel[1] / stress,
    }
