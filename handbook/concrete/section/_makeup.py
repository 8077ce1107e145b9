"""The concrete and the steel of a section."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs
from handbook._inputs import SECTION_SIZE, Array
from handbook.concrete.section import _shapes
from handbook.concrete.section._neutral_axis import Side
from handbook.display import Result, Row

_MOST_VERTICES = 2000


@dataclass(frozen=True)
class Bars:
    """A layer of steel: its total `area` (m²), with its centre `depth` (m) below the top face.

    `x` places a single bar beside the axis of symmetry. It changes no stress, but lets the section
    refuse a bar that misses the concrete.
    """

    area: float
    depth: float
    x: float | None = field(default=None, repr=False, compare=False)

    def __post_init__(self) -> None:
        area = _inputs.non_negative("area", self.area, _inputs.STEEL_AREA)
        _inputs.store(self, area=area, depth=_inputs.positive("depth", self.depth))
        if self.x is not None:
            _inputs.store(self, x=_inputs.number("x", self.x))

    @classmethod
    def on_circle(cls, count: int, area: float, radius: float, centre: float) -> list["Bars"]:
        """`count` bars, each of `area`, evenly round a circle whose centre is at depth `centre`.

        The first is at the top, and the others follow it round the circle.
        """
        count = _inputs.count("count", count, 2, 10_000)
        centre = _inputs.positive("centre", centre)
        if (radius := _inputs.positive("radius", radius)) >= centre:
            raise InputError(f"radius = {radius:g}: expected less than centre = {centre:g}.")
        turns = (2 * math.pi * k / count for k in range(count))
        return [cls(area, centre - radius * math.cos(t), radius * math.sin(t)) for t in turns]


@dataclass(frozen=True)
class Transformed(Result):
    """Magny's fictitious section: its `area`, the depth of its `centroid`, its `inertia` there."""

    area: float
    centroid: float
    inertia: float

    def _headline(self) -> str:
        return "The section as concrete, with the steel counted m times."

    def _rows(self) -> list[Row]:
        return [
            ("Area", self.area, "area"),
            ("Centroid, below the top face", self.centroid, "size"),
            ("Second moment about the centroid", self.inertia, "inertia"),
        ]


@dataclass(frozen=True, eq=False)
class Makeup(Result):
    """What a `Section` is made of, apart from the loads on it."""

    _shape: _shapes.Shape = field(repr=False)
    bars: tuple[Bars, ...]
    modular_ratio: float

    def __post_init__(self) -> None:
        _inputs.store(self, modular_ratio=_inputs.positive("modular_ratio", self.modular_ratio))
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
        cls, width: float, height: float, bars: Iterable[Bars] = (), modular_ratio: float = 15
    ) -> Self:
        return cls._of(
            _shapes.stacked((_size("width", width), _size("height", height))), bars, modular_ratio
        )

    @classmethod
    def tee(
        cls,
        flange_width: float,
        flange_thickness: float,
        web_width: float,
        height: float,
        bars: Iterable[Bars] = (),
        modular_ratio: float = 15,
    ) -> Self:
        """A flange on top of a web. `height` is the whole depth, flange included."""
        flange = _size("flange_width", flange_width), _size("flange_thickness", flange_thickness)
        web = _size("web_width", web_width), _size("height", height)
        _inputs.between("web_width", web_width, 0, flange_width, "the flange_width")
        _inputs.between("flange_thickness", flange_thickness, 0, height, "the height")
        parts = [flange, web] if flange_thickness < height else [flange]
        return cls._of(_shapes.stacked(*parts), bars, modular_ratio)

    @classmethod
    def circle(cls, diameter: float, bars: Iterable[Bars] = (), modular_ratio: float = 15) -> Self:
        return cls._of(_shapes.Annulus(_size("diameter", diameter), 0.0), bars, modular_ratio)

    @classmethod
    def ring(
        cls, diameter: float, thickness: float, bars: Iterable[Bars] = (), modular_ratio: float = 15
    ) -> Self:
        """A tube of outer `diameter`, with a wall of that `thickness`."""
        diameter = _inputs.positive("diameter", diameter, _inputs.STRUCTURE_SIZE)
        wall = _inputs.between(
            "thickness", _size("thickness", thickness), 0, diameter / 2, "the radius"
        )
        return cls._of(_shapes.Annulus(diameter, diameter - 2 * wall), bars, modular_ratio)

    @classmethod
    def polygon(
        cls, vertices: ArrayLike, bars: Iterable[Bars] = (), modular_ratio: float = 15
    ) -> Self:
        """Any outline symmetric about a vertical line: (x, depth) in order, with the top at 0."""
        points = _inputs.array("vertices", vertices)
        if points.ndim != 2 or points.shape[1] != 2 or not 3 <= len(points) <= _MOST_VERTICES:
            raise InputError(
                f"vertices has shape {points.shape}: expected (n, 2), with n from 3 to "
                f"{_MOST_VERTICES:,}."
            )
        _inputs.warn_if_unusual("size of vertices", np.ptp(points, axis=0).max(), SECTION_SIZE)
        return cls._of(_shapes.polygon(points), bars, modular_ratio)

    def with_bars(self, bars: Iterable[Bars]) -> Self:
        """The same concrete with other steel."""
        return self._of(self._shape, bars, self.modular_ratio)

    @property
    def height(self) -> float:
        return self._shape.height

    @property
    def outlines(self) -> tuple[Array, ...]:
        """Polygons of (x, depth) about the axis of symmetry: the boundary, then any hole."""
        return tuple(outline.copy() for outline in self._shape.outlines)

    @cached_property
    def concrete_area(self) -> float:
        return float(self._shape.above(np.asarray(self.height))[0])

    @property
    def steel_area(self) -> float:
        return math.fsum(layer.area for layer in self.bars)

    def width_at(self, depth: float) -> float:
        """The width of concrete at `depth`; in a ring, that of its two walls together."""
        depth, step = _inputs.between("depth", depth, 0, self.height), 1e-7 * self.height
        levels = np.clip([depth - step, depth + step], 0, self.height)
        return float(np.diff(self._shape.above(levels)[0])[0] / np.diff(levels)[0])

    def transformed(self, cracked_below: float | None = None) -> Transformed:
        """With the steel counted m times: whole, or without the concrete below a depth."""
        depth = self.height if cracked_below is None else cracked_below
        depth = _inputs.between("cracked_below", depth, 0, self.height, "the two faces")
        area, first, second = map(float, self._sides[0].moments(np.asarray(depth)))
        if not area:
            raise InputError("cracked_below = 0 leaves nothing of a section with no steel.")
        return Transformed(area, first / area, second - first**2 / area)

    @classmethod
    def _of(cls, shape: _shapes.Shape, bars: Iterable[Bars], modular_ratio: float) -> Self:
        return cls(shape, _inputs.list_of("bars", bars, Bars), modular_ratio)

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
        rows: list[Row] = [
            ("Height", self.height, "size"),
            ("Concrete", self.concrete_area, "area"),
        ]
        for k, layer in enumerate(self.bars, 1):
            rows += [
                (f"Layer {k}, area", layer.area, "area"),
                (f"Layer {k}, depth", layer.depth, "size"),
            ]
        return rows


def _size(name: str, value: float) -> float:
    return _inputs.positive(name, value, SECTION_SIZE)
