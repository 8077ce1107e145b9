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
    },
    (0, 1, 0, 0, 0, 0): {
        "m metre metres meter meters": 1, "dm": 0.1, "cm": 0.01, "mm": 1e-3, "km": 1e3,
        "ft": 0.3048, "in": 0.0254,
    },
    (1, 1, 0, 0, 0, 0): {
        "Nm": 1, "daNm": 10, "kNm": 1e3, "MNm": 1e6, "kgfm kgm": kgf, "tfm tm": 1e3 * kgf,
    },
    (1, -2, 0, 0, 0, 0): {
        "Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "bar": 1e5, "psi": 6894.757,
    },
    (0, 3, 0, 0, 0, 0): {"l litre litres liter liters": 1e-3},
    (0, 0, 1, 0, 0, 0): {"min minutes": 1 / 60, "h hour hours": 1, "d day days": 24},
    (0, 0, 0, 1, 0, 0): {"° deg degree degrees": deg, "rad": 1},
    (0, 0, 0, 0, 1, 0): {"fr franc francs": 1},
    (0, 0, 0, 0, 0, 1): {"°C C": 1},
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
PATTERNS = {
    "parts": (
        r"^(?:[^=≈<>!]*[=≈]|~)?\s*"  # as on paper: "σ = 1.22"
        r"((?:[-+*/^)\d.,'\s]|\((?![a-zA-Z%°])|(?<=[\d.])[eE](?=[-+]?\d)|x(?=\s*\d))*)(.*)$"
    ),
    "number": r"[\d.,](?:[\d.,']| (?=\d))*(?:[eE][-+]?\d+)?",
    "misread": "[⁰¹²³⁴⁵⁶⁷⁸⁹]{2}|[¼½¾]",  # a power of two digits, or 1½, would come out wrong
    "doubtful": r"^[1-9]\d{0,2},\d{3}$",
    "factor": r"^([a-z°%]+)\^?(-?[1-4])?$",
}
MESSAGES = {
    "unreadable": "I cannot read that. Type a number, such as 12.5 or 300/4, with any unit.",
    "doubtful": "{0} could be a decimal or thousands: type {1} or {2}.",
    "unknown": "I do not know the unit “{0}”. Use the one that the question asks for.",
    "unlike": "“{0}” measures something else. Give the answer {1}.",
}


def read(text: str, unit: str) -> float:
    """What `text` comes to in `unit`. An `InputError` says why it cannot be told."""
    value, label = split(text)
    if not label:
        return value
    (size, powers), (wanted, its_powers) = measure(label), measure(_plain(unit))
    if powers != its_powers:
        raise InputError(MESSAGES["unlike"].format(label, form(unit)))
    return value * size / wanted


def split(text: str) -> tuple[float, str]:
    """The value of the arithmetic in `text`, and the unit that follows it."""
    found = re.match(PATTERNS["parts"], _plain(text), re.A) if _is_fair(text) else None
    sum_, label = found.groups() if found else ("", "")
    try:
        formula = re.sub(PATTERNS["number"], _number, sum_.rstrip("* ") if label else sum_)
        value = _arithmetic.evaluate(
            formula.strip().removeprefix("+").replace("x", "*").replace("^", "**"), {}
        )
    except _DoubtfulError as error:
        raise InputError(str(error)) from None
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise InputError(MESSAGES["unreadable"])
    return value, label.strip()


def form(unit: str) -> str:
    """How an answer is wanted: "in MPa", or "as a number"."""
    return f"in { {'°': 'degrees', 'litre': 'litres'}.get(unit, unit) }" if unit else "as a number"


class _DoubtfulError(InputError):
    pass


def _is_fair(text: str) -> bool:
    return len(text) <= LONGEST and not re.search(PATTERNS["misread"], text)


def _plain(text: str) -> str:
    for old, new in SPELLINGS.items():
        text = text.replace(old, new)
    return " ".join(unicodedata.normalize("NFKC", text).split())


def _number(found: re.Match[str]) -> str:
    if re.match(PATTERNS["doubtful"], digits := found[0]):
        readings = digits.replace(",", "."), digits.replace(",", "")
        raise _DoubtfulError(MESSAGES["doubtful"].format(digits, *readings))
    return repr(to_number(digits))


def measure(label: str) -> tuple[float, list[int]]:
    size, powers = 1.0, [0] * 6
    for place, group in enumerate(label.lower().split("/") if label else ()):
        for word in re.split(r"(?:[*. ()]|-(?=[a-z]))+", group.strip("*. ()")):
            found = re.match(PATTERNS["factor"], word)
            if not found or found[1] not in UNITS:
                raise InputError(MESSAGES["unknown"].format(label))
            power = int(found[2] or 1) * (-1 if place else 1)
            size *= UNITS[found[1]][0] ** power
            powers = [a + power * b for a, b in zip(powers, UNITS[found[1]][1], strict=True)]
    return size, powers
