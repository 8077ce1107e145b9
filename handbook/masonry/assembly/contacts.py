"""Find where blocks touch, and refuse those that overlap, float or nearly meet."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from handbook import InputError
from handbook._inputs import Array
from handbook.display import quantity
from handbook.masonry.arch.face import cross, dot, left_of
from handbook.masonry.arch.ring import Indices
from handbook.masonry.assembly.outlines import Outlines

# Rounding to the millimetre can part a corner from the edge that it lies on by 1.42 mm.
_TOLERANCE, _SHARE_OF_GIRTH = 1.5e-3, 0.05
_NEAR = 10  # tolerances: a narrower gap was probably not meant


def named(blocks: Iterable[int]) -> str:
    *others, last = (str(block) for block in blocks)
    if len(others) > 7:
        others, last = others[:6], f"{len(others) - 5:,} more"
    return f"blocks {', '.join(others)} and {last}" if others else f"block {last}"


def slack_of(outlines: Outlines, tolerance: float | None) -> Array:
    """The tolerance of each block."""
    slack = np.minimum(_TOLERANCE, _SHARE_OF_GIRTH * outlines.girths)
    return slack if tolerance is None else np.full_like(slack, tolerance)


def find(outlines: Outlines, fixed: Any, slack: Array) -> tuple[Indices, Array, Indices]:
    """The two blocks of each contact, and its ends, which run anticlockwise round the first.

    Then the pairs that face each other across a gap that is narrow, but too wide to refuse.
    """
    import shapely

    shapes = shapely.polygons(shapely.linearrings(outlines.starts, indices=outlines.block))
    tree = shapely.STRtree(shapes)
    _refuse_overlaps(shapes, tree, fixed, slack)

    starts, ends, lengths = outlines.starts, outlines.ends, outlines.lengths
    reach = _NEAR * slack[outlines.block, None]
    boxes = shapely.box(
        *(np.minimum(starts, ends) - reach).T, *(np.maximum(starts, ends) + reach).T
    )
    i, j = shapely.STRtree(boxes).query(boxes)
    along, a, b = (ends - starts) / lengths[:, None], outlines.block[i], outlines.block[j]
    facing = (a < b) & ~(fixed[a] & fixed[b]) & (dot(along[i], along[j]) < -0.95)
    order = np.lexsort((j[facing], i[facing]))
    i, j = i[facing][order], j[facing][order]
    pairs = np.column_stack([outlines.block[i], outlines.block[j]])

    # Measure from the longer edge, whose direction rounding disturbs less.
    swapped = lengths[j] > lengths[i]
    long, short = np.where(swapped, j, i), np.where(swapped, i, j)
    axis = along[long, None]
    other = np.stack([ends[short], starts[short]], axis=1) - starts[long, None]
    places, gaps = dot(axis, other), cross(other, axis)
    shared = places.clip(0, lengths[long, None])
    gaps = gaps[:, :1] + np.diff(gaps) * (shared - places[:, :1]) / np.diff(places)
    points = starts[long, None] + shared[..., None] * axis - gaps[..., None] / 2 * left_of(axis)
    length, gap, allowed = np.diff(shared)[:, 0], np.abs(gaps).max(axis=1), slack[pairs].min(axis=1)
    touching = (gap <= allowed) & (length > np.minimum(2 * allowed, lengths[short] / 2))

    narrow = ~touching & (length > 4 * gap) & (length > 2 * allowed) & (gaps.max(axis=1) > 0)
    middles, suspects = points.mean(axis=1), np.flatnonzero(narrow)
    suspect, filling = tree.query(shapely.points(middles[suspects]), "intersects")
    narrow[suspects[suspect][(pairs[suspects[suspect]] != filling[:, None]).all(axis=1)]] = False
    if (near := narrow & (gap <= _NEAR * allowed)).any():
        k = near.argmax()
        raise InputError(
            f"polygons: {named(pairs[k])} nearly meet at ({middles[k, 0]:.3f}, "
            f"{middles[k, 1]:.3f}), with a gap of up to {quantity(gap[k], 'size', digits=2)}. "
            f"Expected a shared edge: close the gap, or give a tolerance above {gap[k]:.2g} m to "
            f"count it as a contact, or below {gap[k] / _NEAR:.2g} m to leave it open."
        )
    _refuse_floating(pairs[touching], fixed)
    codes = pairs @ (len(fixed), 1)
    apart = pairs[narrow & ~np.isin(codes, codes[touching])]
    points = np.where(swapped[:, None, None], points[:, ::-1], points)
    return pairs[touching], points[touching], apart


# Older GEOS divides by zero on parallel edges and gives the right answer, but numpy sees the flag.
@np.errstate(all="ignore")
def _refuse_overlaps(shapes: Any, tree: Any, fixed: Any, slack: Array) -> None:
    import shapely

    for k in np.flatnonzero(~shapely.is_valid(shapes)).tolist():
        # A corner that rounding has pushed through a neighbouring edge is no real crossing.
        mended = shapely.make_valid(shapes[k])
        if abs(mended.area - shapes[k].area) > slack[k] * shapes[k].length:
            raise InputError(
                f"polygons[{k}] crosses itself: expected its corners in order round a block."
            )
        shapes[k] = mended
    a, b = tree.query(shapes)
    a, b = (side[(a < b) & ~(fixed[a] & fixed[b])] for side in (a, b))
    a, b = np.array([a, b])[:, shapely.relate_pattern(shapes[a], shapes[b], "T********")]
    cores, suspects = shapes.copy(), np.union1d(a, b)
    cores[suspects] = shapely.buffer(shapes[suspects], -slack[suspects] / 2, join_style="mitre")
    if (deep := shapely.intersects(cores[a], cores[b])).any():
        first, second = a[deep][0], b[deep][0]
        common = shapely.intersection(shapes[first], shapes[second])
        raise InputError(
            f"polygons: {named([first, second])} overlap by "
            f"{quantity(common.area, 'area', digits=2)} near ({common.centroid.x:.3f}, "
            f"{common.centroid.y:.3f}). Expected blocks that only touch: correct them, or give a "
            "greater tolerance if this is rounding."
        )


def _refuse_floating(pairs: Indices, fixed: Any) -> None:
    from scipy import sparse
    from scipy.sparse.csgraph import connected_components

    links = sparse.csr_matrix((np.ones(len(pairs)), tuple(pairs.T)), shape=(len(fixed),) * 2)
    _, group = connected_components(links, directed=False)
    if (loose := np.flatnonzero(~np.isin(group, group[fixed]))).size:
        raise InputError(
            f"polygons: nothing joins {named(loose)} to the ground. Expected every block to share "
            "a length of edge, not just a corner, with a chain of blocks that ends on a fixed one."
        )
