"""The loads of the French circular of 1891 on bridges (Magny 1914, part VI, general information).

A convoy is one whole file of vehicles, or one whole track, with no allowance for impact. Each
is made long enough to cover the `length` of bridge that it is asked for.
"""

import math
from collections.abc import Sequence
from typing import Annotated, NamedTuple

import numpy as np

from handbook import _inputs, quantities as q
from handbook.reference import WATER
from handbook.statics import Beam, Convoy
from handbook.units import kgf, tf

__all__ = [
    "CROWD",
    "LANE_WIDTH",
    "WHEEL_TRACK",
    "WIND",
    "WIND_WITH_TRAIN",
    "canal_pressure",
    "carts",
    "equivalent_load",
    "heavy_cart",
    "lanes",
    "single_axle",
    "stress_factor",
    "train",
    "wagons",
    "wind_on_girders",
]

CROWD = 400 * kgf  # on each square metre of road or footway
LANE_WIDTH = 2.25
WHEEL_TRACK = 1.70
WIND = 270 * kgf  # on each square metre of vertical surface
WIND_WITH_TRAIN = 170 * kgf  # above this, trains are stopped

_Length = Annotated[q.Length, "of bridge to cover", q.up_to(1000, "metres"), q.ANY_SIZE]
_Share = Annotated[q.Ratio, "of every load: 0.5 is one line of wheels, and 2 two files abreast"]
_Gauge = Annotated[
    q.Length | None, "of a narrow line", q.within(0.3, 1.4, "metres; omit it for standard gauge")
]
_STRESS_FACTORS = {
    "railway": {
        "slab": (1.0, 1.0),
        "rail bearer": (0.8, 0.88),
        "girder": (0.88, 1.0),
        "reversing member": (0.75, 0.88),
    },
    "carts": {"slab": (0.8, 0.88), "girder": (0.88, 1.0)},
    "heavy vehicles": {"slab": (0.88, 1.0), "girder": (1.0, 1.0)},
}


class _Vehicle(NamedTuple):
    """Equal loads, equally spaced, and centred on the length that the vehicle takes up."""

    length: float
    load: float
    axles: int = 1
    spacing: float = 0.0


_HORSE = _Vehicle(2.5, 700 * kgf)
_PAIR_OF_HORSES = _Vehicle(2.5, 1400 * kgf)
# The cart's length, the tender's overhang and the goods wagon's two axles differ from the
# transcription: `handbook verify magny vehicles-1891` gives the evidence.
_CART = _Vehicle(3.0, 6 * tf)
_HEAVY_CART = _Vehicle(3.0, 11 * tf)
_ROAD_WAGON = _Vehicle(6.0, 8 * tf, 2, 3.0)
_ENGINE = _Vehicle(8.8, 14 * tf, 4, 1.2)
_TENDER = _Vehicle(6.5, 12 * tf, 2, 2.5)
_GOODS_WAGON = _Vehicle(6.0, 8 * tf, 2, 3.0)


@q.calculation
def carts(length: _Length, *, share: _Share = 1.0) -> Convoy:
    """Article 17: a file of 6 tf carts, each behind two horses."""
    return _convoy(_file([_HORSE, _HORSE, _CART], length, spare=1), share)


@q.calculation
def heavy_cart(length: _Length, *, share: _Share = 1.0) -> Convoy:
    """Article 17: one 11 tf cart behind five horses, with `length` of 6 tf carts on each side."""
    others = _file([_HORSE, _HORSE, _CART], length)
    return _convoy([*others, *[_HORSE] * 5, _HEAVY_CART, *others], share)


@q.calculation
def wagons(length: _Length, *, share: _Share = 1.0) -> Convoy:
    """Article 17: a file of 16 tf road wagons, each behind four pairs of horses."""
    return _convoy(_file([*[_PAIR_OF_HORSES] * 4, _ROAD_WAGON], length, spare=1), share)


@q.calculation
def train(length: _Length, *, share: _Share = 1.0, gauge: _Gauge = None) -> Convoy:
    """Article 4: two engines with their tenders, then `length` (m) of goods wagons.

    `share=0.5` is one rail. Give `gauge` (m) only for a narrow line (article 13): its engines
    have 10 tf an axle for each metre of gauge, and we take its tenders to be goods wagons.
    """
    head = [_ENGINE, _TENDER]
    if gauge is not None:
        head = [_ENGINE._replace(load=10 * tf * gauge), _GOODS_WAGON]
    return _convoy([*head, *head, *_file([_GOODS_WAGON], length)], share)


@q.calculation
def single_axle(*, share: _Share = 1.0, gauge: _Gauge = None) -> Convoy:
    """The lone axle for railway floors: 20 tf, or 14 tf for each metre of a narrow `gauge`."""
    load = 20 * tf if gauge is None else 14 * tf * gauge
    return Convoy([load * share])


@q.calculation
def lanes(width: Annotated[q.Length, "of the carriageway"]) -> int:
    """How many files of vehicles fit on a carriageway of that `width` (m), which may be none."""
    return math.floor(round(width / LANE_WIDTH, 9))


@q.calculation
def equivalent_load(
    convoy: Convoy,
    span: q.Span,
    effect: Annotated[str, q.one_of(("moment", "reaction")), "which must be the same"] = "moment",
) -> Annotated[q.LineLoad, "over the whole span"]:
    """The uniform load (N/m) with the same greatest "moment" or "reaction" on a simple span."""
    worst = convoy.greatest(Beam(spans=[span]), effect).value
    return 8 * worst / span**2 if effect == "moment" else 2 * worst / span


@q.calculation
def wind_on_girders(
    *,
    height: Annotated[q.Length, "of a girder"],
    solidity: Annotated[q.Number, "of a girder", q.within(0, 1, "solid area over outline")],
    pressure: q.Wind = WIND,
) -> Annotated[q.LineLoad, "on all the girders"]:
    """Article 5: the wind (N/m) on two or more like girders of that `height`, with no train.

    `solidity` is the solid share of a girder's outline. The first girder shelters the second by
    that share, and any others take nothing.
    """
    return pressure * height * solidity * (2 - solidity)


@q.calculation
def canal_pressure(
    depth: Annotated[q.Size, "of the water, normally"],
) -> Annotated[q.Pressure, "on the floor"]:
    """Article 20: the pressure (Pa) on an aqueduct's floor, 0.30 m over its normal `depth`."""
    return WATER * (depth + 0.30)


@q.calculation
def stress_factor(
    traffic: Annotated[str, q.one_of(_STRESS_FACTORS), "what the bridge carries"],
    member: Annotated[str, "which part of it"],
) -> tuple[float, float]:
    """Table 62: the lowest and highest share of the stresses of 1906 that Magny would allow.

    `traffic` is "railway", "carts" (6 tf) or "heavy vehicles" (11 and 16 tf). `member` is "slab"
    or "girder", or on a railway "rail bearer" (anything under the rails) or "reversing member".
    """
    members = _STRESS_FACTORS[traffic]
    return members[_inputs.choice("member", member, members)]


def _file(team: list[_Vehicle], length: float, spare: int = 0) -> list[_Vehicle]:
    """Enough teams to cover `length`. A `spare` one lets the file do so in every phase."""
    return team * (math.ceil(length / sum(vehicle.length for vehicle in team)) + spare)


def _convoy(vehicles: Sequence[_Vehicle], share: float) -> Convoy:
    places, loads, front = [], [], 0.0
    for length, load, axles, spacing in vehicles:
        places += [front + length / 2 + (k - (axles - 1) / 2) * spacing for k in range(axles)]
        loads += [share * load] * axles
        front += length
    return Convoy(loads, np.diff(places).round(9).tolist())
