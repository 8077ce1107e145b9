"""Rigid blocks as a linear programme that shares nothing with the package but their outlines.

Each contact is a force at each of its two ends, inside the cone of friction. Nothing crushes.
"""

import itertools

import numpy as np
from scipy.optimize import linprog


def cross(a, b):
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def edges(polygon):
    return zip(polygon, np.roll(polygon, -1, axis=0), strict=True)


def shared_edges(first, second):
    """The ends of each edge that two anticlockwise polygons share, and its outward normal."""
    for (a, b), (c, d) in itertools.product(edges(first), edges(second)):
        along = (b - a) / np.hypot(*(b - a))
        low, high = max((d - a) @ along, 0), min((c - a) @ along, (b - a) @ along)
        if high - low > 1e-6 and max(abs(cross(along, c - a)), abs(cross(along, d - a))) < 1e-6:
            yield (a + low * along, a + high * along), np.array([along[1], -along[0]])


class Blocks:
    """A load is a column of three equations a block, in kN and m, on a width of 1 m."""

    def __init__(self, assembly, friction=None):
        self.polygons, self.free = assembly.block_outlines(), ~assembly.fixed
        self.rays = []
        for i, j in itertools.combinations(range(len(self.polygons)), 2):
            one, other = self.polygons[i], self.polygons[j]
            if (one.min(0) > other.max(0) + 1e-6).any() or (other.min(0) > one.max(0) + 1e-6).any():
                continue
            for ends, normal in shared_edges(one, other):
                along = normal[::-1] * (-1, 1)
                rays = [normal, along, -along]
                if friction:
                    rays = [normal + friction * along, normal - friction * along]
                for end, ray in itertools.product(ends, rays):
                    self.rays.append(self.force(j, end, ray) - self.force(i, end, ray))

    def force(self, block, point, vector):
        column = np.zeros((len(self.polygons), 3))
        column[block] = *vector, cross(np.array(point), np.array(vector))
        return column[self.free].ravel()

    def weight(self, unit_weight=20, direction=(0, -1)):
        return sum(
            self.force(k, (a + b) / 3, np.multiply(direction, unit_weight * cross(a, b) / 2))
            for k, polygon in enumerate(self.polygons)
            for a, b in edges(polygon)
        )

    def top(self, x):
        """The highest block over `x`, and the level of its back there."""
        level, block = max(
            (np.interp(x, (b[0], a[0]), (b[1], a[1])), k)
            for k, polygon in enumerate(self.polygons)
            for a, b in edges(polygon)
            if b[0] <= x < a[0]
        )
        return block, level

    def axle(self, x, force):
        return self.force(self.top(x)[0], (x, 0), (0, -force))

    def fill(self, road, unit_weight=18):
        """By Gauss's rule between each two corners, which is exact."""
        corners = np.unique(np.concatenate(self.polygons)[:, 0].round(9))
        return sum(
            self.axle(x, unit_weight * (road - self.top(x)[1]) * (b - a) / 2)
            for a, b in itertools.pairwise(corners)
            for x in (a + b) / 2 + (b - a) / 12**0.5 * np.array([-1, 1])
        )

    def factor(self, dead, live, helps=(), balance=()):
        """The most `live`, with shares of `helps` that bring each row of `balance` to 0."""
        matrix = np.column_stack([*self.rays, *helps, live])
        extra = np.zeros((len(balance), matrix.shape[1]))
        extra[:, len(self.rays) : -1] = np.reshape(balance, (len(balance), len(helps)))
        found = linprog(
            -np.eye(matrix.shape[1])[-1],
            A_eq=np.vstack([matrix, extra]),
            b_eq=np.append(-dead, np.zeros(len(extra))),
            bounds=[(0, None)] * len(self.rays) + [(0, 1)] * len(helps) + [(0, None)],
        )
        return {0: -(found.fun or 0), 2: 0.0, 3: np.inf}[found.status]
