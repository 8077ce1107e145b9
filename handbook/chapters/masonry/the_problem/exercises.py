"""Exercises of masonry chapter 1."""

import math

from handbook import masonry
from handbook.exercises.problem import Given, Slip, problem
from handbook.units import MPa, kN, m


@problem(
    "masonry-1/sideways-pressure",
    title="Shear without tension",
    question="""At a point in a stone, one plane carries a compression of <<across>> and a shear
    of <<shear>>. What is the least compression on the plane square to it for which no direction
    is stretched?""",
    given={"across": Given(4, 3, 6, 0.5, "MPa"), "shear": Given(1.5, 1, 2.5, 0.25, "MPa")},
    unit="MPa",
    hint="Mohr's circle must just pass through the origin.",
    slips=[
        Slip(
            "Equal to the shear is enough only when both compressions are equal to it. It is "
            "their product that must reach τ².",
            answer=lambda shear: shear,
        ),
    ],
)
def sideways_pressure(across: float, shear: float) -> float:
    """The product of the principal stresses is $\\sigma_n \\sigma_t - \\tau^2$. The smaller one is
    zero when that product is."""
    ratio = shear / across  # [] the shear for each unit of compression
    return ratio * shear


@problem(
    "masonry-1/slide-or-crush",
    title="Slide or crush",
    question="""A joint has a friction angle of <<angle>>, between stones that crush at
    <<strength>>. Above what normal stress does the stone, and no longer friction, limit the
    shear?""",
    given={"angle": Given(35, 26, 40, 1, "°"), "strength": Given(12, 6, 30, 2, "MPa")},
    unit="MPa",
    hint="Find where the line τ = σ tan φ cuts the circle τ² = σ (σ0 − σ).",
    slips=[
        Slip(
            "The line meets the circle at σ0 cos² φ: the cosine comes in twice.",
            share=lambda angle: math.cos(angle),
        ),
        Slip(
            "That is the shear at that point, and the normal stress was asked for.",
            share=lambda angle: math.sin(angle) * math.cos(angle),
        ),
    ],
)
def slide_or_crush(angle: float, strength: float) -> float:
    """Put $\\tau = \\sigma\\tan\\varphi$ into $\\tau^2 = \\sigma(\\sigma_0 - \\sigma)$. Then
    $\\sigma(1 + \\tan^2\\varphi) = \\sigma_0$."""
    share = math.cos(angle) ** 2  # [] 1 / (1 + tan² φ)
    return share * strength


@problem(
    "masonry-1/thinnest-ring",
    title="Shape, not strength",
    question="""A circular arch of 40 uncrushable voussoirs has a centre line of radius <<radius>>,
    and reaches <<half_angle>> each side of the crown. Below what thickness is it certainly unstable
    under its own weight? Use `masonry.minimum_thickness`, which keeps the centre line.""",
    given={"radius": Given(8, 5, 12, 0.5, "m"), "half_angle": Given(75, 60, 85, 5, "°")},
    unit="m",
    hint="Arch.circular takes the radius of the intrados. Any trial thickness and weight will do.",
    slips=[
        Slip(
            "That is for a semicircle. A flatter arch can be much thinner.", half_angle=math.pi / 2
        ),
        Slip(
            "That is the geometric factor of a ring of 1 m. Divide the thickness by it.",
            answer=lambda factor: factor * m,
        ),
    ],
)
def thinnest_ring(radius: float, half_angle: float) -> float:
    """Build a trial ring about that centre line, and let the solver thin it. The unit weight makes
    no difference, since it multiplies every force alike."""
    trial = 1 * m  # [m] any thickness
    inner = radius - trial / 2  # [m] the radius of its intrados
    arch = masonry.Arch.circular(inner, trial, half_angle, unit_weight=20 * kN / m**3)
    least = masonry.minimum_thickness(arch, [masonry.SelfWeight()])
    factor = least.geometric_factor  # [] how many times too thick it is
    return trial / factor


@problem(
    "masonry-1/which-gives-way",
    title="Which gives way first",
    question="""A joint carries a compression of <<across>>, and the stone is compressed by
    <<along>> along it. The stone crushes at 10 MPa and the friction angle is <<angle>>, with no
    cohesion. The shear on the joint now grows. How large can it become?""",
    given={
        "across": Given(7.5, 7, 8, 0.25, "MPa"),
        "along": Given(4.5, 4, 5, 0.25, "MPa"),
        "angle": Given(38, 36, 40, 1, "°"),
    },
    unit="MPa",
    hint="There are three limits: friction, and each end of Mohr's circle.",
    slips=[
        Slip(
            "The joint would slide there, but the stone has already failed.",
            answer=lambda sliding: sliding,
        ),
        Slip(
            "The dot would reach the stone's circle there, but the end of Mohr's circle gets to "
            "σ0 first.",
            answer=lambda across: math.sqrt(across * (10 * MPa - across)),
        ),
    ],
)
def which_gives_way(across: float, along: float, angle: float) -> float:
    """The circle reaches zero when $\\tau^2 = \\sigma_n\\sigma_t$, and reaches $\\sigma_0$ when
    $\\tau^2 = (\\sigma_0 - \\sigma_n)(\\sigma_0 - \\sigma_t)$. The least of these and of
    friction governs."""
    sliding = across * math.tan(angle)  # [MPa] the joint slides
    tension = math.sqrt(across * along)  # [MPa] the stone is stretched
    crushing = math.sqrt((10 * MPa - across) * (10 * MPa - along))  # [MPa] it crushes
    return min(sliding, tension, crushing)
