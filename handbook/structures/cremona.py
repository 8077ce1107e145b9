"""The Cremona diagram of a bowstring, in Bow's notation (Magny 1914, part VI, ch. II)."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Annotated

import numpy as np

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.display import Result, Row
from handbook.structures.parapet_girders import Bowstring, GirderForces, JointLoads

__all__ = ["Cremona", "cremona"]


@dataclass(frozen=True, eq=False)
class Cremona(Result):
    """Every space of the truss is one of the `points` (N), and every member joins two of them.

    "o" is the space above the girder, "a", "b"... those under its panels, and "1", "2"... its
    triangles.
    """

    points: Annotated[Mapping[str, Array], "of each space, in N"]
    corners: Annotated[Mapping[str, tuple[str, ...]], "each triangle's joints"]
    sides: Annotated[Mapping[tuple[str, str], tuple[str, str]], "each member's two spaces"]
    forces: GirderForces | None = field(default=None, kw_only=True, repr=False)

    def force(
        self, start: Annotated[str, "a joint"], end: Annotated[str, "a joint"]
    ) -> Annotated[q.Force, "its size"]:
        """The size of the force in the member between two joints: the length of its line."""
        spaces = self.sides.get((start, end)) or self.sides.get((end, start))
        if spaces is None:
            raise InputError(f"No member joins {start!r} and {end!r}.")
        return float(np.hypot(*(self.points[spaces[0]] - self.points[spaces[1]])))

    def _headline(self) -> str:
        return f"A Cremona diagram of {len(self.sides)} members."

    def _rows(self) -> Iterable[Row]:
        for member, spaces in self.sides.items():
            yield f"{'–'.join(member)}, line {'–'.join(spaces)}", self.force(*member), "force"


@q.calculation
def cremona(girder: Bowstring, loads: JointLoads) -> Cremona:
    """Drawn as with a set square: each new point is where parallels to two members meet.

    >>> from handbook.structures import cremona, parapet_girders
    >>> from handbook.units import kN
    >>> sizes = dict(width=0.4, top_depth=0.5, bottom_depth=0.5, post_depth=0.3)
    >>> girder = parapet_girders.Bowstring(span=24, height=4, panels=6, **sizes)
    >>> round(cremona.cremona(girder, 100 * kN).force("B0", "B1") / kN)
    450
    """
    if not girder.diagonals:
        raise InputError("girder has no diagonals: a Cremona diagram needs a truss of triangles.")
    _inputs.count("panels", girder.panels, 3, 14, "the letters a to n")
    below = "abcdefghijklmn"[: girder.panels]
    parts, nodes = girder.parts, girder.nodes
    shears = girder.beam_forces(loads)[0]
    points = {"o": np.zeros(2)}
    points |= {name: np.array([0, -shear]) for name, shear in zip(below, shears, strict=True)}
    # The last space found beyond each member, to begin with only for the chords.
    beyond = dict.fromkeys(parts["top"], "o") | dict(zip(parts["bottom"], below, strict=True))
    members = [member for pairs in parts.values() for member in pairs]
    corners = {}
    sides: dict[tuple[str, str], tuple[str, str]] = {}
    for number, joints in enumerate(_triangles(girder), 1):
        name, edges = str(number), [m for m in members if set(m) <= set(joints)]
        known = [edge for edge in edges if edge in beyond]
        ways = [np.subtract(nodes[end], nodes[start]) for start, end in known[:2]]
        first, second = (points[beyond[edge]] for edge in known[:2])
        points[name] = first + ways[0] * np.linalg.solve(np.transpose(ways), second - first)[0]
        sides |= {edge: (beyond[edge], name) for edge in known}
        beyond |= dict.fromkeys(edges, name)
        corners[name] = joints
    return Cremona(points, corners, sides, forces=girder.shortcut(loads))


def _triangles(girder: Bowstring) -> list[tuple[str, ...]]:
    found: list[tuple[str, ...]] = [("B0", "B1", "T1")]
    for k, diagonal in enumerate(girder.parts["diagonals"], 1):
        for post in (k, k + 1):
            found.append(tuple(sorted({f"B{post}", f"T{post}", *diagonal})))
    last = girder.panels
    return [*found, (f"B{last - 1}", f"B{last}", f"T{last - 1}")]
