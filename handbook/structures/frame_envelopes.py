"""The worst of many load cases on a frame: the places of a convoy, buckling and stresses."""

import heapq
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from handbook._inputs import Array
from handbook.checks import Check
from handbook.concrete import Stresses, rules
from handbook.statics import Convoy
from handbook.statics.frames import Frame


def places(convoy: Convoy, joints: Array, name: str = "convoy") -> dict[str, Array]:
    """One action: the loads on `joints` (their x, from 0) with each axle on each, both ways."""
    found = {}
    for heading in ("right", "left"):
        offsets = convoy.offsets_from_head(heading)
        heads = np.unique(np.subtract.outer(joints, offsets).round(9))
        x = np.add.outer(heads, offsets)
        axles = np.where((x > -1e-6) & (x < joints[-1] + 1e-6), convoy.axles, 0.0)
        loads = [(axles * np.interp(x, joints, unit)).sum(axis=1) for unit in np.eye(len(joints))]
        for head, row in zip(heads, np.transpose(loads), strict=True):
            found[f"{name} heading {heading}, first axle at {round(head, 6) + 0:.9g} m"] = row
    return found


def least_buckling(frame: Frame, compressions: Array) -> tuple[float, int]:
    """The least factor among cases of `compressions` at each member's ends, and which case.

    No case of a group buckles sooner than all the group's greatest compressions together, so
    only the most dangerous group need be split, until it is a single case. A group is split
    on the compression that varies most within it, which tightens the bounds soonest.
    """
    pushes = np.maximum(compressions, 0).reshape(len(compressions), -1)

    def bounded(group: list[int]) -> tuple[float, list[int]]:
        return frame.buckling_factor(compressions[group].max(axis=0)), group

    groups = [bounded(list(range(len(compressions))))]
    least, first = np.inf, len(compressions)
    # Of cases that tie the first is named, so that round-off never picks a mirror image.
    while groups and groups[0][0] <= least * (1 + 1e-7):
        factor, group = heapq.heappop(groups)
        if len(group) == 1:
            least, first = min(least, factor), min(first, group[0])
        elif min(group) < first:
            varied = pushes[group, np.ptp(pushes[group], axis=0).argmax()]
            for half in np.array_split(np.take(group, varied.argsort()), 2):
                heapq.heappush(groups, bounded(half.tolist()))
    return float(least), first


def check_stresses(stresses: Stresses, limits: rules.Limits, cases: Collection[str]) -> list[Check]:
    """Those of concrete and steel, each with its worst case. The loads have a row for each."""
    found = {"Concrete": stresses.concrete, "Steel": np.abs(stresses.steel).max(axis=0)}
    checks = rules.check_stresses(stresses, limits)
    return [in_worst_case(check, found[check.name], cases) for check in checks]


def in_worst_case(check: Check, sizes: Array, cases: Collection[str]) -> Check:
    """The check, with the name of the case whose row holds the greatest of `sizes`."""
    return replace(check, case=list(cases)[first_worst(sizes)])


def first_worst(sizes: Array) -> int:
    """The first row with the greatest size, so that round-off never picks a mirror image."""
    rows = np.reshape(sizes, (len(sizes), -1)).max(axis=1)
    return int(np.argmax(rows >= rows.max() - 1e-7 * abs(rows.max())))
