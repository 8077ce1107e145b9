"""The printed tables and examples of concrete chapter 1.1."""

import math
from collections.abc import Callable
from statistics import median
from types import SimpleNamespace

import numpy as np

from handbook import reference
from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.statics import Beam, Convoy, Couple, Linear, Point, Response, Shape, Uniform
from handbook.units import cm, deg, kgf, mm

_MODULUS, _STRESS, _WEB = "modulus (cm³)", "stress (kgf/mm²)", "thickness (mm)"
_MISREAD_PROFILE = "I 100 × 42 iron"


@recomputes("magny", "table-1")
def shapes(item: Item) -> Values:
    given = {name: size * cm for name, size in item.symbols.items()}
    a, b, c, h, big, small, t = (given[name] for name in "abchRrt")
    a1, b1, h1, b2, h2, b3 = (given[name] for name in ("a1", "b1", "h1", "b2", "h2", "b3"))

    def girder(*steps: int) -> Shape:
        """A rectangle from which a width d is cut away over a central height h, step by step."""
        widths = [b - sum(given[f"d{k}"] for k in steps[:n]) for n in range(len(steps) + 1)]
        heights = [h, *(given[f"h{k}"] for k in steps), 0]
        half = [(width, (heights[n] - heights[n + 1]) / 2) for n, width in enumerate(widths)]
        return Shape.stack(half + half[::-1])

    found = {
        "rectangle": Shape.rectangle(b, h),
        "square": Shape.rectangle(c, c),
        "triangle": Shape.triangle(b, h),
        "circle": Shape.circle(diameter=2 * big),
        "semicircle": Shape.semicircle(diameter=2 * big),
        "ellipse, upright": Shape.ellipse(2 * b, 2 * a),
        "ellipse, flat": Shape.ellipse(2 * a, 2 * b),
        "box": Shape.box(b, h, inner_width=b1, inner_height=h1),
        "I or channel": Shape.i_beam(
            flange_width=b, flange_thickness=(h - h1) / 2, web_width=b - b1, height=h
        ),
        "cross": Shape.cross(b + b2, h, web_width=b, arm_thickness=h2),
        "plate girder": girder(1, 2, 3),
        "box girder": girder(1, 2, 4),
        "ring": Shape.ring(diameter=2 * big, thickness=big - small),
        "hollow ellipse, upright": Shape.hollow_ellipse(
            2 * b, 2 * a, inner_width=2 * b1, inner_height=2 * a1
        ),
        "hollow ellipse, flat": Shape.hollow_ellipse(
            2 * a, 2 * b, inner_width=2 * a1, inner_height=2 * b1
        ),
        "tee": Shape.tee(flange_width=b, flange_thickness=t, web_width=b3, height=h),
    }
    values: dict[str, float] = {}
    for name, shape in found.items():
        values |= {
            f"{name}: I": shape.inertia / cm**4,
            f"{name}: Z": shape.modulus / cm**3,
            f"{name}: d": shape.centroid / cm,
            f"{name}: I / R⁴": shape.inertia / big**4,
            f"{name}: Z / R³": shape.modulus / big**3,
            f"{name}: farther face / R": shape.centroid / big,
            f"{name}: Z R / (R⁴ − r⁴)": shape.modulus * big / (big**4 - small**4),
        }
    return {name: values[name] for name in item.cells}


@recomputes("magny", "table-2")
def timber_beams(item: Item) -> Values:
    return {
        name: reference.timber_beam_load(width=cm, height=float(depth) * cm, span=float(span)) / kgf
        for name, span, depth in item.grid()
    }


@recomputes("magny", "table-3")
def timber_posts(item: Item) -> Values:
    values: dict[str, float] = {}
    for row in item.rows:
        pinned = reference.timber_post_stress(length=float(row) * cm, side=cm)
        fixed = reference.timber_post_stress(length=float(row) * cm, side=cm, ends="fixed")
        # The reduction grows as the square of the length, which gives the equivalent fixed post.
        ratio = (100 * kgf / cm**2 / pinned - 1) / (100 * kgf / cm**2 / fixed - 1)
        values[f"{row} / l/b, ends fixed"] = float(row) * math.sqrt(ratio)
        values[f"{row} / stress (kgf/cm²)"] = pinned / (kgf / cm**2)
    return values


def _drawn_modulus(item: Item, profile: str) -> float:
    """The modulus (cm³) of a profile with sharp corners, from its name and its row."""
    kind, first, _, second, *metal = profile.split()
    a, b, web = float(first) * mm, float(second) * mm, item.number(f"{profile} / {_WEB}") * mm
    if kind in ("angle", "tee"):
        return Shape.stack([(a, web), (web, b - web)]).modulus / cm**3
    area = item.number(f"{profile} / weight (kg/m)") / (7850 if metal == ["steel"] else 7800)
    flange = (area - a * web) / (2 * (b - web))
    shape = Shape.i_beam(flange_width=b, flange_thickness=flange, web_width=web, height=a)
    return shape.modulus / cm**3


@recomputes("magny", "table-4", "table-7", "table-8", "table-9")
def rolled_sections(item: Item) -> Values:
    """Moduli follow from the geometry, and loads from the modulus and the stress. Where one of
    those two is itself misread, the other and the median of the loads restore it."""
    loads = [
        (name, row, row.split(" (")[0], float(column.removesuffix(" m")))
        for name, row, column in item.grid()
        if column.endswith(" m")
    ]
    moments = [(row, profile, item.number(name) * span / 8) for name, row, profile, span in loads]
    values = {
        name: _drawn_modulus(item, row)
        for name, row, column in item.grid()
        if column == _MODULUS and f"{row} / {_WEB}" not in item.errata
    }
    for name, row, profile, span in loads:
        stress = item.number(f"{row} / {_STRESS}")
        if f"{row} / {_STRESS}" in item.errata:
            moment = median(moment for other, _, moment in moments if other == row)
            stress = round(moment / item.number(f"{profile} / {_MODULUS}"))
            values[f"{row} / {_STRESS}"] = stress
        if row == _MISREAD_PROFILE:
            values[f"{row} / {_MODULUS}"] = median(
                moment / item.number(f"{other} / {_STRESS}")
                for other, owner, moment in moments
                if owner == profile
            )
        values[name] = 8 * stress * item.corrected(f"{profile} / {_MODULUS}") / span
    return values


@recomputes("magny", "table-5")
def round_bars(item: Item) -> Values:
    return {
        name: reference.bar(int(row) * mm, count=int(column)).area / mm**2
        if column.isdigit()
        else 1000 * reference.bar(int(row) * mm).weight / kgf
        for name, row, column in item.grid()
    }


@recomputes("magny", "table-6")
def flats(item: Item) -> Values:
    return {
        name: reference.flat_weight(width=float(width) * mm, thickness=float(row) * mm) / kgf
        for name, row, width in item.grid()
    }


@recomputes("magny", "table-17")
def heaps(item: Item) -> Values:
    """A heap stands at the angle whose tangent is its coefficient of friction."""
    return {
        name: math.atan(item.number(f"{row} / friction")) / deg
        for name, row, column in item.grid()
        if column == "angle (°)"
    }


def cases(item: Item) -> dict[int, Response]:
    """The beam of each lost figure of table 10, as its formulas imply it."""
    g = SimpleNamespace(**item.symbols)
    cantilever, simple = Beam([g.l], "fixed", "free"), Beam([g.l])
    built_in, propped = Beam([g.l], "fixed", "fixed"), Beam([g.l], "fixed", "pinned")
    whole, part = Uniform(g.p), Uniform(g.p, end=g.s)
    central, off_centre = Point(g.l / 2, g.P), Point(g.a, g.P)
    pair = [off_centre, Point(g.l - g.a, g.P)]
    return {
        21: cantilever.solve(whole),
        22: cantilever.solve(Point(g.l, g.P)),
        23: cantilever.solve(Uniform(g.p, start=g.l - g.s)),
        24: simple.solve(whole),
        25: simple.solve(Uniform(g.p, g.a - g.s / 2, g.a + g.s / 2)),
        26: simple.solve(part),
        27: simple.solve(Linear(g.p, 0)),
        28: simple.solve(central),
        29: simple.solve(off_centre),
        30: simple.solve(pair),
        32: simple.solve([Point(x, g.P) for x in (g.a1, g.a2)]),
        33: simple.solve([Point(x, g.P) for x in (g.a1, g.a2, g.a3)]),
        34: built_in.solve(whole),
        35: built_in.solve(part),
        36: built_in.solve(off_centre),
        37: built_in.solve(central),
        38: built_in.solve(pair),
        39: built_in.solve([Point(g.a1, g.P1), Point(g.a2, g.P2), Point(g.a3, g.P3)]),
        40: propped.solve(whole),
        41: propped.solve(off_centre),
        42: propped.solve(part),
        43: propped.solve(central),
        44: Beam([g.l1, g.l, g.l2], "free", "free").solve(whole),
    }


@recomputes("magny", "table-10")
def single_spans(item: Item) -> Values:
    g = SimpleNamespace(**item.symbols)
    moved = [
        Beam([g.l]).solve(Uniform(g.p, start, start + g.s))
        for start in np.linspace(0, g.l - g.s, 7)
    ]
    readings: dict[str, Callable[[Response], float]] = {
        "RA": lambda r: r.reactions[0],
        "RB": lambda r: r.reactions[1],
        "MA": lambda r: r.support_moments[0],
        "MB": lambda r: r.support_moments[1],
        "least M": lambda r: r.least().value,
        "greatest M": lambda r: r.greatest().value,
        "greatest M / p l²": lambda r: r.greatest().value / (g.p * g.l**2),
        "p l² / greatest M": lambda r: g.p * g.l**2 / r.greatest().value,
        "its distance from B / l": lambda r: 1 - r.greatest().x / g.l,
        "greatest M as the load moves": lambda _: max(r.greatest().value for r in moved),
        "greatest RA as the load moves": lambda _: max(r.reactions[0] for r in moved),
        "M at x from B": lambda r: r.moment(g.l - g.x),
        "M at x, past the first load": lambda r: r.moment(g.x),
        "M under the last load": lambda r: r.moment((g.a1, g.a2, g.a3)[len(r.loads) - 1]),
        "shear left of A": lambda r: r.shear(g.l1, side="left"),
        "shear right of A": lambda r: r.shear(g.l1),
        "shear left of B": lambda r: r.shear(g.l1 + g.l, side="left"),
        "shear right of B": lambda r: r.shear(g.l1 + g.l),
    }
    solved, values = cases(item), {}
    for name in item.cells:
        figure, reading = name.removeprefix("fig. ").split(": ")
        values[name] = readings[reading](solved[int(figure)])
    return values


@recomputes("magny", "example-convoy-rules")
def convoy_rules(item: Item) -> Values:
    """Each rule names the point at which two positions of the convoy do equal harm."""
    from scipy.optimize import brentq

    g = SimpleNamespace(**item.symbols)
    beam, axles = Beam([g.l]), [g.P1, g.P2, g.P3, g.P4, g.P5]

    def under(convoy: Convoy, axle: int, x: float) -> Response:
        return beam.solve(convoy.loads(beam, x - sum(convoy.spacings[:axle]), heading="left"))

    def pair_over_one(gap: float) -> float:
        both = under(Convoy([g.P, g.P], [gap * g.l]), 0, g.l * (2 - gap) / 4)
        return both.greatest().value - beam.solve(Point(g.l / 2, g.P)).greatest().value

    def moment_gain(share: float, axle: int) -> float:
        convoy, x = Convoy(axles, [g.l / 100] * 4), share * g.l
        return under(convoy, axle, x).moment(x) - under(convoy, axle - 1, x).moment(x)

    def shear_gain(gap: float, axle: int) -> float:
        convoy = Convoy(axles[:4], [g.l * (gap if k == axle - 1 else 0.01) for k in range(3)])
        return under(convoy, axle, 0).reactions[0] - under(convoy, axle - 1, 0).reactions[0]

    found = [
        brentq(pair_over_one, 0.3, 0.65),
        Convoy([g.P, g.P], [0.6 * g.l]).greatest(beam).value,
        *(brentq(moment_gain, 0.1, 0.9, args=(axle,)) for axle in (2, 3)),
        *(brentq(shear_gain, 0.01, 0.9, args=(axle,)) for axle in (1, 2)),
    ]
    return dict(zip(item.cells, found, strict=True))


@recomputes("magny", "example-clapeyron")
def three_moments(item: Item) -> Values:
    g = SimpleNamespace(**item.symbols)
    beam = Beam([g.l1, g.l2])
    ends = [Couple(0, g.M1), Couple(beam.length, -g.M3)]
    uniform = beam.solve([*ends, Uniform(g.p1, end=g.l1), Uniform(g.p2, start=g.l1)])
    points = beam.solve([*ends, Point(g.a1, g.P1), Point(beam.length - g.b2, g.P2)])
    return {
        "uniform: M2": uniform.moment(g.l1),
        "uniform: M at x": uniform.moment(g.x),
        "uniform: minus the shear left of the support": -uniform.shear(g.l1, side="left"),
        "uniform: minus the shear right of the support": -uniform.shear(g.l1),
        "uniform: R2": uniform.reactions[1],
        "points: M2": points.moment(g.l1),
        "points: M at x": points.moment(g.x),
    }


@recomputes("magny", "table-11", "table-12", "table-13")
def envelopes(item: Item) -> Values:
    beam = Beam([1.0] * {"table-11": 2, "table-12": 3, "table-13": 4}[item.name])
    dead, live = beam.solve(Uniform(1)), beam.envelope(live=1)
    columns: dict[str, Callable[[float], float]] = {
        "dead (g l²)": dead.moment,
        "live, sagging (p l²)": live.max_moment,
        "live, hogging (p l²)": lambda x: -live.min_moment(x),
    }
    return {
        name: columns[column](sum(map(float, row.split(", "))) - 1)
        for name, row, column in item.grid()
    }


@recomputes("magny", "table-14")
def reactions(item: Item) -> Values:
    solved = {row: Beam([1.0] * int(row)).solve(Uniform(1)).reactions for row in item.rows}
    return {name: solved[row][int(support) - 1] for name, row, support in item.grid()}
