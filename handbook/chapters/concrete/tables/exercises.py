"""Concrete, chapter 1.1."""

from handbook import reference, statics
from handbook.exercises.problem import Given, problem


@problem(
    "concrete-1.1/granary-joist",
    title="A granary floor",
    question="""Timber joists 8 cm wide and <<height>> deep span <<span>>, at 40 cm centres. How
    deep may wheat, at 850 kgf/m³, be heaped on the floor before they work at 100 kgf/cm²? Take
    them as simply supported, and leave out the weight of the floor itself.""",
    given={"height": Given(22, 18, 26, 1, "cm"), "span": Given(4, 3, 5, 0.25, "m")},
    unit="m",
    hint="Each joist carries a strip 40 cm wide, and resists its stress times b h²/6.",
)
def granary_joist(height: float, span: float) -> float:
    """A joist carries twice its central load when that load is spread. Its share of the floor is
    a strip 0.40 m wide."""
    total = 2 * reference.timber_beam_load(width=0.08, height=height, span=span)
    return total / (0.40 * span * reference.goods("wheat").unit_weight.middle)


@problem(
    "concrete-1.1/three-moments",
    title="Two unequal spans",
    question="""A beam of constant section runs over spans of <<first>> and <<second>>, with pinned
    ends, under <<load>> throughout. What is the moment over the middle support, with its sign?""",
    given={
        "first": Given(4, 3, 5, 0.5, "m"),
        "second": Given(7, 6, 8, 0.5, "m"),
        "load": Given(12, 8, 20, 1, "kN/m"),
    },
    unit="kN·m",
    hint="Write Clapeyron's equation once. Two of its three moments are zero.",
)
def three_moments(first: float, second: float, load: float) -> float:
    """With pinned ends, $2 M_2 (l_1 + l_2) = -p (l_1^3 + l_2^3)/4$."""
    return -load * (first**3 + second**3) / (8 * (first + second))


@problem(
    "concrete-1.1/uplift",
    title="An end that lifts",
    question="""A beam spans <<span>> and overhangs its right support by <<overhang>>. It weighs
    4 kN/m, and a crowd of <<live>> may stand on any part of it. What is the lowest reaction at the
    left support? A downward one is negative.""",
    given={
        "span": Given(4, 3, 4.5, 0.5, "m"),
        "overhang": Given(3, 2.75, 3.5, 0.25, "m"),
        "live": Given(10, 10, 16, 1, "kN/m"),
    },
    unit="kN",
    hint="The influence line of that reaction is negative on the overhang only.",
)
def uplift(span: float, overhang: float, live: float) -> float:
    """Put the crowd on the overhang alone and take moments about the right support, or ask the
    envelope. The end must be tied down."""
    beam = statics.Beam([span, overhang], right="free")
    return float(beam.envelope(dead=[statics.Uniform(4000)], live=live).min_reactions[0])


@problem(
    "concrete-1.1/steam-roller",
    title="A steam roller",
    question="""A roller has 60 kN on its front axle and <<rear>> on the other, <<gap>> behind. What
    is the greatest moment that it causes anywhere in a simple span of <<span>>?""",
    given={
        "rear": Given(100, 80, 140, 10, "kN"),
        "gap": Given(3, 2.5, 3.5, 0.25, "m"),
        "span": Given(9, 8, 12, 1, "m"),
    },
    unit="kN·m",
    hint="Mid-span must lie halfway between the heavy axle and the resultant of the two.",
)
def steam_roller(rear: float, gap: float, span: float) -> float:
    """The resultant $R$ lies at $e$ from the heavy axle. With that axle at $x = (l - e)/2$, the
    nearer reaction is $R x / l$, and the moment is $R x^2 / l$."""
    total = 60_000 + rear
    x = (span - 60_000 * gap / total) / 2
    return total * x**2 / span
