"""The search for the lightest bars that pass. See `design`."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, SolverError, _inputs, quantities as q
from handbook._inputs import SECTION_SIZE
from handbook.concrete import detailing
from handbook.concrete.design import _bar_search
from handbook.concrete.design._bar_search import Outline
from handbook.concrete.design._judging import Design, judged
from handbook.concrete.detailing import BarGroup
from handbook.concrete.rules import Limits, check_cover
from handbook.concrete.section import Section
from handbook.concrete.terms import FlangeThickness, FlangeWidth, Gap, Moments, WebWidth
from handbook.display import in_both, quantity
from handbook.units import cm, mm

_SLAB_BARS = tuple(size * mm for size in (6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 25))
_SPACINGS = tuple(size * cm for size in (10, 11, 12, 12.5, 13, 14, 15, 16, 18, 20, 22, 25))
_ADVISING = ContextVar("advising", default=True)


Diameters = Annotated[ArrayLike, q.BarDiameter, q.SIGNED, "to choose from"]
MostRows = Annotated[q.Count, q.within(1, 6), "at each face"]
Compressed = Annotated[bool, "whether a face that is never stretched may have bars"]


@q.calculation
def rectangle(
    *,
    width: q.Width,
    height: q.Height,
    moment: Moments,
    limits: Limits,
    cover: q.Cover = 25 * mm,
    gap: Gap = 25 * mm,
    diameters: Diameters = detailing.BEAM_BARS,
    most_rows: MostRows = 2,
    compressed_bars: Compressed = True,
    modular_ratio: q.ModularRatio = 15,
) -> Design:
    """A rectangular beam. Its bars are chosen as in `tee`.

    >>> from handbook.concrete import design, rules
    >>> from handbook.units import MPa, cm, kN
    >>> limits = rules.Limits(concrete=4.5 * MPa, steel=120 * MPa)
    >>> design.rectangle(width=25 * cm, height=50 * cm, moment=30 * kN, limits=limits).headline
    'Bottom: 3 bars of 16 mm.'
    """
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


@q.calculation
def tee(
    *,
    flange_width: FlangeWidth,
    flange_thickness: FlangeThickness,
    web_width: WebWidth,
    height: q.Height,
    moment: Moments,
    limits: Limits,
    cover: q.Cover = 25 * mm,
    gap: Gap = 25 * mm,
    diameters: Diameters = detailing.BEAM_BARS,
    most_rows: MostRows = 2,
    compressed_bars: Compressed = True,
    modular_ratio: q.ModularRatio = 15,
) -> Design:
    """A rib with its slab. All the bars, even at the top, stay within the width of the web.

    Each face has two or more bars of one of the `diameters`, in at most `most_rows`.

    >>> from handbook.concrete import design, rules
    >>> from handbook.units import MPa, cm, kN
    >>> limits = rules.Limits(concrete=4.5 * MPa, steel=120 * MPa)
    >>> rib = {"flange_width": 1.2, "flange_thickness": 10 * cm, "web_width": 25 * cm}
    >>> design.tee(**rib, height=50 * cm, moment=60 * kN, limits=limits).headline
    'Bottom: 2 bars of 28 mm.'
    """
    plain = Section.tee(flange_width, flange_thickness, web_width, height, (), modular_ratio)
    sizes = _diameters(diameters)
    groups = _beam_groups(sizes, web_width, cover, gap, most_rows)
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


@q.calculation
def slab(
    *,
    thickness: q.Thickness,
    moment: Moments,
    limits: Limits,
    cover: q.Cover = 20 * mm,
    diameters: Diameters = _SLAB_BARS,
    compressed_bars: Compressed = False,
    modular_ratio: q.ModularRatio = 15,
) -> Design:
    """A strip one metre wide under that strip's `moment`, with bars 10 to 25 cm apart.

    For the inner layer of a two-way slab, add the outer bars' diameter to the `cover`.

    >>> from handbook.concrete import design, rules
    >>> from handbook.units import MPa, cm, kN
    >>> limits = rules.Limits(concrete=4.5 * MPa, steel=120 * MPa)
    >>> design.slab(thickness=12 * cm, moment=5 * kN, limits=limits).headline
    'Bottom: bars of 12 mm every 22 cm.'
    """
    return _design(
        Section.rectangle(1.0, thickness, (), modular_ratio),
        lambda h: (1.0, h, 1.0, h),
        _meshes(_diameters(diameters), cover),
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


# Structures try many heights with the same choice of bars, so each choice is made once.
@lru_cache(maxsize=64)
def _beam_groups(
    sizes: tuple[float, ...], width: float, cover: float, gap: float, most_rows: int
) -> list[BarGroup]:
    groups = []
    for diameter in sizes:
        in_a_row = detailing.room_for(diameter, width, cover, gap)
        count = max(2, math.ceil(width / _SPACINGS[-1]))
        while in_a_row >= 2 and count <= in_a_row * most_rows:
            groups.append(detailing.in_rows(count, in_a_row, diameter, cover, gap))
            count += 1 + count // 16  # a very wide beam need not try every count
    return groups


@lru_cache(maxsize=64)
def _meshes(sizes: tuple[float, ...], cover: float) -> list[BarGroup]:
    return [BarGroup(d, (1 / at,), (cover + d / 2,), at) for d in sizes for at in _SPACINGS]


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
    moments = np.asarray(moment)
    if not moments.size:
        raise InputError("moment is empty: expected one or more.")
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
    if (found := search(height)) is None:
        enough = _ADVISING.get() and _enough(lambda h: search(h) is not None, height)
        raise InputError(
            f"No bars that fit can carry a moment of {in_both(moments, 'moment')}. "
            + remedy.format(f" from {height / cm:g} to {enough} cm" if enough else "")
        )
    design = judged(plain, *found, moments, limits)
    if not all(check for check in design.checks if not check.detailing):
        raise SolverError("The section solver does not confirm the bars that were chosen.")
    return design


def _enough(works: Callable[[float], bool], height: float) -> int | None:
    """A greater height, in whole centimetres, that works where one less does not."""
    low, high = math.floor(height / cm + 1e-9), round(SECTION_SIZE.high / cm)
    if low >= high or not works(high * cm):
        return None
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if works(middle * cm) else (middle, high)
    return high


def _diameters(diameters: ArrayLike) -> tuple[float, ...]:
    sizes = np.ravel(diameters)
    if not sizes.size:
        raise InputError("diameters is empty: expected one or more.")
    _inputs.require("diameters", sizes, (sizes > 0) & (sizes <= 0.1), "a size such as 20 * mm")
    return tuple(np.unique(sizes).tolist())
