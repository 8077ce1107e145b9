"""Each kind of case against a model of its own, with the load cases listed afresh."""

import itertools
import math

import numpy as np
import pytest
from scipy.optimize import brentq

from handbook import cases
from handbook.units import MPa, deg, kN

RIB = cases.sample("floor-beam")
BARS = [
    {"count": 4, "diameter": 0.022, "depth": 0.41},
    {"count": 3, "diameter": 0.016, "depth": 0.04},
]
BEAM = RIB.replace(bars=BARS)
LAYOUTS = [
    ([5.5], "pinned", "pinned"),
    ([4, 5, 4], "pinned", "pinned"),
    ([1.5, 4, 2], "free", "free"),
    ([5, 1.5, 0.8], "fixed", "free"),
]


def fibres(width_at, height, bars, moment, axial=0.0):
    """The greatest stress in concrete and steel, by Newton's method on thin slices; m is 15."""
    y = np.append((np.arange(4000) + 0.5) * height / 4000, [depth for depth, _ in bars])
    area = np.append(width_at(y[:4000]) * height / 4000, [15 * area for _, area in bars])
    arms, steel = np.array([np.ones_like(y), height / 2 - y]), np.arange(len(y)) >= 4000
    working = np.ones(len(y), bool)
    for _ in range(40):
        plane = np.linalg.solve((arms * area * working) @ arms.T, [axial, moment])
        working = steel | (plane @ arms > 0)
    return plane[0] + abs(plane[1]) * height / 2, 15 * abs(plane @ arms)[steel].max()


def tee(flange):
    return lambda y: np.where(y < 0.1, flange, 0.2)


def by_pynite(spans, left, right, dead, live):
    """For every pattern of loaded spans: each span's moments and shears, and the reactions."""
    from Pynite import FEModel3D

    model, names = FEModel3D(), [f"span {k}" for k in range(len(spans))]
    model.add_material("unit", 1e9, 1e9, 0, 0)
    model.add_section("unit", 1, 1, 1, 1)
    ends = [left, *["pinned"] * (len(spans) - 1), right]
    for k, (x, end) in enumerate(zip(np.cumsum([0, *spans]), ends, strict=True)):
        model.add_node(f"{k}", x, 0, 0)
        model.def_support(f"{k}", True, end != "free", True, True, True, end == "fixed")
    for k, name in enumerate(names):
        model.add_member(name, f"{k}", f"{k + 1}", "unit", "unit")
        model.add_member_dist_load(name, "FY", -dead, -dead, case="dead")
        model.add_member_dist_load(name, "FY", -live, -live, case=name)
    for pattern in itertools.product((0, 1), repeat=len(spans)):
        model.add_load_combo(str(pattern), {"dead": 1, **dict(zip(names, pattern, strict=True))})
    model.analyze_linear(check_stability=False, sparse=False)
    combos, members = list(model.load_combos), model.members.values()
    moments = [[-m.moment_array("Mz", 201, c)[1] for c in combos] for m in members]
    shears = [[m.shear_array("Fy", 3, c)[1] for c in combos] for m in members]
    resting = [
        node for node, end in zip(model.nodes.values(), ends, strict=True) if end == "pinned"
    ]
    return np.array(moments), np.array(shears), [n.RxnFY[c] for n in resting for c in combos]


@pytest.mark.parametrize(("spans", "left", "right"), LAYOUTS)
def test_a_beam_against_pynite_with_each_span_on_its_own_flange(spans, left, right):
    case = BEAM.replace(spans=spans, left=left, right=right, flange_width=2.0)
    dead = case.values["dead"] + 2500 * 9.80665 * (2.0 * 0.1 + 0.2 * 0.35)
    moments, shears, reactions = by_pynite(spans, left, right, dead, case.values["live"])
    bars = [(row["depth"], row["count"] * math.pi * row["diameter"] ** 2 / 4) for row in BARS]
    checks = case.assess().checks
    for sense, sign in (("sagging", 1), ("hogging", -1)):
        stresses = [
            fibres(tee(min(2.0, span / 3)), 0.45, bars, sign * m)
            for span, m in zip(spans, (sign * moments).max(axis=(1, 2)), strict=True)
            if m > 1
        ]
        if stresses:
            found = [checks[f"{part}, {sense}"].demand for part in ("Concrete", "Steel")]
            assert found == pytest.approx(np.max(stresses, axis=0), rel=2e-3)
    assert checks["Shear"].demand == pytest.approx(abs(shears).max())
    assert (min(reactions) < 0) == any(c.name == "Uplift" and not c for c in checks)


@pytest.mark.parametrize(("moment", "axial"), [(150, 500), (-150, 500), (40, 900), (30, -200)])
def test_a_rusty_section_against_slices(moment, axial):
    checks = (
        cases.sample("vault-section")
        .assess(moment=moment * kN, axial=axial * kN, steel_lost=0.2)
        .checks
    )
    bars = [(depth, 0.8 * 18e-4) for depth in (0.05, 0.45)]
    concrete, steel = fibres(np.ones_like, 0.5, bars, moment * kN, axial * kN)
    found = checks["Concrete"].demand, checks["Steel"].demand
    assert found == pytest.approx((max(concrete, 0), steel), rel=1e-3)


@pytest.mark.parametrize(("width", "depth"), [(0.3, 0.6), (0.6, 0.3)])
@pytest.mark.parametrize(("ends", "k"), [("pinned-pinned", 1), ("fixed-free", 4)])
def test_a_column_buckles_across_its_lesser_side(width, depth, ends, k):
    cage = {"bar_count": 4, "bar_diameter": 0.015, "tie_spacing": 0.1}  # so that m is 15
    case = cases.sample("warehouse-column").replace(width=width, depth=depth, ends=ends, **cage)
    steel, arm = 15 * math.pi * 0.015**2, 0.15 - 0.02 - 0.007 - 0.0075
    area, inertia = 0.18 + steel, 0.6 * 0.3**3 / 12 + steel * arm**2
    stress = case.values["axial"] / area * (1 + k * 4**2 * area / inertia / 10_000)
    assert case.assess().checks["Concrete"].demand == pytest.approx(stress)


def wall_by_statics(toe, base, on_heel, behind, water):
    """One load case of a wall 4 m high, all 40 cm thick, in fill of 18 kN/m³ at 30°."""
    y = (np.arange(2000) + 0.5) * 4 / 2000
    wet = 9806.65 * (water - y).clip(0)
    push = ((18e3 * (4 - y) + behind - wet) / 3 + wet) * 4 / 2000
    dx = base / 3000
    x = (np.arange(3000) + 0.5) * dx
    above = np.select([x < toe, x < toe + 0.4], [0, 25e3 * 3.6], 18e3 * 3.6 + on_heel)
    down = (25e3 * 0.4 + above - 9806.65 * water * x / base) * dx
    resultant = (down @ x - push @ y) / down.sum()

    def ground(tilt):
        shape = (math.cos(tilt) + math.sin(tilt) * (x - resultant)).clip(0)
        return shape / shape.sum() * down.sum()

    up = ground(brentq(lambda tilt: ground(tilt) @ (x - resultant), -1.5, 1.5))
    cantilevers = [(toe - x).clip(0), (x - toe - 0.4).clip(0)]
    moment = max(abs((up - down) @ reach) for reach in cantilevers)
    return push.sum() / down.sum(), up.max() / dx, moment


@pytest.mark.parametrize(("toe", "base", "water"), [(0.7, 3, 0), (2, 4, 0), (1.5, 3, 1.5)])
def test_a_wall_against_statics_under_every_combination(toe, base, water):
    checks = cases.sample("retaining-wall").assess(
        toe=toe, base=base, water_level=water, surcharge=20e3, friction_angle=30 * deg,
        stem_thickness=0.4, base_thickness=0.4, unit_weight=25e3, fill_weight=18e3, base_steel=2e-3,
    ).checks  # fmt: skip
    loads = itertools.product((0, 20e3), (0, 20e3), {0, water})
    friction, pressure, moment = np.max(
        [wall_by_statics(toe, base, *each) for each in loads], axis=0
    )
    steel = fibres(np.ones_like, 0.4, [(0.36, 2e-3)], moment)[1]
    found = [checks[name].demand for name in ("Sliding", "Bearing", "Steel of the base")]
    assert found == pytest.approx([0.5 / friction, pressure, steel], rel=0.01)


WALL = cases.sample("retaining-wall").replace(base_steel=2e-3)
RUST, LIVE = np.linspace(0, 0.6, 7), np.geomspace(1e3, 4e4, 9)
WORSE = [
    *((BEAM.replace(spans=s, left=a, right=b), "steel_lost", RUST) for s, a, b in LAYOUTS),
    *((BEAM.replace(spans=s, left=a, right=b), "live", LIVE) for s, a, b in LAYOUTS),
    (BEAM.replace(spans=[5.5, 1], right="free"), "live", np.linspace(8e3, 16e3, 17)),
    (RIB, "dead", np.linspace(0, 2e4, 5)),
    (cases.sample("vault-section"), "steel_lost", RUST),
    (cases.sample("vault-section").replace(axial=0), "moment", np.linspace(0, 3e5, 5)),
    (cases.sample("warehouse-column"), "axial", np.linspace(1e5, 2e6, 5)),
    (WALL, "surcharge", np.linspace(0, 3e4, 5)),
    (WALL.replace(toe=1.6), "surcharge", np.linspace(0, 3e4, 5)),
    (WALL, "water_level", np.linspace(0, 2, 3)),
    (cases.sample("teston").replace(strength=5 * MPa), "axle", np.linspace(4e4, 8e4, 4)),
]  # fmt: skip


@pytest.mark.parametrize(
    ("case", "key", "values"), WORSE, ids=[f"{c.kind}-{k}" for c, k, _ in WORSE]
)
def test_more_rust_or_more_load_eases_no_check(case, key, values):
    found = [case.assess(**{key: value}).checks for value in values]
    for before, after in itertools.pairwise(found):
        for check in before:
            assert after[check.name].utilisation >= check.utilisation * (1 - 1e-9), check.name
