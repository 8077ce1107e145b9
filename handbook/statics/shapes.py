"""Cross-sections of one material, bent about a horizontal axis (Magny 1914, table 1)."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import Array
from handbook.display import Result, Row

_TURN = np.linspace(0, 2 * np.pi, 181)


@dataclass(frozen=True, eq=False)
class Shape(Result):
    """A section's `area`, `height`, depth of `centroid` below the top, and second moment of area
    `inertia` about it. Build one with a method such as `Shape.rectangle`; sizes are in m.

    `outline` and `hole` are (x, depth) points for drawing. The properties are exact.
    """

    area: float
    height: float
    centroid: float
    inertia: float
    outline: Array = field(repr=False)
    hole: Array | None = field(default=None, repr=False)

    @property
    def modulus(self) -> float:
        """The section modulus of the farther face: a moment over this is the greatest stress."""
        return self.inertia / max(self.centroid, self.height - self.centroid)

    @property
    def radius_of_gyration(self) -> float:
        """The distance from the axis at which the whole area would give the same inertia."""
        return math.sqrt(self.inertia / self.area)

    @classmethod
    def stack(cls, layers: Sequence[tuple[float, float]]) -> "Shape":
        """Rectangles as (width, height) from the top down, such as the plates of a girder.

        Sliding material sideways changes nothing, so a width may be that of several webs together.
        """
        sizes = _inputs.array("layers", layers)
        if sizes.ndim != 2 or sizes.shape[1] != 2 or not len(sizes):
            raise InputError(f"layers has the shape {sizes.shape}: expected (width, height) pairs.")
        _inputs.require("layers", sizes, sizes > 0, "a size greater than zero")
        _inputs.warn_if_unusual("layer size", sizes.max(), _inputs.SECTION_SIZE)
        return cls._stacked(*map(tuple, sizes))

    @classmethod
    def rectangle(cls, width: float, height: float) -> "Shape":
        """A rectangle, or a square."""
        return cls._stacked(_sizes(width=width, height=height))

    @classmethod
    def triangle(cls, width: float, height: float) -> "Shape":
        """A triangle standing on its base."""
        b, h = _sizes(width=width, height=height)
        outline = np.array([(0, 0), (b / 2, h), (-b / 2, h)])
        return cls(b * h / 2, h, 2 * h / 3, b * h**3 / 36, outline)

    @classmethod
    def ellipse(cls, width: float, height: float) -> "Shape":
        """An ellipse of these overall sizes."""
        b, h = _sizes(width=width, height=height)
        outline = np.column_stack([b * np.sin(_TURN), h - h * np.cos(_TURN)]) / 2
        return cls(math.pi * b * h / 4, h, h / 2, math.pi * b * h**3 / 64, outline)

    @classmethod
    def circle(cls, *, diameter: float) -> "Shape":
        """A round bar or log."""
        return cls.ellipse(*_sizes(diameter=diameter) * 2)

    @classmethod
    def semicircle(cls, *, diameter: float) -> "Shape":
        """Half a circle, flat side down."""
        r = _sizes(diameter=diameter)[0] / 2
        area, rise = math.pi * r**2 / 2, 4 * r / (3 * math.pi)
        outline = r * np.column_stack([np.cos(_TURN / 2), 1 - np.sin(_TURN / 2)])
        return cls(area, r, r - rise, math.pi * r**4 / 8 - area * rise**2, outline)

    @classmethod
    def ring(cls, *, diameter: float, thickness: float) -> "Shape":
        """A tube of this outer diameter and wall thickness."""
        d, t = _sizes(diameter=diameter, thickness=thickness)
        _smaller("thickness", t, d / 2, "half the diameter")
        return cls.hollow_ellipse(d, d, inner_width=d - 2 * t, inner_height=d - 2 * t)

    @classmethod
    def hollow_ellipse(
        cls, width: float, height: float, *, inner_width: float, inner_height: float
    ) -> "Shape":
        """An ellipse with a central elliptical hole."""
        outer = cls.ellipse(width, height)
        return outer._pierced(cls.ellipse(*_hole(width, height, inner_width, inner_height)))

    @classmethod
    def box(
        cls, width: float, height: float, *, inner_width: float, inner_height: float
    ) -> "Shape":
        """A rectangle with a central rectangular hole."""
        outer = cls.rectangle(width, height)
        return outer._pierced(cls.rectangle(*_hole(width, height, inner_width, inner_height)))

    @classmethod
    def i_beam(
        cls, *, flange_width: float, flange_thickness: float, web_width: float, height: float
    ) -> "Shape":
        """An I with equal flanges. A channel on edge has the same properties."""
        flange = _sizes(flange_width=flange_width, flange_thickness=flange_thickness)
        web, h = _sizes(web_width=web_width, height=height)
        _smaller("flange_thickness", flange[1], h / 2, "half the height")
        return cls._stacked(flange, (web, h - 2 * flange[1]), flange)

    @classmethod
    def tee(
        cls, *, flange_width: float, flange_thickness: float, web_width: float, height: float
    ) -> "Shape":
        """A tee, flange up. An angle held from bending sideways has the same properties."""
        flange = _sizes(flange_width=flange_width, flange_thickness=flange_thickness)
        web, h = _sizes(web_width=web_width, height=height)
        _smaller("flange_thickness", flange[1], h, "the height")
        return cls._stacked(flange, (web, h - flange[1]))

    @classmethod
    def cross(
        cls, width: float, height: float, *, web_width: float, arm_thickness: float
    ) -> "Shape":
        """An upright web with arms at mid-height. An I on its side has the same properties."""
        b, h, web, arm = _sizes(
            width=width, height=height, web_width=web_width, arm_thickness=arm_thickness
        )
        _smaller("arm_thickness", arm, h, "the height")
        return cls._stacked((web, (h - arm) / 2), (b, arm), (web, (h - arm) / 2))

    @classmethod
    def _stacked(cls, *layers: tuple[float, ...]) -> "Shape":
        widths, heights = np.array(layers).T
        bottoms, areas = np.cumsum(heights), widths * heights
        middles = bottoms - heights / 2
        centroid = areas @ middles / areas.sum()
        inertia = areas @ (heights**2 / 12 + (middles - centroid) ** 2)
        depths = np.column_stack([bottoms - heights, bottoms]).ravel()
        right = np.column_stack([np.repeat(widths / 2, 2), depths])
        outline = np.concatenate([right, right[::-1] * [-1, 1]])
        return cls(float(areas.sum()), float(bottoms[-1]), float(centroid), float(inertia), outline)

    def _pierced(self, hole: "Shape") -> "Shape":
        edge = hole.outline + np.array([0, self.centroid - hole.centroid])
        area, inertia = self.area - hole.area, self.inertia - hole.inertia
        return Shape(area, self.height, self.centroid, inertia, self.outline, edge)

    def _headline(self) -> str:
        return "A section of one material, bent about its horizontal axis."

    def _rows(self) -> Iterator[Row]:
        yield "Area", self.area, "area"
        yield "Centroid below the top", self.centroid, "size"
        yield "Second moment of area", self.inertia, "inertia"
        yield "Section modulus", self.modulus, "section modulus"
        yield "Radius of gyration", self.radius_of_gyration, "size"


def _sizes(**sizes: float) -> tuple[float, ...]:
    return tuple(_inputs.positive(name, size, _inputs.SECTION_SIZE) for name, size in sizes.items())


def _smaller(name: str, size: float, limit: float, meaning: str) -> None:
    if size >= limit:
        raise InputError(f"{name} = {size:g}: expected less than {meaning}, {limit:g}.")


def _hole(width: float, height: float, inner_width: float, inner_height: float) -> Sequence[float]:
    b, h = _sizes(inner_width=inner_width, inner_height=inner_height)
    _smaller("inner_width", b, width, "the width")
    _smaller("inner_height", h, height, "the height")
    return b, h
