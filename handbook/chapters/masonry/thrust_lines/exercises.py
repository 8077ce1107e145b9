"""Masonry, chapter 3."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import m


@problem(
    "masonry-3/thrust-by-moments",
    title="A line through two points",
    question="""Half of a symmetric arch weighs <<weight>>, with its centre of gravity <<arm>> in
    from a point on the springing joint. What thrust, acting horizontally at the crown <<height>>
    above that point, makes the line pass through it?""",
    given={
        "weight": Given(120, 80, 160, 5, "kN"),
        "arm": Given(1.8, 1.4, 2.2, 0.1, "m"),
        "height": Given(3.2, 2.6, 3.8, 0.1, "m"),
    },
    unit="kN",
    hint="Take moments about the point on the springing: the reaction has none.",
    slips=[
        Slip(
            "The lever arms are swapped: the height belongs to the thrust.",
            answer=lambda weight, arm, height: weight * height / arm,
        ),
        Slip(
            "That is the whole reaction. Only its level part was asked for.",
            answer=lambda answer, weight: math.hypot(answer, weight),
        ),
    ],
)
def thrust_by_moments(weight: float, arm: float, height: float) -> float:
    """The reaction passes through the point, so the thrust's moment about it balances the
    weight's."""
    moment = weight * arm  # [kN·m] the weight's moment about the point
    return moment / height


@problem(
    "masonry-3/friction-needed",
    title="Friction at the springing",
    question="""The thrust of a symmetric arch is <<thrust>>, and each half weighs <<weight>>. The
    springing joint is a radius at <<angle>> from the vertical. What is the least tan φ for which
    this line does not slide there?""",
    given={
        "thrust": Given(60, 55, 75, 5, "kN"),
        "weight": Given(110, 90, 120, 5, "kN"),
        "angle": Given(80, 76, 90, 2, "°"),
    },
    unit="",
    hint="The joint's normal dips at that same angle below the horizontal. And the force?",
    slips=[
        Slip(
            "That slope is measured from the vertical, and the normal's from the horizontal.",
            slope=lambda thrust, weight: math.atan(thrust / weight),
        ),
        Slip("That is N / T. Friction must supply T / N.", answer=lambda answer: 1 / answer),
    ],
)
def friction_needed(thrust: float, weight: float, angle: float) -> float:
    """The force slopes at $\\arctan(W/H)$ below the horizontal, and the normal to the joint at the
    angle given. Friction must cover the difference."""
    slope = math.atan(weight / thrust)  # [°] the slope of the force below the horizontal
    lean = abs(angle - slope)  # [°] the angle between the force and the normal
    return math.tan(lean)


@problem(
    "masonry-3/keep-from-the-edge",
    title="How near the face",
    question="""A joint <<thickness>> long and 1 m wide carries a normal force of <<normal>>, and
    crushes at <<strength>>. How far from its middle may the centre of pressure lie?""",
    given={
        "thickness": Given(0.9, 0.7, 1.1, 0.05, "m"),
        "normal": Given(600, 400, 900, 50, "kN"),
        "strength": Given(3, 2, 4, 0.5, "MPa"),
    },
    unit="cm",
    hint="Use (3.1), with h half the length of the joint.",
    slips=[
        Slip("That is the face itself. The force must keep back by half its strip.", share=0),
        Slip(
            "You kept back by the whole strip. The force acts at its middle.",
            share=lambda share: 2 * share,
        ),
    ],
)
def keep_from_the_edge(thickness: float, normal: float, strength: float) -> float:
    """By (3.1), $|e| \\le h\\,(1 - N/\\sigma_0 S)$."""
    area = thickness * (1 * m)  # [m²] the area of the joint
    share = normal / (strength * area)  # [] its share of the crushing force
    return thickness / 2 * (1 - share)


@problem(
    "masonry-3/pushed-together",
    title="Abutments that close in",
    question="""Half of a semicircular arch weighs <<weight>>, with its centre of gravity
    <<arm>> in from the inner edge of its level springing joint. That joint is 0.8 m long,
    uncrushable, and has tan φ = <<friction>>. The thrust acts 4 m above it. As the abutments
    close in, what is the greatest thrust that this joint can take?""",
    given={
        "weight": Given(120, 90, 160, 5, "kN"),
        "arm": Given(1.3, 1.2, 1.5, 0.05, "m"),
        "friction": Given(0.4, 0.38, 0.46, 0.02, ""),
    },
    unit="kN",
    hint="The joint has two criteria. Find the thrust that breaks each.",
    slips=[
        Slip(
            "The line reaches the outer edge there, but the joint has already slid.",
            answer=lambda tipping: tipping,
        ),
    ],
)
def pushed_together(weight: float, arm: float, friction: float) -> float:
    """More thrust moves the line toward the outer edge (3.1), and tilts the force (3.2). On a
    level joint $N = W$ and $T = H$. The lesser limit governs."""
    tipping = weight * (arm + 0.8 * m) / (4 * m)  # [kN] the line reaches the outer edge
    sliding = friction * weight  # [kN] the joint slides
    return min(tipping, sliding)
