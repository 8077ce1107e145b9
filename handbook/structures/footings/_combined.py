"""One footing under two columns. See `footings`."""

from dataclasses import dataclass, replace
from itertools import product
from typing import Annotated, NamedTuple

from handbook import InputError, _inputs, quantities as q, statics
from handbook.checks import Check, Checks
from handbook.concrete import Section, design, detailing, rules
from handbook.concrete.shear import lever_arm
from handbook.display import quantity
from handbook.structures import anchorage
from handbook.structures.footings._footing import (
    NOT_CHECKED,
    STEP,
    Footing,
    Ground,
    check_bearing,
    check_ground,
    check_punching,
    require_cover,
    sized,
    spare,
)
from handbook.structures.sizes import round_up
from handbook.units import cm, mm


@dataclass(frozen=True, eq=False)
class CombinedFooting(Footing):
    """Its `response` is that of a beam, with x from the boundary and the `columns` as supports.

    `moment` and `design` are lengthwise. `cross_moment` acts on a whole cut beside the columns, and
    `cross_design` is a metre of the bottom bars that carry it, in a band that reaches an effective
    depth past each column. If no bars will do it is None, and "Bending across" fails.
    """

    columns: Annotated[tuple[q.Position, q.Position], "their places"]
    response: statics.Response
    cross_moment: Annotated[q.Moment, "Moment across"] = 0.0
    cross_design: design.Design | None = None

    @property
    def cross_bars(self) -> Annotated[str, "Across, under the columns"]:
        bars = self.cross_design.bottom if self.cross_design is not None else None
        return bars.description if bars else "no bars will do"


@q.calculation
def combined(
    *,
    outer_load: Annotated[q.Force, "brought by the column near the boundary"],
    inner_load: Annotated[q.Force, "brought by the other"],
    spacing: Annotated[q.Length, "of the columns"],
    edge_distance: Annotated[q.Length, "from the boundary to the outer column's centre"],
    thickness: q.Thickness,
    allowable_pressure: Ground,
    limits: rules.Limits,
    cover: q.Cover = 40 * mm,
    column_side: Annotated[q.Size | None, "of both; by default 50 cm, or as much as fits"] = None,
) -> CombinedFooting:
    """A rectangle centred under two square columns, one of them near a boundary.

    The columns bend it lengthwise as point loads. A failed "Shear" calls for stirrups.

    >>> from handbook.concrete import rules
    >>> from handbook.structures import footings
    >>> limits = rules.Limits(concrete=5e6, steel=120e6)
    >>> pair = dict(outer_load=400e3, inner_load=600e3, spacing=4, edge_distance=0.3)
    >>> footings.combined(**pair, thickness=1, allowable_pressure=200e3, limits=limits).width
    1.1
    """
    outer, total = outer_load, outer_load + inner_load
    first, second = edge_distance, edge_distance + spacing
    length = 2 * (outer * first + inner_load * second) / total
    if length <= second * (1 + 1e-9):
        raise InputError(
            f"A rectangle centred on the resultant ends {quantity(length, 'length')} from the "
            f"boundary, short of the inner column at {quantity(second, 'length')}. The outer "
            "column is too heavy: it needs a footing that widens toward the boundary."
        )
    room = min(2 * first, spacing)
    side = column_side or min(room, 50 * cm)
    _inputs.between(
        "column_side", side, 0, room * (1 + 1e-9), "clear of the boundary and of its pair"
    )
    require_cover(cover)
    beam = statics.Beam(spans=[first, spacing, length - second], left="free", right="free")
    response = beam.solve([statics.Uniform(-total / length)])
    moments = [response.least("moment").value, response.greatest("moment").value]
    force = max(response.greatest("shear").value, -response.least("shear").value)
    columns = [_Column(outer, first, side, length), _Column(inner_load, second, side, length)]
    left_out = [*NOT_CHECKED, "an uneven pressure, if the footing bends or the loads change"]
    if column_side is None:
        left_out.append(f"the columns' real size, taken as {side / cm:g} cm")

    def build(height: float) -> CombinedFooting:
        width = round_up(max(total / (spare(allowable_pressure, height) * length), side), STEP)
        bars = design.rectangle(
            width=width, height=height, moment=moments, limits=limits, cover=cover
        )
        shear = rules.check_shear(shear=force, width=width, lever_arm=bars.lever_arm, limits=limits)
        net = total / (length * width)
        ground = check_ground(net, height, allowable_pressure)
        cross_moment, cross_bars, across = _across(columns, width, bars, cover, limits)
        local = [
            max(pair, key=lambda check: check.utilisation)
            for pair in zip(*(c.checks(width, net, bars, limits) for c in columns), strict=True)
        ]
        overhang = Check("Column on the footing", second + side / 2, length, kind="length")
        loaded = [(bars, force)]
        if cross_bars:
            loaded.append((cross_bars, across[1].demand * cross_bars.lever_arm))
        bond = anchorage.check_bond(loaded, limits)
        found = [ground, *bars.checks, shear, *across, *local, overhang]
        checks = Checks("Combined footing", found, [*left_out, anchorage.left_out(bond)])
        return CombinedFooting(
            length,
            width,
            height,
            ground.demand,
            net,
            max(moments, key=abs),
            bars,
            checks,
            (first, second),
            response,
            cross_moment,
            cross_bars,
            bond=bond,
            column_side=side,
        )

    return sized(build, thickness, allowable_pressure)


class _Column(NamedTuple):
    """A `load` at `x` along a footing of that `length`."""

    load: float
    x: float
    side: float
    length: float

    def checks(
        self, width: float, net: float, bars: design.Design, limits: rules.Limits
    ) -> list[Check]:
        """Bearing, and punching of the worst plug: closed, or running out to either end."""
        half, ends = (self.side + bars.depth) / 2, (self.x, self.length - self.x)
        across, flows = min(2 * half, width), [0.0]
        for reaches in product(*({min(end, half), end} for end in ends)):
            along, closed = sum(reaches), sum(r < end for r, end in zip(reaches, ends, strict=True))
            if outline := across * closed + 2 * along * (width > across):
                flows.append((self.load - net * along * across) / outline)
        reach = min(2 * min(ends), width, self.side + bars.section.height)
        return [
            check_bearing(self.load / self.side**2, (reach / self.side) ** 2, limits),
            check_punching(max(flows) / bars.lever_arm, limits),
        ]


def _across(
    columns: list[_Column], width: float, bars: design.Design, cover: float, limits: rules.Limits
) -> tuple[float, design.Design | None, list[Check]]:
    """Each column's load goes sideways through a band that reaches an effective depth past it."""
    outer, inner = columns
    middle, reach = (outer.x + inner.x) / 2, outer.side / 2 + bars.depth
    bands = [
        min(outer.x, reach) + min(middle - outer.x, reach),
        min(inner.x - middle, reach) + min(inner.length - inner.x, reach),
    ]
    on_a_metre = max(column.load / band for column, band in zip(columns, bands, strict=True))
    overhang = (width - outer.side) / 2
    arm = overhang**2 / (2 * width)
    whole, moment = (outer.load + inner.load) * arm, on_a_metre * arm
    height = bars.section.height
    above = bars.bottom.offsets[-1] + bars.bottom.diameter / 2 if bars.bottom else cover
    try:
        cross = design.slab(thickness=height, moment=moment, limits=limits, cover=above)
        section = cross.section
    except InputError:
        heaviest = detailing.mesh(diameter=25 * mm, spacing=10 * cm, cover=above)
        cross, section = None, Section.rectangle(1.0, height, heaviest.layers(height=height))
    used = rules.check_stresses(section.stresses(1.0), limits).utilisation
    bending = Check(
        "Bending across", whole, whole / moment / used if moment else 0.0, kind="moment"
    )
    sheared = rules.check_shear(
        shear=on_a_metre * overhang / width, width=1.0, lever_arm=lever_arm(section), limits=limits
    )
    return whole, cross, [bending, replace(sheared, name="Shear across")]
