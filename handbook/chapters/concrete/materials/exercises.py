"""Concrete, chapter 2.1."""

import math

from handbook.concrete import bending, rules
from handbook.exercises.problem import Given, problem
from handbook.units import cm, kgf


@problem(
    "concrete-2.1/early-cube",
    title="An early cube",
    question="""A cube kept in water crushes at <<strength>> at an age of <<age>>. The mortar of
    Magny's table 19 reaches 270, 400 and 540 kgf/cm² at 7, 28 and 90 days. If the cube's concrete
    hardens in proportion, what strength do you expect of it at 90 days? Interpolate on the
    logarithm of the age.""",
    given={"strength": Given(95, 80, 130, 5, "kgf/cm²"), "age": Given(14, 10, 21, 1, "days")},
    unit="kgf/cm²",
    hint="Find the mortar's strength at the age of the test, then scale.",
)
def early_cube(strength: float, age: float) -> float:
    """Find the table's strength at the age of the test. The cube has the same share of its own
    90-day strength."""
    in_table = 270 + (400 - 270) * math.log(age / 7) / math.log(28 / 7)
    return strength * 540 / in_table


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
)
def bucket_test(gravel_water: float, sand_water: float) -> float:
    """The sand occupies the gravel's voids and brings its own, so the two shares multiply. A real
    blend has more, since the grains disturb each other."""
    bucket = 0.010
    return gravel_water / bucket * sand_water / bucket


@problem(
    "concrete-2.1/hard-steel",
    title="Wasted strength",
    question="""The bars of a rectangular beam make up <<ratio>> of its width times their depth.
    They are of hard steel, allowed 2,000 kgf/cm², and the concrete is allowed <<concrete>>. With
    m = 15, what is the tension in the steel when the first of the two materials reaches its limit
    in bending?""",
    given={"ratio": Given(0.6, 0.5, 1, 0.05, "%"), "concrete": Given(50, 40, 55, 5, "kgf/cm²")},
    unit="kgf/cm²",
    hint="Find the neutral axis, then the moment that each material allows.",
)
def hard_steel(ratio: float, concrete: float) -> float:
    """Take the lesser of the two moments, each divided by $b h^2$, and turn it back into a stress
    in the steel."""
    limits = rules.Limits(concrete=concrete, steel=2000 * kgf / cm**2)
    k = bending.coefficients(ratio)
    moment = min(k.concrete_factor * limits.concrete, k.steel_factor * limits.steel)
    return moment / k.steel_factor
