"""Bowstring and Vierendeel girders, by statics and by frame analysis (Magny 1914, VI, ch. II).

A girder is simply supported, and the deck hangs from its lower chord. Joints are "B0", "B1"...
along that chord and "T0", "T1"... above them. Chords and diagonals run from left to right, posts
upward, and the signs are those of `statics.frames`. Members are uncracked, and joints are points.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass
from functools import lru_cache
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.display import Result, Row
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import frames
from handbook.structures import buckling
from handbook.units import GPa

__all__ = ["Bowstring", "Girder", "GirderForces", "Vierendeel"]

MODULUS = 14 * GPa  # only buckling depends on it

JointLoads = Annotated[
    ArrayLike, q.Force, q.SIGNED, "one for each inner joint of the lower chord, or one for them all"
]
_Part = Annotated[str, "top, bottom, posts or diagonals"]
_Depth = Annotated[q.Size, "in the girder's plane"]


@dataclass(frozen=True, eq=False)
class GirderForces(Result):
    """For each part ("top", "bottom", "posts", any "diagonals"), its members from left to right."""

    girder: Annotated["Girder", "that carries the loads"]
    axial: Annotated[Mapping[str, Array], "compressions, in N"]
    moments: Annotated[Mapping[str, Array], "a row (start, end) for each member, in N·m"]

    def peak_moment(self, part: _Part) -> Annotated[q.Moment, "its size"]:
        """The size of the greatest moment in that part."""
        return float(np.abs(self.moments[_inputs.choice("part", part, self.moments)]).max())

    def _headline(self) -> str:
        return f"A girder of {self.girder.panels} panels. Compression is positive."

    def _rows(self) -> Iterable[Row]:
        for part, axial in self.axial.items():
            yield f"{part.capitalize()}: direct force", axial, "force"
            yield f"{part.capitalize()}: greatest moment", self.peak_moment(part), "moment"


@dataclass(frozen=True)
class Girder(q.Given, ABC):
    """A girder with openings. Diagonals are as deep as the posts."""

    _: KW_ONLY
    span: q.Span
    height: Annotated[q.Length, "between the chords' axes at mid-span"]
    panels: Annotated[q.Count, "all equal", q.within(3, 30)]
    width: Annotated[q.Size, "of every member"]
    top_depth: _Depth
    bottom_depth: _Depth
    post_depth: _Depth

    def __post_init__(self) -> None:
        chords = (self.top_depth + self.bottom_depth) / 2
        if chords >= self.height or self.post_depth >= self.panel:
            raise InputError(
                f"The members leave no opening: expected a height over {chords:g} m, and a "
                f"post_depth under the panel's {self.panel:g} m."
            )

    @property
    def panel(self) -> float:
        """The length of one panel."""
        return self.span / self.panels

    @property
    def x(self) -> Array:
        """The place of each joint of the lower chord, the supports included."""
        return np.linspace(0, self.span, self.panels + 1)

    @property
    @abstractmethod
    def y(self) -> Array:
        """The height of the upper chord at each `x`."""

    @property
    def nodes(self) -> dict[str, tuple[float, float]]:
        nodes = {f"B{k}": (x, 0.0) for k, x in enumerate(self.x.tolist())}
        tops = enumerate(zip(self.x.tolist(), self.y.tolist(), strict=True))
        return nodes | {f"T{k}": (x, y) for k, (x, y) in tops if y}

    @property
    def parts(self) -> dict[str, list[tuple[str, str]]]:
        """The two joints of every member of each part."""
        tops = [f"T{k}" if y else f"B{k}" for k, y in enumerate(self.y)]
        return {
            "top": [(tops[k], tops[k + 1]) for k in range(self.panels)],
            "bottom": [(f"B{k}", f"B{k + 1}") for k in range(self.panels)],
            "posts": [(f"B{k}", f"T{k}") for k, y in enumerate(self.y) if y],
        }

    @property
    def weight(self) -> float:
        """Of all the members, measured along their axes, at 2,500 kgf/m³."""
        area = sum(self.lengths(part).sum() * self.depth(part) for part in self.parts)
        return float(area * self.width * CONCRETE_WEIGHT)

    def depth(self, part: _Part) -> _Depth:
        chords = {"top": self.top_depth, "bottom": self.bottom_depth}
        return chords.get(_inputs.choice("part", part, self.parts), self.post_depth)

    def ends(self, part: _Part) -> Annotated[Array, q.Position, "by member and end"]:
        """The start and end, each (x, y), of every member of that part."""
        nodes, parts = self.nodes, self.parts
        return np.array(
            [[nodes[a], nodes[b]] for a, b in parts[_inputs.choice("part", part, parts)]]
        )

    def lengths(self, part: _Part) -> Annotated[Array, q.Length, "of its members"]:
        return np.asarray(np.hypot(*np.diff(self.ends(part), axis=1)[:, 0].T))

    def share(
        self,
        force: Annotated[q.Force, "downward", q.SIGNED],
        x: Annotated[q.Position, "from the left support"],
    ) -> Annotated[Array, q.Force, "on each inner joint"]:
        """The `loads` that the cross-beams bring from a `force` on the deck at `x`."""
        _inputs.between("x", x, 0, self.span, "the span")
        shares = np.clip(1 - np.abs(self.x[1:-1] - x) / self.panel, 0, None)
        return np.asarray(force * shares)

    def beam_forces(self, loads: JointLoads) -> tuple[Array, Array]:
        """The shear in each panel and the moment at each `x`, as in any simple beam."""
        forces = self._loads(loads)
        shears = forces @ (1 - self.x[1:-1] / self.span) - np.append(0, np.cumsum(forces))
        return shears, np.append(0, np.cumsum(shears * self.panel))

    def shortcut(self, loads: JointLoads) -> GirderForces:
        """Statics alone: a hinge in the middle of every member, and equal shears in the chords."""
        shears, moments = self.beam_forces(loads)
        slopes = np.diff(self.y) / self.panel
        pulls = (moments[:-1] + moments[1:]) / (self.y[:-1] + self.y[1:])
        each = (shears - pulls * slopes) / 2
        chords = np.outer(each * self.panel / 2, [-1, 1])
        before, after, standing = np.append(0, each), np.append(each, 0), self.y > 0
        downward = np.array([-shears[0], *self._loads(loads), shears[-1]])
        axial = {
            "top": (pulls + (pulls * slopes + each) * slopes) / np.hypot(1, slopes),
            "bottom": -pulls,
            "posts": (before - after - downward)[standing],
        }
        posts = np.outer((before + after)[standing] * self.panel / 2, [1, -1])
        return GirderForces(self, axial, {"top": chords, "bottom": chords.copy(), "posts": posts})

    def solve(self, loads: JointLoads) -> frames.FrameResponse:
        """The frame analysis, with every joint rigid."""
        return _solve(self, tuple(self._loads(loads).tolist()))

    def analyse(self, loads: JointLoads) -> GirderForces:
        """The frame analysis in the form of `shortcut`."""
        solved = iter(self.solve(loads).forces)
        parts = {part: [next(solved) for _ in pairs] for part, pairs in self.parts.items()}
        axial = {part: np.array([f.axial() for f in found]) for part, found in parts.items()}
        ends = {part: np.array([f.moment([0, 1]) for f in found]) for part, found in parts.items()}
        return GirderForces(self, axial, ends)

    def _loads(self, loads: ArrayLike) -> Array:
        forces = np.asarray(loads)
        if forces.shape not in ((), (self.panels - 1,)):
            raise InputError(
                f"loads has shape {forces.shape}: expected one force, or {self.panels - 1} "
                "(one for each inner joint)."
            )
        return forces * np.ones(self.panels - 1)


@dataclass(frozen=True)
class Vierendeel(Girder):
    """Parallel chords and rectangular openings.

    >>> from handbook.structures import parapet_girders
    >>> from handbook.units import kN
    >>> sizes = dict(width=0.4, top_depth=0.6, bottom_depth=0.6, post_depth=0.6)
    >>> girder = parapet_girders.Vierendeel(span=18, height=3, panels=6, **sizes)
    >>> round(girder.shortcut(100 * kN).peak_moment("top") / kN, 1)
    187.5
    """

    @property
    def y(self) -> Array:
        return np.full(self.panels + 1, self.height)


@dataclass(frozen=True)
class Bowstring(Girder):
    """An upper chord whose joints lie on a parabola. Any `diagonals` fall toward mid-span."""

    _: KW_ONLY
    diagonals: Annotated[bool, "whether it has any"] = True

    @property
    def y(self) -> Array:
        k = np.arange(self.panels + 1.0)
        return 4 * self.height * k * (self.panels - k) / self.panels**2

    @property
    def parts(self) -> dict[str, list[tuple[str, str]]]:
        if not self.diagonals:
            return super().parts
        pairs = [
            (f"T{k}", f"B{k + 1}") if 2 * k < self.panels else (f"B{k}", f"T{k + 1}")
            for k in range(1, self.panels - 1)
        ]
        return super().parts | {"diagonals": pairs}

    def shortcut(self, loads: JointLoads) -> GirderForces:
        """With diagonals, a pin-jointed truss. Without, hinges at mid-length, as for Vierendeel."""
        if not self.diagonals:
            return super().shortcut(loads)
        ratios = self.beam_forces(loads)[1][1:-1] / self.y[1:-1]
        left, right = np.append(ratios[0], ratios), np.append(ratios, ratios[-1])
        falling = 2 * np.arange(self.panels) < self.panels
        push, pull = np.where(falling, right, left), np.where(falling, left, right)
        # A diagonal makes up the difference between the chords, and lifts or presses its foot.
        across = (pull - push)[1:-1]
        rises = np.diff(self.ends("diagonals")[:, :, 1])[:, 0]
        posts = -self._loads(loads)
        feet = np.arange(self.panels - 2) + falling[1:-1]
        np.subtract.at(posts, feet, across * np.abs(rises) / self.panel)
        axial = {
            "top": push * self.lengths("top") / self.panel,
            "bottom": -pull,
            "posts": posts,
            "diagonals": across * self.lengths("diagonals") / self.panel,
        }
        return GirderForces(self, axial, {p: np.zeros((f.size, 2)) for p, f in axial.items()})


@lru_cache(maxsize=256)
def _solve(girder: Girder, loads: tuple[float, ...]) -> frames.FrameResponse:
    return frame_of(girder).solve_quietly(
        frames.NodeLoad(f"B{k}", down=p) for k, p in enumerate(loads, 1)
    )


@lru_cache(maxsize=64)
def frame_of(girder: Girder) -> frames.Frame:
    """Its elastic model, with the members in the order of its `parts`."""
    members = [
        buckling.member(start, end, girder.width, girder.depth(part), MODULUS)
        for part, pairs in girder.parts.items()
        for start, end in pairs
    ]
    supports = {"B0": "pinned", f"B{girder.panels}": "roller"}
    return frames.Frame(nodes=girder.nodes, members=members, supports=supports)
