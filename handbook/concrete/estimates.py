"""From quantities to a price (Magny 1914, part II, ch. V). Money is in francs, labour in hours."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cache

from handbook import InputError, _inputs, printed
from handbook.display import Result, Row, Table, rounded

__all__ = ["TABLE_WAGE", "Estimate", "Line", "hours", "tasks"]

TABLE_WAGE = 0.80  # francs an hour, on which table 36 is based
_SHARE = "a share: 10 % is 0.1"


@cache
def _table() -> printed.Item:
    return printed.load("magny", "table-36")


def tasks() -> dict[str, str]:
    """The tasks of table 36, each with the unit in which it is measured."""
    return {task: _table().cells[f"{task} / unit"].text for task in _table().rows}


def hours(task: str) -> float:
    """The hours in one unit of a `task`: its price in table 36 over the wage of that table.

    A range gives its middle, and "6.00 or more" gives the 6.00.
    """
    text = _table().cells[f"{_inputs.choice('task', task, _table().rows)} / labour"].text
    ends = [float(end) for end in text.removesuffix(" or more").split(" to ")]
    return sum(ends) / len(ends) / TABLE_WAGE


@dataclass(frozen=True)
class Line:
    """A `quantity` of work in any `unit`. Each unit takes `materials` (francs) and `hours`."""

    name: str
    quantity: float
    unit: str
    _: KW_ONLY
    materials: float = 0.0
    hours: float = 0.0

    def __post_init__(self) -> None:
        _inputs.instance("name", self.name, str)
        _inputs.instance("unit", self.unit, str)
        for field in ("quantity", "materials", "hours"):
            checked = _inputs.non_negative(f"{self.name}: {field}", getattr(self, field))
            _inputs.store(self, **{field: checked})


@dataclass(frozen=True)
class Estimate(Result):
    """The price of `lines` of work, at a `wage` in francs an hour.

    `overheads` are a share of the direct cost; `design` and `profit` are shares of the price. The
    defaults suit a small job: 10 % for the site, 5 % for supervision and 3 % for the head office,
    then 3 % for design. Magny gives no rate of profit, so 10 % is our assumption.
    """

    lines: Sequence[Line]
    _: KW_ONLY
    wage: float = TABLE_WAGE
    overheads: float = 0.18
    design: float = 0.03
    profit: float = 0.10

    def __post_init__(self) -> None:
        _inputs.store(
            self,
            lines=_inputs.list_of("lines", self.lines, Line),
            wage=_inputs.non_negative("wage", self.wage),
            overheads=_inputs.between("overheads", self.overheads, 0, 1, _SHARE),
            design=_inputs.between("design", self.design, 0, 1, _SHARE),
            profit=_inputs.between("profit", self.profit, 0, 1, _SHARE),
        )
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

    def outcome(self, *, labour: float = 1.0, materials: float = 1.0) -> float:
        """The profit left at this price if `labour` and `materials` cost so many times as much.

        The overheads follow the direct cost. A loss is negative.
        """
        spent = self.labour * _inputs.non_negative("labour", labour)
        spent += self.materials * _inputs.non_negative("materials", materials)
        return self.price * (1 - self.design) - spent * (1 + self.overheads)

    def show(self, units: str = "SI") -> Table:
        """The priced bill. Its units are the same in "SI" and in "1914"."""
        _inputs.choice("units", units, ("SI", "1914"))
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
