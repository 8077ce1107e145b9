"""Figures of study A: a made-up photograph of an arch whose sizes are known."""

import io

import numpy as np
from matplotlib.axes import Axes
from PIL import Image, ImageDraw

from handbook import masonry
from handbook._inputs import Array
from handbook.chapters.studies.bridge_from_a_survey.tracing import Tracing, mapped
from handbook.plots.style import BLUE, PURPLE
from handbook.units import deg

WIDTH, HEIGHT = 1200, 640
ARCH = masonry.Arch.circular(4.5, 0.55, 65 * deg, 24, unit_weight=23e3)
_STAFF = np.array([(-5.4, 0.2), (-5.4, 2.2)])
_PANEL = np.array([(-4.5, 4.5), (4.5, 4.5), (4.5, 3.6), (-4.5, 3.6)])


def camera(aside: float) -> Array:
    """From the face to the pixels of a level camera 14 m away, `aside` from square on."""
    lens = np.array([[1300, 0, WIDTH / 2], [0, -1300, HEIGHT / 2], [0, 0, 1]])
    return lens @ [[np.cos(aside), 0, 0], [0, 1, -2.3], [np.sin(aside), 0, 14]]


def tracing(aside: float, *, rectangle: bool) -> Tracing:
    """Where a careful reader would click."""
    points = {
        "intrados": ARCH.intrados[::2],
        "extrados": ARCH.extrados[::4],
        "distance": _STAFF,
        "rectangle": _PANEL[: 4 * rectangle],
    }
    return Tracing({k: mapped(camera(aside), at) for k, at in points.items()}, 2.0, (9.0, 0.9))


def photograph(aside: float) -> bytes:
    image = Image.new("RGB", (WIDTH, HEIGHT), "#CFE3F0")

    def paint(outline: object, fill: str) -> None:
        corners = mapped(camera(aside), np.array(outline, float))
        ImageDraw.Draw(image).polygon(corners.ravel().tolist(), fill, "#5E5648", 2)

    paint([(-9, -0.5), (-9, 4.7), (12, 4.7), (12, -0.5)], "#B5A98F")
    left, right = ARCH.intrados[[0, -1], 0]
    paint([(left, -0.5), *ARCH.intrados, (right, -0.5)], "#3D4A3F")
    paint([(-9, -0.5), (12, -0.5), (12, -3), (-9, -3)], "#6F93A3")
    paint(_PANEL, "#C9BEA6")
    for k, outline in enumerate(ARCH.block_outlines()):
        paint(outline, ("#DDD2B8", "#D2C5A6", "#E3DAC4")[k % 3])
    for k, (x, y) in enumerate(np.linspace(_STAFF[0], _STAFF[1], 4, endpoint=False)):
        band = [(x - 0.06, y), (x + 0.06, y), (x + 0.06, y + 0.5), (x - 0.06, y + 0.5)]
        paint(band, ("#C62828", "white")[k % 2])
    image.save(file := io.BytesIO(), "PNG", compress_level=1)
    return file.getvalue()


def draw_photograph(ax: Axes, aside: float, marks: Tracing) -> None:
    ax.imshow(Image.open(io.BytesIO(photograph(aside))).reduce(2), extent=(0, WIDTH, HEIGHT, 0))
    for kind, points in marks.marks.items():
        ax.plot(*points.T, "o", ms=4, color=PURPLE if kind.endswith("trados") else BLUE)
    ax.set(xticks=[], yticks=[], title="What the camera sees")
    ax.grid(False)
