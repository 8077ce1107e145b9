"""Exercises of concrete chapter 4.2a."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import cm, kgf, m


@problem(
    "concrete-4.2a/two-way-slab",
    title="A panel on four beams",
    question="""A slab spans <<span>> one way and <<other_span>> the other, and carries <<load>> in
    all. It rests on beams along all four sides. By the circular of 1906, and starting from
    p l²/10, what is the mid-span moment in a strip one metre wide across the shorter span?""",
    given={
        "span": Given(3, 2.5, 3.5, 0.25, "m"),
        "other_span": Given(4, 3.75, 5, 0.25, "m"),
        "load": Given(800, 600, 1200, 50, "kgf/m²"),
    },
    unit="kgf·m",
    hint="The reduction factor has the fourth power of the shorter span over the longer.",
    slips=[
        Slip(
            "That is Grashof's factor. The circular doubles the fourth power.",
            r=lambda span, other_span: 1 / (1 + (span / other_span) ** 4),
        ),
        Slip(
            "The spans are swapped in r: the short way takes the greater share.",
            r=lambda span, other_span: 1 / (1 + 2 * (other_span / span) ** 4),
        ),
    ],
)
def two_way_slab(span: float, other_span: float, load: float) -> float:
    """Multiply $p L^2/10$ by $r = 1/(1 + 2L^4/L'^4)$."""
    r = 1 / (1 + 2 * (span / other_span) ** 4)  # [] the circular's factor
    one_way = load * 1 * m * span**2 / 10  # [kgf·m] as if on two beams
    return r * one_way


@problem(
    "concrete-4.2a/old-lintel",
    title="What can the lintel carry?",
    question="""A lintel is <<width>> wide, with <<area>> of steel at an effective depth of
    <<depth>>. With m = 15, and limits of 45 kgf/cm² for the concrete and 1,200 for the steel, what
    moment may it carry?""",
    given={
        "width": Given(25, 20, 35, 5, "cm"),
        "area": Given(9, 4, 14, 1, "cm²"),
        "depth": Given(36, 30, 46, 2, "cm"),
    },
    unit="kgf·m",
    hint="Find the moment that brings each material to its limit. Only one of the two counts.",
    slips=[
        Slip(
            "You added the two moments. They are the same couple: the lesser decides.",
            answer=lambda by_concrete, by_steel: by_concrete + by_steel,
        ),
        Slip(
            "The lever arm ends at the centre of the triangle, x/3 below the top.",
            z=lambda depth: depth,
        ),
    ],
)
def old_lintel(width: float, area: float, depth: float) -> float:
    """The share of steel fixes the axis and the lever arm. Each material then allows a moment of
    its own, and the lesser counts."""
    n = 15 * area / (width * depth)  # [] the share of steel, times m
    x = (math.sqrt(n**2 + 2 * n) - n) * depth  # [cm] the neutral axis
    z = depth - x / 3  # [cm] the lever arm
    by_concrete = 45 * kgf / cm**2 * width * x / 2 * z  # [kgf·m] at the concrete's limit
    by_steel = 1200 * kgf / cm**2 * area * z  # [kgf·m] at the steel's
    return min(by_concrete, by_steel)


@problem(
    "concrete-4.2a/shallow-beam",
    title="No headroom",
    question="""A beam <<width>> wide may have an effective depth of only <<depth>>, and must carry
    <<moment>>. The concrete is to work at 50 kgf/cm² and the stretched steel at 1,200, with
    m = 15. How much compressed steel does it need, if that steel lies a third of the way down to
    the neutral axis?""",
    given={
        "width": Given(30, 25, 35, 5, "cm"),
        "depth": Given(35, 32, 38, 1, "cm"),
        "moment": Given(6000, 5500, 7000, 100, "kgf·m"),
    },
    unit="cm²",
    hint="Table 48 is for a width of 100 cm and a moment in kgf·cm. Scale to it, and back.",
    slips=[
        Slip(
            "Compressed bars do not reach 1,200: they take m times the stress of the concrete "
            "beside them.",
            stress=1200 * kgf / cm**2,
        ),
        Slip(
            "At x/3 the concrete's stress is only two-thirds of its peak.",
            stress=lambda concrete: 15 * concrete,
        ),
        Slip(
            "The bars carry only what the concrete leaves. Take its moment off first.", balanced=0
        ),
    ],
)
def shallow_beam(width: float, depth: float, moment: float) -> float:
    """The concrete balances $8.38\\,b h^2$ in kgf and cm. Each cm² of compressed steel adds
    $436\\,h$."""
    concrete = 50 * kgf / cm**2  # [kgf/cm²] its limit
    x = depth * 15 * 50 / (1200 + 15 * 50)  # [cm] the balanced axis
    z = depth - x / 3  # [cm] the lever arm of both couples
    balanced = concrete * width * x / 2 * z  # [kgf·m] what the concrete carries
    stress = 2 / 3 * 15 * concrete  # [kgf/cm²] in bars at x/3
    return (moment - balanced) / (stress * z)


@problem(
    "concrete-4.2a/strict-slab",
    title="A slab under the letter of article 7",
    question="""A slab 12 cm thick, of 2,500 kgf/m³, spans <<span>> between two walls that leave it
    free to turn. Each metre has <<area>> of bars with an elastic limit of 2,400 kgf/cm², and a
    lever arm of 8.5 cm. The concrete is at ease. What live load may it carry, if article 7 is
    applied to slabs as it is written?""",
    given={
        "span": Given(2.8, 2.5, 3, 0.1, "m"),
        "area": Given(5.5, 5, 6, 0.25, "cm²"),
    },
    unit="kgf/m²",
    hint="Article 7 names slabs. And which moment belongs to ends that are free to turn?",
    slips=[
        Slip(
            "That takes 1,200 kgf/cm², or p l²/10. Article 7 gives slabs 0.40 of the elastic "
            "limit, and free ends take p l²/8.",
            limit=1200 * kgf / cm**2,
        ),
        Slip("That is the whole load. Take off the slab's own weight.", answer=lambda total: total),
    ],
)
def strict_slab(span: float, area: float) -> float:
    """Article 7 gives slabs 0.40 of the elastic limit. Free ends earn no $pl^2/10$, and the slab's
    own weight comes out of what is left."""
    limit = 0.40 * (2400 * kgf / cm**2)  # [kgf/cm²] by article 7
    moment = limit * area * (8.5 * cm)  # [kgf·m] allowed on a metre
    total = 8 * moment / span**2 / (1 * m)  # [kgf/m²] the whole load
    return total - 2500 * kgf / m**3 * (12 * cm)
