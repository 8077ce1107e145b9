"""Blocks that nothing holds up but the grip of their neighbours.

Associated friction supposes that a joint opens as it slips, so such blocks always find the squeeze
that they need. Real ones have it only if they were wedged in, or if something leans on them.
"""

import numpy as np
from numpy.typing import NDArray

from handbook._inputs import Array

_PARALLEL = 1e-6  # rad


def wedged_blocks(
    contacts: NDArray[np.intp],
    normals: Array,
    friction: Array,
    fixed: NDArray[np.bool_],
    ways: Array,
) -> tuple[int, ...]:
    """Those that could slip out together, straight down or down one of `ways`.

    Each of `normals` points into the second block of its contact.
    """
    from scipy import sparse
    from scipy.sparse.csgraph import dijkstra

    blocked, blockers = np.concatenate([contacts[:, ::-1], contacts]).T
    normals, angles = np.concatenate([normals, -normals]), np.tile(np.arctan(friction), 2)
    ways = np.vstack([(0, -1), np.where(ways[:, 1:] > 0, -ways, ways)])
    wedged = np.zeros(len(fixed), bool)
    for way in np.unique(ways.round(7), axis=0):
        slope, opening = np.arctan2(-way[1], abs(way[0])), normals @ way
        if slope <= angles.min() and way[0]:
            continue
        # A block is stopped by one that it would run into, or would rub on too gentle a slope.
        stops = (opening < -_PARALLEL) | ((opening < _PARALLEL) & (slope <= angles))
        links = sparse.csr_matrix(
            (np.ones(stops.sum()), (blockers[stops], blocked[stops])), shape=(len(fixed),) * 2
        )
        wedged |= np.isinf(dijkstra(links, indices=np.flatnonzero(fixed), min_only=True))
    return tuple(np.flatnonzero(wedged).tolist())
