"""Set each label once. Matplotlib sets every glyph anew, which takes a quarter of a redraw."""

import math
from functools import lru_cache, partial
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg, RendererAgg
from matplotlib.font_manager import FontProperties


class QuickLettering(FigureCanvasAgg):
    def get_renderer(self) -> Any:
        renderer: Any = super().get_renderer()
        renderer.draw_text = partial(_draw_text, renderer)
        return renderer


def _draw_text(
    renderer: RendererAgg,
    gc: Any,
    x: float,
    y: float,
    text: str,
    font: FontProperties,
    angle: float,
    ismath: Any = False,
    mtext: Any = None,
) -> None:
    colour = tuple(gc.get_rgb())
    if angle or ismath or colour[3] < 1:
        RendererAgg.draw_text(renderer, gc, x, y, text, font, angle, ismath, mtext)
        return
    pixels, margin = _lettered(text, font.copy(), colour, renderer.dpi)
    renderer.draw_image(gc, round(x) - margin, round(renderer.height - y) - margin, pixels)


@lru_cache(512)
def _lettered(text: str, font: FontProperties, colour: Any, dpi: float) -> tuple[Any, int]:
    """The text on a clear ground, bottom row first, with its baseline a margin from the corner."""
    size = math.ceil(font.get_size_in_points() * dpi / 72)
    margin = size // 2
    sheet = RendererAgg(math.ceil(1.2 * size * len(text)) + 2 * margin, 2 * size, dpi)
    pen = sheet.new_gc()
    pen.set_foreground(colour, isRGBA=True)
    sheet.draw_text(pen, margin, 2 * size - margin, text, font, 0)
    pixels = np.asarray(sheet.buffer_rgba())
    inked = np.flatnonzero(pixels[..., 3].any(axis=0))
    return pixels[::-1, : inked.max(initial=0) + 1].copy(), margin
