"""The shape, weight and stiffness of an arch. See `arch_bridges`."""

import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property, lru_cache
from typing import Annotated, Any

import numpy as np

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.checks import Check
from handbook.concrete import detailing
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import ArchInfluenceLine, Convoy, ElasticArch, Uniform, frames, load_cases
from handbook.statics.arch._arch import AXES, Hinges
from handbook.statics.curves import Places
from handbook.structures import buckling, frame_envelopes
from handbook.units import cm, kgf, mm

_CHORDS = 32
Crowd = Annotated[q.LineLoad, "the share of this strip", q.ZERO_OR_MORE]
Spacing = Annotated[q.Size, "of the bars"]
Cover = Annotated[q.Cover, q.ZERO_OR_MORE, "clear, over the bars"]


@dataclass(frozen=True)
class ArchBridge(q.Given):
    """A strip of vault, or a rib. Its thickness runs parabolically from `crown` to `springing`.

    Soft concrete buckles first and stiff concrete suffers most from imposed strains. So buckling
    takes `modulus`, and temperature, shrinkage and spread take `greatest_modulus` if that is more
    (Magny's table 33).

    `check` needs the `steel`: one area, or one for each of the `stations`. `design` replaces it.
    """

    span: q.Span
    rise: q.Rise
    _: KW_ONLY
    crown: Annotated[q.Size, "the thickness there"]
    springing: Annotated[q.Size, "the thickness there"]
    deck: Annotated[q.LineLoad, "the dead load that it carries, along the span", q.ZERO_OR_MORE] = (
        0.0
    )
    hinges: Hinges = 0
    axis: Annotated[str, q.one_of(AXES), "its shape"] = "parabola"
    width: Annotated[q.Size, "of the strip or rib"] = 1.0
    unit_weight: q.UnitWeight = CONCRETE_WEIGHT
    modulus: q.Modulus = 200_000 * kgf / cm**2
    greatest_modulus: q.Modulus = 300_000 * kgf / cm**2
    steel: Annotated[Sequence[q.SteelArea], "at each face, in one metre of width"] = ()
    spacing: Spacing = 15 * cm
    cover: Cover = 25 * mm

    def __post_init__(self) -> None:
        _ = self.arch  # which checks the rest
        if len(self.steel) not in (0, 1, len(self.stations)):
            raise InputError(
                f"steel has {len(self.steel)} areas: expected one, or {len(self.stations)} (from "
                "the springing to the crown)."
            )

    @property
    def stations(self) -> Annotated[Array, q.Position, "from the springing to the crown"]:
        """The places of the sections that are checked: each twentieth of the span."""
        return self.span * np.arange(11) / 20

    @property
    def bars(self) -> list[detailing.BarGroup]:
        """Those of one face at each of the `stations`; none if no `steel` is given."""
        areas = list(self.steel) * (len(self.stations) if len(self.steel) == 1 else 1)
        sizes = [round(math.sqrt(4 * area * self.spacing / math.pi), 13) for area in areas]
        count = (1 / self.spacing,)
        return [detailing.BarGroup(d, count, (self.cover + d / 2,), self.spacing) for d in sizes]

    def thickness(self, x: Places) -> Any:
        """Across the axis, at `x` from the left springing."""
        places = np.asarray(x)
        from_crown = np.abs(2 * places / self.span - 1)
        _inputs.require("x", places, from_crown <= 1 + 1e-9, f"0 to {self.span:g} m")
        return self.crown + (self.springing - self.crown) * from_crown**2

    @cached_property
    def arch(self) -> ElasticArch:
        """The elastic model, with rib shortening."""
        modulus = max(self.modulus, self.greatest_modulus)
        return ElasticArch(
            self.span,
            self.rise,
            hinges=self.hinges,
            axis=self.axis,
            stiffness=lambda x: modulus * self.width * self.thickness(x) ** 3 / 12,
            axial_stiffness=lambda x: modulus * self.width * self.thickness(x),
        )

    def dead_loads(self) -> list[Uniform]:
        """The deck and the arch's own weight, even within each of 100 panels."""
        x = np.linspace(0, self.span, 101)
        lengths = np.hypot(np.diff(x), np.diff(self.arch.height(x)))
        weights = self.unit_weight * self.width * self.thickness((x[:-1] + x[1:]) / 2) * lengths
        loads = self.deck + weights / np.diff(x)
        return [Uniform(p, a, b) for p, a, b in zip(loads, x[:-1], x[1:], strict=True)]

    def buckling_factor(
        self, *, crowd: Crowd = 0.0, convoy: Convoy | None = None
    ) -> buckling.Factor:
        """The multiple of the dead load and the worse traffic at which the arch buckles in its
        plane, uncracked and with no help from the deck."""
        return check_buckling(self, crowd, convoy).demand


@lru_cache(maxsize=16)
def _chords(bridge: ArchBridge) -> tuple[Array, Array, Array, Array]:
    """A polygon's x, y and thicknesses, and each chord's push from a unit load on each node."""
    turns = np.linspace(-np.pi / 2, np.pi / 2, _CHORDS + 1)
    # Halfway between even steps, for a flat arch, and steps that suit a steep springing.
    x = bridge.span * (2 + np.sin(turns) + 2 * turns / np.pi) / 4
    y, depths = bridge.arch.height(x), bridge.thickness((x[:-1] + x[1:]) / 2)
    thrusts, reactions = bridge.arch.influence("thrust")(x), bridge.arch.influence("reaction", 0)(x)
    shears = reactions - np.tri(_CHORDS, _CHORDS + 1)
    slopes = np.arctan2(np.diff(y), np.diff(x))
    return x, y, depths, np.outer(thrusts, np.cos(slopes)) + shears.T * np.sin(slopes)


def sinking(
    bridge: ArchBridge, lines: list[ArchInfluenceLine], thrusts: Array, strains: Array
) -> Array:
    """What is added on each of `lines` when the arch sinks, shortened by its thrust and by an
    imposed strain, in each case. The thrust then turns at each node, as under a load."""
    x, y, depths, pushes = _chords(bridge)
    lengths = np.hypot(np.diff(x), np.diff(y))
    drops = pushes @ lengths  # for a unit strain, by virtual work
    loads = -np.diff(np.diff(drops) / np.diff(x))
    squeeze = (lengths / depths).sum() / (bridge.span * bridge.modulus * bridge.width)
    effects = [line(x[1:-1]) @ loads for line in lines]
    return np.outer(effects, thrusts * (squeeze * thrusts + strains))


def check_buckling(bridge: ArchBridge, crowd: float, convoy: Convoy | None) -> Check:
    """Any load compresses the whole arch. So each chord takes the most that the traffic can
    give it, and no place of a crowd or a convoy buckles the arch sooner."""
    x, y, depths, pushes = _chords(bridge)
    members = [
        buckling.member(str(k), str(k + 1), bridge.width, depth, bridge.modulus)
        for k, depth in enumerate(depths)
    ]
    if bridge.hinges == 3:
        members[_CHORDS // 2] = replace(members[_CHORDS // 2], pinned="start")
    frame = frames.Frame(
        nodes={str(k): place for k, place in enumerate(zip(x, y, strict=True))},
        members=members,
        supports=dict.fromkeys(("0", str(_CHORDS)), "pinned" if bridge.hinges else "fixed"),
    )
    weights = bridge.unit_weight * bridge.width * depths * np.hypot(np.diff(x), np.diff(y))
    dead, crowded = np.convolve(weights, [0.5, 0.5]), np.convolve(np.diff(x), [0.5, 0.5])
    traffic = {"crowd": crowd * crowded @ np.maximum(pushes, 0)} if crowd else {}
    if convoy is not None:
        places = np.array(list(frame_envelopes.places(convoy, x).values()))
        traffic["convoy"] = (places @ pushes).max(axis=0)
    resting = (dead + bridge.deck * crowded) @ pushes

    def check(live: list[Array]) -> list[Check]:
        compression = np.outer(sum(live, resting), [1, 1])
        return [buckling.check_margin(frame.buckling_factor(compression))]

    return load_cases.envelope(check, traffic)[0]


@q.calculation
def hinge_pressure(
    *,
    force: Annotated[q.Force, "on the hinge", q.ZERO_OR_MORE],
    length: Annotated[q.Length, "of the cylinder"],
    radius: Annotated[q.Length, "of the cylinder"],
    seat_radius: Annotated[q.Position, "negative if hollow, and infinite if flat", q.OR_INFINITE],
    modulus: Annotated[q.Strength, "Young's modulus"],
    poisson: Annotated[q.Number, "Poisson's ratio", q.within(0, 0.5)] = 1 / 3,
) -> Annotated[q.Stress, "the greatest"]:
    """Hertz's greatest pressure between a cylinder and a seat of the same material."""
    seat = np.array(seat_radius)
    _inputs.require("seat_radius", seat, seat > 0 or seat < -radius, "room for the cylinder")
    load, stiffness = force / length, modulus / (2 * (1 - poisson**2))
    return math.sqrt(load * stiffness * (1 / radius + 1 / seat) / math.pi)
