"""Exercises of concrete chapter 6.3a."""

from handbook import statics
from handbook.exercises.problem import Given, problem
from handbook.units import cm, kgf, m


@problem(
    "concrete-6.3a/three-hinges",
    title="A wagon at the quarter",
    question="""A three-hinged parabolic arch of span <<span>> carries <<force>> at a quarter of
    its span. What is the moment under the load? You do not need the rise.""",
    given={"span": Given(28, 20, 44, 2, "m"), "force": Given(8, 6, 16, 1, "tf")},
    unit="tf·m",
    hint="Find Q from the crown hinge. At the quarter, a parabola stands at 3/4 of its rise.",
)
def three_hinges(span: float, force: float) -> float:
    """The crown hinge gives $Qf = Pl/8$. Under the load $M' = 3Pl/16$ and $y = 3f/4$."""
    return 3 * force * span / 16 - 3 / 4 * force * span / 8


@problem(
    "concrete-6.3a/cold-night",
    title="A hard winter",
    question="""A fixed parabolic vault has a rise of <<rise>> and is <<thickness>> thick at
    the crown, with I growing as the secant of the slope. It cools by <<drop>>. Take E =
    200,000 kgf/cm² and a strain of 1.2 × 10⁻⁵ for each degree, and neglect shortening. What is
    the moment at the springings in one metre of width? Count sagging as positive.""",
    given={
        "rise": Given(4, 3, 6, 0.5, "m"),
        "thickness": Given(50, 40, 70, 5, "cm"),
        "drop": Given(25, 15, 30, 1, "°C"),
    },
    unit="tf·m",
    hint="The pull 45 λ E I / 4f² acts two thirds of the rise above the springings.",
)
def cold_night(rise: float, thickness: float, drop: float) -> float:
    """Cooling gives a negative thrust, so the springings hog. The span plays no part."""
    stiffness = 200_000 * kgf / cm**2 * 1 * m * thickness**3 / 12
    thrust = -45 * 1.2e-5 * drop * stiffness / (4 * rise**2)
    return thrust * 2 * rise / 3


@problem(
    "concrete-6.3a/patchy-crowd",
    title="Where the crowd stands",
    question="""A two-hinged parabolic arch of constant section spans <<span>> with a rise of 5 m.
    A crowd of <<crowd>> may stand on any part. What is the greatest sagging moment at the crown?
    Neglect shortening.""",
    given={"span": Given(32, 24, 40, 2, "m"), "crowd": Given(1.2, 0.8, 2, 0.1, "tf/m")},
    unit="tf·m",
    hint="Multiply the load by the positive area of the influence line.",
)
def patchy_crowd(span: float, crowd: float) -> float:
    """Only the middle of the span is loaded. The result is close to Magny's $pl^2/135$."""
    arch = statics.ElasticArch(span, 5 * m, hinges=2)
    return crowd * arch.influence("moment", span / 2).positive_area
