"""Exercises of concrete chapter 6.3b."""

from handbook import statics
from handbook.exercises.problem import Given, Slip, problem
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
    slips=[
        Slip("That is for two hinges. This vault is fixed.", hinges=2),
        Slip(
            "That is the size of the moment at the springings.",
            answer=lambda at_springing: -at_springing,
        ),
    ],
)
def yielding_abutments(rise: float, thickness: float, spread: float) -> float:
    """Spreading acts like cooling: the thrust falls and the crown sags."""
    hinges = 0  # [] a fixed arch
    axial = 200_000 * kgf / cm**2 * thickness * 1 * m  # [tf] EA
    arch = statics.ElasticArch(
        30 * m, rise, hinges=hinges, stiffness=axial * thickness**2 / 12, axial_stiffness=axial
    )
    found = arch.solve(spread=spread)
    thrust, at_springing = found.thrust, found.moment(0)  # [tf, tf·m] by the elastic solver
    return at_springing - thrust * rise


@problem(
    "concrete-6.3b/sliding",
    title="Enough weight",
    question="""One metre of abutment takes a thrust of <<thrust>> and a vertical load of <<load>>
    from its arch. The soil behind resists 15 tf, and friction may reach 0.5. What must the
    abutment weigh?""",
    given={"thrust": Given(40, 34, 60, 2, "tf"), "load": Given(18, 12, 24, 1, "tf")},
    unit="tf",
    hint="Friction takes what the soil leaves, and acts on all the vertical load.",
    slips=[
        Slip("The arch's vertical load is part of that: take it off.", load=0),
        Slip("The soil behind takes 15 tf first.", friction=lambda thrust: thrust),
    ],
)
def sliding(thrust: float, load: float) -> float:
    """The arch's own vertical reaction helps to hold the abutment in place."""
    friction = thrust - 15 * tf  # [tf] what the base must hold
    vertical = friction / 0.5  # [tf] the load that gives so much
    return vertical - load


@problem(
    "concrete-6.3b/pier",
    title="A crowd on one span",
    question="""A pier 3 m wide carries a central load of <<load>> for each metre of its length.
    With one span crowded, the two thrusts differ by <<thrust>>, 6 m above the base. What is the
    greatest pressure on the ground?""",
    given={"load": Given(90, 80, 100, 5, "tf"), "thrust": Given(10, 9, 14, 0.5, "tf")},
    unit="kgf/cm²",
    hint="Is the resultant still in the middle third? The ground cannot pull.",
    slips=[
        Slip(
            "That is the mean pressure, as if the load were central.", answer=lambda load: load / 3
        ),
        Slip("The triangle is three times as long as that distance.", contact=lambda e: 1.5 - e),
    ],
)
def pier(load: float, thrust: float) -> float:
    """The resultant leaves the middle third, so the pressure is a triangle three times as long as
    its distance from the edge."""
    e = thrust * 6 * m / load  # [m] the offset, beyond the kern's 0.5 m
    contact = 3 * (1.5 * m - e)  # [m] the length that bears
    return 2 * load / (contact * 1 * m)


@problem(
    "concrete-6.3b/thinnest-vault",
    title="Crushing or buckling?",
    question="""A flat three-hinged vault spans <<span>>, with a thrust of <<thrust>> on each metre
    of its width and no moment. Its concrete may work at 50 kgf/cm². It buckles at a thrust of 28
    EI/l², with E = 200,000 kgf/cm², and needs a margin of 3 on that. How thick must it be?""",
    given={"span": Given(40, 34, 50, 2, "m"), "thrust": Given(100, 80, 130, 10, "tf")},
    unit="cm",
    hint="Size it for each way of failing, and keep the greater thickness.",
    slips=[
        Slip("So thin a vault would buckle.", answer=lambda by_stress: by_stress),
        Slip(
            "That buckles at the thrust itself, with no margin.",
            inertia=lambda inertia: inertia / 3,
        ),
    ],
)
def thinnest_vault(span: float, thrust: float) -> float:
    """The stress knows nothing of the span, and on a long one buckling asks for far more."""
    by_stress = thrust / (50 * kgf / cm**2 * 1 * m)  # [cm] the thickness that the stress needs
    inertia = 3 * thrust * span**2 / (28 * 200_000 * kgf / cm**2)  # [cm⁴] the I that buckling needs
    by_buckling = (12 * inertia / (1 * m)) ** (1 / 3)  # [cm] and its thickness
    return max(by_stress, by_buckling)
