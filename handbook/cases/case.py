"""A case, and the ways to get one."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from handbook import _inputs, _paths
from handbook.cases._toml import parse_as
from handbook.cases.assessment import Assessment
from handbook.cases.description import Description
from handbook.reading.text import read_bytes

if TYPE_CHECKING:
    from handbook.cases.workbench import Workbench


class Case(Description):
    """`Case("arch", shape="circular", radius=5 * m, thickness="60 cm", ...)`.

    The keys are those of a case file. A quantity is a number in N, m, Pa or radians, or text with
    its unit. A case never changes: `replace` gives a new one.
    """

    def assess(self, **changes: Any) -> Assessment:
        """Check the structure, with any `changes` as in `replace`. This suits `handbook.sweeps`."""
        return Assessment.of(self.replace(**changes) if changes else self)

    def explore(self) -> "Workbench[Case]":
        """A live figure, with buttons to save its state as a case and to load another."""
        from handbook.cases.workbench import Workbench  # widgets are slow to import

        return Workbench(self)


def load(path: str | os.PathLike[str]) -> Case:
    """The case in a file. A `survey_file` that it names is looked for beside it."""
    return parse(read_bytes(path), Path(path).name, folder=Path(path).expanduser().parent)


def parse(
    content: str | bytes, name: str = "case", *, folder: str | os.PathLike[str] = "."
) -> Case:
    """As `load`, for the text of a case file. `name` is for messages."""
    return parse_as(Case, content, name, folder)


def samples() -> list[str]:
    """The names of the cases that come with the handbook."""
    return sorted(path.stem for path in (_paths.DATA / "cases").glob("*.toml"))


def sample(name: str) -> Case:
    """One of `samples()`, such as "teston"."""
    return load(_paths.DATA / "cases" / f"{_inputs.choice('name', name, samples())}.toml")
