"""Exercises of concrete chapter 4.2b."""

from handbook import concrete
from handbook.concrete import rules, tees
from handbook.exercises.problem import Given, problem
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
)
def quick_steel(flange_thickness: float, depth: float, moment: float) -> float:
    """The pull is $M/(h - d/2)$. Divide it by the stress allowed."""
    arm = tees.arm_to_mid_flange(depth=depth, flange_thickness=flange_thickness)
    return moment / arm / (1200 * kgf / cm**2)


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
)
def flange_needed(flange_thickness: float, depth: float, moment: float) -> float:
    """The flange must push with $M/z$, and each unit of its width gives $R_m d$."""
    limits = rules.Limits(concrete=45 * kgf / cm**2, steel=1200 * kgf / cm**2)
    block = tees.flange_block(depth=depth, flange_thickness=flange_thickness, limits=limits)
    return moment / (block.lever_arm * block.mean_stress * flange_thickness)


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
)
def over_the_support(web_width: float, moment: float, area: float) -> float:
    """The flange is cracked and plays no part. Turn the beam over: it is a rectangle as wide as
    the web, with $h = 45$ cm."""
    rectangle = concrete.Section.rectangle(web_width, 50 * cm, [concrete.Bars(area, 45 * cm)])
    return float(rectangle.stresses(moment).concrete)
