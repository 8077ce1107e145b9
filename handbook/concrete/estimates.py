"""From quantities to a price (Magny 1914, part II, ch. V). Money is in francs, labour in hours."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cache
from typing import Annotated

from handbook import InputError, _inputs, printed, quantities as q
from handbook.concrete.terms import Units
from handbook.display import Result, Row, Table, rounded

__all__ = ["TABLE_WAGE", "Estimate", "Line", "hours", "tasks"]

TABLE_WAGE = 0.80  # francs an hour, on which table 36 is based

Hours = Annotated[float, q.Quantity("h"), q.ZERO_OR_MORE]
Rate = Annotated[q.Percentage, q.within(0, 1, "a share: 10 % is 0.1")]
Times = Annotated[q.Number, q.ZERO_OR_MORE, "its cost over that foreseen"]


@cache
def _table() -> printed.Item:
    return printed.load("magny", "table-36")


def tasks() -> dict[str, str]:
    """The tasks of table 36, each with the unit in which it is measured."""
    return {task: _table().cells[f"{task} / unit"].text for task in _table().rows}


@q.calculation
def hours(task: Annotated[str, "one of `tasks`"]) -> Hours:
    """The hours in one unit of a `task`: its price in table 36 over the wage of that table.

    A range gives its middle, and "6.00 or more" gives the 6.00.
    """
    text = _table().cells[f"{_inputs.choice('task', task, _table().rows)} / labour"].text
    ends = [float(end) for end in text.removesuffix(" or more").split(" to ")]
    return sum(ends) / len(ends) / TABLE_WAGE


@dataclass(frozen=True)
class Line(q.Given):
    """A quantity of work, with what each unit of it takes."""

    name: Annotated[str, "of the work"]
    quantity: Annotated[q.Number, q.ZERO_OR_MORE, "in its unit"]
    unit: Annotated[str, "any"]
    _: KW_ONLY
    materials: Annotated[q.Price, "for each unit"] = 0.0
    hours: Annotated[Hours, "for each unit"] = 0.0


@dataclass(frozen=True)
class Estimate(q.Given, Result):
    """The price of `lines` of work.

    The defaults suit a small job: 10 % for the site, 5 % for supervision and 3 % for the head
    office, then 3 % for design. Magny gives no rate of profit, so 10 % is our assumption.

    >>> from handbook.concrete import estimates
    >>> line = estimates.Line("Concrete", 20, "m³", materials=30, hours=10)
    >>> estimates.Estimate([line]).headline
    '1,031 francs, with 200 hours of labour.'
    """

    lines: Annotated[Sequence[Line], "one or more"]
    _: KW_ONLY
    wage: Annotated[q.Price, "for an hour"] = TABLE_WAGE
    overheads: Annotated[Rate, "of the direct cost"] = 0.18
    design: Annotated[Rate, "of the price"] = 0.03
    profit: Annotated[Rate, "of the price"] = 0.10

    def __post_init__(self) -> None:
        if not self.lines:
            raise InputError("lines is empty: expected one or more.")
        if self.design + self.profit >= 1:
            raise InputError(
                f"design = {self.design:g} and profit = {self.profit:g} take the whole price: "
                "expected a sum below 1."
            )

    @property
    def materials(self) -> float:
        """The cost of all the materials."""
        return sum(line.quantity * line.materials for line in self.lines)

    @property
    def hours(self) -> float:
        """The hours of all the labour."""
        return sum(line.quantity * line.hours for line in self.lines)

    @property
    def labour(self) -> float:
        """The cost of those hours."""
        return self.wage * self.hours

    @property
    def direct_cost(self) -> float:
        """Materials and labour."""
        return self.materials + self.labour

    @property
    def price(self) -> float:
        """What the client is asked to pay."""
        return self.direct_cost * (1 + self.overheads) / (1 - self.design - self.profit)

    def outcome(self, *, labour: Times = 1.0, materials: Times = 1.0) -> q.Price:
        """The profit left at this price if `labour` and `materials` cost so many times as much.

        The overheads follow the direct cost. A loss is negative.
        """
        spent = self.labour * labour
        spent += self.materials * materials
        return self.price * (1 - self.design) - spent * (1 + self.overheads)

    def show(self, units: Units = "SI") -> Table:
        """The priced bill. Its units are the same in "SI" and in "1914"."""
        rows = []
        for line in self.lines:
            bought, paid = line.quantity * line.materials, line.quantity * line.hours * self.wage
            sums = (f"{francs:,.0f}" for francs in (bought, paid, bought + paid))
            rows.append([line.name, f"{rounded(line.quantity)} {line.unit}", *sums])
        rows += [[name, "", "", "", f"{francs:,.0f}"] for name, francs, _ in self._rows()]
        rows[len(self.lines)][2:4] = f"{self.materials:,.0f}", f"{self.labour:,.0f}"
        return Table(rows, ["Item", "Quantity", "Materials", "Labour", "Francs"], self._headline())

    def _headline(self) -> str:
        return f"{self.price:,.0f} francs, with {self.hours:,.0f} hours of labour."

    def _rows(self) -> list[Row]:
        return [
            ("Direct cost", self.direct_cost, "francs"),
            ("Overheads", self.overheads * self.direct_cost, "francs"),
            ("Design", self.design * self.price, "francs"),
            ("Profit", self.profit * self.price, "francs"),
            ("Price", self.price, "francs"),
        ]
