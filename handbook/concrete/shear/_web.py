"""A web, its stirrups, and what each rule lets them carry. See `shear`."""

import math
from dataclasses import dataclass

from handbook import _inputs
from handbook._inputs import SECTION_SIZE, STRENGTH
from handbook.checks import Check
from handbook.concrete.rules._limits import Limits

RULES = ("circular", "stirrups-alone", "bent-bars", "talbot", "truss")
NOT_CHECKED = ("bending", "bond and anchorage of the main bars", "anchorage of the stirrups")

_CRACKED = 0.6  # Eurocode 2's share of its strength left to concrete that cracks have crossed


@dataclass(frozen=True, kw_only=True)
class Web:
    """The `width` b′ of a rib, its `lever_arm` z and whole `height` (m), and its working stresses.

    `steel_shear` is the stress (Pa) allowed in steel that is sheared. If left at 0, it is three
    quarters of `limits.steel`, as in Magny's example.
    """

    width: float
    lever_arm: float
    height: float
    limits: Limits
    steel_shear: float = 0.0

    def __post_init__(self) -> None:
        height = _inputs.positive("height", self.height, SECTION_SIZE)
        arm = _inputs.positive("lever_arm", self.lever_arm)
        steel = _inputs.instance("limits", self.limits, Limits).steel
        sheared = _inputs.non_negative("steel_shear", self.steel_shear, STRENGTH)
        _inputs.store(
            self,
            width=_inputs.positive("width", self.width, SECTION_SIZE),
            height=height,
            lever_arm=_inputs.between("lever_arm", arm, 0, height, "the height"),
            steel_shear=sheared or 0.75 * steel,
        )

    @property
    def widest_spacing(self) -> float:
        """Talbot's four fifths of the height, so that no diagonal crack misses the stirrups."""
        return 0.8 * self.height


@dataclass(frozen=True, kw_only=True)
class Stirrups:
    """One group: all the `legs` in a cross-section, at an `angle` of 45° to 90° to the axis."""

    diameter: float
    legs: int = 2
    angle: float = math.pi / 2

    def __post_init__(self) -> None:
        _inputs.store(
            self,
            diameter=_inputs.positive("diameter", self.diameter, _inputs.BAR_DIAMETER),
            legs=_inputs.count("legs", self.legs, 1, 1000),
            angle=_inputs.angle("angle", self.angle, math.pi / 4, math.pi / 2),
        )

    @property
    def area(self) -> float:
        """Magny's s (m²)."""
        return self.legs * math.pi * self.diameter**2 / 4


def web_limit(limits: Limits) -> float:
    """The greatest T / (b′ z) in a web, in Pa, whatever its stirrups: 0.3 of `limits.unhooped`.

    Talbot found that there is such a limit, and Magny reports it without a figure. Ours is the
    truss's: struts at 45° work at twice the shear stress, and cracked concrete keeps 0.6 of its
    strength. It comes to three times article 6.
    """
    return _CRACKED * _inputs.instance("limits", limits, Limits).unhooped / 2


def check_web(web: Web, *, shear: float) -> Check:
    """The "Web crushing" check: T / (b′ z) against `web_limit`. Only a larger web cures it."""
    limit = web_limit(_inputs.instance("web", web, Web).limits)
    stress = abs(_inputs.number("shear", shear)) / (web.width * web.lever_arm)
    return Check("Web crushing", stress, limit, kind="stress", article="after Talbot")


def shares(web: Web, stirrups: Stirrups, rule: str) -> tuple[float, float]:
    """Every rule reads T = concrete + group / spacing. These are its `concrete` and `group`."""
    _inputs.instance("web", web, Web)
    angle = _inputs.instance("stirrups", stirrups, Stirrups).angle
    stress = {
        "circular": web.steel_shear,
        "stirrups-alone": web.steel_shear,
        "bent-bars": 2 * web.steel_shear,
        "talbot": 1.5 * web.limits.steel / math.sin(angle),
        "truss": web.limits.steel * (math.sin(angle) + math.cos(angle)),
    }[_inputs.choice("rule", rule, RULES)]
    concrete = web.limits.shear * web.width * web.lever_arm if rule == "circular" else 0.0
    return concrete, stirrups.area * stress * web.lever_arm
