"""Concrete, chapter 3.2."""

import math

from handbook.exercises.problem import Given, problem
from handbook.units import cm, kgf, mm


@problem(
    "concrete-3.2/firm-column",
    title="A column by the firm's own rule",
    question="""A short column is <<side>> square, with four steel bars of <<diameter>>. Its
    builder, Hennebique, counted 25 kgf/cm² on the whole square and 1,200 kgf/cm² on the bars.
    Suppose that it carries the load which that rule allows. In elastic theory the two materials
    shorten together, and the steel takes 15 times the stress of the concrete. What is then the
    stress in the concrete? Do not deduct the bars from its area.""",
    given={"side": Given(30, 25, 40, 5, "cm"), "diameter": Given(25, 18, 30, 1, "mm")},
    unit="kgf/cm²",
    hint="Find the firm's load first. Then share it over the concrete plus 15 times the steel.",
)
def firm_column(side: float, diameter: float) -> float:
    """The firm adds the two materials at their own stresses. Elastic theory spreads that load
    over the concrete and 15 times the steel."""
    steel = 4 * math.pi * diameter**2 / 4
    load = (25 * side**2 + 1200 * steel) * kgf / cm**2
    return load / (side**2 + 15 * steel)


@problem(
    "concrete-3.2/hanging-wires",
    title="A floor that hangs",
    question="""In a floor of Matrai's kind, parallel steel wires 5 mm in diameter hang as
    parabolas over <<span>>, with a sag of <<sag>>. They alone carry <<load>>, the floor's own
    weight included. How far apart may they be, if their horizontal pull must not exceed
    15 kgf/mm²?""",
    given={
        "span": Given(3.5, 2.5, 3.5, 0.25, "m"),
        "sag": Given(11, 9, 12, 1, "cm"),
        "load": Given(600, 450, 700, 50, "kgf/m²"),
    },
    unit="cm",
    hint="At mid-span, the pull times the sag balances the moment p l²/8.",
)
def hanging_wires(span: float, sag: float, load: float) -> float:
    """Each metre of width pulls with $p l^2 / 8 f$. Divide the pull of one wire by that."""
    one_wire = 15 * kgf / mm**2 * math.pi * (5 * mm) ** 2 / 4
    return one_wire / (load * span**2 / (8 * sag))


@problem(
    "concrete-3.2/tenth-rule",
    title="What the tenth leaves out",
    question="""A beam spans <<span>> under a uniform load p of <<load>>, with both ends held
    alike. Its builder reinforced mid-span for a moment of p l²/10. What size of hogging moment
    must each end resist, if mid-span is to take no more than that?""",
    given={"span": Given(6, 4, 8, 0.5, "m"), "load": Given(2000, 1200, 3000, 200, "kgf/m")},
    unit="kgf·m",
    hint="The sizes of the mid-span and end moments add up to the moment of a simple span.",
)
def tenth_rule(span: float, load: float) -> float:
    """Whatever mid-span does not take of $p l^2/8$, the ends must."""
    return load * span**2 * (1 / 8 - 1 / 10)
