"""A symmetric concrete vault or rib, from its loads to its bars (Magny 1914, part VI, ch. III).

The forces come from the uncracked concrete section, and the stresses from the cracked one.
"""

import math
from collections.abc import Iterator
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import Annotated, Any

import numpy as np

from handbook import _inputs, quantities as q
from handbook._inputs import Array
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import Stresses, combined, detailing, rules
from handbook.display import Row
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import ArchInfluenceLine, Convoy, ElasticArch, Uniform, frames, load_cases
from handbook.statics.arch._arch import AXES, Hinges, Shrinkage
from handbook.statics.curves import Place, Places
from handbook.structures import buckling, frame_envelopes
from handbook.units import cm, kgf, mm

__all__ = ["ArchBridge", "ArchDesign", "Station", "design", "hinge_pressure"]

_PANELS = 20
_CHORDS = 32
NOT_CHECKED = (
    "wind, and sideways buckling of a narrow rib",
    "creep, and movement of the abutments",
    "the hinges, the deck and its posts",
    "bond, laps, and the links that hold the bars",
)
# Half of the 0.4 mm a metre that Magny reports for beams dried in air: creep eases the rest.
SHRINKAGE = 2e-4
_DIAMETERS = (10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)
_Crowd = Annotated[q.LineLoad, "the share of this strip", q.ZERO_OR_MORE]


@dataclass(frozen=True)
class ArchBridge(q.Given):
    """A strip of vault, or a rib. Its thickness runs parabolically from `crown` to `springing`.

    Soft concrete buckles first and stiff concrete suffers most from imposed strains. So buckling
    takes `modulus`, and temperature, shrinkage and spread take `greatest_modulus` if that is more
    (Magny's table 33).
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

    def __post_init__(self) -> None:
        _ = self.arch  # which checks the rest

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
        self, *, crowd: _Crowd = 0.0, convoy: Convoy | None = None
    ) -> buckling.Factor:
        """The multiple of the dead load and the worse traffic at which the arch buckles in its
        plane, uncracked and with no help from the deck."""
        return self._check_buckling(crowd, convoy).demand

    @cached_property
    def _chords(self) -> tuple[Array, Array, Array, Array]:
        """A polygon's x, y and thicknesses, and each chord's push from a unit load on each node."""
        turns = np.linspace(-np.pi / 2, np.pi / 2, _CHORDS + 1)
        # Halfway between even steps, for a flat arch, and steps that suit a steep springing.
        x = self.span * (2 + np.sin(turns) + 2 * turns / np.pi) / 4
        y, depths = self.arch.height(x), self.thickness((x[:-1] + x[1:]) / 2)
        thrusts, reactions = self.arch.influence("thrust")(x), self.arch.influence("reaction", 0)(x)
        shears = reactions - np.tri(_CHORDS, _CHORDS + 1)
        slopes = np.arctan2(np.diff(y), np.diff(x))
        return x, y, depths, np.outer(thrusts, np.cos(slopes)) + shears.T * np.sin(slopes)

    def _sunk(self, lines: list[ArchInfluenceLine], thrusts: Array, strains: Array) -> Array:
        """What is added on each of `lines` when the arch sinks, shortened by its thrust and by an
        imposed strain, in each case. The thrust then turns at each node, as under a load."""
        x, y, depths, pushes = self._chords
        lengths = np.hypot(np.diff(x), np.diff(y))
        drops = pushes @ lengths  # for a unit strain, by virtual work
        loads = -np.diff(np.diff(drops) / np.diff(x))
        squeeze = (lengths / depths).sum() / (self.span * self.modulus * self.width)
        effects = [line(x[1:-1]) @ loads for line in lines]
        return np.outer(effects, thrusts * (squeeze * thrusts + strains))

    def _check_buckling(self, crowd: float, convoy: Convoy | None) -> Check:
        """Any load compresses the whole arch. So each chord takes the most that the traffic can
        give it, and no place of a crowd or a convoy buckles the arch sooner."""
        x, y, depths, pushes = self._chords
        members = [
            frames.Member(
                str(k),
                str(k + 1),
                stiffness=self.modulus * self.width * depth**3 / 12,
                axial_stiffness=self.modulus * self.width * depth,
                pinned="start" if self.hinges == 3 and 2 * k == _CHORDS else "neither",
            )
            for k, depth in enumerate(depths)
        ]
        frame = frames.Frame(
            nodes={str(k): place for k, place in enumerate(zip(x, y, strict=True))},
            members=members,
            supports=dict.fromkeys(("0", str(_CHORDS)), "pinned" if self.hinges else "fixed"),
        )
        weights = self.unit_weight * self.width * depths * np.hypot(np.diff(x), np.diff(y))
        dead, crowded = np.convolve(weights, [0.5, 0.5]), np.convolve(np.diff(x), [0.5, 0.5])
        traffic = {"crowd": crowd * crowded @ np.maximum(pushes, 0)} if crowd else {}
        if convoy is not None:
            places = np.array(list(frame_envelopes.places(convoy, x).values()))
            traffic["convoy"] = (places @ pushes).max(axis=0)
        resting = (dead + self.deck * crowded) @ pushes

        def check(live: list[Array]) -> list[Check]:
            compression = np.outer(sum(live, resting), [1, 1])
            return [buckling.check_margin(frame.buckling_factor(compression))]

        return load_cases.envelope(check, traffic)[0]


@dataclass(frozen=True, eq=False)
class Station(Verdict):
    """The section at `x`, with equal `bars` at both faces, and its moments.

    `stresses` holds one entry for each load case, with its `moment` and its `axial` force.
    """

    x: Place
    dead_moment: Annotated[q.Moment, "Dead load, with shortening and shrinkage"]
    live_moments: Annotated[tuple[q.Moment, q.Moment], "Traffic"]
    warming_moment: Annotated[q.Moment, "Warming"]
    bars: detailing.BarGroup
    stresses: Stresses
    checks: Checks

    def _headline(self) -> str:
        return f"The section at {self.x:g} m {self.verdict}. Each face: {self.bars.description}."


@dataclass(frozen=True, eq=False)
class ArchDesign(Verdict):
    """The stations of half the arch; the other half is their mirror."""

    bridge: ArchBridge
    stations: Annotated[tuple[Station, ...], "from the left springing to the crown"]
    least_thrust: Annotated[q.Force, "on an abutment"]
    greatest_thrust: Annotated[q.Force, "on an abutment"]
    buckling_factor: buckling.Factor = math.inf

    @property
    def governing(self) -> Station:  # type: ignore[override]
        """The station nearest to a limit, or furthest beyond it."""
        return max(self.stations, key=lambda station: station.utilisation)

    @property
    def checks(self) -> Checks:
        """The worst of each check along the arch."""
        alike = zip(*(station.checks for station in self.stations), strict=True)
        worst = [max(checks, key=lambda check: check.utilisation) for checks in alike]
        return Checks("The arch", worst, NOT_CHECKED)

    def _headline(self) -> str:
        if self.passes:
            return "Every section passes."
        if self.checks.governing.name == "Buckling":
            return "The arch fails at every section, by buckling: thicken it, or use fewer hinges."
        return f"The arch fails at {self.governing.x:g} m: change its thickness, rise or hinges."

    def _rows(self) -> Iterator[Row]:
        worst = self.governing
        yield "Thrust", [self.least_thrust, self.greatest_thrust], "force"
        yield "Bars", [station.bars.diameter for station in self.stations], "mm"
        if (name := worst.governing.name) != "Buckling":
            yield f"{name} at {worst.x:g} m", worst.utilisation, "%"


@q.calculation
def design(
    bridge: ArchBridge,
    *,
    limits: rules.Limits,
    crowd: _Crowd = 0.0,
    convoy: Convoy | None = None,
    temperature: Annotated[q.Number, "warmer and colder", q.within(0, 200, "± °C")] = 20.0,
    shrinkage: Shrinkage = SHRINKAGE,
    spacing: Annotated[q.Size, "of the bars"] = 15 * cm,
    cover: Annotated[q.Cover, q.ZERO_OR_MORE, "clear, over the bars"] = 25 * mm,
    modular_ratio: q.ModularRatio = 15,
) -> ArchDesign:
    """The smallest bars, from 10 to 40 mm at `spacing`, at each twentieth of the span.

    The `crowd` (N/m) and the `convoy` are the shares of this strip, and act in turn, placed for
    the extreme moments, about the axis and about points on either side of it. Each case is taken
    with and without the `shrinkage`, and `temperature` (°C) warmer and colder.
    `cover` is clear. If no bar will do, the station has the largest that fit, and
    fails.

    Every station checks the arch's "Buckling", and its own stresses again once "deflected": with
    the thrust acting on an arch that has shortened and sunk, and the moments of that and of the
    loads multiplied by 1 / (1 - 1 / buckling factor).

    >>> from handbook.concrete.rules import Limits
    >>> from handbook.structures import arch_bridges
    >>> from handbook.units import MPa, cm, kN
    >>> limits = Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> vault = arch_bridges.ArchBridge(30, 5, crown=50 * cm, springing=80 * cm, deck=15 * kN)
    >>> arch_bridges.design(vault, limits=limits, crowd=4 * kN).passes
    True
    """
    arch = bridge.arch
    dead, shrunk = arch.solve(bridge.dead_loads()), arch.solve(shrinkage=shrinkage)
    warm = arch.solve(warming=temperature)
    meshes = [detailing.mesh(diameter=d * mm, spacing=spacing, cover=cover) for d in _DIAMETERS]
    stable = bridge._check_buckling(crowd, convoy)
    growth = buckling.growth(stable.demand)
    swing = arch.expansion * temperature
    strains = {"warmer": -swing, "colder": swing}, {"shrinkage": shrinkage}

    def station(x: float) -> Station:
        height = float(bridge.thickness(x))
        resting, warming, shrinking = (
            np.array([r.moment(x), r.axial(x), r.shear(x), r.thrust]) for r in (dead, warm, shrunk)
        )
        lines = [arch.influence(effect, x) for effect in ("moment", "axial", "shear", "thrust")]
        traffic = _traffic(lines, height, crowd, convoy)
        imposed = {"warmer": warming, "colder": -warming}, {"shrinkage": shrinking}
        cases = load_cases.combinations(traffic, *imposed)
        moments, forces, shears, thrusts = np.transpose(
            [sum(each, resting) for each in cases.values()]
        )
        live = {name: effects[0] for name, effects in traffic.items()}
        strained = [dict.fromkeys(action, 0.0) for action in imposed]  # these do not grow
        loaded = [sum(each) for each in load_cases.combinations(live, *strained).values()]
        shortened = load_cases.combinations(dict.fromkeys(traffic, 0.0), *strains).values()
        sunk = growth * bridge._sunk(lines[:2], thrusts, np.array(list(map(sum, shortened))))
        grown = moments + (growth - 1) * (resting[0] + np.array(loaded)) + sunk[0]
        fitting = [bars for bars in meshes if 2 * (cover + bars.diameter) < height]
        for bars in fitting or meshes[:1]:
            section = combined.symmetric_section(
                bridge.width,
                height,
                cover=bars.offset,
                area=bars.area * bridge.width,
                modular_ratio=modular_ratio,
            )
            stresses = section.stresses(moments, forces)
            found = frame_envelopes.check_stresses(stresses, limits, list(cases))
            bent = frame_envelopes.check_stresses(
                section.stresses(grown, forces + sunk[1]), limits, list(cases)
            )
            if all(found) and all(bent):
                break
        arm, worst = 7 / 8 * (height - bars.offset), frame_envelopes.first_worst(np.abs(shears))
        web = rules.check_shear(
            shear=shears[worst], width=bridge.width, lever_arm=arm, limits=limits
        )
        every = [*found, replace(web, case=list(cases)[worst]), *buckling.deflected(bent), stable]
        checks = Checks(f"Section at {x:g} m", every, NOT_CHECKED)
        extremes = float(min([0, *live.values()])), float(max([0, *live.values()]))
        settled = float(resting[0] + shrinking[0])
        return Station(x, settled, extremes, float(warming[0]), bars, stresses, checks)

    stations = tuple(station(bridge.span * k / _PANELS) for k in range(_PANELS // 2 + 1))
    pushes = _placed(arch.influence("thrust"), [arch.influence("thrust")], crowd, convoy)
    seasons = {"warmer": warm.thrust, "colder": -warm.thrust}
    least, greatest = load_cases.extremes(dead.thrust, pushes, seasons, {"shrunk": shrunk.thrust})
    return ArchDesign(bridge, stations, least.item(), greatest.item(), stable.demand)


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


def _traffic(
    lines: list[ArchInfluenceLine], height: float, crowd: float, convoy: Convoy | None
) -> dict[str, Array]:
    """The moment, compression, shear and thrust, for each place of the traffic that matters.

    A face's stress follows the moment about the far side, and so not quite that about the axis.
    """
    bending, pressing, shearing, _ = lines
    aims = {"moment": bending, "shear": shearing}
    for face, lever in (("upper", height / 4), ("lower", -height / 4)):
        aims[f"moment on the {face} face"] = bending.plus(lever, pressing)
    return {
        f"{name} {aim}": effects
        for aim, line in aims.items()
        for name, effects in _placed(line, lines, crowd, convoy).items()
    }


def _placed(
    aim: ArchInfluenceLine, lines: list[ArchInfluenceLine], crowd: float, convoy: Convoy | None
) -> dict[str, Array]:
    """The effects on `lines` when the crowd, or the convoy, makes `aim` least or greatest."""
    found = {}
    for name, stretches, find in (
        ("least", aim.negative_stretches, aim.least),
        ("greatest", aim.positive_stretches, aim.greatest),
    ):
        if crowd:
            areas = [sum(line.area(*part) for part in stretches) for line in lines]
            found[f"crowd for the {name}"] = crowd * np.array(areas)
        if convoy is not None:
            axles = find(convoy).loads
            places, forces = [p.x for p in axles], [p.force for p in axles]
            found[f"convoy for the {name}"] = np.array([line(places) @ forces for line in lines])
    return found
