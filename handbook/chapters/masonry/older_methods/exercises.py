"""Masonry, chapter 6."""

from handbook import masonry
from handbook.exercises.problem import Given, Slip, problem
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
    slips=[
        Slip(
            "That holds only the piece that asks least. The thrust must satisfy all three.",
            answer=lambda short, middle, long: min(short, middle, long),
        ),
        Slip(
            "That holds the longest piece, but the joint of rupture is higher up.",
            answer=lambda long: long,
        ),
    ],
)
def coulomb_thrust(load: float, arm: float) -> float:
    """Each piece falls inward under less than $Pa/d$, so the least thrust is the greatest of the
    three. The piece that asks for it ends at the joint of rupture."""
    short = 70 * kN * (1.1 * m) / (1.4 * m)  # [kN] for the first piece
    middle = load * arm / (2.8 * m)  # [kN] for the second
    long = 200 * kN * (1.7 * m) / (4.7 * m)  # [kN] for the third
    return max(short, middle, long)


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
    slips=[
        Slip(
            "That is Delbecq's even block of stress. Durand-Claye's is a triangle.",
            answer=lambda answer: 4 * answer / 3,
        ),
        Slip(
            "The triangle is three times as long as the distance to the edge, not twice.",
            compressed=lambda compressed: 2 * compressed / 3,
        ),
    ],
)
def elastic_limit(thickness: float, strength: float, eccentricity: float) -> float:
    """The force is outside the middle third. A triangle of stress has its resultant a third of the
    way along, so it is three times as long as the distance from the force to the edge."""
    compressed = 3 * (thickness / 2 - eccentricity)  # [m] the length of the triangle
    return strength * compressed / 2 * (1 * m)


@problem(
    "masonry-6/vanishing-area",
    title="When the area vanishes",
    question="""A semicircular arch has an intrados radius of 5 m and a ring <<thickness>> thick, in
    30 voussoirs of 22 kN/m³. Fill of 18 kN/m³ stands <<cover>> over the crown. At what strength
    does Durand-Claye's residual area, with his elastic law, shrink to a point?""",
    given={"thickness": Given(0.9, 0.8, 1.2, 0.05, "m"), "cover": Given(1.0, 0.6, 1.5, 0.1, "m")},
    unit="MPa",
    hint="Try any strength, and read the coefficient of stability.",
    slips=[
        Slip("The fill is missing: it weighs on the ring too.", loads=[masonry.SelfWeight()]),
        Slip(
            "That is for the uniform law, which is Delbecq's amendment.",
            found=lambda arch, loads: historical.durand_claye(arch, loads, law="uniform"),
        ),
    ],
)
def vanishing_area(thickness: float, cover: float) -> float:
    """The coefficient is $\\sigma_0' / \\sigma_0$, so multiply it by the strength that was tried.
    The uniform law would ask for less, by up to a quarter."""
    trial = 5 * MPa  # [MPa] any strength
    arch = masonry.Arch.circular(
        5 * m, thickness, voussoirs=30, unit_weight=22 * kN / m**3, strength=trial
    )
    loads = [masonry.SelfWeight(), masonry.Fill(cover, 18 * kN / m**3)]
    found = historical.durand_claye(arch, loads)
    coefficient = found.coefficient  # [] the coefficient of stability
    return trial * coefficient


@problem(
    "masonry-6/the-old-file",
    title="What the old file proves",
    question="""An old calculation finds one thrust line that stays inside a ring <<thickness>>
    thick and 1 m wide. At its worst joint, <<normal>> acts <<offset>> from the middle. It
    concludes: outside the middle third, so the arch is unsafe. The masonry crushes at 4 MPa and
    does not slide. The same line proves that the rupture coefficient is at least how much?""",
    given={
        "thickness": Given(0.7, 0.65, 0.8, 0.05, "m"),
        "normal": Given(260, 200, 320, 10, "kN"),
        "offset": Given(0.22, 0.2, 0.26, 0.01, "m"),
    },
    unit="",
    hint="Multiplying all the loads moves no line. What can that joint carry at that offset?",
    slips=[
        Slip(
            "That is the elastic triangle. A joint can carry an even block of stress.",
            answer=lambda answer: 0.75 * answer,
        ),
        Slip("That uses the whole joint, but the force is off centre.", offset=0),
    ],
)
def the_old_file(thickness: float, normal: float, offset: float) -> float:
    """The middle third says only that the joint opens a little. The line is admissible until
    the even block under the force crushes, and a better line may exist, so this is a floor on
    $F$."""
    strip = thickness - 2 * offset  # [m] the widest strip centred on the force
    capacity = 4 * MPa * strip * (1 * m)  # [kN] what it can carry
    return capacity / normal
