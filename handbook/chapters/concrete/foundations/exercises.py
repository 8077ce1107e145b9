"""Concrete, chapter 5.1."""

from handbook.exercises.problem import Given, problem
from handbook.structures import footings
from handbook.units import kgf


@problem(
    "concrete-5.1/founding-depth",
    title="How deep?",
    question="""A footing presses with <<pressure>> on a sand that weighs 1,600 kgf/m³ and stands
    at <<slope>>. How deep must it lie, by Rankine's rule?""",
    given={"pressure": Given(2.5, 2, 4, 0.25, "kgf/cm²"), "slope": Given(30, 26, 35, 1, "°")},
    unit="m",
    hint="The ratio K is used twice, and 1 kgf/cm² is 10,000 kgf/m².",
)
def founding_depth(pressure: float, slope: float) -> float:
    """The bearing pressure $d h K^2$ is proportional to the depth, so divide by its value at
    one metre."""
    per_metre = footings.rankine_bearing(unit_weight=1600 * kgf, angle_of_repose=slope, depth=1)
    return pressure / per_metre


@problem(
    "concrete-5.1/lifting-heel",
    title="A footing in the wind",
    question="""A footing 3 m long and 2 m wide carries <<axial>>, its own weight included. Wind
    adds <<moment>>, which moves the resultant along the 3 m side. What is the greatest pressure on
    the ground?""",
    given={"axial": Given(50, 40, 55, 5, "tf"), "moment": Given(40, 35, 45, 1, "tf·m")},
    unit="kgf/cm²",
    hint="Compare M/N with a sixth of the length before you choose a formula.",
)
def lifting_heel(axial: float, moment: float) -> float:
    """The resultant is outside the middle third, so the pressure is a triangle whose centroid
    lies under it: three times as long as the distance from the resultant to the edge."""
    contact = 3 * (3 / 2 - moment / axial)
    return 2 * axial / (contact * 2)


@problem(
    "concrete-5.1/final-set",
    title="When to stop driving",
    question="""A pile weighing <<pile>> is to carry <<load>>. A hammer of <<hammer>> falls 1.20 m
    in rapid blows, so the factor is 6. What final set does the Dutch formula ask for?""",
    given={
        "pile": Given(3, 2, 4, 0.5, "tf"),
        "load": Given(40, 30, 60, 5, "tf"),
        "hammer": Given(2.5, 2, 4, 0.5, "tf"),
    },
    unit="mm",
    hint="The resistance must be six times the load.",
)
def final_set(pile: float, load: float, hammer: float) -> float:
    """The work left after the impact equals the resistance times the set."""
    useful = hammer * 1.2 * hammer / (hammer + pile)
    return useful / (6 * load)
