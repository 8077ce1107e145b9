"""The concrete and the steel of a section."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, Self

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import SECTION_SIZE, Array
from handbook.concrete.section import _shapes
from handbook.concrete.section._neutral_axis import Side
from handbook.concrete.terms import FlangeThickness, FlangeWidth, Level, WebWidth
from handbook.display import Result, Row

_MOST_VERTICES = 2000


@dataclass(frozen=True)
class Bars(q.Given):
    """A layer of steel.

    `x` changes no stress, but lets the section refuse a bar that misses the concrete.
    """

    area: Annotated[q.SteelArea, q.ZERO_OR_MORE, "of all its bars"]
    depth: Annotated[Level, "of its centre, below the top face"]
    x: Annotated[q.Position | None, "of a single bar, from the axis of symmetry"] = field(
        default=None, repr=False, compare=False
    )

    @classmethod
    def on_circle(
        cls,
        count: Annotated[q.Count, q.within(2, 10_000), "of bars"],
        area: Annotated[q.SteelArea, q.ZERO_OR_MORE, "of each"],
        radius: Annotated[Level, "of the circle"],
        centre: Level,
    ) -> list["Bars"]:
        """`count` bars, each of `area`, evenly round a circle whose centre is at depth `centre`.

        The first is at the top, and the others follow it round the circle.
        """
        if (radius := radius) >= centre:
            raise InputError(f"radius = {radius:g}: expected less than centre = {centre:g}.")
        turns = (2 * math.pi * k / count for k in range(count))
        return [cls(area, centre - radius * math.cos(t), radius * math.sin(t)) for t in turns]


Layers = Annotated[Iterable[Bars], "layers of steel, in any order, or none"]


@dataclass(frozen=True)
class Transformed(Result):
    """Magny's fictitious section."""

    area: Annotated[q.Area, "Area"]
    centroid: Annotated[q.Size, "Centroid, below the top face"]
    inertia: Annotated[q.Inertia, "Second moment about the centroid"]

    def _headline(self) -> str:
        return "The section as concrete, with the steel counted m times."


@dataclass(frozen=True, eq=False)
class Makeup(q.Given, Result):
    """What a `Section` is made of, apart from the loads on it."""

    _shape: _shapes.Shape = field(repr=False)
    bars: Annotated[tuple[Bars, ...], "the layers of steel"]
    modular_ratio: q.ModularRatio

    def __post_init__(self) -> None:
        for k, layer in enumerate(self.bars):
            if layer.depth >= self.height:
                raise InputError(
                    f"bars[{k}].depth = {layer.depth:g} is outside the section: expected less "
                    f"than its height of {self.height:g} m."
                )
        placed = np.array([(bar.x, bar.depth) for bar in self.bars if bar.x is not None])
        if placed.size and not (inside := self._shape.holds(*placed.T)).all():
            x, depth = placed[inside.argmin()]
            raise InputError(
                f"bars has one at a depth of {depth:.4g} m, {abs(x):.3f} m from the axis, where "
                "there is no concrete: expected every bar within the outline, and none in a bore."
            )
        if self.steel_area >= self.concrete_area:
            raise InputError(
                f"bars have an area of {self.steel_area:g} m²: expected less than the "
                f"{self.concrete_area:.4g} m² of the section. Is * cm**2 or * mm**2 missing?"
            )

    @classmethod
    def rectangle(
        cls, width: q.Width, height: q.Height, bars: Layers = (), modular_ratio: q.ModularRatio = 15
    ) -> Self:
        return cls(_shapes.stacked((width, height)), tuple(bars), modular_ratio)

    @classmethod
    def tee(
        cls,
        flange_width: FlangeWidth,
        flange_thickness: FlangeThickness,
        web_width: WebWidth,
        height: q.Height,
        bars: Layers = (),
        modular_ratio: q.ModularRatio = 15,
    ) -> Self:
        """A flange on top of a web. `height` is the whole depth, flange included."""
        flange, web = (flange_width, flange_thickness), (web_width, height)
        _inputs.between("web_width", web_width, 0, flange_width, "the flange_width")
        _inputs.between("flange_thickness", flange_thickness, 0, height, "the height")
        parts = [flange, web] if flange_thickness < height else [flange]
        return cls(_shapes.stacked(*parts), tuple(bars), modular_ratio)

    @classmethod
    def circle(
        cls, diameter: q.Height, bars: Layers = (), modular_ratio: q.ModularRatio = 15
    ) -> Self:
        return cls(_shapes.Annulus(diameter, 0.0), tuple(bars), modular_ratio)

    @classmethod
    def ring(
        cls,
        diameter: Annotated[q.Extent, "outside"],
        thickness: q.Thickness,
        bars: Layers = (),
        modular_ratio: q.ModularRatio = 15,
    ) -> Self:
        """A tube of outer `diameter`, with a wall of that `thickness`."""
        wall = _inputs.between("thickness", thickness, 0, diameter / 2, "the radius")
        return cls(_shapes.Annulus(diameter, diameter - 2 * wall), tuple(bars), modular_ratio)

    @classmethod
    def polygon(
        cls,
        vertices: Annotated[ArrayLike, q.Position, "(x, depth) in order, with the top at 0"],
        bars: Layers = (),
        modular_ratio: q.ModularRatio = 15,
    ) -> Self:
        """Any outline symmetric about a vertical line."""
        points = np.asarray(vertices)
        if points.ndim != 2 or points.shape[1] != 2 or not 3 <= len(points) <= _MOST_VERTICES:
            raise InputError(
                f"vertices has shape {points.shape}: expected (n, 2), with n from 3 to "
                f"{_MOST_VERTICES:,}."
            )
        _inputs.warn_if_unusual("size of vertices", np.ptp(points, axis=0).max(), SECTION_SIZE)
        return cls(_shapes.polygon(points), tuple(bars), modular_ratio)

    def with_bars(self, bars: Layers) -> Self:
        """The same concrete with other steel."""
        return type(self)(self._shape, tuple(bars), self.modular_ratio)

    @property
    def height(self) -> Annotated[q.Size, "Height"]:
        return self._shape.height

    @property
    def upside_down(self) -> Self:
        """The same section turned over, so that a hogging moment sags."""
        turned = (Bars(layer.area, self.height - layer.depth, layer.x) for layer in self.bars)
        return type(self)(self._shape.upside_down, tuple(turned), self.modular_ratio)

    @property
    def outlines(self) -> tuple[Array, ...]:
        """Polygons of (x, depth) about the axis of symmetry: the boundary, then any hole."""
        return tuple(outline.copy() for outline in self._shape.outlines)

    @cached_property
    def concrete_area(self) -> Annotated[q.Area, "Concrete"]:
        return float(self._shape.above(np.asarray(self.height))[0])

    @property
    def steel_area(self) -> float:
        return math.fsum(layer.area for layer in self.bars)

    def concrete_above(
        self, depths: Annotated[ArrayLike, Level, q.ZERO_OR_MORE, "below the top face"]
    ) -> _shapes.Moments:
        """Area, first and second moment about the top face, of the concrete above each depth."""
        return self._shape.above(np.minimum(depths, self.height))

    def width_at(self, depth: Annotated[Level, q.ZERO_OR_MORE]) -> q.Size:
        """The width of concrete at `depth`; in a ring, that of its two walls together."""
        depth, step = _inputs.between("depth", depth, 0, self.height), 1e-7 * self.height
        levels = np.clip([depth - step, depth + step], 0, self.height)
        return float(np.diff(self._shape.above(levels)[0])[0] / np.diff(levels)[0])

    def transformed(
        self, cracked_below: Annotated[Level | None, q.ZERO_OR_MORE] = None
    ) -> Transformed:
        """With the steel counted m times: whole, or without the concrete below a depth."""
        depth = self.height if cracked_below is None else cracked_below
        depth = _inputs.between("cracked_below", depth, 0, self.height, "the two faces")
        area, first, second = map(float, self._sides[0].moments(np.asarray(depth)))
        if not area:
            raise InputError("cracked_below = 0 leaves nothing of a section with no steel.")
        return Transformed(area, first / area, second - first**2 / area)

    @cached_property
    def _sides(self) -> tuple[Side, Side]:
        def side(shape: _shapes.Shape, depths: list[float]) -> Side:
            pairs = list(zip(self.bars, depths, strict=True))
            area, first, second = (
                self.modular_ratio * math.fsum(layer.area * depth**k for layer, depth in pairs)
                for k in range(3)
            )
            return Side(shape, (area, first, second))

        return (
            side(self._shape, [layer.depth for layer in self.bars]),
            side(self._shape.upside_down, [self.height - layer.depth for layer in self.bars]),
        )

    def _headline(self) -> str:
        return f"A section with m = {self.modular_ratio:g}."

    def _rows(self) -> list[Row]:
        rows: list[Row] = []
        for k, layer in enumerate(self.bars, 1):
            rows += [
                (f"Layer {k}, area", layer.area, "area"),
                (f"Layer {k}, depth", layer.depth, "size"),
            ]
        return rows
