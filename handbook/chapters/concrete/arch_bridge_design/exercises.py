"""Exercises of concrete chapter 6.3b."""

from handbook import statics
from handbook.exercises.problem import Given, problem
from handbook.structures import abutments
from handbook.units import cm, kgf, m, tf


@problem(
    "concrete-6.3b/yielding-abutments",
    title="The abutments give",
    question="""A fixed parabolic vault spans 30 m, rises <<rise>> and is <<thickness>> thick
    throughout. Its abutments move apart by <<spread>>. With E = 200,000 kgf/cm² and allowing
    for shortening, what moment appears at the crown, in one metre of width?""",
    given={
        "rise": Given(4, 3, 6, 0.5, "m"),
        "thickness": Given(50, 40, 60, 5, "cm"),
        "spread": Given(10, 6, 20, 2, "mm"),
    },
    unit="tf·m",
    hint="Build a statics.ElasticArch with EI and EA, and solve it with spread=.",
)
def yielding_abutments(rise: float, thickness: float, spread: float) -> float:
    """Spreading acts like cooling: the thrust falls and the crown sags."""
    axial = 200_000 * kgf / cm**2 * thickness * 1 * m
    arch = statics.ElasticArch(
        30 * m, rise, stiffness=axial * thickness**2 / 12, axial_stiffness=axial
    )
    return arch.solve(spread=spread).moment(15 * m)


@problem(
    "concrete-6.3b/sliding",
    title="Enough weight",
    question="""One metre of abutment takes a thrust of <<thrust>> and a vertical load of <<load>>
    from its arch. The soil behind resists 15 tf, and friction may reach 0.5. What must the
    abutment weigh?""",
    given={"thrust": Given(40, 34, 60, 2, "tf"), "load": Given(18, 12, 24, 1, "tf")},
    unit="tf",
    hint="Friction takes what the soil leaves, and acts on all the vertical load.",
)
def sliding(thrust: float, load: float) -> float:
    """The arch's own vertical reaction helps to hold the abutment in place."""
    return (thrust - 15 * tf) / 0.5 - load


@problem(
    "concrete-6.3b/pier",
    title="A crowd on one span",
    question="""A pier 3 m wide carries a central load of <<load>> for each metre of its length.
    With one span crowded, the two thrusts differ by <<thrust>>, 6 m above the base. What is the
    greatest pressure on the ground?""",
    given={"load": Given(90, 80, 100, 5, "tf"), "thrust": Given(10, 9, 14, 0.5, "tf")},
    unit="kgf/cm²",
    hint="Is the resultant still in the middle third? The ground cannot pull.",
)
def pier(load: float, thrust: float) -> float:
    """The resultant leaves the middle third, so the pressure is a triangle three times as long as
    its distance from the edge."""
    found = abutments.stability(
        base=3 * m, loads=[statics.Point(1.5 * m, load)], thrust=thrust, thrust_height=6 * m
    )
    return max(found.pressures)
