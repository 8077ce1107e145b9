"""The curve through measured points, and the ring built on it."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.display import Result, Row
from handbook.masonry.arch import Arch
from handbook.masonry.arch.face import cross
from handbook.masonry.arch.material import Frictions, Strengths, UnitWeight, Width, warn
from handbook.masonry.arch.ring import MOST_JOINTS
from handbook.masonry.survey._smoothing import smooth
from handbook.masonry.survey._strays import (
    DoubtfulPointsError,
    layers_apart,
    pole_of,
    refuse_strays,
)

MOST_POINTS = 100_000
_FEWEST_POINTS = 5
_SAMPLE = 1500  # more points than this add nothing to the choice of a curve
_STATIONS = 800

_Points = Annotated[ArrayLike | None, q.Position, "points (x, y) on that face"]
_Depths = Annotated[_Points, "pairs (x, thickness)"]
_Source = Annotated[str, "where the points came from"]


@dataclass(frozen=True, eq=False, init=False)
class Survey(Result):
    """Points (x, y) on the `intrados`, in metres with y upward, in any order and from any origin.

    The ring is given by points on the `extrados`, or by pairs (x, thickness) measured square to
    the intrados at x, or later, in `arch`. A smooth curve, pointed if the points ask for it, is
    fitted between the two outermost points, which are taken as the springings.

    >>> from handbook.masonry.survey import Survey
    >>> survey = Survey([(-5, 0), (-4, 3), (-3, 4), (0, 5), (3, 4), (4, 3), (5, 0)])
    >>> round(survey.arch(thickness=0.6, unit_weight=22e3).rise, 2)
    5.0
    """

    intrados: Annotated[Array, q.Position, "as measured"] = field(repr=False)
    extrados: Annotated[Array | None, q.Position, "as measured"] = field(repr=False)
    thickness: Annotated[Array | None, q.Position, "pairs (x, thickness)"] = field(repr=False)
    source: _Source = field(repr=False, default="")

    def __init__(
        self,
        intrados: Annotated[ArrayLike, q.Position, "points (x, y) on that face"],
        extrados: _Points = None,
        thickness: _Depths = None,
        source: _Source = "",
    ) -> None:
        if extrados is not None and thickness is not None:
            raise InputError("extrados and thickness are both given: expected one or the other.")
        _inputs.store(
            self,
            intrados=_pairs("intrados", intrados, _FEWEST_POINTS),
            extrados=None if extrados is None else _pairs("extrados", extrados, 1),
            thickness=None if thickness is None else _pairs("thickness", thickness, 1),
            source=source,
        )
        self._check_fit()

    @property
    def origin(self) -> Array:
        """The survey's coordinates of the arch's origin, midway between the springings."""
        return (self._curve[0][0] + self._curve[0][-1]) / 2

    @property
    def curve(self) -> Array:
        """Close points on the fitted intrados, from the arch's origin."""
        return self._curve[0] - self.origin

    @property
    def scatter(self) -> float:
        """The root mean square distance of the intrados points from the fitted curve."""
        return float(np.sqrt(np.mean(self._offsets(self.intrados)[1] ** 2)))

    @property
    def pointed(self) -> bool:
        return self._curve[1] is not None

    @property
    def has_thickness(self) -> bool:
        return self.extrados is not None or self.thickness is not None

    def arch(
        self,
        voussoirs: Annotated[q.Count, q.within(2, MOST_JOINTS - 1), "blocks in the ring"] = 60,
        *,
        thickness: Annotated[q.Size | None, "in place of the measured one"] = None,
        unit_weight: UnitWeight,
        width: Width = 1.0,
        strength: Strengths = math.inf,
        friction: Frictions = None,
    ) -> Arch:
        """The fitted ring, with joints square to it."""
        (points, corner), lengths = self._curve, self._lengths
        along = np.linspace(0, 1, voussoirs + 1)
        steps = np.diff(points, axis=0)
        slopes = np.unwrap(np.arctan2(steps[:, 1], steps[:, 0]))
        if corner is not None:
            left = int(np.clip(round(voussoirs * lengths[corner]), 1, voussoirs - 1))
            along = np.interp(
                np.arange(voussoirs + 1), [0, left, voussoirs], [0, lengths[corner], 1]
            )
        slope = np.interp(along, (lengths[:-1] + lengths[1:]) / 2, slopes)
        depth = self._thickness_at(along) if thickness is None else np.full_like(along, thickness)
        if (ring := depth[voussoirs // 2]) > (span := np.ptp(points[:, 0])) / 2:
            warn(
                f"thickness = {ring:.3g} is read as {ring:.3g} m, on a span of {span:.3g} m; "
                f"expected at most half the span. Did you mean {ring:.3g} * cm?"
            )
        if corner is not None:  # the joint at the apex is a mitre
            depth[left] /= math.cos((slopes[corner - 1] - slopes[corner]) / 2)
        inner = (
            np.column_stack([np.interp(along, lengths, axis) for axis in points.T]) - self.origin
        )
        outer = inner + depth[:, None] * np.column_stack([-np.sin(slope), np.cos(slope)])
        return Arch.from_joints(
            inner, outer, unit_weight=unit_weight, width=width, strength=strength, friction=friction
        )

    @cached_property
    def _curve(self) -> tuple[Array, int | None]:
        """Close points on the fitted intrados, left to right, and the index of any apex.

        The distance from the centre of the nearest circle is smoothed against the angle. Unlike y
        against x, it varies little, even where the arch is vertical.
        """
        pole = pole_of(self.intrados)
        dx, dy = (self.intrados - pole).T
        angles, radii = np.arctan2(dx, dy), np.hypot(dx, dy)
        middle, half = (angles.max() + angles.min()) / 2, np.ptp(angles) / 2
        sample = np.linspace(0, len(dx) - 1, min(len(dx), _SAMPLE)).round().astype(int)
        order = np.argsort(angles, kind="stable")[sample]
        at = (angles[order] - middle) / half
        top = at[dy[order].argmax()]
        stations = np.linspace(-1, 1, _STATIONS + 1)
        near_the_top = stations[(abs(stations - top) < 0.2) & (abs(stations) < 0.6)][::2]
        curve = smooth(
            at, radii[order], degree=12, noise=5e-5 * np.ptp(dx), corners=near_the_top.tolist()
        )
        if curve.corner is not None and curve.coefficients[-1] > 0:  # a cusp downward is no apex
            curve = smooth(at, radii[order], degree=12, noise=5e-5 * np.ptp(dx))
        turn = middle + half * stations
        points = pole + curve(stations)[:, None] * np.column_stack([np.sin(turn), np.cos(turn)])
        return points, None if curve.corner is None else int(abs(stations - curve.corner).argmin())

    @cached_property
    def _lengths(self) -> Array:
        """How far along the curve each of its points is, from 0 to 1."""
        lengths = np.append(0, np.cumsum(np.hypot(*np.diff(self._curve[0], axis=0).T)))
        return lengths / lengths[-1]

    def _offsets(self, points: Array) -> tuple[Array, Array]:
        """How far along the curve each point lies, and how far outside it."""
        from scipy.spatial import KDTree

        curve = self._curve[0]
        nearest = KDTree((curve[:-1] + curve[1:]) / 2).query(points)[1]
        step = curve[nearest + 1] - curve[nearest]
        return self._lengths[nearest], cross(step, points - curve[nearest]) / np.hypot(*step.T)

    def _thickness_at(self, along: Array) -> Array:
        if self.extrados is not None:
            at, depth = self._offsets(self.extrados)
            _inputs.require("height of extrados above intrados", depth, depth > 0, "more than zero")
        elif self.thickness is not None:
            x = np.maximum.accumulate(self._curve[0][:, 0])
            at, depth = np.interp(self.thickness[:, 0], x, self._lengths), self.thickness[:, 1]
            _inputs.require("thickness", depth, depth > 0, "more than zero")
        else:
            raise InputError(
                "thickness = None, and the survey has no extrados or thickness: expected one."
            )
        _inputs.warn_if_unusual("thickness", float(depth.max()), _inputs.SECTION_SIZE)
        curve = smooth(2 * at - 1, depth, degree=4, corners=[0.0], noise=1e-3 * float(depth.mean()))
        # Nothing is known beyond the last measurement, so the thickness stays as it was there.
        return np.maximum(curve(2 * np.clip(along, at.min(), at.max()) - 1), depth.min() / 2)

    def _check_fit(self) -> None:
        span = float(np.ptp(self.intrados[:, 0]))
        if span > _inputs.SPAN.high:
            raise InputError(f"the intrados spans {span:g} m: is a unit such as (mm) missing?")
        offsets = np.abs(self._offsets(self.intrados)[1])
        worst = int(offsets.argmax())
        if offsets[worst] > max(8 * np.median(offsets), 0.01 * span) or self.scatter > 0.015 * span:
            x, y = self.intrados[worst]
            raise DoubtfulPointsError(
                f"the intrados point ({x:g}, {y:g}) lies {offsets[worst]:.3g} m off the "
                "curve of the others: expected one smooth face. Check that point and its "
                "neighbours.",
                self.intrados[worst],
            )

    def refuse_two_faces(self) -> None:
        """Raise an `InputError` if the intrados points seem to include the extrados."""
        apart = layers_apart(self._offsets(self.intrados)[1])
        if apart > max(0.06, 0.004 * np.ptp(self.intrados[:, 0])):
            raise InputError(
                f"the points lie on two curves about {apart:.2g} m apart: give each a code, "
                "intrados or extrados."
            )

    @property
    def lopsided(self) -> str:
        """A warning, or "". Part of an arch cannot be told from a whole rampant one."""
        x, y = self._curve[0].T
        step, height = abs(y[-1] - y[0]), np.ptp(y)
        if step < max(0.15 * height, 0.02 * np.ptp(x)):
            return ""
        side, ends = ("right", "left")[:: 1 if y[-1] > y[0] else -1], self.intrados[:, 0]
        level = self.intrados[ends.argmax() if y[-1] > y[0] else ends.argmin(), 1]
        return (
            f"Check the survey: it may be only {'half' if step > 0.9 * height else 'part'} of an "
            f"arch. Its {side[0]} end, at level {level:g} m, is {step:.2f} m above its {side[1]}, "
            "and is taken as a springing. That suits a rampant arch. For any other it can greatly "
            "overstate the strength: add the points down to the true springing."
        )

    def remarks(self) -> list[str]:
        """Where the points came from, and any doubt about them, for a list of assumptions."""
        remarks = list(filter(None, [self.source, self.lopsided]))
        try:
            refuse_strays(self.intrados)
            self.refuse_two_faces()
        except InputError as doubt:
            remarks.append(f"Check the survey: {doubt}")
        return remarks

    def _headline(self) -> str:
        kind = "pointed" if self.pointed else "smooth"
        said = f"A {kind} intrados through {len(self.intrados):,} points."
        return " ".join(filter(None, [said, self.source, self.lopsided]))

    def _rows(self) -> list[Row]:
        points = self.curve
        return [
            ("Span", points[-1, 0] - points[0, 0], "length"),
            ("Rise", points[:, 1].max(), "length"),
            ("Scatter about the curve", round(self.scatter, 4), "size"),
        ]


def _pairs(name: str, value: ArrayLike, fewest: int) -> Array:
    pairs = np.asarray(value)
    if pairs.ndim != 2 or pairs.shape[1] != 2 or len(pairs) > MOST_POINTS:
        raise InputError(
            f"{name} has shape {pairs.shape}: expected (n, 2), n at most {MOST_POINTS:,}."
        )
    pairs = np.unique(pairs, axis=0)
    if len(pairs) < fewest:
        raise InputError(f"{name} has {len(pairs)} distinct points: expected at least {fewest}.")
    return pairs
