"""What a page needs to judge an exercise by itself."""

from typing import Any

from handbook import exercises
from handbook.exercises import Exercise, judging, typed
from handbook.exercises.markup import as_html

_VARIANTS = 4  # the book's numbers among them
READING = {
    name: getattr(typed, name)
    for name in ("LONGEST", "UNITS", "SPELLINGS", "REWORDINGS", "PATTERNS", "MESSAGES")
}


def described(exercise: Exercise) -> dict[str, Any]:
    variants = {exercise.question: exercise}
    for seed in range(1, 20):
        if len(variants) < _VARIANTS:
            variant = exercises.load(exercise.name, seed)
            variants.setdefault(variant.question, variant)
    return {
        "unit": exercise.unit,
        "form": typed.form(exercise.unit),
        "strip": typed.is_of_a_strip(exercise.question),
        "otherwise": f"Not yet. {exercise.first_help}",
        "variants": [_variant(variant) for variant in variants.values()],
    }


def _variant(exercise: Exercise) -> dict[str, Any]:
    targets: dict[str, list[tuple[float, float]]] = {}
    for target in judging.targets(
        exercise.answer, exercise.unit, exercise.tolerance, exercise.slips
    ):
        targets.setdefault(target.message, []).append((target.value, target.reach))
    return {
        "question": as_html(exercise.question),
        "solution": as_html(exercise.solution),
        "answer": exercise.answer,
        "targets": list(targets.items()),
        "help": exercise.further_help(),
    }
