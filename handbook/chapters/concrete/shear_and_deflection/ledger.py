"""Magny 1914, part IV, ch. II: stirrups, table 55 and the formulas for deflection."""

import numpy as np

from handbook.concrete import deflection, rules, shear
from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.units import cm, kgf, kgf_cm2, m, mm


@recomputes("magny", "example-stirrups")
def stirrups(item: Item) -> Values:
    limits = rules.Limits(concrete=45 * kgf_cm2, steel=1200 * kgf_cm2)
    web = shear.Web(width=16 * cm, lever_arm=40 * cm, height=50 * cm, limits=limits)
    group, force = shear.Stirrups(diameter=9 * mm, legs=4), 4900 * kgf
    values: dict[str, float | str] = {
        f"spacing: {rule}": shear.required_spacing(web, group, shear=force, rule=rule) / cm
        for rule in ("circular", "stirrups-alone", "bent-bars", "talbot")
    }
    carried = shear.resistance(web, group, spacing=50 * cm, rule="truss")
    base, section = item.number("Mörsch: base of the triangle") * cm, web.width * web.lever_arm
    diagram = ([0, base], [force, carried])
    bent = shear.bent_bars(web, group, diagram, spacing=50 * cm, start=0, end=base)
    return values | {
        "steel in a group": group.area / cm**2,
        "diagonal tension over t, for R = 0": shear.diagonal_tension(tension=0, shear_stress=1),
        "diagonal tension over t, for R = t": shear.diagonal_tension(tension=1, shear_stress=1),
        "Mörsch: shear stress": force / section / kgf_cm2,
        "Mörsch: taken by the stirrups": carried / section / kgf_cm2,
        "Mörsch: left to the bent bars": (force - carried) / section / kgf_cm2,
        "Mörsch: area of the triangle": bent.force / kgf,
        "Mörsch: that force over 1,200": bent.force / limits.steel / cm**2,
    }


@recomputes("magny", "table-55")
def table_55(item: Item) -> Values:
    values: dict[str, float | str] = {
        name: shear.layout_coefficients(int(row))[int(column) - 1]
        for name, row, column in item.grid()
    }
    positions = shear.positions_by_table(span=2.8 * m, first_spacing=17 * cm)
    gaps = np.diff(positions, prepend=0) / cm
    return values | {f"wall beam: spacing {k}": gap for k, gap in enumerate(gaps, 1)}


@recomputes("magny", "example-deflection-formulas")
def deflection_divisors(_: Item) -> Values:
    def divisor(case: str) -> float:
        sag = deflection.from_steel_stress(
            steel_stress=kgf_cm2, span=1 * cm, axis_to_steel=1 * cm, case=case
        )
        return cm / sag

    return {
        "simple span, uniform load (× 10⁷)": divisor("simple-uniform") / 1e7,
        "fixed ends, uniform load (× 10⁷)": divisor("fixed-uniform") / 1e7,
        "simple span, central load (× 10⁶)": divisor("simple-point") / 1e6,
    }
