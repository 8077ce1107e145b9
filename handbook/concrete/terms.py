"""The quantities that recur in the concrete's calculations, each declared once."""

from collections.abc import Mapping
from typing import Annotated

from numpy.typing import ArrayLike

from handbook import quantities as q

END_COEFFICIENTS: Mapping[str, float] = {
    "fixed-free": 4.0,
    "pinned-pinned": 1.0,
    "fixed-pinned": 0.5,
    "fixed-fixed": 0.25,
}

FlangeWidth = Annotated[q.Size, "of the slab that works with the rib"]
FlangeThickness = Annotated[q.Size, "of that slab"]
WebWidth = Annotated[q.Size, "of the rib"]
Level = Annotated[q.Size, q.ANY_SIZE, "below the top face"]
CompressedDepth = Annotated[Level, "from the compressed face to any bars beside it"]
LeverArm = Annotated[q.Size, "z, between the pull and the push"]
LeastSide = Annotated[q.Size, "of the section"]
ConcreteArea = Annotated[q.Area, "of the whole section"]
Gap = Annotated[q.Clearance, "clear between bars, and never less than one diameter"]
TieSpacing = Annotated[q.Size, "along the column, or the pitch of a spiral"]
OtherSpan = Annotated[q.Span, "at right angles to `span`"]
FreeLength = Annotated[q.Length, "between the points where it is held"]
Ends = Annotated[
    Annotated[str, q.one_of(END_COEFFICIENTS)]
    | Annotated[q.Number, q.within(0.25, why="k, which is 1/4 with both ends fixed")],
    'such as "fixed-pinned", or k: see `rules.end_coefficient`',
]
Moments = Annotated[ArrayLike, q.Moment, "one or several, positive if they sag"]
Hogging = Annotated[bool, "whether the top is stretched"]
Thrust = Annotated[q.Force, q.ZERO_OR_MORE, "the centred compression, own weight included"]
ConcreteLimit = Annotated[q.Strength, "the concrete's working stress"]
SteelLimit = Annotated[q.Strength, "the steel's working stress, of either sign"]
Crushing = Annotated[q.Strength, "that crushes the concrete at 90 days"]
ElasticLimit = Annotated[q.Strength, "of the steel"]
CubeAge = Annotated[q.Count, q.Quantity("days"), q.one_of((28, 90)), "the age of the cubes"]
Voids = Annotated[q.Share, q.within(0.1, 0.7, "a share: 40 % is 0.4"), "in a loose heap"]
Units = Annotated[str, q.one_of(("SI", "1914")), "which make no difference here"]
