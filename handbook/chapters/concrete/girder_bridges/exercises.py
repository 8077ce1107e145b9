"""Concrete, chapter 6.1."""

from handbook.exercises.problem import Given, problem
from handbook.units import kgf


@problem(
    "concrete-6.1/wheel-on-slab",
    title="A wheel between two ribs",
    question="""A wheel of 5.5 tf stands midway between ribs l = <<spacing>> apart. Slab and
    road together are e = <<depth>> thick. The rule of 1906 spreads the wheel over a length e
    of the slab's span, on a strip e + l/3 wide. What moment does it cause in one metre of
    slab, taken as simply supported?""",
    given={"spacing": Given(1.5, 1.2, 1.75, 0.05, "m"), "depth": Given(45, 30, 55, 5, "cm")},
    unit="kgf·m",
    hint="Find the moment of a load spread over the central length, then share it over the strip.",
)
def wheel_on_slab(spacing: float, depth: float) -> float:
    """A load $P$ spread over a central length $e$ gives $P (l - e/2) / 4$, which a strip
    $e + l/3$ wide must carry."""
    return 5500 * kgf * (spacing - depth / 2) / 4 / (depth + spacing / 3)


@problem(
    "concrete-6.1/cross-beam",
    title="The second cross-beam",
    question="""A trestle with two upright legs and fixed feet has three tiers, each <<height>>
    high. The wind brings <<top>> to the top beam and <<lower>> to each of the others. With a
    hinge assumed half-way up every leg, what is the moment at the ends of the second beam from
    the top?""",
    given={
        "height": Given(4, 3, 6, 0.5, "m"),
        "top": Given(8, 5, 12, 1, "tf"),
        "lower": Given(1, 0.5, 2, 0.25, "tf"),
    },
    unit="tf·m",
    hint="The beam balances the leg above the joint and the leg below it.",
)
def cross_beam(height: float, top: float, lower: float) -> float:
    """Each leg takes half of its tier's shear, over half of the tier's height."""
    return top * height / 4 + (top + lower) * height / 4


@problem(
    "concrete-6.1/base-width",
    title="Spread the feet",
    question="""A pier with its deck and an empty train weighs <<weight>>. The wind's resultant is
    <<wind>>, at <<height>> above the feet. How far apart must the feet be for a factor of 1.5
    against overturning?""",
    given={
        "weight": Given(80, 60, 110, 5, "tf"),
        "wind": Given(11, 8, 14, 1, "tf"),
        "height": Given(16, 12, 22, 1, "m"),
    },
    unit="m",
    hint="Take moments about the leeward foot.",
)
def base_width(weight: float, wind: float, height: float) -> float:
    """The weight acts half the base from the leeward foot, so $W b / 2 = 1.5 F h$."""
    return 2 * 1.5 * wind * height / weight
