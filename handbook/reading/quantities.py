"""Quantities as people write them: "60 cm", "45 kg/cm²", "4,5 m", "11 t"."""

import math
import re
import unicodedata
import warnings
from functools import cache, lru_cache
from typing import Any

from handbook import InputError
from handbook._inputs import caller_level, folded, short
from handbook.units import kgf, size_of

LONGEST = 80
_NUMBER = r"[-+]?(?:\d[\d.,' ]*|[.,]\d+)(?:[eE][-+]?\d+)?"
# Digits that are a decimal in one country and a whole number in another.
THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")
# Spellings that pint would refuse, or take for something else (a tesla, a knot, a nanometre).
_FORCES = {
    "t": "metric_ton", "tonne": "metric_ton", "tonnes": "metric_ton", "tf": "force_metric_ton",
    "kg": "kg", "kgs": "kg", "kgf": "kgf", "kp": "kgf", "n": "N", "kn": "kN", "dan": "daN",
    "lb": "lb", "lbs": "lb", "lbf": "lbf", "kip": "kip", "kips": "kip",
}  # fmt: skip
_LENGTHS = {"m": "m", "cm": "cm", "mm": "mm", "ft": "ft", "in": "inch"}
_SPELLINGS = {
    **{f"{a}{b}": f"{force}*{arm}" for a, force in _FORCES.items() for b, arm in _LENGTHS.items()},
    **_FORCES, **_LENGTHS, "ml": "m", "pa": "Pa", "kpa": "kPa", "mpa": "MPa", "gpa": "GPa",
    "bar": "bar", "psi": "psi", "ksi": "ksi", "psf": "lbf/ft**2", "ksf": "kip/ft**2",
    "pcf": "lbf/ft**3", "plf": "lbf/ft", "klf": "kip/ft", "usft": "survey_foot", "hbar": "hectobar",
    **{f"{a}{b}": f"{a}*{_FORCES[b]}" for a in ("m", "cm") for b in ("kg", "kgf", "kn", "dan")},
    **dict.fromkeys(("cwt", "cwts", "hundredweight", "hundredweights"), "long_hundredweight"),
}  # fmt: skip
# Here the case matters: "mN" is a millinewton.
_CAPITALS = {"MN": "MN", "MNm": "MN*m", "MNM": "MN*m", "Mp": "metric_ton", "Mpm": "metric_ton*m"}
# Units of one kind, for which pint need not be loaded: that takes a third of a second.
_EVERYDAY = (
    ("m", "cm", "mm"),
    ("kN", "kgf", "tf"),
    ("kN/m", "kgf/m", "tf/m"),
    ("kN/m³", "kgf/m³", "tf/m³"),
    ("MPa", "kPa", "kN/m²", "kgf/m²", "kgf/cm²"),
)
_PREFIXES = ("", "deca", "deka", "hecto", "kilo", "mega", "giga")
_INCHES = r"(?:(?P<inches>\d+(?:\.\d+)?)(?![\d/]))? ?-?(?:(?P<over>\d+)/(?P<under>[1-9]\d*))?"
_FEET_AND_INCHES = re.compile(
    r"(?P<sign>[-+]?)(?:(?P<feet>\d+(?:\.\d+)?) ?(?:'(?!')|ft\.?|feet|foot) ?-? ?)?"
    rf"(?:(?=\d){_INCHES} ?(?:\"|''|in\.?|inch|inches))?",
    re.I,
)
_DEGREES_AND_MINUTES = re.compile(r"(\d+) ?° ?([0-5]?\d) ?'(?: ?([0-5]?\d) ?(?:\"|''))?")
# No structure in a case file has more than this, in the unit in which its key is saved.
_CREDIBLE = {
    "m": 400, "cm": 1200, "mm": 500, "cm²": 5000, "cm²/m": 500, "kN": 1e5, "kN·m": 1e5,
    "kN/m": 2000, "kN/m³": 100, "kPa": 5000, "MPa": 1000,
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
    plain = _plain(text)
    found = re.match(_NUMBER, plain)
    return (found[0].strip(), plain[found.end() :].strip()) if found else ("", plain)


def _plain(text: str) -> str:
    spaced = re.sub("(?<=\\d)(?=[¼-¾⅐-⅞])", " ", text)  # or 1½ would become 11/2
    spaced = re.sub(r"(?<=\d)(?=[⁻⁰¹²³⁴-⁹])", "^", spaced)  # or 10³ would become 103
    marks = str.maketrans("−–‑’′”⁄", "---''\"/", "\u200b")
    return unicodedata.normalize("NFKC", spaced).translate(marks).strip()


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
    if re.fullmatch(r"(\d{3} )+\d{1,3}", fraction):
        fraction = fraction.replace(" ", "")
    value = float(f"{whole}.{fraction}e{exponent or 0}")
    if not math.isfinite(value):
        raise ValueError(digits)
    return value


def parse(name: str, written: Any, unit: str) -> float:
    """`written` in N, m, Pa or radians. It must measure the same kind of thing as `unit`.

    A mass stands for its weight, and "t" is the metric tonne.
    """
    expected = f"{name} = {short(written)}: expected a quantity such as {_example(unit)}."
    if isinstance(written, bool) or not isinstance(written, str | int | float):
        raise InputError(expected)
    if len(text := str(written).strip()) > LONGEST:
        raise InputError(expected)
    try:
        if (compound := _compound(_plain(text), unit)) is not None:
            return compound
        digits, label = split(text)
        value, size = to_number(digits), unit_size(label, unit)
    except ValueError:
        raise InputError(expected) from None
    if doubtful := THOUSANDS.fullmatch(digits):
        mend = f"write {digits.replace(',', '.') if ',' in digits else _unmistakable(value)} or "
        doubt = f"could be a decimal or thousands: {mend}{1000 * value:.0f}."
        in_unit = size / size_of(unit)
        credible = abs(1000 * value * in_unit) <= _CREDIBLE.get(unit, 0)
        # Nobody gives kilograms to three decimals, whereas "1.250 t" is everyday.
        if doubtful[1] == "," or (credible and in_unit < 0.2):
            raise InputError(f"{name} = {written!r} {doubt}")
        if credible and text != f"{value:.12g} {unit}":  # as a saved case has it
            message = f"{name} = {written!r} is read as {value:g} {label}, but {doubt}"
            warnings.warn(message, stacklevel=caller_level())
    return value * size


def _unmistakable(value: float) -> str:
    return f"{value:.4f}" if THOUSANDS.fullmatch(f"{value:g}") else f"{value:g}"


def _compound(text: str, unit: str) -> float | None:
    """Feet with inches, or degrees with minutes. None for anything else."""
    if unit == "°" and (angle := _DEGREES_AND_MINUTES.fullmatch(text)):
        return math.radians(sum(int(part or 0) / 60**k for k, part in enumerate(angle.groups())))
    found = _FEET_AND_INCHES.fullmatch(text)
    if not found or not any(parts := found.group("feet", "inches", "over")):
        return None
    feet, inches, over = (float(part or 0) for part in parts)
    fraction = over / float(found["under"] or 1)
    if (feet and inches >= 12) or fraction >= 1:
        raise ValueError(text)
    return float(f"{found['sign']}1") * (12 * feet + inches + fraction) * unit_size("in", unit)


@lru_cache(maxsize=1000)
def unit_size(label: str, like: str) -> float:
    """The multiplier of a unit that measures the same as `like`. Raises ValueError."""
    if len(label) > LONGEST:
        raise ValueError(label)
    if like in _UNSCALED:
        if folded(label) not in _UNSCALED[like]:
            raise ValueError(label)
        return _UNSCALED[like][folded(label)]
    if label == like:
        return size_of(like)
    ours = re.sub(r"^(kg|t)\b", r"\1f", label).translate(str.maketrans("23", "²³"))
    if any(ours in kind and like in kind for kind in _EVERYDAY):
        return size_of(ours)
    return _size_by_pint(label, like)


def _size_by_pint(label: str, like: str) -> float:
    wanted = _in_base_units(like)
    # "mt" is a metric tonne as a load and a metre-tonne as a moment, and never a millitonne.
    for reading in {re.sub(r"(?i)\bmt\b", meant, label) for meant in ("t", "m t")}:
        given = _in_base_units(reading)
        for candidate in (given, given * _registry().Quantity(kgf, "m/s**2")):
            if candidate.dimensionality == wanted.dimensionality:
                return float(candidate.magnitude)
    raise ValueError(label)


def _in_base_units(label: str) -> Any:
    """Built word by word, so that pint never evaluates an expression from a file."""
    from pint import PintError

    total = _registry().Quantity(1.0)
    plain = re.sub(r"\^|\*\*", "", _plain(label)).rstrip(".")
    for position, group in enumerate(re.split(r"/| per | par ", plain)):
        for word in re.split(r"(?:[·⋅.*×\s]|-(?!\d))+", group.strip()):
            found = re.fullmatch(r"([^\W\d_]{1,20})(-?[1-4])?", word)
            if not found:
                raise ValueError(label)
            try:
                # In "kNm-3" the power is the metre's alone.
                *others, last = re.split(r"(?<!\*)\*(?!\*)", _spelling(found[1]))
                for name, power in (*((other, 1) for other in others), (last, int(found[2] or 1))):
                    total *= _registry().Quantity(1.0, name) ** (-power if position else power)
            except (PintError, ValueError, TypeError, AttributeError) as error:
                raise ValueError(label) from error
    return total.to_base_units()


def _spelling(word: str) -> str:
    if known := _CAPITALS.get(word) or _SPELLINGS.get(folded(word)):
        return known
    word = word if len(word) < 4 else folded(word)
    # Pint finds a unit in almost any slip of the finger: a millinewton, a carat, a femtotonne.
    for prefix, unit, _ in _registry().parse_unit_name(word)[:1]:
        small = unit == "meter" and prefix in ("deci", "centi", "milli")
        # A ton is short, long or metric, according to who writes it.
        if (small or prefix in _PREFIXES) and unit not in (
            "ton",
            "carat",
            "grain",
            "point",
            "quarter",
        ):
            return word
    raise ValueError(word)


@cache
def _registry() -> Any:
    from pint import UnitRegistry

    return UnitRegistry()


def _example(unit: str) -> str:
    return f'"12.5 {unit}", with its unit' if unit else "0.6"
