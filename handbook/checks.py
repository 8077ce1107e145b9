"""The result of comparing a quantity with what a rule allows."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import TYPE_CHECKING, Annotated, Any

from handbook import _inputs, quantities as q
from handbook.contract import plain
from handbook.display import Result, Row, Table, caveat, quantity, unit_of
from handbook.errors import InputError
from handbook.units import base_unit, size_of

if TYPE_CHECKING:
    from builtins import property as overridable
else:  # unlike a property, it gives way to a released field of the same name
    from functools import cached_property as overridable

__all__ = ["Check", "Checks", "Verdict"]

_ROUND_OFF = 1e-9  # so that a member designed exactly to its limit passes


class Verdict(Result):
    """Base of every result that judges. It holds `checks`, and is true if they all pass."""

    if TYPE_CHECKING:  # a field in most results, which would take a real property for its default

        @property
        def checks(self) -> Iterable["Check"]: ...

    @property
    def passes(self) -> bool:
        """Whether every check passes, of strength and of detailing alike."""
        return all(self.checks)

    @property
    def utilisation(self) -> float:
        """That of the governing check: above 1 is a failure."""
        return max(check.utilisation for check in self.checks)

    @property
    def strength_utilisation(self) -> float:
        """The greatest, leaving out the rules of detailing, which could hide the capacity."""
        return max((check.utilisation for check in self.checks if not check.detailing), default=0.0)

    @property
    def detailing_utilisation(self) -> float:
        """The greatest among the rules of cover, spacing and bar sizes; 0 if there is none."""
        return max((check.utilisation for check in self.checks if check.detailing), default=0.0)

    @overridable
    def governing(self) -> "Check":
        """The check with the greatest utilisation; the first of any that tie."""
        worst = self.utilisation / (1 + 1e-12)
        return next(check for check in self.checks if check.utilisation >= worst)

    @overridable
    def verdict(self) -> str:
        """The word "passes" or "fails"."""
        return "passes" if self.passes else "fails"

    def __bool__(self) -> bool:
        return self.passes

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | {
            "passes": self.passes,
            "utilisation": plain(self.utilisation),
            "governing": getattr(self.governing, "name", None) or plain(self.governing),
            "checks": [check.to_dict() for check in self.checks],
        }

    def _headline(self) -> str:
        failed = ", ".join(check.name.lower() for check in self.checks if not check)
        return f"Fails: {failed}." if failed else "The checks pass."


@dataclass(frozen=True)
class Check(Verdict):
    """A `demand` that must not exceed its `limit`, or, if `at_least`, must reach it.

    Both are sizes, never negative, in N, m and Pa. A check is true if it passes.
    """

    name: Annotated[str, "what is checked"]
    demand: Annotated[q.Number, "what was found"]
    limit: Annotated[q.Number, "what the rule allows"]
    _: KW_ONLY
    kind: Annotated[str, "how to show both, as in `display.quantity`"] = ""
    article: Annotated[str, "the rule"] = ""
    at_least: Annotated[bool, "whether the demand must reach the limit"] = False
    case: Annotated[str, "the load case that governs"] = ""
    detailing: Annotated[bool, "a rule of cover, spacing or bar size, and not of strength"] = False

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

    @property
    def checks(self) -> tuple["Check"]:
        return (self,)

    @property
    def share(self) -> str:
        """The utilisation as text. One that fails never reads "100.0 %"."""
        if math.isinf(self.utilisation):
            return "∞"
        text = f"{100 * self.utilisation:.1f} %"
        return "over 100 %" if text == "100.0 %" and not self.passes else text

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "found": plain(self.demand),
            "limit": self.limit,
            "unit": base_unit(unit_of(self.kind)),
            "at_least": self.at_least,
            "utilisation": plain(self.utilisation),
            "passes": self.passes,
            "rule": self.article,
            "case": self.case,
            "detailing": self.detailing,
        }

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
            ("Utilisation", self.share, ""),
            *[("Load case", self.case, "")] * bool(self.case),
        ]


@dataclass(frozen=True, init=False)
class Checks(Verdict):
    """Several checks, which pass if all do. Loop over them, or pick one: `checks["Steel"]`.

    `not_checked` names the ways of failing that they leave out, and is shown with the verdict.
    """

    name: Annotated[str, "what is checked"]
    checks: tuple[Check, ...]
    _left_out: tuple[str, ...] = field(repr=False)

    def __init__(
        self,
        name: Annotated[str, "what is checked"],
        checks: Annotated[Iterable[Check], "one or more, with different names"],
        not_checked: Annotated[Iterable[str], "ways of failing"] = ("anything not listed",),
    ) -> None:
        _inputs.store(self, name=name, checks=checks, _left_out=tuple(dict.fromkeys(not_checked)))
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
            row = [check.name, found, bound, check.share, check.verdict, check.article]
            rows.append(row + [check.case] * has_cases)
        return Table(rows, headings, self._headline(), caveat(self.not_checked))

    def _unchecked(self) -> tuple[str, ...]:
        return self._left_out

    def _headline(self) -> str:
        return f"{self.name}: {self.verdict}. Governing check: {self.governing.name}."

    def _rows(self) -> list[Row]:
        return [(check.name, check.demand, check.kind) for check in self.checks]


def worst_of(checks: Iterable[Check]) -> list[Check]:
    """The worst check of each name, in the order that they come; the first of any that tie."""
    worst: dict[str, Check] = {}
    for check in checks:
        if check.utilisation > worst.setdefault(check.name, check).utilisation:
            worst[check.name] = check
    return list(worst.values())
