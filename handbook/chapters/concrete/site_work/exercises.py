"""Concrete, chapter 2.4."""

import math

from handbook.exercises.problem import Given, problem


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
)
def hooked_bar(diameter: float, length: float) -> float:
    """Add the straight middle, two half circles and two tails. The overall length drops out."""
    middle = length - 2 * 3.5 * diameter
    hook = math.pi * 3 * diameter + 4 * diameter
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
)
def largest_batch(daily: float) -> float:
    """The heap must be gone in 35 minutes, out of the 600 in a day."""
    return daily * (45 - 10) / 600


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
)
def warm_water(solids: float, water: float, wanted: float) -> float:
    """Find the heat that the solids need, then how far the water must cool to give it."""
    needed = 2200 * 0.84 * (wanted - solids)
    return wanted + needed / (water * 4.19)
