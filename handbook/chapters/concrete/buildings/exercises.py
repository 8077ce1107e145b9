"""Concrete, chapter 5.2."""

from handbook.exercises.problem import Given, problem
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
)
def joist_moment(spacing: float, span: float, live: float) -> float:
    """Each metre of joist carries a strip of floor as wide as the spacing, and its own rib."""
    weight = 2500 * kgf / m**3
    load = (live + 80 * kgf / m**2 + weight * 10 * cm) * spacing + weight * 15 * cm * 25 * cm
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
)
def column_load(area: float, dead: float, live: float) -> float:
    """The seven shares add up to five floors of live load. All seven dead loads count."""
    shares = [1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.5]
    return area * (7 * dead + sum(shares) * live)


@problem(
    "concrete-5.2/bearing-pad",
    title="A beam on a brick wall",
    question="""A main beam brings <<reaction>> to a wall, and enters it by 35 cm. The brickwork
    may take <<allowed>>, of which the wall above already uses 2 kgf/cm². How long must the pad
    under the beam be, along the wall?""",
    given={"reaction": Given(14, 10, 20, 1, "tf"), "allowed": Given(8, 6, 10, 1, "kgf/cm²")},
    unit="cm",
    hint="The beam may use only what the wall above leaves.",
)
def bearing_pad(reaction: float, allowed: float) -> float:
    """The pad spreads the reaction evenly over its length times the 35 cm of bearing."""
    return reaction / (35 * cm * (allowed - 2 * kgf / cm**2))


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
)
def stair_slab(span: float, thickness: float) -> float:
    """With vertical reactions, the moment is that of a level beam under the loads in plan."""
    load = 750 * kgf / m**2 + 2500 * kgf / m**3 * thickness * 5 / 4
    return load * span**2 / 8
