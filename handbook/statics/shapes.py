"""Cross-sections of one material, bent about a horizontal axis (Magny 1914, table 1)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Annotated

import numpy as np

from handbook import InputError, quantities as q
from handbook._inputs import Array
from handbook.display import Result

_Inner = Annotated[q.Size, "of the hole"]
_Part = Annotated[q.Size, "of that part"]
_Diameter = Annotated[q.Size, "overall"]

_TURN = np.linspace(0, 2 * np.pi, 181)


@dataclass(frozen=True, eq=False)
class Shape(Result):
    """A section with exact properties. Build one with a method such as `Shape.rectangle`.

    >>> from handbook.statics import Shape
    >>> round(Shape.rectangle(0.3, 0.6).modulus, 3)
    0.018
    """

    area: Annotated[q.Area, "Area"]
    height: q.Height
    centroid: Annotated[q.Size, "Centroid below the top"]
    inertia: Annotated[q.Inertia, "Second moment of area"]
    outline: Annotated[Array, q.Size, "(x, depth) points for drawing"] = field(repr=False)
    hole: Annotated[Array | None, q.Size, "the same, round any hole"] = field(
        default=None, repr=False
    )

    @property
    def modulus(self) -> Annotated[q.SectionModulus, "Section modulus"]:
        """The section modulus of the farther face: a moment over this is the greatest stress."""
        return self.inertia / max(self.centroid, self.height - self.centroid)

    @property
    def radius_of_gyration(self) -> Annotated[q.Size, "Radius of gyration"]:
        """The distance from the axis at which the whole area would give the same inertia."""
        return math.sqrt(self.inertia / self.area)

    @classmethod
    def stack(
        cls, layers: Annotated[Sequence[tuple[q.Size, q.Size]], "(width, height) from the top down"]
    ) -> "Shape":
        """Rectangles one under another, such as the plates of a girder.

        Sliding material sideways changes nothing, so a width may be that of several webs together.
        """
        if not layers:
            raise InputError("layers = []: expected (width, height) pairs.")
        return cls._stacked(*layers)

    @classmethod
    def rectangle(cls, width: q.Width, height: q.Height) -> "Shape":
        """A rectangle, or a square."""
        return cls._stacked((width, height))

    @classmethod
    def triangle(cls, width: q.Width, height: q.Height) -> "Shape":
        """A triangle standing on its base."""
        b, h = width, height
        outline = np.array([(0, 0), (b / 2, h), (-b / 2, h)])
        return cls(b * h / 2, h, 2 * h / 3, b * h**3 / 36, outline)

    @classmethod
    def ellipse(cls, width: q.Width, height: q.Height) -> "Shape":
        """An ellipse of these overall sizes."""
        b, h = width, height
        outline = np.column_stack([b * np.sin(_TURN), h - h * np.cos(_TURN)]) / 2
        return cls(math.pi * b * h / 4, h, h / 2, math.pi * b * h**3 / 64, outline)

    @classmethod
    def circle(cls, *, diameter: _Diameter) -> "Shape":
        """A round bar or log."""
        return cls.ellipse(diameter, diameter)

    @classmethod
    def semicircle(cls, *, diameter: _Diameter) -> "Shape":
        """Half a circle, flat side down."""
        r = diameter / 2
        area, rise = math.pi * r**2 / 2, 4 * r / (3 * math.pi)
        outline = r * np.column_stack([np.cos(_TURN / 2), 1 - np.sin(_TURN / 2)])
        return cls(area, r, r - rise, math.pi * r**4 / 8 - area * rise**2, outline)

    @classmethod
    def ring(cls, *, diameter: _Diameter, thickness: Annotated[q.Size, "of the wall"]) -> "Shape":
        """A tube of this outer diameter and wall thickness."""
        d, t = diameter, thickness
        _smaller("thickness", t, d / 2, "half the diameter")
        return cls.hollow_ellipse(d, d, inner_width=d - 2 * t, inner_height=d - 2 * t)

    @classmethod
    def hollow_ellipse(
        cls, width: q.Width, height: q.Height, *, inner_width: _Inner, inner_height: _Inner
    ) -> "Shape":
        """An ellipse with a central elliptical hole."""
        _smaller("inner_width", inner_width, width, "the width")
        return cls.ellipse(width, height)._pierced(cls.ellipse(inner_width, inner_height))

    @classmethod
    def box(
        cls, width: q.Width, height: q.Height, *, inner_width: _Inner, inner_height: _Inner
    ) -> "Shape":
        """A rectangle with a central rectangular hole."""
        _smaller("inner_width", inner_width, width, "the width")
        return cls.rectangle(width, height)._pierced(cls.rectangle(inner_width, inner_height))

    @classmethod
    def i_beam(
        cls, *, flange_width: _Part, flange_thickness: _Part, web_width: _Part, height: q.Height
    ) -> "Shape":
        """An I with equal flanges. A channel on edge has the same properties."""
        flange = flange_width, flange_thickness
        _smaller("flange_thickness", flange_thickness, height / 2, "half the height")
        return cls._stacked(flange, (web_width, height - 2 * flange_thickness), flange)

    @classmethod
    def tee(
        cls, *, flange_width: _Part, flange_thickness: _Part, web_width: _Part, height: q.Height
    ) -> "Shape":
        """A tee, flange up. An angle held from bending sideways has the same properties."""
        flange = flange_width, flange_thickness
        _smaller("flange_thickness", flange_thickness, height, "the height")
        return cls._stacked(flange, (web_width, height - flange_thickness))

    @classmethod
    def cross(
        cls, width: q.Width, height: q.Height, *, web_width: _Part, arm_thickness: _Part
    ) -> "Shape":
        """An upright web with arms at mid-height. An I on its side has the same properties."""
        _smaller("arm_thickness", arm_thickness, height, "the height")
        web = web_width, (height - arm_thickness) / 2
        return cls._stacked(web, (width, arm_thickness), web)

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
        _smaller("inner_height", hole.height, self.height, "the height")
        edge = hole.outline + np.array([0, self.centroid - hole.centroid])
        area, inertia = self.area - hole.area, self.inertia - hole.inertia
        return Shape(area, self.height, self.centroid, inertia, self.outline, edge)

    def _headline(self) -> str:
        return "A section of one material, bent about its horizontal axis."


def _smaller(name: str, size: float, limit: float, meaning: str) -> None:
    if size >= limit:
        raise InputError(f"{name} = {size:g}: expected less than {meaning}, {limit:g}.")
