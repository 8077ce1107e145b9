"""The printed tables and examples of concrete chapter 6.3a."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np

from handbook.ledger.recomputation import Values, recomputes
from handbook.printed import Item
from handbook.statics import ElasticArch, Point, Uniform


def _unit_arch(hinges: int) -> ElasticArch:
    return ElasticArch(1, 1, hinges=hinges, secant=True)


@recomputes("magny", "table-66")
def two_hinged_locus(item: Item) -> Values:
    arch = _unit_arch(2)
    # On the springing itself there is no thrust, so the first column is a limit.
    return {name: arch.reaction_locus(max(float(x), 1e-7)) for name, _, x in item.grid()}


@recomputes("magny", "table-67", "table-70")
def thrusts(item: Item) -> Values:
    line = _unit_arch(2 if item.name == "table-67" else 0).influence("thrust")
    return {name: line(float(x)) for name, _, x in item.grid()}


@recomputes("magny", "table-68")
def fixed_reactions(item: Item) -> Values:
    arch = _unit_arch(0)
    heights = {
        column: arch.solve(Point((k + 1) / 10, 1)).thrust_line([0, 1])
        for k, column in enumerate(item.columns)
    }
    values = {name: heights[x][item.rows.index(row)] for name, row, x in item.grid()}
    level = min(range(9), key=lambda k: np.ptp(heights[item.columns[k]]))
    return {**values, "heading of the column where AA' = BB'": (level + 1) / 10}


@recomputes("magny", "table-69")
def fixed_moments(item: Item) -> Values:
    solved = {row: _unit_arch(0).solve(Point(float(row), 1)) for row in item.rows}
    return {name: round(2000 * solved[a].moment(float(x)), 6) for name, a, x in item.grid()}


def _flat_arch(g: SimpleNamespace, hinges: int) -> ElasticArch:
    return ElasticArch(g.l, g.f, hinges=hinges, secant=True, stiffness=g.E * g.I)


def _worst_partial(arch: ElasticArch, x: object) -> float:
    """n in the greatest moment p l² / n that a patchy load can cause at these sections."""
    return arch.span**2 / float(np.max(arch.envelope(1.0, x=np.asarray(x))[1]))


@recomputes("magny", "example-three-hinged-arch")
def three_hinged(item: Item) -> Values:
    g = SimpleNamespace(**item.symbols)
    arch = ElasticArch(g.l, g.f, hinges=3)
    point, whole = arch.solve(Point(g.a, g.P)), arch.solve(Uniform(g.p))
    line = arch.influence("moment", g.x)
    return {
        "point load: RA": point.reactions[0],
        "point load: RB": point.reactions[1],
        "point load: Q": point.thrust,
        "unit load at the crown: Q": arch.influence("thrust")(g.l / 2),
        "whole span: R": whole.reactions[0],
        "whole span: Q": whole.thrust,
        "patch: Q": arch.solve(Uniform(g.p, g.a - g.alpha / 2, g.a + g.alpha / 2)).thrust,
        "length to load for sagging": np.ptp(line.positive_stretches),
        "length to load for hogging": np.ptp(line.negative_stretches),
        "half span: M at l/4": arch.solve(Uniform(g.p, end=g.l / 2)).moment(g.l / 4),
        "worst patch: n in pl²/n": _worst_partial(arch, g.l * np.linspace(0.2, 0.3, 41)),
    }


@recomputes("magny", "example-two-hinged-arch")
def two_hinged(item: Item) -> Values:
    g = SimpleNamespace(**item.symbols)
    rigid = _flat_arch(g, 2)
    arch = replace(rigid, axial_stiffness=g.E * g.Omega)
    tied = replace(arch, tie_stiffness=g.E * g.Omega1)
    point, half = arch.solve(Point(g.a, g.P)), arch.solve(Uniform(g.p, end=g.l / 2))
    full = rigid.solve(Uniform(g.p)).thrust
    semicircle = ElasticArch(2, 1, hinges=2, axis="circle")
    return {
        "semicircle: locus above the crown, over f": semicircle.reaction_locus(0.6) - 1,
        "locus z": rigid.reaction_locus(g.a),
        "locus: term added to f": g.f * (arch.reaction_locus(g.a) / rigid.reaction_locus(g.a) - 1),
        "worst patch: n in pl²/n": _worst_partial(rigid, g.l * np.linspace(0.2, 0.3, 41)),
        "worst patch at the crown: n in pl²/n": _worst_partial(rigid, g.l / 2),
        "K": arch.solve(Uniform(g.p)).thrust / full,
        "K with a tie": tied.solve(Uniform(g.p)).thrust / full,
        "point load: RA": point.reactions[0],
        "point load: RB": point.reactions[1],
        "point load: Q": point.thrust,
        "whole span: R": arch.solve(Uniform(g.p)).reactions[0],
        "whole span: Q": arch.solve(Uniform(g.p)).thrust,
        "half span: Q": half.thrust,
        "half span: M at l/4": half.moment(g.l / 4),
        "half span: M at 3l/4": half.moment(3 * g.l / 4),
        "half span, K = 1: M at l/4": rigid.solve(half.loads).moment(g.l / 4),
        "warming: Q in the text": rigid.solve(warming=20).thrust,
        "warming: Q in the simple formulas": rigid.solve(warming=20).thrust,
    }


@recomputes("magny", "example-fixed-arch")
def fixed(item: Item) -> Values:
    g = SimpleNamespace(**item.symbols)
    rigid = _flat_arch(g, 0)
    arch = replace(rigid, axial_stiffness=g.E * g.Omega)
    point, whole = arch.solve(Point(g.a, g.P)), arch.solve(Uniform(g.p))
    half, warm = arch.solve(Uniform(g.p, end=g.l / 2)), rigid.solve(warming=20)
    near, far = 2 * g.f / 3 - rigid.solve(Point(g.l / 2 - g.u, g.P)).thrust_line([0, g.l])
    return {
        "locus z": arch.reaction_locus(g.a),
        "v, at the far springing": far,
        "v', at the near springing": near,
        "K": whole.thrust / rigid.solve(Uniform(g.p)).thrust,
        "point load: RA": point.reactions[0],
        "point load: Q": point.thrust,
        "point load: hogging MA": -point.moment(0),
        "whole span: R": whole.reactions[0],
        "whole span: Q": whole.thrust,
        "whole span: hogging MA": -whole.moment(0),
        "whole span: crown M": whole.moment(g.l / 2),
        "half span: RA": half.reactions[0],
        "half span: RB": half.reactions[1],
        "half span: Q": half.thrust,
        "half span: hogging MA": -half.moment(0),
        "half span: hogging MB": -half.moment(g.l),
        "half span: crown M": half.moment(g.l / 2),
        "half span, K = 1: hogging MA": -rigid.solve(half.loads).moment(0),
        "warming: Q": warm.thrust,
        "warming: height of Q": warm.thrust_line(0),
        "warming: MA": warm.moment(0),
        "warming: hogging at the crown": -warm.moment(g.l / 2),
    }
