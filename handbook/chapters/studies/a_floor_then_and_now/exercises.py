"""Exercises of study B."""

from handbook import cases, sweeps
from handbook.exercises.problem import Given, problem
from handbook.units import MPa, cm


@problem(
    "study-b/by-hand",
    title="The resistance, by hand",
    question="""A tee beam has a flange 120 cm wide and 10 cm thick, and <<area>> of steel at a
    depth of 41 cm. The steel yields at fyk = 235 MPa, and the concrete has fck = <<fck>>. Find its
    design resistance to a sagging moment. Take a uniform block at fck / 1.5, and the steel at fyk /
    1.15.""",
    given={"area": Given(12, 9, 18, 1, "cm²"), "fck": Given(16, 12, 20, 2, "MPa")},
    unit="kN·m",
    hint="The pull of the steel fixes the depth of the block. The lever arm ends at its middle.",
)
def by_hand(area: float, fck: float) -> float:
    """The block is so shallow that its exact shape hardly matters."""
    pull = area * 235 * MPa / 1.15
    block = pull / (120 * cm * fck / 1.5)
    return pull * (41 * cm - block / 2)


@problem(
    "study-b/rust",
    title="How much rust?",
    question="""The beam in `cases.sample("floor-beam")` now carries a live load of only <<live>>.
    What share of the area of all its steel may it lose before it fails the rules of 1906?""",
    given={"live": Given(5, 3, 7, 0.1, "kN/m")},
    unit="%",
    hint="Give sweeps.threshold the key steel_lost, from 0 to 0.9.",
)
def rust(live: float) -> float:
    """The search reassesses bending and shear at each trial, and stops where the first fails."""
    case = cases.sample("floor-beam").replace(live=live)
    return sweeps.threshold(case.assess, "steel_lost", 0, 0.9)
