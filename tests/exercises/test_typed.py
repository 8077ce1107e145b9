import pytest

from handbook import InputError
from handbook.exercises import typed
from tests.exercises.typed_answers import ALL_TYPED


@pytest.mark.parametrize(
    ("text", "unit", "context", "expected"), ALL_TYPED, ids=lambda value: str(value)[:20]
)
def test_what_people_type(text, unit, context, expected):
    if isinstance(expected, str):
        with pytest.raises(InputError, match=expected):
            typed.read(text, unit, **context)
    else:
        assert typed.read(text, unit, **context) == pytest.approx(expected)
