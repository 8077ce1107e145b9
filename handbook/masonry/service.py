"""The service rule proposed by Delbecq 1980, §7.4."""

from dataclasses import dataclass, field
from typing import Annotated

from handbook import quantities as q
from handbook.checks import Check
from handbook.masonry.analysis.limits import collapse_load, rupture_coefficient
from handbook.masonry.analysis.results import Finding, at_least
from handbook.masonry.analysis.thickness import minimum_thickness
from handbook.masonry.arch import Arch
from handbook.masonry.loads import Dead, Live, Scene
from handbook.masonry.unchecked import unchecked

__all__ = ["ServiceCheck", "check_service"]


@dataclass(frozen=True)
class ServiceCheck(Finding):
    """Delbecq's F, Fp and Fg for one position of the live load."""

    rupture_coefficient: Annotated[q.Ratio, "Rupture coefficient F"]
    live_load_factor: Annotated[q.Ratio, "Live-load factor Fp"]
    geometric_factor: Annotated[q.Ratio, "Geometric factor Fg"]
    _arch: Arch | None = field(default=None, repr=False, compare=False)

    @property
    def satisfied(self) -> bool:
        """F ≥ 10, and either Fp ≥ 2 or Fg ≥ 2."""
        return self.passes

    def _checks(self) -> list[Check]:
        reserve = max(self.live_load_factor, self.geometric_factor)
        return [
            at_least("Rupture coefficient", self.rupture_coefficient, 10),
            at_least("Live-load or geometric factor", reserve, 2),
        ]

    def _headline(self) -> str:
        verdict = "met" if self.satisfied else "not met"
        return f"The service rule (F ≥ 10, and Fp or Fg ≥ 2) is {verdict}."

    def _unchecked(self) -> list[str]:
        return ["other positions of the live load", *unchecked(self._arch)]


@q.calculation
def check_service(arch: Arch, dead: Dead, live: Live) -> ServiceCheck:
    """The three factors of an unlined arch. The rule is a proposal of 1980, not a code.

    >>> from handbook import masonry
    >>> bridge = masonry.case_studies.bridge_at_teston()
    >>> masonry.service.check_service(bridge.arch, bridge.dead, bridge.live).satisfied
    True
    """
    return ServiceCheck(
        rupture_coefficient(arch, [*dead, *live]).factor,
        collapse_load(arch, dead, live).factor,
        minimum_thickness(arch, [*dead, *live]).geometric_factor,
        arch,
        scene=Scene(arch, dead, live),
    )
