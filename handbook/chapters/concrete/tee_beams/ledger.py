"""The printed tables and examples of concrete chapter 4.2b."""

from handbook.chapters.concrete.slabs_and_rectangles.ledger import (
    MOMENT,
    limits_of,
    numbers_in,
)
from handbook.concrete import Bars, Section, detailing, tees
from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.units import cm, kgf, kgf_cm2, mm


@recomputes("magny", "table-53", "table-54")
def flanges(item: Item) -> Values:
    values: dict[str, float] = {}
    for cell in item.cells:
        ratio, steel, concrete = numbers_in(cell)
        limits = limits_of(concrete, steel)
        block = tees.flange_block(depth=1.0, flange_thickness=1 / ratio, limits=limits)
        values[cell] = block.lever_arm if item.name == "table-53" else block.mean_stress / kgf_cm2
    return values


@recomputes("magny", "example-tee-beam")
def tee(_: Item) -> Values:
    moment, limits = 800_000 * MOMENT, limits_of(45)
    flange, slab, web, depth = 60 * cm, 10 * cm, 16 * cm, 45 * cm
    values: dict[str, float] = {}
    for rib in (40, 45):
        arm = tees.arm_to_mid_flange(depth=(rib + 5) * cm, flange_thickness=slab)
        area = moment / (arm * limits.steel) / cm**2
        # 40 francs a cubic metre and 0.30 a kilogram, at 1 kg a metre for each cm² of main bars.
        prices = {"price of concrete": 40 * web * rib * cm, "price of steel": 0.30 * area}
        found = {"steel": area, **prices, "price": sum(prices.values())}
        if rib == 40:
            found["lever arm"] = arm / cm
        values |= {f"rib of {rib} cm: {name}": value for name, value in found.items()}
    block = tees.flange_block(depth=depth, flange_thickness=slab, limits=limits)
    bars = Bars(detailing.arrange(count=4, diameter=23 * mm, width=web).area, depth)
    section = Section.tee(flange, slab, web, 50 * cm, [bars])
    exact = section.stresses(moment)
    quick = tees.stresses_without_web(
        moment=moment, flange_width=flange, flange_thickness=slab, height=50 * cm, bars=[bars]
    )
    arm, wings = moment / (-quick.steel[0] * bars.area), (flange - web) * slab
    return values | {
        "tables: z/h": block.lever_arm / depth,
        "tables: lever arm": block.lever_arm / cm,
        "tables: pull": moment / block.lever_arm / kgf,
        "tables: steel": moment / (block.lever_arm * limits.steel) / cm**2,
        "tables: four bars of 23 mm": bars.area / cm**2,
        "tables: mean stress": block.mean_stress / kgf_cm2,
        "tables: push of the flange": block.mean_stress * flange * slab / kgf,
        "with the web: factor of x": 2 * (wings + 15 * bars.area) / cm**2,
        "with the web: constant": (wings * slab + 30 * bars.area * depth) / cm**3,
        "with the web: neutral axis": exact.neutral_axis / cm,
        "with the web: I": section.transformed(exact.neutral_axis).inertia / cm**4,
        "with the web: concrete": exact.concrete / kgf_cm2,
        "with the web: steel": -exact.steel[0] / kgf_cm2,
        "without the web: neutral axis": quick.neutral_axis / cm,
        "without the web: v": (depth - arm) / cm,
        "without the web: lever arm": arm / cm,
        "without the web: steel": -quick.steel[0] / kgf_cm2,
        "without the web: concrete": quick.concrete / kgf_cm2,
    }
