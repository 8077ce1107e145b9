"""Magny 1914, part VIII, ch. II: pipes and tunnels."""

import math

from handbook.concrete import bending, rules
from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.structures import pipes, tunnels
from handbook.units import cm, deg, kgf, kgf_cm2


@recomputes("magny", "example-pipe-formulas")
def pipe_formulas(item: Item) -> Values:
    from scipy.optimize import brentq

    given = item.symbols
    water = {"diameter": given["d"] * cm, "pressure": given["p"] * kgf_cm2}
    plain = pipes.pressure_pipe(**water, steel_limit=given["R"] * kgf_cm2)
    both = pipes.pressure_pipe(**water, steel_limit=1500 * kgf_cm2)
    buried = pipes.buried_ring(diameter=1, load=1)
    limits = rules.Limits(concrete=45 * kgf_cm2, steel=given["R"] * kgf_cm2)
    return {
        "hoops at R, with the pressure in kgf/m²": plain.steel / cm**2,
        "hoops at 1,500": both.steel / cm**2,
        "thickness": both.thickness / cm,
        "PD/M at the crown, load spread": float(1 / buried.moment(0)),
        "PD/M at the sides, load spread": float(-1 / buried.moment(math.pi / 2)),
        "angle of no moment": brentq(buried.moment, 0, math.pi / 2) / deg,
        "PD/M at the crown, line load": float(1 / pipes.crushed_ring(diameter=1, load=1).moment(0)),
        "lever arm / h, concrete at 45": bending.balanced(limits).arm_ratio,
    }


@recomputes("magny", "example-tunnel-formulas")
def tunnel_formulas(item: Item) -> Values:
    given = item.symbols
    site = {"rise": given["a"], "cover": given["x"], "unit_weight": 1800 * kgf}
    liquid = tunnels.geostatic_arch(friction_angle=0, **site)
    earth = tunnels.geostatic_arch(friction_angle=30 * deg, **site)
    return {
        "major / minor axis": 1 / tunnels.ellipse_ratio(30 * deg),
        "major / minor axis, in mud": 1 / tunnels.ellipse_ratio(0),
        "geostatic / hydrostatic span": earth.half_span / liquid.half_span,
        "hydrostatic half-span": liquid.half_span,
        "radius at the crown": liquid.crown_radius,
        "radius at the springing": liquid.springing_radius,
    }
