"""Concrete, chapter 4.2c."""

import math

from handbook.exercises.problem import Given, Slip, problem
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
    slips=[
        Slip(
            "You counted one leg. A crack cuts all four legs of a group.",
            group=lambda group: group / 4,
        ),
        Slip("You counted two legs. Each group has four.", group=lambda group: group / 2),
        Slip(
            "The circular lets the concrete help: take its share, r_b b′ z, off the shear.",
            by_concrete=0,
        ),
    ],
)
def stirrup_spacing(width: float, force: float) -> float:
    """The concrete takes $r_b b' z$. The $z/a$ groups in a length $z$ take the rest, $s r_a$
    each."""
    by_concrete = 4.5 * kgf / cm**2 * width * (45 * cm)  # [tf] the concrete's share
    group = 4 * math.pi * (8 * mm) ** 2 / 4  # [cm²] all four legs
    return group * (900 * kgf / cm**2) * (45 * cm) / (force - by_concrete)


@problem(
    "concrete-4.2c/bond",
    title="Slipping bars",
    question="""Three straight bars of <<diameter>> reach a support where the shear is <<force>>.
    The lever arm is 40 cm, and no bar is bent up. What is the bond stress?""",
    given={"diameter": Given(20, 16, 26, 2, "mm"), "force": Given(4, 3, 6, 0.25, "tf")},
    unit="kgf/cm²",
    hint="The pull in the bars grows by T/z in each unit of length, and enters by their surface.",
    slips=[
        Slip(
            "That is for one bar. Three share the force.", perimeter=lambda perimeter: perimeter / 3
        ),
        Slip(
            "Bond acts all round a bar: on π times its diameter.",
            perimeter=lambda diameter: 3 * diameter,
        ),
    ],
)
def bond(diameter: float, force: float) -> float:
    """Spread $T/z$ over the perimeter of the three bars. Above 4.5 kgf/cm², Magny would hook them
    or choose thinner ones."""
    flow = force / (40 * cm)  # [kgf/cm] what the bars gain along the beam
    perimeter = 3 * math.pi * diameter  # [cm] of the three
    return flow / perimeter


@problem(
    "concrete-4.2c/load-test",
    title="A load test",
    question="""A simple span of <<span>> sags by <<sag>> under a load at its middle. It is cracked,
    with its bars 30 cm below the neutral axis, and their modulus is 2,200,000 kgf/cm². What tension
    did the load add to them? Take the stiffness as constant, and give a positive stress.""",
    given={"span": Given(6, 6, 8, 0.5, "m"), "sag": Given(4, 3, 5, 0.25, "mm")},
    unit="kgf/cm²",
    hint="Under a central load, the deflection is l²/12 times the greatest curvature.",
    slips=[
        Slip(
            "That is for a uniform load, 5 l²/48. Under a central load it is l²/12.",
            radius=lambda radius: radius / 0.8,
        ),
        Slip(
            "That uses Magny's divisor of 12 million, which gives the stress of the same load "
            "spread out.",
            answer=lambda answer: answer * 12 / 26.4,
        ),
    ],
)
def load_test(span: float, sag: float) -> float:
    """From $f = Pl^3/48EI$ and $M = Pl/4$, the beam bends to a radius of $l^2/12f$. Divide
    $h - x$ by it for the strain of the bars. The book's divisor would give less than half of this
    stress."""
    radius = span**2 / (12 * sag)  # [m] the radius of curvature at mid-span
    strain = 30 * cm / radius  # [] of the bars
    return 2_200_000 * kgf / cm**2 * strain


@problem(
    "concrete-4.2c/heavy-rib",
    title="Size it to pass",
    question="""A rib with a lever arm of 45 cm must carry a shear of <<force>>. Its stirrups have
    four legs of 12 mm, every <<spacing>>, at 900 kgf/cm². By the circular of 1906 the concrete adds
    4.5 kgf/cm² on the web. Whatever the stirrups, a web is limited to 13.5 kgf/cm². How wide must
    it be?""",
    given={
        "force": Given(20, 19, 21, 0.5, "tf"),
        "spacing": Given(12, 11, 12, 0.5, "cm"),
    },
    unit="cm",
    hint="Each limit asks for a width. One of them does not look at the stirrups.",
    slips=[
        Slip(
            "That satisfies the circular, but the web would be crushed.",
            answer=lambda by_circular: by_circular,
        ),
        Slip(
            "The stirrups take nothing off the struts: the limit of 13.5 is on the whole shear.",
            answer=lambda by_circular: by_circular / 3,
        ),
    ],
)
def heavy_rib(force: float, spacing: float) -> float:
    """The stirrups leave little to the concrete, so the circular is content with a thin web. But
    the struts between the cracks must still carry the whole shear."""
    group = 4 * math.pi * (12 * mm) ** 2 / 4  # [cm²] four legs
    by_stirrups = group * (900 * kgf / cm**2) * (45 * cm) / spacing  # [tf] their share
    by_circular = (force - by_stirrups) / (4.5 * kgf / cm**2 * (45 * cm))  # [cm] for the rest
    by_crushing = force / (13.5 * kgf / cm**2 * (45 * cm))  # [cm] for the struts
    return max(by_circular, by_crushing)
