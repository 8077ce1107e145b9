"""Portals, tied vaults and cranked beams, from loads to bars (Magny 1914, part V, ch. III).

`CASES` name every combination of the wind and snow of the circular of 1903, in which wind halves
the snow. Snow on one half is our addition.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from handbook import InputError, _inputs
from handbook.checks import Check, Checks
from handbook.concrete import Section, detailing, rules, shear
from handbook.concrete.design import Design, rectangle
from handbook.display import Result, Row, quantity
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import Beam, Uniform, load_cases
from handbook.statics.frames import FrameResponse
from handbook.structures import buckling, frame_envelopes
from handbook.structures.roof_loads import WIND
from handbook.structures.roofs import _frames as _roof_frames
from handbook.structures.roofs._frames import Roof, portal, tied_vault
from handbook.units import cm, mm

__all__ = [
    "CASES",
    "CrankedBeam",
    "Part",
    "Roof",
    "RoofDesign",
    "crank_force",
    "cranked_beam",
    "design",
    "portal",
    "tied_vault",
]

CASES = tuple(_roof_frames.CASES)
_STIRRUPS = shear.Stirrups(diameter=8 * mm)
_NOT_CHECKED = (
    "sideways buckling, and bracing along the building",
    "suction, drifted snow and temperature",
    "bond, and the bars at the joints",
    "the supports, and their sliding",
)


@dataclass(frozen=True, eq=False)
class Part:
    """The posts, the rafters or the rib, with equal `bars` at both faces from end to end.

    `moment` is the size of the greatest. Two-legged stirrups of 8 mm stand `stirrup_spacing` apart.
    """

    name: str
    moment: float
    bars: detailing.BarGroup
    section: Section
    stirrup_spacing: float
    checks: Checks


@dataclass(frozen=True, eq=False)
class RoofDesign(Result):
    """The `parts` of a `roof`, and the `checks` on them and on any tie."""

    roof: Roof
    parts: tuple[Part, ...]
    checks: Checks

    def _headline(self) -> str:
        return f"The frame {self.checks.verdict}. Governing check: {self.checks.governing.name}."

    def _rows(self) -> Iterator[Row]:
        for part in self.parts:
            yield f"{part.name}: greatest moment", part.moment, "moment"
            yield f"{part.name}: each face", part.bars.description, ""
            yield f"{part.name}: stirrups of 8 mm every", part.stirrup_spacing, "size"
        for check in self.checks:
            if check.kind == "stress":
                yield check.name, check.demand, "stress"
        yield (
            "Share of a support's load that the wind lifts",
            self.checks["Uplift"].utilisation,
            "%",
        )
        yield "Multiple of the loads that buckles it", self.checks["Buckling"].demand, ""


def design(
    roof: Roof,
    *,
    limits: rules.Limits,
    snow_depth: float = 30 * cm,
    wind: float = WIND,
    cover: float = 25 * mm,
    footing_weight: float = 0.0,
) -> RoofDesign:
    """The lightest single row of bars, the same at both faces, that carries all the `CASES`.

    If no row will do, the part has the heaviest that fits, and the design fails. The stresses
    include the growth of the moments as the frame deflects, 1 / (1 - 1 / buckling factor). "Tie"
    and "Uplift" are found on the deflected frame, whose crown has dropped or swayed. Only the dead
    load and any `footing_weight` (N) tied to it hold a support down.
    """
    _inputs.instance("roof", roof, Roof)
    _inputs.instance("limits", limits, rules.Limits)
    footing = _inputs.non_negative("footing_weight", footing_weight)
    combined = _roof_frames.COMBINED
    solved = {case: roof.solve(case, snow_depth=snow_depth, wind=wind) for case in combined}
    by_weather = {tuple(combined[case]): response for case, response in solved.items()}
    resting = by_weather[()].reactions["0"].up

    def check(weather: list[tuple[int, int, int]]) -> Iterator[Check]:
        response = by_weather[tuple(weather)]
        moved = buckling.second_order(response)
        if roof.tie_diameter:
            pull = max(0.0, -moved.forces[-1].axial())
            yield Check("Tie", pull / roof.tie_area, limits.steel, kind="stress")
        yield buckling.check_margin(response.buckling_factor)
        lift = round(resting - min(support.up for support in moved.reactions.values()), 3)
        yield Check("Uplift", max(0.0, lift), resting + footing, kind="force", article="statics")

    chords = len(roof.points) - 1
    groups = {"Rib": range(chords)} if roof.tie_diameter else {"Posts": (0, 3), "Rafters": (1, 2)}
    parts = tuple(_part(name, groups[name], solved, roof, limits, cover) for name in groups)
    checks = [check for part in parts for check in part.checks]
    checks += load_cases.envelope(check, *_roof_frames.ACTIONS)
    return RoofDesign(roof, parts, Checks("Frame", checks, _NOT_CHECKED))


def _part(
    name: str,
    members: Sequence[int],
    solved: Mapping[str, FrameResponse],
    roof: Roof,
    limits: rules.Limits,
    cover: float,
) -> Part:
    at = np.linspace(0, 1, 3 if roof.tie_diameter else 41)
    effects = [
        [(m.moment(at), m.axial(at), m.shear(at)) for k, m in enumerate(r.forces) if k in members]
        for r in solved.values()
    ]
    moments, forces, shears = np.moveaxis(np.array(effects), 2, 0)
    rows = [b for b in _rows_of_bars(roof.width, cover) if 2 * (cover + b.diameter) < roof.depth]
    grown = moments * [[[buckling.growth(r.buckling_factor)]] for r in solved.values()]
    best = detailing.equal_faces(
        rows, roof.width, roof.depth, moment=grown, axial=forces, limits=limits
    )
    if not best:
        raise InputError(
            f"width = {roof.width:g} and depth = {roof.depth:g}: too narrow or too shallow for two "
            "bars at each face, and their cover."
        )
    bars, section, _ = best
    found = frame_envelopes.check_stresses(section.stresses(grown, forces), limits, list(solved))
    arm = shear.lever_arm(section)
    web = shear.Web(width=roof.width, lever_arm=arm, height=roof.depth, limits=limits)
    needed = shear.required_spacing(web, _STIRRUPS, shear=np.abs(shears).max())
    spacing = max(5, math.floor(min(needed, web.widest_spacing, 30 * cm) / cm + 1e-9)) * cm
    across = shear.check_stirrups(web, _STIRRUPS, shear=np.abs(shears).max(), spacing=spacing)
    case = list(solved)[frame_envelopes.first_worst(np.abs(shears))]
    found += [replace(across[way], case=case) for way in ("Shear", "Web crushing")]
    every = buckling.of_part(name, found)
    checks = Checks(name, every, ["buckling, which the whole frame checks", *_NOT_CHECKED])
    return Part(name, float(np.abs(moments).max()), bars, section, spacing, checks)


def _rows_of_bars(width: float, cover: float) -> list[detailing.BarGroup]:
    rows = []
    for size in detailing.BEAM_BARS:
        fit = {"diameter": size, "width": width, "cover": cover}
        most = detailing.bars_in_a_row(**fit)
        rows += [detailing.arrange(count=count, **fit) for count in range(2, most + 1)]
    return sorted(rows, key=lambda bars: bars.area)


def crank_force(*, tension: float, turn: float) -> float:
    """K = 2 T sin(turn / 2): the sideways pull (N) of bars that change direction by `turn`."""
    half = _inputs.angle("turn", turn, 0, math.pi) / 2
    return 2 * _inputs.non_negative("tension", tension) * math.sin(half)


@dataclass(frozen=True, eq=False)
class CrankedBeam(Result):
    """At the ridge: the `tension` in the bars, the `force` K, and the `stirrups` that hold it.

    They are two-legged, of 8 mm, and additional to those for shear.
    """

    span: float
    pitch: float
    moment: float
    design: Design
    tension: float
    force: float
    stirrups: int
    checks: Checks | None = None

    def _headline(self) -> str:
        crushed = "" if self.checks is None or self.checks else " But the web fails by crushing."
        turn = quantity(2 * self.pitch, "°")
        return f"A beam cranked by {turn}. {self.design.description}{crushed}"

    def _rows(self) -> Iterator[Row]:
        yield "Moment at the ridge", self.moment, "moment"
        yield "Tension in the bars, T", self.tension, "force"
        yield "Pull on the cover, K", self.force, "force"
        yield "Extra stirrups of 8 mm", self.stirrups, ""


def cranked_beam(
    *, span: float, pitch: float, line_load: float, width: float, depth: float, limits: rules.Limits
) -> CrankedBeam:
    """Two equal slopes on supports that give no thrust, so the moments are a straight beam's.

    `line_load` (N for each metre of span) includes the beam's own weight, and is raised to that
    if it is less.
    """
    pitch = _inputs.angle("pitch", pitch, 0, math.radians(60))
    span = _inputs.positive("span", span, _inputs.SPAN)
    own = CONCRETE_WEIGHT * _inputs.positive("width", width) * _inputs.positive("depth", depth)
    line_load = max(_inputs.positive("line_load", line_load), own / math.cos(pitch))
    moment = float(Beam([span]).solve(Uniform(line_load)).moment(span / 2))
    bars = rectangle(width=width, height=depth, moment=moment, limits=limits)
    tension = moment / bars.lever_arm
    force = crank_force(tension=tension, turn=2 * pitch)
    count = math.ceil(force / (_STIRRUPS.area * limits.steel))
    web = shear.Web(width=width, lever_arm=bars.lever_arm, height=depth, limits=limits)
    crushing = shear.check_web(web, shear=line_load * span / 2 * math.cos(pitch))
    left_out = ["the stirrups for shear", "the force along the slopes", "bond", "deflection"]
    checks = Checks("Cranked beam", [*bars.checks, crushing], left_out)
    return CrankedBeam(span, pitch, moment, bars, tension, force, count, checks)
