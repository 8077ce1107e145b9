"""Figures as a notebook stores them: sharp on a dense screen, small, and described in words."""

import base64
import io
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from numpy.typing import NDArray
from PIL import Image

from handbook.plots.style import DPI

DENSITY = 2


def show(alt: str) -> None:
    """As `plt.show()`, for one figure, with `alt` to say what it shows to those who cannot see."""
    import matplotlib.pyplot as plt
    from IPython import get_ipython
    from IPython.display import display

    figure = plt.gcf()
    plt.close(figure)
    if get_ipython() is None:
        return
    if waking():
        display({"text/plain": alt}, raw=True)  # holds the place of the still that the page keeps
        return
    width, height = (round(DPI * inches) for inches in figure.get_size_inches())
    figure.set_dpi(DENSITY * DPI)
    canvas = FigureCanvasAgg(figure)
    canvas.draw()
    data, metadata = still(compact_png(np.asarray(canvas.buffer_rgba())), (width, height), alt)
    display(data, metadata=metadata, raw=True)


def waking() -> bool:
    """Whether this cell runs only to wake its page, which keeps the stills that it has."""
    from IPython import get_ipython

    request = getattr(get_ipython(), "parent_header", None) or {}
    return bool(request.get("metadata", {}).get("handbook_waking"))


def still(png: bytes, size: tuple[int, int], alt: str) -> tuple[dict[str, Any], dict[str, Any]]:
    """The data and metadata of an output."""
    data = {"image/png": base64.b64encode(png).decode(), "text/plain": alt}
    return data, {"image/png": {"width": size[0], "height": size[1], "alt": alt}}


def compact_png(rgba: NDArray[np.uint8]) -> bytes:
    file = io.BytesIO()
    palette(rgba, 256).save(file, "png")
    return file.getvalue()


def palette(rgba: NDArray[np.uint8], most: int) -> Image.Image:
    """The picture in so many colours, of which the commonest stay exact."""
    picture = Image.fromarray(rgba).convert("RGB")
    reduced = picture.quantize(most, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)
    # Each entry is the mean of its pixels, which would turn white paper grey.
    colours = np.reshape(reduced.getpalette() or [], (-1, 3))
    sample = np.asarray(reduced)[::4, ::4], rgba[::4, ::4, :3].astype(np.int64) @ (65536, 256, 1)
    pairs, counts = np.unique(sample[0].astype(np.int64) << 24 | sample[1], return_counts=True)
    for pair in pairs[counts.argsort(kind="stable")][-64:]:
        colours[pair >> 24] = pair >> 16 & 255, pair >> 8 & 255, pair & 255
    reduced.putpalette(colours.astype(np.uint8).tobytes())
    return reduced
