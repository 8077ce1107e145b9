"""Set a chapter's own arithmetic beside the package's answer."""

from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from handbook import quantities as q
from handbook.display import quantity

__all__ = ["compare"]

_MOST_SHOWN = 6


@q.calculation
def compare(
    name: Annotated[str, "of the quantity"],
    by_hand: Annotated[ArrayLike, q.Number, "one number or several", q.OR_INFINITE],
    by_package: Annotated[ArrayLike, q.Number, "as many", q.OR_INFINITE],
    unit: Annotated[str, 'to show both in, such as "kN·m"'] = "",
    *,
    within: Annotated[q.Share, "of the greatest, for an approximate method"] = 1e-5,
) -> None:
    """Print both, and say if they differ. Unlike an assertion, this never stops a notebook.

    >>> from handbook.agreement import compare
    >>> compare("Moment", 10e3 * 4**2 / 8, 20e3, "kN·m")
    Moment: 20 kN·m by hand, and 20 kN·m by the package.
    """
    ours, theirs = np.ravel(by_hand), np.ravel(by_package)
    both = np.concatenate([ours, theirs])
    size = float(np.abs(both[np.isfinite(both)]).max(initial=0))

    def text(values: np.ndarray) -> str:
        values = np.where(abs(values) < 1e-9 * size, 0, values)  # round-off differs by machine
        if len(values) > _MOST_SHOWN:
            return f"{len(values)} values from {quantity(values, unit)}"
        return ", ".join(quantity(value, unit) for value in values)

    agree = ours.size == theirs.size and np.allclose(ours, theirs, rtol=0, atol=within * size)
    remark = "" if agree else " They differ: does the formula still hold for these numbers?"
    print(f"{name}: {text(ours)} by hand, and {text(theirs)} by the package.{remark}")
