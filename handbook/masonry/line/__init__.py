"""A thrust line: one state of equilibrium, and how each joint fares in it (Delbecq 1980, §3)."""

from handbook.masonry.line._line import (
    TOLERANCE as TOLERANCE,
    CrownHeight as CrownHeight,
    JointForces as JointForces,
    JointState as JointState,
    Thrust as Thrust,
    ThrustLine as ThrustLine,
    crown_normal as crown_normal,
    line_from_crown as line_from_crown,
    thrust_line as thrust_line,
)
