"""Exercises of concrete chapter 6.3a."""

import math

from handbook import statics
from handbook.exercises.problem import Given, Slip, problem
from handbook.units import cm, kgf, m


@problem(
    "concrete-6.3a/three-hinges",
    title="A wagon at the quarter",
    question="""A three-hinged parabolic arch of span <<span>> carries <<force>> at a quarter of
    its span. What is the moment under the load? You do not need the rise.""",
    given={"span": Given(28, 20, 44, 2, "m"), "force": Given(8, 6, 16, 1, "tf")},
    unit="tf·m",
    hint="Find Q from the crown hinge. At the quarter, a parabola stands at 3/4 of its rise.",
    slips=[
        Slip("That is the simple beam's moment. The thrust takes Q y off it.", relief=0),
        Slip(
            "At the quarter the axis stands at 3/4 of the rise, not all of it.",
            relief=lambda crown: crown,
        ),
    ],
)
def three_hinges(span: float, force: float) -> float:
    """The crown hinge gives $Qf = Pl/8$. Under the load $M' = 3Pl/16$ and $y = 3f/4$."""
    beam = 3 * force * span / 16  # [tf·m] M′ under the load
    crown = force * span / 8  # [tf·m] M′ at the crown, which is Q f
    relief = 3 / 4 * crown  # [tf·m] Q y under the load
    return beam - relief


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
    slips=[
        Slip(
            "That thrust is for two hinges. A fixed arch has six times as much.",
            thrust=lambda thrust: thrust / 6,
        ),
        Slip("The force acts at two thirds of the rise.", lever=lambda rise: rise),
    ],
)
def cold_night(rise: float, thickness: float, drop: float) -> float:
    """Cooling gives a negative thrust, so the springings hog. The span plays no part."""
    inertia = 1 * m * thickness**3 / 12  # [cm⁴] at the crown
    strain = 1.2e-5 * drop  # [] the shortening that is prevented
    thrust = -45 * strain * 200_000 * kgf / cm**2 * inertia / (4 * rise**2)  # [tf] a pull
    lever = 2 * rise / 3  # [m] its height above the springings
    return thrust * lever


@problem(
    "concrete-6.3a/patchy-crowd",
    title="Where the crowd stands",
    question="""A two-hinged parabolic arch of constant section spans <<span>> with a rise of 5 m.
    A crowd of <<crowd>> may stand on any part. What is the greatest sagging moment at the crown?
    Neglect shortening.""",
    given={"span": Given(32, 24, 40, 2, "m"), "crowd": Given(1.2, 0.8, 2, 0.1, "tf/m")},
    unit="tf·m",
    hint="Multiply the load by the positive area of the influence line.",
    slips=[
        Slip(
            "That is a simple beam's moment. The thrust cancels most of it.",
            area=lambda span: span**2 / 8,
        ),
        Slip(
            "p l²/64 is for the quarter point, with half the span loaded.",
            area=lambda span: span**2 / 64,
        ),
    ],
)
def patchy_crowd(span: float, crowd: float) -> float:
    """Only the middle of the span is loaded. The result is close to Magny's $pl^2/135$."""
    arch = statics.ElasticArch(span, 5 * m, hinges=2)
    # [m²] under the influence line, where it is positive
    area = arch.influence("moment", span / 2).positive_area
    return crowd * area


@problem(
    "concrete-6.3a/best-thickness",
    title="Thicker is not safer",
    question="""The springing of a fixed vault, 1 m wide and d thick, with a rise f of <<rise>>,
    carries <<force>> whatever its thickness. Cold adds a bending stress of 15 λ E d/4f, where
    λ E is 48 kgf/cm². Taking the section as uncracked, how low can any choice of d bring the
    greatest compression?""",
    given={"rise": Given(3, 2.5, 4, 0.25, "m"), "force": Given(90, 70, 120, 5, "tf")},
    unit="kgf/cm²",
    hint="One stress falls as 1/d and the other grows as d. The sum is least when they are equal.",
    slips=[
        Slip("That is only one of the two stresses.", answer=lambda direct: direct),
        Slip("That is for a vault 1 m thick, and a thinner one does better.", best=1),
    ],
)
def best_thickness(rise: float, force: float) -> float:
    """A sum $a/d + b\\,d$ is least at $d = \\sqrt{a/b}$. If that is too much, no thickness will
    do: the arch needs more rise, or hinges."""
    # [cm] the best thickness
    best = math.sqrt(4 * force * rise / (15 * 48 * kgf / cm**2 * 1 * m))
    direct = force / (best * 1 * m)  # [kgf/cm²] from the force
    bending = 15 * 48 * kgf / cm**2 * best / (4 * rise)  # [kgf/cm²] from the cold
    return direct + bending
