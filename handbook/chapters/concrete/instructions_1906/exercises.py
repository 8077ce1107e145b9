"""Concrete, chapter 1.2."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import cm, kgf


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
    slips=[
        Slip(
            "That is the load at which it crushes. Article 4 allows 0.28 of the strength.",
            limit=lambda strength: strength,
        ),
        Slip(
            "You counted the bars once, or not at all. Each cm² of them is worth m of concrete.",
            fictitious=lambda side, area: side**2 + area,
        ),
        Slip(
            "You gave the bars 1,200 kgf/cm². They shorten with the concrete, and reach only m "
            "times its stress.",
            answer=lambda limit, side, area: limit * side**2 + 1200 * kgf / cm**2 * area,
        ),
    ],
)
def short_column(side: float, area: float, strength: float) -> float:
    """The concrete may work at 0.28 of its strength, over $\\Omega = \\Omega_b + m\\Omega_a$. The
    bars are then at ten times that stress, far below their own limit."""
    limit = 0.28 * strength  # [kgf/cm²] the working stress
    fictitious = side**2 + 10 * area  # [cm²] the fictitious section
    return limit * fictitious


@problem(
    "concrete-1.2/useful-spiral",
    title="When more spiral is wasted",
    question="""The spiral round a column earns m′ = <<coefficient>>. Beyond what volume of it, as a
    percentage of the concrete's, does article 5 of the 1906 instructions allow no further increase
    in the concrete's working stress?""",
    given={"coefficient": Given(32, 15, 32, 0.5, "")},
    unit="%",
    hint="The limit starts at 0.28 of the crushing strength and stops at 0.60.",
    slips=[
        Slip(
            "The factor is 1 + m′V′/V: take the 1 off before you divide.",
            answer=lambda gain, coefficient: gain / coefficient,
        ),
        Slip("The spiral multiplies the 0.28. It does not add to it.", gain=1.32),
    ],
)
def useful_spiral(coefficient: float) -> float:
    """Set $0.28\\,(1 + m'V'/V) = 0.60$. The strength of the concrete cancels."""
    gain = 0.60 / 0.28  # [] the greatest factor that article 5 allows
    return (gain - 1) / coefficient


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
    slips=[
        Slip("That is for pinned ends. A free top makes k = 4.", k=1),
        Slip("The buckling length doubles, and k is the square of that: 4, not 2.", k=2),
        Slip(
            "That is the load of a stub. Did you leave l in metres and r in centimetres?", factor=1
        ),
    ],
)
def tall_post(length: float, area: float, limit: float) -> float:
    """Divide the load of a short column by $1 + k l^2 / (10\\,000\\,r^2)$, with $k = 4$."""
    slenderness = length / (9 * cm)  # [] the length over r
    k = 4  # [] for a free top
    factor = 1 + k * slenderness**2 / 10_000  # [] Rankine's factor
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
    slips=[
        Slip(
            "That takes the wheel as a point. Spread over e, it bends the slab less.",
            moment=lambda load, spacing: load * spacing / 4,
        ),
        Slip("The strip is wider than the patch: e + L/3.", strip=lambda e: e),
        Slip("The roadway spreads the wheel too: e is slab and roadway together.", e=14 * cm),
    ],
)
def wheel(load: float, spacing: float, fill: float) -> float:
    """A load $P$ spread over a central length $e$ gives $M = P\\,(L/4 - e/8)$."""
    e = 14 * cm + fill  # [m] the length of the patch, across the ribs
    strip = e + spacing / 3  # [m] the width of slab that carries it
    moment = load * (spacing / 4 - e / 8)  # [tf·m] on the whole strip
    return moment / strip


@problem(
    "concrete-1.2/weakest-link",
    title="Which article governs?",
    question="""A simply supported rib spans <<span>>, with no stirrups. Its web is <<width>> wide,
    its lever arm 35 cm, and its three bars of <<diameter>> run to the supports. The concrete is at
    ease in compression. The steel may work at 1,200 kgf/cm², and shear and bond at 5. What uniform
    load may it carry, own weight included?""",
    given={
        "span": Given(4, 3.5, 4, 0.25, "m"),
        "width": Given(26, 24, 30, 1, "cm"),
        "diameter": Given(22, 20, 22, 1, "mm"),
    },
    unit="kgf/m",
    hint="Turn each of the three checks round into a load, and keep the least.",
    slips=[
        Slip(
            "That is what the steel allows. Look at the supports too.",
            answer=lambda by_steel: by_steel,
        ),
        Slip(
            "That is what the web allows. The same force must also enter the bars, by bond.",
            answer=lambda by_shear: by_shear,
        ),
    ],
)
def weakest_link(span: float, width: float, diameter: float) -> float:
    """Each limit allows its own load. The bars' perimeter is less than the width of the web, so
    bond gives out before shear; on so short a span it also comes before the steel."""
    z, grip = 35 * cm, 5 * kgf / cm**2  # [cm, kgf/cm²] the lever arm, and article 6
    pull = 3 * math.pi * diameter**2 / 4 * (1200 * kgf / cm**2)  # [kgf] allowed in the bars
    by_steel = 8 * pull * z / span**2  # [kgf/m] from M = p l² / 8
    by_shear = 2 * grip * width * z / span  # [kgf/m] from T = p l / 2
    by_bond = 2 * grip * 3 * math.pi * diameter * z / span  # [kgf/m] round three bars
    return min(by_steel, by_shear, by_bond)
