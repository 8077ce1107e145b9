"""How a student records an answer, so that it can be read from the saved notebook."""

import re
from typing import Any

from handbook import _inputs
from handbook.exercises import typed

# Returned notebooks hold this line, so its form must not change.
RECORDED = re.compile(r"^Answer (\d{1,4}) recorded: (\S[^\n]*)$", re.M)


def answer(number: int, value: Any = ...) -> None:
    """Record the answer to question `number`, then save.

    It is a number in the unit that the question asks for, or text such as "1,22 MPa".
    """
    number = _inputs.count("number", number, 1, 9999)
    if value is None or value is Ellipsis:
        print(f"Answer {number} recorded: none")
    elif isinstance(value, str):
        size, label = typed.split(value)
        typed.measure(label)  # an unknown unit is refused now, not at marking
        print(f"Answer {number} recorded: {size:.10g} {label}".strip())
    else:
        print(f"Answer {number} recorded: {_inputs.number('value', value):.10g}")
