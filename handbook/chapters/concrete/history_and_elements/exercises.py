"""Concrete, chapter 3.1."""

import math

from handbook.exercises.problem import Given, problem
from handbook.units import cm, kgf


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
)
def plain_slab(thickness: float, load: float, strength: float) -> float:
    """A strip 1 m wide cracks under the moment $f t^2/6$. Set that equal to $p l^2/8$."""
    cracking_moment = strength * thickness**2 / 6
    return math.sqrt(8 * cracking_moment / (load + 2200 * kgf * thickness))


@problem(
    "concrete-3.1/top-bars",
    title="How far do the top bars go?",
    question="""A beam spans <<span>> between two simple supports, and runs on past one of them as
    an overhang of <<overhang>>. The same uniform load covers it all. How far into the span,
    measured from that support, is the top face in tension?""",
    given={"span": Given(6, 5, 7, 0.5, "m"), "overhang": Given(2.5, 1.5, 3, 0.25, "m")},
    unit="m",
    hint="Find the reaction at the far support, then the place where the moment is zero.",
)
def top_bars(span: float, overhang: float) -> float:
    """Take a load of 1 per metre, and moments about the support under the overhang. At $x$ from
    the far support the moment is $R x - x^2/2$, which changes sign at $x = 2R$."""
    far_reaction = (span**2 - overhang**2) / (2 * span)
    return span - 2 * far_reaction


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
)
def tank_hoops(diameter: float, head: float) -> float:
    """The pressure times the diameter is shared by the two cut ends of a half ring."""
    pull = 1000 * kgf * head * diameter / 2
    return pull / (1000 * kgf / cm**2)
