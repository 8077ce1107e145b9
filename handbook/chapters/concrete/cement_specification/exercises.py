"""Concrete, chapter 1.3."""

import math

from handbook.concrete import cement
from handbook.exercises.problem import Given, problem
from handbook.units import cm, kgf, mm, percent


@problem(
    "concrete-1.3/briquettes",
    title="Six briquettes",
    question="""At 7 days, six mortar briquettes of 5 cm² break under 52 kgf, <<weak>>, 61 kgf,
    <<strong>>, 47 kgf and 58 kgf. What is the least strength that this Portland cement must show
    at 28 days to be accepted for sea works, under the specifications of 1902 (type 1)?""",
    given={"weak": Given(38, 30, 45, 1, "kgf"), "strong": Given(69, 60, 90, 1, "kgf")},
    unit="kgf/cm²",
    hint="Two results are set aside, and two clauses bear on the strength at 28 days.",
)
def briquettes(weak: float, strong: float) -> float:
    """The best four give the strength at 7 days. Type 1 asks for 11 kgf/cm² at 28 days, but also
    for a gain of 2, which here is the harder demand."""
    loads = [52 * kgf, weak, 61 * kgf, strong, 47 * kgf, 58 * kgf]
    early = cement.briquette_strength([load / (5 * cm**2) for load in loads])
    return max(11 * kgf / cm**2, early + 2 * kgf / cm**2)


@problem(
    "concrete-1.3/most-lime",
    title="The most lime",
    question="""A Portland cement for a harbour holds <<silica>> of combined silica, <<alumina>> of
    alumina and 1.5 % of magnesia. What is the most lime that it may contain, under the
    specifications of 1902 (type 1)?""",
    given={"silica": Given(22, 21, 23, 0.5, "%"), "alumina": Given(7, 6.5, 7.5, 0.25, "%")},
    unit="%",
    hint="The least hydraulic index depends on the alumina, and magnesia counts with the lime.",
    tolerance=0.003,
)
def most_lime(silica: float, alumina: float) -> float:
    """Find the least index for this alumina. It caps the sum of lime and magnesia."""
    least_index = 0.47 - 0.02 * (8 - alumina / percent)
    return (silica + alumina) / least_index - 1.5 * percent


@problem(
    "concrete-1.3/swelling",
    title="Reading the needles",
    question="""Cement paste fills Le Chatelier's split mould, 30 mm across, whose two needles
    reach 150 mm beyond it. Their tips are <<before>> apart before boiling and <<after>> apart
    afterwards. If the mould stays circular, by what share has the paste's diameter grown?""",
    given={"before": Given(2, 1, 4, 0.5, "mm"), "after": Given(9, 6, 16, 0.5, "mm")},
    unit="%",
    hint="Only the increase counts. The tips lie 165 mm from the centre of the mould.",
    tolerance=0.02,
)
def swelling(before: float, after: float) -> float:
    """A strain $\\varepsilon$ opens the slit by the angle $2\\pi\\varepsilon$, which the needles
    carry out to a radius of 15 + 150 mm."""
    return (after - before) / (2 * math.pi * 165 * mm)
