"""Concrete, chapter 4.1."""

import math

from handbook.exercises.problem import Given, Slip, problem
from handbook.units import cm, kgf


@problem(
    "concrete-4.1/bars-needed",
    title="Bars for a tied column",
    question="""A short square column of side <<side>> carries <<load>>. Its concrete may work at
    44.8 kgf/cm² before any credit for ties, and the ties' share of the volume, V′/V, is <<ties>>.
    With m = m′ = 15, what area of bars does it need under the rules of 1906?""",
    given={
        "side": Given(35, 34, 36, 1, "cm"),
        "load": Given(85, 80, 90, 1, "tf"),
        "ties": Given(0.8, 0.5, 1.0, 0.1, "%"),
    },
    unit="cm²",
    hint="Divide the load by the factor for ties, then see how much area the concrete lacks.",
    slips=[
        Slip(
            "The ties earn a factor 1 + m′V′/V. Divide the load by it first.",
            reduced=lambda load: load,
        ),
        Slip(
            "That is the concrete that is lacking. Each cm² of steel replaces m of it.",
            answer=lambda lacking: lacking,
        ),
        Slip(
            "You gave the bars 1,200 kgf/cm². They reach only m times the concrete's stress.",
            answer=lambda lacking: lacking * 44.8 / 1200,
        ),
    ],
)
def bars_needed(side: float, load: float, ties: float) -> float:
    """The fictitious section must be $N''/R_b$. The bars supply what is missing, $m$ for one."""
    reduced = load / (1 + 15 * ties)  # [tf] the load, less the gain from ties
    needed = reduced / (44.8 * kgf / cm**2)  # [cm²] the fictitious section
    lacking = needed - side**2  # [cm²] what the concrete lacks
    return lacking / 15


@problem(
    "concrete-4.1/considere",
    title="Breaking a hooped column",
    question="""A spiral of <<wire>> wire, at a pitch of <<pitch>>, encloses a core <<core>> across
    and 16 cm² of bars. The concrete crushes at 200 kgf/cm², and the steel's elastic limit is
    2,400 kgf/cm². What load breaks the column, by Considère's formula?""",
    given={
        "wire": Given(10, 8, 12, 1, "mm"),
        "pitch": Given(4, 3, 4.5, 0.5, "cm"),
        "core": Given(32, 30, 40, 2, "cm"),
    },
    unit="tf",
    hint="Ω′a is the volume of one turn divided by the pitch.",
    slips=[
        Slip("Steel in a spiral counts 2.4 times.", spiral=lambda spiral: spiral / 2.4),
        Slip(
            "Ω′a is not the section of the wire, but the volume of a turn over the pitch.",
            spiral=lambda wire: math.pi * wire**2 / 4,
        ),
        Slip(
            "The confined core counts at 1.5 times its strength.",
            by_core=lambda by_core: by_core / 1.5,
        ),
    ],
)
def considere(wire: float, pitch: float, core: float) -> float:
    """Add the core at 1.5 times its strength, the bars, and 2.4 times the spiral."""
    spiral = math.pi * core * (math.pi * wire**2 / 4) / pitch  # [cm²] straight bars as heavy
    by_core = 1.5 * (200 * kgf / cm**2) * math.pi * core**2 / 4  # [tf] the core's share
    by_steel = 2400 * kgf / cm**2 * (16 * cm**2 + 2.4 * spiral)  # [tf] that of bars and spiral
    return by_core + by_steel


@problem(
    "concrete-4.1/greatest-height",
    title="The greatest height",
    question="""A square column of side <<side>> could carry <<stub>> if it were very short. It has
    pinned ends and must carry <<load>>. How tall may it be by Rankine's rule, with r² a tenth of
    the side squared as in Magny's table 39?""",
    given={
        "side": Given(30, 28, 36, 2, "cm"),
        "stub": Given(66, 62, 74, 2, "tf"),
        "load": Given(40, 34, 44, 2, "tf"),
    },
    unit="m",
    hint="The ratio of the two loads is the buckling factor that you can afford.",
    slips=[
        Slip(
            "The factor is 1 + (l/b)²/1000: take the 1 off first.", factor=lambda factor: factor + 1
        ),
        Slip(
            "The constant 10,000 goes with r. With the side it is 1,000.",
            sides=lambda sides: sides * math.sqrt(10),
        ),
    ],
)
def greatest_height(side: float, stub: float, load: float) -> float:
    """With $r^2 = b^2/10$ the factor is $1 + (l/b)^2/1000$. Solve for $l$."""
    factor = stub / load  # [] the buckling factor that it can afford
    sides = math.sqrt(1000 * (factor - 1))  # [] the height, in sides
    return sides * side


@problem(
    "concrete-4.1/checkers-pencil",
    title="Find the errors",
    question="""A pinned column <<side>> square and <<height>> tall has four bars of 32 mm, tied a
    whole side apart. Its designer wrote: m = 15, so it carries 45 kgf/cm² on the concrete plus 15
    times the bars. Correct him by the circular of 1906, giving no credit for the ties, and taking
    r² as a tenth of the side squared. What may it carry?""",
    given={
        "side": Given(30, 28, 32, 1, "cm"),
        "height": Given(7, 6.5, 8, 0.25, "m"),
    },
    unit="tf",
    hint="What m does such a cage earn? And how many sides tall is the column?",
    slips=[
        Slip("You found the buckling. But m = 15 is for thin bars, closely tied.", ratio=15),
        Slip("You found m. But the column is over 20 sides tall.", factor=1),
        Slip(
            "That is the designer's own figure. Look at his m, and at the height.",
            ratio=15,
            factor=1,
        ),
    ],
)
def checkers_pencil(side: float, height: float) -> float:
    """There are two errors. Bars of a tenth of the side, tied a side apart, earn only $m = 8$. And
    at over 20 sides, article 12 asks for Rankine's rule."""
    steel = 4 * math.pi * (3.2 * cm) ** 2 / 4  # [cm²] four bars
    ratio = 8  # [] the m of stout bars loosely tied
    factor = 1 + (height / side) ** 2 / 1000  # [] Rankine's factor
    return 45 * kgf / cm**2 * (side**2 + ratio * steel) / factor
