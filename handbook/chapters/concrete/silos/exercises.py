"""Concrete, chapter 7.2."""

from handbook.exercises.problem import Given, problem
from handbook.structures import grain_pressure
from handbook.units import cm, kgf


@problem(
    "concrete-7.2/hung-on-the-walls",
    title="Where did the weight go?",
    question="""A square cell of side <<side>> holds <<depth>> of wheat (850 kgf/m³, k = 0.406,
    μ₁ = 0.444). By Könen's curve, what weight of wheat hangs on the four walls together?""",
    given={"side": Given(4, 2.5, 4.5, 0.5, "m"), "depth": Given(10, 8, 20, 1, "m")},
    unit="tf",
    hint="Find the vertical pressure at the foot. The walls carry what the floor does not.",
)
def hung_on_the_walls(side: float, depth: float) -> float:
    """The whole weight, less the floor's share."""
    wheat, cell = grain_pressure.Grain.named("wheat"), grain_pressure.Cell.square(side)
    floor = grain_pressure.konen(wheat, cell, depth=depth).vertical
    return float((wheat.unit_weight * depth - floor) * side**2)


@problem(
    "concrete-7.2/hoops",
    title="Hoops for a tall cell",
    question="""A very deep round cell, <<diameter>> across, holds maize (800 kgf/m³, μ₁ = 0.424).
    For emptying, multiply the pressure at rest by <<factor>>. What area of hoops does one metre of
    height need near the foot, at 1,200 kgf/cm²?""",
    given={"diameter": Given(6, 5, 9, 0.5, "m"), "factor": Given(1.5, 1.3, 2, 0.1, "")},
    unit="cm²",
    hint="For a circle, area over perimeter is a quarter of the diameter.",
)
def hoops(diameter: float, factor: float) -> float:
    """The limiting pressure and the radius both grow with the diameter, so the steel grows with
    its square."""
    pressure = factor * 800 * kgf * diameter / (4 * 0.424)
    return pressure * diameter / 2 / (1200 * kgf / cm**2)


@problem(
    "concrete-7.2/corner-moment",
    title="An oblong cell",
    question="""A cell of <<length>> by <<width>> is full, and its neighbours are empty. The grain
    presses with <<pressure>>. How great is the moment at the corners, on one metre of height?""",
    given={
        "length": Given(4.5, 3.5, 5, 0.5, "m"),
        "width": Given(2.5, 2, 3, 0.5, "m"),
        "pressure": Given(1600, 1200, 2000, 100, "kgf/m²"),
    },
    unit="kgf·m",
    hint="Both walls turn through the same angle at the corner.",
)
def corner_moment(length: float, width: float, pressure: float) -> float:
    """A mean of the two walls' fixed-end moments, each weighted by its span."""
    return pressure * (length**3 + width**3) / (12 * (length + width))
