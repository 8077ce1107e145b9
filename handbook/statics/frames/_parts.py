"""The members and loads of a plane frame."""

from dataclasses import KW_ONLY, dataclass

from handbook import _inputs

PINS = {
    "neither": (False, False),
    "start": (True, False),
    "end": (False, True),
    "both": (True, True),
}


@dataclass(frozen=True)
class Member:
    """A straight bar between two named nodes, with `stiffness` EI (N·m²), `axial_stiffness` EA (N).

    `pinned` names the ends that carry no moment: "neither", "start", "end" or "both".
    """

    start: str
    end: str
    _: KW_ONLY
    stiffness: float
    axial_stiffness: float
    pinned: str = "neither"

    def __post_init__(self) -> None:
        _inputs.store(
            self,
            start=_inputs.instance("start", self.start, str),
            end=_inputs.instance("end", self.end, str),
            stiffness=_inputs.positive("stiffness", self.stiffness),
            axial_stiffness=_inputs.positive("axial_stiffness", self.axial_stiffness),
            pinned=_inputs.choice("pinned", self.pinned, PINS),
        )


@dataclass(frozen=True)
class NodeLoad:
    """Forces (N) and a clockwise `couple` (N·m) on a node."""

    node: str
    _: KW_ONLY
    down: float = 0.0
    right: float = 0.0
    couple: float = 0.0

    def __post_init__(self) -> None:
        _store_numbers(self, "down", "right", "couple")


@dataclass(frozen=True)
class MemberLoad:
    """A uniform load on the whole of a member, in N for each metre of its own length."""

    start: str
    end: str
    _: KW_ONLY
    down: float = 0.0
    right: float = 0.0

    def __post_init__(self) -> None:
        _store_numbers(self, "down", "right")


def _store_numbers(load: object, *names: str) -> None:
    _inputs.store(load, **{name: _inputs.number(name, getattr(load, name)) for name in names})
