"""Concrete, chapter 6.0."""

from handbook import statics
from handbook.exercises.problem import Given, Slip, problem
from handbook.structures import bridge_loads
from handbook.units import kgf, m


@problem(
    "concrete-6.0/two-axles",
    title="A wagon without its horses",
    question="""Two axles of <<axle>> each, 3 m apart, cross a simple span of <<span>>. What is
    the greatest moment anywhere in the span?""",
    given={"axle": Given(8, 6, 12, 0.5, "tf"), "span": Given(7, 6, 10, 0.5, "m")},
    unit="tf·m",
    hint="Mid-span must lie halfway between one axle and the resultant of the two.",
    slips=[
        Slip(
            "That puts the resultant at mid-span. Move the pair by e/2.",
            answer=lambda axle, span: axle * (span - 3) / 2,
        ),
        Slip("e runs from the axle to the resultant: half the wheelbase.", e=3),
    ],
)
def two_axles(axle: float, span: float) -> float:
    """The resultant $2P$ is $e = 1.5$ m from either axle, so one stands 0.75 m from mid-span and
    $M = 2P (L - e)^2 / 4L$. On these spans that exceeds the $PL/4$ of one axle alone."""
    e = 3 * m / 2  # [m] from an axle to the resultant
    return 2 * axle * (span - e) ** 2 / (4 * span)


@problem(
    "concrete-6.0/engine-reaction",
    title="An engine at the abutment",
    question="""A girder of <<span>> carries one rail. The four wheels of an engine, <<wheel>> each
    and 1.20 m apart, cross it; the tender is too far behind to count. What is the greatest
    reaction?""",
    given={"span": Given(6.5, 4, 8, 0.5, "m"), "wheel": Given(7, 5, 10, 0.5, "tf")},
    unit="tf",
    hint="The influence line of a reaction is highest over its own support.",
    slips=[
        Slip(
            "The wheel on the support counts too, in full.",
            answer=lambda answer, wheel: answer - wheel,
        ),
        Slip("The other support takes part of the load.", reach=0),
    ],
)
def engine_reaction(span: float, wheel: float) -> float:
    """Stand an end wheel on the support. The resultant of the four is then 1.80 m into the span,
    and the lever rule gives the support its share."""
    reach = 1.5 * 1.2 * m  # [m] from the support to the resultant
    return 4 * wheel * (1 - reach / span)


@problem(
    "concrete-6.0/wagons-or-crowd",
    title="Wagons or a crowd?",
    question="""A simple span of <<span>> has a carriageway <<width>> wide, and takes as many
    files of the 16 tf wagons of 1891 as will fit, at 2.25 m each. Along a file, four pairs of
    horses (1.4 tf a pair, 2.50 m apart) alternate with two axles (8 tf each, 3 m apart), with
    2.75 m between horses and axles. Divide the greatest moment under the files by that under a
    crowd of 400 kgf/m² on the whole carriageway.""",
    given={"span": Given(15, 9, 25, 2, "m"), "width": Given(6, 5, 8, 0.5, "m")},
    unit="",
    hint="Only whole files count. bridge_loads.wagons(span) builds one.",
    slips=[
        Slip("That is for one file. They stand abreast.", files=1),
    ],
)
def wagons_or_crowd(span: float, width: float) -> float:
    """The files stand abreast, so their moments add. The crowd covers the whole width, including
    the strip that is too narrow for another file."""
    files = bridge_loads.lanes(width)  # [] the files that fit
    # [tf·m] under one file, in its worst position
    one_file = bridge_loads.wagons(span).greatest(statics.Beam(spans=[span])).value
    crowd = 400 * kgf / m**2 * width * span**2 / 8  # [tf·m] under the crowd
    return files * one_file / crowd


@problem(
    "concrete-6.0/short-span",
    title="The wrong summit",
    question="""Two axles of <<axle>> each, 3 m apart, cross a simple span of <<span>>. A
    calculation of 1914 puts mid-span halfway between one axle and their resultant, and gives the
    moment under that axle as the greatest. What is the greatest moment really?""",
    given={"axle": Given(8, 6, 12, 0.5, "tf"), "span": Given(4.6, 4.5, 4.8, 0.1, "m")},
    unit="tf·m",
    hint="Barré's theorem takes the axles on the span as given. Must both be on it?",
    slips=[
        Slip("That is their figure, and a lower summit.", answer=lambda both: both),
        Slip(
            "The two axles cannot both stand at mid-span.", alone=lambda axle, span: axle * span / 2
        ),
    ],
)
def short_span(axle: float, span: float) -> float:
    """Each set of axles has its own summit. On a short span, one axle at the middle, with the
    other off the bridge, does more than the pair."""
    both = 2 * axle * (span - 1.5 * m) ** 2 / (4 * span)  # [tf·m] with both axles on
    alone = axle * span / 4  # [tf·m] with one, at mid-span
    return max(both, alone)
