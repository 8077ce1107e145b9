"""Read a printed number together with the precision that its digits claim."""

import re
from collections.abc import Mapping
from decimal import Decimal

from handbook import _arithmetic

SLIDE_RULE = 0.01  # the share that three figures, carried from step to step, may lose

_NUMBER = re.compile(r"[-+]?\d+(\.\d+)?(e[-+]?\d+)?")
_FRACTION = re.compile(r"-?\d+/\d+")


def read_number(text: str, symbols: Mapping[str, float]) -> tuple[float | None, float]:
    """The value of `text` and half a unit of its last digit; (None, 0) for words.

    A fraction, or a formula after "=", is exact.
    """
    if text.startswith("=") or _FRACTION.fullmatch(text):
        return _arithmetic.evaluate(text.removeprefix("="), symbols), 0.0
    if _NUMBER.fullmatch(text):
        return float(text), 0.5 * 10.0 ** int(Decimal(text).as_tuple().exponent)
    return None, 0.0


def agrees(
    computed: float | str, text: str, symbols: Mapping[str, float], tolerance: float
) -> bool:
    """Whether `computed` rounds to `text`, or lies within a relative `tolerance` of it."""
    value, rounding = read_number(text, symbols)
    if value is None or isinstance(computed, str):
        return computed == text
    round_off = 1e-9 * abs(value) if value else 1e-9
    return abs(computed - value) <= max(rounding, tolerance * abs(value)) + round_off


def is_rounding(computed: float | str, text: str, symbols: Mapping[str, float]) -> bool:
    """Whether a slide rule, or a last digit cut off or rounded up, could give `text`.

    A last digit excuses a tenth at most: 1 for 1.9 is not rounding.
    """
    value, rounding = read_number(text, symbols)
    if not value or isinstance(computed, str):
        return agrees(computed, text, symbols, 0)
    last_digit = min(2 * rounding * (1 - 1e-6), 0.1 * abs(value))
    return agrees(computed, text, symbols, max(SLIDE_RULE, last_digit / abs(value)))
