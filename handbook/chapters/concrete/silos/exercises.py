"""Concrete, chapter 7.2."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.structures import grain_pressure
from handbook.units import cm, kgf, m


@problem(
    "concrete-7.2/hung-on-the-walls",
    title="Where did the weight go?",
    question="""A square cell of side <<side>> holds <<depth>> of wheat (850 kgf/m³, k = 0.406,
    μ₁ = 0.444). By Könen's curve, what weight of wheat hangs on the four walls together?""",
    given={"side": Given(4, 2.5, 4.5, 0.5, "m"), "depth": Given(10, 8, 20, 1, "m")},
    unit="tf",
    hint="Find the vertical pressure at the foot. The walls carry what the floor does not.",
    slips=[
        Slip("That is the whole weight. The floor still carries a share.", floor=0),
        Slip(
            "You took off the pressure on the wall, k p. The floor feels p itself.",
            floor=lambda floor, k: k * floor,
        ),
        Slip(
            "In a square, perimeter over area is 4 over the side: all four walls rub.",
            reach=lambda reach: 4 * reach,
        ),
    ],
)
def hung_on_the_walls(side: float, depth: float) -> float:
    """The whole weight, less the floor's share."""
    k = grain_pressure.Grain.named("wheat").lateral_ratio  # [] Rankine's ratio
    d = 850 * kgf / m**3  # [kgf/m³] the wheat
    reach = side / (4 * k * 0.444)  # [m] the depth 1/m
    floor = d * reach * (1 - math.exp(-depth / reach))  # [kgf/m²] the pressure on the floor
    return (d * depth - floor) * side**2


@problem(
    "concrete-7.2/hoops",
    title="Hoops for a tall cell",
    question="""A very deep round cell, <<diameter>> across, holds maize (800 kgf/m³, μ₁ = 0.424).
    For emptying, multiply the pressure at rest by <<factor>>. What area of hoops does one metre of
    height need near the foot, at 1,200 kgf/cm²?""",
    given={"diameter": Given(6, 5, 9, 0.5, "m"), "factor": Given(1.5, 1.3, 2, 0.1, "")},
    unit="cm²",
    hint="For a circle, area over perimeter is a quarter of the diameter.",
    slips=[
        Slip("That is for grain at rest. Apply the factor for emptying.", factor=1),
        Slip(
            "A hoop is pulled by the pressure times the radius, not the diameter.",
            pull=lambda pull: 2 * pull,
        ),
        Slip(
            "The limiting pressure is d Ω / (μ₁ U): the wall's friction is missing.",
            at_rest=lambda at_rest: 0.424 * at_rest,
        ),
    ],
)
def hoops(diameter: float, factor: float) -> float:
    """The limiting pressure and the radius both grow with the diameter, so the steel grows with
    its square."""
    at_rest = (800 * kgf / m**3) * diameter / (4 * 0.424)  # [kgf/m²] the limiting pressure
    pull = factor * at_rest * diameter / 2  # [kgf/m] the pull round the wall
    return pull * (1 * m) / (1200 * kgf / cm**2)


@problem(
    "concrete-7.2/corner-moment",
    title="An oblong cell",
    question="""A cell of <<length>> by <<width>> is full, and its neighbours are empty. The grain
    presses with <<pressure>>. How great is the moment at the corners, on one metre of height?""",
    given={
        "length": Given(4.5, 3.5, 5, 0.5, "m"),
        "width": Given(2.5, 2, 3, 0.5, "m"),
        "pressure": Given(1600, 1200, 2000, 100, "kgf/m²"),
    },
    unit="kgf·m",
    hint="Both walls turn through the same angle at the corner.",
    slips=[
        Slip(
            "That fixes the long wall's ends. The short wall lets them turn.",
            answer=lambda of_long: of_long,
        ),
        Slip(
            "That is the short wall alone. The long one turns the corner further.",
            answer=lambda of_short: of_short,
        ),
    ],
)
def corner_moment(length: float, width: float, pressure: float) -> float:
    """A mean of the two walls' fixed-end moments, each weighted by its span."""
    of_long = pressure * (1 * m) * length**2 / 12  # [kgf·m] the long wall, with fixed ends
    of_short = pressure * (1 * m) * width**2 / 12  # [kgf·m] the short wall, likewise
    return (of_long * length + of_short * width) / (length + width)


@problem(
    "concrete-7.2/new-contents",
    title="A lighter crop",
    question="""The walls of a very deep round cell, <<diameter>> across, were sized for the
    limiting pressure of wheat at rest (850 kgf/m³, μ₁ = 0.444). The owner wants to store a smooth
    seed (800 kgf/m³, k = 0.40, μ₁ = <<friction>>), and says that it is safe since it is lighter.
    By Könen's curve, what depth of seed brings the walls to their design pressure?""",
    given={"diameter": Given(5, 4, 8, 0.5, "m"), "friction": Given(0.28, 0.24, 0.32, 0.02, "")},
    unit="m",
    hint="Compare the two limiting pressures. How fast does the seed approach its own?",
    slips=[
        Slip(
            "That is by the two straight lines. The question asks for the curve.",
            answer=lambda reach, allowed, limit: reach * allowed / limit,
        ),
        Slip(
            "The seed approaches its limit at its own rate: use its μ₁ in m.",
            reach=lambda diameter: diameter / (4 * 0.40 * 0.444),
        ),
    ],
)
def new_contents(diameter: float, friction: float) -> float:
    """A smoother crop hangs less on the walls, and so presses them harder. Solve
    $q = q_{\\max} (1 - e^{-m h})$ for the depth."""
    allowed = (850 * kgf / m**3) * diameter / (4 * 0.444)  # [kgf/m²] the wheat's limit
    limit = (800 * kgf / m**3) * diameter / (4 * friction)  # [kgf/m²] the seed's limit
    reach = diameter / (4 * 0.40 * friction)  # [m] the seed's depth 1/m
    return -reach * math.log(1 - allowed / limit)
