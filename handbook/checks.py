"""The result of comparing a quantity with what a rule allows."""

import math
from abc import abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, field, replace

from handbook import _inputs
from handbook.display import Result, Row, Table, caveat, quantity, unit_of
from handbook.errors import InputError
from handbook.units import size_of

__all__ = ["Check", "Checks"]

_ROUND_OFF = 1e-9  # so that a member designed exactly to its limit passes


class _Judged(Result):
    @property
    @abstractmethod
    def passes(self) -> bool: ...

    @property
    def verdict(self) -> str:
        """The word "passes" or "fails"."""
        return "passes" if self.passes else "fails"

    def __bool__(self) -> bool:
        return self.passes


@dataclass(frozen=True)
class Check(_Judged):
    """A `demand` that must not exceed its `limit`, or, if `at_least`, must reach it.

    Both are sizes, never negative, in N, m and Pa. `kind` says how to show them, as in
    `display.quantity`; `article` names the rule, and `case` the load case that governs. A check
    is true if it passes.
    """

    name: str
    demand: float
    limit: float
    _: KW_ONLY
    kind: str = ""
    article: str = ""
    at_least: bool = False
    case: str = ""

    def __post_init__(self) -> None:
        demand = _inputs.number(f"{self.name}: demand", self.demand, infinite=True)
        if demand < 0:
            raise InputError(f"{self.name}: demand = {demand:g}: expected a size, zero or more.")
        size_of(unit_of(self.kind))
        limit = _inputs.non_negative(f"{self.name}: limit", self.limit)
        _inputs.store(self, demand=demand, limit=limit)

    @property
    def utilisation(self) -> float:
        """demand / limit, or its inverse if `at_least`: either way, above 1 is a failure."""
        needed, had = (self.limit, self.demand) if self.at_least else (self.demand, self.limit)
        if not needed:
            return 0.0
        return needed / had if had else math.inf

    @property
    def passes(self) -> bool:
        return self.utilisation <= 1 + _ROUND_OFF

    def compared(self, units: str = "SI", digits: int = 4) -> tuple[str, str]:
        """The demand and the limit as text, with more `digits` if it takes more to decide."""
        at_limit = abs(self.utilisation - 1) <= _ROUND_OFF
        while True:
            found, limit = (
                quantity(value, self.kind, units, digits) for value in (self.demand, self.limit)
            )
            if found != limit or at_limit or self.demand == self.limit:
                return found, limit
            digits += 1

    def _unchecked(self) -> list[str]:
        return ["every other way of failing"]

    def _headline(self) -> str:
        return f"{self.name}: {self.verdict}" + (f" ({self.article})." if self.article else ".")

    def _rows(self) -> list[Row]:
        return [
            ("Found", self.demand, self.kind),
            ("At least" if self.at_least else "At most", self.limit, self.kind),
            ("Utilisation", _share(self), ""),
            *[("Load case", self.case, "")] * bool(self.case),
        ]


@dataclass(frozen=True, init=False)
class Checks(_Judged):
    """Several checks, which pass if all do. Loop over them, or pick one: `checks["Steel"]`.

    `not_checked` names the ways of failing that they leave out, and is shown with the verdict.
    """

    name: str
    checks: tuple[Check, ...]
    _left_out: tuple[str, ...] = field(repr=False)

    def __init__(
        self,
        name: str,
        checks: Iterable[Check],
        not_checked: Iterable[str] = ("anything not listed",),
    ) -> None:
        _inputs.store(
            self, _left_out=tuple(dict.fromkeys(_inputs.list_of("not_checked", not_checked, str)))
        )
        _inputs.store(self, name=name, checks=_inputs.list_of("checks", checks, Check))
        names = [check.name for check in self.checks]
        if not names or len(set(names)) < len(names):
            raise InputError(f"checks are named {names}: expected one or more, all different.")

    def including(self, parts: Mapping[str, "Checks"]) -> "Checks":
        """These checks with those of each named part, and all that any of them leaves out."""
        inherited = [
            replace(check, name=f"{name}: {check.name[0].lower()}{check.name[1:]}")
            for name, part in parts.items()
            for check in part
        ]
        left_out = [way for part in (self, *parts.values()) for way in part.not_checked]
        return Checks(self.name, [*self.checks, *inherited], left_out)

    @property
    def governing(self) -> Check:
        """The check with the greatest utilisation; the first of any that tie."""
        worst = self.utilisation / (1 + 1e-12)
        return next(check for check in self.checks if check.utilisation >= worst)

    @property
    def utilisation(self) -> float:
        return max(check.utilisation for check in self.checks)

    @property
    def passes(self) -> bool:
        return all(self.checks)

    def __iter__(self) -> Iterator[Check]:
        return iter(self.checks)

    def __len__(self) -> int:
        return len(self.checks)

    def __getitem__(self, name: str) -> Check:
        by_name = {check.name: check for check in self.checks}
        return by_name[_inputs.choice("name", name, by_name)]

    def show(self, units: str = "SI") -> Table:
        """A line for each check, in "SI" or in the units of "1914"."""
        headings = ["Check", "Found", "Limit", "Utilisation", "Verdict", "Rule"]
        has_cases = any(check.case for check in self.checks)
        headings += ["Load case"] * has_cases
        rows = []
        for check in self.checks:
            found, limit = check.compared(units)
            bound = ("≥ " if check.at_least else "≤ ") + limit
            row = [check.name, found, bound, _share(check), check.verdict, check.article]
            rows.append(row + [check.case] * has_cases)
        return Table(rows, headings, self._headline(), caveat(self.not_checked))

    def _unchecked(self) -> tuple[str, ...]:
        return self._left_out

    def _headline(self) -> str:
        return f"{self.name}: {self.verdict}. Governing check: {self.governing.name}."

    def _rows(self) -> list[Row]:
        return [(check.name, check.demand, check.kind) for check in self.checks]


def _share(check: Check) -> str:
    if math.isinf(check.utilisation):
        return "∞"
    text = f"{100 * check.utilisation:.1f} %"
    return "over 100 %" if text == "100.0 %" and not check.passes else text
