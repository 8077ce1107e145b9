"""Concrete, chapter 2.4."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import m


@problem(
    "concrete-2.4/hooked-bar",
    title="How long to cut?",
    question="""A straight bar of diameter <<diameter>> ends in two half-circle hooks, and must
    measure <<length>> overall, to the outside of the hooks. The centre line of each hook has a
    radius of 3 diameters, and runs on straight for 4 diameters. How much longer than its overall
    length must the bar be cut?""",
    given={"diameter": Given(20, 12, 32, 2, "mm"), "length": Given(5, 3, 8, 0.5, "m")},
    unit="cm",
    hint="Each arc begins 3.5 diameters from the outside of its hook.",
    slips=[
        Slip(
            "The arcs begin before the ends, so the straight middle is shorter.",
            middle=lambda length: length,
        ),
        Slip("The two tails are missing.", hook=lambda diameter: 3 * math.pi * diameter),
    ],
)
def hooked_bar(diameter: float, length: float) -> float:
    """Add the straight middle, two half circles and two tails. The overall length drops out."""
    middle = length - 2 * 3.5 * diameter  # [m] the straight middle
    hook = math.pi * 3 * diameter + 4 * diameter  # [m] a half circle and its tail
    return middle + 2 * hook - length


@problem(
    "concrete-2.4/largest-batch",
    title="Before it stiffens",
    question="""A winch lifts <<daily>> of concrete in a day of ten hours, at a steady pace. Its
    concrete is rammed ten minutes after leaving the heap, and none may be older than 45 minutes
    by then. What is the largest batch that should be mixed at once?""",
    given={"daily": Given(5, 4, 12, 0.5, "m³")},
    unit="litre",
    hint="How long may the last bucket wait on the heap?",
    slips=[
        Slip("The last bucket still needs ten minutes after it leaves the heap.", wait=0.75),
        Slip("The working day has ten hours, not 24.", pace=lambda daily: daily / 24),
    ],
)
def largest_batch(daily: float) -> float:
    """The heap must be gone in 35 minutes, out of the 600 in a day."""
    day = 10  # [h] the working day
    pace = daily / day  # [m³/h] the winch's pace
    wait = (45 - 10) / 60  # [h] the longest wait on the heap, from minutes to hours
    return pace * wait


@problem(
    "concrete-2.4/warm-water",
    title="A cold morning",
    question="""A batch holds 2,200 kg of cement, sand and gravel at <<solids>>, and <<water>> of
    water. A kilogram of the solids takes 0.84 kJ to warm by a degree, and one of water 4.19 kJ.
    With no ice and no heat lost, how hot must the water be to give concrete at <<wanted>>?""",
    given={
        "solids": Given(2, 1, 5, 1, "°C"),
        "water": Given(150, 130, 180, 10, "kg"),
        "wanted": Given(12, 10, 15, 1, "°C"),
    },
    unit="°C",
    hint="The heat that the water loses is the heat that the solids gain.",
    slips=[
        Slip(
            "That is how far the water cools. Add the temperature at which it ends.",
            answer=lambda fall: fall,
        ),
        Slip(
            "A kilogram of water holds five times the heat of one of stone.",
            ratio=lambda water: 2200 / water,
        ),
    ],
)
def warm_water(solids: float, water: float, wanted: float) -> float:
    """Find the heat that the solids need, then how far the water must cool to give it."""
    mass = 2200  # [kg] the solids
    each = 0.84 / 4.19  # [] the heat that a kilogram of them takes, over that of one of water
    ratio = each * mass / water  # [] the solids' heat capacity over the water's
    fall = ratio * (wanted - solids)  # [°C] how far the water cools
    return wanted + fall


@problem(
    "concrete-2.4/promised-days",
    title="The foreman's promise",
    question="""A floor has <<panels>> panels of 2 m³, and none may be left unfinished overnight.
    In a day the mixer makes 24 m³, the winch lifts <<lifted>>, and each of six men rams 1.6 m³.
    The foreman divides the volume by the winch's output. How many days will it really take?""",
    given={"panels": Given(30, 26, 44, 2), "lifted": Given(11, 10, 12, 0.5, "m³")},
    unit="days",
    hint="Find the slowest link, then the whole panels that it finishes in a day.",
    slips=[
        Slip(
            "The winch is not the slowest link.", answer=lambda panels, lifted: 2 * panels / lifted
        ),
        Slip(
            "A panel cannot be left half done: count whole ones each day.",
            answer=lambda panels, pace: 2 * panels / pace,
        ),
    ],
)
def promised_days(panels: float, lifted: float) -> float:
    """The rammers set the pace, and what is left of a day after its last whole panel is lost."""
    pace = min(24 * m**3, lifted, 6 * 1.6 * m**3)  # [m³] in a day, at the slowest link
    daily = math.floor(pace / (2 * m**3))  # [] whole panels a day
    return math.ceil(panels / daily)
