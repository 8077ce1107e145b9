"""Exercises of concrete chapter 7.1b."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import kgf, m


@problem(
    "concrete-7.1b/toe-pressure",
    title="Outside the middle third",
    question="""A wall puts <<weight>> on a base 3 m wide. The resultant passes <<distance>> from
    the toe. What is the greatest pressure on the ground?""",
    given={"weight": Given(24, 18, 30, 1, "tf/m"), "distance": Given(0.7, 0.5, 0.8, 0.05, "m")},
    unit="kgf/cm²",
    hint="The ground cannot pull, so the diagram is a triangle with the resultant at its centroid.",
    slips=[
        Slip(
            "That is the mean on the part that bears. A triangle's peak is twice its mean.",
            answer=lambda weight, contact: weight / contact,
        ),
        Slip(
            "The formula with 6e/l needs the heel to pull. Outside the middle third it lifts.",
            answer=lambda weight, distance: weight / 3 * (1 + 2 * (1.5 - distance)),
        ),
        Slip(
            "The resultant is at a third of the triangle's length, not half.",
            contact=lambda distance: 2 * distance,
        ),
    ],
)
def toe_pressure(weight: float, distance: float) -> float:
    """The triangle is three times as long as the distance from the toe to the resultant."""
    contact = 3 * distance  # [m] the length that still bears
    return 2 * weight / contact


@problem(
    "concrete-7.1b/sliding",
    title="Will it slide?",
    question="""An L wall with no toe is <<height>> high on a base of <<base>>. Its stem and base
    are 30 cm thick, at 2,500 kgf/m³. The fill is level, weighs 1,800 kgf/m³ and has a natural slope
    of 30°. With a coefficient of friction of 0.5, what is the factor of safety on sliding?""",
    given={"height": Given(3, 2.5, 4, 0.25, "m"), "base": Given(2, 1.8, 2.6, 0.1, "m")},
    unit="",
    hint="The soil that stands on the heel slides with the wall, and counts in its weight.",
    slips=[
        Slip("The soil on the heel is missing. It is most of the weight.", soil=0),
        Slip(
            "That is weight over thrust. Only half the weight is available as friction.",
            answer=lambda concrete, soil, thrust: (concrete + soil) / thrust,
        ),
        Slip(
            "The thrust acts over the whole height, base slab included.",
            thrust=lambda height: 300 * kgf * (height - 0.3) ** 2,
        ),
    ],
)
def sliding(height: float, base: float) -> float:
    """Divide half the weight of concrete and soil by the thrust $d h^2 / 6$."""
    t = 0.3 * m  # [m] the thickness
    concrete = (2500 * kgf / m**3) * t * (base + height - t)  # [tf/m] stem and base
    soil = (1800 * kgf / m**3) * (base - t) * (height - t)  # [tf/m] the soil on the heel
    thrust = (1800 * kgf / m**3) * height**2 / 6  # [tf/m] the thrust, with K = 1/3
    return 0.5 * (concrete + soil) / thrust


@problem(
    "concrete-7.1b/anchor",
    title="The pull on an anchor",
    question="""Smooth sheet piles hold <<height>> of level, drained fill (1,800 kgf/m³,
    natural slope 30°) and go <<depth>> further into the same soil. They are tied at the head,
    every 2.2 m. The soil in front gives only the resistance needed, at a third of that depth
    above the tip. What does one tie carry?""",
    given={"height": Given(4, 3, 5, 0.25, "m"), "depth": Given(3.5, 3.25, 4, 0.25, "m")},
    unit="tf",
    hint="Take moments about the resistance in front. The thrust acts over the whole pile.",
    slips=[
        Slip(
            "The fill pushes on the buried length too.",
            pull=lambda height, depth: (
                300 * kgf * height**2 * (height / 3 + 2 * depth / 3) / (height + 2 * depth / 3)
            ),
        ),
        Slip("That is for one metre of wall. Each tie holds 2.2 m.", answer=lambda pull: pull),
        Slip(
            "The tie does not take the whole thrust: the soil in front takes most.",
            pull=lambda thrust: thrust,
        ),
    ],
)
def anchor(height: float, depth: float) -> float:
    """The thrust acts a third of the pile's length above the tip, which is a third of the
    retained height above the resistance."""
    thrust = (1800 * kgf / m**3) * (height + depth) ** 2 / 6  # [tf/m] with K = 1/3
    arm = height + 2 * depth / 3  # [m] from the resistance up to the tie
    pull = thrust * (height / 3) / arm  # [tf/m] on a metre of wall
    return pull * (2.2 * m)


@problem(
    "concrete-7.1b/narrowest-base",
    title="Which check sets the base?",
    question="""An L wall with no toe holds <<height>> of level fill with a natural slope of 30°.
    Take the wall and the soil on its heel as one block, as heavy as the fill. The coefficient of
    friction under it is <<friction>>. What is the narrowest base that has a factor of 1.5 on
    sliding and keeps the resultant in the middle third?""",
    given={"height": Given(4, 3, 6, 0.5, "m"), "friction": Given(0.35, 0.3, 0.55, 0.05, "")},
    unit="m",
    hint="Find the base that each condition needs. The unit weight cancels from both.",
    slips=[
        Slip(
            "That base meets one condition and fails the other.",
            answer=lambda for_sliding, for_third: min(for_sliding, for_third),
        ),
        Slip(
            "That gives a factor of 2 on overturning, which lets the heel lift.",
            answer=lambda height, K: height * math.sqrt(2 * K / 3),
        ),
    ],
)
def narrowest_base(height: float, friction: float) -> float:
    """The block weighs $d h l$ and is pushed by $K d h^2/2$, at $h/3$. That moves the resultant
    $K h^2 / 6 l$ off centre, and it may move $l/6$."""
    K = 1 / 3  # [] the coefficient of thrust
    for_sliding = 1.5 * K * height / (2 * friction)  # [m] the base that friction needs
    for_third = height * math.sqrt(K)  # [m] the base that keeps the heel down
    return max(for_sliding, for_third)
