"""The envelope over every combination of a structure's variable actions.

An action maps the name of each of its alternatives to a load: `{"wind from the left": w,
"wind from the right": -w}`. Alternatives exclude one another, any action may be absent, and
different actions are independent. So nobody writes the load cases out, and none is forgotten.
"""

import itertools
import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Annotated, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs, quantities as q
from handbook._inputs import Array
from handbook.checks import Check, worst_of

__all__ = ["combinations", "envelope", "extreme_cases", "extremes", "worst_case"]

T = TypeVar("T")

_NONE = "permanent loads alone"
_MOST_CASES = 100_000


@q.calculation
def combinations(*actions: Mapping[str, T]) -> dict[str, list[T]]:
    """The loads that act together in each load case, under its name. The first has none."""
    names = [name for action in actions for name in action]
    if len(set(names)) < len(names):
        raise InputError(f"actions are named {names}: expected a different name for each.")
    number = math.prod(len(action) + 1 for action in actions)
    if number > _MOST_CASES:
        raise InputError(f"actions make {number:,} load cases: expected at most {_MOST_CASES:,}.")
    chosen = itertools.product(*([None, *action.items()] for action in actions))
    acting = (dict(filter(None, case)) for case in chosen)
    return {_named(case): list(case.values()) for case in acting}


@q.calculation
def envelope(
    check: Annotated[Callable[[list[T]], Iterable[Check]], "judges the loads of one case"],
    *actions: Mapping[str, T],
) -> list[Check]:
    """Run `check` on the loads of every case, and keep the worst of each name, with its `case`.

    The analysis need not be linear, so this suits buckling, cracked sections and lifting bases.
    """
    cases = combinations(*actions).items()
    return worst_of(replace(found, case=case) for case, loads in cases for found in check(loads))


@q.calculation
def extremes(
    permanent: Annotated[ArrayLike, q.Number, "the effects of what always acts"],
    *actions: Mapping[str, ArrayLike],
) -> tuple[Array, Array]:
    """The least and greatest of linear effects, entry by entry, without listing the cases.

    Here an alternative holds its effects, such as the moment at each of a row of sections.
    """
    least = greatest = np.asarray(permanent)
    for action in actions:
        effects = np.broadcast_arrays(0.0, *(_inputs.array(*each) for each in action.items()))
        least, greatest = least + np.min(effects, axis=0), greatest + np.max(effects, axis=0)
    return least, greatest


@q.calculation
def worst_case(
    permanent: Annotated[ArrayLike, q.Number, "the effects of what always acts"],
    *actions: Mapping[str, ArrayLike],
) -> tuple[float, str]:
    """The linear effect of greatest size among all entries and cases, and the name of its case."""
    both = np.array(extremes(permanent, *actions))
    side, *place = np.unravel_index(np.argmax(abs(both)), both.shape)
    sign, acting = (1 if side else -1), []
    for action in actions:
        adds = {
            name: sign * np.broadcast_to(effect, both.shape[1:])[tuple(place)]
            for name, effect in action.items()
        }
        acting += [name for name in sorted(adds, key=adds.__getitem__)[-1:] if adds[name] > 0]
    return float(both[side, *place]), _named(acting)


@q.calculation
def extreme_cases(
    influence: Annotated[ArrayLike, q.Number, "a row for each load, and a column for each effect"],
    *actions: Mapping[str, ArrayLike],
) -> dict[str, Array]:
    """Just the cases that make some linear effect least or greatest, each with its summed loads.

    Here an alternative is a row of loads. This suits effects that must be judged in pairs,
    when there are too many combinations to list.
    """
    lines = np.asarray(influence)
    choices = [list(action.items()) for action in actions]
    picks = []
    for action in actions:
        effects = np.array([np.zeros(len(lines)), *action.values()]) @ lines
        picks.append(np.append(effects.argmin(axis=0), effects.argmax(axis=0)))
    found = {_NONE: np.zeros(len(lines))}
    for case in np.unique(np.transpose(picks), axis=0):
        acting = dict(each[k - 1] for each, k in zip(choices, case, strict=True) if k)
        found[_named(acting)] = np.sum([found[_NONE], *acting.values()], axis=0)
    return found


def _named(acting: Iterable[str]) -> str:
    return " + ".join(acting) or _NONE
