"""Concrete, chapter 5.1."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import cm, kgf, m


@problem(
    "concrete-5.1/founding-depth",
    title="How deep?",
    question="""A footing presses with <<pressure>> on a sand that weighs 1,600 kgf/m³ and stands
    at <<slope>>. How deep must it lie, by Rankine's rule?""",
    given={"pressure": Given(2.5, 2, 4, 0.25, "kgf/cm²"), "slope": Given(30, 26, 35, 1, "°")},
    unit="m",
    hint="The ratio K is used twice, and 1 kgf/cm² is 10,000 kgf/m².",
    slips=[
        Slip(
            "You used K once: that is the sideways resistance.", per_metre=lambda K: 1600 * kgf * K
        ),
    ],
)
def founding_depth(pressure: float, slope: float) -> float:
    """The bearing pressure $d h K^2$ is proportional to the depth, so divide by its value at
    one metre."""
    K = (1 + math.sin(slope)) / (1 - math.sin(slope))  # [] Rankine's ratio
    per_metre = 1600 * kgf / m**3 * K**2  # [kgf/m³] the bearing gained with each metre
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
    slips=[
        Slip(
            "That is the mean on the length that bears. A triangle peaks at twice its mean.",
            answer=lambda answer: answer / 2,
        ),
        Slip("The triangle is three times as long as that distance.", contact=lambda e: 1.5 - e),
    ],
)
def lifting_heel(axial: float, moment: float) -> float:
    """The resultant is outside the middle third, so the pressure is a triangle whose centroid
    lies under it: three times as long as the distance from the resultant to the edge."""
    e = moment / axial  # [m] the eccentricity
    contact = 3 * (1.5 * m - e)  # [m] the length that bears
    return 2 * axial / (contact * 2 * m)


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
    slips=[
        Slip("The impact wastes part of the blow: only p / (p + P) is left.", share=1),
        Slip("The factor of 6 is missing.", resistance=lambda load: load),
    ],
)
def final_set(pile: float, load: float, hammer: float) -> float:
    """The work left after the impact equals the resistance times the set."""
    share = hammer / (hammer + pile)  # [] what the impact leaves of the blow
    resistance = 6 * load  # [tf] the resistance to prove
    return share * hammer * 1.2 * m / resistance


@problem(
    "concrete-5.1/slab-rule",
    title="Check an old pad",
    question="""The notes for a square pad of <<side>>, under a column of <<column>>, read: "Treat
    it as a slab on four edges, M = p l²/24 on each metre; bars at 1,200 kgf/cm²." The bars are
    exactly those. At what mean stress do they really work, under the design load?""",
    given={"side": Given(2.6, 2.2, 3.2, 0.1, "m"), "column": Given(45, 35, 55, 5, "cm")},
    unit="kgf/cm²",
    hint="Cut right across the pad along a face of the column, and balance the piece cut off.",
    slips=[
        Slip("The cantilever starts at the column's face, not at its axis.", column=0),
        Slip(
            "A trapezium leaves out the two corners beyond the cut.",
            real=lambda side, column: (side - column) ** 2 * (2 * side + column) / (24 * side),
        ),
    ],
)
def slab_rule(side: float, column: float) -> float:
    """The notes hold the pad at its edges, but it is held at its middle. The stress grows in the
    ratio of the true moment to theirs, and $p$ cancels."""
    assumed = side**2 / 24  # [m²] their moment, over p
    real = (side - column) ** 2 / 8  # [m²] that of statics, over p
    return 1200 * kgf / cm**2 * real / assumed
