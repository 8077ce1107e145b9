"""The crushing strength σ0 of masonry, from its stone and its mortar.

Delbecq (1980, §8) leaves the question open. Both estimates here come from other work.
"""

from handbook import _inputs
from handbook._inputs import SECTION_SIZE, STRENGTH
from handbook.units import MPa

__all__ = ["eurocode_strength", "splitting_strength"]


def eurocode_strength(*, stone: float, mortar: float, constant: float = 0.45) -> float:
    """The characteristic strength K fb^0.7 fm^0.3 (Pa), in the form that Eurocode 6 uses.

    `stone` is the normalised strength fb of the units and `mortar` the strength fm of a
    general-purpose mortar (Pa). To keep a fitted curve within bounds, fb counts here up to 75 MPa,
    and fm up to 20 MPa and 2 fb. Those limits and the default `constant` K, meant for dressed
    stone, have not been verified against the standard. No partial factor is applied.
    """
    stone = min(_inputs.positive("stone", stone, STRENGTH), 75 * MPa)
    mortar = min(_inputs.positive("mortar", mortar, STRENGTH), 20 * MPa, 2 * stone)
    constant = _inputs.between("constant", _inputs.positive("constant", constant), 0, 1)
    return float(constant * stone**0.7 * mortar**0.3)


def splitting_strength(
    *,
    stone: float,
    stone_tension: float,
    mortar: float,
    joint: float,
    course: float,
    confinement: float = 4.0,
) -> float:
    """The stress (Pa) at which mortar, squeezed out of its joints, splits the stone.

    `stone` and `mortar` are crushing strengths and `stone_tension` is a tensile one (Pa). `joint`
    is the thickness of a bed and `course` that of a stone, along the thrust (m). The mortar gains
    `confinement` times the sideways pressure on it; 4 is a friction angle of 37°.

    Beds are taken as full and flat and stresses as even, so real masonry is weaker.
    """
    stone = _inputs.positive("stone", stone, STRENGTH)
    tension = _inputs.positive("stone_tension", stone_tension, STRENGTH)
    _inputs.between("stone_tension", tension, 0, stone, "the crushing strength of the stone")
    mortar = min(_inputs.non_negative("mortar", mortar, STRENGTH), stone)
    course = _inputs.positive("course", course, SECTION_SIZE)
    joint = _inputs.between("joint", joint, 0, course, "the thickness of a course, in m")
    ratio = joint / (course * _inputs.positive("confinement", confinement))
    return stone * (tension + ratio * mortar) / (tension + ratio * stone)
