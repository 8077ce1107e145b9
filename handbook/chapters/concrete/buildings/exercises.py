"""Concrete, chapter 5.2."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import cm, kgf, m


@problem(
    "concrete-5.2/joist-moment",
    title="From slab to joist",
    question="""Joists <<spacing>> apart span <<span>>. They carry a slab 10 cm thick, finishes
    of 80 kgf/m² and a live load of <<live>>. Each rib is 15 cm wide and hangs 25 cm below the
    slab. With concrete at 2,500 kgf/m³, what is a joist's design moment, taken as four fifths
    of a simple span's?""",
    given={
        "spacing": Given(1.75, 1.25, 2, 0.25, "m"),
        "span": Given(5, 4, 6, 0.5, "m"),
        "live": Given(400, 200, 600, 50, "kgf/m²"),
    },
    unit="kgf·m",
    hint="A joist takes half a panel from each side. Count the slab once, then add the rib.",
    slips=[
        Slip(
            "That is the whole moment of a simple span: take four fifths.",
            answer=lambda load, span: load * span**2 / 8,
        ),
        Slip("The slab's own weight is missing.", slab=0),
        Slip("The rib's own weight is missing.", rib=0),
    ],
)
def joist_moment(spacing: float, span: float, live: float) -> float:
    """Each metre of joist carries a strip of floor as wide as the spacing, and its own rib."""
    slab = 2500 * kgf / m**3 * 10 * cm  # [kgf/m²] the slab's weight
    rib = 2500 * kgf / m**3 * 15 * cm * 25 * cm  # [kgf/m] the rib's
    load = (live + 80 * kgf / m**2 + slab) * spacing + rib  # [kgf/m] the load on a joist
    return load * span**2 / 10


@problem(
    "concrete-5.2/column-load",
    title="Seven floors up",
    question="""A column carries <<area>> of each of seven floors, which weigh <<dead>> and are
    designed for a live load of <<live>>. From the top down, count 100, 90, 80 … % of each live
    load, but never under 50 %. What reaches the column's foot, without its own weight?""",
    given={
        "area": Given(20, 15, 30, 1, "m²"),
        "dead": Given(420, 350, 480, 10, "kgf/m²"),
        "live": Given(300, 250, 500, 50, "kgf/m²"),
    },
    unit="tf",
    hint="Only the live load is reduced, and no floor counts for less than half.",
    slips=[
        Slip("You took every live load whole.", shares=7),
        Slip(
            "The dead load is never reduced.",
            answer=lambda area, dead, live: 5 * area * (dead + live),
        ),
    ],
)
def column_load(area: float, dead: float, live: float) -> float:
    """The seven shares add up to five floors of live load. All seven dead loads count."""
    shares = 1 + 0.9 + 0.8 + 0.7 + 0.6 + 0.5 + 0.5  # [] the floors of live load that count
    return area * (7 * dead + shares * live)


@problem(
    "concrete-5.2/bearing-pad",
    title="A beam on a brick wall",
    question="""A main beam brings <<reaction>> to a wall, and enters it by 35 cm. The brickwork
    may take <<allowed>>, of which the wall above already uses 2 kgf/cm². How long must the pad
    under the beam be, along the wall?""",
    given={"reaction": Given(14, 10, 20, 1, "tf"), "allowed": Given(8, 6, 10, 1, "kgf/cm²")},
    unit="cm",
    hint="The beam may use only what the wall above leaves.",
    slips=[
        Slip(
            "The wall above has already used part of that pressure.", spare=lambda allowed: allowed
        ),
    ],
)
def bearing_pad(reaction: float, allowed: float) -> float:
    """The pad spreads the reaction evenly over its length times the 35 cm of bearing."""
    spare = allowed - 2 * kgf / cm**2  # [kgf/cm²] the pressure left for the beam
    return reaction / (35 * cm * spare)


@problem(
    "concrete-5.2/stair-slab",
    title="A school stair",
    question="""A straight flight spans <<span>> in plan and slopes at 3 in 4. Its slab is
    <<thickness>> thick, square to the slope, at 2,500 kgf/m³. Steps, treads and plaster add 350
    and the pupils 400 kgf for each m² of plan. Find the moment in a strip one metre wide, simply
    supported.""",
    given={"span": Given(3, 2.4, 3.6, 0.2, "m"), "thickness": Given(16, 14, 20, 1, "cm")},
    unit="kgf·m",
    hint="Over each metre of plan there is 1.25 m of sloping slab.",
    slips=[
        Slip(
            "A sloping slab weighs more than that on each m² of plan.",
            slab=lambda slab: slab / 1.25,
        ),
        Slip("With loads in plan, use the span in plan too.", span=lambda span: 1.25 * span),
    ],
)
def stair_slab(span: float, thickness: float) -> float:
    """With vertical reactions, the moment is that of a level beam under the loads in plan."""
    slab = 2500 * kgf / m**3 * thickness * 1.25  # [kgf/m²] the slab's weight, in plan
    load = (750 * kgf / m**2 + slab) * 1 * m  # [kgf/m] the load on the strip
    return load * span**2 / 8


@problem(
    "concrete-5.2/end-bay",
    title="The bay by the wall",
    question="""Joists of <<span>> carry <<dead>> of dead load and <<live>> of live load. Their
    bars are just enough for w a²/10 in the span and w a²/40 over a support. In the end bay, the
    outer end rests on a wall that cannot hold it down. What live load may that bay carry, with no
    bar overstressed?""",
    given={
        "span": Given(5.5, 4.5, 6.5, 0.5, "m"),
        "dead": Given(800, 700, 950, 50, "kgf/m"),
        "live": Given(600, 500, 800, 50, "kgf/m"),
    },
    unit="kgf/m",
    hint="Let the inner support hold what it can. The span moment peaks where the shear is zero.",
    slips=[
        Slip("The inner support still holds its moment, and helps.", hogging=0),
        Slip("That is the whole load: take off the dead load.", answer=lambda carried: carried),
    ],
)
def end_bay(span: float, dead: float, live: float) -> float:
    """From the point of no shear, the moment falls as $w x^2/2$: by the sagging moment to the
    wall, and by both moments to the inner support. Those two lengths make up the span."""
    sagging = (dead + live) * span**2 / 10  # [kgf·m] what the bottom bars carry
    hogging = (dead + live) * span**2 / 40  # [kgf·m] what the top bars carry
    # [kgf/m] the load that uses up both
    carried = 2 * (math.sqrt(sagging) + math.sqrt(sagging + hogging)) ** 2 / span**2
    return carried - dead
