"""Concrete, chapter 5.3."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import cm, deg, kgf, m


@problem(
    "concrete-5.3/wind-on-a-slope",
    title="The push of the wind",
    question="""A roof of two equal slopes at <<pitch>> spans <<span>>, on frames 4 m apart.
    The wind of 1903 presses square to a windward slope α with 150 sin²(α + 10°) kgf/m². What
    horizontal force does it put on one frame, from the roof alone?""",
    given={"pitch": Given(35, 20, 50, 5, "°"), "span": Given(12, 8, 16, 1, "m")},
    unit="kgf",
    hint="The pressure acts on the windward slope's area as seen in elevation.",
    slips=[
        Slip(
            "The wind dips by 10°: add that to the pitch.",
            pressure=lambda pitch: 150 * kgf * math.sin(pitch) ** 2,
        ),
        Slip(
            "That is the force square to the slope. Take its horizontal part.",
            height=lambda height, pitch: height / math.sin(pitch),
        ),
    ],
)
def wind_on_a_slope(pitch: float, span: float) -> float:
    """The pressure is 150 sin²(α + 10°) kgf/m², on the height of the roof by 4 m."""
    pressure = 150 * kgf / m**2 * math.sin(pitch + 10 * deg) ** 2  # [kgf/m²] on the slope
    height = span / 2 * math.tan(pitch)  # [m] the height of the roof
    return pressure * height * 4 * m


@problem(
    "concrete-5.3/tie",
    title="Tie the vault",
    question="""A parabolic rib spans <<span>> and rises <<rise>>. It carries <<load>> of span.
    What area of steel does its tie need, at 1,200 kgf/cm²?""",
    given={
        "span": Given(15, 12, 20, 1, "m"),
        "rise": Given(2.5, 2, 3.5, 0.25, "m"),
        "load": Given(1000, 800, 1400, 100, "kgf/m"),
    },
    unit="cm²",
    hint="Take moments about the crown for half of the rib.",
    slips=[
        Slip(
            "p l²/8 is a moment: divide it by the rise.",
            thrust=lambda load, span: load * span**2 / 8,
        ),
    ],
)
def tie(span: float, rise: float, load: float) -> float:
    """The tie takes the whole thrust, $p l^2 / 8 f$."""
    thrust = load * span**2 / (8 * rise)  # [kgf] the thrust
    return thrust / (1200 * kgf / cm**2)


@problem(
    "concrete-5.3/ridge-stirrups",
    title="Hold up the bars",
    question="""Two rafters, each sloping at <<pitch>>, meet at a ridge. Their bottom bars run
    round it with a tension of <<tension>>. What area of stirrup legs, at 1,200 kgf/cm², keeps the
    bars in the beam?""",
    given={"pitch": Given(25, 15, 35, 5, "°"), "tension": Given(10, 6, 16, 1, "tf")},
    unit="cm²",
    hint="The bars turn through twice the pitch.",
    slips=[
        Slip("Both sides of the ridge pull down.", K=lambda K: K / 2),
        Slip(
            "K takes the sine of half the turn, which is the pitch itself.",
            K=lambda tension, pitch: 2 * tension * math.sin(2 * pitch),
        ),
    ],
)
def ridge_stirrups(pitch: float, tension: float) -> float:
    """Each side pulls down with T times the sine of the pitch."""
    K = 2 * tension * math.sin(pitch)  # [kgf] the pull on the cover
    return K / (1200 * kgf / cm**2)


@problem(
    "concrete-5.3/edge-ring",
    title="A belt for a dome",
    question="""A closed spherical cap has a base radius of <<radius>> and a rise of <<rise>>. It
    weighs 250 kgf for each square metre of its surface. What is the tension in its edge ring?""",
    given={"radius": Given(7, 6, 10, 0.5, "m"), "rise": Given(2, 1.5, 3, 0.25, "m")},
    unit="tf",
    hint="The surface is π(a² + f²), and the slope at the edge is 2 arctan(f/a).",
    slips=[
        Slip(
            "That is the thrust on one metre of ring. Multiply it by the radius.",
            answer=lambda answer, radius: answer / radius,
        ),
        Slip(
            "The shell's edge is twice as steep as the chord from the crown.",
            slope=lambda slope: slope / 2,
        ),
    ],
)
def edge_ring(radius: float, rise: float) -> float:
    """The ring takes the weight of one radian of the dome, over the tangent of the edge's slope."""
    weight = 250 * kgf / m**2 * math.pi * (radius**2 + rise**2)  # [tf] the whole dome
    slope = 2 * math.atan(rise / radius)  # [°] the slope at the edge
    return weight / (2 * math.pi * math.tan(slope))


@problem(
    "concrete-5.3/flattest-dome",
    title="How flat a dome?",
    question="""A shallow dome <<thickness>> thick carries <<load>>, its own weight included, so
    its compression is N = p R/2 on each metre. The concrete may work at 45 kgf/cm². A perfect
    shell buckles at N = E t²/(R √3), with E = 140,000 kgf/cm², and a real one is allowed a
    twentieth of that. What is the greatest radius R that its sphere may have?""",
    given={"thickness": Given(8, 7, 10, 0.5, "cm"), "load": Given(320, 280, 400, 20, "kgf/m²")},
    unit="m",
    hint="Find the radius that each limit allows. Only one of them matters.",
    slips=[
        Slip("It would buckle long before it crushed.", answer=lambda by_stress: by_stress),
        Slip("That is the perfect shell, with no margin.", margin=1),
    ],
)
def flattest_dome(thickness: float, load: float) -> float:
    """A greater radius raises the force and lowers the buckling load, so buckling governs."""
    by_stress = 2 * 45 * kgf / cm**2 * thickness / load  # [m] the radius that the stress allows
    margin = 20  # [] on buckling
    # [m] the radius that buckling allows
    by_buckling = thickness * math.sqrt(2 * 140_000 * kgf / cm**2 / (margin * math.sqrt(3) * load))
    return min(by_stress, by_buckling)
