"""Concrete, chapter 6.2."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import cm, kgf, m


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
    slips=[
        Slip(
            "w L²/8 is a moment: divide it by the rise.", pull=lambda load, span: load * span**2 / 8
        ),
    ],
)
def tie_steel(span: float, rise: float, load: float) -> float:
    """The tie pulls with $H = w L^2 / 8 f$, and the bars carry all of it."""
    pull = load * span**2 / (8 * rise)  # [tf] the pull in the tie
    return pull / (1200 * kgf / cm**2)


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
    slips=[
        Slip("The post balances the chords on both its sides.", second=0),
        Slip("The shear drops by one load at the post.", second=lambda first: first),
    ],
)
def post_moment(panel: float, load: float) -> float:
    """The shears are $2.5 P$ and $1.5 P$, and the post balances $T l / 4$ from each side."""
    first = 2.5 * load  # [tf] the shear in the first panel
    second = first - load  # [tf] and in the second
    return (first + second) * panel / 4


@problem(
    "concrete-6.2/roller-length",
    title="Room to grow",
    question="""A girder presses with <<reaction>> on three steel rollers, each <<diameter>> in
    diameter. How long must they be by Kœchlin's rule, with a working stress R = 1,200 kgf/cm²
    and a modulus E = 2,000,000 kgf/cm²?""",
    given={"reaction": Given(75, 50, 100, 5, "tf"), "diameter": Given(14, 12, 20, 1, "cm")},
    unit="cm",
    hint="The rule takes the radius, and the load on one roller.",
    slips=[
        Slip("Three rollers share the reaction.", load=lambda reaction: reaction),
        Slip("The rule takes the radius, not the diameter.", radius=lambda diameter: diameter),
    ],
)
def roller_length(reaction: float, diameter: float) -> float:
    """Solve $C = \\frac{8}{3} l r R \\sqrt{R / E}$ for $l$, with a third of the reaction."""
    load = reaction / 3  # [tf] on one roller
    radius = diameter / 2  # [cm] its radius
    root = math.sqrt(1200 / 2_000_000)  # [] the root of R / E
    return load / (8 / 3 * radius * 1200 * kgf / cm**2 * root)


@problem(
    "concrete-6.2/unequal-chords",
    title="One chord is stiffer",
    question="""A panel of a Vierendeel girder, 3 m long between very stout posts, has a shear of
    <<shear>>. Its chords are equally wide, but the upper is 50 cm deep and the lower <<depth>>.
    The designer gave each a moment of T l/4. What does the lower chord really take?""",
    given={"shear": Given(20, 14, 28, 1, "tf"), "depth": Given(75, 65, 90, 5, "cm")},
    unit="tf·m",
    hint="The posts make both chords sway alike, so each takes shear in proportion to its EI.",
    slips=[
        Slip("That is the designer's figure: equal shares need equal chords.", share=0.5),
        Slip("Stiffness goes as the cube of the depth.", ratio=lambda depth: depth / 0.5),
    ],
)
def unequal_chords(shear: float, depth: float) -> float:
    """The hinges at mid-length still hold, but the equal shares do not."""
    ratio = (depth / (50 * cm)) ** 3  # [] the lower chord's stiffness over the upper's
    share = ratio / (1 + ratio)  # [] its share of the shear
    return share * shear * 3 * m / 2
