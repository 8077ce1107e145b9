"""A metre of slab or wall with its bars as a survey gives them, and the verdict on it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from numpy.typing import ArrayLike

from handbook import InputError, quantities as q
from handbook.checks import Check
from handbook.concrete import Section, design, detailing, rules
from handbook.concrete.detailing import BarGroup
from handbook.units import cm, mm

_USUAL_SPACING = 15 * cm
Steel = Annotated[q.SteelArea, "in one metre", q.ZERO_OR_MORE]
Cover = Annotated[q.Cover, q.ZERO_OR_MORE]
Bar = Annotated[q.BarDiameter | None, "of the bars; by default that of bars 15 cm apart"]


@dataclass(frozen=True, kw_only=True)
class Strip(q.Given):
    """One metre of slab. A positive moment stretches its `steel`, a negative its `top_steel`."""

    thickness: q.Thickness
    steel: Annotated[Steel, "in one metre, at the bottom"]
    top_steel: Annotated[Steel, "in one metre, at the top"] = 0.0
    cover: Cover = 20 * mm
    bar_diameter: Bar = None
    top_bar_diameter: Annotated[Bar, "of the top bars"] = None

    def __post_init__(self) -> None:
        if any(bars and bars.offset >= self.thickness for bars in faces(self)):
            raise InputError(
                f"cover = {self.cover:g}: expected the bars to lie within the thickness, "
                f"{self.thickness:g}."
            )


def mesh(steel: float, cover: float, diameter: float | None) -> BarGroup | None:
    """The bars that make up an area in one metre, however crowded."""
    if not steel:
        return None
    diameter = diameter or math.sqrt(4 * steel * _USUAL_SPACING / math.pi)
    spacing = float(f"{math.pi * diameter**2 / 4 / steel:.13g}")  # 20 cm stays 20 cm
    return BarGroup(diameter, (1 / spacing,), (cover + diameter / 2,), spacing)


def faces(strip: Strip) -> tuple[BarGroup | None, BarGroup | None]:
    return (
        mesh(strip.steel, strip.cover, strip.bar_diameter),
        mesh(strip.top_steel, strip.cover, strip.top_bar_diameter),
    )


def section(strip: Strip) -> Section:
    return with_bars(Section.rectangle(1.0, strip.thickness), *faces(strip))


def with_bars(plain: Section, bottom: BarGroup | None, top: BarGroup | None) -> Section:
    layers = bottom.layers(height=plain.height) if bottom else []
    return plain.with_bars(layers + (top.layers(height=plain.height, face="top") if top else []))


def describe(chosen: design.Design) -> Strip:
    """What `concrete.design.slab` has chosen."""
    bottom, top = chosen.bottom, chosen.top
    return Strip(
        thickness=chosen.section.height,
        steel=bottom.area if bottom else 0.0,
        top_steel=top.area if top else 0.0,
        cover=chosen.checks["Cover"].demand,
        bar_diameter=bottom.diameter if bottom else None,
        top_bar_diameter=top.diameter if top else None,
    )


def bend(strip: Strip, moment: ArrayLike, limits: rules.Limits) -> design.Design:
    bottom, top = faces(strip)
    plain = Section.rectangle(1.0, strip.thickness)
    return design.check(plain, bottom=bottom, top=top, moment=moment, limits=limits)


def check_fit(strip: Strip) -> list[Check]:
    """Its "Cover", and the "Row of bars" if that is crowded."""
    diameters = [bars.diameter for bars in faces(strip) if bars]
    fit = detailing.check_fit(section(strip), diameters)
    return [rule for rule in fit if rule.name == "Cover" or not rule]


def check_spacing(strip: Strip, moments: Sequence[float]) -> list[Check]:
    """The "Bar spacing", if it is too wide at a face that the `moments` stretch."""
    stretched = (max(moments, default=0) > 0, min(moments, default=0) < 0)
    working = [
        bars for bars, pulled in zip(faces(strip), stretched, strict=True) if bars and pulled
    ]
    widest = max((bars.spacing or 0.0 for bars in working), default=0.0)
    return detailing.check_spacing(widest, strip.thickness)


def check_stresses(
    found: Section, moment: ArrayLike, axial: ArrayLike, limits: rules.Limits
) -> list[Check]:
    """As `rules.check_stresses`, but a plain section that cannot balance its loads fails."""
    try:
        return list(rules.check_stresses(found.stresses(moment, axial), limits))
    except InputError:
        if found.steel_area:
            raise
        return [Check("Steel", math.inf, limits.steel, kind="stress", article="article 7")]


def lever_arm(bars: design.Design) -> float:
    """For shear. A bare face has already failed in bending, and takes the usual 7/8."""
    return bars.lever_arm or 7 / 8 * bars.section.height


def check_shear(bars: design.Design, force: float, limits: rules.Limits) -> Check:
    return rules.check_shear(shear=force, width=1.0, lever_arm=lever_arm(bars), limits=limits)
