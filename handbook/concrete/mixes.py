"""A batch of mortar or concrete: its yield, weight and strength (Magny 1914, part II, ch. II).

Cement is a mass in kg. Sand and gravel are loose volumes in m³, as measured in a box or a barrow.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from types import MappingProxyType
from typing import Annotated

from handbook import InputError, _inputs, quantities as q
from handbook.concrete import rules
from handbook.concrete.terms import CubeAge, Voids
from handbook.display import Result, rounded
from handbook.units import litre

__all__ = [
    "CEMENT_DENSITY",
    "CRUSHED_STONE",
    "GRAVEL",
    "SAND",
    "SAND_DENSITY",
    "USUAL_CEMENT",
    "Aggregate",
    "Batch",
    "commission_constant",
    "feret_strength",
    "usual_batch",
]

CEMENT_DENSITY = 3100.0  # kg/m³ of the grains themselves (part II, ch. I)
SAND_DENSITY = 2650.0  # kg/m³ of quartz: our assumption
_WATER_DENSITY = 1000.0
_LEAST_CEMENT = 50.0  # kg per m³ of aggregate: far under the leanest mass concrete

# The least and most kg of cement for 1.2 m³ of sand and gravel.
USUAL_CEMENT: Mapping[str, tuple[int, int]] = MappingProxyType(
    {
        "mass concrete": (150, 200),
        "footings": (250, 250),
        "reinforced concrete": (300, 400),
        "tanks and pipes": (400, 400),
        "piles and sea works": (400, 450),
    }
)

Density = Annotated[float, q.Quantity("kg/m³")]
Loose = Annotated[q.Volume, q.ZERO_OR_MORE, q.ANY_SIZE]
Water = Annotated[q.Volume, q.Quantity("litre"), q.ANY_SIZE, "Water"]
Constant = Annotated[q.Strength, "Féret's K"]


@dataclass(frozen=True, kw_only=True)
class Aggregate(q.Given):
    """A sand or a gravel."""

    voids: Voids
    bulk_density: Annotated[Density, q.within(200, 5000, "kg/m³"), "of a loose heap"]


SAND = Aggregate(voids=0.38, bulk_density=0.62 * SAND_DENSITY)  # the voids of table 23
GRAVEL = Aggregate(voids=0.40, bulk_density=1550)  # table 32
CRUSHED_STONE = Aggregate(voids=0.474, bulk_density=1370)  # table 32


@dataclass(frozen=True, kw_only=True)
class Batch(q.Given, Result):
    """The ingredients of a mix, rammed in place. Mortar has no gravel.

    The water includes any that the sand brings. 3 % of `air` is our assumption.
    Lean or stony mixes hold more, and yield more than is found here.
    """

    cement: Annotated[q.Mass, "Cement"]
    sand: Annotated[Loose, "Sand, loose"]
    gravel: Annotated[Loose, "Gravel, loose"] = 0.0
    water: Water
    air: Annotated[q.Share, q.within(0, 0.3, "a share: 3 % is 0.03"), "left by ramming"] = 0.03
    sand_kind: Aggregate = SAND
    gravel_kind: Aggregate = GRAVEL

    def __post_init__(self) -> None:
        if self.cement < _LEAST_CEMENT * (self.sand + self.gravel):
            raise InputError(
                f"cement = {self.cement:g} kg cannot bind sand = {self.sand:g} m³ and gravel = "
                f"{self.gravel:g} m³: expected at least {_LEAST_CEMENT:g} kg for each m³. "
                "Write 400 litres as 400 * litre."
            )
        if not 0.25 <= round(self.water_cement_ratio, 9) <= 2:
            raise InputError(
                f"water = {self.water:g} m³ is {rounded(self.water_cement_ratio, 3)} times the "
                "weight of the cement: expected from 0.25, the stiffest paste, to 2. "
                "Write 140 litres as 140 * litre."
            )

    @property
    def cement_volume(self) -> float:
        """The absolute volume (m³) of the cement: its grains, without the gaps between them."""
        return self.cement / CEMENT_DENSITY

    @property
    def sand_volume(self) -> float:
        """The absolute volume (m³) of the sand."""
        return self.sand * (1 - self.sand_kind.voids)

    @property
    def gravel_volume(self) -> float:
        """The absolute volume (m³) of the gravel."""
        return self.gravel * (1 - self.gravel_kind.voids)

    @property
    def air_volume(self) -> float:
        """The air (m³), both trapped and left between stones that the mortar does not reach."""
        return self.volume - self._filled

    @property
    def volume(self) -> float:
        """The yield (m³): the absolute volumes and the air, but no less than the heap of gravel."""
        return max(self._filled / (1 - self.air), self.gravel)

    @property
    def honeycombed(self) -> bool:
        """Whether there is too little mortar to fill the voids of the gravel."""
        return self._filled / (1 - self.air) < self.gravel

    @property
    def cement_content(self) -> Annotated[Density, "Cement content"]:
        """The kg of cement in each m³ in place."""
        return self.cement / self.volume

    @property
    def water_cement_ratio(self) -> Annotated[q.Ratio, "Water / cement, by weight"]:
        """Water over cement, by weight."""
        return self.water * _WATER_DENSITY / self.cement

    @property
    def density(self) -> Annotated[Density, "Fresh density"]:
        """The fresh mass of each m³ in place, in kg."""
        return (self.cement + self.aggregate_mass + self.water * _WATER_DENSITY) / self.volume

    @property
    def aggregate_mass(self) -> float:
        """The kg of sand and gravel."""
        return self.sand * self.sand_kind.bulk_density + self.gravel * self.gravel_kind.bulk_density

    def strength(self, constant: Constant) -> q.Stress:
        """The crushing strength by Féret's law."""
        return feret_strength(
            cement=self.cement_volume / self.volume,
            aggregate=(self.sand_volume + self.gravel_volume) / self.volume,
            constant=constant,
        )

    def scaled_to(self, volume: Annotated[q.Volume, q.ANY_SIZE, "in place"]) -> "Batch":
        """The same mix, in the quantities that make `volume` in place, with no waste."""
        times = volume / self.volume
        return replace(
            self,
            cement=self.cement * times,
            sand=self.sand * times,
            gravel=self.gravel * times,
            water=self.water * times,
        )

    @property
    def _filled(self) -> float:
        return self.cement_volume + self.sand_volume + self.gravel_volume + self.water

    def _headline(self) -> str:
        made = f"{rounded(self.volume, 3)} m³ of {'concrete' if self.gravel else 'mortar'}"
        return f"{made}, honeycombed for lack of mortar." if self.honeycombed else f"{made}."


@q.calculation
def usual_batch(
    cement: Annotated[q.Mass, "Cement"] = 300.0, *, water: Water = 140 * litre
) -> Batch:
    """`cement` with 400 litres of sand and 800 of gravel, which make about 1 m³.

    Magny gives the `water` for 300 kg only. A richer mix needs somewhat more.

    >>> from handbook.concrete import mixes
    >>> mixes.usual_batch(300).headline
    '0.995 m³ of concrete.'
    """
    return Batch(cement=cement, sand=400 * litre, gravel=800 * litre, water=water)


@q.calculation
def feret_strength(
    *,
    cement: Annotated[q.Share, "c, its absolute volume"],
    aggregate: Annotated[q.Share, q.within(0, 0.95, "a share of the volume"), "s, likewise"],
    constant: Constant,
) -> q.Stress:
    """Féret's law, K (c / (1 − s))², from the absolute volumes in a unit of fresh mix."""
    cement = _inputs.between("cement", cement, 0, 1 - aggregate, "the share the aggregate leaves")
    return constant * (cement / (1 - aggregate)) ** 2


@q.calculation
def commission_constant(*, days: CubeAge = 90) -> q.Stress:
    """The K that gives the usual batch the strength of table 31, at 28 or 90 `days`."""
    strength = rules.crushing_strength(300, days=days)
    return strength * strength / usual_batch().strength(strength)
