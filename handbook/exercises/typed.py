"""An answer as people type it: `1,22`, `12.4 kgf/cm²`, `9 586`, `300/4`, `1.22*MPa`.

The web site reads answers with the same patterns and table, so this does not use pint.
"""

import math
import re
import unicodedata

from handbook import InputError, _arithmetic
from handbook.reading.quantities import to_number
from handbook.units import deg, kgf

LONGEST = 100
# By the powers of force, length, time, angle, money and temperature that they measure.
_SIZES: dict[tuple[int, ...], dict[str, float]] = {
    (1, 0, 0, 0, 0, 0): {
        "N": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "kgf kg": kgf, "g": kgf / 1e3,
        "tf t tonne tonnes": 1e3 * kgf, "lb lbf": 0.45359237 * kgf, "kip kips": 453.59237 * kgf,
        "cwt": 112 * 0.45359237 * kgf,
    },
    (0, 1, 0, 0, 0, 0): {
        "m metre metres meter meters": 1, "dm": 0.1, "cm": 0.01, "mm": 1e-3, "km": 1e3,
        "ft": 0.3048, "in": 0.0254,
    },
    (1, -2, 0, 0, 0, 0): {
        "Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "bar": 1e5, "psi": 6894.757,
    },
    (0, 3, 0, 0, 0, 0): {"l litre litres liter liters": 1e-3},
    (0, 0, 1, 0, 0, 0): {"min minutes": 1 / 60, "h hour hours": 1, "d day days": 24},
    (0, 0, 0, 1, 0, 0): {"° deg degree degrees": deg, "rad": 1},
    (0, 0, 0, 0, 1, 0): {"fr franc francs": 1},
    (0, 0, 0, 0, 0, 1): {"°C C celsius": 1},
    (0, 0, 0, 0, 0, 0): {"% percent": 0.01},
}  # fmt: skip
UNITS = {
    spelling.lower(): (size, powers)
    for powers, sizes in _SIZES.items()
    for spellings, size in sizes.items()
    for spelling in spellings.split()
}
SPELLINGS = {
    **{f"⁻{raised}": f"^-{digit}" for digit, raised in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    **{raised: f"^{digit}" for digit, raised in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    **dict(zip("−–×·⋅÷’º", "--***/'°", strict=True)),
    "**": "^",
    "kgf_cm2": "kgf/cm^2",
}
# Applied in turn to a unit in lower case. $1 is the first group, as JavaScript writes it.
REWORDINGS = {
    r"\b(?:per|pour) ?cent\b": "%",
    r"(?:°|\bdeg(?:ree|re|ré)?s?\.?) ?(?:c|celsius|centigrade)\b": "°c",
    r" (?:per|par) ": "/",
    r"/ ?(?:ml|m|metre|meter)(?: run| width| of width)?$": "/m",
    # Parted, so that the power in kNm-1 is the metre's alone.
    r"\b((?:da|k|m)?n|kgf?|tf?|lbf?|kip)([cm]?m|ft|in)(?![a-z])": "$1*$2",
    r"\b(c?m|ft)(kgf?|tf?|kn|dan|lbf?)(?![a-z])": "$1*$2",
    r"[*. ]m\^?-1$": "/m",
}
PATTERNS = {
    "parts": (
        r"^(?:[^=≈<>!]*[=≈]|~)?\s*"  # as on paper: "σ = 1.22"
        r"((?:[-+*/^)\d.,'\s]|\((?![a-zA-Z%°])|(?<=[\d.])[eE](?=[-+]?\d)|x(?=\s*\d))*)(.*)$"
    ),
    "number": r"[\d.,](?:[\d.,']| (?=\d))*(?:[eE][-+]?\d+)?",
    "misread": "[⁰¹²³⁴⁵⁶⁷⁸⁹]{2}|[¼½¾]",  # a power of two digits, or 1½, would come out wrong
    "doubtful": r"(?:^[-+])?(?<![\d.,'])(?<!\d )[1-9]\d{0,2},\d{3}(?![\d.,'eE]| \d)",
    "dot": r"((?:^-)?[\d.,]*\d)\.10(?= ?\^|-\d\d? ?$)",  # in France, 9.10² is 900
    "factor": r"^([a-z°%]+)\^?(-?[1-4])?$",
}
MESSAGES = {
    "unreadable": "I cannot read that. Type a number, such as 12.5 or 300/4, with any unit.",
    "doubtful": "{0} could be a decimal or thousands: type {1} or {2}.",
    "dot": "Is the dot in {0} a multiplication? If so type {1}*10^ and the power; if not, drop "
    "the last zero.",
    "unknown": "I do not know the unit “{0}”. Use the one that the question asks for.",
    "unlike": "“{0}” measures something else. Give the answer {1}.",
}


def read(text: str, unit: str, *, near: float = 0, strip: bool = False) -> float:
    """What `text` comes to in `unit`. An `InputError` says why it cannot be told.

    "1,340" is in thousands, as we print it, if that is of the order of `near`. The answer for a
    `strip` one metre wide may be given per metre or not.
    """
    sum_, label = _parts(text)
    if re.fullmatch(PATTERNS["doubtful"], sum_):
        value = float(sum_.replace(",", "")) * _conversion(label, unit, strip)
        if abs(near) / 10 < abs(value) < abs(near) * 10:
            return value
    return _evaluated(sum_) * _conversion(label, unit, strip)


def split(text: str) -> tuple[float, str]:
    """The value of the arithmetic in `text`, and the unit that follows it."""
    sum_, label = _parts(text)
    return _evaluated(sum_), label


def is_of_a_strip(question: str) -> bool:
    """By its words, which are all that a stored key holds."""
    words = r"\b(one|each|per)[ -]metre\b|\b(1 m|100 cm) (wide|high|strip)\b"
    return bool(re.search(words, " ".join(question.lower().split())))


def form(unit: str) -> str:
    """How an answer is wanted: "in MPa", or "as a number"."""
    return f"in { {'°': 'degrees', 'litre': 'litres'}.get(unit, unit) }" if unit else "as a number"


def _parts(text: str) -> tuple[str, str]:
    found = re.match(PATTERNS["parts"], _plain(text), re.A) if _is_fair(text) else None
    sum_, label = found.groups() if found else ("", "")
    return (sum_.rstrip("* ") if label else sum_).strip(), label.strip()


def _evaluated(sum_: str) -> float:
    if found := re.search(PATTERNS["dot"], sum_):
        raise InputError(MESSAGES["dot"].format(found[0], found[1]))
    if found := re.search(PATTERNS["doubtful"], sum_):
        readings = found[0].replace(",", "."), found[0].replace(",", "")
        raise InputError(MESSAGES["doubtful"].format(found[0], *readings))
    try:
        formula = re.sub(PATTERNS["number"], lambda digits: repr(to_number(digits[0])), sum_)
        value = _arithmetic.evaluate(
            formula.removeprefix("+").replace("x", "*").replace("^", "**"), {}
        )
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise InputError(MESSAGES["unreadable"])
    return value


def _conversion(label: str, unit: str, strip: bool) -> float:
    if not label:
        return 1
    for ending in ("", "/m") if strip else ("",):
        (size, powers), (wanted, its_powers) = measure(label, ending), measure(_plain(unit), ending)
        if powers == its_powers:
            return size / wanted
    raise InputError(MESSAGES["unlike"].format(label, form(unit)))


def _is_fair(text: str) -> bool:
    return len(text) <= LONGEST and not re.search(PATTERNS["misread"], text)


def _plain(text: str) -> str:
    for old, new in SPELLINGS.items():
        text = text.replace(old, new)
    return " ".join(unicodedata.normalize("NFKC", text).split())


def measure(label: str, without: str = "") -> tuple[float, list[int]]:
    """The size of a unit and its powers, `without` some ending."""
    size, powers, words = 1.0, [0] * 6, label.lower()
    for pattern, plain in REWORDINGS.items():
        words = re.sub(pattern, plain.replace("$", "\\"), words, flags=re.A)
    for place, group in enumerate(words.removesuffix(without).split("/") if label else ()):
        for word in re.split(r"(?:[*. ()]|-(?=[a-z]))+", group.strip("*. ()")):
            found = re.match(PATTERNS["factor"], word)
            if not found or found[1] not in UNITS:
                raise InputError(MESSAGES["unknown"].format(label))
            power = int(found[2] or 1) * (-1 if place else 1)
            size *= UNITS[found[1]][0] ** power
            powers = [a + power * b for a, b in zip(powers, UNITS[found[1]][1], strict=True)]
    return size, powers
