"""The thinnest arch that stands, and Heyman's geometric factor (Delbecq 1980, §7.4)."""

import math
from collections.abc import Iterable, Iterator
from functools import cache

from handbook import _inputs
from handbook.display import rounded
from handbook.masonry.analysis.programme import Optimum
from handbook.masonry.analysis.results import MinimumThickness, slides, verdict_for
from handbook.masonry.analysis.standing import margin, stands
from handbook.masonry.arch import Arch
from handbook.masonry.loads import (
    Forces,
    HorizontalAcceleration,
    Load,
    SelfWeight,
    resolve,
)

_STEP = 1.25
_THINNEST = 1e-4  # of the real thickness
_THICKEST = 1.0  # of the size of the arch


def minimum_thickness(arch: Arch, loads: Iterable[Load]) -> MinimumThickness:
    """Scale every thickness of the ring about its centre line until one thrust line is left.

    The ring's own weight follows its thickness. Fill and applied loads stay as they act on the
    real arch. Piers keep their size: a ring that must be thicker grows outward, as far as their
    backs.
    """
    from scipy.optimize import brentq

    loads = _inputs.list_of("loads", loads, Load)
    following = [load for load in loads if isinstance(load, SelfWeight | HorizontalAcceleration)]
    fixed = resolve(arch, [load for load in loads if load not in following])
    arch._refuse_lining("the minimum thickness")

    @cache
    def attempt(scale: float) -> Optimum:
        trial = arch.thickened(scale)
        return margin(trial, Forces.joined([resolve(trial, following), fixed]))

    def holds(scale: float) -> bool:
        return stands(attempt(scale))

    verdict = verdict_for(holds(1.0))
    enough = next(filter(holds, _trial_scales(arch)), None)
    if enough is None:
        fitting = " that fits on the piers" if arch._ring.piers else ""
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
    return MinimumThickness(
        thinnest.crown_thickness,
        1 / scale,
        thinnest,
        limit.line,
        limit.mechanism,
        verdict,
        slides(limit.mechanism),
        reason,
    )


def _trial_scales(arch: Arch) -> Iterator[float]:
    """The real ring, then thicker ones, then thinner: a lighter ring may spare slender piers."""
    scale = 1.0
    yield scale
    most = min(_THICKEST * arch._ring.size / arch.crown_thickness, arch._ring.most_thickening)
    while scale < most:
        scale = min(scale * _STEP, most)
        if arch._ring.thickened(scale).crossed_joint() is not None:
            break
        yield scale
    yield from (_STEP**-k for k in range(1, 16))
