"""Concrete, chapter 8.2."""

import math

from handbook.exercises.problem import Given, problem
from handbook.units import cm, kgf


@problem(
    "concrete-8.2/dam-base",
    title="A base wide enough",
    question="""A solid triangular dam, <<height>> high, has a vertical face and water to its crest.
    It weighs 2,500 kgf/m³. Drains leave <<uplift>> of the head under the heel, falling to nothing
    at the toe. What base just keeps the heel closed?""",
    given={"height": Given(15, 8, 25, 1, "m"), "uplift": Given(40, 30, 70, 5, "%")},
    unit="m",
    hint="The weight and the uplift both act at a third of the base from the heel.",
)
def dam_base(height: float, uplift: float) -> float:
    """Take moments about the downstream end of the middle third. Weight less uplift,
    $(s - k) B H / 2$, has the arm $B/3$; the thrust $H^2/2$ has the arm $H/3$."""
    return height / math.sqrt(2.5 - uplift)


@problem(
    "concrete-8.2/hoop-pitch",
    title="Winding a water main",
    question="""A main of <<bore>> bore lies under <<head>> of water. Its hoop is a helix of 10 mm
    bar, working alone at 1,000 kgf/cm². What is the greatest pitch?""",
    given={"bore": Given(80, 60, 90, 5, "cm"), "head": Given(20, 18, 24, 1, "m")},
    unit="cm",
    hint="Each turn holds the tension of one pitch of pipe.",
)
def hoop_pitch(bore: float, head: float) -> float:
    """Divide the pull of one bar by the hoop tension $pd/2$."""
    tension = 1000 * kgf * head * bore / 2
    pull = math.pi * (1 * cm) ** 2 / 4 * 1000 * kgf / cm**2
    return pull / tension


@problem(
    "concrete-8.2/breaking-cover",
    title="From the test bed to the trench",
    question="""A pipe <<width>> wide outside breaks under a line load of <<load>> along its
    crown. What depth of earth at 1,800 kgf/m³ would break it? As Talbot does, spread the
    earth's weight evenly over the pipe's width, and count on no side pressure.""",
    given={"width": Given(50, 40, 60, 2, "cm"), "load": Given(2500, 2000, 3000, 100, "kgf/m")},
    unit="m",
    hint="The pipe breaks at the same crown moment in both places.",
)
def breaking_cover(width: float, load: float) -> float:
    """Equate $PD/16$ in the trench to $PD/2\\pi$ in the test: the spread load is 2.55 times the
    line load. It is the weight of the earth over the pipe's width."""
    spread = load * 16 / (2 * math.pi)
    return spread / (1800 * kgf * width)
