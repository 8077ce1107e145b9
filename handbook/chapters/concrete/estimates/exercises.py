"""Concrete, chapter 2.5."""

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import m, percent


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
    slips=[
        Slip(
            "Those rates are francs at 0.80 an hour. Divide by that to get hours.",
            hours=lambda hours: 0.8 * hours,
        ),
        Slip(
            "The materials do not follow the wage.",
            materials=lambda materials, wage: materials * wage / 0.8,
        ),
    ],
)
def column_cost(height: float, steel: float, wage: float) -> float:
    """Labour priced at 0.80 franc an hour gives the hours, which are then paid at the new wage."""
    volume = (0.30 * m) ** 2 * height  # [m³] of concrete
    concrete, bars = 40, 0.30  # [francs/m³, francs/kg] the prices
    materials = concrete * volume + bars * steel  # [francs] concrete and steel
    placing, fixing, forms = 8, 0.06, 4  # [francs/m³, francs/kg, francs/m] the rates for labour
    old_wage = 0.80  # [francs/h] the wage behind those rates
    hours = (placing * volume + fixing * steel + forms * height) / old_wage  # [h] of labour
    return materials + wage * hours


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
    slips=[
        Slip(
            "You added design and profit to the cost. They are shares of the price.",
            answer=lambda spent, profit: spent * (1.03 + profit),
        ),
        Slip("The 3 % for design is missing.", left=lambda profit: 1 - profit),
    ],
)
def tender(cost: float, overheads: float, profit: float) -> float:
    """Shares of the price are divided out, not added on."""
    spent = cost * (1 + overheads)  # [francs] the cost with its overheads
    left = 1 - 3 * percent - profit  # [%] the share of the price that must pay for it
    return spent / left


@problem(
    "concrete-2.5/mixer-pays",
    title="Is the mixer worth fetching?",
    question="""Mixing a cubic metre of concrete costs 3.00 francs by hand, and 1.50 by machine.
    Hand mixing also needs 25 kg more cement in each cubic metre, at <<cement>> a tonne. Bringing
    the machine and setting it up costs a further <<setup>>. Above what volume does it pay?""",
    given={"cement": Given(50, 40, 60, 2, "francs"), "setup": Given(800, 500, 1500, 100, "francs")},
    unit="m³",
    hint="Divide what is paid once by what is saved on each cubic metre.",
    slips=[
        Slip("The machine saves cement too.", in_cement=0),
        Slip("The machine's own 1.50 is still paid: only the difference is saved.", in_labour=3.0),
    ],
)
def mixer_pays(cement: float, setup: float) -> float:
    """Each cubic metre saves labour and cement, and the savings must repay the setting up."""
    in_labour = 3.00 - 1.50  # [francs/m³] saved on mixing
    in_cement = 0.025 * cement  # [francs/m³] saved on cement, 0.025 tonne in each cubic metre
    return setup / (in_labour + in_cement)


@problem(
    "concrete-2.5/break-even",
    title="Working for nothing",
    question="""You signed for <<price>>, of which design takes 3 %. You counted on 4,000 francs of
    materials and 3,000 of labour, and overheads add 18 % to whatever those two cost. Materials
    have come in <<dearer>> dearer. By what share may the labour overrun before the profit is
    gone?""",
    given={"price": Given(9600, 9400, 10000, 100, "francs"), "dearer": Given(8, 4, 12, 1, "%")},
    unit="%",
    hint="Work back from the price to the direct cost that it can pay for.",
    tolerance=0.02,
    slips=[
        Slip("The dearer materials have already eaten part of the profit.", dearer=0),
        Slip(
            "The overrun brings its own overheads.",
            answer=lambda affordable, materials: 1.18 * (affordable - materials - 3000) / 3000,
        ),
        Slip("Design still takes its 3 %.", affordable=lambda price: price / 1.18),
    ],
)
def break_even(price: float, dearer: float) -> float:
    """With no profit, the price less the design pays for the direct cost and its overheads."""
    affordable = 0.97 * price / 1.18  # [francs] the direct cost that leaves no profit
    planned, labour = 4000, 3000  # [francs] the materials and the labour that were counted on
    materials = planned * (1 + dearer)  # [francs] the materials as they came in
    return (affordable - materials) / labour - 1
