"""The bars of a portal or a tied rib. See `roofs`."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from handbook import InputError, quantities as q
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import Section, detailing, rules, shear
from handbook.display import Row
from handbook.statics import load_cases
from handbook.statics.frames import FrameResponse
from handbook.structures import buckling, frame_envelopes
from handbook.structures.roof_loads import WIND, SnowDepth
from handbook.structures.roofs._frames import ACTIONS, COMBINED, Roof
from handbook.units import cm, mm

STIRRUPS = shear.Stirrups(diameter=8 * mm)
_NOT_CHECKED = (
    "sideways buckling, and bracing along the building",
    "suction, drifted snow and temperature",
    "bond, and the bars at the joints",
    "the supports, and their sliding",
)


@dataclass(frozen=True, eq=False)
class Part(Verdict):
    """The posts, the rafters or the rib: equal `bars` at both faces, and two-legged stirrups."""

    name: Annotated[str, "of the part"]
    moment: Annotated[q.Moment, "Greatest moment"]
    bars: detailing.BarGroup
    section: Section
    stirrup_spacing: Annotated[q.Size, "Stirrups of 8 mm every"]
    checks: Checks


@dataclass(frozen=True, eq=False)
class RoofDesign(Verdict):
    """The `parts` of a `roof`, and the `checks` on them and on any tie."""

    roof: Roof
    parts: tuple[Part, ...]
    checks: Checks

    def _headline(self) -> str:
        return f"The frame {self.verdict}. Governing check: {self.governing.name}."

    def _rows(self) -> Iterator[Row]:
        for part in self.parts:
            yield f"{part.name}: greatest moment", part.moment, "moment"
            yield f"{part.name}: each face", part.bars.description, ""
            yield f"{part.name}: stirrups of 8 mm every", part.stirrup_spacing, "size"
        for check in self.checks:
            if check.kind == "stress":
                yield check.name, check.demand, "stress"
        lifted = self.checks["Uplift"].utilisation
        yield "Share of a support's load that the wind lifts", lifted, "%"
        yield "Multiple of the loads that buckles it", self.checks["Buckling"].demand, ""


@q.calculation
def design(
    roof: Roof,
    *,
    limits: rules.Limits,
    snow_depth: SnowDepth = 30 * cm,
    wind: q.Wind = WIND,
    cover: Annotated[q.Cover, q.ZERO_OR_MORE, "over the bars"] = 25 * mm,
    footing_weight: Annotated[q.Force, "tied to each support", q.ZERO_OR_MORE] = 0.0,
) -> RoofDesign:
    """The lightest single row of bars, the same at both faces, that carries all the `CASES`.

    If no row will do, the part has the heaviest that fits, and the design fails. The stresses
    include the growth of the moments as the frame deflects, 1 / (1 - 1 / buckling factor). "Tie"
    and "Uplift" are found on the deflected frame, whose crown has dropped or swayed. Only the dead
    load and any `footing_weight` (N) tied to it hold a support down.

    >>> from handbook.concrete.rules import Limits
    >>> from handbook.structures import roofs
    >>> from handbook.units import MPa, cm, deg, kPa
    >>> limits = Limits(concrete=5 * MPa, steel=120 * MPa)
    >>> sizes = dict(spacing=4, width=30 * cm, depth=60 * cm, covering=1 * kPa)
    >>> frame = roofs.portal(span=12, eaves=5, pitch=25 * deg, **sizes)
    >>> roofs.design(frame, limits=limits).passes
    True
    """
    solved = {case: roof.solve(case, snow_depth=snow_depth, wind=wind) for case in COMBINED}
    by_weather = {tuple(COMBINED[case]): response for case, response in solved.items()}
    resting = by_weather[()].reactions["0"].up

    def check(weather: list[tuple[int, int, int]]) -> Iterator[Check]:
        response = by_weather[tuple(weather)]
        moved = buckling.second_order(response)
        if roof.tie_diameter:
            pull = max(0.0, -moved.forces[-1].axial())
            yield Check("Tie", pull / roof.tie_area, limits.steel, kind="stress")
        yield buckling.check_margin(response.buckling_factor)
        lift = round(resting - min(support.up for support in moved.reactions.values()), 3)
        yield Check(
            "Uplift", max(0.0, lift), resting + footing_weight, kind="force", article="statics"
        )

    chords = len(roof.points) - 1
    groups = {"Rib": range(chords)} if roof.tie_diameter else {"Posts": (0, 3), "Rafters": (1, 2)}
    parts = tuple(_part(name, groups[name], solved, roof, limits, cover) for name in groups)
    checks = [check for part in parts for check in part.checks]
    checks += load_cases.envelope(check, *ACTIONS)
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
    needed = shear.required_spacing(web, STIRRUPS, shear=np.abs(shears).max())
    spacing = max(5, math.floor(min(needed, web.widest_spacing, 30 * cm) / cm + 1e-9)) * cm
    across = shear.check_stirrups(web, STIRRUPS, shear=np.abs(shears).max(), spacing=spacing)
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
