"""Concrete, chapter 8.1."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import cm, kgf, m


@problem(
    "concrete-8.1/hoop-spacing",
    title="The lowest hoops",
    question="""A round tank <<diameter>> across holds <<depth>> of water. Its hoops are bars
    of <<bar>>, working at 1,000 kgf/cm². How far apart are they at the foot, if neither the
    concrete nor the floor helps them?""",
    given={
        "diameter": Given(10, 8, 12, 0.5, "m"),
        "depth": Given(4, 3, 5, 0.5, "m"),
        "bar": Given(16, 16, 18, 2, "mm"),
    },
    unit="cm",
    hint="A metre of wall is pulled by the pressure times the radius.",
    slips=[
        Slip(
            "Two cut edges share the push: the pull is pressure times radius.",
            pull=lambda pull: 2 * pull,
        ),
        Slip(
            "That takes the mean pressure. The foot has the whole depth.",
            pull=lambda pull: pull / 2,
        ),
        Slip(
            "Steel that holds water works at 1,000 kgf/cm², not 1,200.",
            held=lambda held: 1.2 * held,
        ),
    ],
)
def hoop_spacing(diameter: float, depth: float, bar: float) -> float:
    """Divide the force that one bar may take by the pull on a metre of wall."""
    pull = (1000 * kgf / m**3) * depth * diameter / 2  # [kgf/m] the hoop tension at the foot
    held = math.pi * bar**2 / 4 * (1000 * kgf / cm**2)  # [kgf] what one bar may take
    return held / pull


@problem(
    "concrete-8.1/five-columns",
    title="A row that the table lacks",
    question="""A ring beam of radius <<radius>> carries <<load>> in all, on five columns. What is
    the size of the moment over a column?""",
    given={"radius": Given(3, 2, 4, 0.25, "m"), "load": Given(250, 150, 400, 10, "tf")},
    unit="tf·m",
    hint="At a column φ = θ = π/5, in radians.",
    slips=[
        Slip(
            "That is the moment at mid-span, where φ = 0.",
            answer=lambda K, theta: K * (theta / math.sin(theta) - 1),
        ),
        Slip(
            "θ runs from a column to mid-span: it is half the angle between columns.",
            theta=2 * math.pi / 5,
        ),
    ],
)
def five_columns(radius: float, load: float) -> float:
    r"""Its size is $\frac{Cr}{2\pi}(1 - \theta\cot\theta)$, with $\theta = \pi/5$."""
    K = load * radius / (2 * math.pi)  # [tf·m] the scale of the moments
    theta = math.pi / 5  # [rad] from a column to mid-span
    return K * (1 - theta / math.tan(theta))


@problem(
    "concrete-8.1/lifting-column",
    title="Drained in a gale",
    question="""An empty tower weighs <<weight>>, on six columns round a circle of radius
    <<radius>>. The wind's resultant acts <<lever>> above their feet. What force of wind just takes
    all the load off one column?""",
    given={
        "weight": Given(120, 90, 160, 10, "tf"),
        "radius": Given(2.5, 2, 3.5, 0.25, "m"),
        "lever": Given(16, 12, 22, 1, "m"),
    },
    unit="tf",
    hint="The wind takes 2M/(n r) off the windward column.",
    slips=[
        Slip(
            "That tips the tower about its leeward column. One lifts well before.",
            moment=lambda weight, radius: weight * radius,
        ),
        Slip(
            "All six columns share the moment, not just the two farthest.",
            moment=lambda on_each, radius: on_each * 2 * radius,
        ),
    ],
)
def lifting_column(weight: float, radius: float, lever: float) -> float:
    """Set $2M/(nr)$ equal to $W/n$. The number of columns cancels, and $M = Wr/2$."""
    on_each = weight / 6  # [tf] a column's load in calm weather
    moment = on_each * 6 * radius / 2  # [tf·m] the moment that takes it all off
    return moment / lever


@problem(
    "concrete-8.1/uncracked-wall",
    title="Thick enough to stay dry",
    question="""A wall on a sliding base is <<diameter>> across and holds <<depth>> of water. Its
    hoops are sized at 1,000 kgf/cm², and count 15 times their area. What thickness keeps the
    uncracked concrete at the foot down to 12 kgf/cm² of tension?""",
    given={"diameter": Given(14, 12, 18, 1, "m"), "depth": Given(5, 4, 6, 0.5, "m")},
    unit="cm",
    hint="Find the pull on a metre of wall, then its steel, then the whole section that it needs.",
    slips=[
        Slip("The hoops help: take 15 times their area off the section.", steel=0),
        Slip("The steel counts 15 times its area, not once.", steel=lambda steel: steel / 15),
    ],
)
def uncracked_wall(diameter: float, depth: float) -> float:
    """The steel supplies part of the section that the pull needs, and the concrete the rest."""
    pull = (1000 * kgf / m**3) * depth * diameter / 2  # [kgf/m] the hoop tension at the foot
    steel = pull / (1000 * kgf / cm**2)  # [cm²/m] the hoops
    whole = pull / (12 * kgf / cm**2)  # [cm] the thickness, if it were all concrete
    worth = 15 * steel  # [cm] the thickness of concrete that the hoops are worth
    return whole - worth


@problem(
    "concrete-8.1/safe-level",
    title="How full may the old tank be?",
    question="""An old tank, <<diameter>> across on a sliding base, has a wall 12 cm thick with
    <<steel>> of hoops near its foot. The hoops alone must hold the water at 1,000 kgf/cm². The
    wall must also stay uncracked, at 15 kgf/cm² with its steel counted 15 times. What depth of
    water do you allow?""",
    given={"diameter": Given(10, 8, 14, 1, "m"), "steel": Given(30, 14, 30, 4, "cm²/m")},
    unit="m",
    hint="Each condition limits the hoop tension. Which limit is the lower?",
    slips=[
        Slip(
            "That depth meets one condition and fails the other.",
            allowed=lambda by_steel, by_concrete: max(by_steel, by_concrete),
        ),
        Slip(
            "The two limits do not add: each is for the whole pull.",
            allowed=lambda by_steel, by_concrete: by_steel + by_concrete,
        ),
    ],
)
def safe_level(diameter: float, steel: float) -> float:
    """Few hoops give out before the concrete cracks. With many, the wall leaks first."""
    by_steel = steel * (1000 * kgf / cm**2)  # [tf/m] the pull that the hoops allow
    worth = 15 * steel  # [cm] the thickness of concrete that they are worth
    by_concrete = (12 * cm + worth) * (15 * kgf / cm**2)  # [tf/m] the pull that cracks it
    allowed = min(by_steel, by_concrete)  # [tf/m] the lower of the two
    return 2 * allowed / ((1000 * kgf / m**3) * diameter)
