"""The thinnest arch that stands, and Heyman's geometric factor (Delbecq 1980, §7.4)."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache

from handbook import quantities as q
from handbook.display import rounded
from handbook.masonry.analysis.programme import Optimum
from handbook.masonry.analysis.results import MinimumThickness, slides, verdict_for
from handbook.masonry.analysis.standing import margin, stands
from handbook.masonry.arch import Arch
from handbook.masonry.arch.lining import refuse_lining
from handbook.masonry.loads import (
    Forces,
    HorizontalAcceleration,
    Load,
    Loads,
    Scene,
    SelfWeight,
    resolve,
)

_STEP = 1.25
_THINNEST = 1e-4  # of the real thickness
_THICKEST = 1.0  # of the size of the arch


@q.calculation
def minimum_thickness(arch: Arch, loads: Loads) -> MinimumThickness:
    """Scale every thickness of the ring about its centre line until one thrust line is left.

    The ring's own weight follows its thickness. Fill and applied loads stay as they act on the
    real arch. Piers keep their size: a ring that must be thicker grows outward, as far as their
    backs.

    >>> from handbook import masonry
    >>> bridge = masonry.case_studies.bridge_at_teston()
    >>> round(masonry.minimum_thickness(bridge.arch, bridge.loads).geometric_factor, 1)
    1.6
    """
    return replace(_thinnest(arch, loads), scene=Scene(arch, loads))


def _thinnest(arch: Arch, loads: Iterable[Load]) -> MinimumThickness:
    from scipy.optimize import brentq

    following = [load for load in loads if isinstance(load, SelfWeight | HorizontalAcceleration)]
    fixed = resolve(arch, [load for load in loads if load not in following])
    refuse_lining(arch, "the minimum thickness")

    @cache
    def attempt(scale: float) -> Optimum:
        trial = arch.thickened(scale)
        return margin(trial, Forces.joined([resolve(trial, following), fixed]))

    def holds(scale: float) -> bool:
        return stands(attempt(scale))

    verdict = verdict_for(holds(1.0))
    enough = next(filter(holds, _trial_scales(arch)), None)
    if enough is None:
        fitting = " that fits on the piers" if arch.ring.piers else ""
        reason = f"no thickness of the ring{fitting} is enough"
        sliding = slides(attempt(1.0).mechanism)
        return MinimumThickness(math.inf, 0.0, None, None, None, verdict, sliding, reason)
    while enough > _THINNEST and holds(enough / 2):
        enough /= 2
    if enough <= _THINNEST:
        reason = "nothing limits how thin the ring could be"
        return MinimumThickness(0.0, math.inf, None, None, None, verdict, False, reason)

    scale = enough
    if attempt(enough).value > 0:
        scale = brentq(lambda trial: attempt(trial).value, enough / 2, enough, rtol=1e-9)
    limit = attempt(scale)
    thinnest = limit.line.arch
    reason = f"its ring is {rounded(1 / scale, 3)} times as thick as the thinnest that could stand"
    line, moves = limit.line, limit.mechanism
    return MinimumThickness(
        thinnest.crown_thickness, 1 / scale, thinnest, line, moves, verdict, slides(moves), reason
    )


def _trial_scales(arch: Arch) -> Iterator[float]:
    """The real ring, then thicker ones, then thinner: a lighter ring may spare slender piers."""
    scale = 1.0
    yield scale
    most = min(_THICKEST * arch.ring.size / arch.crown_thickness, arch.ring.most_thickening)
    while scale < most:
        scale = min(scale * _STEP, most)
        if arch.ring.thickened(scale).crossed_joint() is not None:
            break
        yield scale
    yield from (_STEP**-k for k in range(1, 16))
