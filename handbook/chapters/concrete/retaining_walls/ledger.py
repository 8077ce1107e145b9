"""The printed tables and examples of concrete chapter 7.1b.

Each step of the example starts from the book's own earlier figures, so that a slip shows once.
"""

import math

from handbook.concrete import bending, shear
from handbook.concrete.rules import Limits
from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.statics import base_pressure
from handbook.structures import earth_pressure, walls
from handbook.units import cm, deg, kgf, kgf_cm2, mm

_LIMITS = Limits(concrete=45 * kgf_cm2, steel=1200 * kgf_cm2)
_SPAN = 2.8


@recomputes("magny", "example-base-pressure-formulas")
def base_formulas(_: Item) -> Values:
    loads = {"axial": 100, "moment": 20}
    bases = {
        "wall": base_pressure.rectangle(
            side_along_eccentricity=3, side_across_eccentricity=1, **loads
        ),
        "circle": base_pressure.circle(diameter=4, **loads),
        "ring": base_pressure.ring(outer_diameter=4, inner_diameter=2, **loads),
        "thin ring": base_pressure.ring(outer_diameter=4.02, inner_diameter=3.98, **loads),
    }
    return {name: base.greatest for name, base in bases.items()}


@recomputes("magny", "example-counterfort-stability")
def stability(_: Item) -> Values:
    wall = walls.Wall(height=5, base=2.8, toe=0.8, stem_thickness=0.13, base_thickness=0.2)
    fill = walls.Backfill(unit_weight=1800 * kgf, friction_angle=35 * deg, slope=math.atan(0.5))
    state = walls.stability(wall, fill, method="1914")
    weight = {name: load.force / kgf for name, load in state.loads.items()}
    soil = weight["soil"] + weight["bank"]
    moment = state.restoring / kgf - (weight["stem"] - 1360) * state.loads["stem"].x
    ground = base_pressure.rectangle(
        side_along_eccentricity=2.8, side_across_eccentricity=1, axial=24_400, moment=24_400 * 0.33
    )
    return {
        "cos α": math.cos(fill.friction_angle),
        "cos δ": math.cos(fill.slope),
        "thrust": state.thrust / kgf,
        "horizontal part": 8500 * math.cos(fill.slope),
        "vertical part": 8500 * math.sin(fill.slope),
        "thrust of level ground": earth_pressure.rankine(35 * deg) * 1800 * 5**2 / 2,
        "thrust, as a divisor": state.thrust / kgf,
        "height of the thrust": state.thrust_height,
        "weight of the base": weight["base"],
        "weight of the stem": weight["stem"],
        "weight of the soil": soil,
        "dead weight": weight["base"] + 1360 + soil,
        "overturning moment": 7600 * state.thrust_height,
        "vertical load": 20_600 + 3800,
        "moment of the vertical loads": moment,
        "their distance from the toe": moment / 24_400,
        "shift of the resultant": 14_450 / 24_400,
        "resultant from the toe": (moment - 14_450) / 24_400,
        "eccentricity": wall.base / 2 - 1.07,
        "pressure at the toe": ground.greatest,
        "pressure at the heel": ground.least,
        "pressure allowed, in the data": 15_000 * kgf / kgf_cm2,
        "friction needed": 7600 / 24_400,
        "friction allowed": math.tan((26 + 34 / 60) * deg),
    }


@recomputes("magny", "example-counterfort-stem")
def stem(_: Item) -> Values:
    depths = (4.5, 3.5, 2.5, 1.5, 0.5)
    low, high = 2500 * _SPAN**2 / 12, 2000 * _SPAN**2 / 12
    return {f"pressure at {depth} m": _pressure(depth) for depth in depths} | {
        "4.5 m: moment": low,
        "4.5 m: depth": _depth(low),
        "4.5 m: depth adopted": 18 - 2.5,
        "4.5 m: steel": _steel(low, 15.5),
        "4.5 m: bars of 13 mm": _bars(_steel(low, 15.5), 13),
        "support: moment": low / 2,
        "support: steel": low / 2 * 100 / (15.5 * 1079),
        "support: bars of 9 mm": _bars(4.90, 9),
        "temperature steel": 18 * 100 / 500,
        "3.5 m: moment": high,
        "3.5 m: depth": _depth(high),
        "3.5 m: steel": _steel(high, 13.5),
        "3.5 m: bars of 13 mm": _bars(_steel(high, 13.5), 13),
        "3.5 m: bars of 9 mm": _bars(high / 2 * 100 / (13.5 * 1079), 9),
    }


@recomputes("magny", "example-counterfort-base")
def base(_: Item) -> Values:
    def net(x: float) -> float:
        """The ground's pressure, less the slab and the spread vertical thrust."""
        return 14_800 + (2500 - 14_800) * x / 2.8 - 500 - 1350

    def soil(x: float) -> float:
        return 1800 * (4.8 + (x - 0.93) / 2)

    web = shear.Web(width=20 * cm, lever_arm=32 * cm, height=43 * cm, limits=_LIMITS)
    group = shear.Stirrups(diameter=9 * mm, legs=4)
    end_shear, moment = 6600 * _SPAN / 2, 6600 * _SPAN**2 / 12
    gap = shear.required_spacing(web, group, shear=end_shear * kgf, rule="bent-bars")
    top, foot, tie = _pressure(0), _pressure(4.8), 19_800 / (math.cos(20 * deg) * 1200)
    return {
        "slab: own weight": 0.2 * 2500,
        "slab: vertical thrust, spread": 3800 / 2.8,
        "slab: soil at the stem": soil(0.93),
        "slab: soil at the heel": soil(2.8),
        "toe: mean net pressure": net(0.4),
        "toe: load": 11_100 * 0.8,
        "toe: arm": 0.8 * (2 * net(0) + net(0.8)) / (3 * (net(0) + net(0.8))),
        "toe: moment": 8880 * 0.42,
        "toe: depth": _depth(3730),
        "toe: steel stress × z/h": 1200 * bending.balanced(_LIMITS).arm_ratio,
        "toe: steel": _steel(3730, 23),
        "toe: bars of 18 mm": _bars(_steel(3730, 23), 18),
        "heel: net load over the beam": soil(2.7) - net(2.7),
        "heel: net load beside the beam": soil(2.6) - net(2.6),
        "heel: divisor": 9 * math.sqrt(3),
        "heel: moment": 8700 * 1.62**2 / (9 * math.sqrt(3)),
        "beam: load": 9400 * 0.2 + 8700 * 1.62 / 3,
        "beam: moment": moment,
        "beam: shear": end_shear,
        "beam: tension": moment / 0.32,
        "beam: steel": moment / 0.32 / 1200,
        "beam: four bars of 19 mm": math.pi * 1.9**2,
        "beam: stirrup group": group.area / cm**2,
        "beam: first stirrup": gap / cm,
        "counterfort: pull of the beam": 6600 * 3,
        "counterfort: thrust on the stem": (top + foot) / 2 * 4.8,
        "counterfort: its height": 4.8 * (2 * top + foot) / (3 * (top + foot)),
        "counterfort: moment": 7000 * 1.7 * 3,
        "counterfort: pull from the moment": 7000 * 1.7 * 3 / 1.8,
        "counterfort: cos 20°": math.cos(20 * deg),
        "counterfort: steel": tie,
        "counterfort: bars of 24 mm": _bars(tie, 24),
        "hangers: pull": 3 * 2500,
        "hangers: steel": 3 * 2500 / 1200,
        "hangers: bars of 10 mm a face": _bars(3 * 2500 / 1200 / 2, 10),
    }


def _pressure(depth: float) -> float:
    return depth * 1800 * earth_pressure.rankine(35 * deg) + (7600 - 6070) / 5


def _depth(moment: float) -> float:
    return bending.least_depth(moment=moment * kgf, width=1, limits=_LIMITS) / cm


def _steel(moment: float, depth: float) -> float:
    areas = bending.steel_by_tables(moment=moment * kgf, width=1, depth=depth * cm, limits=_LIMITS)
    return areas.stretched / cm**2


def _bars(area: float, diameter: float) -> float:
    """How many bars of `diameter` (mm) make up an `area` (cm²), unrounded."""
    return area / (math.pi * (diameter / 10) ** 2 / 4)
