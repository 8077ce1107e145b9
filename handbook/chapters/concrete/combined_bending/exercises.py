"""Concrete, chapter 4.3."""

from handbook import concrete
from handbook.concrete import combined
from handbook.exercises.problem import Given, Slip, problem
from handbook.units import cm, kgf


@problem(
    "concrete-4.3/first-crack",
    title="The edge of the kern",
    question="""A square column of side <<side>> has <<area>> of steel near each of two opposite
    faces, 4 cm in from them, and m = 15. How far from the centre may a load stand, toward one of
    those faces, before the other is stretched?""",
    given={"side": Given(40, 30, 60, 5, "cm"), "area": Given(12, 10, 24, 2, "cm²")},
    unit="cm",
    hint="Set N/Ω − N e v / I to zero at the far face, counting the steel m times in Ω and in I.",
    slips=[
        Slip("That is the middle third of plain concrete. The bars widen the kern.", steel=0),
        Slip("You counted the bars in Ω but not in I.", inertia=lambda side: side**4 / 12),
        Slip("You counted the bars in I but not in Ω.", fictitious=lambda side: side**2),
    ],
)
def first_crack(side: float, area: float) -> float:
    """The far face is at $v = d/2$, and its stress $N/\\Omega - N e v / I$ vanishes when
    $e = I / (\\Omega v)$. The answer exceeds $d/6$, because the bars lie far from the centre."""
    steel = 15 * 2 * area  # [cm²] both layers, counted m times
    fictitious = side**2 + steel  # [cm²] Ω
    inertia = side**4 / 12 + steel * (side / 2 - 4 * cm) ** 2  # [cm⁴] I
    return inertia / (fictitious * side / 2)


@problem(
    "concrete-4.3/cracked-vault",
    title="A heavier wagon",
    question="""A strip of vault, 100 cm wide and 50 cm thick, has 18 cm² of steel at 5 cm from each
    face, and m = 15. It carries a thrust of <<axial>>, with a sagging moment of <<moment>> about
    mid-height. What is the stress in the lower bars, counting compression as positive?""",
    given={"axial": Given(45, 30, 60, 5, "tf"), "moment": Given(18, 16, 24, 0.5, "tf·m")},
    unit="kgf/cm²",
    hint="The section is cracked, so the formula N/Ω ± Mv/I no longer holds. Tension is negative.",
    slips=[
        Slip(
            "That is the plane of stress at the bars. They carry m times as much.",
            answer=lambda answer: answer / 15,
        ),
        Slip(
            "The root y is measured from the load. The axis is y + c below the top.", x=lambda y: y
        ),
        Slip(
            "That is the uncracked section, N/Ω − Mv/I. This one has cracked.",
            answer=lambda axial, moment: (
                15 * (axial / (5540 * cm**2) - moment * 20 * cm / (1_257_667 * cm**4))
            ),
        ),
    ],
)
def cracked_vault(axial: float, moment: float) -> float:
    """Solve the cubic for the neutral axis. The plane of stress falls by $K$ for each unit of
    depth, and the bars carry $m$ times its value at 45 cm."""
    bars = [concrete.Bars(18 * cm**2, 5 * cm), concrete.Bars(18 * cm**2, 45 * cm)]
    root = combined.cubic(100 * cm, 50 * cm, bars, axial=axial, moment=moment)
    c, y = root.load_depth, root.y  # [cm] the depth of the load, and the root of the cubic
    x = y + c  # [cm] the neutral axis
    top = root.gradient * x  # [kgf/cm²] the concrete's greatest stress
    return 15 * top * (x - 45 * cm) / x


@problem(
    "concrete-4.3/silo-wall",
    title="A silo wall",
    question="""One metre of wall, 20 cm thick, is pulled by <<pull>> and bent by <<moment>>. It has
    <<area>> of steel at 3 cm from each face. What tension does the more loaded layer carry? Give it
    as a positive stress, and look at where the pull acts before you calculate.""",
    given={
        "pull": Given(12, 10, 16, 1, "tf"),
        "moment": Given(0.5, 0.2, 0.6, 0.05, "tf·m"),
        "area": Given(9, 9, 14, 1, "cm²"),
    },
    unit="kgf/cm²",
    hint="The pull falls between the layers. Take moments about one of them.",
    slips=[
        Slip("Both layers share the pull.", shared=lambda pull: pull),
        Slip(
            "No concrete is compressed, so the lever arm is the 14 cm between the layers, not the"
            " thickness.",
            couple=lambda moment: moment / (20 * cm),
        ),
        Slip("That is the less loaded layer.", couple=lambda couple: -couple),
    ],
)
def silo_wall(pull: float, moment: float, area: float) -> float:
    """The pull acts less than 7 cm from the centre, between the layers, so no concrete is
    compressed. The two layers share the pull, and resist the moment as a couple 14 cm apart."""
    shared = pull / 2  # [kgf] each layer's half of the pull
    couple = moment / (14 * cm)  # [kgf] from the moment
    return (shared + couple) / area


@problem(
    "concrete-4.3/saving",
    title="What the shortcut costs",
    question="""A rib 40 cm wide and <<height>> deep carries a thrust of <<axial>> and a moment of
    <<moment>>. It has equal steel 5 cm from each face, m = 15, and the limits are 50 kgf/cm² for
    the concrete and 1,200 for the steel. Magny's first shortcut gives each face enough steel for
    the triangle of tension in the plain, uncracked section. By what factor must that steel be
    multiplied to get the least that the exact theory allows?""",
    given={
        "height": Given(70, 68, 74, 2, "cm"),
        "axial": Given(30, 26, 36, 2, "tf"),
        "moment": Given(16, 14, 18, 0.5, "tf·m"),
    },
    unit="",
    hint="Call combined.exact_steel and combined.steel_by_tension_block, and divide.",
    slips=[
        Slip(
            "Both areas are for one face. You doubled one of them.",
            shortcut=lambda shortcut: 2 * shortcut,
        ),
    ],
)
def saving(height: float, axial: float, moment: float) -> float:
    """Design the rib both ways. A factor above 1 means that the shortcut leaves one of the
    materials overstressed."""
    loads = {"axial": axial, "moment": moment, "steel_limit": 1200 * kgf / cm**2}
    shortcut = combined.steel_by_tension_block(40 * cm, height, **loads)  # [cm²] at each face
    # [cm²] the least that keeps both materials within their limits
    exact = combined.exact_steel(
        40 * cm, height, cover=5 * cm, concrete_limit=50 * kgf / cm**2, **loads
    )
    return exact / shortcut
