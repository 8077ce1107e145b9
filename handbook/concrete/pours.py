"""The pace and the temperature of a pour (Magny 1914, part II, ch. IV).

An output is in m³ for a working day of ten hours, and a temperature in °C.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType

from handbook import InputError, _inputs
from handbook.concrete.mixes import Batch
from handbook.display import Result, Row
from handbook.units import litre

__all__ = ["HOISTS", "LONGEST_WAIT", "WORKING_DAY", "Pour", "mix_temperature", "plan"]

WORKING_DAY = 10.0  # hours
LONGEST_WAIT = 0.75  # hours from mixing to ramming: the stricter of Magny's two limits
# The least and most output. A power winch lifts 1 to 1.5 m³ an hour, for 7 to 8 useful hours.
HOISTS: Mapping[str, tuple[float, float]] = MappingProxyType(
    {"hand winch": (4.0, 6.0), "power winch": (1.0 * 7, 1.5 * 8)}
)
_SOLID_HEAT, _WATER_HEAT = 840.0, 4190.0  # J/kg for a degree: usual values, not Magny's


@dataclass(frozen=True)
class Pour(Result):
    """The slowest stage is the `bottleneck`, and its `output` is that of the whole site.

    `days` holds the number of panels finished on each day. `wait` is the hours needed to use up
    one batch, at the day's mean pace.
    """

    bottleneck: str
    output: float
    days: tuple[int, ...]
    wait: float

    @property
    def fresh(self) -> bool:
        """Whether the last of a batch is placed within `LONGEST_WAIT`."""
        return self.wait <= LONGEST_WAIT + 1e-9

    def _headline(self) -> str:
        stale = "" if self.fresh else " A batch goes stale before it is used up: mix less at once."
        return f"The pace is set by {self.bottleneck}.{stale}"

    def _unchecked(self) -> list[str]:
        return ["the shear at the joints", "the forms", "the weather"]

    def _rows(self) -> list[Row]:
        return [
            ("Placed in a day, at most", self.output, "m³"),
            ("Days", len(self.days), ""),
            ("To use up a batch", self.wait, "h"),
        ]


def plan(*, volume: float, panels: int, batch: float, outputs: Mapping[str, float]) -> Pour:
    """Pour `volume` (m³) in equal `panels`, none of which may be left unfinished overnight.

    `batch` is the m³ mixed at once. `outputs` names each stage, such as mixing or hoisting.
    """
    panels = _inputs.count("panels", panels, 1, 100_000)
    panel = _inputs.positive("volume", volume) / panels
    batch = _inputs.between("batch", batch, litre, 12, "in m³: write 300 litres as 300 * litre")
    if not isinstance(outputs, Mapping) or not outputs:
        raise InputError('outputs: expected one or more stages, such as {"hoisting": 5}.')
    rates = {name: _inputs.positive(f"outputs[{name!r}]", rate) for name, rate in outputs.items()}
    slowest = min(rates, key=rates.__getitem__)
    daily = math.floor(rates[slowest] / panel + 1e-9)
    if not daily:
        raise InputError(
            f"A panel takes {panel:.3g} m³, but {slowest} manages {rates[slowest]:.3g} m³ a day: "
            "speed it up, or use smaller panels."
        )
    days = tuple(min(daily, panels - done) for done in range(0, panels, daily))
    return Pour(slowest, rates[slowest], days, WORKING_DAY * batch / rates[slowest])


def mix_temperature(batch: Batch, *, water: float, aggregate: float, cement: float) -> float:
    """The temperature of a fresh `batch`, from those of its ingredients, with no heat lost.

    Frozen ingredients are refused, since melting their ice takes heat that is not counted.
    """
    _inputs.instance("batch", batch, Batch)
    stone = batch.sand * batch.sand_kind.bulk_density
    stone += batch.gravel * batch.gravel_kind.bulk_density
    parts = {
        "water": (water, _WATER_HEAT * batch.water / litre),
        "aggregate": (aggregate, _SOLID_HEAT * stone),
        "cement": (cement, _SOLID_HEAT * batch.cement),
    }
    heat = sum(
        capacity * _inputs.between(name, degrees, 0, 100, "°C, with no ice or steam")
        for name, (degrees, capacity) in parts.items()
    )
    return heat / sum(capacity for _, capacity in parts.values())
