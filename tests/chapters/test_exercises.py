"""Every exercise of the book, with its own data and in variants."""

import inspect
import math
import re

import pytest

from handbook import exercises
from handbook._discovery import in_chapters
from handbook.exercises import working
from handbook.exercises.problem import Problem


@pytest.mark.parametrize("name", exercises.names())
def test_the_worked_solution_runs_and_is_accepted(name):
    answers = set()
    for seed in (None, 1, 2, 3, "a name"):
        exercise = exercises.load(name, seed)
        code = exercise.solution.split("```python\n")[1].split("```")[0]
        exec(code, namespace := {})
        assert namespace["answer"] == pytest.approx(exercise.answer, rel=1e-6)
        assert math.isfinite(exercise.answer)
        assert exercise.check(namespace["answer"]).correct
        assert not exercise.check(1.2 * namespace["answer"]).correct
        assert "<<" not in exercise.question
        for value, sentence in exercise.slips:
            assert abs(value - exercise.answer) > exercise.tolerance * (
                abs(value) + abs(exercise.answer)
            ), (seed, sentence)
            assert seed is not None or sentence in exercise.check(f"{value:.9f}").message
        answers.add(round(exercise.answer, 9))
    assert len(answers) > 1, "variants must differ"


@pytest.mark.parametrize("name", exercises.names())
def test_each_names_its_slips_and_shows_its_steps(name):
    exercise = exercises.load(name)
    assert 1 <= len(exercise._problem.slips) <= 3
    assert working.unmarked(exercise._problem, exercise._states) == []
    assert len(exercise.steps) >= 2
    assert exercise.check(f"{exercise.answer:.9f} {exercise.unit}").correct


def test_names_are_distinct_and_questions_state_all_their_data():
    problems = in_chapters("exercises", Problem)
    assert len(problems) == len(exercises.names())
    assert [
        (p.name, key) for p in problems for key in p.given if f"<<{key}>>" not in p.question
    ] == []


def is_arithmetic(name):
    return not re.search(
        r"(?<!math)\.\w+\(", inspect.getsource(exercises.load(name)._problem.solve)
    )


@pytest.mark.parametrize("name", list(filter(is_arithmetic, exercises.names())))
def test_slips_stay_clear_of_the_answer_in_many_variants(name):
    for seed in range(4, 100):
        exercise = exercises.load(name, seed)
        for value, sentence in exercise.slips:
            assert abs(value - exercise.answer) > exercise.tolerance * (
                abs(value) + abs(exercise.answer)
            ), (seed, sentence)
