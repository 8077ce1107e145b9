import pytest

from handbook import InputError
from handbook.exercises import typed
from tests.exercises.typed_answers import TYPED


@pytest.mark.parametrize(("text", "unit", "expected"), TYPED, ids=lambda value: str(value)[:20])
def test_what_people_type(text, unit, expected):
    if isinstance(expected, str):
        with pytest.raises(InputError, match=expected):
            typed.read(text, unit)
    else:
        assert typed.read(text, unit) == pytest.approx(expected)
