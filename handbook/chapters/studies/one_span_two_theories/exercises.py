"""Exercises of study C."""

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import MPa, kN, m, mm


@problem(
    "study-c/slip",
    title="A slip of the abutments",
    question="""A flat fixed parabolic arch has a span of 20 m, a rise of <<rise>> and a thickness
    of <<thickness>>, with E = 20,000 MPa. By how much does the thrust of a one-metre strip fall
    when its abutments part by 5 mm? Neglect the shortening of the rib.""",
    given={"rise": Given(3, 2.5, 4, 0.25, "m"), "thickness": Given(0.6, 0.5, 0.9, 0.05, "m")},
    unit="kN",
    hint="A spread δ acts like a cooling by the strain δ / l: see chapter 6.3a.",
    slips=[
        Slip(
            "That is for two hinges, 15/8. Fixed ends are six times as stiff.",
            answer=lambda answer: answer / 6,
        ),
    ],
)
def slip(rise: float, thickness: float) -> float:
    """With $\\lambda = \\delta/l$, the thrust changes by $45\\lambda EI/4f^2$."""
    inertia = 1 * m * thickness**3 / 12  # [m⁴] the strip's second moment of area
    strain = 5 * mm / (20 * m)  # [] the spread as a strain, λ
    return 45 * strain * (20_000 * MPa) * inertia / (4 * rise**2)


@problem(
    "study-c/least-thrust",
    title="Where the slip ends",
    question="""A plain arch spans 20 m under a uniform <<load>>. Its centre line rises <<rise>>,
    and it is 0.8 m thick, measured vertically. If the abutments go on parting, toward what thrust
    does it tend? Take vertical joints and uncrushable concrete.""",
    given={"load": Given(40, 30, 60, 5, "kN/m"), "rise": Given(3, 2.5, 4, 0.25, "m")},
    unit="kN",
    hint="The line of least thrust is the tallest parabola that fits.",
    slips=[
        Slip(
            "That follows the centre line. The cracked arch uses its whole thickness.",
            tallest=lambda rise: rise,
        ),
        Slip(
            "That is the flattest line, of the greatest thrust.",
            tallest=lambda rise: rise - 0.8 * m,
        ),
        Slip(
            "The line gains half a thickness at the crown, and another half at the springings.",
            tallest=lambda rise: rise + 0.4 * m,
        ),
    ],
)
def least_thrust(load: float, rise: float) -> float:
    """The tallest line runs from the underside at the springings to the top at the crown, so its
    rise is that of the centre line plus one thickness. No modulus appears."""
    tallest = rise + 0.8 * m  # [m] the rise of the tallest line
    return load * (20 * m) ** 2 / (8 * tallest)


@problem(
    "study-c/first-crack",
    title="How far before it cracks",
    question="""A flat fixed parabolic arch has a span of 20 m, a rise of <<rise>> and a
    thickness of <<thickness>>, with E = 20,000 MPa. A one-metre strip carries a uniform 40
    kN/m, on its centre line. How far can the abutments part before the line leaves the middle
    third anywhere? Neglect the shortening of the rib, and take its sections as vertical.""",
    given={"rise": Given(3, 2.5, 4, 0.25, "m"), "thickness": Given(0.6, 0.5, 0.9, 0.05, "m")},
    unit="mm",
    hint="The lost thrust acts f / 3 below the crown. Where is its lever arm longest?",
    slips=[
        Slip(
            "That is for the crown. The springings are twice as far from the elastic centre.",
            lever=lambda rise: rise / 3,
        ),
        Slip(
            "That brings the line to the face. The middle third ends at t / 6.",
            kern=lambda thickness: thickness / 2,
        ),
    ],
)
def first_crack(rise: float, thickness: float) -> float:
    """A spread takes away a thrust $\\Delta H = 45 EI\\delta/4f^2l$, acting at the elastic
    centre. At the springings its moment is $\\Delta H \\times 2f/3$, which may reach $(H -
    \\Delta H)\\,t/6$."""
    thrust = 40 * kN / m * (20 * m) ** 2 / (8 * rise)  # [kN] the thrust before they move
    lever = 2 * rise / 3  # [m] from the elastic centre to the springings
    kern = thickness / 6  # [m] half the middle third
    lost = thrust * kern / (lever + kern)  # [kN] the thrust that may go
    inertia = 1 * m * thickness**3 / 12  # [m⁴] the strip's second moment of area
    return lost * 4 * rise**2 * (20 * m) / (45 * (20_000 * MPa) * inertia)
