"""Masonry, chapter 7."""

from handbook import masonry
from handbook.exercises.problem import Given, problem
from handbook.masonry import case_studies
from handbook.units import kN, m


@problem(
    "masonry-7/lined-joint",
    title="A lined joint, by hand",
    question="""A joint 1 m wide has <<thickness>> of masonry and, on its intrados, a lining
    <<lining>> thick that crushes at <<strength>>. It carries a normal force of <<normal>>. How
    large can the moment about the middle of the whole joint be, when the joint opens at the
    extrados?""",
    given={
        "thickness": Given(0.4, 0.3, 0.6, 0.05, "m"),
        "lining": Given(0.1, 0.08, 0.16, 0.01, "m"),
        "strength": Given(20, 20, 30, 1, "MPa"),
        "normal": Given(1200, 800, 1500, 50, "kN"),
    },
    unit="kN·m",
    hint="Pack the force against the face of the lining. Does it need any masonry?",
)
def lined_joint(thickness: float, lining: float, strength: float, normal: float) -> float:
    """The force needs a strip $N / (\\sigma_B b)$, which fits within the lining, so the strength of
    the masonry plays no part. Its lever arm runs from the middle of that strip to the middle of
    the joint."""
    strip = normal / (strength * 1 * m)
    return normal * ((thickness + lining) / 2 - strip / 2)


@problem(
    "masonry-7/gignac-thrust",
    title="Gignac in other stone",
    question="""Give the arch at Gignac (`bridge_at_gignac`, in `handbook.masonry.case_studies`) a
    ring <<thickness>> thick, of strength <<strength>>. Under its dead load and convoy, what is the
    least thrust that its abutments must resist, on one metre of width?""",
    given={
        "thickness": Given(2.2, 1.9, 2.6, 0.05, "m"),
        "strength": Given(7, 6, 15, 1, "MPa"),
    },
    unit="kN",
    hint="case_studies.bridge_at_gignac takes both values. Then ask for the range of thrust.",
)
def gignac_thrust(thickness: float, strength: float) -> float:
    """The least thrust belongs to the tallest line that the strength allows."""
    bridge = case_studies.bridge_at_gignac(thickness=thickness, strength=strength)
    lines = masonry.thrust_range(bridge.arch, bridge.loads)
    return lines.minimum.thrust if lines.minimum else 0.0


@problem(
    "masonry-7/weight-limit",
    title="A weight limit for Teston",
    question="""A survey finds the ring at Teston (`bridge_at_teston`, geometry 1, in
    `handbook.masonry.case_studies`) to be <<thickness>> thick, with a strength of <<strength>>.
    What is the greatest load at x = −1.8 m that leaves a live-load factor Fp of at least 2?""",
    given={
        "thickness": Given(0.35, 0.3, 0.5, 0.01, "m"),
        "strength": Given(15, 10, 40, 5, "MPa"),
    },
    unit="kN",
    hint="The collapse load does not depend on the load that you start from.",
)
def weight_limit(thickness: float, strength: float) -> float:
    """Fp is the collapse load over the real load, so the limit is half the collapse load. The
    service rule would also ask for F ≥ 10 under that load."""
    trial = 40 * kN
    bridge = case_studies.bridge_at_teston(
        x=-1.8 * m, force=trial, thickness=thickness, strength=strength
    )
    return bridge.collapse_load().factor * trial / 2
