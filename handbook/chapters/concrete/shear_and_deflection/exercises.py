"""Concrete, chapter 4.2c."""

import math

from handbook.exercises.problem import Given, problem
from handbook.units import cm, kgf, mm


@problem(
    "concrete-4.2c/stirrup-spacing",
    title="The first spacing",
    question="""A rib <<width>> wide, with a lever arm of 45 cm, carries a shear of <<force>>. Each
    group of stirrups has four legs of 8 mm. What spacing does the circular of 1906 allow, with
    900 kgf/cm² in the stirrups and 4.5 in the concrete?""",
    given={"width": Given(20, 16, 22, 1, "cm"), "force": Given(8, 7, 10, 0.25, "tf")},
    unit="cm",
    hint="Take the concrete's share, r_b b′ z, off the shear first.",
)
def stirrup_spacing(width: float, force: float) -> float:
    """The concrete takes $r_b b' z$. The $z/a$ groups in a length $z$ take the rest, $s r_a$
    each."""
    left = force - 4.5 * kgf / cm**2 * width * 45 * cm
    group = 4 * math.pi * (8 * mm) ** 2 / 4
    return group * 900 * kgf / cm**2 * 45 * cm / left


@problem(
    "concrete-4.2c/bond",
    title="Slipping bars",
    question="""Three straight bars of <<diameter>> reach a support where the shear is <<force>>.
    The lever arm is 40 cm, and no bar is bent up. What is the bond stress?""",
    given={"diameter": Given(20, 16, 26, 2, "mm"), "force": Given(4, 3, 6, 0.25, "tf")},
    unit="kgf/cm²",
    hint="The pull in the bars grows by T/z in each unit of length, and enters by their surface.",
)
def bond(diameter: float, force: float) -> float:
    """Spread $T/z$ over the perimeter of the three bars. Above 4.5 kgf/cm², Magny would hook them
    or choose thinner ones."""
    return force / (3 * math.pi * diameter * 40 * cm)


@problem(
    "concrete-4.2c/load-test",
    title="A load test",
    question="""A simple span of <<span>> sags by <<sag>> under a load at its middle. It is cracked,
    with its bars 30 cm below the neutral axis, and their modulus is 2,200,000 kgf/cm². What tension
    did the load add to them? Take the stiffness as constant, and give a positive stress.""",
    given={"span": Given(6, 6, 8, 0.5, "m"), "sag": Given(4, 3, 5, 0.25, "mm")},
    unit="kgf/cm²",
    hint="Under a central load, the deflection is l²/12 times the greatest curvature.",
)
def load_test(span: float, sag: float) -> float:
    """From $f = Pl^3/48EI$ and $M = Pl/4$, the curvature is $12f/l^2$. Multiply by $h - x$ for the
    strain of the bars. The book's divisor would give less than half of this stress."""
    curvature = 12 * sag / span**2
    return 2.2e6 * kgf / cm**2 * curvature * 30 * cm
