"""Masonry, chapter 5."""

from handbook import masonry
from handbook.exercises.problem import Given, Slip, problem
from handbook.units import MPa, deg, kN, m


@problem(
    "masonry-5/joint-stress",
    title="One joint, by hand",
    question="""A joint is <<thickness>> long and 1 m wide. It carries a normal force of
    <<normal>> and a moment of <<moment>>. What is the least strength that its masonry
    could have?""",
    given={
        "thickness": Given(0.7, 0.6, 0.9, 0.05, "m"),
        "normal": Given(320, 280, 480, 10, "kN"),
        "moment": Given(70, 40, 75, 5, "kN·m"),
    },
    unit="MPa",
    hint="Find e = M / N first. The strip reaches as far inside the force as the edge is outside.",
    slips=[
        Slip(
            "You took e off once. The strip is centred on the force, so it is t − 2e long.",
            strip=lambda thickness, e: thickness - e,
        ),
        Slip("That is the mean stress on the whole joint, as if the force were central.", e=0),
        Slip(
            "That is the peak of an elastic triangle. In yield design the stress may be even.",
            answer=lambda normal, strip: 4 * normal / (3 * strip),
        ),
    ],
)
def joint_stress(thickness: float, normal: float, moment: float) -> float:
    """The force acts at $e = M/N$ from the middle. The widest strip centred on it is $t - 2e$, and
    the masonry must resist the force spread evenly over that strip."""
    e = moment / normal  # [m] the offset of the force
    strip = thickness - 2 * e  # [m] the strip that carries it
    return normal / (strip * 1 * m)


@problem(
    "masonry-5/least-strength",
    title="How weak could it be",
    question="""A circular arch has an intrados radius of <<radius>>, a ring <<thickness>> thick, a
    half-angle of 60° and 40 voussoirs of 23 kN/m³. Fill of 18 kN/m³ stands <<cover>> over the
    crown. Below what strength is it certainly unstable? One analysis is enough.""",
    given={
        "radius": Given(12, 10, 15, 0.5, "m"),
        "thickness": Given(0.8, 0.7, 1.1, 0.05, "m"),
        "cover": Given(1.0, 0.5, 1.5, 0.1, "m"),
    },
    unit="MPa",
    hint="Try any strength. How does the rupture coefficient change when the strength is halved?",
    slips=[
        Slip("The fill is missing: it weighs on the ring too.", dead=[masonry.SelfWeight()]),
        Slip(
            "That is F itself for 10 MPa. Divide the trial strength by it.",
            answer=lambda F: F * MPa,
        ),
    ],
)
def least_strength(radius: float, thickness: float, cover: float) -> float:
    """Since $\\lambda$ is a stress divided by $\\sigma_0$, $F$ is proportional to the strength.
    Analyse the arch with any strength, then divide that strength by $F$."""
    trial = 10 * MPa  # [MPa] any strength
    arch = masonry.Arch.circular(
        radius, thickness, 60 * deg, 40, unit_weight=23 * kN / m**3, strength=trial
    )
    dead = [masonry.SelfWeight(), masonry.Fill(cover, 18 * kN / m**3)]
    F = masonry.rupture_coefficient(arch, dead).factor  # [] the rupture coefficient with it
    return trial / F


@problem(
    "masonry-5/heaviest-axle",
    title="The heaviest axle",
    question="""A circular arch 1 m wide has an intrados radius of 5 m, a half-angle of 70° and a
    ring <<thickness>> thick, in 40 voussoirs of 22 kN/m³ that crush at 5 MPa. Fill of 18 kN/m³
    stands <<cover>> over the crown. An axle, taken as a point load, stands in turn at 0, 0.5, 1.0,
    …, 3.0 m from the crown. What is the greatest axle load for which the arch is potentially stable
    at all seven places?""",
    given={
        "thickness": Given(0.5, 0.45, 0.75, 0.05, "m"),
        "cover": Given(0.8, 0.3, 1.2, 0.1, "m"),
    },
    unit="kN",
    hint="The dead load does not grow with the axle: use collapse_load, and keep the least.",
    slips=[
        Slip(
            "That is the limit at the crown, which is not the worst place.",
            answer=lambda limits: limits[0],
        ),
        Slip("The fill is missing: its weight steadies the ring.", dead=[masonry.SelfWeight()]),
    ],
)
def heaviest_axle(thickness: float, cover: float) -> float:
    """The rupture coefficient would multiply the dead load too, and the dead load is what steadies
    the arch. Hold it fixed, find the collapse load at each place, and keep the least."""
    arch = masonry.Arch.circular(
        5 * m, thickness, 70 * deg, 40, unit_weight=22 * kN / m**3, strength=5 * MPa
    )
    dead = [masonry.SelfWeight(), masonry.Fill(cover, 18 * kN / m**3)]
    axles = [masonry.PointLoad(x=-0.5 * m * k, force=1 * kN) for k in range(7)]
    limits = [masonry.collapse_load(arch, dead, [axle]).factor * kN for axle in axles]
    at_crown = limits[0]  # [kN] the collapse load at the crown
    elsewhere = min(limits[1:])  # [kN] the least of the six others
    return min(at_crown, elsewhere)


@problem(
    "masonry-5/flat-arch",
    title="A flat arch",
    question="""A lintel of dry blocks spans <<span>> between rigid walls. It is <<thickness>> deep
    and 1 m wide, with vertical joints that cannot slide and a strength of <<strength>>. What
    uniform load, its own weight included, crushes it? No computer is needed.""",
    given={
        "span": Given(3, 2, 4, 0.25, "m"),
        "thickness": Given(0.3, 0.25, 0.5, 0.05, "m"),
        "strength": Given(4, 2, 8, 1, "MPa"),
    },
    unit="kN/m",
    hint="A thrust H needs a strip H / (σ0 b). What sag is left? Make H × sag greatest.",
    slips=[
        Slip(
            "The line cannot sag by the whole depth: it keeps half a strip from each face.",
            sag=lambda thickness: thickness,
        ),
        Slip(
            "That keeps the line in the middle third, which is an elastic rule and no limit.",
            sag=lambda thickness: thickness / 3,
        ),
    ],
)
def flat_arch(span: float, thickness: float, strength: float) -> float:
    """The line is a parabola with $H f = q L^2 / 8$. It must keep half a strip from the top at
    mid-span and from the bottom at the walls, so its sag is $f = t - H/(\\sigma_0 b)$. The product
    $H f$ is greatest when the strip fills half the depth."""
    thrust = strength * 1 * m * thickness / 2  # [kN] the thrust that fills half the depth
    sag = thickness / 2  # [m] the sag that is left
    return 8 * thrust * sag / span**2
