"""A kind of case that is one structure's description and its `check`."""

import math
from abc import abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

from matplotlib.axes import Axes

from handbook.cases.declared_keys import built
from handbook.cases.kinds._rules import limits_of, rust, steel_left
from handbook.cases.model import Model
from handbook.checks import Check, worst_of
from handbook.display import Row
from handbook.plots.measures import units_in_use
from handbook.plots.pictures import drawing_of


class Checked(Model):
    """`found` is the verdict on the `structure` as it now is, with its rust."""

    description: ClassVar[type]

    def __init__(self, values: Mapping[str, Any]) -> None:
        super().__init__(values)
        left = steel_left(self)
        self.limits = limits_of(self)
        self.structure = built(self.description, _rusted(values, left))
        self.found = self.check(self.structure)
        self._as_laid = self.check(built(self.description, values)) if left < 1 else self.found
        self.panels = tuple(drawing_of(self.found).columns)

    @abstractmethod
    def check(self, structure: Any) -> Any:
        """Its verdict under the case's loads."""

    def checks(self) -> list[Check]:
        """Rust lengthens a lever arm and widens a gap, for which it is given no credit."""
        return worst_of([*self.found.checks, *self._as_laid.checks])

    def not_checked(self) -> list[str]:
        return list(self.found.not_checked)

    def assumptions(self) -> list[str]:
        return [
            "Both materials are elastic, with m = 15, and the concrete takes no tension.",
            "Loads are those in service, with no factors: the margin lies in the limits.",
            *rust(self),
        ]

    def results(self) -> list[Row]:
        return self.found.table_rows()

    def draw(self, axes: Sequence[Axes]) -> None:
        drawing_of(self.found).on(axes, self.found, units_in_use())


def _rusted(value: Any, left: float, name: str = "") -> Any:
    """A case's values, with that share `left` of the area of every bar."""
    if isinstance(value, Mapping):
        return {key: _rusted(item, left, key) for key, item in value.items()}
    if isinstance(value, tuple):
        return tuple(_rusted(item, left, name) for item in value)
    if name.endswith("bar_diameter"):
        return value * math.sqrt(left)
    return value * left if name.endswith("steel") else value
