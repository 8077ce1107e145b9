"""Exercises of masonry chapter 2."""

from handbook import masonry
from handbook.exercises.problem import Given, problem
from handbook.units import deg, kN, m


@problem(
    "masonry-2/greatest-moment",
    title="On the parabola",
    question="""A joint <<thickness>> long and 1 m wide crushes at <<strength>>. What is the
    greatest moment that can go with a normal force of <<normal>>?""",
    given={
        "thickness": Given(0.8, 0.6, 1.0, 0.05, "m"),
        "strength": Given(4, 3, 6, 0.5, "MPa"),
        "normal": Given(900, 500, 1200, 50, "kN"),
    },
    unit="kN·m",
    hint="In criterion (2.1), h is half the length of the joint.",
)
def greatest_moment(thickness: float, strength: float, normal: float) -> float:
    """The force needs a strip $N/(\\sigma_0 b)$ long. Push the strip against one face, and the
    lever arm is what is left between its middle and the middle of the joint."""
    strip = normal / (strength * 1 * m)
    return normal * (thickness - strip) / 2


@problem(
    "masonry-2/one-mechanism",
    title="One mechanism, one bound",
    question="""A joint 0.6 m long and 1 m wide crushes at <<strength>>. A force acts <<offset>>
    from its middle. Try a rotation about the *middle* of the joint: above what force does this
    mechanism prove failure?""",
    given={"strength": Given(5, 3, 8, 0.5, "MPa"), "offset": Given(0.24, 0.18, 0.28, 0.01, "m")},
    unit="kN",
    hint="Compare the work N e ω with the dissipation σ0 b ω (h − p)² / 2, for p = 0.",
)
def one_mechanism(strength: float, offset: float) -> float:
    """With the pivot at the middle, the force does the work $Ne\\omega$ and the crushed half
    absorbs $\\sigma_0 b h^2\\omega/2$. This is only a ceiling: the best pivot, $p = 2e - h$,
    lowers it to $2\\sigma_0 b(h - e)$."""
    half = 0.3 * m
    return strength * 1 * m * half**2 / 2 / offset


@problem(
    "masonry-2/coarse-family",
    title="The price of few joints",
    question="""A semicircle has an intrados radius of 5 m and a ring <<thickness>> thick, of
    20 kN/m³ and <<strength>>. Under its own weight, by what factor is the rupture coefficient with
    4 voussoirs greater than with 400?""",
    given={"thickness": Given(0.7, 0.62, 0.85, 0.01, "m"), "strength": Given(5, 2, 9, 1, "MPa")},
    unit="",
    hint="Call masonry.rupture_coefficient for each. Does the strength matter to the ratio?",
)
def coarse_family(thickness: float, strength: float) -> float:
    """The five joints of the coarse family are among those of the fine one, so the ratio cannot be
    below 1. Both coefficients are proportional to the strength, which cancels."""
    stone = {"unit_weight": 20 * kN / m**3, "strength": strength}
    arches = [masonry.Arch.circular(5 * m, thickness, 90 * deg, n, **stone) for n in (4, 400)]
    coarse, fine = (masonry.rupture_coefficient(a, [masonry.SelfWeight()]).factor for a in arches)
    return coarse / fine
