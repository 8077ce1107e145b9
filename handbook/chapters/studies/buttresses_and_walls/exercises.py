"""Exercises of study E."""

from handbook import masonry
from handbook.exercises.problem import Given, Slip, problem
from handbook.units import deg, kN, m


@problem(
    "study-e/cracked-buttress",
    title="The wedge that stays behind",
    question="""A buttress is <<thickness>> thick, <<height>> high and 1 m wide, of 20 kN/m³. A
    crack runs straight from its outer toe to <<crack>> up its inner face. What level thrust at its
    top overturns it, with no help from any vertical load? No computer is needed.""",
    given={
        "thickness": Given(2.5, 2, 3.5, 0.25, "m"),
        "height": Given(8, 7, 10, 0.5, "m"),
        "crack": Given(5, 4, 6, 0.5, "m"),
    },
    unit="kN",
    hint="The triangle under the crack stays on the ground. Where is its centroid?",
    slips=[
        Slip("That is the uncracked buttress: the wedge does not lift with it.", lost=0),
        Slip(
            "The wedge is tallest at the inner face, so its centroid is 2b/3 from the toe.",
            lost=lambda lost: lost / 2,
        ),
    ],
)
def cracked_buttress(thickness: float, height: float, crack: float) -> float:
    """Take moments about the toe for the whole rectangle, and subtract those of the wedge."""
    weight = 20 * kN / m**3 * thickness * height * 1 * m  # [kN] the whole buttress
    wedge = 20 * kN / m**3 * thickness * crack / 2 * 1 * m  # [kN] the wedge
    lost = wedge * 2 * thickness / 3  # [kN·m] its moment about the toe
    return (weight * thickness / 2 - lost) / height


@problem(
    "study-e/pinnacle",
    title="What a pinnacle is for",
    question="""A flyer puts <<thrust>> sideways and <<vertical>> downward on the top course of a
    pier. That course weighs <<course>>, and its bed has tan φ = 0.6. How heavy a pinnacle gives a
    factor of 1.5 on the thrust against sliding?""",
    given={
        "thrust": Given(90, 80, 120, 5, "kN"),
        "vertical": Given(50, 40, 60, 5, "kN"),
        "course": Given(80, 60, 90, 5, "kN"),
    },
    unit="kN",
    hint="Friction is tan φ times all the weight on the bed.",
    slips=[
        Slip("The flyer's own downward push is on that bed too.", vertical=0),
        Slip("That leaves no factor against sliding.", needed=lambda needed: needed / 1.5),
    ],
)
def pinnacle(thrust: float, vertical: float, course: float) -> float:
    """The bed holds if $\\tan\\varphi \\, N \\ge 1.5 H$. The pinnacle supplies what $N$ lacks."""
    needed = 1.5 * thrust / 0.6  # [kN] the normal force that the bed needs
    present = vertical + course  # [kN] what it has already
    return needed - present


@problem(
    "study-e/which-to-mend",
    title="How far can it be trusted",
    question="""A semicircular arch of intrados radius 5 m, with a ring 1 m thick in 36 voussoirs
    of 20 kN/m³, stands on buttresses <<thickness>> thick and <<height>> high. Nothing crushes or
    slides. A report gives the level acceleration at collapse of the arch on rigid springings. On
    site, you find that the right buttress has a crack from its outer toe to two thirds of the way
    up its inner face. Decide which model and which direction matter. What acceleration, as a
    percentage of g, would you report?""",
    given={"thickness": Given(2.4, 2.2, 2.7, 0.1, "m"), "height": Given(6, 5, 6.5, 0.5, "m")},
    unit="%",
    hint="Use masonry.builders.on_buttresses, with a pair for crack. An earthquake goes both ways.",
    slips=[
        Slip(
            "That pushes toward the sound buttress. The other direction is worse.",
            answer=lambda to_left: to_left,
        ),
        Slip(
            "That is the report's figure, for the arch alone. A buttress gives way first.",
            answer=lambda alone: alone,
        ),
    ],
)
def which_to_mend(thickness: float, height: float) -> float:
    """The whole structure is no stronger than its weakest mechanism. Pushed toward the cracked
    buttress, it turns about that toe and leaves the wedge behind."""
    arch = masonry.Arch.circular(5 * m, 1 * m, 90 * deg, 36, unit_weight=20 * kN / m**3)
    whole = masonry.builders.on_buttresses(
        arch, height=height, thickness=thickness, crack=(0, 2 * height / 3)
    )
    dead = [masonry.SelfWeight()]
    left, right = [masonry.HorizontalAcceleration(-1)], [masonry.HorizontalAcceleration(1)]
    alone = masonry.collapse_load(arch, dead, right).factor  # [%] the report's figure
    to_left = masonry.collapse_load(whole, dead, left).factor  # [%] toward the sound buttress
    to_right = masonry.collapse_load(whole, dead, right).factor  # [%] toward the cracked one
    return min(alone, to_left, to_right)
