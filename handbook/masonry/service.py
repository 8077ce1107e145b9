"""The service rule proposed by Delbecq 1980, §7.4."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from handbook import _inputs
from handbook.display import Result, Row
from handbook.masonry.analysis.limits import collapse_load, rupture_coefficient
from handbook.masonry.analysis.thickness import minimum_thickness
from handbook.masonry.arch import Arch
from handbook.masonry.loads import Load
from handbook.masonry.unchecked import unchecked

__all__ = ["ServiceCheck", "check_service"]


@dataclass(frozen=True)
class ServiceCheck(Result):
    """Delbecq's F, Fp and Fg for one position of the live load."""

    rupture_coefficient: float
    live_load_factor: float
    geometric_factor: float
    _arch: Arch | None = field(default=None, repr=False, compare=False)

    @property
    def satisfied(self) -> bool:
        """F ≥ 10, and either Fp ≥ 2 or Fg ≥ 2."""
        reserve = max(self.live_load_factor, self.geometric_factor)
        return self.rupture_coefficient >= 10 and reserve >= 2

    def _headline(self) -> str:
        verdict = "met" if self.satisfied else "not met"
        return f"The service rule (F ≥ 10, and Fp or Fg ≥ 2) is {verdict}."

    def _unchecked(self) -> list[str]:
        return ["other positions of the live load", *unchecked(self._arch)]

    def _rows(self) -> list[Row]:
        return [
            ("Rupture coefficient F", self.rupture_coefficient, ""),
            ("Live-load factor Fp", self.live_load_factor, ""),
            ("Geometric factor Fg", self.geometric_factor, ""),
        ]


def check_service(arch: Arch, dead: Iterable[Load], live: Iterable[Load]) -> ServiceCheck:
    """The three factors of an unlined arch. The rule is a proposal of 1980, not a code."""
    dead, live = _inputs.list_of("dead", dead, Load), _inputs.list_of("live", live, Load)
    return ServiceCheck(
        rupture_coefficient(arch, dead + live).factor,
        collapse_load(arch, dead, live).factor,
        minimum_thickness(arch, dead + live).geometric_factor,
        arch,
    )
