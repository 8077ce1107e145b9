"""A batch of mortar or concrete: its yield, weight and strength (Magny 1914, part II, ch. II).

Cement is a mass in kg. Sand and gravel are loose volumes in m³, as measured in a box or a barrow.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from types import MappingProxyType

from handbook import InputError, _inputs
from handbook._inputs import STRENGTH
from handbook.concrete import rules
from handbook.display import Result, Row, rounded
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


@dataclass(frozen=True, kw_only=True)
class Aggregate:
    """A sand or a gravel: the share of `voids` in a loose heap, and its `bulk_density` in kg/m³."""

    voids: float
    bulk_density: float

    def __post_init__(self) -> None:
        _inputs.store(
            self,
            voids=_inputs.between("voids", self.voids, 0.1, 0.7, "a share: 40 % is 0.4"),
            bulk_density=_inputs.between("bulk_density", self.bulk_density, 200, 5000, "kg/m³"),
        )


SAND = Aggregate(voids=0.38, bulk_density=0.62 * SAND_DENSITY)  # the voids of table 23
GRAVEL = Aggregate(voids=0.40, bulk_density=1550)  # table 32
CRUSHED_STONE = Aggregate(voids=0.474, bulk_density=1370)  # table 32


@dataclass(frozen=True, kw_only=True)
class Batch(Result):
    """`cement` (kg) with `sand`, `gravel` and `water` (m³), rammed in place. Mortar has no gravel.

    The water includes any that the sand brings. `air` is the share of the volume that ramming
    leaves; 3 % is our assumption. Lean or stony mixes hold more, and yield more than is found here.
    """

    cement: float
    sand: float
    gravel: float = 0.0
    water: float
    air: float = 0.03
    sand_kind: Aggregate = SAND
    gravel_kind: Aggregate = GRAVEL

    def __post_init__(self) -> None:
        _inputs.store(
            self,
            cement=_inputs.positive("cement", self.cement),
            sand=_inputs.non_negative("sand", self.sand),
            gravel=_inputs.non_negative("gravel", self.gravel),
            water=_inputs.positive("water", self.water),
            air=_inputs.between("air", self.air, 0, 0.3, "a share: 3 % is 0.03"),
        )
        _inputs.instance("sand_kind", self.sand_kind, Aggregate)
        _inputs.instance("gravel_kind", self.gravel_kind, Aggregate)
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
    def cement_content(self) -> float:
        """The kg of cement in each m³ in place."""
        return self.cement / self.volume

    @property
    def density(self) -> float:
        """The fresh mass of each m³ in place, in kg."""
        sand = self.sand * self.sand_kind.bulk_density
        gravel = self.gravel * self.gravel_kind.bulk_density
        return (self.cement + sand + gravel + self.water * _WATER_DENSITY) / self.volume

    @property
    def water_cement_ratio(self) -> float:
        """Water over cement, by weight."""
        return self.water * _WATER_DENSITY / self.cement

    def strength(self, constant: float) -> float:
        """The crushing strength (Pa) by Féret's law, with his `constant` K in Pa."""
        return feret_strength(
            cement=self.cement_volume / self.volume,
            aggregate=(self.sand_volume + self.gravel_volume) / self.volume,
            constant=constant,
        )

    def scaled_to(self, volume: float) -> "Batch":
        """The same mix, in the quantities that make `volume` (m³) in place, with no waste."""
        times = _inputs.positive("volume", volume) / self.volume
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

    def _rows(self) -> list[Row]:
        return [
            ("Cement", self.cement, "kg"),
            ("Sand, loose", self.sand, "m³"),
            ("Gravel, loose", self.gravel, "m³"),
            ("Water", self.water, "litre"),
            ("Cement content", self.cement_content, "kg/m³"),
            ("Water / cement, by weight", self.water_cement_ratio, ""),
            ("Fresh density", self.density, "kg/m³"),
        ]


def usual_batch(cement: float = 300.0, *, water: float = 140 * litre) -> Batch:
    """`cement` (kg) with 400 litres of sand and 800 of gravel, which make about 1 m³.

    Magny gives the `water` (m³) for 300 kg only. A richer mix needs somewhat more.
    """
    return Batch(cement=cement, sand=400 * litre, gravel=800 * litre, water=water)


def feret_strength(*, cement: float, aggregate: float, constant: float) -> float:
    """Féret's law, K (c / (1 − s))², in Pa like the `constant` K.

    `cement` and `aggregate` are the absolute volumes c and s in a unit volume of the fresh mix.
    """
    aggregate = _inputs.between("aggregate", aggregate, 0, 0.95, "a share of the volume")
    cement = _inputs.between("cement", cement, 0, 1 - aggregate, "the share the aggregate leaves")
    return _inputs.positive("constant", constant, STRENGTH) * (cement / (1 - aggregate)) ** 2


def commission_constant(*, days: int = 90) -> float:
    """The K (Pa) that gives the usual batch the strength of table 31, at 28 or 90 `days`."""
    strength = rules.crushing_strength(300, days=days)
    return strength * strength / usual_batch().strength(strength)
