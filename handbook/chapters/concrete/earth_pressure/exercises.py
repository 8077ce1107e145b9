"""Exercises of concrete chapter 7.1a."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import deg, kgf, m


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
    slips=[
        Slip(
            "The load's pressure is even, so it acts at half the height, not a third.",
            of_load=lambda K, load, height: K * load * height**2 / 3,
        ),
        Slip("The yard's load is missing: it presses with K S at every depth.", of_load=0),
        Slip(
            "K applies to the load too: it reaches the wall through the soil.",
            of_load=lambda load, height: load * height**2 / 2,
        ),
    ],
)
def loaded_yard(height: float, angle: float, load: float) -> float:
    """The triangle acts at a third of the height, and the rectangle at half."""
    K = math.tan(45 * deg - angle / 2) ** 2  # [] the coefficient of thrust
    of_soil = K * (1800 * kgf / m**3) * height**3 / 6  # [kgf·m/m] the triangle's moment
    of_load = K * load * height**2 / 2  # [kgf·m/m] the rectangle's moment
    return (of_soil + of_load) * (1 * m)


@problem(
    "concrete-7.1a/blocked-drains",
    title="Blocked drains",
    question="""Level fill of 1,800 kgf/m³ and natural slope <<angle>> floods to the top of a smooth
    wall. Following Magny, it then weighs 800 kgf/m³ and keeps its angle. By what factor does the
    whole push on the wall grow?""",
    given={"angle": Given(33, 25, 42, 0.5, "°")},
    unit="",
    hint="The coefficient applies to the soil, but not to the water.",
    slips=[
        Slip(
            "Drowned soil is buoyed up: it weighs 800 kgf/m³, not 1,800.",
            flooded=lambda K: (1800 * K + 1000) * kgf,
        ),
        Slip(
            "That is the soil alone. The water pushes too, with K = 1.",
            flooded=lambda K: 800 * K * kgf,
        ),
        Slip("Water has no friction, so K does not apply to it.", flooded=lambda drained: drained),
    ],
)
def blocked_drains(angle: float) -> float:
    """Each pressure is a triangle over the same height, so the height cancels."""
    K = math.tan(45 * deg - angle / 2) ** 2  # [] the coefficient of thrust
    drained = K * (1800 * kgf / m**3)  # [kgf/m³] the growth of pressure with depth
    flooded = K * (800 * kgf / m**3) + 1000 * kgf / m**3  # [kgf/m³] the same, under water
    return flooded / drained


@problem(
    "concrete-7.1a/one-wedge",
    title="One trial wedge",
    question="""Behind a smooth wall 5 m high lies level fill of 1,800 kgf/m³ with a natural slope
    of 30°. A crane rail brings <<load>> at <<distance>> from the wall. What thrust does the wedge
    that just includes the rail exert?""",
    given={"load": Given(10, 8, 16, 1, "tf/m"), "distance": Given(2, 1.5, 3.5, 0.25, "m")},
    unit="tf/m",
    hint="Add the rail's load to the weight of the triangle, and close the triangle of forces.",
    slips=[
        Slip("The rail is missing from the weight of the wedge.", load=0),
        Slip(
            "The plane has friction: take the natural slope off its angle.",
            answer=lambda weight, theta: weight * math.tan(theta),
        ),
        Slip(
            "The wedge is a triangle: its area is half of height times width.",
            weight=lambda distance, load: 1800 * kgf * 5 * distance + load,
        ),
    ],
)
def one_wedge(load: float, distance: float) -> float:
    """The plane runs from the foot to the rail, and $Q = W \\tan(\\theta - \\alpha)$."""
    theta = math.atan(5 * m / distance)  # [°] the plane through the rail
    weight = (1800 * kgf / m**3) * (5 * m) * distance / 2 + load  # [tf/m] soil and rail
    return weight * math.tan(theta - 30 * deg)
