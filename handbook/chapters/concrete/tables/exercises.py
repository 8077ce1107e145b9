"""Concrete, chapter 1.1."""

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import cm, kgf, kN, m


@problem(
    "concrete-1.1/granary-joist",
    title="A granary floor",
    question="""Timber joists 8 cm wide and <<height>> deep span <<span>>, at 40 cm centres. How
    deep may wheat, at 850 kgf/m³, be heaped on the floor before they work at 100 kgf/cm²? Take
    them as simply supported, and leave out the weight of the floor itself.""",
    given={"height": Given(22, 18, 26, 1, "cm"), "span": Given(4, 3, 5, 0.25, "m")},
    unit="m",
    hint="Each joist carries a strip 40 cm wide, and resists its stress times b h²/6.",
    slips=[
        Slip(
            "That is from the central load of table 2. A spread load may be twice as much.",
            line=lambda line: line / 2,
        ),
        Slip("Each joist carries only a strip 0.40 m wide.", pressure=lambda line: line),
    ],
)
def granary_joist(height: float, span: float) -> float:
    """A joist carries twice its central load when that load is spread. Its share of the floor is
    a strip 0.40 m wide."""
    modulus = 8 * cm * height**2 / 6  # [cm³] the section modulus
    line = 8 * (100 * kgf / cm**2) * modulus / span**2  # [kgf/m] the load that a joist may carry
    pressure = line / (0.40 * m)  # [kgf/m²] on the floor
    return pressure / (850 * kgf / m**3)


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
    slips=[
        Slip(
            "That is p l²/8 for the mean span. The longer span counts for more.",
            answer=lambda load, first, second: -load * (first + second) ** 2 / 32,
        ),
        Slip(
            "That fixes the end of the long span. The short span lets it turn.",
            answer=lambda load, second: -load * second**2 / 8,
        ),
    ],
)
def three_moments(first: float, second: float, load: float) -> float:
    """With pinned ends, $2 M_2 (l_1 + l_2) = -p (l_1^3 + l_2^3)/4$."""
    cubes = first**3 + second**3  # [m³] the sum of the cubes
    length = first + second  # [m] the sum of the spans
    return -load * cubes / (8 * length)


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
    slips=[
        Slip(
            "The crowd on the span holds the end down. Leave it off.",
            holding=lambda holding, live, span: holding + live * span**2 / 2,
        ),
        Slip(
            "The overhang's own weight lifts the end too.",
            lifting=lambda live, overhang: live * overhang**2 / 2,
        ),
    ],
)
def uplift(span: float, overhang: float, live: float) -> float:
    """Put the crowd on the overhang alone and take moments about the right support.
    The end must be tied down."""
    holding = 4 * kN / m * span**2 / 2  # [kN·m] the span's weight, about the right support
    lifting = (4 * kN / m + live) * overhang**2 / 2  # [kN·m] the overhang and its crowd
    return (holding - lifting) / span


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
    slips=[
        Slip("That puts both loads at mid-span, as if there were no gap.", e=0),
        Slip(
            "That is the heavy axle alone. The other is on the span too.",
            answer=lambda rear, span: rear * span / 4,
        ),
    ],
)
def steam_roller(rear: float, gap: float, span: float) -> float:
    """The resultant $R$ lies at $e$ from the heavy axle. With that axle at $x = (l - e)/2$, the
    nearer reaction is $R x / l$, and the moment is $R x^2 / l$."""
    total = 60 * kN + rear  # [kN] the resultant
    e = 60 * kN * gap / total  # [m] its distance from the heavy axle
    x = (span - e) / 2  # [m] the place of that axle
    return total * x**2 / span


@problem(
    "concrete-1.1/full-floor",
    title="Is a full floor the worst?",
    question="""A beam runs over two spans of <<span>>, with pinned ends. It carries <<dead>>
    always, and <<live>> of goods anywhere. A clerk loads both spans, and sizes the bottom steel
    for 9/128 of (g + p) l². What sagging moment should he have taken?""",
    given={
        "span": Given(5, 4, 7, 0.5, "m"),
        "dead": Given(8, 6, 10, 1, "kN/m"),
        "live": Given(15, 12, 20, 1, "kN/m"),
    },
    unit="kN·m",
    hint="Goods on one span lift the other. Find the end reaction, then where the shear is zero.",
    slips=[
        Slip("That is the clerk's figure. Empty the second span.", other=lambda loaded: loaded),
        Slip("The empty span keeps its dead load.", other=0),
        Slip("That is a simple span. The middle support still holds a moment.", hogging=0),
    ],
)
def full_floor(span: float, dead: float, live: float) -> float:
    """Load one span only. Clapeyron's equation gives the moment over the support, and the moment
    peaks where the load has used up the end reaction."""
    loaded = dead + live  # [kN/m] on the full span
    other = dead  # [kN/m] on the empty one
    hogging = (loaded + other) * span**2 / 16  # [kN·m] over the middle support
    reaction = loaded * span / 2 - hogging / span  # [kN] at the loaded end
    return reaction**2 / (2 * loaded)
