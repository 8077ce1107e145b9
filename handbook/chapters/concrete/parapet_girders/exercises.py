"""Concrete, chapter 6.2."""

import math

from handbook.exercises.problem import Given, problem
from handbook.units import cm, kgf


@problem(
    "concrete-6.2/tie-steel",
    title="String the bow",
    question="""A parabolic bowstring spans <<span>> with a rise of <<rise>>, and carries <<load>>
    over its whole length. What area of steel does its tie need at 1,200 kgf/cm²?""",
    given={
        "span": Given(28, 20, 34, 2, "m"),
        "rise": Given(4.5, 3.5, 5.5, 0.25, "m"),
        "load": Given(5, 4, 7, 0.5, "tf/m"),
    },
    unit="cm²",
    hint="Cut the girder at mid-span. The concrete takes no tension.",
)
def tie_steel(span: float, rise: float, load: float) -> float:
    """The tie pulls with $H = w L^2 / 8 f$, and the bars carry all of it."""
    return load * span**2 / (8 * rise) / (1200 * kgf / cm**2)


@problem(
    "concrete-6.2/post-moment",
    title="The busiest post",
    question="""A simply supported Vierendeel girder has six panels, each <<panel>> long, and
    carries <<load>> at each of its five inner joints. With a hinge assumed in the middle of
    every member, what is the moment at the ends of the first post after the one on the
    support?""",
    given={"panel": Given(2.5, 2, 3.5, 0.25, "m"), "load": Given(8, 5, 14, 1, "tf")},
    unit="tf·m",
    hint="Find the shear in the panels on either side of the post.",
)
def post_moment(panel: float, load: float) -> float:
    """The shears are $2.5 P$ and $1.5 P$, and the post balances $T l / 4$ from each side."""
    return (2.5 * load + 1.5 * load) * panel / 4


@problem(
    "concrete-6.2/roller-length",
    title="Room to grow",
    question="""A girder presses with <<reaction>> on three steel rollers, each <<diameter>> in
    diameter. How long must they be by Kœchlin's rule, with a working stress R = 1,200 kgf/cm²
    and a modulus E = 2,000,000 kgf/cm²?""",
    given={"reaction": Given(75, 50, 100, 5, "tf"), "diameter": Given(14, 12, 20, 1, "cm")},
    unit="cm",
    hint="The rule takes the radius, and the load on one roller.",
)
def roller_length(reaction: float, diameter: float) -> float:
    """Solve $C = \\frac{8}{3} l r R \\sqrt{R / E}$ for $l$, with a third of the reaction."""
    stress, modulus = 1200 * kgf / cm**2, 2e6 * kgf / cm**2
    return reaction / 3 / (8 / 3 * diameter / 2 * stress * math.sqrt(stress / modulus))
