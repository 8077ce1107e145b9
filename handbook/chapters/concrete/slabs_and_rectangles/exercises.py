"""Exercises of concrete chapter 4.2a."""

from handbook.concrete import bending, moments, rules
from handbook.exercises.problem import Given, problem
from handbook.units import cm, kgf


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
)
def two_way_slab(span: float, other_span: float, load: float) -> float:
    """Multiply $p L^2/10$ by $r = 1/(1 + 2L^4/L'^4)$."""
    return moments.two_way(load=load, span=span, other_span=other_span, fixity=1 / 5).mid_span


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
)
def old_lintel(width: float, area: float, depth: float) -> float:
    """The share of steel fixes $K_b$ and $K_a$. The answer is the lesser of $K_b R_b b h^2$ and
    $K_a R'_a b h^2$."""
    k = bending.coefficients(area / (width * depth))
    return min(45 * k.concrete_factor, 1200 * k.steel_factor) * kgf / cm**2 * width * depth**2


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
)
def shallow_beam(width: float, depth: float, moment: float) -> float:
    """The concrete balances $8.38\\,b h^2$ in kgf and cm. Each cm² of compressed steel adds
    $436\\,h$."""
    limits = rules.Limits(concrete=50 * kgf / cm**2, steel=1200 * kgf / cm**2)
    table = bending.balanced(limits)
    return (moment - table.moment_factor * width * depth**2) / (table.compressed_factor * depth)
