"""Checks that can also be strict, answered by yes or no, or left without a result."""

import math
from dataclasses import dataclass

from handbook.checks import Check, Checks
from handbook.display import Table, caveat, quantity

YES_OR_NO = "1"


@dataclass(frozen=True, kw_only=True)
class Clause(Check):
    """If `strict`, a result on the limit fails. If not `reported`, `demand` is a placeholder."""

    strict: bool = False
    reported: bool = True

    @property
    def utilisation(self) -> float:
        return super().utilisation if self.reported else math.inf

    @property
    def passes(self) -> bool:
        return super().passes and not (self.strict and math.isclose(self.demand, self.limit))

    @property
    def verdict(self) -> str:
        return super().verdict if self.reported else "not reported"

    def show(self, units: str = "SI") -> Table:
        left_out = caveat(self.not_checked)
        return Table([self.cells(units)], ["Found", "Limit"], self._headline(), left_out)

    def _unchecked(self) -> list[str]:
        return ["the other clauses"]

    def cells(self, units: str) -> tuple[str, str]:
        if self.kind == YES_OR_NO:
            found, limit = "some" if self.demand else "none", "none"
        else:
            sign = ("≤<", "≥>")[self.at_least][self.strict]
            found = quantity(self.demand, self.kind, units)
            limit = f"{sign} {quantity(self.limit, self.kind, units)}"
        return (found, limit) if self.reported else ("–", "–")


class Report(Checks):
    """Names every clause that is broken or unanswered: one is enough to refuse a delivery."""

    checks: tuple[Clause, ...]

    def show(self, units: str = "SI") -> Table:
        rows = [(c.name, *c.cells(units), c.verdict, c.article) for c in self.checks]
        headings = ["Check", "Found", "Limit", "Verdict", "Rule"]
        return Table(rows, headings, self._headline(), caveat(self.not_checked))

    @property
    def governing(self) -> Check:
        # A strict clause can fail at the same utilisation as another passes.
        broken = [c for c in self.checks if not c]
        return Checks(self.name, broken or self.checks, self.not_checked).governing

    def _headline(self) -> str:
        text = f"{self.name}: {self.verdict}."
        for verdict, lead in (("fails", "Not met"), ("not reported", "Not reported")):
            if names := [c.name for c in self.checks if c.verdict == verdict]:
                text += f" {lead}: {'; '.join(names)}."
        return text
