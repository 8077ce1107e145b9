"""What a given column may carry. See `columns`."""

import math
from dataclasses import dataclass

from handbook import _inputs
from handbook._inputs import SPAN, STRENGTH
from handbook.checks import Check, Checks
from handbook.concrete import rules
from handbook.concrete.columns._column import NOT_CHECKED, Column
from handbook.display import Result, Row
from handbook.units import kgf_cm2, mm

LEAST_STEEL, MOST_STEEL = 0.005, 0.05

_MODULUS, _EULER_MARGIN = 200_000 * kgf_cm2, 4  # the circular's, behind Rankine's constant


@dataclass(frozen=True, kw_only=True)
class Capacity(Result):
    """Each step to the centred `load` allowed. `stress` is the limit of articles 4 and 5.

    `euler_load` is the load at which the column would buckle, with no margin.
    """

    modular_ratio: float
    fictitious_area: float
    tie_coefficient: float
    hooping_factor: float
    stress: float
    radius_of_gyration: float
    buckling_factor: float
    load: float
    governed_by: str
    euler_load: float = math.inf

    def _unchecked(self) -> tuple[str, ...]:
        return ("the rules for the cage", *NOT_CHECKED)

    def _headline(self) -> str:
        return f"The load is limited by the {self.governed_by}."

    def _rows(self) -> list[Row]:
        return [
            ("m", self.modular_ratio, ""),
            ("Fictitious section", self.fictitious_area, "area"),
            ("m′", self.tie_coefficient, ""),
            ("1 + m′V′/V", self.hooping_factor, ""),
            ("Concrete's limit", self.stress, "stress"),
            ("Radius of gyration", self.radius_of_gyration, "size"),
            ("Buckling factor", self.buckling_factor, ""),
            ("Load allowed", self.load, "force"),
        ]


def capacity(
    column: Column,
    *,
    limits: rules.Limits,
    length: float,
    ends: str | float = "pinned-pinned",
    count_ties: bool = True,
    exemption: bool = False,
    modular_ratio: float | None = None,
) -> Capacity:
    """R (Ωb + m Ωa)(1 + m′V′/V) / (1 + k l² / 10,000 r²), within articles 5 and 7.

    R is `limits.unhooped`: the gain from ties is worked out here, unless `count_ties` is false.
    m follows the cage unless given. Rankine's rule applies at every `length`, unless `exemption`
    is true: then, under 20 sides long, article 12 allows R (Ωb + m Ωa) if that is more.

    Ties add strength but no stiffness, so the load is also kept to a quarter of Euler's, with
    E = 200,000 kgf/cm² and m = 15: the ceiling from which the circular drew Rankine's constant.
    """
    side = _inputs.instance("column", column, Column).least_side
    plain = _inputs.instance("limits", limits, rules.Limits).unhooped
    if modular_ratio is None:
        modular_ratio = rules.modular_ratio(
            bar_diameter=column.bar_diameter, tie_spacing=column.tie_spacing, least_side=side
        )
    ratio = _inputs.positive("modular_ratio", modular_ratio)
    radius = column.radius_of_gyration(ratio)
    buckling = rules.buckling_factor(length=length, radius_of_gyration=radius, ends=ends)
    merit = _tie_merit(column, plain) if count_ties else 0.0
    stress = _raised(column, plain, merit)
    if exemption and not rules.needs_buckling_check(
        length=length, least_side=side, stress=plain, limits=limits
    ):
        bars = limits.steel / ratio
        if min(plain, bars) > min(stress, bars) / buckling:
            merit, stress, buckling = 0.0, plain, 1.0
    area = column.concrete_area + ratio * column.steel_area
    load = min(stress, limits.steel / ratio) * area / buckling
    material = "steel" if ratio * stress > limits.steel else "concrete"
    euler = euler_load(column, modulus=_MODULUS, modular_ratio=15, length=length, ends=ends)
    return Capacity(
        modular_ratio=ratio,
        fictitious_area=area,
        tie_coefficient=merit,
        hooping_factor=1 + merit * column.tie_ratio,
        stress=stress,
        radius_of_gyration=radius,
        buckling_factor=buckling,
        load=min(load, euler / _EULER_MARGIN),
        governed_by=material if load <= euler / _EULER_MARGIN else "stiffness",
        euler_load=euler,
    )


def check(
    column: Column,
    *,
    axial: float,
    limits: rules.Limits,
    length: float,
    ends: str | float = "pinned-pinned",
    count_ties: bool = True,
    exemption: bool = False,
    modular_ratio: float | None = None,
) -> Checks:
    """The "Concrete" and "Steel" under `axial`, own weight included; the cage; and Euler.

    Both stresses are multiplied by the buckling factor. The options are those of `capacity`.
    """
    rated = capacity(
        column,
        limits=limits,
        length=length,
        ends=ends,
        count_ties=count_ties,
        exemption=exemption,
        modular_ratio=modular_ratio,
    )
    stress = _inputs.non_negative("axial", axial) / rated.fictitious_area * rated.buckling_factor
    article = "articles 5 and 12" if rated.tie_coefficient else "articles 4 and 12"
    return Checks(
        "The column",
        [
            Check("Concrete", stress, rated.stress, kind="stress", article=article),
            Check(
                "Steel",
                rated.modular_ratio * stress,
                limits.steel,
                kind="stress",
                article="article 7",
            ),
            *check_detailing(column),
            Check(
                "Euler buckling",
                axial,
                rated.euler_load / _EULER_MARGIN,
                kind="force",
                article="a quarter of Euler's load",
            ),
        ],
        NOT_CHECKED,
    )


def euler_load(
    column: Column,
    *,
    length: float,
    modulus: float,
    modular_ratio: float,
    ends: str | float = "pinned-pinned",
) -> float:
    """π² E I / k l², with no factor of safety. `modulus` is that of the concrete."""
    radius = _inputs.instance("column", column, Column).radius_of_gyration(modular_ratio)
    inertia = (column.concrete_area + modular_ratio * column.steel_area) * radius**2
    stiffness = _inputs.positive("modulus", modulus, STRENGTH) * inertia
    length = _inputs.positive("length", length, SPAN)
    return math.pi**2 * stiffness / (rules.end_coefficient(ends) * length**2)


def check_detailing(column: Column) -> Checks:
    """Magny's rules for the cage, with the lower figure where he gives a range of minima.

    He asks only for room to ram between the bars; we take 25 mm, or one diameter if more. His
    bars of about a third of a spiral's volume are taken as a minimum.
    """
    share = _inputs.instance("column", column, Column).steel_area / column.concrete_area

    def least(name: str, found: float, limit: float, kind: str, rule: str = "Magny") -> Check:
        return Check(name, found, limit, kind=kind, article=rule, at_least=True)

    found = [
        least("Least steel", share, LEAST_STEEL, "%"),
        Check("Most steel", share, MOST_STEEL, kind="%", article="Magny"),
        least("Bar diameter", column.bar_diameter, 10 * mm, "size"),
        least("Bar gap", column.bar_gap, max(25 * mm, column.bar_diameter), "size", "practice"),
        Check("Tie spacing", column.tie_spacing, column.least_side, kind="size", article="Magny"),
        rules.check_cover(column.cover),
    ]
    if column.ties == "spiral":
        found += [
            least("Bar count", column.bar_count, 6, ""),
            least("Bars for the spiral", share, column.tie_ratio / 3, "%"),
        ]
    return Checks("The cage", found, ["the load that the column can carry", "laps of the bars"])


def _raised(column: Column, plain: float, merit: float) -> float:
    return rules.concrete_limit(plain / 0.28, hooping=1 + merit * column.tie_ratio)


def _tie_merit(column: Column, plain: float) -> float:
    """m′. A spiral's falls as the stress that it allows rises, so the two are solved together."""
    pitch, side = column.tie_spacing, column.least_side
    if column.ties != "spiral":
        return rules.tie_coefficient(spacing=pitch, least_side=side)
    from scipy.optimize import brentq

    def excess(merit: float) -> float:
        stress = _raised(column, plain, merit)
        return merit - rules.spiral_coefficient(pitch=pitch, least_side=side, stress=stress)

    return float(brentq(excess, 0, 32))
