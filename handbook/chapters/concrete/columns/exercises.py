"""Concrete, chapter 4.1."""

import math

from handbook.exercises.problem import Given, problem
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
)
def bars_needed(side: float, load: float, ties: float) -> float:
    """The fictitious section must be $N''/R_b$. The bars supply what is missing, $m$ for one."""
    reduced = load / (1 + 15 * ties)
    return (reduced / (44.8 * kgf / cm**2) - side**2) / 15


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
)
def considere(wire: float, pitch: float, core: float) -> float:
    """Add the core at 1.5 times its strength, the bars, and 2.4 times the spiral."""
    spiral = math.pi * core * (math.pi * wire**2 / 4) / pitch
    concrete = 1.5 * 200 * math.pi * core**2 / 4
    return (concrete + 2400 * (16 * cm**2 + 2.4 * spiral)) * kgf / cm**2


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
)
def greatest_height(side: float, stub: float, load: float) -> float:
    """With $r^2 = b^2/10$ the factor is $1 + (l/b)^2/1000$. Solve for $l$."""
    return side * math.sqrt(1000 * (stub / load - 1))
