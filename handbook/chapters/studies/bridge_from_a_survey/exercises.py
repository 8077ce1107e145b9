"""Exercises of study A."""

from handbook import cases, sweeps
from handbook.exercises.problem import Given, Slip, problem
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
    slips=[
        Slip(
            "That axle brings the arch down. Keep the factor of 2.",
            answer=lambda collapse: collapse,
        ),
        Slip("That is for the ring as it looks on the face. The cores found less.", thickness=None),
    ],
)
def weight_limit(thickness: float, strength: float) -> float:
    """The collapse load is the axle times its factor, whatever axle is tried. Halve it."""
    assessment = cases.sample("surveyed-bridge").assess(thickness=thickness, strength=strength)
    axle = assessment.case.values["axle"]  # [kN] the case's own axle
    factor = assessment.checks["Live-load factor"].demand  # [] its factor at the worst place
    collapse = factor * axle  # [kN] the collapse load
    return collapse / 2


@problem(
    "study-a/lower-the-road",
    title="Lowering the road",
    question="""At Teston, an axle of <<axle>> stands at x = −1.2 m. Below what cover of fill over
    the crown is the arch certainly unstable? Start from `cases.sample("teston")`.""",
    given={"axle": Given(70, 65, 88, 1, "kN")},
    unit="cm",
    hint="sweeps.threshold finds where the utilisation passes 1. Search from 0 to 1 m.",
    slips=[
        Slip(
            "That is the cover that may be taken away. Give what must stay.",
            answer=lambda case, answer: case.values["cover"] - answer,
        ),
        Slip(
            "That depth runs down to the intrados. Cover starts at the extrados.",
            answer=lambda answer: answer + 0.4 * m,
        ),
    ],
)
def lower_the_road(axle: float) -> float:
    """Fill is the weight that steadies this arch, so taking it away lowers the collapse load."""
    case = cases.sample("teston").replace(axle=axle)
    low, high = 0 * m, 1 * m  # [m] the covers between which to search
    return sweeps.threshold(case.assess, "cover", low, high)  # [cm] where the factor is 1


@problem(
    "study-a/staff-in-front",
    title="Find the error in a photograph",
    question="""A student photographs a bridge square on, from <<distance>> in front of its face.
    For scale, a friend holds a staff upright, <<gap>> nearer to the camera than the face.
    Scaled by that staff, the span is <<span>>. The student says that an error of scale cannot
    matter, since the shape is right. But with stone that neither crushes nor slides, the collapse
    load of a strip 1 m wide comes out at <<load>>. What is it really?""",
    given={
        "distance": Given(15, 12, 18, 1, "m"),
        "gap": Given(3, 2.5, 4, 0.5, "m"),
        "span": Given(8, 6, 10, 0.5, "m"),
        "load": Given(90, 60, 140, 5, "kN"),
    },
    unit="kN",
    hint="A nearer staff looks longer. How does the weight of the strip grow with its size?",
    slips=[
        Slip(
            "The nearer staff looks too long, so the bridge came out too small.",
            scale=lambda scale: 1 / scale,
        ),
        Slip(
            "The weights grow as an area of the face, not as a length.",
            answer=lambda load, scale: load * scale,
        ),
        Slip(
            "The strip is still 1 m wide: only two lengths grow.",
            answer=lambda load, scale: load * scale**3,
        ),
    ],
)
def staff_in_front(distance: float, gap: float, span: float, load: float) -> float:
    """A picture's size goes inversely as the distance, so every length on the face, the cover
    included, was read too small in one ratio. The mechanism is the same, and its load is
    proportional to the weights, which grow as the square of that ratio."""
    scale = distance / (distance - gap)  # [] true length over traced length
    true_span = span * scale  # [m] the true span
    return load * (true_span / span) ** 2
