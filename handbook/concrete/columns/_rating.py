"""What a given column may carry. See `columns`."""

from dataclasses import dataclass

from handbook import _inputs
from handbook.checks import Check, Checks
from handbook.concrete import rules
from handbook.concrete.columns._column import Column
from handbook.display import Result, Row
from handbook.units import mm

LEAST_STEEL, MOST_STEEL = 0.005, 0.05
NOT_CHECKED = ("bending from beams, wind or a load off centre", "sway", "laps of the bars", "fire")


@dataclass(frozen=True, kw_only=True)
class Capacity(Result):
    """Each step to the centred `load` allowed. `stress` is the limit of articles 4 and 5."""

    modular_ratio: float
    fictitious_area: float
    tie_coefficient: float
    hooping_factor: float
    stress: float
    radius_of_gyration: float
    buckling_factor: float
    load: float
    governed_by: str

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
    return Capacity(
        modular_ratio=ratio,
        fictitious_area=area,
        tie_coefficient=merit,
        hooping_factor=1 + merit * column.tie_ratio,
        stress=stress,
        radius_of_gyration=radius,
        buckling_factor=buckling,
        load=min(stress, limits.steel / ratio) * area / buckling,
        governed_by="steel" if ratio * stress > limits.steel else "concrete",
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
    """The "Concrete" and "Steel" under `axial`, own weight included, then `check_detailing`.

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
        ],
        NOT_CHECKED,
    )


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
