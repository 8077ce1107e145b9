"""Exercises of concrete chapter 7.1a."""

import math

from handbook.exercises.problem import Given, problem
from handbook.structures import earth_pressure
from handbook.units import deg, kgf


@problem(
    "concrete-7.1a/loaded-yard",
    title="A loaded yard",
    question="""A smooth vertical wall <<height>> high holds level fill of 1,800 kgf/m³, with a
    natural slope of <<angle>>. The whole yard carries <<load>>. What is the moment about the foot
    of one metre of wall?""",
    given={
        "height": Given(4, 3, 6, 0.5, "m"),
        "angle": Given(32, 28, 40, 1, "°"),
        "load": Given(1500, 1000, 3000, 250, "kgf/m²"),
    },
    unit="kgf·m",
    hint="The soil's pressure is a triangle, and that of the load a rectangle.",
)
def loaded_yard(height: float, angle: float, load: float) -> float:
    """The triangle acts at a third of the height, and the rectangle at half."""
    ratio = math.tan(45 * deg - angle / 2) ** 2
    return ratio * (1800 * kgf * height**3 / 6 + load * height**2 / 2)


@problem(
    "concrete-7.1a/blocked-drains",
    title="Blocked drains",
    question="""Level fill of 1,800 kgf/m³ and natural slope <<angle>> floods to the top of a smooth
    wall. Following Magny, it then weighs 800 kgf/m³ and keeps its angle. By what factor does the
    whole push on the wall grow?""",
    given={"angle": Given(33, 25, 42, 0.5, "°")},
    unit="",
    hint="The coefficient applies to the soil, but not to the water.",
)
def blocked_drains(angle: float) -> float:
    """Each pressure is a triangle over the same height, so the height cancels."""
    ratio = earth_pressure.rankine(angle)
    return (800 * ratio + 1000) / (1800 * ratio)


@problem(
    "concrete-7.1a/one-wedge",
    title="One trial wedge",
    question="""Behind a smooth wall 5 m high lies level fill of 1,800 kgf/m³ with a natural slope
    of 30°. A crane rail brings <<load>> at <<distance>> from the wall. What thrust does the wedge
    that just includes the rail exert?""",
    given={"load": Given(10, 8, 16, 1, "tf/m"), "distance": Given(2, 1.5, 3.5, 0.25, "m")},
    unit="tf/m",
    hint="Add the rail's load to the weight of the triangle, and close the triangle of forces.",
)
def one_wedge(load: float, distance: float) -> float:
    """The plane runs from the foot to the rail, and $Q = W \\tan(\\theta - \\alpha)$."""
    weight = 1800 * kgf * 5 * distance / 2 + load
    return weight * math.tan(math.atan2(5, distance) - 30 * deg)
