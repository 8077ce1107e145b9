"""Timber forms under wet concrete, and young floors under load (Magny 1914, part II, ch. III).

Magny gives loads, stresses and customary sizes. The structural models here are ours.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from types import MappingProxyType
from typing import Annotated

from handbook import quantities as q, reference
from handbook.checks import Check, Checks, Verdict
from handbook.concrete import hardening
from handbook.concrete.terms import FreeLength
from handbook.reference import CONCRETE_WEIGHT
from handbook.statics import Beam, Response, Uniform
from handbook.units import cm, kgf, kgf_cm2

__all__ = [
    "CONCRETE_WEIGHT",
    "SITE_LOAD",
    "STRIKING_DAYS",
    "TIMBER_STRESSES",
    "Deck",
    "Timber",
    "board_pressure",
    "check_young_floor",
    "prop_capacity",
]

_TABLE_STRESS = 100 * kgf_cm2
_FIR_WEIGHT = 700 * kgf  # N/m³, the heavier fir of table 18
_FORM_WEIGHT = 50 * kgf  # N/m² of boards, joists and props: our allowance
_SPAN_OVER_SAG = 400  # ours: Magny asks for stiffness without a figure
_SHEAR_SHARE, _ACROSS_SHARE = 0.1, 0.25  # ours: of the stress allowed along the grain
_NOT_CHECKED = (
    "sway, and the braces",
    "the sills and what they stand on",
    "joists rolling over",
    "the sag of a board over one span",
    "ramming, and heaps beyond the site load",
    "knots and used timber",
)

SITE_LOAD = 300 * kgf  # N/m² of workers, barrows and heaps

# Pa, in compression along the grain.
TIMBER_STRESSES: Mapping[str, float] = MappingProxyType(
    {
        "best oak": 120 * kgf_cm2,
        "best fir": 100 * kgf_cm2,
        "second fir": 80 * kgf_cm2,
        "poplar": 60 * kgf_cm2,
    }
)

# The range of the least wait before the form comes off.
STRIKING_DAYS: Mapping[str, tuple[int, int]] = MappingProxyType(
    {
        "unloaded walls": (1, 3),
        "unloaded columns": (4, 6),
        "short slabs, beam sides": (8, 12),
        "beam bottoms, thin arches": (20, 30),
        "large arches": (30, 60),
    }
)

Grain = Annotated[q.Strength, "allowed in compression along the grain"]


@dataclass(frozen=True)
class Timber(q.Given):
    """A sawn section. A joist stands with its `depth` upright."""

    width: q.Width
    depth: q.Height

    @property
    def area(self) -> float:
        return self.width * self.depth

    @property
    def inertia(self) -> float:
        """The second moment (m⁴) about the horizontal axis."""
        return self.width * self.depth**3 / 12


@q.calculation
def board_pressure(
    *, thickness: Annotated[q.Size, "of the boards"], span: q.Span, stress: Grain = _TABLE_STRESS
) -> q.Pressure:
    """The even pressure that boards may carry over one span or two, by table 2."""
    central = reference.timber_beam_load(width=1, height=thickness, span=span, stress=stress)
    return 2 * central / span


@q.calculation
def prop_capacity(prop: Timber, *, length: FreeLength, stress: Grain = _TABLE_STRESS) -> q.Force:
    """The load allowed by table 3 on a prop pinned at points `length` apart."""
    side = min(prop.width, prop.depth)
    return prop.area * reference.timber_post_stress(length=length, side=side, stress=stress)


@dataclass(frozen=True, kw_only=True)
class Deck(q.Given, Verdict):
    """Boards on joists on props, under a wet `slab`.

    Boards run over two spans, the worst case for the joist between them. Joists are jointed over
    each prop. `braced` props are held both ways at mid-height. The `modulus` is our assumption.
    Sag counts only the weight that stays while the concrete sets. A prop stands with its `depth`
    along the joist. We allow a tenth of `stress` in shear, and a quarter across the grain.

    >>> from handbook.concrete import formwork
    >>> from handbook.units import cm
    >>> formwork.Deck(slab=12 * cm, joist_spacing=0.7, prop_spacing=1.5, prop_length=3).passes
    True
    """

    slab: Annotated[q.Thickness, q.at_most(3, "m", "cm")]
    joist_spacing: Annotated[q.Length, "from centre to centre"]
    prop_spacing: Annotated[q.Length, "from centre to centre"]
    prop_length: Annotated[q.Length, "from the wedges to the joist"]
    braced: Annotated[bool, "whether the props are"] = False
    board: Annotated[q.Size, q.at_most(0.3, "m", "cm"), "its thickness"] = 3.5 * cm
    joist: Timber = Timber(8 * cm, 23 * cm)
    prop: Timber = Timber(8 * cm, 8 * cm)
    stress: Grain = _TABLE_STRESS
    modulus: q.Modulus = 100_000 * kgf_cm2

    @property
    def pressure(self) -> Annotated[q.Pressure, "On the boards"]:
        """The load (Pa) on the boards during the pour, their own weight included."""
        return CONCRETE_WEIGHT * self.slab + _FIR_WEIGHT * self.board + SITE_LOAD

    @cached_property
    def setting_boards(self) -> Response:
        """A strip of boards 1 m wide, once the gang has left."""
        stiffness = self.modulus * Timber(1, self.board).inertia
        beam = Beam([self.joist_spacing] * 2, stiffness=stiffness)
        return beam.solve(Uniform(self.pressure - SITE_LOAD))

    @property
    def joist_load(self) -> Annotated[q.LineLoad, "On a joist"]:
        """The load (N/m) on the middle joist during the pour."""
        return self._setting_joist_load + self._carried_width * SITE_LOAD

    @property
    def prop_load(self) -> Annotated[q.Force, "On a prop"]:
        """The load (N) on a prop under that joist."""
        return self.joist_load * self.prop_spacing

    @cached_property
    def checks(self) -> Checks:
        """Bending, shear and sag of boards and joists, their bearing, and the props' buckling."""
        a, span, joist, stress = self.joist_spacing, self.prop_spacing, self.joist, self.stress
        on_boards = board_pressure(thickness=self.board, span=a, stress=stress)
        central = reference.timber_beam_load(
            width=joist.width, height=joist.depth, span=span, stress=stress
        )
        free = self.prop_length / 2 if self.braced else self.prop_length
        on_prop = prop_capacity(self.prop, length=free, stress=stress)
        side = min(self.prop.width, self.prop.depth)
        euler = math.pi**2 * self.modulus * self.prop.area * side**2 / 12 / free**2
        # Table 3 knows no modulus: it tends to half of Euler's load for ours.
        rule = "table 3" if on_prop <= euler / 2 else "half of Euler's load"
        on_prop = min(on_prop, euler / 2)
        seat = min(self.prop.width, joist.width) * self.prop.depth
        assumed = {
            "Board shear": (1.5 * (5 / 8 * self.pressure * a) / self.board, _SHEAR_SHARE),
            "Joist shear": (1.5 * (self.prop_load / 2) / joist.area, _SHEAR_SHARE),
            "Joist bearing": (self.prop_load / seat, _ACROSS_SHARE),
        }
        beam = Beam([span], stiffness=self.modulus * joist.inertia)
        joist_sag = beam.solve(Uniform(self._setting_joist_load)).greatest("deflection")[0]
        board_sag = self.setting_boards.greatest("deflection")[0]
        ours = f"span/{_SPAN_OVER_SAG}, assumed"
        found = [
            Check("Board strength", self.pressure, on_boards, kind="pressure", article="table 2"),
            Check("Board sag", board_sag, a / _SPAN_OVER_SAG, kind="mm", article=ours),
            Check("Joist strength", self.prop_load, 2 * central, kind="force", article="table 2"),
            Check("Joist sag", joist_sag, span / _SPAN_OVER_SAG, kind="mm", article=ours),
            Check("Prop buckling", self.prop_load, on_prop, kind="force", article=rule),
        ]
        for name, (demand, share) in assumed.items():
            found.append(Check(name, demand, share * stress, kind="stress", article="assumed"))
        return Checks("Formwork", found, _NOT_CHECKED)

    @property
    def timber_volume(self) -> Annotated[float, q.Quantity("litre"), "Timber for each m²"]:
        """The m³ of boards, joists and props for each m² of a wide floor, without braces."""
        props = self.prop.area * self.prop_length / self.prop_spacing
        return self.board + (self.joist.area + props) / self.joist_spacing

    @property
    def _carried_width(self) -> float:
        return float(self.setting_boards.reactions[1]) / (self.pressure - SITE_LOAD)

    @property
    def _setting_joist_load(self) -> float:
        return float(self.setting_boards.reactions[1]) + _FIR_WEIGHT * self.joist.area

    def _headline(self) -> str:
        return f"The formwork {self.verdict}. Governing check: {self.governing.name}."


class _YoungFloor(Check):
    def _unchecked(self) -> list[str]:
        return ["cold weather", "unequal sharing", "punching under the props", "lasting sag"]


@q.calculation
def check_young_floor(
    *,
    days: Annotated[q.Days, "its age"],
    own_weight: Annotated[q.Pressure, "of one floor"],
    design_load: Annotated[q.Pressure, q.ZERO_OR_MORE, "besides its weight"],
    floors_sharing: Annotated[q.Count, q.within(1, 10), "joined by props"] = 1,
) -> Check:
    """A floor aged `days`, while the next one like it is poured on props that stand on it.

    It was designed for `own_weight` plus `design_load` at 90 days, and may carry that in
    proportion to its strength, by `hardening.concrete`. Each finished floor bears its own weight,
    and `floors_sharing` of them, joined by props, share the pour equally. A rough guide: it ignores
    the weather, and the stiffness of props and floors.

    >>> from handbook.concrete import formwork
    >>> from handbook.units import kPa
    >>> formwork.check_young_floor(days=14, own_weight=3 * kPa, design_load=5 * kPa).passes
    False
    """
    designed_for = own_weight + design_load
    pour = own_weight + _FORM_WEIGHT + SITE_LOAD
    load = own_weight + pour / floors_sharing
    share = hardening.concrete().share(min(days, 90))
    return _YoungFloor("Young floor", load, share * designed_for, kind="pressure")
