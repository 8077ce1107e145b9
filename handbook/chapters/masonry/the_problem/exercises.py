"""Exercises of masonry chapter 1."""

import math

from handbook import masonry
from handbook.exercises.problem import Given, problem
from handbook.units import kN, m


@problem(
    "masonry-1/sideways-pressure",
    title="Shear without tension",
    question="""At a point in a stone, one plane carries a compression of <<across>> and a shear
    of <<shear>>. What is the least compression on the plane square to it for which no direction
    is stretched?""",
    given={"across": Given(4, 3, 6, 0.5, "MPa"), "shear": Given(1.5, 1, 2.5, 0.25, "MPa")},
    unit="MPa",
    hint="Mohr's circle must just pass through the origin.",
)
def sideways_pressure(across: float, shear: float) -> float:
    """The product of the principal stresses is $\\sigma_n \\sigma_t - \\tau^2$. The smaller one is
    zero when that product is."""
    return shear**2 / across


@problem(
    "masonry-1/slide-or-crush",
    title="Slide or crush",
    question="""A joint has a friction angle of <<angle>>, between stones that crush at
    <<strength>>. Above what normal stress does the stone, and no longer friction, limit the
    shear?""",
    given={"angle": Given(35, 26, 40, 1, "°"), "strength": Given(12, 6, 30, 2, "MPa")},
    unit="MPa",
    hint="Find where the line τ = σ tan φ cuts the circle τ² = σ (σ0 − σ).",
)
def slide_or_crush(angle: float, strength: float) -> float:
    """Put $\\tau = \\sigma\\tan\\varphi$ into $\\tau^2 = \\sigma(\\sigma_0 - \\sigma)$. Then
    $\\sigma(1 + \\tan^2\\varphi) = \\sigma_0$."""
    return strength * math.cos(angle) ** 2


@problem(
    "masonry-1/thinnest-ring",
    title="Shape, not strength",
    question="""A circular arch of 40 uncrushable voussoirs has a centre line of radius <<radius>>,
    and reaches <<half_angle>> each side of the crown. Below what thickness is it certainly unstable
    under its own weight? Use `masonry.minimum_thickness`, which keeps the centre line.""",
    given={"radius": Given(8, 5, 12, 0.5, "m"), "half_angle": Given(75, 60, 85, 5, "°")},
    unit="m",
    hint="Arch.circular takes the radius of the intrados. Any trial thickness and weight will do.",
)
def thinnest_ring(radius: float, half_angle: float) -> float:
    """Build a trial ring about that centre line, and let the solver thin it. The unit weight makes
    no difference, since it multiplies every force alike."""
    trial = 1 * m
    arch = masonry.Arch.circular(radius - trial / 2, trial, half_angle, unit_weight=20 * kN / m**3)
    return masonry.minimum_thickness(arch, [masonry.SelfWeight()]).thickness
