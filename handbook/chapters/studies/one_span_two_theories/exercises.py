"""Exercises of study C."""

from handbook.exercises.problem import Given, problem
from handbook.units import MPa, cm, m


@problem(
    "study-c/slip",
    title="A slip of the abutments",
    question="""A flat fixed parabolic arch has a span of 20 m, a rise of <<rise>> and a thickness
    of <<thickness>>, with E = 20,000 MPa. By how much does the thrust of a one-metre strip fall
    when its abutments part by 5 mm? Neglect the shortening of the rib.""",
    given={"rise": Given(3, 2.5, 4, 0.25, "m"), "thickness": Given(0.6, 0.5, 0.9, 0.05, "m")},
    unit="kN",
    hint="A spread δ acts like a cooling by the strain δ / l: see chapter 6.3a.",
)
def slip(rise: float, thickness: float) -> float:
    """With $\\lambda = \\delta/l$, the thrust changes by $45\\lambda EI/4f^2$."""
    stiffness = 20_000 * MPa * 1 * m * thickness**3 / 12
    return 45 * (0.5 * cm / (20 * m)) * stiffness / (4 * rise**2)


@problem(
    "study-c/least-thrust",
    title="Where the slip ends",
    question="""A plain arch spans 20 m under a uniform <<load>>. Its centre line rises <<rise>>,
    and it is 0.8 m thick, measured vertically. If the abutments go on parting, toward what thrust
    does it tend? Take vertical joints and uncrushable concrete.""",
    given={"load": Given(40, 30, 60, 5, "kN/m"), "rise": Given(3, 2.5, 4, 0.25, "m")},
    unit="kN",
    hint="The line of least thrust is the tallest parabola that fits.",
)
def least_thrust(load: float, rise: float) -> float:
    """The tallest line runs from the underside at the springings to the top at the crown, so its
    rise is that of the centre line plus one thickness. No modulus appears."""
    return load * (20 * m) ** 2 / (8 * (rise + 0.8 * m))
