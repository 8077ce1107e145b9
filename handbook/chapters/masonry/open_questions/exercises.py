"""Masonry, chapter 8."""

import math

from handbook import masonry, statics
from handbook.exercises.problem import Given, problem
from handbook.masonry import dispersion, traffic
from handbook.units import MPa, deg, kN, m


@problem(
    "masonry-8/split-stone",
    title="Thick joints",
    question="""A stone crushes at <<stone>> and splits at a twentieth of that. It is laid in
    courses of 300 mm, on beds <<joint>> thick of a mortar that crushes at <<mortar>> and gains
    four times its confining pressure. At what stress does the stone split?""",
    given={
        "stone": Given(30, 20, 60, 5, "MPa"),
        "joint": Given(30, 20, 50, 5, "mm"),
        "mortar": Given(2, 1, 5, 0.5, "MPa"),
    },
    unit="MPa",
    hint="Find the pressure that the mortar needs, then the tension that it puts in the stone.",
)
def split_stone(stone: float, joint: float, mortar: float) -> float:
    """The mortar needs $p = (\\sigma - f_m)/4$, which stretches the stone by $s = pj/c$. Put that
    in $\\sigma/f_b + s/f_t = 1$ and solve for $\\sigma$."""
    tension = stone / 20
    ratio = joint / (4 * 0.3 * m)
    return stone * (tension + ratio * mortar) / (tension + ratio * stone)


@problem(
    "masonry-8/passive-force",
    title="What the fill can give",
    question="""A haunch sways into fill of 18 kN/m³ between depths of <<top>> and <<bottom>>
    below the road. The fill has a friction angle of <<friction>>, and a third of Rankine's
    pressure is raised. What level force does it give on a strip 1 m wide?""",
    given={
        "top": Given(1.0, 0.6, 1.5, 0.1, "m"),
        "bottom": Given(3.5, 2.5, 4.5, 0.1, "m"),
        "friction": Given(35, 30, 45, 1, "°"),
    },
    unit="kN",
    hint="Only the height of the haunch matters, not its curve. The pressure is a trapezium.",
)
def passive_force(top: float, bottom: float, friction: float) -> float:
    """The pressure $K \\gamma d$ grows evenly with the depth $d$, so the force is its mean value
    times the height on which it acts."""
    coefficient = (1 + math.sin(friction)) / (1 - math.sin(friction)) / 3
    mean_pressure = coefficient * 18 * kN / m**3 * (top + bottom) / 2
    return mean_pressure * (bottom - top) * 1 * m


@problem(
    "masonry-8/tandem",
    title="Two axles",
    question="""A circular arch 1 m wide has an intrados radius of 5 m, a half-angle of 70° and a
    ring 0.6 m thick, in 40 voussoirs of 22 kN/m³ that crush at 5 MPa. Fill of 18 kN/m³ stands
    <<cover>> over the crown. Two equal axles, <<spacing>> apart, cross it. Each stands on 0.3 m of
    road and spreads evenly at 30° each side of the vertical. With no passive pressure, what load on
    each axle brings the arch to collapse at their worst position?""",
    given={
        "cover": Given(0.8, 0.4, 1.2, 0.1, "m"),
        "spacing": Given(1.8, 1.2, 2.4, 0.1, "m"),
    },
    unit="kN",
    hint="Drive any pair of equal axles across, and multiply by the least factor.",
)
def tandem(cover: float, spacing: float) -> float:
    """The same fill is both a dead load and the medium that spreads the axles. The factor at the
    worst position multiplies both axles together."""
    arch = masonry.Arch.circular(
        5 * m, 0.6 * m, 70 * deg, 40, unit_weight=22 * kN / m**3, strength=5 * MPa
    )
    fill = masonry.Fill(cover, 18 * kN / m**3)
    fan = dispersion.Dispersion(fill, angle=30 * deg, contact=0.3 * m)
    pair = statics.Convoy([100 * kN, 100 * kN], [spacing])
    crossing = traffic.drive_across(arch, [masonry.SelfWeight(), fill], pair, dispersion=fan)
    return crossing.factor * 100 * kN


@problem(
    "masonry-8/spread-thrust",
    title="The thrust after a spread",
    question="""A shallow arch has hinges at its two springings, <<span>> apart, and a third
    midway and <<rise>> above them. Its abutments part by <<spread>> in all. Each half stays
    rigid, and its weight keeps its lever arm about the springing. By what factor has the thrust
    grown?""",
    given={
        "span": Given(12, 10, 14, 0.5, "m"),
        "rise": Given(1.5, 1.3, 2.0, 0.1, "m"),
        "spread": Given(120, 80, 160, 10, "mm"),
    },
    unit="",
    hint="The distance from a springing to the middle hinge cannot change. H × rise is constant.",
)
def spread_thrust(span: float, rise: float, spread: float) -> float:
    """Pythagoras gives the new rise. Moments about a springing give $H f = W a$, so the thrust
    grows as the rise $f$ shrinks."""
    chord = math.hypot(span / 2, rise)
    new_rise = math.sqrt(chord**2 - ((span + spread) / 2) ** 2)
    return rise / new_rise
