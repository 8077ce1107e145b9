"""Concrete, chapter 6.1."""

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import kgf, m, tf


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
    slips=[
        Slip(
            "You left the wheel as a point. Spread it over e.",
            moment=lambda spacing: 5500 * kgf * spacing / 4,
        ),
        Slip("The strip is e + l/3 wide, not just e.", strip=lambda depth: depth),
    ],
)
def wheel_on_slab(spacing: float, depth: float) -> float:
    """A load $P$ spread over a central length $e$ gives $P (l - e/2) / 4$, which a strip
    $e + l/3$ wide must carry."""
    moment = 5500 * kgf * (spacing - depth / 2) / 4  # [kgf·m] the wheel's whole moment
    strip = depth + spacing / 3  # [m] the width that carries it
    return moment * 1 * m / strip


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
    slips=[
        Slip("The beam balances the leg above it too.", above=0),
        Slip(
            "Each leg takes half the shear, on half the height.", answer=lambda answer: 4 * answer
        ),
    ],
)
def cross_beam(height: float, top: float, lower: float) -> float:
    """Each leg takes half of its tier's shear, over half of the tier's height."""
    above = top * height / 4  # [tf·m] at the foot of the leg above
    below = (top + lower) * height / 4  # [tf·m] at the head of the leg below
    return above + below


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
    slips=[
        Slip(
            "That only just balances: the factor of 1.5 is missing.",
            needed=lambda wind, height: wind * height,
        ),
        Slip(
            "That is the weight's lever, which is half the base.",
            answer=lambda needed, weight: needed / weight,
        ),
    ],
)
def base_width(weight: float, wind: float, height: float) -> float:
    """The weight acts half the base from the leeward foot, so $W b / 2 = 1.5 F h$."""
    needed = 1.5 * wind * height  # [tf·m] the restoring moment needed
    return 2 * needed / weight


@problem(
    "concrete-6.1/which-wind",
    title="Hurricane or train?",
    question="""A pier and its deck weigh <<weight>>, on feet 5 m apart. They offer the wind 30 m²,
    centred 12 m up. A train adds 12 tf, and <<screen>> centred 19 m up. The rules ask for 270
    kgf/m² on the bare bridge, or 170 with the train. What is the factor against overturning?""",
    given={"weight": Given(85, 70, 110, 5, "tf"), "screen": Given(36, 30, 48, 3, "m²")},
    unit="",
    hint="Work both cases. The train adds weight as well as sail.",
    slips=[
        Slip("That is the bare bridge, and the train is worse.", answer=lambda bare: bare),
        Slip(
            "Trains stop before the hurricane: use 170 with one.",
            tipping=lambda tipping: tipping * 270 / 170,
        ),
        Slip("The train's weight helps.", loaded=lambda weight, tipping: weight * 2.5 / tipping),
    ],
)
def which_wind(weight: float, screen: float) -> float:
    """The lesser factor counts. The train stands high and weighs little, so it governs."""
    bare = weight * 2.5 * m / (270 * kgf / m**2 * 30 * m**2 * 12 * m)  # [] in the hurricane
    # [tf·m] the wind's moment with the train
    tipping = 170 * kgf / m**2 * (30 * m**2 * 12 * m + screen * 19 * m)
    loaded = (weight + 12 * tf) * 2.5 * m / tipping  # [] the factor then
    return min(bare, loaded)
