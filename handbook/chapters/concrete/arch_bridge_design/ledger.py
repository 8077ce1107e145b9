"""The printed tables and examples of concrete chapter 6.3b."""

import math
from types import SimpleNamespace

from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.statics import Point
from handbook.structures import abutments, arch_bridges
from handbook.units import cm, kgf, tf


@recomputes("magny", "example-arch-hinge")
def hinge(item: Item) -> Values:
    g = SimpleNamespace(**item.symbols)
    pressure = arch_bridges.hinge_pressure(
        force=g.P, length=g.l, radius=g.r1, seat_radius=g.r2, modulus=g.E
    )
    return {
        "p": pressure,
        "P for a given p": g.P * (g.p / pressure) ** 2,
        "b": 2 * g.P / (math.pi * g.l * pressure),  # the pressure is a half-ellipse
    }


@recomputes("magny", "example-abutment")
def abutment(item: Item) -> Values:
    base, stress = 3.6, kgf / cm**2
    # The lever arms were in the figure, so the loads go where the book finds their resultant.
    at = base - item.number("resultant, from S")
    loads = [Point(at, force * tf) for force in (10, 5, 18)]
    sliding = abutments.stability(
        base=base,
        loads=loads,
        thrust=25 * tf,
        thrust_height=0,
        back_height=1.5,
        back_pressure=stress,
    )
    bearing = abutments.stability(base=base, loads=loads, thrust=0, thrust_height=0)
    return {
        "reaction of the arch": math.hypot(25, 10),
        "vertical resultant R1": sliding.weight / tf,
        "soil behind r1": sliding.back_force / tf,
        "friction r2": sliding.friction_force / tf,
        "friction needed": sliding.friction_needed,
        "pressure at S": bearing.pressures[1] / stress,
        "pressure at N": bearing.pressures[0] / stress,
    }
