"""Concrete, chapter 8.3."""

import math

from handbook.concrete import rules
from handbook.exercises.problem import Given, Slip, problem
from handbook.structures import thin_rings
from handbook.units import cm, kgf, m


@problem(
    "concrete-8.3/brick-height",
    title="How tall without tension?",
    question="""A cylindrical chimney is <<diameter>> across outside, with a wall <<wall>>
    thick that weighs 2,500 kgf/m³. The wind presses with 170 kgf/m² on a flat wall, and with
    0.56 of that on the chimney's silhouette. How tall can it be with its whole base still
    compressed?""",
    given={"diameter": Given(3, 2, 4, 0.25, "m"), "wall": Given(20, 15, 30, 1, "cm")},
    unit="m",
    hint="The moment grows as h² and the weight as h. Set their ratio equal to the kern.",
    slips=[
        Slip(
            "A round shaft takes only 0.56 of the wind on a flat wall.",
            push=lambda push: push / 0.56,
        ),
        Slip(
            "That is the kern of a solid disc. A ring's is nearly twice as wide.",
            kern=lambda diameter: diameter / 8,
        ),
        Slip(
            "The middle third is for a rectangle, not a ring.", kern=lambda diameter: diameter / 6
        ),
    ],
)
def brick_height(diameter: float, wall: float) -> float:
    """With a push $q$ and a weight $w$ on each metre, $M/P = q h / 2 w$."""
    push = 0.56 * (170 * kgf / m**2) * diameter  # [kgf/m] the wind on a metre of height
    weight = (2500 * kgf / m**3) * math.pi * (diameter - wall) * wall  # [kgf/m] that metre
    kern = diameter / 8 * (1 + (1 - 2 * wall / diameter) ** 2)  # [m] the greatest M/P
    return 2 * weight * kern / push


@problem(
    "concrete-8.3/ring-steel",
    title="Steel for a ring",
    question="""A section of a chimney has a mean radius of <<radius>>, and carries a weight of
    <<axial>> and a moment of <<moment>>. How much vertical steel does Monnoyer's method
    (Magny's table 77) give, with the concrete at 40 kgf/cm², the steel at 1,200 and a modular
    ratio of 15?""",
    given={
        "radius": Given(1.5, 1.2, 1.6, 0.1, "m"),
        "axial": Given(100, 80, 110, 5, "tf"),
        "moment": Given(280, 250, 320, 10, "tf·m"),
    },
    unit="cm²",
    hint="In kgf and metres, the steel is M/(7.082 r) − P/8.228, in mm².",
    slips=[
        Slip("The weight helps: take its share off.", saved=0),
        Slip(
            "The weight holds the windward side down, so its term is subtracted.",
            saved=lambda saved: -saved,
        ),
    ],
)
def ring_steel(radius: float, axial: float, moment: float) -> float:
    """The wind asks for $M/(c r)$, and the weight gives back $P/d$."""
    row = thin_rings.factors(rules.Limits(concrete=40 * kgf / cm**2, steel=1200 * kgf / cm**2))
    c, d = row.steel_moment, row.steel_weight  # [kgf/mm², kgf/mm²] the divisors
    asked = moment / (c * radius)  # [cm²] for the wind
    saved = axial / d  # [cm²] given back by the weight
    return asked - saved


@problem(
    "concrete-8.3/towing-ballast",
    title="Ballast for the tow",
    question="""A caisson 20 m long and <<width>> wide weighs <<weight>>. How much ballast brings
    its draught to <<draught>> in sea water of 1,025 kgf/m³?""",
    given={
        "width": Given(8, 8, 10, 0.5, "m"),
        "weight": Given(400, 350, 500, 25, "tf"),
        "draught": Given(4.5, 4, 6, 0.25, "m"),
    },
    unit="tf",
    hint="Caisson and ballast together weigh as much as the water they displace.",
    slips=[
        Slip("That is all the water displaced. The caisson's own weight is part of it.", weight=0),
        Slip(
            "That is for fresh water. The sea is 2.5 % heavier.",
            displaced=lambda displaced: displaced / 1.025,
        ),
    ],
)
def towing_ballast(width: float, weight: float, draught: float) -> float:
    """Take the caisson's own weight from that of the displaced water."""
    displaced = (1025 * kgf / m**3) * (20 * m) * width * draught  # [tf] the water displaced
    return displaced - weight


@problem(
    "concrete-8.3/yielding-wind",
    title="Is the margin really two?",
    question="""A chimney's section, of mean radius 2 m, carries a weight of <<axial>>, and a moment
    of <<moment>> under a wind of 170 kgf/m². Its steel then works at half its elastic limit, so a
    report of 1914 concludes that it can stand a wind of 340. What wind really brings the steel to
    that limit? Keep Monnoyer's arms, 0.858 r for the compression and 0.702 r for the tension, and
    take the stress as proportional to the whole tension.""",
    given={"axial": Given(190, 160, 200, 10, "tf"), "moment": Given(430, 400, 500, 10, "tf·m")},
    unit="kgf/m²",
    hint="Take moments about the centre of compression. Which part of M does the steel carry?",
    slips=[
        Slip("That is the report's error: the weight does not grow with the wind.", held=0),
        Slip(
            "Take moments about the compression: the weight's arm is 0.858 r.",
            held=lambda axial: 0.702 * 2 * axial,
        ),
    ],
)
def yielding_wind(axial: float, moment: float) -> float:
    """The steel carries only the part of the moment that the weight does not. It is that part
    which may double. The arms really shift a little, so this is an estimate."""
    held = axial * 0.858 * (2 * m)  # [tf·m] the moment that the weight holds
    on_steel = moment - held  # [tf·m] the rest
    return (170 * kgf / m**2) * (held + 2 * on_steel) / moment
