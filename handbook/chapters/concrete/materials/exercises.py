"""Concrete, chapter 2.1."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import cm, kgf, litre


@problem(
    "concrete-2.1/early-cube",
    title="An early cube",
    question="""A cube crushes at <<strength>> at an age of <<age>>. The commission's concrete
    has 0.33 of its 90-day strength at 7 days, and 0.66 at 28. If the cube's concrete hardens
    likewise, what strength do you expect of it at 90 days? Interpolate on the logarithm of the
    age.""",
    given={"strength": Given(95, 80, 130, 5, "kgf/cm²"), "age": Given(14, 10, 21, 1, "days")},
    unit="kgf/cm²",
    hint="Find the share reached at the age of the test, then scale.",
    slips=[
        Slip(
            "You interpolated on the age itself, not on its logarithm.",
            way=lambda age: (age - 7) / 21,
        ),
        Slip(
            "That is the forecast for 28 days.",
            answer=lambda answer: 0.66 * answer,
        ),
    ],
)
def early_cube(strength: float, age: float) -> float:
    """Find the commission's share at the age of the test. The cube has the same share of its own
    90-day strength."""
    earlier, later = 7, 28  # [days] the ages on either side
    way = math.log(age / earlier) / math.log(later / earlier)  # [] how far from one to the other
    share = 0.33 + way * (0.66 - 0.33)  # [] of the 90-day strength, at the age of the test
    return strength / share


@problem(
    "concrete-2.1/bucket-test",
    title="Two buckets",
    question="""A 10-litre bucket of gravel takes <<gravel_water>> of water to fill it, and the same
    bucket of sand takes <<sand_water>>. If just enough sand is added to fill the gravel's voids,
    without moving a stone, what share of the blend is still empty?""",
    given={
        "gravel_water": Given(4.4, 4, 4.8, 0.1, "litre"),
        "sand_water": Given(3.6, 3.2, 4, 0.1, "litre"),
    },
    unit="%",
    hint="Only the voids of the sand are left.",
    slips=[
        Slip(
            "That is the solid part of the sand. Its voids are what is left.",
            in_sand=lambda in_sand: 1 - in_sand,
        ),
        Slip(
            "That is the mean of the two. The sand hides in the gaps, so the shares multiply.",
            answer=lambda in_gravel, in_sand: (in_gravel + in_sand) / 2,
        ),
    ],
)
def bucket_test(gravel_water: float, sand_water: float) -> float:
    """The sand occupies the gravel's voids and brings its own, so the two shares multiply. A real
    blend has more, since the grains disturb each other."""
    in_gravel = gravel_water / (10 * litre)  # [%] the gravel's voids
    in_sand = sand_water / (10 * litre)  # [%] the sand's voids
    return in_gravel * in_sand


@problem(
    "concrete-2.1/hard-steel",
    title="Wasted strength",
    question="""The bars of a rectangular beam make up <<ratio>> of its width times their depth.
    They are of hard steel, allowed 2,000 kgf/cm², and the concrete is allowed <<concrete>>. With
    m = 15, what is the tension in the steel when the first of the two materials reaches its limit
    in bending?""",
    given={"ratio": Given(0.6, 0.5, 1, 0.05, "%"), "concrete": Given(50, 40, 55, 5, "kgf/cm²")},
    unit="kgf/cm²",
    hint="Find the neutral axis, then see which material reaches its limit first.",
    slips=[
        Slip("The concrete reaches its limit first.", answer=2000 * kgf / cm**2),
        Slip(
            "That is m times the concrete's stress, which holds only as far from the axis.",
            answer=lambda concrete: 15 * concrete,
        ),
    ],
)
def hard_steel(ratio: float, concrete: float) -> float:
    """With the concrete at its limit, the pull in the bars balances a triangle of compression.
    If that is less than the steel is allowed, the concrete governs."""
    n = 15 * ratio  # [] the share of steel, times m
    k = math.sqrt(n**2 + 2 * n) - n  # [] the compressed share of the depth
    balancing = k * concrete / (2 * ratio)  # [kgf/cm²] in the steel, with the concrete at its limit
    return min(balancing, 2000 * kgf / cm**2)


@problem(
    "concrete-2.1/fair-price",
    title="What is hard steel worth?",
    question="""A slab has <<ratio>> of mild steel, allowed 1,200 kgf/cm², in concrete allowed
    <<concrete>>, with m = 15. A salesman says that the same bars in hard steel, allowed 2,000,
    would carry two thirds more. By what share would the allowed moment really grow?""",
    given={
        "ratio": Given(0.5, 0.45, 0.6, 0.05, "%"),
        "concrete": Given(50, 48, 56, 2, "kgf/cm²"),
    },
    unit="%",
    hint="The neutral axis does not move. What stress can the concrete balance in the bars?",
    tolerance=0.02,
    slips=[
        Slip("That is the salesman's figure. The concrete gives out first.", answer=2 / 3),
        Slip(
            "That is a share of the new moment. Compare with the old one.",
            answer=lambda usable: 1 - 1200 * kgf / cm**2 / usable,
        ),
    ],
)
def fair_price(ratio: float, concrete: float) -> float:
    """Both steels are equally stiff, so the lever arm is the same, and the moment follows the
    stress that the bars can reach before either material is at its limit."""
    n = 15 * ratio  # [] the share of steel, times m
    k = math.sqrt(n**2 + 2 * n) - n  # [] the compressed share of the depth
    usable = min(k * concrete / (2 * ratio), 2000 * kgf / cm**2)  # [kgf/cm²] in hard bars
    return usable / (1200 * kgf / cm**2) - 1
