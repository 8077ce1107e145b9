"""Masonry, chapter 6."""

from handbook import masonry
from handbook.exercises.problem import Given, problem
from handbook.masonry import historical
from handbook.units import MPa, kN, m


@problem(
    "masonry-6/coulomb-thrust",
    title="Maxima and minima",
    question="""The thrust acts at the top of the crown joint. Three pieces of arch, each starting
    at the crown, carry 70 kN, <<load>> and 200 kN. These loads act 1.1 m, <<arm>> and 1.7 m inside
    the inner edge of each piece's lower joint. Those edges are 1.4 m, 2.8 m and 4.7 m below the
    thrust. What is the least thrust that holds all three?""",
    given={"load": Given(140, 135, 160, 5, "kN"), "arm": Given(1.7, 1.6, 1.9, 0.05, "m")},
    unit="kN",
    hint="Each piece needs P a / d. Which of the three answers satisfies them all?",
)
def coulomb_thrust(load: float, arm: float) -> float:
    """Each piece falls inward under less than $Pa/d$, so the least thrust is the greatest of the
    three. The piece that asks for it ends at the joint of rupture."""
    pieces = [(70 * kN, 1.1 * m, 1.4 * m), (load, arm, 2.8 * m), (200 * kN, 1.7 * m, 4.7 * m)]
    return max(weight * lever / drop for weight, lever, drop in pieces)


@problem(
    "masonry-6/elastic-limit",
    title="Durand-Claye's joint",
    question="""A joint is <<thickness>> long and 1 m wide, and its stress may not exceed
    <<strength>>. The force acts <<eccentricity>> from its middle. What normal force does
    Durand-Claye allow?""",
    given={
        "thickness": Given(0.7, 0.6, 0.8, 0.05, "m"),
        "strength": Given(2, 1, 4, 0.5, "MPa"),
        "eccentricity": Given(0.2, 0.15, 0.25, 0.01, "m"),
    },
    unit="kN",
    hint="Is the force inside the middle third? If not, the stress is a triangle.",
)
def elastic_limit(thickness: float, strength: float, eccentricity: float) -> float:
    """The force is outside the middle third. A triangle of stress has its resultant a third of the
    way along, so it is three times as long as the distance from the force to the edge."""
    compressed = 3 * (thickness / 2 - eccentricity)
    return strength * compressed / 2 * 1 * m


@problem(
    "masonry-6/vanishing-area",
    title="When the area vanishes",
    question="""A semicircular arch has an intrados radius of 5 m and a ring <<thickness>> thick, in
    30 voussoirs of 22 kN/m³. Fill of 18 kN/m³ stands <<cover>> over the crown. At what strength
    does Durand-Claye's residual area, with his elastic law, shrink to a point?""",
    given={"thickness": Given(0.9, 0.8, 1.2, 0.05, "m"), "cover": Given(1.0, 0.6, 1.5, 0.1, "m")},
    unit="MPa",
    hint="Try any strength, and read the coefficient of stability.",
)
def vanishing_area(thickness: float, cover: float) -> float:
    """The coefficient is $\\sigma_0' / \\sigma_0$, so multiply it by the strength that was tried.
    The uniform law would ask for less, by up to a quarter."""
    trial = 5 * MPa
    arch = masonry.Arch.circular(
        5 * m, thickness, voussoirs=30, unit_weight=22 * kN / m**3, strength=trial
    )
    loads = [masonry.SelfWeight(), masonry.Fill(cover, 18 * kN / m**3)]
    return trial * historical.durand_claye(arch, loads).coefficient
