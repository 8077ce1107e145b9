"""A bay of floor, and its design from the slab down. See `floors`."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from handbook import InputError, _inputs, quantities as q, statics
from handbook._inputs import Array
from handbook.checks import Check, Checks, Verdict
from handbook.concrete.rules import Limits
from handbook.display import Row
from handbook.structures import anchorage, buckling
from handbook.structures.floors import _members as members
from handbook.structures.floors._members import (
    ConcretePrice,
    FormworkPrice,
    Member,
    Quantities,
    SteelPrice,
    Storey,
)
from handbook.units import cm, kgf

_Load = Annotated[q.Pressure, q.ZERO_OR_MORE, q.at_least(50, "Pa", "kPa")]
_Span = Annotated[q.Span, q.within(1, 30, "in m")]
_Storeys = Annotated[q.Count, "of like floors", q.within(1, 100)]
_StoreyHeight = Annotated[q.Length, "from floor to floor", q.within(1, 20, "in m")]
_Bays = Annotated[q.Count, "along those ribs", q.within(1, 1000)]
# Magny's first guesses of span / depth, at three live loads.
_LOADS, _SLAB_RATIOS, _JOIST_RATIOS = (300, 500, 1000), (30, 20, 18), (20, 18, 14)


@dataclass(frozen=True, eq=False)
class Floor(Verdict):
    """The members of an inner bay. `dead_load` is its own weight, with its finishes."""

    slab: Member
    joist: Member
    beam: Member
    columns: Annotated[tuple[Storey, ...], "from the top storey down"]
    panels: Annotated[q.Count, "of slab along a main beam"]
    storey_height: _StoreyHeight
    live_load: Annotated[q.Pressure, "Live load"]
    dead_load: Annotated[q.Pressure, "Dead load"]

    @property
    def checks(self) -> Checks:
        """Those of every member, and all that they leave out. "Column 1" is the top storey's."""
        ribs = {"Slab": self.slab, "Joist": self.joist, "Main beam": self.beam}
        found = [
            check for name, rib in ribs.items() for check in buckling.of_part(name, rib.checks)
        ]
        left_out = ["edge bays and façades", "wind, and bending in the columns"]
        left_out += [*members.NOT_CHECKED, anchorage.left_out(self.bond)]
        columns = {f"Column {k}": storey.checks for k, storey in enumerate(self.columns, 1)}
        return Checks("The floor", found, left_out).including(columns)

    @property
    def bond(self) -> Check:
        """The worst of the slab's and the ribs', were their bars to end straight."""
        bonds = self.slab.bond, self.joist.bond, self.beam.bond
        return max(bonds, key=lambda check: check.utilisation)

    @property
    def quantities(self) -> dict[str, Quantities]:
        """For each m² of floor: "slab", "joists", "beams", and "columns" (the storeys' mean)."""
        bay = self.joist.span * self.beam.span

        def spread(number: float, *bills: Quantities) -> Quantities:
            totals = np.sum([(b.concrete, b.steel, b.formwork) for b in bills], axis=0)
            return Quantities(*(totals * number / bay).tolist())

        return {
            "slab": spread(self.panels * self.joist.span, self.slab.quantities),
            "joists": spread(self.panels, self.joist.quantities),
            "beams": spread(1, self.beam.quantities),
            "columns": spread(1 / len(self.columns), *(s.quantities for s in self.columns)),
        }

    def cost(
        self,
        *,
        concrete_price: ConcretePrice,
        steel_price: SteelPrice,
        formwork_price: FormworkPrice,
    ) -> Annotated[q.Price, "of a m²"]:
        """Of a m² of floor with its columns, from the prices of a m³, a kg and a m²."""
        return sum(
            bill.cost(
                concrete_price=concrete_price,
                steel_price=steel_price,
                formwork_price=formwork_price,
            )
            for bill in self.quantities.values()
        )

    def column_loads(
        self, *, joist_bays: _Bays, beam_bays: _Bays
    ) -> Annotated[Array, q.Force, "on each column"]:
        """What one fully loaded floor puts on each column of a grid (N), a row for each beam line.

        The ribs along the edges have the same sections as the others, and half as much slab.
        """
        joist_end = self.joist.simple_span.reactions[0]
        from_slab = self.slab.simple_span.reactions[0] * self.joist.span / 2
        from_joists = (self.panels - 1) * joist_end / 2
        beam_end = self.beam.simple_span.reactions[0]
        # At each column: how many joists meet there, and how many beams.
        joists, beams = (np.convolve(np.ones(n), [1, 1]) for n in (joist_bays, beam_bays))
        by_joists = np.outer(joists, joist_end - (2 - beams) * from_slab)
        return by_joists + np.outer(beam_end - (2 - joists) * from_joists, beams)

    def _headline(self) -> str:
        bay = f"{self.joist.span:g} × {self.beam.span:g} m"
        return f"A bay of {bay}: {self.verdict}.{anchorage.hooks(self.bond)}"

    def _rows(self) -> list[Row]:
        return [
            ("Slab", self.slab.headline, ""),
            ("Joist", self.joist.headline, ""),
            ("Main beam", self.beam.headline, ""),
            ("Lowest column", self.columns[-1].column.description, ""),
            ("Load at its foot", self.columns[-1].axial, "force"),
        ]


@q.calculation
def live_load_shares(storeys: _Storeys) -> Annotated[Array, q.Share, "for each floor"]:
    """The share of each floor's live load that the columns take: 1, 0.9, … 0.5, from the top."""
    return np.maximum(10 - np.arange(storeys), 5) / 10


@q.calculation
def design(
    *,
    joist_span: _Span,
    beam_span: _Span,
    live_load: Annotated[_Load, "on each floor"],
    limits: Limits,
    panels: Annotated[q.Count | None, "of slab; by default the fewest within 2 m"] = None,
    finishes: Annotated[_Load, "their weight"] = 80 * kgf,
    storeys: _Storeys = 1,
    storey_height: _StoreyHeight = 3.5,
    reduce_live_load: Annotated[bool, "whether `live_load_shares` apply"] = True,
    fixity: Annotated[
        q.Share, "of the ends", q.within(0, 2 / 3, "from pinned to fully fixed")
    ] = 0.2,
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
    live, height = live_load, storey_height
    shares = live_load_shares(storeys) if reduce_live_load else live_load_shares(storeys) ** 0
    if panels is None:
        panels = math.ceil(beam_span / min(2.0, joist_span) - 1e-9)
    fewest, most = math.ceil(beam_span / joist_span - 1e-9), math.floor(beam_span / 0.5 + 1e-9)
    why = "joists from 50 cm to their own span apart"
    panels = _inputs.count("panels", panels, fewest, most, why)
    spacing = beam_span / panels

    least = max(spacing / float(np.interp(live / kgf, _LOADS, _SLAB_RATIOS)), 8 * cm)
    ratio = float(np.interp(live / kgf, _LOADS, _JOIST_RATIOS))

    def bay_with(thinnest: float) -> tuple[Member, Member, Member]:
        slab = members.slab(
            span=spacing,
            load=live + finishes,
            live=live,
            least=thinnest,
            limits=limits,
            fixity=fixity,
        )
        joist = members.rib(
            "joist",
            span=joist_span,
            spacing=spacing,
            thickness=slab.height,
            limits=limits,
            loads=[statics.Uniform(2 * slab.simple_span.reactions[0])],
            live=[statics.Uniform(live * spacing)],
            least=joist_span / ratio,
            fixity=fixity,
        )
        from_joists = 2 * float(joist.simple_span.reactions[0])
        beam = members.rib(
            "main beam",
            span=beam_span,
            spacing=joist_span,
            thickness=slab.height,
            limits=limits,
            loads=[statics.Point(x=k * spacing, force=from_joists) for k in range(1, panels)],
            live=[
                statics.Point(k * spacing, live * spacing * joist_span) for k in range(1, panels)
            ],
            least=max(beam_span / ratio, joist.height),
            fixity=fixity,
        )
        return slab, joist, beam

    slab, joist, beam = _with_sound_flanges(bay_with, least)
    from_joists = 2 * float(joist.simple_span.reactions[0])

    # The joists on the column line bear on the column itself.
    bay = joist_span * beam_span
    dead = (2 * float(beam.simple_span.reactions[0]) + from_joists) / bay - live
    stack: list[Storey] = []
    load, side = 0.0, 20 * cm
    for share in shares:
        load += (dead + float(share) * live) * bay
        stack.append(members.storey(load=load, height=height, least=side, limits=limits))
        load, side = stack[-1].axial, stack[-1].column.width
    return Floor(slab, joist, beam, tuple(stack), panels, height, live, dead)


def _with_sound_flanges(
    bay_with: Callable[[float], tuple[Member, Member, Member]], least: float
) -> tuple[Member, Member, Member]:
    """Thicken the slab until no rib crushes it. If its weight defeats that, the first bay fails."""
    first = found = bay_with(least)
    with suppress(InputError):
        for _ in range(5):
            slab, *ribs = found
            worst = max(
                (rib.checks["Flange crushing"] for rib in ribs), key=lambda c: c.utilisation
            )
            if worst:
                return found
            found = bay_with(slab.height * worst.utilisation)
    return first
