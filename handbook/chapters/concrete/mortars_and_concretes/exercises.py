"""Concrete, chapter 2.2."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import cm, kgf, litre


@problem(
    "concrete-2.2/cement-for-a-pour",
    title="How much cement?",
    question="""A mixer takes 50 kg of cement, <<sand>> of sand (38 % voids), <<gravel>> of gravel
    (40 % voids) and 25 litres of water. The grains of cement weigh 3,100 kg/m³, and 3 % of the
    rammed concrete is air. How much cement does a floor of <<volume>> need?""",
    given={
        "sand": Given(70, 60, 80, 5, "litre"),
        "gravel": Given(130, 110, 140, 5, "litre"),
        "volume": Given(12, 8, 30, 1, "m³"),
    },
    unit="kg",
    hint="Find the yield of one batch from its absolute volumes, not from the loose ones.",
    slips=[
        Slip(
            "You added the loose volumes. Count only the grains.",
            stone=lambda sand, gravel: sand + gravel,
        ),
        Slip("The water takes room too.", paste=50 / 3100),
        Slip(
            "The air is missing: it is 3 % of the yield.",
            one_batch=lambda stone, paste: stone + paste,
        ),
    ],
)
def cement_for_a_pour(sand: float, gravel: float, volume: float) -> float:
    """The solids and the water fill 97 % of a batch. Each batch takes 50 kg."""
    stone = 0.62 * sand + 0.60 * gravel  # [litre] the grains of sand and gravel
    cement, density = 50, 3100  # [kg, kg/m³] the cement of a batch, and its grains
    paste = cement / density + 25 * litre  # [litre] the cement and the water
    one_batch = (stone + paste) / 0.97  # [litre] the yield, with its air
    return cement * volume / one_batch


@problem(
    "concrete-2.2/extra-water",
    title="The extra buckets",
    question="""A batch of 300 kg of cement (whose grains weigh 3,100 kg/m³), 400 litres of sand
    (38 % voids), 800 of gravel (40 % voids) and 140 of water reaches <<strength>>. To save ramming,
    the gang adds <<extra>> of water. If air is 3 % of the concrete in both cases, what strength
    does Féret's law predict?""",
    given={
        "strength": Given(180, 160, 220, 10, "kgf/cm²"),
        "extra": Given(40, 20, 60, 5, "litre"),
    },
    unit="kgf/cm²",
    hint="K cancels. Compare cement / (cement + water + air), by absolute volume, in each batch.",
    slips=[
        Slip(
            "The strength follows the square of the cement's share.",
            answer=lambda strength, before, after: strength * before / after,
        ),
        Slip(
            "That compares the water alone. The paste also holds cement and air.",
            answer=lambda strength, extra: strength * (0.14 / (0.14 + extra)) ** 2,
        ),
    ],
)
def extra_water(strength: float, extra: float) -> float:
    """The cement is the same, so the strength falls as the square of the paste's volume grows."""
    stone = 0.62 * 400 * litre + 0.60 * 800 * litre  # [litre] the grains of sand and gravel
    cement, density = 300, 3100  # [kg, kg/m³] the cement, and its grains
    grains = cement / density  # [litre] the room that they take
    filled = stone + grains + 140 * litre  # [litre] all the grains and the water
    before = filled / 0.97 - stone  # [litre] the paste, with its air
    after = (filled + extra) / 0.97 - stone  # [litre] the wetter paste
    return strength * (before / after) ** 2


@problem(
    "concrete-2.2/pull-out",
    title="Slip or stretch?",
    question="""A smooth bar of diameter <<diameter>> is cast into a block and pulled. The bond
    fails at <<bond>>. How long must the buried part be for the steel to reach its elastic limit
    of 2,400 kgf/cm² first?""",
    given={"diameter": Given(20, 10, 30, 2, "mm"), "bond": Given(20, 16, 25, 1, "kgf/cm²")},
    unit="cm",
    hint="The pull acts on the bar's section, and the bond on its skin.",
    slips=[
        Slip("The area of a bar is πd²/4, not πd².", pull=lambda pull: 4 * pull),
        Slip(
            "The bond acts all round the bar, on πd.", grip=lambda bond, diameter: bond * diameter
        ),
    ],
)
def pull_out(diameter: float, bond: float) -> float:
    """Equate the steel's stress times πd²/4 with the bond times πdL."""
    pull = 2400 * kgf / cm**2 * math.pi * diameter**2 / 4  # [kgf] at the elastic limit
    grip = bond * math.pi * diameter  # [kgf/cm] the bond on each centimetre of bar
    return pull / grip


@problem(
    "concrete-2.2/water-to-spare",
    title="How wet may it be?",
    question="""A batch holds 97 litres of cement grains, 140 of water and 30 of air, and gives
    <<strength>> at 90 days. The design works at <<working>>, and the rules of 1906 allow 28 % of
    the strength. If the air stays at 30 litres, how much water may the gang add, by Féret's
    law, before the design breaks the rule?""",
    given={
        "strength": Given(200, 190, 240, 10, "kgf/cm²"),
        "working": Given(45, 40, 46, 1, "kgf/cm²"),
    },
    unit="litre",
    hint="Find the strength needed. The paste may grow as the square root of the margin.",
    tolerance=0.02,
    slips=[
        Slip("The law has a square, so take the root.", growth=lambda growth: growth**2),
        Slip("It is the whole paste that may grow, not the water alone.", paste=140 * litre),
    ],
)
def water_to_spare(strength: float, working: float) -> float:
    """With the same cement, the strength falls as the square of the paste's volume grows."""
    needed = working / 0.28  # [kgf/cm²] the least strength
    paste = 97 * litre + 140 * litre + 30 * litre  # [litre] cement, water and air
    growth = math.sqrt(strength / needed)  # [] how many times as much paste is allowed
    return paste * (growth - 1)
