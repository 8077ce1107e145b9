"""How high and how low a thrust line can cross the crown (Delbecq 1980, §7.3)."""

from dataclasses import dataclass, field

from handbook import InputError, SolverError, quantities as q
from handbook.checks import Check
from handbook.display import Row
from handbook.masonry.analysis.programme import Optimum, optimise
from handbook.masonry.analysis.results import Judged, any_line
from handbook.masonry.analysis.standing import Standing, margin, stand_or_fall
from handbook.masonry.arch import Arch
from handbook.masonry.line import ThrustLine, crown_normal
from handbook.masonry.loads import (
    Loads,
    Scene,
    resolve,
)

_MOST_STEPS = 40


@dataclass(frozen=True, eq=False)
class HeightRange(Judged):
    """The lines with the least and the greatest `z`. Both are None if no line exists."""

    lowest: ThrustLine | None = field(repr=False)
    highest: ThrustLine | None = field(repr=False)

    @property
    def exists(self) -> bool:
        return self.lowest is not None

    @property
    def message(self) -> str:
        """The verdict and its reason, as a sentence."""
        if self.exists:
            return "The arch is potentially stable: thrust lines exist between these heights."
        return "The arch is certainly unstable: no thrust line meets the criteria at every joint."

    def _checks(self) -> list[Check]:
        return [any_line(self.exists)]

    def _rows(self) -> list[Row]:
        ends = {"Least height z": self.lowest, "Greatest height z": self.highest}
        return [(label, round(line.z, 6), "size") for label, line in ends.items() if line]


@q.calculation
def height_range(arch: Arch, loads: Loads) -> HeightRange:
    """The lowest and the highest line at the crown, among those that meet the criteria.

    Something must limit the thrust. In a keystone, where there is no joint to hold it, a line may
    pass beyond the faces.

    >>> from handbook import masonry
    >>> bridge = masonry.case_studies.bridge_at_teston()
    >>> round(masonry.height_range(bridge.arch, bridge.loads).highest.z, 2)
    0.05
    """
    forces = resolve(arch, loads)
    if not forces.total:
        raise InputError("loads are all zero: expected some load, such as SelfWeight().")
    state = stand_or_fall(arch, forces)
    if not isinstance(state, Standing):
        return HeightRange(None, None, scene=Scene(arch, loads))
    start = margin(arch, forces).line
    return HeightRange(
        _extreme(state, start, -1), _extreme(state, start, 1), scene=Scene(arch, loads)
    )


def _extreme(state: Standing, line: ThrustLine, sign: int) -> ThrustLine:
    """z = M / N is a ratio, so push M - z N as far as it goes, update z, and repeat."""
    arch, depth = state.arch, state.arch.crown_thickness
    for _ in range(_MOST_STEPS):
        z = line.z
        normal = (crown_normal(arch, *unit) for unit in ((1, 0), (0, 1)))
        costs = (*(sign * z / depth * part for part in normal), -sign, 0)
        best = optimise(arch, "height", state.dead, relief=state.relief, costs=costs)
        if best == "unbounded":
            raise InputError(
                "strength = inf lets the thrust of this arch grow without limit: expected a "
                "finite strength, for its lines to have extreme heights."
            )
        if not isinstance(best, Optimum):
            break
        found = best.line
        gain = sign * (found.crown_moment - z * crown_normal(arch, found.thrust, found.vertical))
        if gain < 1e-8 * depth * state.dead.total:
            return line
        line = found
    raise SolverError("The cone solver gave no verifiable answer for the extreme height.")
