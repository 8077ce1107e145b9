"""What the kinds in reinforced concrete share: the working stresses, and their source."""

from handbook import _inputs
from handbook.cases.keys import Key, Quantity
from handbook.cases.model import Model
from handbook.concrete import rules

MAGNY = "A. V. Magny, La construction en béton armé, théorie et pratique, 1914"
LIMITS: dict[str, Key] = {"concrete_limit": Quantity("MPa", 0.1), "steel_limit": Quantity("MPa", 5)}


def limits_of(model: Model) -> rules.Limits:
    return rules.Limits(
        concrete=_inputs.positive("concrete_limit", model.given.concrete_limit),
        steel=_inputs.positive("steel_limit", model.given.steel_limit),
    )
