"""Concrete, chapter 2.3."""

import math

from handbook.concrete import formwork
from handbook.exercises.problem import Given, problem
from handbook.units import cm, kgf


@problem(
    "concrete-2.3/joist-spacing",
    title="How far apart?",
    question="""Boards <<board>> thick carry a wet slab <<slab>> thick, at 2,500 kgf/m³, and
    300 kgf/m² of workers and barrows. Neglect their own weight. Taken as simple spans working at
    100 kgf/cm², how far apart may their joists be?""",
    given={"board": Given(2.7, 2.5, 4, 0.1, "cm"), "slab": Given(16, 10, 24, 2, "cm")},
    unit="m",
    hint="Set q a²/8 equal to the resisting moment of a strip one metre wide.",
)
def joist_spacing(board: float, slab: float) -> float:
    """A strip of unit width resists the stress times $t^2/6$, and must carry $q a^2/8$."""
    pressure = 2500 * kgf * slab + 300 * kgf
    resisted = 100 * kgf / cm**2 * board**2 / 6
    return math.sqrt(8 * resisted / pressure)


@problem(
    "concrete-2.3/prop-on-edge",
    title="The weak way",
    question="""A fir prop 7 cm by <<depth>> stands <<length>> high, pinned at both ends and not
    braced. Magny's table 3 allows a mean stress of 100 / (1 + l² / (5,000 r²)) kgf/cm², where l is
    the height and r the least radius of gyration. What may the prop carry?""",
    given={"depth": Given(20, 15, 23, 1, "cm"), "length": Given(3.2, 2.4, 4, 0.2, "m")},
    unit="kgf",
    hint="It buckles across its thinner side b, for which r² = b²/12.",
)
def prop_on_edge(depth: float, length: float) -> float:
    """The 7 cm side sets the stress, and the whole area carries it."""
    return formwork.prop_capacity(formwork.Timber(7 * cm, depth), length=length)


@problem(
    "concrete-2.3/column-lift",
    title="Filling a column",
    question="""A column box has boards <<board>> thick, spanning simply between yokes <<span>>
    apart, and allowed 100 kgf/cm². Treat the concrete as a liquid of 2,400 kgf/m³, and apply its
    greatest pressure to the whole span. What depth of fresh concrete may the box hold?""",
    given={"board": Given(3.5, 3, 4.5, 0.5, "cm"), "span": Given(0.6, 0.5, 0.9, 0.05, "m")},
    unit="m",
    hint="Find the pressure that the boards allow, then the depth that causes it.",
)
def column_lift(board: float, span: float) -> float:
    """The pressure of a liquid is its unit weight times the depth."""
    return formwork.board_pressure(thickness=board, span=span) / (2400 * kgf)
