"""Whether the bars that a design has chosen may end straight.

Magny asks for article 6's check on bond unless the bars end in hooks (1914, part IV, ch. II). A
design that would fail it prescribes hooks, so its `bond` is that of straight bars and stands apart
from its checks.
"""

from collections.abc import Iterable

from handbook.checks import Check
from handbook.concrete import design, rules


def check_bond(loaded: Iterable[tuple[design.Design, float]], limits: rules.Limits) -> Check:
    """The worst of several members, each with its shear, on the face with the smaller perimeter."""
    flows = (
        shear / (bars.lever_arm * face.perimeter)
        for bars, shear in loaded
        for face in (bars.bottom, bars.top)
        if face and bars.lever_arm  # a stretched face with no bars has failed in bending
    )
    flow = max(flows, default=0.0)
    return rules.check_bond(shear=flow, perimeter=1.0, lever_arm=1.0, limits=limits)


def hooks(bond: Check | None) -> str:
    """The sentence that follows a verdict."""
    return "" if bond is None or bond else " The bars must end in hooks, or they will slip."


def left_out(bond: Check) -> str:
    return "laps of the bars" if bond else "laps, and the hooks that these bars need for bond"
