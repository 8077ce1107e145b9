"""Exercises of concrete chapter 7.1b."""

from handbook.exercises.problem import Given, problem
from handbook.structures import walls
from handbook.units import deg, kgf


@problem(
    "concrete-7.1b/toe-pressure",
    title="Outside the middle third",
    question="""A wall puts <<weight>> on a base 3 m wide. The resultant passes <<distance>> from
    the toe. What is the greatest pressure on the ground?""",
    given={"weight": Given(24, 18, 30, 1, "tf/m"), "distance": Given(0.7, 0.5, 0.8, 0.05, "m")},
    unit="kgf/cm²",
    hint="The ground cannot pull, so the diagram is a triangle with the resultant at its centroid.",
)
def toe_pressure(weight: float, distance: float) -> float:
    """The triangle is three times as long as the distance from the toe to the resultant."""
    return 2 * weight / (3 * distance)


@problem(
    "concrete-7.1b/sliding",
    title="Will it slide?",
    question="""An L wall with no toe is <<height>> high on a base of <<base>>. Its stem and base
    are 30 cm thick, at 2,500 kgf/m³. The fill is level, weighs 1,800 kgf/m³ and has a natural slope
    of 30°. With a coefficient of friction of 0.5, what is the factor of safety on sliding?""",
    given={"height": Given(3, 2.5, 4, 0.25, "m"), "base": Given(2, 1.8, 2.6, 0.1, "m")},
    unit="",
    hint="The soil that stands on the heel slides with the wall, and counts in its weight.",
)
def sliding(height: float, base: float) -> float:
    """Divide half the weight of concrete and soil by the thrust $d h^2 / 6$."""
    wall = walls.Wall(height=height, base=base, stem_thickness=0.3, base_thickness=0.3)
    fill = walls.Backfill(unit_weight=1800 * kgf, friction_angle=30 * deg)
    return 0.5 / walls.stability(wall, fill).ground.friction_needed


@problem(
    "concrete-7.1b/anchor",
    title="The pull on an anchor",
    question="""Smooth sheet piles hold <<height>> of level, drained fill (1,800 kgf/m³,
    natural slope 30°) and go <<depth>> further into the same soil. They are tied at the head,
    every 2.2 m. The soil in front gives only the resistance needed, at a third of that depth
    above the tip. What does one tie carry?""",
    given={"height": Given(4, 3, 5, 0.25, "m"), "depth": Given(3.5, 3.25, 4, 0.25, "m")},
    unit="tf",
    hint="Take moments about the resistance in front. The thrust acts over the whole pile.",
)
def anchor(height: float, depth: float) -> float:
    """The thrust acts a third of the pile's length above the tip, which is a third of the
    retained height above the resistance."""
    thrust = 1800 * kgf * (height + depth) ** 2 / 6
    return 2.2 * thrust * (height / 3) / (height + 2 * depth / 3)
