"""Concrete, chapter 8.1."""

import math

from handbook.exercises.problem import Given, problem
from handbook.structures import ring_beams
from handbook.units import cm, kgf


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
)
def hoop_spacing(diameter: float, depth: float, bar: float) -> float:
    """Divide the force that one bar may take by the pull on a metre of wall."""
    pull = 1000 * kgf * depth * diameter / 2
    return math.pi * bar**2 / 4 * 1000 * kgf / cm**2 / pull


@problem(
    "concrete-8.1/five-columns",
    title="A row that the table lacks",
    question="""A ring beam of radius <<radius>> carries <<load>> in all, on five columns. What is
    the size of the moment over a column?""",
    given={"radius": Given(3, 2, 4, 0.25, "m"), "load": Given(250, 150, 400, 10, "tf")},
    unit="tf·m",
    hint="At a column φ = θ = π/5, in radians.",
)
def five_columns(radius: float, load: float) -> float:
    r"""Its size is $\frac{Cr}{2\pi}(1 - \theta\cot\theta)$, with $\theta = \pi/5$."""
    return -ring_beams.RingBeam(radius=radius, load=load, columns=5).support_moment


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
)
def lifting_column(weight: float, radius: float, lever: float) -> float:
    """Set $2M/(nr)$ equal to $W/n$. The number of columns cancels, and $M = Wr/2$."""
    return weight * radius / 2 / lever


@problem(
    "concrete-8.1/uncracked-wall",
    title="Thick enough to stay dry",
    question="""A wall on a sliding base is <<diameter>> across and holds <<depth>> of water. Its
    hoops are sized at 1,000 kgf/cm², and count 15 times their area. What thickness keeps the
    uncracked concrete at the foot down to 12 kgf/cm² of tension?""",
    given={"diameter": Given(14, 12, 18, 1, "m"), "depth": Given(5, 4, 6, 0.5, "m")},
    unit="cm",
    hint="Find the pull on a metre of wall, then its steel, then the whole section that it needs.",
)
def uncracked_wall(diameter: float, depth: float) -> float:
    """The steel supplies part of the section that the pull needs, and the concrete the rest."""
    pull = 1000 * kgf * depth * diameter / 2
    steel = pull / (1000 * kgf / cm**2)
    return pull / (12 * kgf / cm**2) - 15 * steel
