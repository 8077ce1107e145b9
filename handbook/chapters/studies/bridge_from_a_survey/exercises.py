"""Exercises of study A."""

from handbook import cases, sweeps
from handbook.exercises.problem import Given, problem
from handbook.units import m


@problem(
    "study-a/weight-limit",
    title="A weight limit",
    question="""Cores show that the ring of the bridge in `cases.sample("surveyed-bridge")` is
    really <<thickness>> thick all round, and its strength <<strength>>. What is the heaviest axle
    on the one-metre strip that keeps a live-load factor of 2 wherever it stands?""",
    given={"thickness": Given(48, 44, 56, 2, "cm"), "strength": Given(4, 4, 8, 1, "MPa")},
    unit="kN",
    hint="Use the case's assess(thickness=..., strength=...), and read the live-load factor.",
)
def weight_limit(thickness: float, strength: float) -> float:
    """The collapse load is the axle times its factor, whatever axle is tried. Halve it."""
    assessment = cases.sample("surveyed-bridge").assess(thickness=thickness, strength=strength)
    return assessment.checks["Live-load factor"].demand * assessment.case.values["axle"] / 2


@problem(
    "study-a/lower-the-road",
    title="Lowering the road",
    question="""At Teston, an axle of <<axle>> stands at x = −1.2 m. Below what cover of fill over
    the crown is the arch certainly unstable? Start from `cases.sample("teston")`.""",
    given={"axle": Given(70, 65, 88, 1, "kN")},
    unit="cm",
    hint="sweeps.threshold finds where the utilisation passes 1. Search from 0 to 1 m.",
)
def lower_the_road(axle: float) -> float:
    """Fill is the weight that steadies this arch, so taking it away lowers the collapse load."""
    case = cases.sample("teston").replace(axle=axle)
    return sweeps.threshold(case.assess, "cover", 0 * m, 1 * m)
