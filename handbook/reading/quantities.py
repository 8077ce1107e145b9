"""Quantities as people write them: "60 cm", "45 kg/cm²", "4,5 m", "11 t"."""

import math
import re
import unicodedata
from functools import cache
from typing import Any

from handbook import InputError
from handbook._inputs import folded
from handbook.units import kgf, size_of

_NUMBER = r"[-+]?(?:\d[\d.,' ]*|[.,]\d+)(?:[eE][-+]?\d+)?"
# Digits that are a decimal in one country and a whole number in another.
THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")
# Spellings that pint would refuse, or take for something else (a tesla, a knot, a nanometre).
_SPELLINGS = {
    "t": "metric_ton", "tonne": "metric_ton", "tonnes": "metric_ton", "tf": "force_metric_ton",
    "kg": "kg", "kgf": "kgf", "n": "N", "kn": "kN", "dan": "daN", "pa": "Pa", "kpa": "kPa",
    "mpa": "MPa", "gpa": "GPa", "m": "m", "cm": "cm", "mm": "mm", "ml": "m",
    "knm": "kN*m", "nm": "N*m", "tm": "metric_ton*m", "kgm": "kg*m", "kgfm": "kgf*m",
}  # fmt: skip
_UNSCALED = {
    "°": {
        **dict.fromkeys(("°", "o", "deg", "degree", "degrees", "degre", "degres"), math.pi / 180),
        **dict.fromkeys(("gon", "grad", "gr"), math.pi / 200),
        "rad": 1.0,
    },
    "%": {"%": 0.01, "percent": 0.01},
    "": {"": 1.0, "%": 0.01},
}


def split(text: str) -> tuple[str, str]:
    """The digits and the unit of a quantity; no digits if it does not start with a number."""
    plain = unicodedata.normalize("NFKC", text).translate({0x2212: "-", 0x2013: "-", 0x2019: "'"})
    plain = plain.replace("\u200b", "").strip()
    found = re.match(_NUMBER, plain)
    return (found[0].strip(), plain[found.end() :].strip()) if found else ("", plain)


def to_number(digits: str) -> float:
    """With a decimal point or comma, and any thousands separator. Raises ValueError."""
    mantissa, _, exponent = digits.lower().partition("e")
    marks = re.findall(r"[.,]", mantissa)
    whole, fraction = mantissa, ""
    if marks and marks.count(marks[-1]) == 1:
        whole, _, fraction = mantissa.rpartition(marks[-1])
    if not re.fullmatch(r"[-+]?(\d*|\d{1,3}([.,' ])\d{3}(\2\d{3})*)", whole):
        raise ValueError(digits)
    whole = re.sub(r"[.,' ]", "", whole)
    value = float(f"{whole}.{fraction}e{exponent or 0}")
    if not math.isfinite(value):
        raise ValueError(digits)
    return value


def parse(name: str, written: Any, unit: str) -> float:
    """`written` in N, m, Pa or radians. It must measure the same kind of thing as `unit`.

    A mass stands for its weight, and "t" is the metric tonne.
    """
    if isinstance(written, bool) or not isinstance(written, str | int | float):
        raise InputError(f"{name} = {written!r}: expected a quantity such as {_example(unit)}.")
    digits, label = split(str(written))
    doubtful = THOUSANDS.fullmatch(digits)
    if doubtful and doubtful[1] == ",":
        raise InputError(
            f"{name} = {written!r} could be a decimal or thousands: write "
            f"{digits.replace(',', '.')} or {digits.replace(',', '')}."
        )
    try:
        return to_number(digits) * unit_size(label, unit)
    except ValueError:
        raise InputError(
            f"{name} = {written!r}: expected a quantity such as {_example(unit)}."
        ) from None


@cache
def unit_size(label: str, like: str) -> float:
    """The multiplier of a unit that measures the same as `like`. Raises ValueError."""
    if like in _UNSCALED:
        if folded(label) not in _UNSCALED[like]:
            raise ValueError(label)
        return _UNSCALED[like][folded(label)]
    if label == like:
        return size_of(like)
    given, wanted = _in_base_units(label), _in_base_units(like)
    for candidate in (given, given * _registry().Quantity(kgf, "m/s**2")):
        if candidate.dimensionality == wanted.dimensionality:
            return float(candidate.magnitude)
    raise ValueError(label)


def _in_base_units(label: str) -> Any:
    """Built word by word, so that pint never evaluates an expression from a file."""
    from pint import PintError

    total = _registry().Quantity(1.0)
    plain = re.sub(r"\^|\*\*", "", unicodedata.normalize("NFKC", label))
    for position, group in enumerate(plain.split("/")):
        for word in re.split(r"[·⋅.*×\s]+", group.strip()):
            found = re.fullmatch(r"([^\W\d_]{1,20})(-?[1-4])?", word)
            # A ton is short, long or metric, according to who writes it.
            if not found or folded(found[1]) in ("ton", "tons"):
                raise ValueError(label)
            # "MN" must not be folded into a millinewton, nor the reverse.
            spelling = _SPELLINGS.get(
                folded(found[1]), found[1] if len(found[1]) < 4 else folded(found[1])
            )
            try:
                total *= _registry().Quantity(1.0, spelling) ** (
                    int(found[2] or 1) * (-1 if position else 1)
                )
            except (PintError, ValueError, TypeError, AttributeError) as error:
                raise ValueError(label) from error
    return total.to_base_units()


@cache
def _registry() -> Any:
    from pint import UnitRegistry

    return UnitRegistry()


def _example(unit: str) -> str:
    return f'"12.5 {unit}", with its unit' if unit else "0.6"
