"""The verdict on a case."""

import math
import os
from dataclasses import dataclass, field
from typing import Any

from handbook.cases.description import Description
from handbook.checks import Check, Checks
from handbook.display import Result, Row, Table, caveat, quantity


@dataclass(frozen=True, eq=False)
class Assessment(Result):
    """The `checks` of a `case`. It passes if they all do."""

    case: Description = field(repr=False)
    checks: Checks

    @classmethod
    def of(cls, case: Description) -> "Assessment":
        return cls(case, Checks("Checks", case._model.checks(), case._model.not_checked()))

    @property
    def passes(self) -> bool:
        return self.checks.passes

    @property
    def verdict(self) -> str:
        """For an arch, in the words of yield design; else "passes" or "does not pass"."""
        return self.case._model.verdict(self.passes)

    @property
    def governing(self) -> Check:
        return self.checks.governing

    @property
    def utilisation(self) -> float:
        """That of the governing check: above 1 is a failure."""
        return self.checks.utilisation

    @property
    def assumptions(self) -> list[str]:
        return self.case._model.assumptions()

    @property
    def warnings(self) -> list[str]:
        """Values that are unlikely, or have no effect. They are shown with the verdict."""
        return self.case._model.doubts()

    def results(self, units: str = "SI") -> Table:
        """Further figures, such as the collapse load or the greatest moments."""
        rows = self.case._model.results()
        return Table((name, quantity(value, kind, units)) for name, value, kind in rows)

    def check_table(self, units: str = "SI") -> Table:
        has_cases = any(check.case for check in self.checks)
        rows = []
        for check in self.checks:
            found, limit = check.compared(units)
            bound = ("≥ " if check.at_least else "≤ ") + limit
            row = [check.name, found, bound, check.verdict, check.article]
            rows.append(row + [check.case] * has_cases)
        headings = ["Check", "Found", "Limit", "Verdict", "Rule", *["Load case"] * has_cases]
        return Table(rows, headings, self._warning(), caveat(self.not_checked))

    def to_dict(self) -> dict[str, Any]:
        """Ready for JSON, in N, m and Pa. An unlimited number is None."""
        checks = [
            {
                "name": check.name,
                "found": _finite(check.demand),
                "limit": check.limit,
                "at_least": check.at_least,
                "utilisation": _finite(check.utilisation),
                "passes": bool(check.passes),
                "rule": check.article,
                "case": check.case,
            }
            for check in self.checks
        ]
        return {
            "title": self.case.title,
            "kind": self.case.kind,
            "verdict": self.verdict,
            "passes": bool(self.passes),
            "governing": self.governing.name,
            "utilisation": _finite(self.utilisation),
            "checks": checks,
            "not_checked": list(self.not_checked),
            "assumptions": self.assumptions,
            "warnings": self.warnings,
        }

    def write_report(self, path: str | os.PathLike[str], units: str = "SI") -> None:
        """One printable HTML file, complete in itself. It may replace only an earlier report."""
        from handbook.cases import report  # it loads the widgets, which are slow to import

        tables = self.results(units), self.check_table(units)
        report.write(report.page(self.case, self._headline(units), *tables), path)

    def _headline(self, units: str = "SI") -> str:
        check = self.governing
        found, limit = check.compared(units, digits=3)
        bound = "least" if check.at_least else "most"
        case = f" Load case: {check.case}." if check.case else ""
        return (
            f"Verdict: {self.verdict}. Governing check: {check.name}, {found} against at "
            f"{bound} {limit}.{case} {self._warning()}"
        ).rstrip()

    def _warning(self) -> str:
        return f"Warning: {' '.join(self.warnings)}" if self.warnings else ""

    def _rows(self) -> list[Row]:
        return [(check.name, check.demand, check.kind) for check in self.checks]


def _finite(number: float) -> float | None:
    return float(number) if math.isfinite(number) else None
