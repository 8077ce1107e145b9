"""The answers of a limit analysis, in the words of yield design."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, Any

from handbook import quantities as q
from handbook.checks import Check, Checks, Verdict
from handbook.display import Result, Row
from handbook.masonry.analysis.mechanism import Mechanism
from handbook.masonry.arch import Arch
from handbook.masonry.assembly import Structure
from handbook.masonry.assembly.contacts import named
from handbook.masonry.line import ThrustLine
from handbook.masonry.loads import Scene
from handbook.masonry.unchecked import unchecked

_SLIDING = (
    "Sliding governs, so this bound assumes associated friction: joints that open as they slip. "
    "Real joints may slide sooner."
)


Reason = Annotated[str, "for the verdict"]
Sliding = Annotated[bool, "whether a joint slides at the limit"]


def verdict_for(stands: bool) -> str:
    return "potentially stable" if stands else "certainly unstable"


def at_least(name: str, factor: float, limit: float = 1.0) -> Check:
    """Unlike other checks it forgives no round-off, so that it passes only if `factor >= limit`."""
    found = factor if factor >= limit else min(factor, limit * (1 - 2e-9))
    return Check(name, found, limit, at_least=True)


def any_line(exists: bool, name: str = "Thrust lines that fit") -> Check:
    """A yes or a no, which measures no reserve: its utilisation is 0 or inf."""
    return at_least(name, math.inf if exists else 0.0)


def thrust_rows(least: Any, greatest: Any) -> list[Row]:
    ends = {"Least thrust": least, "Greatest thrust": greatest}
    return [(label, end.thrust, "force") for label, end in ends.items() if end]


def slides(mechanism: Mechanism | None) -> bool:
    return mechanism is not None and bool(mechanism.sliding_joints)


def sentence(verdict: str, reason: str, sliding: bool, subject: str = "arch") -> str:
    return f"The {subject} is {verdict}: {reason}." + (f" {_SLIDING}" if sliding else "")


def _arch_of(found: ThrustLine | Mechanism | None) -> Arch | None:
    return found.arch if found else None


def _mechanism_rows(mechanism: Mechanism | None) -> list[Row]:
    return mechanism.table_rows() if mechanism else []


@dataclass(frozen=True, eq=False)
class Finding(Verdict):
    """A verdict on masonry. It keeps the structure and its loads, for its picture."""

    scene: Scene | None = field(default=None, kw_only=True, repr=False, compare=False)

    @property
    def checks(self) -> Checks:
        return Checks("Masonry", self._checks(), self.not_checked)

    def _checks(self) -> list[Check]:
        raise NotImplementedError

    def _unchecked(self) -> list[str]:
        return unchecked(self.scene.arch if self.scene else None)


class Judged(Finding):
    """One in the words of yield design. It has a `reason` and `sliding_governs`."""

    @cached_property
    def verdict(self) -> str:
        """Either "potentially stable" or "certainly unstable", under the loads as given."""
        return verdict_for(self.passes)

    @property
    def message(self: Any) -> str:
        """The verdict and its reason, as a sentence."""
        return sentence(self.verdict, self.reason, self.sliding_governs)

    def _headline(self) -> str:
        return self.message


@dataclass(frozen=True, eq=False)
class LimitState(Judged):
    """A factor on loads: 0 if no thrust line exists, inf if nothing limits it.

    For a rupture coefficient, `line` is the least stressed line under the loads as given. For a
    collapse load, it is the line at collapse. With a factor of 0 there is no line, and `mechanism`
    shows how the arch falls; with inf there is no mechanism.
    """

    factor: Annotated[q.Ratio, "on the loads; it passes at 1"]
    line: ThrustLine | None = field(repr=False)
    mechanism: Mechanism | None = field(repr=False)
    reason: Reason
    _name: str = field(repr=False)

    def _checks(self) -> list[Check]:
        return [at_least(self._name.removesuffix(" F"), self.factor)]

    @property
    def sliding_governs(self) -> bool:
        return slides(self.mechanism)

    @property
    def message(self) -> str:
        """The verdict and its reason, as a sentence."""
        return super().message + self._if_wedged(_arch_of(self.line or self.mechanism))

    def _if_wedged(self, arch: Structure | None) -> str:
        if not (self.factor and arch and arch.wedged):
            return ""
        return f" It stands only if wedged or prestressed: nothing bears {named(arch.wedged)}."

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

    thrust: Annotated[q.Force, "Thrust H"]
    line: ThrustLine | None = field(repr=False)
    mechanism: Mechanism | None = field(repr=False)

    def _headline(self) -> str:
        if self.line is None:
            return "Nothing limits the thrust: a straight line fits within the arch."
        return "An extreme thrust line." + (f" {_SLIDING}" if slides(self.mechanism) else "")

    def _rows(self) -> list[Row]:
        return _mechanism_rows(self.mechanism)


@dataclass(frozen=True, eq=False)
class ThrustRange(Judged):
    """The lines of least and greatest thrust. Both are None if no line exists."""

    minimum: ExtremeThrust | None
    maximum: ExtremeThrust | None
    sliding_governs: Sliding
    reason: Reason

    @property
    def exists(self) -> bool:
        return self.minimum is not None

    def _checks(self) -> list[Check]:
        return [any_line(self.exists)]

    def _rows(self) -> list[Row]:
        return thrust_rows(self.minimum, self.maximum)


@dataclass(frozen=True, eq=False)
class MinimumThickness(Judged):
    """The least `thickness` at the crown, and the real one over it: the `geometric_factor`.

    `arch` is the thinnest arch, with its `line` and `mechanism`. If no thickness is enough,
    `thickness` is inf and the factor 0; if any will do, they are 0 and inf. Both have no `arch`.
    """

    thickness: Annotated[q.Size, "Least thickness at the crown"]
    geometric_factor: Annotated[q.Ratio, "Geometric factor"]
    arch: Arch | None = field(repr=False)
    line: ThrustLine | None = field(repr=False)
    mechanism: Mechanism | None = field(repr=False)
    verdict: Annotated[str, "on the real arch"] = field()
    sliding_governs: Sliding
    reason: Reason

    def _checks(self) -> list[Check]:
        # A thinner ring may stand on piers that the real one would overturn.
        stands = any_line(self.verdict == verdict_for(True), "Thrust lines in the real ring")
        factor = at_least("Geometric factor", self.geometric_factor)
        return [factor, stands] if factor else [factor]

    def _rows(self) -> list[Row]:
        return _mechanism_rows(self.mechanism)
