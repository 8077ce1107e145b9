"""From a moment to real bars, for a rectangle, a tee or a slab.

`moment` (N·m) is sagging, hogging, or several that the same section must carry. Of the bars that
fit and pass, the choice is the fewest within 3 % of the least steel. It is then checked by the
section solver, with each row at its true depth. Shear, bond and deflection are not checked, and
there is no minimum steel beyond the lightest arrangement offered. If nothing passes, an
`InputError` says what to enlarge.
"""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, SolverError, _inputs
from handbook._inputs import SECTION_SIZE, Array
from handbook.checks import Checks
from handbook.concrete import detailing
from handbook.concrete.design import _bar_search
from handbook.concrete.design._bar_search import Outline
from handbook.concrete.detailing import BarGroup
from handbook.concrete.rules import Limits, check_cover, check_stresses
from handbook.concrete.section import Section
from handbook.concrete.section.stresses import Stresses
from handbook.display import Result, Row, in_both, quantity
from handbook.units import cm, mm

__all__ = ["Design", "rectangle", "slab", "tee"]

_SLAB_BARS = tuple(size * mm for size in (6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 25))
_SPACINGS = tuple(size * cm for size in (10, 11, 12, 12.5, 13, 14, 15, 16, 18, 20, 22, 25))
_NOT_CHECKED = ("shear", "bond and anchorage", "deflection and cracking", "least steel")
_ADVISING = ContextVar("advising", default=True)


@dataclass(frozen=True, eq=False)
class Design(Result):
    """The `bottom` and `top` bars (None if there are none), and the finished `section`.

    `checks` holds "Concrete", "Steel" and "Cover". `depth` (effective) and `lever_arm` belong to
    the moment of greatest size.
    """

    section: Section
    bottom: BarGroup | None
    top: BarGroup | None
    stresses: Stresses
    checks: Checks
    depth: float
    lever_arm: float

    @property
    def description(self) -> str:
        faces = {"Bottom": self.bottom, "Top": self.top}
        return " ".join(f"{face}: {bars.description}." for face, bars in faces.items() if bars)

    def _headline(self) -> str:
        return self.description

    def _rows(self) -> list[Row]:
        return [
            ("Steel in all", self.section.steel_area, "area"),
            ("Effective depth", self.depth, "size"),
            ("Lever arm", self.lever_arm, "size"),
            ("Stress in the concrete", self.checks["Concrete"].demand, "stress"),
            ("Stress in the outer bars", self.checks["Steel"].demand, "stress"),
        ]


def rectangle(
    *,
    width: float,
    height: float,
    moment: ArrayLike,
    limits: Limits,
    cover: float = 25 * mm,
    gap: float = 25 * mm,
    diameters: ArrayLike = detailing.BEAM_BARS,
    most_rows: int = 2,
    compressed_bars: bool = True,
    modular_ratio: float = 15,
) -> Design:
    """A rectangular beam. The other arguments are those of `tee`."""
    Section.rectangle(width, height)  # so that a refusal names the arguments as they were given
    return tee(
        flange_width=width,
        flange_thickness=height,
        web_width=width,
        height=height,
        moment=moment,
        limits=limits,
        cover=cover,
        gap=gap,
        diameters=diameters,
        most_rows=most_rows,
        compressed_bars=compressed_bars,
        modular_ratio=modular_ratio,
    )


def tee(
    *,
    flange_width: float,
    flange_thickness: float,
    web_width: float,
    height: float,
    moment: ArrayLike,
    limits: Limits,
    cover: float = 25 * mm,
    gap: float = 25 * mm,
    diameters: ArrayLike = detailing.BEAM_BARS,
    most_rows: int = 2,
    compressed_bars: bool = True,
    modular_ratio: float = 15,
) -> Design:
    """A rib with its slab. All the bars, even at the top, stay within the width of the web.

    Each face has two or more bars of one of the `diameters`, in at most `most_rows`, with the
    clear `cover` and `gap` of `detailing`. Without `compressed_bars`, a face that is never
    stretched has none.
    """
    plain = Section.tee(flange_width, flange_thickness, web_width, height, (), modular_ratio)
    sizes, most_rows = _diameters(diameters), _inputs.count("most_rows", most_rows, 1, 6)
    groups = []
    for diameter in sizes:
        fit = {"diameter": diameter, "width": web_width, "cover": cover, "gap": gap}
        in_a_row = detailing.bars_in_a_row(**fit)
        count = max(2, math.ceil(web_width / _SPACINGS[-1]))
        while in_a_row >= 2 and count <= in_a_row * most_rows:
            groups.append(detailing.arrange(count=count, **fit))
            count += 1 + count // 16  # a very wide beam need not try every count
    if not groups:
        least = 2 * (cover + sizes[0]) + max(gap, sizes[0])
        raise InputError(
            f"Too few bars fit in a width of {quantity(web_width, 'size')}: two need "
            f"{quantity(least, 'size')}. Enlarge the width, or reduce the cover or the gap."
        )
    return _design(
        plain,
        lambda h: (flange_width, flange_thickness, web_width, h),
        groups,
        moment,
        limits,
        cover=cover,
        gap=gap,
        compressed_bars=compressed_bars,
        remedy="Enlarge the height{}, or the width.",
    )


def slab(
    *,
    thickness: float,
    moment: ArrayLike,
    limits: Limits,
    cover: float = 20 * mm,
    diameters: ArrayLike = _SLAB_BARS,
    compressed_bars: bool = False,
    modular_ratio: float = 15,
) -> Design:
    """A strip one metre wide under that strip's `moment`, with bars 10 to 25 cm apart.

    For the inner layer of a two-way slab, add the outer bars' diameter to the `cover`.
    """
    thickness = _inputs.positive("thickness", thickness, SECTION_SIZE)
    groups = [
        detailing.mesh(diameter=diameter, spacing=spacing, cover=cover)
        for diameter in _diameters(diameters)
        for spacing in _SPACINGS
    ]
    return _design(
        Section.rectangle(1.0, thickness, (), modular_ratio),
        lambda h: (1.0, h, 1.0, h),
        groups,
        moment,
        limits,
        cover=cover,
        gap=0.0,
        compressed_bars=compressed_bars,
        remedy="Enlarge the thickness{}.",
    )


@contextmanager
def without_advice() -> Iterator[None]:
    """For a caller that tries sizes of its own: a refusal skips the slow search for a height."""
    token = _ADVISING.set(False)
    try:
        yield
    finally:
        _ADVISING.reset(token)


def _design(
    plain: Section,
    outline: Callable[[float], Outline],
    groups: list[BarGroup],
    moment: ArrayLike,
    limits: Limits,
    *,
    cover: float,
    gap: float,
    compressed_bars: bool,
    remedy: str,
) -> Design:
    moments = _inputs.array("moment", moment)
    if not moments.size:
        raise InputError("moment is empty: expected one or more.")
    _inputs.instance("limits", limits, Limits)
    if not (covered := check_cover(cover)):
        raise InputError(f"cover = {cover:g}: expected at least {covered.limit:g} m (article 16).")
    hogs = moments.min() < 0
    sags = moments.max() > 0 or not hogs

    def search(height: float) -> tuple[BarGroup | None, BarGroup | None] | None:
        # Each face keeps to its own half, so that the two groups cannot meet.
        fitting = [g for g in groups if 2 * g.offsets[-1] + g.diameter + gap <= height + 1e-12]
        optional = [None, *fitting] if compressed_bars else [None]
        faces = (fitting if sags else optional, fitting if hogs else optional)
        return _bar_search.lightest(outline(height), *faces, moments, limits, plain.modular_ratio)

    height = plain.height
    worst = float(moments.flat[abs(moments).argmax()])
    if (found := search(height)) is None:
        enough = _ADVISING.get() and _enough(lambda h: search(h) is not None, height)
        raise InputError(
            f"No bars that fit can carry a moment of {in_both(moments, 'moment')}. "
            + remedy.format(f" from {height / cm:g} to {enough} cm" if enough else "")
        )
    bottom, top = found
    layers = bottom.layers(height=height) if bottom else []
    section = plain.with_bars(layers + (top.layers(height=height, face="top") if top else []))
    stresses = section.stresses(moments)
    checks = Checks("Bending", [*check_stresses(stresses, limits), covered], _NOT_CHECKED)
    stretched = bottom if sags and worst >= 0 else top
    if not checks or stretched is None:
        raise SolverError("The section solver does not confirm the bars that were chosen.")
    arm = _lever_arm(section, -1.0 if worst < 0 else 1.0)
    return Design(section, bottom, top, stresses, checks, height - stretched.offset, arm)


def _lever_arm(section: Section, moment: float) -> float:
    forces = section.stresses(moment).steel * [layer.area for layer in section.bars]
    return abs(moment / float(forces[forces < 0].sum()))


def _enough(works: Callable[[float], bool], height: float) -> int | None:
    """A greater height, in whole centimetres, that works where one less does not."""
    low, high = math.floor(height / cm + 1e-9), round(SECTION_SIZE.high / cm)
    if low >= high or not works(high * cm):
        return None
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if works(middle * cm) else (middle, high)
    return high


def _diameters(diameters: ArrayLike) -> list[float]:
    sizes: Array = _inputs.array("diameters", diameters).ravel()
    if not sizes.size:
        raise InputError("diameters is empty: expected one or more.")
    _inputs.require("diameters", sizes, (sizes > 0) & (sizes <= 0.1), "a size such as 20 * mm")
    return np.unique(sizes).tolist()
