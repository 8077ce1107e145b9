"""Elastic plane frames and trusses, solved by PyNite and read in the handbook's signs.

x runs to the right and y upward. Displacements are small, and members have no shear strain.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, SolverError, _inputs
from handbook._inputs import Array
from handbook.display import Result, Row
from handbook.statics.frames._parts import PINS, Member, MemberLoad, NodeLoad

__all__ = ["Frame", "FrameResponse", "Member", "MemberForces", "MemberLoad", "NodeLoad"]

# Whether each kind of support holds x, y and the rotation.
_HOLDS = {
    "fixed": (True, True, True),
    "pinned": (True, True, False),
    "roller": (False, True, False),
}
_FREE = (False, False, False)


class Reaction(NamedTuple):
    """What a support does to the frame. The couple is clockwise."""

    right: float
    up: float
    couple: float


class Displacement(NamedTuple):
    """How a node moves. The rotation is clockwise, and zero where only pinned ends meet."""

    right: float
    down: float
    rotation: float


@dataclass(frozen=True)
class MemberForces:
    """N, T and M at `at`, a share of the member's length from 0 (its start) to 1 (its end).

    Turn the page until the member runs from left to right, and the signs are a beam's:
    compression, the upward forces to the left, and sagging are positive.
    """

    length: float
    _start: tuple[float, float, float]
    _along: float
    _across: float

    def axial(self, at: ArrayLike = 0.5) -> Any:
        """The normal force, N."""
        return self._start[0] + self._along * self._distance(at)

    def shear(self, at: ArrayLike = 0.5) -> Any:
        """The shear force, N."""
        return self._start[1] + self._across * self._distance(at)

    def moment(self, at: ArrayLike) -> Any:
        """The bending moment, N·m."""
        s = self._distance(at)
        return self._start[2] + self._start[1] * s + self._across * s**2 / 2

    @property
    def peak_moment(self) -> float:
        """The size of the greatest moment, of either sign."""
        turning = -self._start[1] / (self._across * self.length) if self._across else 0.0
        return float(np.abs(self.moment([0, np.clip(turning, 0, 1), 1])).max())

    def _distance(self, at: ArrayLike) -> Array:
        share = _inputs.array("at", at)
        _inputs.require("at", share, (share >= 0) & (share <= 1), "a share of the length, 0 to 1")
        return share * self.length


@dataclass(frozen=True, eq=False)
class FrameResponse(Result):
    """A solved frame: `reactions` and `displacements` by node, `forces` in the members' order."""

    frame: "Frame"
    loads: tuple[NodeLoad | MemberLoad, ...]
    reactions: Mapping[str, Reaction]
    displacements: Mapping[str, Displacement]
    forces: tuple[MemberForces, ...]

    def member(self, start: str, end: str) -> MemberForces:
        """The forces in the member that runs from node `start` to node `end`."""
        return self.forces[self.frame._index(start, end)]

    def _headline(self) -> str:
        return f"A plane frame of {len(self.forces)} members."

    def _rows(self) -> Iterable[Row]:
        yield "Greatest moment, of either sign", max(f.peak_moment for f in self.forces), "moment"
        yield "Normal forces", [f.axial([0, 1]) for f in self.forces], "force"
        moves = [np.hypot(d.right, d.down) for d in self.displacements.values()]
        yield "Greatest movement of a node", max(moves), "size"


@dataclass(frozen=True, eq=False)
class Frame:
    """`nodes` {name: (x, y)}, joined by `members`, on `supports` {name: kind}.

    A support is "fixed", "pinned" or a "roller" on level ground, and can pull as well as push.
    Members meet only at their ends: put a node under each point load. A mechanism is refused.
    """

    _: KW_ONLY
    nodes: Mapping[str, tuple[float, float]]
    members: Sequence[Member]
    supports: Mapping[str, str]

    def __post_init__(self) -> None:
        nodes = {}
        for name, place in _inputs.instance("nodes", self.nodes, dict).items():
            point = _inputs.array(f"nodes[{name!r}]", place)
            if point.shape != (2,):
                raise InputError(f"nodes[{name!r}] = {place!r}: expected (x, y).")
            nodes[_inputs.instance("node name", name, str)] = tuple(point.tolist())
        supports = {
            _inputs.choice("supported node", name, nodes): _inputs.choice("support", kind, _HOLDS)
            for name, kind in _inputs.instance("supports", self.supports, dict).items()
        }
        members = _inputs.list_of("members", self.members, Member)
        if not members:
            raise InputError("members = []: expected at least one member.")
        _inputs.store(self, nodes=nodes, members=members, supports=supports)
        self._check_members()
        self._refuse_a_mechanism()

    def solve(
        self, loads: Iterable[NodeLoad | MemberLoad] | NodeLoad | MemberLoad
    ) -> FrameResponse:
        """The response to `loads`, checked for overall equilibrium."""
        given = tuple(loads) if isinstance(loads, Iterable) else (loads,)
        on_nodes, on_members = self._gather(given)
        model = self._model(on_nodes, on_members)
        model.analyze_linear(check_stability=False, sparse=False)
        case = "Combo 1"
        forces, unbalanced = [], {name: -load for name, load in on_nodes.items()}
        for k, member in enumerate(self.members):
            ends = model.members[str(k)].F(case).ravel()
            unbalanced[member.start] += ends[[0, 1, 5]]
            unbalanced[member.end] += ends[[6, 7, 11]]
            length, along, across = self._axes(member)
            start = (float(ends[:2] @ along), float(ends[:2] @ across), float(-ends[5]))
            load = on_members[k]
            forces.append(MemberForces(length, start, float(load @ along), float(load @ across)))
        held = self._held()
        size = max(np.abs(f._start).max() + abs(f._across) * f.length for f in forces)
        size += np.abs(list(on_nodes.values())).max() + np.abs(on_members).max()
        if not np.all(np.abs(list(unbalanced.values()))[~held] <= 1e-5 * size):
            raise SolverError("The joints do not balance: the stiffnesses differ too widely.")
        carried = dict(zip(self.nodes, held * list(unbalanced.values()) * [1, 1, -1], strict=True))
        reactions = {name: Reaction(*carried[name].tolist()) for name in self.supports}
        moves = {
            name: Displacement(float(n.DX[case]), -float(n.DY[case]), -float(n.RZ[case]))
            for name, n in model.nodes.items()
        }
        return FrameResponse(self, given, reactions, moves, tuple(forces))

    def _gather(self, loads: Sequence[object]) -> tuple[dict[str, Array], Array]:
        """The loads summed on each node and member: rightward, upward and anticlockwise."""
        on_nodes = {name: np.zeros(3) for name in self.nodes}
        on_members = np.zeros((len(self.members), 2))
        for load in loads:
            if isinstance(load, MemberLoad):
                on_members[self._index(load.start, load.end)] += load.right, -load.down
            elif isinstance(load, NodeLoad):
                node = _inputs.choice("loaded node", load.node, self.nodes)
                if load.couple and node in self._hinges():
                    raise InputError(f"couple on {node!r}: only pinned ends meet at that node.")
                on_nodes[node] += load.right, -load.down, -load.couple
            else:
                raise InputError(f"load = {load!r}: expected a NodeLoad or a MemberLoad.")
        return on_nodes, on_members

    def _model(self, on_nodes: dict[str, Array], on_members: Array) -> Any:
        from Pynite import FEModel3D  # here, because it loads matplotlib

        model = FEModel3D()
        model.add_material("unit", 1.0, 1.0, 0.0, 0.0)
        for (name, (x, y)), held in zip(self.nodes.items(), self._held().tolist(), strict=True):
            model.add_node(name, x, y, 0.0)
            model.def_support(name, held[0], held[1], True, True, True, held[2])
            for direction, value in zip(("FX", "FY", "MZ"), on_nodes[name], strict=True):
                if value:
                    model.add_node_load(name, direction, value)
        for k, member in enumerate(self.members):
            name, bending = str(k), member.stiffness
            model.add_section(name, member.axial_stiffness, bending, bending, bending)
            model.add_member(name, member.start, member.end, "unit", name)
            first, last = PINS[member.pinned]
            model.def_releases(name, Rzi=first, Rzj=last)
            for direction, value in zip(("FX", "FY"), on_members[k], strict=True):
                if value:
                    model.add_member_dist_load(name, direction, value, value)
        return model

    def _index(self, start: str, end: str) -> int:
        pairs = [(member.start, member.end) for member in self.members]
        if (start, end) not in pairs:
            hint = f" One runs from {end!r} to {start!r}." if (end, start) in pairs else ""
            raise InputError(f"No member runs from {start!r} to {end!r}.{hint}")
        return pairs.index((start, end))

    def _axes(self, member: Member) -> tuple[float, Array, Array]:
        """The member's length, and unit vectors along it and to its left."""
        run = np.subtract(self.nodes[member.end], self.nodes[member.start])
        length = float(np.hypot(*run))
        if length < 1e-9:
            raise InputError(f"The member from {member.start!r} to {member.end!r} has no length.")
        return length, run / length, np.array([-run[1], run[0]]) / length

    def _hinges(self) -> set[str]:
        """The nodes whose rotation nothing resists or feels."""
        rigid = {name for name, kind in self.supports.items() if kind == "fixed"}
        for member in self.members:
            ends = zip((member.start, member.end), PINS[member.pinned], strict=True)
            rigid |= {name for name, pinned in ends if not pinned}
        return set(self.nodes) - rigid

    def _held(self) -> Any:
        """For each node, whether x, y and the rotation are held."""
        held = np.array([_HOLDS.get(self.supports.get(name, ""), _FREE) for name in self.nodes])
        hinges = self._hinges()
        held[:, 2] |= [name in hinges for name in self.nodes]
        return held

    def _check_members(self) -> None:
        points, seen = np.array(list(self.nodes.values())), set()
        for member in self.members:
            ends = [
                _inputs.choice("member's node", n, self.nodes) for n in (member.start, member.end)
            ]
            if frozenset(ends) in seen:
                raise InputError(f"Two members join {ends[0]!r} and {ends[1]!r}: expected one.")
            seen.add(frozenset(ends))
            length, along, across = self._axes(member)
            s, off = np.array([along, across]) @ (points - self.nodes[member.start]).T / length
            inside = (np.abs(off) < 1e-6) & (s > 1e-9) & (s < 1 - 1e-9)
            if inside.any():
                raise InputError(
                    f"Node {list(self.nodes)[inside.argmax()]!r} lies on the member from "
                    f"{ends[0]!r} to {ends[1]!r}: split the member there."
                )

    def _refuse_a_mechanism(self) -> None:
        """Look for a movement that strains nothing: a matter of geometry, not of stiffness."""
        names, strains = list(self.nodes), []
        scale = np.ptp(list(self.nodes.values()), axis=0).max()
        for member in self.members:
            length, along, across = self._axes(member)
            ends = [names.index(member.start), names.index(member.end)]
            stretch = np.zeros((len(names), 3))
            stretch[ends, :2] = -along, along
            strains.append(stretch)
            for node, pinned in zip(ends, PINS[member.pinned], strict=True):
                if not pinned:
                    bend = np.zeros((len(names), 3))
                    bend[ends, :2] = across, -across
                    bend[node, 2] = length / scale
                    strains.append(bend)
        free = ~self._held()
        if not free.any():
            return
        _, sizes, modes = np.linalg.svd(np.array(strains)[:, free])
        if np.sum(sizes > 1e-9) < free.sum():
            movement = np.zeros(free.shape)
            movement[free] = np.abs(modes[-1])
            loosest = names[int(movement[:, :2].sum(axis=1).round(6).argmax())]
            raise InputError(
                f"The frame is a mechanism: node {loosest!r} can move and strain no member. "
                "Add a support or a brace, or make a pinned end rigid."
            )
