"""Exercises of concrete chapter 4.2b."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import cm, kgf


@problem(
    "concrete-4.2b/quick-steel",
    title="A rib in one line",
    question="""A rib under a slab <<flange_thickness>> thick has an effective depth of <<depth>>
    and carries <<moment>>. What steel does it need at 1,200 kgf/cm², by Magny's first method for
    tees, in which the compression acts at the middle of the slab?""",
    given={
        "flange_thickness": Given(10, 8, 12, 1, "cm"),
        "depth": Given(50, 40, 60, 2, "cm"),
        "moment": Given(9000, 6000, 12000, 500, "kgf·m"),
    },
    unit="cm²",
    hint="The lever arm is the effective depth less half the slab.",
    slips=[
        Slip(
            "The lever arm ends at the middle of the slab, not at its top.", z=lambda depth: depth
        ),
        Slip(
            "You took the whole slab off the depth. Take half.",
            z=lambda depth, flange_thickness: depth - flange_thickness,
        ),
    ],
)
def quick_steel(flange_thickness: float, depth: float, moment: float) -> float:
    """The pull is $M/(h - d/2)$. Divide it by the stress allowed."""
    z = depth - flange_thickness / 2  # [cm] the lever arm
    pull = moment / z  # [kgf] in the bars
    return pull / (1200 * kgf / cm**2)


@problem(
    "concrete-4.2b/flange-needed",
    title="How much slab must work?",
    question="""A tee with a slab <<flange_thickness>> thick and an effective depth of <<depth>>
    carries <<moment>>. Neglecting the web, what width of flange brings the concrete to 45 kgf/cm²
    just as the steel reaches 1,200? Take m = 15.""",
    given={
        "flange_thickness": Given(10, 8, 12, 1, "cm"),
        "depth": Given(50, 40, 60, 5, "cm"),
        "moment": Given(12000, 9000, 15000, 500, "kgf·m"),
    },
    unit="cm",
    hint="Tables 53 and 54 give the lever arm and the mean stress for your h/d.",
    slips=[
        Slip(
            "Only the top of the flange is at 45 kgf/cm². Use the stress at its middle.",
            mean=45 * kgf / cm**2,
        ),
        Slip(
            "The axis lies below the flange, so the stress in it is a trapezium, not a triangle.",
            mean=22.5 * kgf / cm**2,
        ),
        Slip("The lever arm is less than the effective depth.", z=lambda depth: depth),
    ],
)
def flange_needed(flange_thickness: float, depth: float, moment: float) -> float:
    """The flange must push with $M/z$, and each unit of its width gives $R_m d$."""
    d = flange_thickness  # [cm] the slab
    x = depth * 15 * 45 / (1200 + 15 * 45)  # [cm] the balanced axis
    z = depth - d / 3 * (3 * x - 2 * d) / (2 * x - d)  # [cm] the lever arm
    mean = 45 * kgf / cm**2 * (1 - d / (2 * x))  # [kgf/cm²] the mean stress in the flange
    return moment / (z * mean * d)


@problem(
    "concrete-4.2b/over-the-support",
    title="Over the support",
    question="""A tee 50 cm high has a flange of 120 by 10 cm and a web <<web_width>> wide. At a
    support it hogs under <<moment>>, and its only steel is <<area>> at 5 cm below the top. With
    m = 15, what is the greatest compression in the concrete?""",
    given={
        "web_width": Given(20, 16, 28, 2, "cm"),
        "moment": Given(4000, 3000, 5000, 250, "kgf·m"),
        "area": Given(10, 8, 14, 1, "cm²"),
    },
    unit="kgf/cm²",
    hint="Which face is compressed, and how wide is the concrete there?",
    slips=[
        Slip(
            "You used the flange's width. In hogging the flange is cracked, and the web is "
            "compressed.",
            b=120 * cm,
        ),
        Slip("The effective depth runs from the underside to the bars: 45 cm, not 50.", h=50 * cm),
        Slip(
            "That is the mean stress in the triangle. Its peak is twice that.",
            answer=lambda answer: answer / 2,
        ),
    ],
)
def over_the_support(web_width: float, moment: float, area: float) -> float:
    """The flange is cracked and plays no part. Turn the beam over: it is a rectangle as wide as
    the web, with $h = 45$ cm."""
    b, h = web_width, 45 * cm  # [cm] the compressed width, and the effective depth
    n = 15 * area / (b * h)  # [] the share of steel, times m
    x = (math.sqrt(n**2 + 2 * n) - n) * h  # [cm] the axis, above the underside
    return 2 * moment / (b * x * (h - x / 3))
