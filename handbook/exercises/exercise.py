"""An exercise as the reader meets it: the question, the check and the solution."""

import inspect
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from types import SimpleNamespace
from typing import Any

from handbook import InputError, _inputs
from handbook._discovery import in_chapters
from handbook.display import quantity, rounded
from handbook.exercises.judging import Feedback, judge
from handbook.exercises.problem import Problem
from handbook.exercises.solution import script
from handbook.units import size_of


@dataclass(frozen=True)
class Exercise:
    """One exercise with its data drawn. It shows as the question, with the solution folded."""

    name: str
    seed: int | str | None
    _problem: Problem = field(repr=False)
    _drawn: Mapping[str, float] = field(repr=False)

    @property
    def data(self) -> SimpleNamespace:
        """The numbers of the question by name, in N, m, Pa and radians."""
        given = self._problem.given
        return SimpleNamespace(
            **{
                k: v * size_of(given[k].unit) if given[k].unit else v
                for k, v in self._drawn.items()
            }
        )

    @property
    def unit(self) -> str:
        """The unit in which to answer."""
        return self._problem.unit

    @property
    def tolerance(self) -> float:
        """How far a right answer may be out, as a share of it."""
        return self._problem.tolerance

    @property
    def hint(self) -> str:
        """What a wrong answer is told."""
        return inspect.cleandoc(self._problem.hint)

    @property
    def question(self) -> str:
        """The question as Markdown."""
        problem, data = self._problem, vars(self.data)
        text = re.sub(
            r"<<(\w+)>>",
            lambda slot: quantity(data[slot[1]], problem.given[slot[1]].unit, digits=8),
            inspect.cleandoc(problem.question),
        )
        unit = {"°": "degrees", "litre": "litres"}.get(self.unit, self.unit)
        form = f"in {unit}" if unit else "as a number"
        accuracy = rounded(100 * problem.tolerance)
        title = problem.title if problem.title.endswith("?") else f"{problem.title}."
        return f"**{title}** {text}\n\n*Answer {form}, to within {accuracy} %.*"

    @cached_property
    def answer(self) -> float:
        """The right answer, in `unit`."""
        return float(self._problem.solve(**vars(self.data))) / size_of(self.unit)

    @property
    def solution_code(self) -> str:
        """A script that leaves the right answer in a variable named `answer`."""
        return script(self._problem, self._drawn)

    @property
    def solution(self) -> str:
        """The worked solution as Markdown."""
        result = quantity(self.answer * size_of(self.unit), self.unit)
        reasoning = inspect.getdoc(self._problem.solve)
        return f"{reasoning}\n\n```python\n{self.solution_code}\n```\n\nThis gives **{result}**."

    def check(self, answer: Any = None) -> Feedback | None:
        """Judge an answer given in `unit`. Nothing is shown while it is still `...` or None."""
        if answer is None or answer is Ellipsis:
            return None
        try:
            value = _inputs.number("answer", answer)
        except InputError as error:
            return Feedback(False, str(error))
        return judge(value, self.answer, self.unit, self.tolerance, self.hint)

    def _repr_mimebundle_(self, **_: Any) -> dict[str, str]:
        folded = f"<details><summary>Worked solution</summary>\n\n{self.solution}\n\n</details>"
        return {"text/plain": self.question, "text/markdown": f"{self.question}\n\n{folded}"}


@cache
def _problems() -> dict[str, Problem]:
    return {problem.name: problem for problem in in_chapters("exercises", Problem)}


def names() -> list[str]:
    """Every exercise, named "chapter/topic"."""
    return list(_problems())


def load(name: str, seed: int | str | None = None) -> Exercise:
    """An exercise with the book's data, or the variant that `seed` (a number or a name) draws."""
    problems = _problems()
    problem = problems[_inputs.choice("name", name, problems)]
    if not isinstance(seed, str | None):
        seed = _inputs.count("seed", seed, 0, 2**63)
    drawn = {
        key: given.value if seed is None else given.draw(f"{name}\n{seed}\n{key}")
        for key, given in problem.given.items()
    }
    return Exercise(name, seed, problem, drawn)
