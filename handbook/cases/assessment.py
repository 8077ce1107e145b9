"""The verdict on a case."""

import os
from dataclasses import dataclass, field
from typing import Annotated, Any

from handbook.cases.description import Description
from handbook.cases.model import Model
from handbook.checks import Checks, Verdict
from handbook.display import Row, Table, Units, caveat, quantity, serialised
from handbook.plots.pictures import Drawing


@dataclass(frozen=True, eq=False)
class Assessment(Verdict):
    """The `checks` of a `case`. It passes if they all do."""

    case: Description = field(repr=False)
    checks: Checks

    @classmethod
    def of(cls, case: Description) -> "Assessment":
        return cls(case, Checks("Checks", case.model.checks(), case.model.not_checked()))

    @property
    def verdict(self) -> str:
        """For an arch, in the words of yield design; else "passes" or "does not pass"."""
        return self.model.verdict(self.passes)

    @property
    def model(self) -> Model:
        return self.case.model

    @property
    def drawing(self) -> Drawing:
        return self.case.drawing

    @property
    def assumptions(self) -> list[str]:
        return self.model.assumptions()

    @property
    def warnings(self) -> list[str]:
        """Values that are unlikely, or have no effect. They are shown with the verdict."""
        return self.model.doubts()

    def results(self, units: Units = "SI") -> Table:
        """Further figures, such as the collapse load or the greatest moments."""
        rows = self.model.results()
        return Table((name, quantity(value, kind, units)) for name, value, kind in rows)

    def check_table(self, units: Units = "SI") -> Table:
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
        return {
            "title": self.case.title,
            "kind": self.case.kind,
            "verdict": self.verdict,
            **super().to_dict(),
            "results": serialised(self.model.results()),
            "assumptions": self.assumptions,
            "warnings": self.warnings,
        }

    def write_report(
        self, path: Annotated[str | os.PathLike[str], "of the file"], units: Units = "SI"
    ) -> None:
        """One printable HTML file, complete in itself. It may replace only an earlier report."""
        from handbook.cases import report  # it loads the widgets, which are slow to import

        tables = self.results(units), self.check_table(units)
        report.write(report.page(self.case, self.summary(units), *tables), path)

    def _headline(self) -> str:
        return self.summary()

    def summary(self, units: Units = "SI") -> str:
        """The verdict with its governing check, in a line."""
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
