"""Exercises of masonry chapter 2."""

from handbook import masonry
from handbook.exercises.problem import Given, Slip, problem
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
    slips=[
        Slip(
            "That is N h, for stone that cannot be crushed. The force needs a strip to stand on.",
            strip=0,
        ),
        Slip(
            "The force acts at the middle of its strip, not at the inner edge.",
            lever=lambda thickness, strip: thickness / 2 - strip,
        ),
    ],
)
def greatest_moment(thickness: float, strength: float, normal: float) -> float:
    """The force needs a strip $N/(\\sigma_0 b)$ long. Push the strip against one face, and the
    lever arm is what is left between its middle and the middle of the joint."""
    strip = normal / (strength * (1 * m))  # [m] the strip that the force needs
    lever = (thickness - strip) / 2  # [m] from its middle to the middle of the joint
    return normal * lever


@problem(
    "masonry-2/one-mechanism",
    title="One mechanism, one bound",
    question="""A joint 0.6 m long and 1 m wide crushes at <<strength>>. A force acts <<offset>>
    from its middle. Try a rotation about the *middle* of the joint: above what force does this
    mechanism prove failure?""",
    given={"strength": Given(5, 3, 8, 0.5, "MPa"), "offset": Given(0.24, 0.18, 0.28, 0.01, "m")},
    unit="kN",
    hint="Compare the work N e ω with the dissipation σ0 b ω (h − p)² / 2, for p = 0.",
    slips=[
        Slip(
            "That is the exact limit, from the best pivot. The pivot at the middle gives a "
            "higher ceiling.",
            answer=lambda strength, half, offset: 2 * strength * (half - offset),
        ),
        Slip("h is half the length of the joint: only that half is crushed.", half=0.6 * m),
    ],
)
def one_mechanism(strength: float, offset: float) -> float:
    """With the pivot at the middle, the force does the work $Ne\\omega$ and the crushed half
    absorbs $\\sigma_0 b h^2\\omega/2$. This is only a ceiling: the best pivot, $p = 2e - h$,
    lowers it to $2\\sigma_0 b(h - e)$."""
    half = 0.3 * m  # [m] the length that is crushed
    absorbed = strength * (1 * m) * half**2 / 2  # [kN·m] the dissipation in a unit rotation
    return absorbed / offset


@problem(
    "masonry-2/coarse-family",
    title="The price of few joints",
    question="""A semicircle has an intrados radius of 5 m and a ring <<thickness>> thick, of
    20 kN/m³ and <<strength>>. Under its own weight, by what factor is the rupture coefficient with
    4 voussoirs greater than with 400?""",
    given={"thickness": Given(0.63, 0.62, 0.85, 0.01, "m"), "strength": Given(5, 2, 9, 1, "MPa")},
    unit="",
    hint="Call masonry.rupture_coefficient for each. Does the strength matter to the ratio?",
    slips=[
        Slip(
            "That is the fine family over the coarse one. Fewer joints give the greater F.",
            answer=lambda coarse, fine: fine / coarse,
        ),
        Slip("That is F with 4 voussoirs. Divide it by F with 400.", answer=lambda coarse: coarse),
    ],
)
def coarse_family(thickness: float, strength: float) -> float:
    """The five joints of the coarse family are among those of the fine one, so the ratio cannot be
    below 1. Both coefficients are proportional to the strength, which cancels."""
    stone = {"unit_weight": 20 * kN / m**3, "strength": strength}
    few, many = (masonry.Arch.circular(5 * m, thickness, 90 * deg, n, **stone) for n in (4, 400))
    coarse = masonry.rupture_coefficient(few, [masonry.SelfWeight()]).factor  # [] F with 4
    fine = masonry.rupture_coefficient(many, [masonry.SelfWeight()]).factor  # [] F with 400
    return coarse / fine


@problem(
    "masonry-2/size-the-joint",
    title="Two loadings, one joint",
    question="""A joint 1 m wide crushes at <<strength>>. With the road above it loaded, it
    carries 900 kN and a moment of 180 kN·m. With the fill dug out for repairs, it carries only
    <<normal>> and <<moment>>. How long must it be?""",
    given={
        "strength": Given(5, 5, 8, 0.5, "MPa"),
        "normal": Given(250, 200, 280, 10, "kN"),
        "moment": Given(110, 100, 130, 5, "kN·m"),
    },
    unit="m",
    hint="Solve (2.1) for the length. Is the heavier loading the worse one?",
    slips=[
        Slip(
            "That serves the loaded road. The lighter force lies farther out, and needs more.",
            answer=lambda loaded: loaded,
        ),
        Slip(
            "That is half the joint. The offset is measured from its middle.",
            answer=lambda answer: answer / 2,
        ),
    ],
)
def size_the_joint(strength: float, normal: float, moment: float) -> float:
    """By (2.1) the joint needs twice the offset $M/N$, and the strip $N/\\sigma_0 b$. Both
    loadings must fit, and the lighter one asks for more."""
    # [m] the length for the loaded road
    loaded = 2 * (180 * kN * m) / (900 * kN) + 900 * kN / (strength * (1 * m))
    dug_out = 2 * moment / normal + normal / (strength * (1 * m))  # [m] and during the repairs
    return max(loaded, dug_out)
