"""From points marked on a photograph to an arch. Pixels run right and down, metres right and up."""

from dataclasses import dataclass, replace

import numpy as np

from handbook import InputError
from handbook._inputs import Array
from handbook.masonry.arch.face import cross
from handbook.masonry.survey import Survey
from handbook.masonry.survey._strays import DoubtfulPointsError, refuse_strays

KINDS = ("intrados", "extrados", "distance", "rectangle")


def mapped(matrix: Array, points: Array) -> Array:
    """Through a homography, the map between two views of one plane."""
    images = np.c_[points, np.ones(len(points))] @ matrix.T
    return images[:, :2] / images[:, 2:]


@dataclass(frozen=True)
class Tracing:
    """`marks` holds the pixels of each of `KINDS`. `distance` and `sides` are 0 until known."""

    marks: dict[str, Array]
    distance: float = 0.0
    sides: tuple[float, float] = (0.0, 0.0)

    @property
    def corrected(self) -> bool:
        return len(self.marks["rectangle"]) > 0

    def to_metres(self) -> Array:
        """The rectangle squares the view. The distance, if there is one, sets the scale."""
        matrix = self._squared() if self.corrected else np.diag([1.0, -1.0, 1.0])
        ends = self.marks["distance"]
        if self.corrected and not len(ends):
            return matrix
        if len(ends) < 2:
            raise InputError("Choose Distance, and click two points a known distance apart.")
        if not self.distance > 0:
            raise InputError("Type the distance between the two yellow points.")
        if np.hypot(*(ends[1] - ends[0])) < 10:
            raise InputError("The two yellow points are too close together to set a scale.")
        seen = float(np.hypot(*np.diff(mapped(matrix, ends), axis=0)[0]))
        if self.corrected and abs(seen / self.distance - 1) > 0.1:
            raise InputError(
                f"By the rectangle the yellow points are {seen:.3g} m apart, not "
                f"{self.distance:g} m. Check the three lengths, and that all lie on the face."
            )
        return np.diag([self.distance / seen, self.distance / seen, 1.0]) @ matrix

    def survey(self, name: str = "a photograph") -> Survey:
        if (count := len(self.marks["intrados"])) < 5:
            raise InputError(
                f"Click the intrados from one springing to the other: {count} points so far, of "
                "at least 5. A dozen is better."
            )
        matrix = self.to_metres()
        inner, outer = (mapped(matrix, self.marks[face]).round(4) for face in KINDS[:2])
        view = "corrected by a rectangle" if self.corrected else "taken as square on and level"
        try:
            refuse_strays(inner)
            return Survey(
                inner, outer if len(outer) else None, source=f"Traced from {name}, {view}."
            )
        except DoubtfulPointsError as error:
            k = np.hypot(*(inner - error.point).T).argmin()
            raise InputError(
                f"Point {k + 1} of the intrados does not follow the others: move or remove it."
            ) from error

    def shaken(self, pixels: float, seed: int) -> "Tracing":
        """The same clicks by another hand, with that standard deviation."""
        chance = np.random.default_rng(seed)
        marks = {kind: at + chance.normal(0, pixels, at.shape) for kind, at in self.marks.items()}
        return replace(self, marks=marks)

    def _squared(self) -> Array:
        corners, (width, height) = self.marks["rectangle"], self.sides
        if len(corners) < 4:
            raise InputError(f"The rectangle has {len(corners)} of its 4 corners.")
        if not (width > 0 and height > 0):
            raise InputError("Type the rectangle's true width and height.")
        local = corners - corners.mean(axis=0)
        around = corners[np.argsort(np.arctan2(local[:, 1], local[:, 0]))]
        edges = np.roll(around, -1, axis=0) - around
        if cross(edges, np.roll(edges, -1, axis=0)).min() < 100:
            raise InputError("The four corners must enclose a rectangle, as the camera saw it.")
        around = np.roll(around, -(edges[:, 0] / np.hypot(*edges.T)).argmax(), axis=0)  # top left
        true = [(0, height), (width, height), (width, 0), (0, 0)]
        rows = []
        for (u, v), (x, y) in zip(around, true, strict=True):
            rows += [[u, v, 1, 0, 0, 0, -x * u, -x * v, -x], [0, 0, 0, u, v, 1, -y * u, -y * v, -y]]
        matrix = np.linalg.svd(np.array(rows, float))[2][-1].reshape(3, 3)
        depths = np.vstack(list(self.marks.values())) @ matrix[2, :2] + matrix[2, 2]
        if depths.min() * depths.max() <= 0:
            raise InputError("Some points lie beyond this rectangle's horizon: check its corners.")
        return matrix
