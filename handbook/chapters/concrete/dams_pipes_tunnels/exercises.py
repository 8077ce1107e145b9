"""Concrete, chapter 8.2."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import cm, kgf, m, mm


@problem(
    "concrete-8.2/dam-base",
    title="A base wide enough",
    question="""A solid triangular dam, <<height>> high, has a vertical face and water to its crest.
    It weighs 2,500 kgf/m³. Drains leave <<uplift>> of the head under the heel, falling to nothing
    at the toe. What base just keeps the heel closed?""",
    given={"height": Given(15, 8, 25, 1, "m"), "uplift": Given(40, 30, 70, 5, "%")},
    unit="m",
    hint="The weight and the uplift both act at a third of the base from the heel.",
    slips=[
        Slip("That is the base of 1914, with no uplift.", uplift=0),
        Slip("That takes the full head under the heel. The drains leave only a share.", uplift=1),
    ],
)
def dam_base(height: float, uplift: float) -> float:
    """Take moments about the downstream end of the middle third. Weight less uplift,
    $(s - k) B H / 2$, has the arm $B/3$; the thrust $H^2/2$ has the arm $H/3$."""
    s, k = 2.5, uplift  # [] the dam's density over that of water, and the share of the head
    net = s - k  # [] the density that is left
    return height / math.sqrt(net)


@problem(
    "concrete-8.2/hoop-pitch",
    title="Winding a water main",
    question="""A main of <<bore>> bore lies under <<head>> of water. Its hoop is a helix of 10 mm
    bar, working alone at 1,000 kgf/cm². What is the greatest pitch?""",
    given={"bore": Given(80, 60, 90, 5, "cm"), "head": Given(20, 18, 24, 1, "m")},
    unit="cm",
    hint="Each turn holds the tension of one pitch of pipe.",
    slips=[
        Slip(
            "Two walls share the push: each carries p d / 2.", tension=lambda tension: 2 * tension
        ),
        Slip("The bar's area is π/4 times the square of its diameter.", pull=lambda pull: 4 * pull),
    ],
)
def hoop_pitch(bore: float, head: float) -> float:
    """Divide the pull of one bar by the hoop tension $pd/2$."""
    tension = (1000 * kgf / m**3) * head * bore / 2  # [kgf/m] the hoop tension
    pull = math.pi * (10 * mm) ** 2 / 4 * (1000 * kgf / cm**2)  # [kgf] what one turn may take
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
    slips=[
        Slip(
            "A spread load bends the pipe less than a line load, so it may be greater.",
            spread=lambda load: load,
        ),
        Slip(
            "The ratio is upside down: the trench is kinder than the test.",
            spread=lambda load: load * math.pi / 8,
        ),
    ],
)
def breaking_cover(width: float, load: float) -> float:
    """Equate $PD/16$ in the trench to $PD/2\\pi$ in the test: the spread load is 2.55 times the
    line load. It is the weight of the earth over the pipe's width."""
    spread = load * 16 / (2 * math.pi)  # [kgf/m] the spread load that breaks it
    return spread / ((1800 * kgf / m**3) * width)


@problem(
    "concrete-8.2/clogged-drains",
    title="When the drains clog",
    question="""A hollow dam 10 m high, full to its crest, has a face at 45° and a closed floor
    12 m wide. It weighs <<weight>>, on rock with a coefficient of friction of <<friction>>. It
    passes the check of 1914. What share of the head, under the heel and falling to nothing at the
    toe, makes it slide? Take the heel as closed.""",
    given={"weight": Given(20, 18, 22, 1, "tf/m"), "friction": Given(0.8, 0.78, 0.84, 0.02, "")},
    unit="%",
    hint="How much of the downward load can be lost before friction no longer matches the thrust?",
    tolerance=0.02,
    slips=[
        Slip(
            "The uplift is a triangle: at full head it is half of 10 m × 12 m of water.",
            full=lambda full: 2 * full,
        ),
        Slip(
            "That is the spare friction. The spare weight is that over the coefficient.",
            spare=lambda spare, friction: spare * friction,
        ),
    ],
)
def clogged_drains(weight: float, friction: float) -> float:
    """At 45° the water on the face weighs as much as it pushes. Uplift takes from the downward
    load, until only the thrust over the coefficient is left."""
    thrust = (1000 * kgf / m**3) * (10 * m) ** 2 / 2  # [tf/m] the thrust, and the water's weight
    spare = weight + thrust - thrust / friction  # [tf/m] the load that may be lost
    full = (1000 * kgf / m**3) * (10 * m) * (12 * m) / 2  # [tf/m] the uplift at full head
    return spare / full
