"""Exercises of study B."""

from handbook import cases, sweeps
from handbook.exercises.problem import Given, Slip, problem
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
    slips=[
        Slip("The steel's yield stress must be divided by 1.15.", f_yd=235 * MPa),
        Slip("That is the moment allowed in 1906, at half the yield stress.", f_yd=117.5 * MPa),
        Slip(
            "The lever arm runs to the middle of the block, not to the middle of the slab.",
            block=10 * cm,
        ),
    ],
)
def by_hand(area: float, fck: float) -> float:
    """The block is so shallow that its exact shape hardly matters."""
    f_yd, f_cd = 235 * MPa / 1.15, fck / 1.5  # [MPa] the design strengths
    pull = area * f_yd  # [kN] of the yielding bars
    block = pull / (120 * cm * f_cd)  # [cm] the depth of slab that pushes back
    return pull * (41 * cm - block / 2)


@problem(
    "study-b/rust",
    title="How much rust?",
    question="""The beam in `cases.sample("floor-beam")` now carries a live load of only <<live>>.
    What share of the area of all its steel may it lose before it fails the rules of 1906?""",
    given={"live": Given(5, 3, 7, 0.1, "kN/m")},
    unit="%",
    hint="Give sweeps.threshold the key steel_lost, from 0 to 0.9.",
    slips=[
        Slip(
            "That is the share that must remain. Take it from 100 %.",
            answer=lambda answer: 1 - answer,
        ),
        Slip(
            "That is the share by which the stress may rise. The area may fall by less: stress "
            "goes as one over area.",
            answer=lambda used: 1 / used - 1,
        ),
    ],
)
def rust(live: float) -> float:
    """The bars may lose about as much as they have in hand. The search reassesses every check at
    each trial, and stops where the first fails."""
    case = cases.sample("floor-beam").replace(live=live)
    used = case.assess().checks["Steel, sagging"].utilisation  # [%] of the new bars' limit
    estimate = 1 - used  # [%] what they have in hand
    return sweeps.threshold(case.assess, "steel_lost", estimate / 2, 0.9)  # [%] by the search
