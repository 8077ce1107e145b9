"""Masonry, chapter 3."""

import math

from handbook.exercises.problem import Given, problem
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
)
def thrust_by_moments(weight: float, arm: float, height: float) -> float:
    """The reaction passes through the point, so the thrust's moment about it balances the
    weight's."""
    return weight * arm / height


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
)
def friction_needed(thrust: float, weight: float, angle: float) -> float:
    """The force slopes at $\\arctan(W/H)$ below the horizontal, and the normal to the joint at the
    angle given. Friction must cover the difference."""
    return math.tan(abs(angle - math.atan(weight / thrust)))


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
)
def keep_from_the_edge(thickness: float, normal: float, strength: float) -> float:
    """By (3.1), $|e| \\le h\\,(1 - N/\\sigma_0 S)$."""
    area = thickness * 1 * m
    return thickness / 2 * (1 - normal / (strength * area))
