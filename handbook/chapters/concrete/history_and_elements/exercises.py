"""Concrete, chapter 3.1."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import cm, kgf, m


@problem(
    "concrete-3.1/plain-slab",
    title="A slab with no steel",
    question="""A slab of plain concrete, <<thickness>> thick and weighing 2,200 kgf/m³, rests on
    two walls that leave its ends free to turn. It carries <<load>> besides its own weight. The
    concrete cracks at a tension of <<strength>>. At what span does it crack?""",
    given={
        "thickness": Given(12, 10, 16, 1, "cm"),
        "load": Given(400, 250, 600, 50, "kgf/m²"),
        "strength": Given(15, 12, 20, 1, "kgf/cm²"),
    },
    unit="m",
    hint="Take a strip 1 m wide. Its moment is p l²/8, and its greatest stress is 6 M / b t².",
    slips=[
        Slip("The slab must carry its own weight too.", p=lambda load: load),
        Slip(
            "That is for built-in ends, p l²/12. These are free to turn.",
            answer=lambda moment, p: math.sqrt(12 * moment / p),
        ),
        Slip("The section modulus is b t²/6, not b t²/12.", modulus=lambda modulus: modulus / 2),
    ],
)
def plain_slab(thickness: float, load: float, strength: float) -> float:
    """A strip 1 m wide cracks under the moment $f t^2/6$. Set that equal to $p l^2/8$."""
    p = (load + 2200 * kgf / m**3 * thickness) * 1 * m  # [kgf/m] on a strip 1 m wide
    modulus = 1 * m * thickness**2 / 6  # [cm³] its section modulus
    moment = strength * modulus  # [kgf·m] the moment that cracks it
    return math.sqrt(8 * moment / p)


@problem(
    "concrete-3.1/top-bars",
    title="How far do the top bars go?",
    question="""A beam spans <<span>> between two simple supports, and runs on past one of them as
    an overhang of <<overhang>>. The same uniform load covers it all. How far into the span,
    measured from that support, is the top face in tension?""",
    given={"span": Given(6, 5, 7, 0.5, "m"), "overhang": Given(2.5, 1.5, 3, 0.25, "m")},
    unit="m",
    hint="Find the reaction at the far support, then the place where the moment is zero.",
    slips=[
        Slip(
            "That is measured from the far support: it is the length that sags.",
            answer=lambda sagging: sagging,
        ),
        Slip(
            "That is where the shear is zero. The moment changes sign twice as far from the far "
            "support.",
            sagging=lambda reaction: reaction,
        ),
    ],
)
def top_bars(span: float, overhang: float) -> float:
    """Take a load of 1 per metre, and moments about the support under the overhang. At $x$ from
    the far support the moment is $R x - x^2/2$, which changes sign at $x = 2R$."""
    # [m] the far reaction, divided by the load on each metre
    reaction = (span**2 - overhang**2) / (2 * span)
    sagging = 2 * reaction  # [m] the length that sags
    return span - sagging


@problem(
    "concrete-3.1/tank-hoops",
    title="Steel that works alone",
    question="""A round tank is <<diameter>> across inside. Consider a ring of its wall 1 m high,
    whose middle is <<head>> below the surface of the water (1,000 kgf/m³). The concrete takes no
    tension, and the steel works at 1,000 kgf/cm². What area of hoop bars must cross a vertical
    cut through the wall of this ring, on one side of the tank?""",
    given={"diameter": Given(8, 6, 12, 1, "m"), "head": Given(3, 2, 5, 0.5, "m")},
    unit="cm²",
    hint="Cut the ring in half. The water pushes on the diameter, and two cut ends hold it.",
    slips=[
        Slip("Two cut ends share the push on the diameter.", pull=lambda pull: 2 * pull),
        Slip(
            "The water's push on a half ring is the pressure times the diameter, not times the "
            "arc.",
            pull=lambda pull: math.pi / 2 * pull,
        ),
    ],
)
def tank_hoops(diameter: float, head: float) -> float:
    """The pressure times the diameter is shared by the two cut ends of a half ring."""
    pressure = 1000 * kgf / m**3 * head  # [kgf/m²] of the water
    pull = pressure * diameter * 1 * m / 2  # [kgf] at each cut
    return pull / (1000 * kgf / cm**2)


@problem(
    "concrete-3.1/trodden-bars",
    title="How far may the bars sink?",
    question="""A balcony 14 cm thick stands out <<reach>> from a wall, and carries <<load>> with
    its own weight. Each metre of its width has <<area>> of bars, which may work at 1,200 kgf/cm².
    Take the lever arm as seven-eighths of the distance from the bars to the compressed face. How
    far below the top may their centre lie?""",
    given={
        "reach": Given(1.5, 1.45, 1.55, 0.05, "m"),
        "load": Given(750, 700, 800, 25, "kgf/m²"),
        "area": Given(7.5, 7, 8, 0.5, "cm²"),
    },
    unit="cm",
    hint="Which face is compressed? The moment at the wall is p l²/2.",
    slips=[
        Slip(
            "That is their height above the underside. Take it from the thickness.",
            answer=lambda above: above,
        ),
        Slip(
            "p l²/8 is for a span on two supports. A balcony takes p l²/2.",
            moment=lambda moment: moment / 4,
        ),
        Slip(
            "The lever arm is only seven-eighths of the distance to the compressed face.",
            above=lambda arm: arm,
        ),
    ],
)
def trodden_bars(reach: float, load: float, area: float) -> float:
    """A balcony hogs, so its underside is compressed. The bars must stay far enough above that
    face."""
    moment = load * 1 * m * reach**2 / 2  # [kgf·m] at the wall, on a metre of width
    arm = moment / (area * (1200 * kgf / cm**2))  # [cm] the lever arm needed
    above = arm * 8 / 7  # [cm] from the underside to the bars
    return 14 * cm - above
