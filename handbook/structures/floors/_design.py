"""The choice of a floor's sizes and bars. See `floors`."""

import math
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from typing import Annotated

import numpy as np

from handbook import InputError, quantities as q, statics
from handbook.concrete import columns, design as bending, shear
from handbook.concrete.rules import Limits
from handbook.display import in_both
from handbook.reference import CONCRETE_WEIGHT
from handbook.structures import strips
from handbook.structures.floors import _members as members
from handbook.structures.floors._bay import Fixity, Rib, Span, StoreyHeight, require_panels
from handbook.structures.floors._floor import (
    FINISHES,
    Finishes,
    Floor,
    LiveLoad,
    LoadPath,
    Reduced,
    Storeys,
)
from handbook.structures.floors._members import RULE, Duty, Member, Storey
from handbook.structures.sizes import round_up
from handbook.units import cm, kgf, mm

# Magny's first guesses of span / depth, at three live loads.
_LOADS, _SLAB_RATIOS, _JOIST_RATIOS = (300, 500, 1000), (30, 20, 18), (20, 18, 14)
_STIRRUPS = ((6, 2), (8, 2), (8, 4), (10, 4), (12, 4), (12, 6), (14, 8))  # mm, legs


@q.calculation
def design(
    *,
    joist_span: Span,
    beam_span: Span,
    live_load: LiveLoad,
    limits: Limits,
    panels: Annotated[q.Count | None, "of slab; by default the fewest within 2 m"] = None,
    finishes: Finishes = FINISHES,
    storeys: Storeys = 1,
    storey_height: StoreyHeight = 3.5,
    reduce_live_load: Reduced = True,
    fixity: Fixity = 0.2,
) -> Floor:
    """Size and reinforce a floor and the columns under `storeys` of them, all alike.

    The joists divide `beam_span` into `panels`. Depths start from Magny's ratios (8 cm at least for
    the slab) and grow until the bars fit and pass, with at most about 2.5 % of steel in a rib and
    2 % in a column: a sound design, not the cheapest. Concrete weighs 2,500 kgf/m³, and m is 15 in
    bending. `fixity` is that of `moments`; any but 0 makes the floor continuous.

    >>> from handbook.concrete.rules import Limits
    >>> from handbook.structures import floors
    >>> from handbook.units import MPa, kPa
    >>> limits = Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> floor = floors.design(joist_span=6, beam_span=4, live_load=5 * kPa, limits=limits)
    >>> floor.passes, floor.joist.height
    (True, 0.45)
    """
    if panels is None:
        panels = math.ceil(beam_span / min(2.0, joist_span) - 1e-9)
    require_panels(panels, joist_span, beam_span)
    path = LoadPath(
        joist_span, beam_span, panels, storey_height, live_load, finishes, fixity, limits
    )
    least = max(path.spacing / float(np.interp(live_load / kgf, _LOADS, _SLAB_RATIOS)), 8 * cm)
    ratio = float(np.interp(live_load / kgf, _LOADS, _JOIST_RATIOS))

    def bay_with(thinnest: float) -> tuple[Member, Member, Member]:
        slab = _slab(path.on_slab, thinnest)
        joist = _rib("joist", path.on_joist(slab), joist_span / ratio)
        beam = _rib("main beam", path.on_beam(joist), max(beam_span / ratio, joist.height))
        return slab, joist, beam

    def column(above: list[Storey], load: float) -> columns.Column:
        return _column(load, storey_height, above[-1].column.width if above else 20 * cm, limits)

    return path.floor(*_with_sound_flanges(bay_with, least), column, storeys, reduce_live_load)


def _with_sound_flanges(
    bay_with: Callable[[float], tuple[Member, Member, Member]], least: float
) -> tuple[Member, Member, Member]:
    """Thicken the slab until no rib crushes it. If its weight defeats that, the first bay fails."""
    first = found = bay_with(least)
    with suppress(InputError):
        for _ in range(5):
            slab, *ribs = found
            crushing = [rib.checks["Flange crushing"] for rib in ribs]
            worst = max(crushing, key=lambda check: check.utilisation)
            if worst:
                return found
            found = bay_with(slab.height * worst.utilisation)
    return first


@lru_cache(maxsize=128)
@bending.without_advice()
def _slab(duty: Duty, least: float) -> Member:
    """The thinnest slab from `least` up, by centimetres."""
    for step in range(40):
        height = round_up(least + step * cm, cm)
        moments = duty.forces(1.0, height)[1]
        # Past about this moment the concrete governs, and more steel is nearly useless.
        if max(map(abs, moments)) > 0.19 * duty.limits.concrete * (height - 25 * mm) ** 2:
            continue
        try:
            bars = bending.slab(thickness=height, moment=moments, limits=duty.limits)
        except InputError:
            continue
        found = members.slab(strips.describe(bars), duty)
        if found.checks["Shear"]:
            return found
    raise InputError(
        f"No slab up to {height / cm:g} cm thick spans {duty.span:g} m: use more panels, or less "
        "load."
    )


@bending.without_advice()
def _rib(name: str, duty: Duty, least: float) -> Member:
    """The shallowest tee from `least` up, by 5 cm.

    It may fail in "Flange crushing", which calls for a thicker slab.
    """
    limits = duty.limits
    for step in range(40):
        height = round_up(max(least, duty.thickness + 10 * cm) + step * 5 * cm, 5 * cm)
        width = max(round_up(0.35 * height, 5 * cm), 15 * cm)
        simple, (sagging, hogging) = duty.forces(width, height)
        crowded = sagging / (limits.steel * 0.8 * height) > 0.025 * width * height
        if crowded or -hogging > 0.25 * limits.concrete * width * height**2:
            continue
        try:
            bars = bending.tee(
                flange_width=duty.flange(width),
                flange_thickness=duty.thickness,
                web_width=width,
                height=height,
                moment=[sagging, hogging],
                limits=limits,
                cover=members.COVER,
                compressed_bars=False,
            )
        except InputError:
            continue
        web = shear.Web(width=width, lever_arm=bars.lever_arm, height=height, limits=limits)
        if (layout := _stirrups(web, simple)) is not None:
            chosen = Rib(
                width=width,
                height=height,
                bottom=bars.bottom,
                top=bars.top,
                stirrups=layout.stirrups,
                stirrup_spacing=layout.spacings.tolist() or [duty.span],
            )
            return members.rib(name, chosen, duty)
    raise InputError(
        f"No {name} up to {height:g} m deep spans {duty.span:g} m: shorten the spans, or use less "
        "load."
    )


def _stirrups(web: shear.Web, simple: statics.Response) -> shear.Layout | None:
    """The lightest group that may stand at least 10 cm from the next; none if the web crushes."""
    force = float(simple.reactions[0])
    if shear.check_web(web, shear=force):
        for diameter, legs in _STIRRUPS:
            group = shear.Stirrups(diameter=diameter * mm, legs=legs)
            if shear.resistance(web, group, spacing=0.1, rule=RULE) >= force:
                return shear.layout(web, group, simple, rule=RULE)
    return None


def _column(load: float, height: float, least: float, limits: Limits) -> columns.Column:
    """A square column from `least` up, by 5 cm, with at most 2 % of steel."""
    for side in np.arange(least, 2.01, 5 * cm).round(6).tolist():
        axial = load + CONCRETE_WEIGHT * side**2 * height
        if axial <= 1.45 * limits.concrete * side**2:  # or it would lean too heavily on its ties
            with suppress(InputError):
                return columns.design(
                    axial=axial, limits=limits, length=height, width=side, most_steel=0.02
                )
    raise InputError(
        f"No column up to 2 m wide carries {in_both(load, 'force')}: use a closer grid, fewer "
        "storeys or a richer concrete."
    )
