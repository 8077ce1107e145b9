"""Magny 1914, part I: the circular of 1906 and the commission's report."""

import math
from dataclasses import replace

from handbook import printed, statics
from handbook.concrete import Bars, Section, rules
from handbook.concrete.circular import Tee
from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.units import cm, kgf, kgf_cm2, mm

_SIDE = 25 * cm
_CHOSEN = {"1": (10, 8), "2": (12, 12), "3": (15, 15), "4": (9, 8), "5": (8, 8)}  # m, m′


def _steel(tests: Item, row: str) -> float:
    return math.pi * (tests.number(f"{row} / bar (mm)") * mm) ** 2


def _rating(tests: Item, row: str, ratio: float, limit: float) -> dict[str, float]:
    prism = Section.rectangle(_SIDE, _SIDE, [Bars(_steel(tests, row), _SIDE / 2)], ratio)
    load = limit / prism.stresses(axial=1.0).concrete
    mean = load / prism.concrete_area / kgf_cm2
    return {
        "Ω (cm²)": prism.transformed().area / cm**2,
        "N (kgf)": load / kgf,
        "N/625": mean,
        "safety": tests.number(f"{row} / failure (kgf/cm²)") / mean,
    }


@recomputes("magny", "commission-table-1")
def prisms(item: Item) -> Values:
    return {
        **{f"{row} / ω (cm²)": _steel(item, row) / cm**2 for row in item.rows},
        "section": _SIDE**2 / cm**2,
        "number of bars": round(item.number("5 / ω (cm²)") / (math.pi * 3.0**2 / 4)),
        "volume of one set of ties": 8 * 18 * math.pi * 0.7**2 / 4,
    }


@recomputes("magny", "commission-table-2")
def constant_m(item: Item) -> Values:
    tests = printed.load("magny", "commission-table-1")
    values: dict[str, float] = {}
    for row in item.rows:
        cells = _rating(tests, row, 15, 35 * kgf_cm2)
        cells["15 ω (cm²)"] = 15 * _steel(tests, row) / cm**2
        cells["failure (kgf/cm²)"] = tests.number(f"{row} / failure (kgf/cm²)")
        values |= {f"{row} / {column}": value for column, value in cells.items()}
    return values


@recomputes("magny", "commission-table-3")
def variable_m(item: Item) -> Values:
    tests = printed.load("magny", "commission-table-1")
    values: dict[str, float] = {}
    for row in item.rows:
        ratio, coefficient = _CHOSEN[row]
        bar, spacing = (
            tests.number(f"{row} / bar (mm)") * mm,
            tests.number(f"{row} / ties (cm)") * cm,
        )
        share = tests.number("volume of one set of ties") * cm**3 / (_SIDE**2 * spacing)
        limit = 50 * kgf_cm2 * rules.hooping_factor(coefficient=coefficient, volume_ratio=share)
        cells = _rating(tests, row, ratio, limit) | {
            "m": rules.modular_ratio(bar_diameter=bar, tie_spacing=spacing, least_side=_SIDE),
            "m ω (cm²)": ratio * _steel(tests, row) / cm**2,
            "ties (m)": spacing,
            "m′": rules.tie_coefficient(spacing=spacing, least_side=_SIDE),
            "V′/V": share,
            "limit (kgf/cm²)": limit / kgf_cm2,
        }
        values |= {f"{row} / {column}": value for column, value in cells.items()}
    return values


@recomputes("magny", "example-1906-limits")
def limits(item: Item) -> Values:
    values = {}
    for row in item.rows:
        values[f"{row} / foreign rule"] = rules.crushing_strength(int(row), days=28) / 4 / kgf_cm2
        values[f"{row} / article 4"] = (
            rules.concrete_limit(rules.crushing_strength(int(row))) / kgf_cm2
        )
    load = [statics.Uniform(1.0)]
    fixed = statics.Beam(spans=[1.0], left="fixed", right="fixed").solve(load)
    return values | {
        "limit quoted against the foreign 30 to 35": values["350 / article 4"],
        "nominal safety, 50 on cubes of 200": 200 / 50,
        "safety on Euler's load": math.pi**2 * 200_000 / (10_000 * 50),
        "fixed beam, end moment / p l²": -float(fixed.moment(0.0)),
        "fixed beam, mid-span moment / p l²": float(fixed.moment(0.5)),
        "simple beam, mid-span moment / p l²": float(
            statics.Beam(spans=[1.0]).solve(load).moment(0.5)
        ),
    }


@recomputes("magny", "example-1906-compression")
def compression(item: Item) -> Values:
    s = item.symbols
    half, force, length = s["h"] * cm / 2, s["N"] * kgf, s["l"] * cm
    bars = [Bars(s["w"] * cm**2 / 2, half + side * s["va"] * cm) for side in (-1, 1)]
    section = Section.rectangle(s["b"] * cm, 2 * half, bars, s["m"])
    whole, net = section.transformed(), replace(section, modular_ratio=s["m"] - 1).transformed()
    centred, offset = section.stresses(axial=force), section.stresses(force * s["v0"] * cm, force)
    radius = math.sqrt(whole.inertia / whole.area)
    factor = rules.buckling_factor(length=length, radius_of_gyration=radius, ends=s["k"])
    with_bending = (offset.top + (factor - 1) * centred.concrete) / kgf_cm2
    return {
        "(2) Ω": whole.area / cm**2,
        "(3) concrete": centred.concrete / kgf_cm2,
        "(3) steel": centred.steel[0] / kgf_cm2,
        "(4) Ω Y": whole.area * whole.centroid / cm**3,
        "(5) I": whole.inertia / cm**4,
        "(2′) Ω": net.area / cm**2,
        "(3′) Ω Y": net.area * net.centroid / cm**3,
        "(4′) I": net.inertia / cm**4,
        "(7)": offset.top / kgf_cm2,
        "(7₁)": offset.bottom / kgf_cm2,
        "(6), (8)": offset.steel[0] / kgf_cm2,
        "(8₁)": offset.steel[1] / kgf_cm2,
        "(9) to (11)": offset.top / kgf_cm2,
        "(12) v′": (half - offset.neutral_axis) / cm,
        "(13)": offset.bottom / kgf_cm2,
        "(29)": factor * centred.concrete / kgf_cm2,
        "(30)": s["Rb"] * whole.area / cm**2 / (factor - 1),
        "(31)": math.pi**2 * s["Eb"] * kgf_cm2 * whole.inertia / (s["k"] * length**2) / 4 / kgf,
        "(32)": with_bending,
        "(33)": with_bending,
    }


@recomputes("magny", "example-1906-bending")
def bending(item: Item) -> Values:
    s = item.symbols
    y, c = s["y"] * cm, s["c"] * cm
    tee = Tee(
        flange_width=s["b"] * cm,
        flange_thickness=s["e"] * cm,
        web_width=s["b1"] * cm,
        height=s["h"] * cm,
        bars=(Bars(s["w"] * cm**2, s["d"] * cm), Bars(s["w1"] * cm**2, (s["h"] - s["d1"]) * cm)),
        modular_ratio=s["m"],
    )
    rectangle = replace(tee, web_width=tee.flange_width)
    force, about_top = tee.force_sum(y), tee.moment_sum(y)
    # The solver is given the load that should put its axis at y, with a slope of K.
    slope = s["K"] * kgf_cm2 / cm
    solved = tee.section.stresses(slope * (about_top + force * tee.height / 2), slope * force)
    return {
        "(16)": force / cm**3,
        "(17)": about_top / cm**4,
        "(18)": rectangle.force_sum(y) / cm**3,
        "(19)": rectangle.moment_sum(y) / cm**4,
        "(20)": solved.concrete / kgf_cm2,
        "(21) compressed": solved.steel[0] / kgf_cm2,
        "(21) stretched": -solved.steel[1] / kgf_cm2,
        "(22)": -(about_top + force * c) / cm**4,
        "(24) p": tee.cubic(c)[0] / cm**2,
        "(24) q": tee.cubic(c)[1] / cm**3,
        "(25)": force / cm**3,
        "(26)": rectangle.cubic(c)[0] / cm**2,
        "(27)": rectangle.cubic(c)[1] / cm**3,
        "(28)": solved.neutral_axis / cm,
        "two-way slab": rules.two_way_factor(span=s["L"] * cm, other_span=s["L1"] * cm),
    }
