"""The members and loads of a plane frame."""

from dataclasses import KW_ONLY, dataclass
from typing import Annotated

from handbook import quantities as q

PINS = {
    "neither": (False, False),
    "start": (True, False),
    "end": (False, True),
    "both": (True, True),
}
Node = Annotated[str, "the name of a node"]


@dataclass(frozen=True)
class Member(q.Given):
    """A straight bar between two named nodes."""

    start: Node
    end: Node
    _: KW_ONLY
    stiffness: Annotated[q.Ratio, q.Quantity("N·m²"), "EI"]
    axial_stiffness: Annotated[q.Force, q.ANY_SIZE, "EA"]
    pinned: Annotated[str, q.one_of(PINS), "the ends that carry no moment"] = "neither"


@dataclass(frozen=True)
class NodeLoad(q.Given):
    """Forces and a couple on a node."""

    node: Node
    _: KW_ONLY
    down: Annotated[q.Force, q.SIGNED, "downward"] = 0.0
    right: Annotated[q.Force, q.SIGNED, "to the right"] = 0.0
    couple: Annotated[q.Moment, "clockwise"] = 0.0


@dataclass(frozen=True)
class MemberLoad(q.Given):
    """A uniform load on the whole of a member, in N for each metre of its own length."""

    start: Node
    end: Node
    _: KW_ONLY
    down: Annotated[q.LineLoad, q.SIGNED, "downward"] = 0.0
    right: Annotated[q.LineLoad, q.SIGNED, "to the right"] = 0.0
