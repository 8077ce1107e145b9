"""A frame, and its response to loads. See `frames`."""

import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Annotated, Any

import numpy as np

from handbook import InputError, SolverError, UnitWarning, _inputs, quantities as q
from handbook._inputs import Array
from handbook.display import Result, Row, quantity
from handbook.statics.frames._forces import Displacement, MemberForces, Reaction
from handbook.statics.frames._parts import PINS, Member, MemberLoad, Node, NodeLoad
from handbook.statics.frames._stiffness import Matrices

# Whether each kind of support holds x, y and the rotation.
_HOLDS = {
    "fixed": (True, True, True),
    "pinned": (True, True, False),
    "roller": (False, True, False),
}
_FREE = (False, False, False)
_ROUNDING = 0.002  # m: how far apart coordinates typed to the millimetre can leave one point
_NEGLIGIBLE = 0.1  # of the movement: what linear theory may leave out
_Loads = Annotated[Iterable[NodeLoad | MemberLoad] | NodeLoad | MemberLoad, "one, or a list"]
_Compression = Annotated[Array, q.Axial, "a row (start, end) for each member"]


@dataclass(frozen=True, eq=False)
class FrameResponse(Result):
    """A solved frame.

    If it `moves_too_far` for linear theory, the forces are those of a frame that is stiffer all
    over, and the displacements mean nothing.
    """

    frame: "Frame"
    loads: tuple[NodeLoad | MemberLoad, ...]
    reactions: Annotated[Mapping[str, Reaction], "by node"]
    displacements: Annotated[Mapping[str, Displacement], "by node"]
    forces: Annotated[tuple[MemberForces, ...], "in the members' order"]
    moves_too_far: Annotated[bool, "for linear theory"] = False

    @cached_property
    def buckling_factor(self) -> float:
        """The multiple of the loads at which the perfect, elastic frame buckles in its plane."""
        return self.frame.buckling_factor(self.compression)

    @property
    def compression(self) -> Array:
        """A row (start, end) for each member."""
        return np.array([forces.axial([0, 1]) for forces in self.forces])

    def member(self, start: Node, end: Node) -> MemberForces:
        """The forces in the member that runs from node `start` to node `end`."""
        return self.forces[self.frame._index(start, end)]

    def _headline(self) -> str:
        name = f"A plane frame of {len(self.forces)} members."
        if self.moves_too_far:
            return f"{name} It moves too far for linear theory."
        return f"{name} It buckles before these loads." if self.buckling_factor < 1 else name

    def _unchecked(self) -> list[str]:
        return ["the strength of members and joints", "buckling out of the plane"]

    def _rows(self) -> Iterable[Row]:
        yield "Greatest moment, of either sign", max(f.peak_moment for f in self.forces), "moment"
        yield "Normal forces", [f.axial([0, 1]) for f in self.forces], "force"
        moves = [np.hypot(d.right, d.down) for d in self.displacements.values()]
        yield "Greatest movement of a node", max(moves), "size"
        yield "Multiple of the loads that buckles it", self.buckling_factor, ""


@dataclass(frozen=True, eq=False)
class Frame(q.Given):
    """Nodes joined by members, on supports.

    A support is "fixed", "pinned" or a "roller" on level ground, and can pull as well as push.
    Members meet only at their ends: put a node under each point load. A mechanism is refused,
    and so is a node that all but touches a member or another node without being joined to it.

    >>> from handbook.statics.frames import Frame, Member, MemberLoad, NodeLoad
    >>> nodes = {"A": (0, 0), "B": (0, 3), "C": (2, 3)}
    >>> members = [Member(*ends, stiffness=2e7, axial_stiffness=2e9) for ends in ("AB", "BC")]
    >>> gallows = Frame(nodes=nodes, members=members, supports={"A": "fixed"})
    >>> response = gallows.solve([NodeLoad("C", down=1000), MemberLoad("B", "C", down=500)])
    >>> round(response.member("A", "B").peak_moment)
    3000
    """

    _: KW_ONLY
    nodes: Annotated[Mapping[str, tuple[float, float]], "each name with its (x, y), in m"]
    members: Sequence[Member]
    supports: Annotated[Mapping[str, str], "each supported node with its kind"]

    def __post_init__(self) -> None:
        nodes = {}
        for name, place in self.nodes.items():
            point = _inputs.array(f"nodes[{name!r}]", place)
            if point.shape != (2,):
                raise InputError(f"nodes[{name!r}] = {place!r}: expected (x, y).")
            nodes[_inputs.instance("node name", name, str)] = tuple(point.tolist())
        supports = {
            _inputs.choice("supported node", name, nodes): _inputs.choice("support", kind, _HOLDS)
            for name, kind in self.supports.items()
        }
        if not self.members:
            raise InputError("members = []: expected at least one member.")
        _inputs.store(self, nodes=nodes, supports=supports)
        self._refuse_twin_nodes()
        self._check_members()
        self._refuse_a_mechanism()

    def solve(self, loads: _Loads) -> FrameResponse:
        """The response to `loads`, checked for equilibrium.

        A frame that is nearly a mechanism is refused; one that is merely too flexible for linear
        theory gives a warning.
        """
        response = self._solve(loads, None, refuse=True)
        if response.moves_too_far:
            far = max(np.hypot(d.right, d.down) for d in response.displacements.values())
            warnings.warn(
                f"A node moves by {quantity(far, 'length')}: too far for a theory of small "
                "displacements. Check the stiffnesses (EI in N·m², EA in N) and the loads (N).",
                UnitWarning,
                stacklevel=_inputs.caller_level(),
            )
        return response

    def buckling_factor(self, compression: _Compression) -> Annotated[q.Ratio, "a multiple"]:
        """The multiple of that `compression` at which the perfect frame buckles in its plane."""
        return self._matrices.buckling_factor(compression)

    def solve_quietly(
        self, loads: _Loads, compression: _Compression | None = None
    ) -> FrameResponse:
        """As `solve` with no warning, for a design that checks its own buckling.

        With the members' `compression`, the movements, reactions and normal forces are those of
        the second order. The moments along members are not.
        """
        return self._solve(loads, compression)

    def _solve(
        self, loads: _Loads, compression: Array | None, refuse: bool = False
    ) -> FrameResponse:
        given = tuple(loads) if isinstance(loads, Iterable) else (loads,)
        on_nodes, on_members = self._gather(given)
        matrices = self._matrices if compression is None else self._matrices.softened(compression)
        nodal = 3 * len(self.nodes)
        applied = np.zeros(len(matrices.free))
        applied[:nodal] = np.ravel(list(on_nodes.values()))
        spread, lengths = matrices.local(on_members), matrices.lengths
        half, couple = spread * lengths[:, None] / 2, spread[:, 1] * lengths**2 / 12
        clamped = -np.column_stack([half, couple, half, -couple])
        moves, ends, left = matrices.solve(applied, clamped)
        size = np.abs(ends).max() + np.abs(applied).max() + np.abs(clamped).max()
        too_far = compression is None and self._too_far(moves, refuse)
        if not np.all(np.abs(left[matrices.free]) <= 1e-5 * size):
            raise SolverError("The joints do not balance: the stiffnesses differ too widely.")

        starts, turns = ends[:, :3] * [1, 1, -1], -matrices.ends(moves)[:, 2::3]
        rows = zip(*(a.tolist() for a in (lengths, starts, spread, turns)), strict=True)
        forces = tuple(MemberForces(a, tuple(b), c[0], c[1], tuple(d)) for a, b, c, d in rows)
        held = np.where(matrices.free, 0.0, left)[:nodal].reshape(-1, 3) * [1, 1, -1]
        carried = dict(zip(self.nodes, held.tolist(), strict=True))
        reactions = {name: Reaction(*carried[name]) for name in self.supports}
        return FrameResponse(self, given, reactions, self._moved(moves, turns), forces, too_far)

    def _moved(self, moves: Array, turns: Array) -> dict[str, Displacement]:
        nodal = moves[: 3 * len(self.nodes)].reshape(-1, 3) * [1, -1, -1]
        moved = dict(zip(self.nodes, nodal.tolist(), strict=True))
        hinges = self._hinges()
        for member, pair in zip(self.members, turns.tolist(), strict=True):
            for name, turn in zip((member.start, member.end), pair, strict=True):
                if name in hinges:
                    moved[name][2] = max(moved[name][2], turn, key=abs)
        return {name: Displacement(*move) for name, move in moved.items()}

    def _too_far(self, moves: Array, refuse: bool) -> bool:
        """Whether the movement that linear theory neglects is large beside the one it finds."""
        further, swing = self._matrices.neglected(moves)
        found, neglected = (
            np.hypot(*v[: 3 * len(self.nodes)].reshape(-1, 3).T[:2]) for v in (moves, further)
        )
        if not found.any():
            return False
        share = float(neglected.max() / found.max())
        # A sound frame has share ≈ swing / 2. Three hinges nearly in line multiply that by their
        # spacing over their offset, whatever the load.
        if refuse and swing > 1e-12 and share > (10 if share > _NEGLIGIBLE else 300) * swing:
            raise InputError(
                f"The frame is nearly a mechanism: node {list(self.nodes)[neglected.argmax()]!r} "
                "can move and hardly strain a member, so its forces hang on millimetres. "
                "Add a support or a brace, or move the hinges out of line."
            )
        return share > _NEGLIGIBLE or swing > 2 * _NEGLIGIBLE

    def _gather(self, loads: Sequence[NodeLoad | MemberLoad]) -> tuple[dict[str, Array], Array]:
        """The loads summed on each node and member: rightward, upward and anticlockwise."""
        on_nodes = {name: np.zeros(3) for name in self.nodes}
        on_members = np.zeros((len(self.members), 2))
        for load in loads:
            if isinstance(load, MemberLoad):
                on_members[self._index(load.start, load.end)] += load.right, -load.down
            else:
                node = _inputs.choice("loaded node", load.node, self.nodes)
                if load.couple and node in self._hinges():
                    raise InputError(f"couple on {node!r}: only pinned ends meet at that node.")
                on_nodes[node] += load.right, -load.down, -load.couple
        return on_nodes, on_members

    @cached_property
    def _matrices(self) -> Matrices:
        first = {name: 3 * k for k, name in enumerate(self.nodes)}
        slots = np.array(
            [[first[name] + k for name in (m.start, m.end) for k in range(3)] for m in self.members]
        )
        pinned = np.array([PINS[member.pinned] for member in self.members])
        slots[:, 2::3][pinned] = 3 * len(first) + np.arange(pinned.sum())
        free = np.append(~self._held(), np.ones(pinned.sum()))
        runs = np.array([np.subtract(self.nodes[m.end], self.nodes[m.start]) for m in self.members])
        bending, axial = np.transpose([(m.stiffness, m.axial_stiffness) for m in self.members])
        return Matrices(runs, bending, axial, slots, free)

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
            near = np.clip(_ROUNDING / length, 1 / 500, 1 / 100)
            inside = (np.abs(off) < near) & (s > 1e-9) & (s < 1 - 1e-9)
            if inside.any():
                raise InputError(
                    f"Node {list(self.nodes)[inside.argmax()]!r} lies on the member from "
                    f"{ends[0]!r} to {ends[1]!r}, or all but: split the member there."
                )

    def _refuse_twin_nodes(self) -> None:
        names, points = list(self.nodes), np.reshape(list(self.nodes.values()), (-1, 2))
        gaps = np.linalg.norm(points[:, None] - points, axis=-1)
        joined = [{member.start, member.end} for member in self.members]
        for i, j in np.argwhere(np.triu(gaps < min(_ROUNDING, gaps.max(initial=0) / 100), 1)):
            pair = {names[i], names[j]}
            if pair not in joined and not pair <= set(self.supports):
                raise InputError(
                    f"Nodes {names[i]!r} and {names[j]!r} are at the same place, or all but, and "
                    "nothing joins them: use one node for both."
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
        matrix = np.array(strains)[:, free]
        if np.linalg.matrix_rank(matrix, 1e-9) < free.sum():
            movement = np.zeros(free.shape)
            movement[free] = np.abs(np.linalg.svd(matrix)[2][-1])
            loosest = names[int(movement[:, :2].sum(axis=1).round(6).argmax())]
            raise InputError(
                f"The frame is a mechanism: node {loosest!r} can move and strain no member. "
                "Add a support or a brace, or make a pinned end rigid."
            )
