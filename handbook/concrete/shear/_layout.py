"""Stirrups and bent bars along a beam. See `shear`."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any

import numpy as np

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import SPAN, Array
from handbook.checks import Checks, Verdict
from handbook.concrete.shear._web import (
    NOT_CHECKED,
    Rule,
    Spacing,
    Stirrups,
    Web,
    check_web,
    shares,
)
from handbook.display import Row, in_both
from handbook.statics import Envelope, Response

Diagram = Annotated[Any, "a beam's `solve` or `envelope`, or a pair (x, shear) of arrays"]

_STEPS = 1000
_MOST_GROUPS = 10_000


@dataclass(frozen=True, eq=False, kw_only=True)
class _AlongBeam(Verdict):
    """Steel laid along a web. It fails if the web is crushed, which no steel can cure."""

    web: Web | None = None
    supports: Annotated[tuple[q.Position, ...], "of the beam"] = ()

    def __bool__(self) -> bool:
        return self.checks is None or self.passes

    def _headline(self) -> str:
        return "" if self else " But the web fails by crushing: enlarge it."


@dataclass(frozen=True, eq=False)
class Layout(_AlongBeam):
    """Groups of stirrups along a beam. `checks` holds "Web crushing"."""

    positions: Annotated[Array, q.Position, "of the groups, from the left end"]
    stirrups: Stirrups
    rule: Rule
    checks: Checks | None = None  # type: ignore[assignment]

    @property
    def spacings(self) -> Array:
        return np.diff(self.positions)

    def _headline(self) -> str:
        found = f"{len(self.positions)} groups of stirrups, by the rule {self.rule!r}."
        return found + super()._headline()

    def _rows(self) -> list[Row]:
        return [
            ("Steel in a group", self.stirrups.area, "area"),
            ("First group at", self.positions[0], "size"),
            ("Spacings", self.spacings, "size"),
        ]


@dataclass(frozen=True, eq=False)
class BentBars(_AlongBeam):
    """Bars at 45°, of area force / (√2 × the steel's limit). `checks` holds "Web crushing"."""

    force: Annotated[q.Force, "Sliding force left by the stirrups"]
    area: Annotated[q.Area, "Steel to bend up"]
    positions: Annotated[Array, q.Position, "where they cross the axis"]
    checks: Checks | None = None  # type: ignore[assignment]

    def _headline(self) -> str:
        found = "Bars bent up at 45°." if self.force else "The stirrups need no bent bars."
        return found + super()._headline()

    def _rows(self) -> list[Row]:
        return [(f"Bar {k} at", x, "length") for k, x in enumerate(self.positions, 1)]


@q.calculation
def layout(
    web: Web,
    stirrups: Stirrups,
    diagram: Diagram,
    *,
    rule: Rule = "circular",
    closest: Annotated[q.Size, "that two groups may stand"] = 0.05,
) -> Layout:
    """The fewest groups that carry equal shares of each span, one in the middle of each share.

    No gap exceeds `web.widest_spacing`. If the rule asks for groups nearer than `closest`, the
    error says what to enlarge.

    >>> from handbook.concrete import rules, shear
    >>> from handbook.units import MPa, cm, kN, mm
    >>> limits = rules.Limits(concrete=4.5 * MPa, steel=120 * MPa)
    >>> web = shear.Web(width=20 * cm, lever_arm=40 * cm, height=50 * cm, limits=limits)
    >>> stirrups = shear.Stirrups(diameter=8 * mm)
    >>> shear.layout(web, stirrups, ([0, 5], [60 * kN, -60 * kN])).headline
    "16 groups of stirrups, by the rule 'circular'."
    """
    concrete, group = shares(web, stirrups, rule)
    _inputs.between("closest", closest, 0, web.widest_spacing, "four fifths of the height")
    nodes, places, sizes = _shear_along(diagram)
    if (ratio := (sizes.max() - concrete) * closest / group) > 1 + 1e-9:
        raise InputError(
            f"A shear of {in_both(sizes.max(), 'force')} needs these stirrups every "
            f"{in_both(closest / ratio, 'size', digits=3)}, nearer than closest = {closest:g} m. "
            f"Enlarge each group to {in_both(ratio * stirrups.area, 'area')} with more legs or "
            "a greater diameter, or deepen the beam."
        )
    positions = []
    for start, end in pairwise(nodes):
        x, shear = _between(places, sizes, start, end)
        needed = _running_area(x, np.maximum((shear - concrete) / group, 1 / web.widest_spacing))
        groups = max(math.ceil(needed[-1] - 1e-9), 1)
        positions.append(np.interp((np.arange(groups) + 0.5) / groups * needed[-1], needed, x))
    checks, supports = _web_checks(web, sizes), tuple(nodes.tolist())
    return Layout(np.concatenate(positions), stirrups, rule, checks, web=web, supports=supports)


@q.calculation
def layout_coefficients(
    groups: Annotated[q.Count, "in half the span"],
) -> Annotated[Array, q.Share]:
    """A row of table 55: 1 − √(1 − k/n), the groups' distances from a support over the half-span.

    They divide the parabola of moments into equal steps, so the last is at mid-span.
    """
    return 1 - np.sqrt(1 - np.arange(1, groups + 1) / groups)


@q.calculation
def positions_by_table(
    *,
    span: q.Span,
    first_spacing: Annotated[q.Size, "from the support to the first group, at most"],
) -> Annotated[Array, q.Length]:
    """Table 55 for a uniform load: the groups' distances (m) from a support, up to mid-span.

    The row is the first that starts within `first_spacing`. The middle gaps are left wide, and
    Magny adds three or four groups there.
    """
    half = span / 2
    _inputs.between("first_spacing", first_spacing, half / _MOST_GROUPS, math.inf)
    share = min(first_spacing / half, 1.0)
    return half * layout_coefficients(math.ceil(1 / (share * (2 - share)) - 1e-9))


@q.calculation
def bent_bars(
    web: Web,
    stirrups: Stirrups,
    diagram: Diagram,
    *,
    spacing: Spacing,
    start: Annotated[q.Position, "from the left end of the beam"],
    end: Annotated[q.Position, "from the left end of the beam"],
    count: Annotated[q.Count, q.within(1, 100), "of bent bars"] = 2,
) -> BentBars:
    """Mörsch's design: stirrups at one `spacing`, and `count` equal bent bars for the rest.

    It covers x from `start` to `end`, usually a support and mid-span. Each bar passes through the
    centroid of its share of the diagram. The concrete is given no tension.

    >>> from handbook.concrete import rules, shear
    >>> from handbook.units import MPa, cm, kN, mm
    >>> limits = rules.Limits(concrete=4.5 * MPa, steel=120 * MPa)
    >>> web = shear.Web(width=20 * cm, lever_arm=40 * cm, height=50 * cm, limits=limits)
    >>> stirrups = shear.Stirrups(diameter=8 * mm)
    >>> diagram = [0, 5], [90 * kN, -90 * kN]
    >>> bent = shear.bent_bars(web, stirrups, diagram, spacing=20 * cm, start=0, end=2.5)
    >>> round(bent.area / cm**2, 1)
    8.9
    """
    _, group = shares(web, stirrups, "truss")
    carried = group / spacing
    nodes, places, sizes = _shear_along(diagram)
    start = _inputs.between("start", start, nodes[0], nodes[-1], "the ends of the beam")
    end = _inputs.between("end", end, nodes[0], nodes[-1] + 1e-9, "the ends of the beam")
    if end <= start:
        raise InputError(f"end = {end:g}: expected more than start = {start:g}.")
    x, shear = _between(places, sizes, start, end)
    flow = np.maximum(shear - carried, 0) / web.lever_arm
    force, moment = _running_area(x, flow), _running_area(x, flow * x)
    total, positions = float(force[-1]), np.empty(0)
    if total:
        moments = np.diff(np.interp(np.linspace(0, total, count + 1), force, moment))
        positions = moments * count / total
    area, checks = total / (math.sqrt(2) * web.limits.steel), _web_checks(web, shear)
    return BentBars(total, area, positions, checks, web=web, supports=tuple(nodes.tolist()))


def _web_checks(web: Web, shears: Array) -> Checks:
    return Checks("The web", [check_web(web, shear=shears.max())], NOT_CHECKED)


def _shear_along(diagram: Diagram) -> tuple[Array, Array, Array]:
    """The ends of the spans, then positions and the size of the worst shear at each."""
    if isinstance(diagram, Envelope):
        x, low, high = diagram.diagram("shear")
        return diagram.beam.nodes, x, np.maximum(-low, high)
    if isinstance(diagram, Response):
        x, shear = diagram.diagram("shear")
        return diagram.beam.nodes, *_size_of(x, shear)
    if not isinstance(diagram, tuple | list) or len(diagram) != 2:
        raise InputError(
            f"diagram is a {type(diagram).__name__}: expected the result of a beam's solve or "
            "envelope, or a pair (x, shear) of arrays."
        )
    x, shear = _inputs.array("x", diagram[0]), _inputs.array("shear", diagram[1])
    if x.ndim != 1 or x.shape != shear.shape or len(x) < 2:
        raise InputError(
            f"x has shape {x.shape} and shear {shear.shape}: expected two or more of each, alike."
        )
    if (np.diff(x) < 0).any() or x[-1] == x[0]:
        raise InputError("x does not increase: expected positions from left to right.")
    _inputs.warn_if_unusual("length of x", x[-1] - x[0], SPAN)
    return x[[0, -1]], *_size_of(x, shear)


def _size_of(x: Array, shear: Array) -> tuple[Array, Array]:
    """|shear|, with a point added wherever it passes through zero."""
    k = np.flatnonzero(shear[:-1] * shear[1:] < 0)
    zeros = x[k] + (x[k + 1] - x[k]) * shear[k] / (shear[k] - shear[k + 1])
    return np.insert(x, k + 1, zeros), np.insert(abs(shear), k + 1, 0.0)


def _between(places: Array, sizes: Array, start: float, end: float) -> tuple[Array, Array]:
    """A stretch of the diagram on a fine grid that keeps both sides of each jump."""
    grid = np.linspace(start, end, _STEPS + 1)
    knots = places[(places > start) & (places < end)]
    x = np.unique(np.concatenate([grid, knots]))
    nudge = 1e-7 * np.diff(x)
    inside = np.column_stack([x[:-1] + nudge, x[1:] - nudge]).ravel()
    return np.repeat(x, 2)[1:-1], np.interp(inside, places, sizes)


def _running_area(x: Array, y: Array) -> Array:
    return np.append(0.0, np.cumsum(np.diff(x) * (y[:-1] + y[1:]) / 2))
