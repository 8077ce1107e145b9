"""The pace and the temperature of a pour (Magny 1914, part II, ch. IV).

An output is in m³ for a working day of ten hours, and a temperature in °C.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Annotated

from handbook import InputError, _inputs, quantities as q
from handbook.checks import Check, Checks, Verdict
from handbook.concrete.mixes import Batch
from handbook.display import Row
from handbook.units import litre

__all__ = ["HOISTS", "LONGEST_WAIT", "WORKING_DAY", "Pour", "mix_temperature", "plan"]

WORKING_DAY = 10.0  # hours
LONGEST_WAIT = 0.75  # hours from mixing to ramming: the stricter of Magny's two limits
# The least and most output. A power winch lifts 1 to 1.5 m³ an hour, for 7 to 8 useful hours.
HOISTS: Mapping[str, tuple[float, float]] = MappingProxyType(
    {"hand winch": (4.0, 6.0), "power winch": (1.0 * 7, 1.5 * 8)}
)
_SOLID_HEAT, _WATER_HEAT = 840.0, 4190.0  # J/kg for a degree: usual values, not Magny's

Celsius = Annotated[q.Number, q.within(0, 100, "°C, with no ice or steam"), "its temperature"]
Mixed = Annotated[q.Volume, q.within(litre, 12, "in m³: write 300 litres as 300 * litre")]


@dataclass(frozen=True)
class Pour(Verdict):
    """The slowest stage is the `bottleneck`, and its `output` is that of the whole site."""

    bottleneck: Annotated[str, "the slowest stage"]
    output: Annotated[q.Volume, "Placed in a day, at most"]
    days: Annotated[tuple[q.Count, ...], "the panels finished on each"]
    wait: Annotated[float, q.Quantity("h"), "to use up one batch, at the day's mean pace"]

    @property
    def fresh(self) -> bool:
        """Whether the last of a batch is placed within `LONGEST_WAIT`."""
        return self.passes

    @property
    def checks(self) -> Checks:
        waited = Check("Wait of a batch", self.wait, LONGEST_WAIT, kind="h", article="Magny")
        return Checks("The pour", [waited], ["the shear at the joints", "the forms", "the weather"])

    def _headline(self) -> str:
        stale = "" if self.fresh else " A batch goes stale before it is used up: mix less at once."
        return f"The pace is set by {self.bottleneck}.{stale}"

    def _rows(self) -> list[Row]:
        return [("Days", len(self.days), ""), ("To use up a batch", self.wait, "h")]


@q.calculation
def plan(
    *,
    volume: Annotated[q.Volume, "of the whole pour"],
    panels: Annotated[q.Count, q.within(1, 100_000), "of equal size"],
    batch: Annotated[Mixed, "mixed at once"],
    outputs: Annotated[Mapping[str, float], "of each stage, such as mixing or hoisting"],
) -> Pour:
    """Pour `volume` in equal `panels`, none of which may be left unfinished overnight.

    >>> from handbook.concrete import pours
    >>> from handbook.units import litre
    >>> pours.plan(volume=20, panels=10, batch=300 * litre, outputs={"hoisting": 6}).days
    (3, 3, 3, 1)
    """
    panel = volume / panels
    if not outputs:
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


@q.calculation
def mix_temperature(
    batch: Batch, *, water: Celsius, aggregate: Celsius, cement: Celsius
) -> Annotated[q.Number, "in °C"]:
    """The temperature of a fresh `batch`, from those of its ingredients, with no heat lost.

    Frozen ingredients are refused, since melting their ice takes heat that is not counted.
    """
    capacities = (
        _WATER_HEAT * batch.water / litre,
        _SOLID_HEAT * batch.aggregate_mass,
        _SOLID_HEAT * batch.cement,
    )
    heat = sum(
        c * degrees for c, degrees in zip(capacities, (water, aggregate, cement), strict=True)
    )
    return heat / sum(capacities)
