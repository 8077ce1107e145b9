"""Concrete, chapter 8.3."""

from handbook.concrete import rules
from handbook.exercises.problem import Given, problem
from handbook.structures import thin_rings
from handbook.units import cm, kgf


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
)
def brick_height(diameter: float, wall: float) -> float:
    """With a push $q$ and a weight $w$ on each metre, $M/P = q h / 2 w$."""
    from math import pi

    push = 0.56 * 170 * kgf * diameter
    weight = 2500 * kgf * pi * (diameter - wall) * wall
    kern = diameter / 8 * (1 + (1 - 2 * wall / diameter) ** 2)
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
)
def ring_steel(radius: float, axial: float, moment: float) -> float:
    """The wind asks for $M/(c r)$, and the weight gives back $P/d$."""
    row = thin_rings.factors(rules.Limits(concrete=40 * kgf / cm**2, steel=1200 * kgf / cm**2))
    return moment / (row.steel_moment * radius) - axial / row.steel_weight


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
)
def towing_ballast(width: float, weight: float, draught: float) -> float:
    """Take the caisson's own weight from that of the displaced water."""
    return 1025 * kgf * 20 * width * draught - weight
