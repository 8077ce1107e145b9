"""Concrete, chapter 2.3."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import cm, kgf, m


@problem(
    "concrete-2.3/joist-spacing",
    title="How far apart?",
    question="""Boards <<board>> thick carry a wet slab <<slab>> thick, at 2,500 kgf/m³, and
    300 kgf/m² of workers and barrows. Neglect their own weight. Taken as simple spans working at
    100 kgf/cm², how far apart may their joists be?""",
    given={"board": Given(2.7, 2.5, 4, 0.1, "cm"), "slab": Given(16, 10, 24, 2, "cm")},
    unit="m",
    hint="Set q a²/8 equal to the resisting moment of a strip one metre wide.",
    slips=[
        Slip("The workers and barrows are missing.", pressure=lambda slab: 2500 * kgf * slab),
        Slip("The modulus is t²/6. You used t²/12.", resisted=lambda resisted: resisted / 2),
    ],
)
def joist_spacing(board: float, slab: float) -> float:
    """A strip of unit width resists the stress times $t^2/6$, and must carry $q a^2/8$."""
    pressure = 2500 * kgf / m**3 * slab + 300 * kgf / m**2  # [kgf/m²] on the boards
    resisted = 100 * kgf / cm**2 * 1 * m * board**2 / 6  # [kgf·m] by a strip 1 m wide
    return math.sqrt(8 * resisted / (pressure * 1 * m))


@problem(
    "concrete-2.3/prop-on-edge",
    title="The weak way",
    question="""A fir prop 7 cm by <<depth>> stands <<length>> high, pinned at both ends and not
    braced. Magny's table 3 allows a mean stress of 100 / (1 + l² / (5,000 r²)) kgf/cm², where l is
    the height and r the least radius of gyration. What may the prop carry?""",
    given={"depth": Given(20, 15, 23, 1, "cm"), "length": Given(3.2, 2.4, 4, 0.2, "m")},
    unit="kgf",
    hint="It buckles across its thinner side b, for which r² = b²/12.",
    slips=[
        Slip("It buckles across its thinner side.", gyration=lambda depth: depth / 12**0.5),
        Slip("That would crush a short block. This prop buckles first.", stress=100 * kgf / cm**2),
    ],
)
def prop_on_edge(depth: float, length: float) -> float:
    """The 7 cm side sets the stress, and the whole area carries it."""
    gyration = 7 * cm / math.sqrt(12)  # [cm] the least radius of gyration
    stress = 100 * kgf / cm**2 / (1 + (length / gyration) ** 2 / 5000)  # [kgf/cm²] allowed
    return stress * 7 * cm * depth


@problem(
    "concrete-2.3/column-lift",
    title="Filling a column",
    question="""A column box has boards <<board>> thick, spanning simply between yokes <<span>>
    apart, and allowed 100 kgf/cm². Treat the concrete as a liquid of 2,400 kgf/m³, and apply its
    greatest pressure to the whole span. What depth of fresh concrete may the box hold?""",
    given={"board": Given(3.5, 3, 4.5, 0.5, "cm"), "span": Given(0.6, 0.5, 0.9, 0.05, "m")},
    unit="m",
    hint="Find the pressure that the boards allow, then the depth that causes it.",
    slips=[
        Slip(
            "A simple span has q a²/8. You used q a²/12, for fixed ends.",
            pressure=lambda pressure: 1.5 * pressure,
        ),
    ],
)
def column_lift(board: float, span: float) -> float:
    """The pressure of a liquid is its unit weight times the depth."""
    resisted = 100 * kgf / cm**2 * 1 * m * board**2 / 6  # [kgf·m] by a strip 1 m wide
    pressure = 8 * resisted / (span**2 * 1 * m)  # [kgf/m²] that the boards allow
    return pressure / (2400 * kgf / m**3)


@problem(
    "concrete-2.3/weakest-link",
    title="The weakest link",
    question="""Fir joists 8 cm wide and 23 cm deep carry <<load>>, and are jointed over props
    8 cm square, which are braced every <<free>>. Allow 100 kgf/cm² in bending, 10 in shear
    (1.5 times the mean) and 25 across the grain, and 100 / (1 + 0.0024 (l/b)²) in a prop. How far
    apart may the props stand?""",
    given={"load": Given(1100, 900, 1400, 50, "kgf/m"), "free": Given(1.8, 1.5, 2.1, 0.1, "m")},
    unit="m",
    hint="Find the spacing that each of four ways of failing allows. One is where wood meets wood.",
    slips=[
        Slip("That is what bending allows. Another way fails first.", answer=lambda bent: bent),
        Slip("That is what shear allows. Look where the joist sits.", answer=lambda shorn: shorn),
        Slip("That is what buckling allows. Look where the joist sits.", answer=lambda bow: bow),
    ],
)
def weakest_link(load: float, free: float) -> float:
    """A prop takes the load of one span, and each end of a joist half of it. The least of the four
    spacings governs: the prop's head sinks into the joist."""
    modulus = 8 * cm * (23 * cm) ** 2 / 6  # [cm³] of a joist
    bent = math.sqrt(8 * 100 * kgf / cm**2 * modulus / load)  # [m] by bending
    shorn = 2 * 10 * kgf / cm**2 * 184 * cm**2 / (1.5 * load)  # [m] by shear
    in_prop = 100 * kgf / cm**2 / (1 + 0.0024 * (free / (8 * cm)) ** 2)  # [kgf/cm²] allowed
    bow = in_prop * 64 * cm**2 / load  # [m] by buckling
    crushed = 25 * kgf / cm**2 * 64 * cm**2 / load  # [m] by bearing
    return min(bent, shorn, bow, crushed)
