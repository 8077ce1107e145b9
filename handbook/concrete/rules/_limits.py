"""Articles 4 to 10 of the instructions of 1906: working stresses, m and m'. See `rules`."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from handbook import _inputs, quantities as q
from handbook.concrete.terms import (
    Crushing,
    CubeAge,
    ElasticLimit,
    LeastSide,
    SteelLimit,
    TieSpacing,
)
from handbook.display import Result, Row
from handbook.units import kgf_cm2

_CUBES = {28: (107, 120, 133), 90: (160, 180, 200)}

Hooping = Annotated[q.Number, q.within(1, why="the factor 1 + m' V'/V"), "from ties or hoops"]
Shocks = Annotated[bool, "whether the steel meets shocks or reversing stress"]
Allowed = Annotated[q.Strength, q.ZERO_OR_MORE]


@q.calculation
def crushing_strength(
    cement: Annotated[
        q.Mass, q.within(300, 400, "kg, the commission's mixes"), "in 1.2 m³ of aggregate"
    ],
    *,
    days: CubeAge = 90,
) -> q.Stress:
    """The strength of 20 cm cubes (circular, on article 4).

    The commission gives 300, 350 and 400 kg of cement; mixes between them are interpolated.
    """
    return float(np.interp(cement, (300, 350, 400), _CUBES[days])) * kgf_cm2


@q.calculation
def concrete_limit(strength: Crushing, *, hooping: Hooping = 1.0) -> q.Stress:
    """Articles 4 and 5: 0.28 of the 90-day `strength`, times `hooping`, but at most 0.60 of it."""
    return min(0.28 * hooping, 0.60) * strength


@q.calculation
def shear_limit(strength: Crushing) -> q.Stress:
    """Article 6, for shear and for bond: a tenth of article 4's limit. Hoops do not raise it."""
    return 0.10 * concrete_limit(strength)


@q.calculation
def steel_limit(elastic_limit: ElasticLimit, *, shocks: Shocks = False) -> q.Stress:
    """Article 7: half the `elastic_limit`, or 0.40 of it under `shocks` or reversing stress."""
    return (0.40 if shocks else 0.50) * elastic_limit


@dataclass(frozen=True, kw_only=True)
class Limits(q.Given, Result):
    """Working stresses. `limits` derives them; build one directly for a designer's own.

    If left at 0, `unhooped` is `concrete`, and `shear` and `bond` are a tenth of it (article 6).
    """

    concrete: Annotated[q.Strength, "in compression, with any increase for ties or hoops"]
    steel: SteelLimit
    unhooped: Annotated[Allowed, "the same, without that increase"] = 0.0
    shear: Annotated[Allowed, "in the concrete"] = 0.0
    bond: Annotated[Allowed, "round the bars"] = 0.0

    def __post_init__(self) -> None:
        unhooped = self.unhooped or self.concrete
        _inputs.between("unhooped", unhooped, 0, self.concrete, "the concrete's limit")
        shear, bond = self.shear or unhooped / 10, self.bond or unhooped / 10
        _inputs.store(self, unhooped=unhooped, shear=shear, bond=bond)

    def _headline(self) -> str:
        return "Working stresses."

    def _rows(self) -> list[Row]:
        hooped = [("With ties or hoops (article 5)", self.concrete, "stress")]
        return [
            ("Concrete in compression (article 4)", self.unhooped, "stress"),
            *(hooped if self.concrete > self.unhooped else []),
            ("Shear (article 6)", self.shear, "stress"),
            ("Bond (article 6)", self.bond, "stress"),
            ("Steel (article 7)", self.steel, "stress"),
        ]


@q.calculation
def limits(
    *,
    strength: Crushing,
    elastic_limit: ElasticLimit,
    hooping: Hooping = 1.0,
    shocks: Shocks = False,
    reduction: Annotated[
        q.Share, q.within(0, 0.25, "a share, by article 8"), "of every limit"
    ] = 0.0,
) -> Limits:
    """Articles 4 to 8 together, from the concrete's `strength` and the steel's `elastic_limit`.

    `reduction` lowers every limit for widely varying stress. Article 8 leaves it to judgement, and
    asks no more than 0.25.

    >>> from handbook.concrete import rules
    >>> from handbook.units import MPa
    >>> round(rules.limits(strength=16 * MPa, elastic_limit=240 * MPa).concrete / MPa, 2)
    4.48
    """
    kept = 1 - reduction
    return Limits(
        concrete=kept * concrete_limit(strength, hooping=hooping),
        unhooped=kept * concrete_limit(strength),
        steel=kept * steel_limit(elastic_limit, shocks=shocks),
    )


@q.calculation
def hooping_factor(
    *,
    coefficient: Annotated[q.Number, q.within(0, 32, "m' of the circular"), "m'"],
    volume_ratio: Annotated[q.Percentage, q.within(0, 0.2, "a share: 1 % is 0.01"), "V'/V"],
) -> q.Number:
    """1 + m' V'/V (circular, on article 5): V'/V is transverse steel to concrete, by volume."""
    return 1 + coefficient * volume_ratio


@q.calculation
def tie_coefficient(*, spacing: TieSpacing, least_side: LeastSide) -> q.Number:
    """m' for rectangular ties: 8 at a `spacing` of the least side, 15 at a third of it.

    Between, we interpolate on side / spacing. Wider ties are outside the circular, and earn 0.
    """
    closeness = _times_into(spacing, least_side)
    return float(np.interp(closeness, (1, 3), (8, 15), left=0))


@q.calculation
def spiral_coefficient(
    *, pitch: TieSpacing, least_side: LeastSide, stress: Annotated[Allowed, "in the concrete"]
) -> q.Number:
    """m' for a spiral: 15 at a `pitch` of 2/5 of the least side, and at most 32.

    32 needs 1/5 of the side under a `stress` up to 50 kgf/cm², and 1/8 from 100 kgf/cm². Between,
    we interpolate on side / pitch. A spiral more open than 2/5 counts as ties.
    """
    closeness = _times_into(pitch, least_side)
    if closeness < 2.5:
        return tie_coefficient(spacing=pitch, least_side=least_side)
    closest = float(np.interp(stress / kgf_cm2, (50, 100), (5, 8)))
    return float(np.interp(closeness, (2.5, closest), (15, 32)))


@q.calculation
def modular_ratio(
    *,
    bar_diameter: Annotated[q.Size, "of the upright bars"],
    tie_spacing: TieSpacing,
    least_side: LeastSide,
) -> q.Number:
    """m for a compressed member (circular, on article 10), from 8 to 15.

    It is 8 for bars of 1/10 of the least side, tied a side apart, and 15 for bars of 1/20, tied at
    a third. Between, we give bars and ties equal weight. Ties more than a side apart give 8.
    """
    fineness = _times_into(bar_diameter, least_side)
    _inputs.between("bar_diameter", bar_diameter, 0, least_side / 2, "half the least_side, in m")
    closeness = _times_into(tie_spacing, least_side)
    if closeness < 1:
        return 8.0
    by_bars, by_ties = np.interp(fineness, (10, 20), (8, 15)), np.interp(closeness, (1, 3), (8, 15))
    return float(by_bars + by_ties) / 2


@q.calculation
def restrained_stress(
    *,
    modulus: Annotated[q.Strength, "Young's, of the concrete"],
    expansion: Annotated[q.Number, q.within(0, 1e-4, "a strain per °C"), "with heat"],
    warming: Annotated[q.Number, "in °C"],
    shrinkage: Annotated[q.Number, q.within(0, 0.01, "a strain"), "as it dries"] = 0.0,
) -> q.Stress:
    """Article 9: the compression in an uncracked member whose ends cannot move.

    The article gives no figures.
    Here a high `modulus` is the cautious one: table 33 reaches 300,000 kgf/cm².
    """
    return modulus * (expansion * warming - shrinkage)


def _times_into(size: float, side: float) -> float:
    # Rounded, so that a spacing equal to a bound is not pushed over it by round-off.
    return round(side / size, 12)
