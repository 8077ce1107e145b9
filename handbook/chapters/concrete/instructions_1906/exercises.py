"""Concrete, chapter 1.2."""

from handbook.concrete import rules
from handbook.exercises.problem import Given, problem
from handbook.units import cm


@problem(
    "concrete-1.2/short-column",
    title="A short column",
    question="""A short square column of side <<side>> holds <<area>> of bars. Its concrete crushes
    at <<strength>> after 90 days. With m = 10 and no credit for the ties, what centred load does
    article 4 of the 1906 instructions allow?""",
    given={
        "side": Given(30, 25, 45, 5, "cm"),
        "area": Given(12, 8, 24, 2, "cm²"),
        "strength": Given(180, 160, 200, 10, "kgf/cm²"),
    },
    unit="tf",
    hint="Find the working stress, then the area of the fictitious section.",
)
def short_column(side: float, area: float, strength: float) -> float:
    """The concrete may work at 0.28 of its strength, over $\\Omega = \\Omega_b + m\\Omega_a$. The
    bars are then at ten times that stress, far below their own limit."""
    return 0.28 * strength * (side**2 + 10 * area)


@problem(
    "concrete-1.2/useful-spiral",
    title="When more spiral is wasted",
    question="""The spiral round a column earns m′ = <<coefficient>>. Beyond what volume of it, as a
    percentage of the concrete's, does article 5 of the 1906 instructions allow no further increase
    in the concrete's working stress?""",
    given={"coefficient": Given(32, 15, 32, 0.5, "")},
    unit="%",
    hint="The limit starts at 0.28 of the crushing strength and stops at 0.60.",
)
def useful_spiral(coefficient: float) -> float:
    """Set $0.28\\,(1 + m'V'/V) = 0.60$. The strength of the concrete cancels."""
    return (0.60 / 0.28 - 1) / coefficient


@problem(
    "concrete-1.2/tall-post",
    title="A post with a free top",
    question="""A post <<length>> tall is fixed at its foot and free at its top. Its fictitious
    section has an area of <<area>> and a least radius of gyration of 9 cm, and its concrete may
    work at <<limit>>. What centred load does Rankine's rule, as given in the circular of 1906,
    allow?""",
    given={
        "length": Given(6.5, 6, 8, 0.5, "m"),
        "area": Given(1050, 1000, 1200, 25, "cm²"),
        "limit": Given(50, 44, 56, 2, "kgf/cm²"),
    },
    unit="tf",
    hint="A free top makes k = 4. Put l and r in the same unit.",
)
def tall_post(length: float, area: float, limit: float) -> float:
    """Divide the load of a short column by $1 + k l^2 / (10\\,000\\,r^2)$, with $k = 4$."""
    factor = rules.buckling_factor(length=length, radius_of_gyration=9 * cm, ends="fixed-free")
    return limit * area / factor


@problem(
    "concrete-1.2/wheel",
    title="A wheel between two ribs",
    question="""A wheel of <<load>> stands midway between ribs <<spacing>> apart, on a slab 14 cm
    thick under <<fill>> of roadway. Taking the slab as simply supported, what moment does the
    wheel cause in each metre of the strip that carries it? Spread the load as the circular of
    1906 does.""",
    given={
        "load": Given(4, 3, 6, 0.5, "tf"),
        "spacing": Given(1.5, 1.2, 2.1, 0.1, "m"),
        "fill": Given(20, 10, 30, 2, "cm"),
    },
    unit="tf·m/m",
    hint="Spread the load over e along the span, and share its moment over a width of e + L/3.",
)
def wheel(load: float, spacing: float, fill: float) -> float:
    """A load $P$ spread over a central length $e$ gives $M = P\\,(L/4 - e/8)$."""
    patch = rules.wheel_spread(slab_thickness=14 * cm, rib_spacing=spacing, fill=fill)
    return load * (spacing / 4 - patch.across_ribs / 8) / patch.along_ribs
