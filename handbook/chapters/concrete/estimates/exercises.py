"""Concrete, chapter 2.5."""

from handbook.exercises.problem import Given, problem


@problem(
    "concrete-2.5/column-cost",
    title="A column, complete",
    question="""A column 30 cm square and <<height>> tall holds <<steel>> of steel. Concrete costs
    40 francs a cubic metre, and steel 0.30 a kilogram. At a wage of 0.80 franc an hour, labour
    costs 8 francs for a cubic metre of concrete, 0.06 for a kilogram of steel, and 4 for a metre
    of formwork. What do materials and labour cost together if the wage is <<wage>>?""",
    given={
        "height": Given(4, 3, 5, 0.5, "m"),
        "steel": Given(40, 30, 60, 5, "kg"),
        "wage": Given(1.2, 1.1, 1.6, 0.1, "francs/h"),
    },
    unit="francs",
    hint="Turn the labour into hours first. The materials do not follow the wage.",
)
def column_cost(height: float, steel: float, wage: float) -> float:
    """Labour priced at 0.80 franc an hour gives the hours, which are then paid at the new wage."""
    volume = 0.30**2 * height
    hours = (8 * volume + 0.06 * steel + 4 * height) / 0.80
    return 40 * volume + 0.30 * steel + wage * hours


@problem(
    "concrete-2.5/tender",
    title="What to ask",
    question="""A job needs <<cost>> of materials and labour. Overheads add <<overheads>> of that
    sum. Design takes 3 % of the final price, and the contractor wants <<profit>> of the final
    price as profit. What price should be asked?""",
    given={
        "cost": Given(12000, 8000, 20000, 1000, "francs"),
        "overheads": Given(15, 10, 18, 1, "%"),
        "profit": Given(10, 8, 15, 1, "%"),
    },
    unit="francs",
    hint="What share of the price is left to pay for the cost and the overheads?",
    tolerance=0.002,
)
def tender(cost: float, overheads: float, profit: float) -> float:
    """Shares of the price are divided out, not added on."""
    return cost * (1 + overheads) / (1 - 0.03 - profit)


@problem(
    "concrete-2.5/mixer-pays",
    title="Is the mixer worth fetching?",
    question="""Mixing a cubic metre of concrete costs 3.00 francs by hand, and 1.50 by machine.
    Hand mixing also needs 25 kg more cement in each cubic metre, at <<cement>> a tonne. Bringing
    the machine and setting it up costs a further <<setup>>. Above what volume does it pay?""",
    given={"cement": Given(50, 40, 60, 2, "francs"), "setup": Given(800, 500, 1500, 100, "francs")},
    unit="m³",
    hint="Divide what is paid once by what is saved on each cubic metre.",
)
def mixer_pays(cement: float, setup: float) -> float:
    """Each cubic metre saves labour and cement, and the savings must repay the setting up."""
    return setup / (3.00 - 1.50 + 25 / 1000 * cement)
