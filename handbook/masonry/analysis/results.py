"""The answers of a limit analysis, in the words of yield design."""

from dataclasses import dataclass, field
from typing import Any

from handbook.display import Result, Row
from handbook.masonry.analysis.mechanism import Mechanism
from handbook.masonry.arch import Arch
from handbook.masonry.assembly import Structure
from handbook.masonry.assembly.contacts import named
from handbook.masonry.line import ThrustLine
from handbook.masonry.unchecked import unchecked

_SLIDING = (
    "Sliding governs, so this bound assumes associated friction: joints that open as they slip. "
    "Real joints may slide sooner."
)


def verdict_for(stands: bool) -> str:
    return "potentially stable" if stands else "certainly unstable"


def slides(mechanism: Mechanism | None) -> bool:
    return mechanism is not None and bool(mechanism.sliding_joints)


def sentence(verdict: str, reason: str, sliding: bool, subject: str = "arch") -> str:
    return f"The {subject} is {verdict}: {reason}." + (f" {_SLIDING}" if sliding else "")


def _arch_of(found: ThrustLine | Mechanism | None) -> Arch | None:
    return found.arch if found else None


def _mechanism_rows(mechanism: Mechanism | None) -> list[Row]:
    return mechanism.table_rows() if mechanism else []


class _Judged(Result):
    """A result that has a `verdict`, a `reason` and `sliding_governs`, as fields or properties."""

    @property
    def message(self: Any) -> str:
        """The verdict and its reason, as a sentence."""
        return sentence(self.verdict, self.reason, self.sliding_governs)

    def _headline(self) -> str:
        return self.message


@dataclass(frozen=True, eq=False)
class LimitState(_Judged):
    """A factor on loads: 0 if no thrust line exists, inf if nothing limits it.

    For a rupture coefficient, `line` is the least stressed line under the loads as given. For a
    collapse load, it is the line at collapse. With a factor of 0 there is no line, and `mechanism`
    shows how the arch falls; with inf there is no mechanism.
    """

    factor: float
    line: ThrustLine | None = field(repr=False)
    mechanism: Mechanism | None = field(repr=False)
    reason: str
    _name: str = field(repr=False)

    @property
    def verdict(self) -> str:
        """Either "potentially stable" or "certainly unstable", under the loads as given."""
        return verdict_for(self.factor >= 1)

    @property
    def sliding_governs(self) -> bool:
        return slides(self.mechanism)

    @property
    def message(self) -> str:
        """The verdict and its reason, as a sentence."""
        return super().message + self._if_wedged(_arch_of(self.line or self.mechanism))

    def _if_wedged(self, arch: Structure | None) -> str:
        if not (self.factor and arch and arch._wedged):
            return ""
        return f" It stands only if wedged or prestressed: nothing bears {named(arch._wedged)}."

    def _unchecked(self) -> list[str]:
        return unchecked(_arch_of(self.line or self.mechanism))

    def _rows(self) -> list[Row]:
        thrust: list[Row] = []
        if self.line and self.mechanism:
            thrust = [("Thrust H", self.line.thrust, "force")]
        return [(self._name, self.factor, ""), *thrust, *_mechanism_rows(self.mechanism)]


@dataclass(frozen=True, eq=False)
class ExtremeThrust(Result):
    """The least or the greatest thrust. An unlimited one is infinite, with no line.

    In `mechanism` the supports move apart (least thrust) or together (greatest).
    """

    thrust: float
    line: ThrustLine | None = field(repr=False)
    mechanism: Mechanism | None = field(repr=False)

    def _headline(self) -> str:
        if self.line is None:
            return "Nothing limits the thrust: a straight line fits within the arch."
        return "An extreme thrust line." + (f" {_SLIDING}" if slides(self.mechanism) else "")

    def _rows(self) -> list[Row]:
        return [("Thrust H", self.thrust, "force"), *_mechanism_rows(self.mechanism)]


@dataclass(frozen=True, eq=False)
class ThrustRange(_Judged):
    """The lines of least and greatest thrust. Both are None if no line exists."""

    minimum: ExtremeThrust | None
    maximum: ExtremeThrust | None
    sliding_governs: bool
    reason: str

    @property
    def exists(self) -> bool:
        return self.minimum is not None

    @property
    def verdict(self) -> str:
        """Either "potentially stable" or "certainly unstable"."""
        return verdict_for(self.exists)

    def _unchecked(self) -> list[str]:
        return unchecked(_arch_of(self.minimum.line if self.minimum else None))

    def _rows(self) -> list[Row]:
        ends = {"Least thrust": self.minimum, "Greatest thrust": self.maximum}
        return [(label, end.thrust, "force") for label, end in ends.items() if end]


@dataclass(frozen=True, eq=False)
class MinimumThickness(_Judged):
    """The least `thickness` at the crown, and the real one over it: the `geometric_factor`.

    `arch` is the thinnest arch, with its `line` and `mechanism`. If no thickness is enough,
    `thickness` is inf and the factor 0; if any will do, they are 0 and inf. Both have no `arch`.
    """

    thickness: float
    geometric_factor: float
    arch: Arch | None = field(repr=False)
    line: ThrustLine | None = field(repr=False)
    mechanism: Mechanism | None = field(repr=False)
    verdict: str
    sliding_governs: bool
    reason: str

    @property
    def message(self) -> str:
        """The verdict on the real arch and its reason, as a sentence."""
        return sentence(self.verdict, self.reason, self.sliding_governs)

    def _unchecked(self) -> list[str]:
        return unchecked(self.arch)

    def _rows(self) -> list[Row]:
        return [
            ("Least thickness at the crown", self.thickness, "size"),
            ("Geometric factor", self.geometric_factor, ""),
            *_mechanism_rows(self.mechanism),
        ]
