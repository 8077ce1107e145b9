"""Multipliers that turn a number into newtons, metres, pascals or radians: `45 * kgf / cm**2`.

Divide to come back: `stress / MPa`.
"""

import math
import re
from functools import cache

from handbook.errors import InputError

__all__ = [
    "MN",
    "GPa",
    "MPa",
    "N",
    "Pa",
    "cm",
    "deg",
    "kN",
    "kPa",
    "kgf",
    "kgf_cm2",
    "litre",
    "m",
    "mm",
    "percent",
    "rad",
    "size_of",
    "tf",
]

m = 1.0
cm = 1e-2
mm = 1e-3
litre = 1e-3

N = 1.0
kN = 1e3
MN = 1e6
kgf = 9.80665  # the "kilogramme" of 1914 is a force
tf = 1000 * kgf

Pa = 1.0
kPa = 1e3
MPa = 1e6
GPa = 1e9
kgf_cm2 = kgf / cm**2

rad = 1.0
deg = math.pi / 180
percent = 0.01

_SYMBOLS = {
    "m": m, "cm": cm, "mm": mm, "litre": litre, "N": N, "kN": kN, "MN": MN, "kgf": kgf, "tf": tf,
    "Pa": Pa, "kPa": kPa, "MPa": MPa, "GPa": GPa, "rad": rad, "°": deg, "%": percent,
    # These label a number without scaling it. "g" is an acceleration as a share of gravity.
    "": 1.0, "1": 1.0, "kg": 1.0, "g": 1.0, "°C": 1.0, "h": 1.0, "days": 1.0, "francs": 1.0,
}  # fmt: skip
# The unit in which each kind of quantity is shown: in SI, and in 1914.
KINDS = {
    "length": ("m", "m"),
    "size": ("mm", "cm"),
    "area": ("mm²", "cm²"),
    "section modulus": ("cm³", "cm³"),
    "inertia": ("cm⁴", "cm⁴"),
    "force": ("kN", "kgf"),
    "line load": ("kN/m", "kgf/m"),
    "pressure": ("kPa", "kgf/m²"),
    "unit weight": ("kN/m³", "kgf/m³"),
    "moment": ("kN·m", "kgf·m"),
    "stress": ("MPa", "kgf/cm²"),
    "angle": ("°", "°"),
}
_BASES = {
    "cm": "m", "mm": "m", "litre": "m³", "kN": "N", "MN": "N", "kgf": "N", "tf": "N",
    "kPa": "Pa", "MPa": "Pa", "GPa": "Pa", "°": "rad", "%": "",
}  # fmt: skip
_POWERS = {"": 1, "²": 2, "³": 3, "⁴": 4}


def _factors(label: str) -> list[tuple[str, int]]:
    """The symbols of a unit label with their powers: "kN/m³" is kN¹ m⁻³."""
    found = []
    for position, group in enumerate(label.split("/")):
        for part in group.split("·"):
            symbol, power = re.findall(r"(?s)^(.*?)([²³⁴]?)$", part)[0]
            if symbol not in _SYMBOLS:
                known = ", ".join(name for name in _SYMBOLS if name not in ("", "1"))
                raise InputError(
                    f"unit = {label!r}: expected symbols from {known}, joined by · or / "
                    "and raised by ², ³ or ⁴."
                )
            found.append((symbol, -_POWERS[power] if position else _POWERS[power]))
    return found


@cache
def size_of(label: str) -> float:
    """The multiplier for a unit label such as "kN·m" or "kgf/cm²"."""
    return math.prod(_SYMBOLS[symbol] ** power for symbol, power in _factors(label))


def base_unit(label: str) -> str:
    """The unit of the plain number behind a label: "N/m³" for "kN/m³"."""
    return re.sub(r"[^·/²³⁴]+", lambda symbol: _BASES.get(symbol[0], symbol[0]), label)


def as_code(label: str) -> str:
    """The Python that follows a number to give it this unit: " * kN / m**3"."""
    code = ""
    for symbol, power in _factors(label):
        name = {"°": "deg", "%": "percent"}.get(symbol, symbol)
        if name in __all__:
            code += f" {'*' if power > 0 else '/'} {name}"
            code += f"**{abs(power)}" if abs(power) > 1 else ""
    return code
