"""Two-legged bridge piers under wind (Magny 1914, part VI, ch. I).

Tiers, cross-beams and forces are all listed from the top down, and the wind blows to the right.
The analysis is elastic, on uncracked members and rigid ground. Only `stability` allows for sway.
"""

import math
from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cache, cached_property
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import SPAN, Array
from handbook.checks import Check, Checks, Verdict
from handbook.display import Result, Row
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import frames, load_cases
from handbook.structures import buckling

__all__ = ["Stability", "Trestle", "TrestleForces", "check", "design", "moment_free_widths"]

TRAIN_HEIGHT, TRAIN_CLEARANCE = 3.0, 0.5  # article 5 of 1891

_Heights = Annotated[ArrayLike, q.Length, "of the tiers"]
_Forces = Annotated[ArrayLike, q.Force, q.SIGNED, "of the wind, one for each cross-beam"]
_Carried = Annotated[q.Length, "of deck that the pier carries"]
_DeckWeight = Annotated[q.LineLoad, "along the bridge"]
_DeckDepth = Annotated[q.Size, "which faces the wind"]
_Train = Annotated[q.LineLoad | None, "if there is a train", q.ZERO_OR_MORE]
_Above = Annotated[q.Length, "of the first force over the top beam", q.ZERO_OR_MORE]


@dataclass(frozen=True, eq=False)
class TrestleForces(Result):
    """The wind's effects in each tier, or in the cross-beam at its head."""

    leg_heads: Annotated[Array, q.Moment, "positive in a leg bent into an S by the wind"]
    leg_feet: Annotated[Array, q.Moment, "positive in a leg bent into an S by the wind"]
    beams: Annotated[Array, q.Moment, "at each beam's windward end"]
    beam_thrusts: Annotated[Array, q.Force, "each beam's compression"]
    leg_loads: Annotated[Array, q.Force, "vertical, pressing one leg and pulling the other"]

    @property
    def leg_moment(self) -> Annotated[q.Moment, "Greatest moment in a leg"]:
        """The size of the greatest moment in a leg."""
        return float(np.abs([self.leg_heads, self.leg_feet]).max())

    def _headline(self) -> str:
        return "The effects of the wind alone."

    def _rows(self) -> Iterable[Row]:
        yield "Greatest moment in a cross-beam", np.abs(self.beams).max(), "moment"
        yield "Vertical force in the lowest legs", self.leg_loads[-1], "force"


@dataclass(frozen=True)
class Stability(Verdict):
    """A pier in the wind, with moments about its leeward foot.

    The legs may buckle across the bridge or along it, where the deck is taken to hold their heads.
    The `checks` also try the pier without its train, or its wind.
    """

    weight: Annotated[q.Force, "Weight"]
    wind: Annotated[q.Force, "Wind"]
    overturning: Annotated[q.Moment, "with that of the weights once they have swayed"]
    restoring: Annotated[q.Moment, "of the weights"]
    buckling_factor: buckling.Factor = math.inf
    _worst: tuple[Check, ...] = field(default=(), repr=False)
    _: KW_ONLY
    trestle: Annotated["Trestle | None", "the pier"] = field(
        default=None, repr=False, compare=False
    )
    deck_depth: _DeckDepth = 0.0
    with_train: Annotated[bool, "whether a train stands on the deck"] = False
    _spread: float = field(default=0.0, repr=False)

    @property
    def structure(self) -> "Trestle | None":
        return self.trestle

    @property
    def factor(self) -> Annotated[q.Ratio, "Factor against overturning"]:
        """Restoring over overturning moment. Below 1 the windward foot must be held down."""
        return self.restoring / self.overturning if self.overturning else math.inf

    @property
    def friction_needed(self) -> Annotated[q.Ratio, "Friction needed"]:
        """The least coefficient of friction that prevents sliding."""
        return self.wind / self.weight

    @property
    def checks(self) -> Checks:
        found = self._worst or [
            Check("Overturning", self.overturning, self.restoring, kind="moment"),
            buckling.check_margin(self.buckling_factor),
        ]
        left_out = ["the strength of legs and beams", "sliding, and the ground", "braking"]
        return Checks("The pier", found, left_out)

    def _rows(self) -> list[Row]:
        return [("The feet were spread by", self._spread, "length")] * bool(self._spread)

    def _headline(self) -> str:
        upright = self.checks["Overturning"]
        if not self.checks["Buckling"]:
            overturns = "" if upright else " It also overturns unless anchored."
            return f"The pier fails by buckling: its legs are too slender.{overturns}"
        when = "" if self.factor < 1 else " once the train has left,"
        return "The pier stands." if upright else f"The pier overturns{when} unless anchored."


@dataclass(frozen=True, eq=False)
class Trestle(q.Given):
    """Tiers on two legs, each with a cross-beam at its head.

    `widths` is one value, or one for each beam and a last for the feet.

    >>> from handbook.structures import trestles
    >>> from handbook.units import cm, kN, kPa
    >>> pier = trestles.Trestle(heights=[4, 4], widths=4, leg_side=60 * cm, beam_depth=60 * cm)
    >>> round(pier.shortcut([40 * kN, 10 * kN]).leg_moment / kN)
    50
    >>> pier.stability(pressure=2.7 * kPa, span=12, deck_weight=40 * kN, deck_depth=1.2).passes
    True
    """

    _: KW_ONLY
    heights: _Heights
    widths: Annotated[ArrayLike, q.Length, "between the legs' axes"]
    leg_side: Annotated[q.Size, "of the square legs"]
    beam_depth: Annotated[q.Size, "of the cross-beams, which are as wide as the legs"]
    feet: Annotated[str, q.one_of(("fixed", "pinned")), "how they are held"] = "fixed"

    def __post_init__(self) -> None:
        heights, widths = _lengths("heights", self.heights), _lengths("widths", self.widths)
        if widths.size not in (1, heights.size + 1):
            raise InputError(
                f"widths has {widths.size} values: expected one, or {heights.size + 1} "
                "(one for each cross-beam and one for the feet)."
            )
        _inputs.store(self, heights=heights, widths=widths * np.ones(heights.size + 1))

    @property
    def levels(self) -> Array:
        """The height above the feet of each cross-beam, and a last zero."""
        return np.append(np.cumsum(np.asarray(self.heights)[::-1])[::-1], 0.0)

    @property
    def weight(self) -> float:
        """Legs and beams, measured along their axes, at 2,500 kgf/m³."""
        return float(self._weights.sum())

    def shortcut(self, forces: _Forces, *, above: _Above = 0.0) -> TrestleForces:
        """Magny's method: a hinge half-way up each leg (or at a pinned foot), then statics."""
        heights, widths = np.asarray(self.heights), np.asarray(self.widths)
        pushes, shears, moments = _wind(heights, forces, above)
        share = np.full(heights.size, 0.5)
        share[-1] = 0.5 if self.feet == "fixed" else 1.0
        loads = (moments[:-1] + shears * share * heights) / (widths[:-1] + share * np.diff(widths))
        swing = (shears * heights - loads * np.diff(widths)) / 2
        heads, feet = swing * share, swing * (1 - share)
        return TrestleForces(heads, feet, heads + np.append(0, feet[:-1]), pushes / 2, loads)

    def solve(self, forces: _Forces, *, above: _Above = 0.0) -> frames.FrameResponse:
        """The frame analysis. Nodes are "L0" and "R0" at the top, then "L1", "R1" and so on."""
        return self._frame.solve_quietly(self._wind_loads(forces, above))

    def analyse(self, forces: _Forces, *, above: _Above = 0.0) -> TrestleForces:
        """The frame analysis in the form of `shortcut`, with the mean of the two legs."""
        response, rows = self.solve(forces, above=above), []
        slopes = np.arctan2(np.diff(np.asarray(self.widths)) / 2, self.heights)
        for k, slope in enumerate(slopes):
            left, right = (response.member(f"{side}{k + 1}", f"{side}{k}") for side in "LR")
            beam = response.member(f"L{k}", f"R{k}")
            foot, head = (left.moment([0, 1]) + right.moment([0, 1])) / 2
            load = (right.axial() - left.axial()) * math.cos(slope)
            load -= (right.shear() + left.shear()) * math.sin(slope)
            rows.append(
                (head, -foot, (beam.moment(0) - beam.moment(1)) / 2, beam.axial(), load / 2)
            )
        return TrestleForces(*np.transpose(rows))

    def stability(
        self,
        *,
        pressure: q.Wind,
        span: _Carried,
        deck_weight: _DeckWeight,
        deck_depth: _DeckDepth,
        train_weight: _Train = None,
    ) -> Stability:
        """Wind on both legs, on one `span` of solid deck, and on a train if it is given a weight.

        Weights are in N/m. The train is the screen of 1891, with the rails on top of the deck.
        Footings add no weight, and the deck passes no wind to the abutments.
        """

        @cache
        def under(*acting: str) -> Stability:
            carried, faces = span * deck_weight, [(span * deck_depth, deck_depth / 2)]
            if train_weight is not None and "train" in acting:
                carried += span * train_weight
                faces.append((span * TRAIN_HEIGHT, deck_depth + TRAIN_CLEARANCE + TRAIN_HEIGHT / 2))
            return self._stability(pressure * ("wind" in acting), carried, faces)

        train = {} if train_weight is None else {"train": "train"}
        # The pier is symmetric, so wind from one side serves for both.
        worst = load_cases.envelope(lambda acting: under(*acting).checks, {"wind": "wind"}, train)
        found = replace(under("wind", *train), _worst=tuple(worst))
        return replace(found, trestle=self, deck_depth=deck_depth, with_train=bool(train))

    def _stability(
        self, pressure: float, carried: float, faces: list[tuple[float, float]]
    ) -> Stability:
        """`faces` are the areas that the pier carries, each with its height above the top beam."""
        areas, above = np.transpose(faces)
        pushes = pressure * self.leg_side * np.convolve(np.asarray(self.heights), [1, 1])
        pushes[0] += pressure * areas.sum()
        tilting = pressure * areas @ above
        weights = self._weights + carried * (self.levels == self.levels[0])
        nodes = [(f"{side}{k}", load / 2) for k, load in enumerate(weights) for side in "LR"]
        loads = self._wind_loads(pushes[:-1], tilting / pushes[0] if pressure else 0.0)
        response = self._frame.solve_quietly(loads + [frames.NodeLoad(n, down=p) for n, p in nodes])
        moved = buckling.second_order(response).displacements if pressure else {}
        sway = sum(load * moved[node].right for node, load in nodes if moved)
        return Stability(
            weight=float(weights.sum()),
            wind=float(pushes.sum()),
            overturning=float(tilting + pushes @ self.levels + max(sway, 0.0)),
            restoring=float(weights.sum() * np.asarray(self.widths)[-1]) / 2,
            buckling_factor=min(response.buckling_factor, self._along(response, carried)),
        )

    def _along(self, response: frames.FrameResponse, carried: float) -> float:
        """Along the bridge no cross-beam helps: the leeward leg buckles as one strut, with half
        its weight and the wind's greatest push on top."""
        left, right = (response.forces[side::3] for side in (0, 1))
        wind = max(abs(b.axial() - a.axial()) / 2 for a, b in zip(left, right, strict=True))
        leg = sum(tier.length for tier in left)
        euler = (math.pi / leg) ** 2 * buckling.MODULUS * self.leg_side**4 / 12
        euler *= (2 if self.feet == "fixed" else 1) * self.levels[0] / leg
        return float(euler / (carried / 2 + self.weight / 4 + wind))

    def _wind_loads(self, forces: ArrayLike, above: float) -> list[frames.NodeLoad]:
        pushes, _, moments = _wind(np.asarray(self.heights), forces, above)
        tilt = moments[0] / np.asarray(self.widths)[0]
        loads = [frames.NodeLoad(f"L{k}", right=push) for k, push in enumerate(pushes)]
        return [*loads, frames.NodeLoad("L0", down=-tilt), frames.NodeLoad("R0", down=tilt)]

    @cached_property
    def _weights(self) -> Array:
        """At each of the `levels`: its beam, and half of the legs above and below."""
        widths = np.asarray(self.widths)
        legs = np.convolve(np.hypot(self.heights, np.diff(widths) / 2), [1, 1]) * self.leg_side
        beams = np.append(widths[:-1], 0) * self.beam_depth
        return np.asarray((legs + beams) * self.leg_side * CONCRETE_WEIGHT)

    @cached_property
    def _frame(self) -> frames.Frame:
        side = self.leg_side
        nodes: dict[str, tuple[float, float]] = {}
        members, tiers = [], self.levels.size - 1
        for k, (width, level) in enumerate(zip(np.asarray(self.widths), self.levels, strict=True)):
            nodes |= {f"L{k}": (-width / 2, level), f"R{k}": (width / 2, level)}
        for k in range(tiers):
            members += [buckling.member(f"{leg}{k + 1}", f"{leg}{k}", side, side) for leg in "LR"]
            members.append(buckling.member(f"L{k}", f"R{k}", side, self.beam_depth))
        supports = {f"{leg}{tiers}": self.feet for leg in "LR"}
        return frames.Frame(nodes=nodes, members=members, supports=supports)


check = Trestle.stability


@q.calculation
def design(
    trestle: Trestle,
    *,
    pressure: q.Wind,
    span: _Carried,
    deck_weight: _DeckWeight,
    deck_depth: _DeckDepth,
    train_weight: _Train = None,
) -> Stability:
    """Splay the legs about the top beam, by 25 cm at the feet, until `check` finds no overturning.

    The result's `structure` has the new widths. They grow by the pier's height at most, and legs
    that buckle are not enlarged.

    >>> from handbook.structures import trestles
    >>> from handbook.units import cm, kN, kPa
    >>> pier = trestles.Trestle(heights=[5, 5], widths=2, leg_side=60 * cm, beam_depth=60 * cm)
    >>> deck = dict(span=12, deck_weight=20 * kN, deck_depth=1.2, train_weight=10 * kN)
    >>> trestles.design(pier, pressure=1.7 * kPa, **deck).structure.widths[-1].item()
    4.25
    """
    deck = {"span": span, "deck_weight": deck_weight, "deck_depth": deck_depth}
    top, step = trestle.levels[0], 0.25
    for spread in np.arange(0, top, step):
        splayed = replace(trestle, widths=trestle.widths + spread * (1 - trestle.levels / top))
        found = check(splayed, pressure=pressure, train_weight=train_weight, **deck)
        if found.checks["Overturning"]:
            break
    return replace(found, _spread=float(spread))


@q.calculation
def moment_free_widths(
    *,
    heights: _Heights,
    forces: _Forces,
    above: Annotated[_Above, q.POSITIVE],
    top_width: Annotated[q.Length, "between the legs' axes"],
) -> Annotated[Array, q.Length, "from the top down"]:
    """Widths in proportion to the wind's moment, so that under these `forces` nothing bends."""
    moments = _wind(_lengths("heights", heights), forces, above)[2]
    if not (np.all(moments > 0) or np.all(moments < 0)):
        raise InputError("forces: expected their moment to keep one sign from the top to the feet.")
    return np.asarray(top_width * moments / moments[0])


def _lengths(name: str, values: ArrayLike) -> Array:
    lengths = np.atleast_1d(np.asarray(values))
    if lengths.ndim > 1 or not lengths.size:
        raise InputError(f"{name} has shape {lengths.shape}: expected a list of lengths.")
    _inputs.warn_if_unusual(name, float(lengths.max()), SPAN)
    return lengths


def _wind(heights: Array, forces: ArrayLike, above: float) -> tuple[Array, Array, Array]:
    """The forces, the shear in each tier, and the overturning moment at each level."""
    pushes = np.atleast_1d(np.asarray(forces))
    if pushes.shape != heights.shape:
        raise InputError(f"forces has shape {pushes.shape}: expected {heights.size}, one a tier.")
    shears = np.cumsum(pushes)
    top = pushes[0] * above
    return pushes, shears, top + np.append(0, np.cumsum(shears * heights))
