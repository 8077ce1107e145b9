"""Articles 4 to 10 of the instructions of 1906: working stresses, m and m'. See `rules`."""

from dataclasses import dataclass

import numpy as np

from handbook import _inputs
from handbook._inputs import SECTION_SIZE, STRENGTH
from handbook.display import Result, Row
from handbook.units import kgf_cm2

_CUBES = {28: (107, 120, 133), 90: (160, 180, 200)}


def crushing_strength(cement: float, *, days: int = 90) -> float:
    """The strength (Pa) of 20 cm cubes at 28 or 90 `days` (circular, on article 4).

    `cement` is in kg for 400 litres of sand and 800 of gravel. The commission gives 300, 350 and
    400 kg; mixes between them are interpolated.
    """
    cement = _inputs.between("cement", cement, 300, 400, "kg, the commission's mixes")
    _inputs.choice("days", str(days), ("28", "90"))
    return float(np.interp(cement, (300, 350, 400), _CUBES[int(days)])) * kgf_cm2


def concrete_limit(strength: float, *, hooping: float = 1.0) -> float:
    """Articles 4 and 5: 0.28 of the 90-day `strength`, times `hooping`, but at most 0.60 of it."""
    strength = _inputs.positive("strength", strength, STRENGTH)
    hooping = _inputs.between("hooping", hooping, 1, np.inf, "the factor 1 + m' V'/V")
    return min(0.28 * hooping, 0.60) * strength


def shear_limit(strength: float) -> float:
    """Article 6, for shear and for bond: a tenth of article 4's limit. Hoops do not raise it."""
    return 0.10 * concrete_limit(strength)


def steel_limit(elastic_limit: float, *, shocks: bool = False) -> float:
    """Article 7: half the `elastic_limit`, or 0.40 of it under `shocks` or reversing stress."""
    return (0.40 if shocks else 0.50) * _inputs.positive("elastic_limit", elastic_limit, STRENGTH)


@dataclass(frozen=True, kw_only=True)
class Limits(Result):
    """Working stresses in Pa. `limits` derives them; build one directly for a designer's own.

    `concrete` includes any increase for ties or hoops, and `unhooped` does not. If left at 0,
    `unhooped` is `concrete`, and `shear` and `bond` are a tenth of `unhooped` (article 6).
    """

    concrete: float
    steel: float
    unhooped: float = 0.0
    shear: float = 0.0
    bond: float = 0.0

    def __post_init__(self) -> None:
        concrete = _inputs.positive("concrete", self.concrete, STRENGTH)
        unhooped = _inputs.non_negative("unhooped", self.unhooped, STRENGTH) or concrete
        _inputs.store(
            self,
            concrete=concrete,
            steel=_inputs.positive("steel", self.steel, STRENGTH),
            unhooped=_inputs.between("unhooped", unhooped, 0, concrete, "the concrete's limit"),
            shear=_inputs.non_negative("shear", self.shear, STRENGTH) or unhooped / 10,
            bond=_inputs.non_negative("bond", self.bond, STRENGTH) or unhooped / 10,
        )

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


def limits(
    *,
    strength: float,
    elastic_limit: float,
    hooping: float = 1.0,
    shocks: bool = False,
    reduction: float = 0.0,
) -> Limits:
    """Articles 4 to 8 together, from the concrete's `strength` and the steel's `elastic_limit`.

    `reduction` lowers every limit for widely varying stress. Article 8 leaves it to judgement, and
    asks no more than 0.25.
    """
    kept = 1 - _inputs.between("reduction", reduction, 0, 0.25, "a share, by article 8")
    return Limits(
        concrete=kept * concrete_limit(strength, hooping=hooping),
        unhooped=kept * concrete_limit(strength),
        steel=kept * steel_limit(elastic_limit, shocks=shocks),
    )


def hooping_factor(*, coefficient: float, volume_ratio: float) -> float:
    """1 + m' V'/V (circular, on article 5): V'/V is transverse steel to concrete, by volume."""
    coefficient = _inputs.between("coefficient", coefficient, 0, 32, "m' of the circular")
    ratio = _inputs.between("volume_ratio", volume_ratio, 0, 0.2, "a share: 1 % is 0.01")
    return 1 + coefficient * ratio


def tie_coefficient(*, spacing: float, least_side: float) -> float:
    """m' for rectangular ties: 8 at a `spacing` of the least side, 15 at a third of it.

    Between, we interpolate on side / spacing. Wider ties are outside the circular, and earn 0.
    """
    closeness = _times_into("spacing", spacing, least_side)
    return float(np.interp(closeness, (1, 3), (8, 15), left=0))


def spiral_coefficient(*, pitch: float, least_side: float, stress: float) -> float:
    """m' for a spiral: 15 at a `pitch` of 2/5 of the least side, and at most 32.

    32 needs 1/5 of the side under a `stress` up to 50 kgf/cm², and 1/8 from 100 kgf/cm². Between,
    we interpolate on side / pitch. A spiral more open than 2/5 counts as ties.
    """
    closeness = _times_into("pitch", pitch, least_side)
    stress = _inputs.non_negative("stress", stress, STRENGTH)
    if closeness < 2.5:
        return tie_coefficient(spacing=pitch, least_side=least_side)
    closest = float(np.interp(stress / kgf_cm2, (50, 100), (5, 8)))
    return float(np.interp(closeness, (2.5, closest), (15, 32)))


def modular_ratio(*, bar_diameter: float, tie_spacing: float, least_side: float) -> float:
    """m for a compressed member (circular, on article 10), from 8 to 15.

    It is 8 for bars of 1/10 of the least side, tied a side apart, and 15 for bars of 1/20, tied at
    a third. Between, we give bars and ties equal weight. Ties more than a side apart give 8.
    """
    fineness = _times_into("bar_diameter", bar_diameter, least_side)
    _inputs.between("bar_diameter", bar_diameter, 0, least_side / 2, "half the least_side, in m")
    closeness = _times_into("tie_spacing", tie_spacing, least_side)
    if closeness < 1:
        return 8.0
    by_bars, by_ties = np.interp(fineness, (10, 20), (8, 15)), np.interp(closeness, (1, 3), (8, 15))
    return float(by_bars + by_ties) / 2


def restrained_stress(
    *, modulus: float, expansion: float, warming: float, shrinkage: float = 0.0
) -> float:
    """Article 9: the compression (Pa) in an uncracked member whose ends cannot move.

    `expansion` is per °C, `warming` in °C and `shrinkage` a strain. The article gives no figures.
    Here a high `modulus` is the cautious one: table 33 reaches 300,000 kgf/cm².
    """
    strain = _inputs.between("expansion", expansion, 0, 1e-4, "a strain per °C")
    strain *= _inputs.number("warming", warming)
    strain -= _inputs.between("shrinkage", shrinkage, 0, 0.01, "a strain")
    return _inputs.positive("modulus", modulus, STRENGTH) * strain


def _times_into(name: str, size: float, least_side: float) -> float:
    side = _inputs.positive("least_side", least_side, SECTION_SIZE)
    # Rounded, so that a spacing equal to a bound is not pushed over it by round-off.
    return round(side / _inputs.positive(name, size, SECTION_SIZE), 12)
