"""Concrete, chapter 2.2."""

from handbook.concrete import mixes
from handbook.exercises.problem import Given, problem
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
)
def cement_for_a_pour(sand: float, gravel: float, volume: float) -> float:
    """The solids and the water fill 97 % of a batch. Each batch takes 50 kg."""
    one_batch = (50 / 3100 + 0.62 * sand + 0.60 * gravel + 25 * litre) / 0.97
    return 50 * volume / one_batch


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
)
def extra_water(strength: float, extra: float) -> float:
    """The cement is the same, so the strength falls as the square of the paste's volume grows."""
    before, after = mixes.usual_batch(), mixes.usual_batch(water=140 * litre + extra)
    paste = [mix.cement_volume + mix.water + mix.air_volume for mix in (before, after)]
    return strength * (paste[0] / paste[1]) ** 2


@problem(
    "concrete-2.2/pull-out",
    title="Slip or stretch?",
    question="""A smooth bar of diameter <<diameter>> is cast into a block and pulled. The bond
    fails at <<bond>>. How long must the buried part be for the steel to reach its elastic limit
    of 2,400 kgf/cm² first?""",
    given={"diameter": Given(20, 10, 30, 2, "mm"), "bond": Given(20, 16, 25, 1, "kgf/cm²")},
    unit="cm",
    hint="The pull acts on the bar's section, and the bond on its skin.",
)
def pull_out(diameter: float, bond: float) -> float:
    """Equate the steel's stress times πd²/4 with the bond times πdL."""
    return 2400 * kgf / cm**2 * diameter / (4 * bond)
