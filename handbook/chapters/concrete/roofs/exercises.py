"""Concrete, chapter 5.3."""

import math

from handbook.exercises.problem import Given, problem
from handbook.structures import domes, roof_loads, roofs
from handbook.units import cm, kgf


@problem(
    "concrete-5.3/wind-on-a-slope",
    title="The push of the wind",
    question="""A roof of two equal slopes at <<pitch>> spans <<span>>, on frames 4 m apart.
    The wind of 1903 presses square to a windward slope α with 150 sin²(α + 10°) kgf/m². What
    horizontal force does it put on one frame, from the roof alone?""",
    given={"pitch": Given(35, 20, 50, 5, "°"), "span": Given(12, 8, 16, 1, "m")},
    unit="kgf",
    hint="The pressure acts on the windward slope's area as seen in elevation.",
)
def wind_on_a_slope(pitch: float, span: float) -> float:
    """The pressure is 150 sin²(α + 10°) kgf/m², on the height of the roof by 4 m."""
    return roof_loads.wind_pressure(pitch) * span / 2 * math.tan(pitch) * 4


@problem(
    "concrete-5.3/tie",
    title="Tie the vault",
    question="""A parabolic rib spans <<span>> and rises <<rise>>. It carries <<load>> of span.
    What area of steel does its tie need, at 1,200 kgf/cm²?""",
    given={
        "span": Given(15, 12, 20, 1, "m"),
        "rise": Given(2.5, 2, 3.5, 0.25, "m"),
        "load": Given(1000, 800, 1400, 100, "kgf/m"),
    },
    unit="cm²",
    hint="Take moments about the crown for half of the rib.",
)
def tie(span: float, rise: float, load: float) -> float:
    """The tie takes the whole thrust, $p l^2 / 8 f$."""
    return load * span**2 / (8 * rise) / (1200 * kgf / cm**2)


@problem(
    "concrete-5.3/ridge-stirrups",
    title="Hold up the bars",
    question="""Two rafters, each sloping at <<pitch>>, meet at a ridge. Their bottom bars run
    round it with a tension of <<tension>>. What area of stirrup legs, at 1,200 kgf/cm², keeps the
    bars in the beam?""",
    given={"pitch": Given(25, 15, 35, 5, "°"), "tension": Given(10, 6, 16, 1, "tf")},
    unit="cm²",
    hint="The bars turn through twice the pitch.",
)
def ridge_stirrups(pitch: float, tension: float) -> float:
    """Each side pulls down with T times the sine of the pitch."""
    return roofs.crank_force(tension=tension, turn=2 * pitch) / (1200 * kgf / cm**2)


@problem(
    "concrete-5.3/edge-ring",
    title="A belt for a dome",
    question="""A closed spherical cap has a base radius of <<radius>> and a rise of <<rise>>. It
    weighs 250 kgf for each square metre of its surface. What is the tension in its edge ring?""",
    given={"radius": Given(7, 6, 10, 0.5, "m"), "rise": Given(2, 1.5, 3, 0.25, "m")},
    unit="tf",
    hint="The surface is π(a² + f²), and the slope at the edge is 2 arctan(f/a).",
)
def edge_ring(radius: float, rise: float) -> float:
    """The ring takes the weight of one radian of the dome, over the tangent of the edge's slope."""
    dome = domes.Dome(base_radius=radius, rise=rise)
    return 250 * kgf * dome.area / (2 * math.pi * math.tan(dome.edge_angle))
