"""What the kinds in reinforced concrete share: the materials' keys, and their source."""

from handbook import _inputs
from handbook.cases.keys import Quantity
from handbook.cases.model import Model
from handbook.concrete import rules
from handbook.display import quantity
from handbook.reference import CONCRETE_WEIGHT

MAGNY = "A. V. Magny, La construction en béton armé, théorie et pratique, 1914"
LIMITS = {
    "concrete_limit": Quantity("MPa", 0.1, usual=(1, 25)),
    "steel_limit": Quantity("MPa", 5, usual=(40, 400)),
}
MODULAR_RATIO = Quantity("", default=15.0, usual=(5, 25))
STEEL_LOST = Quantity("%", 2, default=0.0)
CONCRETE = Quantity("kN/m³", default=CONCRETE_WEIGHT, usual=(12, 30))


def limits_of(model: Model) -> rules.Limits:
    return rules.Limits(
        concrete=_inputs.positive("concrete_limit", model.given.concrete_limit),
        steel=_inputs.positive("steel_limit", model.given.steel_limit),
    )


def steel_left(model: Model) -> float:
    """The share of each bar's area that rust has spared."""
    return 1 - _inputs.between("steel_lost", model.given.steel_lost, 0, 0.99, "0 to 99 %")


def rust(model: Model) -> list[str]:
    """The assumption, if any steel is lost."""
    lost = quantity(model.given.steel_lost, "%")
    return [f"Every bar has lost {lost} of its area, evenly all round."] * (steel_left(model) < 1)
